"""A basin's shape in plan: its area, perimeter and length, and the ratios between them."""

from __future__ import annotations

import math

import numpy as np

from ..grid import Grid, unit_free_ratio
from ..runtime.jit import kernel
from ..runtime.tilewise import Cells, memory_mapped

_SMOOTHING_CELLS = 1.0  # the farthest that the cells' steps stray from a straight side


def ground_distance(one: np.ndarray, other: np.ndarray, grid: Grid, rows: int) -> np.ndarray:
    """The distance between (row, column) points, by the cell size of the row halfway between."""
    step, middle = other - one, (one[..., 0] + other[..., 0]) / 2
    dy, dx = (np.interp(middle, np.arange(rows), v(rows)) for v in (grid.heights, grid.widths))
    distance: np.ndarray = np.hypot(step[..., 0] * dy, step[..., 1] * dx)
    return distance


def outer_ring(inside: Cells) -> np.ndarray:
    """The (row, column) of the middle of each cell side round the basin, leaving out holes."""
    row = int(np.argmax(inside.any(axis=1)))
    return _walk_round(memory_mapped(inside), row, int(np.argmax(inside[row]))).reshape(-1, 2)


def measure_shape(inside: Cells, mouth: np.ndarray, grid: Grid) -> dict[str, float]:
    """The shape measures of the cells ``inside``, whose outlet is at the (row, column) ``mouth``.

    The outline is smoothed first. Along the sides of cells, a circle's perimeter would be 27% too
    long at any cell size.
    """
    rows = len(inside)
    area = float(np.count_nonzero(inside, axis=1) @ grid.areas(rows))
    ring = outer_ring(inside)
    reach = ground_distance(mouth, ring, grid, rows)
    # Smoothing always keeps the first point. Start at the one farthest from the outlet, so that
    # the perimeter does not depend on which way round the grid is.
    ring = np.roll(ring[:-1], -np.argmax(unit_free_ratio(reach[:-1], reach.max())), axis=0)
    smooth = simplified(np.vstack([ring, ring[:1]]), _SMOOTHING_CELLS)
    circle_perimeter = 2 * math.sqrt(math.pi * area)  # of a circle with the basin's area
    perimeter = max(
        float(ground_distance(smooth[:-1], smooth[1:], grid, rows).sum()), circle_perimeter
    )
    length = float(reach.max())
    return {
        "area": area,
        "perimeter": perimeter,
        "length": length,
        "form": area / length**2,
        "elongation": circle_perimeter / math.pi / length,
        "circular": (circle_perimeter / perimeter) ** 2,
        "gravelius": perimeter / circle_perimeter,
    }


@kernel
def simplified(line: np.ndarray, tolerance: float) -> np.ndarray:
    """Douglas–Peucker simplification. scikit-image has it, but QGIS often comes without that."""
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
    """Trace the outline anticlockwise, from the top side of the first cell.

    (down, across) is the step that points out of the basin through the current side. Returns rows
    and columns in turn.
    """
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
