"""The one chain from a DEM to its flow: fill, D8 flow directions, and flow accumulation."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..grid import Grid
from ..runtime.progress import SILENT, Progress
from ..runtime.tilewise import Cells
from .accumulation import accumulate
from .lakes import LakeRule, Lakes, flood
from .routing import flow_directions

_EVERY_SUBMERGED_PATCH = LakeRule()


class Routing(NamedTuple):
    """``lake_exits`` holds the flat index of the cell by which water leaves each lake."""

    lakes: Lakes
    direction: Cells
    lake_exits: np.ndarray
    accumulation: Cells


def route_flow(
    elevation: Cells,
    grid: Grid,
    *,
    diagonals: bool = True,
    descent: str = "steepest",
    rule: LakeRule = _EVERY_SUBMERGED_PATCH,
    progress: Progress = SILENT,
) -> Routing:
    """Fill the closed depressions, route flow through the lakes that they hold, and accumulate it."""
    lakes = flood(elevation, grid, diagonals, rule, progress.part(0, 0.5))
    direction, exits = flow_directions(
        elevation, lakes, grid, diagonals, descent, progress.part(0.5, 0.85)
    )
    accumulation = accumulate(direction)
    progress.update(1)
    return Routing(lakes, direction, exits, accumulation)
