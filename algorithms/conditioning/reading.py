"""Reads culverts, mapped rivers and sinks, as (row, column) of the DEM."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsWkbTypes

from ...core.errors import InputError
from ...core.text import tr
from ..framework.job import Job
from ..layers.frame import Frame
from ..layers.geometry import from_wkb, multipolygon_wkb
from ..layers.polylines import Polygons
from ..layers.rasters.rasterise import rasterise
from ..layers.vectors.reader import Features

_KINDS = QgsWkbTypes.GeometryType


def read_lines(job: Job, name: str, frame: Frame) -> list[np.ndarray] | None:
    """Each part of each line, or None if there is none."""
    features = _features(job, name, frame)
    if features is None:
        return None
    if any(f.geometry().type() != _KINDS.LineGeometry for f in features.features):
        message = tr("{parameter}: {name} must hold lines.")
        raise InputError(message.format(parameter=name, name=features.name))
    lines = [part[0] for parts in features.parts for part in parts]
    return [_as_cells(line + frame.same_turn(line[:1]) - line[:1], frame) for line in lines]


def read_sinks(job: Job, name: str, frame: Frame) -> np.ndarray | None:
    """Each point, and each cell whose centre is in a polygon; or None if there is none."""
    features = _features(job, name, frame)
    if features is None:
        return None
    found = []
    for feature, parts in zip(features.features, features.parts):
        kind = feature.geometry().type()
        if kind == _KINDS.PointGeometry:
            found += [_as_cells(frame.same_turn(part[0]), frame) for part in parts]
        elif kind == _KINDS.PolygonGeometry:
            found += [_cells_in([rings], frame) for rings in parts]
        else:
            message = tr("{parameter}: {name} must hold points or polygons.")
            raise InputError(message.format(parameter=name, name=features.name))
    return np.vstack(found)


def _features(job: Job, name: str, frame: Frame) -> Features | None:
    if not job.given(name):
        return None
    features = job.read.features(name, frame.crs, may_be_empty=True)
    if not features:
        message = tr("{parameter}: {name} has no features with a geometry, so it changes nothing.")
        job.warn(message.format(parameter=name, name=features.name))
        return None
    return features


def _as_cells(xy: np.ndarray, frame: Frame) -> np.ndarray:
    return frame.to_pixels(xy)[:, ::-1] - 0.5


def _cells_in(polygon: Polygons, frame: Frame) -> np.ndarray:
    """A polygon that holds no cell's centre gives the cell under its middle."""
    in_pixels = frame.polygons_in_pixels(polygon)
    (rows, columns), inside = rasterise(in_pixels, frame.shape)
    if inside.any():
        return np.argwhere(inside) + np.array([rows.start, columns.start])
    middle = from_wkb(multipolygon_wkb(in_pixels)).pointOnSurface()
    if middle.isEmpty():
        return in_pixels[0][0][:1, ::-1] - 0.5
    return np.array([[middle.asPoint().y(), middle.asPoint().x()]]) - 0.5
