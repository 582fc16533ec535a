"""Reads the outlets (pour points) and what is known of them. A bad one spoils no other."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsRectangle, QgsWkbTypes

from ...core.errors import InputError
from ...core.text import tr
from ..framework.job import Job
from ..layers.cell_numbers import read_amounts
from ..layers.frame import Frame
from ..layers.geometry import from_wkb, multiline_wkb, multipolygon_wkb
from ..layers.polylines import Polygons
from ..layers.reprojection import Reprojection
from ..layers.sources import is_table
from ..layers.vectors.field_text import Copied, as_text
from ..layers.vectors.footprint import Footprint
from ..layers.vectors.point_tables import slip_hints
from ..layers.vectors.reader import shared_coordinates
from .known_areas import KnownAreas, known_areas

_AXES = ("X_FIELD", "Y_FIELD")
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


@dataclass
class _Layer:
    """What ``OUTLETS`` holds. ``areas`` and ``fields`` have an entry for each feature or row."""

    outlets: list[_Outlet] = field(default_factory=list)
    areas: KnownAreas | None = None
    fields: dict[str, Any] = field(default_factory=dict)
    aliases: dict[str, str] = field(default_factory=dict)
    slip: str = ""


def read_gauges(job: Job, frame: Frame) -> Gauges:
    """Those of ``OUTLETS`` in their order, and then ``OUTLET``."""
    over, layer = job.read.footprint(frame.crs), _Layer()
    if job.given("OUTLETS"):
        by_columns = is_table(job.read.sources["OUTLETS"]) or any(map(job.given, _AXES))
        layer = _from_table(job, over) if by_columns else _from_features(job, frame, over)
    outlets, slips = list(layer.outlets), [layer.slip]
    if job.given("OUTLET"):
        point, crs = job.point("OUTLET")
        outlets.append(_Outlet(tr("Basin"), -1))
        slips.append(_place(job, outlets[-1:], point[None], crs, over, "OUTLET"))
    xy = np.reshape([outlet.xy for outlet in outlets], (-1, 2))
    on_dem = over.holds(xy, over.crs)
    if any(slips) and not on_dem.any() and not any(outlet.shape for outlet in outlets):
        raise InputError(next(filter(None, slips)))
    rows = np.array([outlet.feature for outlet in outlets], np.int64)
    known_area = np.full(len(outlets), np.nan)
    if layer.areas is not None:
        known_area = np.append(layer.areas.m2, np.nan)[rows]
        used = {o.feature: o.name for o, on in zip(outlets, on_dem) if on and o.feature >= 0}
        job.warn(*layer.areas.warnings(used))
    return Gauges(
        names=[outlet.name for outlet in outlets],
        xy=xy,
        cells=frame.to_pixels(frame.same_turn(xy))[:, ::-1] - 0.5,
        known_area=known_area,
        shapes=[outlet.shape for outlet in outlets],
        fields={name: _at_rows(values, rows) for name, values in layer.fields.items()},
        aliases=layer.aliases,
        hints=[outlet.hint for outlet in outlets],
    )


def _from_table(job: Job, over: Footprint) -> _Layer:
    x, y = (job.text(axis) if job.given(axis) else "" for axis in _AXES)
    table = job.read.point_table("OUTLETS", over, x=x, y=y, label=job.text("NAME_FIELD"))
    outlets = [
        _Outlet(name, row, xy, hint=hint)
        for row, (name, xy, hint) in enumerate(zip(table.names, table.xy, table.hints))
    ]
    fields, areas = table.columns(), None
    if job.given("AREA_FIELD"):
        heading = job.text("AREA_FIELD")
        areas = known_areas(heading, table.texts(heading), table.amounts)
    return _Layer(outlets, areas, fields, {name: name for name in fields}, table.slip)


def _from_features(job: Job, frame: Frame, over: Footprint) -> _Layer:
    """Each point of a multipoint is an outlet, but a line or a polygon is one with all its parts."""
    features = job.read.features("OUTLETS", job.read.sources["OUTLETS"].crs)
    job.warn(*shared_coordinates(features.name, features.crs, frame.crs))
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
    slip = _place(job, points, np.reshape(own_xy, (-1, 2)), features.crs, over, features.name)
    areas = None
    if job.given("AREA_FIELD"):
        heading = job.text("AREA_FIELD")
        texts = [as_text(value) for value in features.values(heading)]
        areas = known_areas(heading, texts, read_amounts)
    aliases = {own.name(): own.displayName() for own in features.fields}
    return _Layer(outlets, areas, features.columns(), aliases, slip)


def _place(
    job: Job,
    outlets: list[_Outlet],
    xy: np.ndarray,
    crs: QgsCoordinateReferenceSystem,
    over: Footprint,
    source: str,
) -> str:
    """Give the outlets these points. Returns the warning of a likely slip, or ""."""
    slip, hints = slip_hints(source, [outlet.name for outlet in outlets], xy, crs, over)
    for outlet, placed, hint in zip(outlets, over.placed(xy, crs), hints):
        outlet.xy, outlet.hint = placed, hint
    if slip:
        job.warn(slip)
    return slip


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


def _at_rows(values: Any, rows: np.ndarray) -> Any:
    """A column's values at ``rows``, where -1 gives an empty one."""
    if isinstance(values, Copied):
        return Copied((values[row] if row >= 0 else None for row in rows), values.field)
    if values.dtype == object:
        return np.append(values, np.array([""], object))[rows]
    return np.ma.masked_where(rows < 0, values[rows])
