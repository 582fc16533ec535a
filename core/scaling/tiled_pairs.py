"""The sums over pairs of a sheet: all pairs at short lags, and those of a lattice at long ones."""

from __future__ import annotations

import itertools
import math

import numpy as np

from ..runtime.progress import Progress
from ..runtime.sheets import Sheet
from ..runtime.tilewise import cells_per_tile, map_tasks
from .pairs import ROUNDING, sum_pairs

_MOST_REACH, _LEAST_REACH = 256, 24
_LATTICE_SIDE, _STRIDES_IN_REACH = 2048, 8


def sum_sheet_pairs(
    heights: Sheet, dx: float, dy: float, edges: np.ndarray, axes: np.ndarray, progress: Progress
) -> tuple[np.ndarray, int, float]:
    """As ``sum_pairs``; and the lattice's stride, with the lag from which it is used."""
    side = math.isqrt(cells_per_tile(heights))
    reach = max(min(side // 4, _MOST_REACH), _LEAST_REACH)
    exact = int(np.sum(edges[1:] <= reach * min(dx, dy) * (1 + ROUNDING)))
    stride = min(math.ceil(math.sqrt(heights.size) / _LATTICE_SIDE), reach // _STRIDES_IN_REACH)
    stride = max(stride, math.ceil(math.sqrt(heights.size) / side))
    sums, sampled = [], exact < edges.size - 1
    if exact:
        short = edges[: exact + 1]
        sums.append(_all_pairs(heights, dx, dy, short, axes, not sampled, progress.part(0, 0.9)))
    if sampled:
        lattice = heights[::stride, ::stride]
        spacing = dx * stride, dy * stride
        sums.append(sum_pairs(lattice, *spacing, edges[exact:], axes, progress.part(0.9, 1)))
    if sampled and stride > 1:
        return np.concatenate(sums, axis=2), stride, float(edges[exact])
    return np.concatenate(sums, axis=2), 1, math.inf


def _all_pairs(
    heights: Sheet,
    dx: float,
    dy: float,
    edges: np.ndarray,
    axes: np.ndarray,
    closed: bool,
    progress: Progress,
) -> np.ndarray:
    """Tiles overlap by the longest lag. A pair is in one more tile than overlap, along each axis."""
    spans = []
    for size, spacing in zip(heights.shape, (dy, dx)):
        halo = int(edges[-1] / spacing * (1 + ROUNDING))
        step = max(math.isqrt(cells_per_tile(heights)) - 2 * halo, halo, 1)
        starts = range(0, max(size - halo, 1), step)
        spans.append(
            [(slice(start, start + step + halo), 1) for start in starts]
            + [(slice(start, start + halo), -1) for start in starts[1:] if halo]
        )

    def of_tile(tile: tuple[tuple[slice, int], ...]) -> np.ndarray:
        (rows, sign), (columns, other_sign) = tile
        return (
            sign
            * other_sign
            * sum_pairs(heights[rows, columns], dx, dy, edges, axes, closed=closed)
        )

    sums = np.sum(map_tasks(heights, of_tile, list(itertools.product(*spans)), progress), axis=0)
    np.maximum(sums[:, 1], 0, out=sums[:, 1])
    return sums
