"""Names the basins, and writes their layers."""

from __future__ import annotations

from collections.abc import Sequence
from itertools import chain
from typing import Any

import numpy as np

from ...core import Gauge, Progress, Watershed, Watersheds
from ...core.drainage.routing import outlet_points
from ...core.runtime.progress import SILENT
from ...core.text import tr
from ...core.watersheds.measures import footprint_of
from ...ui import styles
from ...ui.reports.basin_measures import all_measures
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
from .basin_warnings import own_notes
from .gauges import Gauges

_COUNTS = ("max_order", "streams")


def name_basins(job: Job, found: Watersheds, gauges: Sequence[str]) -> list[str]:
    names, sub_basins = [], 0
    for basin in found.basins:
        if basin.gauge >= 0:
            names.append(gauges[basin.gauge])
        elif job.given("ORDER"):
            sub_basins += 1
            names.append(tr("Sub-basin {number}").format(number=sub_basins))
        else:
            names.append(tr("The largest basin"))
    return names


def write_basins(
    job: Job, found: Watersheds, names: list[str], given: Gauges, frame: Frame
) -> None:
    basins, measures = found.basins, all_measures()
    gauges = [found.gauges[basin.gauge] if basin.gauge >= 0 else None for basin in basins]
    outlet_x, outlet_y = frame.to_map(np.array([basin.outlet[::-1] for basin in basins]) + 0.5).T
    values = {field: np.array([b.measures[field] for b in basins], float) for field in measures}
    for field in _COUNTS:
        values[field] = np.ma.array(
            np.nan_to_num(values[field]).astype(np.int64), mask=np.isnan(values[field])
        )
    columns: dict[str, Any] = {
        "basin_id": np.arange(1, len(basins) + 1),
        "name": names,
        "down_basin": [basin.below + 1 or -1 for basin in basins],
        **values,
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
    }
    aliases, outlets = basin_aliases(frame.ruler.unit), [basin.gauge for basin in basins]
    if job.wants("TABLE"):
        fields, own = _with_own_fields(job, "TABLE", columns, given, outlets)
        job.write.table("TABLE", fields, {**aliases, **own})
    if job.wants("BASINS"):
        # The first may have to compile. The others are made as they are written, to spare memory.
        first = job.compute(_polygon, basins[0], frame, until=job.reached)
        polygons = chain([first], (_polygon(basin, frame) for basin in basins[1:]))
        fields, own = _with_own_fields(job, "BASINS", columns, given, outlets)
        job.write.features(
            "BASINS", fields, polygons, MULTIPOLYGON, frame.crs, styles.basins, {**aliases, **own}
        )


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
        "outlet_x": tr("X of the snapped outlet"),
        "outlet_y": tr("Y of the snapped outlet"),
        "moved": f"{tr('Distance that the outlet was moved')} ({unit})",
        "known_area": f"{tr('Known drainage area')} ({unit}²)",
        "misfit": tr("Drainage area over the known area, less 1"),
        "bank_x": tr("X of a bank that puts the basin in doubt"),
        "bank_y": tr("Y of a bank that puts the basin in doubt"),
        "cut_area": f"{tr('Drainage area if banks were cut')} ({unit}²)",
        "doubtful": tr("Snapping is doubtful"),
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
    outermost = np.arange(len(found.basins))
    below = np.array([basin.below for basin in found.basins])
    while (nested := below[outermost] >= 0).any():
        outermost[nested] = below[outermost[nested]]
    more = {
        "basin_id": outermost[found.link_basin] + 1,
        "name": np.array(names, object)[found.link_basin],
        "in_lakes": np.asarray(found.link_in_lakes),
    }
    aliases = {"in_lakes": basin_aliases(frame.ruler.unit)["in_lakes"]}
    write_links(job, "OUTPUT", network, frame.to_map, frame.crs, more=more, aliases=aliases)


def write_orders(job: Job, found: Watersheds, names: list[str], unit: str) -> None:
    tables = [(index, basin.horton) for index, basin in enumerate(found.basins) if basin.horton]
    basin = np.array([index for index, table in tables for _ in table.count], np.int64)
    count, length, drained = (
        np.array([value for _, table in tables for value in getattr(table, name)], kind)
        for name, kind in (("count", np.int64), ("mean_length", float), ("mean_area", float))
    )
    columns = {
        "basin_id": basin + 1,
        "name": np.array(names, object)[basin],
        "order": np.arange(basin.size) - np.searchsorted(basin, basin) + 1,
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
    basin_of = {basin.gauge: index + 1 for index, basin in enumerate(found.basins)}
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
