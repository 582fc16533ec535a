"""A raster's place on the map, as the library knows it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..errors import InputError
from .crs import GroundOfCrs, as_wkt
from .ground import Ground
from .lattice import Lattice


@dataclass(frozen=True)
class Georeference(Lattice):
    """``crs`` is WKT. Without one, ``unit_metres`` may say how long a map unit is."""

    crs: str | None = None
    unit_metres: float | None = None

    @cached_property
    def ruler(self) -> Ground:
        if self.crs is None:
            return Ground(self.bounds, self.unit_metres or 1.0)
        return GroundOfCrs(self.crs, self.bounds)

    def __getstate__(self) -> dict[str, Any]:
        """Without the ruler, so that a result opens where there is no pyproj."""
        return {name: value for name, value in vars(self).items() if name != "ruler"}


def georeference_of(transform: Any, shape: Any, crs: Any) -> Georeference:
    """From the arguments of ``Grid.from_transform``."""
    return Georeference(_as_shape(shape), _as_geotransform(transform), as_wkt(crs))


def _as_shape(shape: Any) -> tuple[int, int]:
    sides = _numbers(shape)
    if sides.shape != (2,) or np.any((sides < 1) | (sides % 1 != 0)):
        raise InputError("shape must be the raster's (rows, columns), and comes after transform.")
    return int(sides[0]), int(sides[1])


def _as_geotransform(transform: Any) -> tuple[float, ...]:
    """Six bare numbers are in GDAL's order. In an Affine's, they would give cells that are askew."""
    numbers = _numbers(transform.to_gdal() if hasattr(transform, "to_gdal") else transform).ravel()
    if numbers.size == 9 and numbers[6:].tolist() == [0, 0, 1]:
        numbers = numbers[[2, 0, 1, 5, 3, 4]]
    if numbers.size == 6:
        across, along = numbers[[1, 4]], numbers[[2, 5]]
        if abs(across @ along) < 1e-3 * np.hypot(*across) * np.hypot(*along):
            return tuple(numbers.tolist())
    raise InputError(
        "transform must be an Affine, as rasterio gives, or GDAL's six numbers: (west, dx, 0, "
        "north, 0, -dy). Its rows and columns must be at right angles: if not, warp the raster."
    )


def _numbers(given: Any) -> np.ndarray:
    """Empty unless all are finite numbers."""
    try:
        numbers = np.array(given, float)
    except (TypeError, ValueError):
        return np.empty(0)
    return numbers if np.isfinite(numbers).all() else np.empty(0)
