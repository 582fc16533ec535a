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
    """A float32 surface of ``shape`` (rows, columns) with E[ΔZ²] = relief² · (r / lag)^2H.

    ``method`` is "exact", "spectral" or "faults" (a sum of that many ``faults``). The fractal
    dimension is 3 - ``hurst``. Only a spectral surface can be ``periodic`` or have an
    ``anisotropy``, with which r is the scale ‖x‖ and the relief is that along rows and columns.

    >>> fbm_surface((64, 96), 0.7, seed=1).shape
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
    """A function from a seed to ``fbm_surface``, so that an ensemble shares its set-up."""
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
    require_magnitude(tr("The relief"), relief)
    require_magnitude(tr("The lag"), lag)


def require_shape(shape: tuple[int, int]) -> None:
    if len(shape) != 2 or min(shape) < 1:
        raise InputError(tr("A grid needs at least one row and one column."))
