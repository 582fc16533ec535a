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
from ..runtime.progress import SILENT, Progress
from ..text import tr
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

_LEAST_LEVELS = 3
_INFORMED = 4  # independent heights across the smallest box
_MOST_LEVEL = 0.01
_MOST_BEND = 0.3  # one scaling surface's H seldom drifts as far
_LEAST_C1 = 0.015  # below it, no moment up to the second grows by more than 7% in a decade


@dataclass(frozen=True, eq=False)
class Multifractality:
    """The exponents of the universal multifractal that fits a DEM, and the curves behind them.

    For each of the ``orders`` q, ``trace_moments`` holds E[φ^q] against box size, whose slope is
    −K(q), and ``structure_functions`` holds E[|ΔZ|^q] against distance, whose slope is ξ(q).
    ``alpha`` and ``c1`` fit eq. 8 for q <= 2, and ``hurst`` is ξ(1). ``double_trace`` is a second
    estimate of (α, C1). ``multifractal`` says whether C1 passes ``fbm_limit``, the most that is
    put down to a fractional Brownian surface. ``residuals`` is eq. 17 for the "universal", "beta"
    and "fbm" models, and for the paper's "earth". ``notes`` explains each NaN. Where there is a
    reason in ``withheld``, there is no verdict, and ``multifractal`` is False.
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
        """K(q)."""
        return -np.array([law.slope for law in self.trace_moments])

    @property
    def structure_scaling(self) -> np.ndarray:
        """ξ(q)."""
        return np.array([law.slope for law in self.structure_functions])

    @property
    def codimension(self) -> tuple[np.ndarray, np.ndarray]:
        """γ and c(γ), one of each for each order."""
        return legendre(self.orders, self.moment_scaling)

    @property
    def beta(self) -> float:
        """The spectral exponent that α, C1 and H imply."""
        return spectral_exponent(self.alpha, self.c1, self.hurst)

    @property
    def residuals(self) -> dict[str, float]:
        earth = moment_scaling(self.orders, EARTH.alpha, EARTH.c1)
        return {
            **model_residuals(self.trace_moments, self.alpha, self.c1),
            "earth": residual(self.trace_moments, earth, self.data_scale),
        }

    def shifted_moments(self, outer_scale: float, alpha: float, c1: float) -> np.ndarray:
        """``[order, size]``: the trace moments with the variability of larger scales (eq. 16)."""
        require_magnitude(tr("The outer scale"), outer_scale)
        missing = (outer_scale / self.data_scale) ** moment_scaling(self.orders, alpha, c1)
        return missing[:, None] * [law.y for law in self.trace_moments]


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
    """Measure α, C1 and H over square boxes, or over transects ``along`` "rows" or "columns".

    The flux is the modulus of the "laplacian", or of the paper's more biased "gradient".
    ``smoothing`` is the paper's filter of order 0.1, used by default where the flux has zeros.
    The fits run by default from four times the ``resolution``, the cells to one independent
    height, to an eighth of the DEM's side. That is measured unless given. Nodata is left out.

    >>> from fractal_terrain.core import fbm_surface
    >>> measure_multifractality(fbm_surface((256, 256), 0.7, seed=1)).multifractal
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
    """One fit to the moments of an ensemble, measured with the same options and height unit."""
    traces = tuple(part for result in results for part in result._traces)
    if len({(part.estimator, part.dimension) for part in traces}) != 1:
        raise InputError(tr("Pooling needs one or more results made with the same options."))
    return _fit(traces, min_scale, max_scale)


def _fit(parts: tuple[Traces, ...], least: float | None, most: float | None) -> Multifractality:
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
    c1 = max(c1, 0.0)  # averaging never adds variability, so less is rounding
    # fBm is judged on as many independent heights, in boxes that hold as many.
    shift = min(round(math.log2(resolution)), int(np.argmax(used)))
    like = replace(parts[0], side=max(parts[0].side / 2**shift, LEAST_SIDE))
    limit = max(_LEAST_C1, fbm_c1(like, hurst, used[shift:]))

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
    notes += [withheld] * bool(withheld)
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
    if level > _MOST_LEVEL:
        message = tr(
            "There is no verdict: {percent:.0f}% of the cells are level water, filled sinks or "
            "undeclared nodata, which make any surface look multifractal."
        )
        return message.format(percent=100 * level)
    if resolution > 1 and 2 ** (1 + np.argmax(used)) < _INFORMED * resolution:
        message = tr(
            "There is no verdict: the DEM is smooth over {cells:g} cells, which makes any surface "
            "look multifractal in boxes under {size:.4g} cells. Too few larger ones fit, so α and C1 "
            "are unreliable too."
        )
        return message.format(cells=resolution, size=_INFORMED * resolution)
    return ""


def _scaling_notes(first_order: PowerLaw) -> list[str]:
    if impossible := range_notes("hurst", {"H": first_order.slope}):
        return impossible
    x, y = np.log([first_order.x[first_order.used], first_order.y[first_order.used]])
    fine, coarse = (np.diff(y) / np.diff(x))[[0, -1]]
    if abs(fine - coarse) < _MOST_BEND:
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
    """The finest boxes hold the noise of the differences, and the largest are few."""
    sizes = cell_size * 2.0 ** np.arange(1, levels + 1)
    informed = _INFORMED * resolution
    ranges = (informed, 8), (informed, 4), (4, 8), (4, 4), (2, 4), (2, 2)
    for fewest_cells, fewest_boxes in ranges:  # widen until it fits
        low, high = least or fewest_cells * cell_size, most or side / fewest_boxes * cell_size
        used = (sizes >= low * (1 - 1e-6)) & (sizes <= high * (1 + 1e-6))
        if used.sum() >= _LEAST_LEVELS:
            return used
    raise InputError(
        tr(
            "The range of scales must hold at least three of the box sizes, which double from "
            "{smallest:.6g} to {largest:.6g}. Widen it."
        ).format(smallest=sizes[0], largest=sizes[-1])
    )
