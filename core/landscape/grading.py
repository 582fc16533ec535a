"""Are the valleys graded, as rivers grade them?"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np

from ..grid import Grid
from ..runtime.progress import SILENT, Progress
from ..runtime.seeds import child_seed
from .matched import MatchedTwins
from .slopes import drain

FIRST_OCTAVE, OCTAVES = 3, 9  # of drained cells: from 8 to 4,096
LEAST_EXCESS, LEAST_DEVIATIONS = 0.05, 4
LEAST_CELLS = 64 * 64

_LEAST_IN_BIN, _LEAST_BINS = 10, 3

Task = Callable[..., np.ndarray]
Ensemble = Callable[[Task, Sequence[int]], list[np.ndarray]]


@dataclass(frozen=True, eq=False)
class Grading:
    """``theta`` is minus the slope of log ``gradient`` on log ``area``, which is in cells.

    ``twin_gradients[twin]`` and ``twin_thetas`` are the same for the matched twins. ``heights``
    is the DEM as it was measured, about a mean of 0, and ``twin`` the first twin.
    """

    area: np.ndarray
    gradient: np.ndarray
    twin_gradients: np.ndarray
    theta: float
    twin_thetas: np.ndarray
    heights: np.ndarray
    twin: np.ndarray

    @property
    def excess(self) -> float:
        return float(self.theta - self.twin_thetas.mean())

    @property
    def needed(self) -> float:
        """The twins' spread shrinks on a large grid, but their small bias does not."""
        return max(LEAST_EXCESS, LEAST_DEVIATIONS * float(self.twin_thetas.std(ddof=1)))

    @property
    def graded(self) -> bool:
        return bool(self.excess >= self.needed)


@dataclass(frozen=True, eq=False)
class _Trial:
    twins: MatchedTwins
    grid: Grid

    def __call__(self, seed: int, progress: Progress = SILENT) -> np.ndarray:
        return _bins(self.twins(seed), self.grid, progress)


def measure_grading(
    heights: np.ndarray, grid: Grid, step: float, count: int, seed: int, ensemble: Ensemble
) -> Grading:
    """``ensemble(task, seeds)`` runs the twins. ``step`` is what the heights were rounded to."""
    twins = MatchedTwins(heights, step, child_seed(seed, 0))
    seeds = [child_seed(seed, 1, index) for index in range(count)]
    bins = np.array([_bins(twins.heights, grid, SILENT), *ensemble(_Trial(twins, grid), seeds)])
    with np.errstate(divide="ignore", invalid="ignore"):
        cells, means = bins[:, 0], bins[:, 1] / bins[:, 0]
    means[(cells < _LEAST_IN_BIN) | ~(means > 0)] = np.nan
    area = 2.0 ** (FIRST_OCTAVE + 0.5 + np.arange(OCTAVES))
    thetas = np.array([_theta(area, *surface) for surface in zip(means, cells)])
    return Grading(area, means[0], means[1:], thetas[0], thetas[1:], twins.heights, twins(seeds[0]))


def _bins(heights: np.ndarray, grid: Grid, progress: Progress) -> np.ndarray:
    """The cells outside lakes in each octave of drained area, and the sum of their gradients."""
    _, accumulation, slope = drain(heights, grid, progress)
    used = (accumulation >= 2**FIRST_OCTAVE) & ~np.isnan(slope)
    octave = np.frexp(accumulation[used])[1] - 1 - FIRST_OCTAVE
    return np.array([np.bincount(octave, w, OCTAVES)[:OCTAVES] for w in (None, slope[used])])


def _theta(area: np.ndarray, means: np.ndarray, cells: np.ndarray) -> float:
    held = ~np.isnan(means)
    if held.sum() < _LEAST_BINS:
        return math.nan
    return -float(np.polyfit(np.log(area[held]), np.log(means[held]), 1, w=np.sqrt(cells[held]))[0])
