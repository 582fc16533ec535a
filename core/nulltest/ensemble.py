"""What in a landscape is more than chance? Goodchild's (1988) comparison, as a Monte Carlo test."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from ..errors import LEAST_MAGNITUDE, InputError, require_magnitude, require_positive
from ..grid import UNIT_GRID, Grid, as_heights, bounding_window, require_relief
from ..networks.extraction import Drainage, extract_drainage
from ..runtime.ensembles import ensemble_runner
from ..runtime.memory import require_memory
from ..runtime.progress import SILENT, Progress
from ..runtime.seeds import child_seed, resolve_seed
from ..scaling.variogram import variogram
from ..text import tr
from .fit import SHORT_MEASURES, SHORT_TOLERANCE, TOLERANCE, roughness_of
from .inference import infer, misfits
from .models import NullModel, fit_null_model
from .statistics import STATISTICS, evened, landscape_statistics

LEVEL = 0.05

_LEAST_SIDE = 16
_BYTES_PER_CELL = {"fbm": 55, "multifractal": 110, "surrogate": 90}  # for each twin in progress
_AREA_STEPS = 40


@dataclass(frozen=True, eq=False)
class Envelope:
    """A curve of the DEM, and ``twins[realisation]`` at the same ``x``."""

    x: np.ndarray
    observed: np.ndarray
    twins: np.ndarray


@dataclass(frozen=True, eq=False)
class NullTest:
    """``observed``, ``effect``, ``p_values`` and ``adjusted_p`` have an entry for each of ``names``.

    ``twins[realisation]`` has the same. ``effect`` is in the twins' standard deviations, and NaN
    marks what could not be tested. ``p_value`` is the overall one. ``fit_p`` is small if the
    model misses the DEM's roughness by a real gap. ``heights`` and ``drainage`` are
    the DEM's within ``window``, the box round its valid cells; ``twin`` is the first realisation.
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

    @property
    def more_than_chance(self) -> bool:
        """Only a model that fits can show it."""
        return self.p_value <= LEVEL < self.fit_p

    @property
    def band(self) -> np.ndarray:
        """``[2.5%, median, 97.5%]`` of the twins that have each statistic."""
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
    """The one path that the DEM and every twin take. Called with a seed, it measures that twin."""

    model: NullModel
    routing: dict[str, Any]
    area: float
    lake_sizes: np.ndarray

    def __call__(self, seed: int, progress: Progress = SILENT) -> _Measures:
        twin = self.model.draw(seed, progress)
        return self.measure(twin, extract_drainage(twin, **self.routing, progress=progress), seed)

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
    """Compare the lakes and rivers of ``dem`` with those of random twins.

    ``model`` is "fbm", "multifractal" or "surrogate". Its parameters are fitted unless given:
    ``hurst`` at lags up to ``max_lag`` (16 cells); ``relief``, the root mean squared difference
    between neighbours; and ``step``, to which heights are rounded. Both are in the DEM's own
    height units. The options of ``extract_drainage`` apply to every surface. ``scheduler`` is the
    address of a Dask cluster, which gives the same result as local threads.
    """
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
    require_magnitude(tr("The relief"), 1 if relief is None else relief)
    require_positive(tr("Vertical step"), step or 0, or_zero=True)
    if step is not None and step < LEAST_MAGNITUDE:  # so fine a step is as good as none
        step = 0.0
    # Not the range itself: a DEM of two levels spans one step, less its rounding.
    if step and step > 2 * (float(np.nanmax(heights)) - float(np.nanmin(heights))):
        raise InputError(tr("The vertical step is more than the DEM's whole range of elevation."))
    per_twin = _BYTES_PER_CELL.get(model, 0) * heights.size
    require_memory(1.5 * per_twin, heights.shape)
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
        routing["threshold"] = drainage.threshold  # the twins take the DEM's
        measures = [trial.measure(heights, drainage, child_seed(seed, 1))]
        seeds = [child_seed(seed, 2, index) for index in range(realisations)]
        null.prepare()
        measures += runner.run(trial, seeds, per_twin, progress.part(0.05, 0.98))

    values, variances, ranks = (np.array(column) for column in zip(*measures))
    inference = infer(evened(values))
    tolerance = np.repeat(
        [TOLERANCE, SHORT_TOLERANCE], [variances.shape[1] - SHORT_MEASURES, SHORT_MEASURES]
    )
    logs = np.log(np.maximum(variances, 1e-300))
    fit_ps = misfits(logs, tolerance)
    fit_p = float(fit_ps.min())
    variances = variances[:, :-SHORT_MEASURES]
    twin = null.draw(seeds[0], progress.quiet())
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
        twin=twin,
        twin_drainage=extract_drainage(twin, **routing, progress=progress.quiet()),
        seed=seed,
        notes=(
            *grid.spacing_notes(null.valid),
            *null.notes,
            *_cautions(model, realisations, logs[:, fit_ps <= LEVEL]),
        ),
    )


def _cautions(model: str, realisations: int, logs: np.ndarray) -> list[str]:
    """``logs`` has only the measures of roughness that do not fit."""
    cautions = []
    if 1 / (realisations + 1) > LEVEL:
        cautions.append(tr("With fewer than 19 realisations, no result can be significant at 5%."))
    if logs.size:
        message = tr(
            "The model does not fit this DEM: at some lags or bearings their roughness differs by "
            "a factor of {factor:.3g}, which changes lakes and rivers by itself. The landscape "
            "test (landscapetest) needs no model to fit."
        )
        cautions.append(
            message.format(factor=np.exp(np.abs(logs[0] - np.median(logs[1:], axis=0)).max()))
        )
    if model == "multifractal":
        cautions.append(
            tr("The multifractal model rejects a true null about one time in ten at the 5% level.")
        )
    return cautions
