"""The nodata inside a DEM, and how to bridge it."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from ..drainage.neighbours import OUTLET
from ..geometry.regions import boxes_of, label_regions, relabel
from ..geometry.tiled_regions import number_regions
from ..grid import as_heights_or_sheet
from ..runtime.jit import kernel
from ..runtime.memory import require_memory
from ..runtime.progress import SILENT, Progress
from ..runtime.sheets import Sheet
from ..runtime.tiles import Tile
from ..runtime.tilewise import Cells, assigned, map_tasks, zeros_like
from .nearby import widened

_SWEEPS = 60
_OVERRELAXATION = 1.7
_BYTES_TO_BRIDGE, _VOIDS_IN_TASK = 60, 256


def inner_voids(heights: Cells) -> Cells:
    """The nodata that has no way to the edge."""
    labels, boxes = _number_voids(heights)
    return labels > 0 if len(boxes) else zeros_like(heights, bool)


def swallowed_share(voids: Cells, direction: Cells, accumulation: Cells) -> float:
    """The share of the cells whose water ends in ``voids``."""
    if not voids.any():
        return 0.0
    ends = widened(voids, 1) & (direction == OUTLET)
    return float(accumulation[ends].sum(dtype=float) / np.count_nonzero(accumulation))


def bridge_voids(dem: ArrayLike, *, progress: Progress = SILENT) -> Cells:
    """Fill the voids inside a DEM by smooth interpolation, so that they swallow no river.

    It solves Laplace's equation in each void. Each new elevation is the mean of its neighbours, so
    the filled area has no pit or peak of its own. Nodata that reaches the edge is left as it is.

    Parameters
    ----------
    dem : array_like or Sheet
        Elevations in any unit, with NaN for nodata. It is never changed.
    progress : Progress, optional
        Receives the fraction done, and can cancel the work.

    Returns
    -------
    ndarray or Sheet
        The DEM with its voids filled, in the same unit. It is a `Sheet` if `dem` is.

    References
    ----------
    This project's own method: see docs/methods/screening.md.

    Examples
    --------
    >>> float(core.bridge_voids([[1, 1, 1], [2, np.nan, 2], [3, 3, 3]])[1, 1])
    2.0
    """
    heights = as_heights_or_sheet(dem)
    labels, boxes = _number_voids(heights)

    def bridge(job: tuple[int, np.ndarray]) -> tuple[np.ndarray, np.ndarray]:
        found = []
        for number, (top, left, bottom, right) in enumerate(job[1].tolist(), job[0] + 1):
            window = np.s_[top - 1 : bottom + 1, left - 1 : right + 1]
            shape = bottom - top, right - left
            require_memory(_BYTES_TO_BRIDGE * shape[0] * shape[1], shape)
            row, column = np.nonzero(labels[window] == number)
            cells = (row + top - 1) * np.int64(heights.shape[1]) + column + left - 1
            found.append((cells, _spanned(heights[window])[row, column]))
        indices, elevations = map(np.concatenate, zip(*found))
        return indices, elevations

    jobs = [(i, boxes[i : i + _VOIDS_IN_TASK]) for i in range(0, len(boxes), _VOIDS_IN_TASK)]
    bridged: Cells = heights if isinstance(heights, Sheet) else heights.copy()
    if not jobs:
        return bridged
    cells, values = map(np.concatenate, zip(*map_tasks(heights, bridge, jobs, progress)))
    order = np.argsort(cells)
    return assigned(bridged, cells[order], values[order])


def _number_voids(heights: Cells) -> tuple[Cells, np.ndarray]:
    """Labels for the inner ones, and the top, left, bottom and right of each."""
    void: Cells = np.isnan(heights)
    rows, columns = heights.shape
    if not void.any():
        return void, np.empty((0, 4), np.int64)

    def are_inner(boxes: np.ndarray) -> np.ndarray:
        inner: np.ndarray = np.all((boxes[:, :2] > 0) & (boxes[:, 2:] < (rows, columns)), axis=1)
        return inner

    def describe(tile: Tile, labels: np.ndarray, _: np.ndarray, count: int) -> np.ndarray:
        return np.vstack([np.zeros(4), boxes_of(labels[tile.own], count, tile.rows.start)])

    if isinstance(void, Sheet):
        combine = np.minimum, np.minimum, np.maximum, np.maximum
        labels, sides = number_regions(void, void, True, describe, combine, are_inner, SILENT)
        return labels, np.column_stack(sides).astype(np.int64)
    labels, count = label_regions(void, void, True)
    boxes = boxes_of(labels, count)
    inner = are_inner(boxes)
    relabel(labels, np.append(0, np.cumsum(inner) * inner))
    return labels, boxes[inner]


def _spanned(heights: np.ndarray) -> np.ndarray:
    """Solve Laplace's equation in all nodata, from coarse cells to fine. Some must be valid."""
    void = np.isnan(heights)
    if not void.any():
        return heights
    row, column = np.nonzero(void)
    spanned = heights.copy()
    if max(heights.shape) <= 6:
        spanned[void] = heights[~void].mean()
    else:
        padded = np.pad(heights, [(0, side % 2) for side in heights.shape], "edge")
        corners = np.array([padded[r::2, c::2] for r in (0, 1) for c in (0, 1)])
        with np.errstate(invalid="ignore"):
            coarse = np.nansum(corners, axis=0) / np.sum(~np.isnan(corners), axis=0)
        spanned[void] = _spanned(coarse.astype(heights.dtype))[row // 2, column // 2]
    _relax(spanned, row, column, np.repeat([_OVERRELAXATION, 1.0], [_SWEEPS, 4]))
    return spanned


@kernel
def _relax(heights: np.ndarray, rows: np.ndarray, columns: np.ndarray, rates: np.ndarray) -> None:
    last_row, last_column = heights.shape[0] - 1, heights.shape[1] - 1
    for rate in rates:
        for index in range(rows.size):
            r, c = rows[index], columns[index]
            total = np.float64(heights[max(r - 1, 0), c]) + heights[min(r + 1, last_row), c]
            total += np.float64(heights[r, max(c - 1, 0)]) + heights[r, min(c + 1, last_column)]
            heights[r, c] += rate * (total / 4 - heights[r, c])
