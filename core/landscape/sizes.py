"""Asks the second and third questions at each cell size, of a DEM in memory or on disk."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..grid import Grid
from ..runtime.ensembles import EnsembleRunner
from ..runtime.parallel import row_strips
from ..runtime.progress import Progress
from ..runtime.seeds import child_seed
from ..runtime.tilewise import Cells
from ..screening.diagnosis import neighbour_step
from .asymmetry import BLOCK, Asymmetry, measure_asymmetry
from .grading import LEAST_CELLS, LEAST_SURROGATES, Grading, measure_grading
from .sample import middle_window, sample_windows, windows_note
from .slopes import coarsened

MOST_HALVINGS = 4  # of the resolution, which gives cells up to 16 times as large

# A small grid is where the seed could sway the answer, and where surrogates are cheap. So a coarser
# grid gets the usual number if it has this many cells, and more or fewer in proportion.
_CELLS_FOR_USUAL_COUNT, _MOST_TIMES_USUAL = 100_000, 4


class Answers(NamedTuple):
    """At one cell size. None is no answer."""

    asymmetry: Asymmetry | None
    grading: Grading | None


NO_ANSWERS = Answers(None, None)


@dataclass(frozen=True)
class Ladder:
    """The cell sizes of a test: level 0 has the DEM's own, and each next has twice the last.

    ``step`` is what elevations were rounded to. With no ``realisations``, the third question is not
    asked.
    """

    dx: float
    dy: float
    step: float
    realisations: int
    halvings: int
    runner: EnsembleRunner

    def cell_size(self, level: int) -> float:
        return float(math.sqrt(self.dx * self.dy) * 2**level)

    def climb(
        self, elevation: np.ndarray, seed: int, progress: Progress, first: int = 0
    ) -> Iterator[Answers]:
        """The answers from level ``first``, whose cells ``elevation`` has, while there are any."""
        for done, level in enumerate(range(first, self.halvings + 1)):
            part = progress.part(1 - 3.0**-done, 1 - 3.0 ** -(done + 1))
            answers = Answers(
                self._asymmetry(elevation, level, seed, part.part(0, 0.15)),
                self._grading(elevation, level, seed, part.part(0.15, 1)),
            )
            if level and answers == NO_ANSWERS:
                return
            yield answers
            elevation = coarsened(elevation)

    def climb_sampled(
        self, elevation: Cells, corner: tuple[int, int], side: int, seed: int, progress: Progress
    ) -> tuple[list[Answers], list[str]]:
        """The answers for a DEM on disk, and a note on how it was sampled.

        Surrogates need their DEM in memory. So each size at which the whole is larger than a window
        of about ``side`` cells is tested in a few windows, and their majority answers.
        """
        windows = sample_windows(elevation, side)
        rows, columns = (span.stop - span.start for span in windows[0])
        if (rows, columns) == elevation.shape:
            return list(self.climb(elevation[:], seed, progress)), []
        asymmetry = self._asymmetry(elevation, 0, seed, progress.part(0, 0.6))
        first_whole = max(math.ceil(math.log2(elevation.size / (rows * columns)) / 2), 1)
        in_windows = replace(self, halvings=min(self.halvings, first_whole - 1))
        shares, found = np.linspace(0.6, 1, len(windows) + 2).tolist(), []
        for index, window in enumerate(windows):
            part = progress.part(*shares[index : index + 2])
            found.append(
                list(in_windows.climb(elevation[window], child_seed(seed, 3, index), part))
            )
        answers = [_of_majority(found, level) for level in range(in_windows.halvings + 1)]
        answers[0] = answers[0]._replace(asymmetry=asymmetry)
        whole_from = None
        if first_whole <= self.halvings:
            part = progress.part(*shares[-2:])
            coarse = _coarsened_by_strips(elevation, first_whole, part.part(0, 0.3))
            if of_whole := list(self.climb(coarse, seed, part.part(0.3, 1), first_whole)):
                answers, whole_from = answers + of_whole, 2**first_whole
        while len(answers) > 1 and answers[-1] == NO_ANSWERS:
            answers.pop()
        gradings = [[one.grading for one in levels] for levels in found]
        notes = [windows_note(windows, gradings, corner, whole_from)] if self.realisations else []
        return answers, notes

    def _grid(self, level: int) -> Grid:
        return Grid(self.dx * 2**level, self.dy * 2**level)

    def _asymmetry(
        self, elevation: Cells, level: int, seed: int, progress: Progress
    ) -> Asymmetry | None:
        step, seed = neighbour_step(elevation), child_seed(seed, 1, level)
        found = measure_asymmetry(elevation, self._grid(level), step, seed, progress)
        return None if math.isnan(found.p_value) else found

    def _grading(
        self, elevation: np.ndarray, level: int, seed: int, progress: Progress
    ) -> Grading | None:
        too_small = np.sum(~np.isnan(elevation)) < LEAST_CELLS or min(elevation.shape) < BLOCK
        if too_small or not self.realisations:
            return None
        step, count = self.step, self.realisations
        if level:
            times = min(_CELLS_FOR_USUAL_COUNT / elevation.size, _MOST_TIMES_USUAL)
            step, count = 0.0, max(int(times * count), LEAST_SURROGATES)
        seed = child_seed(seed, 2, level)
        found = measure_grading(
            elevation, self._grid(level), step, count, seed, self.runner, progress
        )
        return None if math.isnan(found.excess) else found


def _of_majority(windows: Sequence[Sequence[Answers]], level: int) -> Answers:
    """The answers of the window that stands for them all at this level."""
    reached = [levels[level] for levels in windows if level < len(levels)]
    if not reached:
        return NO_ANSWERS
    return reached[middle_window([one.grading for one in reached])]


def _coarsened_by_strips(elevation: Cells, halvings: int, progress: Progress) -> np.ndarray:
    """`coarsened` that many times, with only a strip of the DEM in memory at once."""
    factor, strips = 2**halvings, []
    rows = elevation.shape[0] // factor
    for span in row_strips(rows, elevation.shape[1] * factor):
        progress.update(span.start / rows)
        strip = elevation[span.start * factor : span.stop * factor]
        for _ in range(halvings):
            strip = coarsened(strip)
        strips.append(strip)
    return np.vstack(strips)
