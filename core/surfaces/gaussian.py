"""Draws a stationary Gaussian field on a torus, and keeps one corner of it."""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import Callable

import numpy as np
from scipy import fft

from ..errors import TooLarge
from ..grid import MOST_CELLS
from ..runtime.parallel import row_strips, spread
from ..runtime.progress import SILENT, Progress
from ..runtime.seeds import stream
from ..text import tr
from .relief import require_float32_range


@dataclass(frozen=True, eq=False)
class GaussianField:
    """A field on a ``torus`` of (rows, columns), plus a random plane, cropped to ``shape``.

    ``amplitude[kx, ky]`` is the square root of half the variance of each Fourier mode with
    kx >= 0. A spectrum that is even in ky may give ky >= 0 only. ``tilt`` times two standard
    normal numbers is the plane's rise per column and per row.
    """

    shape: tuple[int, int]
    torus: tuple[int, int]
    amplitude: np.ndarray
    tilt: np.ndarray

    def __call__(self, seed: int, progress: Progress = SILENT) -> np.ndarray:
        rows, columns = self.shape
        torus_rows, torus_columns = self.torus
        modes, given = self.amplitude.shape
        # Transforming ky first lets the rows outside the crop be dropped before kx is done.
        partial = np.empty((rows, modes), np.complex64)

        def along_y(kx: slice) -> None:
            size = (kx.stop - kx.start, 2 * torus_rows)
            noise = stream(seed, 1, kx.start).standard_normal(size, dtype=np.float32)
            spectrum = noise.view(np.complex64)
            spectrum[:, :given] *= self.amplitude[kx]
            spectrum[:, given:] *= self.amplitude[kx, torus_rows - given : 0 : -1]
            partial[:, kx] = _unscaled(fft.ifft, spectrum, torus_rows)[:, :rows].T

        spread(along_y, row_strips(modes, torus_rows), progress.part(0, 0.75))
        # These modes are their own conjugates, and the real transform drops half their power.
        partial[:, 0] *= math.sqrt(2)
        if torus_columns % 2 == 0:
            partial[:, -1] *= math.sqrt(2)

        per_column, per_row = self.tilt @ stream(seed, 0).standard_normal(2)
        across = (per_column * (np.arange(columns) - (columns - 1) / 2)).astype(np.float32)
        down = (per_row * (np.arange(rows) - (rows - 1) / 2)).astype(np.float32)
        surface = np.empty(self.shape, np.float32)

        def along_x(strip: slice) -> None:
            field = _unscaled(fft.irfft, partial[strip], torus_columns)
            np.add(field[:, :columns], across, out=surface[strip])
            surface[strip] += down[strip, None]

        spread(along_x, row_strips(rows, torus_columns), progress.part(0.75, 1))
        require_float32_range(surface)
        return surface


def _unscaled(inverse: Callable[..., np.ndarray], modes: np.ndarray, length: int) -> np.ndarray:
    try:
        return inverse(modes, length, norm="forward", overwrite_x=True)
    except ValueError:  # SciPy 1.5, which older QGIS for macOS has
        return inverse(modes, length, overwrite_x=True) * length


def even_fast_length(least: float) -> int:
    if least > MOST_CELLS:
        raise TooLarge(tr("The grid has too many columns or rows, or its cells are too narrow."))
    return 2 * int(fft.next_fast_len(max(1, math.ceil(least / 2)), real=True))
