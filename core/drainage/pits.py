"""Depression filling on the graph of basins (Cordonnier et al. 2019).

Every cell descends to a pit, and the cells of one pit are its basin. In each round, every basin
merges with the one beyond its lowest pass, as in Borůvka's minimum spanning tree, until all have
reached the outside. A basin fills to the highest pass on its way out. No step needs a heap or a
sort, and all work on cells is done on strips of rows that fit the processor's cache.
"""

from __future__ import annotations

from functools import partial
from typing import NamedTuple

import numpy as np

from ..runtime.jit import kernel
from ..runtime.parallel import STRIP_CELLS, row_strips, spread
from ..runtime.progress import SILENT, Progress
from .passes import find_passes, regroup

# For each strip of rows: the pairs of basins that touch, and the heights of their passes.
Passes = list[tuple[np.ndarray, np.ndarray]]

OUTSIDE = 0  # the basin of the cells that drain to the DEM's edge or to nodata

# Descent stops at a strip's border, so thinner strips would make many needless pits.
_LEAST_STRIP_ROWS = 32


class Merged(NamedTuple):
    """The result of merging, with one entry for each basin.

    ``levels`` is the highest pass on the basin's way to a drain, and ``drains`` is which drain that
    is. Each merger crosses one pass, whose height is recorded in ``joins`` under one basin: a basin
    that lies in the same lake, if that pass is submerged. ``lake_count.py`` counts lakes from them.
    ``passes`` is not by basin: it holds those that remain between different drains.
    """

    levels: np.ndarray
    drains: np.ndarray
    joins: np.ndarray
    passes: Passes


def label_pits(
    elevation: np.ndarray,
    rows: slice,
    diagonals: bool,
    basins: np.ndarray,
    first: int,
    progress: Progress = SILENT,
) -> np.ndarray:
    """Label those ``rows`` of ``basins`` with each cell's pit, from ``first`` up, or ``OUTSIDE``.

    Returns each basin's floor, the elevation of its pit. It is infinite for those before ``first``.
    """
    strips = [
        slice(s.start + rows.start, s.stop + rows.start) for s in _strips(*elevation[rows].shape)
    ]
    floors = spread(
        lambda s: _label_basins(elevation, s.start, s.stop, diagonals, basins[s].ravel()),
        strips,
        progress,
    )
    offsets = np.cumsum([first - 1, *map(len, floors)])
    spread(lambda i: _shift_labels(basins[strips[i]].ravel(), offsets[i]), range(len(strips)))
    return np.concatenate([np.full(first, np.inf, elevation.dtype), *floors])


def passes_between(
    elevation: np.ndarray, basins: np.ndarray, diagonals: bool, progress: Progress = SILENT
) -> Passes:
    """The passes between touching basins, less some that cannot affect the fill."""
    return spread(
        lambda s: find_passes(elevation, basins, s.start, s.stop, diagonals, True),
        _strips(*elevation.shape),
        progress,
    )


def merge_pits(passes: Passes, count: int, drains: int = 1, progress: Progress = SILENT) -> Merged:
    """Merge ``count`` basins over their lowest passes, until each has reached a drain.

    The first ``drains`` basins take any amount of water, and never spill.
    """
    dtype = passes[0][1].dtype
    rounds: list[tuple[np.ndarray, np.ndarray, np.ndarray]] = []
    while count > drains:
        progress.update(1 - 0.5 ** len(rounds))
        lowest, beyond = np.full(count, np.inf, dtype), np.zeros(count, np.int32)
        for pairs, pass_heights in passes:
            _note_lowest_passes(pairs, pass_heights, lowest, beyond)
        lowest[:drains], beyond[:drains] = -np.inf, np.arange(drains)
        group, roots = np.full(count, -1, np.int32), np.empty(count, np.int32)
        count = _merge_basins(beyond, group, roots)
        passes = spread(partial(regroup, group), passes)
        rounds.append((lowest, group, roots[:count]))
    levels, drain_of = np.full(drains, -np.inf, dtype), np.arange(drains, dtype=np.int32)
    joins = np.full(drains, np.inf, dtype)
    # Undo the rounds: a basin fills to its own lowest pass or to its group's level, if higher.
    for lowest, group, roots in reversed(rounds):
        of_groups, levels = levels, np.empty_like(lowest)
        _raise(lowest, group, of_groups, levels)
        drain_of = drain_of[group] if drains > 1 else np.zeros(group.size, np.int32)
        lowest[roots] = joins  # a root shares its pass with the basin beyond, which records it
        joins = lowest
    return Merged(levels, drain_of, joins, passes)


def raised(
    elevation: np.ndarray, basins: np.ndarray, levels: np.ndarray, progress: Progress = SILENT
) -> np.ndarray:
    """The DEM, with each cell raised to the level of its basin if it lies below that.

    This may overwrite ``basins``, whose memory it reuses because new memory is slow to obtain.
    """
    reusable = basins.itemsize == elevation.itemsize
    filled = basins.view(elevation.dtype) if reusable else np.empty_like(elevation)
    spread(
        lambda s: _raise(elevation[s].ravel(), basins[s].ravel(), levels, filled[s].ravel()),
        _strips(*elevation.shape),
        progress,
    )
    return filled


def _strips(rows: int, columns: int) -> list[slice]:
    """The strips of rows that are handed to threads."""
    return row_strips(rows, columns, max(STRIP_CELLS, _LEAST_STRIP_ROWS * columns))


@kernel
def _label_basins(
    elevation: np.ndarray, top: int, bottom: int, diagonals: bool, labels: np.ndarray
) -> np.ndarray:
    """Label each cell with its pit, from 1, or 0 for the outside. Returns the pits' elevations."""
    rows, columns = elevation.shape
    # Until a cell is labelled, it holds -1 - (the index of the cell that it descends to).
    for row in range(top, bottom):
        out = labels[(row - top) * columns : (row - top + 1) * columns]
        if row == 0 or row == rows - 1:
            out[:] = OUTSIDE
        else:
            _descend_row(elevation, row, row > top, row < bottom - 1, diagonals, row - top, out)
    # Each cell takes what its target holds, which halves every path. Following one path to its
    # end would be fewer steps, but the processor cannot predict where that is.
    waiting = np.empty(labels.size + 1, np.uint32)
    ground, floors = elevation[top:bottom].ravel(), np.empty(labels.size + 1, elevation.dtype)
    pits = count = 0
    for cell in range(labels.size):
        own = labels[cell]
        is_pit, is_pointer = own == ~cell, own >> 31
        floors[np.uint32(pits)] = ground[cell]
        pits += is_pit
        onward = labels[np.uint32(~own & is_pointer | cell & ~is_pointer)]
        labels[cell] = label = pits if is_pit else onward
        waiting[np.uint32(count)] = cell
        count += label < 0
    while count:
        last, left = count - 1, 0
        for index in range(count):  # backwards, since the first sweep left the downward paths
            pending = waiting[np.uint32(last - index)]
            labels[pending] = label = labels[np.uint32(~labels[pending])]
            waiting[np.uint32(last - left)] = pending
            left += label < 0
        waiting, count = waiting[count - left : count], left
    return floors[:pits].copy()


@kernel
def _descend_row(
    elevation: np.ndarray,
    row: int,
    may_go_up: bool,
    may_go_down: bool,
    diagonals: bool,
    row_in_strip: int,
    out: np.ndarray,
) -> None:
    """Point each cell at its lowest neighbour. Ties go to the earlier cell, so no loop can form."""
    columns = elevation.shape[1]
    above, here, below = elevation[row - 1], elevation[row], elevation[row + 1]
    up_corners, down_corners = may_go_up and diagonals, may_go_down and diagonals
    # Free of branches and in 32 bits, so that it compiles to wide vector instructions.
    north, south = np.int32(-columns), np.int32(columns)
    west, still, east = np.int32(-1), np.int32(0), np.int32(1)
    north_west, north_east = np.int32(-columns - 1), np.int32(-columns + 1)
    south_west, south_east = np.int32(columns - 1), np.int32(columns + 1)
    for left in range(columns - 2):
        nw, n, ne = above[left], above[left + 1], above[left + 2]
        w, lowest, e = here[left], here[left + 1], here[left + 2]
        sw, s, se = below[left], below[left + 1], below[left + 2]
        void = (lowest != lowest) | (n != n) | (w != w) | (e != e) | (s != s)
        void |= diagonals & ((nw != nw) | (ne != ne) | (sw != sw) | (se != se))
        step, lowest = (west, w) if w <= lowest else (still, lowest)
        step, lowest = (north_east, ne) if up_corners & (ne <= lowest) else (step, lowest)
        step, lowest = (north, n) if may_go_up & (n <= lowest) else (step, lowest)
        step, lowest = (north_west, nw) if up_corners & (nw <= lowest) else (step, lowest)
        step, lowest = (east, e) if e < lowest else (step, lowest)
        step, lowest = (south_west, sw) if down_corners & (sw < lowest) else (step, lowest)
        step, lowest = (south, s) if may_go_down & (s < lowest) else (step, lowest)
        step = south_east if down_corners & (se < lowest) else step
        pointer = np.int32(-2 - (row_in_strip * columns + left + step))
        out[left + 1] = np.int32(OUTSIDE) if void else pointer
    out[0] = out[columns - 1] = OUTSIDE


@kernel
def _shift_labels(labels: np.ndarray, offset: int) -> None:
    for cell in range(labels.size):
        labels[cell] += offset if labels[cell] else 0


@kernel
def _note_lowest_passes(
    pairs: np.ndarray, pass_heights: np.ndarray, lowest: np.ndarray, beyond: np.ndarray
) -> None:
    """Find each basin's ``lowest`` pass, and the basin ``beyond`` it.

    Ties go to the earlier pass, so the only possible loop is two basins that spill into each other.
    """
    for index in range(pairs.size):
        one, other = np.uint32(pairs[index] >> 32), np.uint32(pairs[index] & 0xFFFFFFFF)
        height = pass_heights[index]
        # A pass that is no lower is noted for the outside, which spills nowhere: that needs no branch.
        beyond[np.uint32(one * (height < lowest[one]))] = other
        lowest[one] = min(height, lowest[one])
        beyond[np.uint32(other * (height < lowest[other]))] = one
        lowest[other] = min(height, lowest[other])


@kernel
def _merge_basins(beyond: np.ndarray, group: np.ndarray, roots: np.ndarray) -> int:
    """Number the groups that the lowest passes join, the outside's first; return their count.

    A group's root is its drain, or one of the two basins that spill into each other.
    """
    count = 0
    for start in range(beyond.size):
        basin = start
        while group[basin] < 0 and beyond[beyond[basin]] != basin:
            basin = beyond[basin]
        if group[basin] < 0:
            group[basin] = group[beyond[basin]] = count
            roots[count] = basin
            count += 1
        found, basin = group[basin], start
        while group[basin] < 0:
            group[basin] = found
            basin = beyond[basin]
    return count


@kernel
def _raise(elevation: np.ndarray, basins: np.ndarray, levels: np.ndarray, out: np.ndarray) -> None:
    for cell in range(elevation.size):
        level, height = levels[np.uint32(basins[cell])], elevation[cell]
        out[cell] = level if level > height else height
