"""Solves Laplace's equation in chosen cells of nodata, at a cost that follows their number."""

from __future__ import annotations

import numpy as np

from ..runtime.jit import kernel
from ..runtime.tilewise import Cells

_OVERRELAXATION = 1.7
# The last sweeps are plain, so that they smooth what over-relaxation leaves.
_RATES = np.repeat([_OVERRELAXATION, 1.0], [60, 4])
_SIDES = ((-1, 0), (1, 0), (0, -1), (0, 1))


def span(heights: Cells, cells: np.ndarray) -> np.ndarray:
    """Elevations for ``cells``, which are sorted flat indices, from the ground beside them.

    Any other nodata, like the edge, is neither higher nor lower.
    """
    rows, columns = heights.shape
    row, column = np.divmod(cells, columns)
    near = [
        (cells + down * columns + across)[
            (row + down >= 0)
            & (row + down < rows)
            & (column + across >= 0)
            & (column + across < columns)
        ]
        for down, across in _SIDES
    ]
    near = [side[cells[np.searchsorted(cells[:-1], side)] != side] for side in near]
    places = np.sort(np.concatenate([cells, *near]), kind="stable")
    places = places[np.diff(places, prepend=-1) > 0]
    values, at = heights.ravel()[places].astype(float), np.searchsorted(places, cells)
    used = ~np.isnan(values)
    used[at] = True
    values[used] = _solved(places[used], values[used], columns)
    return values[at].astype(heights.dtype)


def _solved(places: np.ndarray, values: np.ndarray, columns: int) -> np.ndarray:
    """Replace each NaN, starting from the solution on cells that are twice as wide."""
    unknown = np.isnan(values)
    if unknown.all() or not unknown.any():
        return values
    row, column = np.divmod(places, columns)
    halved = (columns + 1) // 2
    coarse, parent = np.unique(row // 2 * halved + column // 2, return_inverse=True)
    total, count = np.bincount(parent, np.where(unknown, 0, values)), np.bincount(parent, ~unknown)
    with np.errstate(invalid="ignore"):
        guess = _solved(coarse, total / count, halved)
    values = np.where(unknown, guess[parent], values)
    _relax(values, _neighbourhoods(places, np.flatnonzero(unknown), columns), _RATES)
    return values


@kernel
def _neighbourhoods(places: np.ndarray, wanted: np.ndarray, columns: int) -> np.ndarray:
    """The positions in ``places`` of each wanted one and its four neighbours, or its own for none."""
    found = np.empty((wanted.size, 5), np.uint32)
    above = below = 0
    for index in range(wanted.size):
        at = wanted[index]
        cell, column = places[at], places[at] % columns
        while places[above] < cell - columns:
            above += 1
        while below < places.size - 1 and places[below] < cell + columns:
            below += 1
        has_left = column > 0 and at > 0 and places[at - 1] == cell - 1
        has_right = column < columns - 1 and at < places.size - 1 and places[at + 1] == cell + 1
        found[index, 0], found[index, 3], found[index, 4] = at, at + has_right, at - has_left
        found[index, 1] = above if places[above] == cell - columns else at
        found[index, 2] = below if places[below] == cell + columns else at
    return found


@kernel
def _relax(values: np.ndarray, around: np.ndarray, rates: np.ndarray) -> None:
    for rate in rates:
        for index in range(len(around)):
            total = values[around[index, 1]] + values[around[index, 2]] + values[around[index, 3]]
            at = around[index, 0]
            values[at] += rate * ((total + values[around[index, 4]]) / 4 - values[at])
