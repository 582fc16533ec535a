"""The flux behind a surface, and the distributions of its box means and of height differences.

The flux is the roughness at each cell: the absolute Laplacian, or the modulus of the gradient.
"""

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
_TALLY_CELLS = 1 << 21  # cells to a task, which must be many to repay a histogram of its own
# The rows of a histogram: each bin's weight, and the weighted sum of its values.
_WEIGHT, _SUM = range(2)


@dataclass(frozen=True, eq=False)
class Distribution:
    """A histogram of values of zero or more, so fine that its moments are right to a millionth.

    ``values`` is the mean in each bin, and ``weights`` its number of cells. ``log_size`` is the
    weighted mean logarithm of the box size or lag at which the values were taken.
    """

    values: np.ndarray
    weights: np.ndarray
    log_size: float

    def moments(self, orders: Sequence[float] | np.ndarray) -> np.ndarray:
        """The mean of the q-th power, for each order q."""
        if not self.values.size:
            return np.full(len(orders), np.nan)
        return np.average(self.values ** np.c_[orders], axis=1, weights=self.weights)

    def normalised_moments(self, orders: Sequence[float] | np.ndarray) -> np.ndarray:
        """The moments of the values divided by their mean."""
        normalised: np.ndarray = self.moments(orders) / self.moments([1]) ** np.asarray(orders)
        return normalised


def merge(parts: Sequence[Distribution]) -> Distribution:
    weights = [max(part.weights.sum(), 1) for part in parts]
    return Distribution(
        np.concatenate([part.values for part in parts]),
        np.concatenate([part.weights for part in parts]),
        float(np.average([part.log_size for part in parts], weights=weights)),
    )


def derivatives(elevation: np.ndarray, dimension: int, estimator: str) -> list[np.ndarray]:
    """The signed differences whose modulus is the flux, in float32. NaN where a cell is missing."""
    rows, columns = elevation.shape
    width = 2 if estimator == "laplacian" else 1
    depth = width * (dimension - 1)
    count = dimension if estimator == "gradient" else 1
    fields = [np.empty((rows - depth, columns - width), np.float32) for _ in range(count)]

    def differentiate(strip: slice) -> None:
        z = elevation[strip.start : strip.stop + depth]
        if estimator == "gradient":
            fields[0][strip] = np.diff(z[: len(z) - depth])
            if depth:
                fields[1][strip] = np.diff(z[:, :-1], axis=0)
        elif depth:
            fields[0][strip] = np.diff(z[1:-1], 2) + np.diff(z[:, 1:-1], 2, axis=0)
        else:
            fields[0][strip] = np.diff(z, 2)

    spread(differentiate, row_strips(rows - depth, columns))
    return fields


def smooth(values: np.ndarray, dimension: int, progress: Progress) -> None:
    """Integrate to order 0.1 in place, which removes the zeros left by rounded elevations.

    Gagnon et al. (2006) filter the elevations. Filtering their differences is the same, but
    leaves no step at the edges or at nodata.
    """
    rows, columns = values.shape
    axes, void = (0, 1)[2 - dimension :], np.isnan(values)
    size = [fft.next_fast_len(values.shape[axis], real=True) for axis in axes]
    values[void] = 0
    modes = fft.dctn(values, s=size, axes=axes, workers=thread_count())
    progress.update(0.5)
    kx = np.arange(size[-1], dtype=np.float32) / size[-1]
    ky = np.arange(len(modes), dtype=np.float32) / len(modes) * (dimension - 1)
    for strip in row_strips(*modes.shape):
        squared = np.maximum(ky[strip, None] ** 2 + kx**2, max(size) ** -2.0)
        modes[strip] *= squared ** (-SMOOTHING_ORDER / 2)
    values[:] = fft.idctn(modes, axes=axes, overwrite_x=True, workers=thread_count())[
        :rows, :columns
    ]
    values[void] = np.nan
    progress.update(1)


def modulus(fields: list[np.ndarray]) -> np.ndarray:
    """The flux: the length of the vector whose parts are ``fields``. Overwrites the first."""
    flux = fields[0]
    if len(fields) == 2:
        np.hypot(flux, fields[1], out=flux)
    else:
        np.abs(flux, out=flux)
    return flux


def box_means(
    flux: np.ndarray, dimension: int, cell_size: float, levels: int, power: float = 1.0
) -> Iterator[Distribution]:
    """The means of ``flux ** power`` over boxes of 2, 4, … 2^``levels`` cells on a side.

    A box that nodata or an edge cuts is weighted by its valid cells, and counts as that much
    smaller. So every scale covers the same ground, and has the same mean.
    """

    def first(strip: slice) -> tuple[np.ndarray, np.ndarray]:
        values = flux[dimension * strip.start : dimension * strip.stop]
        counts = (~np.isnan(values)).astype(np.float32)
        return _halve(values if power == 1 else values**power, counts, dimension)

    strips = row_strips(-(-len(flux) // dimension), dimension * flux.shape[1])
    means, counts = map(np.concatenate, zip(*spread(first, strips)))
    for _ in range(levels):
        tally, count_logs = _tally_boxes(
            means.ravel(), means.ravel().view(np.uint32), counts.ravel()
        )
        log_count = count_logs / tally[_WEIGHT].sum()
        yield _distribution(tally, math.log(cell_size) + log_count / dimension)
        means, counts = _halve(means, counts, dimension)


def height_differences(elevation: np.ndarray, axis: int, cells: int, size: float) -> Distribution:
    """|ΔZ| between valid places that many ``cells`` apart along ``axis``."""
    ahead, behind = (
        (elevation[:, cells:], elevation[:, :-cells])
        if axis
        else (elevation[cells:], elevation[:-cells])
    )

    def count(strip: slice) -> np.ndarray:
        tally = np.zeros((2, _BINS))
        for rows in row_strips(strip.stop - strip.start, ahead.shape[1]):
            steps = (
                (ahead[strip][rows] - behind[strip][rows]).astype(np.float32, copy=False).ravel()
            )
            _tally_steps(steps, steps.view(np.uint32), tally)
        return tally

    tally = sum(
        spread(count, row_strips(len(ahead), ahead.shape[1], _TALLY_CELLS)), np.zeros((2, _BINS))
    )
    return _distribution(tally, math.log(cells * size))


def _distribution(tally: np.ndarray, log_size: float) -> Distribution:
    held = tally[_WEIGHT] > 0
    return Distribution(tally[_SUM, held] / tally[_WEIGHT, held], tally[_WEIGHT, held], log_size)


@kernel
def _halve(means: np.ndarray, counts: np.ndarray, depth: int) -> tuple[np.ndarray, np.ndarray]:
    """Merge boxes in twos along each row, and in ``depth`` rows. Returns their means and counts."""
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
def _tally_boxes(
    means: np.ndarray, bits: np.ndarray, counts: np.ndarray
) -> tuple[np.ndarray, float]:
    """The histogram of the box ``means``, weighted by ``counts``; and Σ count · ln count.

    ``bits`` is the means viewed as integers, whose top bits pick the bin.
    """
    tally = np.zeros((2, _BINS))
    last, term, terms = 0.0, 0.0, 0.0
    for index in range(means.size):
        count = np.float64(counts[index])
        if count > 0:
            place = (bits[index] >> 16) & (_BINS - 1)
            tally[_WEIGHT, place] += count
            tally[_SUM, place] += count * means[index]
            if count != last:
                last, term = count, count * math.log(count)
            terms += term
    return tally, terms


@kernel
def _tally_steps(steps: np.ndarray, bits: np.ndarray, tally: np.ndarray) -> None:
    """Add the absolute height differences ``steps`` to the histogram ``tally``."""
    for index in range(steps.size):
        if not np.isnan(steps[index]):
            place = (bits[index] >> 16) & (_BINS - 1)
            tally[_WEIGHT, place] += 1
            tally[_SUM, place] += abs(steps[index])
