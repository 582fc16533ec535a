"""The variogram over all pairs of valid cells (Chase 1992), computed exactly by FFT."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError, require_magnitude, require_positive
from ..grid import UNIT_GRID, Grid, as_heights_or_sheet, bounding_window, require_relief
from ..runtime.progress import SILENT, Progress
from ..runtime.sheets import Sheet
from ..runtime.tilewise import crop
from ..text import tr
from .pairs import ROUNDING, sum_pairs
from .tiled_pairs import sum_sheet_pairs


@dataclass(frozen=True, eq=False)
class Variogram:
    """One entry for each bin that holds a pair.

    ``variance`` is the mean squared height difference (twice the semivariance) of the ``pairs``
    that lie from ``lower`` up to ``upper`` apart. ``distance`` is their geometric mean distance.
    ``by_azimuth`` holds the same for sectors centred on bearings clockwise from map north.
    On a sheet, lags from ``sampled_from`` up use only every ``stride``-th row and column.
    """

    distance: np.ndarray
    pairs: np.ndarray
    variance: np.ndarray
    lower: np.ndarray
    upper: np.ndarray
    by_azimuth: dict[float, Variogram]
    stride: int = 1
    sampled_from: float = math.inf


def variogram(
    dem: ArrayLike,
    *,
    grid: Grid = UNIT_GRID,
    min_lag: float | None = None,
    max_lag: float | None = None,
    bins_per_decade: float = 10,
    directions: int = 0,
    z_factor: float = 1.0,
    progress: Progress = SILENT,
) -> Variogram:
    """Bin every pair of valid cells by distance, in bins of equal logarithmic width.

    Lags run by default from one cell to half the shorter side of the valid area, in the units of
    ``grid``. ``directions`` splits the pairs into that many equal sectors as well.
    """
    require_magnitude("z_factor", z_factor)
    heights = as_heights_or_sheet(dem)
    require_relief(heights)
    valid = ~np.isnan(heights)
    dx, dy = grid.mean_spacing(valid)
    heights = crop(heights, bounding_window(valid))
    del valid
    edges = lag_edges(heights.shape, dx, dy, min_lag, max_lag, bins_per_decade)

    azimuths = np.arange(directions) * 180 / max(directions, 1)
    sector_axes = np.cos(np.radians(azimuths[:, None] - [grid.column_azimuth, grid.row_azimuth]))
    if isinstance(heights, Sheet):
        sums, stride, sampled_from = sum_sheet_pairs(heights, dx, dy, edges, sector_axes, progress)
    else:
        sums, stride, sampled_from = (
            sum_pairs(heights, dx, dy, edges, sector_axes, progress),
            1,
            math.inf,
        )

    def collect(totals: np.ndarray, sectors: dict[float, Variogram]) -> Variogram:
        held = totals[0] > 0
        pairs, squares, log_distances = totals[:, held]
        return Variogram(
            distance=np.exp(log_distances / pairs),
            pairs=pairs.astype(np.int64),
            variance=squares / pairs * z_factor**2,
            lower=edges[:-1][held],
            upper=edges[1:][held],
            by_azimuth=sectors,
            stride=stride,
            sampled_from=sampled_from,
        )

    sectors = {float(azimuth): collect(sums[i], {}) for i, azimuth in enumerate(azimuths)}
    return collect(sums.sum(axis=0), sectors)


def lag_edges(
    shape: tuple[int, ...],
    dx: float,
    dy: float,
    min_lag: float | None,
    max_lag: float | None,
    bins_per_decade: float,
) -> np.ndarray:
    height, width = shape[0] * dy, shape[1] * dx
    require_positive(tr("The number of bins"), bins_per_decade)
    require_positive(tr("The shortest lag"), min_lag or 0, or_zero=True)
    shortest = max(min_lag or 0, min(dx, dy))
    longest = min(height, width) / 2 if max_lag is None else max_lag
    longest = min(longest, math.hypot(height, width))
    if not longest > shortest:
        raise InputError(
            tr(
                "There are no lags from {shortest:.6g} to {longest:.6g} m on {columns} × {rows} "
                "cells of {dx:.6g} × {dy:.6g} m. Use a larger area or widen the range of lags, "
                "which are ground distances, not counts of cells."
            ).format(
                shortest=shortest, longest=longest, columns=shape[1], rows=shape[0], dx=dx, dy=dy
            )
        )
    bins = math.ceil(bins_per_decade * math.log10(longest / shortest) - ROUNDING)
    return np.geomspace(shortest, longest, max(bins, 1) + 1)
