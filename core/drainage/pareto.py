"""Fits the Pareto distribution of lake areas, Pr(A > a) ∝ a^-b, by maximum likelihood.

The cut-off is chosen by the Kolmogorov–Smirnov distance, as by Clauset et al. (2009). Areas that
are whole numbers of cells are treated as binned.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from scipy.optimize import minimize_scalar

LEAST_LAKES = 5  # for any fit

_LEAST_IN_TAIL = 50  # for a cut-off that is chosen from the data
_LEAST_SPAN = 1.5  # the largest area over the smallest
_CUT_OFFS_TRIED = 60
_MOST_CELLS_IN_SMALLEST = 400  # beyond it, whole cells make no difference
_LEAST_FOR_CELL_AREA = 20  # fewer areas could be multiples of some unit by chance
_ALIKE_CELLS = 1.1  # cells whose areas differ by less than this ratio are taken as equal


class Tail(NamedTuple):
    """Pareto's ``b`` for the ``lakes`` from ``cut_off`` up, and its Kolmogorov–Smirnov distance."""

    b: float
    cut_off: float
    lakes: int
    ks_distance: float


def are_alike(smallest: float, largest: float) -> bool:
    """Whether areas span too little for a law. Lakes of two cells and of three just suffice."""
    return bool(largest < _LEAST_SPAN * smallest * (1 - 1e-9))


def cell_area_of(ascending: np.ndarray) -> float:
    """The unit of which the small areas are whole multiples, as on a grid; 0 if there is none."""
    if ascending.size < _LEAST_FOR_CELL_AREA:
        return 0.0
    # Up to four times the smallest area, and a sample of those if they are many.
    small = ascending[: max(_LEAST_FOR_CELL_AREA, np.searchsorted(ascending, 4.1 * ascending[0]))]
    small = small[:: 1 + small.size // 5000]
    smallest = np.median(small[small < 1.002 * small[0]])
    for cells in range(1, _MOST_CELLS_IN_SMALLEST):
        # Cells differ a little with latitude, so the first few sizes set the unit.
        near = small[small < smallest * (1 + 0.25 / cells)]
        unit = np.median(near) / cells
        if np.all(np.abs(small / unit - np.round(small / unit)) < min(0.06 + 0.01 * cells, 0.2)):
            return float(unit) if np.ptp(ascending) > unit / 2 else 0.0
    return 0.0


def mean_cell_area(area: np.ndarray, cells: np.ndarray) -> float:
    """The area of one cell, from lakes whose ``cells`` were counted.

    Where the cells differ much in area, it is inferred from the lakes' areas alone.
    """
    each = area / np.maximum(cells, 1)
    if each.size and 0 < each.max() < _ALIKE_CELLS * each.min():
        return float(np.median(each))
    return cell_area_of(np.sort(area[area > 0]))


def best_tail(ascending: np.ndarray, cut_off: float | None, cell: float) -> Tail:
    """Fit the areas from ``cut_off`` up or, if that is None, from the cut-off that fits best.

    ``cell`` is the area of one cell, or 0 for lakes that come from no grid.
    """
    if cell:
        ascending = np.maximum(np.round(ascending / cell), 1) * cell
    if cut_off is not None or ascending.size <= _LEAST_IN_TAIL:
        return _fit_tail(ascending, cut_off or 0, cell)
    tail_sizes = np.geomspace(ascending.size, _LEAST_IN_TAIL, _CUT_OFFS_TRIED).round().astype(int)
    fits = [_fit_tail(ascending, least, cell) for least in np.unique(ascending[-tail_sizes])]
    return min(fits, key=lambda fit: np.nan_to_num(fit.ks_distance, nan=np.inf))


def _fit_tail(ascending: np.ndarray, cut_off: float, cell: float) -> Tail:
    """For exact areas b has a closed form. For whole cells, that starts a numerical search."""
    tail = ascending[np.searchsorted(ascending, cut_off * (1 - 1e-9)) :]
    if tail.size < LEAST_LAKES or are_alike(tail[0], tail[-1]):
        return Tail(math.nan, cut_off, tail.size, math.nan)
    cut_off = float(tail[0] if cell or not cut_off else cut_off)
    sizes, first, counts = np.unique(tail, return_index=True, return_counts=True)
    # A lake of n cells stands for the areas from n - 1/2 to n + 1/2.
    lower, upper = (np.log((sizes + half) / (cut_off - cell / 2)) for half in (-cell / 2, cell / 2))
    b = tail.size / float(counts @ (lower + upper) / 2)
    if cell:

        def negative_log_likelihood(log_b: float) -> float:
            rate = math.exp(log_b)
            return float(counts @ (rate * lower - np.log(-np.expm1(-rate * (upper - lower)))))

        bounds = math.log(b) - 1, math.log(b) + 3
        b = math.exp(
            minimize_scalar(
                negative_log_likelihood, bounds=bounds, method="bounded", options={"xatol": 1e-9}
            ).x
        )
    distance = np.abs(1 - first / tail.size - np.exp(-b * lower)).max()
    return Tail(b, cut_off, tail.size, float(distance))
