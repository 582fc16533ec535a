"""The lakes of flooded fractional Brownian surfaces, and the statistics that compare sets of lakes."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..drainage.lakes import flood_lakes
from ..drainage.pareto import LEAST_LAKES, are_alike
from ..runtime.ensembles import EnsembleRunner
from ..runtime.parallel import spread
from ..runtime.progress import SILENT, Progress
from ..runtime.seeds import child_seed, stream
from ..surfaces.gaussian import GaussianField
from ..surfaces.spectral import isotropic_spectrum, spectral_field

LEAST_CELLS = 16  # smaller lakes are too near the shape of a cell
EDGE_CELLS = LEAST_CELLS - 0.5  # a lake of n cells stands for the areas from n − ½ to n + ½
# Larger lakes are left out of the shoreline dimension, where a handful would set the slope.
MOST_SHORE_CELLS = 1024 * LEAST_CELLS
# Nearer to 0 a surface is white noise, and nearer to 1 it is a plane with no lakes.
LEAST_HURST, MOST_HURST = 0.05, 0.95

# The columns of a row of statistics. The last is the first of several: one for each size.
SHORE_DIMENSION, PARETO_B, SHARES = range(3)

_TRIED_HURSTS = (LEAST_HURST, 0.3, 0.55, 0.75, 0.87, MOST_HURST)
_MOST_IN_TRIED_SET = 300  # lakes; seven such sets fix the mean shoreline dimension to about 0.01
# Over 1 − H, about the cells of surface that hold one lake. The calibration improves on it.
_CELLS_PER_LAKE = 250
_SPARE_AREA = 1.1  # so that one surface usually has enough lakes
_SETS_IN_BATCH = 7  # two tori give eight surfaces, of which one is spare
_MOST_ON_ONE_PLANE = 6  # surfaces, since the steepest planes may hold no lake at all
_BYTES_PER_CELL = 100


class LakeSet(NamedTuple):
    """``area`` is in cut-offs, and is known to within ``step``, or exactly if that is 0.

    ``cells`` and ``sides`` are the areas and perimeters on the grid, of some or all of the lakes.
    """

    area: np.ndarray
    step: float
    cells: np.ndarray
    sides: np.ndarray

    def statistics(self, sizes: np.ndarray) -> np.ndarray:
        """The shoreline dimension, b, and the share of the lakes above each size, in cut-offs."""
        with np.errstate(divide="ignore"):
            b = 1 / np.log(self.area).mean()
        beyond = self.area[:, None] - sizes
        share = np.clip(beyond / self.step + 0.5, 0, 1) if self.step else beyond >= 0
        return np.array([self.shore_dimension, b, *share.mean(axis=0)])

    @property
    def shore_dimension(self) -> float:
        """Twice the slope of log perimeter on log area, or NaN."""
        used = (self.cells >= LEAST_CELLS) & (self.cells <= MOST_SHORE_CELLS)
        cells = self.cells[used]
        if cells.size < LEAST_LAKES or are_alike(cells.min(), cells.max()):
            return math.nan
        across = np.log(cells) - np.log(cells).mean()
        return float(2 * (across @ np.log(self.sides[used])) / (across @ across))


class Flooding(NamedTuple):
    """As for ``flood_lakes``."""

    diagonals: bool
    rule: str


@dataclass(frozen=True, eq=False)
class _Batch:
    """Draws several sets of ``count`` lakes, each with the cells of surface that held one lake."""

    field: GaussianField
    count: int
    flooding: Flooding

    def __call__(self, seed: int, progress: Progress = SILENT) -> list[tuple[LakeSet, float]]:
        surfaces, random = self._surfaces(seed, progress), stream(seed, 0)
        return [self._lakes(surfaces, random, progress) for _ in range(_SETS_IN_BATCH)]

    def _surfaces(self, seed: int, progress: Progress) -> Iterator[np.ndarray]:
        """All four quarters of each torus, where ``fbm_surface`` keeps one. They lack their plane."""
        side = self.field.shape[0]
        whole = replace(self.field, shape=self.field.torus, tilt=np.zeros((2, 2)))
        for turn in itertools.count():
            torus = whole(child_seed(seed, 1, turn), progress)
            for top, left in itertools.product((0, side), repeat=2):
                yield torus[top : top + side, left : left + side]

    def _planes(self, random: np.random.Generator) -> Iterator[np.ndarray]:
        """The random plane that stands for the waves longer than the torus, several times over."""
        steps = np.arange(self.field.shape[0], dtype=np.float32)
        while True:
            per_column, per_row = (self.field.tilt @ random.standard_normal(2)).tolist()
            plane = np.add.outer(per_row * steps, per_column * steps)
            yield from itertools.repeat(plane, _MOST_ON_ONE_PLANE)

    def _lakes(
        self, surfaces: Iterator[np.ndarray], random: np.random.Generator, progress: Progress
    ) -> tuple[LakeSet, float]:
        """If one surface has too few lakes, others on the same plane make up the number.

        Steep ground has few lakes, and small ones. A map of it is larger, and so must this be.
        """
        found, area, seen, planes = np.empty((2, 0)), 0, 0, self._planes(random)
        while seen < self.count:
            surface = next(surfaces) + next(planes)
            lakes = flood_lakes(
                surface, **self.flooding._asdict(), min_area=LEAST_CELLS, progress=progress
            )
            chosen = random.permutation(lakes.count)[: self.count - seen]
            found = np.hstack([found, [lakes.area[chosen], lakes.perimeter[chosen]]])
            area, seen = area + surface.size, seen + lakes.count
        cells, sides = found
        return LakeSet(cells / EDGE_CELLS, 1 / EDGE_CELLS, cells, sides), area / seen


def random_lakes(
    hurst: float,
    count: int,
    cells_per_lake: float,
    flooding: Flooding,
    realisations: int,
    seed: int,
    progress: Progress,
) -> tuple[list[LakeSet], float]:
    """Sets of ``count`` lakes, and the typical cells of surface that held one lake.

    A surface is just large enough to hold a set, because its edge limits the largest lakes.
    """
    side = math.ceil(math.sqrt(_SPARE_AREA * count * cells_per_lake))
    field = spectral_field(
        (side, side), 1, 1, isotropic_spectrum(hurst, 1), False, progress.quiet()
    )
    seeds = [child_seed(seed, index) for index in range(math.ceil(realisations / _SETS_IN_BATCH))]
    batch = _Batch(field, count, flooding)
    batches = EnsembleRunner().run(batch, seeds, _BYTES_PER_CELL * side**2, progress)
    sets, areas = zip(*itertools.islice(itertools.chain(*batches), realisations))
    return list(sets), float(np.median(areas))


@dataclass(frozen=True, eq=False)
class Calibration:
    """How the mean statistics of random lakes, ``expected[H, statistic]``, follow ``hursts``.

    The shares among them are of the lakes above ``sizes``, in cut-offs.
    """

    hursts: np.ndarray
    sizes: np.ndarray
    expected: np.ndarray
    cells_per_lake: np.ndarray

    def fit(self, shore_dimension: np.ndarray | float) -> np.ndarray:
        """The H that gives that dimension on average, or the nearer end of the range of H."""
        falling = np.minimum.accumulate(self.expected[:, SHORE_DIMENSION])
        return np.asarray(np.interp(shore_dimension, falling[::-1], self.hursts[::-1]))

    def cells_for_one(self, hurst: float) -> float:
        """The cells of surface that hold one lake."""
        return float(np.interp(hurst, self.hursts, self.cells_per_lake))

    def at(self, hurst: np.ndarray) -> np.ndarray:
        """A row of expected statistics for each H."""
        return np.column_stack([np.interp(hurst, self.hursts, mean) for mean in self.expected.T])


def calibrate(
    count: int, sizes: np.ndarray, flooding: Flooding, seed: int, progress: Progress
) -> Calibration:
    """Flood a few surfaces at each of several H, and draw smooth curves through their statistics."""
    in_set = min(count, _MOST_IN_TRIED_SET)

    def tried(hurst: float) -> np.ndarray:
        guess = _CELLS_PER_LAKE / (1 - hurst)
        own_seed = child_seed(seed, _TRIED_HURSTS.index(hurst))
        sets, cells = random_lakes(
            hurst, in_set, guess, flooding, _SETS_IN_BATCH, own_seed, progress.quiet()
        )
        means = np.nanmean([lakes.statistics(sizes) for lakes in sets], axis=0)
        return np.append(means, cells * (1 - hurst))

    hursts = np.linspace(LEAST_HURST, MOST_HURST, 91)
    found = spread(tried, _TRIED_HURSTS, progress)
    curves = np.vander(hursts, 3) @ np.polyfit(_TRIED_HURSTS, found, 2)
    return Calibration(hursts, sizes, curves[:, :-1], curves[:, -1] / (1 - hursts))
