"""Tests for fluvial slope–area scaling: whether S ∝ A^−θ, with a larger θ than on surrogates.

S is the slope along the D8 flow direction and A the drainage area. The released names call a DEM
that passes "graded", and a surrogate a "twin". See question 3 of docs/methods/landscape-test.md.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..grid import Grid
from ..runtime.ensembles import EnsembleRunner
from ..runtime.progress import SILENT, Progress
from ..runtime.seeds import child_seed
from .matched import MatchedSurrogates
from .slopes import drain

FIRST_OCTAVE, OCTAVES = 3, 9  # the bins of flow accumulation, each twice the last: 8 to 4,096 cells
# The excess of θ must reach both a fixed size and this many of the surrogates' standard deviations.
# Their spread shrinks on a large grid, but their small bias does not.
LEAST_EXCESS, LEAST_DEVIATIONS = 0.05, 4
LEAST_CELLS = 64 * 64
# What must remain without the steepest ground, where one scarp or ridge can make a large excess.
LEAST_GENTLE_EXCESS = 0.02
BYTES_PER_SURROGATE_CELL = 50

_LEAST_IN_BIN, _LEAST_BINS = 10, 3  # cells for a mean slope, and bins for a fit of θ
# The share of the DEM that counts as gentle, and the Gaussian window in which steepness is judged.
_GENTLE_SHARE, _STEEPNESS_CELLS = 0.75, 8
_AREAS = 2.0 ** (FIRST_OCTAVE + 0.5 + np.arange(OCTAVES))  # the middle of each bin
_CELL_COUNT, _SLOPE_SUM = range(2)
_GENTLE = 0


@dataclass(frozen=True, eq=False)
class Grading:
    """A DEM's slope–area scaling against that of surrogates: the landscape test's third answer.

    Where rivers have shaped the land, slope S falls with drainage area A as S ∝ A^−θ. Any rough
    surface shows a little of that, so θ is compared with that of surrogates: random surfaces with
    the DEM's large forms and local roughness. In these names, a "twin" is a surrogate.

    Attributes
    ----------
    area : ndarray, shape (9,)
        The middle of each bin of drainage area, in cells. The bins span 8 to 4,096 cells.
    gradient : ndarray, shape (9,)
        The DEM's mean downstream slope in each bin, outside closed depressions, in the DEM's
        elevation unit over the grid's unit of length. NaN for a bin of under 10 cells.
    twin_gradients : ndarray, shape (surrogates, 9)
        The same for each surrogate.
    theta : float
        The DEM's slope–area exponent θ. It includes hillslopes, so it is lower than the concavity
        of river profiles.
    twin_thetas : ndarray, shape (surrogates,)
        Each surrogate's θ.
    heights : ndarray
        The DEM as it was measured, in its own unit: less its mean, and with any rounding dithered.
    twin : ndarray
        The first surrogate, in the same unit.
    gentle_excess : float
        The `excess` without the steepest quarter of the DEM, where one scarp or ridge could make it.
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
        """The DEM's θ less the mean θ of the surrogates."""
        return float(self.theta - self.twin_thetas.mean())

    @property
    def needed(self) -> float:
        """The `excess` needed: 0.05, or four standard deviations of the surrogates' θ if larger."""
        return max(LEAST_EXCESS, LEAST_DEVIATIONS * float(self.twin_thetas.std(ddof=1)))

    @property
    def confined(self) -> bool:
        """Whether `excess` is enough, but falls below 0.02 without the steepest ground."""
        return self.excess >= self.needed and not self.gentle_excess >= LEAST_GENTLE_EXCESS

    @property
    def graded(self) -> bool:
        """Whether there is fluvial slope–area scaling: enough `excess`, and not `confined`."""
        return self.excess >= self.needed and not self.confined


@dataclass(frozen=True, eq=False)
class _Trial:
    """Called with a seed, it draws that surrogate and bins its slopes by drainage area."""

    surrogates: MatchedSurrogates
    grid: Grid
    steep: np.ndarray

    def __call__(self, seed: int, progress: Progress = SILENT) -> np.ndarray:
        return _bins(self.surrogates(seed), self.grid, self.steep, progress)


def measure_grading(
    elevation: np.ndarray,
    grid: Grid,
    step: float,
    count: int,
    seed: int,
    runner: EnsembleRunner,
    progress: Progress,
) -> Grading:
    """Fit θ to the DEM and to ``count`` surrogates. ``step`` is what elevations were rounded to."""
    surrogates = MatchedSurrogates(elevation, step, child_seed(seed, 0))
    seeds = [child_seed(seed, 1, index) for index in range(count)]
    steep = _steepest(surrogates.elevation, grid)
    own = _bins(surrogates.elevation, grid, steep, SILENT)
    trial, trial_bytes = _Trial(surrogates, grid, steep), BYTES_PER_SURROGATE_CELL * elevation.size
    bins = np.array([own, *runner.run(trial, seeds, trial_bytes, progress)])
    means, thetas = _fit(bins.sum(axis=2))
    gentle = _fit(bins[:, :, _GENTLE])[1]
    return Grading(
        _AREAS,
        means[0],
        means[1:],
        thetas[0],
        thetas[1:],
        surrogates.elevation,
        surrogates(seeds[0]),
        float(gentle[0] - gentle[1:].mean()),
    )


def _steepest(elevation: np.ndarray, grid: Grid) -> np.ndarray:
    """A mask of the steepest quarter of the DEM, by its smoothed squared gradient."""
    dx, dy = grid.mean_spacing()
    squares = sum(np.square(part) for part in np.gradient(elevation, dy, dx))
    known = ~np.isnan(squares)
    total, weight = (
        ndimage.gaussian_filter(v.astype(np.float32), _STEEPNESS_CELLS)
        for v in (np.nan_to_num(squares), known)
    )
    steepness = total / np.maximum(weight, 1e-6)
    if not known.any():
        return np.zeros(known.shape, bool)
    steep: np.ndarray = steepness > np.quantile(steepness[known], _GENTLE_SHARE)
    return steep


def _bins(elevation: np.ndarray, grid: Grid, steep: np.ndarray, progress: Progress) -> np.ndarray:
    """Bin the slopes of the cells outside closed depressions by their drainage area.

    The result's axes are: the count of cells or the sum of their slopes; gentle or steep ground;
    and the octave of flow accumulation.
    """
    _, accumulation, slope = drain(elevation, grid, progress)
    used = (accumulation >= 2**FIRST_OCTAVE) & (accumulation < 2 ** (FIRST_OCTAVE + OCTAVES))
    used &= ~np.isnan(slope)
    place = np.frexp(accumulation[used])[1] - 1 - FIRST_OCTAVE + OCTAVES * steep[used]
    sums = [np.bincount(place, weights, 2 * OCTAVES) for weights in (None, slope[used])]
    return np.reshape(sums, (2, 2, OCTAVES))


def _fit(bins: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each surface's mean slope in each bin, and its θ."""
    with np.errstate(divide="ignore", invalid="ignore"):
        cells, means = bins[:, _CELL_COUNT], bins[:, _SLOPE_SUM] / bins[:, _CELL_COUNT]
    means[(cells < _LEAST_IN_BIN) | ~(means > 0)] = np.nan
    return means, np.array([_theta(_AREAS, *surface) for surface in zip(means, cells)])


def _theta(area: np.ndarray, means: np.ndarray, cells: np.ndarray) -> float:
    """θ of log S = c − θ log A, by least squares with each bin weighted by its cells."""
    held = ~np.isnan(means)
    if held.sum() < _LEAST_BINS:
        return math.nan
    return -float(np.polyfit(np.log(area[held]), np.log(means[held]), 1, w=np.sqrt(cells[held]))[0])
