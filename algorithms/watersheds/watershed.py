from __future__ import annotations

from typing import TYPE_CHECKING, Any

from ... import core
from ...core.text import tr
from ...ui import about, styles
from ..conditioning import shared as conditioning
from ..framework import parameters as p
from ..framework.base import Algorithm, Description
from ..framework.threshold import read_threshold, state_threshold, threshold_interface
from .outlet_parameters import outlet_parameters

if TYPE_CHECKING:
    from ..framework.job import Job
    from .gauges import Gauges

_MOST_SUBBASINS = 100_000  # a larger number is a slip, and would take hours to measure

_WITH_KSN = ("BASINS", "OUTPUT", "TABLE", "PROFILES", "REPORT", "SUMMARY")


class Watershed(Algorithm):
    def describe(self) -> Description:
        return Description(
            id="watershed",
            group="measure",
            title=tr("Measure watersheds"),
            tags=tr(
                "watershed, basin, catchment, delineate, gauge, outlet, pour point, morphometry, "
                "hypsometry, drainage density, drainage area, D8, flow direction, snap, moved outlets, "
                "sub-basin, sub-watershed, prioritisation, compound rank, "
                "long profile, longest flow path, chi, ksn, steepness, concavity, knickpoint"
            ),
            help=(
                tr(
                    "Delineates the drainage basin above each gauge or clicked point, and measures "
                    "its shape, relief, streams and river profiles."
                ),
                tr(
                    "The DEM needs no filling, and flow is routed by D8. Each outlet (pour point) "
                    "is snapped to the nearest channel, or to the one that best fits its known area. "
                    "A polygon gives all that drains to it, and a line all that crosses it. "
                    "Basins may overlap: an upstream gauge's "
                    "lies within a downstream gauge's. With no outlet, the DEM's largest basin is "
                    "measured."
                ),
                tr(
                    "For a study of sub-basins, give their number. Each is measured, and they are "
                    "put in the conventional order of priority."
                ),
                tr("The table, the river profiles and the flow paths are made only if you ask."),
                tr(
                    "Closed depressions are filled. Where a road or trees dam a river, set a longest "
                    "breach, or give culverts or mapped rivers. Where water ends, give a sink."
                ),
                tr(
                    "Stream counts and densities depend on the channel threshold. Choose one that "
                    "matches mapped streams, and quote it. The report defines every measure."
                ),
            ),
            papers=(about.CHASE,),
            summary_fields={
                "BASIN_COUNT": "basins",
                "DOUBTFUL_COUNT": "doubts",
                "USED_THRESHOLD_AREA": "chan_area",
            },
            tiled=True,
        )

    def interface(self) -> p.Interface:
        return [
            *p.dem(),
            *_outlets(),
            *threshold_interface(),
            *_options(),
            *conditioning.parameters(),
            *_outputs(),
        ]

    def execute(self, job: Job) -> None:
        from ...core.drainage.neighbours import NO_DIRECTION
        from ...core.watersheds.basins import delineate_watersheds
        from ...ui.reports.basin_notes import name_basins, with_map_places, with_remainders
        from ...ui.reports.watershed import watershed_report
        from . import basin_layers, basin_warnings, profile_layers
        from .gauges import read_gauges

        more = conditioning.bytes_per_cell(job)
        dem = job.read.dem("sea", bytes_per_cell=100 + more, scratch_per_cell=28 + more)
        gauges = read_gauges(job, dem.frame)
        if job.given("WITHIN") and not job.flag("CLOSE_OUTLINE"):
            job.warn(
                tr(
                    "Water leaves at the polygons' outline, so a river that runs along it leaks away. "
                    "Buffer them by three cells, or close the outline. Holes in them count as voids."
                )
            )
        concavity = job.number("REFERENCE_CONCAVITY")
        found = job.compute(
            delineate_watersheds,
            dem.screening,
            _as_outlets(gauges),
            grid=dem.grid,
            threshold=read_threshold(job, dem),
            snap_distance=job.optional_number("SNAP_DISTANCE"),
            order=job.optional_integer("ORDER"),
            subbasins=job.optional_integer("SUBBASINS"),
            separate=job.flag("SEPARATE"),
            bridge_voids=job.flag("BRIDGE_VOIDS"),
            min_lake_area=job.optional_number("MIN_AREA"),
            z_factor=dem.z_factor,
            known_areas=gauges.known_area,
            reference_concavity=concavity if job.wants(*_WITH_KSN) else None,
            reach_length=job.optional_number("REACH_LENGTH") or None,
            **conditioning.read_options(job, dem),
            until=0.75,
        )
        found = with_map_places(found, dem.frame.to_map, dem.frame.crs.isGeographic())
        conditioning.write_cuts(job, found.conditioning, dem.frame)
        names = name_basins(found, gauges.names, job.given("ORDER"))
        basin_warnings.explain(job, found, names, gauges, dem.frame.ruler.unit)
        state_threshold(job, dem, found.threshold)
        # Programs that use ORDER with SEPARATE may sum the rows, so only the report has more.
        tabled = found if job.given("SUBBASINS") else basin_layers.pieces_only(found)
        own_names = names[: len(basin_layers.table_rows(tabled))]
        whole = tabled.whole_basins or tabled.basins
        largest = max((basin.measures for basin in whole), key=lambda m: m["area"])
        job.set(BASIN_COUNT=len(tabled.basins), AREA=largest["area"])
        job.set(DOUBTFUL_COUNT=sum(gauge.doubtful for gauge in tabled.gauges))
        job.aliases.update(basin_layers.basin_aliases(dem.frame.ruler.unit))
        job.summarise(**largest, ref_theta=concavity)

        basin_layers.write_basins(job, tabled, own_names, gauges, dem.frame)
        basin_layers.write_streams(job, tabled, own_names, dem.frame)
        profile_layers.write_profiles(job, tabled, own_names, dem.frame)
        profile_layers.write_flow_paths(job, tabled, own_names, dem.frame)
        basin_layers.write_orders(job, tabled, own_names, dem.frame.ruler.unit)
        basin_layers.write_points(job, tabled, gauges, dem.frame)
        basin_layers.write_lakes_of_basins(job, found, dem.frame)
        job.write.raster(
            "DIRECTION", found.direction, dem.frame, styles.directions, nodata=NO_DIRECTION
        )
        names = with_remainders(found, names)
        job.write.report(
            watershed_report, dem.name, dem.frame.ruler.unit, dem.values, dem.grid, found, names
        )


def _as_outlets(gauges: Gauges) -> list[Any] | None:
    """As the core takes them: in rows and columns, with whole numbers at the centres of cells."""
    outlets = list(gauges.cells)
    for index, shape in enumerate(gauges.shapes):
        if shape is not None:
            parts = [line[:, ::-1] - 0.5 for part in shape.parts for line in part]
            outlets[index] = core.OutletShape(parts, shape.is_polygon)
    return outlets or None


def _outlets() -> p.Interface:
    return [
        *outlet_parameters(),
        p.number(
            "SNAP_DISTANCE",
            tr("Snapping distance"),
            tr(
                "How far an outlet may move, in metres. Left empty, ten cells or 100 m, whichever is "
                "more; with a known area, its square root if that is more, up to 5 km. At 0, outlets "
                "stay where they are."
            ),
            None,
            least=0,
            unit="m",
        ),
    ]


def _options() -> p.Interface:
    return [
        p.number(
            "SUBBASINS",
            tr("Split into this many sub-basins"),
            tr(
                "About that many, of like area, cut at confluences whatever the channel threshold. "
                "They cover the basin exactly. Nested basins share the number."
            ),
            None,
            least=1,
            most=_MOST_SUBBASINS,
            whole=True,
            empty=tr("None"),
        ),
        p.number(
            "ORDER",
            tr("Add sub-basins of this order"),
            tr("One for each stream of that Strahler order: above the outlets, or else anywhere."),
            None,
            least=1,
            whole=True,
            empty=tr("None"),
        ),
        p.flag(
            "SEPARATE",
            tr("Make basins that do not overlap"),
            tr("Takes each basin out of those downstream, so that none overlap."),
            False,
        ),
        p.optional(
            p.number(
                "REFERENCE_CONCAVITY",
                tr("Reference concavity"),
                tr(
                    "The θ of χ and of the normalised steepness ksn. Values of ksn can be compared only "
                    "at the same one, and 0.45 is the custom. It may be from 0 to 1.5."
                ),
                0.45,
                least=0,
                most=1.5,
                advanced=True,
            )
        ),
        p.number(
            "REACH_LENGTH",
            tr("Length of a reach for ksn"),
            tr(
                "The least length of stream, in metres, over which slope and ksn are mapped. A longer "
                "one gives a smoother map, and one of a few cells too steep a map. A basin's mean "
                "does not depend on it. Left empty, 16 cells."
            ),
            None,
            least=0,
            advanced=True,
            unit="m",
            scale=True,
        ),
        p.flag(
            "BRIDGE_VOIDS",
            tr("Bridge voids"),
            tr(
                "Interpolates across nodata inside the DEM, and across thin gaps that reach its "
                "edge. They would otherwise swallow rivers."
            ),
            True,
            advanced=True,
        ),
        p.number(
            "MIN_AREA",
            tr("Minimum lake area"),
            tr(
                "In square metres. Smaller level water and closed depressions are never lakes. "
                "Left empty, 30 cells."
            ),
            None,
            least=0,
            advanced=True,
            unit="m²",
        ),
        p.z_factor(),
        p.tile_scheduler(),
    ]


def _outputs() -> p.Interface:
    return [
        p.vector_output(
            "BASINS",
            tr("Basins"),
            tr("Polygons with their name, every measure and their priority."),
            p.POLYGONS,
        ),
        p.links_output(),
        p.vector_output(
            "SNAPPED",
            tr("Snapped outlets"),
            tr("Where each outlet was snapped to, how far it moved, and whether that is in doubt."),
            p.POINTS,
        ),
        p.vector_output(
            "TABLE",
            tr("Measures by basin"),
            tr("A row for each basin, with every measure; then any that were split by number."),
            p.TABLE,
            by_default=False,
        ),
        p.vector_output(
            "ORDER_TABLE",
            tr("Streams by order"),
            tr("Their number, length and mean drainage area, for each basin."),
            p.TABLE,
            by_default=False,
        ),
        p.vector_output(
            "PROFILES",
            tr("River profiles"),
            tr(
                "A point for each cell of the streams, with its distance from the outlet, elevation, "
                "drainage area, χ and ksn. It loads as a ksn map."
            ),
            p.POINTS,
            by_default=False,
        ),
        p.vector_output(
            "FLOW_PATHS",
            tr("Longest flow paths"),
            tr("A line for each basin, from the divide to the outlet, with its length and slope."),
            p.LINES,
            by_default=False,
        ),
        p.vector_output(
            "LAKES",
            tr("Lakes"),
            tr(
                "The lakes in the basins: level water and closed depressions, but no river or gorge."
            ),
            p.POLYGONS,
            by_default=False,
        ),
        conditioning.cuts_output(),
        p.raster_output(
            "DIRECTION",
            tr("D8 flow direction"),
            tr("1 to 8, clockwise from west where north is up, and 0 at an outlet."),
            by_default=False,
        ),
        p.report(),
        p.summary(),
        p.result("BASIN_COUNT", tr("Number of basins")),
        p.result("AREA", tr("Area of the largest basin"), unit="m²"),
        p.result("DOUBTFUL_COUNT", tr("Number of outlets to be checked")),
    ]
