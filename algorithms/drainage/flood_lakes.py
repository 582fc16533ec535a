from __future__ import annotations

from typing import TYPE_CHECKING

from ... import core
from ...core.text import tr
from ...ui import about, styles
from ..framework import parameters as p
from ..framework.base import Algorithm, Description
from .flooding import flooding_options, flooding_parameters, warn_if_level, write_lakes

if TYPE_CHECKING:
    from ...core.runtime.tilewise import Cells
    from ..framework.dem import Dem
    from ..framework.job import Job


class FloodLakes(Algorithm):
    def describe(self) -> Description:
        return Description(
            id="floodlakes",
            group="extract",
            title=tr("Flood depressions to lakes"),
            tags=tr("fill, sinks, pits, closed depressions, hollows, lakes, ponds, hydrology, DEM"),
            help=(
                tr(
                    "Fills every closed depression (sink) of a DEM until it spills, and maps the "
                    "lakes that form."
                ),
                tr(
                    "Water leaves at the edge of the raster and into nodata. No slope is added: "
                    "each lake is level, at exactly the elevation of its outlet."
                ),
                tr(
                    "Most small depressions in a real DEM are noise, or valleys narrower than a "
                    "cell. Set a minimum area or depth to leave them out."
                ),
            ),
            papers=(about.GOODCHILD,),
            tiled=True,
        )

    def interface(self) -> p.Interface:
        return [
            *p.dem(),
            *flooding_parameters(),
            p.tile_scheduler(),
            p.raster_output(
                "FILLED",
                tr("Filled DEM"),
                tr("Every depression filled, lake or not, in the DEM's own unit of elevation."),
            ),
            p.raster_output(
                "DEPTH",
                tr("Lake depth"),
                tr("In metres, and 0 outside the lakes."),
                by_default=False,
            ),
            p.raster_output(
                "LAKE_IDS",
                tr("Lake numbers"),
                tr("Each cell's lake_id, and 0 outside the lakes."),
                by_default=False,
            ),
            p.vector_output(
                "LAKES",
                tr("Lakes"),
                tr(
                    "Polygons with their islands, area, perimeter, level, depth, volume and outlet."
                ),
                p.POLYGONS,
            ),
            p.result("LAKE_COUNT", tr("Number of lakes")),
            p.result("LAKE_FRACTION", tr("Fraction of the area in lakes")),
        ]

    def execute(self, job: Job) -> None:
        from ...core.drainage.fill import fill_and_count
        from ...core.drainage.lake_count import valid_area
        from ...core.drainage.lakes import flood_lakes

        dem = job.read.dem(
            "sea",
            bytes_per_cell=20 if job.wants("LAKES") else 13,
            scratch_per_cell=16 if job.wants("LAKES") else 6,
        )
        options = flooding_options(job, dem)
        # The fill can count these lakes by itself, which is faster than labelling them.
        is_plain = (
            options["rule"] == "submerged" and options["min_area"] == options["min_depth"] == 0
        )
        if is_plain and not job.wants("DEPTH", "LAKE_IDS", "LAKES"):
            filled, count, share = job.compute(
                fill_and_count, dem.values, dem.grid, options["diagonals"], until=0.7
            )
            _write_filled(job, dem, filled)
        else:
            lakes = job.compute(flood_lakes, dem.values, **options, until=0.5)
            count, share = lakes.count, lakes.area.sum() / valid_area(dem.values, dem.grid)
            _write_lakes(job, dem, lakes, options["diagonals"])
            _write_filled(job, dem, lakes.filled)
        job.set(LAKE_COUNT=count, LAKE_FRACTION=share)
        if not count:
            warn_if_level(job, dem)


def _write_filled(job: Job, dem: Dem, filled: Cells) -> None:
    import numpy as np

    if dem.screening.counts["sea"]:
        filled = np.fmax(filled, dem.screening.heights)
    job.write.heights("FILLED", filled, dem)


def _write_lakes(job: Job, dem: Dem, lakes: core.Lakes, diagonals: bool) -> None:
    import numpy as np

    from ...core.drainage.routing import flow_directions, outlet_points

    if job.wants("DEPTH"):
        depth = lakes.filled - dem.values
        depth *= lakes.ids > 0
        depth *= dem.z_factor
        job.write.metres("DEPTH", depth, dem.frame, styles.depth)
        del depth
    if job.wants("LAKE_IDS"):
        ids = np.where(np.isnan(dem.values), np.int32(-1), lakes.ids)
        job.write.raster("LAKE_IDS", ids, dem.frame, styles.labels, nodata=-1)
        del ids
    if job.wants("LAKES"):
        direction, exits = job.compute(flow_directions, dem.values, lakes, dem.grid, diagonals)
        write_lakes(job, lakes, outlet_points(direction, exits), dem.frame, {})
