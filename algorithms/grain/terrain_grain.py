from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingOutputString

from ...core.text import tr
from ...ui import about
from ..framework import parameters as p
from ..framework.base import Algorithm, Description

if TYPE_CHECKING:
    from ..framework.job import Job

# The elevations, their screened copy, and the coarser octaves.
_BYTES_PER_CELL, _SCRATCH_PER_CELL = 12, 3


class TerrainGrain(Algorithm):
    def describe(self) -> Description:
        return Description(
            id="terraingrain",
            group="measure",
            title=tr("Terrain grain"),
            tags=tr(
                "grain, anisotropy, direction, orientation, azimuth, elongation, fabric, "
                "lineament, rose diagram, ridges, dunes, DEM"
            ),
            help=(
                tr(
                    "Finds whether a DEM's ridges and valleys run one way, which way, and how that "
                    "changes with their size."
                ),
                tr(
                    "At each octave, or doubling of wavelength, it gives the azimuth from true "
                    "north and the elongation: the length of landforms over their width. There is "
                    "a grain where the elongation is at least 1.1 and beyond chance. The main "
                    "result is the octave whose elongation has the highest lower limit."
                ),
                tr(
                    "Ticks map the local grain, which may turn from place to place. Where one "
                    "generator G describes all octaves, it is given as the surface generators "
                    "take it."
                ),
                tr(
                    "Nodata is left out. Tilt has no effect, and gentle ground counts as much as "
                    "steep. Stripes and resampling leave a grain along the grid's axes, and the "
                    "log warns of one."
                ),
            ),
            papers=(about.GAGNON,),
            summary_fields={
                "AZIMUTH_LOW": "az_low",
                "AZIMUTH_HIGH": "az_high",
                "ELONGATION_LOW": "elong_low",
                "ELONGATION_HIGH": "elong_high",
                "FOLLOWS_GRID": "on_grid",
                "SPHERO_SCALE": "sphero",
                "BALL_AZIMUTH": "ball_az",
                "USED_TICK_WAVELENGTH": "tick_wave",
            },
            tiled=True,
        )

    def interface(self) -> p.Interface:
        return [
            *p.dem(),
            *p.zones(
                tr("Each polygon is measured by itself, and the main result covers them all.")
            ),
            p.number(
                "TICK_WAVELENGTH",
                tr("Wavelength of the ticks"),
                tr(
                    "The spacing of the ridges to map, in metres. The nearest octave is used. Left "
                    "empty, the one that shows the most grain."
                ),
                None,
                least=0,
                unit="m",
            ),
            *p.seed(),
            p.tile_scheduler(),
            p.vector_output(
                "TICKS",
                tr("Ticks along the grain"),
                tr("Short lines along the local grain, left out where there is none."),
                p.LINES,
            ),
            p.vector_output(
                "TABLE",
                tr("Grain by scale"),
                tr(
                    "A row for each octave of the DEM, or of each zone: azimuth and elongation "
                    "with their 95% intervals."
                ),
                p.TABLE,
            ),
            p.vector_output(
                "ZONE_TABLE",
                tr("Results by zone"),
                tr("The zones with their azimuth, elongation and G's exponents."),
                p.POLYGONS,
                by_default=False,
            ),
            p.report(),
            p.summary(),
            p.result("HAS_GRAIN", tr("Has a grain (1) or not (0)")),
            p.result("GRAIN_P", tr("p of the grain")),
            p.result("WAVELENGTH", tr("Wavelength of the strongest grain"), unit="m"),
            p.result("AZIMUTH", tr("Azimuth from true north"), unit="°"),
            p.result("AZIMUTH_LOW", tr("Azimuth, lower 95% limit"), unit="°"),
            p.result("AZIMUTH_HIGH", tr("Azimuth, upper 95% limit"), unit="°"),
            p.result("ELONGATION", tr("Elongation")),
            p.result("ELONGATION_LOW", tr("Elongation, lower 95% limit")),
            p.result("ELONGATION_HIGH", tr("Elongation, upper 95% limit")),
            p.result("FOLLOWS_GRID", tr("The finest grain follows the grid's axes (1) or not (0)")),
            QgsProcessingOutputString("GENERATOR", tr("Generator, G")),
            p.result("G_MAX", tr("Greater exponent of G")),
            p.result("G_MIN", tr("Lesser exponent of G")),
            p.result("SPHERO_SCALE", tr("Sphero-scale"), unit="m"),
            p.result("BALL_RATIO", tr("Unit ball: elongation")),
            p.result("BALL_AZIMUTH", tr("Unit ball: bearing"), unit="°"),
            p.result("USED_TICK_WAVELENGTH", tr("Wavelength of the ticks"), unit="m"),
        ]

    def execute(self, job: Job) -> None:
        from ...core.grain.measure import measure_grain
        from ...ui.reports.grain import grain_report
        from ...ui.reports.grain_words import generator_text, verdict
        from ..framework.zones import read_zones, within_zones
        from . import grain_layers
        from .by_zone import grain_by_zone, rings_of
        from .north import north_of

        dem = job.read.dem(
            "water", bytes_per_cell=_BYTES_PER_CELL, scratch_per_cell=_SCRATCH_PER_CELL
        )
        zones, seed, unit = read_zones(job, dem), job.seed(), dem.frame.ruler.unit
        north, doubt = north_of(dem.frame, zones)
        found = job.compute(
            measure_grain,
            within_zones(dem, zones),
            grid=dem.grid,
            true_north=north,
            tick_wavelength=job.optional_number("TICK_WAVELENGTH"),
            seed=seed,
            until=0.5 if zones else 0.85,
        )
        job.warn(*doubt, *found.notes)
        if not dem.frame.ruler.known:
            job.state(tr("There is no CRS, so azimuths are from the top of the map."))
        numbers = {name: read(found) for name, read in grain_layers.NUMBERS.items()}
        job.set(**numbers, USED_TICK_WAVELENGTH=found.ticks.wavelength)
        job.results["GENERATOR"] = generator_text(found)
        by_zone = grain_by_zone(job, dem, zones, seed)
        for name, grain in [(tr("All zones together") if zones else dem.name, found), *by_zone]:
            job.log(f"{name}: {verdict(grain, unit)}")
        grain_layers.write_table(job, by_zone if zones else [(dem.name, found)])
        grain_layers.write_ticks(job, dem.frame, found.ticks, north)
        rings = rings_of(zones, dem.frame)
        job.write.report(grain_report, dem.name, unit, dem.values, dem.grid, found, by_zone, rings)
