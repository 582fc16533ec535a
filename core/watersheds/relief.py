"""A basin's relief, slope, hypsometry and fractal dimension, and its river's long profile."""

from __future__ import annotations

import math

import numpy as np

from ..errors import InputError
from ..grid import Grid
from ..runtime.tiles import Tile
from ..runtime.tilewise import Cells, every_nth, map_tiles
from ..scaling.roughness import measure_roughness

CURVE_SHARES = np.linspace(0, 1, 101)
LAG_CELLS = (2, 16)  # the same for every basin, so that D does not depend on the basin's size
_MAX_CURVE_CELLS = 2_000_000  # a larger basin is sampled, which is ample for 101 points


def measure_relief(elevation: Cells, inside: Cells, grid: Grid) -> dict[str, float]:
    """Elevation and slope statistics of the cells ``inside``, weighted by their area.

    ``elevation`` is in metres. It includes the cells round the basin, which the slopes need.
    """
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
        slope, area_with_slope = slope[known], weights[known]
        of_slopes = (
            area_with_slope.sum(),
            slope @ area_with_slope,
            np.arctan(slope) @ area_with_slope,
        )
        return z.min(initial=np.inf), z.max(initial=-np.inf), weights.sum(), z @ weights, *of_slopes

    parts = np.array(map_tiles(sums, elevation, inside, halo=1))
    minima, maxima, totals = parts[:, 0], parts[:, 1], parts[:, 2:]
    low, high = float(minima.min()), float(maxima.max())
    area, volume, area_with_slope, slopes, angles = totals.sum(axis=0).tolist()
    mean = volume / area
    return {
        "z_min": low,
        "z_mean": mean,
        "z_max": high,
        "relief": high - low,
        "mean_slope": slopes / (area_with_slope or math.nan),
        "slope_deg": math.degrees(angles / (area_with_slope or math.nan)),
        "hypso_int": (mean - low) / (high - low) if high > low else math.nan,
    }


def hypsometric_curve(elevation: Cells, inside: Cells, grid: Grid) -> np.ndarray:
    """The elevation above which each of ``CURVE_SHARES`` of the basin's area lies."""
    cells = every_nth(inside, 1 + int(np.count_nonzero(inside)) // _MAX_CURVE_CELLS)
    z = elevation.ravel()[cells]
    order = np.argsort(-z)
    weights = grid.areas(len(inside))[cells[order] // inside.shape[1]]
    area_above = np.cumsum(weights) - weights / 2
    curve: np.ndarray = np.interp(CURVE_SHARES * weights.sum(), area_above, z[order])
    return curve


def measure_profile(
    distance: np.ndarray, elevation: np.ndarray, straight: float
) -> dict[str, float]:
    """The length, slope, 10–85 slope (Benson 1962) and sinuosity of the longest flow path.

    The profile runs from the outlet up, and ``straight`` is the distance between its ends.
    """
    length = float(distance[-1]) or math.nan
    low, high = np.interp([0.1 * length, 0.85 * length], distance, elevation)
    return {
        "path_len": float(distance[-1]),
        "path_slope": float(elevation[-1] - elevation[0]) / length,
        "slope_1085": float(high - low) / (0.75 * length),
        "sinuosity": length / (straight or math.nan),
    }


def surface_dimension(terrain: np.ndarray, grid: Grid, cell: float) -> float:
    """The fractal dimension of a basin's surface, from its variogram at ``LAG_CELLS``.

    It is NaN for a basin with fewer cells than a square whose side is twice the longest lag.
    """
    if np.count_nonzero(~np.isnan(terrain)) < (2 * LAG_CELLS[1]) ** 2:
        return math.nan
    low, high = (cell * lag for lag in LAG_CELLS)
    try:
        return measure_roughness(
            terrain, grid=grid, min_lag=low, max_lag=high, simulations=0
        ).dimension
    except InputError:
        return math.nan
