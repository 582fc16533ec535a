"""Measures and imposes the power of a surface's waves, by wavelength and direction.

Short waves are measured in the spectrum, which is sharp, and all of them in the variogram, which
needs no taper and takes any outline. All lengths are in cells.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np
from scipy import fft, ndimage, special

# The half-octaves of the spectrum, from waves of 16 cells to the shortest, in cycles a cell.
_BANDS = 2.0 ** np.arange(-4, -0.4, 0.5)
_HARMONICS = np.array([2, 4])  # of direction: an ellipse, and what a strong one or a cross adds
_LEAST_WAVES = 12  # in a band, for its direction to mean anything
_TAPER = 2.0  # the Gaussian that feathers the edge of the data
_SURE_WEIGHT = 3  # of the variance, and of lags that fit four times; other targets have 1

# Waves are binned in a table, with eight rings to an octave and 36 sectors to a half turn.
_RINGS_PER_OCTAVE, _LONGEST_OCTAVE, _SECTORS = 8, -16, 36
_RINGS = (
    _LONGEST_OCTAVE + (np.arange(-_LONGEST_OCTAVE * _RINGS_PER_OCTAVE) + 0.5) / _RINGS_PER_OCTAVE
)
_TURNS = np.exp(1j * np.outer((np.arange(_SECTORS) + 0.5) * math.pi / _SECTORS, _HARMONICS))
# Each ring's share in each band.
_SHARES = np.maximum(1 - 2 * np.abs(_RINGS - np.log2(_BANDS)[:, None]), 0)
# The gain is drawn through a knot at each half-octave. This is each knot's share in each ring.
_KNOTS = np.maximum(
    1 - 2 * np.abs(np.minimum(_RINGS, -0.5)[:, None] - np.arange(_LONGEST_OCTAVE, 0, 0.5)), 0
)
# Gains are kept small and smooth, since a sharp one would ring around every hill.
_BENDS = np.diff(np.eye(_KNOTS.shape[1]), 2, axis=0)
_PENALTY = 0.1 * np.eye(_KNOTS.shape[1]) + 0.1 * _BENDS.T @ _BENDS


class Waves(NamedTuple):
    """``power`` is the Laplacian's in each band, and ``grain`` its harmonics of direction.

    ``differences`` holds the mean squared difference at each of ``lags``.
    """

    power: np.ndarray
    grain: np.ndarray
    lags: np.ndarray
    differences: np.ndarray


def measure_waves(surface: np.ndarray, whole: np.ndarray) -> Waves:
    """Of a surface that may have nodata. In ``whole``, that is filled smoothly."""
    power, grain = _Spectrum(~np.isnan(surface))(whole)
    lags = _lags_within(surface.shape)
    differences = mean_squared_differences(surface, lags)
    known = differences > 0
    return Waves(power, grain, lags[known], differences[known])


def mean_squared_differences(surface: np.ndarray, lags: np.ndarray) -> np.ndarray:
    """The mean over the rows, the columns and both diagonals. NaN if one of them has no pairs."""
    found, has_voids = np.zeros(len(lags)), np.isnan(surface).any()
    for index, lag in enumerate(lags):
        slant, stride = round(lag / math.sqrt(2)), max(1, lag // 4)
        for view, down, across in (
            (surface, 0, lag),
            (surface, lag, 0),
            (surface, slant, slant),
            (surface[::-1], slant, slant),
        ):
            ends = view[down::stride, across::stride]
            squares = (ends - view[::stride, ::stride][: len(ends), : ends.shape[1]]) ** 2
            if has_voids:
                squares = squares[~np.isnan(squares)]
            found[index] += squares.mean(dtype=float) / 4 if squares.size else math.nan
    return found


def _lags_within(shape: tuple[int, ...]) -> np.ndarray:
    return 2 ** np.arange((min(shape) // 2).bit_length())


class WaveFilter:
    """Gives surfaces of one ``shape`` the ``wanted`` waves, and in ``window`` that ``variance``."""

    def __init__(
        self, wanted: Waves, variance: float, shape: tuple[int, int], window: tuple[slice, slice]
    ) -> None:
        self._wanted, self._window = wanted, window
        self._spectrum = _Spectrum(np.ones(shape, bool))
        self._bins = _bins(*(np.arange(side) / (2 * side) for side in shape))
        in_reach = wanted.lags <= min(span.stop - span.start for span in window) // 2
        self._lags = wanted.lags[in_reach]
        self._targets = np.r_[wanted.power, wanted.differences[in_reach], variance]
        # What a wave in each ring adds to each of those targets, for each unit of its variance.
        to_lags = 1 - special.j0(2 * math.pi * np.outer(self._lags, 2**_RINGS))
        self._responses = np.vstack([_SHARES * 2 ** (4 * _RINGS), to_lags, np.ones(_RINGS.size)])
        lag_weights = np.where(self._lags <= min(shape) / 4, _SURE_WEIGHT, 1)
        self._weights = np.r_[np.ones(_BANDS.size), lag_weights, _SURE_WEIGHT]

    def __call__(self, surface: np.ndarray) -> np.ndarray:
        power, grain = self._spectrum(surface)
        seen = surface[self._window]
        found = np.r_[power, mean_squared_differences(seen, self._lags), seen.var(dtype=float)]
        cosines = _cosines(surface)
        rings = np.bincount(self._bins.ravel(), (cosines**2).ravel(), _RINGS.size * _SECTORS)
        gains = self._log_gains(rings.reshape(-1, _SECTORS).sum(axis=1), self._targets / found)
        turning = ((self._wanted.grain - grain) @ _TURNS.conj().T).real
        return self._filtered(cosines, np.exp(gains[:, None] + _SHARES.T @ turning))

    def _log_gains(self, rings: np.ndarray, ratios: np.ndarray) -> np.ndarray:
        """The least change to the amplitude in each ring that multiplies the targets by ``ratios``."""
        shares = self._responses * rings
        with np.errstate(divide="ignore", invalid="ignore"):
            shares, wanted = shares / shares.sum(axis=1, keepdims=True), np.log(ratios) / 2
        known = np.isfinite(wanted + shares.sum(axis=1))
        shares, wanted, weights = shares[known], wanted[known], self._weights[known]
        common = np.average(wanted, weights=weights)
        effects = weights[:, None] * shares @ _KNOTS
        normal = effects.T @ effects + _PENALTY
        knots = np.linalg.solve(normal, effects.T @ (weights * (wanted - common)))
        gains: np.ndarray = common + _KNOTS @ np.clip(knots, -1, 1)
        return gains

    def noise(self, random: np.random.Generator, longest: float) -> np.ndarray:
        """A rough start, whose power stops growing at waves of ``longest`` cells."""
        gains = np.maximum(2.0**_RINGS, 1 / longest)[:, None] ** -1.5 * np.ones(_SECTORS)
        white = random.standard_normal(self._bins.shape, np.float32)
        return self._filtered(_cosines(white), gains)

    def _filtered(self, cosines: np.ndarray, gains: np.ndarray) -> np.ndarray:
        """Convolve the mirrored surface, so that opposite edges never meet.

        A product of cosines is two waves that slant opposite ways. Where their gains differ, it
        leaves a product of sines too.
        """
        even, odd = ((gains + sign * gains[:, ::-1]).astype(np.float32) / 2 for sign in (1, -1))
        sines = np.zeros_like(cosines)
        np.multiply(cosines[1:, 1:], odd.ravel()[self._bins[1:, 1:]], out=sines[:-1, :-1])
        cosines *= even.ravel()[self._bins]
        filtered: np.ndarray = fft.idctn(cosines, norm="ortho", overwrite_x=True)
        # Older SciPy scales the first sine wrongly with norm="ortho".
        filtered -= fft.idstn(sines, overwrite_x=True) * (2 * math.sqrt(sines.size))
        return filtered


def _cosines(surface: np.ndarray) -> np.ndarray:
    cosines: np.ndarray = fft.dctn(surface, norm="ortho")
    cosines[0, 0] = 0
    return cosines


class _Spectrum:
    """Called with a surface, it gives `Waves.power` and `Waves.grain` where ``valid`` is true.

    The Laplacian's spectrum is nearly level, so the taper leaks little from one band to another.
    """

    def __init__(self, valid: np.ndarray) -> None:
        inner = valid[1:-1, 1:-1].astype(np.float32)
        self._taper = np.maximum(2 * ndimage.gaussian_filter(inner, _TAPER, mode="constant") - 1, 0)
        self._taper **= 2
        self._shape = [fft.next_fast_len(side, real=True) for side in inner.shape]
        self._bins = _bins(fft.fftfreq(self._shape[0]), fft.rfftfreq(self._shape[1])).ravel()
        self._counts = self._table(None)
        self._weight = float(np.sum(self._taper**2, dtype=float))

    def __call__(self, surface: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        waves = fft.rfft2(ndimage.laplace(surface)[1:-1, 1:-1] * self._taper, self._shape)
        power, counts = self._table((waves.real**2 + waves.imag**2).ravel()), self._counts
        with np.errstate(divide="ignore", invalid="ignore"):
            total, count = power.sum(axis=1), counts.sum(axis=1)
            # The grid has more waves in some directions than in others, which is no grain.
            grain = power @ _TURNS / total[:, None] - counts @ _TURNS / count[:, None]
            grain[count < _LEAST_WAVES] = 0
            return total / count / self._weight, np.nan_to_num(grain)

    def _table(self, values: np.ndarray | None) -> np.ndarray:
        sums = np.bincount(self._bins, values, _RINGS.size * _SECTORS)
        table: np.ndarray = _SHARES @ sums.reshape(-1, _SECTORS)
        return table


def _bins(down: np.ndarray, across: np.ndarray) -> np.ndarray:
    """The place in the table of each wave, from its frequencies along the two axes."""
    down, across = down.astype(np.float32)[:, None], across.astype(np.float32)
    octave = np.log2(np.maximum(np.hypot(down, across), 2.0**_LONGEST_OCTAVE))
    ring = ((octave - _LONGEST_OCTAVE) * _RINGS_PER_OCTAVE).astype(np.int16)
    sector = np.floor(np.arctan2(down, across) * (_SECTORS / math.pi)).astype(np.int16) % _SECTORS
    bins: np.ndarray = ring * _SECTORS + sector
    return bins
