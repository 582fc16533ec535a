"""Where the main input lies, which shows whether a table's coordinates were read rightly."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from ....core.text import tr
from ..reprojection import Reprojection

_MARGIN = 0.05  # of the longer side, since a river's mouth may lie just beyond its lines
_EARTH_RADIUS = 6_371_000.0


class Slip(NamedTuple):
    """A usual mistake in coordinates: x and y swapped, or degrees west or south with no sign."""

    swapped: bool
    signs: tuple[int, int] = (1, 1)

    def undone(self, xy: np.ndarray) -> np.ndarray:
        """NaN for a point that cannot have this mistake, because it has its sign."""
        xy = xy[:, ::-1] if self.swapped else xy
        return np.where((xy < 0) & (np.array(self.signs) < 0), np.nan, xy * self.signs)

    def cure(self) -> str:
        cures = [tr("x and y swapped")] if self.swapped else []
        if self.signs[0] < 0:
            cures.append(tr("a minus sign for longitudes west"))
        if self.signs[1] < 0:
            cures.append(tr("a minus sign for latitudes south"))
        return ", ".join(cures)


def slips(in_degrees: bool) -> list[Slip]:
    signs = [(-1, 1), (1, -1), (-1, -1)] if in_degrees else []
    return [Slip(True), *(Slip(swapped, sign) for swapped in (False, True) for sign in signs)]


def wgs84() -> QgsCoordinateReferenceSystem:
    return QgsCoordinateReferenceSystem("EPSG:4326")


@dataclass(frozen=True, eq=False)
class Footprint:
    """``bounds`` is (west, south, east, north) in ``crs``, or None where nothing is known."""

    name: str
    crs: QgsCoordinateReferenceSystem
    bounds: tuple[float, float, float, float] | None
    transforms: QgsCoordinateTransformContext

    def placed(self, xy: np.ndarray, crs: QgsCoordinateReferenceSystem) -> np.ndarray:
        """Points of that CRS in the footprint's own, or NaN."""
        usable = on_globe(xy) if crs.isGeographic() else np.isfinite(xy).all(axis=1)
        placed = np.full(xy.shape, np.nan)
        placed[usable] = Reprojection(crs, self.crs, self.transforms).points_or_nan(xy[usable])
        return placed

    def holds(self, xy: np.ndarray, crs: QgsCoordinateReferenceSystem) -> np.ndarray:
        """Which points of that CRS are on the main input, or just beside it."""
        if self.bounds is None:
            return np.zeros(len(xy), bool)
        if crs.isGeographic() and self._cap is not None:  # PROJ is slow to refuse far points.
            centre, least_cosine = self._cap
            xy = np.where((_directions(xy) @ centre >= least_cosine)[:, None], xy, np.nan)
        low, high = np.reshape(self.bounds, (2, 2))
        offsets = self.placed(xy, crs) - (low + high) / 2
        if self.crs.isGeographic():
            offsets[~on_globe(xy) & crs.isGeographic()] = np.nan
            offsets[:, 0] -= 360 * np.clip(np.rint(offsets[:, 0] / 360), -1, 1)
        return (np.abs(offsets) <= (high - low) / 2 + _MARGIN * max(high - low)).all(axis=1)

    def likeliest_slip(
        self, xy: np.ndarray, crs: QgsCoordinateReferenceSystem
    ) -> tuple[Slip, np.ndarray]:
        """The slip that would account for most of the points that are off, and those points."""
        off = ~self.holds(xy, crs)
        in_degrees = (crs if crs.isValid() else self.crs).isGeographic()
        tried = [(slip, off & self.holds(slip.undone(xy), crs)) for slip in slips(in_degrees)]
        return max(tried, key=lambda found: found[1].sum())

    def metres_apart(self, a: np.ndarray, b: np.ndarray) -> np.ndarray:
        """Roughly, for points in the footprint's CRS. With no CRS, in its own units."""
        to_degrees = Reprojection(self.crs, wgs84(), self.transforms)
        if not (to_degrees.is_needed or self.crs.isGeographic()):
            return np.hypot(*(a - b).T)
        a, b = (_directions(to_degrees.points_or_nan(xy)) for xy in (a, b))
        return _EARTH_RADIUS * np.linalg.norm(a - b, axis=1)

    @cached_property
    def _cap(self) -> tuple[np.ndarray, float] | None:
        """A circle on the globe that holds the footprint amply: its centre, and its radius's cosine."""
        to_degrees = Reprojection(self.crs, wgs84(), self.transforms)
        if self.bounds is None or self.crs.isGeographic() or not to_degrees.is_needed:
            return None
        west, south, east, north = self.bounds
        x, y = np.meshgrid(np.linspace(west, east, 5), np.linspace(south, north, 5))
        samples = _directions(to_degrees.points_or_nan(np.column_stack([x.ravel(), y.ravel()])))
        centre = samples[len(samples) // 2]
        # The added degree covers the shift between any two datums.
        radius = 2 * np.arccos(np.clip(samples @ centre, -1, 1)).max() + np.radians(1)
        return (centre, float(np.cos(radius))) if radius < np.pi / 2 else None


def on_globe(degrees: np.ndarray) -> np.ndarray:
    return (np.abs(degrees) <= (360, 90)).all(axis=1)


def _directions(degrees: np.ndarray) -> np.ndarray:
    lon, lat = np.radians(np.where(np.isfinite(degrees), degrees, np.nan)).T
    return np.column_stack([np.cos(lat) * np.cos(lon), np.cos(lat) * np.sin(lon), np.sin(lat)])
