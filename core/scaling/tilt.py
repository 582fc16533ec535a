"""Tells a regional tilt from the tilt that any rough surface has by chance."""

from __future__ import annotations

import math

import numpy as np

from ..geometry.trend import plane_of
from ..powerlaw import fit_power_law
from ..runtime.tilewise import Cells, sample_lines
from ..text import figure, tr

_LINES = 256  # the most rows, and columns, that are sampled
_CHI_SQUARED_95 = 6  # χ² with two degrees of freedom passes it one time in twenty
_PLANE_OF_RISE = 0.7  # the variance of the best plane's rise, over that from one side to the other
_LEAST_EFFECT = 0.05  # in D; a tilt that changes it less is not worth a warning
_MOST_HURST = 0.98  # as H nears 1, the chance tilt grows without limit


def tilt_notes(
    elevation: Cells, spacing: tuple[float, float], dimension: float, z_factor: float
) -> list[str]:
    """A warning, if the best plane is steeper than chance and has lowered ``dimension``."""
    side = math.sqrt(np.count_nonzero(~np.isnan(elevation)))
    lags = np.unique(np.geomspace(max(side / 128, 1), max(side / 16, 4), 4).round().astype(int))
    # Second differences are blind to a plane, and give H and the roughness without it.
    lines = sample_lines(elevation, _LINES)
    second_differences = fit_power_law(
        lags, [_mean_squared_second_difference(lines, lag) for lag in lags.tolist()]
    )
    hurst = second_differences.slope / 2
    if not 0 < hurst < _MOST_HURST or 3 - hurst - dimension < _LEAST_EFFECT:
        return []
    # On fBm, a second difference has 4 - 4^H times the variance of a first difference.
    by_chance = second_differences.predict(side) / (4 - 4**hurst) / side**2
    down, across = plane_of(elevation)
    if down**2 + across**2 < _CHI_SQUARED_95 * _PLANE_OF_RISE * by_chance:
        return []
    message = tr(
        "The DEM is tilted by {percent}%, which lowers D. Without that, D is about "
        "{dimension:.2f}. Remove the regional tilt if it is no part of the roughness."
    )
    slope = z_factor * math.hypot(across / spacing[0], down / spacing[1])
    return [message.format(percent=figure(100 * slope, 2), dimension=3 - hurst)]


def _mean_squared_second_difference(lines: list[np.ndarray], lag: int) -> float:
    second_differences = [
        (z[:, 2 * lag :] - z[:, lag:-lag] - (z[:, lag:-lag] - z[:, : -2 * lag])).ravel()
        for z in lines
    ]
    known = np.concatenate(second_differences).astype(float)
    known = known[~np.isnan(known)]
    return float(np.mean(known**2)) if known.size else math.nan
