"""From skeleton cells to rooted trees of flow directions."""

from __future__ import annotations

import numpy as np

from ..drainage.neighbours import COLUMN_STEP, NO_DIRECTION, OUTLET, ROW_STEP, opposite
from ..grid import Grid, in_cell_widths
from ..runtime.jit import kernel

# D8 codes. Sides come first, so that of two paths with as many steps the straighter is taken.
_SIDES_THEN_CORNERS = np.array([1, 3, 5, 7, 2, 4, 6, 8])


def grow_trees(
    channels: np.ndarray, roots: np.ndarray, grid: Grid, min_length: float
) -> tuple[np.ndarray, np.ndarray]:
    """Give the cells of the mask ``channels`` D8 flow directions towards ``roots``, and prune spurs.

    Every cell takes the fewest steps to its root, which opens each loop at its far side. At each
    junction the longest branch stays, and the others stay if they reach ``min_length``. Returns
    the directions, and the remaining cells' flat indices, each after the cell that it drains to.
    """
    rows, columns = channels.shape
    steps = ROW_STEP * columns + COLUMN_STEP
    direction = np.full(channels.shape, NO_DIRECTION, np.uint8)
    flat = direction.ravel()
    cells, below = _breadth_first(channels.ravel(), roots, steps, flat)
    row, code = cells // columns, flat[cells]
    relative = in_cell_widths(grid)
    dx, dy = relative.widths(rows)[row], relative.heights(rows)[row]
    run = np.hypot(dx * COLUMN_STEP[code], dy * ROW_STEP[code])
    kept = _without_spurs(below, run, min_length / float(np.max(grid.dx)) * (1 - 1e-9))
    flat[cells[~kept]] = NO_DIRECTION
    return direction, cells[kept]


def accumulate_areas(direction: np.ndarray, cells: np.ndarray, own_area: np.ndarray) -> np.ndarray:
    """The drainage area of each channel cell: its ``own_area``, and that of all cells upstream.

    ``cells`` is in the order that ``grow_trees`` gives. ``own_area`` and the result are in the
    order of ``np.sort(cells)``.
    """
    steps = ROW_STEP * direction.shape[1] + COLUMN_STEP
    ordered = np.sort(cells)
    at = np.searchsorted(ordered, cells)
    below = np.searchsorted(ordered, cells + steps[direction.ravel()[cells]])
    return _pass_down(at, below, own_area.copy())


@kernel
def _breadth_first(
    channels: np.ndarray, roots: np.ndarray, steps: np.ndarray, direction: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Search upstream from ``roots``, and fill in ``direction``.

    Returns the cells in the order found, and for each the position in that list of the cell that
    it drains to, or -1 for a root.
    """
    total = 0
    for cell in range(channels.size):
        total += channels[cell]
    cells, below = np.empty(total, np.int64), np.full(total, -1)
    count = done = 0
    for root in roots:
        cells[count], direction[root] = root, OUTLET
        count += 1
    while done < count:
        for code in _SIDES_THEN_CORNERS:
            cell = cells[done] + steps[code]
            if channels[cell] and direction[cell] == NO_DIRECTION:
                cells[count], below[count], direction[cell] = cell, done, opposite(code)
                count += 1
        done += 1
    return cells[:count], below[:count]


@kernel
def _without_spurs(below: np.ndarray, run: np.ndarray, min_length: float) -> np.ndarray:
    """Which cells are kept by the pruning. ``run`` is the length of each cell's step downstream.

    ``reach`` is the longest path upstream of a cell, and ``main`` the inflow that it goes through.
    """
    reach, main = np.zeros(below.size), np.full(below.size, -1)
    for cell in range(below.size - 1, -1, -1):
        if below[cell] >= 0 and reach[cell] + run[cell] >= reach[below[cell]]:
            reach[below[cell]], main[below[cell]] = reach[cell] + run[cell], cell
    kept = np.ones(below.size, np.bool_)
    for cell in range(below.size):
        if below[cell] >= 0:
            long_enough = reach[cell] + run[cell] >= min_length
            kept[cell] = kept[below[cell]] and (long_enough or main[below[cell]] == cell)
    return kept


@kernel
def _pass_down(at: np.ndarray, below: np.ndarray, area: np.ndarray) -> np.ndarray:
    """Add the area at each index of ``at`` to that at ``below``, from the sources downstream."""
    for index in range(at.size - 1, -1, -1):
        if below[index] != at[index]:
            area[below[index]] += area[at[index]]
    return area
