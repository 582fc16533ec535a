"""The one chain from a DEM to its flow: fill, D8 flow directions, and flow accumulation."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..grid import Grid
from ..runtime.progress import SILENT, Progress
from ..runtime.tilewise import Cells
from .accumulation import accumulate
from .ends import AT_THE_EDGE, Ends, drained_into, walled_in, without_wall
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
    ends: Ends = AT_THE_EDGE,
    uncut: Cells | None = None,
    progress: Progress = SILENT,
) -> Routing:
    """Fill the closed depressions, route flow through the lakes that they hold, and accumulate it.

    For a conditioned DEM, ``ends`` says where water leaves, and ``uncut`` is the DEM as it was given.
    """
    if ends.closed:
        elevation, grid, rule, uncut = walled_in(elevation, grid, rule, uncut, ends.cells)
    lakes = flood(elevation, grid, diagonals, rule, progress.part(0, 0.5), uncut)
    direction, exits = flow_directions(
        elevation, lakes, grid, diagonals, descent, progress.part(0.5, 0.85)
    )
    if ends.closed:
        lakes, direction, exits = without_wall(elevation, lakes, direction, exits)
    direction = drained_into(direction, ends.cells, diagonals)
    accumulation = accumulate(direction)
    progress.update(1)
    return Routing(lakes, direction, exits, accumulation)
