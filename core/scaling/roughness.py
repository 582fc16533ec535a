"""Fractal dimension and relief from the variogram (Chase 1992, eq. 1 and Table 2)."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError, require_positive
from ..geometry.trend import without_plane
from ..grid import UNIT_GRID, Grid, as_heights_or_sheet, bounding_window, require_relief
from ..powerlaw import NO_INTERVAL, PowerLaw, fit_power_law
from ..quantisation import before_rounding, find_vertical_step
from ..ranges import range_notes
from ..runtime.progress import SILENT, Progress
from ..runtime.seeds import resolve_seed
from ..runtime.tilewise import Cells, crop, persist
from ..text import tr
from .tilt import tilt_notes
from .uncertainty import VariogramErrors
from .variogram import Variogram, variogram

_LEAST_BINS = 4
_MOST_ROUNDING = 0.05
_LEAST_BEND = 0.05  # in D
_LEAST_SIMULATIONS = 40  # fewer cannot place a 2.5% tail


@dataclass(frozen=True, eq=False)
class Roughness:
    """Power laws ``variance ∝ distance^2H`` fitted to a variogram.

    The intervals of ``fit``, ``short_range`` and ``long_range`` come from simulation; the fits in
    ``by_azimuth`` have none. ``relief`` is the root mean squared height difference at
    ``relief_lag``, read from the variogram itself. ``straightness_p`` is the chance that a
    fractional Brownian surface has a variogram as crooked. ``notes`` explains each NaN.
    """

    variogram: Variogram
    fit: PowerLaw
    short_range: PowerLaw
    long_range: PowerLaw
    break_lag: float
    by_azimuth: dict[float, PowerLaw]
    relief: float
    relief_lag: float
    straightness_p: float
    cells: int
    notes: tuple[str, ...]

    @property
    def bent(self) -> bool | None:
        """Whether D depends on the lags, by more than chance and enough to matter; None if untested."""
        if math.isnan(self.straightness_p):
            return None
        gap = abs(self.short_range.slope - self.long_range.slope) / 2
        return self.straightness_p < 0.05 and not gap < _LEAST_BEND

    @property
    def hurst(self) -> float:
        return self.fit.slope / 2

    @property
    def dimension(self) -> float:
        return dimension_of(self.fit)

    @property
    def dimension_interval(self) -> tuple[float, float]:
        return dimension_interval_of(self.fit)


def dimension_of(fit: PowerLaw) -> float:
    return 3 - fit.slope / 2


def dimension_interval_of(fit: PowerLaw) -> tuple[float, float]:
    return 3 - fit.interval[1] / 2, 3 - fit.interval[0] / 2


def measure_roughness(
    dem: ArrayLike,
    *,
    grid: Grid = UNIT_GRID,
    min_lag: float | None = None,
    max_lag: float | None = None,
    bins_per_decade: float = 10,
    relief_lag: float | None = None,
    break_lag: float | None = None,
    directions: int = 0,
    z_factor: float = 1.0,
    simulations: int = 200,
    detrend: bool = False,
    seed: int | None = None,
    progress: Progress = SILENT,
) -> Roughness:
    """Measure D, H and relief. With ``simulations=0`` there are no intervals, and no seed is used.

    ``relief_lag`` is by default 1000, as in the paper, or else a round lag within the range.
    ``break_lag`` is by default where two joined lines fit best. ``detrend`` takes out the best
    plane. That also takes the surface's own longest waves, so the lags then end by default at an
    eighth of its side.
    """
    if 0 != simulations < _LEAST_SIMULATIONS:
        raise InputError(
            tr("An interval needs at least {least} simulations; 0 turns it off.").format(
                least=_LEAST_SIMULATIONS
            )
        )
    heights = as_heights_or_sheet(dem)
    if detrend:
        require_relief(heights)
        max_lag = max_lag or default_max_lag(heights, grid, detrend)
    curve = variogram(
        without_plane(heights) if detrend else heights,
        grid=grid,
        min_lag=min_lag,
        max_lag=max_lag,
        bins_per_decade=bins_per_decade,
        directions=directions,
        z_factor=z_factor,
        progress=progress.part(0, 0.6),
    )
    valid = persist(~np.isnan(heights))
    notes = grid.spacing_notes(valid) + sampling_notes(curve)

    fit = _fit(curve, min_points=_LEAST_BINS)
    if not fit.defined:
        raise InputError(
            tr(
                "D cannot be measured: {reason}. Use a larger area or a wider range of lags."
            ).format(reason=fit.reason)
        )

    step = find_vertical_step(heights) * z_factor
    noisy = before_rounding(curve.variance, step) < (1 - _MOST_ROUNDING) * curve.variance
    if noisy.any():
        notes.append(
            tr(
                "Heights are rounded to steps of {step:.3g} m, which makes D read high: at lags "
                "under {lag:.4g} m, over 5% of the variance is rounding. Raise the shortest "
                "lag."
            ).format(step=step, lag=curve.upper[noisy][-1])
        )

    if detrend:
        notes.append(
            tr(
                "Removing the tilt also removes the terrain's own longest waves, so D reads a few "
                "hundredths high. The interval allows for that."
            )
        )
    elif not noisy.any():
        notes += tilt_notes(heights, grid.mean_spacing(valid), dimension_of(fit), z_factor)

    if break_lag is None:
        break_lag = _best_break(fit)
    short, long = _fit(curve, high=break_lag), _fit(curve, low=break_lag)
    if math.isnan(break_lag) or not (short.defined and long.defined):
        notes.append(tr("Short- and long-range D need three bins on each side of the break."))
        short = long = _fit(curve, low=math.inf)
        break_lag = math.nan

    if relief_lag is None:
        relief_lag = _round_lag(*fit.x_range)
    require_positive(tr("The lag for relief"), relief_lag)
    relief = _relief_at(curve, fit, relief_lag)
    if math.isnan(relief):
        notes.append(
            tr(
                "There is no relief at a lag of {lag:.6g} m: it is outside the lags measured."
            ).format(lag=relief_lag)
        )

    straightness_p = math.nan
    if simulations:
        errors = VariogramErrors(
            valid,
            grid.mean_spacing(valid),
            curve.distance,
            simulations,
            resolve_seed(seed),
            progress.part(0.6, 1),
            detrend,
        )

        def with_interval(law: PowerLaw) -> PowerLaw:
            low, high = errors.interval(law)
            # Detrending takes long waves too. The interval allows for that, and the fit does not.
            return replace(law, interval=(min(2 * low, law.slope), max(2 * high, law.slope)))

        fit, short, long = map(with_interval, (fit, short, long))
        straightness_p = errors.straightness_p(fit)

    by_azimuth = _fit_sectors(curve.by_azimuth)
    fits = {"D": fit, tr("short-range D"): short, tr("long-range D"): long}
    fits.update({f"D({azimuth:g}°)": law for azimuth, law in by_azimuth.items()})
    notes += range_notes("surface", {name: dimension_of(law) for name, law in fits.items()})
    found = Roughness(
        variogram=curve,
        fit=fit,
        short_range=short,
        long_range=long,
        break_lag=break_lag,
        by_azimuth=by_azimuth,
        relief=relief,
        relief_lag=relief_lag,
        straightness_p=straightness_p,
        cells=int(np.count_nonzero(valid)),
        notes=tuple(notes),
    )
    return replace(found, notes=(*notes, _bend_note(found))) if found.bent else found


def default_max_lag(heights: Cells, grid: Grid, detrend: bool = False) -> float:
    valid = ~np.isnan(heights)
    (rows, columns), (dx, dy) = crop(valid, bounding_window(valid)).shape, grid.mean_spacing(valid)
    half = min(rows * dy, columns * dx) / 2
    return min(half, max(half / 4, 4 * max(dx, dy))) if detrend else half


def sampling_notes(curve: Variogram) -> list[str]:
    message = tr(
        "The DEM was measured tile by tile. Lags from {lag:.4g} m up use one in {stride} of "
        "its rows and columns, and shorter ones use every pair."
    )
    return [message.format(lag=curve.sampled_from, stride=curve.stride)] * (curve.stride > 1)


def _bend_note(found: Roughness) -> str:
    message = tr(
        "The variogram is bent, so no one D describes this surface: it is {short:.2f} at "
        "lags under {lag:.4g} m, and {long:.2f} beyond. Quote the lags with D."
    )
    short, long = dimension_of(found.short_range), dimension_of(found.long_range)
    return message.format(short=short, long=long, lag=float(f"{found.break_lag:.2g}"))


def _fit(
    curve: Variogram, low: float | None = None, high: float | None = None, min_points: int = 3
) -> PowerLaw:
    law = fit_power_law(curve.distance, curve.variance, low=low, high=high, min_points=min_points)
    return replace(law, interval=NO_INTERVAL)


def _fit_sectors(sectors: dict[float, Variogram]) -> dict[float, PowerLaw]:
    """Over the bins that all share, or a curved variogram would pass for anisotropy."""
    start = max((part.lower[0] for part in sectors.values() if part.lower.size), default=0)
    return {azimuth: _fit(part, low=start) for azimuth, part in sectors.items()}


def _best_break(fit: PowerLaw) -> float:
    x, y = np.log(fit.x[fit.used]), np.log(fit.y[fit.used])

    def misfit(hinge: float) -> float:
        design = np.column_stack([np.ones_like(x), x, np.maximum(x - hinge, 0)])
        return float(np.sum((design @ np.linalg.lstsq(design, y, rcond=None)[0] - y) ** 2))

    return math.exp(min(x[2:-2], key=misfit, default=math.nan))


def _round_lag(shortest: float, longest: float) -> float:
    if shortest <= 1000 <= longest:
        return 1000.0
    middle = math.sqrt(shortest * longest)
    decade = 10.0 ** round(math.log10(middle))
    return decade if shortest <= decade <= longest else float(f"{middle:.2g}")


def _relief_at(curve: Variogram, fit: PowerLaw, lag: float) -> float:
    if not curve.lower[0] * (1 - 1e-9) <= lag <= curve.upper[-1] * (1 + 1e-9):
        return math.nan
    # Interpolating the residual follows the fitted slope across the outer halves of the end bins.
    x = fit.x[fit.used]
    residual = np.interp(math.log(lag), np.log(x), np.log(fit.y[fit.used] / fit.predict(x)))
    return math.sqrt(fit.predict(lag) * math.exp(residual))
