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
from ..results.features import Features
from ..results.result import Result, Table
from ..runtime.jit import kernel
from ..runtime.parallel import row_strips, spread
from ..runtime.progress import SILENT, Progress
from ..text import tr
from .hierarchy import Depressions, are_large, listing_of
from .hollows import gather
from .pouring import Pools, pour

# The default series has these depths in each power of ten, over at most this many powers.
_ROUND_STEPS = (1, 1.5, 2, 3, 5, 7)
_MOST_DECADES = 10


@dataclass(frozen=True, eq=False)
class StandingWater(Features):
    """The lakes that a depth of runoff leaves at rest, and the water balance.

    The totals count all water, also that in lakes below the minimum depth and volume.

    Attributes
    ----------
    lakes : Lakes
        The lakes that reach the minimum depth and volume. ``lakes.filled - dem`` is the depth of
        all water, in the DEM's own unit of elevation.
    depression : ndarray of int
        For each lake, the number of the depression that it lies in.
    fullness : ndarray
        For each lake, the fraction of that depression's volume that it holds, up to 1.
    runoff_volume : float
        The volume of all the runoff, in m³.
    stored_volume : float
        The part that stays in depressions, in m³.
    outflow_volume : float
        The part that leaves at the DEM's edge or nodata, in m³.
    wet_area : float
        The area under water, in m².
    draining_area : float
        The contributing area, from which any more runoff would leave the DEM, in m².
    """

    lakes: Lakes
    depression: np.ndarray
    fullness: np.ndarray
    runoff_volume: float
    stored_volume: float
    outflow_volume: float
    wet_area: float
    draining_area: float

    _rows_from = "lakes"

    def _table(self) -> Table:
        return {**super()._table(), "dep_id": self.depression, "fullness": self.fullness}


@dataclass(frozen=True, eq=False)
class RunoffCurves(Result):
    """How storage, flooded area and lakes change with the depth of runoff.

    Each array has one entry for each depth. Volumes and areas count all water, but the lakes that
    are counted and fitted are those that reach the minimum depth and volume.

    Attributes
    ----------
    runoff : ndarray
        The mean depth of runoff, in m.
    stored_volume : ndarray
        The volume that stays in depressions, in m³.
    outflow_volume : ndarray
        The volume that leaves at the DEM's edge or nodata, in m³.
    wet_area : ndarray
        The area under water, in m².
    draining_area : ndarray
        The contributing area, from which any more runoff would leave the DEM, in m².
    lake_count : ndarray of int
        The number of lakes.
    largest_lake : ndarray
        The area of the largest, in m².
    korcak_b : ndarray
        Pareto's b by rank: the number of lakes larger than an area a falls as a^-b. NaN where the
        lakes are too few or too alike.
    r_squared : ndarray
        The r² of that fit.
    likelihood_b : ndarray
        The same b by maximum likelihood, for the larger lakes.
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

    _columns = (
        "runoff",
        "stored_volume",
        "outflow_volume",
        "wet_area",
        "draining_area",
        "lake_count",
        "largest_lake",
        "korcak_b",
        "r_squared",
        "likelihood_b",
    )


def pour_runoff(
    depressions: Depressions, runoff: ArrayLike, *, progress: Progress = SILENT
) -> StandingWater:
    """Route runoff into a DEM's depressions by Fill–Spill–Merge, and map the lakes at rest.

    Nothing soaks in or evaporates, and rivers have no depth, so this is not a flood model.

    Parameters
    ----------
    depressions : Depressions
        The hierarchy, from ``nest_depressions``.
    runoff : float or 2-D array
        The depth of water that runs off every cell, or a grid of depths of the DEM's shape, in m.
        Infinity fills every depression.
    progress : Progress, optional
        Receives the fraction done, and can cancel the work.

    Returns
    -------
    StandingWater
        The lakes, how full they are, and the volumes that stay and leave.

    References
    ----------
    Barnes, R., Callaghan, K. L. and Wickert, A. D. (2021). Computing water flow through complex
    landscapes, part 3: Fill–Spill–Merge, flow routing in depression hierarchies. Earth Surface
    Dynamics 9, 105–121. https://doi.org/10.5194/esurf-9-105-2021

    Examples
    --------
    >>> depressions = core.nest_depressions([[9] * 5, [9, 1, 3, 2, 5], [9] * 5])
    >>> water = core.pour_runoff(depressions, 0.75)
    >>> water.lakes.level.tolist(), water.fullness.tolist(), water.stored_volume
    ([2.5, 2.75], [0.75, 0.75], 2.25)
    """
    listing = listing_of(depressions)
    hollows, z_factor, tree = listing.hollows, listing.z_factor, listing.hollows.tree
    elevation, inflow = hollows.heights, _inflow(depressions, runoff)
    pools = pour(hollows, inflow / z_factor)
    progress.update(0.3)

    listed = _are_listed(depressions, pools)
    pool_of = _pools_over(tree.parent, pools.nodes)
    level, shown = np.append(-np.inf, pools.level), np.append(False, listed)
    surface, wet = np.empty(elevation.shape), np.empty(elevation.shape, bool)
    spread(
        lambda s: _cover(
            elevation[s].ravel(),
            hollows.basins[s].ravel(),
            pool_of,
            level,
            shown,
            surface[s].ravel(),
            wet[s].ravel(),
        ),
        row_strips(*elevation.shape),
        progress.part(0.3, 0.5),
    )
    rule = LakeRule(z_factor=z_factor)
    lakes = find_lakes(
        elevation, surface, wet, hollows.grid, hollows.diagonals, rule, progress.part(0.5, 1)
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
    """Storage, flooded area and lake statistics for a series of runoff depths.

    Each depth is poured on dry ground, as by ``pour_runoff``.

    Parameters
    ----------
    depressions : Depressions
        The hierarchy, from ``nest_depressions``.
    depths : 1-D array, optional
        Mean depths of runoff, in m. By default they are round depths that rise until no more water
        is stored.
    pattern : 2-D array, optional
        Each cell's relative runoff, in any unit. It is scaled so that its mean over the DEM is each
        depth in turn. By default the runoff is uniform.
    progress : Progress, optional
        Receives the fraction done, and can cancel the work.

    Returns
    -------
    RunoffCurves
        One entry for each depth.

    References
    ----------
    Barnes, R., Callaghan, K. L. and Wickert, A. D. (2021). Computing water flow through complex
    landscapes, part 3: Fill–Spill–Merge, flow routing in depression hierarchies. Earth Surface
    Dynamics 9, 105–121. https://doi.org/10.5194/esurf-9-105-2021

    Examples
    --------
    Two lakes merge into one, which then overflows:

    >>> depressions = core.nest_depressions([[9] * 5, [9, 1, 3, 2, 5], [9] * 5])
    >>> curves = core.runoff_curves(depressions, [0.5, 2, 4])
    >>> curves.lake_count.tolist(), curves.stored_volume.tolist()
    ([2, 1, 1], [1.5, 6.0, 9.0])
    """
    listing = listing_of(depressions)
    hollows, z_factor = listing.hollows, listing.z_factor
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
            best_tail(areas, None, cell).b,
        )

    # Each thread holds its own copy of the water in every node.
    rows = np.array(spread(row, series.tolist(), progress, most_threads=4))
    stored, outflow, wet, draining, count, *laws = rows.T
    return RunoffCurves(series, stored, outflow, wet, draining, count.astype(np.int64), *laws)


def _inflow(depressions: Depressions, runoff: ArrayLike) -> np.ndarray:
    """Check the runoff, and return the volume that runs to the outside, and then to each pit."""
    hollows, depths = listing_of(depressions).hollows, np.asarray(runoff)
    if depths.dtype.kind not in "biuf" or depths.shape not in ((), hollows.heights.shape):
        raise InputError(tr("The runoff must be one depth, or a grid of the DEM's shape."))
    depths = depths.astype(exact_float_type(depths.dtype), copy=False)
    if isinstance(runoff, np.ma.MaskedArray):
        depths = np.where(runoff.mask, np.nan, depths)
    if not np.all((depths >= 0) | (depths.ndim > 0 and np.isnan(hollows.heights))):
        raise InputError(tr("The runoff must be zero or more wherever the DEM has an elevation."))
    if depths.ndim:
        return gather(hollows, np.ascontiguousarray(depths))
    return hollows.catchment * float(depths)


def _are_listed(depressions: Depressions, pools: Pools) -> np.ndarray:
    listing = listing_of(depressions)
    floor = listing.hollows.heights.ravel()[listing.hollows.tree.floor_cell[pools.nodes]]
    depth, volume = (pools.level - floor) * listing.z_factor, pools.volume * listing.z_factor
    return are_large(depth, volume, listing.min_depth, listing.min_volume)


def _round_depths(depressions: Depressions, shares: np.ndarray) -> np.ndarray:
    """Round depths of runoff, from one that fills at most 1% until no more is stored."""
    if not depressions.capacity:
        return np.array([0.001, 0.01, 0.1, 1])
    listing, least = listing_of(depressions), depressions.capacity / depressions.total_area / 100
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
    elevation: np.ndarray,
    basins: np.ndarray,
    pool_of: np.ndarray,
    level: np.ndarray,
    shown: np.ndarray,
    surface: np.ndarray,
    wet: np.ndarray,
) -> None:
    for cell in range(elevation.size):
        pool = pool_of[basins[cell]]
        under = elevation[cell] < level[pool]
        surface[cell] = level[pool] if under else elevation[cell]
        wet[cell] = under & shown[pool]
