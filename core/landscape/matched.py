"""Twins that keep a DEM's edge, long waves, spectrum, grain and local roughness, but not its valleys."""

from __future__ import annotations

import numpy as np
from scipy import fft, ndimage

from ..runtime.seeds import stream

LONGEST_WAVE = 32  # cells; half the power at this wavelength is the DEM's own

_ROUGHNESS_CELLS = 2  # with wider windows, twins lose a multifractal's peaks and it seems graded


class MatchedTwins:
    """Shuffles the DEM's curvature, and rebuilds from it the waves shorter than 32 cells.

    ``heights`` is the DEM with its rounding to ``step`` dithered, as the twins must be compared with.
    """

    def __init__(self, heights: np.ndarray, step: float, seed: int) -> None:
        self.heights = (heights - np.nanmean(heights, dtype=float)).astype(np.float32)
        if step:
            self.heights += step * (stream(seed).random(heights.shape, np.float32) - 0.5)
        z = self.heights
        bend = np.diff(z[1:-1], 2) + np.diff(z[:, 1:-1], 2, axis=0)
        known = ~np.isnan(bend)
        bend = np.where(known, bend, np.float32(0))
        squares, weight = (
            ndimage.gaussian_filter(v, _ROUGHNESS_CELLS)
            for v in (bend**2, known.astype(np.float32))
        )
        self._roughness = np.sqrt(squares / np.maximum(weight, 1e-6)) * known
        even = bend / np.where(self._roughness > 0, self._roughness, np.float32(1))
        # Padded to sizes that transform fast. The zeros, and those of nodata, are made up for.
        self._size = [fft.next_fast_len(side + 1, real=True) - 1 for side in bend.shape]
        self._torus = [side + 1 for side in self._size]
        share = np.count_nonzero(self._roughness) / np.prod(self._torus, dtype=float)
        self._amplitude = np.abs(fft.rfft2(even, self._torus)) / np.float32(np.sqrt(share or 1))
        ky, kx = (np.arange(1, side + 1, dtype=np.float32) / (2 * side + 2) for side in self._size)
        response = -4 * np.add.outer(np.sin(np.pi * ky) ** 2, np.sin(np.pi * kx) ** 2)
        # A sharp cut would ring, and carry the roughness of mountains far onto a plain.
        kept_power = 0.5 ** (np.hypot(ky[:, None], kx) * LONGEST_WAVE) ** 4
        self._new = np.sqrt(1 - kept_power) / response
        self._old = fft.dstn(bend, 1, self._size) * (1 - np.sqrt(kept_power)) / response

    def __call__(self, seed: int) -> np.ndarray:
        rows, columns = self._roughness.shape
        noise = fft.rfft2(stream(seed).standard_normal(self._torus, np.float32))
        noise *= self._amplitude / np.maximum(np.abs(noise), 1e-30)
        bend = fft.irfft2(noise, self._torus)[:rows, :columns] * self._roughness
        modes = fft.dstn(bend, 1, self._size) * self._new - self._old
        twin = self.heights.copy()
        twin[1:-1, 1:-1] += fft.idstn(modes, 1, overwrite_x=True)[:rows, :columns]
        return twin
