"""Every cell descends to a pit, and pits merge over their lowest passes until all can drain.

The merging is in Borůvka rounds (Cordonnier et al. 2019). No step needs a heap or a sort, and all
that touch cells run on cache-sized strips of rows.
"""

from __future__ import annotations

from functools import partial
from typing import NamedTuple

import numpy as np

from ..runtime.jit import kernel
from ..runtime.parallel import STRIP_CELLS, row_strips, spread
from ..runtime.progress import SILENT, Progress
from .passes import find_passes, regroup

Passes = list[tuple[np.ndarray, np.ndarray]]

_OUTSIDE = 0


class Merged(NamedTuple):
    """For each basin: the highest pass on its way, the drain that it ends in, and its join.

    The ``joins`` are the heights of the passes over which the basins merged, each booked to one
    basin that is under the same water if that pass is. ``passes`` are left between the drains.
    """

    levels: np.ndarray
    ends: np.ndarray
    joins: np.ndarray
    passes: Passes


def label_pits(
    heights: np.ndarray,
    rows: slice,
    diagonals: bool,
    basins: np.ndarray,
    first: int,
    progress: Progress = SILENT,
) -> np.ndarray:
    """Give those ``rows`` of ``basins`` their pit, from ``first`` up, or 0.

    Returns the height of each basin's pit, which is infinite for those before ``first``.
    """
    strips = [
        slice(s.start + rows.start, s.stop + rows.start) for s in _strips(*heights[rows].shape)
    ]
    floors = spread(
        lambda s: _label_basins(heights, s.start, s.stop, diagonals, basins[s].ravel()),
        strips,
        progress,
    )
    offsets = np.cumsum([first - 1, *map(len, floors)])
    spread(lambda i: _shift_labels(basins[strips[i]].ravel(), offsets[i]), range(len(strips)))
    return np.concatenate([np.full(first, np.inf, heights.dtype), *floors])


def passes_between(
    heights: np.ndarray, basins: np.ndarray, diagonals: bool, progress: Progress = SILENT
) -> Passes:
    return spread(
        lambda s: find_passes(heights, basins, s.start, s.stop, diagonals, True),
        _strips(*heights.shape),
        progress,
    )


def merge_pits(passes: Passes, count: int, drains: int = 1, progress: Progress = SILENT) -> Merged:
    """The first ``drains`` basins take any water. Every other spills at its lowest pass."""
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
    levels, ends = np.full(drains, -np.inf, dtype), np.arange(drains, dtype=np.int32)
    joins = np.full(drains, np.inf, dtype)
    for lowest, group, roots in reversed(rounds):
        of_groups, levels = levels, np.empty_like(lowest)
        _raise(lowest, group, of_groups, levels)
        ends = ends[group] if drains > 1 else np.zeros(group.size, np.int32)
        lowest[roots] = joins  # a root's own pass is booked to the basin beyond it
        joins = lowest
    return Merged(levels, ends, joins, passes)


def raised(
    heights: np.ndarray, basins: np.ndarray, levels: np.ndarray, progress: Progress = SILENT
) -> np.ndarray:
    """Takes the memory of ``basins`` if that is of the right size: fresh pages are slow."""
    reusable = basins.itemsize == heights.itemsize
    filled = basins.view(heights.dtype) if reusable else np.empty_like(heights)
    spread(
        lambda s: _raise(heights[s].ravel(), basins[s].ravel(), levels, filled[s].ravel()),
        _strips(*heights.shape),
        progress,
    )
    return filled


def _strips(rows: int, columns: int) -> list[slice]:
    """Descent stops at a strip's border, so thin strips would make many needless pits."""
    return row_strips(rows, columns, max(STRIP_CELLS, 32 * columns))


@kernel
def _label_basins(
    heights: np.ndarray, top: int, bottom: int, diagonals: bool, labels: np.ndarray
) -> np.ndarray:
    """Give each cell its pit's number, from 1, or 0 for the outside. Returns the pits' heights."""
    rows, columns = heights.shape
    # Until a cell is labelled, it holds -1 - (the index of the cell that it descends to).
    for row in range(top, bottom):
        out = labels[(row - top) * columns : (row - top + 1) * columns]
        if row == 0 or row == rows - 1:
            out[:] = _OUTSIDE
        else:
            _descend_row(heights, row, row > top, row < bottom - 1, diagonals, row - top, out)
    # Each cell takes what its target holds, which halves every path. Following one path to its
    # end would be fewer steps, but the processor cannot predict where that is.
    waiting = np.empty(labels.size + 1, np.uint32)
    ground, floors = heights[top:bottom].ravel(), np.empty(labels.size + 1, heights.dtype)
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
    heights: np.ndarray,
    row: int,
    may_go_up: bool,
    may_go_down: bool,
    diagonals: bool,
    row_in_strip: int,
    out: np.ndarray,
) -> None:
    """Point each cell at its lowest neighbour. Ties go to the earlier cell, so none cycle."""
    columns = heights.shape[1]
    above, here, below = heights[row - 1], heights[row], heights[row + 1]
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
        out[left + 1] = np.int32(_OUTSIDE) if void else pointer
    out[0] = out[columns - 1] = _OUTSIDE


@kernel
def _shift_labels(labels: np.ndarray, offset: int) -> None:
    for cell in range(labels.size):
        labels[cell] += offset if labels[cell] else 0


@kernel
def _note_lowest_passes(
    pairs: np.ndarray, pass_heights: np.ndarray, lowest: np.ndarray, beyond: np.ndarray
) -> None:
    """Ties go to the earlier pass, so only two basins can ever point at each other."""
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
def _raise(heights: np.ndarray, basins: np.ndarray, levels: np.ndarray, out: np.ndarray) -> None:
    for cell in range(heights.size):
        level, height = levels[np.uint32(basins[cell])], heights[cell]
        out[cell] = level if level > height else height
