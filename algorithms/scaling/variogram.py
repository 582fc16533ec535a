from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any, Callable

from ... import core
from ...core.errors import InputError
from ...core.text import tr
from ...ui import about, presets
from ..framework import parameters as p
from ..framework.base import Algorithm, Description

if TYPE_CHECKING:
    from ..framework.job import Job

# The name of each figure as a result and as a field of the zones, and how it is read.
_FIGURES: tuple[tuple[str, str, Callable[[core.Roughness], float]], ...] = (
    ("DIMENSION", "dimension", lambda found: found.dimension),
    ("DIMENSION_LOW", "d_low", lambda found: found.dimension_interval[0]),
    ("DIMENSION_HIGH", "d_high", lambda found: found.dimension_interval[1]),
    ("H", "h", lambda found: found.hurst),
    ("R_SQUARED", "r_squared", lambda found: found.fit.r_squared),
    ("RELIEF", "relief", lambda found: found.relief),
    ("USED_RELIEF_LAG", "relief_lag", lambda found: found.relief_lag),
    ("SHORT_DIMENSION", "d_short", lambda found: 3 - found.short_range.slope / 2),
    ("LONG_DIMENSION", "d_long", lambda found: 3 - found.long_range.slope / 2),
    ("USED_BREAK_LAG", "break_lag", lambda found: found.break_lag),
    ("STRAIGHTNESS_P", "straight_p", lambda found: found.straightness_p),
    ("BENT", "bent", lambda found: math.nan if found.bent is None else int(found.bent)),
)


class Variogram(Algorithm):
    def describe(self) -> Description:
        return Description(
            id="variogram",
            group="measure",
            title=tr("Variogram and fractal dimension"),
            tags=tr(
                "roughness, fractal, dimension, Hurst exponent, semivariogram, RMS height "
                "difference, scale break, relief, smoothness, DEM"
            ),
            help=(
                tr(
                    "Measures a DEM's roughness from all its pairs of cells: the fractal "
                    "dimension D, the Hurst exponent H and the RMS height difference."
                ),
                tr(
                    "D runs from 2 (smooth) to 3 (so rough that neighbours differ as much as "
                    "distant places), and H is 3 − D. Real terrain is usually smoother at short "
                    "range than at long, so D depends on the lags, the distances between the "
                    "cells compared. The report gives both, and says whether there is a scale "
                    "break between them."
                ),
                tr(
                    "With zones, the report says which has the largest height differences, and "
                    "which pairs differ in D, at short and at long range."
                ),
                tr(
                    "The 95% interval comes from realisations: random surfaces of the same size "
                    "and outline. The seed affects only the intervals and the tests."
                ),
            ),
            papers=(about.CHASE,),
            summary_fields={
                "DIMENSION_HIGH": "d_high",
                "DIMENSION_LOW": "d_low",
                "LONG_DIMENSION": "long_d",
                "SHORT_DIMENSION": "short_d",
                "STRAIGHTNESS_P": "straight_p",
            },
            tiled=True,
        )

    def interface(self) -> p.Interface:
        labels = (
            tr("Fractal dimension, D"),
            tr("D, lower 95% limit"),
            tr("D, upper 95% limit"),
            tr("Hurst exponent, H"),
            tr("Goodness of fit, r²"),
            tr("RMS height difference") + " (m)",
            tr("Lag for the RMS height difference") + " (m)",
            tr("Short-range D"),
            tr("Long-range D"),
            tr("Lag of the scale break") + " (m)",
            tr("p-value, straightness of the variogram"),
            tr("Scale break (1) or not (0)"),
        )
        return [
            *p.dem(),
            *p.zones(
                tr(
                    "Each polygon is measured by itself, and the report compares them. The "
                    "numeric outputs cover them all."
                )
            ),
            p.common_range(),
            p.number(
                "MIN_LAG",
                tr("Shortest lag"),
                tr("In metres. Left empty, one cell."),
                None,
                least=0,
                unit="m",
            ),
            p.number(
                "MAX_LAG",
                tr("Longest lag"),
                tr("In metres. Left empty, half the shorter side of the valid area."),
                None,
                least=0,
                unit="m",
            ),
            p.number(
                "RELIEF_LAG",
                tr("Lag for the RMS height difference"),
                tr("In metres. Left empty, 1000, or a round lag within those measured."),
                None,
                least=0,
                unit="m",
            ),
            p.number(
                "BREAK_LAG",
                tr("Lag of the scale break"),
                tr(
                    "Between short and long range, in metres. Left empty, where two lines fit best."
                ),
                None,
                least=0,
                advanced=True,
                unit="m",
            ),
            p.optional(
                p.flag(
                    "DETREND",
                    tr("Remove the regional tilt"),
                    tr(
                        "Takes out the best plane. Lags then end by default at an eighth of the side."
                    ),
                    False,
                )
            ),
            p.bins_per_decade(),
            p.number(
                "DIRECTIONS",
                tr("Directions"),
                tr("The number of sectors for directional variograms; 0 for none."),
                4,
                least=0,
                most=36,
                whole=True,
                advanced=True,
            ),
            p.number(
                "REDUCED_DIMENSION",
                tr("D of the reduced variogram"),
                tr("The dimension that plots as a level line in the report."),
                presets.REDUCED_DIMENSION,
                least=2,
                most=3,
                advanced=True,
            ),
            p.number(
                "SIMULATIONS",
                tr("Realisations for the interval"),
                tr(
                    "The number of random surfaces to simulate. They take about a second for each "
                    "zone. 0 gives no interval; otherwise give 40 or more."
                ),
                200,
                least=0,
                most=100_000,
                whole=True,
                advanced=True,
            ),
            p.z_factor(),
            *p.seed(),
            p.realisations_alias("SIMULATIONS"),
            p.tile_scheduler(),
            p.vector_output(
                "TABLE",
                tr("Variogram"),
                tr(
                    "A row for each bin: its distance, pairs, mean squared height difference and "
                    "local D."
                ),
                p.TABLE,
            ),
            p.vector_output(
                "DIRECTION_TABLE",
                tr("Directional variograms"),
                tr("The variogram of each bearing, in degrees clockwise from map north."),
                p.TABLE,
                by_default=False,
            ),
            p.vector_output(
                "ZONE_TABLE",
                tr("Roughness by zone"),
                tr(
                    "The zones with their RMS height difference, their warnings, and their D over "
                    "all lags and over common short and long ranges."
                ),
                p.POLYGONS,
                by_default=False,
            ),
            p.vector_output(
                "COMPARISON",
                tr("Comparison of zones"),
                tr(
                    "A row for each pair of zones and range of lags: the difference in D, with an "
                    "interval and a p-value that allow for the number of rows."
                ),
                p.TABLE,
                by_default=False,
            ),
            p.report(),
            p.summary(),
            *(p.result(name, label) for (name, _, _), label in zip(_FIGURES, labels)),
        ]

    def execute(self, job: Job) -> None:
        import numpy as np

        from ...core.scaling.roughness import measure_roughness
        from ...ui.reports.variogram import variogram_report
        from ...ui.reports.zone_roughness import answers, zone_roughness_report
        from ..framework.zones import (
            Scales,
            measure_zones,
            read_zones,
            warn_of_zones,
            within_zones,
            write_zones,
        )
        from .zone_comparison import by_name, compare_zones, shared_fields, write_comparison

        dem = job.read.dem("water", bytes_per_cell=37, scratch_per_cell=2)
        zones = read_zones(job, dem)
        options = {
            "min_lag": job.optional_number("MIN_LAG"),
            "max_lag": job.optional_number("MAX_LAG") or None,
            "bins_per_decade": job.integer("BINS_PER_DECADE"),
            "relief_lag": job.optional_number("RELIEF_LAG"),
            "break_lag": job.optional_number("BREAK_LAG"),
            "z_factor": dem.z_factor,
            "realisations": job.realisations("SIMULATIONS"),
            "detrend": job.flag("DETREND"),
            "seed": job.seed(),
        }
        found = job.compute(
            measure_roughness,
            within_zones(dem, zones),
            grid=dem.grid,
            directions=job.integer("DIRECTIONS"),
            until=0.5 if zones else 0.85,
            **options,
        )
        job.warn(*found.notes)
        job.set(**{name: read(found) for name, _, read in _FIGURES})

        job.summarise(fit_from=found.variogram.lower[0], fit_to=found.variogram.upper[-1])

        local = dict(zip(("local_d", "local_low", "local_high"), found.dimension_by_lag))
        job.write.table("TABLE", {**_columns(found.variogram), **local}, _aliases())
        sectors = [
            {"azimuth": np.full(curve.pairs.size, azimuth), **_columns(curve)}
            for azimuth, curve in found.variogram.by_azimuth.items()
        ]
        if sectors:
            joined = {name: np.concatenate([s[name] for s in sectors]) for name in sectors[0]}
            job.write.table("DIRECTION_TABLE", joined, _aliases())
        elif job.wants("DIRECTION_TABLE"):
            raise InputError(tr("Directional variograms need one or more directions."))

        # RMS height differences can be compared only at one lag. Zones that share the smallest
        # zone's range get the same lag by default; otherwise they take the main result's.
        if options["max_lag"] or not (len(zones) > 1 and job.flag("COMMON_RANGE")):
            options["relief_lag"] = found.relief_lag
        unit, by_zone, comparison = dem.frame.ruler.unit, {}, None
        if job.wants("ZONE_TABLE", "COMPARISON", "REPORT"):
            scales = Scales(
                "min_lag", "max_lag", lambda r: (r.variogram.lower[0], r.variogram.upper[-1])
            )
            outcomes = measure_zones(job, dem, zones, measure_roughness, scales, **options)
            by_zone = by_name(job, zones, outcomes)
            warn_of_zones(job, list(by_zone.items()))
            comparison = compare_zones(job, by_zone)
            fields = {field: read for _, field, read in _FIGURES}
            fields.update(shared_fields(job, by_zone, comparison))
            job.aliases.update(d_short=tr("Short-range D"), d_long=tr("Long-range D"))
            write_zones(job, dem, zones, outcomes, scales, fields)
            write_comparison(job, comparison)
        reduced = job.number("REDUCED_DIMENSION")
        if not by_zone:
            job.write.report(variogram_report, dem.name, unit, found, reduced)
            return
        for question, answer in answers(by_zone, comparison, unit):
            job.log(f"{question} {answer}")
        job.write.report(zone_roughness_report, dem.name, unit, found, by_zone, comparison, reduced)


def _columns(curve: core.Variogram) -> dict[str, Any]:
    return {
        "distance": curve.distance,
        "pairs": curve.pairs,
        "variance": curve.variance,
        "lag_from": curve.lower,
        "lag_to": curve.upper,
    }


def _aliases() -> dict[str, str]:
    return {
        "azimuth": tr("Bearing from map north") + " (°)",
        "distance": tr("Mean lag") + " (m)",
        "pairs": tr("Pairs of cells"),
        "variance": tr("Mean squared height difference") + " (m²)",
        "lag_from": tr("Shortest lag") + " (m)",
        "lag_to": tr("Longest lag") + " (m)",
        "local_d": tr("Local D"),
        "local_low": tr("Local D, lower 95% limit"),
        "local_high": tr("Local D, upper 95% limit"),
    }
