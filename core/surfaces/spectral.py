"""Fractional Brownian surfaces from their power spectrum, without the usual bias.

Filtering white noise by k^-(H+1) omits two things: the waves shorter than two cells, which
sampling folds back into the grid, and the waves longer than the torus, which act on the grid as
a random plane. Both are put back here.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Callable

import numpy as np
from scipy.linalg import solve_continuous_lyapunov

from ..errors import InputError
from ..grid import unit_free_ratio
from ..runtime.memory import require_memory
from ..runtime.parallel import row_strips, spread
from ..runtime.progress import Progress
from ..text import tr
from .anisotropy import ScaleFunction, box_quadrature
from .gaussian import GaussianField, even_fast_length

_ALIAS_COPIES = 6  # summed on each side; those beyond are integrated
_ALIAS_NODES = 65
_PLANE_MODES = 16
_LARGEST_VARIANCE = 1e60  # its root must fit in float32, with room to sum


@dataclass(frozen=True, eq=False)
class ScalingSpectrum:
    """A power spectrum with ``density(λ^generator · k) = λ^-(2H + trace) · density(k)``.

    k is in radians per ground unit, x along columns and y along rows. ``even`` promises that the
    density is even in kx and in ky separately.
    """

    density: Callable[[np.ndarray, np.ndarray], np.ndarray]
    generator: np.ndarray
    hurst: float
    even: bool


def isotropic_spectrum(hurst: float, scale: float) -> ScalingSpectrum:
    """The spectrum of the field with E[ΔZ²] = scale² · r^2H."""
    level = scale**2 * hurst * 4**hurst * math.gamma(1 + hurst)
    level /= 2 * math.pi * math.gamma(1 - hurst)
    return ScalingSpectrum(
        lambda kx, ky: level * (kx * kx + ky * ky) ** -(hurst + 1), np.eye(2), hurst, even=True
    )


def scaling_spectrum(hurst: float, waves: ScaleFunction) -> ScalingSpectrum:
    """The spectrum ‖k‖^-(2H + trace), at an arbitrary level."""
    if waves.isotropic:
        return isotropic_spectrum(hurst, 1.0)
    power = -2 * hurst - waves.dimension
    return ScalingSpectrum(
        lambda kx, ky: np.exp(power * waves.log(kx, ky)), waves.generator, hurst, even=False
    )


def padded_torus(shape: tuple[int, int], dx: float, dy: float) -> tuple[int, int]:
    """Square on the ground: the near copies on a narrow torus would bias every longer lag."""
    period = 2 * max(shape[1] * dx, shape[0] * dy)
    return even_fast_length(period / dy - 1e-6), even_fast_length(period / dx - 1e-6)


def wavenumbers(
    torus: tuple[int, int], dx: float, dy: float, even: bool
) -> tuple[np.ndarray, np.ndarray]:
    """The kx and ky of a ``GaussianField``'s amplitudes."""
    along_y = np.fft.rfftfreq if even else np.fft.fftfreq
    return 2 * math.pi * np.fft.rfftfreq(torus[1], dx), 2 * math.pi * along_y(torus[0], dy)


def mean_square(field: GaussianField, axis: int, cells: int, *, tilted: bool = True) -> float:
    """E[ΔZ²] between places that many ``cells`` apart along ``axis``."""
    modes, given = field.amplitude.shape
    turns_y, turns_x = np.arange(given) / field.torus[0], np.arange(modes) / field.torus[1]
    # A stored mode stands for its mirror image too, unless it is its own or that is stored.
    weights = [np.where(turns % 0.5 == 0, 1.0, 2.0) for turns in (turns_y, turns_x)]
    if given == field.torus[0]:
        weights[0][:] = 1
    weights[axis] *= 4 * (1 - np.cos(2 * math.pi * cells * (turns_y, turns_x)[axis]))
    waves = sum(
        np.einsum("xy,y,x->", np.square(field.amplitude[b], dtype=float), weights[0], weights[1][b])
        for b in row_strips(modes, given)
    )
    plane = cells**2 * np.sum(field.tilt[1 - axis] ** 2) if tilted else 0.0
    return float(waves + plane)


def spectral_field(
    shape: tuple[int, int],
    dx: float,
    dy: float,
    spectrum: ScalingSpectrum,
    periodic: bool,
    progress: Progress,
) -> GaussianField:
    rows, columns = shape
    torus = shape if periodic else padded_torus(shape, dx, dy)
    step_x, step_y = 2 * math.pi / (torus[1] * dx), 2 * math.pi / (torus[0] * dy)
    modes, given = torus[1] // 2 + 1, torus[0] // 2 + 1 if spectrum.even else torus[0]
    require_memory(4 * modes * given + 8 * rows * modes + 4 * rows * columns, shape)

    kx, ky = wavenumbers(torus, dx, dy, spectrum.even)
    aliased = _aliased_density(spectrum, 2 * math.pi / dx, 2 * math.pi / dy, kx, ky)
    amplitude = np.empty((modes, given), np.float32)

    def fill(strip: slice) -> None:
        with np.errstate(divide="ignore", invalid="ignore"):
            variance = spectrum.density(kx[strip, None], ky)
        variance += aliased(strip)
        variance *= step_x * step_y / 2
        if strip.start == 0:
            variance[0, 0] = 0
        if not variance.max() < _LARGEST_VARIANCE:
            raise InputError(
                tr("The spectrum is too steep to compute. Keep the trace of G near 2.")
            )
        amplitude[strip] = np.sqrt(variance, out=variance)

    spread(fill, row_strips(modes, 4 * given), progress)
    tilt = np.zeros((2, 2)) if periodic else _missing_plane(spectrum, step_x, step_y)
    return GaussianField(shape, torus, amplitude, np.diag([dx, dy]) @ tilt)


def _aliased_density(
    spectrum: ScalingSpectrum, period_x: float, period_y: float, kx: np.ndarray, ky: np.ndarray
) -> Callable[[slice], np.ndarray]:
    """The power that sampling folds onto each mode. It is smooth, so it is interpolated."""
    longest = max(period_x, period_y)
    nodes_x, nodes_y = (
        # Long cells put the nearest copies close by along one axis, and sharpen the other.
        np.linspace(-0.5, 0.5, 1 + (_ALIAS_NODES - 1) * min(8, round(ratio + 0.5))) * own
        for own, ratio in (
            (period_x, unit_free_ratio(period_x, period_y)),
            (period_y, unit_free_ratio(period_y, period_x)),
        )
    )
    copies_x, copies_y = (
        min(48, round(unit_free_ratio(_ALIAS_COPIES * longest, p))) for p in (period_x, period_y)
    )
    _, flux = _flux_through_box(spectrum, (copies_x + 0.5) * period_x, (copies_y + 0.5) * period_y)
    beyond = flux.sum() / (2 * spectrum.hurst * period_x * period_y)
    table = np.full((nodes_x.size, nodes_y.size), beyond)
    for i in range(-copies_x, copies_x + 1):
        for j in range(-copies_y, copies_y + 1):
            if i or j:
                table += spectrum.density(nodes_x[:, None] + i * period_x, nodes_y + j * period_y)

    by_ky = np.array([np.interp(ky, nodes_y, line) for line in table])
    rise = np.diff(by_ky, axis=0)
    position = (kx - nodes_x[0]) / (nodes_x[1] - nodes_x[0])
    node = np.minimum(position.astype(int), nodes_x.size - 2)
    return lambda strip: by_ky[node[strip]] + (position - node)[strip, None] * rise[node[strip]]


def _missing_plane(spectrum: ScalingSpectrum, step_x: float, step_y: float) -> np.ndarray:
    """A root of the slope covariance that the continuous spectrum has and its modes lack."""
    shifted = spectrum.generator - spectrum.hurst * np.eye(2)
    if np.linalg.eigvals(shifted).real.min() <= 1e-9:
        return np.zeros((2, 2))  # the longest waves have no finite slope to stand for
    half = _PLANE_MODES + 0.5
    k, flux = _flux_through_box(spectrum, half * step_x, half * step_y)
    continuous = solve_continuous_lyapunov(shifted, (k * flux) @ k.T)
    index = np.mgrid[-_PLANE_MODES : _PLANE_MODES + 1, -_PLANE_MODES : _PLANE_MODES + 1]
    k = index[:, index.any(axis=0)] * np.array([[step_x], [step_y]])
    sampled = (k * spectrum.density(k[0], k[1])) @ k.T * step_x * step_y
    variances, axes = np.linalg.eigh(continuous - sampled)
    root: np.ndarray = (axes * np.sqrt(np.maximum(variances, 0))) @ axes.T
    return root


def _flux_through_box(
    spectrum: ScalingSpectrum, half_x: float, half_y: float
) -> tuple[np.ndarray, np.ndarray]:
    """Points k round a box, and the outward flux of density · generator · k at each."""
    k, outward = box_quadrature(spectrum.generator, half_x, half_y)
    return k, outward * spectrum.density(k[0], k[1])
