"""The number of the lakes and their share of the area, for a run that needs no more of them.

The passes over which pits merge form a tree, and each is booked to one basin as its join. A pass
under water makes one lake of two. So the lakes are the wet basins, less the joins under water.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from ..grid import Grid
from ..runtime.jit import kernel
from ..runtime.parallel import row_strips, spread
from ..runtime.tilewise import Cells, map_tiles


class Tally(NamedTuple):
    """What some rows add to the number of lakes, and the ``wet`` and ``valid`` cells of each."""

    lakes: int
    wet: np.ndarray
    valid: np.ndarray


def tally_lakes(
    heights: np.ndarray,
    filled: np.ndarray,
    floors: np.ndarray,
    joins: np.ndarray,
    levels: np.ndarray,
) -> Tally:
    """The last three are for each basin."""
    wet, valid = np.empty((2, len(heights)), np.int64)
    spread(
        lambda s: _count_cells(heights[s], filled[s], wet[s], valid[s]), row_strips(*heights.shape)
    )
    return Tally(
        int(np.count_nonzero(floors < levels) - np.count_nonzero(joins < levels)), wet, valid
    )


def count_and_share(tallies: Sequence[Tally], grid: Grid) -> tuple[int, float]:
    lakes, wet, valid = zip(*tallies)
    areas = grid.areas(sum(map(len, wet)))
    return sum(lakes), float((np.concatenate(wet) @ areas) / (np.concatenate(valid) @ areas))


def valid_area(heights: Cells, grid: Grid) -> float:
    areas = grid.areas(len(heights))
    return sum(map_tiles(lambda tile, values: _area(~np.isnan(values), areas[tile.rows]), heights))


def _area(cells: np.ndarray, areas: np.ndarray) -> float:
    if np.ptp(areas) == 0:  # counting by rows is many times slower
        return float(np.count_nonzero(cells) * areas[0])
    return float(np.count_nonzero(cells, axis=1) @ areas)


@kernel
def _count_cells(
    heights: np.ndarray, filled: np.ndarray, wet: np.ndarray, valid: np.ndarray
) -> None:
    for row in range(len(heights)):
        wet[row], valid[row] = _count_row(heights[row], filled[row])


@kernel
def _count_row(ground: np.ndarray, level: np.ndarray) -> tuple[np.int32, np.int32]:
    """In 32 bits, and a function of its own, so that it compiles to wide vector instructions."""
    wet = valid = np.int32(0)
    for column in range(ground.size):
        wet = np.int32(wet + (level[column] > ground[column]))
        valid = np.int32(valid + (ground[column] == ground[column]))
    return wet, valid
