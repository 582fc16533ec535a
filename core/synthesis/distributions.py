"""Gives a field the distribution of another, by rank."""

from __future__ import annotations

import math
from collections.abc import Sequence
from itertools import product
from typing import NamedTuple

import numpy as np
from scipy import ndimage, special

Window = tuple[slice, slice]
WHOLE: Window = (slice(None), slice(None))

# The shares of the ground at which quantiles are taken. They crowd into the tails, where peaks and
# gorges are.
SHARES = np.r_[0, special.ndtr(np.linspace(-3.3, 3.3, 45)), 1]
_SMOOTHING = 0.6  # a Gaussian, in steps from one quantile to the next
_MOST_SAMPLED = 60_000
_MOST_WINDOWS = 8  # each way


class Hypsometry(NamedTuple):
    quantiles: np.ndarray
    variance: float


def quantiles(values: np.ndarray) -> np.ndarray:
    """Of those that are not NaN. A large array is sampled, but for its least and greatest."""
    values = values[~np.isnan(values)]
    ordered = np.sort(values[:: (1 + values.size // _MOST_SAMPLED) | 1])
    found: np.ndarray = np.interp(SHARES * (ordered.size - 1), np.arange(ordered.size), ordered)
    found[0], found[-1] = values.min(), values.max()
    return found


def remapped(values: np.ndarray, own: np.ndarray, wanted: np.ndarray) -> np.ndarray:
    """``values`` moved from their ``own`` quantiles to the ``wanted``. Those beyond are shifted."""
    shift: np.ndarray = np.interp(values, own, wanted - own).astype(np.float32)
    shift += values
    return shift


def typical_hypsometry(elevation: np.ndarray, shape: Sequence[int]) -> Hypsometry:
    """That of a typical piece of that ``shape``, which has less relief than the whole."""
    pieces = [elevation[window] for window in typical_windows(elevation, shape)]
    # The variogram is a mean of squares, so the spread must be one too.
    variance = float(np.mean([np.nanvar(piece, dtype=float) for piece in pieces]))
    typical = np.mean([quantiles(piece) for piece in pieces], axis=0)
    mean = float(np.nanmean(elevation, dtype=float))
    return Hypsometry(_with_moments(smoothed(typical), mean, variance), variance)


def smoothed(found: np.ndarray) -> np.ndarray:
    """Quantiles without their small steps, which would be laid along the contours as terraces."""
    gaps = np.diff(found)
    gaps[1:-1] = ndimage.gaussian_filter1d(gaps[1:-1], _SMOOTHING, mode="nearest")
    return _with_moments(np.r_[0, np.cumsum(gaps)], *_moments(found))


def _moments(found: np.ndarray) -> tuple[float, float]:
    """The mean and variance of a distribution that is even between its quantiles."""
    middles, weights = (found[1:] + found[:-1]) / 2, np.diff(SHARES)
    mean = float(np.sum(weights * middles))
    return mean, float(np.sum(weights * ((middles - mean) ** 2 + np.diff(found) ** 2 / 12)))


def _with_moments(found: np.ndarray, mean: float, variance: float) -> np.ndarray:
    own_mean, own_variance = _moments(found)
    return (found - own_mean) * (math.sqrt(variance / own_variance) if own_variance else 0) + mean


def typical_windows(values: np.ndarray, shape: Sequence[int]) -> list[Window]:
    """Windows of at most ``shape``, spread evenly, but for those that are mostly nodata."""
    spans = []
    for side, size in zip(values.shape, np.minimum(shape, values.shape)):
        count = min(-(-2 * (side - size) // size) + 1, _MOST_WINDOWS)
        spans.append(
            [slice(at, at + size) for at in np.linspace(0, side - size, count).astype(int)]
        )
    windows = list(product(spans[0], spans[1]))
    cells = [np.count_nonzero(~np.isnan(values[window])) for window in windows]
    full = [window for window, count in zip(windows, cells) if count > max(cells) / 2]
    return full or [WHOLE]
