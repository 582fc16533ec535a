"""The power spectrum and its exponent β (Gagnon et al. 2006, eqs. 11, 13 and 14)."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError, require_magnitude, require_positive
from ..grid import UNIT_GRID, Grid, unit_free_ratio
from ..powerlaw import NO_INTERVAL, PowerLaw, fit_power_law
from ..quantisation import find_vertical_step
from ..ranges import range_notes
from ..results.result import Result
from ..runtime.progress import SILENT, Progress
from ..text import tr
from .periodogram import ENERGY, MODES, Binning, bin_edges, pool_bins, sum_power
from .samples import take_sample
from .spectrum_errors import beta_interval, independent_modes

_LEAST_BINS = 4  # with fewer, a straight spectrum cannot be told from a curved one
_LEAST_WAVES = 4  # across the DEM; the window smears longer waves together
_SHORTEST_CELLS = 8  # aliasing and resampling bend the spectrum of shorter waves
_LEAST_BETA_WITH_GAPS = 1.3  # on a rougher surface, the edges of nodata bias β
_LEAST_RANGE = 4  # the ratio of wavelengths below which the default range is widened
_LEAST_BETA_FOR_LIMIT = 0.1  # eq. 13 divides by β, and a level spectrum has no such limit
_MOST_LOG_WAVES = 300  # the exponential of much more would overflow
_ROUNDING = 1e-6  # of the range of elevation; waves smaller than this are the arithmetic's


@dataclass(frozen=True, eq=False)
class _Evidence:
    """What a fit needs from one DEM, which is kept so that spectra can be pooled.

    ``sums`` is from ``sum_power``. ``length`` is the longest wave in the DEM, ``span`` its
    relief, and ``step`` the step to which its elevations were rounded.
    """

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
    independent: np.ndarray | None = None  # the number of independent modes in each bin


@dataclass(frozen=True, eq=False)
class Spectrum(Result):
    """The power spectrum of a DEM, E(k) ∝ k^−β: how its variance is shared among wavelengths.

    ``power_spectrum`` returns it. Distances are in the unit of the grid, called metres here.
    Equation numbers are those of Gagnon et al. (2006).

    Attributes
    ----------
    wavenumber : ndarray
        k, or one over the wavelength, for each bin, in cycles per metre.
    energy : ndarray
        E(k), in m² per unit of wavenumber. Its integral over k is the variance of elevation.
    modes : ndarray of int
        The number of Fourier modes in each bin.
    fit : PowerLaw
        The energy against wavenumber, with a slope of −β. Its interval is too narrow to quote:
        use ``beta_interval``.
    vertical_step : float
        The step to which elevations were rounded, in metres; 0 if they were not.
    quantisation_limit : float
        The wavenumber above which that rounding may corrupt the spectrum (eq. 13), in cycles per
        metre. Infinite if elevations were not rounded.
    cell_size : float
        The mean side of a cell, in metres.
    cells : int
        The number of valid cells.
    notes : tuple of str
        Warnings, and the reason for each NaN.
    beta_interval : tuple of float
        The 95% confidence interval of β, which allows for the window, nodata and uneven roughness.
        It is NaN for pooled spectra.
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
    beta_interval: tuple[float, float] = NO_INTERVAL

    _columns = ("wavenumber", "energy", "modes")

    @property
    def beta(self) -> float:
        """The spectral exponent β, from 1 (jagged) to 3 (smooth). On fBm it is 1 + 2H = 7 − 2D."""
        return -self.fit.slope

    def corrected(self, cell_size: float, k2: float) -> np.ndarray:
        """The energy that a DEM of another cell size would show (eq. 14).

        Parameters
        ----------
        cell_size : float
            The other cell size, in metres.
        k2 : float
            The multifractal exponent K(2), which is 0.22 for the Earth. 0 changes nothing.

        Returns
        -------
        ndarray
            The corrected energy of each bin, in the unit of ``energy``.
        """
        return self.energy * resolution_factor(self.cell_size, cell_size, k2)


def resolution_factor(cell_size: float, reference: float, k2: float) -> float:
    """What to multiply the energy by, to correct it to cells of the ``reference`` size (eq. 14)."""
    require_magnitude(tr("Cell size"), reference)
    factor: float = (cell_size / reference) ** k2
    return factor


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
    """Compute the power spectrum of a DEM, and fit its spectral exponent β.

    In two dimensions, the power is summed round circles of equal wavenumber. A program that
    averages round them gives β + 1.

    Parameters
    ----------
    dem : array_like
        Elevations, as rows by columns. NaN, infinite and masked cells are nodata.
    grid : Grid, default cells of 1 by 1
        The cell size, such as ``Grid(30, 30)`` for cells of 30 m. Every distance given or returned
        is in its unit, called metres here. Without it, distances are in cells.
    along : {"both", "rows", "columns"}, default "both"
        Measure in two dimensions, or pool the transects along rows or along columns.
    min_wavelength : float, optional
        The shortest wave to fit, in metres. By default eight cells, or longer if the rounding of
        the elevations may corrupt those.
    max_wavelength : float, optional
        The longest wave to fit, in metres. By default, a quarter of the side of the valid area.
    bins_per_decade : int, default 10
        The number of bins of wavenumber in each factor of ten. A fraction is rounded down.
    kaiser : float, default 5.0
        The shape of the Kaiser window. Higher values fade the edges more, and 0 is no window.
    detrend : bool, default True
        Remove the overall tilt of the DEM, or of each transect.
    prewhiten : bool, default True
        Apply the window to the slopes and not to the elevations, which biases β less. It is always
        done if there is nodata.
    vertical_step : float, optional
        The step to which elevations were rounded, in the DEM's own unit; 0 if they were not. By
        default it is detected.
    z_factor : float, default 1.0
        Metres in one unit of elevation, such as 0.3048 for feet.
    progress : Progress, optional
        Receives the fraction done, and can cancel the work.

    Returns
    -------
    Spectrum
        The energy against wavenumber, and ``beta``.

    References
    ----------
    Gagnon, J.-S., Lovejoy, S. and Schertzer, D. (2006). Multifractal earth topography.
    Nonlinear Processes in Geophysics 13, 541–570.

    Examples
    --------
    A fractional Brownian surface has β = 1 + 2H:

    >>> dem = core.fbm_surface((256, 256), 0.5, seed=1)
    >>> round(float(core.power_spectrum(dem).beta))
    2
    """
    require_magnitude("z_factor", z_factor)
    require_positive(tr("The number of bins"), bins_per_decade)
    require_positive("kaiser", kaiser, or_zero=True)
    require_positive("vertical_step", vertical_step or 0, or_zero=True)
    sample = take_sample(dem, grid, along)
    elevation, planar = sample.elevation, sample.dimension == 2
    if sample.side < 4 * _LEAST_WAVES:
        raise InputError(
            tr("The valid area is too small: it must be at least {least} cells across.").format(
                least=4 * _LEAST_WAVES
            )
        )
    edges = bin_edges(int(bins_per_decade), sample.coarser_spacing)
    binning = Binning(edges, kaiser, detrend, prewhiten)
    sums = sum_power(sample, binning, progress)
    sums[ENERGY] *= z_factor**2
    extents = (elevation.shape[1] * sample.dx, elevation.shape[0] * sample.dy)[: sample.dimension]
    evidence = _Evidence(
        sums=sums,
        cells=sample.cells,
        cell_size=sample.cell_size,
        nyquist=0.5 / sample.coarser_spacing,
        length=min(*extents, (sample.cells**0.5 if planar else sample.side) * sample.cell_size),
        span=z_factor * (float(np.nanmax(elevation)) - float(np.nanmin(elevation))),
        step=z_factor * (find_vertical_step(elevation) if vertical_step is None else vertical_step),
        dimension=sample.dimension,
        has_gaps=sample.cells < elevation.size,
        notes=sample.notes,
        bin_unit=sample.coarser_spacing,
        independent=independent_modes(sample, sums, kaiser),
    )
    return _fit((evidence,), min_wavelength, max_wavelength)


def pool_spectra(
    spectra: Sequence[Spectrum],
    *,
    min_wavelength: float | None = None,
    max_wavelength: float | None = None,
) -> Spectrum:
    """Average the power spectra of several DEMs or realisations, and fit β to the mean.

    Parameters
    ----------
    spectra : sequence of Spectrum
        Results of ``power_spectrum`` with the same options.
    min_wavelength : float, optional
        The shortest wave to fit, in metres. By default eight cells, or longer if the rounding of
        the elevations may corrupt those.
    max_wavelength : float, optional
        The longest wave to fit, in metres. By default, a quarter of the side of the valid area.

    Returns
    -------
    Spectrum
        The mean, in which each spectrum is weighted by its area.

    References
    ----------
    Gagnon, J.-S., Lovejoy, S. and Schertzer, D. (2006). Multifractal earth topography.
    Nonlinear Processes in Geophysics 13, 541–570.

    Examples
    --------
    >>> dems = [core.fbm_surface((128, 128), 0.5, seed=seed) for seed in range(4)]
    >>> round(float(core.pool_spectra([core.power_spectrum(dem) for dem in dems]).beta))
    2
    """
    evidence = tuple(part for spectrum in spectra for part in spectrum._evidence)
    if len({(part.sums.shape, part.dimension) for part in evidence}) != 1:
        raise InputError(tr("Pooling needs one or more results made with the same options."))
    return _fit(evidence, min_wavelength, max_wavelength)


def _fit(parts: tuple[_Evidence, ...], shortest: float | None, longest: float | None) -> Spectrum:
    sums = pool_bins([part.sums for part in parts], [part.bin_unit for part in parts])
    modes, total, log_k = sums[:, sums[MODES] > 0]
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
    if not shortest and unit_free_ratio(high, low) < _LEAST_RANGE:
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
                "There is no β: the elevations have so few levels that rounding may corrupt nearly "
                "all of the spectrum. Give the shortest wavelength to fit it all the same."
            )
        )
    elif limit < fit.x_range[1] * (1 - 1e-6):
        notes.append(tr("The fit includes waves that the rounding of the elevations may corrupt."))
    if -fit.slope < _LEAST_BETA_WITH_GAPS and any(part.has_gaps for part in parts):
        notes.append(tr("On so rough a surface, nodata makes β too high. Use a full rectangle."))
    notes += range_notes("beta", {"β": -fit.slope})
    interval = NO_INTERVAL
    if len(parts) == 1 and parts[0].independent is not None:
        interval = beta_interval(fit, parts[0].independent[sums[MODES] > 0])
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
        beta_interval=interval,
    )


def _quantisation_limit(beta: float, span: float, step: float, length: float) -> float:
    """The wavenumber above which rounding may outweigh the terrain.

    Eq. 13 gives it as a number of waves across the DEM, (relief / step)^(2/β).
    """
    if not step or beta < _LEAST_BETA_FOR_LIMIT:
        return math.inf
    log_waves = 2 / beta * (math.log(span) - math.log(step))
    if log_waves < -_MOST_LOG_WAVES:
        raise InputError(tr("The vertical step is more than the DEM's whole range of elevation."))
    return math.exp(log_waves) / length if log_waves < _MOST_LOG_WAVES else math.inf
