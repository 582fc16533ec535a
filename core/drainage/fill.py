"""Fills depressions to the level at which they spill.

Every cell is assigned to the pit that it descends to. Pits are then merged over their lowest
passes, in Borůvka rounds, until all reach the outside (Cordonnier et al. 2019). No step needs a
heap or a sort, and all that touch cells run on cache-sized strips of rows.
"""

from __future__ import annotations

from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from ..grid import as_heights
from ..runtime.jit import kernel
from ..runtime.parallel import BLOCK_CELLS, blocks, spread
from ..runtime.progress import SILENT, Progress
from .passes import find_passes, regroup

_OUTSIDE = 0


def fill_depressions(
    dem: ArrayLike, *, diagonals: bool = True, progress: Progress = SILENT
) -> np.ndarray:
    """Raise each cell to the lowest level from which water reaches the edge or nodata.

    Water moves between 8 neighbours, or 4 without ``diagonals``. NaN, infinite and masked cells
    are nodata, and come back as NaN. Every filled height is a height of ``dem``: the result is
    float32 where that holds them exactly, and float64 otherwise.

    >>> float(fill_depressions([[5, 5, 5], [5, 1, 3], [5, 5, 5]])[1, 1])
    3.0
    """
    heights = as_heights(dem)
    rows, columns = heights.shape
    diagonals = bool(diagonals)
    # Descent stops at a strip's border, so thin strips would make many needless pits.
    strips = blocks(rows, columns, max(BLOCK_CELLS, 32 * columns))
    basins = np.empty(heights.shape, np.int32)

    pit_counts = spread(
        lambda s: _label_basins(heights, s.start, s.stop, diagonals, basins[s].ravel()),
        strips,
        progress.part(0, 0.35),
    )
    offsets = np.cumsum([0, *pit_counts])
    spread(lambda i: _shift_labels(basins[strips[i]].ravel(), offsets[i]), range(len(strips)))

    passes = spread(
        lambda s: find_passes(heights, basins, s.start, s.stop, diagonals),
        strips,
        progress.part(0.35, 0.75),
    )
    levels = _spill_levels(passes, int(offsets[-1]) + 1, progress.part(0.75, 0.95))

    filled = np.empty_like(heights)
    spread(
        lambda s: _raise(heights[s].ravel(), basins[s].ravel(), levels, filled[s].ravel()),
        strips,
        progress.part(0.95, 1),
    )
    return filled


def _spill_levels(
    passes: list[tuple[np.ndarray, np.ndarray]], basin_count: int, progress: Progress
) -> np.ndarray:
    """A basin spills at its lowest pass, or at the level of the group that this leads into."""
    dtype = passes[0][1].dtype
    rounds: list[tuple[np.ndarray, np.ndarray]] = []
    while basin_count > 1:
        progress.update(1 - 0.5 ** len(rounds))
        lowest = np.full(basin_count, np.inf, dtype)
        beyond = np.zeros(basin_count, np.int32)
        for pairs, pass_heights in passes:
            _note_lowest_passes(pairs, pass_heights, lowest, beyond)
        lowest[_OUTSIDE], beyond[_OUTSIDE] = -np.inf, _OUTSIDE
        group = np.full(basin_count, -1, np.int32)
        basin_count = _merge_basins(beyond, group)
        passes = spread(partial(regroup, group), passes)
        rounds.append((lowest, group))
    levels = np.full(1, -np.inf, dtype)
    for lowest, group in reversed(rounds):
        levels = np.maximum(lowest, levels[group])
    return levels


@kernel
def _label_basins(
    heights: np.ndarray, top: int, bottom: int, diagonals: bool, labels: np.ndarray
) -> int:
    """Number the strip's pits from 1 and give each cell its pit's number; 0 drains outside."""
    rows, columns = heights.shape
    # Until a cell is labelled, it holds -1 - (the index of the cell that it descends to).
    for row in range(top, bottom):
        out = labels[(row - top) * columns : (row - top + 1) * columns]
        if row == 0 or row == rows - 1:
            out[:] = _OUTSIDE
        else:
            _descend_row(heights, row, row > top, row < bottom - 1, diagonals, row - top, out)
    pits = 0
    for start in range(labels.size):
        cell, label = start, labels[start]
        while label < 0:
            if -1 - label == cell:
                pits += 1
                labels[cell] = pits
            else:
                cell = -1 - label
            label = labels[cell]
        cell = start
        while labels[cell] < 0:
            following = -1 - labels[cell]
            labels[cell] = label
            cell = following
    return pits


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
    # Free of branches, so that it compiles to vector instructions.
    for left in range(columns - 2):
        nw, n, ne = above[left], above[left + 1], above[left + 2]
        w, lowest, e = here[left], here[left + 1], here[left + 2]
        sw, s, se = below[left], below[left + 1], below[left + 2]
        void = (lowest != lowest) | (n != n) | (w != w) | (e != e) | (s != s)
        void |= diagonals & ((nw != nw) | (ne != ne) | (sw != sw) | (se != se))
        step = 0
        step, lowest = (-1, w) if w <= lowest else (step, lowest)
        step, lowest = (1 - columns, ne) if up_corners & (ne <= lowest) else (step, lowest)
        step, lowest = (-columns, n) if may_go_up & (n <= lowest) else (step, lowest)
        step, lowest = (-1 - columns, nw) if up_corners & (nw <= lowest) else (step, lowest)
        step, lowest = (1, e) if e < lowest else (step, lowest)
        step, lowest = (columns - 1, sw) if down_corners & (sw < lowest) else (step, lowest)
        step, lowest = (columns, s) if may_go_down & (s < lowest) else (step, lowest)
        step = columns + 1 if down_corners & (se < lowest) else step
        out[left + 1] = _OUTSIDE if void else -2 - (row_in_strip * columns + left + step)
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
        beyond[one] = np.int32(other) if height < lowest[one] else beyond[one]
        lowest[one] = min(height, lowest[one])
        beyond[other] = np.int32(one) if height < lowest[other] else beyond[other]
        lowest[other] = min(height, lowest[other])


@kernel
def _merge_basins(beyond: np.ndarray, group: np.ndarray) -> int:
    """Number the groups that the lowest passes join, the outside's first; return their count."""
    count = 0
    for start in range(beyond.size):
        basin = start
        while group[basin] < 0 and beyond[beyond[basin]] != basin:
            basin = beyond[basin]
        if group[basin] < 0:
            group[basin] = group[beyond[basin]] = count
            count += 1
        found, basin = group[basin], start
        while group[basin] < 0:
            group[basin] = found
            basin = beyond[basin]
    return count


@kernel
def _raise(heights: np.ndarray, basins: np.ndarray, levels: np.ndarray, out: np.ndarray) -> None:
    for cell in range(heights.size):
        level = levels[np.uint32(basins[cell])]
        out[cell] = level if level > heights[cell] else heights[cell]
