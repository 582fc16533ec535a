"""Reads a layer as the sets that box counting measures."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np
from qgis.core import QgsWkbTypes

from ...core import Progress
from ...core.errors import InputError
from ...core.geometry.masks import mask_notes
from ...core.runtime.tilewise import in_memory
from ...core.scaling.boxes import BoxCount, box_count, box_count_shapes, no_box_count
from ...core.text import tr
from ..framework.job import Job
from ..layers.rasters.reader import Raster
from ..layers.vectors.reader import Features


@dataclass(frozen=True, eq=False)
class Measured:
    """``levels`` holds each threshold, whether the set is its contour, and the result."""

    name: str
    unit: str
    main: BoxCount
    levels: list[tuple[float, bool, BoxCount]] = field(default_factory=list)
    features: Features | None = None
    polygons: bool = False
    names: list[str] = field(default_factory=list)
    by_feature: list[BoxCount] = field(default_factory=list)


def measure_raster(
    job: Job, thresholds: list[float], outline: bool, sizes: dict[str, Any]
) -> Measured:
    raster: Raster
    if thresholds:
        # Thresholds are in the DEM's stored values. The sea is kept, since one may trace the coast.
        raster = dem = job.read.dem("nothing", bytes_per_cell=7)
        values = in_memory(dem.as_stored(dem.values))
    else:
        raster = job.read.mask(bytes_per_cell=7)
        values = in_memory(raster.values)
    unit = raster.frame.ruler.unit
    options = {"grid": raster.grid, **sizes}
    if not thresholds:
        job.warn(*mask_notes(values))
        if np.fmin.reduce(values, axis=None) < np.fmax.reduce(values, axis=None) and values.all():
            job.warn(
                tr("Every valid cell was counted. To measure a DEM's contours, give thresholds.")
            )
        main = job.compute(box_count, values, outline=outline, until=0.85, **options)
        return Measured(raster.name, unit, main)

    sets = [(level, contour) for level in thresholds for contour in (False, True)]
    levels = []
    for done, (level, contour) in enumerate(sets, 1):
        until = 0.85 * done / len(sets)
        count = job.compute(
            box_count, values, threshold=level, outline=contour, until=until, **options
        )
        job.warn(*count.notes)
        levels.append((level, contour, count))
    return Measured(raster.name, unit, levels[outline][2], levels)


def measure_vector(job: Job, outline: bool, sizes: dict[str, Any]) -> Measured:
    features = job.read.features("INPUT")
    kinds = {feature.geometry().type() for feature in features.features}
    polygons = kinds == {QgsWkbTypes.GeometryType.PolygonGeometry}
    if not polygons and kinds != {QgsWkbTypes.GeometryType.LineGeometry}:
        raise InputError(
            tr("Box counting needs lines, polygons or a raster. Rasterise points first.")
        )
    shapes = features.traced(features.ruler)

    def measure(parts: list[list[np.ndarray]], progress: Progress) -> BoxCount:
        if polygons and not outline:
            return box_count_shapes(polygons=parts, progress=progress, **sizes)
        lines = [line for part in parts for line in part]
        return box_count_shapes(lines=lines, progress=progress, **sizes)

    def measure_each(progress: Progress) -> list[BoxCount]:
        counts = []
        for index, parts in enumerate(shapes):
            try:
                counts.append(measure(parts, progress.quiet()))
            except InputError as error:
                counts.append(no_box_count(str(error)))
            progress.update(index / len(shapes))
        return counts

    each = job.wants("FEATURE_TABLE")
    names = features.names(job.text("NAME_FIELD")) if each else []
    everything = [part for parts in shapes for part in parts]
    main = job.compute(measure, everything, until=0.3 if each else 0.85)
    by_feature = job.compute(measure_each, until=0.85) if each else []
    doubtful = sum(bool(count.notes) for count in by_feature)
    if doubtful:
        job.warn(
            tr("The D of {count} features needs care. Their note field says why.").format(
                count=doubtful
            )
        )
    unit = features.ruler.unit
    return Measured(features.name, unit, main, [], features, polygons, names, by_feature)
