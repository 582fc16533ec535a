"""Reads the outlets (pour points) and what is known of them. A bad one spoils no other."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from qgis.core import QgsRectangle, QgsWkbTypes

from ...core.text import tr
from ..framework.job import Job
from ..layers.cell_numbers import read_amounts
from ..layers.frame import Frame
from ..layers.geometry import from_wkb, multiline_wkb, multipolygon_wkb
from ..layers.polylines import Polygons
from ..layers.reprojection import Reprojection
from ..layers.vectors.field_text import Copied, as_text
from ..layers.vectors.reader import Features, shared_coordinates

_M2_IN_KM2 = 1e6
_STRAY_CELLS = 0.01  # how far a reprojected edge may leave its true course


@dataclass(frozen=True, eq=False)
class Shape:
    """A line or a polygon, as (column, row) of ``Frame.to_pixels``: a cell's centre is at a half.

    Each of ``parts`` is a list of arrays: one for a line, and a polygon's rings, shell first.
    """

    is_polygon: bool
    parts: Polygons


@dataclass(frozen=True, eq=False)
class Gauges:
    """The outlets as given, before snapping. All but ``aliases`` hold one entry for each.

    Attributes
    ----------
    xy
        In the DEM's CRS, or NaN if it could not be read. For a shape, a point on it.
    cells
        The same points as (row, column), which ``delineate_watersheds`` takes.
    known_area
        In m², or NaN.
    shapes
        None for a point.
    fields, aliases
        The outlets' own columns, as the vector writer takes them.
    hints
        Why the outlet could not be read or placed, or "". The log has been warned of these.
    """

    names: list[str]
    xy: np.ndarray
    cells: np.ndarray
    known_area: np.ndarray
    shapes: list[Shape | None]
    fields: dict[str, Any]
    aliases: dict[str, str]
    hints: list[str]

    def fields_at(self, outlets: Sequence[int]) -> dict[str, Any]:
        """``fields`` of those outlets, with empty values for -1."""
        rows = np.array(outlets, np.int64)
        return {name: _at_rows(values, rows) for name, values in self.fields.items()}


@dataclass
class _Outlet:
    """``feature`` is its position in the layer, or -1 for the point that was clicked."""

    name: str
    feature: int
    xy: np.ndarray = field(default_factory=lambda: np.full(2, np.nan))
    shape: Shape | None = None
    hint: str = ""


def read_gauges(job: Job, frame: Frame) -> Gauges:
    """Those of ``OUTLETS`` in their order, and then ``OUTLET``."""
    features = None
    outlets: list[_Outlet] = []
    if job.given("OUTLETS"):
        features = job.read.features("OUTLETS", job.read.sources["OUTLETS"].crs)
        job.warn(*shared_coordinates(features.name, features.crs, frame.crs))
        outlets = _outlets_of(job, features, frame)
    if job.given("OUTLET"):
        point, crs = job.point("OUTLET")
        to_dem = Reprojection(crs, frame.crs, job.context.transformContext())
        outlets.append(_Outlet(tr("Basin"), -1, to_dem.points_or_nan(point[None])[0]))
    xy = np.reshape([outlet.xy for outlet in outlets], (-1, 2))
    rows = np.array([outlet.feature for outlet in outlets], np.int64)
    known_area = np.full(len(outlets), np.nan)
    fields, aliases = {}, {}
    if features is not None:
        known_area = np.append(_known_areas(job, features), np.nan)[rows]
        fields = {name: _at_rows(values, rows) for name, values in features.columns().items()}
        aliases = {own.name(): own.displayName() for own in features.fields}
    return Gauges(
        names=[outlet.name for outlet in outlets],
        xy=xy,
        cells=frame.to_pixels(frame.same_turn(xy))[:, ::-1] - 0.5,
        known_area=known_area,
        shapes=[outlet.shape for outlet in outlets],
        fields=fields,
        aliases=aliases,
        hints=[outlet.hint for outlet in outlets],
    )


def _outlets_of(job: Job, features: Features, frame: Frame) -> list[_Outlet]:
    """Each point of a multipoint is an outlet, but a line or a polygon is one with all its parts."""
    names = features.names(job.text("NAME_FIELD") or ("name" if features.has("name") else ""))
    to_dem = Reprojection(features.crs, frame.crs, job.context.transformContext())
    outlets, points, own_xy = [], [], []
    for index, (name, parts) in enumerate(zip(names, features.parts)):
        if drawn := [part for part in parts if len(part[0]) > 1]:
            kind = features.features[index].geometry().type()
            shape = _shape(drawn, kind == QgsWkbTypes.GeometryType.PolygonGeometry, to_dem, frame)
            outlets.append(_Outlet(name, index, shape=shape))
            if shape is not None:
                outlets[-1].xy = _point_on(shape, frame)
            continue
        for part in parts:
            outlets.append(_Outlet(name, index))
            points.append(outlets[-1])
            own_xy.append(part[0][0])
    for outlet, xy in zip(points, to_dem.points_or_nan(np.reshape(own_xy, (-1, 2)))):
        outlet.xy = xy
    return outlets


def _shape(parts: Polygons, is_polygon: bool, to_dem: Reprojection, frame: Frame) -> Shape | None:
    """None if the DEM's CRS cannot hold it."""
    if to_dem.is_needed:
        cell = np.hypot(*np.reshape(frame.transform, (2, 3))[:, 1:]).min()
        parts, broken = to_dem.parts(parts, _STRAY_CELLS * cell)
        if broken.any():
            return None
    return Shape(is_polygon, frame.polygons_in_pixels(parts))


def _point_on(shape: Shape, frame: Frame) -> np.ndarray:
    """In the DEM's CRS, and on the DEM if any of the shape is."""
    lines = [part[0] for part in shape.parts]
    whole = from_wkb(multipolygon_wkb(shape.parts) if shape.is_polygon else multiline_wkb(lines))
    on_dem = whole.clipped(QgsRectangle(0, 0, frame.shape[1], frame.shape[0]))
    piece = whole if on_dem.isEmpty() else on_dem
    point = piece.pointOnSurface() if shape.is_polygon else piece.interpolate(piece.length() / 2)
    pixel = lines[0][0] if point.isEmpty() else [point.asPoint().x(), point.asPoint().y()]
    return frame.to_map(np.array([pixel]))[0]


def _known_areas(job: Job, features: Features) -> np.ndarray:
    """In m², for each feature."""
    if not job.given("AREA_FIELD"):
        return np.full(len(features), np.nan)
    texts = [as_text(value) for value in features.values(job.text("AREA_FIELD"))]
    areas = read_amounts(texts)
    return np.where(areas > 0, areas * _M2_IN_KM2, np.nan)


def _at_rows(values: Any, rows: np.ndarray) -> Any:
    """A column's values at ``rows``, where -1 gives an empty one."""
    if isinstance(values, Copied):
        return Copied((values[row] if row >= 0 else None for row in rows), values.field)
    if values.dtype == object:
        return np.append(values, np.array([""], object))[rows]
    return np.ma.masked_where(rows < 0, values[rows])
