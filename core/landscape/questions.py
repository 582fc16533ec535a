"""The landscape test: screens a DEM, and asks the three questions at each cell size."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..grid import UNIT_GRID, Grid, as_heights_or_sheet, bounding_window, require_relief
from ..quantisation import find_vertical_step
from ..results.result import Result
from ..runtime.ensembles import ensemble_runner
from ..runtime.memory import available_memory, require_memory
from ..runtime.progress import SILENT, Progress
from ..runtime.seeds import child_seed, resolve_seed
from ..runtime.sheets import Sheet
from ..runtime.tilewise import Cells, crop, persist
from ..scaling.roughness import Roughness, measure_roughness, sampling_notes
from ..screening.screen import screen_dem
from ..screening.sinks import has_flats
from ..text import figure, tr
from .asymmetry import BLOCK, Asymmetry
from .brownian import BrownianFit, fit_brownian
from .cautions import (
    doubts,
    is_drained_when_averaged,
    only_coarser_cells,
    too_few_blocks,
    too_few_streams,
    unfit_for,
)
from .grading import BYTES_PER_SURROGATE_CELL, LEAST_SURROGATES, NARROW, Grading
from .sizes import MOST_HALVINGS, NO_ANSWERS, Answers, Ladder

_USUAL_SURROGATES = 19
_BYTES_PER_CELL = 60 + BYTES_PER_SURROGATE_CELL


@dataclass(frozen=True, eq=False)
class Scale(Result):
    """The landscape test's second and third answers at one cell size.

    Attributes
    ----------
    cell_size : float
        The side of a cell, in the grid's unit of length; the geometric mean if it is not square.
    asymmetry : Asymmetry or None
        How closed depressions differ from hills. None if there is no answer at this size.
    grading : Grading or None
        The slope–area scaling. None if there is no answer at this size.
    """

    cell_size: float
    asymmetry: Asymmetry | None
    grading: Grading | None


@dataclass(frozen=True, eq=False)
class LandscapeTest(Result):
    """The three answers of `landscape_test`, with their evidence.

    Attributes
    ----------
    roughness : Roughness
        The variogram, with the Hurst exponent and fractal dimension fitted over all its lags.
    brownian : BrownianFit
        The first answer: whether the DEM is a fractional Brownian surface.
    scales : tuple of Scale
        The second and third answers on the DEM's own cells, and then on cells 2, 4, 8 and 16 times
        as large, for as long as enough cells are left.
    withheld : dict of str to str
        Why a question has no answer, under the key "asymmetry" (the second) or "grading" (the third).
    window : tuple of slice
        The rows and columns of the DEM that hold the terrain. Blocks and surrogates lie within it.
    seed : int
        The seed that repeats this result.
    notes : tuple of str
        What the screening left out, and any other cautions.
    """

    roughness: Roughness
    brownian: BrownianFit
    scales: tuple[Scale, ...]
    withheld: dict[str, str]
    window: tuple[slice, slice]
    seed: int
    notes: tuple[str, ...]

    @property
    def asymmetry(self) -> Asymmetry | None:
        """How closed depressions differ from hills on the DEM's own cells, or None if withheld."""
        return self.scales[0].asymmetry

    @property
    def grading(self) -> Grading | None:
        """The slope–area scaling on the DEM's own cells, or None if withheld."""
        return self.scales[0].grading

    @property
    def fbm_p(self) -> float:
        """The first p-value. At 0.05 or less, the DEM is not a fractional Brownian surface."""
        return self.brownian.p_value

    @property
    def asymmetry_p(self) -> float:
        """The second p-value. At 0.05 or less, depressions differ from hills. NaN if withheld."""
        return math.nan if self.asymmetry is None else self.asymmetry.p_value

    @property
    def grading_excess(self) -> float:
        """The slope–area exponent θ less the surrogates', on the DEM's own cells. NaN if withheld."""
        return math.nan if self.grading is None else self.grading.excess

    @property
    def best(self) -> Scale | None:
        """The cell size that decides the third answer, or None if that is withheld.

        It is the finest that passes clearly; failing that, the finest that passes narrowly, or that
        misses narrowly; and otherwise the finest of all.
        """
        if self.grading is not None and self.grading._is_former:
            return self.scales[0]
        return _best(self.scales)

    @property
    def graded(self) -> bool | None:
        """Whether the DEM has fluvial slope–area scaling at any cell size. None if withheld."""
        return None if self._deciding is None else self._deciding.graded

    @property
    def graded_sizes(self) -> tuple[float, ...]:
        """The cell sizes that have fluvial slope–area scaling, in the grid's unit of length."""
        passed = (s.cell_size for s in self.scales if s.grading is not None and s.grading.graded)
        return tuple(passed) if self.graded else ()

    @property
    def graded_from(self) -> float:
        """The least of `graded_sizes`, or NaN if there are none."""
        return min(self.graded_sizes, default=math.nan)

    @property
    def graded_to(self) -> float:
        """The greatest of `graded_sizes`, or NaN if there are none."""
        return max(self.graded_sizes, default=math.nan)

    @property
    def depression_ratio(self) -> float:
        """The area of closed depressions over the surrogates', at the `best` size. NaN if withheld."""
        return math.nan if self._deciding is None else self._deciding.depression_ratio

    @property
    def margin(self) -> float:
        """`Grading.margin` at the `best` size. From 0.8 to 1.25, the third answer is a narrow one."""
        return math.nan if self._deciding is None else self._deciding.margin

    @property
    def _deciding(self) -> Grading | None:
        return None if self.best is None else self.best.grading


def _best(scales: tuple[Scale, ...]) -> Scale | None:
    # Sizes are ranked in classes, since the very highest margin moves between them with the seed.
    ranks = {
        scale: (one.margin >= NARROW, one.margin >= 1, one.margin > 1 / NARROW)
        for scale in scales
        if (one := scale.grading) is not None
    }
    return max(ranks, key=lambda scale: ranks[scale], default=None)


def landscape_test(
    dem: ArrayLike,
    *,
    grid: Grid = UNIT_GRID,
    realisations: int | None = None,
    twins: int | None = None,
    screen: bool = True,
    coarser: bool = True,
    z_factor: float = 1.0,
    scheduler: str | None = None,
    seed: int | None = None,
    progress: Progress = SILENT,
) -> LandscapeTest:
    """Test a DEM for fluvial slope–area scaling, and for other signs that it is not random terrain.

    There are three questions. Is it a fractional Brownian surface, the usual model of random
    terrain? Do its closed depressions differ from its hills? Does slope fall with drainage area,
    as S ∝ A^−θ, faster than on surrogates made from the DEM, in true valleys that are drained? Only
    the third tells river-cut ground from other ground, and no answer proves a cause.

    Parameters
    ----------
    dem : array_like or Sheet
        Elevations, with NaN for nodata and at least 1,024 valid cells. Do not fill its depressions:
        the last two answers would be withheld. So is the third on a surface with buildings. On a
        large `Sheet`, slope–area scaling is tested in up to five windows, which the notes list. In
        memory, the time follows the bounding box of the valid cells, however few they are.
    grid : Grid, default cells of 1 × 1
        The size of the cells, in metres if buildings are to be recognised.
    realisations : int, default 19
        The number of surrogates for the third question, at least 8. Coarser cells get from 8 up to
        four times this number: the smaller their grid, the more.
    twins : int, optional
        An older name for `realisations`, with the same default. If both are given, they must agree.
    screen : bool, default True
        Whether to leave out undeclared nodata, collars and level water first, as `screen_dem` does.
    coarser : bool, default True
        Whether to ask the last two questions again on cells 2, 4, 8 and 16 times as large. Without
        that, the valleys of a finely sampled DEM are often missed.
    z_factor : float, default 1.0
        The metres in one unit of elevation.
    scheduler : str, optional
        The address of a Dask scheduler to draw the surrogates on. The result is the same.
    seed : int, optional
        Makes the result repeatable. By default a new one is drawn, and kept in the result.
    progress : Progress, optional
        Receives the fraction done, and can cancel the work.

    Returns
    -------
    LandscapeTest
        Its `fbm_p`, `asymmetry_p` and `graded` answer the three questions.

    References
    ----------
    This project's own method: see docs/methods/landscape-test.md. The first question's null model
    is from Goodchild, M. F. (1988). Lakes on fractal surfaces: a null hypothesis for lake-rich
    landscapes. Mathematical Geology 20, 615–630.

    Examples
    --------
    No river has shaped a random surface:

    >>> dem = core.fbm_surface((128, 128), 0.6, seed=1)
    >>> found = core.landscape_test(dem, grid=core.Grid(30, 30), realisations=8, seed=1)
    >>> found.graded
    False
    >>> [scale.cell_size for scale in found.scales]
    [30.0, 60.0]
    """
    realisations = _count_of_surrogates(realisations, twins)
    whole, notes, seed = as_heights_or_sheet(dem), [], resolve_seed(seed)
    if not isinstance(whole, Sheet):
        require_memory(_BYTES_PER_CELL * whole.size, whole.shape)
    if screen:
        screening = screen_dem(whole, z_factor=z_factor, progress=progress.quiet())
        whole, notes = screening.terrain(), screening.notes
    require_relief(whole)
    window = bounding_window(~np.isnan(whole))
    elevation, grid = persist(as_heights_or_sheet(crop(whole, window))), grid.crop(window[0])
    valid, step = persist(~np.isnan(elevation)), find_vertical_step(elevation)
    if np.count_nonzero(valid) < BLOCK**2:
        message = tr("There are too few cells for any answer: the test needs at least {least}.")
        raise InputError(message.format(least=figure(BLOCK**2)))
    notes += grid.spacing_notes(valid)

    with ensemble_runner(scheduler, progress) as runner:
        roughness = measure_roughness(
            elevation, grid=grid, z_factor=z_factor, simulations=0, progress=progress.part(0, 0.1)
        )
        brownian = fit_brownian(
            roughness.variogram,
            valid,
            grid,
            step * z_factor,
            child_seed(seed, 0),
            progress.part(0.1, 0.2),
        )
        halvings, corner = MOST_HALVINGS if coarser else 0, (window[0].start, window[1].start)
        ladder = Ladder(*grid.mean_spacing(valid), step, realisations, halvings, runner)
        unfit = unfit_for(elevation, grid, z_factor)
        answers, withheld, sampling = _ask_what_is_fit(
            ladder, elevation, corner, unfit, seed, progress.part(0.2, 1)
        )
    if isinstance(elevation, Sheet):
        notes += [*sampling, *sampling_notes(roughness.variogram)]
    scales = tuple(Scale(ladder.cell_size(level), *pair) for level, pair in enumerate(answers))
    if scales[0].asymmetry is None:
        withheld.setdefault("asymmetry", too_few_blocks())
    best = _best(scales)
    if best is None or best.grading is None:
        withheld.setdefault("grading", too_few_streams())
    else:
        notes += doubts(best.grading, int(np.count_nonzero(valid)))
    notes += dict.fromkeys(withheld.values())
    return LandscapeTest(roughness, brownian, scales, withheld, window, seed, tuple(notes))


def _ask_what_is_fit(
    ladder: Ladder,
    elevation: Cells,
    corner: tuple[int, int],
    unfit: dict[str, str],
    seed: int,
    progress: Progress,
) -> tuple[list[Answers], dict[str, str], list[str]]:
    """The answers at each cell size, the reasons for those withheld, and any note on sampling."""
    seems_filled = "asymmetry" in unfit
    if seems_filled and (not ladder.halvings or has_flats(elevation)):
        return [NO_ANSWERS], unfit, []
    if unfit and not seems_filled:
        ladder = replace(ladder, realisations=0)
    if isinstance(elevation, Sheet):
        side = math.isqrt(int(available_memory() / _BYTES_PER_CELL))
        answers, sampling = ladder.climb_sampled(elevation, corner, side, seed, progress)
    else:
        answers, sampling = list(ladder.climb(elevation, seed, progress)), []
    if not seems_filled:
        return answers, unfit, sampling
    # With neither depressions nor flats, it was breached or is a model's output.
    if len(answers) == 1 or not is_drained_when_averaged(answers[1].grading):
        return [NO_ANSWERS], unfit, []
    coarser = [one._replace(asymmetry=None) for one in answers[1:]]
    return [NO_ANSWERS, *coarser], {"asymmetry": only_coarser_cells()}, sampling


def _count_of_surrogates(realisations: int | None, twins: int | None) -> int:
    """From the argument or its older name, whichever was given."""
    if realisations is None:
        realisations = _USUAL_SURROGATES if twins is None else twins
    elif twins is not None and twins != realisations:
        message = tr("{old} is another name for {new}. Give only one of them.")
        raise InputError(message.format(old="twins", new="realisations"))
    if realisations < LEAST_SURROGATES:
        message = tr("The test needs at least {least} surrogates.")
        raise InputError(message.format(least=LEAST_SURROGATES))
    return realisations
