"""The steps that bring a surface nearer to the statistics of one level of the DEM."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from scipy import fft, ndimage

from ..grid import Grid
from ..runtime.progress import Progress
from .depressions import dams, drained
from .distributions import Window, quantiles, remapped, smoothed, typical_hypsometry
from .flow import Flow
from .levels import (
    Level,
    area_bins,
    at_area,
    concavity,
    detail,
    gradient,
    local_relief,
    mean_by_area,
)
from .patches import Patches, local_patches, matched_level, spread_out, typical_patchiness
from .waves import WaveFilter

# These were set by eye and by the targets in docs/validation.md.
_PULL = 0.5
_EXTRA_CONCAVITY = 0.2  # added to θ, since the other steps of a round take about that much away
_INCISION = 1.0  # times the depth that valleys lack
_FIRST_NOISE, _ROUND_NOISE = 0.7, 0.4  # as shares of the DEM's RMS detail
_NOISE_WIDTH, _NOISE_DETAIL = 0.7, 0.27  # a Gaussian, and the RMS detail of unit noise after it
_ROUGHNESS_RATE = 0.4  # at 0.5, one step would close the whole gap in the mean square
_MOST_LOG_GAIN = 0.7  # a step may about double or halve a slope or the detail
_REACH = 10  # cells, beyond which a change of slope no longer moves the ground
_LEVEL = 1e-12  # a slope that stands in for none, where one is divided by
_MOST_DAMMING = 0.5  # of a sill's height, in one round


class Stage(NamedTuple):
    """How one level is grown.

    ``margin`` cells are grown beyond each edge and then cut off, with whatever the edge did to
    them. A cell that drains A cells keeps 1 / (1 + `_PULL` A^``pull_exponent``) of its elevation when
    valleys are cut. With ``deep_cuts``, depressions are drained by cutting alone.
    """

    rounds: int
    margin: int
    pull_exponent: float
    deep_cuts: bool


class Shaper:
    """For float32 surfaces of one ``shape``, whose ``window`` is to have the level's statistics."""

    def __init__(
        self,
        level: Level,
        shape: tuple[int, int],
        window: Window,
        grid: Grid,
        stage: Stage,
        progress: Progress,
    ) -> None:
        self.shape, self.window = shape, window
        self._level, self._grid, self._stage, self._progress = level, grid, stage, progress
        size = [span.stop - span.start for span in window]
        self._hypsometry = typical_hypsometry(level.elevation, size)
        self._roughness = typical_patchiness(level.roughness, size)
        self._steepness = typical_patchiness(level.steepness, size)
        self._mean_square_detail = float(np.nanmean(np.exp(level.roughness.level)))
        self._with_waves = WaveFilter(level.waves, self._hypsometry.variance, shape, window)

    def start(self, random: np.random.Generator) -> np.ndarray:
        """Noise with the level's waves and hypsometry."""
        surface = self._with_waves.noise(random, 2 * max(self._level.elevation.shape))
        for _ in range(3):
            surface = self._with_hypsometry(self._with_waves(surface))
        return surface

    def refined(self, enlarged: np.ndarray, random: np.random.Generator) -> np.ndarray:
        """A surface from the coarser level, given the short waves that it lacks."""
        return self._with_waves(self._with_roughness(enlarged, _FIRST_NOISE, random))

    def round(
        self, surface: np.ndarray, river_cut: bool, random: np.random.Generator
    ) -> np.ndarray:
        """Each step disturbs what the others have done, but less with every round."""
        for step in (
            self._with_steepness,
            self._with_valleys if river_cut else self._with_depressions,
            lambda shaped: self._with_roughness(shaped, _ROUND_NOISE, random),
            self._with_hypsometry,
            self._with_waves,
        ):
            self._progress.check()
            surface = step(surface)
        return surface

    def finished(self, surface: np.ndarray) -> np.ndarray:
        """With the DEM's slopes cell by cell. On coarser levels, that would sharpen into scarps."""
        for _ in range(2):
            self._progress.check()
            own = gradient(surface)
            wanted = remapped(own, quantiles(own[self.window]), self._level.slopes)
            gap = np.log(np.maximum(wanted, _LEVEL) / np.maximum(own, _LEVEL))
            surface = _with_gradient_times(surface, _gain(gap))
        return self._with_waves(self._with_hypsometry(surface))

    def misfit(self, surface: np.ndarray) -> float:
        """How far the surface's slope–area exponent is from the DEM's."""
        flow = Flow(np.ascontiguousarray(surface[self.window]), self._grid, self._progress)
        return abs(concavity(flow) - self._level.concavity)

    def _with_hypsometry(self, surface: np.ndarray) -> np.ndarray:
        own = smoothed(quantiles(surface[self.window]))
        return remapped(surface, own, self._hypsometry.quantiles)

    def _with_valleys(self, surface: np.ndarray) -> np.ndarray:
        """Give each drainage area the DEM's mean slope along the flow, and its depth of valley."""
        level, flow = self._level, Flow(surface, self._grid, self._progress)
        bins = area_bins(flow.area)
        steepness = matched_level(_steepness_of(surface), self._steepness, self.window)
        slope = spread_out(np.exp(steepness), surface.shape)
        slope *= at_area(level.slope_by_area / np.maximum(mean_by_area(slope, bins), _LEVEL), bins)
        mean = slope.mean()
        slope *= flow.area ** np.float32(-_EXTRA_CONCAVITY)
        slope *= mean / (slope.mean() or 1)
        surface = drained(surface, flow, self._stage.deep_cuts)
        self._progress.check()
        pull = 1 - 1 / (1 + _PULL * flow.area ** np.float32(self._stage.pull_exponent))
        surface = flow.regraded(surface, slope, pull)
        del flow, slope, pull
        lacking = at_area(level.relief_by_area - mean_by_area(local_relief(surface), bins), bins)
        surface += _INCISION * ndimage.gaussian_filter(lacking, 0.7, truncate=3)
        return surface

    def _with_depressions(self, surface: np.ndarray) -> np.ndarray:
        """Drain or dam the closed depressions, by as much as their share of the area is wrong."""
        flow = Flow(surface, self._grid, self._progress)
        share, wanted = float(flow.flooded[self.window].mean()), self._level.depression_share
        if share > wanted:
            change = (1 - wanted / share) * (
                drained(surface, flow, self._stage.deep_cuts) - surface
            )
        elif share < wanted:
            change = min(1 - share / wanted, _MOST_DAMMING) * dams(surface, flow)
        else:
            return surface
        return np.asarray(surface + change)

    def _with_roughness(
        self, surface: np.ndarray, noise: float, random: np.random.Generator
    ) -> np.ndarray:
        """Share the detail out among rough and smooth patches, and add some that is new."""
        fine = detail(surface)
        own = local_patches(fine**2, surface)
        wanted = matched_level(own, self._roughness, self.window)
        wanted -= math.log(np.exp(wanted).mean())
        gap = wanted - own.level + math.log(np.exp(own.level).mean())
        fine *= spread_out(_gain(_ROUGHNESS_RATE * gap), surface.shape)
        fresh = random.standard_normal(surface.shape, np.float32)
        fresh = ndimage.gaussian_filter(fresh, _NOISE_WIDTH, truncate=3)
        size = noise * math.sqrt(self._mean_square_detail) / _NOISE_DETAIL
        fresh *= spread_out(size * np.exp(wanted / 2), surface.shape)
        fine += fresh
        fine += surface
        return fine

    def _with_steepness(self, surface: np.ndarray) -> np.ndarray:
        """Share the gradient out among steep and gentle patches."""
        own = _steepness_of(surface)
        gap = matched_level(own, self._steepness, self.window) - own.level
        return _with_gradient_times(surface, spread_out(_gain(gap), surface.shape))


def _steepness_of(surface: np.ndarray) -> Patches:
    return local_patches(gradient(surface), surface)


def _gain(log_factor: np.ndarray) -> np.ndarray:
    """The share of a quantity to add to it, for that factor or as near as one step may go."""
    gain: np.ndarray = np.expm1(np.clip(log_factor, -_MOST_LOG_GAIN, _MOST_LOG_GAIN))
    return gain


def _with_gradient_times(surface: np.ndarray, gain: np.ndarray) -> np.ndarray:
    """The surface whose gradient is nearest to 1 + ``gain`` times this one's, by Poisson's equation."""
    divergence = np.zeros_like(surface)
    for z, factor, out in ((surface, gain, divergence), (surface.T, gain.T, divergence.T)):
        added = (z[1:] - z[:-1]) * (factor[1:] + factor[:-1]) / 2
        out[:-1] += added
        out[1:] -= added
    down, across = (
        2 - 2 * np.cos(np.linspace(0, math.pi, side, endpoint=False, dtype=np.float32))
        for side in surface.shape
    )
    waves = fft.dctn(divergence, overwrite_x=True)
    waves /= down[:, None] + (across + _REACH**-2)
    steepened: np.ndarray = surface - fft.idctn(waves, overwrite_x=True)
    return steepened
