"""D8 flow directions on slopes, where a cell has a lower neighbour."""

from __future__ import annotations

import math

import numpy as np

from ..errors import require_choice
from ..grid import Grid, in_cell_widths
from ..runtime.jit import kernel
from .neighbours import FLAT, NO_DIRECTION, OUTLET

DESCENTS = ("steepest", "lowest")


def inverse_runs_of(grid: Grid, rows: int, descent: str) -> np.ndarray:
    """For each row, 1 / distance to the next column, the next row and a corner, in cell widths.

    A drop times this is a slope. For the "lowest" neighbour all are 1, so that only the drop
    counts.
    """
    require_choice("descent", descent, DESCENTS)
    relative = in_cell_widths(grid)
    dx, dy = relative.widths(rows), relative.heights(rows)
    if descent == "lowest":
        return np.ones((rows, 3))
    return 1 / np.column_stack([dx, dy, np.hypot(dx, dy)])


@kernel
def descend(
    filled: np.ndarray,
    elevation: np.ndarray,
    top: int,
    bottom: int,
    diagonals: bool,
    inverse_runs: np.ndarray,
    direction: np.ndarray,
) -> None:
    """Point each cell of the rows ``top`` to ``bottom`` down the steepest slope of ``filled``.

    A cell beside the edge or nodata is an ``OUTLET``, and one with no lower neighbour is ``FLAT``.
    """
    rows, columns = filled.shape
    for row in range(top, bottom):
        out = direction[row]
        inner = 0 < row < rows - 1
        if inner:
            across, along, corner = inverse_runs[row]
            _descend_row(filled, elevation, row, across, along, corner if diagonals else 0.0, out)
        end_to_end = max(columns - 1, 1)
        for column in range(0, columns, end_to_end if inner else 1):
            out[column] = NO_DIRECTION if np.isnan(filled[row, column]) else OUTLET


@kernel
def _descend_row(
    filled: np.ndarray,
    elevation: np.ndarray,
    row: int,
    across: float,
    along: float,
    corner: float,
    out: np.ndarray,
) -> None:
    """One row of ``descend``. It has no branches, so that it compiles to vector instructions."""
    above, here, below = filled[row - 1], filled[row], filled[row + 1]
    bed_above, bed, bed_below = elevation[row - 1], elevation[row], elevation[row + 1]
    for left in range(here.size - 2):
        z = np.float64(here[left + 1])
        w, e = (z - here[left]) * across, (z - here[left + 2]) * across
        n, s = (z - above[left + 1]) * along, (z - below[left + 1]) * along
        nw, ne = (z - above[left]) * corner, (z - above[left + 2]) * corner
        sw, se = (z - below[left]) * corner, (z - below[left + 2]) * corner
        void = math.isnan(w + e + n + s) | ((corner > 0) & math.isnan(nw + ne + sw + se))
        side = _steeper((w, bed[left], 1), (n, bed_above[left + 1], 3))
        side = _steeper(_steeper(side, (e, bed[left + 2], 5)), (s, bed_below[left + 1], 7))
        cross = _steeper((nw, bed_above[left], 2), (ne, bed_above[left + 2], 4))
        cross = _steeper(_steeper(cross, (se, bed_below[left + 2], 6)), (sw, bed_below[left], 8))
        code = side[2] if side[0] > 0 else FLAT
        code = cross[2] if (cross[0] > side[0]) & (cross[0] > 0) else code
        code = OUTLET if void else code
        out[left + 1] = NO_DIRECTION if math.isnan(z) else code


@kernel
def _steeper(
    one: tuple[float, float, int], other: tuple[float, float, int]
) -> tuple[float, float, int]:
    """Of two (slope, unfilled elevation, code), the steeper, or else the one over lower ground."""
    better = (other[0] > one[0]) | ((other[0] == one[0]) & (other[1] < one[1]))
    return (
        other[0] if better else one[0],
        other[1] if better else one[1],
        other[2] if better else one[2],
    )
