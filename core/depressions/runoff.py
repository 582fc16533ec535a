"""The lakes that a depth of runoff leaves, and how they change as it grows."""

from __future__ import annotations

import itertools
import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..drainage.lake_laws import korcak_law
from ..drainage.lakes import LakeRule, Lakes, find_lakes
from ..drainage.pareto import best_tail, mean_cell_area
from ..errors import InputError
from ..grid import exact_float_type
from ..runtime.jit import kernel
from ..runtime.parallel import row_strips, spread
from ..runtime.progress import SILENT, Progress
from ..text import tr
from .hierarchy import Depressions, are_large
from .hollows import gather
from .pouring import Pools, pour

_ROUND_STEPS = (1, 1.5, 2, 3, 5, 7)
_MOST_DECADES = 10


@dataclass(frozen=True, eq=False)
class StandingWater:
    """``lakes.filled`` is the surface of all the water and dry ground, in the DEM's height units.

    ``lakes`` numbers only those that reach the minimum depth and volume; the totals count all.
    Each lake lies in the ``depression`` of that number, and holds ``fullness`` of its volume.
    ``draining_area`` is the area from which more runoff would reach the edge or nodata.
    """

    lakes: Lakes
    depression: np.ndarray
    fullness: np.ndarray
    runoff_volume: float
    stored_volume: float
    outflow_volume: float
    wet_area: float
    draining_area: float


@dataclass(frozen=True, eq=False)
class RunoffCurves:
    """One entry for each mean depth of ``runoff``.

    Volumes and areas count all water. The lakes that are counted and fitted are those that reach
    the minimum depth and volume, and ``largest_lake`` is an area. Pareto's b is by rank, with its
    ``r_squared``, and by likelihood.
    """

    runoff: np.ndarray
    stored_volume: np.ndarray
    outflow_volume: np.ndarray
    wet_area: np.ndarray
    draining_area: np.ndarray
    lake_count: np.ndarray
    largest_lake: np.ndarray
    korcak_b: np.ndarray
    r_squared: np.ndarray
    likelihood_b: np.ndarray


def pour_runoff(
    depressions: Depressions, runoff: ArrayLike, *, progress: Progress = SILENT
) -> StandingWater:
    """Let a depth of ``runoff``, or a grid of depths, run to the pits and come to rest.

    It is in the unit that the z factor gives the heights. Infinite runoff fills everything.

    >>> from fractal_terrain.core import nest_depressions
    >>> water = pour_runoff(nest_depressions([[9] * 5, [9, 1, 3, 2, 5], [9] * 5]), 0.75)
    >>> water.lakes.level.tolist(), water.fullness.tolist(), water.stored_volume
    ([2.5, 2.75], [0.75, 0.75], 2.25)
    """
    listing = depressions._listing
    hollows, z_factor, tree = listing.hollows, listing.z_factor, listing.hollows.tree
    heights, inflow = hollows.heights, _inflow(depressions, runoff)
    pools = pour(hollows, inflow / z_factor)
    progress.update(0.3)

    listed = _are_listed(depressions, pools)
    pool_of = _pools_over(tree.parent, pools.nodes)
    level, shown = np.append(-np.inf, pools.level), np.append(False, listed)
    surface, wet = np.empty(heights.shape), np.empty(heights.shape, bool)
    spread(
        lambda s: _cover(
            heights[s].ravel(),
            hollows.basins[s].ravel(),
            pool_of,
            level,
            shown,
            surface[s].ravel(),
            wet[s].ravel(),
        ),
        row_strips(*heights.shape),
        progress.part(0.3, 0.5),
    )
    rule = LakeRule(z_factor=z_factor)
    lakes = find_lakes(
        heights, surface, wet, hollows.grid, hollows.diagonals, rule, progress.part(0.5, 1)
    )

    nodes = pools.nodes[listed]
    lake = lakes.ids.ravel()[tree.floor_cell[nodes]] - 1
    depression, fullness = np.zeros(lakes.count, np.int32), np.zeros(lakes.count)
    depression[lake] = listing.number[nodes]
    fullness[lake] = pools.volume[listed] * z_factor / depressions.volume[depression[lake] - 1]
    return StandingWater(
        lakes=lakes,
        depression=depression,
        fullness=fullness,
        runoff_volume=float(inflow.sum()),
        stored_volume=pools.stored * z_factor,
        outflow_volume=pools.lost * z_factor,
        wet_area=float(pools.area.sum()),
        draining_area=pools.draining,
    )


def runoff_curves(
    depressions: Depressions,
    depths: ArrayLike | None = None,
    *,
    pattern: ArrayLike | None = None,
    progress: Progress = SILENT,
) -> RunoffCurves:
    """Pour each of ``depths`` on dry ground; by default, round ones until no more is stored.

    A grid of runoff as ``pattern`` is scaled so that its mean over the DEM is each depth.
    """
    hollows, z_factor = depressions._listing.hollows, depressions._listing.z_factor
    shares = _inflow(depressions, 1.0 if pattern is None else pattern)
    if not 0 < shares.sum() < math.inf:
        raise InputError(tr("The runoff must be finite, and more than zero somewhere."))
    shares *= depressions.total_area / shares.sum()
    series = _round_depths(depressions, shares) if depths is None else np.asarray(depths, float)
    if series.ndim != 1 or not series.size or not np.all(np.isfinite(series) & (series >= 0)):
        raise InputError(tr("The series must be one or more depths of zero or more."))

    def row(depth: float) -> tuple[float, ...]:
        pools = pour(hollows, shares * depth / z_factor)
        listed = _are_listed(depressions, pools)
        areas = np.sort(pools.area[listed])
        law = korcak_law(areas)
        cell = mean_cell_area(pools.area[listed], pools.cells[listed])
        return (
            pools.stored * z_factor,
            pools.lost * z_factor,
            pools.area.sum(),
            pools.draining,
            areas.size,
            areas.max(initial=0),
            -law.slope,
            law.r_squared,
            best_tail(areas, None, cell)[0],
        )

    # Each thread holds its own copy of the water in every node.
    columns = list(np.array(spread(row, series.tolist(), progress, most_threads=4)).T)
    columns[4] = columns[4].astype(np.int64)
    return RunoffCurves(series, *columns)


def _inflow(depressions: Depressions, runoff: ArrayLike) -> np.ndarray:
    hollows, depths = depressions._listing.hollows, np.asarray(runoff)
    if depths.dtype.kind not in "biuf" or depths.shape not in ((), hollows.heights.shape):
        raise InputError(tr("The runoff must be one depth, or a grid of the DEM's shape."))
    depths = depths.astype(exact_float_type(depths.dtype), copy=False)
    if isinstance(runoff, np.ma.MaskedArray):
        depths = np.where(runoff.mask, np.nan, depths)
    if not np.all((depths >= 0) | (depths.ndim > 0 and np.isnan(hollows.heights))):
        raise InputError(tr("The runoff must be zero or more wherever the DEM has a height."))
    if depths.ndim:
        return gather(hollows, np.ascontiguousarray(depths))
    return hollows.catchment * float(depths)


def _are_listed(depressions: Depressions, pools: Pools) -> np.ndarray:
    listing = depressions._listing
    floor = listing.hollows.heights.ravel()[listing.hollows.tree.floor_cell[pools.nodes]]
    depth, volume = (pools.level - floor) * listing.z_factor, pools.volume * listing.z_factor
    return are_large(depth, volume, listing.min_depth, listing.min_volume)


def _round_depths(depressions: Depressions, shares: np.ndarray) -> np.ndarray:
    """From a hundredth of the capacity, spread over the DEM, to the first that adds no water."""
    if not depressions.capacity:
        return np.array([0.001, 0.01, 0.1, 1])
    listing, least = depressions._listing, depressions.capacity / depressions.total_area / 100
    first = math.floor(math.log10(least))
    steps = itertools.product(range(first, first + _MOST_DECADES), _ROUND_STEPS)
    depths = np.array([float(f"{step}e{power}") for power, step in steps])

    def stored(index: int) -> float:
        return pour(listing.hollows, shares * depths[index] / listing.z_factor).stored

    low, high = 0, depths.size - 1
    most = stored(high)
    while low < high:
        middle = (low + high) // 2
        low, high = (low, middle) if stored(middle) >= most else (middle + 1, high)
    return depths[: high + 1]


@kernel
def _pools_over(parent: np.ndarray, nodes: np.ndarray) -> np.ndarray:
    """1 + the position in ``nodes`` of the pool that covers each node, or 0."""
    pool = np.zeros_like(parent)
    for index in range(nodes.size):
        pool[nodes[index]] = index + 1
    for node in range(parent.size - 1, 0, -1):
        if not pool[node]:
            pool[node] = pool[parent[node]]
    return pool


@kernel
def _cover(
    heights: np.ndarray,
    basins: np.ndarray,
    pool_of: np.ndarray,
    level: np.ndarray,
    shown: np.ndarray,
    surface: np.ndarray,
    wet: np.ndarray,
) -> None:
    for cell in range(heights.size):
        pool = pool_of[basins[cell]]
        under = heights[cell] < level[pool]
        surface[cell] = level[pool] if under else heights[cell]
        wet[cell] = under & shown[pool]
