"""Fits a null model to a DEM, and draws realisations with its roughness but not its landforms."""

from __future__ import annotations

import math
import threading
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

import numpy as np

from ..errors import InputError, require_choice
from ..geometry.trend import plane_of
from ..grid import Grid
from ..powerlaw import PowerLaw, fit_power_law
from ..quantisation import before_rounding, find_vertical_step
from ..results.result import Result
from ..runtime.parallel import spread
from ..runtime.progress import SILENT, Progress
from ..runtime.seeds import child_seed
from ..scaling.multifractal import measure_multifractality
from ..scaling.variogram import variogram
from ..surfaces.fbm import SurfaceGenerator, fbm_generator
from ..surfaces.multifractal import multifractal_generator
from ..text import tr
from .surrogates import Surrogates

MODELS = ("fbm", "multifractal", "surrogate")

# H is fitted up to this lag, in cells. Lakes and streams form at short lags, and one DEM fixes H
# there several times more tightly than over all lags.
_FIT_CELLS = 16
_HURST_RANGE = (0.02, 0.98)
_ALPHA_RANGE, _C1_RANGE = (0.5, 2), (0, 1)
# The trial realisations in a round of bias correction, and the rounds.
_PILOTS, _PILOT_ROUNDS = 8, 3

_lock = threading.Lock()


class _Parameters(NamedTuple):
    """A model's parameters, or their estimates from a surface."""

    hurst: Any
    relief: Any
    alpha: Any
    c1: Any


@dataclass(frozen=True, eq=False)
class NullModel(Result):
    """The random surface that `null_test` fitted to a DEM, from which realisations are drawn.

    A parameter that the kind of model lacks is NaN.

    Attributes
    ----------
    kind : {"fbm", "multifractal", "surrogate"}
        Fractional Brownian surfaces, multifractal surfaces, or surrogates of the DEM.
    valid : ndarray of bool
        The cells that have an elevation, within `NullTest.window`. Realisations are NaN elsewhere.
    grid : Grid
        The DEM's mean cell size, which all realisations have.
    step : float
        The vertical step that realisations are rounded to, in the DEM's elevation unit; 0 for none.
    hurst : float
        The Hurst exponent, H.
    alpha : float
        The multifractality index α, up to 2.
    c1 : float
        The intermittency C1, which is 0 for a surface that is equally rough everywhere.
    relief : float
        The RMS height difference between neighbouring cells, in the DEM's elevation unit, before
        the trend is added and the surface is rounded.
    lags : tuple of float
        The shortest and longest lag at which H was fitted, in the grid's unit of length. NaN if H
        was not fitted.
    trend : ndarray or None
        The rise per column and per row of the plane that each realisation is given, in the DEM's
        elevation unit. None unless the trend was kept.
    source : ndarray or None
        The elevations that surrogates rearrange, less any trend. None for the other kinds.
    notes : tuple of str
        Cautions about the fit.
    """

    kind: str
    valid: np.ndarray
    grid: Grid
    step: float
    hurst: float = math.nan
    alpha: float = math.nan
    c1: float = math.nan
    relief: float = math.nan
    lags: tuple[float, float] = (math.nan, math.nan)
    trend: np.ndarray | None = None
    source: np.ndarray | None = None
    notes: tuple[str, ...] = ()
    _made: list[SurfaceGenerator] = field(default_factory=list, init=False, repr=False)

    def __getstate__(self) -> dict[str, Any]:
        """A cluster's workers make their own generators, which are larger than the model."""
        return {**self.__dict__, "_made": []}

    def prepare(self) -> SurfaceGenerator:
        """Build the generator of unscaled surfaces, once, and return it. `draw` does so if needed."""
        with _lock:
            if not self._made:
                self._made.append(self._generator())
        return self._made[0]

    def draw(self, seed: int, progress: Progress = SILENT) -> np.ndarray:
        """Draw one realisation of the model.

        Parameters
        ----------
        seed : int
            The same seed gives the same surface.
        progress : Progress, optional
            Receives the fraction done, and can cancel the work.

        Returns
        -------
        ndarray
            Elevations in the DEM's unit, with the shape of `valid` and NaN where that is False.
        """
        surface = self.prepare()(seed, progress)
        surface[~self.valid] = np.nan
        if self.kind != "surrogate":
            if self.trend is not None:
                surface -= _plane(fit_trend(surface), surface.shape)
            surface *= self.relief / math.sqrt(neighbour_mean_square(surface))
        elif self.trend is None:
            return surface
        if self.trend is not None:
            surface += _plane(self.trend, surface.shape)
        if self.step:
            surface = np.round(surface / self.step) * surface.dtype.type(self.step)
        return surface

    def _generator(self) -> SurfaceGenerator:
        shape = self.valid.shape[0], self.valid.shape[1]
        if self.source is not None:
            return Surrogates(self.source, self.step)
        if self.kind == "fbm" or self.c1 == 0:
            return fbm_generator(shape, self.hurst, grid=self.grid, method="spectral")
        return multifractal_generator(
            shape, self.hurst, alpha=self.alpha, c1=self.c1, grid=self.grid
        )


def fit_null_model(
    elevation: np.ndarray,
    grid: Grid,
    kind: str,
    *,
    hurst: float | None,
    alpha: float | None,
    c1: float | None,
    relief: float | None,
    step: float | None,
    max_lag: float | None,
    keep_trend: bool,
    seed: int,
    progress: Progress,
) -> NullModel:
    """Fit a model of that ``kind`` to the DEM. Parameters that are not None are taken as given."""
    require_choice("model", kind, MODELS)
    valid = ~np.isnan(elevation)
    step = find_vertical_step(elevation) if step is None else step
    trend = fit_trend(elevation) if keep_trend else None
    residual = elevation if trend is None else elevation - _plane(trend, elevation.shape)
    # Realisations have one cell size, but lakes and streams are measured with each row's own.
    model = NullModel(kind, valid, Grid(*grid.mean_spacing(valid)), step, trend=trend)
    if kind == "surrogate":
        return replace(model, source=residual)

    dx, dy = model.grid.mean_spacing()
    if max_lag is None:
        max_lag = min(
            _FIT_CELLS * max(dx, dy), elevation.shape[0] * dy / 2, elevation.shape[1] * dx / 2
        )
    law = _variogram_law(residual, model.grid, max_lag, step)
    intermittent = kind == "multifractal" and None in (alpha, c1)
    target = _estimate(residual, model, max_lag, intermittent, progress.part(0, 0.2))
    guess = target._replace(relief=math.sqrt(before_rounding(np.array(target.relief**2), step)))
    given = (
        _Parameters(hurst, relief, alpha, c1)
        if kind == "multifractal"
        else _Parameters(hurst, relief, math.nan, math.nan)
    )
    model = _with_parameters(
        replace(model, lags=law.x_range) if hurst is None else model, guess, given
    )

    # Rounding, intermittency and the removal of a plane all bias the estimates. So the parameters
    # are moved until trial realisations give the estimates that the DEM gave.
    if (kind == "multifractal" or keep_trend) and None in given:
        for attempt in range(_PILOT_ROUNDS):
            seen = _pilot_estimate(
                model, max_lag, intermittent, child_seed(seed, attempt), progress.quiet()
            )
            moved = _Parameters(
                model.hurst + target.hurst - seen.hurst,
                model.relief * target.relief / seen.relief,
                model.alpha + target.alpha - seen.alpha,
                model.c1 + target.c1 - seen.c1,
            )
            model = _with_parameters(model, moved, given)
    if hurst is None and model.hurst in _HURST_RANGE:
        note = tr(
            "The DEM is smoother or rougher than any surface of this model, so H was held at "
            "{value}."
        )
        model = replace(model, notes=(note.format(value=model.hurst),))
    return model


def _with_parameters(model: NullModel, fitted: _Parameters, given: _Parameters) -> NullModel:
    """What the user gave, and otherwise what was fitted, held within the model's range."""
    ranges = _HURST_RANGE, (0, math.inf), _ALPHA_RANGE, _C1_RANGE
    hurst, relief, alpha, c1 = (
        float(np.clip(f, *limits)) if g is None else g
        for f, g, limits in zip(fitted, given, ranges)
    )
    return replace(model, hurst=hurst, relief=relief, alpha=alpha, c1=c1)


def _estimate(
    elevation: np.ndarray, model: NullModel, max_lag: float, intermittent: bool, progress: Progress
) -> _Parameters:
    """A surface's parameters, not corrected for bias. α and C1 are NaN unless ``intermittent``."""
    alpha = c1 = math.nan
    if intermittent:
        found = measure_multifractality(elevation, grid=model.grid, resolution=1, progress=progress)
        alpha, c1 = found.alpha, found.c1
    hurst = _variogram_law(elevation, model.grid, max_lag, model.step).slope / 2
    return _Parameters(hurst, math.sqrt(neighbour_mean_square(elevation)), alpha, c1)


def _pilot_estimate(
    model: NullModel, max_lag: float, intermittent: bool, seed: int, progress: Progress
) -> _Parameters:
    """The mean of the estimates from a few trial realisations of ``model``."""

    def measure(index: int) -> _Parameters:
        realisation = model.draw(child_seed(seed, index), progress)
        if model.trend is not None:
            realisation -= _plane(model.trend, realisation.shape)
        return _estimate(realisation, model, max_lag, intermittent, progress)

    return _Parameters(*np.mean(spread(measure, range(_PILOTS), progress), axis=0))


def _variogram_law(elevation: np.ndarray, grid: Grid, max_lag: float, step: float) -> PowerLaw:
    """The power law γ ∝ lag^2H of the variogram, with the rounding noise taken out."""
    curve = variogram(elevation, grid=grid, max_lag=max_lag)
    law = fit_power_law(curve.distance, before_rounding(curve.variance, step))
    if not law.defined:
        raise InputError(
            tr("H cannot be fitted: {reason}. Use a larger DEM.").format(reason=law.reason)
        )
    return law


def neighbour_mean_square(elevation: np.ndarray) -> float:
    """The mean squared height difference between valid cells that share a side."""
    total = count = 0.0
    for axis in (0, 1):
        steps = np.diff(elevation, axis=axis)
        known = ~np.isnan(steps)
        total += float(np.sum(steps * steps, where=known, dtype=float))
        count += int(np.count_nonzero(known))
    if not total:
        raise InputError(
            tr("No two neighbouring cells differ in height, so there is nothing to test.")
        )
    return total / count


def fit_trend(elevation: np.ndarray) -> np.ndarray:
    """The least-squares plane's rise per column and per row."""
    return np.array(plane_of(elevation)[::-1])


def _plane(trend: np.ndarray, shape: tuple[int, ...]) -> np.ndarray:
    rows, columns = (np.arange(size) - (size - 1) / 2 for size in shape)
    per_column, per_row = trend
    plane: np.ndarray = np.add.outer(per_row * rows, per_column * columns)
    return plane
