"""Fractal dimension and RMS height difference from the variogram (Chase 1992, eq. 1, Table 2)."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError, require_positive
from ..geometry.trend import without_plane
from ..grid import UNIT_GRID, Grid, as_heights_or_sheet, bounding_window, require_relief
from ..powerlaw import NO_INTERVAL, PowerLaw, fit_power_law
from ..quantisation import before_rounding, find_vertical_step
from ..ranges import range_notes
from ..results.result import Result
from ..runtime.progress import SILENT, Progress
from ..runtime.seeds import resolve_seed
from ..runtime.tilewise import Cells, crop, persist
from ..text import figure, tr
from .slopes import SamplingErrors, Slope, jackknife_changes, margin, slope_weights
from .tilt import tilt_notes
from .uncertainty import VariogramErrors
from .variogram import Variogram, variogram

_LEAST_BINS = 4  # with fewer, a straight variogram cannot be told from a curved one
_MOST_ROUNDING = 0.05  # the share of a bin's variance that rounding may make without a warning
_SIGNIFICANCE = 0.05
_LEAST_BREAK = 0.05  # in D; a smaller change of slope is about the error of D itself
_LEAST_REALISATIONS = 40  # fewer cannot place a 2.5% tail
_CHASE_LAG = 1000.0  # metres; the lag at which Table 2 gives the RMS height difference
_USUAL_REALISATIONS = 200
LEAST_RANGE_BINS = 3  # in the short or the long range; two would fit any line
_LOCAL_REACH = 1.7  # the local D is fitted to the lags within this factor: five bins by default


@dataclass(frozen=True, eq=False)
class Roughness(Result):
    """A surface's fractal dimension, Hurst exponent and RMS height difference.

    ``measure_roughness`` returns it. Look at ``bent`` first. If it is True, as on most real
    terrain, quote the short- and long-range D, ``break_lag``, and ``relief`` with its lag:
    ``dimension`` then follows the size of the DEM. Otherwise quote ``dimension``,
    ``dimension_interval`` and the lags that were fitted, ``fit.x_range``.
    Distances are in the unit of the grid, called metres here.

    Attributes
    ----------
    variogram : Variogram
        The mean squared height difference against lag.
    fit : PowerLaw
        The power law, variance ∝ lag^2H, over all lags. Its ``slope`` is 2H, so D is
        ``3 - slope / 2``. Its ``interval`` is the slope's, and is simulated.
    short_range, long_range : PowerLaw
        The same, with simulated intervals too, for the lags below and above ``break_lag``. A
        slope's interval (low, high) gives D from ``3 - high / 2`` to ``3 - low / 2``.
    break_lag : float
        The lag that divides short from long range, in metres; NaN if there are too few bins. It
        means nothing unless ``bent`` is True. Even then, if the variogram curves gradually, it
        moves with the range of lags and marks no special size of landform.
    by_azimuth : dict of float to PowerLaw
        The fit in each direction, by degrees clockwise from map north. These have no intervals.
        They leave out the shortest bins, which not every direction has, so on a curved variogram
        they compare with each other and not with ``fit``.
    relief : float
        The RMS (root mean square) height difference between places ``relief_lag`` apart, in
        metres, read from the variogram. It is not the highest elevation less the lowest.
    relief_lag : float
        The lag of ``relief``, in metres.
    straightness_p : float
        The share of fractional Brownian surfaces whose variogram is at least as curved on log–log
        axes. NaN without realisations.
    cells : int
        The number of valid cells.
    notes : tuple of str
        Warnings, and the reason for each NaN.
    seed : int or None
        The seed that repeats the intervals, or None if no random surface was drawn.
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
    _errors: SamplingErrors | None = field(default=None, repr=False)
    _cell_size: float = field(default=math.nan, repr=False)
    _is_tilted: bool = field(default=False, repr=False)
    seed: int | None = None

    @property
    def bent(self) -> bool | None:
        """Whether the variogram is curved or has a scale break, so that no one D describes it.

        True if ``straightness_p`` is under 0.05, unless the short- and long-range D are within 0.05
        of each other. None if there were no realisations to test it against.
        """
        if math.isnan(self.straightness_p):
            return None
        gap = abs(self.short_range.slope - self.long_range.slope) / 2
        return self.straightness_p < _SIGNIFICANCE and not gap < _LEAST_BREAK

    @property
    def hurst(self) -> float:
        """The Hurst exponent H = 3 − D, from 0 (jagged) to 1 (smooth).

        The typical height difference between two places grows as their distance to the power H.
        """
        return self.fit.slope / 2

    @property
    def dimension(self) -> float:
        """The fractal dimension D, from 2 (smooth) to 3 (so jagged that it fills space)."""
        return dimension_of(self.fit)

    @property
    def dimension_interval(self) -> tuple[float, float]:
        """The 95% confidence interval of D, as (low, high).

        It holds each D for which a fractional Brownian surface of this size and outline could have
        given this estimate. That of H is (3 − high, 3 − low). It is NaN if there were no
        realisations, or if D is not between 2 and 3.
        """
        return dimension_interval_of(self.fit)

    @property
    def dimension_by_lag(self) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """Three arrays: the local D at each bin of ``variogram``, and its lower and upper 95% limit.

        It is fitted to the lags within a factor of 1.7, and at least to the bin's two neighbours.
        It is NaN in the first and last bins, and its limits are NaN without realisations.
        """
        bins = np.flatnonzero(self.fit.used)
        lags = self.fit.x[bins]
        slopes = np.full((3, self.fit.x.size), math.nan)
        for at in range(1, bins.size - 1):
            near = np.abs(np.log(lags / lags[at])) < math.log(_LOCAL_REACH)
            near[at - 1 : at + 2] = True
            slopes[:, bins[at]] = slope_at(self, lags[near])
        dimension, half = slopes[0], margin(slopes[1], slopes[2])
        return dimension, dimension - half, dimension + half


def slope_at(found: Roughness, lags: np.ndarray) -> Slope:
    """D as fitted at these ``lags``, with its standard error."""
    fit = found.fit
    weights = np.zeros(fit.x.size)
    weights[fit.used] = slope_weights(fit.x[fit.used], lags) / 2
    hurst = float(weights[fit.used] @ np.log(fit.y[fit.used]))
    if found._errors is None:
        return Slope(3 - hurst, math.nan, math.nan)
    # At every lag, the error is set by how far height differences stay correlated, which the
    # longest lags show. But without a scale break, their H may be low by chance.
    beyond_break = found.bent and found.long_range.defined
    far_hurst = found.long_range.slope / 2 if beyond_break else max(hurst, found.hurst)
    return Slope(3 - hurst, *found._errors.of(weights, far_hurst))


def dimension_of(fit: PowerLaw) -> float:
    """D = 3 − H, where the variogram's log–log slope is 2H (eq. 1)."""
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
    simulations: int | None = None,
    detrend: bool = False,
    seed: int | None = None,
    progress: Progress = SILENT,
    realisations: int | None = None,
) -> Roughness:
    """Measure a DEM's roughness: its fractal dimension D and Hurst exponent H, by the variogram.

    On fractal terrain, the typical difference in elevation between two places grows as their
    distance, or lag, to the power H. H runs from 0 (jagged) to 1 (smooth), and D = 3 − H from 3
    to 2. They say how height differences grow with distance, not how large they are: the result's
    ``relief`` says that. Real terrain is usually smoother at short lags than at long ones, so
    quote D with its interval and its range of lags, and compare DEMs over one range.

    Parameters
    ----------
    dem : array_like or Sheet
        Elevations, as rows by columns. NaN, infinite and masked cells are nodata. A ``Sheet`` is
        measured tile by tile.
    grid : Grid, default cells of 1 by 1
        The cell size, such as ``Grid(30, 30)`` for cells of 30 m. Every distance given or returned
        is in its unit, called metres here. Without it, distances are in cells.
    min_lag : float, optional
        The shortest lag, in metres. By default, one cell.
    max_lag : float, optional
        The longest lag, in metres. By default, half the shorter side of the rectangle that
        bounds the valid cells.
    bins_per_decade : float, default 10
        The number of bins of lag in each factor of ten.
    relief_lag : float, optional
        The lag at which to give the RMS height difference, in metres. By default 1000, or a round
        lag within those measured if 1000 is not.
    break_lag : float, optional
        The lag that divides short from long range, in metres. By default, where two joined lines
        fit the variogram best.
    directions : int, default 0
        The number of equal sectors of bearing that also get a variogram of their own.
    z_factor : float, default 1.0
        Metres in one unit of elevation, such as 0.3048 for feet.
    simulations : int, optional
        The older name of ``realisations``.
    detrend : bool, default False
        Remove the best-fitting plane first. That also removes the terrain's own longest waves, so
        the lags then end by default at an eighth of the shorter side.
    seed : int, optional
        Makes the realisations repeatable. It affects the intervals and the test for a scale break,
        never D itself. By default a new one is drawn.
    progress : Progress, optional
        Receives the fraction done, and can cancel the work.
    realisations : int, optional
        The number of fractional Brownian surfaces that are simulated for the intervals and the test
        for a scale break: 200 by default, and at least 40. 0 skips both, and is faster.

    Returns
    -------
    Roughness
        D is its ``dimension``, H its ``hurst``, and the 95% confidence interval of D its
        ``dimension_interval``. ``fit.x_range`` is the shortest and longest lag fitted, in metres.
        ``bent`` says whether D changes with the lag, and ``notes`` holds any warnings.

    Raises
    ------
    InputError
        If the DEM is level or too small for the lags, or if ``realisations`` and ``simulations``
        are both given and differ.

    References
    ----------
    Chase, C. G. (1992). Fluvial landsculpting and the fractal dimension of topography.
    Geomorphology 5, 39–57.

    The interval is this project's own method: see docs/methods/surfaces-and-variograms.md.

    Examples
    --------
    A random surface with H = 0.3, and so D = 2.7, on cells of 30 m:

    >>> grid = core.Grid(30, 30)
    >>> dem = core.fbm_surface((200, 200), 0.3, grid=grid, seed=1)
    >>> found = core.measure_roughness(dem, grid=grid, max_lag=300, realisations=40, seed=1)
    >>> round(float(found.dimension), 1), round(float(found.hurst), 1)
    (2.7, 0.3)
    >>> low, high = found.dimension_interval
    >>> bool(2.6 < low < high < 2.8)
    True
    >>> round(found.fit.x_range[0])  # the shortest lag fitted, in metres
    30

    To measure one basin, or any other part, set the rest to NaN:

    >>> row, column = np.indices(dem.shape)
    >>> part = np.where(np.hypot(row - 100, column - 100) < 90, dem, np.nan)
    >>> found = core.measure_roughness(part, grid=grid, max_lag=300, realisations=0)
    >>> round(float(found.dimension), 1)
    2.7
    """
    realisations = _count_realisations(realisations, simulations)
    elevation = as_heights_or_sheet(dem)
    if detrend:
        require_relief(elevation)
        max_lag = max_lag or default_max_lag(elevation, grid, detrend)
    levelled = without_plane(elevation) if detrend else elevation
    curve = variogram(
        levelled,
        grid=grid,
        min_lag=min_lag,
        max_lag=max_lag,
        bins_per_decade=bins_per_decade,
        directions=directions,
        z_factor=z_factor,
        progress=progress.part(0, 0.6),
    )
    valid = persist(~np.isnan(elevation))
    notes = grid.spacing_notes(valid) + sampling_notes(curve)

    fit = _fit(curve, min_points=_LEAST_BINS)
    if not fit.defined:
        raise InputError(
            tr(
                "D cannot be measured: {reason}. Use a larger area or a wider range of lags."
            ).format(reason=fit.reason)
        )

    step = find_vertical_step(elevation) * z_factor
    noisy = before_rounding(curve.variance, step) < (1 - _MOST_ROUNDING) * curve.variance
    if noisy.any():
        notes.append(
            tr(
                "Elevations are rounded to steps of {step} m, which makes D read high: at lags "
                "under {lag} m, over 5% of the variance is rounding. Raise the shortest lag."
            ).format(step=figure(step, 3), lag=figure(curve.upper[noisy][-1], 3))
        )

    of_tilt: list[str] = []
    if detrend:
        notes.append(
            tr(
                "Removing the tilt also removes the terrain's own longest waves, so D reads a few "
                "hundredths high. The interval allows for that."
            )
        )
    elif not noisy.any():
        of_tilt += tilt_notes(elevation, grid.mean_spacing(valid), dimension_of(fit), z_factor)
    notes += of_tilt

    if break_lag is None:
        break_lag = best_break(fit.x[fit.used], fit.y[fit.used])
    short, long = _fit(curve, high=break_lag), _fit(curve, low=break_lag)
    if math.isnan(break_lag) or not (short.defined and long.defined):
        notes.append(tr("Short- and long-range D need three bins on each side of the scale break."))
        short = long = _fit(curve, low=math.inf)
        break_lag = math.nan

    if relief_lag is None:
        relief_lag = _round_lag(*fit.x_range)
    require_positive(tr("The lag for the RMS height difference"), relief_lag)
    relief = rms_difference_at(curve, fit, relief_lag)
    if math.isnan(relief):
        notes.append(
            tr(
                "There is no RMS height difference at a lag of {lag} m: it is outside the lags "
                "measured."
            ).format(lag=figure(relief_lag, 6))
        )

    straightness_p, sampling_errors = math.nan, None
    seed = resolve_seed(seed) if realisations else None
    if seed is not None:
        errors = VariogramErrors(
            valid,
            grid.mean_spacing(valid),
            curve.distance,
            realisations,
            seed,
            progress.part(0.6, 1),
            detrend,
        )

        def with_interval(law: PowerLaw) -> PowerLaw:
            low, high = errors.interval(law)
            # The interval allows for the bias of detrending and the fit does not, so the interval
            # may miss the fitted slope. It is then widened to reach it.
            return replace(law, interval=(min(2 * low, law.slope), max(2 * high, law.slope)))

        fit, short, long = map(with_interval, (fit, short, long))
        straightness_p = errors.straightness_p(fit)
        sampling_errors = SamplingErrors(
            *errors.mean_products(law.slope / 2 for law in (fit, short, long) if law.defined),
            jackknife_changes(levelled, valid, grid.mean_spacing(valid), curve.distance, progress),
        )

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
        seed=seed,
        _errors=sampling_errors,
        _is_tilted=bool(of_tilt),
        _cell_size=max(grid.mean_spacing(valid)),
    )
    return replace(found, notes=(*notes, _scale_break_note(found))) if found.bent else found


def _count_realisations(realisations: int | None, simulations: int | None) -> int:
    """The number of realisations, under whichever of its two names it was given."""
    if realisations is None:
        realisations = _USUAL_REALISATIONS if simulations is None else simulations
    elif simulations is not None and simulations != realisations:
        raise InputError(
            tr("realisations and simulations are two names for one number. Give only one of them.")
        )
    if realisations != 0 and realisations < _LEAST_REALISATIONS:
        raise InputError(
            tr("An interval needs at least {least} realisations; 0 turns it off.").format(
                least=_LEAST_REALISATIONS
            )
        )
    return realisations


def default_max_lag(elevation: Cells, grid: Grid, detrend: bool = False) -> float:
    """Half the valid area's shorter side. If detrended, an eighth, but four cells if they fit."""
    valid = ~np.isnan(elevation)
    (rows, columns), (dx, dy) = crop(valid, bounding_window(valid)).shape, grid.mean_spacing(valid)
    half: float = min(rows * dy, columns * dx) / 2
    return min(half, max(half / 4, 4 * max(dx, dy))) if detrend else half


def sampling_notes(curve: Variogram) -> list[str]:
    """A note, if the long lags of a DEM on disk were measured on a sample of its cells."""
    if curve.stride <= 1:
        return []
    message = tr(
        "The DEM was measured tile by tile. Lags from {lag} m up use one in {stride} of "
        "its rows and columns, and shorter ones use every pair."
    )
    return [message.format(lag=figure(curve.sampled_from, 3), stride=curve.stride)]


def _scale_break_note(found: Roughness) -> str:
    if math.isnan(found.break_lag):
        return tr(
            "The variogram is curved, so no one D describes this surface. Quote the lags with D."
        )
    message = tr(
        "The variogram has a scale break, so no one D describes this surface: it is {short:.2f} "
        "at lags under {lag} m, and {long:.2f} beyond. Quote the lags with D."
    )
    short, long = dimension_of(found.short_range), dimension_of(found.long_range)
    return message.format(short=short, long=long, lag=figure(found.break_lag, 2))


def _fit(
    curve: Variogram, low: float | None = None, high: float | None = None, min_points: int = 3
) -> PowerLaw:
    """The power law between two lags, without the regression's interval, which is too narrow."""
    law = fit_power_law(curve.distance, curve.variance, low=low, high=high, min_points=min_points)
    return replace(law, interval=NO_INTERVAL)


def _fit_sectors(sectors: dict[float, Variogram]) -> dict[float, PowerLaw]:
    """Fit each direction over the bins that all directions have.

    Over different bins, a curved variogram would pass for anisotropy.
    """
    start = max((part.lower[0] for part in sectors.values() if part.lower.size), default=0)
    return {azimuth: _fit(part, low=start) for azimuth, part in sectors.items()}


def best_break(lags: np.ndarray, variances: np.ndarray) -> float:
    """The lag at which two joined lines fit best, with three bins or more on each side."""
    x, y = np.log(lags), np.log(variances)

    def misfit(hinge: float) -> float:
        design = np.column_stack([np.ones_like(x), x, np.maximum(x - hinge, 0)])
        return float(np.sum((design @ np.linalg.lstsq(design, y, rcond=None)[0] - y) ** 2))

    return math.exp(min(x[2:-2], key=misfit, default=math.nan))


def _round_lag(shortest: float, longest: float) -> float:
    """A round lag within the range: Chase's if it is there, or else one near the middle."""
    if shortest <= _CHASE_LAG <= longest:
        return _CHASE_LAG
    middle = math.sqrt(shortest * longest)
    decade = 10.0 ** round(math.log10(middle))
    return decade if shortest <= decade <= longest else float(f"{middle:.2g}")


def rms_difference_at(curve: Variogram, fit: PowerLaw, lag: float) -> float:
    """The RMS height difference at ``lag``, interpolated between bins. NaN outside them."""
    if not curve.lower[0] * (1 - 1e-9) <= lag <= curve.upper[-1] * (1 + 1e-9):
        return math.nan
    # Interpolating the residual follows the fitted slope across the outer halves of the end bins.
    x = fit.x[fit.used]
    residual = np.interp(math.log(lag), np.log(x), np.log(fit.y[fit.used] / fit.predict(x)))
    return math.sqrt(fit.predict(lag) * math.exp(residual))
