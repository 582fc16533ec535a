"""The power spectrum and its exponent β (Gagnon et al. 2006, eqs. 11, 13 and 14)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError, require_magnitude, require_positive
from ..grid import UNIT_GRID, Grid, unit_free_ratio
from ..powerlaw import PowerLaw, fit_power_law
from ..quantisation import find_vertical_step
from ..ranges import range_notes
from ..runtime.progress import SILENT, Progress
from ..text import tr
from .periodogram import Binning, bin_edges, pool_bins, sum_power
from .samples import take_sample

_LEAST_BINS = 4
_LEAST_WAVES = 4  # across the DEM; the window smears longer waves together
_SHORTEST_CELLS = 8  # aliasing and resampling bend the spectrum of shorter waves
_LEAST_BETA_WITH_GAPS = 1.3
_MOST_LOG_WAVES = 300  # the exponential of much more would overflow
_ROUNDING = 1e-6  # of the range of heights; waves smaller than this are the arithmetic's


@dataclass(frozen=True, eq=False)
class _Evidence:
    """What a fit needs from one DEM. ``length`` is the longest wave that fits in it."""

    sums: np.ndarray
    cells: int
    cell_size: float
    nyquist: float
    length: float
    span: float
    step: float
    dimension: int
    has_gaps: bool
    notes: tuple[str, ...]
    bin_unit: float = 1.0  # the length that the bins are fixed to; older pickles have 1


@dataclass(frozen=True, eq=False)
class Spectrum:
    """``energy`` E(k) against ``wavenumber`` k, in cycles per ground unit, with E ∝ k^−β.

    The integral of E over k is the variance of the heights. Each bin holds that many Fourier
    ``modes``. Beyond ``quantisation_limit`` (eq. 13; infinite for unrounded heights), the
    ``vertical_step`` of the heights may corrupt it. ``notes`` explains each NaN.
    """

    wavenumber: np.ndarray
    energy: np.ndarray
    modes: np.ndarray
    fit: PowerLaw
    vertical_step: float
    quantisation_limit: float
    cell_size: float
    cells: int
    notes: tuple[str, ...]
    _evidence: tuple[_Evidence, ...] = field(repr=False)

    @property
    def beta(self) -> float:
        return -self.fit.slope

    def corrected(self, cell_size: float, k2: float) -> np.ndarray:
        """The energy that a DEM of that ``cell_size`` would show, given K(2) (eq. 14)."""
        return self.energy * resolution_factor(self.cell_size, cell_size, k2)


def resolution_factor(cell_size: float, reference: float, k2: float) -> float:
    require_magnitude(tr("Cell size"), reference)
    return (cell_size / reference) ** k2


def power_spectrum(
    dem: ArrayLike,
    *,
    grid: Grid = UNIT_GRID,
    along: str = "both",
    min_wavelength: float | None = None,
    max_wavelength: float | None = None,
    bins_per_decade: int = 10,
    kaiser: float = 5.0,
    detrend: bool = True,
    prewhiten: bool = True,
    vertical_step: float | None = None,
    z_factor: float = 1.0,
    progress: Progress = SILENT,
) -> Spectrum:
    """The angle-integrated spectrum, or the mean of those ``along`` "rows" or "columns".

    β is fitted by default from a quarter of the DEM's side down to eight cells or to the
    quantisation limit. ``kaiser`` is the window's shape; 0 is no window. With ``prewhiten``, or
    with any nodata, it is applied to the slopes and not to the heights. ``vertical_step`` is by
    default found from the heights; 0 says that they are not rounded.

    >>> noise = np.random.default_rng(1).normal(size=(512, 512))
    >>> round(power_spectrum(noise).beta)
    -1
    """
    require_magnitude("z_factor", z_factor)
    require_positive(tr("The number of bins"), bins_per_decade)
    require_positive("kaiser", kaiser, or_zero=True)
    require_positive("vertical_step", vertical_step or 0, or_zero=True)
    sample = take_sample(dem, grid, along)
    heights, planar = sample.heights, sample.dimension == 2
    if sample.side < 4 * _LEAST_WAVES:
        raise InputError(
            tr("The valid area is too small: it must be at least {least} cells across.").format(
                least=4 * _LEAST_WAVES
            )
        )
    edges = bin_edges(int(bins_per_decade), sample.coarser_spacing)
    binning = Binning(edges, kaiser, detrend, prewhiten)
    sums = sum_power(sample, binning, progress)
    sums[1] *= z_factor**2
    extents = (heights.shape[1] * sample.dx, heights.shape[0] * sample.dy)[: sample.dimension]
    evidence = _Evidence(
        sums=sums,
        cells=sample.cells,
        cell_size=sample.cell_size,
        nyquist=0.5 / sample.coarser_spacing,
        length=min(*extents, (sample.cells**0.5 if planar else sample.side) * sample.cell_size),
        span=z_factor * (float(np.nanmax(heights)) - float(np.nanmin(heights))),
        step=z_factor * (find_vertical_step(heights) if vertical_step is None else vertical_step),
        dimension=sample.dimension,
        has_gaps=sample.cells < heights.size,
        notes=sample.notes,
        bin_unit=sample.coarser_spacing,
    )
    return _fit((evidence,), min_wavelength, max_wavelength)


def pool_spectra(
    spectra: Sequence[Spectrum],
    *,
    min_wavelength: float | None = None,
    max_wavelength: float | None = None,
) -> Spectrum:
    """The mean of spectra made with the same options, each weighted by its area."""
    evidence = tuple(part for spectrum in spectra for part in spectrum._evidence)
    if len({(part.sums.shape, part.dimension) for part in evidence}) != 1:
        raise InputError(tr("Pooling needs one or more results made with the same options."))
    return _fit(evidence, min_wavelength, max_wavelength)


def _fit(parts: tuple[_Evidence, ...], shortest: float | None, longest: float | None) -> Spectrum:
    sums = pool_bins([part.sums for part in parts], [part.bin_unit for part in parts])
    modes, total, log_k = sums[:, sums[0] > 0]
    k, energy = np.exp(log_k / modes), total / modes
    cells = [part.cells for part in parts]
    notes = list(dict.fromkeys(note for part in parts for note in part.notes))

    def mean(values: Sequence[float]) -> float:
        return float(np.average(values, weights=cells))

    length, span = mean([part.length for part in parts]), mean([part.span for part in parts])
    step, nyquist = max(part.step for part in parts), min(part.nyquist for part in parts)
    if np.max(energy * k) < (_ROUNDING * span) ** 2:
        raise InputError(tr("The surface is a plane, so there is no roughness to measure."))
    low = 1 / longest if longest else _LEAST_WAVES / length
    high = 1 / shortest if shortest else 2 * nyquist / _SHORTEST_CELLS
    if not shortest and unit_free_ratio(high, low) < 4:  # a small DEM cannot spare them
        high *= 2
        low /= 1 if longest else 2
    fit = fit_power_law(k, energy, low=low, high=high, min_points=_LEAST_BINS)
    if not fit.defined:
        raise InputError(
            tr(
                "β cannot be measured: {reason}. Use a larger area or a wider range of "
                "wavelengths, which are ground distances."
            ).format(reason=fit.reason)
        )

    limit = _quantisation_limit(-fit.slope, span, step, length)
    # The limit depends on β, and β on the range; the range only shrinks, so this ends.
    while not shortest and fit.defined and limit < fit.x_range[1] * (1 - 1e-6):
        fit = fit_power_law(k, energy, low=low, high=limit, min_points=_LEAST_BINS)
        if fit.defined:
            limit = min(limit, _quantisation_limit(-fit.slope, span, step, length))
    if not fit.defined:
        notes.append(
            tr(
                "There is no β: the heights have so few levels that rounding may corrupt nearly "
                "all of the spectrum. Give the shortest wavelength to fit it all the same."
            )
        )
    elif limit < fit.x_range[1] * (1 - 1e-6):
        notes.append(tr("The fit includes waves that the rounding of the heights may corrupt."))
    if -fit.slope < _LEAST_BETA_WITH_GAPS and any(part.has_gaps for part in parts):
        notes.append(tr("On so rough a surface, nodata makes β too high. Use a full rectangle."))
    notes += range_notes("beta", {"β": -fit.slope})
    return Spectrum(
        wavenumber=k,
        energy=energy,
        modes=np.rint(modes).astype(np.int64),
        fit=fit,
        vertical_step=step,
        quantisation_limit=limit,
        cell_size=mean([part.cell_size for part in parts]),
        cells=sum(cells),
        notes=tuple(notes),
        _evidence=parts,
    )


def _quantisation_limit(beta: float, span: float, step: float, length: float) -> float:
    """Eq. 13, which counts waves across the DEM."""
    if not step or beta < 0.1:
        return math.inf
    log_waves = 2 / beta * (math.log(span) - math.log(step))
    if log_waves < -_MOST_LOG_WAVES:
        raise InputError(tr("The vertical step is more than the DEM's whole range of elevation."))
    return math.exp(log_waves) / length if log_waves < _MOST_LOG_WAVES else math.inf
