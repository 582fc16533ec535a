"""Reads an ``xarray.DataArray``: its axes, georeference, nodata and unit. It imports no xarray."""

from __future__ import annotations

import re
import sys
from dataclasses import replace
from functools import cached_property
from typing import Any

import numpy as np

from ..errors import InputError
from ..geodesy.crs import WGS84, as_wkt, map_unit, vertical_unit, wkt_of_grid_mapping
from ..geodesy.georeference import Georeference, georeference_of
from ..geodesy.units import CF_DEPTH, FOOT, UNIT_KEYS, HeightUnit, unit_named, unit_of_length
from ..grid import exact_float_type
from ..results.place import Place

# Matched against a coordinate's name, and its CF attributes axis, standard_name and units.
_AXES = {
    "x": re.compile(r"xc?|lon|long|longitude|east(ing)?|projection_x_coordinate|degrees?_?e(ast)?"),
    "y": re.compile(r"yc?|lat|latitude|north(ing)?|projection_y_coordinate|degrees?_?n(orth)?"),
}
_LONGITUDE = re.compile(r"lon|long|longitude|degrees?(_?e(ast)?)?")
_NODATA_KEYS = ("_FillValue", "missing_value", "nodata", "nodatavals", "nodata_value")
_METRES = re.compile(r"(\d+\.?\d*(?:e[-+]?\d+)?) m")
# Of a cell. Coordinates are often rounded, but a missing row shifts them by half.
_MOST_UNEVEN = 0.1
_SAME = 1e-6  # of a cell
_CURE = "Or give grid=, and its values are taken as a plain array."


def is_xarray(value: Any, kind: str = "DataArray") -> bool:
    return isinstance(value, getattr(sys.modules.get("xarray"), kind, ()))


def one_band(array: Any) -> Any:
    """Without the dimensions of one, such as a band or a time, that make it more than a grid."""
    mapped = {dim for axis in _AXES for dim in getattr(_coordinate(array, axis), "dims", ())}
    for dim in sorted(array.dims, key=mapped.__contains__):
        if array.ndim > 2 and array.sizes[dim] == 1:
            array = array.isel({dim: 0})
    if not array.size:
        raise InputError(
            f"The raster has no cells: {dict(array.sizes)}. If it was cut with .sel(), the slice "
            "must run the way its coordinates do, which for y is often from north to south."
        )
    if array.ndim != 2 or array.dtype.kind not in "biuf":
        raise InputError(
            f"A raster must be one grid of real numbers, not {array.dtype} of {dict(array.sizes)}. "
            "If it has several bands, choose one, as with .isel(band=0)."
        )
    return array


class Labelled:
    """A DataArray, turned if need be so that y runs down its rows."""

    def __init__(self, array: Any) -> None:
        array = one_band(array)
        self._x, self._y = (_coordinate(array, axis) for axis in _AXES)
        first, second = array.dims
        self.transposed = bool(
            getattr(self._x, "dims", ()) == (first,)
            or getattr(self._y, "dims", ()) == (second,)
            or (_AXES["x"].fullmatch(str(first)) and _AXES["y"].fullmatch(str(second)))
        )
        self.array = array.transpose() if self.transposed else array
        self.shape: tuple[int, int] = self.array.shape
        self.down = False  # whether to turn depths into elevations

    def __getitem__(self, rows: slice) -> np.ndarray:
        """Those rows, unpacked and with NaN for nodata. No others are read or computed."""
        values = stored = np.asarray(self.array[rows].values)
        scale, offset = self.packing
        if (scale, offset) != (1, 0):
            values = stored.astype(float) * scale + offset
        if self.down:
            values = np.subtract(0, values, dtype=exact_float_type(values.dtype))
        for nodata in self.nodata:
            with np.errstate(over="ignore"):
                void = stored == (stored.dtype.type(nodata) if stored.dtype.kind == "f" else nodata)
            if void.any():
                values = np.where(void, exact_float_type(values.dtype)(np.nan), values)
        return values

    @property
    def packing(self) -> tuple[float, float]:
        """The scale and offset. xarray removes these attributes when it applies them."""
        attributes = self.array.attrs
        return float(attributes.get("scale_factor", 1)), float(attributes.get("add_offset", 0))

    @property
    def nodata(self) -> list[float]:
        stated = [v for key in _NODATA_KEYS for v in np.ravel(self.array.attrs.get(key, ()))]
        try:
            return [float(value) for value in stated if value is not None and value == value]
        except ValueError:
            raise InputError(f"The nodata values must be numbers, not {stated}.") from None

    @cached_property
    def own_unit(self) -> HeightUnit:
        """The unit and direction of the values, as their attributes declare them."""
        attributes = {str(key).lower(): value for key, value in self.array.attrs.items()}
        texts = [
            t for key in ("units", "unit", *UNIT_KEYS) for t in np.ravel(attributes.get(key, ()))
        ]
        units = [_unit(str(text)) for text in texts]
        unit = next((u for u in units if u.metres), units[0] if units else HeightUnit())
        is_depth = CF_DEPTH.fullmatch(str(attributes.get("standard_name", "")))
        return replace(unit, down=self._says_down(unit.down or bool(is_depth)))

    @cached_property
    def unit(self) -> HeightUnit:
        """The same, or else as a compound CRS declares them."""
        own, of_crs = self.own_unit, vertical_unit(self._crs)
        unit = of_crs if of_crs.metres and not own.metres else own
        return replace(unit, down=self._says_down(own.down or of_crs.down))

    @cached_property
    def place(self) -> Place | None:
        """None if nothing says where its cells lie."""
        transform = self._geotransform()
        if transform is None:
            return None
        cell_unit = self.axis_unit.metres
        if self._crs and cell_unit and (of_crs := map_unit(self._crs)):
            # CF allows coordinates in kilometres with a projection in metres.
            ratio = cell_unit / of_crs if abs(cell_unit / of_crs - 1) > 1e-4 else 1
            transform = tuple(ratio * number for number in transform)
        georeference = georeference_of(transform, self.shape, self._crs)
        if not self._crs:
            georeference = replace(
                georeference, unit_metres=cell_unit or self._like_z(georeference)
            )
        coordinates = {
            name: (coordinate.dims, coordinate.values, dict(coordinate.attrs))
            for name, coordinate in self.array.coords.items()
            if coordinate.dims
        }
        return Place(georeference, self.array.dims, coordinates, self.transposed)

    @property
    def axis_unit(self) -> HeightUnit:
        """The unit that the coordinates declare."""
        return unit_named(str(getattr(self._x, "attrs", {}).get("units", "")))

    def _says_down(self, otherwise: bool) -> bool:
        positive = str(self.array.attrs.get("positive", "")).strip().lower()
        return positive == "down" if positive else otherwise

    def _like_z(self, georeference: Georeference) -> float | None:
        """Cells of no unit are in that of the elevations, as in the plugin, unless they may be degrees."""
        metres = self.own_unit.metres
        is_doubtful = metres and metres >= FOOT and georeference.looks_like_degrees()
        return None if is_doubtful else metres

    @cached_property
    def _grid_mapping(self) -> dict[str, Any]:
        array = self.array
        named = array.encoding.get("grid_mapping") or array.attrs.get("grid_mapping")
        for name in (named, "spatial_ref", "crs"):
            if name in array.coords:
                return dict(array.coords[name].attrs)
        return {}

    @cached_property
    def _crs(self) -> str | None:
        stated = wkt_of_grid_mapping(self._grid_mapping) or as_wkt(self.array.attrs.get("crs"))
        if stated or self._x is None or self.axis_unit.metres:
            return stated
        return WGS84 if any(map(_LONGITUDE.fullmatch, _labels(self._x))) else None

    def _geotransform(self) -> tuple[float, ...] | None:
        """The coordinates decide, since a stored transform is stale once the array is sliced."""
        stored = tuple(map(float, str(self._grid_mapping.get("GeoTransform", "")).split()))
        if self._x is None or self._y is None:
            self._require_no_other_coordinates()
            return stored or None
        fitted = (*self._fitted(self._x), *self._fitted(self._y))
        if len(stored) != 6:
            return fitted
        # Where they agree, the stored numbers are the exact ones.
        reach = np.array([1, self.shape[1], self.shape[0]] * 2)
        is_same = np.abs(np.subtract(stored, fitted)) * reach < _SAME * np.hypot(*fitted[1::3])
        return tuple(np.where(is_same, stored, fitted).tolist())

    def _fitted(self, coordinate: Any) -> tuple[float, float, float]:
        """Its value at the raster's corner, and its steps from column to column and row to row."""
        if min(self.shape) < 2:
            raise InputError(f"One row or column does not show the size of its cells. {_CURE}")
        coordinate = coordinate.transpose(*(d for d in self.array.dims if d in coordinate.dims))
        sides = [n if dim in coordinate.dims else 1 for dim, n in self.array.sizes.items()]
        values = np.asarray(coordinate.values, float).reshape(sides)
        first = values[0, 0]
        along = (values[-1, 0] - first) / (self.shape[0] - 1)
        across = (values[0, -1] - first) / (self.shape[1] - 1)
        even = first + along * np.arange(sides[0])[:, None] + across * np.arange(sides[1])
        allowed = _MOST_UNEVEN * np.hypot(along, across)
        if not np.abs(values - even).max() < allowed:
            raise InputError(
                f"The coordinate {coordinate.name} is not evenly spaced. Sort it, or resample the "
                f"raster to a regular grid. {_CURE}"
            )
        return first - (along + across) / 2, across, along

    def _require_no_other_coordinates(self) -> None:
        """To pass over coordinates that are not understood would give wrong lengths in silence."""
        for dim, size in self.array.sizes.items():
            if dim in self.array.coords and not np.array_equal(self.array[dim], np.arange(size)):
                raise InputError(
                    f"It is not clear which of the dimensions {self.array.dims} is x and which y. "
                    f"Name them so with .rename(), and give each its coordinates. {_CURE}"
                )


def _unit(text: str) -> HeightUnit:
    """A unit that has no name is written as so many metres, as CF allows."""
    multiple = _METRES.fullmatch(text)
    return unit_of_length(float(multiple[1])) if multiple else unit_named(text)


def _labels(coordinate: Any) -> list[str]:
    attributes = (coordinate.attrs.get(key, "") for key in ("axis", "standard_name", "units"))
    return [str(label).lower() for label in (coordinate.name, *attributes)]


def _coordinate(array: Any, axis: str) -> Any:
    """The array's x or y, or None. Projected grids often carry longitudes in two dimensions too."""
    found = [
        coordinate
        for coordinate in array.coords.values()
        if coordinate.ndim and coordinate.dtype.kind in "iuf"
        if any(map(_AXES[axis].fullmatch, _labels(coordinate)))
    ]
    return min(found, key=lambda coordinate: coordinate.ndim, default=None)
