"""α, C1 and H from trace moments and structure functions (Gagnon et al. 2006, section 5.2)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError, require_choice, require_magnitude
from ..grid import UNIT_GRID, Grid
from ..powerlaw import PowerLaw, fit_power_law
from ..ranges import range_notes
from ..results.result import Result
from ..runtime.progress import SILENT, Progress
from ..text import figure, tr
from ..universal import (
    EARTH,
    fit_double_trace,
    fit_universal,
    legendre,
    moment_scaling,
    sampling_order,
    spectral_exponent,
)
from .models import FITTED, ORDERS, fbm_c1, fit_outer_scale, model_residuals, residual
from .moments import ESTIMATORS, Distribution, merge
from .samples import take_sample
from .traces import LEAST_SIDE, POWERS, Traces, gather_traces

DOUBLE_TRACE_ORDER = 1.5

_LEAST_LEVELS = 3  # box sizes in a fit; two would fit any line
_LEAST_INDEPENDENT = 4  # elevations across the smallest box; with fewer, fBm looks multifractal
_MOST_LEVEL_SHARE = 0.01  # of the cells; more level ground makes any surface look multifractal
_MOST_HURST_DRIFT = 0.3  # between the finest and coarsest scales; a true fractal seldom has more
_LEAST_C1 = 0.015  # below it, no moment up to the second grows by more than 7% in a decade
# Scattered nodata leaves few values in each box, so box means scatter as if roughness were uneven.
# fBm gains a C1 of about 0.02 times the ratio of cells without a flux to those with one, and this
# allows twice that.
_C1_PER_LOST_FLUX = 0.04
_NOTABLE_C1 = 0.01  # about the scatter of C1 between realisations


@dataclass(frozen=True, eq=False)
class Multifractality(Result):
    """The exponents of the universal multifractal that fits a DEM, and the curves behind them.

    ``measure_multifractality`` returns it. The flux φ is the roughness at each cell. Its trace
    moment of order q is the mean of φ^q, after φ is averaged in boxes and divided by its mean.
    Distances are in the unit of the grid, called metres here. Equation numbers are those of
    Gagnon et al. (2006).

    Attributes
    ----------
    alpha : float
        The multifractality index α, from 0 (ground is either rough or level) to 2 (log-normal
        roughness). It means nothing unless ``c1`` is above ``fbm_limit``.
    c1 : float
        The intermittency C1: how unevenly roughness is spread, where 0 is evenly. With α, it is
        fitted to K(q) for q up to 2 (eq. 8).
    hurst : float
        The Hurst exponent H = ξ(1), from 0 (jagged) to 1 (smooth).
    double_trace : tuple of float
        A second estimate of (α, C1), by double trace moments.
    multifractal : bool
        Whether ``c1`` is above ``fbm_limit``. False if the verdict is ``withheld``.
    fbm_limit : float
        The largest C1 that is put down to a fractional Brownian surface, which is evenly rough.
    sampling_order : float
        The order qₛ above which the DEM has too few cells to measure a moment (eq. 15).
    outer_scale : float
        The box size at which the flux would be the same everywhere, in metres.
    orders : ndarray
        The orders q, from 0.1 to 4.
    trace_moments : tuple of PowerLaw
        For each order, the trace moment against box size in metres. The slope is −K(q).
    structure_functions : tuple of PowerLaw
        For each order, the mean of the absolute height difference to the power q, against lag in
        metres. The slope is ξ(q).
    data_scale : float
        The side of the valid area, or the mean length of a transect, in metres.
    smoothed : bool
        Whether the filter that removes zeros from the flux was used.
    cells : int
        The number of valid cells.
    notes : tuple of str
        Warnings, and the reason for each NaN.
    withheld : str
        Why there is no verdict on whether the DEM is multifractal. Empty if there is one.
    """

    alpha: float
    c1: float
    hurst: float
    double_trace: tuple[float, float]
    multifractal: bool
    fbm_limit: float
    sampling_order: float
    outer_scale: float
    orders: np.ndarray
    trace_moments: tuple[PowerLaw, ...]
    structure_functions: tuple[PowerLaw, ...]
    data_scale: float
    smoothed: bool
    cells: int
    notes: tuple[str, ...]
    _traces: tuple[Traces, ...] = field(repr=False)
    withheld: str = ""

    @property
    def moment_scaling(self) -> np.ndarray:
        """The moment scaling function K(q), for each of the ``orders``. It is 0 on fBm."""
        return -np.array([law.slope for law in self.trace_moments])

    @property
    def structure_scaling(self) -> np.ndarray:
        """The structure function exponent ξ(q), for each of the ``orders``. It is qH − K(q)."""
        return np.array([law.slope for law in self.structure_functions])

    @property
    def codimension(self) -> tuple[np.ndarray, np.ndarray]:
        """Two arrays: the order of singularity γ and its codimension c(γ), for each order q.

        c(γ) says how rare roughness of strength γ is: 0 fills the map, and 2 is single points.
        """
        return legendre(self.orders, self.moment_scaling)

    @property
    def beta(self) -> float:
        """The spectral exponent β = 1 + 2H − K(2) that α, C1 and H imply."""
        return spectral_exponent(self.alpha, self.c1, self.hurst)

    @property
    def residuals(self) -> dict[str, float]:
        """The mean gap between each model's trace moments and the DEM's, in log10 over q (eq. 17).

        The keys are "universal" (the fitted multifractal), "beta" (the β model), "fbm" (a
        fractional Brownian surface) and "earth" (the α and C1 of the whole Earth). Less is better.
        """
        earth = moment_scaling(self.orders, EARTH.alpha, EARTH.c1)
        return {
            **model_residuals(self.trace_moments, self.alpha, self.c1),
            "earth": residual(self.trace_moments, earth, self.data_scale),
        }

    def shifted_moments(self, outer_scale: float, alpha: float, c1: float) -> np.ndarray:
        """The trace moments, raised by the variability of scales larger than the DEM (eq. 16).

        Parameters
        ----------
        outer_scale : float
            The scale at which the cascade starts, in metres, such as 2e7 for the Earth.
        alpha, c1 : float
            The exponents of those larger scales, such as 1.79 and 0.12 for the Earth.

        Returns
        -------
        ndarray
            A row for each order, and a column for each box size.
        """
        require_magnitude(tr("The outer scale"), outer_scale)
        missing = (outer_scale / self.data_scale) ** moment_scaling(self.orders, alpha, c1)
        shifted: np.ndarray = missing[:, None] * [law.y for law in self.trace_moments]
        return shifted


def measure_multifractality(
    dem: ArrayLike,
    *,
    grid: Grid = UNIT_GRID,
    along: str = "both",
    estimator: str = "laplacian",
    smoothing: bool | None = None,
    min_scale: float | None = None,
    max_scale: float | None = None,
    resolution: float | None = None,
    progress: Progress = SILENT,
) -> Multifractality:
    """Measure the multifractal exponents α, C1 and H, and whether a DEM's roughness is uneven.

    The flux, or roughness at each cell, is averaged in boxes of 2, 4, 8, … cells. α and C1 come
    from how its moments change with box size, and H from how height differences grow with lag.

    Parameters
    ----------
    dem : array_like
        Elevations, as rows by columns. NaN, infinite and masked cells are nodata.
    grid : Grid, default cells of 1 by 1
        The cell size, such as ``Grid(30, 30)`` for cells of 30 m. Every distance given or returned
        is in its unit, called metres here. Without it, distances are in cells.
    along : {"both", "rows", "columns"}, default "both"
        Measure in two dimensions, or pool the transects along rows or along columns.
    estimator : {"laplacian", "gradient"}, default "laplacian"
        The flux is the modulus of this. The gradient is the paper's choice, but is more biased.
    smoothing : bool, optional
        Whether to use the paper's filter of order 0.1, which removes the zeros that rounded
        elevations leave in the flux. By default it is used if over 0.1% of the flux is zero.
    min_scale : float, optional
        The smallest box and lag to fit, in metres. By default, four times the DEM's resolution.
    max_scale : float, optional
        The largest, in metres. By default, an eighth of the side of the valid area. The default
        range is widened if it holds fewer than three sizes.
    resolution : float, optional
        The distance between independent elevations, in cells: 1, or more on a resampled or smooth
        DEM. By default it is measured.
    progress : Progress, optional
        Receives the fraction done, and can cancel the work.

    Returns
    -------
    Multifractality
        Its ``alpha``, ``c1`` and ``hurst``, and the verdict ``multifractal``.

    References
    ----------
    Gagnon, J.-S., Lovejoy, S. and Schertzer, D. (2006). Multifractal earth topography.
    Nonlinear Processes in Geophysics 13, 541–570.

    Examples
    --------
    A fractional Brownian surface is equally rough everywhere:

    >>> dem = core.fbm_surface((256, 256), 0.7, seed=1)
    >>> bool(core.measure_multifractality(dem).multifractal)
    False
    """
    require_choice("estimator", estimator, ESTIMATORS)
    if resolution is not None and not 1 <= resolution < math.inf:
        raise InputError(tr("The resolution must be one cell or more."))
    sample = take_sample(dem, grid, along)
    traces = gather_traces(sample, estimator, smoothing, resolution, progress)
    return _fit((traces,), min_scale, max_scale)


def pool_multifractality(
    results: Sequence[Multifractality],
    *,
    min_scale: float | None = None,
    max_scale: float | None = None,
) -> Multifractality:
    """Fit α, C1 and H once to the pooled moments of several DEMs or realisations.

    Parameters
    ----------
    results : sequence of Multifractality
        Results of ``measure_multifractality`` with the same options and unit of elevation.
    min_scale : float, optional
        The smallest box and lag to fit, in metres. By default, four times the DEM's resolution.
    max_scale : float, optional
        The largest, in metres. By default, an eighth of the side of the valid area. The default
        range is widened if it holds fewer than three sizes.

    Returns
    -------
    Multifractality
        The fit to all of them, in which each counts by its number of valid cells.

    References
    ----------
    Gagnon, J.-S., Lovejoy, S. and Schertzer, D. (2006). Multifractal earth topography.
    Nonlinear Processes in Geophysics 13, 541–570.

    Examples
    --------
    >>> dems = [core.fbm_surface((64, 64), 0.7, seed=seed) for seed in (1, 2)]
    >>> core.pool_multifractality([core.measure_multifractality(dem) for dem in dems]).cells
    8192
    """
    traces = tuple(part for result in results for part in result._traces)
    if len({(part.estimator, part.dimension) for part in traces}) != 1:
        raise InputError(tr("Pooling needs one or more results made with the same options."))
    return _fit(traces, min_scale, max_scale)


def _fit(parts: tuple[Traces, ...], least: float | None, most: float | None) -> Multifractality:
    """Pool the histograms of ``parts``, and fit the scales from ``least`` to ``most``."""
    cells = [part.cells for part in parts]
    cell_size = float(np.average([part.cell_size for part in parts], weights=cells))
    side, dimension = min(part.side for part in parts), parts[0].dimension
    boxes = {p: list(map(merge, zip(*(part.boxes[p] for part in parts)))) for p in POWERS}
    resolution = float(np.median([part.resolution for part in parts]))
    used = _levels_to_fit(len(boxes[1]), cell_size, side, resolution, least, most)
    withheld = _reason_to_withhold(parts, used, resolution)
    notes = list(dict.fromkeys(note for part in parts for note in part.notes))

    def laws(sizes: Sequence[float], moments: np.ndarray) -> tuple[PowerLaw, ...]:
        x = np.exp(sizes)
        low, high = x[used][[0, -1]]
        return tuple(fit_power_law(x, y, low=low, high=high) for y in moments.T)

    def traces(levels: list[Distribution], orders: np.ndarray) -> tuple[PowerLaw, ...]:
        moments = np.array([level.normalised_moments(orders) for level in levels])
        return laws([level.log_size for level in levels], moments)

    steps = [
        list(map(merge, zip(*(part.steps[axis] for part in parts)))) for axis in range(dimension)
    ]
    structure = laws(
        np.mean([[level.log_size for level in axis] for axis in steps], axis=0),
        np.mean([[level.moments(ORDERS) for level in axis] for axis in steps], axis=0),
    )
    trace = traces(boxes[1], ORDERS)
    first_order = structure[ORDERS.tolist().index(1)]
    if not (first_order.defined and trace[0].defined):
        raise InputError(tr("Too few valid cells are neighbours. Fill the gaps in the DEM first."))
    hurst, scaling = first_order.slope, -np.array([law.slope for law in trace])
    alpha, c1 = fit_universal(ORDERS[FITTED], scaling[FITTED])
    c1 = max(c1, 0.0)  # averaging never adds variability, so a negative C1 is rounding error
    # The fBm for comparison has as many independent elevations as the DEM, both in all and in
    # each box. So it is smaller than a DEM that is smooth over several cells.
    shift = min(round(math.log2(resolution)), int(np.argmax(used)))
    like = replace(parts[0], side=max(parts[0].side / 2**shift, LEAST_SIDE))
    limit = max(_LEAST_C1, fbm_c1(like, hurst, used[shift:]))

    lost = float(np.average([part.lost_share for part in parts], weights=cells))
    from_gaps = _C1_PER_LOST_FLUX * lost / (1 - lost)
    if not withheld and limit < c1 <= limit + from_gaps:
        withheld = tr(
            "There is no verdict: scattered nodata makes any surface look multifractal, and there "
            "is enough of it to explain this C1. Use larger cells."
        )
    elif from_gaps > _NOTABLE_C1:
        notes.append(tr("Scattered nodata makes C1 too high. Use larger cells."))
    double_trace, outer_scale, q_s = (math.nan, math.nan), math.nan, math.nan
    if c1 > limit:
        by_power = [-traces(boxes[p], np.array([DOUBLE_TRACE_ORDER]))[0].slope for p in POWERS]
        double_trace = fit_double_trace(DOUBLE_TRACE_ORDER, np.array(POWERS), np.array(by_power))
        outer_scale = fit_outer_scale(trace, scaling)
        finest = trace[0].x_range[0] / cell_size
        samples = math.log(sum(cells) / finest**dimension) / math.log(side / finest)
        q_s = sampling_order(alpha, c1, samples)
        if alpha == 2:
            free = fit_universal(ORDERS[FITTED], scaling[FITTED], most_alpha=4)[0]
            message = tr("α is held at 2, the most for a cascade. The best fit is {alpha:.2f}.")
            notes.append(message.format(alpha=free))
    else:
        notes.append(
            tr(
                "C1 is no more than a fractional Brownian surface shows, so α means nothing, and "
                "there are no double trace moments, outer scale or sampling order."
            )
        )
    notes += _scaling_notes(first_order)
    notes += range_notes("alpha", {tr("α by double trace moments"): double_trace[0]})
    notes += range_notes("c1", {"C1": c1, tr("C1 by double trace moments"): double_trace[1]})
    if withheld:
        notes.append(withheld)
    return Multifractality(
        alpha=alpha,
        c1=c1,
        hurst=hurst,
        double_trace=double_trace,
        multifractal=c1 > limit and not withheld,
        fbm_limit=limit,
        sampling_order=q_s,
        outer_scale=outer_scale,
        orders=ORDERS.copy(),
        trace_moments=trace,
        structure_functions=structure,
        data_scale=side * cell_size,
        smoothed=any(part.smoothed for part in parts),
        cells=sum(cells),
        notes=tuple(notes),
        _traces=parts,
        withheld=withheld,
    )


def _reason_to_withhold(parts: tuple[Traces, ...], used: np.ndarray, resolution: float) -> str:
    level = np.average([part.level_share for part in parts], weights=[p.cells for p in parts])
    if level > _MOST_LEVEL_SHARE:
        message = tr(
            "There is no verdict: {percent:.0f}% of the cells are level water, filled depressions "
            "or undeclared nodata, which make any surface look multifractal."
        )
        return message.format(percent=100 * level)
    if resolution > 1 and 2 ** (1 + np.argmax(used)) < _LEAST_INDEPENDENT * resolution:
        message = tr(
            "There is no verdict: the DEM is smooth over {cells} cells, which makes any surface "
            "look multifractal in boxes under {size} cells. Too few larger ones fit, so α and C1 "
            "are unreliable too."
        )
        return message.format(
            cells=figure(resolution), size=figure(_LEAST_INDEPENDENT * resolution)
        )
    return ""


def _scaling_notes(first_order: PowerLaw) -> list[str]:
    """A warning, if H is impossible or changes with scale."""
    if impossible := range_notes("hurst", {"H": first_order.slope}):
        return impossible
    x, y = np.log([first_order.x[first_order.used], first_order.y[first_order.used]])
    fine, coarse = (np.diff(y) / np.diff(x))[[0, -1]]
    if abs(fine - coarse) < _MOST_HURST_DRIFT:
        return []
    message = tr(
        "H goes from {fine:.2f} at the finest scale fitted to {coarse:.2f} at the coarsest, so "
        "the exponents depend on the range of scales. Quote the range with them."
    )
    return [message.format(fine=fine, coarse=coarse)]


def _levels_to_fit(
    levels: int,
    cell_size: float,
    side: float,
    resolution: float,
    least: float | None,
    most: float | None,
) -> np.ndarray:
    """Mark the box sizes to fit.

    By default the smallest are left out, because they hold the noise of the differences, and the
    largest, because they are few.
    """
    sizes = cell_size * 2.0 ** np.arange(1, levels + 1)
    smallest = _LEAST_INDEPENDENT * resolution
    # Each is (cells across the smallest box, largest boxes across the DEM).
    ranges = (smallest, 8), (smallest, 4), (4, 8), (4, 4), (2, 4), (2, 2)
    for fewest_cells, fewest_boxes in ranges:  # widen until it fits
        low, high = least or fewest_cells * cell_size, most or side / fewest_boxes * cell_size
        used = (sizes >= low * (1 - 1e-6)) & (sizes <= high * (1 + 1e-6))
        if used.sum() >= _LEAST_LEVELS:
            return used
    raise InputError(
        tr(
            "The range of scales must hold at least three of the box sizes, which double from "
            "{smallest} to {largest} m. Widen it."
        ).format(smallest=figure(sizes[0], 6), largest=figure(sizes[-1], 6))
    )
