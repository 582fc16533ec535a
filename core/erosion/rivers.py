"""Whether a run cut into its rivers or buried them."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..grid import Grid
from ..networks.extraction import extract_drainage
from ..runtime.progress import SILENT, Progress
from .landscape import edge_cells
from .precipiton import Erosion

# A trunk river drains more than this fraction of the DEM and, on a tiny DEM, more than a few cells.
_TRUNK_SHARE, _LEAST_TRUNK_CELLS = 0.01, 10


@dataclass(frozen=True, eq=False)
class RiverChange:
    """The starting surface's trunk rivers, as flat indices, and each cell's change in elevation."""

    cells: np.ndarray
    change: np.ndarray

    @property
    def mean(self) -> float:
        return float(self.change.mean()) if self.cells.size else math.nan

    @property
    def raised_share(self) -> float:
        return float(np.mean(self.change > 0)) if self.cells.size else math.nan


def river_change(
    start: np.ndarray, change: np.ndarray, grid: Grid, *, progress: Progress = SILENT
) -> RiverChange:
    """Find the trunk rivers of the DEM ``start`` by D8 routing, and read ``change`` along them."""
    cells = np.empty(0, np.int64)
    if np.nanmin(start) < np.nanmax(start):
        accumulation = extract_drainage(
            start, grid=grid, threshold=start.size, progress=progress
        ).accumulation
        cells = np.flatnonzero(
            accumulation > max(_TRUNK_SHARE * np.count_nonzero(accumulation), _LEAST_TRUNK_CELLS)
        )
    return RiverChange(cells, change.ravel()[cells])


def without_uplift(rivers: RiverChange, found: Erosion) -> RiverChange:
    """What erosion and deposition alone did to those rivers, in the run that gave ``found``."""
    rise = np.broadcast_to(found._rise, found.dem.size)[rivers.cells]
    is_edge = edge_cells(~np.isnan(found.dem)).ravel()[rivers.cells]
    return RiverChange(rivers.cells, rivers.change - np.where(is_edge, 0.0, rise))
