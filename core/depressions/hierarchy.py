"""The depressions of a DEM, each within the one that it merges into."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from ..drainage.passes import locate_passes
from ..errors import require_magnitude, require_positive
from ..grid import UNIT_GRID, Grid, as_heights, require_values, unit_free_ratio
from ..runtime.jit import kernel
from ..runtime.progress import SILENT, Progress
from .hollows import Hollows, measure_hollows
from .pouring import brim_over
from .rims import nearest_on_rims
from .tree import OUTSIDE, end_of


@dataclass(frozen=True, eq=False)
class Listing:
    """Ties the depressions that are listed to the tree of all of them.

    ``number`` is the depression that each node is a stage of, or 0. ``last`` is the node by whose
    pass each depression overflows.
    """

    hollows: Hollows
    z_factor: float
    min_depth: float
    min_volume: float
    nodes: np.ndarray
    last: np.ndarray
    number: np.ndarray


@dataclass(frozen=True, eq=False)
class Depressions:
    """Numbered from 1 by falling volume; depression ``i`` is entry ``i - 1``.

    ``parent`` is the one that it merges into, or 0. ``spills_to`` is the innermost one that its
    overflow reaches, or 0 for the edge or nodata. ``depth`` is ``spill - floor``, its persistence.
    ``area``, ``cells`` and ``volume`` are those at its spill, and with ``catchment`` they include
    the depressions within it. ``floor_cell`` is a flat index. Heights and volumes are multiplied
    by the z factor. ``capacity`` is what the whole DEM can hold, pruned depressions too.
    """

    parent: np.ndarray
    spills_to: np.ndarray
    floor: np.ndarray
    spill: np.ndarray
    depth: np.ndarray
    area: np.ndarray
    cells: np.ndarray
    volume: np.ndarray
    catchment: np.ndarray
    floor_cell: np.ndarray
    capacity: float
    total_area: float
    _listing: Listing = field(repr=False)

    @property
    def count(self) -> int:
        return self.parent.size

    def cells_of(self, number: int) -> np.ndarray:
        """The flat indices of the cells that are under water when that depression is full."""
        if not 1 <= number <= self.count:
            raise IndexError(number)
        return self._listing.hollows.cells_under(self._listing.nodes[number - 1]).copy()

    def spill_cells(self) -> np.ndarray:
        """The flat index of the cell of its rim over which each depression overflows."""
        hollows, last = self._listing.hollows, self._listing.last
        near, beyond = (
            side[last].astype(np.int64) for side in (hollows.tree.near, hollows.tree.beyond)
        )
        pairs, levels = (
            np.minimum(near, beyond) << 32 | np.maximum(near, beyond),
            hollows.tree.spill[last],
        )
        cells = locate_passes(hollows.heights, hollows.basins, hollows.diagonals, pairs, levels)
        return nearest_on_rims(hollows, cells, self._listing.nodes, last)

    def persistence(self) -> np.ndarray:
        """For each pit, the depth at which it joins a deeper one or drains; in descending order."""
        joins_deeper = self.floor_cell != self.floor_cell[self.parent - 1]
        return -np.sort(-self.depth[joins_deeper | (self.parent == 0)])


def nest_depressions(
    dem: ArrayLike,
    *,
    grid: Grid = UNIT_GRID,
    diagonals: bool = True,
    descent: str = "steepest",
    min_depth: float = 0.0,
    min_volume: float = 0.0,
    z_factor: float = 1.0,
    progress: Progress = SILENT,
) -> Depressions:
    """List the depressions of at least ``min_depth`` and ``min_volume``, and how they merge.

    One that merges only with pruned ones goes on as the same depression. Water runs to the
    "steepest" or the "lowest" neighbour. The result refers to ``dem``, so do not change that.

    >>> found = nest_depressions([[9] * 5, [9, 1, 3, 2, 5], [9] * 5])
    >>> found.parent.tolist(), found.depth.tolist(), found.volume.tolist()
    ([0, 1, 1], [4.0, 2.0, 1.0], [9.0, 2.0, 1.0])
    """
    require_positive("min_depth", min_depth, or_zero=True)
    require_positive("min_volume", min_volume, or_zero=True)
    require_magnitude("z_factor", z_factor)
    heights = as_heights(dem)
    require_values(heights)
    hollows = measure_hollows(heights, grid, bool(diagonals), descent, progress.part(0, 0.8))
    tree = hollows.tree
    floor = heights.ravel()[tree.floor_cell].astype(np.float64)
    depth = (tree.spill - floor) * z_factor
    distinct = tree.spill > tree.base
    large = distinct & are_large(depth, hollows.volume * z_factor, min_depth, min_volume)
    holds, stage_of, last = _prune(tree.parent, tree.sibling, large)
    nodes = np.flatnonzero(large & (stage_of == np.arange(large.size, dtype=np.int32)))
    # Rounded elevations give equal volumes, whose order must not follow the unit of length.
    size = unit_free_ratio(hollows.volume[nodes], hollows.volume[nodes].max(initial=0) or 1)
    nodes = nodes[np.argsort(-size, kind="stable")].astype(np.int32)
    number = np.zeros(large.size, np.int32)
    number[nodes] = np.arange(1, nodes.size + 1)
    number, last = number[stage_of], last[nodes]
    parent, spills_to, catchment = _relate(
        tree.parent, tree.sibling, tree.beyond, holds, number, nodes, last, hollows.catchment
    )
    progress.update(1)
    return Depressions(
        parent=parent,
        spills_to=spills_to,
        floor=floor[nodes] * z_factor,
        spill=tree.spill[nodes].astype(np.float64) * z_factor,
        depth=depth[nodes],
        area=hollows.area[nodes],
        cells=hollows.cells[nodes],
        volume=hollows.volume[nodes] * z_factor,
        catchment=catchment,
        floor_cell=tree.floor_cell[nodes],
        capacity=float(hollows.room[1:].sum()) * z_factor,
        total_area=float(hollows.catchment.sum()),
        _listing=Listing(hollows, z_factor, min_depth, min_volume, nodes, last, number),
    )


def are_large(
    depth: np.ndarray, volume: np.ndarray, min_depth: float, min_volume: float
) -> np.ndarray:
    """A limit equal to a depression's own size keeps it, whatever the rounding in the sums."""
    return (depth >= min_depth * (1 - 1e-9)) & (volume >= min_volume * (1 - 1e-9))


@kernel
def _prune(
    parent: np.ndarray, sibling: np.ndarray, large: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Which nodes hold a large one; and for those, the highest large node and the highest of any
    kind that they grow into without meeting another that does."""
    holds = large.copy()
    for node in range(1, parent.size):
        holds[parent[node]] |= holds[node]
    holds[OUTSIDE] = True
    stage_of, last = np.zeros_like(parent), np.zeros_like(parent)
    for node in range(parent.size - 1, 0, -1):
        if holds[node]:
            alone = not holds[sibling[node]]
            last[node] = last[parent[node]] if alone else node
            above = stage_of[parent[node]] if alone else 0
            stage_of[node] = above if above or not large[node] else node
    return holds, stage_of, last


@kernel
def _relate(
    parent: np.ndarray,
    sibling: np.ndarray,
    beyond: np.ndarray,
    holds: np.ndarray,
    number: np.ndarray,
    nodes: np.ndarray,
    last: np.ndarray,
    pit_catchment: np.ndarray,
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Each depression's parent, the one it spills to, and its catchment. Pruned ones are full."""
    onward = np.arange(parent.size).astype(np.int32)
    for node in range(1, parent.size):
        if not holds[node]:
            brim_over(node, onward, parent, sibling, beyond)
    within = number.copy()
    for node in range(parent.size - 1, 0, -1):
        if not within[node]:
            within[node] = within[parent[node]]
    gathered = np.zeros(parent.size)
    for pit in range(1, pit_catchment.size):
        gathered[end_of(onward, pit)] += pit_catchment[pit]
    for node in range(1, parent.size):
        gathered[parent[node]] += gathered[node]
    spills_to = np.empty_like(nodes)
    for index in range(nodes.size):
        spills_to[index] = number[end_of(onward, beyond[last[index]])]
    return within[parent[last]], spills_to, gathered[nodes]
