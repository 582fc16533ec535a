from __future__ import annotations

import math
import re
from functools import partial
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessing, QgsProcessingParameterBoolean, QgsProcessingParameterMapLayer

from ...core.errors import InputError
from ...core.text import tr
from ...ui import about, styles
from ..framework import parameters as p
from ..framework.base import Algorithm, Description
from ..layers.sources import RasterSource

if TYPE_CHECKING:
    from ...core.scaling.boxes import BoxCount
    from ..framework.job import Job
    from .box_sets import Measured

_SUMMARY = ("DIMENSION", "PLAIN_DIMENSION", "R_SQUARED", "USED_MIN_SIZE", "USED_MAX_SIZE")
_FIELDS = ("dimension", "d_plain", "r_squared", "min_size", "max_size")


class BoxCounting(Algorithm):
    def describe(self) -> Description:
        return Description(
            id="boxcounting",
            group="measure",
            title=tr("Box-counting dimension"),
            tags=tr(
                "box counting, fractal, dimension, Minkowski, coastline, contour, threshold, "
                "uncorrected D"
            ),
            help=(
                tr(
                    "Measures the fractal dimension D of lines, polygons or raster cells, from "
                    "the number of boxes of each size that they meet."
                ),
                tr(
                    "A smooth line has D = 1 and a filled area D = 2. Counts are averaged over "
                    "many grid origins, and D allows for boxes that overhang the shape's edge. "
                    "The uncorrected D, which most papers give, makes no such allowance, and "
                    "reads low."
                ),
                tr(
                    "Real shapes are fractal over a limited range, so quote the fitted box sizes "
                    "with D. With thresholds on a DEM, the ground above each and its contour are "
                    "measured."
                ),
            ),
            papers=(about.SAGAR, about.GAGNON),
            summary_fields={
                "PLAIN_DIMENSION": "plain_d",
                "USED_MAX_SIZE": "fit_to",
                "USED_MIN_SIZE": "fit_from",
            },
        )

    def interface(self) -> p.Interface:
        kinds = [QgsProcessing.SourceType.TypeRaster, p.LINES, p.POLYGONS]
        labels = (
            tr("Fractal dimension, D"),
            tr("Uncorrected D"),
            tr("Goodness of fit, r²"),
            tr("Smallest box"),
            tr("Largest box"),
        )
        return [
            p.explained(
                QgsProcessingParameterMapLayer("INPUT", tr("Layer"), types=kinds),
                tr("Lines, polygons, or a raster whose cells count unless they are 0 or nodata."),
            ),
            p.band(),
            *p.part_of_map(),
            *p.screening(),
            p.flag(
                "OUTLINE",
                tr("Measure the outline"),
                tr("The edge of the polygons or cells, and not the area that they fill."),
                False,
            ),
            p.explained(
                QgsProcessingParameterBoolean(
                    "INVERT", tr("Invert the raster"), False, optional=True
                ),
                tr(
                    "Counts the cells that are 0, or the dark cells of a picture, such as black "
                    "ink on white. Nodata is never counted."
                ),
            ),
            p.text(
                "THRESHOLDS",
                tr("Thresholds"),
                tr(
                    "Raster values separated by spaces or commas, with a point for decimals. "
                    "The main result is for the first."
                ),
            ),
            p.number(
                "MIN_SIZE",
                tr("Smallest box"),
                tr("In metres. Left empty, about four cells, or the size of the smallest bends."),
                None,
                least=0,
                unit="m",
            ),
            p.number(
                "MAX_SIZE",
                tr("Largest box"),
                tr(
                    "In metres. Left empty, a third of the shape's longer side, or a quarter for a raster."
                ),
                None,
                least=0,
                unit="m",
            ),
            # Text, because a field whose layer may be a raster crashes the dialog of QGIS 3.22.
            p.text(
                "NAME_FIELD",
                tr("Name field"),
                tr("The field that names each feature. Left empty, its id."),
                advanced=True,
            ),
            p.vector_output(
                "TABLE",
                tr("Box counts"),
                tr("A row for each box size: the mean count, and whether it was fitted."),
                p.TABLE,
            ),
            p.vector_output(
                "THRESHOLD_TABLE",
                tr("Dimension by threshold"),
                tr("A row for the ground at or above each threshold, and one for its contour."),
                p.TABLE,
                by_default=False,
            ),
            p.vector_output(
                "FEATURE_TABLE",
                tr("Dimension by feature"),
                tr("The features, each measured by itself."),
                QgsProcessing.SourceType.TypeVectorAnyGeometry,
                by_default=False,
            ),
            p.report(),
            p.summary(),
            *map(p.result, _SUMMARY, labels),
        ]

    def execute(self, job: Job) -> None:
        import numpy as np

        from ...ui.reports.boxes import box_report
        from . import box_sets

        thresholds, outline = _thresholds(job), job.flag("OUTLINE")
        is_raster = isinstance(job.read.sources.get("INPUT"), RasterSource)
        if job.wants("THRESHOLD_TABLE") and not thresholds:
            raise InputError(tr("The table by threshold needs one or more thresholds."))
        if thresholds and not is_raster:
            raise InputError(tr("Thresholds need a raster. Leave them empty for a vector layer."))
        if job.given("INVERT") and job.flag("INVERT") and (thresholds or not is_raster):
            raise InputError(tr("Only a raster without thresholds can be inverted."))
        if not is_raster and (job.given("EXTENT") or job.given("WITHIN")):
            raise InputError(
                tr("Only a raster can be cut to a part of the map. Select features instead.")
            )
        if job.wants("FEATURE_TABLE") and is_raster:
            raise InputError(tr("A raster has no features. Polygonise it first."))
        sizes = {
            name.lower(): job.optional_number(name) or None for name in ("MIN_SIZE", "MAX_SIZE")
        }
        if is_raster:
            found = box_sets.measure_raster(job, thresholds, outline, sizes)
        else:
            found = box_sets.measure_vector(job, outline, sizes)
        job.warn(*found.main.notes)
        job.set(**dict(zip(_SUMMARY, _summary(found.main))))

        sets = found.levels or [(math.nan, outline, found.main)]
        rows = [count.plain.x.size for _, _, count in sets]
        levels = {
            "threshold": np.array([level for level, _, _ in sets]),
            "outline": np.array([is_outline for _, is_outline, _ in sets]),
        }
        points = {"size": "x", "boxes": "y", "fitted": "used"}
        job.write.table(
            "TABLE",
            {
                **{
                    field: np.concatenate([getattr(count.plain, name) for _, _, count in sets])
                    for field, name in points.items()
                },
                **{field: np.repeat(v, rows) for field, v in levels.items() if thresholds},
            },
            _aliases(),
        )
        job.write.table(
            "THRESHOLD_TABLE", {**levels, **_columns([count for _, _, count in sets])}, _aliases()
        )
        if job.wants("FEATURE_TABLE"):
            _write_features(job, found)
        by_feature = list(zip(found.names, found.by_feature))
        job.write.report(box_report, found.name, found.unit, found.main, found.levels, by_feature)


def _thresholds(job: Job) -> list[float]:
    text = job.text("THRESHOLDS")
    # In "500 750,5" or "500; 750,5" the comma is a decimal one, and must not part two numbers.
    mixed = re.search(r"\d,\d", text) and re.search(r"\s", text)
    try:
        levels = [float(word) for word in text.replace(",", " ").split()]
        if all(map(math.isfinite, levels)) and not mixed:
            return list(dict.fromkeys(levels))
    except ValueError:
        pass
    raise InputError(tr("Thresholds must be numbers separated by spaces, such as 500 750.5 1000."))


def _write_features(job: Job, found: Measured) -> None:
    import numpy as np

    from ..layers.geometry import MULTILINE, MULTIPOLYGON, multiline_wkb, multipolygon_wkb

    if found.features is None:
        return
    parts, crs = found.features.parts, found.features.crs
    columns = {"name": np.array(found.names, object), **_columns(found.by_feature)}
    by_d = partial(styles.zones, "dimension", "D", 0.05)
    if found.polygons:
        polygons = map(multipolygon_wkb, parts)
        job.write.features("FEATURE_TABLE", columns, polygons, MULTIPOLYGON, crs, by_d, _aliases())
    else:
        lines = (multiline_wkb([part[0] for part in feature]) for feature in parts)
        job.write.features("FEATURE_TABLE", columns, lines, MULTILINE, crs, by_d, _aliases())


def _summary(count: BoxCount) -> list[float]:
    return [count.dimension, count.plain_dimension, count.fit.r_squared, *count.plain.x_range]


def _columns(counts: list[BoxCount]) -> dict[str, Any]:
    import numpy as np

    return {
        **dict(zip(_FIELDS, np.array([_summary(count) for count in counts]).T)),
        "note": np.array([" ".join(count.notes) for count in counts], object),
    }


def _aliases() -> dict[str, str]:
    return {
        "name": tr("Name"),
        "size": tr("Box size") + " (m)",
        "boxes": tr("Mean number of boxes"),
        "fitted": tr("Used in the fit"),
        "threshold": tr("Threshold, in the raster's own unit"),
        "outline": tr("Contour (1) or area (0)"),
        "dimension": tr("Fractal dimension, D"),
        "d_plain": tr("Uncorrected D"),
        "r_squared": tr("Goodness of fit, r²"),
        "min_size": tr("Smallest box") + " (m)",
        "max_size": tr("Largest box") + " (m)",
        "note": tr("Note"),
    }
