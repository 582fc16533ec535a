"""The maximum-likelihood power law of lake areas, also where they are whole cells."""

from __future__ import annotations

import math

import numpy as np
from scipy.optimize import minimize_scalar

LEAST_LAKES = 5

_LEAST_IN_TAIL = 50  # for a cut-off that is chosen from the data
_LEAST_SPAN = 1.5  # the largest area over the smallest
_CUT_OFFS_TRIED = 60
_MOST_CELLS_IN_SMALLEST = 400  # beyond it, whole cells make no difference


def are_alike(smallest: float, largest: float) -> bool:
    """Whether areas span too little for a law. Lakes of two cells and of three just suffice."""
    return bool(largest < _LEAST_SPAN * smallest * (1 - 1e-9))


def cell_area_of(ascending: np.ndarray) -> float:
    """The unit of which the small areas are whole multiples, as on a grid; 0 if there is none."""
    if ascending.size < 20:
        return 0.0
    small = ascending[: max(20, np.searchsorted(ascending, 4.1 * ascending[0]))]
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
    """For lakes whose cells were counted. Where cells differ much, it is left to ``cell_area_of``."""
    each = area / np.maximum(cells, 1)
    if each.size and 0 < each.max() < 1.1 * each.min():
        return float(np.median(each))
    return cell_area_of(np.sort(area[area > 0]))


def best_tail(
    ascending: np.ndarray, cut_off: float | None, cell: float
) -> tuple[float, float, int, float]:
    """b, the cut-off, the number of lakes from there up, and their Kolmogorov–Smirnov distance."""
    if cell:
        ascending = np.maximum(np.round(ascending / cell), 1) * cell
    if cut_off is not None or ascending.size <= _LEAST_IN_TAIL:
        return _fit_tail(ascending, cut_off or 0, cell)
    tail_sizes = np.geomspace(ascending.size, _LEAST_IN_TAIL, _CUT_OFFS_TRIED).round().astype(int)
    fits = [_fit_tail(ascending, least, cell) for least in np.unique(ascending[-tail_sizes])]
    return min(fits, key=lambda fit: np.nan_to_num(fit[3], nan=np.inf))


def _fit_tail(
    ascending: np.ndarray, cut_off: float, cell: float
) -> tuple[float, float, int, float]:
    tail = ascending[np.searchsorted(ascending, cut_off * (1 - 1e-9)) :]
    if tail.size < LEAST_LAKES or are_alike(tail[0], tail[-1]):
        return math.nan, cut_off, tail.size, math.nan
    cut_off = float(tail[0] if cell or not cut_off else cut_off)
    sizes, first, counts = np.unique(tail, return_index=True, return_counts=True)
    # A lake of n cells stands for the areas from n - 1/2 to n + 1/2.
    lower, upper = (np.log((sizes + half) / (cut_off - cell / 2)) for half in (-cell / 2, cell / 2))
    b = tail.size / float(counts @ (lower + upper) / 2)
    if cell:

        def misfit(log_b: float) -> float:
            rate = math.exp(log_b)
            return float(counts @ (rate * lower - np.log(-np.expm1(-rate * (upper - lower)))))

        bounds = math.log(b) - 1, math.log(b) + 3
        b = math.exp(
            minimize_scalar(misfit, bounds=bounds, method="bounded", options={"xatol": 1e-9}).x
        )
    distance = np.abs(1 - first / tail.size - np.exp(-b * lower)).max()
    return b, cut_off, tail.size, float(distance)
