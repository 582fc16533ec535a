"""How well the universal, β and fractional Brownian models explain trace moments.

Equation numbers are those of Gagnon et al. (2006). φ is the flux, and q the order of a moment.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..powerlaw import PowerLaw
from ..runtime.progress import SILENT
from ..surfaces.fbm import fbm_generator
from ..universal import fit_universal, moment_scaling
from .moments import box_means, derivatives, modulus, smooth
from .traces import Traces

ORDERS = np.arange(1, 41) / 10
FITTED = ORDERS <= 2  # as in the paper: higher moments rest on a few cells

# The C1 of fBm is found from this many realisations, of at most this many cells on a side.
_REALISATIONS, _REALISATION_SIDE = 8, 192
# So few realisations place the mean and the spread roughly, so the bound is generous with both.
_MARGIN, _DEVIATIONS = 1.25, 3


def fit_outer_scale(moments: Sequence[PowerLaw], scaling: np.ndarray) -> float:
    """The outer scale L, where the moments converge: E[φ^q] = (L / size)^K(q), by least squares."""
    log_size, log_moment = _fitted_points(moments)
    slopes = (scaling / ORDERS)[FITTED]
    levels = np.mean(log_moment + slopes[:, None] * log_size, axis=1)
    return math.exp(np.clip(slopes @ levels / max(slopes @ slopes, 1e-300), -300, 300))


def residual(moments: Sequence[PowerLaw], scaling: np.ndarray, outer_scale: float) -> float:
    """The mean gap in log10 between a model's moments and the DEM's, for q <= 2 (eq. 17)."""
    log_size, log_moment = _fitted_points(moments)
    model = (scaling / ORDERS)[FITTED, None] * (math.log(outer_scale) - log_size)
    return float(np.mean(np.abs(log_moment - model))) / math.log(10)


def model_residuals(moments: Sequence[PowerLaw], alpha: float, c1: float) -> dict[str, float]:
    """The residual of each model, with its own best C1 and outer scale. fBm has K(q) = 0."""
    measured = -np.array([law.slope for law in moments])
    # Eq. 17 divides by q, so the β model's C1 is fitted to K(q) / q.
    measured, line = (measured / ORDERS)[FITTED], (1 - 1 / ORDERS)[FITTED]
    models = {
        "universal": moment_scaling(ORDERS, alpha, c1),
        "beta": (ORDERS - 1) * (line @ measured) / (line @ line),
        "fbm": np.zeros_like(ORDERS),
    }
    return {name: residual(moments, k, fit_outer_scale(moments, k)) for name, k in models.items()}


def fbm_c1(like: Traces, hurst: float, used: np.ndarray) -> float:
    """A bound on the C1 that fBm shows over the ``used`` levels, from a fixed set of surfaces.

    It is not zero, because the noise of the differences takes some doublings to average out.
    """
    side = int(min(like.side, _REALISATION_SIDE))
    lines = side if like.dimension == 2 else int(np.clip(like.cells / like.side, 1, side))
    draw = fbm_generator((lines, side), float(np.clip(hurst, 0.05, 0.95)), method="spectral")
    levels = np.flatnonzero(used)
    found = []
    for seed in range(_REALISATIONS):
        fields = derivatives(draw(seed), like.dimension, like.estimator)
        if like.smoothed:
            for values in fields:
                smooth(values, like.dimension, SILENT)
        boxes = list(box_means(modulus(fields), like.dimension, 1, levels[-1] + 1))
        logs = np.log([boxes[level].normalised_moments(ORDERS[FITTED]) for level in levels])
        scaling = -np.polyfit(levels * math.log(2), logs, 1)[0]
        found.append(fit_universal(ORDERS[FITTED], scaling)[1])
    return float(_MARGIN * np.mean(found) + _DEVIATIONS * np.std(found, ddof=1))


def _fitted_points(moments: Sequence[PowerLaw]) -> tuple[np.ndarray, np.ndarray]:
    """ln size of the fitted boxes, and ln E[φ^q]^(1/q), indexed ``[order, size]``."""
    used = moments[0].used
    logs = np.log([law.y[used] for law in moments]) / ORDERS[:, None]
    return np.log(moments[0].x[used]), logs[FITTED]
