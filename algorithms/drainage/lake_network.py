from __future__ import annotations

from typing import TYPE_CHECKING

from ... import core
from ...core.text import tr
from ...ui import about, styles
from ..conditioning import shared as conditioning
from ..framework import parameters as p
from ..framework.base import Algorithm, Description
from ..framework.threshold import state_threshold, threshold_interface
from . import flooding

if TYPE_CHECKING:
    from ..framework.job import Job
    from ..layers.frame import Frame


class LakeNetwork(Algorithm):
    def describe(self) -> Description:
        return Description(
            id="lakenetwork",
            group="extract",
            title=tr("Drainage network with lakes"),
            tags=tr(
                "streams, rivers, channels, lakes, watershed, basin, catchment, sinks, flow, "
                "accumulation, Strahler, D8, flow direction, drainage area, links"
            ),
            help=(
                tr("Extracts the rivers of a DEM, and keeps its lakes as nodes of the network."),
                tr(
                    "Closed depressions are filled, and D8 flow is routed down slopes, across flats "
                    "and through each lake to its one outlet. Each line is a link: a stream from a "
                    "source, junction or lake to the next. "
                    "Depressions under the minimum size are routed through like any flat."
                ),
                tr(
                    "For Goodchild's set-up, switch off diagonals and choose the level water "
                    "surface, the lowest neighbour and a threshold of 0."
                ),
            ),
            papers=(about.GOODCHILD,),
            tiled=True,
        )

    def interface(self) -> p.Interface:
        return [
            *p.dem(),
            *threshold_interface(),
            *flooding.flooding_parameters(),
            flooding.descent_parameter(),
            *conditioning.parameters(),
            p.tile_scheduler(),
            p.links_output(),
            p.vector_output(
                "LAKES",
                tr("Lakes"),
                tr("Polygons with their size, outlet, number of inlets and drainage area."),
                p.POLYGONS,
            ),
            p.vector_output(
                "BASINS",
                tr("Basins"),
                tr("A polygon for each channel that reaches the edge or nodata."),
                p.POLYGONS,
                by_default=False,
            ),
            p.raster_output(
                "BASIN_IDS",
                tr("Basin numbers"),
                tr("Each cell's basin_id, and 0 where water leaves without reaching a channel."),
                by_default=False,
            ),
            p.raster_output(
                "DIRECTION",
                tr("D8 flow direction"),
                tr("1 to 8, clockwise from west where north is up, and 0 at an outlet."),
                by_default=False,
            ),
            p.raster_output(
                "ACCUMULATION",
                tr("Flow accumulation"),
                tr("The number of cells that drain through each cell, itself included."),
                by_default=False,
            ),
            conditioning.cuts_output(),
            p.result("LINK_COUNT", tr("Number of stream links")),
            p.result("LAKE_COUNT", tr("Number of lakes")),
        ]

    def execute(self, job: Job) -> None:
        from ...core.drainage.neighbours import NO_DIRECTION
        from ...core.drainage.routing import outlet_points
        from ...core.networks.extraction import extract_drainage, require_channels
        from ..networks.links import write_links

        more = conditioning.bytes_per_cell(job)
        needed = 30 if job.wants("LAKES", "BASINS") else 22
        dem = job.read.dem("sea", bytes_per_cell=needed + more, scratch_per_cell=20 + more)
        frame = dem.frame
        options = flooding.routing_options(job, dem) | conditioning.read_options(job, dem)
        found = job.compute(extract_drainage, dem.values, **options, until=0.5)
        conditioning.write_cuts(job, found.conditioning, frame)
        flooding.warn_of_voids(job, dem, found.direction, found.accumulation)
        require_channels(found.network, found.accumulation)
        state_threshold(job, dem, found.threshold)
        del dem
        job.set(LINK_COUNT=len(found.network), LAKE_COUNT=found.lakes.count)

        write_links(job, "OUTPUT", found.network, frame.to_map, frame.crs)
        if job.wants("LAKES"):
            outlets = outlet_points(found.direction, found.lake_exits)
            fields = {"in_degree": found.in_degree, "up_area": found.catchment}
            flooding.write_lakes(job, found.lakes, outlets, frame, fields)
        job.write.raster(
            "DIRECTION", found.direction, frame, styles.directions, nodata=NO_DIRECTION
        )
        job.write.raster("ACCUMULATION", found.accumulation, frame, styles.accumulation, nodata=0)
        if job.wants("BASINS", "BASIN_IDS"):
            _write_basins(job, found, frame)


def _write_basins(job: Job, found: core.Drainage, frame: Frame) -> None:
    from ...core.runtime.tilewise import assigned
    from ..layers.geometry import MULTIPOLYGON
    from ..layers.vectors.polygons import region_polygons

    ids = job.compute(lambda progress: found.basin_ids())
    ids = assigned(ids, found.accumulation == 0, -1)
    job.write.raster("BASIN_IDS", ids, frame, styles.labels, nodata=-1)
    if job.wants("BASINS"):
        network, mouths = found.network, found.network.mouths
        columns = {
            "basin_id": network.basin[mouths],
            "area": network.up_area[mouths],
            "strahler": network.strahler[mouths],
            "sources": network.shreve[mouths],
        }
        polygons = job.compute(region_polygons, ids, frame)
        aliases = {
            "basin_id": tr("Basin number"),
            "area": tr("Drainage area (m²)"),
            "strahler": tr("Strahler order"),
            "sources": tr("Number of sources"),
        }
        job.write.features(
            "BASINS", columns, polygons, MULTIPOLYGON, frame.crs, styles.outlines, aliases
        )
