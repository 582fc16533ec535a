from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import QgsProcessingParameterDefinition

from ...core.text import tr
from ...ui import about
from ..drainage import flooding
from ..framework import parameters as p
from ..framework.base import Algorithm, Description
from ..framework.threshold import state_threshold, threshold_interface

if TYPE_CHECKING:
    from ..framework.job import Job


class NullTest(Algorithm):
    def describe(self) -> Description:
        return Description(
            id="nulltest",
            group="test",
            title=tr("Null-hypothesis test"),
            tags=tr(
                "significance, Monte Carlo, chance, random, realisation, surrogate, twin, lakes, "
                "rivers, p-value"
            ),
            help=(
                tr(
                    "Tests a DEM's lakes and rivers against one stated model of random terrain; to "
                    "ask whether rivers cut a real DEM, use “Test a landscape” (landscapetest) instead."
                ),
                tr(
                    "It draws many random surfaces, or realisations, with the DEM's grid, nodata "
                    "and rounding, and measures twelve statistics on each. A p-value of 0.05 or "
                    "less says that the landscape is not such a surface, and the adjusted "
                    "p-values say which statistics show it."
                ),
                tr(
                    "That holds only if the model fits the DEM's roughness, and on real DEMs it "
                    "seldom does. The verdict then says so. For a real DEM, start with the "
                    "landscape test."
                ),
            ),
            papers=(about.GOODCHILD, about.CHASE, about.GAGNON),
            summary_fields={"USED_THRESHOLD_AREA": "chan_area"},
        )

    def interface(self) -> p.Interface:
        def override(
            name: str, label: str, help: str, most: float | None = None, unit: str = ""
        ) -> QgsProcessingParameterDefinition:
            return p.number(name, label, help, None, least=0, most=most, advanced=True, unit=unit)

        fitted = tr("Left empty, it is fitted to the DEM.")
        return [
            *p.dem(),
            p.choice(
                "MODEL",
                tr("Null model"),
                tr(
                    "Fractional Brownian surfaces are equally rough everywhere. Multifractal ones "
                    "have rough and smooth regions. Surrogates keep the DEM's own spectrum and "
                    "elevations, and are the slowest."
                ),
                [tr("Fractional Brownian"), tr("Multifractal"), tr("Surrogates")],
            ),
            p.number(
                "REALISATIONS",
                tr("Realisations"),
                tr(
                    "The number of random surfaces. With 99 the smallest p-value is 0.01, and "
                    "with 999 it is 0.001."
                ),
                99,
                least=2,
                most=1_000_000,
                whole=True,
            ),
            p.flag(
                "KEEP_TREND",
                tr("Keep the regional trend"),
                tr(
                    "Gives every realisation the DEM's best-fitting plane, so that a tilt cannot "
                    "cause a difference."
                ),
                False,
            ),
            *threshold_interface(),
            *flooding.flooding_parameters(),
            flooding.descent_parameter(),
            override("H", tr("Hurst exponent, H"), fitted, 1),
            override("ALPHA", tr("Multifractality, α"), fitted, 2),
            override("C1", tr("Intermittency, C1"), fitted, 2),
            override(
                "NEIGHBOUR_RELIEF",
                tr("RMS height difference between neighbours"),
                tr(
                    "The root mean square of the differences between neighbouring cells, in the "
                    "DEM's height units."
                )
                + " "
                + fitted,
                unit=tr("height units"),
            ),
            override(
                "VERTICAL_STEP",
                tr("Vertical step"),
                tr("What the elevations were rounded to, in the DEM's height units; 0 for none.")
                + " "
                + fitted,
                unit=tr("height units"),
            ),
            override(
                "MAX_LAG",
                tr("Longest lag for fitting H"),
                tr("In metres. Left empty, 16 cells."),
                unit="m",
            ),
            p.scheduler(),
            *p.seed(),
            p.vector_output(
                "TABLE",
                tr("Test results"),
                tr(
                    "For each statistic: its value, the realisations' median and 95% range, the "
                    "effect size and p-values."
                ),
                p.TABLE,
            ),
            p.vector_output(
                "REALISATION_TABLE",
                tr("Values of each realisation"),
                tr("A row for each realisation."),
                p.TABLE,
                by_default=False,
            ),
            p.raster_output(
                "TWIN",
                tr("First realisation"),
                tr("The random surface that the report shows."),
                by_default=False,
            ),
            p.report(),
            p.summary(),
            p.result("P_VALUE", tr("Overall p-value")),
            p.result("FIT_P", tr("p-value, fit of the variogram")),
            p.result("USED_H", tr("Hurst exponent, H")),
        ]

    def execute(self, job: Job) -> None:
        import numpy as np

        from ...core.nulltest.ensemble import null_test
        from ...ui.reports.null_test import null_test_report, statistic_titles, verdict

        dem = job.read.dem("water")
        routing = flooding.routing_options(job, dem)
        found = job.compute(
            null_test,
            dem.values,
            model=job.choice("MODEL", ("fbm", "multifractal", "surrogate")),
            realisations=job.integer("REALISATIONS"),
            hurst=job.optional_number("H"),
            alpha=job.optional_number("ALPHA"),
            c1=job.optional_number("C1"),
            relief=job.optional_number("NEIGHBOUR_RELIEF"),
            vertical_step=job.optional_number("VERTICAL_STEP"),
            max_lag=job.optional_number("MAX_LAG"),
            keep_trend=job.flag("KEEP_TREND"),
            scheduler=job.scheduler(),
            seed=job.seed(),
            until=0.92,
            **routing,
        )
        job.warn(*found.notes)
        job.set(
            P_VALUE=found.p_value,
            FIT_P=found.fit_p,
            USED_H=found.model.hurst,
        )
        state_threshold(job, dem, found.drainage.threshold)
        job.aliases.update(twins=tr("Realisations"), beyond=tr("More than chance (1) or not (0)"))
        job.summarise(twins=len(found.twins), beyond=found.more_than_chance)
        job.log(verdict(found))
        low, median, high = found.band
        results = {
            "statistic": found.names,
            "observed": found.observed,
            "median": median,
            "low": low,
            "high": high,
            "effect": found.effect,
            "p_value": found.p_values,
            "p_adjusted": found.adjusted_p,
            "defined": np.isfinite(found.twins).sum(axis=0),
        }
        aliases = {
            "statistic": tr("Statistic"),
            "observed": tr("Value on the DEM"),
            "median": tr("Realisations' median"),
            "low": tr("Realisations' 2.5% quantile"),
            "high": tr("Realisations' 97.5% quantile"),
            "effect": tr("Effect size (standard deviations)"),
            "p_value": tr("p-value"),
            "p_adjusted": tr("Adjusted p"),
            "defined": tr("Realisations that have the statistic"),
            "twin": tr("Realisation"),
            **statistic_titles(),
        }
        job.write.table("TABLE", results, aliases)
        numbers = np.arange(1, len(found.twins) + 1)
        job.write.table(
            "REALISATION_TABLE",
            {"twin": numbers, **dict(zip(found.names, found.twins.T))},
            aliases,
        )
        if job.wants("TWIN"):
            first = np.full(dem.frame.shape, np.nan, found.twin.dtype)
            first[found.window] = found.twin
            job.write.heights("TWIN", first, dem)
        job.write.report(null_test_report, dem.name, dem.frame.ruler.unit, found, routing)
