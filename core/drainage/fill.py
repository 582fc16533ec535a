"""Fills closed depressions to the level at which they spill. ``pits.py`` has the method."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from ..grid import Grid, as_heights_or_sheet
from ..runtime.progress import SILENT, Progress
from ..runtime.sheets import Sheet
from ..runtime.tilewise import Cells
from .lake_count import Tally, count_and_share, tally_lakes
from .pits import label_pits, merge_pits, passes_between, raised
from .tiled_fill import fill_sheet


def fill_depressions(
    dem: ArrayLike, *, diagonals: bool = True, progress: Progress = SILENT
) -> Cells:
    """Fill the closed depressions, or sinks, of a DEM to their spill levels.

    Each cell is raised to the lowest level from which water can reach the DEM's edge or nodata. No
    slope is added, so a filled depression is exactly flat.

    Parameters
    ----------
    dem : 2-D array or Sheet
        Elevations, in any unit. NaN, infinite and masked cells are nodata. It is not changed.
    diagonals : bool, default True
        Whether water moves between 8 neighbours, or only the 4 that share a side.
    progress : Progress, optional
        Receives the fraction done, and can cancel the work.

    Returns
    -------
    ndarray or Sheet
        The filled elevations in the unit of ``dem``, with NaN at nodata. Each is a value of ``dem``:
        the type is float32 where that holds them exactly, and float64 otherwise. It is a ``Sheet``
        if ``dem`` is one.

    References
    ----------
    Cordonnier, G., Bovy, B. and Braun, J. (2019). A versatile, linear complexity algorithm for flow
    routing in topographies with depressions. Earth Surface Dynamics 7, 549–562.

    Barnes, R. (2016). Parallel Priority-Flood depression filling for trillion cell digital elevation
    models on desktops or clusters. Computers & Geosciences 96, 56–68.

    Examples
    --------
    >>> core.fill_depressions([[5, 5, 5], [5, 1, 3], [5, 5, 5]])[1].tolist()
    [5.0, 3.0, 3.0]
    """
    return _fill(dem, bool(diagonals), False, progress)[0]


def fill_and_count(
    dem: ArrayLike, grid: Grid, diagonals: bool, *, progress: Progress = SILENT
) -> tuple[Cells, int, float]:
    """The filled DEM, its number of lakes, and the fraction of its area that they cover.

    A lake here is any connected patch of submerged cells. ``lake_count.py`` says why this exists.
    """
    filled, tallies = _fill(dem, diagonals, True, progress)
    return filled, *count_and_share(tallies, grid)


def _fill(
    dem: ArrayLike, diagonals: bool, counting: bool, progress: Progress
) -> tuple[Cells, list[Tally]]:
    elevation = as_heights_or_sheet(dem)
    if isinstance(elevation, Sheet):
        return fill_sheet(elevation, diagonals, counting, progress)
    basins, rows = np.empty(elevation.shape, np.int32), slice(0, len(elevation))
    floors = label_pits(elevation, rows, diagonals, basins, 1, progress.part(0, 0.35))
    passes = passes_between(elevation, basins, diagonals, progress.part(0.35, 0.75))
    levels, _, joins, _ = merge_pits(passes, floors.size, progress=progress.part(0.75, 0.95))
    filled = raised(elevation, basins, levels, progress.part(0.95, 1))
    return filled, [tally_lakes(elevation, filled, floors, joins, levels)] if counting else []
