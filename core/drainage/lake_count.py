"""Counts the lakes and their share of the area during the fill, without labelling any cell.

``lakes.py`` gives the same two numbers by labelling and measuring every lake. This second way is
for a run that writes only the filled DEM, and is kept because it saves about a quarter of a whole
``qgis_process`` run of ``floodlakes``: 5.3 s against 7.3 s at 8192² cells.

The passes over which basins merge in the fill form a tree, and each pass is recorded under one
basin as its *join*. Every basin whose pit is submerged holds a lake, and every submerged join makes
one lake of two. So the number of lakes is the submerged pits less the submerged joins.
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
    """What some rows add to the number of ``lakes``, and each row's submerged and valid cells."""

    lakes: int
    wet: np.ndarray
    valid: np.ndarray


def tally_lakes(
    elevation: np.ndarray,
    filled: np.ndarray,
    floors: np.ndarray,
    joins: np.ndarray,
    levels: np.ndarray,
) -> Tally:
    """Tally some rows. ``floors``, ``joins`` and ``levels`` are elevations, one for each basin."""
    wet, valid = np.empty((2, len(elevation)), np.int64)
    spread(
        lambda s: _count_cells(elevation[s], filled[s], wet[s], valid[s]),
        row_strips(*elevation.shape),
    )
    return Tally(
        int(np.count_nonzero(floors < levels) - np.count_nonzero(joins < levels)), wet, valid
    )


def count_and_share(tallies: Sequence[Tally], grid: Grid) -> tuple[int, float]:
    """The number of lakes and the fraction of the area under them, from tallies in row order."""
    lakes, wet, valid = zip(*tallies)
    areas = grid.areas(sum(map(len, wet)))
    return sum(lakes), float((np.concatenate(wet) @ areas) / (np.concatenate(valid) @ areas))


def valid_area(elevation: Cells, grid: Grid) -> float:
    """The area of the cells that are not nodata."""
    areas = grid.areas(len(elevation))
    return sum(
        map_tiles(lambda tile, values: _area(~np.isnan(values), areas[tile.rows]), elevation)
    )


def _area(cells: np.ndarray, areas: np.ndarray) -> float:
    if np.ptp(areas) == 0:  # counting by rows is many times slower
        return float(np.count_nonzero(cells) * areas[0])
    return float(np.count_nonzero(cells, axis=1) @ areas)


@kernel
def _count_cells(
    elevation: np.ndarray, filled: np.ndarray, wet: np.ndarray, valid: np.ndarray
) -> None:
    for row in range(len(elevation)):
        wet[row], valid[row] = _count_row(elevation[row], filled[row])


@kernel
def _count_row(ground: np.ndarray, level: np.ndarray) -> tuple[np.int32, np.int32]:
    """In 32 bits, and a function of its own, so that it compiles to wide vector instructions."""
    wet = valid = np.int32(0)
    for column in range(ground.size):
        wet = np.int32(wet + (level[column] > ground[column]))
        valid = np.int32(valid + (ground[column] == ground[column]))
    return wet, valid
