"""A CRS as the library holds it, in WKT. Only WGS 84 in degrees is known without pyproj."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ..errors import InputError
from ..extras import optional
from .ground import Bounds, Ground
from .units import HeightUnit, unit_of_length

_MAJOR, _INVERSE_FLATTENING = 6378137, 298.257223563
WGS84 = (
    f'GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",{_MAJOR},{_INVERSE_FLATTENING}]],'
    'PRIMEM["Greenwich",0],UNIT["degree",0.0174532925199433],'
    'AXIS["Latitude",NORTH],AXIS["Longitude",EAST],AUTHORITY["EPSG","4326"]]'
)


def as_wkt(crs: Any) -> str | None:
    """Of anything that pyproj takes for a CRS. rasterio's empty CRS is none."""
    if crs is None or not str(crs):
        return None
    if str(crs).upper() in ("4326", "EPSG:4326", WGS84.upper()):
        return WGS84
    return str(_parsed(crs).to_wkt())


def wkt_of_grid_mapping(attributes: dict[str, Any]) -> str | None:
    """From the attributes of a CF grid mapping, or of rioxarray's ``spatial_ref``."""
    if stated := attributes.get("crs_wkt") or attributes.get("spatial_ref"):
        return as_wkt(stated)
    if "grid_mapping_name" not in attributes:
        return None
    pyproj = optional("pyproj")
    try:
        return str(pyproj.CRS.from_cf(attributes).to_wkt())
    except (pyproj.exceptions.CRSError, KeyError) as error:
        raise InputError(f"The grid mapping is no CRS that pyproj knows: {error}") from None


def map_unit(wkt: str) -> float | None:
    """The length of the CRS's unit in metres, or None if it is an angle."""
    if wkt == WGS84 or (crs := _parsed(wkt)).is_geographic:
        return None
    return float(crs.axis_info[0].unit_conversion_factor)


def vertical_unit(wkt: str | None) -> HeightUnit:
    """The unit of elevation that a compound CRS declares."""
    for part in [] if wkt in (None, WGS84) else _parsed(wkt).sub_crs_list:
        if part.is_vertical:
            axis = part.axis_info[0]
            metres = axis.unit_conversion_factor
            name = unit_of_length(metres).name or axis.unit_name
            return HeightUnit(name, metres, axis.direction == "down")
    return HeightUnit()


def reprojected(xy: np.ndarray, source: str | None, target: str | None) -> np.ndarray:
    """Points are taken as they are if either CRS is unknown."""
    if source is None or target is None or source == target:
        return xy
    return _transformed(_transformer(source, target), xy)


class GroundOfCrs(Ground):
    """Measures as the plugin's ruler does, with pyproj in place of GDAL."""

    def __init__(self, wkt: str, bounds: Bounds) -> None:
        super().__init__(bounds, map_unit(wkt) or 1.0)
        self._to_globe, self._radians = None, math.radians(1)
        if wkt == WGS84:
            self._put_on_globe(_MAJOR, _MAJOR * (1 - 1 / _INVERSE_FLATTENING), True)
            return
        crs = _parsed(wkt)
        crs = crs.sub_crs_list[0] if crs.sub_crs_list else crs  # The horizontal part comes first.
        if not (crs.is_geographic or crs.is_projected):
            return
        globe, shape = crs.geodetic_crs, crs.ellipsoid
        self._radians = globe.axis_info[0].unit_conversion_factor
        if not crs.is_geographic:
            self._to_globe = _transformer(crs, globe)
        self._put_on_globe(shape.semi_major_metre, shape.semi_minor_metre, crs.is_geographic)

    def _angles(self, xy: np.ndarray) -> np.ndarray:
        return (xy if self._to_globe is None else _transformed(self._to_globe, xy)) * self._radians


def _parsed(crs: Any) -> Any:
    pyproj = optional("pyproj")
    try:
        return pyproj.CRS.from_user_input(crs)
    except pyproj.exceptions.CRSError as error:
        raise InputError(f"That is no CRS that pyproj knows. {error}") from None


def _transformer(source: Any, target: Any) -> Any:
    pyproj = optional("pyproj")
    try:
        return pyproj.Transformer.from_crs(source, target, always_xy=True)
    except pyproj.exceptions.ProjError as error:
        raise InputError(f"Coordinates cannot be converted between the CRSs. {error}") from None


def _transformed(transformer: Any, xy: np.ndarray) -> np.ndarray:
    return np.column_stack(transformer.transform(xy[:, 0].tolist(), xy[:, 1].tolist()))
