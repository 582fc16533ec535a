"""The basins above gauges, each with the measures that a morphometry paper prints."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike
from scipy import ndimage

from ..drainage.neighbours import OUTLET
from ..errors import InputError, require_positive
from ..grid import UNIT_GRID, Grid, as_heights
from ..networks.morphometry import HortonTable, measure_network
from ..networks.network import Network
from ..ranges import range_notes
from ..runtime.progress import SILENT, Progress
from ..screening.screen import SEA, Screening, unscreened
from ..text import tr
from . import relief
from .flow import Flow, route
from .gauges import Gauge, default_snap_distance, place_gauge
from .nesting import Nesting, Window, nest
from .shape import ground_distance, measure_shape
from .streams import ends_of_order, measure_streams, trace_to_junction, trace_within

_AROUND = np.ones((3, 3), bool)


@dataclass(frozen=True, eq=False)
class Watershed:
    """The cells ``inside`` a ``window`` of the DEM, which drain to the (row, column) ``outlet``.

    ``gauge`` is its gauge's place among those given, or -1, and ``below`` that of the next basin
    downstream among the basins, or -1. ``measures`` has the fields of the algorithm's table.
    ``hypsometry`` is the height above which 0%, 1%, … 100% of the area lies. ``path`` is the
    (row, column) of the longest flow path from the outlet up, and ``profile`` its distances and
    heights.
    """

    gauge: int
    below: int
    outlet: tuple[int, int]
    window: tuple[slice, slice]
    inside: np.ndarray
    measures: dict[str, float]
    horton: HortonTable | None
    hypsometry: np.ndarray
    path: np.ndarray
    profile: np.ndarray
    notes: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Watersheds:
    """``basins`` follow the order of the ``gauges``, and then come those by stream order.

    ``network`` has each of their streams once, in (column, row) with a cell's centre at a half.
    ``link_basin`` is the smallest basin that each link ends in. ``direction`` is as for
    ``accumulate``, and ``lakes`` marks the lakes of at least ``min_lake_area``.
    """

    basins: tuple[Watershed, ...]
    gauges: tuple[Gauge, ...]
    network: Network
    link_basin: np.ndarray
    direction: np.ndarray
    lakes: np.ndarray
    threshold: int
    snap_distance: float
    min_lake_area: float
    notes: tuple[str, ...]


def delineate_watersheds(
    dem: ArrayLike | Screening,
    outlets: ArrayLike | None = None,
    *,
    grid: Grid = UNIT_GRID,
    threshold: int | None = None,
    snap_distance: float | None = None,
    order: int | None = None,
    separate: bool = False,
    bridge_voids: bool = True,
    min_lake_area: float | None = None,
    z_factor: float = 1.0,
    progress: Progress = SILENT,
) -> Watersheds:
    """The whole basin above each of ``outlets``, (row, column), or else the DEM's largest.

    Each first moves to the nearest channel within ``snap_distance``; at 0 it stays. One that
    cannot be placed has no basin, and its gauge says why. ``order`` adds the basin of every stream
    of that Strahler order. With ``separate``, each basin loses those upstream of it. Given the
    result of ``screen_dem``, rivers end at the sea and level water counts as lake.

    >>> valley = np.abs(np.arange(9) - 4) * 3 + np.arange(8)[::-1, None]
    >>> delineate_watersheds(valley, [(5, 3)], threshold=5).basins[0].measures["area"]
    35.0
    """
    require_positive("z_factor", z_factor)
    for name, value in (("snap_distance", snap_distance), ("min_lake_area", min_lake_area)):
        require_positive(name, value or 0, or_zero=True)
    screening = dem if isinstance(dem, Screening) else unscreened(as_heights(dem))
    flow = route(screening, grid, threshold, min_lake_area, bridge_voids, progress.part(0, 0.5))
    if snap_distance is None:
        snap_distance = default_snap_distance(flow)
    gauges = [place_gauge(flow, point, snap_distance) for point in _points(outlets)]
    columns, notes = flow.heights.shape[1], []
    owners = [index for index, gauge in enumerate(gauges) if gauge.cell]
    mouths = [gauge.cell[0] * columns + gauge.cell[1] for gauge in gauges if gauge.cell]
    if gauges and not mouths:
        raise InputError(
            tr("No outlet could be placed. The first: {reason}").format(reason=gauges[0].note)
        )
    if not gauges and not order:
        owners, mouths = [-1], [int(np.argmax(flow.accumulation))]
        notes.append(tr("No outlet was given, so this is the DEM's largest basin."))
    if order:
        more = _of_order(flow, mouths, order)
        owners, mouths = owners + [-1] * len(more), mouths + more

    nesting = nest(flow, np.array(mouths))
    pieces = nesting.labels.flat[mouths] - 1
    first = np.unique(pieces, return_index=True)[1]
    repeats = np.flatnonzero(first[pieces] != np.arange(pieces.size))
    for index in repeats:
        gauge, note = gauges[owners[index]], tr("It is on the same cell as an earlier outlet.")
        gauges[owners[index]] = replace(gauge, doubtful=True, note=f"{gauge.note} {note}".strip())
    if separate:  # or the pieces would not add up
        pieces, owners = np.delete(pieces, repeats), np.delete(owners, repeats).tolist()
        first = np.unique(pieces, return_index=True)[1]

    basins: list[Watershed] = []
    below = np.append(first, -1)[nesting.below]
    for owner, piece in zip(owners, pieces.tolist()):
        progress.update(0.55 + 0.45 * len(basins) / len(owners))
        by_order = bool(order) and owner < 0
        basin = _measure(flow, nesting, piece, not separate, by_order, z_factor)
        basins.append(replace(basin, gauge=owner, below=int(below[piece])))
    network = _all_streams(flow, nesting)
    # Not the last vertex, which lies in the next link.
    column, row = (
        network.xy[np.maximum(network.start[1:] - 2, network.start[:-1])].astype(np.int64).T
    )
    return Watersheds(
        tuple(basins),
        tuple(gauges),
        network,
        first[nesting.labels[row, column] - 1],
        flow.direction,
        flow.lakes > 0,
        flow.threshold,
        snap_distance,
        flow.least_lake,
        tuple(notes),
    )


def _points(outlets: ArrayLike | None) -> np.ndarray:
    points = np.atleast_2d(np.empty((0, 2)) if outlets is None else np.asarray(outlets, float))
    if points.ndim != 2 or points.shape[1] != 2:
        raise InputError(tr("Outlets must be pairs of a row and a column."))
    return points


def _all_streams(flow: Flow, nesting: Nesting) -> Network:
    rows, columns = flow.heights.shape
    everywhere = slice(0, rows), slice(0, columns)
    return trace_within(flow, everywhere, nesting.labels > 0, nesting.mouths[nesting.below < 0])


def _of_order(flow: Flow, mouths: list[int], order: int) -> list[int]:
    """The ends of the streams of that order above ``mouths``, or anywhere; the largest first."""
    lowest = mouths or flow.channels[flow.direction.flat[flow.channels] == OUTLET].tolist()
    if not lowest:
        raise InputError(tr("No cell is a channel. Lower the threshold."))
    network = _all_streams(flow, nest(flow, np.array(lowest)))
    ends = np.setdiff1d(ends_of_order(network, order, flow.heights.shape[1]), mouths)
    if (highest := network.strahler[network.is_stream].max(initial=0)) < order:
        message = tr("No stream reaches order {order}: the highest is {highest}.")
        raise InputError(message.format(order=order, highest=highest))
    return ends[np.argsort(-flow.accumulation.flat[ends], kind="stable")].tolist()


def _measure(
    flow: Flow, nesting: Nesting, piece: int, whole: bool, by_order: bool, z_factor: float
) -> Watershed:
    window, inside = nesting.cells(piece, whole)
    mouth, columns = int(nesting.mouths[piece]), flow.heights.shape[1]
    outlet, corner = divmod(mouth, columns), np.array([side.start for side in window])
    grid, heights = flow.grid.crop(window[0]), flow.heights[window].astype(float) * z_factor
    found = {
        **measure_shape(inside, outlet - corner, grid),
        **relief.measure_relief(heights, inside, grid),
    }

    farthest = np.argmax(np.where(inside, flow.distance[window], -1))
    row, column = corner + divmod(farthest, inside.shape[1])
    cells = flow.path_down(int(row * columns + column), mouth)[::-1]
    path = np.column_stack(np.divmod(cells, columns))
    profile = np.array(
        [flow.distance.flat[cells] - flow.distance.flat[mouth], heights[tuple((path - corner).T)]]
    )
    straight = float(ground_distance(path[0], path[-1], flow.grid, len(flow.heights)))
    found.update(relief.measure_profile(profile[0], profile[1], straight))

    trace = trace_to_junction if by_order else trace_within
    network = trace(flow, window, inside, np.array([mouth]))
    is_fed = not whole and nesting.ends[piece] > piece + 1
    ordered = measure_network(network) if network.is_stream.any() and not is_fed else None
    found.update(
        measure_streams(float(network.length.sum()), ordered, found["area"], found["perimeter"])
    )

    def share(cells: np.ndarray) -> float:
        return (
            float(np.count_nonzero(cells & inside, axis=1) @ grid.areas(len(inside)))
            / found["area"]
        )

    terrain = np.where(inside & (flow.flags[window] < SEA) & ~flow.bridged[window], heights, np.nan)
    found.update(
        rel_ratio=found["relief"] / found["length"],
        ruggedness=found["relief"] * found["density"],
        melton_rug=found["relief"] / math.sqrt(found["area"]),
        lake_share=share(flow.lakes[window] > 0),
        fractal_d=relief.surface_dimension(terrain, grid, max(flow.grid.mean_spacing())),
        edge_share=_edge_share(flow, window, inside, outlet - corner),
        void_share=share(flow.bridged[window]),
    )
    return Watershed(
        -1,
        -1,
        outlet,
        window,
        inside,
        found,
        ordered.horton if ordered else None,
        relief.hypsometric_curve(heights, inside, grid),
        path,
        profile,
        tuple(_notes(found, ordered.horton if ordered else None, bool(is_fed))),
    )


def _edge_share(flow: Flow, window: Window, inside: np.ndarray, mouth: np.ndarray) -> float:
    """Of the cells round the basin, those whose water is lost to the edge or to nodata.

    A coast is a true limit, and so is the edge just where the river crosses it.
    """
    rim = ndimage.binary_dilation(inside, _AROUND) & ~inside
    lost = rim & (flow.direction[window] == OUTLET)
    if lost.any():
        lost &= ~ndimage.binary_dilation(flow.flags[window] == SEA, _AROUND)
        lost[tuple(slice(max(at - 2, 0), at + 3) for at in mouth)] = False
    return int(lost.sum()) / (int(rim.sum()) or 1)


def _notes(found: dict[str, float], horton: HortonTable | None, is_fed: bool) -> list[str]:
    notes = []
    if found["edge_share"]:
        message = tr(
            "It may be cut short: {percent:.2g}% of its outline is at the DEM's edge or at nodata."
        )
        notes.append(message.format(percent=min(100 * found["edge_share"], 99)))
    if found["void_share"]:
        message = tr(
            "Voids were bridged in {percent:.2g}% of it, so its heights there are a guess."
        )
        notes.append(message.format(percent=100 * found["void_share"]))
    if is_fed:
        notes.append(tr("Streams enter it from other basins, so it has no orders of its own."))
    elif horton is None or horton.count.size < 3:
        notes.append(
            tr(
                "It has under three orders of stream, too few for Horton's laws. Lower the threshold."
            )
        )
    elif horton.mean_length[-1] < horton.mean_length[-2] / 2:
        notes.append(
            tr("Its highest order begins just above the outlet, which distorts Horton's ratios.")
        )
    return [
        *notes,
        *range_notes("network", {"network_d": found["network_d"]}),
        *range_notes("hack", {"hack": found["hack"]}),
        *range_notes("surface", {"fractal_d": found["fractal_d"]}),
    ]
