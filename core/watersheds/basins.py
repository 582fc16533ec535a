"""Watershed delineation: the drainage basin above each outlet (pour point), with its streams."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from contextlib import AbstractContextManager, nullcontext
from dataclasses import dataclass, replace
from functools import partial
from numbers import Integral
from typing import Any, Callable

import numpy as np
from numpy.typing import ArrayLike

from ..conditioning.condition import Conditioning
from ..drainage.lakes import Lakes
from ..drainage.neighbours import OUTLET
from ..errors import InputError, require_magnitude, require_positive
from ..grid import UNIT_GRID, Grid, as_heights_or_sheet
from ..networks.network import Network
from ..powerlaw import as_floats
from ..results.features import Features, Geometry
from ..results.result import Table
from ..results.summary import table_of
from ..runtime.parallel import alongside
from ..runtime.progress import SILENT, Progress
from ..runtime.sheets import Sheet
from ..runtime.tilewise import Cells, map_overlap, persist
from ..screening.screen import Screening, unscreened
from ..text import tr
from .concavity import with_steepness
from .crossings import OutletShape
from .doubts import BankDoubt, bank_doubts, without_moved_mouths
from .flow import Flow, route
from .gauges import Gauge, Placed, noted, unit_notes, with_misfit
from .measures import Watershed, changed, measure_basins
from .nesting import Nesting, nest
from .pieces import measure_pieces, split_basins
from .priority import Ranking, rank_basins
from .profiles import REFERENCE_CONCAVITY, RiverProfiles, measure_profiles, require_profile_options
from .relief import tally_pieces
from .snapping import default_snap_distance, place_outlet
from .streams import ends_of_order, trace_streams


@dataclass(frozen=True, eq=False)
class Watersheds(Features):
    """The drainage basins that ``delineate_watersheds`` found, with their outlets and streams.

    Its table and its shapes have a row for each of ``basins``, whose ``basin_id`` counts from 1.

    Attributes
    ----------
    basins : tuple of Watershed
        One for each outlet that could be placed, in the order given, and then the sub-basins that
        ``order`` asked for, largest first. ``basins[0].measures["area"]`` is the first one's area.
        With ``subbasins``, only the sub-basins: those of each outlet in turn, from it upstream.
    gauges : tuple of Gauge
        One for each outlet that was given: where it was snapped to, or why it has no basin.
    network : Network
        The streams of all the basins, each once. They run on across lakes. Its lines are in pixel
        coordinates, (column, row), in which the centre of ``dem[0, 0]`` is (0.5, 0.5).
    link_basin : ndarray of int
        For each link of ``network``, the index in ``basins`` of the smallest basin that it ends in.
    direction : ndarray of uint8, or Sheet
        The D8 flow direction of each cell: 1 to 8 clockwise from west (the previous column), 0
        where water leaves the DEM, and 255 at nodata.
    lakes : ndarray of bool, or Sheet
        True on the lakes of at least ``min_lake_area``, but not on level rivers or in gorges.
    threshold : int
        The channel threshold that was used: the least number of other cells that drain through a
        channel cell.
    snap_distance : float
        How far an outlet with no known area was allowed to move, in metres.
    min_lake_area : float
        The area of the smallest closed depression that counted as a lake, in m².
    notes : tuple of str
        Warnings about the whole run. Each basin and gauge has its own too.
    lake_table : Lakes or None
        The lakes that lie in the basins, numbered from 1, with their sizes.
    lake_exits : ndarray of int, or None
        The cell through which each of those drains, as a flat index: ``row * columns + column``.
    link_in_lakes : ndarray of float, or None
        For each link of ``network``, the part of its length that is across lakes, in metres.
    conditioning : Conditioning or None
        What was cut before the flow was routed, if any conditioning was asked for.
    whole_basins : tuple of Watershed
        The whole basin of each outlet, where ``basins`` holds only its pieces: with ``subbasins``,
        or with both ``order`` and ``separate``. Otherwise empty. Their ``below`` is an index here.
    ranking : Ranking or None
        The compound ranks of those of ``basins`` that have streams, and hold no other basin. None
        if there are fewer than two.
    profiles : RiverProfiles or None
        The streams' long profiles, χ and ksn. None if ``reference_concavity`` was None.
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
    lake_table: Lakes | None = None
    lake_exits: np.ndarray | None = None
    link_in_lakes: np.ndarray | None = None
    conditioning: Conditioning | None = None
    whole_basins: tuple[Watershed, ...] = ()
    ranking: Ranking | None = None
    profiles: RiverProfiles | None = None

    def streams_to_geopandas(self) -> Any:
        """The streams as a ``geopandas.GeoDataFrame``, with their drop, slope and ksn if measured.

        A link's ``basin_id`` is that of the smallest basin that it ends in. In the table of
        ``network`` itself, that column numbers the network's separate trees instead.
        """
        more = {"basin_id": self.link_basin + 1}
        if own := self.profiles:
            more.update(drop=own.link_drop, slope=own.link_slope, ksn=own.link_ksn)
        drawn = {name: values[self.network.is_stream] for name, values in more.items()}
        return self.network.to_geopandas().assign(**drawn)

    def _table(self) -> Table:
        rows = []
        for index, basin in enumerate(self.basins):
            row = {name: value for name, (value,) in basin._table().items()}
            gauge = self.gauges[basin.gauge] if basin.gauge >= 0 else Gauge(None)
            notes = [gauge.note, *(note for note in basin.notes if note not in gauge.note)]
            row.update(moved=gauge.moved, misfit=gauge.misfit, note=" ".join(notes).strip())
            ids = {"basin_id": index + 1, "down_basin": basin.below + 1 or -1, "gauge": basin.gauge}
            rows.append({**ids, **row})
        return table_of(rows)

    def _geometries(self) -> list[Geometry]:
        return [shape for basin in self.basins for shape in basin._geometries()]


def delineate_watersheds(
    dem: ArrayLike | Screening,
    outlets: ArrayLike | Sequence[ArrayLike | OutletShape] | None = None,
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
    known_areas: ArrayLike | None = None,
    breach_length: float | None = None,
    culverts: Iterable[ArrayLike] | None = None,
    rivers: Iterable[ArrayLike] | None = None,
    sinks: ArrayLike | None = None,
    close_outline: bool = False,
    subbasins: int | None = None,
    reference_concavity: float | None = REFERENCE_CONCAVITY,
    reach_length: float | None = None,
) -> Watersheds:
    """Delineate the watershed (drainage basin) above each outlet, and measure it.

    Closed depressions are filled and flow is routed by D8, so the DEM needs no preparation. Each
    outlet is snapped to the nearest channel, or to the one that best fits its known area. On a
    level river it takes what passes its cross-section, and on a lake the lake's catchment. One that
    cannot be placed gets no basin, and its entry in ``gauges`` says why.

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
        ``column = (x - west) / dx - 0.5``. In a list, any outlet may instead be an ``OutletShape``:
        a line or a polygon. For map coordinates, give ``MapPoints``, Shapely geometries or a
        GeoDataFrame. With None, the DEM's largest basin is measured.
    grid : Grid, default Grid(1, 1)
        The cell size in metres, such as ``core.Grid(30, 30)``. Without it, lengths are in cell
        widths and areas in cells.
    threshold : int, default None
        The channel threshold: a cell is a channel if at least this many other cells drain through
        it. By default, one in 2,000 of the DEM's cells; on a small DEM, 10 or fewer.
    snap_distance : float, default None
        How far an outlet may move to reach a channel, in metres. By default, ten cells or 100 m,
        whichever is more; with a known area, its square root if that is more, up to 5 km.
        At 0, each outlet stays in its own cell.
    order : int, default None
        Also delineate the sub-basin of every stream of this Strahler order: above the outlets, or
        anywhere if there are none.
    separate : bool, default False
        Take each basin out of those downstream, so that none overlap. Otherwise each is whole.
    bridge_voids : bool, default True
        Interpolate across nodata inside the DEM, and thin gaps that reach its edge, which
        would otherwise swallow rivers.
    min_lake_area : float, default None
        The area, in m², from which level water or a closed depression may be a lake. By default,
        that of 30 cells.
    z_factor : float, default 1.0
        Metres in one unit of elevation: 0.3048 for a DEM in feet.
    progress : Progress, default silent
        Receives the fraction done, and can cancel the work.
    known_areas : array_like of shape (n,), default None
        Each outlet's drainage area, in m², or NaN where it is not known.
    breach_length : float, default None
        The longest cut, in metres, by which a closed depression may be drained instead of filled.
        This and the next four go to ``condition_dem``. They change the flow directions, while
        elevations and slopes are still measured on the DEM as it was given.
    culverts, rivers : sequence of array_like of shape (n, 2), default None
        Lines of (row, column) to cut along: through a bank, or down a mapped river.
    sinks : array_like, default None
        The (row, column) of closed depressions that never spill, or a mask of them.
    close_outline : bool, default False
        Let water leave only by the lowest way out, for a DEM that was clipped to its basin.
    subbasins : int, default None
        Split each basin, at confluences, into about this many sub-basins of like area that cover it
        exactly. They do not depend on ``threshold``. Nested basins share the number, and are cut at
        each outlet. It cannot go with ``order``, and makes ``separate`` needless.
    reference_concavity : float or None, default 0.45
        The θ of χ and of the normalised steepness ksn, from 0 to 1.5. With None, no river profiles
        are measured, and each basin's ``concavity`` and ``ksn`` are NaN.
    reach_length : float, default None
        The least length of stream, in metres, over which slope and ksn are taken. By default,
        16 cells.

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
    This project's own method: see docs/methods/watersheds.md and river-profiles.md. Most of the
    measures are from:

    Horton, R. E. (1945). Geological Society of America Bulletin 56, 275–370.

    Perron, J. T. and Royden, L. (2013). Earth Surface Processes and Landforms 38, 570–576.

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
    sizes = {"snap_distance": snap_distance, "min_lake_area": min_lake_area, "order": order}
    for name, value in sizes.items():
        require_positive(name, value or 0, or_zero=True)
    _check_subbasins(subbasins, order)
    require_profile_options(reference_concavity, reach_length)
    given = _outlets(outlets)
    known = _known_areas(known_areas, len(given))
    screening = dem if isinstance(dem, Screening) else unscreened(as_heights_or_sheet(dem))
    condition = {
        "breach_length": breach_length,
        "culverts": culverts,
        "rivers": rivers,
        "sinks": sinks,
        "close_outline": close_outline,
        "z_factor": z_factor,
    }
    flow = route(
        screening, grid, threshold, min_lake_area, bridge_voids, condition, progress.part(0, 0.5)
    )

    distance = default_snap_distance(flow) if snap_distance is None else snap_distance
    placed: list[Placed] = []
    for outlet, area in zip(given, known):
        progress.update(0.5 + 0.05 * len(placed) / len(given))
        placed.append(place_outlet(flow, outlet, area, distance, snap_distance is not None))
    # Each basin has the flat indices of its outlet, and an owner: its gauge's index, or else -1.
    owners = [index for index, one in enumerate(placed) if one.cells.size]
    cells = [placed[owner].cells for owner in owners]
    notes = [*flow.conditioning.notes, *unit_notes(placed)]
    if placed and not cells:
        message = tr("No outlet could be placed. The first: {reason}")
        raise InputError(message.format(reason=placed[0].gauge.note))
    if not placed and not order:
        owners, cells = [-1], [_largest_mouth(flow)]
        notes.append(tr("No outlet was given, so this is the DEM's largest basin."))
    ends = _of_order(flow, cells, order) if order else np.empty(0, np.int64)
    # Where basins are to be cut into pieces, they are first measured whole.
    is_cut, given_count = bool(subbasins or (separate and cells and ends.size)), len(cells)
    if not is_cut:
        owners, cells = owners + [-1] * ends.size, [*cells, *ends[:, None]]
    nesting = nest(flow, cells, is_cut or not separate)
    progress.update(0.6)
    width = flow.direction.shape[1]
    places = [
        (owner, (owner >= 0 and placed[owner].gauge.cell) or divmod(int(own[0]), width))
        for owner, own in zip(owners, cells)
    ]
    measuring, cutting = progress.part(0.65, 0.8 if is_cut else 0.95), progress.part(0.8, 0.95)
    with _trying_banks(flow, nesting, given_count, z_factor, progress) as found_banks:
        streams = trace_streams(flow, nesting, np.isin(nesting.mouths, ends))
        tallies = tally_pieces(flow, nesting, z_factor, measuring.part(0, 0.3))
        own_places = [places[outlet] for outlet in nesting.outlets]
        basins = measure_basins(
            flow, nesting, streams, tallies, own_places, z_factor, measuring.part(0.3, 1)
        )
        banks = found_banks() if placed else without_moved_mouths(found_banks())
    gauges = _checked(flow, nesting, placed, owners, banks)
    basins = [
        changed(basin, notes=(banks[outlet].note(), *basin.notes)) if outlet in banks else basin
        for outlet, basin in zip(nesting.outlets, basins)
    ]
    whole_basins: list[Watershed] = []
    whole, profiles = nesting, None
    if subbasins:
        whole_basins, pieces = split_basins(flow, nesting, basins, subbasins, z_factor, cutting)
        basins, nesting, streams = pieces
    elif is_cut:
        whole_basins, outlet_cells = basins, [*cells, *ends[:, None]]
        basins, nesting, streams = measure_pieces(
            flow, nesting, outlet_cells, places, z_factor, cutting
        )
    if reference_concavity is not None:
        profiles, points, step_ksn = measure_profiles(
            flow, streams.network, nesting, z_factor, reference_concavity, reach_length
        )
        steepness = points, profiles, step_ksn, flow.threshold
        basins = with_steepness(basins, nesting, *steepness, progress.part(0.95, 0.98))
        if whole_basins:
            whole_basins = with_steepness(whole_basins, whole, *steepness, progress.quiet())
    progress.update(1)
    waters = flow.waters
    lakes, shown = persist(map_overlap(waters.is_lake.take, waters.ids)), tallies.waters
    shown = shown[waters.is_lake[shown]]
    return Watersheds(
        basins=tuple(basins),
        gauges=tuple(gauges),
        network=streams.network,
        link_basin=nesting.keeper[streams.link_piece],
        direction=flow.direction,
        lakes=lakes,
        threshold=flow.threshold,
        snap_distance=distance,
        min_lake_area=flow.min_lake_area,
        notes=tuple(notes),
        lake_table=waters.as_lakes(shown, z_factor),
        lake_exits=waters.exits[shown],
        link_in_lakes=streams.in_lakes,
        conditioning=flow.conditioning if flow.conditioning.asked else None,
        whole_basins=tuple(whole_basins),
        ranking=_ranking(basins, nesting),
        profiles=profiles,
    )


def _check_subbasins(subbasins: int | None, order: int | None) -> None:
    if subbasins is None:
        return
    if not isinstance(subbasins, Integral) or subbasins < 1:
        message = tr("The number of sub-basins must be a whole number, 1 or more, not {value}.")
        raise InputError(message.format(value=subbasins))
    if order:
        raise InputError(tr("Ask for sub-basins by their number or by their order, but not both."))


def _ranking(basins: list[Watershed], nesting: Nesting) -> Ranking | None:
    """A basin that holds others is left out, or their ground would be ranked twice."""
    holders = set(nesting.basin_below) if nesting.pieces.whole else set()
    return rank_basins({i: basin.measures for i, basin in enumerate(basins) if i not in holders})


def _outlets(outlets: Any) -> list[np.ndarray | OutletShape]:
    if outlets is None:
        return []
    if isinstance(outlets, OutletShape):
        return [outlets]
    if isinstance(outlets, (list, tuple)) and any(isinstance(o, OutletShape) for o in outlets):
        return [one if isinstance(one, OutletShape) else _points([one])[0] for one in outlets]
    return list(_points(outlets))


def _points(outlets: ArrayLike) -> np.ndarray:
    try:
        points = np.atleast_2d(np.asarray(outlets, float))
    except (TypeError, ValueError):
        points = np.empty(0)
    if points.ndim != 2 or points.shape[1] != 2:
        raise InputError(tr("Outlets must be pairs of a row and a column."))
    return points


def _known_areas(given: ArrayLike | None, count: int) -> list[float]:
    areas = np.full(count, np.nan) if given is None else np.atleast_1d(as_floats(given))
    if areas.shape != (count,) or np.any((areas <= 0) | np.isinf(areas)):
        raise InputError(tr("Give one known area for each outlet: more than zero, or else NaN."))
    known: list[float] = areas.tolist()
    return known


def _trying_banks(
    flow: Flow, nesting: Nesting, count: int, z_factor: float, progress: Progress
) -> AbstractContextManager[Callable[[], dict[int, BankDoubt]]]:
    """The doubts of the first ``count`` outlets, found during the block, since they need one thread."""
    task = partial(bank_doubts, flow, nesting, list(range(count)), z_factor)
    # The memory allows only one pass over the tiles at a time.
    if isinstance(flow.direction, Sheet):
        return nullcontext(partial(task, progress.quiet()))
    return alongside(task, progress.quiet())


def _checked(
    flow: Flow,
    nesting: Nesting,
    placed: list[Placed],
    owners: list[int],
    banks: dict[int, BankDoubt],
) -> list[Gauge]:
    """The gauges, with the doubts that their basins raise."""
    gauges, seen = [one.gauge for one in placed], set()
    areas = flow.areas_at(nesting.mouths)
    for index, (owner, mouths) in enumerate(zip(owners, nesting.outlet_mouths)):
        if owner < 0:
            continue
        gauges[owner] = with_misfit(gauges[owner], float(areas[mouths].sum()))
        if doubt := banks.get(index):
            gauge = replace(gauges[owner], bank=doubt.bank.cell, cut_area=doubt.cut_area)
            gauges[owner] = noted(gauge, doubt.note())
        if mouths.tobytes() in seen:
            gauges[owner] = noted(gauges[owner], tr("It is on the same cell as an earlier outlet."))
        seen.add(mouths.tobytes())
    return gauges


def _largest_mouth(flow: Flow) -> np.ndarray:
    """The cell with the largest drainage area. Cell counts mislead on a grid in degrees."""
    if flow.channels.size:
        return flow.channels[[np.argmax(flow.channel_areas)]]
    return np.flatnonzero(flow.accumulation == flow.accumulation.max())[:1]


def _of_order(flow: Flow, outlets: list[np.ndarray], order: int) -> np.ndarray:
    """The last cell of each stream of that order, above ``outlets`` if any; largest first."""
    ends = flow.channels[flow.direction.ravel()[flow.channels] == OUTLET]
    lowest = np.concatenate(outlets) if outlets else ends
    if not lowest.size:
        raise InputError(tr("No cell is a channel. Lower the threshold."))
    nesting = nest(flow, [lowest])
    network = trace_streams(flow, nesting, np.zeros(nesting.mouths.size, bool)).network
    if (highest := network.strahler[network.is_stream].max(initial=0)) < order:
        message = tr("No stream reaches order {order}: the highest is {highest}.")
        raise InputError(message.format(order=order, highest=highest))
    ends = ends_of_order(network, order, flow.direction.shape[1])
    ends = np.setdiff1d(ends, lowest) if outlets else np.unique(ends)
    return ends[np.argsort(-flow.areas_at(ends), kind="stable")]
