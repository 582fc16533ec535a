"""Reads a further raster that must lie on the same cells as the first."""

from __future__ import annotations

import numpy as np

from ...core.errors import InputError
from ...core.text import tr
from ..framework.job import Job
from ..layers.raster_reader import Raster

_CELLS_ADRIFT = 0.01


def read_aligned(job: Job, name: str, dem: Raster) -> np.ndarray:
    """The first band of the parameter ``name``. It is never resampled."""
    raster = job.read.raster(name, band=None)
    ours, theirs = dem.frame, raster.frame
    rows, columns = ours.shape
    corners = np.array([[0, 0], [columns, 0], [0, rows]])
    adrift = np.abs(ours.to_pixels(theirs.to_map(corners)) - corners).max()
    other_crs = ours.crs.isValid() and theirs.crs.isValid() and ours.crs != theirs.crs
    if theirs.shape != ours.shape or adrift > _CELLS_ADRIFT or other_crs:
        raise InputError(
            tr(
                "{name} is not on the grid of {dem}. Give it the same CRS, extent and cell size "
                "first, with Align Rasters or Warp."
            ).format(name=raster.name, dem=dem.name)
        )
    return raster.values
