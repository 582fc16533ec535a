"""The nodata inside a DEM, and how to bridge it."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike
from scipy import ndimage

from ..drainage.neighbours import OUTLET
from ..grid import as_heights
from ..runtime.jit import kernel
from ..runtime.progress import SILENT, Progress

_AROUND = np.ones((3, 3), bool)
_SWEEPS = 60
_OVERRELAXATION = 1.7


def inner_voids(heights: np.ndarray) -> np.ndarray:
    """The nodata that has no way to the edge."""
    void = np.isnan(heights)
    if not void.any():
        return void
    parts, count = ndimage.label(void, _AROUND)
    inner = np.ones(count + 1, bool)
    inner[np.concatenate([[0], parts[0], parts[-1], parts[:, 0], parts[:, -1]])] = False
    return inner[parts]


def swallowed_share(voids: np.ndarray, direction: np.ndarray, accumulation: np.ndarray) -> float:
    """The share of the cells whose water ends in ``voids``."""
    if not voids.any():
        return 0.0
    ends = ndimage.binary_dilation(voids, _AROUND) & (direction == OUTLET)
    return float(accumulation[ends].sum(dtype=float) / np.count_nonzero(accumulation))


def bridge_voids(dem: ArrayLike, *, progress: Progress = SILENT) -> np.ndarray:
    """A copy in which nodata with no way to the edge is spanned as by a soap film.

    Each bridged height is the mean of its neighbours, so a bridge has no pit or peak of its own.

    >>> float(bridge_voids([[1, 1, 1], [2, np.nan, 2], [3, 3, 3]])[1, 1])
    2.0
    """
    heights = as_heights(dem)
    voids = inner_voids(heights)
    return (
        np.where(voids, span_nodata(heights, progress), heights) if voids.any() else heights.copy()
    )


def span_nodata(heights: np.ndarray, progress: Progress = SILENT) -> np.ndarray:
    """Solve Laplace's equation in all nodata, from coarse cells to fine. Some must be valid."""
    void = np.isnan(heights)
    if not void.any():
        return heights
    rows, columns = heights.shape
    padded = np.pad(heights, ((0, rows % 2), (0, columns % 2)), "edge")
    corners = np.array([padded[row::2, column::2] for row in (0, 1) for column in (0, 1)])
    with np.errstate(invalid="ignore"):
        coarse = np.nansum(corners, axis=0) / np.sum(~np.isnan(corners), axis=0)
    coarse = span_nodata(coarse.astype(heights.dtype), progress)
    row, column = np.nonzero(void)
    spanned = heights.copy()
    spanned[row, column] = coarse[row // 2, column // 2]
    for _ in range(_SWEEPS):
        progress.check()
        _relax(spanned, row, column, _OVERRELAXATION)
    for _ in range(4):
        _relax(spanned, row, column, 1.0)
    return spanned


@kernel
def _relax(heights: np.ndarray, rows: np.ndarray, columns: np.ndarray, rate: float) -> None:
    last_row, last_column = heights.shape[0] - 1, heights.shape[1] - 1
    for index in range(rows.size):
        r, c = rows[index], columns[index]
        total = np.float64(heights[max(r - 1, 0), c]) + heights[min(r + 1, last_row), c]
        total += np.float64(heights[r, max(c - 1, 0)]) + heights[r, min(c + 1, last_column)]
        heights[r, c] += rate * (total / 4 - heights[r, c])
