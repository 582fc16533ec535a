from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.text import figure, tr
from ...ui import about, styles
from ..framework import parameters as p
from ..framework.base import Algorithm, Description
from ..framework.threshold import read_threshold, state_threshold, threshold_interface

if TYPE_CHECKING:
    from ..framework.job import Job


class PercolationDelineation(Algorithm):
    def describe(self) -> Description:
        return Description(
            id="percolationdelineation",
            group="extract",
            title=tr("Streams by invasion percolation"),
            tags=tr(
                "percolation, streams, rivers, channels, delineate, least cost, no fill, pour "
                "point, flow accumulation"
            ),
            help=(
                tr("Traces streams upstream on a DEM, with no need to fill it first."),
                tr(
                    "Streams grow inward from the low points of the DEM's edge and of its nodata. "
                    "Each step takes the weakest bond, or step to a neighbouring cell: by "
                    "default, the one to the lowest ground. The report compares the result with "
                    "D8 flow routing."
                ),
            ),
            papers=(about.STARK,),
        )

    def interface(self) -> p.Interface:
        return [
            *p.dem(),
            p.choice(
                "BOND",
                tr("Strength of a bond"),
                tr(
                    "Decides which neighbouring cell is invaded next. Elevation follows the "
                    "valleys. The two differences are Stark's literal rule, and mostly miss them."
                ),
                [
                    tr("Height of the next cell"),
                    tr("Rise to the next cell"),
                    tr("Rise or fall to the next cell"),
                ],
            ),
            *threshold_interface(),
            p.features(
                "OUTLETS",
                tr("Outlets (pour points)"),
                tr("Keeps only the basins above these points, each snapped to the nearest stream."),
                p.POINTS,
                optional=True,
            ),
            p.number(
                "SNAP_DISTANCE",
                tr("Snapping distance"),
                tr("How far an outlet may move, in metres. Left empty, five cells."),
                None,
                least=0,
                advanced=True,
                unit="m",
            ),
            p.flag(
                "SELF_AVOIDING",
                tr("Self-avoiding"),
                tr("Stark's rule: no stream may touch another. It makes some run uphill."),
                False,
                advanced=True,
            ),
            p.links_output(),
            p.raster_output(
                "ACCUMULATION",
                tr("Flow accumulation"),
                tr("The number of cells that drain through each cell, itself included."),
                by_default=False,
            ),
            p.report(),
            p.result("LINK_COUNT", tr("Number of links")),
            p.result(
                "AGREEMENT",
                tr("Fraction of stream cells within two cells of a D8 stream (with the report)"),
            ),
        ]

    def execute(self, job: Job) -> None:
        from ...core.networks.extraction import require_channels
        from ...core.percolation.delineation import (
            compare_with_routing,
            delineate_streams,
            uphill_share,
        )
        from ...ui.reports.delineation import delineation_report
        from ..networks.links import write_links

        dem = job.read.dem("sea", bytes_per_cell=32)
        frame, outlets = dem.frame, None
        if job.given("OUTLETS"):
            outlets = frame.cells_at(job.read.features("OUTLETS", frame.crs).points())
        bond = job.choice("BOND", ("height", "rise", "step"))
        found = job.compute(
            delineate_streams,
            dem.values,
            grid=dem.grid,
            bond=bond,
            threshold=read_threshold(job, dem),
            outlets=outlets,
            snap_distance=job.optional_number("SNAP_DISTANCE"),
            self_avoiding=job.flag("SELF_AVOIDING"),
            until=0.5,
        )
        require_channels(found.network, found.accumulation)
        job.warn(*found.notes)
        state_threshold(job, dem, found.threshold)
        job.set(LINK_COUNT=found.network.is_stream.sum())
        if (job.flag("SELF_AVOIDING") or bond != "height") and (
            share := job.compute(uphill_share, dem.values, found)
        ):
            message = tr(
                "{percent}% of the streams' steps run uphill, even on the filled DEM. None do "
                "with the elevation as the bond, and without self-avoidance."
            )
            job.warn(message.format(percent=figure(100 * share, 2)))
        write_links(job, "OUTPUT", found.network, frame.to_map, frame.crs)
        job.write.raster("ACCUMULATION", found.accumulation, frame, styles.accumulation, nodata=0)
        if job.wants("REPORT"):
            compared = job.compute(compare_with_routing, dem.values, found, dem.grid)
            job.set(AGREEMENT=compared.agreement)
            job.write.report(
                delineation_report,
                dem.name,
                frame.ruler.unit,
                dem.values,
                dem.grid,
                found,
                compared,
            )
