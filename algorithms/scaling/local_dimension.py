from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.text import tr
from ...ui import about, styles
from ..framework import parameters as p
from ..framework.base import Algorithm, Description

if TYPE_CHECKING:
    from ..framework.job import Job


class LocalDimension(Algorithm):
    def describe(self) -> Description:
        return Description(
            id="localdimension",
            group="measure",
            title=tr("Local fractal dimension"),
            tags=tr(
                "roughness, fractal, dimension, moving window, texture, RMS height difference, "
                "relief, map, DEM"
            ),
            help=(
                tr(
                    "Maps a DEM's roughness in a moving window: the fractal dimension D, and the "
                    "RMS height difference."
                ),
                tr(
                    "To see where the ground is rough, ask for the RMS height difference, which "
                    "says how large the landforms are. D says only how high the small ones are "
                    "compared with the large, and is often highest on flat plains."
                ),
                tr(
                    "Chance alone makes patches that look like geology. With a window of 33 "
                    "cells, a surface with D = 2.3 everywhere shows a standard deviation of about "
                    "0.07, or 0.10 if it is multifractal. The log gives the figures for your "
                    "window: trust only differences well beyond them."
                ),
                tr(
                    "Nodata is left out. Windows that it or the edge cuts scatter more, and "
                    "those that are level or nearly empty have no value."
                ),
            ),
            papers=(about.GAGNON, about.CHASE),
            summary_fields={
                "FBM_SCATTER": "fbm_scat",
                "MEAN_DIMENSION": "mean_d",
                "MULTIFRACTAL_SCATTER": "multi_scat",
            },
            tiled=True,
        )

    def interface(self) -> p.Interface:
        return [
            *p.dem(),
            p.number(
                "WINDOW",
                tr("Window"),
                tr("Its width in cells. D is fitted from one cell to a quarter of it."),
                33,
                least=9,
                whole=True,
                unit=tr("cells"),
            ),
            p.number(
                "STEP",
                tr("Step"),
                tr(
                    "Cells between windows. A larger step is faster, and gives squares of one "
                    "value."
                ),
                1,
                least=1,
                whole=True,
                unit=tr("cells"),
            ),
            p.number(
                "RELIEF_LAG",
                tr("Lag for the RMS height difference"),
                tr("In metres. Left empty, the middle of the lags fitted."),
                None,
                least=0,
                advanced=True,
                unit="m",
            ),
            p.z_factor(),
            p.tile_scheduler(),
            p.raster_output(
                "OUTPUT",
                tr("Fractal dimension"),
                tr(
                    "The texture, whatever its height: from about 2 (even slopes) to about 3 (noise)."
                ),
            ),
            p.raster_output(
                "RELIEF",
                tr("RMS height difference"),
                tr(
                    "Where the ground is rough: the root mean square of the differences in "
                    "elevation between places one lag apart."
                ),
                by_default=False,
            ),
            p.report(),
            p.summary(),
            p.result("MEAN_DIMENSION", tr("Mean D")),
            p.result("SCATTER", tr("Standard deviation of D")),
            p.result(
                "FBM_SCATTER",
                tr("Standard deviation of D by chance, on a fractional Brownian surface"),
            ),
            p.result(
                "MULTIFRACTAL_SCATTER", tr("Standard deviation of D by chance, on a multifractal")
            ),
            p.result("USED_RELIEF_LAG", tr("Lag for the RMS height difference"), unit="m"),
        ]

    def execute(self, job: Job) -> None:
        from ...core.scaling.local import local_roughness, uniform_scatter
        from ...ui.reports.local_dimension import local_dimension_report, verdict

        dem = job.read.dem("water", bytes_per_cell=9, scratch_per_cell=9)
        window = job.integer("WINDOW")
        found = job.compute(
            local_roughness,
            dem.values,
            grid=dem.grid,
            window=window,
            step=job.integer("STEP"),
            relief_lag=job.optional_number("RELIEF_LAG"),
            z_factor=dem.z_factor,
            until=0.7,
        )
        job.warn(*found.notes)
        chance = job.compute(uniform_scatter, window, 3 - found.mean_dimension, until=0.8)
        job.set(
            MEAN_DIMENSION=found.mean_dimension,
            SCATTER=found.scatter,
            FBM_SCATTER=chance.fbm.std(),
            MULTIFRACTAL_SCATTER=chance.multifractal.std(),
            USED_RELIEF_LAG=found.relief_lag,
        )
        job.aliases.update(window=tr("Side of the window, in cells"))
        job.summarise(window=window)
        job.log(verdict(found, chance))
        job.write.raster(
            "OUTPUT", found.dimension, dem.frame, styles.captioned(styles.values, "D {}")
        )
        job.write.metres("RELIEF", found.relief, dem.frame, styles.captioned(styles.values, "{} m"))
        job.write.report(
            local_dimension_report, dem.name, dem.frame.ruler.unit, dem.grid, found, chance
        )
