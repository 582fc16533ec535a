"""Windowed power, summed in logarithmic bins of wavenumber that start from the DEM's cell size."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Callable

import numpy as np
from scipy import fft

from ..errors import InputError
from ..runtime.jit import kernel
from ..runtime.memory import require_memory
from ..runtime.parallel import row_strips, spread
from ..runtime.progress import Progress
from ..text import tr
from .samples import Sample

_DECADES = 15  # of wavenumber, on each side of one cycle per cell

# What is summed over the Fourier modes of each bin: 1, the energy E(k), and ln k.
MODES, ENERGY, LOG_WAVENUMBER = range(3)


@dataclass(frozen=True, eq=False)
class Binning:
    edges: np.ndarray
    kaiser: float
    detrend: bool
    prewhiten: bool


def bin_edges(bins_per_decade: int, cell: float) -> np.ndarray:
    """The edges of the bins of wavenumber.

    They are fixed to the ``cell`` size, so each bin holds the same modes in any unit of length.
    A mode on an edge belongs to the bin above, whatever the rounding.
    """
    per_cell = np.logspace(-_DECADES, _DECADES, 2 * _DECADES * bins_per_decade + 1)
    return per_cell * (1 - 1e-9) / cell


def pool_bins(sums: Sequence[np.ndarray], cells: Sequence[float]) -> np.ndarray:
    """Add up results of ``sum_power`` whose bins are fixed to these ``cells``.

    Each bin joins the nearest bin of the finest DEM. Its modes keep their own wavenumbers.
    """
    bins = sums[0].shape[1]
    shifts = [round(bins / (2 * _DECADES) * math.log10(cell / min(cells))) for cell in cells]
    pooled = np.zeros((3, bins + max(shifts)))
    for one, shift in zip(sums, shifts):
        first = max(shifts) - shift
        pooled[:, first : first + bins] += one
    return pooled


def sum_power(sample: Sample, binning: Binning, progress: Progress) -> np.ndarray:
    """The sums ``MODES``, ``ENERGY`` and ``LOG_WAVENUMBER``, indexed ``[sum, bin]``.

    The window, and far more the edges of nodata, smear the long waves' power over shorter ones.
    Slopes have a much flatter spectrum than elevations and suffer little from that. Prewhitening
    transforms the slopes, with zero in the gaps, and then divides out the differencing.
    """
    elevation = sample.elevation
    if sample.cells == elevation.size and not binning.prewhiten:
        return _sum_field(elevation, False, sample, binning, progress)
    require_memory(elevation.nbytes + 8 * elevation.size * (sample.dimension - 1), elevation.shape)
    sums = []
    for index, axis in enumerate((1, 0)[: sample.dimension]):
        slopes = np.full_like(elevation, np.nan)
        ahead, behind = (np.s_[:, 1:], np.s_[:, :-1]) if axis else (np.s_[1:], np.s_[:-1])
        np.subtract(elevation[ahead], elevation[behind], out=slopes[behind])
        step = progress.part(index / sample.dimension, (index + 1) / sample.dimension)
        sums.append(_sum_field(slopes, True, sample, binning, step))
        del slopes
    sums[0][ENERGY] = sum(one[ENERGY] for one in sums)
    return sums[0]


def _sum_field(
    values: np.ndarray, slopes: bool, sample: Sample, binning: Binning, progress: Progress
) -> np.ndarray:
    """Detrend, window, transform and bin ``values``, which are elevations or else ``slopes``."""
    rows, columns = values.shape
    planar = sample.dimension == 2
    across = np.kaiser(columns, binning.kaiser)
    down = np.kaiser(rows, binning.kaiser) if planar else np.ones(rows)
    trend = _trend(values, planar, linear=binning.detrend and not slopes)
    tilted = slopes and not binning.detrend  # the mean of the slopes is the trend
    kx, strips = fft.rfftfreq(columns, sample.dx), row_strips(rows, 2 * columns)
    if planar:
        require_memory(16 * rows * kx.size, values.shape)
    by_row = np.empty((rows if planar else 0, kx.size), np.complex128)

    def along_x(strip: slice) -> tuple[float, np.ndarray]:
        level = values[strip] - (np.zeros(columns) if tilted else trend(strip))
        window = np.where(np.isnan(level), 0, down[strip, None] * across)
        modes = fft.rfft(np.nan_to_num(level, copy=False) * window)
        if planar:
            by_row[strip] = modes
        return np.sum(window * window), np.sum(_power(modes[: 0 if planar else None]), axis=0)

    weights, powers = zip(*spread(along_x, strips, progress.part(0, 0.5 if planar else 1)))
    if not sum(weights):
        raise InputError(tr("Too few valid cells are neighbours. Fill the gaps in the DEM first."))

    ky = fft.fftfreq(rows, sample.dy) if planar else np.zeros(1)
    # Differencing multiplied the power by this gain, which is divided out again.
    gain_x, gain_y = (4 * np.sin(math.pi * k) ** 2 for k in (kx * sample.dx, ky * sample.dy))
    # A real FFT leaves out the mirror image of every mode but the first and the Nyquist one.
    copies = np.where(2 * np.arange(kx.size) % columns, 2.0, 1.0)
    limit = 0.5 / sample.coarser_spacing

    def into_bins(power: np.ndarray, strip: slice) -> np.ndarray:
        if slopes:
            power /= np.maximum(
                gain_x[strip, None] + gain_y, 1e-300 + (kx[strip, None] + abs(ky) == 0)
            )
        return _bin_modes(power, kx[strip], ky, copies[strip], binning.edges, limit, planar)

    if planar:
        parts = spread(
            lambda strip: into_bins(_power(fft.fft(by_row[:, strip].T)), strip),
            row_strips(kx.size, 2 * rows),
            progress.part(0.5, 1),
        )
        sums: np.ndarray = np.sum(parts, axis=0)
        sums[ENERGY] *= 2 * math.pi * sample.dx * sample.dy / sum(weights)
        return sums
    sums = into_bins(np.sum(powers, axis=0)[:, None], slice(None))
    sums[ENERGY] *= 2 * sample.dx / sum(weights)
    return sums * sample.lines


def _power(modes: np.ndarray) -> np.ndarray:
    power: np.ndarray = modes.real**2 + modes.imag**2
    return power


def _trend(values: np.ndarray, planar: bool, linear: bool) -> Callable[[slice], np.ndarray]:
    """A function that gives the trend of a strip of rows.

    The trend is the mean. If ``linear``, it is the least-squares plane, or each row's line, and
    then every cell must be valid.
    """
    rows, columns = values.shape
    x, y = np.arange(columns) - (columns - 1) / 2, np.arange(rows) - (rows - 1) / 2
    totals, counts, rises = np.zeros((3, rows))
    for strip in row_strips(rows, columns):
        totals[strip] = np.nansum(values[strip], axis=1, dtype=float)
        counts[strip] = np.count_nonzero(~np.isnan(values[strip]), axis=1)
        if linear:
            rises[strip] = np.einsum("rc,c->r", values[strip], x) / max(np.sum(x * x), 0.5)
    levels = totals / np.maximum(counts, 1)
    if planar:
        tilt = np.sum(levels * y) / max(np.sum(y * y), 0.5) if linear else 0
        levels, rises = totals.sum() / max(counts.sum(), 1) + tilt * y, np.full(rows, rises.mean())
    return lambda strip: levels[strip, None] + rises[strip, None] * x


@kernel
def _bin_modes(
    power: np.ndarray,
    kx: np.ndarray,
    ky: np.ndarray,
    copies: np.ndarray,
    edges: np.ndarray,
    limit: float,
    planar: bool,
) -> np.ndarray:
    sums = np.zeros((3, edges.size - 1))
    place = edges.size // 2
    for i in range(kx.size):
        for j in range(ky.size):
            k = math.sqrt(kx[i] ** 2 + ky[j] ** 2)
            if not edges[0] <= k <= limit * (1 + 1e-9) or k >= edges[-1]:
                continue
            while k < edges[place]:
                place -= 1
            while k >= edges[place + 1]:
                place += 1
            sums[MODES, place] += copies[i]
            sums[ENERGY, place] += copies[i] * power[i, j] * (k if planar else 1.0)
            sums[LOG_WAVENUMBER, place] += copies[i] * math.log(k)
    return sums
