"""Surrogates that keep a DEM's large forms and local roughness, but not its valleys.

They have its edge, nodata, long waves, spectrum and anisotropy too. The numbered steps are those of
question 3 in docs/methods/landscape-test.md.
"""

from __future__ import annotations

import numpy as np
from scipy import fft, ndimage

from ..runtime.seeds import stream

LONGEST_WAVE = 32  # cells; half the power at this wavelength is the DEM's own

# The Gaussian window of the local roughness. With a wider one, the surrogates of a multifractal
# lose its peaks, and it then seems to have fluvial scaling.
_ROUGHNESS_CELLS = 2


class MatchedSurrogates:
    """Call it with a seed to draw a surrogate, whose waves under 32 cells long are random.

    ``elevation`` is the DEM to compare the surrogates with. It has a mean of 0, and is dithered to
    undo its rounding to ``step``.
    """

    def __init__(self, elevation: np.ndarray, step: float, seed: int) -> None:
        self.elevation = (elevation - np.nanmean(elevation, dtype=float)).astype(np.float32)
        if step:
            self.elevation += step * (stream(seed).random(elevation.shape, np.float32) - 0.5)
        # Step 1: divide the Laplacian by its local RMS, the roughness.
        z = self.elevation
        laplacian = np.diff(z[1:-1], 2) + np.diff(z[:, 1:-1], 2, axis=0)
        known = ~np.isnan(laplacian)
        laplacian = np.where(known, laplacian, np.float32(0))
        squares, weight = (
            ndimage.gaussian_filter(v, _ROUGHNESS_CELLS)
            for v in (laplacian**2, known.astype(np.float32))
        )
        self._roughness = np.sqrt(squares / np.maximum(weight, 1e-6)) * known
        standardised = laplacian / np.where(self._roughness > 0, self._roughness, np.float32(1))
        # Pad to sizes that transform fast. Dividing by the share of cells with data restores
        # the power that the zeros of the padding and of nodata take away.
        self._size = [fft.next_fast_len(side + 1, real=True) - 1 for side in laplacian.shape]
        self._torus = [side + 1 for side in self._size]
        share = np.count_nonzero(self._roughness) / np.prod(self._torus, dtype=float)
        self._amplitude = np.abs(fft.rfft2(standardised, self._torus)) / np.float32(
            np.sqrt(share or 1)
        )
        # The Laplacian multiplies each sine wave by `response`, so dividing by that solves
        # Poisson's equation with a zero edge.
        ky, kx = (np.arange(1, side + 1, dtype=np.float32) / (2 * side + 2) for side in self._size)
        response = -4 * np.add.outer(np.sin(np.pi * ky) ** 2, np.sin(np.pi * kx) ** 2)
        # A sharp cut would ring, and carry the roughness of mountains far onto a plain.
        kept_power = 0.5 ** (np.hypot(ky[:, None], kx) * LONGEST_WAVE) ** 4
        self._gain = np.sqrt(1 - kept_power) / response
        self._replaced = fft.dstn(laplacian, 1, self._size) * (1 - np.sqrt(kept_power)) / response

    def __call__(self, seed: int) -> np.ndarray:
        rows, columns = self._roughness.shape
        # Step 2: draw random phases, and multiply by the roughness again.
        noise = fft.rfft2(stream(seed).standard_normal(self._torus, np.float32))
        noise *= self._amplitude / np.maximum(np.abs(noise), 1e-30)
        laplacian = fft.irfft2(noise, self._torus)[:rows, :columns] * self._roughness
        # Step 3: put the short waves of this Laplacian in place of the DEM's own.
        modes = fft.dstn(laplacian, 1, self._size) * self._gain - self._replaced
        surrogate: np.ndarray = self.elevation.copy()
        surrogate[1:-1, 1:-1] += fft.idstn(modes, 1, overwrite_x=True)[:rows, :columns]
        return surrogate
