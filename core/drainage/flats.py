"""D8 flow directions across flats and through lakes.

A breadth-first search spreads over each flat from its outlets, the cells of its level that already
drain. Each cell then points back to the one from which it was reached. Ties are broken by the cells
themselves, so the result does not depend on the order in which they are visited.

``exits[lake]`` is 1 + the cell by which water leaves a lake, 0 while it has none, or ``CLOSED``.
"""

from __future__ import annotations

import numpy as np

from ..runtime.jit import kernel
from .neighbours import COLUMN_STEP, FLAT, OUTLET, ROW_STEP, opposite

CLOSED = -1  # for a lake whose exit may lie in another tile
RANK_COLUMNS = 4  # the keys that ``rank_ways`` gives for breaking a tie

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
    """Leave each lake at most one cell that drains, and mark its others as flat.

    The exit is the cell that drains to the lowest level, or the first of several such.
    """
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
    """The filled level of the cell that ``cell`` drains to, or -inf if it drains out of the DEM."""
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
    """Mark the cells of a row that drain, and touch a flat cell at their own level."""
    for left in range(levels.size):
        z = levels[left]
        side = (above[left + 1] == z) | (below[left + 1] == z)
        side |= (here[left] == z) | (here[left + 2] == z)
        corner = (above[left] == z) | (above[left + 2] == z)
        corner |= (below[left] == z) | (below[left + 2] == z)
        out[left] = (side | corner & diagonals) & (here[left + 1] != z)


@kernel
def rank_ways(
    elevation: np.ndarray, cells: np.ndarray, codes: np.ndarray, origin: int
) -> np.ndarray:
    """The keys that choose between equally short ways off a flat. The least wins.

    In order: a side before a corner, the lower unfilled ground in the cell drained to, the lower in
    the cell itself, and a hash of the cell and its direction.
    """
    bed, offset = elevation.ravel(), ROW_STEP * elevation.shape[1] + COLUMN_STEP
    ranks = np.empty((cells.size, RANK_COLUMNS))
    for index in range(cells.size):
        cell, code = cells[index], codes[index]
        ranks[index, 0], ranks[index, 1], ranks[index, 2] = _rank(bed, cell, code, offset[code])
        ranks[index, 3] = _tie_hash(origin + cell, code)
    return ranks


@kernel
def _rank(bed: np.ndarray, cell: int, code: int, offset: int) -> tuple[int, float, float]:
    """The first three keys of ``rank_ways``. ``bed`` is the unfilled DEM."""
    return 1 - code % 2, bed[cell + offset], bed[cell]


@kernel
def _tie_hash(cell: int, code: int) -> int:
    """A fixed pseudo-random key. The cell's index alone would favour one compass direction."""
    mixed = np.uint64(8 * cell + code) * np.uint64(0x9E3779B97F4A7C15)
    mixed = (mixed ^ mixed >> np.uint64(32)) * np.uint64(0xD6E8FEB86659FD93)
    return np.int64(mixed >> np.uint64(11))  # type: ignore[return-value]


@kernel
def drain_flats(
    filled: np.ndarray,
    elevation: np.ndarray,
    ids: np.ndarray,
    seeds: np.ndarray,
    starts: np.ndarray,
    diagonals: bool,
    direction: np.ndarray,
    exits: np.ndarray,
    origin: int,
) -> np.ndarray:
    """Search breadth first from the ``seeds``, and give each flat cell reached a direction.

    Each lake is entered at one cell only, which becomes its exit. Each seed joins the search at its
    step in ``starts``, which must ascend. ``origin`` is the index in the whole DEM of this array's
    first cell.

    Returns a log for ``seams.py``, with rows of (cell, code, step). The code is 0 for a cell that
    was reached in the first or last two rows. Otherwise the row is an offer: a way into a
    ``CLOSED`` lake, which was not taken.
    """
    rows, columns = filled.shape
    level, bed, lake_of, codes = filled.ravel(), elevation.ravel(), ids.ravel(), direction.ravel()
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
                # The rival is what this move would replace: the lake's exit, or the cell's direction.
                rival = exits[lake] - 1 if entering else (other if state != FLAT else -1)
                if rival >= 0:
                    held = codes[rival] - _JUST_REACHED
                    if held < 0:  # it was settled at an earlier step
                        continue
                    ours = _rank(bed, other, back, offset[back])
                    theirs = _rank(bed, rival, held, offset[held])
                    if ours > theirs or (
                        ours == theirs
                        and _tie_hash(origin + other, back) >= _tie_hash(origin + rival, held)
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
