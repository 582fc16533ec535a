"""The plan of a basin: its size, its outline and the ratios between them."""

from __future__ import annotations

import math

import numpy as np

from ..grid import Grid, unit_free_ratio
from ..runtime.jit import kernel
from ..runtime.tilewise import Cells, memory_mapped

_STEP = 1.0  # cells: the farthest that the steps of a straight side stray from it


def ground_distance(one: np.ndarray, other: np.ndarray, grid: Grid, rows: int) -> np.ndarray:
    """Between points given as (row, column), with the cell sizes of the row halfway."""
    step, middle = other - one, (one[..., 0] + other[..., 0]) / 2
    dy, dx = (np.interp(middle, np.arange(rows), v(rows)) for v in (grid.heights, grid.widths))
    return np.hypot(step[..., 0] * dy, step[..., 1] * dx)


def outer_ring(inside: Cells) -> np.ndarray:
    """The (row, column) of the middle of each cell side round the basin, leaving out holes."""
    row = int(np.argmax(inside.any(axis=1)))
    return _walk_round(memory_mapped(inside), row, int(np.argmax(inside[row]))).reshape(-1, 2)


def measure_shape(inside: np.ndarray, mouth: np.ndarray, grid: Grid) -> dict[str, float]:
    """Following the cells' sides would make a circle's perimeter 27% too long, at any cell size."""
    rows = len(inside)
    area = float(np.count_nonzero(inside, axis=1) @ grid.areas(rows))
    ring = outer_ring(inside)
    reach = ground_distance(mouth, ring, grid, rows)
    # The smoothing keeps its first point, so that is one that does not depend on the grid's axes.
    ring = np.roll(ring[:-1], -np.argmax(unit_free_ratio(reach[:-1], reach.max())), axis=0)
    smooth = simplified(np.vstack([ring, ring[:1]]), _STEP)
    circle = 2 * math.sqrt(math.pi * area)
    perimeter = max(float(ground_distance(smooth[:-1], smooth[1:], grid, rows).sum()), circle)
    length = float(reach.max())
    return {
        "area": area,
        "perimeter": perimeter,
        "length": length,
        "form": area / length**2,
        "elongation": circle / math.pi / length,
        "circular": (circle / perimeter) ** 2,
        "gravelius": perimeter / circle,
    }


@kernel
def simplified(line: np.ndarray, tolerance: float) -> np.ndarray:
    """By Douglas and Peucker. scikit-image has it too, but QGIS often comes without that."""
    kept = np.zeros(len(line), np.bool_)
    kept[0] = kept[-1] = True
    spans = [(0, len(line) - 1)]
    while spans:
        start, end = spans.pop()
        down, across = line[end, 0] - line[start, 0], line[end, 1] - line[start, 1]
        squared, farthest, most = max(down**2 + across**2, 1e-300), start, tolerance**2
        for at in range(start + 1, end):
            row, column = line[at, 0] - line[start, 0], line[at, 1] - line[start, 1]
            along = min(max((row * down + column * across) / squared, 0.0), 1.0)
            gap = (row - along * down) ** 2 + (column - along * across) ** 2
            if gap > most * (1 + 1e-9):  # exact ties are common on a grid
                farthest, most = at, gap
        if farthest > start:
            kept[farthest] = True
            spans.extend(((start, farthest), (farthest, end)))
    return line[np.flatnonzero(kept)]


@kernel
def _walk_round(inside: np.ndarray, first_row: int, first_column: int) -> np.ndarray:
    """Anticlockwise from the top of the first cell. (down, across) points out of the basin."""
    rows, columns = inside.shape
    row, column, down, across = first_row, first_column, -1, 0
    ring = [row - 0.5, column + 0.0]
    while True:
        ahead_row, ahead_column = row - across, column + down
        r, c = ahead_row + down, ahead_column + across
        if 0 <= r < rows and 0 <= c < columns and inside[r, c]:
            row, column, down, across = r, c, across, -down
        elif (
            0 <= ahead_row < rows
            and 0 <= ahead_column < columns
            and inside[ahead_row, ahead_column]
        ):
            row, column = ahead_row, ahead_column
        else:
            down, across = -across, down
        ring.extend((row + down / 2, column + across / 2))
        if row == first_row and column == first_column and down == -1:
            return np.array(ring)
