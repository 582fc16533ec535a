"""Multifractal surfaces: the fractionally integrated flux of Gagnon et al. (2006, section 3.3)."""

from __future__ import annotations

import math

import numpy as np

from ..errors import InputError
from ..grid import UNIT_GRID, Grid
from ..runtime.memory import require_memory
from ..runtime.parallel import row_strips, spread
from ..runtime.progress import SILENT, Progress
from ..runtime.seeds import child_seed, resolve_seed, stream
from ..text import tr
from ..universal import moment_scaling
from .anisotropy import ISOTROPIC, Anisotropy, ScaleFunction
from .fbm import require_surface
from .flux import Cascade, working_type
from .relief import add_plane, mean_square_step, with_relief
from .spectral import mean_square, padded_torus, scaling_spectrum, spectral_field, wavenumbers

_LEAST_HURST = 0.05  # of the variogram; the aliased power has no limit as it nears zero
_LEAST_STEP = 1e-30
_ATTEMPTS = 200


def multifractal_surface(
    shape: tuple[int, int],
    hurst: float,
    *,
    alpha: float,
    c1: float,
    grid: Grid = UNIT_GRID,
    relief: float = 1.0,
    lag: float = 1.0,
    periodic: bool = False,
    anisotropy: Anisotropy | None = None,
    seed: int | None = None,
    progress: Progress = SILENT,
) -> np.ndarray:
    """Generate a multifractal surface, with rugged mountains and smooth plains.

    Its height differences at a distance r have E[|ΔZ|^q] ∝ r^(qH − K(q)), where K(q) is the
    paper's eq. 8. Each surface is scaled so that its own RMS height difference at ``lag`` is
    ``relief``.

    Parameters
    ----------
    shape : tuple of int
        The number of rows and of columns.
    hurst : float
        The Hurst exponent H, between 0 (jagged) and 1 (smooth).
    alpha : float
        The index of multifractality α, above 0 and up to 2. Lower values give more smooth patches.
    c1 : float
        The intermittency C1, from 0 to below 2. At 0 the surface is fractional Brownian.
    grid : Grid, default cells of 1 × 1
        The size of the cells, in metres.
    relief : float, default 1
        The RMS height difference between points that are ``lag`` apart, in metres.
    lag : float, default 1
        The distance at which ``relief`` holds, in metres.
    periodic : bool, default False
        Whether opposite edges match, so that copies can be laid side by side.
    anisotropy : Anisotropy, optional
        How landforms are stretched. ``relief`` is then the mean along rows and columns.
    seed : int, optional
        The same seed gives the same result. By default a new one is drawn.
    progress : Progress, optional
        Reports progress, and can cancel.

    Returns
    -------
    numpy.ndarray
        The elevations, in metres about a level near 0, as float32.

    References
    ----------
    Gagnon, J.-S., Lovejoy, S. and Schertzer, D. (2006). Multifractal earth topography. Nonlinear
    Processes in Geophysics 13, 541–570. Section 3.3.

    Examples
    --------
    >>> core.multifractal_surface((64, 96), 0.7, alpha=1.8, c1=0.12, seed=1).shape
    (64, 96)
    """
    draw = multifractal_generator(
        shape,
        hurst,
        alpha=alpha,
        c1=c1,
        grid=grid,
        relief=relief,
        lag=lag,
        periodic=periodic,
        anisotropy=anisotropy,
        progress=progress.part(0, 0.3),
    )
    return draw(resolve_seed(seed), progress.part(0.3, 1))


def multifractal_generator(
    shape: tuple[int, int],
    hurst: float,
    *,
    alpha: float,
    c1: float,
    grid: Grid = UNIT_GRID,
    relief: float = 1.0,
    lag: float = 1.0,
    periodic: bool = False,
    anisotropy: Anisotropy | None = None,
    progress: Progress = SILENT,
) -> MultifractalGenerator:
    """Prepare to draw many multifractal surfaces, which then share their set-up.

    Parameters
    ----------
    shape : tuple of int
        The number of rows and of columns.
    hurst : float
        The Hurst exponent H, between 0 (jagged) and 1 (smooth).
    alpha : float
        The index of multifractality α, above 0 and up to 2. Lower values give more smooth patches.
    c1 : float
        The intermittency C1, from 0 to below 2. At 0 the surface is fractional Brownian.
    grid : Grid, default cells of 1 × 1
        The size of the cells, in metres.
    relief : float, default 1
        The RMS height difference between points that are ``lag`` apart, in metres.
    lag : float, default 1
        The distance at which ``relief`` holds, in metres.
    periodic : bool, default False
        Whether opposite edges match, so that copies can be laid side by side.
    anisotropy : Anisotropy, optional
        How landforms are stretched. ``relief`` is then the mean along rows and columns.
    progress : Progress, optional
        Reports progress, and can cancel.

    Returns
    -------
    MultifractalGenerator
        Called with a seed, it gives what ``multifractal_surface`` gives with that seed.

    References
    ----------
    Gagnon, J.-S., Lovejoy, S. and Schertzer, D. (2006). Multifractal earth topography. Nonlinear
    Processes in Geophysics 13, 541–570. Section 3.3.

    Examples
    --------
    >>> draw = core.multifractal_generator((32, 32), 0.7, alpha=1.8, c1=0.12)
    >>> elevation, flux = draw.with_flux(1)
    >>> bool(flux.min() >= 0)
    True
    """
    require_surface(shape, hurst, relief, lag)
    if not 0 < alpha <= 2:
        raise InputError(
            tr("α must be more than 0 and at most 2, not {value}.").format(value=alpha)
        )
    if not 0 <= c1 < 2:
        raise InputError(tr("C1 must be at least 0 and below 2, not {value}.").format(value=c1))
    return MultifractalGenerator(
        shape, hurst, alpha, c1, grid, relief, lag, periodic, anisotropy or ISOTROPIC, progress
    )


class MultifractalGenerator:
    """Draws one multifractal surface, as ``generator(seed)``. Make it with ``multifractal_generator``."""

    def __init__(
        self,
        shape: tuple[int, int],
        hurst: float,
        alpha: float,
        c1: float,
        grid: Grid,
        relief: float,
        lag: float,
        periodic: bool,
        anisotropy: Anisotropy,
        progress: Progress,
    ) -> None:
        self._shape, self._relief, self._lag = shape, relief, lag
        self._spacing = dx, dy = grid.mean_spacing()
        torus = shape if periodic else padded_torus(shape, dx, dy)
        if c1:
            require_memory(_peak_bytes(shape, torus, alpha, anisotropy), shape)

        # The aliased power and the random plane come from the fBm that has the same variogram.
        self._hurst = max(hurst - float(moment_scaling(2, alpha, c1)) / 2, min(hurst, _LEAST_HURST))
        waves = ScaleFunction(anisotropy, grid, waves=True)
        spectrum = scaling_spectrum(self._hurst, waves)
        gaussian = spectral_field(shape, dx, dy, spectrum, periodic, progress.part(0, 0.3))
        # Pickled null models hold the Gaussian field under this name.
        self._twin, self._cascade = gaussian, None
        if not c1:
            return
        self._axes = [axis for axis in (0, 1) if shape[axis] > 1]
        step = math.sqrt(sum(mean_square(gaussian, axis, 1, tilted=False) for axis in self._axes))
        self._tilt = gaussian.tilt / (step or 1)

        self._gain = gain = gaussian.amplitude
        kx, ky = wavenumbers(torus, dx, dy, spectrum.even)
        flux_exponent = waves.dimension / 2 - (hurst - self._hurst)

        def whiten(strip: slice) -> None:
            logs = waves.log(kx[strip, None], ky)
            logs[np.isinf(logs)] = 0  # the mean, which has no amplitude
            gain[strip] *= np.exp(flux_exponent * logs)

        spread(whiten, row_strips(kx.size, 4 * ky.size), progress.part(0.3, 0.4))
        gain /= gain.max() or 1
        scale = ScaleFunction(anisotropy, grid)
        self._cascade = Cascade(torus, self._spacing, scale, alpha, c1, progress.part(0.4, 1))

    def __call__(self, seed: int, progress: Progress = SILENT) -> np.ndarray:
        return self._draw(seed, None, progress)

    def with_flux(self, seed: int, progress: Progress = SILENT) -> tuple[np.ndarray, np.ndarray]:
        """Draw a surface together with the flux that made it, which says where it is rough.

        Parameters
        ----------
        seed : int
            The same seed gives the same surface.
        progress : Progress, optional
            Reports progress, and can cancel.

        Returns
        -------
        elevation : numpy.ndarray
            In metres.
        flux : numpy.ndarray
            The flux φ, which has no unit. Its mean over many seeds is 1.
        """
        flux = np.ones(self._shape, np.float32)
        return self._draw(seed, flux, progress), flux

    def _draw(self, seed: int, flux: np.ndarray | None, progress: Progress) -> np.ndarray:
        if self._cascade is None:
            return self._scaled(self._twin(seed, progress))
        # At low α one hole can swallow the whole torus, and then there is no surface to give.
        for attempt in range(_ATTEMPTS):
            trial = child_seed(seed, 3, attempt) if attempt else seed
            heights = self._integrate(self._cascade, trial, flux, progress)
            step = math.sqrt(sum(mean_square_step(heights, axis, 1) for axis in self._axes))
            if step > _LEAST_STEP or not self._axes:
                add_plane(heights, *(step * self._tilt @ stream(seed, 0).standard_normal(2)))
                return self._scaled(heights)
        raise InputError(tr("The cascade died out and left no relief. Use a lower C1."))

    def _scaled(self, heights: np.ndarray) -> np.ndarray:
        return with_relief(heights, self._spacing, self._hurst, self._relief, self._lag)

    def _integrate(
        self, cascade: Cascade, seed: int, flux: np.ndarray | None, progress: Progress
    ) -> np.ndarray:
        field = cascade(seed, progress.part(0, 0.55))

        def exponentiate(strip: slice) -> np.ndarray:
            values = field.read(strip)
            values -= cascade.log_mean
            if flux is not None:
                kept = flux[strip]
                kept[:] = np.exp(values[: len(kept), : kept.shape[1]])
            # Less 1 where the flux is nearly uniform, or rounding would be all of the relief.
            exponentials: np.ndarray = (np.expm1 if abs(cascade.log_mean) < 0.01 else np.exp)(
                values, out=values
            )
            return exponentials

        field.write(exponentiate, progress.part(0.55, 0.75))
        field.filter(self._gain, progress.part(0.75, 0.95))
        return field.crop(self._shape, progress.part(0.95, 1))


def _peak_bytes(
    shape: tuple[int, int], torus: tuple[int, int], alpha: float, anisotropy: Anisotropy
) -> float:
    size = np.dtype(working_type(alpha)).itemsize
    gains = (4 + size) / (4 if anisotropy.isotropic else 2)
    tiers = 24 if alpha < 1 else 0
    return math.prod(torus) * (size + gains + tiers) + math.prod(shape) * (size + 4)
