"""Where a raster's cells lie on the map, and how large they are on the ground."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, TypeVar

import numpy as np

from ..errors import InputError
from ..text import tr
from .ground import Ground

Cropped = TypeVar("Cropped", bound="Lattice")


@dataclass(frozen=True)
class Lattice:
    """``shape`` is (rows, columns) and ``transform`` is GDAL's geotransform.

    A subclass knows the CRS, and so gives the ``ruler``.
    """

    shape: tuple[int, int]
    transform: tuple[float, ...]

    @cached_property
    def ruler(self) -> Ground:
        raise NotImplementedError

    def to_map(self, pixels: np.ndarray) -> np.ndarray:
        """Map (x, y) of (column, row), where a cell's centre is at a half."""
        x, x_column, x_row, y, y_column, y_row = self.transform
        column, row = pixels[:, 0], pixels[:, 1]
        return np.column_stack(
            [x + x_column * column + x_row * row, y + y_column * column + y_row * row]
        )

    def to_pixels(self, xy: np.ndarray) -> np.ndarray:
        matrix = np.reshape(self.transform, (2, 3))
        return np.asarray(np.linalg.solve(matrix[:, 1:], (xy - matrix[:, 0]).T).T)

    def same_turn(self, xy: np.ndarray) -> np.ndarray:
        """In degrees, with each longitude in the turn of the globe that is nearest the raster."""
        if not self.ruler.geographic:
            return xy
        west, _, east, _ = self.bounds
        turns = np.rint((xy[:, 0] - (west + east) / 2) / 360.000001)
        return np.asarray(xy - np.outer(turns, [360, 0]))

    def cells_at(self, xy: np.ndarray) -> np.ndarray:
        """The (row, column) that holds each map point, which may be off the grid."""
        pixels, size = self.to_pixels(self.same_turn(xy))[:, ::-1], np.array(self.shape)
        return np.where(np.abs(pixels - size) < 1e-6, size - 1, np.floor(pixels + 1e-6)).astype(
            np.int64
        )

    def crop(self: Cropped, window: tuple[slice, slice]) -> Cropped:
        rows, columns = window
        x, y = self.to_map(np.array([[columns.start, rows.start]]))[0].tolist()
        _, x_column, x_row, _, y_column, y_row = self.transform
        shape = rows.stop - rows.start, columns.stop - columns.start
        return replace(self, shape=shape, transform=(x, x_column, x_row, y, y_column, y_row))

    @cached_property
    def bounds(self) -> tuple[float, float, float, float]:
        rows, columns = self.shape
        x, y = self.to_map(np.array([[0, 0], [columns, 0], [0, rows], [columns, rows]])).T
        return x.min(), y.min(), x.max(), y.max()

    @property
    def azimuths(self) -> tuple[float, float]:
        """The bearings in which the numbers of columns and of rows grow, from map north."""
        _, x_column, x_row, _, y_column, y_row = self.transform
        return math.degrees(math.atan2(x_column, y_column)), math.degrees(math.atan2(x_row, y_row))

    def cell_sizes(self) -> tuple[Any, Any, np.ndarray | None]:
        """A ``Grid``'s ``dx``, ``dy`` and ``area``: for each row, if measured on the ellipsoid."""
        _, x_column, x_row, _, y_column, y_row = self.transform
        dx, dy = math.hypot(x_column, y_column), math.hypot(x_row, y_row)
        if abs(x_column * x_row + y_column * y_row) > 1e-3 * dx * dy:
            raise InputError(
                tr("The raster's rows and columns are not at right angles. Warp it first.")
            )
        if self.ruler.geodesic:
            return self._ground_sizes(self.shape[1] / 2)
        return dx * self.ruler.metres_per_unit, dy * self.ruler.metres_per_unit, None

    def true_north(self, pixels: np.ndarray) -> np.ndarray:
        """The bearing of true north from map north at each (column, row), in degrees."""
        start, turns = self.to_map(pixels), []
        # A projection that is not conformal turns the two axes by different angles.
        for step, azimuth in zip(np.eye(2) / 32, self.azimuths):
            on_ground = self.ruler.bearings(start, self.to_map(pixels + step))
            turns.append(np.exp(1j * np.radians(azimuth - on_ground)))
        return np.asarray(np.degrees(np.angle(sum(turns))))

    def looks_like_degrees(self) -> bool:
        west, south, east, north = self.bounds
        on_globe = west >= -181 and east <= 361 and south >= -91 and north <= 91
        return on_globe and max(np.mean(size) for size in self.cell_sizes()[:2]) < 1

    def distortion_warnings(self) -> list[str]:
        """Where one size for each row misstates the cells."""
        if self.ruler.geodesic:
            dx, dy, area = self._ground_sizes(self.shape[1] / 2)
            skew = np.degrees(np.arccos(np.clip(area / (dx * dy), 0, 1))).max()
        else:  # a slight skew hardly changes the lengths of the cells' sides
            skew = self.ruler.skew()
        if skew > 3:
            return [
                tr(
                    "On the ground, this projection skews the cells by up to {angle:.0f}°. Areas "
                    "hold, but lengths, slopes and directions will be wrong. Reproject the raster."
                ).format(angle=skew)
            ]
        if not self.ruler.geodesic:
            return []
        try:
            sides = [self._ground_sizes(column)[2] for column in (0.5, self.shape[1] - 0.5)]
            error = np.abs(np.divide(sides, area) - 1).max()
        except InputError:  # a world map's corners are off the globe
            error = 1.0
        if error < 0.02:
            return []
        return [
            tr(
                "Ground cell areas change along the rows by {percent:.0f}% or more, and each row "
                "is given the size at its middle. Reproject the raster for exact sizes."
            ).format(percent=100 * error)
        ]

    def _ground_sizes(self, column: float) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        centres = np.column_stack([np.full(self.shape[0], column), np.arange(self.shape[0]) + 0.5])
        # A small fraction of a cell, so that the chord is as long as the arc even for 5° cells.
        across, along = (
            16 * self.ruler.vectors(self.to_map(centres - half), self.to_map(centres + half))
            for half in np.eye(2) / 32
        )
        dx, dy, area = (np.linalg.norm(v, axis=1) for v in (across, along, np.cross(across, along)))
        # A row centred on a pole has no width.
        return np.maximum(dx, 1e-9 * dy), dy, np.maximum(area, 1e-9 * dy * dy)
