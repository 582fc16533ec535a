"""The cross-section of a level river, or of a flooded gorge, at a gauge.

Across level water, D8 flow runs in parallel threads, so no one cell carries the whole river.
"""

from __future__ import annotations

import math

import numpy as np
from scipy import ndimage

from ..runtime.jit import kernel
from .flow import Flow

_BEARINGS = 36
_FIRST_REACH, _MOST_REACH = 16, 1024  # cells to each side of the gauge that are looked at
# A section must pass the middle of the river, or the shortest would just cut across a bay. This is
# the least distance from the bank that it must reach, over that of the middle.
_MID_RIVER = 0.75
# Level ground that the screening did not take for water is a river if it has so many cells, and if
# its banks rise by so many of the steps to which elevations were rounded. Rounding makes flats too.
_LEAST_CELLS, _BANK_STEPS = 20, 10


def is_level_river(flow: Flow, cell: tuple[int, int]) -> bool:
    """Whether a cell that is in no known body of water lies on a level strip between banks."""
    level, near = flow.elevation[cell], flow.elevation[_window(cell, 1)]
    if np.count_nonzero(near == level) < 3:  # itself and two neighbours, as at a corner
        return False
    window = _window(cell, _FIRST_REACH)
    z, least_rise = flow.elevation[window], _BANK_STEPS * flow.vertical_step
    if np.count_nonzero(z == level) < _LEAST_CELLS:
        return False
    parts, _ = ndimage.label(z == level)
    flat = parts == parts[cell[0] - window[0].start, cell[1] - window[1].start]
    if np.count_nonzero(flat) < _LEAST_CELLS:
        return False
    rises = z[ndimage.binary_dilation(flat) & ~flat] - level
    return bool(np.count_nonzero(rises > least_rise) >= rises.size / 2)


def cross_section(flow: Flow, cell: tuple[int, int], size: np.ndarray) -> np.ndarray:
    """The flat indices of the shortest line through ``cell`` that crosses its water from bank to bank.

    ``size`` is the length and the width of a cell. No D8 step can pass between the line's cells.
    """
    reach, size = _FIRST_REACH, (size / size.max()).round(9)
    while True:
        window = _window(cell, reach)
        own = np.subtract(cell, [side.start for side in window])
        water = _water(flow, window, (own[0], own[1]))
        inland = np.full(water.shape, np.inf)
        if not water.all():
            inland = ndimage.distance_transform_edt(water, size)
        # The middle of the river is the centre of the largest circle of water that reaches the cell.
        rows, columns = np.ogrid[: len(water), : water.shape[1]]
        apart = np.hypot((rows - own[0]) * size[0], (columns - own[1]) * size[1])
        middle = float(inland[apart <= inland + 0.5].max())
        if 3 * middle <= reach * size.min() or reach >= min(_MOST_REACH, max(flow.direction.shape)):
            break
        reach *= 2
    line = _shortest_chord(inland, own[0], own[1], size[0], size[1], _MID_RIVER * middle)
    row, column = np.divmod(line, water.shape[1])
    cells: np.ndarray = (row + window[0].start) * flow.direction.shape[1] + column + window[1].start
    return np.unique(cells)


def _window(cell: tuple[int, int], reach: int) -> tuple[slice, slice]:
    row, column = cell
    return np.s_[max(row - reach, 0) : row + reach + 1, max(column - reach, 0) : column + reach + 1]


def _water(flow: Flow, window: tuple[slice, slice], own: tuple[int, int]) -> np.ndarray:
    """The gauge's body of water, and for a level river its next steps up and down."""
    ids = flow.waters.ids[window]
    if ids[own] and not flow.waters.is_level[ids[own]]:
        is_own: np.ndarray = ids == ids[own]
        return is_own
    z = flow.elevation[window]
    level = np.zeros(z.shape, bool)
    for one, other in ((np.s_[1:], np.s_[:-1]), (np.s_[:, 1:], np.s_[:, :-1])):
        same = z[one] == z[other]
        level[one] |= same
        level[other] |= same
    # Rounding makes flats on its banks too.
    level &= (z <= z[own]) | (z > z[own] + _BANK_STEPS * flow.vertical_step)
    level[own] = True
    water: np.ndarray = level | flow.waters.is_level[ids]
    return water


@kernel
def _shortest_chord(
    inland: np.ndarray, row: int, column: int, dy: float, dx: float, least_inland: float
) -> np.ndarray:
    """The flat indices of a chord of the cells whose distance ``inland`` from the bank is over 0.

    One that ends at two banks is best, then one that comes ``least_inland``, and then a short one.
    """
    rows, columns = inland.shape
    cells, best = np.empty(rows + columns + 2, np.int64), np.empty(0, np.int64)
    best_rank = (3, np.inf, np.inf)
    for bearing in range(_BEARINGS):
        angle = math.pi * bearing / _BEARINGS
        down, across = math.sin(angle) / dy, math.cos(angle) / dx
        cells[0], count, open_ends = row * columns + column, 1, 0
        length, farthest = 0.0, inland[row, column]
        for way in (1, -1):
            r, c = row, column
            while True:
                to_row, to_column = (
                    (abs(r - row) + 0.5) / down,
                    (abs(c - column) + 0.5) / abs(across),
                )
                if to_row < to_column:
                    r += way
                else:
                    c += way if across > 0 else -way
                is_open = not (0 <= r < rows and 0 <= c < columns)
                if is_open or inland[r, c] == 0:
                    length, open_ends = length + min(to_row, to_column), open_ends + is_open
                    break
                cells[count], count = r * columns + c, count + 1
                farthest = max(farthest, inland[r, c])
        rank = (open_ends, least_inland - farthest if farthest < least_inland else 0.0, length)
        if rank < best_rank:
            best_rank, best = rank, cells[:count].copy()
    return best
