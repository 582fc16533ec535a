"""The cells, area and volume of each node of the depression hierarchy.

A *hollow* here is a closed depression. Saved results refer to this module and its class by name.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..grid import Grid
from ..runtime.jit import kernel
from ..runtime.parallel import row_strips, spread
from ..runtime.progress import Progress
from .tree import OUTSIDE, Tree, grow_tree


@dataclass(frozen=True, eq=False)
class Hollows:
    """Every closed depression of a DEM: the nodes of ``tree``, with their cells and sizes.

    ``heights`` is the DEM, and levels and volumes are in its own unit of elevation. ``basins`` is
    the pit to which each cell drains. ``catchment`` is the area that drains to each pit, after the
    area that drains to the outside.

    The other arrays are by node, except ``ground``. ``cells``, ``area`` and ``volume`` are those of
    a node when it is full, and include its descendants. ``own`` counts the cells that go under
    water between its base and its spill level, ``room`` is the volume between those two levels, and
    ``covered`` is the area already under water at its base.

    ``ground`` lists the flat indices of all submerged cells. A node's are ``ground[end - cells :
    end]``, of which the last ``own`` are its own.
    """

    heights: np.ndarray
    grid: Grid
    diagonals: bool
    basins: np.ndarray
    tree: Tree
    catchment: np.ndarray
    ground: np.ndarray
    end: np.ndarray
    own: np.ndarray
    cells: np.ndarray
    covered: np.ndarray
    area: np.ndarray
    room: np.ndarray
    volume: np.ndarray

    @property
    def cell_areas(self) -> np.ndarray:
        return self.grid.areas(len(self.heights))

    def cells_under(self, node: int) -> np.ndarray:
        return self.ground[self.end[node] - self.cells[node] : self.end[node]]


def measure_depressions(
    heights: np.ndarray, grid: Grid, diagonals: bool, descent: str, progress: Progress
) -> Hollows:
    """Build the depression hierarchy, and measure each of its nodes."""
    tree, basins, pits = grow_tree(heights, grid, diagonals, descent, progress.part(0, 0.55))
    nodes, areas = tree.parent.size, grid.areas(len(heights))
    owner = _owners(heights, basins, tree, progress.part(0.55, 0.75))
    own, cells, end = (np.zeros(nodes, np.int32) for _ in range(3))
    covered, area, room, volume = (np.zeros(nodes) for _ in range(4))
    _sum_cells(heights, owner, areas, tree.spill, own, area, room)
    _sum_nodes(tree.parent, tree.base, tree.spill, own, cells, covered, area, room, volume)
    ground = _lay_out(owner.ravel(), tree.parent, own, cells, end)
    catchment = np.zeros(pits + 1)
    _gather(heights, basins, areas, np.ones((1, heights.shape[1]), np.float32), catchment)
    progress.update(1)
    sizes = ground, end, own, cells, covered, area, room, volume
    return Hollows(heights, grid, diagonals, basins, tree, catchment, *sizes)


def _owners(heights: np.ndarray, basins: np.ndarray, tree: Tree, progress: Progress) -> np.ndarray:
    climb = tree.parent, tree.spill, *_jump_pointers(tree.parent, tree.spill)
    owner = np.empty(heights.shape, np.int32)
    spread(
        lambda s: _find_owners(heights[s].ravel(), basins[s].ravel(), *climb, owner[s].ravel()),
        row_strips(*heights.shape),
        progress,
    )
    return owner


def gather(hollows: Hollows, depths: np.ndarray) -> np.ndarray:
    """The volume that a grid of runoff ``depths`` sends to the outside, and then to each pit."""
    totals = np.zeros(hollows.catchment.size)
    _gather(hollows.heights, hollows.basins, hollows.cell_areas, depths, totals)
    return totals


@kernel
def _gather(
    heights: np.ndarray,
    basins: np.ndarray,
    areas: np.ndarray,
    depths: np.ndarray,
    totals: np.ndarray,
) -> None:
    """Add each cell's runoff to its pit's total. If ``depths`` has one row, it serves for all."""
    rows, columns = heights.shape
    for row in range(rows):
        depth = depths[min(row, len(depths) - 1)]
        for column in range(columns):
            if not np.isnan(heights[row, column]):
                totals[basins[row, column]] += depth[column] * areas[row]


@kernel
def _jump_pointers(parent: np.ndarray, spill: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Myers's jump pointers, which let a climb up the tree take logarithmic time.

    Also returns the spill level of each node's outermost ancestor.
    """
    jump, steps, root_spill = np.zeros_like(parent), np.zeros_like(parent), spill.copy()
    for node in range(parent.size - 1, 0, -1):
        above = parent[node]
        if above == OUTSIDE:
            jump[node] = node
            continue
        far = jump[above]
        alike = steps[above] - steps[far] == steps[far] - steps[jump[far]]
        jump[node] = jump[far] if alike else above
        steps[node], root_spill[node] = steps[above] + 1, root_spill[above]
    return jump, root_spill


@kernel
def _find_owners(
    heights: np.ndarray,
    basins: np.ndarray,
    parent: np.ndarray,
    spill: np.ndarray,
    jump: np.ndarray,
    root_spill: np.ndarray,
    owner: np.ndarray,
) -> None:
    """Find each cell's owner: the lowest node that submerges it when full, or else the outside."""
    for cell in range(heights.size):
        node, height = basins[cell], heights[cell]
        if not height < root_spill[node]:
            owner[cell] = OUTSIDE
            continue
        while spill[node] <= height:
            node = jump[node] if spill[jump[node]] <= height else parent[node]
        owner[cell] = node


@kernel
def _sum_cells(
    heights: np.ndarray,
    owner: np.ndarray,
    areas: np.ndarray,
    spill: np.ndarray,
    own: np.ndarray,
    area: np.ndarray,
    room: np.ndarray,
) -> None:
    """Add each submerged cell to the count, area and volume of its owner."""
    rows, columns = heights.shape
    for row in range(rows):
        for column in range(columns):
            node = owner[row, column]
            if node != OUTSIDE:
                own[node] += 1
                area[node] += areas[row]
                room[node] += (np.float64(spill[node]) - heights[row, column]) * areas[row]


@kernel
def _sum_nodes(
    parent: np.ndarray,
    base: np.ndarray,
    spill: np.ndarray,
    own: np.ndarray,
    cells: np.ndarray,
    covered: np.ndarray,
    area: np.ndarray,
    room: np.ndarray,
    volume: np.ndarray,
) -> None:
    """Add each node's totals to its parent's. Children come first, so one sweep is enough."""
    for node in range(1, parent.size):
        room[node] += (np.float64(spill[node]) - base[node]) * covered[node]
        cells[node] += own[node]
        area[node] += covered[node]
        volume[node] += room[node]
        above = parent[node]
        if above != OUTSIDE:
            cells[above] += cells[node]
            covered[above] += area[node]
            volume[above] += volume[node]


@kernel
def _lay_out(
    owner: np.ndarray, parent: np.ndarray, own: np.ndarray, cells: np.ndarray, end: np.ndarray
) -> np.ndarray:
    """The submerged cells, in an order that keeps those of every subtree together."""
    free = np.zeros_like(end)
    free[OUTSIDE] = total = own.sum()
    for node in range(parent.size - 1, 0, -1):
        end[node] = free[parent[node]]
        free[parent[node]] -= cells[node]
        free[node] = end[node] - own[node]
    ground, free = np.empty(total, np.int32), end - own
    for cell in range(owner.size):
        node = owner[cell]
        if node != OUTSIDE:
            ground[free[node]] = cell
            free[node] += 1
    return ground
