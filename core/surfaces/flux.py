"""The continuous cascade: the exponential of skewed Lévy noise convolved with ‖x‖^(−D/α)."""

from __future__ import annotations

import math

import numpy as np

from ..runtime.parallel import spread
from ..runtime.progress import Progress
from ..runtime.seeds import stream
from .anisotropy import ScaleFunction
from .convolution import Singularity, TorusField, noise_strips
from .stable import skewed_noise, skewed_noise_log

_TIER = math.log(1e9)  # the range of jumps that one float64 transform can carry
_DEEPEST = math.log(200.0)  # e^−200 is no flux at all
_LEAST_ALPHA = 0.01  # K(q) hardly changes below it, and the tiers grow as 1 / α


def working_type(alpha: float) -> type:
    """Below α = 1.5, the largest jumps would drown the rest in float32's rounding."""
    return np.float32 if alpha >= 1.5 else np.float64


class Cascade:
    """Draws ln φ on a torus. The ensemble has E[φ] = 1 and E[φ^q] ∝ λ^K(q), as in eq. 8."""

    def __init__(
        self,
        torus: tuple[int, int],
        spacing: tuple[float, float],
        scale: ScaleFunction,
        alpha: float,
        c1: float,
        progress: Progress,
    ) -> None:
        # Nearer to 1 than this, the general formulas lose more to rounding than they gain.
        self._alpha = alpha = 1.0 if abs(alpha - 1) < 1e-5 else max(alpha, _LEAST_ALPHA)
        self._torus, self._dtype = torus, working_type(alpha)
        # The pair correlation's leading error is the sum of weight^(α − 1), so that is kept.
        self._singularity = Singularity(torus, spacing, scale, -scale.dimension / alpha, alpha - 1)
        # Each e-fold of scale must add C1 to the sum of weight^α.
        level = math.log(c1 * math.prod(spacing) / scale.shell_integral()) / alpha
        self._log_peak = self._singularity.log_peak + level

        def log_mean(logs: np.ndarray) -> np.ndarray:
            logs += level
            return np.exp(logs) * logs if alpha == 1 else np.exp(alpha * logs) / (alpha - 1)

        self.log_mean = self._singularity.total(log_mean, progress.part(0, 0.3))
        self._gain = self._tier_gain(0, progress.part(0.3, 1))

    def __call__(self, seed: int, progress: Progress) -> TorusField:
        """ln φ + ``log_mean``."""
        field = TorusField(self._torus, self._dtype)
        if self._alpha < 1:
            self._sum_tiers(field, seed, progress)
            return field

        def noise(strip: slice) -> np.ndarray:
            rng, shape = stream(seed, 2, strip.start), (strip.stop - strip.start, self._torus[1])
            return skewed_noise(rng, shape, self._alpha, self._dtype) * math.exp(self._log_peak)

        field.write(noise, progress.part(0, 0.7))
        field.filter(self._gain, progress.part(0.7, 1))
        return field

    def _tier_gain(self, tier: int, progress: Progress) -> np.ndarray:
        shift = tier * _TIER - self._singularity.log_peak
        return self._singularity.gain(
            lambda logs: np.exp(np.minimum(logs + shift, _DEEPEST)), self._dtype, progress
        )

    def _sum_tiers(self, field: TorusField, seed: int, progress: Progress) -> None:
        """For α < 1 the jumps span more than any float, so each tier of sizes goes by itself.

        Every jump is downward, so its singularity can be cut off where it leaves no flux.
        """
        sizes = np.empty(self._torus)

        def draw(strip: slice) -> np.ndarray:
            rng = stream(seed, 2, strip.start)
            sizes[strip] = skewed_noise_log(rng, sizes[strip].shape, self._alpha) + self._log_peak
            return np.unique(sizes[strip][sizes[strip] >= _TIER] // _TIER)

        strips = noise_strips(self._torus)
        tiers = np.unique(np.concatenate([[0], *spread(draw, strips, progress.part(0, 0.3))]))
        total = np.zeros(self._torus)

        def add_tier(tier: int, step: Progress) -> None:
            def jumps(strip: slice) -> np.ndarray:
                inside = np.maximum(sizes[strip] // _TIER, 0) == tier
                return -np.exp(np.where(inside, sizes[strip] - tier * _TIER, -np.inf))

            gain = self._tier_gain(tier, step.quiet()) if tier else self._gain
            field.write(jumps, step.part(0, 0.4))
            field.filter(gain, step.part(0.4, 0.8))
            spread(
                lambda b: np.add(total[b], field.read(b), out=total[b]), strips, step.part(0.8, 1)
            )

        edges = np.linspace(0.3, 0.95, tiers.size + 1)
        for tier, start, end in zip(tiers, edges, edges[1:]):
            add_tier(int(tier), progress.part(start, end))
        field.write(total.__getitem__, progress.part(0.95, 1))
