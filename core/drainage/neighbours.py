"""The eight neighbours of a cell, and the D8 flow direction codes that name them."""

from __future__ import annotations

import numpy as np

from ..runtime.jit import kernel

# Clockwise in the array from the previous column: 1 W, 2 NW, 3 N, … 8 SW where north is up.
# Odd codes share a side with the cell. Code 0 leaves the grid, or enters nodata.
ROW_STEP = np.array([0, 0, -1, -1, -1, 0, 1, 1, 1])
COLUMN_STEP = np.array([0, -1, -1, 0, 1, 1, 1, 0, -1])
OUTLET = 0
FLAT = 64  # no direction yet
NO_DIRECTION = 255  # nodata


@kernel
def opposite(code: int) -> int:
    return (code + 3) % 8 + 1


@kernel
def is_boundary(elevation: np.ndarray, row: int, column: int, diagonals: bool) -> bool:
    """Whether water leaves here: the cell touches the edge of the grid, or nodata."""
    rows, columns = elevation.shape
    if row == 0 or column == 0 or row == rows - 1 or column == columns - 1:
        return True
    for code in range(1, 9, 1 if diagonals else 2):
        if np.isnan(elevation[row + ROW_STEP[code], column + COLUMN_STEP[code]]):
            return True
    return False
