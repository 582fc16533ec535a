"""Tells true lakes from the other water that a DEM shows: level rivers, and gorges that it dams.

A body of water is a patch of level water, or a closed depression. Its *width* is that of the widest
circle in it, and its *elongation* is its area over the square of that: 0.8 for a disc.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..drainage.chain import Routing
from ..drainage.lakes import ROUNDING_ALLOWANCE, Lakes
from ..drainage.neighbours import NO_DIRECTION
from ..geometry.regions import renumbered
from ..grid import Grid, in_cell_widths
from ..runtime.jit import kernel
from ..runtime.tiles import Tile
from ..runtime.tilewise import Cells, map_tiles
from ..screening.patches import LEVEL

# Level water is a river if it is this elongated and about as wide all along, or else very long.
_STRIP, _RIBBON = 4, 15
# The mean distance to the shore over the greatest: 1/2 for a strip, 1/3 for a disc, and less for
# a reservoir with arms.
_EVEN_WIDTH = 0.4
# It is also a river if it goes on, at another level or beyond the DEM, over this part of its width.
_OPEN_END = 0.5
# A dry depression is a gorge if it is this elongated. One that is under so many cells wide is most
# often a valley that is too narrow for the DEM, so it must be nearly round to be a lake.
_GORGE, _NARROW_GORGE, _NARROW_CELLS = 4, 2.25, 10
# A river must also run through it, and drain this many times its area, unless it is a mere slot of
# under so many cells. The ragged wetlands of a plain drain little more than themselves.
_THROUGH_FLOW, _SLOT_CELLS = 15, 3

_HALO = 32  # rows; wider water is measured on every few rows and columns
_LEAST_STRIDE, _MOST_SAMPLED = 4, 1 << 22
# The columns of the facts about each body of water.
_RADIUS, _DISTANCES, _LEVEL_CELLS, _OPEN_SIDES = range(4)


@dataclass(frozen=True, eq=False)
class Waters:
    """The bodies of water that are large enough to count. The arrays begin with an unused entry.

    - ``ids``: a grid of their numbers from 1, with 0 elsewhere.
    - ``exits``: the flat index of the cell through which each drains.
    - ``is_level``: whether most of it is level in the DEM, as water is, and not a dry depression.
    - ``is_lake``: whether it is a lake, and not a river or a gorge.
    - ``is_narrow``: whether it is dry and so narrow that it may be a gorge, even if it is round.
    - ``rows``: the place of each in the columns of ``flooded``, which has the smaller ones too.
    """

    ids: Cells
    exits: np.ndarray
    is_level: np.ndarray
    is_lake: np.ndarray
    is_narrow: np.ndarray
    rows: np.ndarray
    flooded: Lakes

    def as_lakes(self, chosen: np.ndarray, z_factor: float) -> Lakes:
        """Those with the sorted ids ``chosen``, numbered again from 1. It uses up ``ids``."""
        numbers, table, rows = np.zeros(self.exits.size, np.int32), self.flooded, self.rows[chosen]
        numbers[chosen] = np.arange(1, chosen.size + 1)
        return Lakes(
            table.filled,
            renumbered(self.ids, numbers),
            *(column[rows] for column in (table.cells, table.area, table.perimeter)),
            *(column[rows] * z_factor for column in (table.level, table.max_depth, table.volume)),
        )


def find_waters(routing: Routing, flags: Cells, grid: Grid, min_area: float) -> Waters:
    """Sort the lakes of ``routing`` that have at least ``min_area``. It uses up their ``ids``."""
    flooded = routing.lakes
    large = np.append(False, flooded.area >= min_area * ROUNDING_ALLOWANCE)
    ids, rows = renumbered(flooded.ids, np.cumsum(large) * large), np.flatnonzero(large[1:])
    dx, dy = in_cell_widths(grid).mean_spacing()
    facts = _measure(ids, flags, routing.direction, rows.size, dx, dy)[1:]
    cells, cell = flooded.cells[rows], math.sqrt(dx * dy)

    # Distances are between the centres of cells, and the shore is half a cell nearer.
    radius, mean_distance = facts[:, _RADIUS] - cell / 2, facts[:, _DISTANCES] / cells - cell / 2
    width = np.maximum(2 * radius / cell, 1)
    elongation = cells / width**2
    is_level = facts[:, _LEVEL_CELLS] >= cells / 2
    is_river = (elongation >= _STRIP) & (mean_distance >= _EVEN_WIDTH * radius)
    is_river |= (elongation >= _RIBBON) | (facts[:, _OPEN_SIDES] >= _OPEN_END * width)
    is_narrow = ~is_level & (width < _NARROW_CELLS)
    is_gorge = elongation >= np.where(is_narrow, _NARROW_GORGE, _GORGE)
    exits = routing.lake_exits[rows]
    has_river = routing.accumulation.ravel()[exits] >= _THROUGH_FLOW * cells
    is_gorge &= has_river | (width < _SLOT_CELLS)
    return Waters(
        ids=ids,
        exits=np.append(-1, exits),
        is_level=np.append(False, is_level),
        is_lake=np.append(False, ~np.where(is_level, is_river, is_gorge)),
        is_narrow=np.append(False, is_narrow),
        rows=np.append(-1, rows),
        flooded=flooded,
    )


def _measure(
    ids: Cells, flags: Cells, direction: Cells, count: int, dx: float, dy: float
) -> np.ndarray:
    facts = np.zeros((count + 1, _OPEN_SIDES + 1))
    if not count:
        return facts
    reach = _HALO * dy

    def of_tile(
        tile: Tile, water: np.ndarray, kinds: np.ndarray, codes: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        own = np.zeros_like(facts)
        if water[tile.own].any():
            distance = _shore_distances(water, dx, dy, reach)
            _tally(water, kinds, codes, distance, tile.own.start, tile.own.stop, own)
        present = np.flatnonzero(own[:, _RADIUS])
        return present, own[present]

    for present, own in map_tiles(of_tile, ids, flags, direction, halo=_HALO):
        facts[present, _RADIUS] = np.maximum(facts[present, _RADIUS], own[:, _RADIUS])
        facts[present, _DISTANCES:] += own[:, _DISTANCES:]

    is_wide = facts[:, _RADIUS] >= np.float32(reach)
    if is_wide.any():
        stride = max(_LEAST_STRIDE, math.ceil(math.sqrt(ids.size / _MOST_SAMPLED)))
        coarse = np.ascontiguousarray(ids[::stride, ::stride])
        distance = _shore_distances(coarse, dx * stride, dy * stride, float(ids.size))
        chosen, radius = is_wide[coarse], np.zeros(count + 1)
        which, distance = coarse[chosen], distance[chosen] - (stride - 1) * math.sqrt(dx * dy) / 2
        np.maximum.at(radius, which, distance)
        facts[is_wide, _RADIUS] = np.maximum(radius[is_wide], reach)
        facts[is_wide, _DISTANCES] = np.bincount(which, distance, count + 1)[is_wide] * stride**2
    return facts


@kernel
def _shore_distances(ids: np.ndarray, dx: float, dy: float, most: float) -> np.ndarray:
    """From each cell of water to the nearest cell outside it, in D8 steps, and at most ``most``.

    One sweep brings distances from above and the left, and another from below and the right.
    """
    rows, columns = ids.shape
    distance = np.empty(ids.shape, np.float32)
    across, down, diagonal = np.float32(dx), np.float32(dy), np.float32(math.hypot(dx, dy))
    for way in (1, -1):
        for step in range(rows):
            row = step if way > 0 else rows - 1 - step
            own, found = ids[row], distance[row]
            if way > 0:
                _start_row(own, np.float32(most), found)
            if step:
                _from_next_row(own, ids[row - way], distance[row - way], down, diagonal, found)
            for place in range(1, columns):
                column = np.uint32(place if way > 0 else columns - 1 - place)
                if own[column]:
                    before = np.uint32(column - way)
                    beyond = found[before] if own[before] == own[column] else np.float32(0)
                    found[column] = min(found[column], beyond + across)
    return distance


@kernel
def _start_row(ids: np.ndarray, most: np.float32, found: np.ndarray) -> None:
    for column in range(ids.size):
        found[column] = most if ids[column] else np.float32(0)


@kernel
def _from_next_row(
    ids: np.ndarray,
    next_ids: np.ndarray,
    known: np.ndarray,
    down: np.float32,
    diagonal: np.float32,
    found: np.ndarray,
) -> None:
    """Each loop is simple enough to become vector instructions."""
    for at in range(ids.size):
        found[at] = min(found[at], known[at] * np.float32(next_ids[at] == ids[at]) + down)
    for at in range(ids.size - 1):
        beyond = known[at + 1] * np.float32(next_ids[at + 1] == ids[at])
        found[at] = min(found[at], beyond + diagonal)
    for at in range(ids.size - 1):
        beyond = known[at] * np.float32(next_ids[at] == ids[at + 1])
        found[at + 1] = min(found[at + 1], beyond + diagonal)


@kernel
def _tally(
    ids: np.ndarray,
    flags: np.ndarray,
    direction: np.ndarray,
    distance: np.ndarray,
    top: int,
    bottom: int,
    facts: np.ndarray,
) -> None:
    rows, columns = ids.shape
    for row in range(top, bottom):
        for column in range(columns):
            own = ids[row, column]
            if not own:
                continue
            facts[own, _RADIUS] = max(facts[own, _RADIUS], distance[row, column])
            facts[own, _DISTANCES] += distance[row, column]
            if flags[row, column] != LEVEL:
                continue
            facts[own, _LEVEL_CELLS] += 1
            for r, c in (
                (row, column + 1),
                (row + 1, column),
                (row, column - 1),
                (row - 1, column),
            ):
                if not (0 <= r < rows and 0 <= c < columns) or direction[r, c] == NO_DIRECTION:
                    facts[own, _OPEN_SIDES] += 1
                else:
                    facts[own, _OPEN_SIDES] += ids[r, c] != own and flags[r, c] == LEVEL
