"""The slope of a variogram over any of its lags, with a standard error.

Simulated fractional Brownian surfaces show what the longest waves do, which no part of one DEM can.
A block jackknife shows what uneven roughness does, as where a few rough patches carry the variogram,
which those surfaces lack. Its variance is added so far as the ground is uneven. Adding all of it
loses power on fBm, and taking the larger of the two finds false differences on a multifractal.
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..grid import bounding_window
from ..runtime.progress import Progress
from ..runtime.tilewise import Cells, crop, sample_lines

_BLOCKS = 25  # more would be too small for the long lags, and fewer give a noisy error
# For speed, a large DEM's rows and columns are sampled, which can only overstate the error.
_SAMPLED_CELLS, _LEAST_LINES, _MOST_LINES = 2**18, 64, 512
_LAGS_PER_OCTAVE = 3
_SIMULATED_FREEDOM = 40  # the degrees of freedom of the fewest realisations that are allowed


class Slope(NamedTuple):
    """The fractal dimension over a range of lags, its standard error, and that error's degrees of
    freedom. The last two are NaN without realisations.
    """

    dimension: float
    error: float
    freedom: float


@dataclass(frozen=True, eq=False)
class SamplingErrors:
    """How the logarithms of a variogram's bins err together.

    ``simulated[i]`` is the mean product of two bins' errors on fBm with H = ``hursts[i]``, and
    ``jackknife[block]`` is how much each bin changes when that block of the DEM is left out.
    """

    hursts: np.ndarray
    simulated: np.ndarray
    jackknife: np.ndarray

    def of(self, weights: np.ndarray, hurst: float) -> tuple[float, float]:
        """The standard error of a weighted sum of the logarithms, and its degrees of freedom."""
        simulated = self._on_fbm(self.simulated @ weights @ weights, hurst)
        squares = (self.jackknife @ weights) ** 2
        if not squares.any():
            return math.sqrt(simulated), _SIMULATED_FREEDOM
        by_blocks = float(squares.sum()) * (1 - 1 / squares.size)
        variance = max(simulated + self._uneven_share(hurst) * by_blocks, by_blocks)
        # Satterthwaite's rule: where a few blocks make most of the error, it is less well known.
        scatter = squares.size * np.var(squares / squares.sum())
        block_freedom = 2 / max(scatter, 2 / (squares.size - 1))
        doubt = simulated**2 / _SIMULATED_FREEDOM + (variance - simulated) ** 2 / block_freedom
        return math.sqrt(variance), variance**2 / doubt

    def _on_fbm(self, variances: np.ndarray, hurst: float) -> float:
        """Interpolate between ``hursts``. A variance grows about exponentially with H."""
        logs = np.log(np.maximum(variances, np.finfo(float).tiny))
        return math.exp(np.interp(hurst, self.hursts, logs))

    def _uneven_share(self, hurst: float) -> float:
        """The share of the blocks' scatter in roughness, at the shortest lag, that fBm lacks."""
        even = self._on_fbm(self.simulated[:, 0, 0], hurst)
        return 1 - even / max(float(np.sum(self.jackknife[:, 0] ** 2)), even)


def slope_weights(distances: np.ndarray, lags: np.ndarray) -> np.ndarray:
    """The weights that give, from logarithms at ``distances``, their least-squares slope at ``lags``.

    Where the lags are not among the distances, the logarithms are interpolated.
    """
    known, wanted = np.log(distances), np.log(lags)
    across = wanted - wanted.mean()
    below = np.clip(np.searchsorted(known, wanted) - 1, 0, known.size - 2)
    share = (wanted - known[below]) / (known[below + 1] - known[below])
    weights = np.bincount(below, across * (1 - share), known.size)
    weights += np.bincount(below + 1, across * share, known.size)
    slope: np.ndarray = weights / np.sum(across**2)
    return slope


def margin(error: np.ndarray, freedom: np.ndarray, level: float = 0.05) -> np.ndarray:
    """Half the width of the interval that misses with probability ``level``."""
    from scipy.special import stdtrit

    half: np.ndarray = stdtrit(freedom, 1 - level / 2) * error
    return half


def jackknife_changes(
    elevation: Cells,
    valid: np.ndarray,
    spacing: tuple[float, float],
    distances: np.ndarray,
    progress: Progress,
) -> np.ndarray:
    """How the log variogram at ``distances`` changes when each block is left out, as a row each.

    It uses the pairs along rows and columns, each in the block that holds its midpoint.
    """
    elevation = crop(elevation, bounding_window(valid))
    cells = int(np.count_nonzero(valid))
    side = math.sqrt(cells * spacing[0] * spacing[1] / _BLOCKS)
    sizes = elevation.shape[0] * spacing[1], elevation.shape[1] * spacing[0]
    down, across = (max(1, round(size / side)) for size in sizes)
    lines = min(max(max(elevation.shape) * _SAMPLED_CELLS // cells, _LEAST_LINES), _MOST_LINES)
    along_rows, along_columns = sample_lines(elevation, lines)
    by_row = _block_sums(along_rows, (down, across), distances / spacing[0], progress)
    by_column = _block_sums(along_columns, (across, down), distances / spacing[1], progress)
    sums = (by_row + by_column.swapaxes(1, 2)).reshape(2, -1, distances.size)
    sums = sums[:, sums[0].any(axis=1)]
    whole = sums.sum(axis=1, keepdims=True)
    with np.errstate(divide="ignore", invalid="ignore"):
        pairs_left, squares_left = 1 - sums / whole
        changes: np.ndarray = np.log(squares_left / pairs_left)
    # A bin that one block holds alone says nothing of the others.
    changes[~np.isfinite(changes)] = 0
    return changes


def _block_sums(
    lines: np.ndarray, blocks: tuple[int, int], lags: np.ndarray, progress: Progress
) -> np.ndarray:
    """The pairs along ``lines``, and their squared differences, by ``[sum, row, column, lag]``.

    They are found at whole numbers of cells, and interpolated to ``lags``.
    """
    count, length = lines.shape
    sums = np.zeros((2, *blocks, lags.size))
    if length < 2:
        return sums
    first, last = np.clip(lags[[0, -1]], 1, length - 1)
    number = 2 + int(_LAGS_PER_OCTAVE * math.log2(last / first))
    steps = np.unique(np.geomspace(first, last, number).round().astype(np.int64))
    block_row = np.arange(count, dtype=np.int64) * blocks[0] // count
    for index, step in enumerate(steps):
        progress.check()
        squares = np.square(lines[:, step:] - lines[:, :-step], dtype=float)
        known = ~np.isnan(squares)
        midpoints = np.arange(length - step) + (step + 1) / 2
        block_column = (midpoints * blocks[1] / length).astype(np.int64)
        block = (block_row[:, None] * blocks[1] + block_column)[known]
        share = np.interp(np.log(lags), np.log(steps), np.arange(steps.size) == index)
        for total, values in zip(sums, (None, squares[known])):
            total += np.bincount(block, values, blocks[0] * blocks[1]).reshape(*blocks, 1) * share
    return sums
