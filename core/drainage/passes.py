"""The passes between touching basins. A pair of basins is one integer, the smaller number first."""

from __future__ import annotations

import numpy as np

from ..runtime.jit import kernel

_RECENT_PASSES = 1 << 14


def locate_passes(
    heights: np.ndarray,
    basins: np.ndarray,
    diagonals: bool,
    pairs: np.ndarray,
    pass_heights: np.ndarray,
) -> np.ndarray:
    """The flat index of the higher of the two cells that form each of these passes."""
    distinct, first, inverse = np.unique(pairs, return_index=True, return_inverse=True)
    starts = np.searchsorted(distinct >> 32, np.arange(int(basins.max()) + 2))
    cells = np.full(distinct.size, -1, np.int64)
    _locate(heights, basins, diagonals, starts, distinct, pass_heights[first], cells)
    return cells[inverse]


@kernel
def find_passes(
    heights: np.ndarray, basins: np.ndarray, top: int, bottom: int, diagonals: bool
) -> tuple[np.ndarray, np.ndarray]:
    """Pairs of touching basins, with the height of the pass between them. Pairs may recur."""
    rows, columns = heights.shape
    capacity = (4 if diagonals else 2) * (bottom - top) * columns
    pairs, pass_heights = np.empty(capacity, np.int64), np.empty(capacity, heights.dtype)
    recent = np.zeros(_RECENT_PASSES, np.int32)
    crossings = np.empty(columns + 1, np.uint32)
    count = 0
    for row in range(top, min(bottom, rows - 1)):
        for side in range(4 if diagonals else 2):  # east, south, south-east, south-west
            other_row = row + (side > 0)
            start, other_start = int(side == 3), int(side == 0 or side == 2)
            ours, theirs = basins[row, start:], basins[other_row, other_start:]
            our_heights, their_heights = heights[row, start:], heights[other_row, other_start:]
            # Listing the divides first avoids a branch that the processor cannot predict.
            found = 0
            for column in range(min(ours.size, theirs.size)):
                crossings[found] = column
                found += ours[column] != theirs[column]
            for column in crossings[:found]:
                height = max(our_heights[column], their_heights[column])
                count = _add_pass(
                    ours[column], theirs[column], height, pairs, pass_heights, count, recent
                )
    return pairs[:count].copy(), pass_heights[:count].copy()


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
    return count + (place == end)


@kernel
def regroup(
    group: np.ndarray, passes: tuple[np.ndarray, np.ndarray]
) -> tuple[np.ndarray, np.ndarray]:
    """Keep, in place, the passes that lead from one group to another."""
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
    heights: np.ndarray,
    basins: np.ndarray,
    diagonals: bool,
    starts: np.ndarray,
    pairs: np.ndarray,
    pass_heights: np.ndarray,
    cells: np.ndarray,
) -> None:
    rows, columns = heights.shape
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
                ours, theirs = heights[row, column], heights[row + down, column + across]
                if at < end and pairs[at] == pair and max(ours, theirs) == pass_heights[at]:
                    cells[at] = row * columns + column + (down * columns + across) * (theirs > ours)
