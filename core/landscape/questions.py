"""The landscape test: screens a DEM, and asks the three questions at each cell size."""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..grid import UNIT_GRID, Grid, as_heights_or_sheet, bounding_window, require_relief
from ..quantisation import find_vertical_step
from ..runtime.ensembles import EnsembleRunner, ensemble_runner
from ..runtime.memory import available_memory, require_memory
from ..runtime.progress import SILENT, Progress
from ..runtime.seeds import child_seed, resolve_seed
from ..runtime.sheets import Sheet
from ..runtime.tilewise import Cells, crop, persist
from ..scaling.roughness import Roughness, measure_roughness, sampling_notes
from ..screening.diagnosis import neighbour_step
from ..screening.screen import screen_dem
from ..screening.sinks import has_level_floors, sinks_are_filled
from ..text import figure, tr
from .asymmetry import BLOCK, LEAST_BLOCKS, Asymmetry, measure_asymmetry
from .brownian import BrownianFit, fit_brownian
from .grading import BYTES_PER_SURROGATE_CELL, LEAST_CELLS, Grading, measure_grading
from .sample import middle_window, sample_windows
from .slopes import coarsened

_USUAL_SURROGATES = 19
_LEAST_SURROGATES = 8  # the answer rests on their standard deviation
_COARSE_SURROGATES = 8  # for each of the coarser cell sizes
_MOST_HALVINGS = 4  # of the resolution, which gives cells up to 16 times as large
_BYTES_PER_CELL = 60


@dataclass(frozen=True, eq=False)
class Scale:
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
class LandscapeTest:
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
        """The DEM's slope–area exponent θ less the surrogates' mean. NaN if withheld."""
        return math.nan if self.grading is None else self.grading.excess

    @property
    def graded(self) -> bool | None:
        """Whether the DEM has fluvial slope–area scaling. None if withheld."""
        return None if self.grading is None else self.grading.graded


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
    as S ∝ A^−θ, faster than on surrogates made from the DEM? No answer proves a cause.

    Parameters
    ----------
    dem : array_like or Sheet
        Elevations, with NaN for nodata and at least 1,024 valid cells. Do not fill its depressions:
        the last two answers would be withheld. On a large `Sheet`, slope–area scaling is tested in
        up to five windows, which the notes list.
    grid : Grid, default cells of 1 × 1
        The size of the cells, usually in metres.
    realisations : int, default 19
        The number of surrogates for the third question, at least 8.
    twins : int, optional
        An older name for `realisations`, with the same default. If both are given, they must agree.
    screen : bool, default True
        Whether to leave out undeclared nodata, collars and level water first, as `screen_dem` does.
    coarser : bool, default True
        Whether to ask the last two questions again on cells 2, 4, 8 and 16 times as large.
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
        require_memory((_BYTES_PER_CELL + BYTES_PER_SURROGATE_CELL) * whole.size, whole.shape)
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
        dx, dy = grid.mean_spacing(valid)
        if filled := _sign_of_filling(elevation):
            scales = [Scale(math.sqrt(dx * dy), None, None)]
        else:
            halvings = _MOST_HALVINGS if coarser else 0
            settings = dx, dy, step, realisations, halvings, runner, seed
            if isinstance(elevation, Sheet):
                corner = window[0].start, window[1].start
                scales, window_notes = _sampled_scales(
                    elevation, corner, *settings, progress.part(0.2, 1)
                )
                notes += [*window_notes, *sampling_notes(roughness.variogram)]
            else:
                scales = list(_scales(elevation, *settings, progress.part(0.2, 1)))
    withheld = _reasons(scales[0], filled)
    notes += dict.fromkeys(withheld.values())
    return LandscapeTest(roughness, brownian, tuple(scales), withheld, window, seed, tuple(notes))


def _count_of_surrogates(realisations: int | None, twins: int | None) -> int:
    """From the argument or its older name, whichever was given."""
    if realisations is None:
        realisations = _USUAL_SURROGATES if twins is None else twins
    elif twins is not None and twins != realisations:
        message = tr("{old} is another name for {new}. Give only one of them.")
        raise InputError(message.format(old="twins", new="realisations"))
    if realisations < _LEAST_SURROGATES:
        message = tr("The test needs at least {least} surrogates.")
        raise InputError(message.format(least=_LEAST_SURROGATES))
    return realisations


def _scales(
    elevation: np.ndarray,
    dx: float,
    dy: float,
    step: float,
    realisations: int,
    halvings: int,
    runner: EnsembleRunner,
    seed: int,
    progress: Progress,
) -> Iterator[Scale]:
    """Ask the second and third questions on the DEM's own cells, and then on ever coarser ones."""
    for level in range(halvings + 1):
        grid, part = (
            Grid(dx * 2**level, dy * 2**level),
            progress.part(1 - 6.0**-level, 1 - 6.0 ** -(level + 1)),
        )
        asymmetry = measure_asymmetry(
            elevation,
            grid,
            neighbour_step(elevation),
            child_seed(seed, 1, level),
            part.part(0, 0.15),
        )
        grading = None
        if np.count_nonzero(~np.isnan(elevation)) >= LEAST_CELLS and min(elevation.shape) >= BLOCK:
            grading = measure_grading(
                elevation,
                grid,
                step,
                realisations,
                child_seed(seed, 2, level),
                runner,
                part.part(0.15, 1),
            )
        scale = Scale(
            math.sqrt(dx * dy) * 2**level,
            None if math.isnan(asymmetry.p_value) else asymmetry,
            None if grading is None or math.isnan(grading.excess) else grading,
        )
        if level and scale.asymmetry is None and scale.grading is None:
            return
        yield scale
        elevation, step, realisations = coarsened(elevation), 0.0, _COARSE_SURROGATES


def _sampled_scales(
    elevation: Cells,
    corner: tuple[int, int],
    dx: float,
    dy: float,
    step: float,
    realisations: int,
    halvings: int,
    runner: EnsembleRunner,
    seed: int,
    progress: Progress,
) -> tuple[list[Scale], list[str]]:
    """The answers for a DEM on disk, with a note on how it was sampled.

    Depressions are compared with hills over the whole DEM. The other answers need it in memory, so
    they come from a few windows: from the one with the median excess of θ.
    """
    side = math.isqrt(int(available_memory() / (_BYTES_PER_CELL + BYTES_PER_SURROGATE_CELL)))
    windows, settings = (
        sample_windows(elevation, side),
        (dx, dy, step, realisations, halvings, runner),
    )
    if tuple(span.stop - span.start for span in windows[0]) == elevation.shape:
        return list(_scales(elevation[:], *settings, seed, progress)), []
    asymmetry = measure_asymmetry(
        elevation,
        Grid(dx, dy),
        neighbour_step(elevation),
        child_seed(seed, 1, 0),
        progress.part(0, 0.7),
    )
    found = []
    for index, window in enumerate(windows):
        part = progress.part(*(0.7 + 0.3 * (index + end) / len(windows) for end in (0, 1)))
        found.append(list(_scales(elevation[window], *settings, child_seed(seed, 3, index), part)))
    gradings = [scales[0].grading for scales in found]
    middle, note = middle_window(windows, gradings, corner)
    answered = None if math.isnan(asymmetry.p_value) else asymmetry
    return [replace(found[middle][0], asymmetry=answered), *found[middle][1:]], [note]


def _sign_of_filling(elevation: Cells) -> str:
    """The reason to withhold two answers if the depressions seem to have been filled, or ""."""
    if sinks_are_filled(elevation):
        return tr(
            "No answer on depressions or slope–area scaling: there are next to no closed "
            "depressions, as after filling or breaching, and that alone would pass for the work "
            "of rivers. Use the raw DEM."
        )
    if has_level_floors(elevation):
        return tr(
            "No answer on depressions or slope–area scaling: many closed depressions have level "
            "floors, as when a DEM was filled and then resampled, and that alone would pass for "
            "the work of rivers. Use the raw DEM."
        )
    return ""


def _reasons(scale: Scale, filled: str) -> dict[str, str]:
    """Why each question that has no answer at this scale has none."""
    if filled:
        return {"asymmetry": filled, "grading": filled}
    reasons = {}
    if scale.asymmetry is None:
        message = tr(
            "No answer on depressions: the test needs {least} blocks of {side} × {side} cells "
            "with no nodata or water."
        )
        reasons["asymmetry"] = message.format(least=LEAST_BLOCKS, side=BLOCK)
    if scale.grading is None:
        message = tr(
            "No answer on slope–area scaling: the test needs {least} cells, and streams of "
            "several sizes outside closed depressions."
        )
        reasons["grading"] = message.format(least=figure(LEAST_CELLS))
    return reasons
