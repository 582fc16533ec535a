"""Reads the outlets (pour points) one by one, so that a bad one spoils no other."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsCsException

from ...core.text import tr
from ..framework.job import Job
from ..layers.frame import Frame
from ..layers.vectors.reader import reproject, shared_coordinates


@dataclass(frozen=True, eq=False)
class Gauges:
    """The outlets as given, before snapping.

    ``xy`` is in the DEM's CRS, or NaN if it could not be reprojected. ``cells`` is the same points
    as (row, column), which ``delineate_watersheds`` takes.
    """

    names: list[str]
    xy: np.ndarray
    cells: np.ndarray


def read_gauges(job: Job, frame: Frame) -> Gauges:
    names, points = [], []
    if job.given("OUTLETS"):
        own = job.read.sources["OUTLETS"].crs
        features = job.read.features("OUTLETS", own)
        job.warn(*shared_coordinates(features.name, own, frame.crs))
        field = job.text("NAME_FIELD") or ("name" if features.has("name") else "")
        for name, parts in zip(features.names(field), features.parts):
            names += [name] * len(parts)
            points += [_in_dem_crs(job, part[0][0], own, frame) for part in parts]
    if job.given("OUTLET"):
        names.append(tr("Basin"))
        points.append(_in_dem_crs(job, *job.point("OUTLET"), frame))
    xy = np.reshape(points, (-1, 2))
    return Gauges(names, xy, frame.to_pixels(frame.same_turn(xy))[:, ::-1] - 0.5)


def _in_dem_crs(
    job: Job, xy: np.ndarray, crs: QgsCoordinateReferenceSystem, frame: Frame
) -> np.ndarray:
    try:
        moved = reproject(xy[None], crs, frame.crs, job.context.transformContext())[0]
    except QgsCsException:
        return np.full(2, np.nan)
    return np.where(np.isfinite(moved).all(), moved, np.nan)
