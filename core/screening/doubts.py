"""Finds the cells that are kept although they may not be ground."""

from __future__ import annotations

import numpy as np

from ..runtime.tilewise import Cells, persist
from .nearby import greatest_steps, widened
from .survey import Survey

_LEAST_STEPS = 50
_CALM = 20  # ground is calm beside a cliff if its steps are this many times lower


def cliff_cells(heights: Cells, ground: Survey, limits: tuple[float, float]) -> Cells | None:
    """Those on a step of over half the relief that leaves the ground's range. None if there is none.

    Calm ground must be close by: in rugged mountains above a plain the steps may be as high. The
    search is made only if the DEM's ``limits`` lie that far beyond the ground.
    """
    least = max(ground.relief / 2, _LEAST_STEPS * ground.step)
    if not np.max(ground.gap(np.array(limits))) > least:
        return None
    steps = persist(greatest_steps(heights))
    is_calm = ~widened(steps > max(least / _CALM, 5 * ground.step), 1) & ~np.isnan(heights)
    is_beyond = (heights < ground.low - least / 2) | (heights > ground.high + least / 2)
    sheer = persist((steps > least) & widened(is_beyond, 1))
    cliffs = persist(sheer & widened(sheer & widened(is_calm, 2), 1))
    return cliffs if cliffs.any() else None
