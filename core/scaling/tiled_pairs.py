"""The variogram's sums for a DEM on disk.

Short lags use every pair of cells. Long lags use a lattice of every few rows and columns, which
fits in memory.
"""

from __future__ import annotations

import itertools
import math

import numpy as np

from ..runtime.progress import Progress
from ..runtime.sheets import Sheet
from ..runtime.tilewise import cells_per_tile, map_tasks
from .pairs import ROUNDING, SQUARES, sum_pairs

# The reach is the longest lag, in cells, at which every pair is used. Its cost is the overlap of
# the tiles, so it is a quarter of a tile's side, within these limits.
_MOST_REACH, _LEAST_REACH = 256, 24
_LATTICE_SIDE = 2048  # cells; a lattice of this size has ample pairs at long lags
_STRIDES_IN_REACH = 8  # so that even the lattice's first bin holds several distances


def sum_sheet_pairs(
    elevation: Sheet, dx: float, dy: float, edges: np.ndarray, axes: np.ndarray, progress: Progress
) -> tuple[np.ndarray, int, float]:
    """The sums of ``sum_pairs``, the lattice's stride, and the lag from which it is used."""
    side = math.isqrt(cells_per_tile(elevation))
    reach = max(min(side // 4, _MOST_REACH), _LEAST_REACH)
    exact = int(np.sum(edges[1:] <= reach * min(dx, dy) * (1 + ROUNDING)))
    stride = min(math.ceil(math.sqrt(elevation.size) / _LATTICE_SIDE), reach // _STRIDES_IN_REACH)
    stride = max(stride, math.ceil(math.sqrt(elevation.size) / side))
    sums, sampled = [], exact < edges.size - 1
    if exact:
        short = edges[: exact + 1]
        sums.append(_all_pairs(elevation, dx, dy, short, axes, not sampled, progress.part(0, 0.9)))
    if sampled:
        lattice = elevation[::stride, ::stride]
        spacing = dx * stride, dy * stride
        sums.append(sum_pairs(lattice, *spacing, edges[exact:], axes, progress.part(0.9, 1)))
    if sampled and stride > 1:
        return np.concatenate(sums, axis=2), stride, float(edges[exact])
    return np.concatenate(sums, axis=2), 1, math.inf


def _all_pairs(
    elevation: Sheet,
    dx: float,
    dy: float,
    edges: np.ndarray,
    axes: np.ndarray,
    closed: bool,
    progress: Progress,
) -> np.ndarray:
    """Sum over every pair, in square tiles that overlap by the longest lag.

    A pair that lies within an overlap is counted by both tiles, so the overlaps are summed too,
    with a sign of -1. Where two overlaps cross, the signs multiply, and each pair counts once.
    """
    spans = []
    for size, spacing in zip(elevation.shape, (dy, dx)):
        halo = int(edges[-1] / spacing * (1 + ROUNDING))
        step = max(math.isqrt(cells_per_tile(elevation)) - 2 * halo, halo, 1)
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
            * sum_pairs(elevation[rows, columns], dx, dy, edges, axes, closed=closed)
        )

    tiles = list(itertools.product(*spans))
    sums: np.ndarray = np.sum(map_tasks(elevation, of_tile, tiles, progress), axis=0)
    np.maximum(sums[:, SQUARES], 0, out=sums[:, SQUARES])
    return sums
