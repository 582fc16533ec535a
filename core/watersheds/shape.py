"""The plan of a basin: its size, its outline and the ratios between them."""

from __future__ import annotations

import math

import numpy as np
from skimage.measure import approximate_polygon, find_contours

from ..grid import Grid

_STEP = 1.0  # cells: the farthest that the steps of a straight side stray from it


def ground_distance(one: np.ndarray, other: np.ndarray, grid: Grid, rows: int) -> np.ndarray:
    """Between points given as (row, column), with the cell sizes of the row halfway."""
    step, middle = other - one, (one[..., 0] + other[..., 0]) / 2
    dy, dx = (np.interp(middle, np.arange(rows), v(rows)) for v in (grid.heights, grid.widths))
    return np.hypot(step[..., 0] * dy, step[..., 1] * dx)


def outer_ring(inside: np.ndarray) -> np.ndarray:
    """The (row, column) of the middle of each cell side round the basin, leaving out holes."""
    rings = find_contours(np.pad(inside, 1), 0.5, fully_connected="high")
    return min(rings, key=lambda ring: ring[:, 0].min()) - 1


def measure_shape(inside: np.ndarray, mouth: np.ndarray, grid: Grid) -> dict[str, float]:
    """Following the cells' sides would make a circle's perimeter 27% too long, at any cell size."""
    rows = len(inside)
    area = float(np.count_nonzero(inside, axis=1) @ grid.areas(rows))
    ring = outer_ring(inside)
    reach = ground_distance(mouth, ring, grid, rows)
    # The smoothing keeps its first point, so that is one that does not depend on the grid's axes.
    ring = np.roll(ring[:-1], -np.argmax(reach[:-1]), axis=0)
    smooth = approximate_polygon(np.vstack([ring, ring[:1]]), _STEP)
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
