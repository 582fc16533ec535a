"""How the ground leaves a level patch: water meets it, but a marker stands off from it."""

from __future__ import annotations

import numpy as np

from ..runtime.jit import kernel
from ..runtime.tiles import Tile
from ..runtime.tilewise import Cells, map_tasks, tiles_of

# What is counted over the sides of a patch's cells that face other ground.
SIDES, HIGHER, CLIFFS, WALLS, SHEER, SMEARED, STEPS, CHANGES, TERRACES = range(9)
TALLIES = 9

LEAST_WALL = 50.0  # metres in one cell

REACH = 10


@kernel
def tally_side(
    heights: np.ndarray,
    row: int,
    column: int,
    down: int,
    across: int,
    step: float,
    wall: float,
    tallies: np.ndarray,
) -> None:
    """Walk away from the cell, and add what the way shows to ``tallies``.

    A cliff is well above the ground's own steps beyond it. A wall is ten times those, and at
    least ``wall`` for each cell of its width, which resampling may have made several.
    """
    rows, columns = heights.shape
    level = np.float64(heights[row, column])
    way = np.full(REACH + 1, level)
    count = 0
    while count < REACH:
        r, c = row + (count + 1) * down, column + (count + 1) * across
        if not (0 <= r < rows and 0 <= c < columns) or not abs(heights[r, c] - level) > 0:
            break
        count += 1
        way[count] = heights[r, c]
    if count == 0:
        return
    way[count:] = way[count]
    tallies[SIDES] += 1
    tallies[HIGHER] += way[1] > level
    tallies[STEPS] += count - 1
    for k in range(1, count):
        tallies[CHANGES] += way[k + 1] != way[k]
    tallies[TERRACES] += count >= 3 and way[1] == way[2] == way[3] and 0 < level - way[1] <= step

    cliff = is_wall = sheer = False
    for width in (1, 3, 8):
        rise = abs(way[width] - level) / width
        one, two = abs(way[width + 1] - way[width]), abs(way[width + 2] - way[width + 1])
        cliff |= rise > 3 * max(step, one, two)
        is_wall |= rise >= wall and rise > 10 * max(step, min(one, two))
        sheer |= rise >= wall and rise > 40 * step and rise > 20 * max(one, two)
    tallies[CLIFFS] += cliff or is_wall
    tallies[WALLS] += is_wall
    tallies[SHEER] += sheer
    after = 0.0
    for k in range(1, 8):
        after = max(after, abs(way[k + 1] - way[k]))
    beyond = abs(way[REACH] - way[REACH - 1])
    tallies[SMEARED] += after > max(5 * step, 0.1 * abs(way[count] - level), 5 * beyond)


def tally_cells(heights: Cells, cells: np.ndarray, step: float, wall: float) -> np.ndarray:
    """The tallies of all sides of ``cells``, which are sorted flat indices."""
    row, columns = cells // heights.shape[1], heights.shape[1]

    def tally(job: tuple[Tile, np.ndarray]) -> np.ndarray:
        window, own = job[0].window, job[1]
        return _tally_cells(heights[window], own - window.start * columns, step, wall)

    tiles = tiles_of(heights, REACH)
    parts = np.split(cells, np.searchsorted(row, [tile.rows.start for tile in tiles[1:]]))
    jobs = [job for job in zip(tiles, parts) if job[1].size]
    return sum(map_tasks(heights, tally, jobs), np.zeros(TALLIES, np.int64))


@kernel
def _tally_cells(heights: np.ndarray, cells: np.ndarray, step: float, wall: float) -> np.ndarray:
    tallies = np.zeros(TALLIES, np.int64)
    for cell in cells:
        row, column = divmod(cell, heights.shape[1])
        for down, across in ((0, 1), (1, 0), (0, -1), (-1, 0)):
            tally_side(heights, row, column, down, across, step, wall, tallies)
    return tallies
