"""Where the cells of a result lie, and the coordinates that its grids are given back."""

from __future__ import annotations

from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..extras import optional
from ..geodesy.georeference import Georeference
from ..geodesy.units import HeightUnit

# As xarray takes one: its dimensions, values and attributes.
Coordinate = tuple[tuple[str, ...], np.ndarray, dict[str, Any]]


@dataclass(frozen=True, eq=False)
class Place:
    """It holds nothing of xarray's, so that a pickled result opens without it.

    ``dims`` name the rows and the columns. ``transposed`` says that the caller had them the other
    way round. ``coordinates`` are the caller's own, if any. ``unit`` is that of the elevations.
    """

    georeference: Georeference
    dims: tuple[str, str] = ("y", "x")
    coordinates: dict[str, Coordinate] = field(default_factory=dict)
    transposed: bool = False
    unit: HeightUnit = field(default_factory=HeightUnit)
    from_xarray: bool = False

    def crop(self, window: tuple[slice, slice]) -> Place:
        part = dict(zip(self.dims, window))
        coordinates = {
            name: (dims, values[tuple(part[dim] for dim in dims)], attributes)
            for name, (dims, values, attributes) in self.coordinates.items()
        }
        return replace(self, georeference=self.georeference.crop(window), coordinates=coordinates)

    def centred(self, shape: tuple[int, ...]) -> Place:
        """So many rows and columns about the same middle, where degrees are as long on the ground."""
        if shape == self.georeference.shape:
            return self
        top, left = ((whole - side) // 2 for whole, side in zip(self.georeference.shape, shape))
        window = slice(top, top + shape[0]), slice(left, left + shape[1])
        return replace(self, georeference=self.georeference.crop(window), coordinates={})

    def labelled(self, cells: Any, name: str | None, is_elevation: bool) -> Any:
        """``cells`` as a DataArray, which rioxarray can write. It may be a stack of grids."""
        values = np.asarray(cells)
        stack = ("step",) * (values.ndim - 2)
        coordinates = dict(self.coordinates or self._centres())
        mapping = {"GeoTransform": " ".join(map(repr, self.georeference.transform))}
        if crs := self.georeference.crs:
            mapping.update(crs_wkt=crs, spatial_ref=crs)
        coordinates["spatial_ref"] = ((), np.array(0), mapping)
        attributes = {"positive": "up"} if is_elevation else {}
        if is_elevation and (self.unit.name or self.unit.metres):
            attributes["units"] = self.unit.name or f"{self.unit.metres} m"
        array = optional("xarray").DataArray(
            values, coordinates, (*stack, *self.dims), name, attributes
        )
        array.encoding["grid_mapping"] = "spatial_ref"
        return array.transpose(*stack, *self.dims[::-1]) if self.transposed else array

    def _centres(self) -> dict[str, Coordinate]:
        """A turned grid has no x for each column, so its transform alone places it."""
        x, x_column, x_row, y, y_column, y_row = self.georeference.transform
        if x_row or y_column:
            return {}
        rows, columns = (np.arange(side) + 0.5 for side in self.georeference.shape)
        return {
            self.dims[0]: ((self.dims[0],), y + y_row * rows, {"axis": "Y"}),
            self.dims[1]: ((self.dims[1],), x + x_column * columns, {"axis": "X"}),
        }
