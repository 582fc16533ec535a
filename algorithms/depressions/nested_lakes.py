from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessing

from ...core.text import tr
from ...ui import about, styles
from ..drainage.flooding import descent_parameter, diagonals_parameter, warn_if_level
from ..framework import parameters as p
from ..framework.base import Algorithm, Description

if TYPE_CHECKING:
    from ..framework.job import Job


class NestedLakes(Algorithm):
    def describe(self) -> Description:
        return Description(
            id="nestedlakes",
            group="extract",
            title=tr("Fill nested lakes with runoff"),
            tags=tr(
                "runoff, ponding, fill, spill, merge, depression hierarchy, sinks, potholes, "
                "wetlands, dolines, playas, storage, contributing area, closed depressions, hollows"
            ),
            help=(
                tr(
                    "Lets a depth of water run into a DEM's closed depressions, which fill, spill "
                    "and merge."
                ),
                tr(
                    "It maps the lakes that stand when the water is at rest, lists the depressions "
                    "within depressions, and shows how storage grows and lakes join as runoff rises."
                ),
                tr(
                    "This is not a flood model: nothing soaks in, evaporates or is still on its "
                    "way. Use a raw DEM, and remember that roads and bridges dam it where the real "
                    "ground has culverts."
                ),
            ),
            papers=(about.BARNES_HIERARCHY, about.BARNES_RUNOFF),
            summary_fields={
                "DEPRESSION_COUNT": "dep_count",
                "DRAINING_FRACTION": "drain_frac",
                "OUTFLOW_VOLUME": "outflow",
                "RUNOFF_VOLUME": "runoff_vol",
                "STORED_VOLUME": "stored",
                "WET_FRACTION": "wet_frac",
            },
        )

    def interface(self) -> p.Interface:
        return [*p.dem(), *_water(), *_depressions(), *_outputs()]

    def execute(self, job: Job) -> None:
        from ...core.depressions.hierarchy import nest_depressions
        from ...core.depressions.runoff import pour_runoff, runoff_curves
        from ...ui.reports.nested_lakes import nested_lakes_report
        from . import depression_layers as layers
        from .runoff_input import read_runoff, read_series

        series = read_series(job)
        dem = job.read.dem("sea", bytes_per_cell=70)
        runoff = read_runoff(job, dem)
        nested = job.compute(
            nest_depressions,
            dem.values,
            grid=dem.grid,
            diagonals=job.flag("DIAGONALS"),
            descent=job.choice("DESCENT", ("steepest", "lowest")),
            min_depth=job.number("MIN_DEPTH"),
            min_volume=job.number("MIN_VOLUME"),
            z_factor=dem.z_factor,
            until=0.3,
        )
        outlined = job.wants("HIERARCHY") and job.flag("OUTLINES")
        if outlined:
            layers.require_few_outlines(nested)
        water = job.compute(pour_runoff, nested, runoff, until=0.4)
        job.set(
            RUNOFF_VOLUME=water.runoff_volume,
            STORED_VOLUME=water.stored_volume,
            OUTFLOW_VOLUME=water.outflow_volume,
            CAPACITY=nested.capacity,
            LAKE_COUNT=water.lakes.count,
            WET_FRACTION=water.wet_area / nested.total_area,
            DRAINING_FRACTION=water.draining_area / nested.total_area,
            DEPRESSION_COUNT=nested.count,
        )
        job.aliases.update(runoff=tr("Mean depth of runoff (m)"))
        job.summarise(runoff=water.runoff_volume / nested.total_area)
        warn_if_level(job, dem)
        layers.explain(job, dem, nested, water)

        if job.wants("DEPTH"):
            depth = (water.lakes.filled - dem.values).astype(dem.values.dtype, copy=False)
            depth *= dem.z_factor
            job.write.metres("DEPTH", depth, dem.frame, styles.depth)
            del depth
        if job.wants("LAKES", "HIERARCHY"):
            layers.write_lakes_and_hierarchy(job, nested, water, dem.frame, outlined)
        if job.wants("TABLE", "REPORT"):
            pattern = runoff if job.given("RUNOFF_RASTER") else None
            curves = job.compute(runoff_curves, nested, series, pattern=pattern)
            layers.write_curves(job, curves)
            place = dem.name, dem.frame.ruler.unit, dem.values, dem.grid
            job.write.report(nested_lakes_report, *place, nested, water, curves)


def _water() -> p.Interface:
    return [
        p.number(
            "RUNOFF",
            tr("Runoff (m)"),
            tr("The depth of water that runs off every cell: 0.01 is 10 mm."),
            0.01,
            least=0,
        ),
        p.raster(
            "RUNOFF_RASTER",
            tr("Or a raster of runoff"),
            tr("Depths on the DEM's grid, in metres unless it declares another unit."),
            optional=True,
        ),
        p.text(
            "SERIES",
            tr("Depths for the curves (m)"),
            tr(
                "Such as 0.001 0.01 0.1. Left empty, round depths until no more is "
                "stored. A raster of runoff is scaled to have each as its mean."
            ),
            advanced=True,
        ),
    ]


def _depressions() -> p.Interface:
    pruning = tr("Smaller lakes and depressions are not listed, but still hold their water.")
    return [
        p.number("MIN_DEPTH", tr("Minimum depth (m)"), pruning, 0.0, least=0),
        p.number("MIN_VOLUME", tr("Minimum volume (m³)"), pruning, 0.0, least=0),
        p.flag(
            "OUTLINES",
            tr("Outline every depression"),
            tr("Writes the depressions as nested polygons, not as a table. It is slower."),
            False,
        ),
        diagonals_parameter(),
        descent_parameter(),
        p.z_factor(),
    ]


def _outputs() -> p.Interface:
    return [
        p.raster_output("DEPTH", tr("Water depth"), tr("In metres, and 0 on dry ground.")),
        p.vector_output(
            "LAKES",
            tr("Lakes"),
            tr("Polygons with their area, level, depth, volume, depression and how full it is."),
            p.POLYGONS,
        ),
        p.vector_output(
            "HIERARCHY",
            tr("Depressions"),
            tr("A row for each, with its parent, where it spills, its levels, size and catchment."),
            QgsProcessing.SourceType.TypeVectorAnyGeometry,
        ),
        p.vector_output(
            "TABLE",
            tr("Water by runoff"),
            tr("A row for each depth of the series, with storage, areas, lakes and Pareto b."),
            p.TABLE,
        ),
        p.report(),
        p.summary(),
        p.result("RUNOFF_VOLUME", tr("Volume of runoff (m³)")),
        p.result("STORED_VOLUME", tr("Volume stored (m³)")),
        p.result("OUTFLOW_VOLUME", tr("Volume that leaves (m³)")),
        p.result("CAPACITY", tr("Volume of all depressions (m³)")),
        p.result("LAKE_COUNT", tr("Number of lakes")),
        p.result("WET_FRACTION", tr("Fraction of the area under water")),
        p.result("DRAINING_FRACTION", tr("Fraction of the area that drains out")),
        p.result("DEPRESSION_COUNT", tr("Number of depressions")),
    ]
