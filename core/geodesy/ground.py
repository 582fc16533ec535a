"""Ground vectors from map coordinates. The plugin's ruler and the library share these formulas."""

from __future__ import annotations

from typing import cast

import numpy as np

from ..errors import InputError
from ..text import tr

Bounds = tuple[float, float, float, float]

# UTM and national grids are truer than this, and their users expect a 30 m cell to be 900 m².
_TRUE_ENOUGH = 0.005


class Ground:
    """A plane on which a map unit is ``metres_per_unit`` long, within ``bounds`` (x, y, x, y).

    A subclass that knows a CRS gives ``_angles``, and calls ``_put_on_globe``.
    """

    def __init__(self, bounds: Bounds, metres_per_unit: float = 1.0) -> None:
        self.metres_per_unit = metres_per_unit
        self.geodesic = self.geographic = False
        self._corners = np.reshape(bounds, (2, 2)).astype(float)
        self._globe_axes: tuple[float, float] | None = None

    def _put_on_globe(self, major: float, minor: float, geographic: bool) -> None:
        """Measure on the ellipsoid with these semi-axes, unless the projection is true enough."""
        self._globe_axes, self.geographic = (major, minor), geographic
        self.geodesic = geographic or self._distortion() > _TRUE_ENOUGH

    def _angles(self, xy: np.ndarray) -> np.ndarray:
        """The (longitude, latitude) of each map point, in radians."""
        raise NotImplementedError

    def vectors(self, start: np.ndarray, end: np.ndarray) -> np.ndarray:
        """The straight ground vectors, in three dimensions, between two arrays of (x, y)."""
        if not self.geodesic:
            return np.column_stack([(end - start) * self.metres_per_unit, np.zeros(len(start))])
        vectors: np.ndarray = self._in_space(end) - self._in_space(start)
        if not np.isfinite(vectors).all():
            raise InputError(
                tr("The layer's coordinates lie off the globe in its CRS. Assign the right CRS.")
            )
        return vectors

    def bearings(self, start: np.ndarray, end: np.ndarray) -> np.ndarray:
        """Of short steps, in degrees from true north; or from map north, if it is not on a globe."""
        if self._globe_axes is None:
            return np.asarray(np.degrees(np.arctan2(*(end - start).T)))
        return np.asarray(np.degrees(np.arctan2(*self._east_and_north(start, end).T)))

    def offsets(self, start: np.ndarray, end: np.ndarray) -> np.ndarray:
        """Where each ``end`` lies on a plane that is true to the ground at its ``start``."""
        if not self.geodesic:
            return np.asarray((end - start) * self.metres_per_unit)
        return self._east_and_north(start, end)

    def skew(self) -> float:
        """The most by which a projection's axes miss a right angle on the ground, in degrees."""
        if self._globe_axes is None or self.geographic:
            return 0.0
        across, along = np.split(self._ground_steps(), 2)
        lengths = np.linalg.norm(across, axis=1) * np.linalg.norm(along, axis=1)
        cosines = np.nan_to_num(np.abs(np.sum(across * along, axis=1)) / lengths)
        return float(np.degrees(np.arcsin(np.minimum(cosines.max(), 1))))

    def _east_and_north(self, start: np.ndarray, end: np.ndarray) -> np.ndarray:
        longitude, latitude = self._angles(start).T
        x, y, z = (self._in_space(end) - self._in_space(start)).T
        east = y * np.cos(longitude) - x * np.sin(longitude)
        outward = x * np.cos(longitude) + y * np.sin(longitude)
        return np.column_stack([east, z * np.cos(latitude) - outward * np.sin(latitude)])

    def _in_space(self, xy: np.ndarray) -> np.ndarray:
        longitude, latitude = self._angles(xy).T
        # A grid registered on the pole overhangs it by half a cell.
        latitude = np.where(abs(latitude) < np.radians(91), latitude, np.nan)
        major, minor = cast("tuple[float, float]", self._globe_axes)
        with np.errstate(invalid="ignore"):
            normal = major**2 / np.hypot(major * np.cos(latitude), minor * np.sin(latitude))
            radius = normal * np.cos(latitude)
            height = normal * (minor / major) ** 2 * np.sin(latitude)
            return np.column_stack([radius * np.cos(longitude), radius * np.sin(longitude), height])

    def _ground_steps(self) -> np.ndarray:
        """Steps of 10 map metres from nine points, along x and then along y, as ground vectors."""
        x, y = np.linspace(self._corners[0], self._corners[1], 3).T
        points = np.column_stack([np.repeat(x, 3), np.tile(y, 3)])
        step = 10 / self.metres_per_unit
        ends = np.vstack([points + offset for offset in ((step, 0), (0, step))])
        ground: np.ndarray = self._in_space(ends) - np.tile(self._in_space(points), (2, 1))
        return ground

    def _distortion(self) -> float:
        error = np.abs(np.linalg.norm(self._ground_steps(), axis=1) / 10 - 1)
        return float(np.max(np.nan_to_num(error, nan=np.inf)))
