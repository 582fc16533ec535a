"""Results whose rows have shapes: streams, lakes and basins."""

from __future__ import annotations

import math
from typing import Any

import numpy as np

from ..extras import optional
from ..geometry.outlines import Outlines, trace_outlines
from .result import Result

Geometry = dict[str, Any]


class Features(Result):
    """A result whose rows are lines or polygons, and which has a ``__geo_interface__``.

    That is a GeoJSON feature collection with the columns of ``to_frame``. Its coordinates are in
    ``crs``. If the result does not know its place they are (column, row), from the DEM's corner.

    Examples
    --------
    >>> dem = np.pad([[0.0]], 1, constant_values=5)
    >>> grid = core.Grid.from_transform((1000, 30, 0, 5000, 0, -30), dem.shape)
    >>> (lake,) = core.flood_lakes(dem, grid=grid).__geo_interface__["features"]
    >>> lake["properties"]["volume"], lake["geometry"]["coordinates"][0][0][0]
    (4500.0, [1030.0, 4970.0])
    """

    @property
    def __geo_interface__(self) -> dict[str, Any]:
        columns = {name: np.asarray(v).tolist() for name, v in self._table().items()}
        features = [
            {
                "type": "Feature",
                "geometry": geometry,
                "properties": {name: _or_null(values[row]) for name, values in columns.items()},
            }
            for row, geometry in enumerate(self._geometries())
        ]
        return {"type": "FeatureCollection", "features": features}

    def to_geopandas(self) -> Any:
        """The rows of ``to_frame`` with their shapes and CRS, as a ``geopandas.GeoDataFrame``."""
        geopandas, shape = optional("geopandas"), optional("shapely.geometry").shape
        shapes = [shape(geometry) for geometry in self._geometries()]
        return geopandas.GeoDataFrame(self.to_frame(), geometry=shapes, crs=self.crs)

    def _geometries(self) -> list[Geometry]:
        """One for each row of the table."""
        inner: Features = getattr(self, self._rows_from)
        return inner._geometries()

    def _lines(self, xy: np.ndarray, start: np.ndarray) -> list[Geometry]:
        """Line i is ``xy[start[i]:start[i + 1]]``. GeoJSON has no line of one point."""
        points = self._to_map(xy).tolist()
        lines = [points[first:last] for first, last in zip(start, start[1:])]
        return [
            {"type": "LineString", "coordinates": line * 2 if len(line) == 1 else line}
            for line in lines
        ]

    def _polygons(self, labels: Any, count: int) -> list[Geometry]:
        """The outlines of the labels from 1 to ``count``."""
        outlines = trace_outlines(np.ascontiguousarray(np.asarray(labels), np.int32))
        return self._outlined(outlines, count)

    def _outlined(self, outlines: Outlines, count: int) -> list[Geometry]:
        xy = self._to_map(outlines.corners)
        # GeoJSON has outer rings run anticlockwise. So they do, if the map is not a mirror image.
        origin, across, along = self._to_map(np.array([[0, 0], [1, 0], [0, 1]]))
        way = 1 if np.linalg.det([across - origin, along - origin]) > 0 else -1
        parts: list[dict[int, list[Any]]] = [{} for _ in range(count)]
        for label, part, first, last in zip(
            outlines.ring_label, outlines.ring_part, outlines.ring_start, outlines.ring_end
        ):
            parts[label - 1].setdefault(part, []).append(xy[first:last][::way].tolist())
        return [{"type": "MultiPolygon", "coordinates": list(own.values())} for own in parts]


def _or_null(value: Any) -> Any:
    """JSON has no NaN."""
    return None if isinstance(value, float) and not math.isfinite(value) else value
