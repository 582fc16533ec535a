"""Compares a DEM's lakes and rivers with random surfaces' (Goodchild 1988), by Monte Carlo."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..errors import LEAST_MAGNITUDE, InputError, require_magnitude, require_positive
from ..grid import UNIT_GRID, Grid, as_heights, bounding_window, require_relief
from ..networks.extraction import Drainage, extract_drainage
from ..results.result import Result
from ..runtime.ensembles import ensemble_runner
from ..runtime.memory import require_memory
from ..runtime.progress import SILENT, Progress
from ..runtime.seeds import child_seed, resolve_seed
from ..scaling.variogram import variogram
from ..text import figure, tr
from .fit import SHORT_MEASURES, SHORT_TOLERANCE, TOLERANCE, roughness_of
from .inference import infer, misfits
from .models import NullModel, fit_null_model
from .statistics import STATISTICS, landscape_statistics, symmetrised

LEVEL = 0.05  # of significance

_LEAST_SIDE = 16
# For each realisation in progress.
_BYTES_PER_CELL = {"fbm": 55, "multifractal": 110, "surrogate": 90}
_AREA_STEPS = 40  # the points on the curve of lake sizes


@dataclass(frozen=True, eq=False)
class Envelope(Result):
    """A curve measured on the DEM, and the same curve on each realisation of the null model.

    `NullTest` gives the units of each of its curves.

    Attributes
    ----------
    x : ndarray, shape (points,)
        The lags or lake areas at which the curves were measured.
    observed : ndarray, shape (points,)
        The DEM's curve.
    twins : ndarray, shape (realisations, points)
        Each realisation's curve.
    """

    x: np.ndarray
    observed: np.ndarray
    twins: np.ndarray

    _columns = ("x", "observed")


@dataclass(frozen=True, eq=False)
class NullTest(Result):
    """How a DEM's lakes and rivers compare with those of random surfaces: the result of `null_test`.

    In these names, a "twin" is a realisation of the null model. NaN marks a statistic that could
    not be measured or tested.

    Attributes
    ----------
    names : tuple of str
        The twelve statistics, which have no units: "lake_count"; "lake_frac", the share of the area
        in lakes; "pareto_b", the exponent of lake sizes, by rank; "shore_dim", the shorelines'
        fractal dimension; "inlet_exp", the exponent of a lake's inlets against its area;
        "succession", the tendency of lakes to follow lakes; "link_assoc", Cramér's V between the
        two ends of a link; Horton's ratios "rb", "rl" and "ra"; "hack", Hack's exponent; and
        "pit_peak", (pits − peaks) / (pits + peaks).
    observed : ndarray, shape (12,)
        The DEM's value of each statistic.
    twins : ndarray, shape (realisations, 12)
        Each realisation's values.
    effect : ndarray, shape (12,)
        The DEM's distance from the realisations' mean, in their standard deviations. The first two
        statistics are compared as square roots, and Horton's ratios as logarithms.
    p_values : ndarray, shape (12,)
        The two-sided p-value of each statistic alone.
    adjusted_p : ndarray, shape (12,)
        The same, adjusted for there being twelve.
    p_value : float
        The overall p-value, which is the least of `adjusted_p`.
    fit_p : float
        At 0.05 or less, the model does not fit the DEM's roughness, and the test has no verdict.
    model : NullModel
        The fitted model.
    variogram : Envelope
        The mean squared height difference, in the DEM's elevation unit squared, against lag in the
        grid's unit of length.
    lake_ranks : Envelope
        The number of lakes of at least each area, in the grid's unit of length squared.
    window : tuple of slice
        The rows and columns of the DEM that hold its valid cells.
    heights : ndarray
        The DEM within `window`, in its own unit.
    drainage : Drainage
        The lakes and streams of `heights`.
    twin : ndarray
        The first realisation, with the shape and unit of `heights`.
    twin_drainage : Drainage
        Its lakes and streams.
    seed : int
        The seed that repeats this result.
    notes : tuple of str
        Cautions about the result.
    """

    names: tuple[str, ...]
    observed: np.ndarray
    twins: np.ndarray
    effect: np.ndarray
    p_values: np.ndarray
    adjusted_p: np.ndarray
    p_value: float
    fit_p: float
    model: NullModel
    variogram: Envelope
    lake_ranks: Envelope
    window: tuple[slice, slice]
    heights: np.ndarray
    drainage: Drainage
    twin: np.ndarray
    twin_drainage: Drainage
    seed: int
    notes: tuple[str, ...]

    _columns = ("names", "observed", "effect", "p_values", "adjusted_p")

    @property
    def more_than_chance(self) -> bool:
        """Whether the DEM differs at the 5% level from a model that does fit its roughness."""
        return self.p_value <= LEVEL < self.fit_p

    @property
    def band(self) -> np.ndarray:
        """The realisations' 2.5%, 50% and 97.5% quantiles of each statistic, with shape (3, 12)."""
        known = [column[np.isfinite(column)] for column in self.twins.T]
        return np.transpose(
            [np.quantile(v, [0.025, 0.5, 0.975]) if v.size else [np.nan] * 3 for v in known]
        )


class _Measures(NamedTuple):
    statistics: np.ndarray
    variance: np.ndarray
    larger_lakes: np.ndarray


@dataclass(frozen=True, eq=False)
class _Trial:
    """Measures the DEM and every realisation in the same way.

    Called with a seed, it draws that realisation and measures it.
    """

    model: NullModel
    routing: dict[str, Any]
    area: float
    lake_sizes: np.ndarray

    def __call__(self, seed: int, progress: Progress = SILENT) -> _Measures:
        surface = self.model.draw(seed, progress)
        drainage = extract_drainage(surface, **self.routing, progress=progress)
        return self.measure(surface, drainage, seed)

    def measure(self, heights: np.ndarray, drainage: Drainage, seed: int) -> _Measures:
        areas = np.sort(drainage.lakes.area)
        return _Measures(
            landscape_statistics(heights, drainage, self.area, self.routing["diagonals"], seed),
            roughness_of(heights, self.model.grid),
            areas.size - np.searchsorted(areas, self.lake_sizes),
        )


def null_test(
    dem: ArrayLike,
    *,
    grid: Grid = UNIT_GRID,
    model: str = "fbm",
    realisations: int = 99,
    hurst: float | None = None,
    alpha: float | None = None,
    c1: float | None = None,
    relief: float | None = None,
    vertical_step: float | None = None,
    step: float | None = None,
    max_lag: float | None = None,
    keep_trend: bool = False,
    threshold: int | None = None,
    diagonals: bool = True,
    descent: str = "steepest",
    rule: str = "submerged",
    min_area: float = 0.0,
    min_depth: float = 0.0,
    z_factor: float = 1.0,
    scheduler: str | None = None,
    seed: int | None = None,
    progress: Progress = SILENT,
) -> NullTest:
    """Test whether a DEM's lakes and rivers differ from those of random surfaces of its roughness.

    A null model is fitted to the DEM. Twelve statistics of lakes and streams are measured on the
    DEM and on each realisation of the model, and are compared by a Monte Carlo test. There is a
    verdict only if the model fits, which on real DEMs it seldom does: start with `landscape_test`.

    Parameters
    ----------
    dem : array_like
        Elevations, with NaN for nodata, in at least 16 rows and columns. It is not screened. A
        `Sheet` is loaded whole.
    grid : Grid, default cells of 1 × 1
        The size of the cells, usually in metres.
    model : {"fbm", "multifractal", "surrogate"}, default "fbm"
        Fractional Brownian surfaces, multifractal surfaces, or surrogates, which keep the DEM's own
        spectrum and elevations. Surrogates ignore `hurst`, `alpha`, `c1`, `relief` and `max_lag`.
    realisations : int, default 99
        The number of random surfaces. The least possible p-value is 1 / (realisations + 1).
    hurst : float, optional
        The model's Hurst exponent H, between 0 and 1. By default it is fitted to the variogram.
    alpha : float, optional
        The multifractal model's index α, up to 2. By default it is fitted.
    c1 : float, optional
        The multifractal model's intermittency C1. By default it is fitted.
    relief : float, optional
        The RMS height difference between neighbouring cells, in the DEM's elevation unit. By default
        it is fitted.
    vertical_step : float, optional
        What the elevations were rounded to, in the DEM's elevation unit, or 0 for no rounding. By
        default it is detected.
    step : float, optional
        An older name for `vertical_step`. If both are given, they must agree.
    max_lag : float, optional
        The longest lag at which H is fitted, in the grid's unit of length. By default it is 16
        cells, or half the DEM's shorter side if that is less.
    keep_trend : bool, default False
        Whether to give each realisation the DEM's best-fitting plane.
    threshold : int, optional
        A cell is a stream if at least this many other cells drain through it. By default it is
        chosen for the DEM as in `extract_drainage`. Every realisation takes the same.
    diagonals : bool, default True
        Whether water moves to 8 neighbours (D8), or only to 4.
    descent : {"steepest", "lowest"}, default "steepest"
        Which neighbour a cell drains to.
    rule : {"submerged", "level"}, default "submerged"
        Whether a lake is the cells that filling submerges, or any level water surface.
    min_area : float, default 0.0
        The least area of a lake, in the grid's unit of length squared.
    min_depth : float, default 0.0
        The least depth of a lake at its deepest cell, in metres.
    z_factor : float, default 1.0
        The metres in one unit of elevation.
    scheduler : str, optional
        The address of a Dask scheduler to draw the realisations on. The result is the same.
    seed : int, optional
        Makes the result repeatable. By default a new one is drawn, and kept in the result.
    progress : Progress, optional
        Receives the fraction done, and can cancel the work.

    Returns
    -------
    NullTest
        Its `more_than_chance` is the verdict, from `p_value` and `fit_p`.

    References
    ----------
    Goodchild, M. F. (1988). Lakes on fractal surfaces: a null hypothesis for lake-rich landscapes.
    Mathematical Geology 20, 615–630.

    Westfall, P. H. and Young, S. S. (1993). Resampling-Based Multiple Testing. Wiley, New York.

    Examples
    --------
    >>> dem = core.fbm_surface((48, 48), 0.6, seed=1)
    >>> found = core.null_test(dem, realisations=19, seed=1)
    >>> found.names[:2]
    ('lake_count', 'lake_frac')
    >>> found.twins.shape
    (19, 12)
    """
    if vertical_step is not None:
        if step is not None and step != vertical_step:
            message = tr("{old} is another name for {new}. Give only one of them.")
            raise InputError(message.format(old="step", new="vertical_step"))
        step = vertical_step
    whole = as_heights(dem)
    require_relief(whole)
    window = bounding_window(~np.isnan(whole))
    heights, grid = np.ascontiguousarray(whole[window]), grid.crop(window[0])
    if min(heights.shape) < _LEAST_SIDE:
        raise InputError(
            tr("The test needs at least {least} rows and columns.").format(least=_LEAST_SIDE)
        )
    if realisations < 2:
        raise InputError(tr("The test needs at least two realisations."))
    require_magnitude(tr("The RMS height difference"), 1 if relief is None else relief)
    require_positive(tr("Vertical step"), step or 0, or_zero=True)
    if step is not None and step < LEAST_MAGNITUDE:  # so fine a step is as good as none
        step = 0.0
    # Allow twice the range, since a DEM of two levels may span just under one step.
    if step and step > 2 * (float(np.nanmax(heights)) - float(np.nanmin(heights))):
        raise InputError(tr("The vertical step is more than the DEM's whole range of elevation."))
    bytes_each = _BYTES_PER_CELL.get(model, 0) * heights.size
    require_memory(1.5 * bytes_each, heights.shape)
    seed = resolve_seed(seed)

    with ensemble_runner(scheduler, progress) as runner:
        null = fit_null_model(
            heights,
            grid,
            model,
            hurst=hurst,
            alpha=alpha,
            c1=c1,
            relief=relief,
            step=step,
            max_lag=max_lag,
            keep_trend=keep_trend,
            seed=child_seed(seed, 0),
            progress=progress.part(0, 0.05),
        )
        routing: dict[str, Any] = {
            "grid": grid,
            "threshold": threshold,
            "diagonals": bool(diagonals),
            "descent": descent,
            "rule": rule,
            "min_area": min_area,
            "min_depth": min_depth,
            "z_factor": z_factor,
        }
        cell_areas = grid.areas(len(heights))
        area = float(np.sum(null.valid.sum(axis=1) * cell_areas))
        trial = _Trial(
            null, routing, area, np.geomspace(0.95 * cell_areas.min(), area / 2, _AREA_STEPS)
        )
        drainage = extract_drainage(heights, **routing, progress=progress.quiet())
        routing["threshold"] = drainage.threshold  # every realisation takes the DEM's
        measures = [trial.measure(heights, drainage, child_seed(seed, 1))]
        seeds = [child_seed(seed, 2, index) for index in range(realisations)]
        null.prepare()
        measures += runner.run(trial, seeds, bytes_each, progress.part(0.05, 0.98))

    values, variances, ranks = (np.array(column) for column in zip(*measures))
    inference = infer(symmetrised(values))
    tolerance = np.repeat(
        [TOLERANCE, SHORT_TOLERANCE], [variances.shape[1] - SHORT_MEASURES, SHORT_MEASURES]
    )
    logs = np.log(np.maximum(variances, 1e-300))
    fit_ps = misfits(logs, tolerance)
    fit_p = float(fit_ps.min())
    variances = variances[:, :-SHORT_MEASURES]
    first = null.draw(seeds[0], progress.quiet())
    distances = variogram(heights, grid=null.grid).distance
    return NullTest(
        names=STATISTICS,
        observed=values[0],
        twins=values[1:],
        effect=inference.effect,
        p_values=inference.p_value,
        adjusted_p=inference.adjusted_p,
        p_value=inference.overall_p,
        fit_p=fit_p,
        model=null,
        variogram=Envelope(distances, variances[0], variances[1:]),
        lake_ranks=Envelope(trial.lake_sizes, ranks[0], ranks[1:]),
        window=window,
        heights=heights,
        drainage=drainage,
        twin=first,
        twin_drainage=extract_drainage(first, **routing, progress=progress.quiet()),
        seed=seed,
        notes=(
            *grid.spacing_notes(null.valid),
            *null.notes,
            *_cautions(model, realisations, logs[:, fit_ps <= LEVEL]),
        ),
    )


def _cautions(model: str, realisations: int, logs: np.ndarray) -> list[str]:
    """The notes on how far the result can be trusted.

    ``logs[surface, measure]`` holds the logarithms of only those measures of roughness that the
    model does not fit, with the DEM's in the first row.
    """
    cautions = []
    if 1 / (realisations + 1) > LEVEL:
        cautions.append(tr("With fewer than 19 realisations, no result can be significant at 5%."))
    if logs.size:
        message = tr(
            "The model does not fit this DEM: at some lags or in some directions their roughness "
            "differs by a factor of {factor}, which changes lakes and rivers by itself. The "
            "landscape test (landscapetest) needs no model to fit. The lake laws alone can be tested "
            "against chance by lakestatistics."
        )
        factor = np.exp(np.abs(logs[0] - np.median(logs[1:], axis=0)).max())
        cautions.append(message.format(factor=figure(factor, 3)))
    if model == "multifractal":
        cautions.append(
            tr("The multifractal model rejects a true null about one time in ten at the 5% level.")
        )
    return cautions
