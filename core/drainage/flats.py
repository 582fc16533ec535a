"""Directions across flats and through lakes, which no order of visiting can change.

``exits[lake]`` is 1 + the cell by which a lake is left, 0 while it has none, or ``CLOSED``.
"""

from __future__ import annotations

import numpy as np

from ..runtime.jit import kernel
from .neighbours import COLUMN_STEP, FLAT, OUTLET, ROW_STEP, opposite

CLOSED = -1  # for a lake whose exit may lie in another tile

_JUST_REACHED = 16  # added to a code while a better one of equal distance may still turn up


@kernel
def keep_one_exit(
    filled: np.ndarray,
    ids: np.ndarray,
    top: int,
    bottom: int,
    direction: np.ndarray,
    exits: np.ndarray,
) -> None:
    """Where cells of a lake drain by themselves, keep the first of those that fall farthest."""
    columns = filled.shape[1]
    for row in range(top, bottom):
        for column in range(columns):
            lake = ids[row, column]
            if (lake == 0) | (direction[row, column] == FLAT):
                continue
            cell, held = row * columns + column, exits[lake] - 1
            if held < 0:
                exits[lake] = cell + 1
            elif level_beyond(filled, direction, cell) < level_beyond(filled, direction, held):
                direction.ravel()[held], exits[lake] = FLAT, cell + 1
            else:
                direction[row, column] = FLAT


@kernel
def level_beyond(filled: np.ndarray, direction: np.ndarray, cell: int) -> float:
    row, column = divmod(cell, filled.shape[1])
    code = direction[row, column]
    return -np.inf if code == OUTLET else filled[row + ROW_STEP[code], column + COLUMN_STEP[code]]


@kernel
def flat_outlets(
    filled: np.ndarray, direction: np.ndarray, top: int, bottom: int, diagonals: bool
) -> np.ndarray:
    """The cells that drain, and have a neighbour at their own level that does not yet."""
    rows, columns = filled.shape
    found = np.empty((bottom - top) * columns + 1, np.int32)
    # Three rows by turns, with a margin: the level of each cell that does not drain, or else NaN.
    stuck = np.full((3, columns + 2), np.nan, filled.dtype)
    is_outlet = np.empty(columns, np.bool_)
    count = 0
    for coming in range(max(top - 1, 0), bottom + 1):
        row, below = coming - 1, stuck[coming % 3]
        if coming < rows:
            _copy_stuck(filled[coming], direction[coming], below)
        else:
            below[:] = np.nan
        if row >= top:
            above, here = stuck[(row + 2) % 3], stuck[row % 3]
            _mark_beside(above, here, below, filled[row], diagonals, is_outlet)
            for column in range(columns):
                found[np.uint32(count)] = row * columns + column
                count += is_outlet[column]
    return found[:count].copy()


@kernel
def _copy_stuck(levels: np.ndarray, codes: np.ndarray, out: np.ndarray) -> None:
    for column in range(levels.size):
        level = levels[column]
        out[column + 1] = level if codes[column] == FLAT else np.float32(np.nan)


@kernel
def _mark_beside(
    above: np.ndarray,
    here: np.ndarray,
    below: np.ndarray,
    levels: np.ndarray,
    diagonals: bool,
    out: np.ndarray,
) -> None:
    for left in range(levels.size):
        z = levels[left]
        side = (above[left + 1] == z) | (below[left + 1] == z)
        side |= (here[left] == z) | (here[left + 2] == z)
        corner = (above[left] == z) | (above[left + 2] == z)
        corner |= (below[left] == z) | (below[left + 2] == z)
        out[left] = (side | corner & diagonals) & (here[left + 1] != z)


@kernel
def rank_ways(heights: np.ndarray, cells: np.ndarray, codes: np.ndarray, origin: int) -> np.ndarray:
    """Of ways that are equally long, the least is taken: a side, and then over lower ground."""
    bed, offset = heights.ravel(), ROW_STEP * heights.shape[1] + COLUMN_STEP
    ranks = np.empty((cells.size, 4))
    for index in range(cells.size):
        cell, code = cells[index], codes[index]
        ranks[index, 0], ranks[index, 1], ranks[index, 2] = _rank(bed, cell, code, offset[code])
        ranks[index, 3] = _lot(origin + cell, code)
    return ranks


@kernel
def _rank(bed: np.ndarray, cell: int, code: int, offset: int) -> tuple[int, float, float]:
    return 1 - code % 2, bed[cell + offset], bed[cell]


@kernel
def _lot(cell: int, code: int) -> int:
    """Breaks the last ties. The index alone would favour a compass direction."""
    mixed = np.uint64(8 * cell + code) * np.uint64(0x9E3779B97F4A7C15)
    mixed = (mixed ^ mixed >> np.uint64(32)) * np.uint64(0xD6E8FEB86659FD93)
    return np.int64(mixed >> np.uint64(11))  # type: ignore[return-value]


@kernel
def drain_flats(
    filled: np.ndarray,
    heights: np.ndarray,
    ids: np.ndarray,
    seeds: np.ndarray,
    starts: np.ndarray,
    diagonals: bool,
    direction: np.ndarray,
    exits: np.ndarray,
    origin: int,
) -> np.ndarray:
    """Spread from the seeds one step at a time. Each lake is entered at one cell only.

    Each seed joins in at its step in ``starts``, which ascend. ``origin`` is the flat index of the
    first cell in the whole grid. Returns a (cell, 0, step) for each cell reached in the first or
    last two rows, and a (cell, code, step) for each way that was refused into a closed lake.
    """
    rows, columns = filled.shape
    level, bed, lake_of, codes = filled.ravel(), heights.ravel(), ids.ravel(), direction.ravel()
    offset = ROW_STEP * columns + COLUMN_STEP
    log = [np.int64(0) for _ in range(0)]
    front, joined, step = seeds[:0].copy(), 0, 0
    while front.size or joined < seeds.size:
        step = step + 1 if front.size else starts[joined]
        if joined < seeds.size and starts[joined] == step:
            last = int(np.searchsorted(starts, step, side="right"))
            for cell in seeds[joined:last]:
                codes[cell] = OUTLET if codes[cell] == FLAT else codes[cell]
            front, joined = np.concatenate((front, seeds[joined:last])), last
        reached = np.empty(8 * front.size, np.int32)
        count = 0
        for cell in front:
            row = np.uint32(cell) // np.uint32(columns)
            column = cell - row * columns
            inner = 1 < row < rows - 2 and 0 < column < columns - 1
            if not 1 < row < rows - 2:
                log.extend((np.int64(cell), np.int64(0), np.int64(step)))
            for code in range(1, 9, 1 if diagonals else 2):
                if not inner and not (
                    0 <= row + ROW_STEP[code] < rows and 0 <= column + COLUMN_STEP[code] < columns
                ):
                    continue
                other = cell + offset[code]
                state = codes[other]
                if state < _JUST_REACHED or level[other] != level[cell]:
                    continue
                back, lake = opposite(code), lake_of[other]
                entering = lake != 0 and lake != lake_of[cell]
                if entering and exits[lake] == CLOSED:
                    log.extend((np.int64(other), np.int64(back), np.int64(step + 1)))
                    continue
                rival = exits[lake] - 1 if entering else (other if state != FLAT else -1)
                if rival >= 0:
                    held = codes[rival] - _JUST_REACHED
                    if held < 0:
                        continue
                    ours = _rank(bed, other, back, offset[back])
                    theirs = _rank(bed, rival, held, offset[held])
                    if ours > theirs or (
                        ours == theirs and _lot(origin + other, back) >= _lot(origin + rival, held)
                    ):
                        continue
                    codes[rival] = FLAT
                if state == FLAT:
                    reached[count] = other
                    count += 1
                if entering:
                    exits[lake] = other + 1
                codes[other] = back + _JUST_REACHED
        kept = 0
        for cell in reached[:count]:
            if _JUST_REACHED < codes[cell] < FLAT:  # not an entry that a better one replaced
                codes[cell] -= _JUST_REACHED
                reached[kept] = cell
                kept += 1
        front = reached[:kept]
    return np.array(log).reshape(-1, 3)
