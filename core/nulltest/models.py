"""Fits a null model to a DEM, and draws twins that share all but its landforms."""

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

# Lakes and links form at short lags. One DEM also fixes H there several times more tightly.
_FIT_CELLS = 16
_HURST_RANGE = (0.02, 0.98)
_ALPHA_RANGE, _C1_RANGE = (0.5, 2), (0, 1)
_PILOTS, _PILOT_ROUNDS = 8, 3

_lock = threading.Lock()


class _Signature(NamedTuple):
    """A model's parameters, or their estimates from a surface."""

    hurst: Any
    relief: Any
    alpha: Any
    c1: Any


@dataclass(frozen=True, eq=False)
class NullModel:
    """Everything that a twin is made from. Parameters that the model lacks are NaN.

    Twins are scaled so that neighbours differ by ``relief`` in root mean square, are given the
    plane ``trend`` (its rise per column and per row) if there is one, and are rounded to ``step``.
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
        with _lock:
            if not self._made:
                self._made.append(self._generator())
        return self._made[0]

    def draw(self, seed: int, progress: Progress = SILENT) -> np.ndarray:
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
    heights: np.ndarray,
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
    """Fit each parameter that is None."""
    require_choice("model", kind, MODELS)
    valid = ~np.isnan(heights)
    step = find_vertical_step(heights) if step is None else step
    trend = fit_trend(heights) if keep_trend else None
    residual = heights if trend is None else heights - _plane(trend, heights.shape)
    # Twins have one cell size; lakes and links are still measured with each row's own.
    model = NullModel(kind, valid, Grid(*grid.mean_spacing(valid)), step, trend=trend)
    if kind == "surrogate":
        return replace(model, source=residual)

    dx, dy = model.grid.mean_spacing()
    if max_lag is None:
        max_lag = min(
            _FIT_CELLS * max(dx, dy), heights.shape[0] * dy / 2, heights.shape[1] * dx / 2
        )
    law = _variogram_law(residual, model.grid, max_lag, step)
    intermittent = kind == "multifractal" and None in (alpha, c1)
    target = _signature(residual, model, max_lag, intermittent, progress.part(0, 0.2))
    guess = target._replace(relief=math.sqrt(before_rounding(np.array(target.relief**2), step)))
    given = (
        _Signature(hurst, relief, alpha, c1)
        if kind == "multifractal"
        else _Signature(hurst, relief, math.nan, math.nan)
    )
    model = _with_parameters(
        replace(model, lags=law.x_range) if hurst is None else model, guess, given
    )

    # Rounding, intermittency and the removal of a plane all bias the estimates. So the parameters
    # are moved until pilot twins give the estimates that the DEM gave.
    if (kind == "multifractal" or keep_trend) and None in given:
        for attempt in range(_PILOT_ROUNDS):
            seen = _pilot_signature(
                model, max_lag, intermittent, child_seed(seed, attempt), progress.quiet()
            )
            moved = _Signature(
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


def _with_parameters(model: NullModel, fitted: _Signature, given: _Signature) -> NullModel:
    """What the user gave, and otherwise what was fitted, held within the model's range."""
    ranges = _HURST_RANGE, (0, math.inf), _ALPHA_RANGE, _C1_RANGE
    hurst, relief, alpha, c1 = (
        float(np.clip(f, *limits)) if g is None else g
        for f, g, limits in zip(fitted, given, ranges)
    )
    return replace(model, hurst=hurst, relief=relief, alpha=alpha, c1=c1)


def _signature(
    heights: np.ndarray, model: NullModel, max_lag: float, intermittent: bool, progress: Progress
) -> _Signature:
    """The plain estimates; α and C1 only if ``intermittent``."""
    alpha = c1 = math.nan
    if intermittent:
        found = measure_multifractality(heights, grid=model.grid, resolution=1, progress=progress)
        alpha, c1 = found.alpha, found.c1
    hurst = _variogram_law(heights, model.grid, max_lag, model.step).slope / 2
    return _Signature(hurst, math.sqrt(neighbour_mean_square(heights)), alpha, c1)


def _pilot_signature(
    model: NullModel, max_lag: float, intermittent: bool, seed: int, progress: Progress
) -> _Signature:
    def measure(index: int) -> _Signature:
        twin = model.draw(child_seed(seed, index), progress)
        if model.trend is not None:
            twin -= _plane(model.trend, twin.shape)
        return _signature(twin, model, max_lag, intermittent, progress)

    return _Signature(*np.mean(spread(measure, range(_PILOTS), progress), axis=0))


def _variogram_law(heights: np.ndarray, grid: Grid, max_lag: float, step: float) -> PowerLaw:
    curve = variogram(heights, grid=grid, max_lag=max_lag)
    law = fit_power_law(curve.distance, before_rounding(curve.variance, step))
    if not law.defined:
        raise InputError(
            tr("H cannot be fitted: {reason}. Use a larger DEM.").format(reason=law.reason)
        )
    return law


def neighbour_mean_square(heights: np.ndarray) -> float:
    """Of the differences between valid cells that share a side."""
    total = count = 0.0
    for axis in (0, 1):
        steps = np.diff(heights, axis=axis)
        known = ~np.isnan(steps)
        total += float(np.sum(steps * steps, where=known, dtype=float))
        count += int(np.count_nonzero(known))
    if not total:
        raise InputError(
            tr("No two neighbouring cells differ in height, so there is nothing to test.")
        )
    return total / count


def fit_trend(heights: np.ndarray) -> np.ndarray:
    """The least-squares plane's rise per column and per row."""
    return np.array(plane_of(heights)[::-1])


def _plane(trend: np.ndarray, shape: tuple[int, ...]) -> np.ndarray:
    rows, columns = (np.arange(size) - (size - 1) / 2 for size in shape)
    return np.add.outer(trend[1] * rows, trend[0] * columns)
