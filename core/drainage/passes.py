"""Finds the passes, or saddles, between touching basins.

A pass is two neighbouring cells of different basins, and its height is that of the higher cell. A
pair of basins is packed in one 64-bit integer, with the smaller number in the upper half.
"""

from __future__ import annotations

import numpy as np

from ..runtime.jit import kernel

# The slots of a hash table that catches most repeats of a pair, and still fits in the cache.
_RECENT_PASSES = 1 << 14

# The ways across a square of four cells, as bits: its top, its left side and its two diagonals.
_EAST, _SOUTH, _FALLING, _RISING = 1, 2, 4, 8


def locate_passes(
    elevation: np.ndarray,
    basins: np.ndarray,
    diagonals: bool,
    pairs: np.ndarray,
    pass_heights: np.ndarray,
) -> np.ndarray:
    """The flat index of the higher of the two cells that form each of these passes."""
    distinct, first, inverse = np.unique(pairs, return_index=True, return_inverse=True)
    starts = np.searchsorted(distinct >> 32, np.arange(int(basins.max()) + 2))
    cells = np.full(distinct.size, -1, np.int64)
    _locate(elevation, basins, diagonals, starts, distinct, pass_heights[first], cells)
    return cells[inverse]


@kernel
def find_passes(
    elevation: np.ndarray, basins: np.ndarray, top: int, bottom: int, diagonals: bool, prune: bool
) -> tuple[np.ndarray, np.ndarray]:
    """Pairs of touching basins, with the height of the pass between them. Pairs may recur.

    The cells at the grid's edge must be of one basin. Filling may ``prune`` the passes that have a
    lower way round: that changes no level, but might change which neighbour a basin spills to.
    """
    rows, columns = elevation.shape
    capacity = (4 if diagonals else 2) * (bottom - top) * columns
    pairs, pass_heights = np.empty(capacity, np.int64), np.empty(capacity, elevation.dtype)
    recent = np.zeros(_RECENT_PASSES, np.int32)
    ways, crossings = np.empty(columns, np.uint8), np.empty(columns, np.uint32)
    labels, ground = basins.ravel(), elevation.ravel()
    count = 0
    for row in range(top, min(bottom, rows - 1)):
        _mark_crossings(elevation, basins, row, diagonals, prune, ways)
        # Listing the divides first avoids a branch that the processor cannot predict.
        found = 0
        for column in range(columns - 1):
            crossings[np.uint32(found)] = column
            found += ways[column] != 0
        for column in crossings[:found]:
            left, corner = np.int64(ways[column]), row * columns + column
            while left:
                way = left & -left
                left ^= way
                one = np.uint64(corner + (way == _RISING))
                other = np.uint64(
                    corner + (way != _EAST) * columns + (way & (_EAST | _FALLING) > 0)
                )
                if labels[one] != labels[other]:
                    height = max(ground[one], ground[other])
                    count = _add_pass(
                        labels[one], labels[other], height, pairs, pass_heights, count, recent
                    )
    return pairs[:count].copy(), pass_heights[:count].copy()


@kernel
def _mark_crossings(
    elevation: np.ndarray,
    basins: np.ndarray,
    row: int,
    diagonals: bool,
    prune: bool,
    ways: np.ndarray,
) -> None:
    """Mark the ways that cross a divide, in the square of which each cell is the top left.

    With ``prune``, a way is left out if water has a lower way round it, through one other cell or,
    without diagonals, through two.
    """
    above, here, below = elevation[max(row - 1, 0)], elevation[row], elevation[row + 1]
    ours, lower = basins[row], basins[row + 1]
    by_triangle, by_square = prune and diagonals, prune and not diagonals
    ways[0] = _EAST + (_FALLING + _RISING) * diagonals
    for left in range(elevation.shape[1] - 2):
        n, ne = above[left + 1], above[left + 2]
        w, z, e = here[left], here[left + 1], here[left + 2]
        sw, s, se = below[left], below[left + 1], below[left + 2]
        east, south = ours[left + 1] != ours[left + 2], ours[left + 1] != lower[left + 1]
        falling, rising = ours[left + 1] != lower[left + 2], ours[left + 2] != lower[left + 1]
        east &= not by_triangle & (min(n, ne, s, se) < min(z, e))
        south &= not by_triangle & (min(w, sw, e, se) < min(z, s))
        east &= not by_square & ((n < e) & (ne < z) | (s < e) & (se < z))
        south &= not by_square & ((w < s) & (sw < z) | (e < s) & (se < z))
        falling &= diagonals & (not prune & (min(e, s) < min(z, se)))
        rising &= diagonals & (not prune & (min(z, se) < min(e, s)))
        ways[left + 1] = _EAST * east | _SOUTH * south | _FALLING * falling | _RISING * rising


@kernel
def _add_pass(
    one: int,
    other: int,
    height: float,
    pairs: np.ndarray,
    pass_heights: np.ndarray,
    count: int,
    recent: np.ndarray,
) -> int:
    """Append a pass, or lower the one between the same basins if ``recent`` remembers it."""
    first, second = np.int64(min(one, other)), np.int64(max(one, other))
    pair = first << 32 | second
    slot = np.uint32((first * 40503 + second) & (_RECENT_PASSES - 1))
    end = np.uint32(count)
    pairs[end], pass_heights[end] = pair, height
    known = np.uint32(recent[slot])
    place = known if pairs[known] == pair else end
    pass_heights[place] = min(pass_heights[place], height)
    recent[slot] = place
    is_new: bool = place == end
    return count + is_new


@kernel
def regroup(
    group: np.ndarray, passes: tuple[np.ndarray, np.ndarray]
) -> tuple[np.ndarray, np.ndarray]:
    """Renumber the passes' basins by their ``group``, and drop those within one group, in place."""
    pairs, pass_heights = passes
    recent = np.zeros(_RECENT_PASSES, np.int32)
    count = 0
    for index in range(pairs.size):
        one, other = group[pairs[index] >> 32], group[pairs[index] & 0xFFFFFFFF]
        if one != other:
            count = _add_pass(one, other, pass_heights[index], pairs, pass_heights, count, recent)
    return pairs[:count], pass_heights[:count]


@kernel
def _locate(
    elevation: np.ndarray,
    basins: np.ndarray,
    diagonals: bool,
    starts: np.ndarray,
    pairs: np.ndarray,
    pass_heights: np.ndarray,
    cells: np.ndarray,
) -> None:
    """Scan the DEM for each of the sorted ``pairs``, and note its pass's higher cell in ``cells``."""
    rows, columns = elevation.shape
    for row in range(rows - 1):
        for side in range(4 if diagonals else 2):
            down, across = int(side > 0), int(side == 0 or side == 2) - int(side == 3)
            for column in range(max(-across, 0), columns - max(across, 0)):
                one, other = basins[row, column], basins[row + down, column + across]
                if one == other:
                    continue
                first = np.int64(min(one, other))
                pair, start, end = first << 32 | max(one, other), starts[first], starts[first + 1]
                at = start + np.searchsorted(pairs[start:end], pair)
                ours, theirs = elevation[row, column], elevation[row + down, column + across]
                if at < end and pairs[at] == pair and max(ours, theirs) == pass_heights[at]:
                    cells[at] = row * columns + column + (down * columns + across) * (theirs > ours)
