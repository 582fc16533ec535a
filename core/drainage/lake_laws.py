"""The power laws of a population of lakes (Goodchild 1988, Tables 1, 2 and 4)."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..powerlaw import NO_INTERVAL, PowerLaw, fit_power_law
from ..text import tr

_LEAST_LAKES = 5
_LEAST_IN_TAIL = 50  # for a cut-off that is chosen from the data
_CUT_OFFS_TRIED = 60


@dataclass(frozen=True)
class ParetoFit:
    """Pr(A >= a) ∝ a^-b for the ``count`` lakes from ``cut_off`` up, by maximum likelihood."""

    b: float
    interval: tuple[float, float]
    cut_off: float
    count: int
    ks_distance: float


@dataclass(frozen=True, eq=False)
class LakeLaws:
    """Rank, perimeter and in-degree, each against area. ``notes`` explains what is undefined."""

    korcak: PowerLaw
    pareto: ParetoFit
    shoreline: PowerLaw
    in_degree: PowerLaw | None
    notes: tuple[str, ...]

    @property
    def korcak_b(self) -> float:
        return -self.korcak.slope

    @property
    def shore_dimension(self) -> float:
        return 2 * self.shoreline.slope


def measure_lake_laws(
    area: ArrayLike,
    perimeter: ArrayLike,
    in_degree: ArrayLike | None = None,
    *,
    cut_off: float | None = None,
) -> LakeLaws:
    """``cut_off`` is the likelihood fit's least area: by default, the one that fits best."""
    areas = np.asarray(area, float)
    if areas.ndim != 1 or not np.all(np.isfinite(areas) & (areas > 0)):
        raise InputError(tr("Every lake must have an area of more than zero."))
    korcak, pareto = korcak_law(areas), _fit_pareto(np.sort(areas), cut_off)
    shoreline = area_law(areas, perimeter)
    inlets = None if in_degree is None else area_law(areas, in_degree)
    notes = []
    if not korcak.defined:
        notes.append(tr("There is no law of lake sizes: {reason}.").format(reason=korcak.reason))
    elif math.isnan(pareto.b):
        notes.append(tr("The likelihood fit needs five lakes of differing size above its cut-off."))
    if inlets is not None and not inlets.defined:
        notes.append(tr("There is no law of inlets: {reason}.").format(reason=inlets.reason))
    return LakeLaws(korcak, pareto, shoreline, inlets, tuple(notes))


def area_law(areas: np.ndarray, values: ArrayLike) -> PowerLaw:
    law = fit_power_law(areas, values, min_points=_LEAST_LAKES)
    # Equal cells differ a little with latitude, and a slope through that would be nonsense.
    if law.defined and law.x_range[1] < 1.5 * law.x_range[0]:
        return fit_power_law(np.full(areas.size, areas.mean()), values)
    return law


def korcak_law(areas: np.ndarray) -> PowerLaw:
    """Log rank on log area, as in the paper."""
    law = area_law(np.sort(areas)[::-1], np.arange(1, areas.size + 1))
    # Ranks are not independent: the true standard error is b·√(2/n) (Gabaix and Ibragimov 2011).
    margin = 1.96 * abs(law.slope) * math.sqrt(2 / max(areas.size, 1))
    return replace(law, interval=(law.slope - margin, law.slope + margin))


def _fit_pareto(ascending: np.ndarray, cut_off: float | None) -> ParetoFit:
    cell = _cell_area(ascending)
    if cell:
        ascending = np.maximum(np.round(ascending / cell), 1) * cell
    if cut_off is not None or ascending.size <= _LEAST_IN_TAIL:
        return _fit_tail(ascending, cut_off or 0, cell)
    tail_sizes = np.geomspace(ascending.size, _LEAST_IN_TAIL, _CUT_OFFS_TRIED).round().astype(int)
    fits = [_fit_tail(ascending, least, cell) for least in np.unique(ascending[-tail_sizes])]
    return min(fits, key=lambda fit: np.nan_to_num(fit.ks_distance, nan=np.inf))


def _cell_area(ascending: np.ndarray) -> float:
    """The unit of which the small areas are whole multiples, as on a grid; 0 if there is none."""
    small = ascending[: max(_LEAST_IN_TAIL, ascending.size // 2)]
    for cells_in_smallest in range(1, 5) if small.size >= 20 else ():
        unit = np.median(small[small < 1.1 * small[0]]) / cells_in_smallest
        if (
            np.all(np.abs(small / unit - np.round(small / unit)) < 0.06)
            and np.ptp(ascending) > unit / 2
        ):
            return float(unit)
    return 0.0


def _fit_tail(ascending: np.ndarray, cut_off: float, cell: float) -> ParetoFit:
    tail = ascending[np.searchsorted(ascending, cut_off * (1 - 1e-9)) :]
    if tail.size < _LEAST_LAKES or tail[-1] < 1.5 * tail[0]:
        return ParetoFit(math.nan, NO_INTERVAL, cut_off, tail.size, math.nan)
    cut_off = float(tail[0] if cell or not cut_off else cut_off)
    # A lake of n cells stands for the areas from n - 1/2 up (Clauset et al. 2009, eq. 3.7).
    floor = cut_off - cell / 2
    b = tail.size / float(np.sum(np.log(tail / floor)))
    sizes, first = np.unique(tail, return_index=True)
    distance = np.abs(1 - first / tail.size - ((sizes - cell / 2) / floor) ** -b).max()
    margin = 1.96 * b / math.sqrt(tail.size)
    return ParetoFit(b, (b - margin, b + margin), cut_off, tail.size, float(distance))
