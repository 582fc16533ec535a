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
from ..results.result import Result
from ..text import tr
from .pareto import LEAST_LAKES, are_alike, best_tail, cell_area_of

_LEAST_FOR_INTERVAL = 20  # lakes; the jackknife is unreliable with fewer
_MOST_LEVERAGE = 0.999  # beyond it one lake sets the slope, and cannot be left out
_LARGE_CELLS = 30  # smaller lakes are too near the shape of a cell


@dataclass(frozen=True)
class ParetoFit(Result):
    """The Pareto distribution of lake areas, Pr(A ≥ a) ∝ a^-b, fitted by maximum likelihood.

    Attributes
    ----------
    b : float
        The exponent. The higher it is, the rarer large lakes are. NaN if there is no fit.
    interval : tuple of float
        Always NaN. The lakes of one landscape are not independent, and no formula that was tried
        gave a reliable 95% interval.
    cut_off : float
        The least area that was fitted, in the unit of the areas, such as m².
    count : int
        The number of lakes from ``cut_off`` up.
    ks_distance : float
        The Kolmogorov–Smirnov distance between those lakes and the fit, from 0 (perfect) to 1.
    """

    b: float
    interval: tuple[float, float]
    cut_off: float
    count: int
    ks_distance: float


@dataclass(frozen=True, eq=False)
class LakeLaws(Result):
    """How the number, the shoreline and the inlets of lakes scale with their area.

    Attributes
    ----------
    korcak : PowerLaw
        Each lake's rank, from the largest, against its area. Its slope is -b, and has no interval.
    pareto : ParetoFit
        The same b by maximum likelihood, for the larger lakes.
    shoreline : PowerLaw
        Perimeter against area, for all lakes.
    in_degree : PowerLaw or None
        The number of inlets against area, for lakes that have any. None if they were not given.
    notes : tuple of str
        Sentences that explain any result that is undefined or impossible.
    large_shoreline : PowerLaw or None
        Perimeter against area without the smallest lakes, which have the shape of their cells.
    """

    korcak: PowerLaw
    pareto: ParetoFit
    shoreline: PowerLaw
    in_degree: PowerLaw | None
    notes: tuple[str, ...]
    large_shoreline: PowerLaw | None = None

    @property
    def korcak_b(self) -> float:
        """Pareto's b by rank: the number of lakes larger than an area a falls as a^-b."""
        return -self.korcak.slope

    @property
    def shore_dimension(self) -> float:
        """The shoreline dimension: twice the slope of ``shoreline``, from 1 (smooth) to 2."""
        return 2 * self.shoreline.slope

    @property
    def large_shore_dimension(self) -> float:
        """The shoreline dimension of the large lakes alone, or NaN."""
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
    """Fit the size distribution of a set of lakes, and the fractal dimension of their shores.

    Parameters
    ----------
    area : 1-D array
        Each lake's area, above zero, in m² or the square of any other unit of length.
    perimeter : 1-D array
        Each lake's perimeter, in m or that other unit.
    in_degree : 1-D array, optional
        The number of streams that enter each lake.
    cut_off : float, optional
        The least area for the maximum-likelihood fit, in the unit of ``area``. By default it is the
        one with the least Kolmogorov–Smirnov distance that leaves 50 lakes.
    shore_cut_off : float, optional
        The least area for ``large_shoreline``, in the unit of ``area``. By default it is 30 cells,
        or the median area for lakes that come from no grid.
    cell_area : float, optional
        The area of one cell, in the unit of ``area``, or 0 for lakes that come from no grid. By
        default it is inferred from the areas.

    Returns
    -------
    LakeLaws
        The fits. One that cannot be made holds NaN, and ``notes`` says why.

    References
    ----------
    Goodchild, M. F. (1988). Lakes on fractal surfaces: a null hypothesis for lake-rich landscapes.
    Mathematical Geology 20, 615–630.

    Clauset, A., Shalizi, C. R. and Newman, M. E. J. (2009). Power-law distributions in empirical
    data. SIAM Review 51, 661–703.

    Examples
    --------
    Round lakes, of which the nth largest has 1/n of the largest one's area:

    >>> area = 1e6 / np.arange(1, 101)
    >>> laws = core.measure_lake_laws(area, 2 * np.sqrt(np.pi * area), cell_area=0)
    >>> round(float(laws.korcak_b), 2), round(float(laws.shore_dimension), 2)
    (1.0, 1.0)
    """
    areas = as_floats(area)
    if areas.ndim != 1 or not np.all(np.isfinite(areas) & (areas > 0)):
        raise InputError(tr("Every lake must have an area of more than zero."))
    ascending = np.sort(areas)
    cell = cell_area_of(ascending) if cell_area is None else cell_area
    tail = best_tail(ascending, cut_off, cell)
    pareto = ParetoFit(tail.b, NO_INTERVAL, tail.cut_off, tail.lakes, tail.ks_distance)
    korcak = korcak_law(areas)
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
    """Fit ``values`` as a power of lake area, from ``least`` up, with a jackknife interval."""
    law = fit_power_law(areas, values, low=least, min_points=LEAST_LAKES)
    # Equal cells differ a little with latitude, and a slope through that would be nonsense.
    if law.defined and are_alike(*law.x_range):
        return fit_power_law(np.full(areas.size, areas.mean()), values)
    return replace(law, interval=_jackknife_interval(law)) if law.defined else law


def korcak_law(areas: np.ndarray) -> PowerLaw:
    """Korčák's law: regress log rank on log area, as Goodchild does (eq. 1). The slope is -b."""
    law = area_law(np.sort(areas)[::-1], np.arange(1, areas.size + 1))
    return replace(law, interval=NO_INTERVAL)


def _jackknife_interval(law: PowerLaw) -> tuple[float, float]:
    """The slope's 95% interval, from how it shifts when each lake in turn is left out.

    The regression's own is too narrow, because large lakes both scatter most and weigh most.
    """
    x = np.log(law.x[law.used])
    across, residual = x - x.mean(), np.log(law.y[law.used] / law.predict(law.x[law.used]))
    spread = across @ across
    leverage = 1 / x.size + across**2 / spread
    if x.size < _LEAST_FOR_INTERVAL or leverage.max() > _MOST_LEVERAGE:
        return NO_INTERVAL
    shifts = across * residual / (1 - leverage) / spread
    # The degrees of freedom are the effective number of lakes, since a few may dominate the sum.
    freedom = max(np.sum(shifts**2) ** 2 / (np.sum(shifts**4) or 1), 2)
    margin = float(stdtrit(freedom, 0.975)) * math.sqrt(shifts @ shifts)
    return law.slope - margin, law.slope + margin
