"""Watershed delineation: the drainage basin above each outlet (pour point), with its streams."""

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
    """The drainage basins that ``delineate_watersheds`` found, with their outlets and streams.

    Attributes
    ----------
    basins : tuple of Watershed
        One for each outlet that could be placed, in the order given, and then the sub-basins that
        ``order`` asked for, largest first. ``basins[0].measures["area"]`` is the first one's area.
    gauges : tuple of Gauge
        One for each outlet that was given: where it was snapped to, or why it has no basin.
    network : Network
        The streams of all the basins, each once. Its lines are in pixel coordinates, (column, row),
        in which the centre of ``dem[0, 0]`` is (0.5, 0.5).
    link_basin : ndarray of int
        For each link of ``network``, the index in ``basins`` of the smallest basin that it ends in.
    direction : ndarray of uint8, or Sheet
        The D8 flow direction of each cell: 1 to 8 clockwise from west (the previous column), 0
        where water leaves the DEM, and 255 at nodata.
    lakes : ndarray of bool, or Sheet
        True on the lakes of at least ``min_lake_area``.
    threshold : int
        The channel threshold that was used: the least number of other cells that drain through a
        channel cell.
    snap_distance : float
        How far an outlet was allowed to move, in metres.
    min_lake_area : float
        The area of the smallest closed depression that counted as a lake, in m².
    notes : tuple of str
        Warnings about the whole run. Each basin and gauge has its own too.
    """

    basins: tuple[Watershed, ...]
    gauges: tuple[Gauge, ...]
    network: Network
    link_basin: np.ndarray
    direction: Cells
    lakes: Cells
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
    """Delineate the watershed (drainage basin) above each outlet, and measure it.

    Closed depressions are filled and flow is routed by D8, so the DEM needs no preparation. Each
    outlet is snapped to the nearest channel. One that cannot be placed gets no basin, and its
    entry in ``gauges`` says why.

    Parameters
    ----------
    dem : array_like, Sheet or Screening
        Elevations as a 2-D array, in metres, with NaN for nodata. A ``Sheet`` is processed out of
        core. Given the result of ``screen_dem``, rivers end at the sea and level water is a lake.
    outlets : array_like of shape (n, 2), default None
        The pour points as **(row, column) indices into the array**, row first and from 0: the
        outlet ``(5, 4)`` is the centre of the cell ``dem[5, 4]``. They are not (x, y), and not
        metres, whatever ``grid`` is. Fractions are allowed. On a north-up raster whose top left
        corner is at (west, north), the map point (x, y) has ``row = (north - y) / dy - 0.5`` and
        ``column = (x - west) / dx - 0.5``. With None, the DEM's largest basin is measured.
    grid : Grid, default Grid(1, 1)
        The cell size in metres, such as ``core.Grid(30, 30)``. Without it, lengths are in cell
        widths and areas in cells.
    threshold : int, default None
        The channel threshold: a cell is a channel if at least this many other cells drain through
        it. By default, one in 2,000 of the DEM's cells; on a small DEM, 10 or fewer.
    snap_distance : float, default None
        How far an outlet may move to reach a channel, in metres. By default, ten cells or 100 m,
        whichever is more. At 0, each outlet stays in its own cell.
    order : int, default None
        Also delineate the sub-basin of every stream of this Strahler order: above the outlets, or
        anywhere if there are none.
    separate : bool, default False
        Take each basin out of those downstream, so that none overlap. Otherwise each is whole.
    bridge_voids : bool, default True
        Interpolate across nodata inside the DEM, which would otherwise swallow rivers.
    min_lake_area : float, default None
        The area, in m², from which a closed depression is a lake, where streams stop at the shore.
        By default, that of 30 cells.
    z_factor : float, default 1.0
        Metres in one unit of elevation: 0.3048 for a DEM in feet.
    progress : Progress, default silent
        Receives the fraction done, and can cancel the work.

    Returns
    -------
    Watersheds
        Its ``basins`` has a ``Watershed`` for each outlet that was placed. A basin's area in m² is
        ``measures["area"]``, and ``Watershed`` lists the other measures.

    Raises
    ------
    InputError
        If outlets were given and none could be placed, or no stream reaches ``order``.

    References
    ----------
    This project's own method: see docs/methods/watersheds.md. Most of the measures are from:

    Horton, R. E. (1945). Geological Society of America Bulletin 56, 275–370.

    Schumm, S. A. (1956). Geological Society of America Bulletin 67, 597–646.

    Examples
    --------
    A valley of 8 rows and 9 columns of 30 m cells, whose river runs down column 4. Find the basin
    above the cell in row 5 and column 4, and its area in m²:

    >>> row, column = np.indices((8, 9))
    >>> dem = 100.0 - row + 3 * np.abs(column - 4)
    >>> found = core.delineate_watersheds(dem, [(5, 4)], grid=core.Grid(30, 30), threshold=5)
    >>> basin = found.basins[0]
    >>> basin.outlet, basin.measures["area"]
    ((5, 4), 31500.0)

    The same outlet from its map coordinates, where the DEM's top left corner is (west, north):

    >>> west, north, x, y = 400_000, 3_800_000, 400_135, 3_799_835
    >>> (north - y) / 30 - 0.5, (x - west) / 30 - 0.5
    (5.0, 4.0)

    The basin as a mask of the DEM's shape, and the DEM with all else set to nodata:

    >>> mask = np.zeros(dem.shape, bool)
    >>> mask[basin.window] = basin.inside
    >>> int(mask.sum())
    35
    >>> basin_dem = np.where(mask, dem, np.nan)
    """
    require_magnitude("z_factor", z_factor)
    for name, value in (("snap_distance", snap_distance), ("min_lake_area", min_lake_area)):
        require_positive(name, value or 0, or_zero=True)
    screening = dem if isinstance(dem, Screening) else unscreened(as_heights_or_sheet(dem))
    flow = route(screening, grid, threshold, min_lake_area, bridge_voids, progress.part(0, 0.5))
    if snap_distance is None:
        snap_distance = default_snap_distance(flow)
    gauges = [place_gauge(flow, point, snap_distance) for point in _points(outlets)]
    columns, notes = flow.elevation.shape[1], []
    # Each basin has a mouth, as a flat cell index, and an owner: its gauge's index, or else -1.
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
    # A piece is a basin's index in the nesting. Outlets on one cell share a piece.
    pieces = nesting.labels.ravel()[mouths] - 1
    first = np.unique(pieces, return_index=True)[1]
    repeats = np.flatnonzero(first[pieces] != np.arange(pieces.size))
    for index in repeats:
        gauge, note = gauges[owners[index]], tr("It is on the same cell as an earlier outlet.")
        gauges[owners[index]] = replace(gauge, doubtful=True, note=f"{gauge.note} {note}".strip())
    if separate:  # a repeated piece would be counted twice in the total area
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
    # A link's basin is read at its last vertex but one, because the last lies in the next link.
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
        flow.min_lake_area,
        tuple(notes),
    )


def _largest_mouth(flow: Flow) -> int:
    """The cell with the largest drainage area. Cell counts mislead on a grid in degrees."""
    if flow.channels.size:
        return int(flow.channels[np.argmax(flow.channel_areas)])
    return int(np.flatnonzero(flow.accumulation == flow.accumulation.max())[0])


def _points(outlets: ArrayLike | None) -> np.ndarray:
    points = np.atleast_2d(np.empty((0, 2)) if outlets is None else np.asarray(outlets, float))
    if points.ndim != 2 or points.shape[1] != 2:
        raise InputError(tr("Outlets must be pairs of a row and a column."))
    return points


def _all_streams(flow: Flow, nesting: Nesting) -> Network:
    rows, columns = flow.elevation.shape
    everywhere = slice(0, rows), slice(0, columns)
    return trace_within(flow, everywhere, nesting.labels > 0, nesting.mouths[nesting.below < 0])


def _of_order(flow: Flow, mouths: list[int], order: int) -> list[int]:
    """The last cell of each stream of that order, above ``mouths`` if any; largest first."""
    lowest = mouths or flow.channels[flow.direction.ravel()[flow.channels] == OUTLET].tolist()
    if not lowest:
        raise InputError(tr("No cell is a channel. Lower the threshold."))
    network = _all_streams(flow, nest(flow, np.array(lowest)))
    ends = np.setdiff1d(ends_of_order(network, order, flow.elevation.shape[1]), mouths)
    if (highest := network.strahler[network.is_stream].max(initial=0)) < order:
        message = tr("No stream reaches order {order}: the highest is {highest}.")
        raise InputError(message.format(order=order, highest=highest))
    areas = flow.channel_areas[np.searchsorted(flow.channels, ends)]
    largest_first: list[int] = ends[np.argsort(-areas, kind="stable")].tolist()
    return largest_first
