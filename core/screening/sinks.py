"""Whether a DEM's depressions have been removed."""

from __future__ import annotations

import numpy as np

from ..drainage.fill import fill_depressions
from .survey import sample_cells

_LEAST_CELLS, _FEW_SINKS = 1000, 1e-4


def sinks_are_filled(heights: np.ndarray) -> bool:
    """Whether next to no cell lies in a closed depression, as is true of no natural DEM."""
    row, column = sample_cells(heights.shape, 2)
    around = [heights[row + r, column + c] for r in range(3) for c in range(3)]
    pits = np.count_nonzero(around.pop(4) < np.min(around, axis=0))
    if pits > 5 + 2 * _FEW_SINKS * row.size:  # enough to spare the filling
        return False
    cells = int(np.count_nonzero(~np.isnan(heights)))
    sunk = int(np.count_nonzero(fill_depressions(heights) > heights))
    return cells >= _LEAST_CELLS and sunk <= _FEW_SINKS * cells
