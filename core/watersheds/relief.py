"""The heights of a basin, and the way of its longest river."""

from __future__ import annotations

import math

import numpy as np

from ..errors import InputError
from ..grid import Grid
from ..scaling.roughness import measure_roughness

CURVE_SHARES = np.linspace(0, 1, 101)
LAG_CELLS = (2, 16)  # the same for every basin, or D would follow its size


def measure_relief(heights: np.ndarray, inside: np.ndarray, grid: Grid) -> dict[str, float]:
    """``heights`` is in metres, and has the cells round the basin too."""
    rows = len(inside)
    weights = np.broadcast_to(grid.areas(rows)[:, None], inside.shape)
    z = heights[inside]
    low, mean, high = float(z.min()), float(np.average(z, weights=weights[inside])), float(z.max())
    slope = np.full(inside.shape, np.nan)
    if min(inside.shape) > 1:
        down, across = np.gradient(heights)
        slope = np.hypot(down / grid.heights(rows)[:, None], across / grid.widths(rows)[:, None])
    known = inside & ~np.isnan(slope)
    slope, weights = slope[known], weights[known] / (weights[known].sum() or 1)
    return {
        "z_min": low,
        "z_mean": mean,
        "z_max": high,
        "relief": high - low,
        "mean_slope": float(slope @ weights) if slope.size else math.nan,
        "slope_deg": math.degrees(np.arctan(slope) @ weights) if slope.size else math.nan,
        "hypso_int": (mean - low) / (high - low) if high > low else math.nan,
    }


def hypsometric_curve(heights: np.ndarray, inside: np.ndarray, grid: Grid) -> np.ndarray:
    """The height above which each of ``CURVE_SHARES`` of the area lies."""
    z = heights[inside]
    order = np.argsort(-z)
    weights = np.repeat(grid.areas(len(inside)), np.count_nonzero(inside, axis=1))[order]
    return np.interp(CURVE_SHARES * weights.sum(), np.cumsum(weights) - weights / 2, z[order])


def measure_profile(distance: np.ndarray, height: np.ndarray, straight: float) -> dict[str, float]:
    """Of the longest flow path, from the outlet up. ``straight`` is the distance between its ends."""
    length = float(distance[-1]) or math.nan
    low, high = np.interp([0.1 * length, 0.85 * length], distance, height)
    return {
        "path_len": float(distance[-1]),
        "path_slope": float(height[-1] - height[0]) / length,
        "slope_1085": float(high - low) / (0.75 * length),
        "sinuosity": length / (straight or math.nan),
    }


def surface_dimension(terrain: np.ndarray, grid: Grid, cell: float) -> float:
    """NaN for a basin that is not twice as wide as the longest lag."""
    if np.count_nonzero(~np.isnan(terrain)) < (2 * LAG_CELLS[1]) ** 2:
        return math.nan
    low, high = (cell * lag for lag in LAG_CELLS)
    try:
        return measure_roughness(
            terrain, grid=grid, min_lag=low, max_lag=high, simulations=0
        ).dimension
    except InputError:
        return math.nan
