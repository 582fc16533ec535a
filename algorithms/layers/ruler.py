"""Ground lengths and areas from map coordinates, for rasters and vectors alike."""

from __future__ import annotations

import numpy as np
from osgeo import osr
from qgis.core import QgsCoordinateReferenceSystem

from ...core.geodesy.ground import Ground
from ...core.text import tr
from .compat import crs_wkt
from .gdal_errors import gdal_errors
from .polylines import subdivided

# About 5 km. An edge of this angle bends on the ground by a ten-thousandth of its length or less.
_LONGEST_EDGE = np.radians(0.05)


class Ruler(Ground):
    """Measures in metres within ``bounds`` (x, y, x, y), or in layer units where there is no CRS.

    A projection whose scale is within 0.5% of true there is taken at its word. Anything else,
    degrees and Web Mercator included, is measured on the ellipsoid. With no CRS, ``unit_metres``
    may say how long a layer unit is.
    """

    def __init__(
        self,
        crs: QgsCoordinateReferenceSystem,
        bounds: tuple[float, float, float, float],
        unit_metres: float | None = None,
    ) -> None:
        super().__init__(bounds, unit_metres or 1.0)
        self.known = crs.isValid()
        self._in_metres = self.known or unit_metres is not None
        if not self.known:
            return
        self._map = _reference(crs_wkt(crs))
        geographic = bool(self._map.IsGeographic())
        if not geographic:
            self.metres_per_unit = self._map.GetLinearUnits()
        if geographic or self._map.IsProjected():
            self._globe = _reference(self._map.CloneGeogCS().ExportToWkt())
            self._to_globe = osr.CoordinateTransformation(self._map, self._globe)
            self._put_on_globe(self._globe.GetSemiMajor(), self._globe.GetSemiMinor(), geographic)

    @property
    def unit(self) -> str:
        return "m" if self._in_metres else tr("layer units")

    def statement(self) -> str:
        if not self.known:
            return tr(
                "There is no CRS, so lengths and areas are in the layer's own units, even where "
                "a label says metres."
            )
        if self.geodesic:
            return tr("Lengths are ground metres and areas square metres, on the ellipsoid.")
        return tr("Lengths are metres and areas square metres, in the layer's projection.")

    def lengths(self, start: np.ndarray, end: np.ndarray) -> np.ndarray:
        chords = np.linalg.norm(self.vectors(start, end), axis=1)
        if not self.geodesic:
            return chords
        diameter = 2 * self._globe.GetSemiMajor()
        return diameter * np.arcsin(np.minimum(chords / diameter, 1))

    def densified(self, xy: np.ndarray, start: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """The same lines, with edges so short that they are straight on the ground as well."""
        if not self.geodesic or not len(xy):
            return xy, start
        if self._map.IsGeographic():
            angles = np.hypot(*np.diff(self._angles(xy), axis=0).T)
        else:
            metres = np.hypot(*np.diff(xy, axis=0).T) * self.metres_per_unit
            # Near a pole, a short edge passes many meridians.
            turned = np.abs(np.diff(np.unwrap(self._angles(xy)[:, 0])))
            angles = np.fmax(metres / self._globe.GetSemiMajor(), turned)
        # Coordinates that are no degrees at all are refused when they are measured.
        angles[~(angles < 4 * np.pi)] = 0
        return subdivided(xy, start, np.ceil(angles / _LONGEST_EDGE - 1e-6))

    def line_lengths(self, xy: np.ndarray, start: np.ndarray) -> np.ndarray:
        """The length of each line ``xy[start[i]:start[i + 1]]``."""
        return sum_steps(self.lengths(xy[:-1], xy[1:]), start)

    def ring_areas(self, xy: np.ndarray, start: np.ndarray) -> np.ndarray:
        """The area within each closed ring ``xy[start[i]:start[i + 1]]``."""
        first = np.repeat(start[:-1], np.diff(start))
        if self.geodesic:
            # On the cylindrical equal-area projection, which has no centre to be far from.
            longitude, latitude = self._angles(xy).T
            major, minor = self._globe.GetSemiMajor(), self._globe.GetSemiMinor()
            eccentricity, sine = np.sqrt(max(1 - (minor / major) ** 2, 1e-16)), np.sin(latitude)
            y = (
                sine / (1 - (eccentricity * sine) ** 2)
                + np.arctanh(eccentricity * sine) / eccentricity
            )
            x, y = longitude if self._map.IsGeographic() else np.unwrap(longitude), y * minor**2 / 2
            # A ring round a pole ends a turn from its start, and holds the cap above it too.
            pole = (
                (1 / (1 - eccentricity**2) + np.arctanh(eccentricity) / eccentricity) * minor**2 / 2
            )
            heads, tails = start[:-1], start[1:] - 1
            caps = (x[tails] - x[heads]) * (np.copysign(pole, y[heads]) - y[heads])
        else:
            x, y = xy.T * self.metres_per_unit
            caps = 0.0
        x, y = x - x[first], y - y[first]
        return np.abs(sum_steps(x[:-1] * y[1:] - x[1:] * y[:-1], start) / 2 + caps)

    def to_plane(self, xy: np.ndarray) -> np.ndarray:
        """Coordinates in metres on a local plane that keeps areas, and shapes near its centre."""
        if not self.geodesic:
            return xy * self.metres_per_unit
        return _transform(osr.CoordinateTransformation(self._map, self.plane_reference()), xy)

    def from_plane(self, xy: np.ndarray) -> np.ndarray:
        if not self.geodesic:
            return xy / self.metres_per_unit
        return _transform(osr.CoordinateTransformation(self.plane_reference(), self._map), xy)

    def plane_reference(self) -> osr.SpatialReference:
        longitude, latitude = np.degrees(self._angles(self._corners.mean(axis=0)[None]))[0]
        plane = self._globe.Clone()
        with gdal_errors(
            tr("The layer's coordinates lie off the globe in its CRS. Assign the right CRS.")
        ):
            plane.SetLAEA(latitude, longitude, 0, 0)
        plane.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
        return plane

    def _angles(self, xy: np.ndarray) -> np.ndarray:
        if not self._map.IsGeographic():
            xy = _transform(self._to_globe, xy)
        return xy * self._globe.GetAngularUnits()


def sum_steps(steps: np.ndarray, start: np.ndarray) -> np.ndarray:
    """Sum, line by line, a value for each step from a point to the next."""
    line = np.repeat(np.arange(start.size - 1), np.diff(start))
    return np.bincount(line[1:], steps * (line[1:] == line[:-1]), start.size - 1)


def _reference(wkt: str) -> osr.SpatialReference:
    reference = osr.SpatialReference()
    reference.ImportFromWkt(wkt)
    reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return reference


def _transform(transformation: osr.CoordinateTransformation, xy: np.ndarray) -> np.ndarray:
    if not len(xy):
        return xy
    with gdal_errors(
        tr("The layer's coordinates lie off the globe in its CRS. Assign the right CRS.")
    ):
        return np.array(transformation.TransformPoints(xy.tolist()))[:, :2]
