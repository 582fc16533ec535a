"""The elongation of landforms, from how well the ground's gradients line up."""

from __future__ import annotations

import functools
import math

import numpy as np
from numpy.typing import ArrayLike
from scipy.ndimage import map_coordinates

MOST_ELONGATION = 20.0  # beyond it, ridges are as good as endless within a block
# A flatter spectrum than wavenumber^−2 is noise, and the filter cannot see one steeper than −8.
LEAST_EXPONENT, MOST_EXPONENT = 2.0, 8.0

_EXPONENTS = np.linspace(LEAST_EXPONENT, MOST_EXPONENT, 49)
_STRETCHES = np.linspace(0, 4, 161)  # artanh of the alignment, in which ln r is nearly linear


def elongation_from(alignment: ArrayLike, exponent: ArrayLike) -> np.ndarray:
    """The ratio r by which a spectrum of wavenumber^−exponent was stretched, to give that alignment.

    The alignment is ∫cos 2θ · w / ∫w, with w = (cos²θ + r² sin²θ)^(−exponent / 2).

    >>> round(float(elongation_from(0.5, 2)), 2)
    3.0
    """
    stretch = np.arctanh(np.clip(alignment, 0, math.tanh(_STRETCHES[-1])))
    steepness = np.clip(exponent, LEAST_EXPONENT, MOST_EXPONENT) - LEAST_EXPONENT
    places = np.broadcast_arrays(
        steepness / (_EXPONENTS[1] - _EXPONENTS[0]), stretch / _STRETCHES[1]
    )
    logs = map_coordinates(_log_ratios(), np.reshape(places, (2, -1)), order=1, mode="nearest")
    ratios: np.ndarray = np.exp(logs).reshape(places[0].shape)
    return ratios


@functools.cache
def _log_ratios() -> np.ndarray:
    """ln r for each of ``_EXPONENTS`` and ``_STRETCHES``."""
    log_ratio = np.linspace(0, math.log(MOST_ELONGATION), 80)
    angle = (np.arange(128) + 0.5) * math.pi / 256
    form = np.log(np.cos(angle) ** 2 + np.outer(np.exp(2 * log_ratio), np.sin(angle) ** 2))
    table = []
    for exponent in _EXPONENTS:
        weight = np.exp(-exponent / 2 * form)
        alignment = (weight * np.cos(2 * angle)).sum(axis=1) / weight.sum(axis=1)
        table.append(np.interp(_STRETCHES, np.arctanh(alignment), log_ratio))
    return np.array(table)
