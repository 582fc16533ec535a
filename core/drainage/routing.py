"""Flow directions over a flooded surface: down slopes, across flats and through lakes."""

from __future__ import annotations

import math

import numpy as np

from ..errors import require_choice
from ..grid import Grid
from ..runtime.jit import kernel
from ..runtime.parallel import blocks, spread
from ..runtime.progress import SILENT, Progress
from .lakes import Lakes
from .neighbours import COLUMN_STEP, NO_DIRECTION, OUTLET, ROW_STEP, opposite

DESCENTS = ("steepest", "lowest")

_FLAT = 64  # no direction yet
_JUST_REACHED = 16  # added to a code while a better one of equal distance may still turn up
_SEEDS_PER_TASK = 2048


def flow_directions(
    heights: np.ndarray,
    lakes: Lakes,
    grid: Grid,
    diagonals: bool,
    descent: str = "steepest",
    progress: Progress = SILENT,
) -> tuple[np.ndarray, np.ndarray]:
    """Each cell's direction code, and the flat index of the cell by which each lake is left.

    Cells beside the edge or nodata drain into it. On a flat, water takes the fewest steps to a
    cell that drains. A lake has one exit even where its rim is tied. Ties go to a side before a
    corner, and then to the lower ground under the water, so no compass direction is favoured.
    """
    return _route(lakes.filled, heights, lakes.ids, lakes.count, grid, diagonals, descent, progress)


def directions_to_pits(
    heights: np.ndarray, grid: Grid, diagonals: bool, descent: str, progress: Progress = SILENT
) -> tuple[np.ndarray, np.ndarray]:
    """The direction codes of ground that is not flooded, and which cells have no way down."""
    no_lakes = np.zeros(heights.shape, np.int32)
    direction, _ = _route(heights, heights, no_lakes, 0, grid, diagonals, descent, progress)
    return direction, direction == _FLAT


def _route(
    filled: np.ndarray,
    heights: np.ndarray,
    ids: np.ndarray,
    lake_count: int,
    grid: Grid,
    diagonals: bool,
    descent: str,
    progress: Progress,
) -> tuple[np.ndarray, np.ndarray]:
    require_choice("descent", descent, DESCENTS)
    rows = heights.shape[0]
    dx, dy = grid.widths(rows), grid.heights(rows)
    if descent == "lowest":
        inverse_runs = np.ones((rows, 3))
    else:
        inverse_runs = 1 / np.column_stack([dx, dy, np.hypot(dx, dy)])

    direction = np.empty(filled.shape, np.uint8)
    strips = blocks(*filled.shape)
    spread(
        lambda s: _descend(filled, heights, s.start, s.stop, diagonals, inverse_runs, direction),
        strips,
        progress.part(0, 0.3),
    )
    exits = np.full(lake_count + 1, -1, np.int64)
    _keep_one_exit(filled, ids, direction, exits)

    seeds = np.concatenate(
        spread(
            lambda s: _flat_outlets(filled, direction, s.start, s.stop, diagonals),
            strips,
            progress.part(0.3, 0.45),
        )
    )
    # Flats at different levels never meet, so they can be drained at the same time.
    levels = filled.ravel()[seeds]
    order = np.argsort(levels, kind="stable")
    seeds, levels = seeds[order], levels[order]
    cuts = np.unique(np.searchsorted(levels, levels[::_SEEDS_PER_TASK]))
    spread(
        lambda part: _drain_flats(filled, heights, ids, part, diagonals, direction, exits),
        np.split(seeds, cuts[1:]),
        progress.part(0.45, 1),
    )
    return direction, exits[1:]


def outlet_points(direction: np.ndarray, cells: np.ndarray) -> np.ndarray:
    """(column, row), in cell corners, halfway from each of ``cells`` to where it drains."""
    row, column = np.divmod(cells, direction.shape[1])
    code = direction[row, column]
    return np.column_stack([column + 0.5 + COLUMN_STEP[code] / 2, row + 0.5 + ROW_STEP[code] / 2])


@kernel
def _descend(
    filled: np.ndarray,
    heights: np.ndarray,
    top: int,
    bottom: int,
    diagonals: bool,
    inverse_runs: np.ndarray,
    direction: np.ndarray,
) -> None:
    rows, columns = filled.shape
    for row in range(top, bottom):
        out = direction[row]
        if 0 < row < rows - 1:
            across, along, corner = inverse_runs[row]
            _descend_row(filled, heights, row, across, along, corner if diagonals else 0.0, out)
        for column in range(columns):
            on_edge = row == 0 or row == rows - 1 or column == 0 or column == columns - 1
            if on_edge or out[column] == OUTLET:
                out[column] = NO_DIRECTION if np.isnan(filled[row, column]) else OUTLET


@kernel
def _descend_row(
    filled: np.ndarray,
    heights: np.ndarray,
    row: int,
    across: float,
    along: float,
    corner: float,
    out: np.ndarray,
) -> None:
    """Free of branches, so that it compiles to vector instructions."""
    above, here, below = filled[row - 1], filled[row], filled[row + 1]
    bed_above, bed, bed_below = heights[row - 1], heights[row], heights[row + 1]
    for left in range(here.size - 2):
        z = np.float64(here[left + 1])
        w, e = (z - here[left]) * across, (z - here[left + 2]) * across
        n, s = (z - above[left + 1]) * along, (z - below[left + 1]) * along
        nw, ne = (z - above[left]) * corner, (z - above[left + 2]) * corner
        sw, se = (z - below[left]) * corner, (z - below[left + 2]) * corner
        void = math.isnan(w + e + n + s) | ((corner > 0) & math.isnan(nw + ne + sw + se))
        side = _steeper((w, bed[left], 1), (n, bed_above[left + 1], 3))
        side = _steeper(_steeper(side, (e, bed[left + 2], 5)), (s, bed_below[left + 1], 7))
        cross = _steeper((nw, bed_above[left], 2), (ne, bed_above[left + 2], 4))
        cross = _steeper(_steeper(cross, (se, bed_below[left + 2], 6)), (sw, bed_below[left], 8))
        code = side[2] if side[0] > 0 else _FLAT
        code = cross[2] if (cross[0] > side[0]) & (cross[0] > 0) else code
        out[left + 1] = OUTLET if void else code


@kernel
def _steeper(
    one: tuple[float, float, int], other: tuple[float, float, int]
) -> tuple[float, float, int]:
    """Of two (slope, bed height, code), the steeper, or else the one with the lower bed."""
    better = (other[0] > one[0]) | ((other[0] == one[0]) & (other[1] < one[1]))
    return (
        other[0] if better else one[0],
        other[1] if better else one[1],
        other[2] if better else one[2],
    )


@kernel
def _keep_one_exit(
    filled: np.ndarray, ids: np.ndarray, direction: np.ndarray, exits: np.ndarray
) -> None:
    """Where cells of a lake drain by themselves, keep the one that falls farthest."""
    rows, columns = filled.shape
    lowest = np.full(exits.size, np.inf)
    for row in range(rows):
        for column in range(columns):
            lake, code = ids[row, column], direction[row, column]
            if (lake == 0) | (code == _FLAT):
                continue
            beyond = -np.inf
            if code != OUTLET:
                beyond = filled[row + ROW_STEP[code], column + COLUMN_STEP[code]]
            if beyond >= lowest[lake]:
                direction[row, column] = _FLAT
                continue
            if exits[lake] >= 0:
                direction[exits[lake] // columns, exits[lake] % columns] = _FLAT
            lowest[lake], exits[lake] = beyond, row * columns + column


@kernel
def _flat_outlets(
    filled: np.ndarray, direction: np.ndarray, top: int, bottom: int, diagonals: bool
) -> np.ndarray:
    """The cells that drain, and have a neighbour at their own level that does not yet."""
    rows, columns = filled.shape
    found = np.empty((bottom - top) * columns + 1, np.int32)
    beside_flat = np.empty(columns, np.bool_)
    count = 0
    for row in range(top, bottom):
        beside_flat[:] = False
        for code in range(1, 9, 1 if diagonals else 2):
            other, step = row + ROW_STEP[code], COLUMN_STEP[code]
            if 0 <= other < rows:
                ours, theirs = max(-step, 0), max(step, 0)
                marks, level = beside_flat[ours:], filled[row, ours:]
                their_level, their_code = filled[other, theirs:], direction[other, theirs:]
                for i in range(columns - abs(step)):
                    marks[i] |= (their_level[i] == level[i]) & (their_code[i] == _FLAT)
        for column in range(columns):
            found[count] = row * columns + column
            count += beside_flat[column] & (direction[row, column] != _FLAT)
    return found[:count].copy()


@kernel
def _drain_flats(
    filled: np.ndarray,
    heights: np.ndarray,
    ids: np.ndarray,
    seeds: np.ndarray,
    diagonals: bool,
    direction: np.ndarray,
    exits: np.ndarray,
) -> None:
    """Spread from the seeds one step at a time. Each lake is entered at one cell only."""
    rows, columns = filled.shape
    level, bed, lake_of, codes = filled.ravel(), heights.ravel(), ids.ravel(), direction.ravel()
    offset = ROW_STEP * columns + COLUMN_STEP
    front = seeds.copy()
    while front.size:
        reached = np.empty(8 * front.size, np.int32)
        count = 0
        for cell in front:
            row = cell // columns
            column = cell - row * columns
            inner = 0 < row < rows - 1 and 0 < column < columns - 1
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
                rival = exits[lake] if entering else (other if state != _FLAT else -1)
                if rival >= 0:
                    held = codes[rival] - _JUST_REACHED
                    if held < 0:
                        continue
                    ours = (1 - back % 2, bed[cell], bed[other])
                    if ours >= (1 - held % 2, bed[rival + offset[held]], bed[rival]):
                        continue
                    codes[rival] = _FLAT
                if rival != other:
                    reached[count] = other
                    count += 1
                if entering:
                    exits[lake] = other
                codes[other] = back + _JUST_REACHED
        kept = 0
        for cell in reached[:count]:
            if _JUST_REACHED < codes[cell] < _FLAT:  # not an entry that a better one replaced
                codes[cell] -= _JUST_REACHED
                reached[kept] = cell
                kept += 1
        front = reached[:kept]
