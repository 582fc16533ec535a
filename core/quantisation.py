"""The step to which a DEM's elevations were rounded, and what that adds to their differences."""

from __future__ import annotations

import functools
import math

import numpy as np

from .runtime.tilewise import Cells

_MOST_SAMPLED = 500_000  # cells, which is ample to find the levels
# A gap between levels is regular if it is this near to a whole number of steps. If elevations were
# rounded, nearly all gaps are; if not, about a fifth are by chance.
_TOLERANCE, _LEAST_REGULAR = 0.1, 0.95


def find_vertical_step(elevation: Cells) -> float:
    """The spacing of the levels on which all elevations lie, or 0 if they lie on none."""
    sample = elevation.ravel()[:: 1 + elevation.size // _MOST_SAMPLED]
    sample = sample[~np.isnan(sample)]
    levels = np.unique(sample)
    if levels.size < 2:
        return 0.0
    gaps = np.diff(levels.astype(float))
    # The step is a typical small gap, not the least one, because a few cells, such as filled
    # voids, may lie between the levels.
    step = float(np.median(gaps[gaps < 1.5 * np.quantile(gaps, 0.1)]))
    if step <= 4 * np.spacing(np.abs(levels).max()):  # no more than the number format's own
        return 0.0
    multiples = gaps[gaps < 10 * step] / step
    whole = np.maximum(np.rint(multiples), 1)
    regular = np.abs(multiples - whole) < _TOLERANCE
    if regular.mean() > _LEAST_REGULAR:
        return float(step * multiples[regular].sum() / whole[regular].sum())
    return 0.0


def before_rounding(mean_square: np.ndarray, step: float) -> np.ndarray:
    """The mean squared Gaussian difference that becomes ``mean_square`` after rounding.

    Rounding adds step²/6 to a large difference, and less to one smaller than the step.
    """
    if not step or np.all(mean_square > 2 * step**2):
        return mean_square - step**2 / 6
    true, rounded = _rounding_curve()
    observed = mean_square / step**2
    small = np.exp(np.interp(np.log(np.maximum(observed, 1e-300)), np.log(rounded), np.log(true)))
    return step**2 * np.where(observed > rounded[-1], observed - 1 / 6, small)


@functools.cache
def _rounding_curve() -> tuple[np.ndarray, np.ndarray]:
    """Mean squared differences before and after rounding to whole numbers."""
    true, k = np.geomspace(1e-6, 1, 300), np.arange(1, 2001)[:, None]
    waves = np.exp(-2 * (math.pi * k) ** 2 * true) / (math.pi * k) ** 2
    return true, true + 1 / 6 - np.sum(waves, axis=0)
