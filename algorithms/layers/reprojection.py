"""Brings points, lines and polygons into another CRS. An edge is straight in its own CRS only."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsUnitTypes,
)

from .geometry import from_wkb, line_wkb, parts_of
from .polylines import Polygons, edge_starts, joined, regrouped

# Where no cell size sets the tolerance, an edge may stray by this share of its length.
_STRAY = 1e-5
_FINEST_METRES = 1e-4  # PROJ's iterations are not much more exact
_STRAIGHT_METRES = 100.0  # a shorter edge bends by under a millimetre, and is not tried
_MOST_HALVINGS = 16
# A jump that halving does not shrink is the map's seam. One between two datum shifts is smaller.
_SEAM_METRES = 1000.0
_WIDEST_STEP_DEGREES = 90  # so that it is plain which way round the globe a step goes


class Reprojection:
    """``is_needed`` is False where the two CRSs are the same, or either is unknown."""

    def __init__(
        self,
        source: QgsCoordinateReferenceSystem,
        target: QgsCoordinateReferenceSystem,
        context: QgsCoordinateTransformContext,
    ) -> None:
        self._transform = QgsCoordinateTransform(source, target, context)
        self.is_needed = self._transform.isValid() and not self._transform.isShortCircuited()
        self._to_degrees = target.isGeographic()
        metres = QgsUnitTypes.decodeDistanceUnit("meters")[0]
        self._source_metre, self._metre = (
            QgsUnitTypes.fromUnitToUnitFactor(metres, crs.mapUnits()) for crs in (source, target)
        )

    def points(self, xy: np.ndarray) -> np.ndarray:
        """Raises ``QgsCsException`` if any has no place in the target CRS."""
        if not self.is_needed or not len(xy):
            return xy
        line = from_wkb(line_wkb(xy))
        line.transform(self._transform)
        return parts_of(line)[0][0]

    def points_or_nan(self, xy: np.ndarray) -> np.ndarray:
        try:
            moved = self.points(xy)
        except QgsCsException:  # which does not say what point failed
            if len(xy) == 1:
                return np.full((1, 2), np.nan)
            return np.vstack(
                [self.points_or_nan(some) for some in np.array_split(xy, 8) if len(some)]
            )
        if len(moved) != len(xy):  # QGIS takes a line of NaN for an empty one
            return np.full(xy.shape, np.nan)
        return np.where(np.isfinite(moved).all(axis=1, keepdims=True), moved, np.nan)

    def steps(self, head: np.ndarray, tail: np.ndarray) -> np.ndarray:
        """From ``head`` to ``tail`` in the target CRS; in degrees, the short way round."""
        steps = tail - head
        if self._to_degrees:
            steps[:, 0] -= 360 * np.rint(steps[:, 0] / 360)
        return steps

    def parts(self, parts: Polygons, tolerance: float | None = None) -> tuple[Polygons, np.ndarray]:
        """Points, lines or polygons, and which are broken: off the target's map, or over its seam.

        Edges gain vertices until they stray by less than ``tolerance``, in the target's units.
        Longitudes run on past 180°, so a ring round a pole ends a turn away from its start.
        """
        xy, start = joined([line for part in parts for line in part])
        moved, start, at_fault = self._densified(xy, start, tolerance)
        if self._to_degrees:
            leaps = np.nan_to_num(np.rint(np.diff(moved[:, 0]) / 360))
            turns = np.append(0, np.cumsum(leaps))
            moved[:, 0] -= 360 * (turns - np.repeat(turns[start[:-1]], np.diff(start)))
        part_of_line = np.repeat(np.arange(len(parts)), [len(part) for part in parts])
        broken = np.zeros(len(parts), bool)
        broken[part_of_line[np.searchsorted(start, at_fault, "right") - 1]] = True
        return regrouped(moved, start, parts), broken

    def _densified(
        self, xy: np.ndarray, start: np.ndarray, tolerance: float | None
    ) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The lines in the target CRS, their ``start``, and the vertices at which they break."""
        moved, edges = self.points_or_nan(xy), edge_starts(start)
        lengths = np.hypot(*(xy[edges + 1] - xy[edges]).T)
        chords = np.hypot(*self.steps(moved[edges], moved[edges + 1]).T)
        may_bend = lengths > _STRAIGHT_METRES * self._source_metre
        tried = may_bend | (chords > _SEAM_METRES * self._metre)
        edges, chords = edges[tried], chords[tried]
        if not edges.size:
            return moved, start, np.flatnonzero(np.isnan(moved[:, 0]))
        allowed = _STRAY * chords if tolerance is None else np.full(edges.size, tolerance)
        allowed = np.fmax(allowed, _FINEST_METRES * self._metre)
        for _ in range(_MOST_HALVINGS):
            stray = self._stray(xy, moved, edges)
            moved[edges[np.isnan(stray)]] = np.nan
            bent = stray > allowed
            edges, allowed = edges[bent], allowed[bent]
            if not edges.size:
                break
            middles = (xy[edges] + xy[edges + 1]) / 2
            xy = np.insert(xy, edges + 1, middles, axis=0)
            moved = np.insert(moved, edges + 1, self.points_or_nan(middles), axis=0)
            start = start + np.searchsorted(edges, start)
            first_halves = edges + np.arange(edges.size)
            edges = np.column_stack([first_halves, first_halves + 1]).ravel()
            allowed = np.repeat(allowed, 2)
        at_fault = np.isnan(moved[:, 0])
        at_fault[edges] |= ~(self._stray(xy, moved, edges) < _SEAM_METRES * self._metre)
        return moved, start, np.flatnonzero(at_fault)

    def _stray(self, xy: np.ndarray, moved: np.ndarray, edges: np.ndarray) -> np.ndarray:
        """How far the true course of each edge lies from its chord, or NaN if it leaves the map."""
        head, chord = moved[edges], self.steps(moved[edges], moved[edges + 1])
        stray = np.where(np.isnan(chord[:, 0]), np.nan, 0.0)
        placed = ~np.isnan(stray)
        head, chord, edges = head[placed], chord[placed], edges[placed]
        # The middle would not do: an edge that bends like an S meets its chord there.
        for share in (0.25, 0.75):
            true = self.points_or_nan((1 - share) * xy[edges] + share * xy[edges + 1])
            gaps = np.hypot(*self.steps(head + share * chord, true).T)
            if self._to_degrees:
                gaps[np.abs(chord[:, 0]) > _WIDEST_STEP_DEGREES] = np.inf
            stray[placed] = np.maximum(stray[placed], gaps)
        return stray
