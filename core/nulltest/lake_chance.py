"""Goodchild's question for mapped lakes: are they what flooding a random surface would give?"""

from __future__ import annotations

import functools
import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import takewhile

import numpy as np
from numpy.typing import ArrayLike

from ..drainage.lakes import LAKE_RULES, ROUNDING_ALLOWANCE
from ..errors import InputError, require_choice, require_positive
from ..geometry.planar import Rings
from ..geometry.stepped import stepped_sizes
from ..powerlaw import as_floats
from ..results.result import Result, Table
from ..results.summary import summary_row, table_of
from ..runtime.progress import SILENT, Progress
from ..runtime.seeds import child_seed, resolve_seed
from ..text import figure, tr
from .cut_offs import FEWEST_LAKES, choose_cut_offs, credible_cell
from .ensemble import LEVEL, Envelope
from .inference import misfits
from .random_lakes import (
    EDGE_CELLS,
    LEAST_CELLS,
    LEAST_HURST,
    MOST_HURST,
    MOST_SHORE_CELLS,
    PARETO_B,
    SHARES,
    SHORE_DIMENSION,
    Calibration,
    Flooding,
    LakeSet,
    calibrate,
    random_lakes,
)

# Smaller gaps come from how a map was drawn, but among thousands of lakes they would be
# significant all the same. The shoreline dimension moves this much with the choice of 16 cells.
_SHORE_TOLERANCE = 0.02
# Smoothing moves an area by up to half a cell, which is this share of the cut-off. With b near 1,
# that moves b, and the number of lakes above any size, by the same share.
_SIZE_TOLERANCE = 0.5 / LEAST_CELLS
_FEWEST_ABOVE = 5  # a size is tested if about this many random lakes exceed it
# These bound the time. Smooth surfaces have few lakes, so it is the second that limits those.
_MOST_LAKES, _MOST_CELLS = 4000, 4_000_000


@dataclass(frozen=True, eq=False)
class LakeComparison(Result):
    """The mapped lakes above one cut-off, beside as many lakes of each realisation.

    Attributes
    ----------
    cut_off : float
        The least area that was compared, in the unit of the areas, such as m².
    count : int
        The number of lakes from ``cut_off`` up.
    cell_size : float
        The side of the cells on which the shores were measured, in the unit of the outlines.
    fitted_hurst : float
        The Hurst exponent H whose lakes have that shoreline dimension, from 0.05 to 0.95.
    hurst : float
        The H of the realisations: the fitted one, unless one was given.
    shore_dimension : float
        The shoreline dimension of the mapped lakes on those cells.
    b : float
        Their Pareto exponent, by likelihood from ``cut_off`` up.
    random_hurst, random_shore_dimension, random_b : ndarray, shape (realisations,)
        The fitted H, the shoreline dimension and b of each realisation.
    sizes : Envelope
        The number of lakes of at least each area, in the unit of the areas.
    shores_p, b_p, sizes_p : float
        The p-values of the shoreline dimension, b and the size distribution, adjusted for there
        being several. With a fitted H, the shores differ only if no H gives them.
    """

    cut_off: float
    count: int
    cell_size: float
    fitted_hurst: float
    hurst: float
    shore_dimension: float
    b: float
    random_hurst: np.ndarray
    random_shore_dimension: np.ndarray
    random_b: np.ndarray
    sizes: Envelope
    shores_p: float
    b_p: float
    sizes_p: float

    @property
    def p_value(self) -> float:
        """How often random lakes differ this much, in any of the three ways."""
        return min(self.shores_p, self.b_p, self.sizes_p)


@dataclass(frozen=True, eq=False)
class LakeChance(Result):
    """How mapped lakes compare with those of random surfaces: the result of `lakes_against_chance`.

    Attributes
    ----------
    comparisons : tuple of LakeComparison
        One for each cut-off, from the least. Empty if the lakes are too few or too alike.
    is_fitted : bool
        Whether the realisations' H was fitted to the shores, and not given.
    seed : int
        The seed that repeats this result.
    notes : tuple of str
        Cautions about the result.
    """

    comparisons: tuple[LakeComparison, ...]
    is_fitted: bool
    seed: int
    notes: tuple[str, ...]

    @property
    def p_value(self) -> float:
        """The p-value at the least cut-off, or NaN. At 0.05 or less, the lakes are not chance."""
        return self.comparisons[0].p_value if self.comparisons else math.nan

    @property
    def fitted_hurst(self) -> float:
        """The H that fits the shores at the least cut-off, or NaN."""
        return self.comparisons[0].fitted_hurst if self.comparisons else math.nan

    def _table(self) -> Table:
        return table_of([summary_row(comparison) for comparison in self.comparisons])


def lakes_against_chance(
    area: ArrayLike,
    outlines: Sequence[Rings],
    *,
    realisations: int = 99,
    hurst: float | None = None,
    min_area: float = 0.0,
    cell_area: float | None = None,
    diagonals: bool = True,
    rule: str = "submerged",
    seed: int | None = None,
    progress: Progress = SILENT,
) -> LakeChance:
    """Test the sizes and shores of mapped lakes against those of flooded fractional Brownian surfaces.

    The shores are measured on cells that make the cut-off 16 cells, and give the Hurst exponent H.
    Each realisation has as many lakes of 16 cells or more. The test is repeated at larger cut-offs,
    since maps miss small lakes. The lakes' cover, spacing and depth are not compared.

    Parameters
    ----------
    area : 1-D array
        Each lake's area, above zero, in m² or the square of any other unit of length.
    outlines : sequence of sequences of ndarray
        Each lake's closed rings of (x, y), islands included, in m or that other unit. Only their
        shapes matter, so each lake may have its own origin. Never give degrees.
    realisations : int, default 99
        The number of random sets of lakes at each cut-off.
    hurst : float, optional
        The realisations' H, from 0.05 to 0.95. By default it is fitted to the shores.
    min_area : float, default 0
        The area from which the map is complete, in the unit of ``area``. By default the smallest
        tenth of the lakes is left out, since a map's limit is seldom sharp.
    cell_area : float, optional
        The area of one cell, in the unit of ``area``, or 0 for lakes that come from no grid. By
        default it is inferred from the areas.
    diagonals : bool, default True
        Whether water moves between 8 neighbours on the random surfaces, or only 4.
    rule : {"submerged", "level"}, default "submerged"
        What counts as a lake on them, as in `flood_lakes`.
    seed : int, optional
        The same seed gives the same result. By default a new one is drawn.
    progress : Progress, optional
        Reports progress, and can cancel.

    Returns
    -------
    LakeChance
        Its `p_value` allows for H being fitted. It is NaN with under 30 lakes, and `notes` says so.

    References
    ----------
    Goodchild, M. F. (1988). Lakes on fractal surfaces: a null hypothesis for lake-rich landscapes.
    Mathematical Geology 20, 615–630.

    Examples
    --------
    Square lakes, which are too much alike in size to be chance:

    >>> side = np.linspace(100, 200, 60)
    >>> square = np.array([[0, 0], [1, 0], [1, 1], [0, 1], [0, 0]])
    >>> found = core.lakes_against_chance(
    ...     side**2, [[s * square] for s in side], realisations=19, seed=1
    ... )
    >>> found.p_value
    0.05
    """
    areas = as_floats(area)
    _require_lakes(areas, outlines)
    _require_options(realisations, hurst)
    require_positive("min_area", min_area, or_zero=True)
    require_choice("rule", rule, LAKE_RULES)
    ascending = np.sort(areas)
    cell = credible_cell(ascending) if cell_area is None else cell_area
    require_positive("cell_area", cell, or_zero=True)
    seed, flooding = resolve_seed(seed), Flooding(bool(diagonals), rule)

    def result(comparisons: list[LakeComparison], *notes: str) -> LakeChance:
        return LakeChance(tuple(comparisons), hurst is None, seed, notes)

    @functools.cache
    def mapped(cut_off: float) -> LakeSet:
        kept = np.flatnonzero(areas >= cut_off * ROUNDING_ALLOWANCE).tolist()
        return _on_cells(areas[kept], [outlines[lake] for lake in kept], cut_off, cell)

    cut_offs, _ = choose_cut_offs(ascending, min_area, cell, _MOST_LAKES)
    if not cut_offs:
        message = tr(
            "There is no test against chance: it needs {count} lakes above its cut-off, which is "
            "at least 16 cells for lakes from a grid."
        )
        return result([], message.format(count=FEWEST_LAKES))
    first = mapped(cut_offs[0])
    if math.isnan(first.shore_dimension):
        return result([], _too_alike())
    # Half-octaves, up to the largest mapped lake or to the largest that chance is likely to give.
    sizes = 2 ** np.arange(0, math.log2(max(first.area.max(), first.area.size)), 0.5)
    calibration = calibrate(
        first.area.size, sizes, flooding, child_seed(seed, 0), progress.part(0, 0.1)
    )
    likely = float(calibration.fit(first.shore_dimension)) if hurst is None else hurst
    most = min(_MOST_LAKES, round(_MOST_CELLS / calibration.cells_for_one(likely)))
    cut_offs, is_thinned = choose_cut_offs(ascending, min_area, cell, most)
    cut_offs = list(takewhile(lambda area: math.isfinite(mapped(area).shore_dimension), cut_offs))
    if not cut_offs:
        return result([], _too_alike())

    work = np.cumsum([0, *(mapped(cut_off).area.size for cut_off in cut_offs)])
    done = 0.1 + 0.9 * work / work[-1]
    chance = _Chance(calibration, flooding, hurst, int(realisations))
    comparisons = [
        chance.compare(mapped(area), area, child_seed(seed, 1, i), progress.part(*done[i : i + 2]))
        for i, area in enumerate(cut_offs)
    ]
    return result(comparisons, *_cautions(comparisons[0], is_thinned))


def _too_alike() -> str:
    return tr("There is no test against chance: the lakes are too alike in size to fit H.")


def _require_lakes(areas: np.ndarray, outlines: Sequence[Rings]) -> None:
    if areas.ndim != 1 or not np.all(np.isfinite(areas) & (areas > 0)):
        raise InputError(tr("Every lake must have an area of more than zero."))
    if len(outlines) != areas.size:
        raise InputError(tr("Give one outline for each lake's area."))


def _require_options(realisations: int, hurst: float | None) -> None:
    if realisations < 2 or realisations != int(realisations):
        raise InputError(tr("A test against chance needs two or more realisations."))
    if hurst is not None and not LEAST_HURST <= hurst <= MOST_HURST:
        message = tr("H must be from {least} to {most}, not {value}.")
        raise InputError(message.format(least=LEAST_HURST, most=MOST_HURST, value=hurst))


def _on_cells(
    areas: np.ndarray, outlines: Sequence[Rings], cut_off: float, own_cell: float
) -> LakeSet:
    """The mapped lakes, with shores that are stepped as those of random lakes are."""
    cell = cut_off / EDGE_CELLS
    traced = [
        [_as_ring(ring) for ring in rings]
        for rings, area in zip(outlines, areas)
        if area <= MOST_SHORE_CELLS * cell
    ]
    cells, sides = stepped_sizes(traced, math.sqrt(cell))
    ratio = cells.sum() * cell / areas[areas <= MOST_SHORE_CELLS * cell].sum() if traced else 1
    if not 0.5 < ratio < 2:
        raise InputError(tr("The lakes' outlines do not hold their areas. Give both in one unit."))
    return LakeSet(areas / cut_off, own_cell / cut_off, cells, sides)


def _as_ring(points: ArrayLike) -> np.ndarray:
    ring = np.asarray(points, float)
    if ring.ndim != 2 or ring.shape[1] != 2 or not ring.size or not np.isfinite(ring).all():
        raise InputError(tr("Each lake's outline must be a list of rings of finite (x, y)."))
    return np.vstack([ring, ring[:1]])  # which closes it, if it was open


@dataclass(frozen=True, eq=False)
class _Chance:
    """The null model. ``hurst`` is None where it is to be fitted."""

    calibration: Calibration
    flooding: Flooding
    hurst: float | None
    realisations: int

    def compare(
        self, mapped: LakeSet, cut_off: float, seed: int, progress: Progress
    ) -> LakeComparison:
        calibration, sizes, count = self.calibration, self.calibration.sizes, mapped.area.size
        fitted = float(calibration.fit(mapped.shore_dimension))
        hurst = fitted if self.hurst is None else self.hurst
        cells = calibration.cells_for_one(hurst)
        sets, _ = random_lakes(
            hurst, count, cells, self.flooding, self.realisations, seed, progress
        )
        values = np.array([lakes.statistics(sizes) for lakes in (mapped, *sets)])
        # Each realisation is fitted as the map was, and judged against what its own H leads one to
        # expect. Otherwise the map alone would have the advantage of a fit.
        refitted = calibration.fit(values[:, SHORE_DIMENSION])
        expected = calibration.at(refitted if self.hurst is None else np.full(len(values), hurst))
        p_values = _p_values(values, expected, sizes, count)
        counts = count * values[:, SHARES:]
        return LakeComparison(
            cut_off=cut_off,
            count=count,
            cell_size=math.sqrt(cut_off / EDGE_CELLS),
            fitted_hurst=fitted,
            hurst=hurst,
            shore_dimension=mapped.shore_dimension,
            b=float(values[0, PARETO_B]),
            random_hurst=refitted[1:],
            random_shore_dimension=values[1:, SHORE_DIMENSION],
            random_b=values[1:, PARETO_B],
            sizes=Envelope(sizes * cut_off, counts[0], counts[1:]),
            shores_p=float(p_values[SHORE_DIMENSION]),
            b_p=float(p_values[PARETO_B]),
            sizes_p=float(p_values[SHARES:].min()),
        )


def _p_values(
    values: np.ndarray, expected: np.ndarray, sizes: np.ndarray, count: int
) -> np.ndarray:
    """The adjusted p-values of the first row of ``values``, with only the sizes that are tested."""
    tested = (sizes > 1) & (sizes <= count / _FEWEST_ABOVE)

    def comparable(rows: np.ndarray) -> np.ndarray:
        # The arcsine gives a small share as much spread as a large one.
        shares = np.clip(rows[:, SHARES:][:, tested], 0, 1)
        return np.hstack([rows[:, :SHARES], np.arcsin(np.sqrt(shares))])

    # The share above a size is about 1 / size, which gives the slope of its arcsine.
    of_shares = _SIZE_TOLERANCE / (2 * np.sqrt(sizes[tested] - 1))
    tolerance = np.array([_SHORE_TOLERANCE, _SIZE_TOLERANCE, *of_shares])
    return misfits(np.nan_to_num(comparable(values) - comparable(expected)), tolerance)


def _cautions(first: LakeComparison, is_thinned: bool) -> list[str]:
    notes = []
    if is_thinned:
        message = tr("Only the largest {count} lakes were tested against chance, to save time.")
        notes.append(message.format(count=figure(first.count)))
    if first.fitted_hurst in (LEAST_HURST, MOST_HURST):
        message = tr("The fitted H of {hurst} is the end of the range that was tried.")
        notes.append(message.format(hurst=first.fitted_hurst))
    if 1 / (first.random_b.size + 1) > LEVEL:
        notes.append(tr("With fewer than 19 realisations, no result can be significant at 5%."))
    return notes
