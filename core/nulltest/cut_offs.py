"""Chooses the least areas from which mapped lakes are compared with random ones."""

from __future__ import annotations

import math

import numpy as np

from ..drainage.lakes import ROUNDING_ALLOWANCE
from ..drainage.pareto import cell_area_of
from .random_lakes import EDGE_CELLS, LEAST_CELLS

FEWEST_LAKES = 30  # with fewer, the shores say next to nothing about H

_STEP = 4  # from one cut-off to the next, which doubles the side of a cell
# A map's limit is seldom sharp, since outlines are smoothed or reprojected after it is applied.
_RAGGED_SHARE = 0.1
_NEAR = 1.1  # areas within this ratio count as one size
# A power law puts a tenth of the lakes that near the least size. Twice as many show that the
# smallest were a few cells each before they were smoothed.
_LUMPED_SHARE = 0.18


def credible_cell(ascending: np.ndarray) -> float:
    """The area of the cells that the lakes seem to be made of, or 0.

    Smoothed cells can be multiples of some small unit too. But where the smallest lakes have n true
    cells, only about 1 / n of all the lakes are of that size.
    """
    cell = cell_area_of(ascending)
    if cell and np.mean(ascending < ascending[0] + cell / 2) > 3 * cell / ascending[0]:
        return 0.0
    return cell


def choose_cut_offs(
    ascending: np.ndarray, min_area: float, cell: float, most_lakes: int
) -> tuple[list[float], bool]:
    """The cut-offs that leave enough lakes, and whether the first was raised to leave ``most_lakes``.

    ``cell`` is the area of one cell, or 0 for lakes that come from no grid.
    """

    def count_from(area: float) -> int:
        return int(ascending.size - np.searchsorted(ascending, area * ROUNDING_ALLOWANCE))

    def between_sizes(area: float) -> float:
        """On a grid, the lower edge of the first whole number of cells that reaches ``area``."""
        if not cell:
            return area
        return max(math.ceil(area / cell - 0.25) - 0.5, EDGE_CELLS) * cell

    if ascending.size < FEWEST_LAKES:
        return [], False
    least = _complete_from(ascending, min_area, cell)
    is_thinned = count_from(between_sizes(least)) > most_lakes
    if is_thinned:
        least = float(ascending[-most_lakes]) + cell
    cut_offs = [between_sizes(least)]
    while count_from(cut_offs[-1]) >= FEWEST_LAKES:
        cut_offs.append(between_sizes(_STEP * cut_offs[-1]))
    return cut_offs[:-1], is_thinned


def _complete_from(ascending: np.ndarray, min_area: float, cell: float) -> float:
    """The area from which the map can be taken to have every lake, and its true shape."""
    smallest = float(ascending[0])
    if min_area * _NEAR >= smallest or smallest < (LEAST_CELLS + 0.5) * cell:
        return min_area
    lumped = float(np.mean(ascending < _NEAR * smallest))
    if not cell and lumped >= _LUMPED_SHARE:
        # The smallest had about 1 / lumped − 1 cells, and smoothing took half a cell from them.
        beyond_cells = EDGE_CELLS * smallest / max(1 / lumped - 1.5, 0.5)
        if ascending[-FEWEST_LAKES] >= beyond_cells:
            return beyond_cells
    return float(ascending[min(int(_RAGGED_SHARE * ascending.size), ascending.size - FEWEST_LAKES)])
