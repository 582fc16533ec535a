"""Sums over all pairs of valid cells, by distance and direction, exactly and by FFT."""

from __future__ import annotations

import math

import numpy as np
from scipy import fft

from ..runtime.jit import kernel
from ..runtime.memory import require_memory
from ..runtime.parallel import row_strips, spread
from ..runtime.progress import SILENT, Progress

ROUNDING = 1e-9  # a lag on a bin's edge belongs to the bin above, whatever the rounding


def sum_pairs(
    heights: np.ndarray,
    dx: float,
    dy: float,
    edges: np.ndarray,
    sector_axes: np.ndarray,
    progress: Progress = SILENT,
    *,
    closed: bool = True,
) -> np.ndarray:
    """``[sector, 0 | 1 | 2, bin]``: pairs, Σ ΔZ² and Σ log distance. If ``closed``, the last bin
    holds its upper edge.

    With m the mask, Σ m m' (z - z')² = z² ⋆ m + m ⋆ z² - 2 z ⋆ z, and the count is m ⋆ m.
    """
    rows, columns = heights.shape
    reach_y = min(rows - 1, int(edges[-1] / dy * (1 + ROUNDING)))
    reach_x = min(columns - 1, int(edges[-1] / dx * (1 + ROUNDING)))
    padded_y = fft.next_fast_len(rows + reach_y)
    padded_x = fft.next_fast_len(columns + reach_x, real=True)
    modes = padded_x // 2 + 1
    require_memory(48 * rows * modes, heights.shape)

    bands = row_strips(rows, 4 * padded_x)
    totals = np.sum(spread(lambda band: _sum_and_count(heights[band]), bands), axis=0)
    mean = totals[0] / max(totals[1], 1)  # without it, short lags drown in rounding
    # With no nodata, the mask's spectrum is that of a row times that of a column.
    is_full = int(totals[1] == heights.size)
    if is_full:
        of_row, of_column = fft.rfft(np.ones(columns), padded_x), fft.fft(np.ones(rows), padded_y)
    spectra = np.empty((3 - is_full, rows, modes), np.complex128)

    def along_x(band: slice) -> None:
        fields = np.zeros((3, band.stop - band.start, padded_x))
        _mask_and_powers(heights[band], mean, fields)
        spectra[:, band] = fft.rfft(fields[is_full:])

    def along_y(kx: slice) -> None:
        *masks, linear, square = fft.fft(spectra[:, :, kx].transpose(0, 2, 1), padded_y)
        mask = np.outer(of_row[kx], of_column) if is_full else masks[0]
        power = np.empty((2, *mask.shape))
        _pair_spectra(mask, linear, square, power)
        spectra[:2, : reach_y + 1, kx] = fft.ihfft(power)[..., : reach_y + 1].transpose(0, 2, 1)

    limits = (edges * (1 - ROUNDING)) ** 2
    if closed:
        limits[-1] = (edges[-1] * (1 + ROUNDING)) ** 2

    def into_bins(band: slice) -> np.ndarray:
        counts, squares = fft.irfft(spectra[:2, band], padded_x)
        return _bin_lags(counts, squares, band.start, reach_x, dx, dy, limits, sector_axes)

    spread(along_x, bands, progress.part(0, 0.3))
    spread(along_y, row_strips(modes, 2 * padded_y), progress.part(0.3, 0.85))
    sums = np.sum(
        spread(into_bins, row_strips(reach_y + 1, 2 * padded_x), progress.part(0.85, 1)), 0
    )
    np.maximum(sums[:, 1], 0, out=sums[:, 1])
    return sums


def _sum_and_count(heights: np.ndarray) -> tuple[float, int]:
    return np.nansum(heights, dtype=float), int(np.count_nonzero(~np.isnan(heights)))


@kernel
def _mask_and_powers(heights: np.ndarray, mean: float, fields: np.ndarray) -> None:
    for row in range(heights.shape[0]):
        for column in range(heights.shape[1]):
            z = heights[row, column] - mean
            if not np.isnan(z):
                fields[0, row, column] = 1.0
                fields[1, row, column] = z
                fields[2, row, column] = z * z


@kernel
def _pair_spectra(
    mask: np.ndarray, linear: np.ndarray, square: np.ndarray, out: np.ndarray
) -> None:
    for i in range(mask.shape[0]):
        for j in range(mask.shape[1]):
            m, z, q = mask[i, j], linear[i, j], square[i, j]
            out[0, i, j] = m.real**2 + m.imag**2
            out[1, i, j] = 2 * (m.real * q.real + m.imag * q.imag - z.real**2 - z.imag**2)


@kernel
def _bin_lags(
    counts: np.ndarray,
    squares: np.ndarray,
    first_row: int,
    reach_x: int,
    dx: float,
    dy: float,
    limits: np.ndarray,
    sector_axes: np.ndarray,
) -> np.ndarray:
    """Sum over half the plane of lags, so that each pair counts once."""
    sums = np.zeros((max(1, sector_axes.shape[0]), 3, limits.size - 1))
    for row in range(counts.shape[0]):
        y = (first_row + row) * dy
        above = 0
        for step in range(reach_x + 1):
            squared = y * y + (step * dx) ** 2
            while above < limits.size and squared >= limits[above]:
                above += 1
            if above == limits.size:
                break
            if above == 0:
                continue
            log_distance = 0.5 * math.log(squared)
            for side in range(2 if y > 0 and step > 0 else 1):
                lag = -step if side else step
                pairs = np.rint(counts[row, lag])
                if pairs == 0:
                    continue
                sector, closest = 0, -1.0
                for candidate in range(sector_axes.shape[0]):
                    along = abs(
                        lag * dx * sector_axes[candidate, 0] + y * sector_axes[candidate, 1]
                    )
                    if along > closest * (1 + ROUNDING):
                        sector, closest = candidate, along
                sums[sector, 0, above - 1] += pairs
                sums[sector, 1, above - 1] += squares[row, lag]
                sums[sector, 2, above - 1] += pairs * log_distance
    return sums
