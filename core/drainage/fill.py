"""Fills depressions to the level at which they spill."""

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
    """Raise each cell to the lowest level from which water reaches the edge or nodata.

    Water moves between 8 neighbours, or 4 without ``diagonals``. NaN, infinite and masked cells
    are nodata, and come back as NaN. Every filled height is a height of ``dem``: the result is
    float32 where that holds them exactly, and float64 otherwise.

    >>> float(fill_depressions([[5, 5, 5], [5, 1, 3], [5, 5, 5]])[1, 1])
    3.0
    """
    return _fill(dem, bool(diagonals), False, progress)[0]


def fill_and_count(
    dem: ArrayLike, grid: Grid, diagonals: bool, *, progress: Progress = SILENT
) -> tuple[Cells, int, float]:
    """With the number and the share of the area of the lakes, of submerged cells and any size."""
    filled, tallies = _fill(dem, diagonals, True, progress)
    return filled, *count_and_share(tallies, grid)


def _fill(
    dem: ArrayLike, diagonals: bool, counting: bool, progress: Progress
) -> tuple[Cells, list[Tally]]:
    heights = as_heights_or_sheet(dem)
    if isinstance(heights, Sheet):
        return fill_sheet(heights, diagonals, counting, progress)
    basins, rows = np.empty(heights.shape, np.int32), slice(0, len(heights))
    floors = label_pits(heights, rows, diagonals, basins, 1, progress.part(0, 0.35))
    passes = passes_between(heights, basins, diagonals, progress.part(0.35, 0.75))
    levels, _, joins, _ = merge_pits(passes, floors.size, progress=progress.part(0.75, 0.95))
    filled = raised(heights, basins, levels, progress.part(0.95, 1))
    return filled, [tally_lakes(heights, filled, floors, joins, levels)] if counting else []
