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

# What is summed over the pairs of each bin: 1, the squared height difference, and ln distance.
PAIRS, SQUARES, LOG_DISTANCES = range(3)


def sum_pairs(
    elevation: np.ndarray,
    dx: float,
    dy: float,
    edges: np.ndarray,
    sector_axes: np.ndarray,
    progress: Progress = SILENT,
    *,
    closed: bool = True,
) -> np.ndarray:
    """The sums ``PAIRS``, ``SQUARES`` and ``LOG_DISTANCES``, indexed ``[sector, sum, bin]``.

    Each row of ``sector_axes`` is a sector's direction, as its parts along a row and down a column.
    If ``closed``, the last bin includes its upper edge.

    Let m be 1 on valid cells, z the elevation, both 0 elsewhere, and ⋆ correlation. At each lag
    the number of pairs is m ⋆ m, and Σ (z - z')² = z² ⋆ m + m ⋆ z² - 2 z ⋆ z. The FFT gives these
    for all lags at once. It is done along x and then along y, in strips, to save memory.
    """
    rows, columns = elevation.shape
    reach_y = min(rows - 1, int(edges[-1] / dy * (1 + ROUNDING)))
    reach_x = min(columns - 1, int(edges[-1] / dx * (1 + ROUNDING)))
    padded_y = fft.next_fast_len(rows + reach_y)
    padded_x = fft.next_fast_len(columns + reach_x, real=True)
    modes = padded_x // 2 + 1
    require_memory(48 * rows * modes, elevation.shape)

    strips = row_strips(rows, 4 * padded_x)
    totals = np.sum(spread(lambda strip: _sum_and_count(elevation[strip]), strips), axis=0)
    mean = totals[0] / max(totals[1], 1)  # subtracted, or short lags would drown in rounding
    # With no nodata, the mask's spectrum is that of a row times that of a column.
    is_full = totals[1] == elevation.size
    first_field = 1 if is_full else 0  # of m, z and z², the first that must be transformed
    if is_full:
        of_row, of_column = fft.rfft(np.ones(columns), padded_x), fft.fft(np.ones(rows), padded_y)
    spectra = np.empty((3 - first_field, rows, modes), np.complex128)

    def along_x(strip: slice) -> None:
        fields = np.zeros((3, strip.stop - strip.start, padded_x))
        _mask_and_powers(elevation[strip], mean, fields)
        spectra[:, strip] = fft.rfft(fields[first_field:])

    def along_y(kx: slice) -> None:
        *masks, linear, square = fft.fft(spectra[:, :, kx].transpose(0, 2, 1), padded_y)
        mask = np.outer(of_row[kx], of_column) if is_full else masks[0]
        power = np.empty((2, *mask.shape))
        _pair_spectra(mask, linear, square, power)
        spectra[:2, : reach_y + 1, kx] = fft.ihfft(power)[..., : reach_y + 1].transpose(0, 2, 1)

    limits = (edges * (1 - ROUNDING)) ** 2
    if closed:
        limits[-1] = (edges[-1] * (1 + ROUNDING)) ** 2

    def into_bins(strip: slice) -> np.ndarray:
        counts, squares = fft.irfft(spectra[:2, strip], padded_x)
        return _bin_lags(counts, squares, strip.start, reach_x, dx, dy, limits, sector_axes)

    spread(along_x, strips, progress.part(0, 0.3))
    spread(along_y, row_strips(modes, 2 * padded_y), progress.part(0.3, 0.85))
    sums: np.ndarray = np.sum(
        spread(into_bins, row_strips(reach_y + 1, 2 * padded_x), progress.part(0.85, 1)), 0
    )
    np.maximum(sums[:, SQUARES], 0, out=sums[:, SQUARES])  # the FFT's rounding can go below zero
    return sums


def _sum_and_count(elevation: np.ndarray) -> tuple[float, int]:
    return np.nansum(elevation, dtype=float), int(np.count_nonzero(~np.isnan(elevation)))


@kernel
def _mask_and_powers(elevation: np.ndarray, mean: float, fields: np.ndarray) -> None:
    """Write m, z and z² into ``fields``, which must start as zeros."""
    for row in range(elevation.shape[0]):
        for column in range(elevation.shape[1]):
            z = elevation[row, column] - mean
            if not np.isnan(z):
                fields[0, row, column] = 1.0
                fields[1, row, column] = z
                fields[2, row, column] = z * z


@kernel
def _pair_spectra(
    mask: np.ndarray, linear: np.ndarray, square: np.ndarray, out: np.ndarray
) -> None:
    """From the spectra of m, z and z², write those of the pair counts and of Σ (z - z')²."""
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
    """Add each lag to its bin and sector. Half the plane of lags counts each pair once.

    ``limits`` holds the squares of the bins' edges.
    """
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
                sums[sector, PAIRS, above - 1] += pairs
                sums[sector, SQUARES, above - 1] += squares[row, lag]
                sums[sector, LOG_DISTANCES, above - 1] += pairs * log_distance
    return sums
