"""The variogram over all pairs of valid cells (Chase 1992), computed exactly by FFT."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError, require_magnitude, require_positive
from ..grid import UNIT_GRID, Grid, as_heights_or_sheet, bounding_window, require_relief
from ..results.result import Result
from ..runtime.progress import SILENT, Progress
from ..runtime.sheets import Sheet
from ..runtime.tilewise import crop
from ..text import figure, tr
from .pairs import ROUNDING, sum_pairs
from .tiled_pairs import sum_sheet_pairs


@dataclass(frozen=True, eq=False)
class Variogram(Result):
    """The mean squared difference in elevation against lag, the distance between two cells.

    ``variogram`` returns it. Each array has one entry for each bin of lag that holds a pair of
    cells. Distances are in the unit of the grid, called metres here.

    Attributes
    ----------
    distance : ndarray
        The geometric mean lag of the bin's pairs, in metres.
    pairs : ndarray of int
        The number of pairs of cells in the bin.
    variance : ndarray
        Their mean squared height difference, in m². It is twice the semivariance.
    lower, upper : ndarray
        The lags at which the bin begins and ends, in metres.
    by_azimuth : dict of float to Variogram
        The variogram of each sector, by its middle bearing in degrees clockwise from map north.
    stride : int
        On a ``Sheet``, long lags use one in this many rows and columns. 1 if every pair was used.
    sampled_from : float
        The lag from which ``stride`` applies, in metres. Infinite if every pair was used.
    """

    distance: np.ndarray
    pairs: np.ndarray
    variance: np.ndarray
    lower: np.ndarray
    upper: np.ndarray
    by_azimuth: dict[float, Variogram]
    stride: int = 1
    sampled_from: float = math.inf

    _columns = ("distance", "variance", "pairs", "lower", "upper")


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
    """Compute the variogram of a DEM from every pair of its valid cells.

    The pairs are put in bins of equal logarithmic width. ``measure_roughness`` also fits the
    fractal dimension to them.

    Parameters
    ----------
    dem : array_like or Sheet
        Elevations, as rows by columns. NaN, infinite and masked cells are nodata. A ``Sheet`` is
        measured tile by tile.
    grid : Grid, default cells of 1 by 1
        The cell size, such as ``Grid(30, 30)`` for cells of 30 m. Every distance given or returned
        is in its unit, called metres here. Without it, distances are in cells.
    min_lag : float, optional
        The shortest lag, in metres. By default, one cell.
    max_lag : float, optional
        The longest lag, in metres. By default, half the shorter side of the valid area.
    bins_per_decade : float, default 10
        The number of bins of lag in each factor of ten.
    directions : int, default 0
        The number of equal sectors of bearing that also get a variogram of their own.
    z_factor : float, default 1.0
        Metres in one unit of elevation, such as 0.3048 for feet.
    progress : Progress, optional
        Receives the fraction done, and can cancel the work.

    Returns
    -------
    Variogram
        The mean squared height difference in each bin, in m².

    References
    ----------
    Chase, C. G. (1992). Fluvial landsculpting and the fractal dimension of topography.
    Geomorphology 5, 39–57.

    Examples
    --------
    A slope rises 2 m in each cell of 10 m. Half of all neighbours differ by 2 m, and half by 0:

    >>> slope = 2.0 * np.indices((20, 20))[1]
    >>> curve = core.variogram(slope, grid=core.Grid(10, 10))
    >>> round(float(curve.distance[0])), round(float(curve.variance[0]), 1)
    (10, 2.0)
    """
    require_magnitude("z_factor", z_factor)
    if not (directions >= 0 and directions % 1 == 0):  # a fraction would give unequal sectors
        message = tr("{name} must be a whole number, {least} or more, not {value}.")
        raise InputError(message.format(name="directions", least=0, value=directions))
    elevation = as_heights_or_sheet(dem)
    require_relief(elevation)
    valid = ~np.isnan(elevation)
    dx, dy = grid.mean_spacing(valid)
    elevation = crop(elevation, bounding_window(valid))
    del valid
    edges = lag_edges(elevation.shape, dx, dy, min_lag, max_lag, bins_per_decade)

    azimuths = np.arange(directions) * 180 / max(directions, 1)
    sector_axes = np.cos(np.radians(azimuths[:, None] - [grid.column_azimuth, grid.row_azimuth]))
    if isinstance(elevation, Sheet):
        sums, stride, sampled_from = sum_sheet_pairs(
            elevation, dx, dy, edges, sector_axes, progress
        )
    else:
        sums = sum_pairs(elevation, dx, dy, edges, sector_axes, progress)
        stride, sampled_from = 1, math.inf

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
    """The edges of bins of equal logarithmic width, on a grid of that ``shape``."""
    height, width = shape[0] * dy, shape[1] * dx
    require_positive(tr("The number of bins"), bins_per_decade)
    require_positive(tr("The shortest lag"), min_lag or 0, or_zero=True)
    shortest = max(min_lag or 0, min(dx, dy))
    longest = min(height, width) / 2 if max_lag is None else max_lag
    longest = min(longest, math.hypot(height, width))
    if not longest > shortest:
        raise InputError(
            tr(
                "There are no lags from {shortest} to {longest} m on {columns} × {rows} cells of "
                "{dx} × {dy} m. Use a larger area or widen the range of lags, which are ground "
                "distances, not counts of cells."
            ).format(
                shortest=figure(shortest, 6),
                longest=figure(longest, 6),
                columns=shape[1],
                rows=shape[0],
                dx=figure(dx, 6),
                dy=figure(dy, 6),
            )
        )
    bins = math.ceil(bins_per_decade * math.log10(longest / shortest) - ROUNDING)
    return np.geomspace(shortest, longest, max(bins, 1) + 1)
