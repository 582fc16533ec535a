from __future__ import annotations

import math
from typing import TYPE_CHECKING

from ... import core
from ...core.text import tr
from ...ui import about
from ..framework import parameters as p
from ..framework.base import Algorithm, Description
from ..framework.threshold import carry_threshold
from .flooding import diagonals_parameter, lake_aliases, lake_rule_parameter

if TYPE_CHECKING:
    import numpy as np

    from ..framework.job import Job
    from ..layers.vectors.reader import Features

_REALISATIONS = 99


class LakeStatistics(Algorithm):
    def describe(self) -> Description:
        return Description(
            id="lakestatistics",
            group="measure",
            title=tr("Lake size and shoreline laws"),
            tags=tr(
                "lakes, Korcak, Pareto, power law, perimeter, area, shoreline, fractal, chance, "
                "random, p-value"
            ),
            help=(
                tr("Fits power laws to the sizes, shorelines and inlets of a set of lakes."),
                tr(
                    "The number of lakes larger than an area falls as that area to the power −b. "
                    "Korčák's fit of rank to area is the one that papers quote; the "
                    "maximum-likelihood fit describes the large lakes better."
                ),
                tr(
                    "The shoreline dimension is twice the slope of perimeter against area: 1 for "
                    "smooth shores, and up to 2 for intricate ones."
                ),
                tr(
                    "With a report, it also asks whether these are the lakes that flooding a random "
                    "surface would give. It fits that surface's H to the shores, and compares as "
                    "many lakes, measured in the same way."
                ),
            ),
            papers=(about.GOODCHILD,),
            summary_fields={
                "IN_DEGREE_SLOPE": "in_slope",
                "LARGE_SHORE_DIMENSION": "large_d",
                "LIKELIHOOD_B": "likely_b",
                "SHORE_DIMENSION": "shore_d",
            },
        )

    def interface(self) -> p.Interface:
        return [
            p.features(
                "INPUT",
                tr("Lakes"),
                tr("Polygons from any source, one feature to a lake."),
                p.POLYGONS,
            ),
            p.number(
                "MIN_AREA",
                tr("Minimum lake area"),
                tr("In square metres. Smaller lakes are left out of every fit."),
                0.0,
                least=0,
                unit="m²",
            ),
            p.number(
                "CUT_OFF",
                tr("Cut-off for the likelihood fit"),
                tr("The least area fitted, in square metres. Left empty, the one that fits best."),
                None,
                least=0,
                unit="m²",
            ),
            p.number(
                "SHORE_CUT_OFF",
                tr("Cut-off for the shores of large lakes"),
                tr("In square metres. Left empty, 30 cells, or the median for lakes from no grid."),
                None,
                least=0,
                advanced=True,
                unit="m²",
            ),
            p.field(
                "IN_DEGREE_FIELD",
                tr("Field with the number of inlets"),
                tr("Left empty, in_degree if the layer has it."),
                "INPUT",
            ),
            *_chance_parameters(),
            p.vector_output(
                "TABLE",
                tr("Ranked lakes"),
                tr("Each lake's rank, area and perimeter, largest first."),
                p.TABLE,
            ),
            p.report(),
            p.summary(),
            p.result("LAKE_COUNT", tr("Number of lakes")),
            p.result("PARETO_B", tr("Pareto b, by rank")),
            p.result("LIKELIHOOD_B", tr("Pareto b, by likelihood")),
            p.result("USED_CUT_OFF", tr("Cut-off for the likelihood fit")),
            p.result("SHORE_DIMENSION", tr("Shoreline dimension")),
            p.result("LARGE_SHORE_DIMENSION", tr("Shoreline dimension of large lakes")),
            p.result("IN_DEGREE_SLOPE", tr("Slope of inlets against area")),
            p.result("CHANCE_P", tr("p-value, against the lakes of random surfaces")),
            p.result("FITTED_H", tr("Hurst exponent H that fits the shores")),
        ]

    def execute(self, job: Job) -> None:
        import numpy as np

        from ...core.drainage.lake_laws import measure_lake_laws
        from ...core.drainage.lakes import ROUNDING_ALLOWANCE
        from ...ui.reports.lakes import lakes_report

        lakes = job.read.features("INPUT")
        area, perimeter = lakes.areas_and_perimeters(lakes.ruler)
        kept = np.flatnonzero((area > 0) & (area >= job.number("MIN_AREA") * ROUNDING_ALLOWANCE))
        kept = kept[np.argsort(-area[kept], kind="stable")]
        columns = {
            "rank": np.arange(1, kept.size + 1),
            "feature_id": np.array([feature.id() for feature in lakes.features])[kept],
            "area": area[kept],
            "perimeter": perimeter[kept],
        }
        field = job.text("IN_DEGREE_FIELD")
        if field or lakes.has("in_degree"):
            carry_threshold(job, lakes)
            columns["in_degree"] = lakes.numbers(field or "in_degree")[kept]
        cell_area = _cell_area(lakes, area)
        laws = measure_lake_laws(
            area[kept],
            perimeter[kept],
            columns.get("in_degree"),
            cut_off=job.optional_number("CUT_OFF"),
            shore_cut_off=job.optional_number("SHORE_CUT_OFF"),
            cell_area=cell_area,
        )
        job.warn(*laws.notes)
        job.set(
            LAKE_COUNT=kept.size,
            PARETO_B=laws.korcak_b,
            LIKELIHOOD_B=laws.pareto.b,
            USED_CUT_OFF=laws.pareto.cut_off,
            SHORE_DIMENSION=laws.shore_dimension,
            LARGE_SHORE_DIMENSION=laws.large_shore_dimension,
            IN_DEGREE_SLOPE=math.nan if laws.in_degree is None else laws.in_degree.slope,
        )
        chance = _against_chance(job, lakes, area, cell_area)
        job.write.table("TABLE", columns, lake_aliases())
        job.write.report(lakes_report, lakes.name, lakes.ruler.unit, laws, chance)


def _chance_parameters() -> p.Interface:
    flooding = tr("For the random surfaces. If the lakes come from a DEM, flood both alike.")
    return [
        p.number(
            "REALISATIONS",
            tr("Realisations"),
            tr(
                "The number of random surfaces to compare the lakes with; 0 for no test. Left "
                "empty, 99 if there is a report, and otherwise 0."
            ),
            None,
            least=0,
            most=100_000,
            whole=True,
            empty=tr("99 with a report"),
        ),
        p.number(
            "H",
            tr("Hurst exponent, H"),
            tr(
                "Of the random surfaces, from 0.05 to 0.95. Left empty, it is fitted to the shores."
            ),
            None,
            least=0,
            most=1,
            advanced=True,
        ),
        *(
            p.optional(p.explained(parameter, flooding, advanced=True))
            for parameter in (diagonals_parameter(), lake_rule_parameter())
        ),
        *p.seed(),
    ]


def _against_chance(
    job: Job, lakes: Features, area: np.ndarray, cell_area: float | None
) -> core.LakeChance | None:
    """None if the run asks for no such test."""
    from ...core.nulltest.ensemble import LEVEL
    from ...core.nulltest.lake_chance import lakes_against_chance
    from ...ui.reports.lake_chance import chance_answer

    job.aliases.update(
        chance_min=tr("Cut-off for the test against chance (m²)"),
        chance_n=tr("Lakes tested against chance"),
    )
    job.summarise(chance_min=math.nan, chance_n=math.nan)  # so that the rows of all runs merge
    realisations = job.optional_integer("REALISATIONS")
    if realisations is None:
        realisations = _REALISATIONS if job.wants("REPORT") else 0
    if not realisations:
        if job.given("H"):
            job.warn(tr("H has no effect without realisations."))
        job.results.update(CHANCE_P=None, FITTED_H=None)
        return None
    chance = job.compute(
        lakes_against_chance,
        area[area > 0],
        [shape for shape, size in zip(lakes.shapes(lakes.ruler), area) if size > 0],
        realisations=job.record("REALISATIONS", realisations),
        hurst=job.optional_number("H"),
        min_area=job.number("MIN_AREA"),
        cell_area=cell_area,
        diagonals=job.flag("DIAGONALS"),
        rule=job.choice("LAKE_RULE", ("submerged", "level")),
        seed=job.seed(),
        until=0.92,
    )
    job.warn(*chance.notes)
    if cell_area is not None and chance.p_value <= LEVEL:
        message = tr(
            "These lakes were flooded from a DEM. If that was with other rules than the random "
            "surfaces had here ({rules}), that alone can make them differ from chance. Give both "
            "the same rules."
        )
        diagonals, rule = str(job.flag("DIAGONALS")).lower(), job.choice("LAKE_RULE", (0, 1))
        job.warn(message.format(rules=f"DIAGONALS={diagonals}, LAKE_RULE={rule}"))
    job.set(CHANCE_P=chance.p_value, FITTED_H=chance.fitted_hurst)
    if chance.comparisons:
        job.summarise(
            chance_min=chance.comparisons[0].cut_off, chance_n=chance.comparisons[0].count
        )
        job.log(tr("Are they what a random surface would give?"))
        job.log(chance_answer(chance, lakes.ruler.unit))
    return chance


def _cell_area(lakes: Features, area: np.ndarray) -> float | None:
    """The area of a cell, if these are this plugin's own lakes, which record their number of cells."""
    from ...core.drainage.pareto import mean_cell_area

    if not (lakes.has("lake_id") and lakes.has("cells")):
        return None
    return mean_cell_area(area, lakes.numbers("cells"))
