"""The one vector reader."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFields,
    QgsProcessingContext,
    QgsWkbTypes,
)

from ....core import Progress
from ....core.errors import InputError
from ....core.text import tr
from ..antimeridian import (
    closed_at_pole,
    leaps,
    narrowest_span,
    seam_steps,
    unwrapped,
    with_holes_in_turn,
)
from ..compat import is_null
from ..geometry import parts_of
from ..polylines import Polygons, joined, regrouped
from ..reprojection import Reprojection
from ..ruler import Ruler, sum_steps
from ..sources import VectorSource
from .field_text import Copied, as_text

_FEATURES_AT_ONCE = 1024  # enough to reproject at the speed of C, and few enough to see Cancel


@dataclass(frozen=True, eq=False)
class Features:
    """The features that have a geometry. ``parts[i]`` is as ``geometry.parts_of`` gives it.

    ``parts`` are in ``crs``; ``features`` keep the layer's own coordinates. ``leaping`` counts the
    parts with an edge that was taken the short way across 180°.
    """

    name: str
    crs: QgsCoordinateReferenceSystem
    fields: QgsFields
    features: list[QgsFeature]
    parts: list[list[list[np.ndarray]]]
    warnings: list[str]
    leaping: int = 0

    def __len__(self) -> int:
        return len(self.features)

    @cached_property
    def bounds(self) -> tuple[float, float, float, float]:
        xy = self.points()
        (west, south), (east, north) = xy.min(axis=0), xy.max(axis=0)
        if self.crs.isGeographic():
            west, east = narrowest_span(xy[:, 0])
        return west, south, east, north

    @cached_property
    def ruler(self) -> Ruler:
        return Ruler(self.crs, self.bounds)

    def has(self, field: str) -> bool:
        return self.fields.lookupField(field) >= 0

    def values(self, field: str) -> list[Any]:
        """With None for null."""
        index = self.fields.lookupField(field)
        if index < 0:
            message = tr("{name} has no field {field}. Its fields are: {fields}")
            known = ", ".join(self.fields.names()) or "—"
            raise InputError(message.format(name=self.name, field=field, fields=known))
        values = (feature[index] for feature in self.features)
        return [None if is_null(value) else value for value in values]

    def numbers(self, field: str) -> np.ndarray:
        """With NaN for null."""
        values = self.values(field)
        try:
            return np.array([np.nan if v in (None, "") else float(v) for v in values])
        except (TypeError, ValueError):
            raise InputError(
                tr("The field {field} of {name} does not hold numbers.").format(
                    name=self.name, field=field
                )
            ) from None

    def names(self, field: str) -> list[str]:
        """The values of ``field`` as text, or the feature ids where there are none."""
        values = self.values(field) if field else [None] * len(self)
        return [
            as_text(f.id() if value is None else value) for f, value in zip(self.features, values)
        ]

    def points(self) -> np.ndarray:
        """The (x, y) of every point, line vertex or outer ring vertex."""
        return np.vstack([part[0] for parts in self.parts for part in parts])

    def columns(self) -> dict[str, Any]:
        """Every attribute, as the writer takes it."""
        columns: dict[str, Any] = {}
        for field in self.fields:
            values = self.values(field.name())
            if field.isNumeric():
                filled = np.array([0 if value is None else value for value in values])
                columns[field.name()] = np.ma.array(
                    filled, mask=[value is None for value in values]
                )
            elif field.isDateOrTime() or any(isinstance(value, bool) for value in values):
                columns[field.name()] = Copied(values, field)
            else:
                columns[field.name()] = np.array([as_text(value) for value in values], object)
        return columns

    def areas_and_perimeters(self, ruler: Ruler) -> tuple[np.ndarray, np.ndarray]:
        """On the ground, for polygons. A perimeter includes the holes."""
        rings = [ring for parts in self.parts for part in parts for ring in part]
        sign = [
            -1 if hole else 1 for parts in self.parts for part in parts for hole in range(len(part))
        ]
        feature = np.repeat(np.arange(len(self)), [sum(map(len, parts)) for parts in self.parts])
        xy, start = ruler.densified(*joined(rings))
        sides = ruler.lengths(xy[:-1], xy[1:])
        if self.crs.isGeographic():
            sides[seam_steps(xy, np.repeat(feature, np.diff(start)))] = 0
        return (
            np.bincount(feature, sign * ruler.ring_areas(xy, start)),
            np.bincount(feature, sum_steps(sides, start)),
        )

    def rings(self, ruler: Ruler) -> list[list[np.ndarray]]:
        """All the rings of each polygon feature, on the plane."""
        return [[ring for part in parts for ring in part] for parts in self.traced(ruler)]

    def shapes(self, ruler: Ruler) -> list[list[np.ndarray]]:
        """Like ``rings``, but each on its own plane, so that none is distorted by lying far out."""
        xy, start = joined(self._lines())
        sizes = [sum(len(ring) for part in parts for ring in part) for parts in self.parts]
        first = np.repeat(np.cumsum(sizes) - sizes, sizes)
        moved = self._grouped(ruler.offsets(xy[first], xy), start)
        return [[ring for part in parts for ring in part] for parts in moved]

    def traced(self, ruler: Ruler) -> list[Polygons]:
        """``parts`` on the plane, with vertices added where a long edge bends there."""
        xy, start = ruler.densified(*joined(self._lines()))
        return self._grouped(ruler.to_plane(xy), start)

    def on_plane(self, ruler: Ruler) -> list[Polygons]:
        """Only the vertices of ``parts``, in the ground units of ``ruler.to_plane``."""
        xy, start = joined(self._lines())
        return self._grouped(ruler.to_plane(xy), start)

    def _lines(self) -> list[np.ndarray]:
        return [line for parts in self.parts for part in parts for line in part]

    def _grouped(self, xy: np.ndarray, start: np.ndarray) -> list[Polygons]:
        moved = iter(regrouped(xy, start, [part for parts in self.parts for part in parts]))
        return [[next(moved) for _ in parts] for parts in self.parts]


def reproject(
    xy: np.ndarray,
    source: QgsCoordinateReferenceSystem,
    target: QgsCoordinateReferenceSystem,
    transform_context: QgsCoordinateTransformContext,
) -> np.ndarray:
    """For points. The edges of lines and polygons need ``Reprojection.parts``."""
    return Reprojection(source, target, transform_context).points(xy)


def shared_coordinates(
    name: str, own: QgsCoordinateReferenceSystem, wanted: QgsCoordinateReferenceSystem
) -> list[str]:
    """A warning, if the layer cannot be reprojected because only one of the two is known."""
    if own.isValid() == wanted.isValid():
        return []
    message = tr(
        "Only some layers have a CRS, so {name} is taken to share the others' coordinates."
    )
    return [message.format(name=name)]


def split_like(joined: np.ndarray, arrays: Sequence[np.ndarray]) -> list[np.ndarray]:
    return np.split(joined, np.cumsum([len(array) for array in arrays])[:-1])


def read_features(
    source: VectorSource,
    crs: QgsCoordinateReferenceSystem | None,
    context: QgsProcessingContext,
    progress: Progress,
) -> Features:
    """Read in ``crs``, or in the layer's own. Invalid geometry follows Processing's setting."""
    crs = source.crs if crs is None else crs
    warnings = shared_coordinates(source.name, source.crs, crs)
    features, parts, empty, leaping = [], [], 0, 0
    in_degrees = (source.crs if source.crs.isValid() else crs).isGeographic()
    total = max(source.features.featureCount(), 1)
    for feature in source.features.getFeatures():
        found = parts_of(feature.geometry())
        if not found:
            empty += 1
            continue
        if in_degrees:
            as_drawn, found = found, list(map(unwrapped, found))
            leaping += sum(new is not old and leaps(old) for new, old in zip(found, as_drawn))
        features.append(feature)
        parts.append(found)
        if len(features) % 1024 == 0:
            progress.update(min(len(features) / total, 1))
    if empty:
        warnings.append(
            tr("{count} features of {name} have no geometry and were left out.").format(
                count=empty, name=source.name
            )
        )
    read = Features(source.name, crs, source.features.fields(), features, parts, warnings, leaping)
    reprojection = Reprojection(source.crs, crs, context.transformContext())
    return _reprojected(read, reprojection, progress) if reprojection.is_needed and read else read


def _reprojected(read: Features, reprojection: Reprojection, progress: Progress) -> Features:
    features, parts = [], []
    for first in range(0, len(read), _FEATURES_AT_ONCE):
        progress.check()
        batch = slice(first, first + _FEATURES_AT_ONCE)
        moved, broken = reprojection.parts([part for own in read.parts[batch] for part in own])
        ends = np.cumsum([0, *map(len, read.parts[batch])]).tolist()
        for feature, start, end in zip(read.features[batch], ends, ends[1:]):
            if broken[start:end].any():
                continue
            own = moved[start:end]
            is_polygon = feature.geometry().type() == QgsWkbTypes.GeometryType.PolygonGeometry
            if is_polygon and read.crs.isGeographic():
                own = [with_holes_in_turn(list(map(closed_at_pole, rings))) for rings in own]
            features.append(feature)
            parts.append(own)
    if not features:
        raise InputError(tr("The layers cannot be brought into one CRS. Check the CRS of each."))
    if len(features) < len(read):
        message = tr(
            "{count} features of {name} reach beyond the map of the main input's CRS, and were "
            "left out. Clip the layer to the area of interest."
        )
        read.warnings.append(message.format(count=len(read) - len(features), name=read.name))
    return replace(read, features=features, parts=parts)
