"""The generator G of Gagnon et al. (2006, section 2.2), fitted to the grain at each octave.

The model is the spectrum of the surface generators themselves, seen through the same filter as the
DEM. So what is found can be given to them as it is.
"""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from scipy.optimize import least_squares

from ..grid import Grid
from ..surfaces.anisotropy import Anisotropy, ScaleFunction
from .ellipse import LEAST_EXPONENT, MOST_ELONGATION, MOST_EXPONENT, elongation_from
from .octaves import Stretch
from .pyramid import WAVELENGTH_PER_SIGMA

LEAST_OCTAVES = 3  # two can be fitted by some G whatever they are

# The parameters: ln(ratio) of the unit ball as a vector at twice its azimuth; G's stretch along the
# axes and along the diagonals; and its rotation. Within these limits, G's exponents are positive.
_LIMITS = np.array([math.log(MOST_ELONGATION)] * 2 + [0.6, 0.6, 2.0])
# The number of parameters in each model, and the fall in χ² that earns it its place, at the 1% level.
_MODELS = ((2, 0.0), (4, 9.2), (5, 6.6))
_LEAST_ERROR = 0.02  # of ln(elongation), which the method and any resampling leave on a large DEM
# The exponent of the generators' spectrum at H = 1. Smoother ground is fitted as that.
_STEEPEST = 4.0
_MOST_MISFIT = 2.5  # the RMS residual, in standard errors, of a G that describes the ground

_NORTH_UP = Grid(column_azimuth=90, row_azimuth=0)  # x east and y north
_DIRECTIONS = (np.arange(96) + 0.5) * math.pi / 96
_STEPS_PER_OCTAVE = 3
_OCTAVES_BELOW, _OCTAVES_ABOVE = 5, 2  # of wavenumber, over which a filter takes its power


def fit_generator(octaves: Sequence[Stretch]) -> Anisotropy | None:
    """The simplest anisotropy that gives these stretches, or None if none does."""
    spectrum = _FilteredSpectrum(octaves)
    roundest = min(octaves, key=lambda octave: abs(octave.value))
    sphero_scale = roundest.wavelength / (2 * math.pi)  # the generators' is a radian of a wave
    measured = np.array([octave.value for octave in octaves])
    errors = np.hypot([octave.error for octave in octaves], _LEAST_ERROR)

    def residuals(parameters: np.ndarray) -> np.ndarray:
        misfit = (spectrum.stretches(_anisotropy(parameters, sphero_scale)) - measured) / errors
        return np.concatenate([misfit.real, misfit.imag])

    start = 0.99 * roundest.value  # strictly within the limits
    best, least = np.array([start.real, start.imag]), math.inf
    last = best
    for count, price in _MODELS:
        limits = _LIMITS[:count]
        guess = np.pad(last, (0, count - last.size))
        last = least_squares(residuals, guess, bounds=(-limits, limits), ftol=1e-4, xtol=1e-5).x
        squares = float(np.sum(residuals(last) ** 2))
        if squares < least - price:
            best, least = last, squares
    if least > _MOST_MISFIT**2 * (2 * len(octaves) - best.size):
        return None
    if np.any(np.abs(best) > 0.999 * _LIMITS[: best.size]):
        return None
    return _anisotropy(best, sphero_scale)


def _anisotropy(parameters: np.ndarray, sphero_scale: float) -> Anisotropy:
    north, east, stretch, shear, turn = np.pad(parameters, (0, _LIMITS.size - parameters.size))
    return Anisotropy(
        generator=((1 + stretch, shear - turn), (shear + turn, 1 - stretch)),
        sphero_scale=sphero_scale,
        ball_ratio=math.exp(math.hypot(north, east)),
        ball_azimuth=math.degrees(math.atan2(east, north)) / 2 % 180,
    )


class _FilteredSpectrum:
    """Integrates a spectrum ‖k‖^−p over a polar grid of wave vectors, through each octave's filter."""

    def __init__(self, octaves: Sequence[Stretch]) -> None:
        sigmas = np.array([octave.wavelength for octave in octaves]) / WAVELENGTH_PER_SIGMA
        low, high = -np.log2(sigmas.max()) - _OCTAVES_BELOW, -np.log2(sigmas.min()) + _OCTAVES_ABOVE
        k = np.exp2(np.linspace(low, high, round((high - low) * _STEPS_PER_OCTAVE) + 1))
        self._east, self._north = np.outer(k, np.sin(_DIRECTIONS)), np.outer(k, np.cos(_DIRECTIONS))
        self._squares = np.outer(sigmas, k) ** 2
        self._gains = self._squares**4 * np.exp(-self._squares)  # k⁶ of the filter, and k² dln k
        self._exponents = np.clip([o.exponent for o in octaves], LEAST_EXPONENT, _STEEPEST)

    def stretches(self, anisotropy: Anisotropy) -> np.ndarray:
        logs = ScaleFunction(anisotropy, _NORTH_UP, waves=True).log(self._east, self._north)
        # Where the shape changes with scale, the filter reads another exponent than the spectrum's.
        exponents = self._exponents
        for _ in range(3):
            power = self._gains[..., None] * np.exp(-exponents[:, None, None] * logs)
            total = power.sum(axis=(1, 2))
            read = 8 - 2 * np.sum(power.sum(axis=2) * self._squares, axis=1) / total
            exponents = np.clip(exponents + self._exponents - read, 1, MOST_EXPONENT)
        # Waves run across the grain.
        along = -np.sum(power.sum(axis=1) * np.exp(2j * _DIRECTIONS), axis=1) / total
        logs = np.log(elongation_from(np.abs(along), read))
        stretches: np.ndarray = logs * np.exp(1j * np.angle(along))
        return stretches
