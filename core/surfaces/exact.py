"""Exact fractional Brownian surfaces, by intrinsic circulant embedding (Stein 2002)."""

from __future__ import annotations

import math

import numpy as np
from scipy import fft

from ..grid import unit_free_ratio
from ..runtime.memory import require_memory
from ..runtime.parallel import row_strips, spread
from ..runtime.progress import Progress
from .gaussian import GaussianField, even_fast_length


def exact_field(
    shape: tuple[int, int], dx: float, dy: float, hurst: float, scale: float, progress: Progress
) -> GaussianField:
    """The field with E[ΔZ²] = scale² · r^2H at every pair of cells."""
    rows, columns = shape
    diagonal = max(math.hypot((columns - 1) * dx, (rows - 1) * dy), dx, dy)
    power = 2 * hurst
    reach = 1.0 if hurst <= 0.75 else 2.0
    beta = 0.0 if reach == 1 else power * (2 - power) / (3 * reach * (reach**2 - 1))
    c2 = (power - beta * (reach - 1) ** 2 * (reach + 2)) / 2
    c0 = 1 - c2 + beta * (reach - 1) ** 3

    # The covariance is zero beyond its reach, so a period of the grid plus that reach keeps
    # every copy of it off the grid. Stein's period of twice the reach is larger than needed.
    support_x, support_y = (
        math.floor(unit_free_ratio(reach * diagonal, step)) + 1 for step in (dx, dy)
    )
    torus = even_fast_length(rows + support_y), even_fast_length(columns + support_x)
    half_y, half_x = torus[0] // 2, torus[1] // 2
    require_memory(12 * half_x * half_y + 8 * rows * half_x + 4 * rows * columns, shape)

    y_squared = (np.arange(support_y) * dy / diagonal) ** 2

    def covariance(x_lags: np.ndarray) -> np.ndarray:
        squared = np.add.outer((x_lags * dx / diagonal) ** 2, y_squared)
        values = np.zeros_like(squared)
        near = squared[squared <= 1]
        values[squared <= 1] = c0 - near**hurst + c2 * near
        if beta:
            ring = (squared > 1) & (squared < reach**2)
            distance = np.sqrt(squared[ring])
            values[ring] = beta * (reach - distance) ** 3 / distance
        return values

    # The covariance is even in x and y, so a quarter of the torus and a cosine transform do.
    quarter = np.empty((half_x + 1, half_y + 1))

    def along_y(strip: slice) -> None:
        lags = np.arange(strip.start, strip.stop)
        wrapped = np.zeros((lags.size, torus[0] + 1))
        for copy in (lags, torus[1] - lags):
            wrapped[copy < support_x, :support_y] += covariance(copy[copy < support_x])
        folded = wrapped[:, : half_y + 1] + wrapped[:, : half_y - 1 : -1]
        quarter[strip] = fft.dct(folded, type=1, overwrite_x=True)

    unit = scale * diagonal**hurst / math.sqrt(2)
    amplitude = np.empty(quarter.shape, np.float32)

    def along_x(strip: slice) -> None:
        variance = fft.dct(quarter[:, strip], type=1, axis=0)
        np.maximum(variance, 0, out=variance)  # negative only by rounding
        amplitude[:, strip] = np.sqrt(variance * (unit**2 / (2 * torus[0] * torus[1])))

    spread(along_y, row_strips(half_x + 1, torus[0]), progress.part(0, 0.7))
    spread(along_x, row_strips(half_y + 1, half_x), progress.part(0.7, 1))
    tilt = unit * math.sqrt(2 * c2) / diagonal * np.diag([dx, dy])
    return GaussianField(shape, torus, amplitude, tilt)
