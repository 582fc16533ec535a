"""The power laws of a population of lakes (Goodchild 1988, Tables 1, 2 and 4)."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike
from scipy.special import stdtrit

from ..errors import InputError
from ..powerlaw import NO_INTERVAL, PowerLaw, as_floats, fit_power_law
from ..ranges import range_notes
from ..text import tr
from .pareto import LEAST_LAKES, are_alike, best_tail, cell_area_of

_LEAST_FOR_INTERVAL = 20
_LARGE_CELLS = 30  # smaller lakes are too near the shape of a cell


@dataclass(frozen=True)
class ParetoFit:
    """Pr(A >= a) ∝ a^-b for the ``count`` lakes from ``cut_off`` up, by maximum likelihood.

    ``interval`` is NaN: the lakes of one landscape err together, and no formula covered reliably.
    """

    b: float
    interval: tuple[float, float]
    cut_off: float
    count: int
    ks_distance: float


@dataclass(frozen=True, eq=False)
class LakeLaws:
    """Rank, perimeter and in-degree, each against area. ``notes`` explains what is undefined.

    ``large_shoreline`` leaves out the smallest lakes. ``korcak`` has no interval.
    """

    korcak: PowerLaw
    pareto: ParetoFit
    shoreline: PowerLaw
    in_degree: PowerLaw | None
    notes: tuple[str, ...]
    large_shoreline: PowerLaw | None = None

    @property
    def korcak_b(self) -> float:
        return -self.korcak.slope

    @property
    def shore_dimension(self) -> float:
        return 2 * self.shoreline.slope

    @property
    def large_shore_dimension(self) -> float:
        return math.nan if self.large_shoreline is None else 2 * self.large_shoreline.slope


def measure_lake_laws(
    area: ArrayLike,
    perimeter: ArrayLike,
    in_degree: ArrayLike | None = None,
    *,
    cut_off: float | None = None,
    shore_cut_off: float | None = None,
    cell_area: float | None = None,
) -> LakeLaws:
    """``cut_off`` is the likelihood fit's least area: by default, the one that fits best.

    ``shore_cut_off`` is the least area for ``large_shoreline``: by default 30 cells, or the median
    for lakes from no grid. ``cell_area`` is by default found from the areas; 0 is no grid.
    """
    areas = as_floats(area)
    if areas.ndim != 1 or not np.all(np.isfinite(areas) & (areas > 0)):
        raise InputError(tr("Every lake must have an area of more than zero."))
    ascending = np.sort(areas)
    cell = cell_area_of(ascending) if cell_area is None else cell_area
    b, *tail = best_tail(ascending, cut_off, cell)
    korcak, pareto = korcak_law(areas), ParetoFit(b, NO_INTERVAL, tail[0], int(tail[1]), tail[2])
    if shore_cut_off is None and areas.size:
        shore_cut_off = (_LARGE_CELLS - 0.5) * cell or float(np.median(areas))
    shoreline, large = area_law(areas, perimeter), area_law(areas, perimeter, shore_cut_off)
    inlets = None if in_degree is None else area_law(areas, in_degree)
    notes = []
    if not korcak.defined:
        notes.append(tr("There is no law of lake sizes: {reason}.").format(reason=korcak.reason))
    elif math.isnan(pareto.b):
        notes.append(tr("The likelihood fit needs five lakes of differing size above its cut-off."))
    if inlets is not None and not inlets.defined:
        notes.append(tr("There is no law of inlets: {reason}.").format(reason=inlets.reason))
    if shoreline.defined and not large.defined:
        message = tr("There is no shoreline dimension of the large lakes: {reason}.")
        notes.append(message.format(reason=large.reason))
    shores = {tr("D of all shores"): 2 * shoreline.slope, tr("D of large lakes"): 2 * large.slope}
    notes += range_notes("shore", shores)
    return LakeLaws(korcak, pareto, shoreline, inlets, tuple(notes), large)


def area_law(areas: np.ndarray, values: ArrayLike, least: float | None = None) -> PowerLaw:
    law = fit_power_law(areas, values, low=least, min_points=LEAST_LAKES)
    # Equal cells differ a little with latitude, and a slope through that would be nonsense.
    if law.defined and are_alike(*law.x_range):
        return fit_power_law(np.full(areas.size, areas.mean()), values)
    return replace(law, interval=_jackknife_interval(law)) if law.defined else law


def korcak_law(areas: np.ndarray) -> PowerLaw:
    """Log rank on log area, as in the paper."""
    law = area_law(np.sort(areas)[::-1], np.arange(1, areas.size + 1))
    return replace(law, interval=NO_INTERVAL)


def _jackknife_interval(law: PowerLaw) -> tuple[float, float]:
    """Large lakes scatter more than small ones, and weigh most, so the regression's is too narrow."""
    x = np.log(law.x[law.used])
    across, residual = x - x.mean(), np.log(law.y[law.used] / law.predict(law.x[law.used]))
    spread = across @ across
    leverage = 1 / x.size + across**2 / spread
    if x.size < _LEAST_FOR_INTERVAL or leverage.max() > 0.999:
        return NO_INTERVAL
    shifts = across * residual / (1 - leverage) / spread
    # As many degrees of freedom as there are lakes that count.
    freedom = max(np.sum(shifts**2) ** 2 / (np.sum(shifts**4) or 1), 2)
    margin = float(stdtrit(freedom, 0.975)) * math.sqrt(shifts @ shifts)
    return law.slope - margin, law.slope + margin
