"""Fractional Brownian surfaces: the null hypothesis of Goodchild (1988)."""

from __future__ import annotations

from dataclasses import replace
from functools import partial
from typing import Protocol

import numpy as np

from ..errors import InputError, require_choice, require_magnitude, require_positive
from ..grid import UNIT_GRID, Grid
from ..runtime.memory import require_memory
from ..runtime.progress import SILENT, Progress
from ..runtime.seeds import resolve_seed
from ..text import tr
from .anisotropy import Anisotropy, ScaleFunction
from .exact import exact_field
from .faults import FaultField
from .relief import relief_at
from .spectral import isotropic_spectrum, mean_square, scaling_spectrum, spectral_field

METHODS = ("exact", "spectral", "faults")


class SurfaceGenerator(Protocol):
    """Draws one realisation of a random surface, as ``generator(seed)``.

    It takes a whole number and optionally a ``Progress``, and returns elevations in metres.
    """

    def __call__(self, seed: int, progress: Progress = SILENT) -> np.ndarray: ...


def fbm_surface(
    shape: tuple[int, int],
    hurst: float,
    *,
    grid: Grid = UNIT_GRID,
    relief: float = 1.0,
    lag: float = 1.0,
    method: str = "exact",
    periodic: bool = False,
    anisotropy: Anisotropy | None = None,
    faults: int = 2000,
    seed: int | None = None,
    progress: Progress = SILENT,
) -> np.ndarray:
    """Generate a fractional Brownian surface (fBm), of fractal dimension 3 − H.

    Over many surfaces, the mean squared height difference at a distance r is
    ``relief``² · (r / ``lag``)^2H. Any one surface strays from that.

    Parameters
    ----------
    shape : tuple of int
        The number of rows and of columns.
    hurst : float
        The Hurst exponent H, between 0 (jagged) and 1 (smooth).
    grid : Grid, default cells of 1 × 1
        The size of the cells, in metres.
    relief : float, default 1
        The RMS height difference between points that are ``lag`` apart, in metres.
    lag : float, default 1
        The distance at which ``relief`` holds, in metres.
    method : {"exact", "spectral", "faults"}, default "exact"
        "exact" is right at every lag. "spectral" is as good up to half the grid, and alone can be
        periodic or anisotropic. "faults" is Mandelbrot's sum of random faults, and is slow.
    periodic : bool, default False
        Whether opposite edges match, so that copies can be laid side by side.
    anisotropy : Anisotropy, optional
        How landforms are stretched. ``relief`` is then the mean along rows and columns.
    faults : int, default 2000
        The number of faults, for the method "faults".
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
    Goodchild, M. F. (1988). Lakes on fractal surfaces: a null hypothesis for lake-rich landscapes.
    Mathematical Geology 20, 615–630.

    Examples
    --------
    >>> grid = core.Grid(30, 30)
    >>> core.fbm_surface((64, 96), 0.7, grid=grid, relief=100, lag=1000, seed=1).shape
    (64, 96)
    """
    draw = fbm_generator(
        shape,
        hurst,
        grid=grid,
        relief=relief,
        lag=lag,
        method=method,
        periodic=periodic,
        anisotropy=anisotropy,
        faults=faults,
        progress=progress.part(0, 0.4),
    )
    return draw(resolve_seed(seed), progress.part(0.4, 1))


def fbm_generator(
    shape: tuple[int, int],
    hurst: float,
    *,
    grid: Grid = UNIT_GRID,
    relief: float = 1.0,
    lag: float = 1.0,
    method: str = "exact",
    periodic: bool = False,
    anisotropy: Anisotropy | None = None,
    faults: int = 2000,
    progress: Progress = SILENT,
) -> SurfaceGenerator:
    """Prepare to draw many fractional Brownian surfaces, which then share their set-up.

    Parameters
    ----------
    shape : tuple of int
        The number of rows and of columns.
    hurst : float
        The Hurst exponent H, between 0 (jagged) and 1 (smooth).
    grid : Grid, default cells of 1 × 1
        The size of the cells, in metres.
    relief : float, default 1
        The RMS height difference between points that are ``lag`` apart, in metres.
    lag : float, default 1
        The distance at which ``relief`` holds, in metres.
    method : {"exact", "spectral", "faults"}, default "exact"
        "exact" is right at every lag. "spectral" is as good up to half the grid, and alone can be
        periodic or anisotropic. "faults" is Mandelbrot's sum of random faults, and is slow.
    periodic : bool, default False
        Whether opposite edges match, so that copies can be laid side by side.
    anisotropy : Anisotropy, optional
        How landforms are stretched. ``relief`` is then the mean along rows and columns.
    faults : int, default 2000
        The number of faults, for the method "faults".
    progress : Progress, optional
        Reports progress, and can cancel.

    Returns
    -------
    SurfaceGenerator
        Called with a seed, it gives what ``fbm_surface`` gives with that seed.

    References
    ----------
    Goodchild, M. F. (1988). Lakes on fractal surfaces: a null hypothesis for lake-rich landscapes.
    Mathematical Geology 20, 615–630.

    Examples
    --------
    >>> draw = core.fbm_generator((32, 32), 0.7)
    >>> np.array_equal(draw(1), core.fbm_surface((32, 32), 0.7, seed=1))
    True
    """
    require_surface(shape, hurst, relief, lag)
    require_choice("method", method, METHODS)
    if periodic and method != "spectral":
        raise InputError(tr("Only the spectral method can make a periodic surface."))
    if method != "exact":  # which needs far more, and says how much
        require_memory(4 * shape[0] * shape[1], shape)
    dx, dy = grid.mean_spacing()
    if anisotropy is not None and not anisotropy.isotropic:
        if method != "spectral":
            raise InputError(tr("Only the spectral method can make an anisotropic surface."))
        spectrum = scaling_spectrum(hurst, ScaleFunction(anisotropy, grid, waves=True))
        field = spectral_field(shape, dx, dy, spectrum, periodic, progress)
        factor = relief / relief_at(lag, shape, (dx, dy), hurst, partial(mean_square, field))
        np.multiply(field.amplitude, factor, out=field.amplitude)
        return replace(field, tilt=field.tilt * factor)
    scale = relief / lag**hurst
    if method == "exact":
        return exact_field(shape, dx, dy, hurst, scale, progress)
    if method == "spectral":
        return spectral_field(shape, dx, dy, isotropic_spectrum(hurst, scale), periodic, progress)
    require_positive(tr("The number of faults"), faults)
    return FaultField(shape, dx, dy, hurst, scale, faults)


def require_surface(shape: tuple[int, int], hurst: float, relief: float, lag: float) -> None:
    require_shape(shape)
    if not 0 < hurst < 1:
        raise InputError(tr("H must lie between 0 and 1, not {value}.").format(value=hurst))
    require_magnitude(tr("The RMS height difference"), relief)
    require_magnitude(tr("The lag"), lag)


def require_shape(shape: tuple[int, int]) -> None:
    if len(shape) != 2 or min(shape) < 1:
        raise InputError(tr("A grid needs at least one row and one column."))
