"""Where a raster's cells lie on the map, and how large they are on the ground."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ...core import Grid
from ...core.geodesy.lattice import Lattice
from ...core.text import figure, tr
from .ruler import Ruler

Window = tuple[slice, slice]


@dataclass(frozen=True)
class Frame(Lattice):
    """A lattice in a CRS that QGIS knows.

    ``unit_metres`` is the length of a map unit, where there is no CRS but that is known.
    """

    crs: QgsCoordinateReferenceSystem
    unit_metres: float | None = None

    def polygons_in_pixels(self, polygons: list[list[np.ndarray]]) -> list[list[np.ndarray]]:
        """A raster in degrees may run past ±180°, where a polygon's longitudes start again."""
        if self.crs.isGeographic():
            west, _, east, _ = self.bounds
            turned = [
                [ring + np.array([turn, 0]) for ring in rings]
                for rings in polygons
                for turn in (-360, 0, 360)
            ]
            met = [p for p in turned if p[0][:, 0].min() < east and p[0][:, 0].max() > west]
            polygons = met or polygons
        return [[self.to_pixels(ring) for ring in rings] for rings in polygons]

    @cached_property
    def ruler(self) -> Ruler:
        return Ruler(self.crs, self.bounds, self.unit_metres)

    @cached_property
    def grid(self) -> Grid:
        return Grid(*self.cell_sizes(), *self.azimuths)

    def statement(self) -> str:
        dx, dy = self.grid.mean_spacing()
        size = tr("{columns} × {rows} cells of {dx} × {dy} {unit}.").format(
            columns=self.shape[1],
            rows=self.shape[0],
            dx=figure(dx, 6),
            dy=figure(dy, 6),
            unit=self.ruler.unit,
        )
        return f"{size} {self.ruler.statement()}" if self.ruler.known else size

    def warnings(self) -> list[str]:
        if self.unit_metres is not None:
            return []
        if not self.ruler.known:
            if self.looks_like_degrees():
                return [
                    tr(
                        "There is no CRS, and the coordinates look like degrees. If they are, "
                        "every length, area and slope will be wrong: assign the CRS first."
                    )
                ]
            return [self.ruler.statement()]
        return self.distortion_warnings()
