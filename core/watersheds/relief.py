"""The heights of a basin, and the way of its longest river."""

from __future__ import annotations

import math

import numpy as np

from ..errors import InputError
from ..grid import Grid
from ..runtime.tiles import Tile
from ..runtime.tilewise import Cells, every_nth, map_tiles
from ..scaling.roughness import measure_roughness

CURVE_SHARES = np.linspace(0, 1, 101)
LAG_CELLS = (2, 16)  # the same for every basin, or D would follow its size
_MOST_IN_CURVE = 2_000_000


def measure_relief(heights: Cells, inside: Cells, grid: Grid) -> dict[str, float]:
    """``heights`` is in metres, and has the cells round the basin too."""
    sizes = [size(len(inside))[:, None] for size in (grid.heights, grid.widths, grid.areas)]

    def sums(tile: Tile, z: np.ndarray, within: np.ndarray) -> tuple[float, ...]:
        dy, dx, area = (size[tile.rows] for size in sizes)
        slope = np.full(z[tile.own].shape, np.nan)
        if min(z.shape) > 1:
            down, across = np.gradient(z)
            slope = np.hypot(down[tile.own] / dy, across[tile.own] / dx)
        within = within[tile.own]
        z, slope, weights = (a[within] for a in np.broadcast_arrays(z[tile.own], slope, area))
        known = ~np.isnan(slope)
        slope, sloping = slope[known], weights[known]
        of_slopes = sloping.sum(), slope @ sloping, np.arctan(slope) @ sloping
        return z.min(initial=np.inf), z.max(initial=-np.inf), weights.sum(), z @ weights, *of_slopes

    parts = np.array(map_tiles(sums, heights, inside, halo=1))
    low, high = float(parts[:, 0].min()), float(parts[:, 1].max())
    area, volume, sloping, slopes, angles = parts[:, 2:].sum(axis=0).tolist()
    mean = volume / area
    return {
        "z_min": low,
        "z_mean": mean,
        "z_max": high,
        "relief": high - low,
        "mean_slope": slopes / (sloping or math.nan),
        "slope_deg": math.degrees(angles / (sloping or math.nan)),
        "hypso_int": (mean - low) / (high - low) if high > low else math.nan,
    }


def hypsometric_curve(heights: Cells, inside: Cells, grid: Grid) -> np.ndarray:
    """The height above which each of ``CURVE_SHARES`` of the area lies."""
    cells = every_nth(inside, 1 + int(np.count_nonzero(inside)) // _MOST_IN_CURVE)
    z = heights.ravel()[cells]
    order = np.argsort(-z)
    weights = grid.areas(len(inside))[cells[order] // inside.shape[1]]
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
    """NaN for a basin with fewer cells than a square of twice the longest lag."""
    if np.count_nonzero(~np.isnan(terrain)) < (2 * LAG_CELLS[1]) ** 2:
        return math.nan
    low, high = (cell * lag for lag in LAG_CELLS)
    try:
        return measure_roughness(
            terrain, grid=grid, min_lag=low, max_lag=high, simulations=0
        ).dimension
    except InputError:
        return math.nan
