"""Tilts a surface, and scales it to a given RMS height difference."""

from __future__ import annotations

import math
from typing import Callable

import numpy as np

from ..errors import InputError
from ..grid import unit_free_ratio
from ..runtime.parallel import row_strips
from ..text import tr

_SAMPLE_CELLS = 250_000
_LEAST_PEAK = 1e-35  # float32 loses digits under 1e-38, and most cells are lower than the peak


def require_float32_range(surface: np.ndarray) -> None:
    """Refuse a surface that overflowed, or that underflowed until its shape was lost."""
    peak = np.maximum(surface.max(), -surface.min())
    if not np.isfinite(peak) or (surface.size > 1 and peak < _LEAST_PEAK):
        raise InputError(
            tr(
                "The elevations would be too large or too small to store. Bring the RMS height "
                "difference, its lag, the cell size and the exponents nearer to those of real "
                "terrain."
            )
        )


def mean_square_step(heights: np.ndarray, axis: int, cells: int) -> float:
    """The mean squared difference between heights that many ``cells`` apart along ``axis``."""
    ahead, behind = (
        (heights[cells:], heights[:-cells])
        if axis == 0
        else (heights[:, cells:], heights[:, :-cells])
    )
    squares = (np.square(ahead[b] - behind[b], dtype=float).sum() for b in row_strips(*ahead.shape))
    return float(sum(squares)) / ahead.size


def relief_at(
    lag: float,
    shape: tuple[int, ...],
    spacing: tuple[float, float],
    hurst: float,
    mean_square: Callable[[int, int], float],
) -> float:
    """The root of ``mean_square(axis, cells)`` at ``lag``, averaged over rows and columns.

    It is read at the nearest whole lag within half the grid, and carried from there by lag^H.
    """
    squares = []
    for axis, (side, size) in enumerate(zip(shape, spacing[::-1])):
        if side > 1:
            cells = min(max(1, round(unit_free_ratio(lag, size))), side // 2)
            squares.append(mean_square(axis, cells) * (lag / (cells * size)) ** (2 * hurst))
    return math.sqrt(np.mean(squares)) if squares else 1.0


def add_plane(heights: np.ndarray, per_column: float, per_row: float) -> None:
    rows, columns = heights.shape
    heights += (per_column * (np.arange(columns) - (columns - 1) / 2)).astype(heights.dtype)
    heights += (per_row * (np.arange(rows) - (rows - 1) / 2)).astype(heights.dtype)[:, None]


def with_relief(
    heights: np.ndarray, spacing: tuple[float, float], hurst: float, relief: float, lag: float
) -> np.ndarray:
    """Scale in place to the RMS height difference ``relief`` at ``lag``, about a median near 0."""
    own = relief_at(
        lag, heights.shape, spacing, hurst, lambda axis, n: mean_square_step(heights, axis, n)
    )
    # Not the mean: one huge peak would shift the rest beyond float32's precision.
    heights -= np.median(heights.ravel()[:: 1 + heights.size // _SAMPLE_CELLS])
    heights /= own
    heights *= relief
    surface = heights.astype(np.float32, copy=False)
    require_float32_range(surface)
    return surface
