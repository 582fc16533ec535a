"""Snaps an outlet (pour point) to a channel, and says when the choice is in doubt."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..grid import unit_free_ratio
from ..text import figure, tr
from .crossings import OutletShape, cells_of_shape
from .flow import Flow
from .gauges import Gauge, Placed, noted
from .sections import Sections, cross_sections, is_level_river, last_cells

# The default snapping distance covers the error in a gauge's position, and in the DEM's river.
_MIN_SNAP_METRES, _SNAP_CELLS = 100.0, 10
_BEYOND_ANY_GRID = 2**40  # cells; larger indices could overflow when they are made integers

# Another channel makes the nearest one doubtful. These are ratios of its flow accumulation to the
# nearest one's. It may be anywhere within the snapping distance, and far larger:
_FAR_LARGER = 10
# Or it may be about as near, and differ by a large tributary without being a mere side stream:
_TRIBUTARY, _SIDE_STREAM = 1.15, 0.5
# "About as near" is within this multiple of the least distance, plus this many cells.
_AS_NEAR_FACTOR, _AS_NEAR_CELLS = 1.5, 2
# A point on dry land takes a stream, and not open water, unless that is nearer by this many cells.
_STREAM_FIRST = 0.25
_BESIDE_CELLS = 1.5  # reaches the eight neighbours of a cell

# With a known area, an outlet may by default move the square root of that area, but no farther than
# this. Coordinates in hundredths of a degree are up to 800 m out, and old records are worse.
_MOST_SNAP_METRES = 5000.0
# This error in the logarithm of its area is as bad as moving this part of the snapping distance.
_AREA_ERROR, _DISTANCE_ERROR = 0.05, 0.5
_NO_FIT = 1.5  # a channel whose area is out by this factor is no better a guess than the nearest
_MOST_SECTIONS = 24  # that are tried for a known area
_M2_IN_KM2 = 1e6
_WORTH_A_SECTION = 1.05  # on a flat that may be no water, it must gather this much more than a cell


def default_snap_distance(flow: Flow) -> float:
    return max(_MIN_SNAP_METRES, _SNAP_CELLS * max(flow.grid.mean_spacing()))


def place_outlet(
    flow: Flow, outlet: np.ndarray | OutletShape, known_area: float, distance: float, is_limit: bool
) -> Placed:
    """Place a shape, or a point at (row, column), with whole numbers at a cell's centre.

    A point moves at most ``distance``, except to the exit of its lake. Unless that ``is_limit``,
    it may go farther to fit its ``known_area``, which is NaN if there is none.
    """
    if isinstance(outlet, OutletShape):
        placed = _place_shape(flow, outlet)
    else:
        reach = distance
        if known_area > 0 and not is_limit:
            reach = max(distance, min(math.sqrt(known_area), _MOST_SNAP_METRES))
        placed = _place_point(flow, outlet, known_area, distance, reach)
    if known_area > 0:
        return placed._replace(gauge=replace(placed.gauge, known_area=known_area))
    return placed


def _off_the_dem() -> Placed:
    return Placed(Gauge(None, note=tr("It lies outside the DEM. Check its coordinates and CRS.")))


def _place_shape(flow: Flow, shape: OutletShape) -> Placed:
    cells = cells_of_shape(flow, shape)
    if cells.size:
        main = int(cells[np.argmax(flow.accumulation.ravel()[cells])])
        return Placed(Gauge(divmod(main, flow.direction.shape[1]), 0.0), cells)
    note = tr("No cell's water reaches it: it lies outside the DEM or on nodata, or is too small.")
    return Placed(Gauge(None, note=note))


def _place_point(
    flow: Flow, point: np.ndarray, known_area: float, distance: float, reach: float
) -> Placed:
    (row, column), (rows, columns) = point.tolist(), flow.direction.shape
    if not (abs(row) < _BEYOND_ANY_GRID and abs(column) < _BEYOND_ANY_GRID):
        return _off_the_dem()
    own = math.floor(row + 0.5), math.floor(column + 0.5)
    size = flow.sizes[min(max(own[0], 0), rows - 1)]
    beyond = max(-row, row - rows, 0) * size[0], max(-column, column - columns, 0) * size[1]
    if max(beyond) > reach + size.max():
        return _off_the_dem()
    on_grid = 0 <= own[0] < rows and 0 <= own[1] < columns
    site = _Site(flow, point, own, size, on_grid, on_grid and bool(flow.accumulation[own] > 0))
    nearest = _to_nearest(site, distance)
    if not known_area > 0:
        return nearest
    placed = _to_best_fit(site, nearest, known_area, reach) if reach else nearest
    return placed._replace(nearest_area=_area(flow, nearest.cells))


@dataclass(frozen=True, eq=False)
class _Site:
    """Where an outlet was given: the ``point``, its ``own`` cell, and that cell's length and width."""

    flow: Flow
    point: np.ndarray
    own: tuple[int, int]
    size: np.ndarray
    on_grid: bool
    on_land: bool

    def distances(self, cells: np.ndarray) -> np.ndarray:
        apart: np.ndarray = np.hypot(*((cells - self.point) * self.size).T)
        return apart

    def window(self, distance: float) -> tuple[slice, slice]:
        reach = (min(math.ceil(distance / size), _BEYOND_ANY_GRID) for size in self.size.tolist())
        down, across = (
            slice(min(max(at - cells, 0), side), min(max(at + cells + 1, 0), side))
            for at, cells, side in zip(self.own, reach, self.flow.direction.shape)
        )
        return down, across

    def at(self, cell: tuple[int, int], cells: np.ndarray | None = None, note: str = "") -> Placed:
        flow = self.flow
        gauge = Gauge(cell, math.hypot(*((cell - self.point) * self.size)), note=note)
        if flow.has_bridges and any(flow.bridged[_around(at)].any() for at in {self.own, cell}):
            gauge = noted(
                gauge, tr("It is at a bridged void, where the river's course is a guess.")
            )
        flat = np.array([cell[0] * flow.direction.shape[1] + cell[1]], np.int64)
        return Placed(gauge, flat if cells is None else cells)


def _to_nearest(site: _Site, distance: float) -> Placed:
    flow, own, waters = site.flow, site.own, site.flow.waters
    own_water = waters.ids[own] if site.on_land else 0
    if site.on_land and not distance:
        if waters.is_level[own_water] and not waters.is_lake[own_water]:
            return _on_cell(site, own, distance)
        if flow.accumulation[own] > flow.threshold:
            return site.at(own)
        return _doubted(site.at(own), tr("It is not on a channel."))
    if waters.is_lake[own_water]:
        return _on_cell(site, own, distance)

    window = site.window(distance)
    first, ids, drained = (
        [side.start for side in window],
        waters.ids[window],
        flow.accumulation[window],
    )
    is_channel = drained > flow.threshold
    if ids.any():
        # Every cell of a body of water is a channel if its exit is. A lake's drain as much as that.
        at_exit = flow.accumulation.ravel()[waters.exits[ids].clip(0)]
        is_channel |= (ids > 0) & (at_exit > flow.threshold)
        drained = np.where(waters.is_lake[ids], at_exit, drained)
    near, drained, ids = np.argwhere(is_channel) + first, drained[is_channel], ids[is_channel]
    # In cell widths, so that the unit of length does not decide between equal distances.
    width = site.size[1]
    gap = unit_free_ratio(site.distances(near), width)
    within = (gap <= unit_free_ratio(distance, width)) | np.all(near == own, axis=1)
    if not within.any():
        return _no_channel(site, distance)
    near, gap, drained, ids = near[within], gap[within], drained[within], ids[within]
    chosen = int(np.argmin(gap + _STREAM_FIRST * ((ids > 0) & (own_water == 0))))
    nearest = int(near[chosen, 0]), int(near[chosen, 1])
    placed = _on_cell(site, nearest, distance)

    ratio = drained / _gathered(flow, placed.cells, flow.accumulation.ravel()[placed.cells])
    rivals = ratio >= _FAR_LARGER
    # A point that is already on a channel was meant for it, so nearness alone raises no doubt.
    longest_side = unit_free_ratio(site.size.max(), width)
    margin = _AS_NEAR_CELLS * longest_side
    as_near = (gap <= _AS_NEAR_FACTOR * gap[chosen] + margin) & (nearest != own)
    differs = (ratio >= _TRIBUTARY) | (ratio >= _SIDE_STREAM) & (ratio <= 1 / _TRIBUTARY)
    if ids[chosen] or placed.cells.size > 1:
        # From the bank, it may be meant for a stream that is about to join the water.
        is_above = flow.elevation[window][is_channel][within] > flow.elevation[nearest]
        is_small = (ratio < _SIDE_STREAM) & (gap < gap[chosen] + longest_side)
        rivals |= as_near & (ids == 0) & is_above & (differs | is_small)
    elif nearest != own:
        close = near[as_near] @ [flow.direction.shape[1], 1]
        # If the close cells have only one upstream end, they are all one stream, with no rival.
        if np.setdiff1d(close, flow.below(close)).size > 1:
            rivals |= as_near & differs
    if rivals.any():
        rival = np.flatnonzero(rivals)[np.argmin(gap[rivals])]
        message = tr(
            "It moved {moved:.0f} m, but a channel {gap:.0f} m away drains {ratio} times as much. "
            "Check that it is on the right one."
        )
        moved, away = gap[chosen] * width, gap[rival] * width
        return _doubted(
            placed, message.format(moved=moved, gap=away, ratio=figure(ratio[rival], 3))
        )
    if not site.on_land:
        note = tr("It lies off the DEM or on nodata, and was moved to the nearest channel.")
        return _doubted(placed, note)
    return placed


def _no_channel(site: _Site, distance: float) -> Placed:
    if not site.on_grid:
        return _off_the_dem()
    message = tr(
        "No channel is within {distance} m of it. Move it, raise the snapping distance, or "
        "lower the channel threshold."
    )
    where = "" if site.on_land else tr("It lies on nodata.") + " "
    return Placed(Gauge(None, note=where + message.format(distance=figure(distance))))


def _on_cell(site: _Site, cell: tuple[int, int], distance: float, whole: bool = False) -> Placed:
    """A gauge on that cell takes its lake's catchment, its river's cross-section, or else its own.

    A ``whole`` section keeps every stream that crosses it, for a known area to judge.
    """
    flow, waters = site.flow, site.flow.waters
    water = waters.ids[cell]
    if waters.is_lake[water]:
        placed = _at_exit(site, cell)
        if not waters.is_narrow[water] or placed.gauge.moved <= distance:
            return placed
    if not water and not is_level_river(flow, cell):
        return site.at(cell)
    return _on_section(site, cell, whole)


def _on_section(site: _Site, cell: tuple[int, int], whole: bool) -> Placed:
    flow, water = site.flow, site.flow.waters.ids[cell]
    sections = cross_sections(flow, cell, site.size)
    lines = sections.lines
    passing, *others = (_gathered(flow, c, flow.accumulation.ravel()[c]) for c in lines)
    if not water and passing < _WORTH_A_SECTION * flow.accumulation[cell]:
        return site.at(cell)
    note = ""
    if not water or flow.waters.is_level[water]:
        note = tr("It is on level water in the shape of a river, and takes its cross-section.")
    elif flow.accumulation.ravel()[flow.waters.exits[water]] >= _TRIBUTARY * passing:
        note = tr(
            "It is in a narrow closed depression, as in a gorge, and takes its cross-section."
        )
    if note:
        note += " " + tr("For all that drains to a lake, give the lake's outline as the outlet.")
    placed = site.at(cell, lines[0], note)
    if not whole and (in_doubt := _between_streams(site, cell, sections, passing)):
        return in_doubt
    rival = max(others, key=lambda other: abs(math.log(other / passing)), default=passing)
    if max(rival / passing, passing / rival) < _TRIBUTARY:
        return placed
    message = tr(
        "A stream joins there: a section at another angle drains {ratio} times as much. Move it up "
        "or down the river, or give a line across it as the outlet."
    )
    return _doubted(placed, message.format(ratio=figure(rival / passing, 3)))


def _between_streams(
    site: _Site, cell: tuple[int, int], sections: Sections, passing: float
) -> Placed | None:
    """The doubtful gauge, if it may be meant for one of the streams that cross its section."""
    flow, line, columns = site.flow, sections.lines[0], site.flow.direction.shape[1]
    drained = flow.accumulation.ravel()[line]
    streams = line[drained > flow.threshold]
    if not streams.size:
        return None
    apart = np.hypot(*((np.column_stack(np.divmod(streams, columns)) - cell) * site.size).T)
    drained = drained[drained > flow.threshold]
    nearest = np.lexsort((-drained, unit_free_ratio(apart, site.size[1])))[0]
    own, is_on_it = streams[nearest], apart[nearest] == 0
    others = streams[last_cells(flow, streams) & (streams != own)]
    if passing < _TRIBUTARY * drained[nearest] or not (others.size or is_on_it):
        return None

    kept = line
    if flow.waters.is_level[flow.waters.ids[cell]] or not flow.waters.ids[cell]:
        # Level water has true banks, so all that is between them is one river.
        is_beside = unit_free_ratio(apart[nearest], site.size.max()) <= _BESIDE_CELLS
        if not (is_beside and sections.is_at_mouth(own)):
            return None
    else:
        # A gorge is flooded only by the filling, which also drowns the valleys that join it.
        is_same = np.array([sections.is_one_river(own, other) for other in others], bool)
        if is_same.all() and not is_on_it:
            return None
        if is_on_it and not is_same.all():
            kept = np.union1d(others[is_same], own)
    message = tr(
        "Streams meet near it: the nearest drains {own} km², and all that cross the valley there "
        "{whole} km². It takes {taken} km². Give its known area, or a line across its river as "
        "the outlet."
    )
    areas = {"own": np.array([own]), "whole": line, "taken": kept}
    km2 = {name: figure(_area(flow, cells) / _M2_IN_KM2, 3) for name, cells in areas.items()}
    return _doubted(site.at(cell, kept), message.format(**km2))


def _at_exit(site: _Site, start: tuple[int, int]) -> Placed:
    flow, lake = site.flow, site.flow.waters.ids[start]
    cell = divmod(int(flow.waters.exits[lake]), flow.direction.shape[1])
    is_channel = flow.accumulation[start] > flow.threshold
    gain = (
        flow.accumulation[cell] / flow.accumulation[start if is_channel else _around(start)].max()
    )
    if flow.waters.is_level[lake] or gain < _TRIBUTARY:
        note = tr("It is on a lake or in a closed depression, and takes its whole catchment.")
        return site.at(cell, note=note)
    message = tr(
        "It is in a closed depression, and moved {moved:.0f} m to its exit, which drains "
        "{gain} times as much. If that is a gorge and no lake, raise the minimum lake area."
    )
    placed = site.at(cell)
    return _doubted(placed, message.format(moved=placed.gauge.moved, gain=figure(gain, 3)))


def _to_best_fit(site: _Site, nearest: Placed, known_area: float, reach: float) -> Placed:
    """The channel within ``reach`` whose area and distance are best together, or else ``nearest``."""
    flow, columns = site.flow, site.flow.direction.shape[1]

    def cost(area: np.ndarray | float, moved: np.ndarray | float) -> np.ndarray:
        error, way = np.log(area / known_area), moved / reach
        total = np.round((error / _AREA_ERROR) ** 2 + (way / _DISTANCE_ERROR) ** 2, 9)
        return np.where((np.abs(error) < math.log(_NO_FIT)) & (way <= 1 + 1e-9), total, np.inf)

    def area_of(placed: Placed) -> float:
        return _area(flow, placed.cells)

    def whole(cell: tuple[int, int]) -> Placed:
        return _on_cell(site, cell, reach, whole=True)

    # Each place that is tried has the distance to it. Going on to a lake's exit does not count.
    tried: list[tuple[Placed, float]] = []
    if site.on_land and (flow.waters.ids[site.own] or nearest.cells.size > 1):
        tried.append((whole(site.own), 0.0))
        if flow.accumulation[site.own] > flow.threshold:
            tried.append((site.at(site.own), 0.0))
    cells = _candidates(site, known_area, reach)
    areas, gap = flow.areas_at(cells), site.distances(np.column_stack(np.divmod(cells, columns)))
    costs = cost(areas, gap)
    if np.isfinite(costs).any():
        best = int(np.argmin(costs))
        cell = divmod(int(cells[best]), columns)
        tried.append((whole(cell), gap[best]))
        if tried[-1][0].cells.size > 1:
            # A section gathers more than its largest thread, so the one that fits may be upstream.
            lesser = np.flatnonzero(np.isfinite(costs) & (areas < areas[best]))
            lesser = lesser[np.argsort(-areas[lesser], kind="stable")]
            for other in lesser[:: 1 + lesser.size // _MOST_SECTIONS]:
                tried.append((whole(divmod(int(cells[other]), columns)), gap[other]))
        if not flow.waters.is_level[flow.waters.ids[cell]]:
            # The area may show that a lake is none, or which stream of a gorge was meant.
            tried.append((site.at(cell), gap[best]))
    ranks = [float(cost(area_of(placed), moved)) for placed, moved in tried]
    if not np.isfinite(ranks).any():
        return nearest

    chosen = tried[int(np.argmin(ranks))][0]
    has_left = nearest.gauge.moved <= site.size.max() and chosen.gauge.cell != nearest.gauge.cell
    if has_left and area_of(nearest) > _NO_FIT * area_of(chosen):
        message = tr(
            "It was on a channel that drains {ratio} times its known area, and moved {moved:.0f} m "
            "to one that fits. Check the area and its unit."
        )
        ratio = figure(area_of(nearest) / known_area, 3)
        return _doubted(chosen, message.format(ratio=ratio, moved=chosen.gauge.moved))
    return chosen


def _candidates(site: _Site, known_area: float, reach: float) -> np.ndarray:
    """The flat indices of the channel cells near a site, or of lesser cells if its area is small."""
    flow, columns = site.flow, site.flow.direction.shape[1]
    down, across = window = site.window(reach)
    least = known_area / _NO_FIT / float(site.size.prod())
    if least <= flow.threshold:
        row, column = np.nonzero(flow.accumulation[window] >= least)
        cells: np.ndarray = (row + down.start) * np.int64(columns) + column + across.start
        return cells
    span = np.array([down.start, down.stop], np.int64) * columns
    cells = flow.channels[slice(*np.searchsorted(flow.channels, span))]
    return np.compress((cells % columns >= across.start) & (cells % columns < across.stop), cells)


def _gathered(flow: Flow, cells: np.ndarray, drained: np.ndarray) -> float:
    """The sum of what ``cells`` drain, without those that drain through another of them."""
    return float(drained[0] if cells.size == 1 else drained[last_cells(flow, cells)].sum())


def _area(flow: Flow, cells: np.ndarray) -> float:
    return _gathered(flow, cells, flow.areas_at(cells)) if cells.size else math.nan


def _doubted(placed: Placed, note: str) -> Placed:
    return Placed(noted(placed.gauge, note), placed.cells)


def _around(cell: tuple[int, ...]) -> tuple[slice, ...]:
    """The window of 5 × 5 cells that is centred on ``cell``."""
    return tuple(slice(max(at - 2, 0), max(at + 3, 0)) for at in cell)
