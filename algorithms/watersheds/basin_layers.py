"""Names the basins, and writes their layers."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from itertools import chain
from typing import Any

import numpy as np

from ...core import Gauge, Progress, Ranking, Watershed, Watersheds
from ...core.drainage.routing import outlet_points
from ...core.runtime.progress import SILENT
from ...core.text import tr
from ...core.watersheds.measures import changed, footprint_of
from ...core.watersheds.nesting import chain_ends
from ...ui import styles
from ...ui.reports.basin_measures import all_measures
from ...ui.reports.basin_notes import own_notes
from ...ui.steepness import ksn_limits
from ..drainage.flooding import write_lakes
from ..framework.job import Job
from ..layers.frame import Frame
from ..layers.geometry import MULTIPOLYGON, POINT, point_wkb
from ..layers.sidecars import SHAPEFILE
from ..layers.vectors.field_text import unused_name
from ..layers.vectors.polygons import outline_polygon
from ..layers.vectors.writer import is_too_long
from ..networks.aliases import common_aliases, order_aliases
from ..networks.links import write_links
from .gauges import Gauges
from .profile_layers import link_fields, profile_aliases

_COUNTS = ("max_order", "streams")


def table_rows(found: Watersheds) -> tuple[Watershed, ...]:
    """The basins in the order of their ids. Whole ones come last, as only the tables have them."""
    return (*found.basins, *found.whole_basins)


def pieces_only(found: Watersheds) -> Watersheds:
    """Without the whole basins, for tables that must have the same rows as the layer of basins."""
    if not found.whole_basins:
        return found
    pieces = tuple(changed(basin, part_of=-1) for basin in found.basins)
    return replace(found, basins=pieces, whole_basins=())


def write_basins(
    job: Job, found: Watersheds, names: list[str], given: Gauges, frame: Frame
) -> None:
    basins, measures = table_rows(found), all_measures()
    gauges = [found.gauges[basin.gauge] if basin.gauge >= 0 else None for basin in basins]
    outlet_x, outlet_y = frame.to_map(np.array([basin.outlet[::-1] for basin in basins]) + 0.5).T
    values = {field: np.array([b.measures[field] for b in basins], float) for field in measures}
    values.update({field: _whole_numbers(values[field]) for field in _COUNTS})
    below = [basin.below + 1 or -1 for basin in found.basins]
    below += [_whole_id(found, basin.below) for basin in found.whole_basins]
    columns: dict[str, Any] = {
        "basin_id": np.arange(1, len(basins) + 1),
        "name": names,
        "down_basin": below,
        **values,
        "ref_theta": np.full(len(basins), job.number("REFERENCE_CONCAVITY")),
        "outlet_x": outlet_x,
        "outlet_y": outlet_y,
        "moved": [gauge.moved if gauge else np.nan for gauge in gauges],
        "known_area": [gauge.known_area if gauge else np.nan for gauge in gauges],
        "misfit": [gauge.misfit if gauge else np.nan for gauge in gauges],
        **_bank_columns(gauges, frame),
        "note": [
            " ".join([g.note if g else "", *own_notes(found, b)]).strip()
            for g, b in zip(gauges, basins)
        ],
        "part_of": [_whole_id(found, basin.part_of) for basin in basins],
        "has_inflow": np.array([basin.has_inflow for basin in basins], bool),
        **_priority_columns(found.ranking, len(basins)),
    }
    aliases, outlets = basin_aliases(frame.ruler.unit), [basin.gauge for basin in basins]
    if job.wants("TABLE"):
        fields, own = _with_own_fields(job, "TABLE", columns, given, outlets)
        job.write.table("TABLE", fields, {**aliases, **own})
    if job.wants("BASINS"):
        # The first may have to compile. The others are made as they are written, to spare memory.
        first = job.compute(_polygon, basins[0], frame, until=job.reached)
        polygons = chain([first], (_polygon(basin, frame) for basin in found.basins[1:]))
        count = len(found.basins)
        columns = {field: column[:count] for field, column in columns.items()}
        fields, own = _with_own_fields(job, "BASINS", columns, given, outlets[:count])
        style: styles.Style = styles.basins
        if found.ranking and (job.given("SUBBASINS") or job.given("ORDER")):
            style = partial(styles.ranked_basins, found.ranking.basins.size)
        job.write.features(
            "BASINS", fields, polygons, MULTIPOLYGON, frame.crs, style, {**aliases, **own}
        )


def _whole_id(found: Watersheds, index: int) -> int:
    """The id of one of the ``whole_basins``, or -1 for an index of -1."""
    return len(found.basins) + index + 1 if index >= 0 else -1


def _whole_numbers(values: np.ndarray) -> np.ndarray:
    """As integers, with NaN masked."""
    return np.ma.array(np.nan_to_num(values).astype(np.int64), mask=np.isnan(values))


def _priority_columns(ranking: Ranking | None, rows: int) -> dict[str, np.ndarray]:
    table = np.full((rows, 4), np.nan)
    if ranking:
        table[ranking.basins] = np.column_stack(
            [ranking.priority, ranking.place, ranking.place_range]
        )
    priority, place, best, worst = table.T
    return {
        "priority": priority,
        "prio_place": _whole_numbers(place),
        "prio_best": _whole_numbers(best),
        "prio_worst": _whole_numbers(worst),
    }


def _bank_columns(gauges: Sequence[Gauge | None], frame: Frame) -> dict[str, np.ndarray]:
    cells = np.array([g.bank if g and g.bank else (np.nan, np.nan) for g in gauges], float)
    x, y = frame.to_map(cells.reshape(-1, 2)[:, ::-1] + 0.5).T
    areas = np.array([gauge.cut_area if gauge else np.nan for gauge in gauges], float)
    return {"bank_x": x, "bank_y": y, "cut_area": areas}


def basin_aliases(unit: str) -> dict[str, str]:
    """For the fields of the basins and of the snapped outlets."""
    return {
        **common_aliases(unit),
        **{field: measure.alias(unit) for field, measure in all_measures().items()},
        "down_basin": tr("Id of the next basin downstream"),
        "ref_theta": tr("Reference concavity"),
        "outlet_x": tr("X of the snapped outlet"),
        "outlet_y": tr("Y of the snapped outlet"),
        "moved": f"{tr('Distance that the outlet was moved')} ({unit})",
        "known_area": f"{tr('Known drainage area')} ({unit}²)",
        "misfit": tr("Drainage area over the known area, less 1"),
        "bank_x": tr("X of a bank that puts the basin in doubt"),
        "bank_y": tr("Y of a bank that puts the basin in doubt"),
        "cut_area": f"{tr('Drainage area if banks were cut')} ({unit}²)",
        "doubtful": tr("Snapping is doubtful"),
        "part_of": tr("Id of the whole basin that it is a piece of"),
        "has_inflow": tr("A river runs through it"),
        "priority": tr("Compound rank: the mean of nine ranks, lowest first"),
        "prio_place": tr("Place in the order of priority"),
        "prio_best": tr("Best place if one measure is left out"),
        "prio_worst": tr("Worst place if one measure is left out"),
    }


def _polygon(basin: Watershed, frame: Frame, progress: Progress = SILENT) -> bytes:
    progress.check()
    return outline_polygon(footprint_of(basin).outlines(), frame)


def _with_own_fields(
    job: Job, output: str, columns: dict[str, Any], given: Gauges, outlets: Sequence[int]
) -> tuple[dict[str, Any], dict[str, str]]:
    """``columns`` and then the fields of those ``outlets``, and the aliases of the latter."""
    columns, aliases = dict(columns), {}
    for field, values in given.fields_at(outlets).items():
        if field.lower() == "name" and job.text("NAME_FIELD") in ("", field):
            continue
        name = unused_name(field, [*columns, *all_measures(), *job.constants])
        if job.write.target(output).lower().endswith(SHAPEFILE) and is_too_long(values):
            message = tr(
                "The outlets' field {field} is too long for a Shapefile, and was left out."
            )
            job.warn(message.format(field=field))
        else:
            columns[name], aliases[name] = values, given.aliases.get(field, field)
    return columns, aliases


def write_lakes_of_basins(job: Job, found: Watersheds, frame: Frame) -> None:
    if job.wants("LAKES") and found.lake_table and found.lake_exits is not None:
        write_lakes(
            job, found.lake_table, outlet_points(found.direction, found.lake_exits), frame, {}
        )


def write_streams(job: Job, found: Watersheds, names: list[str], frame: Frame) -> None:
    """Write the streams of all the basins.

    Where basins are nested, ``basin_id`` is the outermost, so that the layer reads back as whole
    networks. ``name`` is that of the innermost.
    """
    network = found.network
    outermost = chain_ends(np.array([basin.below for basin in found.basins]))
    ids = np.arange(1, len(found.basins) + 1)
    if job.given("SUBBASINS"):
        ids = np.array([_whole_id(found, basin.part_of) for basin in found.basins])
    more = {
        "basin_id": ids[outermost[found.link_basin]],
        "name": np.array(names, object)[found.link_basin],
        "in_lakes": np.asarray(found.link_in_lakes),
    }
    aliases = {"in_lakes": basin_aliases(frame.ruler.unit)["in_lakes"]}
    if job.given("SUBBASINS"):
        more["piece_id"] = found.link_basin + 1
        aliases["piece_id"] = tr("Id of the sub-basin in which it ends")
    style: styles.Style = styles.links
    if found.profiles:
        more.update(link_fields(found.profiles))
        aliases.update(profile_aliases(found.profiles, frame.ruler.unit))
        style = partial(styles.links_with_steepness, ksn_limits(found.profiles.ksn))
    write_links(
        job, "OUTPUT", network, frame.to_map, frame.crs, more=more, aliases=aliases, style=style
    )


def write_orders(job: Job, found: Watersheds, names: list[str], unit: str) -> None:
    rows = [
        (index, order + 1, table.count[order], table.mean_length[order], table.mean_area[order])
        for index, basin in enumerate(table_rows(found))
        if (table := basin.horton)
        for order in np.flatnonzero(table.count)
    ]
    *counts, length, drained = np.array(rows, float).reshape(-1, 5).T
    basin, order, count = np.array(counts, np.int64)
    columns = {
        "basin_id": basin + 1,
        "name": np.array(names, object)[basin],
        "order": order,
        "count": count,
        "length": count * length,
        "mean_len": length,
        "mean_area": drained,
    }
    job.write.table("ORDER_TABLE", columns, order_aliases(unit))


def write_points(job: Job, found: Watersheds, given: Gauges, frame: Frame) -> None:
    """An outlet that could not be placed stays where it was."""
    if not job.wants("SNAPPED"):
        return
    gauges, xy = found.gauges, given.xy.copy()
    for index, gauge in enumerate(gauges):
        if gauge.cell:
            xy[index] = frame.to_map(np.array([gauge.cell[::-1]]) + 0.5)
    # Where a piece and a whole basin have one gauge, it gets the id of the piece, which comes first.
    basin_of = {b.gauge: row + 1 for row, b in reversed(list(enumerate(table_rows(found))))}
    columns = {
        "basin_id": np.array([basin_of.get(index, -1) for index in range(len(gauges))], np.int64),
        "name": np.array(given.names, object),
        "moved": np.array([gauge.moved for gauge in gauges], float),
        "known_area": given.known_area,
        "misfit": np.array([gauge.misfit for gauge in gauges], float),
        **_bank_columns(gauges, frame),
        "doubtful": np.array([gauge.doubtful or not gauge.cell for gauge in gauges], bool),
        "note": np.array([hint or gauge.note for hint, gauge in zip(given.hints, gauges)], object),
    }
    points = [point_wkb(point) if np.isfinite(point).all() else b"" for point in xy]
    fields, own = _with_own_fields(job, "SNAPPED", columns, given, range(len(gauges)))
    aliases = {**basin_aliases(frame.ruler.unit), **own}
    job.write.features("SNAPPED", fields, points, POINT, frame.crs, styles.outlets, aliases)
