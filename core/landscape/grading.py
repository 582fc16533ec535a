"""Are the valleys graded, as rivers grade them?"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..grid import Grid
from ..runtime.ensembles import EnsembleRunner
from ..runtime.progress import SILENT, Progress
from ..runtime.seeds import child_seed
from .matched import MatchedTwins
from .slopes import drain

FIRST_OCTAVE, OCTAVES = 3, 9  # of drained cells: from 8 to 4,096
LEAST_EXCESS, LEAST_DEVIATIONS = 0.05, 4
LEAST_CELLS = 64 * 64
LEAST_GENTLE_EXCESS = 0.02
BYTES_PER_SURROGATE_CELL = 50

_LEAST_IN_BIN, _LEAST_BINS = 10, 3
_GENTLE_SHARE, _STEEPNESS_CELLS = 0.75, 8
_AREAS = 2.0 ** (FIRST_OCTAVE + 0.5 + np.arange(OCTAVES))


@dataclass(frozen=True, eq=False)
class Grading:
    """``theta`` is minus the slope of log ``gradient`` on log ``area``, which is in cells.

    ``twin_gradients[twin]`` and ``twin_thetas`` are the same for the matched twins. ``heights``
    is the DEM as it was measured, about a mean of 0, and ``twin`` the first twin. ``gentle_excess``
    is the excess without the steepest quarter of the DEM, where one scarp or ridge could make it.
    """

    area: np.ndarray
    gradient: np.ndarray
    twin_gradients: np.ndarray
    theta: float
    twin_thetas: np.ndarray
    heights: np.ndarray
    twin: np.ndarray
    gentle_excess: float

    @property
    def excess(self) -> float:
        return float(self.theta - self.twin_thetas.mean())

    @property
    def needed(self) -> float:
        """The twins' spread shrinks on a large grid, but their small bias does not."""
        return max(LEAST_EXCESS, LEAST_DEVIATIONS * float(self.twin_thetas.std(ddof=1)))

    @property
    def confined(self) -> bool:
        """Whether there is enough excess, but only for the sake of the steepest ground."""
        return self.excess >= self.needed and not self.gentle_excess >= LEAST_GENTLE_EXCESS

    @property
    def graded(self) -> bool:
        return self.excess >= self.needed and not self.confined


@dataclass(frozen=True, eq=False)
class _Trial:
    twins: MatchedTwins
    grid: Grid
    steep: np.ndarray

    def __call__(self, seed: int, progress: Progress = SILENT) -> np.ndarray:
        return _bins(self.twins(seed), self.grid, self.steep, progress)


def measure_grading(
    heights: np.ndarray,
    grid: Grid,
    step: float,
    count: int,
    seed: int,
    runner: EnsembleRunner,
    progress: Progress,
) -> Grading:
    """``step`` is what the heights were rounded to."""
    twins = MatchedTwins(heights, step, child_seed(seed, 0))
    seeds = [child_seed(seed, 1, index) for index in range(count)]
    steep = _steepest(twins.heights, grid)
    own = _bins(twins.heights, grid, steep, SILENT)
    trial, trial_bytes = _Trial(twins, grid, steep), BYTES_PER_SURROGATE_CELL * heights.size
    bins = np.array([own, *runner.run(trial, seeds, trial_bytes, progress)])
    means, thetas = _fit(bins.sum(axis=2))
    gentle = _fit(bins[:, :, 0])[1]
    return Grading(
        _AREAS,
        means[0],
        means[1:],
        thetas[0],
        thetas[1:],
        twins.heights,
        twins(seeds[0]),
        float(gentle[0] - gentle[1:].mean()),
    )


def _steepest(heights: np.ndarray, grid: Grid) -> np.ndarray:
    dx, dy = grid.mean_spacing()
    squares = sum(np.square(part) for part in np.gradient(heights, dy, dx))
    known = ~np.isnan(squares)
    total, weight = (
        ndimage.gaussian_filter(v.astype(np.float32), _STEEPNESS_CELLS)
        for v in (np.nan_to_num(squares), known)
    )
    steepness = total / np.maximum(weight, 1e-6)
    return steepness > np.quantile(steepness[known], _GENTLE_SHARE) if known.any() else known


def _bins(heights: np.ndarray, grid: Grid, steep: np.ndarray, progress: Progress) -> np.ndarray:
    """``[cells | sum of their gradients, gentle | steep, octave of drained area]``, outside lakes."""
    _, accumulation, slope = drain(heights, grid, progress)
    used = (accumulation >= 2**FIRST_OCTAVE) & (accumulation < 2 ** (FIRST_OCTAVE + OCTAVES))
    used &= ~np.isnan(slope)
    place = np.frexp(accumulation[used])[1] - 1 - FIRST_OCTAVE + OCTAVES * steep[used]
    sums = [np.bincount(place, weights, 2 * OCTAVES) for weights in (None, slope[used])]
    return np.reshape(sums, (2, 2, OCTAVES))


def _fit(bins: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each surface's mean gradients and θ."""
    with np.errstate(divide="ignore", invalid="ignore"):
        cells, means = bins[:, 0], bins[:, 1] / bins[:, 0]
    means[(cells < _LEAST_IN_BIN) | ~(means > 0)] = np.nan
    return means, np.array([_theta(_AREAS, *surface) for surface in zip(means, cells)])


def _theta(area: np.ndarray, means: np.ndarray, cells: np.ndarray) -> float:
    held = ~np.isnan(means)
    if held.sum() < _LEAST_BINS:
        return math.nan
    return -float(np.polyfit(np.log(area[held]), np.log(means[held]), 1, w=np.sqrt(cells[held]))[0])
