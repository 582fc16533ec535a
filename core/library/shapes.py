"""Turns points, lines and polygons in map coordinates into the rows and columns that methods take."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..geodesy.crs import as_wkt, reprojected
from ..geodesy.georeference import Georeference
from ..geometry.planar import containing_polygon

# The arguments that take places on a raster.
PLACES = ("outlets", "culverts", "rivers", "sinks", "start")

# "Point", "LineString" or "Polygon", and its points, lines or rings as arrays of (x, y).
Shape = tuple[str, list[np.ndarray]]


@dataclass(frozen=True, eq=False)
class MapPoints:
    """Points in map coordinates, to give as ``outlets`` or ``sinks`` in place of (row, column).

    Shapely's geometries and GeoPandas's tables are taken too, and need no wrapping. The DEM must
    be an ``xarray.DataArray`` with coordinates, or have a grid from ``Grid.from_transform``.

    Parameters
    ----------
    xy : array_like of shape (n, 2)
        Each point's (x, y): easting and northing, or longitude and latitude, in that order.
    crs : optional
        Their CRS, such as "EPSG:4326", if it is not the DEM's. To convert them needs pyproj.

    Examples
    --------
    >>> row, column = np.indices((8, 9))
    >>> dem = 100.0 - row + 3 * np.abs(column - 4)
    >>> grid = core.Grid.from_transform((400_000, 30, 0, 3_800_000, 0, -30), dem.shape)
    >>> gauge = core.MapPoints([(400_135, 3_799_835)])
    >>> core.delineate_watersheds(dem, gauge, grid=grid, threshold=5).basins[0].outlet
    (5, 4)
    """

    xy: ArrayLike
    crs: Any = None

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        if np.shape(_as_xy(self.xy)) != np.shape(np.atleast_2d(self.xy)):
            raise InputError("MapPoints takes pairs of x and y.")
        return {"type": "MultiPoint", "coordinates": _as_xy(self.xy).tolist()}


def is_on_map(value: Any) -> bool:
    """Whether it is a geometry, a table of them, or a list of them."""
    if _is_list(value):
        return any(map(is_on_map, value))
    return hasattr(type(value), "__geo_interface__") or (
        isinstance(value, Mapping) and "type" in value
    )


def states_crs(value: Any) -> bool:
    if _is_list(value):
        return any(map(states_crs, value))
    return getattr(value, "crs", None) is not None


def in_cells(function: str, name: str, value: Any, raster: Georeference) -> Any:
    """``value`` in the form that the argument ``name`` of ``function`` takes."""
    shapes = list(_shapes(value, raster.crs))
    kinds = {kind for kind, _ in shapes}

    def indices(xy: np.ndarray) -> np.ndarray:
        return raster.to_pixels(raster.same_turn(xy))[:, ::-1] - 0.5

    if (function, name) == ("delineate_watersheds", "outlets"):
        from ..watersheds.crossings import OutletShape

        if not shapes:
            raise InputError("outlets is empty. For the DEM's largest basin, leave it out.")
        return [
            indices(parts[0])[0]
            if kind == "Point"
            else OutletShape([indices(part) for part in parts], kind == "Polygon")
            for kind, parts in shapes
        ]
    allowed = {"culverts": {"LineString"}, "rivers": {"LineString"}, "sinks": {"Point", "Polygon"}}
    if wrong := kinds - allowed.get(name, {"Point"}):
        raise InputError(f"{name} cannot be a {min(wrong)}, or have no geometry.")
    if name in ("culverts", "rivers"):
        return [indices(line) for _, lines in shapes for line in lines]
    points = np.reshape([parts[0] for kind, parts in shapes if kind == "Point"], (-1, 2))
    if not np.isfinite(points).all():
        raise InputError(f"One of {name} has no coordinates in the raster's CRS.")
    if function == "skeleton_network":
        return indices(points)[:, ::-1] + 0.5
    cells = raster.cells_at(points)
    if "Polygon" not in kinds:
        return cells
    polygons = [[indices(ring) for ring in rings] for kind, rings in shapes if kind == "Polygon"]
    return _mask(polygons, cells, raster.shape)


def _mask(
    polygons: list[list[np.ndarray]], cells: np.ndarray, shape: tuple[int, int]
) -> np.ndarray:
    """True at ``cells``, and where a cell's centre is within one of the ``polygons``."""
    mask = np.zeros(shape, bool)
    for rings in polygons:
        corners = np.vstack(rings)
        if not np.isfinite(corners).all():
            raise InputError("One of the polygons has no coordinates in the raster's CRS.")
        first, last = np.clip([corners.min(axis=0), corners.max(axis=0) + 1], 0, shape).astype(int)
        centres = np.indices(last - first).reshape(2, -1).T + first
        if centres.size:
            mask[tuple(centres[containing_polygon(centres.astype(float), [rings]) == 0].T)] = True
    mask[tuple(cells[((cells >= 0) & (cells < shape)).all(axis=1)].T)] = True
    return mask


def _is_list(value: Any) -> bool:
    is_of_objects = isinstance(value, np.ndarray) and value.dtype == object and value.ndim == 1
    return is_of_objects or isinstance(value, (list, tuple))


def _shapes(value: Any, crs: str | None) -> Iterator[Shape]:
    """In the raster's ``crs``. Each point of a multipoint is a shape of its own."""
    if _is_list(value):
        for item in value:
            yield from _shapes(item, crs)
        return
    if not is_on_map(value):
        raise InputError("Give either geometries or (row, column) pairs, not some of each.")
    own = as_wkt(getattr(value, "crs", None))
    try:
        shapes = list(_parts(getattr(value, "__geo_interface__", value)))
    except (KeyError, TypeError) as error:
        raise InputError(f"That is not a GeoJSON point, line or polygon: {error!r}.") from None
    # All are converted at once, since it is slow to find the way between two CRSs.
    parts = [part for _, own_parts in shapes for part in own_parts]
    xy = reprojected(np.concatenate([np.empty((0, 2)), *parts]), own, crs)
    moved = iter(np.split(xy, np.cumsum([len(part) for part in parts], dtype=np.int64)))
    yield from ((kind, [next(moved) for _ in own_parts]) for kind, own_parts in shapes)


def _parts(item: Mapping[str, Any] | None) -> Iterator[Shape]:
    if item and item["type"] == "FeatureCollection":
        for feature in item["features"]:
            yield from _parts(feature)
    elif item and item["type"] == "Feature":
        yield from _parts(item["geometry"])
    elif not item or not len(item["coordinates"]):
        # It keeps its turn, so that the gauges still match the rows of the table.
        yield "Point", [np.full((1, 2), np.nan)]
    elif item["type"] in ("Point", "MultiPoint"):
        yield from (("Point", [point[None]]) for point in _as_xy(item["coordinates"]))
    elif item["type"] == "LineString":
        yield "LineString", [_as_xy(item["coordinates"])]
    elif item["type"] == "MultiPolygon":
        yield "Polygon", [_as_xy(ring) for rings in item["coordinates"] for ring in rings]
    else:
        kind = {"MultiLineString": "LineString", "Polygon": "Polygon"}[item["type"]]
        yield kind, [_as_xy(part) for part in item["coordinates"]]


def _as_xy(points: Any) -> np.ndarray:
    """Without any third coordinate."""
    try:
        xy = np.atleast_2d(np.asarray(points, float))
    except (TypeError, ValueError):
        xy = np.empty(0)
    if xy.ndim != 2 or xy.shape[1] < 2:
        raise InputError("Map coordinates must be pairs of x and y.")
    return xy[:, :2]
