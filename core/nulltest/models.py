"""Fits a null model to a DEM, and draws twins that share all but its landforms."""

from __future__ import annotations

import math
import threading
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ..errors import InputError, require_choice
from ..grid import Grid
from ..parallel import spread
from ..powerlaw import PowerLaw, fit_power_law
from ..progress import SILENT, Progress
from ..quantisation import before_rounding, find_vertical_step
from ..scaling.multifractal import measure_multifractality
from ..scaling.variogram import variogram
from ..seeds import child_seed
from ..surfaces.fbm import SurfaceGenerator, fbm_generator
from ..surfaces.multifractal import multifractal_generator
from ..text import tr
from .surrogates import Surrogates

MODELS = ("fbm", "multifractal", "surrogate")

# Lakes and links form at short lags. One DEM also fixes H there several times more tightly.
_FIT_CELLS = 16
_HURST_RANGE = (0.02, 0.98)
_PILOTS = 8

_lock = threading.Lock()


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
    if relief is None:
        relief = math.sqrt(before_rounding(np.array(neighbour_mean_square(residual)), step))
    model = replace(model, relief=relief)
    if kind == "multifractal":
        model = _with_intermittency(model, residual, alpha, c1, progress.part(0, 0.3))
    if hurst is not None:
        return replace(model, hurst=hurst)

    model = _with_hurst(replace(model, lags=law.x_range), law.slope / 2)
    if kind == "multifractal" or keep_trend:
        # Intermittency and the removal of a plane both flatten the variogram. Pilots say how far.
        for attempt in range(2):
            shortfall = law.slope - _pilot_slope(
                model, max_lag, child_seed(seed, attempt), progress.quiet()
            )
            model = _with_hurst(model, model.hurst + shortfall / 2)
    if model.hurst in _HURST_RANGE:
        note = tr(
            "The DEM is smoother or rougher than any surface of this model, so H was held at "
            "{value}."
        )
        model = replace(model, notes=(*model.notes, note.format(value=model.hurst)))
    return model


def _with_hurst(model: NullModel, hurst: float) -> NullModel:
    return replace(model, hurst=float(np.clip(hurst, *_HURST_RANGE)))


def _with_intermittency(
    model: NullModel, heights: np.ndarray, alpha: float | None, c1: float | None, progress: Progress
) -> NullModel:
    if alpha is None or c1 is None:
        found = measure_multifractality(heights, grid=model.grid, progress=progress)
        c1 = max(found.c1, 0) if c1 is None else c1
        # With no intermittency α is undefined, and has no effect either.
        alpha = (
            float(np.clip(np.nan_to_num(found.alpha, nan=2), 0.5, 2)) if alpha is None else alpha
        )
        if math.isnan(c1):
            raise InputError(
                tr("C1 cannot be measured on this DEM. Give it, or choose another model.")
            )
    return replace(model, alpha=alpha, c1=c1)


def _variogram_law(heights: np.ndarray, grid: Grid, max_lag: float, step: float) -> PowerLaw:
    curve = variogram(heights, grid=grid, max_lag=max_lag)
    law = fit_power_law(curve.distance, before_rounding(curve.variance, step))
    if not law.defined:
        raise InputError(
            tr("H cannot be fitted: {reason}. Use a larger DEM.").format(reason=law.reason)
        )
    return law


def _pilot_slope(model: NullModel, max_lag: float, seed: int, progress: Progress) -> float:
    def slope(index: int) -> float:
        twin = model.draw(child_seed(seed, index), progress)
        if model.trend is not None:
            twin -= _plane(model.trend, twin.shape)
        return _variogram_law(twin, model.grid, max_lag, model.step).slope

    return float(np.mean(spread(slope, range(_PILOTS), progress)))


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
    row, column = np.nonzero(~np.isnan(heights))
    x, y, z = (v - v.mean() for v in (column, row, heights[row, column].astype(float)))
    normal = [[np.sum(x * x), np.sum(x * y)], [np.sum(x * y), np.sum(y * y)]]
    return np.linalg.lstsq(normal, [np.sum(x * z), np.sum(y * z)], rcond=None)[0]


def _plane(trend: np.ndarray, shape: tuple[int, ...]) -> np.ndarray:
    rows, columns = (np.arange(size) - (size - 1) / 2 for size in shape)
    return np.add.outer(trend[1] * rows, trend[0] * columns)
