"""Measures how the ground leaves a set of cells: water meets its shore, but nodata stands off."""

from __future__ import annotations

import numpy as np

from ..runtime.jit import kernel
from ..runtime.tiles import Tile
from ..runtime.tilewise import Cells, map_tasks, tiles_of

# The columns of a tally. `rules.Evidence` says what each means.
CELLS, CORNERS, CONTACT, SIDES, HIGHER, CLIFFS, WALLS, ABYSSES, STEPS, CHANGES, TERRACES, RAMPS = (
    range(12)
)
TALLIES = 12

REACH = 10  # cells that are walked away from each side
_WIDTHS = (1, 3, 8)  # resampling may have spread a wall over this many cells
_CLIFF, _WALL = 3, 10  # a cliff and a wall are this many times as steep as the ground beyond
_ABYSS = 80  # a wall of this many usual steps


@kernel
def tally_cell(
    heights: np.ndarray, row: int, column: int, step: float, tallies: np.ndarray
) -> None:
    """Add a cell and its four sides to ``tallies``. ``step`` is the DEM's usual one."""
    rows, columns = heights.shape
    tallies[CELLS] += 1
    tallies[CORNERS] += (row == 0 or row == rows - 1) and (column == 0 or column == columns - 1)
    for down, across in ((0, 1), (1, 0), (0, -1), (-1, 0)):
        r, c = row + down, column + across
        if not (0 <= r < rows and 0 <= c < columns) or np.isnan(heights[r, c]):
            tallies[CONTACT] += 1
        elif heights[r, c] != heights[row, column]:
            _tally_side(heights, row, column, down, across, step, tallies)


@kernel
def _tally_side(
    heights: np.ndarray,
    row: int,
    column: int,
    down: int,
    across: int,
    step: float,
    tallies: np.ndarray,
) -> None:
    """Walk away from the cell until nodata or its own value, and add what that profile shows."""
    rows, columns = heights.shape
    level = np.float64(heights[row, column])
    profile = np.empty(REACH + 1)
    profile[0], count = level, 0
    while count < REACH:
        r, c = row + (count + 1) * down, column + (count + 1) * across
        if not (0 <= r < rows and 0 <= c < columns) or not abs(heights[r, c] - level) > 0:
            break
        count += 1
        profile[count] = heights[r, c]
    for k in range(count, REACH):
        profile[k + 1] = profile[k]
    tallies[SIDES] += 1
    tallies[HIGHER] += profile[1] > level
    tallies[STEPS] += count - 1
    for k in range(1, count):
        tallies[CHANGES] += profile[k + 1] != profile[k]
    is_level = count >= 3 and profile[1] == profile[2] == profile[3]
    tallies[TERRACES] += is_level and 0 < level - profile[1] <= step
    # A ramp climbs a good part of the way to the ground within five cells, and then levels off.
    climb, after = profile[5] - profile[1], abs(profile[9] - profile[5])
    if count >= 9 and abs(climb) > 5 * max(after, 2 * step):
        tallies[RAMPS] += climb / (profile[5] - level) > 0.15

    is_cliff = is_wall = False
    for width in _WIDTHS:
        rise = abs(profile[width] - level) / width
        first = abs(profile[width + 1] - profile[width])
        second = abs(profile[width + 2] - profile[width + 1])
        is_cliff |= rise > _CLIFF * max(step, first, second)
        is_wall |= rise > _WALL * max(step, min(first, second))
    tallies[CLIFFS] += is_cliff or is_wall
    tallies[WALLS] += is_wall
    tallies[ABYSSES] += is_wall and abs(profile[3] - level) > _ABYSS * step


def tally_cells(heights: Cells, cells: np.ndarray, step: float) -> np.ndarray:
    """One tally for all of ``cells``, which are sorted flat indices."""
    row, columns = cells // heights.shape[1], heights.shape[1]

    def tally(job: tuple[Tile, np.ndarray]) -> np.ndarray:
        window, own = job[0].window, job[1]
        return _tally_cells(heights[window], own - window.start * columns, step)

    tiles = tiles_of(heights, REACH)
    parts = np.split(cells, np.searchsorted(row, [tile.rows.start for tile in tiles[1:]]))
    jobs = [job for job in zip(tiles, parts) if job[1].size]
    return sum(map_tasks(heights, tally, jobs), np.zeros(TALLIES, np.int64))


@kernel
def _tally_cells(heights: np.ndarray, cells: np.ndarray, step: float) -> np.ndarray:
    tallies = np.zeros(TALLIES, np.int64)
    for cell in cells:
        row, column = divmod(cell, heights.shape[1])
        tally_cell(heights, row, column, step, tallies)
    return tallies
