"""The closed depressions of a DEM, each nested within the one that it merges into."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from ..drainage.lakes import ROUNDING_ALLOWANCE
from ..drainage.passes import locate_passes
from ..errors import require_magnitude, require_positive
from ..grid import UNIT_GRID, Grid, as_heights, require_values, unit_free_ratio
from ..results.result import Result, Table
from ..runtime.jit import kernel
from ..runtime.progress import SILENT, Progress
from .hollows import Hollows, measure_depressions
from .pouring import mark_full
from .rims import nearest_on_rims
from .tree import OUTSIDE, end_of


@dataclass(frozen=True, eq=False)
class Listing:
    """Links the listed depressions to the full, unpruned tree in ``hollows``.

    A depression that merges only with pruned ones goes on as the same depression, so several nodes
    of the tree may be *stages* of it. For each depression, ``nodes`` is the stage that gives its
    size, and ``last`` is the node over whose pass it finally overflows. For each node, ``number``
    is the depression that it is a stage of, or 0.
    """

    hollows: Hollows
    z_factor: float
    min_depth: float
    min_volume: float
    nodes: np.ndarray
    last: np.ndarray
    number: np.ndarray


@dataclass(frozen=True, eq=False)
class Depressions(Result):
    """The depression hierarchy of a DEM: its closed depressions, and how they merge and spill.

    They are numbered from 1, largest volume first, and depression ``i`` is entry ``i - 1`` of each
    array. A depression's size includes those within it, so sum only those whose ``parent`` is 0. The
    units hold if the ``Grid`` is in metres and the z factor turns elevations into metres.

    Attributes
    ----------
    parent : ndarray of int
        The depression that it merges into, or 0 for none.
    spills_to : ndarray of int
        The innermost depression that its overflow reaches, or 0 for the DEM's edge or nodata.
    floor : ndarray
        Its lowest elevation, in m.
    spill : ndarray
        The elevation at which it overflows, in m.
    depth : ndarray
        ``spill - floor``, in m.
    area : ndarray
        Its area when full, in m².
    cells : ndarray of int
        The number of cells in that area.
    volume : ndarray
        Its volume when full, in m³.
    catchment : ndarray
        The area that drains to it or to those within it, in m², without the overflow of others
        that are listed.
    floor_cell : ndarray of int
        Its lowest cell, as an index into ``dem.ravel()``.
    capacity : float
        The volume that the whole DEM can hold, in m³, in depressions of any size.
    total_area : float
        The area of the DEM without its nodata, in m².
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

    _columns = (
        "parent",
        "spills_to",
        "floor",
        "spill",
        "depth",
        "area",
        "volume",
        "catchment",
        "cells",
    )

    @property
    def count(self) -> int:
        """The number of depressions that are listed."""
        return self.parent.size

    def cells_of(self, number: int) -> np.ndarray:
        """The cells that are under water when one depression is full.

        Parameters
        ----------
        number : int
            The depression, from 1 to ``count``.

        Returns
        -------
        ndarray of int
            Indices into ``dem.ravel()``.
        """
        if not 1 <= number <= self.count:
            raise IndexError(number)
        return self._listing.hollows.cells_under(self._listing.nodes[number - 1]).copy()

    def spill_cells(self) -> np.ndarray:
        """The rim cell over which each depression spills, as an index into ``dem.ravel()``."""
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
        """Each pit's persistence in m, largest first.

        That is how deep its water can get before it joins a deeper pit's, or drains away.
        """
        joins_deeper = self.floor_cell != self.floor_cell[self.parent - 1]
        return -np.sort(-self.depth[joins_deeper | (self.parent == 0)])

    def _table(self) -> Table:
        return {"dep_id": np.arange(1, self.count + 1), **super()._table()}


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
    """Build the depression hierarchy of a DEM: its closed depressions, and how they merge and spill.

    Parameters
    ----------
    dem : 2-D array
        Elevations. NaN, infinite and masked cells are nodata. The result refers to this array, so
        do not change it afterwards. The work is done in memory, not tile by tile.
    grid : Grid, default cells of 1 × 1
        The size of the cells, in m.
    diagonals : bool, default True
        Whether water moves between 8 neighbours, or only the 4 that share a side.
    descent : {"steepest", "lowest"}, default "steepest"
        The neighbour that each cell drains to. "lowest" ignores how far away each one is.
    min_depth : float, default 0
        The least depth of a depression that is listed, in m. Those that are pruned still hold
        their water. One that merges only with pruned ones goes on as the same depression.
    min_volume : float, default 0
        The least volume of a depression that is listed, in m³.
    z_factor : float, default 1
        Metres per unit of elevation, such as 0.3048 for feet.
    progress : Progress, optional
        Receives the fraction done, and can cancel the work.

    Returns
    -------
    Depressions
        The hierarchy, which ``pour_runoff`` and ``runoff_curves`` take.

    References
    ----------
    Barnes, R., Callaghan, K. L. and Wickert, A. D. (2020). Computing water flow through complex
    landscapes, part 2: finding hierarchies in depressions and morphological segmentations. Earth
    Surface Dynamics 8, 431–445. https://doi.org/10.5194/esurf-8-431-2020

    Examples
    --------
    Two pits merge at an elevation of 3, and spill together at 5:

    >>> found = core.nest_depressions([[9] * 5, [9, 1, 3, 2, 5], [9] * 5])
    >>> found.parent.tolist(), found.depth.tolist(), found.volume.tolist()
    ([0, 1, 1], [4.0, 2.0, 1.0], [9.0, 2.0, 1.0])
    """
    require_positive("min_depth", min_depth, or_zero=True)
    require_positive("min_volume", min_volume, or_zero=True)
    require_magnitude("z_factor", z_factor)
    elevation = as_heights(dem)
    require_values(elevation)
    hollows = measure_depressions(elevation, grid, bool(diagonals), descent, progress.part(0, 0.8))
    tree = hollows.tree
    floor = elevation.ravel()[tree.floor_cell].astype(np.float64)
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


def listing_of(depressions: Depressions) -> Listing:
    """The full hierarchy behind a result, for the modules of this package that pour water on it."""
    return depressions._listing


def are_large(
    depth: np.ndarray, volume: np.ndarray, min_depth: float, min_volume: float
) -> np.ndarray:
    """Which depressions or lakes reach both the minimum depth and the minimum volume."""
    return (depth >= min_depth * ROUNDING_ALLOWANCE) & (volume >= min_volume * ROUNDING_ALLOWANCE)


@kernel
def _prune(
    parent: np.ndarray, sibling: np.ndarray, large: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Find the nodes that are stages of one depression, given those ``large`` enough to list.

    Returns whether each node is or contains a large one. Such a node grows through its ancestors
    until it meets another such node. The other two results are the highest large node on that way,
    and the highest node of any size.
    """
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
    """Each depression's parent, the one that it spills to, and its catchment.

    Pruned depressions count as full, so water passes through them.
    """
    onward = np.arange(parent.size).astype(np.int32)
    for node in range(1, parent.size):
        if not holds[node]:
            mark_full(node, onward, parent, sibling, beyond)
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
