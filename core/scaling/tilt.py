"""Tells a regional tilt from the tilt that any rough surface has by chance."""

from __future__ import annotations

import math

import numpy as np

from ..geometry.trend import plane_of
from ..powerlaw import fit_power_law
from ..runtime.tilewise import Cells, sample_lines
from ..text import tr

_LINES = 256
_CHANCE = 6  # χ² with two degrees of freedom passes it one time in twenty
_PLANE_OF_RISE = 0.7  # the plane's variance over that of the rise from side to side
_MATTERS = 0.05  # in D


def tilt_notes(
    heights: Cells, spacing: tuple[float, float], dimension: float, z_factor: float
) -> list[str]:
    """A warning, if the best plane is steeper than chance and has lowered ``dimension``."""
    side = math.sqrt(np.count_nonzero(~np.isnan(heights)))
    lags = np.unique(np.geomspace(max(side / 128, 1), max(side / 16, 4), 4).round().astype(int))
    # Second differences are blind to a plane, and give H and the relief without it.
    lines = sample_lines(heights, _LINES)
    bends = fit_power_law(lags, [_mean_squared_bend(lines, lag) for lag in lags.tolist()])
    hurst = bends.slope / 2
    if not 0 < hurst < 0.98 or 3 - hurst - dimension < _MATTERS:
        return []
    by_chance = bends.predict(side) / (4 - 4**hurst) / side**2
    down, across = plane_of(heights)
    if down**2 + across**2 < _CHANCE * _PLANE_OF_RISE * by_chance:
        return []
    message = tr(
        "The DEM is tilted by {percent:.2g}%, which lowers D. Without that, D is about "
        "{dimension:.2f}. Switch on detrending if the tilt is no part of the roughness."
    )
    slope = z_factor * math.hypot(across / spacing[0], down / spacing[1])
    return [message.format(percent=100 * slope, dimension=3 - hurst)]


def _mean_squared_bend(lines: list[np.ndarray], lag: int) -> float:
    bends = [
        (z[:, 2 * lag :] - z[:, lag:-lag] - (z[:, lag:-lag] - z[:, : -2 * lag])).ravel()
        for z in lines
    ]
    known = np.concatenate(bends).astype(float)
    known = known[~np.isnan(known)]
    return float(np.mean(known**2)) if known.size else math.nan
