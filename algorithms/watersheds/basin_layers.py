"""Names the basins, says what is doubtful in them, and writes their layers."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from ...core import Progress, Watersheds
from ...core.text import tr
from ...ui import styles
from ...ui.reports.basin_measures import all_measures
from ...ui.reports.quantities import area
from ..framework.job import Job
from ..layers.frame import Frame
from ..layers.geometry import MULTIPOLYGON, POINT, point_wkb
from ..layers.vectors.polygons import region_polygons
from ..networks.aliases import common_aliases, order_aliases
from ..networks.links import write_links
from .gauges import Gauges

_MOST_WARNINGS = 12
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


def explain(
    job: Job, found: Watersheds, names: list[str], gauges: Sequence[str], unit: str
) -> None:
    job.warn(*found.notes)
    lost = tr("{name} has no basin. {reason}")
    job.warn(
        *(lost.format(name=n, reason=g.note) for n, g in zip(gauges, found.gauges) if not g.cell)
    )
    notes = [f"{n}: {g.note}" for n, g in zip(gauges, found.gauges) if g.cell and g.note]
    gravest_first = sorted(zip(names, found.basins), key=lambda b: -b[1].measures["edge_share"])
    notes += [f"{n}: {' '.join(basin.notes)}" for n, basin in gravest_first if basin.notes]
    job.warn(*notes[:_MOST_WARNINGS])
    if len(notes) > _MOST_WARNINGS:
        message = tr("There are {count} more warnings, in the note field of the basins.")
        job.warn(message.format(count=len(notes) - _MOST_WARNINGS))
    if job.flag("SEPARATE"):
        job.caveat(tr("These are separate pieces: each basin lacks those upstream of it."))
    if any(basin.measures["lake_share"] for basin in found.basins):
        message = tr(
            "Level water and closed depressions of at least {area} count as lakes, where streams "
            "stop at the shore. On a coarse DEM many are only gorges: raise the minimum lake area "
            "to run through them."
        )
        job.caveat(message.format(area=area(found.min_lake_area, unit)))


def write_basins(job: Job, found: Watersheds, names: list[str], frame: Frame) -> None:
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
        "note": [" ".join([g.note if g else "", *b.notes]).strip() for g, b in zip(gauges, basins)],
    }
    aliases = basin_aliases(frame.ruler.unit)
    job.write.table("TABLE", columns, aliases)
    if job.wants("BASINS"):
        polygons = job.compute(_polygons, found, frame)
        job.write.features(
            "BASINS", columns, polygons, MULTIPOLYGON, frame.crs, styles.basins, aliases
        )


def basin_aliases(unit: str) -> dict[str, str]:
    """For the fields of the basins and of the snapped outlets."""
    return {
        **common_aliases(unit),
        **{field: measure.alias(unit) for field, measure in all_measures().items()},
        "down_basin": tr("Id of the next basin downstream"),
        "outlet_x": tr("X of the snapped outlet"),
        "outlet_y": tr("Y of the snapped outlet"),
        "moved": f"{tr('Distance that the outlet was moved')} ({unit})",
        "doubtful": tr("Snapping is doubtful"),
    }


def _polygons(found: Watersheds, frame: Frame, progress: Progress) -> list[bytes]:
    return [
        shape
        for b in found.basins
        for shape in region_polygons(
            b.inside.astype(np.int32), frame.crop(b.window), progress=progress.quiet()
        )
    ]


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
    }
    write_links(job, "OUTPUT", network, frame.to_map, frame.crs, more=more)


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
    gauges, xy = found.gauges, given.xy.copy()
    for index, gauge in enumerate(gauges):
        if gauge.cell:
            xy[index] = frame.to_map(np.array([gauge.cell[::-1]]) + 0.5)
    basin_of = {basin.gauge: index + 1 for index, basin in enumerate(found.basins)}
    columns = {
        "basin_id": np.array([basin_of.get(index, -1) for index in range(len(gauges))], np.int64),
        "name": np.array(given.names, object),
        "moved": np.array([gauge.moved for gauge in gauges], float),
        "doubtful": np.array([gauge.doubtful or not gauge.cell for gauge in gauges], bool),
        "note": np.array([gauge.note for gauge in gauges], object),
    }
    points = [point_wkb(point) if np.isfinite(point).all() else b"" for point in xy]
    aliases = basin_aliases(frame.ruler.unit)
    job.write.features("SNAPPED", columns, points, POINT, frame.crs, styles.outlets, aliases)
