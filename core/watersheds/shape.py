"""A basin's shape in plan: its perimeter and length, and their ratios to its area."""

from __future__ import annotations

import math

import numpy as np

from ..geometry.runs import Footprint
from ..grid import Grid
from ..runtime.jit import kernel

_SMOOTHING_CELLS = 1.0  # the farthest that the cells' steps stray from a straight side
_TIED = 1e-10  # equal distances are common on a grid, and rounding must not choose between them


def cell_sizes(grid: Grid, rows: int) -> np.ndarray:
    """The length and the width of the cells of each row."""
    return np.column_stack([grid.heights(rows), grid.widths(rows)])


def measure_shape(
    cells: Footprint, area: float, outlet: tuple[int, int], sizes: np.ndarray
) -> dict[str, float]:
    """The shape measures of a basin whose ``outlet`` is at that (row, column).

    The outline is smoothed first. Along the sides of cells, a circle's perimeter would be 27% too
    long at any cell size.
    """
    row, column = map(float, outlet)
    outlines = [_measure_shore(shore, row, column, sizes) for shore in cells.shores()]
    length = max(reach for reach, _ in outlines)
    circle_perimeter = 2 * math.sqrt(math.pi * area)  # of a circle with the basin's area
    perimeter = max(sum(around for _, around in outlines), circle_perimeter)
    return {
        "perimeter": perimeter,
        "length": length,
        "form": area / length**2,
        "elongation": circle_perimeter / math.pi / length,
        "circular": (circle_perimeter / perimeter) ** 2,
        "gravelius": perimeter / circle_perimeter,
    }


@kernel
def ground_distance(
    row: float, column: float, other_row: float, other_column: float, sizes: np.ndarray
) -> float:
    """The distance between two points, by the ``cell_sizes`` halfway between them."""
    middle = min(max((row + other_row) / 2, 0.0), len(sizes) - 1.0)
    upper = int(middle)
    lower, along = min(upper + 1, len(sizes) - 1), middle - upper
    dy = sizes[upper, 0] + along * (sizes[lower, 0] - sizes[upper, 0])
    dx = sizes[upper, 1] + along * (sizes[lower, 1] - sizes[upper, 1])
    return math.sqrt(((other_row - row) * dy) ** 2 + ((other_column - column) * dx) ** 2)


@kernel
def _measure_shore(
    shore: np.ndarray, row: float, column: float, sizes: np.ndarray
) -> tuple[float, float]:
    """The greatest distance from a point to a closed line, and the line's length when smoothed."""
    count, farthest, reach = len(shore) - 1, 0, 0.0
    for at in range(count):
        distance = ground_distance(row, column, shore[at, 0], shore[at, 1], sizes)
        if distance > reach * (1 + _TIED):
            farthest, reach = at, distance
    # Smoothing always keeps the first point. Start at the farthest, so that the perimeter does
    # not depend on which way round the grid is.
    turned = np.empty_like(shore)
    for at in range(count + 1):
        source = farthest + at - count * (farthest + at >= count)
        turned[at, 0], turned[at, 1] = shore[source, 0], shore[source, 1]
    line, around = simplified(turned, _SMOOTHING_CELLS), 0.0
    for at in range(len(line) - 1):
        around += ground_distance(line[at, 0], line[at, 1], line[at + 1, 0], line[at + 1, 1], sizes)
    return reach, around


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
