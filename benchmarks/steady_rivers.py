"""Landscapes in the steady state of the stream-power law, whose concavity and steepness are known."""

import numpy as np

from .. import core
from ..core.drainage.neighbours import COLUMN_STEP, ROW_STEP
from .controls import from_outlets

GRID = core.Grid(30, 30)
_MOST_ROUNDS = 400


def steady_state(shape, concavity, steepness, seed, grid=GRID):
    """Each cell's slope to the next is ``steepness × area^−concavity``. The edge is at 0.

    Elevations and flow directions are made from each other by turns, until neither changes.
    ``steepness`` may be an array of that shape.
    """
    heights, before = core.fbm_surface(shape, 0.5, seed=seed).astype(float), None
    offsets = ROW_STEP * shape[1] + COLUMN_STEP
    runs = np.hypot(ROW_STEP * grid.dy, COLUMN_STEP * grid.dx)
    for _ in range(_MOST_ROUNDS):
        found = core.extract_drainage(heights, grid=grid, threshold=heights.size // 100)
        code = found.direction.ravel()
        if np.array_equal(code, before):
            break
        area, before = found.accumulation.ravel() * float(grid.dx * grid.dy), code
        rise = runs[code] * np.ravel(steepness) * area**-concavity
        below = np.arange(code.size) + offsets[code]
        heights = from_outlets(rise, np.ones(code.size), below).reshape(shape)
    return heights
