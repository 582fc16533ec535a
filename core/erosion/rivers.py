"""Whether a run cut into its rivers or buried them."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..grid import Grid
from ..networks.extraction import extract_drainage
from ..runtime.progress import SILENT, Progress

_TRUNK_SHARE = 0.01  # of the DEM drains through a trunk river


@dataclass(frozen=True, eq=False)
class RiverChange:
    """``cells`` are flat indices of the starting surface's trunk rivers, and ``change`` theirs."""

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
    cells = np.empty(0, np.int64)
    if np.nanmin(start) < np.nanmax(start):
        flow = extract_drainage(
            start, grid=grid, threshold=start.size, progress=progress
        ).accumulation
        cells = np.flatnonzero(flow > max(_TRUNK_SHARE * np.count_nonzero(flow), 10))
    return RiverChange(cells, change.ravel()[cells])
