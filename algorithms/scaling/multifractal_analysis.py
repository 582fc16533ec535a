from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

from ...core.errors import InputError
from ...core.text import tr
from ...ui import about, presets
from ..framework import parameters as p
from ..framework.base import Algorithm, Description
from .sampling import OTHER_DEMS, dems_to_compare, sampling_parameters, zone_table

if TYPE_CHECKING:
    from ...core.scaling.multifractal import Multifractality
    from ..framework.job import Job

_BYTES_PER_CELL = 11


class MultifractalAnalysis(Algorithm):
    def describe(self) -> Description:
        return Description(
            id="multifractalanalysis",
            group="measure",
            title=tr("Multifractal analysis"),
            tags=tr(
                "multifractal, roughness, trace moments, structure function, intermittency, "
                "scaling, DEM"
            ),
            help=(
                tr(
                    "Says whether a DEM's roughness is spread evenly, as on a fractional Brownian "
                    "surface, or in patches, as on a multifractal. Measures the exponents α, C1 "
                    "and H."
                ),
                tr(
                    "H is the Hurst exponent: higher is smoother. C1 says how unevenly roughness "
                    "is spread: 0 is the same everywhere. α, from 0 to 2, says how many grades of "
                    "roughness there are. For the Earth, Gagnon et al. find α = 1.79 and C1 = "
                    "0.12."
                ),
                tr(
                    "Nodata is left out, not filled: a box counts for its valid cells. Mask "
                    "seas and lakes, whose flat surfaces raise C1."
                ),
            ),
            papers=(about.GAGNON,),
            summary_fields={
                "MULTIFRACTAL": "multifract",
                "OUTER_SCALE": "outer",
                "RESIDUAL_BETA": "resid_beta",
                "RESIDUAL_FBM": "resid_fbm",
                "RESIDUAL_UNIVERSAL": "resid_univ",
                "USED_MAX_SCALE": "fit_to",
                "USED_MIN_SCALE": "fit_from",
            },
        )

    def interface(self) -> p.Interface:
        return [
            *sampling_parameters(),
            p.number(
                "MIN_SCALE",
                tr("Smallest scale"),
                tr("In metres. Left empty, four cells, or more where the DEM is smooth."),
                None,
                least=0,
                unit="m",
            ),
            p.number(
                "MAX_SCALE",
                tr("Largest scale"),
                tr("In metres. Left empty, an eighth of the side of the valid area."),
                None,
                least=0,
                unit="m",
            ),
            p.choice(
                "ESTIMATOR",
                tr("Flux"),
                tr(
                    "How the roughness at each cell is measured. Gagnon et al. use the gradient, "
                    "but it reads α too high and C1 too low."
                ),
                [tr("Absolute Laplacian"), tr("Modulus of the gradient")],
                advanced=True,
            ),
            p.choice(
                "SMOOTHING",
                tr("Filter for zero gradients"),
                tr("A smoothing of order 0.1, which removes the zeros left by rounded elevations."),
                [tr("Where the flux has zeros"), tr("Always"), tr("Never")],
                advanced=True,
            ),
            p.number(
                "PLANET_SCALE",
                tr("Outer scale of the planet"),
                tr(
                    "In metres. Moments are shifted to it, so that those of different DEMs line up."
                ),
                presets.PLANET_SCALE,
                least=1,
                scale=True,
                advanced=True,
                unit="m",
            ),
            *dems_to_compare(
                tr(
                    "Its first band is analysed over its own default scales, and its moments are "
                    "drawn on the same plot in the report."
                )
            ),
            p.vector_output(
                "TABLE",
                tr("Scaling exponents"),
                tr("A row for each order q: K(q) and its fit, ξ(q), γ and c(γ)."),
                p.TABLE,
            ),
            p.vector_output(
                "MOMENT_TABLE",
                tr("Moments"),
                tr("A row for each order and scale: the trace moment and the structure function."),
                p.TABLE,
                by_default=False,
            ),
            zone_table(tr("The zones with their α, C1 and H.")),
            p.report(),
            p.summary(),
            p.result("ALPHA", tr("Multifractality, α")),
            p.result("C1", tr("Intermittency, C1")),
            p.result("H", tr("Hurst exponent, H")),
            p.result("MULTIFRACTAL", tr("Multifractal (1) or not (0)")),
            p.result("DTM_ALPHA", tr("α by double trace moments")),
            p.result("DTM_C1", tr("C1 by double trace moments")),
            p.result("K2", "K(2)"),
            p.result("Q_S", tr("Sampling order, qₛ")),
            p.result("OUTER_SCALE", tr("Outer scale"), unit="m"),
            p.result("RESIDUAL_UNIVERSAL", tr("Residual of the universal multifractal")),
            p.result("RESIDUAL_BETA", tr("Residual of the β model")),
            p.result("RESIDUAL_FBM", tr("Residual of fBm")),
            p.result("USED_MIN_SCALE", tr("Smallest box"), unit="m"),
            p.result("USED_MAX_SCALE", tr("Largest box"), unit="m"),
        ]

    def execute(self, job: Job) -> None:
        from ...core.scaling.moments import ESTIMATORS
        from ...core.scaling.multifractal import measure_multifractality
        from ...core.scaling.samples import DIRECTIONS
        from ...ui.reports.multifractal import multifractal_report, verdict
        from ..framework.zones import (
            Scales,
            measure_zones,
            read_zones,
            warn_of_zones,
            within_zones,
            write_zones,
        )

        dem = job.read.dem("water", bytes_per_cell=_BYTES_PER_CELL)
        zones = read_zones(job, dem)
        options = {
            "along": job.choice("ALONG", DIRECTIONS),
            "estimator": job.choice("ESTIMATOR", ESTIMATORS),
            "smoothing": job.choice("SMOOTHING", (None, True, False)),
            "resolution": None if job.flag("SCREEN") and not dem.is_flux else 1,
            "min_scale": job.optional_number("MIN_SCALE"),
            "max_scale": job.optional_number("MAX_SCALE"),
        }
        found = job.compute(
            measure_multifractality,
            within_zones(dem, zones),
            grid=dem.grid,
            until=0.5 if zones else 0.85,
            **options,
        )
        job.warn(*found.notes)
        job.set(
            ALPHA=found.alpha,
            C1=found.c1,
            H=found.hurst,
            MULTIFRACTAL=math.nan if found.withheld else int(found.multifractal),
            DTM_ALPHA=found.double_trace[0],
            DTM_C1=found.double_trace[1],
            K2=found.moment_scaling[found.orders == 2][0],
            Q_S=found.sampling_order,
            OUTER_SCALE=found.outer_scale,
            RESIDUAL_UNIVERSAL=found.residuals["universal"],
            RESIDUAL_BETA=found.residuals["beta"],
            RESIDUAL_FBM=found.residuals["fbm"],
        )
        if not found.withheld:
            job.log(verdict(found))
        low, high = found.structure_functions[0].x_range
        job.set(USED_MIN_SCALE=low, USED_MAX_SCALE=high)

        planet = job.number("PLANET_SCALE")
        job.write.table("TABLE", _exponents(found), _aliases())
        job.write.table("MOMENT_TABLE", _moments(found, planet), _aliases())
        by_zone = []
        if job.wants("ZONE_TABLE", "REPORT"):
            scales = Scales(
                "min_scale", "max_scale", lambda z: z.structure_functions[0].x_range, 1.3
            )
            outcomes = measure_zones(job, dem, zones, measure_multifractality, scales, **options)
            fields = {
                "alpha": lambda zone: zone.alpha,
                "c1": lambda zone: zone.c1,
                "h": lambda zone: zone.hurst,
                "fbm_limit": lambda zone: zone.fbm_limit,
                "multifract": lambda zone: math.nan if zone.withheld else zone.multifractal,
            }
            job.aliases.update(fbm_limit=tr("Highest C1 that fBm would give"))
            by_zone = write_zones(job, dem, zones, outcomes, scales, fields, ("c1", "C1", 0.02))
            warn_of_zones(job, by_zone)
        others = [_measure_other(job, name, options) for name in filter(job.given, OTHER_DEMS)]
        job.write.report(
            multifractal_report, dem.name, dem.frame.ruler.unit, found, by_zone, planet, others
        )


def _measure_other(job: Job, name: str, options: dict[str, Any]) -> tuple[str, Multifractality]:
    """Over its own scales, since DEMs of different cell sizes are compared to span more of them."""
    from ...core.scaling.multifractal import measure_multifractality
    from ...ui.reports.multifractal import verdict

    other = job.read.dem("water", name, band=None, bytes_per_cell=_BYTES_PER_CELL)
    resolution = None if job.flag("SCREEN") and not other.is_flux else 1
    own = {**options, "resolution": resolution, "min_scale": None, "max_scale": None}
    try:
        found = job.compute(measure_multifractality, other.values, grid=other.grid, **own)
    except InputError as error:
        raise InputError(f"{other.name}: {error}") from None
    job.warn(*(f"{other.name}: {note}" for note in found.notes))
    if not found.withheld:
        job.log(f"{other.name}: {verdict(found)}")
    return other.name, found


def _exponents(found: Multifractality) -> dict[str, Any]:
    from ...core.universal import moment_scaling

    return {
        "q": found.orders,
        "k": found.moment_scaling,
        "k_fit": moment_scaling(found.orders, found.alpha, found.c1),
        "xi": found.structure_scaling,
        "gamma": found.codimension[0],
        "codim": found.codimension[1],
    }


def _moments(found: Multifractality, planet: float) -> dict[str, Any]:
    import numpy as np

    from ...core.universal import EARTH

    traces, steps = found.trace_moments, found.structure_functions
    return {
        "q": np.repeat(found.orders, traces[0].x.size),
        "box_size": np.concatenate([law.x for law in traces]),
        "moment": np.concatenate([law.y for law in traces]),
        "shifted": found.shifted_moments(planet, EARTH.alpha, EARTH.c1).ravel(),
        "distance": np.concatenate([law.x for law in steps]),
        "structure": np.concatenate([law.y for law in steps]),
        "fitted": np.concatenate([law.used for law in traces]),
    }


def _aliases() -> dict[str, str]:
    return {
        "q": tr("Order of the moment, q"),
        "k": tr("Moment scaling function, K(q)"),
        "k_fit": tr("K(q) of the fitted multifractal"),
        "xi": tr("Structure function exponent, ξ(q)"),
        "gamma": tr("Order of singularity, γ"),
        "codim": tr("Codimension, c(γ)"),
        "box_size": tr("Box size") + " (m)",
        "moment": tr("Trace moment"),
        "shifted": tr("Trace moment, shifted to the planet's outer scale"),
        "distance": tr("Lag") + " (m)",
        "structure": tr("Structure function"),
        "fitted": tr("Used in the fit"),
    }
