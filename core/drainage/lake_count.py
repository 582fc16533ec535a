"""The number of the lakes and their share of the area, for a run that needs no more of them."""

from __future__ import annotations

import numpy as np

from ..geometry.regions import join_strips, label_regions
from ..grid import Grid
from ..runtime.banded import Cells, over_bands
from ..runtime.progress import Progress
from ..runtime.tiles import Band


def count_lakes(
    heights: Cells, filled: Cells, grid: Grid, diagonals: bool, *, progress: Progress
) -> tuple[int, float]:
    """As ``flood_lakes`` finds them, of submerged cells and of any size."""
    areas = grid.areas(len(heights))

    def count(band: Band, ground: np.ndarray, level: np.ndarray) -> tuple:
        wet = level > ground
        labels, found = label_regions(level, wet, diagonals)
        sizes = [_area(cells, areas[band.rows]) for cells in (wet, ~np.isnan(ground))]
        return level[[0, -1]], labels[[0, -1]], found, *sizes

    levels, labels, counts, wet, valid = zip(*over_bands(count, heights, filled, progress=progress))
    regions = join_strips(list(levels), list(labels), np.cumsum([0, *counts]), diagonals)
    return int(regions.max()), sum(wet) / sum(valid)


def valid_area(heights: Cells, grid: Grid) -> float:
    areas = grid.areas(len(heights))
    return sum(over_bands(lambda band, values: _area(~np.isnan(values), areas[band.rows]), heights))


def _area(cells: np.ndarray, areas: np.ndarray) -> float:
    if np.ptp(areas) == 0:  # counting by rows is many times slower
        return float(np.count_nonzero(cells) * areas[0])
    return float(np.count_nonzero(cells, axis=1) @ areas)
