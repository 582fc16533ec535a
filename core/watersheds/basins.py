"""The basins above gauges, with their streams."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from ..drainage.neighbours import OUTLET
from ..errors import InputError, require_magnitude, require_positive
from ..grid import UNIT_GRID, Grid, as_heights_or_sheet
from ..networks.network import Network
from ..runtime.progress import SILENT, Progress
from ..runtime.tilewise import Cells
from ..screening.screen import Screening, unscreened
from ..text import tr
from .flow import Flow, route
from .gauges import Gauge, default_snap_distance, place_gauge
from .measures import Watershed, measure_basin
from .nesting import Nesting, nest
from .streams import ends_of_order, trace_within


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
    direction: Cells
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
    require_magnitude("z_factor", z_factor)
    for name, value in (("snap_distance", snap_distance), ("min_lake_area", min_lake_area)):
        require_positive(name, value or 0, or_zero=True)
    screening = dem if isinstance(dem, Screening) else unscreened(as_heights_or_sheet(dem))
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
        owners, mouths = [-1], [_largest_mouth(flow)]
        notes.append(tr("No outlet was given, so this is the DEM's largest basin."))
    if order:
        more = _of_order(flow, mouths, order)
        owners, mouths = owners + [-1] * len(more), mouths + more

    nesting = nest(flow, np.array(mouths))
    pieces = nesting.labels.ravel()[mouths] - 1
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
        basin = measure_basin(flow, nesting, piece, not separate, by_order, z_factor)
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


def _largest_mouth(flow: Flow) -> int:
    """By area, since cells in degrees shrink towards the poles."""
    if flow.channels.size:
        return int(flow.channels[np.argmax(flow.channel_areas)])
    return int(np.flatnonzero(flow.accumulation == flow.accumulation.max())[0])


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
    lowest = mouths or flow.channels[flow.direction.ravel()[flow.channels] == OUTLET].tolist()
    if not lowest:
        raise InputError(tr("No cell is a channel. Lower the threshold."))
    network = _all_streams(flow, nest(flow, np.array(lowest)))
    ends = np.setdiff1d(ends_of_order(network, order, flow.heights.shape[1]), mouths)
    if (highest := network.strahler[network.is_stream].max(initial=0)) < order:
        message = tr("No stream reaches order {order}: the highest is {highest}.")
        raise InputError(message.format(order=order, highest=highest))
    areas = flow.channel_areas[np.searchsorted(flow.channels, ends)]
    return ends[np.argsort(-areas, kind="stable")].tolist()
