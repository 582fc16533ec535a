"""Tests for fluvial slope–area scaling: S ∝ A^−θ beyond chance, in valleys that are drained.

S is the slope along the D8 flow direction and A the drainage area. The released names call a DEM
that passes "graded", and a surrogate a "twin". See question 3 of docs/methods/landscape-test.md.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..grid import Grid
from ..results.result import Result
from ..runtime.ensembles import EnsembleRunner
from ..runtime.progress import SILENT, Progress
from ..runtime.seeds import child_seed
from .matched import MatchedSurrogates
from .slopes import LocalSteepness, drain

FIRST_OCTAVE, OCTAVES = 3, 9  # the bins of flow accumulation, each twice the last: 8 to 4,096 cells
# The excess of θ must reach both a fixed size and this many of the surrogates' standard deviations.
# Their spread shrinks on a large grid, but their small bias does not.
LEAST_EXCESS, LEAST_DEVIATIONS = 0.03, 3
# Rivers drain their valleys. Hills, cones, dunes and landslides keep about half their surrogates'
# depressions, or more.
MOST_DEPRESSION_RATIO = 0.4
FEW_DEPRESSION_CELLS = 10  # on a surrogate; a ratio to fewer would turn on one or two pits
# The share of the excess that must remain when slopes are taken relative to the ground around them.
# A valley floor is gentler than its sides. A plain or an icefield, where flow also gathers, is not.
LEAST_VALLEY_SHARE = 0.5
NARROW = 1.25  # a condition within this factor of its limit is met or missed narrowly
LEAST_CELLS, LEAST_SURROGATES = 64 * 64, 8  # the answer rests on the surrogates' standard deviation
# With less than this left without the steepest ground, the excess is confined to that ground.
LEAST_GENTLE_EXCESS = 0.02
BYTES_PER_SURROGATE_CELL = 50

_FORMER_EXCESS, _FORMER_DEVIATIONS = 0.05, 4  # the limits for a result that version 1.1 pickled
_VALLEY_CELLS = 2  # the Gaussian window that takes in a valley's sides
_LEAST_IN_BIN, _LEAST_BINS = 10, 3  # cells for a mean slope, and bins for a fit of θ
# The share of the DEM that counts as gentle, and the Gaussian window in which steepness is judged.
_GENTLE_SHARE, _STEEPNESS_CELLS = 0.75, 8
_AREAS = 2.0 ** (FIRST_OCTAVE + 0.5 + np.arange(OCTAVES))  # the middle of each bin
_CELL_COUNT, _SLOPE_SUM, _RELATIVE_SLOPE_SUM = range(3)
_GENTLE = 0


def is_narrow(margin: float) -> bool:
    """Whether a condition with this margin could change sides with the seed or the area."""
    return 1 / NARROW < margin < NARROW


@dataclass(frozen=True, eq=False)
class Grading(Result):
    """A DEM's slope–area scaling against that of surrogates: the landscape test's third answer.

    Where rivers have shaped the land, slope S falls with drainage area A as S ∝ A^−θ. Any rough
    surface shows a little of that, so θ is compared with that of surrogates: random surfaces with
    the DEM's large forms and local roughness. Any concave ground raises θ, so the DEM's closed
    depressions must also be drained, and its flow must run in true valleys. In these names, a "twin"
    is a surrogate.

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
    depression_ratio : float
        The DEM's cells in closed depressions, over the surrogates' mean, which counts as at
        least 10. NaN in a result saved by version 1.1, which keeps the answer that it had.
    valley_excess : float
        The `excess` when each slope is first divided by the RMS slope of the ground around it.
    twin_depression_cells : float
        The surrogates' mean number of cells in closed depressions.
    """

    area: np.ndarray
    gradient: np.ndarray
    twin_gradients: np.ndarray
    theta: float
    twin_thetas: np.ndarray
    heights: np.ndarray
    twin: np.ndarray
    gentle_excess: float
    depression_ratio: float = math.nan
    valley_excess: float = math.nan
    twin_depression_cells: float = math.nan

    @property
    def excess(self) -> float:
        """The DEM's θ less the mean θ of the surrogates."""
        return float(self.theta - self.twin_thetas.mean())

    @property
    def needed(self) -> float:
        """The `excess` needed: 0.03, or three standard deviations of the surrogates' θ if larger."""
        spread = float(self.twin_thetas.std(ddof=1))
        if self._is_former:
            return max(_FORMER_EXCESS, _FORMER_DEVIATIONS * spread)
        return max(LEAST_EXCESS, LEAST_DEVIATIONS * spread)

    @property
    def valley_needed(self) -> float:
        """The `valley_excess` needed: half the `excess`, or half of 0.03 if that is larger."""
        return LEAST_VALLEY_SHARE * max(self.excess, LEAST_EXCESS)

    @property
    def confined(self) -> bool:
        """Whether `excess` is enough, but falls below 0.02 without the steepest ground."""
        return self.excess >= self.needed and not self.gentle_excess >= LEAST_GENTLE_EXCESS

    @property
    def margins(self) -> dict[str, float]:
        """The factor by which each condition is met, so 1 or more passes.

        The keys are "excess", "depressions" and "valleys". A margin is the value over its limit, or
        the limit over the value for the depression ratio, which must be small.
        """
        margins = {"excess": self.excess / self.needed}
        if not self._is_former:
            ratio = self.depression_ratio
            margins["depressions"] = MOST_DEPRESSION_RATIO / ratio if ratio else math.inf
            margins["valleys"] = self.valley_excess / self.valley_needed
        return margins

    @property
    def margin(self) -> float:
        """The least of the `margins`."""
        return float(np.min(list(self.margins.values())))

    @property
    def narrow(self) -> tuple[str, ...]:
        """The conditions that are met or missed narrowly: their `margins` are 0.8 to 1.25."""
        return tuple(name for name, margin in self.margins.items() if is_narrow(margin))

    @property
    def graded(self) -> bool:
        """Whether there is fluvial slope–area scaling at this cell size: all `margins` reach 1."""
        return self.margin >= 1 and not (self._is_former and self.confined)

    @property
    def _is_former(self) -> bool:
        return math.isnan(self.depression_ratio)


class _Tally(NamedTuple):
    """One surface's cells in closed depressions, and its other cells binned by drainage area.

    The axes of ``bins`` are: the count of cells, the sum of their slopes, or that of their relative
    slopes; gentle or steep ground; and the octave of flow accumulation.
    """

    bins: np.ndarray
    depression_cells: int


@dataclass(frozen=True, eq=False)
class _Trial:
    """Called with a seed, it draws that surrogate and tallies it."""

    surrogates: MatchedSurrogates
    grid: Grid
    steep: np.ndarray
    surroundings: LocalSteepness

    def __call__(self, seed: int, progress: Progress = SILENT) -> _Tally:
        return self.tally(self.surrogates(seed), progress)

    def tally(self, elevation: np.ndarray, progress: Progress = SILENT) -> _Tally:
        around = self.surroundings(elevation)
        lakes, accumulation, slope = drain(elevation, self.grid, progress)
        used = (accumulation >= 2**FIRST_OCTAVE) & (accumulation < 2 ** (FIRST_OCTAVE + OCTAVES))
        cells = np.flatnonzero(used & ~np.isnan(slope))
        place = np.frexp(accumulation.take(cells))[1] - 1 - FIRST_OCTAVE
        place += OCTAVES * self.steep.take(cells)
        slope, around = slope.take(cells), np.sqrt(around.take(cells))
        relative = np.divide(slope, around, out=np.zeros_like(slope), where=around > 0)
        sums = [np.bincount(place, weights, 2 * OCTAVES) for weights in (None, slope, relative)]
        return _Tally(np.reshape(sums, (3, 2, OCTAVES)), int(lakes.cells.sum()))


def measure_grading(
    elevation: np.ndarray,
    grid: Grid,
    step: float,
    count: int,
    seed: int,
    runner: EnsembleRunner,
    progress: Progress,
) -> Grading:
    """Measure the DEM and ``count`` surrogates. ``step`` is what elevations were rounded to."""
    surrogates = MatchedSurrogates(elevation, step, child_seed(seed, 0))
    heights, seeds = surrogates.elevation, [child_seed(seed, 1, index) for index in range(count)]
    surroundings = LocalSteepness(heights, grid, _VALLEY_CELLS)
    trial = _Trial(surrogates, grid, _steepest(heights, grid), surroundings)
    own = trial.tally(heights)
    others = list(runner.run(trial, seeds, BYTES_PER_SURROGATE_CELL * heights.size, progress))
    bins = np.array([tally.bins for tally in (own, *others)])
    means, thetas = _fit(bins.sum(axis=2), _SLOPE_SUM)
    gentle = _fit(bins[:, :, _GENTLE], _SLOPE_SUM)[1]
    valley = _fit(bins.sum(axis=2), _RELATIVE_SLOPE_SUM)[1]
    usual_cells = float(np.mean([tally.depression_cells for tally in others]))
    return Grading(
        area=_AREAS,
        gradient=means[0],
        twin_gradients=means[1:],
        theta=thetas[0],
        twin_thetas=thetas[1:],
        heights=heights,
        twin=surrogates(seeds[0]),
        gentle_excess=float(gentle[0] - gentle[1:].mean()),
        depression_ratio=own.depression_cells / max(usual_cells, FEW_DEPRESSION_CELLS),
        valley_excess=float(valley[0] - valley[1:].mean()),
        twin_depression_cells=usual_cells,
    )


def _steepest(elevation: np.ndarray, grid: Grid) -> np.ndarray:
    """A mask of the steepest quarter of the DEM."""
    local = LocalSteepness(elevation, grid, _STEEPNESS_CELLS)
    if not local.known.any():
        return np.zeros(elevation.shape, bool)
    steepness = local(elevation)
    steep: np.ndarray = steepness > np.quantile(steepness[local.known], _GENTLE_SHARE)
    return steep


def _fit(bins: np.ndarray, summed: int) -> tuple[np.ndarray, np.ndarray]:
    """Each surface's mean slope in each bin, and its θ. ``summed`` says which kind of slope."""
    with np.errstate(divide="ignore", invalid="ignore"):
        cells, means = bins[:, _CELL_COUNT], bins[:, summed] / bins[:, _CELL_COUNT]
    means[(cells < _LEAST_IN_BIN) | ~(means > 0)] = np.nan
    return means, np.array([_theta(_AREAS, *surface) for surface in zip(means, cells)])


def _theta(area: np.ndarray, means: np.ndarray, cells: np.ndarray) -> float:
    """θ of log S = c − θ log A, by least squares with each bin weighted by its cells."""
    held = ~np.isnan(means)
    if held.sum() < _LEAST_BINS:
        return math.nan
    return -float(np.polyfit(np.log(area[held]), np.log(means[held]), 1, w=np.sqrt(cells[held]))[0])
