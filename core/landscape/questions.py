"""Screens a DEM, measures its roughness, and puts the three questions at each scale."""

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
from ..text import tr
from .asymmetry import LEAST_TILES, TILE, Asymmetry, measure_asymmetry
from .brownian import BrownianFit, fit_brownian
from .grading import BYTES_PER_SURROGATE_CELL, LEAST_CELLS, Grading, measure_grading
from .sample import middle_window, sample_windows
from .slopes import coarsened

_LEAST_TWINS, _COARSE_TWINS = 8, 8
_MOST_HALVINGS = 4
_BYTES_PER_CELL = 60


@dataclass(frozen=True, eq=False)
class Scale:
    """The second and third answers on cells of ``cell_size``; None where the DEM is too small."""

    cell_size: float
    asymmetry: Asymmetry | None
    grading: Grading | None


@dataclass(frozen=True, eq=False)
class LandscapeTest:
    """``scales`` begins with the DEM's own cells, and then doubles them.

    ``withheld`` gives the reason for each of "asymmetry" and "grading" that has no answer. Tiles
    and twins lie within ``window``, the box round the terrain. Gradients are in the DEM's units.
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
        return self.scales[0].asymmetry

    @property
    def grading(self) -> Grading | None:
        return self.scales[0].grading

    @property
    def fbm_p(self) -> float:
        return self.brownian.p_value

    @property
    def asymmetry_p(self) -> float:
        return math.nan if self.asymmetry is None else self.asymmetry.p_value

    @property
    def grading_excess(self) -> float:
        return math.nan if self.grading is None else self.grading.excess

    @property
    def graded(self) -> bool | None:
        return None if self.grading is None else self.grading.graded


def landscape_test(
    dem: ArrayLike,
    *,
    grid: Grid = UNIT_GRID,
    twins: int = 19,
    screen: bool = True,
    coarser: bool = True,
    z_factor: float = 1.0,
    scheduler: str | None = None,
    seed: int | None = None,
    progress: Progress = SILENT,
) -> LandscapeTest:
    """Is ``dem`` fractional Brownian? Do its hollows differ from its hills? Are its valleys graded?

    With ``screen``, markers, collars and level water are left out first. ``twins`` is the number
    of matched twins for the third question, which run on the Dask ``scheduler`` if there is one.
    With ``coarser``, the last two are asked again on larger cells. No answer names a cause.

    >>> from fractal_terrain.core import fbm_surface
    >>> landscape_test(fbm_surface((128, 128), 0.6, seed=1), seed=1).graded
    False
    """
    if twins < _LEAST_TWINS:
        raise InputError(tr("The test needs at least {least} twins.").format(least=_LEAST_TWINS))
    whole, notes, seed = as_heights_or_sheet(dem), [], resolve_seed(seed)
    if not isinstance(whole, Sheet):
        require_memory((_BYTES_PER_CELL + BYTES_PER_SURROGATE_CELL) * whole.size, whole.shape)
    if screen:
        screening = screen_dem(whole, z_factor=z_factor, progress=progress.quiet())
        whole, notes = screening.terrain(), screening.notes
    require_relief(whole)
    window = bounding_window(~np.isnan(whole))
    heights, grid = persist(as_heights_or_sheet(crop(whole, window))), grid.crop(window[0])
    valid, step = persist(~np.isnan(heights)), find_vertical_step(heights)
    if np.count_nonzero(valid) < TILE**2:
        message = tr("There are too few cells for any answer: the test needs at least {least}.")
        raise InputError(message.format(least=TILE**2))
    notes += grid.spacing_notes(valid)

    with ensemble_runner(scheduler, progress) as runner:
        roughness = measure_roughness(
            heights, grid=grid, z_factor=z_factor, simulations=0, progress=progress.part(0, 0.1)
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
        if filled := _sign_of_filling(heights):
            scales = [Scale(math.sqrt(dx * dy), None, None)]
        else:
            halvings = _MOST_HALVINGS * bool(coarser)
            settings = dx, dy, step, twins, halvings, runner, seed
            if isinstance(heights, Sheet):
                corner = window[0].start, window[1].start
                scales, said = _sampled_scales(heights, corner, *settings, progress.part(0.2, 1))
                notes += [*said, *sampling_notes(roughness.variogram)]
            else:
                scales = list(_scales(heights, *settings, progress.part(0.2, 1)))
    withheld = _reasons(scales[0], filled)
    notes += dict.fromkeys(withheld.values())
    return LandscapeTest(roughness, brownian, tuple(scales), withheld, window, seed, tuple(notes))


def _scales(
    heights: np.ndarray,
    dx: float,
    dy: float,
    step: float,
    twins: int,
    halvings: int,
    runner: EnsembleRunner,
    seed: int,
    progress: Progress,
) -> Iterator[Scale]:
    for level in range(halvings + 1):
        grid, part = (
            Grid(dx * 2**level, dy * 2**level),
            progress.part(1 - 6.0**-level, 1 - 6.0 ** -(level + 1)),
        )
        asymmetry = measure_asymmetry(
            heights, grid, neighbour_step(heights), child_seed(seed, 1, level), part.part(0, 0.15)
        )
        grading = None
        if np.count_nonzero(~np.isnan(heights)) >= LEAST_CELLS and min(heights.shape) >= TILE:
            grading = measure_grading(
                heights, grid, step, twins, child_seed(seed, 2, level), runner, part.part(0.15, 1)
            )
        scale = Scale(
            math.sqrt(dx * dy) * 2**level,
            None if math.isnan(asymmetry.p_value) else asymmetry,
            None if grading is None or math.isnan(grading.excess) else grading,
        )
        if level and scale.asymmetry is None and scale.grading is None:
            return
        yield scale
        heights, step, twins = coarsened(heights), 0.0, _COARSE_TWINS


def _sampled_scales(
    heights: Cells,
    corner: tuple[int, int],
    dx: float,
    dy: float,
    step: float,
    twins: int,
    halvings: int,
    runner: EnsembleRunner,
    seed: int,
    progress: Progress,
) -> tuple[list[Scale], list[str]]:
    """Hollows are tested on the whole sheet. The rest is that of the middle one of some windows."""
    side = math.isqrt(int(available_memory() / (_BYTES_PER_CELL + BYTES_PER_SURROGATE_CELL)))
    windows, settings = sample_windows(heights, side), (dx, dy, step, twins, halvings, runner)
    if tuple(span.stop - span.start for span in windows[0]) == heights.shape:
        return list(_scales(heights[:], *settings, seed, progress)), []
    asymmetry = measure_asymmetry(
        heights,
        Grid(dx, dy),
        neighbour_step(heights),
        child_seed(seed, 1, 0),
        progress.part(0, 0.7),
    )
    found = []
    for index, window in enumerate(windows):
        part = progress.part(*(0.7 + 0.3 * (index + end) / len(windows) for end in (0, 1)))
        found.append(list(_scales(heights[window], *settings, child_seed(seed, 3, index), part)))
    gradings = [scales[0].grading for scales in found]
    middle, note = middle_window(windows, gradings, corner)
    hollows = None if math.isnan(asymmetry.p_value) else asymmetry
    return [replace(found[middle][0], asymmetry=hollows), *found[middle][1:]], [note]


def _sign_of_filling(heights: Cells) -> str:
    if sinks_are_filled(heights):
        return tr(
            "No answer on hollows or valleys: there are next to no closed depressions, as after "
            "filling or breaching, and that alone would pass for the work of rivers. Use the raw DEM."
        )
    if has_level_floors(heights):
        return tr(
            "No answer on hollows or valleys: many hollows have level floors, as when a DEM was "
            "filled and then resampled, and that alone would pass for the work of rivers. Use the raw DEM."
        )
    return ""


def _reasons(scale: Scale, filled: str) -> dict[str, str]:
    if filled:
        return {"asymmetry": filled, "grading": filled}
    reasons = {}
    if scale.asymmetry is None:
        message = tr(
            "No answer on hollows: it needs {least} tiles of {side} × {side} cells with no nodata or water."
        )
        reasons["asymmetry"] = message.format(least=LEAST_TILES, side=TILE)
    if scale.grading is None:
        message = tr(
            "No answer on valleys: it needs {least} cells, and streams of several sizes outside lakes."
        )
        reasons["grading"] = message.format(least=LEAST_CELLS)
    return reasons
