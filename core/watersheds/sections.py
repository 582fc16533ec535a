"""The cross-section of a level river, or of a flooded gorge, at a gauge.

Across level water, D8 flow runs in parallel threads, so no one cell carries the whole river.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..drainage.neighbours import COLUMN_STEP, NO_DIRECTION, OUTLET, ROW_STEP
from ..runtime.jit import kernel
from .flow import Flow

_BEARINGS = 36
_FIRST_REACH, _MOST_REACH = 16, 1024  # cells to each side of the gauge that are looked at
# A section must pass the middle of the river, or the shortest would just cut across a bay. This is
# the least distance from the bank that it must reach, over that of the middle.
_MID_RIVER = 0.75
_AS_SHORT = 2 * math.sqrt(2)  # cells; each bank is known only to within the diagonal of one
# Level ground that the screening did not take for water is a river if it has so many cells, and if
# its banks rise by so many of the steps to which elevations were rounded. Rounding makes flats too.
_LEAST_CELLS, _BANK_STEPS = 20, 10
# Two streams are one river once they have run side by side for twice its width, which is this many
# of its half-widths. A stream is at its mouth until it could have reached the middle.
_SIDE_BY_SIDE, _MOUTH = 4, 1


@dataclass(frozen=True, eq=False)
class Sections:
    """The cross-sections through one cell, and the water round it.

    - ``lines``: the flat indices of each, between whose cells no D8 step can pass.
    - ``water``: whether each cell of ``window`` is in the river or the gorge.
    - ``half_width``: the distance in cells from the middle to the bank.
    """

    flow: Flow
    lines: list[np.ndarray]
    window: tuple[slice, slice]
    water: np.ndarray
    half_width: float

    def is_at_mouth(self, thread: int) -> bool:
        """Whether the stream through that flat index has only just come into the water."""
        return self._upstream(thread, _MOUTH) is None

    def is_one_river(self, thread: int, other: int) -> bool:
        """Whether two streams came side by side through the water, and not by different valleys."""
        start, end = (self._upstream(cell, _SIDE_BY_SIDE) for cell in (thread, other))
        if start is None or end is None:
            return False
        # With an odd number of steps, no sample is midway between cells, so none has a bias.
        between = np.linspace(start, end, 2 * np.abs(np.subtract(start, end)).max() + 2)
        return bool(self.water[tuple(np.rint(between).astype(np.int64).T)].all())

    def _upstream(self, thread: int, half_widths: int) -> tuple[int, int] | None:
        """Where in the window a stream was that far upstream, or None if it was on dry land."""
        flow, (down, across) = self.flow, self.window
        row, column = divmod(int(thread), flow.direction.shape[1])
        row, column = _follow_up(
            np.ascontiguousarray(flow.direction[self.window]),
            flow.accumulation[self.window] * np.where(self.water, 1, -1).astype(np.int64),
            row - down.start,
            column - across.start,
            math.ceil(round(half_widths * self.half_width, 6)),
        )
        return (row, column) if self.water[row, column] else None


def last_cells(flow: Flow, cells: np.ndarray) -> np.ndarray:
    """Which of a section's ``cells`` drain through no other, so that each drop is counted once.

    A thread may cross a section twice. It winds only within the river, so it is not followed far.
    """
    row, column = np.divmod(cells, flow.direction.shape[1])
    margin = _FIRST_REACH + int(max(np.ptp(row), np.ptp(column)))
    top, left = max(int(row.min()) - margin, 0), max(int(column.min()) - margin, 0)
    codes = flow.direction[top : int(row.max()) + margin + 1, left : int(column.max()) + margin + 1]
    is_last: np.ndarray = _meets_no_other(np.ascontiguousarray(codes), row - top, column - left)
    return is_last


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


def cross_sections(flow: Flow, cell: tuple[int, int], size: np.ndarray) -> Sections:
    """The shortest lines through ``cell`` from bank to bank, the one most across the flow first.

    ``size`` is the length and the width of a cell.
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
    chords, (open_ends, length, farthest) = _chords(inland, own[0], own[1], size[0], size[1])
    good = open_ends == open_ends.min()
    good &= farthest >= min(_MID_RIVER * middle, farthest[good].max())
    good &= length <= length[good].min() + _AS_SHORT
    codes = flow.direction[window][water & (apart <= 2 * middle)]
    down, across = ROW_STEP[codes].sum() * size[0], COLUMN_STEP[codes].sum() * size[1]
    angles = math.pi * np.flatnonzero(good) / _BEARINGS
    along_flow = np.abs(down * np.sin(angles) + across * np.cos(angles)).round(6)
    row, column = np.divmod(chords[good][np.argsort(along_flow, kind="stable")], water.shape[1])
    cells = (row + window[0].start) * flow.direction.shape[1] + column + window[1].start
    return Sections(flow, list(map(np.unique, cells)), window, water, min(middle, reach))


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
def _meets_no_other(direction: np.ndarray, row: np.ndarray, column: np.ndarray) -> np.ndarray:
    rows, columns = direction.shape
    is_given, is_last = np.zeros(direction.shape, np.bool_), np.ones(row.size, np.bool_)
    for index in range(row.size):
        is_given[row[index], column[index]] = True
    for index in range(row.size):
        r, c = row[index], column[index]
        while is_last[index] and direction[r, c] != OUTLET and direction[r, c] != NO_DIRECTION:
            r, c = r + ROW_STEP[direction[r, c]], c + COLUMN_STEP[direction[r, c]]
            if not (0 <= r < rows and 0 <= c < columns):
                break
            is_last[index] = not is_given[r, c]
    return is_last


@kernel
def _follow_up(
    direction: np.ndarray, drained: np.ndarray, row: int, column: int, steps: int
) -> tuple[int, int]:
    """Go up the largest branch, but stop on dry land, where ``drained`` is negated, or at the edge."""
    rows, columns = direction.shape
    for _ in range(steps):
        if drained[row, column] < 0 or not (0 < row < rows - 1 and 0 < column < columns - 1):
            break
        most, way = 0, OUTLET
        for code in range(1, ROW_STEP.size):
            r, c = row - ROW_STEP[code], column - COLUMN_STEP[code]
            if direction[r, c] == code and abs(drained[r, c]) > most:
                most, way = abs(drained[r, c]), code
        row, column = row - ROW_STEP[way], column - COLUMN_STEP[way]
    return row, column


@kernel
def _chords(
    inland: np.ndarray, row: int, column: int, dy: float, dx: float
) -> tuple[np.ndarray, np.ndarray]:
    """For each bearing, the chord of the cells whose distance ``inland`` from the bank is over 0.

    Returns its flat indices, filled up with the first; and its ends that meet no bank, its length,
    and the farthest that it comes inland.
    """
    rows, columns = inland.shape
    cells, facts = (
        np.full((_BEARINGS, rows + columns), row * columns + column),
        np.zeros((3, _BEARINGS)),
    )
    for bearing in range(_BEARINGS):
        angle, count = math.pi * bearing / _BEARINGS, 1
        down, across = math.sin(angle) / dy, math.cos(angle) / dx
        facts[2, bearing] = inland[row, column]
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
                    facts[0, bearing] += is_open
                    facts[1, bearing] += min(to_row, to_column)
                    break
                cells[bearing, count], count = r * columns + c, count + 1
                facts[2, bearing] = max(facts[2, bearing], inland[r, c])
    return cells, facts
