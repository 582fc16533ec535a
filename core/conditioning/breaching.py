"""Least-cost breaching (Lindsay and Dhun 2015).

A pit is a cell, or a level floor of cells, from which no neighbour leads down, and which touches
neither the edge nor nodata. From each pit, Dijkstra's search spreads to the first lower cell. A step
costs its length times the height above the pit of the cell that it enters.
"""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from ..drainage.neighbours import COLUMN_STEP, ROW_STEP, is_boundary
from ..drainage.paths import step_lengths
from ..grid import Grid, in_cell_widths, unit_free_ratio
from ..runtime.jit import kernel
from ..runtime.parallel import row_strips, spread
from ..runtime.progress import SILENT, Progress
from .cuts import Paths, joined

BYTES_PER_CELL = 6  # besides the DEM: the search's marks, and the list of pits

_CELLS_PER_CALL = 1 << 19  # searched between two looks at Cancel
_FIRST_ROOM = 1 << 16  # cells in one search; it grows when a search needs more
_LENGTH_ALLOWANCE = 1 + 1e-9  # a cut of exactly the greatest length survives rounding
# What a search gives in place of a path's size.
_NO_CUT, _OUT_OF_ROOM = 0, -1
_SETTLED = -1


class _Search(NamedTuple):
    """The working memory of one search. Each cell that it reaches gets an *entry*, from 1.

    ``entry_at`` and ``tried`` cover the grid. The rest are by entry: its ``cell``, the ``cost`` and
    ``length`` of the best way to it, the entry ``before`` it on that way, and its ``place`` in the
    ``heap``. ``path`` is for the result.
    """

    entry_at: np.ndarray
    tried: np.ndarray
    cell: np.ndarray
    cost: np.ndarray
    length: np.ndarray
    before: np.ndarray
    place: np.ndarray
    heap: np.ndarray
    path: np.ndarray


def breach(
    elevation: np.ndarray, grid: Grid, longest: float, diagonals: bool, progress: Progress = SILENT
) -> Paths:
    """Cut, in place, a way out of each pit that has lower ground within ``longest`` metres."""
    pits = find_pits(elevation, diagonals)
    pits = pits[np.argsort(elevation.ravel()[pits], kind="stable")]
    return joined(list(_searches(elevation, pits, grid, longest, diagonals, True, progress)))


def trial_breaches(
    elevation: np.ndarray, pits: np.ndarray, grid: Grid, longest: float, progress: Progress = SILENT
) -> Paths:
    """The way that each of ``pits`` would be cut if it were the only one. Nothing is changed."""
    return joined(list(_searches(elevation, pits, grid, longest, True, False, progress)))


def find_pits(elevation: np.ndarray, diagonals: bool) -> np.ndarray:
    """Flat indices that include the first cell of every pit. Some are on flats that drain."""

    def in_strip(strip: slice) -> np.ndarray:
        marks = np.zeros(elevation[strip].shape, bool)
        for_rows = max(strip.start, 1), min(strip.stop, len(elevation) - 1)
        _mark_pits(elevation, *for_rows, diagonals, marks[for_rows[0] - strip.start :])
        cells: np.ndarray = np.flatnonzero(marks) + strip.start * np.int64(elevation.shape[1])
        return cells

    return np.concatenate(spread(in_strip, row_strips(*elevation.shape)))


def _searches(
    elevation: np.ndarray,
    pits: np.ndarray,
    grid: Grid,
    longest: float,
    diagonals: bool,
    cutting: bool,
    progress: Progress,
) -> Iterator[Paths]:
    # In cell widths, so that the unit of length does not decide between equal costs.
    runs = step_lengths(in_cell_widths(grid), len(elevation))
    reach = float(unit_free_ratio(longest, np.max(grid.dx))) * _LENGTH_ALLOWANCE
    entry_at, tried = np.zeros(elevation.size, np.int32), np.zeros(elevation.size, bool)
    done, room = 0, _FIRST_ROOM
    while done < pits.size:
        kinds = np.int64, float, float, np.int32, np.int32, np.int32, np.int64
        search = _Search(entry_at, tried, *(np.empty(room, kind) for kind in kinds))
        found = Paths(np.empty(2 * room, np.int64), np.empty(2 * room), np.empty(room, np.int64))
        taken, count, used, is_full = _breach_some(
            elevation, pits[done:], runs, reach, diagonals, cutting, search, found
        )
        yield Paths(
            found.cells[:used].copy(), found.lowered[:used].copy(), found.sizes[:count].copy()
        )
        done, room = done + taken, 4 * room if is_full else room
        progress.update(done / pits.size)


@kernel
def _mark_pits(
    elevation: np.ndarray, top: int, bottom: int, diagonals: bool, marks: np.ndarray
) -> None:
    """Mark the cells that are below their earlier neighbours, and no higher than their later ones."""
    for row in range(top, bottom):
        above, here, below, out = (
            elevation[row - 1],
            elevation[row],
            elevation[row + 1],
            marks[row - top],
        )
        for left in range(here.size - 2):
            z = here[left + 1]
            sides = (z < above[left + 1]) & (z < here[left])
            sides &= (z <= here[left + 2]) & (z <= below[left + 1])
            corners = (z < above[left]) & (z < above[left + 2])
            corners &= (z <= below[left]) & (z <= below[left + 2])
            out[left + 1] = sides & (corners | (not diagonals))


@kernel
def _breach_some(
    elevation: np.ndarray,
    pits: np.ndarray,
    runs: np.ndarray,
    reach: float,
    diagonals: bool,
    cutting: bool,
    search: _Search,
    found: Paths,
) -> tuple[int, int, int, bool]:
    """Take pits in turn until enough work is done, or memory runs short.

    Returns the number of pits taken, of paths and of cells in ``found``, and whether the next pit
    needs more room for its search.
    """
    ground = elevation.ravel()
    count = used = work = 0
    for index in range(pits.size):
        if work > _CELLS_PER_CALL or used > search.path.size:
            return index, count, used, False
        if search.tried[pits[index]]:
            continue
        floor, is_pit = _gather_floor(elevation, pits[index], diagonals, search)
        size, entries = _OUT_OF_ROOM if floor + 9 > search.cell.size else _NO_CUT, floor
        if is_pit and size != _OUT_OF_ROOM:
            size, entries = _cheapest_way(elevation, floor, runs, reach, diagonals, search)
        for entry in range(1, entries + 1):
            search.entry_at[search.cell[entry]] = 0
        if size == _OUT_OF_ROOM:
            return index, count, used, True
        for entry in range(1, floor + 1):
            search.tried[search.cell[entry]] = True
        work += entries
        if size == _NO_CUT:
            continue
        # The path runs backwards: from the lower cell, by entries, to the pit.
        pit, lower = np.float64(ground[pits[index]]), np.float64(ground[search.cell[0]])
        for step in range(size):
            entry = search.path[size - 1 - step]
            cell, was = search.cell[entry], np.float64(ground[search.cell[entry]])
            if cutting and 0 < step < size - 1:
                level = pit + (lower - pit) * (search.length[entry] / search.length[0])
                ground[cell], search.tried[cell] = min(max(level, lower), pit), True
            found.cells[used + step], found.lowered[used + step] = cell, was - ground[cell]
        found.sizes[count] = size
        count, used = count + 1, used + size
    return pits.size, count, used, False


@kernel
def _gather_floor(
    elevation: np.ndarray, start: int, diagonals: bool, search: _Search
) -> tuple[int, bool]:
    """Enter the level patch round ``start``. Returns its number of cells, and whether it is a pit."""
    rows, columns = elevation.shape
    level = elevation.ravel()[start]
    search.cell[1], search.entry_at[start] = start, 1
    entries, taken, is_pit = 1, 0, True
    while taken < entries and entries + 9 <= search.cell.size:
        taken += 1
        row, column = divmod(search.cell[taken], columns)
        is_pit = is_pit and not is_boundary(elevation, row, column, diagonals)
        for code in range(1, 9, 1 if diagonals else 2):
            r, c = row + ROW_STEP[code], column + COLUMN_STEP[code]
            if 0 <= r < rows and 0 <= c < columns:
                is_pit = is_pit and elevation[r, c] >= level
                if elevation[r, c] == level and not search.entry_at[r * columns + c]:
                    entries += 1
                    search.cell[entries], search.entry_at[r * columns + c] = (
                        r * columns + c,
                        entries,
                    )
    return entries, is_pit


@kernel
def _cheapest_way(
    elevation: np.ndarray,
    floor: int,
    runs: np.ndarray,
    reach: float,
    diagonals: bool,
    search: _Search,
) -> tuple[int, int]:
    """Search from the first ``floor`` entries. Returns the size of the path, and of the search.

    The lower cell becomes entry 0. Of equal costs the shorter way wins, and then the earlier cell.
    """
    rows, columns = elevation.shape
    entry_at, _, cell, cost, length, before, place, heap, path = search
    level = np.float64(elevation.ravel()[cell[1]])
    for entry in range(1, floor + 1):
        cost[entry], length[entry], before[entry] = 0.0, 0.0, 0
        _rise(entry, entry - 1, cell, cost, length, place, heap)
    entries = waiting = floor
    while waiting:
        if entries + 9 > cell.size:
            return _OUT_OF_ROOM, entries
        entry = heap[0]
        waiting -= 1
        _sink(heap[waiting], waiting, cell, cost, length, place, heap)
        place[entry] = _SETTLED
        row, column = divmod(cell[entry], columns)
        steepest = 0.0
        for code in range(1, 9, 1 if diagonals else 2):
            r, c, run = row + ROW_STEP[code], column + COLUMN_STEP[code], runs[row, code]
            far = length[entry] + run
            if far > reach or not (0 <= r < rows and 0 <= c < columns):
                continue
            above, other = elevation[r, c] - level, r * columns + c
            if above < 0 and -above / run > steepest:
                steepest, cell[0], length[0] = -above / run, other, far
            if not above >= 0:
                continue
            dear, known = cost[entry] + above * run, entry_at[other]
            if not known:
                entries += 1
                known = entry_at[other] = entries
                cell[known], place[known] = other, waiting
                waiting += 1
            elif place[known] == _SETTLED or (dear, far) >= (cost[known], length[known]):
                continue
            cost[known], length[known], before[known] = dear, far, entry
            _rise(known, place[known], cell, cost, length, place, heap)
        if steepest > 0:
            path[0], size = 0, 1
            while entry:
                path[size], size, entry = entry, size + 1, before[entry]
            return size, entries
    return _NO_CUT, entries


@kernel
def _is_before(
    one: int, other: int, cell: np.ndarray, cost: np.ndarray, length: np.ndarray
) -> bool:
    if cost[one] != cost[other]:
        return bool(cost[one] < cost[other])
    return (length[one], cell[one]) < (length[other], cell[other])


@kernel
def _rise(
    entry: int,
    at: int,
    cell: np.ndarray,
    cost: np.ndarray,
    length: np.ndarray,
    place: np.ndarray,
    heap: np.ndarray,
) -> None:
    """Put ``entry`` in the heap, at the place ``at`` or above it."""
    while at and _is_before(entry, heap[(at - 1) >> 1], cell, cost, length):
        heap[at] = heap[(at - 1) >> 1]
        place[heap[at]], at = at, (at - 1) >> 1
    heap[at], place[entry] = entry, at


@kernel
def _sink(
    entry: int,
    size: int,
    cell: np.ndarray,
    cost: np.ndarray,
    length: np.ndarray,
    place: np.ndarray,
    heap: np.ndarray,
) -> None:
    """Put ``entry`` in a heap of that ``size`` whose top is vacant."""
    at = 0
    while 2 * at + 1 < size:
        child = 2 * at + 1
        if child + 1 < size and _is_before(heap[child + 1], heap[child], cell, cost, length):
            child += 1
        if not _is_before(heap[child], entry, cell, cost, length):
            break
        heap[at] = heap[child]
        place[heap[at]], at = at, child
    heap[at], place[entry] = entry, at
