from __future__ import annotations

import math
from typing import TYPE_CHECKING

from ... import core
from ...core.text import tr
from ...ui import about
from ..framework import parameters as p
from ..framework.base import Algorithm, Description
from ..framework.threshold import carry_threshold
from .flooding import lake_aliases

if TYPE_CHECKING:
    import numpy as np

    from ..framework.job import Job
    from ..layers.vectors.reader import Features


class LakeStatistics(Algorithm):
    def describe(self) -> Description:
        return Description(
            id="lakestatistics",
            group="measure",
            title=tr("Lake size and shoreline laws"),
            tags=tr("lakes, Korcak, Pareto, power law, perimeter, area, shoreline, fractal"),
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
        ]

    def execute(self, job: Job) -> None:
        import numpy as np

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
        laws = core.measure_lake_laws(
            area[kept],
            perimeter[kept],
            columns.get("in_degree"),
            cut_off=job.optional_number("CUT_OFF"),
            shore_cut_off=job.optional_number("SHORE_CUT_OFF"),
            cell_area=_cell_area(lakes, area),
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
        job.write.table("TABLE", columns, lake_aliases())
        job.write.report(lakes_report, lakes.name, lakes.ruler.unit, laws)


def _cell_area(lakes: Features, area: np.ndarray) -> float | None:
    """The area of a cell, if these are this plugin's own lakes, which record their number of cells."""
    from ...core.drainage.pareto import mean_cell_area

    if not (lakes.has("lake_id") and lakes.has("cells")):
        return None
    return mean_cell_area(area, lakes.numbers("cells"))
