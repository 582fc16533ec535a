"""How far one surface's spectrum strays from that of the process that made it.

The mean power of n independent Fourier modes has a relative variance of 1/n. The window, nodata and
uneven roughness all leave the power to a part of the area, and n falls in proportion.
"""

from __future__ import annotations

import math

import numpy as np

from ..powerlaw import NO_INTERVAL, PowerLaw
from ..runtime.tilewise import sample_lines
from .periodogram import LOG_WAVENUMBER, MODES
from .samples import Sample
from .slopes import slope_weights

# For speed, a large DEM's rows and columns are sampled.
_SAMPLED_CELLS, _LEAST_LINES, _MOST_LINES = 2**17, 32, 256
_NORMAL_KURTOSIS = 3
_ERRORS_IN_MARGIN = 2  # standard errors on each side of a 95% interval
# On fBm with H of 0.5 to 1, transects share their power over 0.3 to 0.4 of a wavelength.
_TRANSECT_REACH = 0.4
# A second difference responds to waves of two to six times its lag.
_LAGS_IN_WAVE = 4


def independent_modes(sample: Sample, sums: np.ndarray, kaiser: float) -> np.ndarray:
    """The number of independent modes in each bin that ``sum_power`` filled, and NaN in the rest."""
    held = sums[MODES] > 0
    wavelength = np.exp(-sums[LOG_WAVENUMBER, held] / sums[MODES, held])
    lags = 2 ** np.arange(int(math.log2(max(sample.side / _LAGS_IN_WAVE**2, 1))) + 1)
    most = max(sample.elevation.shape) * _SAMPLED_CELLS // sample.cells
    rows, columns = sample_lines(sample.elevation, min(max(most, _LEAST_LINES), _MOST_LINES))
    planar = sample.dimension == 2
    spreads = [
        np.interp(
            np.log(wavelength / _LAGS_IN_WAVE / spacing),
            np.log(lags),
            [_concentration(lines, lag, kaiser, planar) for lag in lags.tolist()],
        )
        for lines, spacing in ((rows, sample.dx), (columns, sample.dy))[: sample.dimension]
    ]
    counts = np.full(held.size, math.nan)
    # A mode and its mirror image are one.
    counts[held] = sums[MODES, held] / 2 / np.mean(spreads, axis=0)
    if not planar:
        counts[held] /= np.clip(_TRANSECT_REACH * wavelength / sample.dy, 1, sample.lines)
    return counts


def _concentration(lines: np.ndarray, lag: int, kaiser: float, planar: bool) -> float:
    """The whole rectangle's area, over the area that effectively holds the power at this lag."""
    z = lines.astype(float)
    bends = z[:, 2 * lag :] - 2 * z[:, lag:-lag] + z[:, : -2 * lag]
    down = np.kaiser(len(z), kaiser if planar else 0)
    window = np.outer(down, np.kaiser(z.shape[1], kaiser)[lag:-lag])
    known = ~np.isnan(bends)
    even, power = window[known] ** 2, (window[known] * bends[known]) ** 2
    if not power.any():
        return math.nan
    by_window = np.sum(even**2) / np.sum(even) ** 2
    by_ground = np.sum((power / power.sum()) ** 2) / _NORMAL_KURTOSIS
    # Rough patches raise all wavelengths together, which leaves β alone. On simulated multifractals
    # the geometric mean still overstates its error.
    return float(z.size * math.sqrt(by_window * max(by_window, by_ground)))


def beta_interval(fit: PowerLaw, modes: np.ndarray) -> tuple[float, float]:
    """The 95% interval of β, from the independent ``modes`` behind each point of the ``fit``."""
    if not fit.defined:
        return NO_INTERVAL
    k, modes = fit.x[fit.used], modes[fit.used]
    width = k * math.log(k[-1] / k[0]) / (k.size - 1)
    # A ring of that width holds π·k·width·A modes of an area A, whose edges smear each of them
    # over wavenumbers with a variance of 1 / 2πA. So neighbouring bins share their errors.
    smear = k * width / (2 * modes) + width**2 / (2 * math.pi)
    shared = (smear[:, None] + smear) / 2
    overlap = np.exp(-((k[:, None] - k) ** 2) / (2 * shared)) / np.sqrt(2 * math.pi * shared)
    of_logs = np.log1p(np.sqrt(np.outer(width / modes, width / modes)) * overlap)
    weights = slope_weights(k, k)
    bias = weights @ np.diag(of_logs) / 2
    half = _ERRORS_IN_MARGIN * math.sqrt(weights @ of_logs @ weights + bias**2)
    return -fit.slope - half, -fit.slope + half
