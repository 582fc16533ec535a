"""Gaussian filters that are round on the ground, whatever the shape of each row's cells.

Lengths here are in any one unit. ``widths`` and ``lengths`` give the cell size of each row.
"""

from __future__ import annotations

import math

import numpy as np

from ..runtime.jit import kernel

# The sums over a block, by their place in the last axis. g is the gradient of the Laplacian, as a
# complex number with its real part along the row.
CELLS, SQUARE_REAL, SQUARE_IMAGINARY, GRADIENT_POWER, BIHARMONIC_POWER, HEIGHT_POWER = range(6)
SUMS = 6

# In standard deviations. At 4.5, the gain of the fourth derivative would be 3% too low.
REACH = 5.0
# With less of its weight on valid cells, a smoothed value would be an extrapolation.
_LEAST_VALID_WEIGHT = 0.5


@kernel
def sum_blocks(
    heights: np.ndarray,
    widths: np.ndarray,
    lengths: np.ndarray,
    row_edges: np.ndarray,
    column_edges: np.ndarray,
    blur: float,
    sigma: float,
) -> np.ndarray:
    """Blur by a Gaussian, and sum its derivatives, per ``sigma``, over the blocks between the edges.

    A cell is left out if the filter would reach nodata or the edge from it.
    """
    rows, columns = heights.shape
    sums = np.zeros((row_edges.size - 1, column_edges.size - 1, SUMS))
    by_y = np.empty((5, columns))  # the derivatives down the columns, of order 0 to 4
    gx, gy, biharmonic = np.empty(columns), np.empty(columns), np.empty(columns)
    for block_row in range(row_edges.size - 1):
        for row in range(row_edges[block_row], row_edges[block_row + 1]):
            down, across = _radius(blur / lengths[row]), _radius(blur / widths[row])
            if row < down or row + down >= rows or 2 * across >= columns:
                continue
            y_taps = _derivative_taps(blur / lengths[row], sigma / lengths[row])
            for order in range(5):
                _clear(by_y[order])
                for step in range(down + 1):
                    ahead, behind = heights[row + step], heights[row - step]
                    _add_pair(by_y[order], ahead, behind, y_taps[order, step], order)

            x_taps = _derivative_taps(blur / widths[row], sigma / widths[row])
            inner = columns - 2 * across
            for values in (gx, gy, biharmonic):
                _clear(values)
            for total, x_order, y_order, times in (
                (gx, 3, 0, 1),
                (gx, 1, 2, 1),
                (gy, 2, 1, 1),
                (gy, 0, 3, 1),
                (biharmonic, 4, 0, 1),
                (biharmonic, 2, 2, 2),
                (biharmonic, 0, 4, 1),
            ):
                for step in range(across + 1):
                    ahead, behind = by_y[y_order, across + step :], by_y[y_order, across - step :]
                    _add_pair(total[:inner], ahead, behind, times * x_taps[x_order, step], x_order)

            for block in range(column_edges.size - 1):
                cells = xx = yy = xy = bb = zz = 0.0
                first, last = column_edges[block] - across, column_edges[block + 1] - across
                for at in range(max(first, 0), min(last, inner)):
                    if not math.isnan(gx[at]):
                        cells += 1
                        xx += gx[at] * gx[at]
                        yy += gy[at] * gy[at]
                        xy += gx[at] * gy[at]
                        bb += biharmonic[at] * biharmonic[at]
                        zz += by_y[0, at + across] * by_y[0, at + across]
                sums[block_row, block, CELLS] += cells
                sums[block_row, block, SQUARE_REAL] += xx - yy
                sums[block_row, block, SQUARE_IMAGINARY] += 2 * xy
                sums[block_row, block, GRADIENT_POWER] += xx + yy
                sums[block_row, block, BIHARMONIC_POWER] += bb
                sums[block_row, block, HEIGHT_POWER] += zz
    return sums


@kernel
def halve(
    heights: np.ndarray, widths: np.ndarray, lengths: np.ndarray, top: int, count: int, blur: float
) -> np.ndarray:
    """Blur by a Gaussian, at the middle of each 2 × 2 cells, for ``count`` pairs of rows from ``top``.

    Each value is that of a plane fitted to the valid cells with Gaussian weights. Among valid cells
    that is their weighted mean. Beside nodata a mean would turn a tilt into a step along the edge.
    """
    rows, columns = heights.shape
    result = np.full((count, columns // 2), np.nan)
    moments = np.empty((5, columns))
    for pair in range(count):
        row = top + 2 * pair
        x_sigma = 2 * blur / (widths[row] + widths[row + 1])
        y_sigma = 2 * blur / (lengths[row] + lengths[row + 1])
        if x_sigma > columns or y_sigma > 2 * rows:  # as beside a pole
            continue
        y_weights, x_weights = _weights_about_a_seam(y_sigma), _weights_about_a_seam(x_sigma)
        _clear(moments.ravel())
        first = row + 1 - y_weights.size // 2
        for source in range(max(first, 0), min(first + y_weights.size, rows)):
            _add_moments(moments, heights[source], y_weights[source - first], source - row - 0.5)

        for column in range(0, columns - 1, 2):
            total = x = y = xx = xy = yy = z = xz = yz = 0.0
            first = column + 1 - x_weights.size // 2
            for source in range(max(first, 0), min(first + x_weights.size, columns)):
                weight, offset = x_weights[source - first], source - column - 0.5
                total += weight * moments[0, source]
                x += weight * offset * moments[0, source]
                xx += weight * offset * offset * moments[0, source]
                y += weight * moments[1, source]
                xy += weight * offset * moments[1, source]
                yy += weight * moments[2, source]
                z += weight * moments[3, source]
                xz += weight * offset * moments[3, source]
                yz += weight * moments[4, source]
            if total >= _LEAST_VALID_WEIGHT:
                x, y, z = x / total, y / total, z / total
                xx, xy, yy = xx / total - x * x, xy / total - x * y, yy / total - y * y
                xz, yz = xz / total - x * z, yz / total - y * z
                rise = x * (xz * yy - yz * xy) + y * (yz * xx - xz * xy)
                result[pair, column // 2] = z - rise / (xx * yy - xy * xy)
    return result


@kernel
def _radius(sigma: float) -> int:
    return math.ceil(REACH * sigma) - 1


@kernel
def _derivative_taps(sigma: float, unit: float) -> np.ndarray:
    """A Gaussian's derivatives of order 0 to 4, per ``unit`` cells, from the middle tap outward.

    They are the polynomials that are orthogonal on the taps themselves. So each is exactly blind to
    all lower powers, as a sampled derivative that has been cut short is not.
    """
    size = _radius(sigma) + 1
    taps = np.empty((5, size))
    before, polynomial = np.zeros(size), np.ones(size)
    last_norm, factor = 1.0, 1 / (sigma * math.sqrt(2 * math.pi))
    for order in range(5):
        norm = 0.0
        for step in range(size):
            # The middle tap is used twice, as its own pair.
            weight = math.exp(-0.5 * (step / sigma) ** 2) * (1.0 if step else 0.5)
            taps[order, step] = weight * polynomial[step]
            norm += 2 * weight * polynomial[step] ** 2
        for step in range(size):
            taps[order, step] *= factor
            following = step * polynomial[step] - norm / last_norm * before[step]
            before[step], polynomial[step] = polynomial[step], following
        last_norm = norm
        factor *= unit / sigma**2
    return taps


@kernel
def _weights_about_a_seam(sigma: float) -> np.ndarray:
    """An even number of Gaussian weights that sum to 1."""
    half = _radius(sigma) + 1
    weights, total = np.empty(2 * half), 0.0
    for at in range(2 * half):
        weights[at] = math.exp(-0.5 * ((at + 0.5 - half) / sigma) ** 2)
        total += weights[at]
    for at in range(2 * half):
        weights[at] /= total
    return weights


@kernel
def _clear(values: np.ndarray) -> None:
    for at in range(values.size):
        values[at] = 0.0


@kernel
def _add_pair(
    total: np.ndarray, ahead: np.ndarray, behind: np.ndarray, tap: float, order: int
) -> None:
    """Add one tap of a derivative and its mirror image, which is negative if the order is odd."""
    mirrored = -tap if order % 2 else tap
    for at in range(total.size):
        total[at] += tap * ahead[at] + mirrored * behind[at]


@kernel
def _add_moments(moments: np.ndarray, heights: np.ndarray, weight: float, y: float) -> None:
    """Add a row to the weighted sums of 1, y, y², z and y·z over each column's valid cells."""
    for at in range(heights.size):
        is_valid = heights[at] == heights[at]
        share = weight if is_valid else 0.0
        height = weight * heights[at] if is_valid else 0.0
        moments[0, at] += share
        moments[1, at] += share * y
        moments[2, at] += share * y * y
        moments[3, at] += height
        moments[4, at] += height * y
