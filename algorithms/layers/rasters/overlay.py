"""Lays polygons of any CRS over a raster, to find the cells whose centres they hold."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property, partial
from typing import Callable

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ....core.errors import InputError
from ....core.geometry.planar import containing_polygon
from ....core.runtime.memory import require_memory
from ....core.runtime.parallel import row_strips
from ....core.text import tr
from ..antimeridian import circles_a_pole, closed_at_pole, with_holes_in_turn
from ..frame import Frame, Window
from ..polylines import Box, Polygons, clipped
from ..reprojection import Reprojection
from .rasterise import rasterise, window_round

_STRAY_CELLS = 1e-4  # so an edge misplaces about one cell in ten thousand along it
_LATTICE_SIDE = 33  # points across the raster, by which it is found in the polygons' CRS
_MERCATOR_WIDTH = 2 * math.pi * 6_378_137
# A polygon that is wider than this may reach where the raster's projection fails.
_WIDEST_WHOLE_DEGREES = 30
_METRES_IN_DEGREE = 111_000
# The two sides of a cut along 180° must round to one line, or the cells on it would be lost.
_PIXEL_DECIMALS = 7
# GDAL rasterises in 32-bit integers, so a polygon that reaches farther is clipped first.
_FARTHEST_CELLS = 1e8


@dataclass(frozen=True, eq=False)
class Region:
    """No cell outside ``window`` is in the region. ``inside`` marks those of any window that are."""

    window: Window
    inside: Callable[[Window], np.ndarray]


class Overlay:
    """For polygons in ``crs``. They are clipped there to the raster's surroundings, densified and
    reprojected. Where that would tear them, the cell centres are taken to ``crs`` instead, which
    is always right but slower.
    """

    def __init__(
        self,
        frame: Frame,
        crs: QgsCoordinateReferenceSystem,
        context: QgsCoordinateTransformContext,
    ) -> None:
        self._frame, self._in_degrees = frame, crs.isGeographic()
        self._forward = Reprojection(crs, frame.crs, context)
        self._back = Reprojection(frame.crs, crs, context)
        _, x_column, x_row, _, y_column, y_row = frame.transform
        self._cell = min(math.hypot(x_column, y_column), math.hypot(x_row, y_row))

    def region(self, polygons: Polygons) -> Region:
        if not self._forward.is_needed:
            return self._rasterised(self._frame.polygons_in_pixels(polygons))
        near = self._near(polygons)
        moved, broken = self._forward.parts(near, _STRAY_CELLS * self._cell)
        if near and (broken.any() or self._overruns_map or any(map(self._circles_a_pole, moved))):
            rows, columns = self._frame.shape
            return Region((slice(0, rows), slice(0, columns)), partial(self._centres_in, near))
        in_pixels = self._frame.polygons_in_pixels(list(map(self._tidied, moved)))
        return self._rasterised(
            [[ring.round(_PIXEL_DECIMALS) for ring in rings] for rings in in_pixels]
        )

    def cells(self, polygons: Polygons) -> tuple[Window, np.ndarray]:
        """A window round the polygons, which may be empty, and its cells that are inside."""
        region = self.region(polygons)
        window, inside = region.window, region.inside(region.window)
        if not self._forward.is_needed or inside.shape != self._frame.shape:
            return window, inside
        # Polygons that could not be reprojected are given the whole raster.
        if not inside.any():
            return (slice(0, 0), slice(0, 0)), inside[:0, :0].copy()
        rows, columns = (np.flatnonzero(inside.any(axis=axis)).tolist() for axis in (1, 0))
        window = slice(rows[0], rows[-1] + 1), slice(columns[0], columns[-1] + 1)
        return window, inside[window].copy()

    def outline(self, polygons: Polygons) -> Polygons:
        """In the raster's CRS, for drawing. Of a very large one, only the part near the raster."""
        if not self._forward.is_needed:
            return polygons
        widest = _WIDEST_WHOLE_DEGREES * (1 if self._in_degrees else _METRES_IN_DEGREE)
        if np.ptp(np.vstack([rings[0] for rings in polygons]), axis=0).max() > widest:
            polygons = self._near(polygons)
        moved, broken = self._forward.parts(polygons)
        return [self._tidied(rings) for rings, is_broken in zip(moved, broken) if not is_broken]

    def _circles_a_pole(self, rings: list[np.ndarray]) -> bool:
        return self._frame.crs.isGeographic() and any(map(circles_a_pole, rings))

    def _tidied(self, rings: list[np.ndarray]) -> list[np.ndarray]:
        if not self._frame.crs.isGeographic():
            return rings
        return with_holes_in_turn(list(map(closed_at_pole, rings)))

    def _rasterised(self, in_pixels: Polygons) -> Region:
        shape = self._frame.shape
        surroundings = (-1.0, -1.0, shape[1] + 1.0, shape[0] + 1.0)
        in_pixels = [
            clipped(rings, surroundings) if np.abs(rings[0]).max() > _FARTHEST_CELLS else rings
            for rings in in_pixels
        ]
        in_pixels = [rings for rings in in_pixels if rings]
        window = window_round(in_pixels, shape) if in_pixels else (slice(0, 0), slice(0, 0))
        return Region(window, lambda part: rasterise(in_pixels, shape, part)[1])

    def _centres_in(self, polygons: Polygons, window: Window) -> np.ndarray:
        (top, bottom), (left, right) = ((side.start, side.stop) for side in window)
        shape = bottom - top, right - left
        require_memory(shape[0] * shape[1], shape)
        inside = np.zeros(shape, bool)
        for rows in row_strips(*shape, 1 << 18):
            row, column = np.mgrid[top + rows.start : top + rows.stop, left:right] + 0.5
            centres = self._frame.to_map(np.column_stack([column.ravel(), row.ravel()]))
            xy = self._in_first_turn(self._back.points_or_nan(centres))
            held = ~np.isnan(xy[:, 0])
            if held.any():
                held[held] = containing_polygon(xy[held], polygons) >= 0
            inside[rows] = held.reshape(row.shape)
        return inside

    def _near(self, polygons: Polygons) -> Polygons:
        """The pieces of the polygons within the raster's surroundings."""
        if not polygons:
            return []
        low = np.array([rings[0].min(axis=0) for rings in polygons])
        high = np.array([rings[0].max(axis=0) for rings in polygons])
        turns = (-self._period, 0.0, self._period) if self._period else (0.0,)
        pieces = []
        for box in self._surroundings:
            for turn in turns:
                shift = np.array([turn, 0.0])
                meets = np.all((low + shift < box[2:]) & (high + shift > box[:2]), axis=1)
                whole = np.all((low + shift >= box[:2]) & (high + shift <= box[2:]), axis=1)
                for index in np.flatnonzero(meets):
                    rings = [ring + shift for ring in polygons[index]]
                    pieces.append(rings if whole[index] else clipped(rings, box))
        return [rings for rings in pieces if rings]

    @cached_property
    def _lattice(self) -> tuple[np.ndarray, np.ndarray]:
        """Cell centres all over the raster, in its CRS and in that of the polygons."""
        rows, columns = (np.linspace(0.5, size - 0.5, _LATTICE_SIDE) for size in self._frame.shape)
        row, column = np.meshgrid(rows, columns, indexing="ij")
        xy = self._frame.to_map(np.column_stack([column.ravel(), row.ravel()]))
        theirs = self._back.points_or_nan(xy)
        if np.isnan(theirs).all():
            raise InputError(
                tr("The layers cannot be brought into one CRS. Check the CRS of each.")
            )
        return xy, theirs

    @cached_property
    def _overruns_map(self) -> bool:
        """Whether the raster runs on past its map's seam, where no reprojected point can land."""
        own, theirs = self._lattice
        placed = ~np.isnan(theirs[:, 0])
        gaps = self._forward.steps(own[placed], self._forward.points_or_nan(theirs[placed]))
        return bool(np.any(np.hypot(*gaps.T) > self._cell * max(self._frame.shape) / _LATTICE_SIDE))

    @cached_property
    def _period(self) -> float:
        """The width after which the polygons' map repeats, or 0 if it does not."""
        if self._in_degrees:
            return 360.0
        theirs = self._lattice[1]
        placed = theirs[~np.isnan(theirs[:, 0])]
        points = placed[:: len(placed) // 4 + 1]
        here, round_again = (
            self._forward.points_or_nan(points + np.array([turn, 0]))
            for turn in (0, _MERCATOR_WIDTH)
        )
        gaps = np.hypot(*self._forward.steps(here, round_again).T)
        return _MERCATOR_WIDTH if np.all(gaps < _STRAY_CELLS * self._cell) else 0.0

    def _in_first_turn(self, xy: np.ndarray) -> np.ndarray:
        if not self._period:
            return xy
        return xy - np.outer(np.floor(xy[:, 0] / self._period + 0.5), [self._period, 0])

    @cached_property
    def _surroundings(self) -> list[Box]:
        """Boxes that cover the raster in the polygons' CRS: two, if it lies across their seam."""
        half_width = self._period / 2 or math.inf
        half_height = 90 if self._in_degrees else math.inf
        xy = self._in_first_turn(self._lattice[1])
        if np.isnan(xy).any():
            return [(-half_width, -half_height, half_width, half_height)]
        lattice = xy.reshape(_LATTICE_SIDE, _LATTICE_SIDE, 2)
        steps = np.vstack([np.abs(np.diff(lattice, axis=axis)).reshape(-1, 2) for axis in (0, 1)])
        x = np.sort(xy[:, 0])
        widest, half_span = int(np.argmax(np.diff(x))), (x[-1] - x[0]) / 2
        spans = [(x[0], x[-1])]
        if self._period and x[widest + 1] - x[widest] > max(half_span, self._period / 2):
            spans = [(x[0], x[widest]), (x[widest + 1], x[-1])]
            steps = steps[steps[:, 0] < half_span]
        # The raster cannot bulge between two points of the lattice by more than the step between
        # them. Round a pole, that makes the box span every longitude and reach the pole.
        margin_x, margin_y = 2 * steps.max(axis=0) + 1e-9 * np.abs(xy).max()
        south = max(xy[:, 1].min() - margin_y, -half_height)
        north = min(xy[:, 1].max() + margin_y, half_height)
        return [
            (max(west - margin_x, -half_width), south, min(east + margin_x, half_width), north)
            for west, east in spans
        ]
