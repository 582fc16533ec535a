"""The flux behind a surface, and the distributions of its box means and of height differences."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from scipy import fft

from ..runtime.jit import kernel
from ..runtime.parallel import row_strips, spread, thread_count
from ..runtime.progress import Progress

ESTIMATORS = ("laplacian", "gradient")
SMOOTHING_ORDER = 0.1

_BINS = 1 << 15  # a positive float32's top bits: 128 bins to each doubling
_TALLY_CELLS = 1 << 21


@dataclass(frozen=True, eq=False)
class Distribution:
    """Values of zero or more, in bins so narrow that their moments are right to a millionth.

    ``log_size`` is the weighted mean logarithm of the ground size at which they were taken.
    """

    values: np.ndarray
    weights: np.ndarray
    log_size: float

    def moments(self, orders: Sequence[float] | np.ndarray) -> np.ndarray:
        if not self.values.size:
            return np.full(len(orders), np.nan)
        return np.average(self.values ** np.c_[orders], axis=1, weights=self.weights)

    def normalised_moments(self, orders: Sequence[float] | np.ndarray) -> np.ndarray:
        return self.moments(orders) / self.moments([1]) ** np.asarray(orders)


def merge(parts: Sequence[Distribution]) -> Distribution:
    weights = [max(part.weights.sum(), 1) for part in parts]
    return Distribution(
        np.concatenate([part.values for part in parts]),
        np.concatenate([part.weights for part in parts]),
        float(np.average([part.log_size for part in parts], weights=weights)),
    )


def derivatives(heights: np.ndarray, dimension: int, estimator: str) -> list[np.ndarray]:
    """The signed differences whose modulus is the flux, in float32. NaN where a cell is missing."""
    rows, columns = heights.shape
    width = 2 if estimator == "laplacian" else 1
    depth = width * (dimension - 1)
    count = dimension if estimator == "gradient" else 1
    fields = [np.empty((rows - depth, columns - width), np.float32) for _ in range(count)]

    def differentiate(band: slice) -> None:
        z = heights[band.start : band.stop + depth]
        if estimator == "gradient":
            fields[0][band] = np.diff(z[: len(z) - depth])
            if depth:
                fields[1][band] = np.diff(z[:, :-1], axis=0)
        elif depth:
            fields[0][band] = np.diff(z[1:-1], 2) + np.diff(z[:, 1:-1], 2, axis=0)
        else:
            fields[0][band] = np.diff(z, 2)

    spread(differentiate, row_strips(rows - depth, columns))
    return fields


def smooth(values: np.ndarray, dimension: int, progress: Progress) -> None:
    """Integrate to order 0.1 in place, which removes the zeros that rounded heights leave.

    The paper filters the heights. Filtering their differences is the same, but has no step at
    the edges or at nodata.
    """
    rows, columns = values.shape
    axes, void = (0, 1)[2 - dimension :], np.isnan(values)
    size = [fft.next_fast_len(values.shape[axis], real=True) for axis in axes]
    values[void] = 0
    modes = fft.dctn(values, s=size, axes=axes, workers=thread_count())
    progress.update(0.5)
    kx = np.arange(size[-1], dtype=np.float32) / size[-1]
    ky = np.arange(len(modes), dtype=np.float32) / len(modes) * (dimension - 1)
    for band in row_strips(*modes.shape):
        squared = np.maximum(ky[band, None] ** 2 + kx**2, max(size) ** -2.0)
        modes[band] *= squared ** (-SMOOTHING_ORDER / 2)
    values[:] = fft.idctn(modes, axes=axes, overwrite_x=True, workers=thread_count())[
        :rows, :columns
    ]
    values[void] = np.nan
    progress.update(1)


def modulus(fields: list[np.ndarray]) -> np.ndarray:
    """Overwrites the first field."""
    return (
        np.hypot(fields[0], fields[1], out=fields[0])
        if len(fields) == 2
        else np.abs(fields[0], out=fields[0])
    )


def box_means(
    flux: np.ndarray, dimension: int, cell_size: float, levels: int, power: float = 1.0
) -> Iterator[Distribution]:
    """The means of ``flux ** power`` over boxes of 2, 4, … 2^``levels`` cells on a side.

    A box that nodata or an edge cuts is weighted by its valid cells, and counts as that much
    smaller. So every scale covers the same ground, and has the same mean.
    """

    def first(band: slice) -> tuple[np.ndarray, np.ndarray]:
        values = flux[dimension * band.start : dimension * band.stop]
        counts = (~np.isnan(values)).astype(np.float32)
        return _halve(values if power == 1 else values**power, counts, dimension)

    bands = row_strips(-(-len(flux) // dimension), dimension * flux.shape[1])
    means, counts = map(np.concatenate, zip(*spread(first, bands)))
    for _ in range(levels):
        tally = _tally_boxes(means.ravel(), means.ravel().view(np.uint32), counts.ravel())
        log_count = tally[2, 0] / tally[0].sum()
        yield _distribution(tally, math.log(cell_size) + log_count / dimension)
        means, counts = _halve(means, counts, dimension)


def height_differences(heights: np.ndarray, axis: int, cells: int, size: float) -> Distribution:
    """|ΔZ| between valid places that many ``cells`` apart along ``axis``."""
    ahead, behind = (
        (heights[:, cells:], heights[:, :-cells]) if axis else (heights[cells:], heights[:-cells])
    )

    def count(band: slice) -> np.ndarray:
        tally = np.zeros((2, _BINS))
        for rows in row_strips(band.stop - band.start, ahead.shape[1]):
            steps = (ahead[band][rows] - behind[band][rows]).astype(np.float32, copy=False).ravel()
            _tally_steps(steps, steps.view(np.uint32), tally)
        return tally

    tally = sum(
        spread(count, row_strips(len(ahead), ahead.shape[1], _TALLY_CELLS)), np.zeros((2, _BINS))
    )
    return _distribution(tally, math.log(cells * size))


def _distribution(tally: np.ndarray, log_size: float) -> Distribution:
    held = tally[0] > 0
    return Distribution(tally[1, held] / tally[0, held], tally[0, held], log_size)


@kernel
def _halve(means: np.ndarray, counts: np.ndarray, depth: int) -> tuple[np.ndarray, np.ndarray]:
    rows, columns = means.shape
    shape = (rows + depth - 1) // depth, (columns + 1) // 2
    coarse, coarse_counts = np.empty(shape, np.float32), np.empty(shape, np.float32)
    for i in range(shape[0]):
        for j in range(shape[1]):
            total = count = 0.0
            for row in range(depth * i, min(depth * i + depth, rows)):
                for column in range(2 * j, min(2 * j + 2, columns)):
                    weight = np.float64(counts[row, column])
                    if weight > 0:
                        total += weight * means[row, column]
                        count += weight
            coarse[i, j] = total / count if count > 0 else 0.0
            coarse_counts[i, j] = count
    return coarse, coarse_counts


@kernel
def _tally_boxes(means: np.ndarray, bits: np.ndarray, counts: np.ndarray) -> np.ndarray:
    """Each bin's weight and weighted sum; and, in ``[2, 0]``, the sum of count · ln count."""
    tally = np.zeros((3, _BINS))
    last, term, terms = 0.0, 0.0, 0.0
    for index in range(means.size):
        count = np.float64(counts[index])
        if count > 0:
            place = (bits[index] >> 16) & (_BINS - 1)
            tally[0, place] += count
            tally[1, place] += count * means[index]
            if count != last:
                last, term = count, count * math.log(count)
            terms += term
    tally[2, 0] = terms
    return tally


@kernel
def _tally_steps(steps: np.ndarray, bits: np.ndarray, tally: np.ndarray) -> None:
    for index in range(steps.size):
        if not np.isnan(steps[index]):
            place = (bits[index] >> 16) & (_BINS - 1)
            tally[0, place] += 1
            tally[1, place] += abs(steps[index])
