"""Geometries to arrays of coordinates, and arrays back to well-known binary."""

from __future__ import annotations

import struct
from collections.abc import Iterator, Sequence

import numpy as np
from qgis.core import QgsGeometry, QgsWkbTypes

POINT = QgsWkbTypes.Type.Point
LINE = QgsWkbTypes.Type.LineString
MULTILINE = QgsWkbTypes.Type.MultiLineString
MULTIPOLYGON = QgsWkbTypes.Type.MultiPolygon

_HEADER = struct.Struct("<BII")
_COUNT = struct.Struct("<I")
_POINT_CODE, _LINE_CODE, _POLYGON_CODE, _MULTILINE_CODE, _MULTIPOLYGON_CODE = 1, 2, 3, 5, 6


def parts_of(geometry: QgsGeometry) -> list[list[np.ndarray]]:
    """Each part's arrays of (x, y): one for a point or a line, and a polygon's rings, shell first.

    Curves are cut into segments, and Z and M are dropped.
    """
    if geometry.isEmpty():
        return []
    kind = geometry.wkbType()
    if QgsWkbTypes.hasZ(kind) or QgsWkbTypes.hasM(kind) or QgsWkbTypes.isCurvedType(kind):
        flat = geometry.constGet().segmentize()
        flat.dropZValue()
        flat.dropMValue()
        geometry = QgsGeometry(flat)
    parts: list[list[np.ndarray]] = []
    _read(bytes(geometry.asWkb()), 0, parts)
    return [part for part in parts if part and len(part[0])]


def _read(data: bytes, at: int, parts: list[list[np.ndarray]]) -> int:
    def points(start: int, count: int) -> int:
        parts[-1].append(np.frombuffer(data, "<f8", 2 * count, start).reshape(count, 2))
        return start + 16 * count

    _, code, count = _HEADER.unpack_from(data, at)
    if code > _POLYGON_CODE:
        at += _HEADER.size
        for _ in range(count):
            at = _read(data, at, parts)
        return at
    parts.append([])
    if code == _POINT_CODE:
        return points(at + 5, 1)
    at += _HEADER.size
    if code == _LINE_CODE:
        return points(at, count)
    for _ in range(count):
        at = points(at + _COUNT.size, _COUNT.unpack_from(data, at)[0])
    return at


def point_wkb(xy: np.ndarray) -> bytes:
    return struct.pack("<BIdd", 1, _POINT_CODE, *xy)


def line_wkb(xy: np.ndarray) -> bytes:
    return _HEADER.pack(1, _LINE_CODE, len(xy)) + xy.astype("<f8", copy=False).tobytes()


def multiline_wkb(lines: Sequence[np.ndarray]) -> bytes:
    return _HEADER.pack(1, _MULTILINE_CODE, len(lines)) + b"".join(map(line_wkb, lines))


def multipolygon_wkb(polygons: Sequence[Sequence[np.ndarray]]) -> bytes:
    pieces = [_HEADER.pack(1, _MULTIPOLYGON_CODE, len(polygons))]
    for rings in polygons:
        pieces.append(_HEADER.pack(1, _POLYGON_CODE, len(rings)))
        for ring in rings:
            pieces += _COUNT.pack(len(ring)), ring.astype("<f8", copy=False).tobytes()
    return b"".join(pieces)


def from_wkb(data: bytes) -> QgsGeometry:
    geometry = QgsGeometry()
    geometry.fromWkb(data)
    return geometry


def line_wkbs(xy: np.ndarray, starts: np.ndarray, stops: np.ndarray) -> Iterator[bytes]:
    """``line_wkb`` of many slices. Bytes are quicker to cut than an array."""
    points = xy.astype("<f8", copy=False).tobytes()
    for start, stop in zip(starts.tolist(), stops.tolist()):
        yield _HEADER.pack(1, _LINE_CODE, stop - start) + points[16 * start : 16 * stop]
