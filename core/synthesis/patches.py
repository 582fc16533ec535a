"""How roughness and steepness vary from place to place, and with elevation."""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy import ndimage

from .distributions import SHARES, WHOLE, Window, quantiles, remapped, typical_windows

STRIDE = 2  # the side of a patch, in cells
_DEGREE = 4  # of the trend with elevation; a closer fit would draw scarps along the contours
_MOST_FITTED = 10_000  # patches


class Patches(NamedTuple):
    """The logarithm of a local mean, such as of slope, and the local mean elevation.

    Both have a value for each `STRIDE` × `STRIDE` cells, which is NaN where there is little data.
    """

    level: np.ndarray
    elevation: np.ndarray


class Patchiness(NamedTuple):
    """How a `Patches.level` varies.

    ``trend`` is a polynomial in the share of the ground that is lower, and ``residuals`` the
    quantiles of what that leaves.
    """

    trend: np.ndarray
    residuals: np.ndarray


def local_patches(values: np.ndarray, elevation: np.ndarray) -> Patches:
    """Of ``values`` that are never negative."""
    means = local_means(values)
    floor = 1e-6 * np.nanmean(means) + np.finfo(np.float32).tiny
    return Patches(np.log(means + floor), local_means(elevation))


def local_means(values: np.ndarray) -> np.ndarray:
    """In a Gaussian of about a patch."""
    void = np.isnan(values)
    if not void.any():
        return _blurred(values)
    sums, share = _blurred(np.where(void, np.float32(0), values)), _blurred(~void)
    sums /= np.where(share > share.max() / 4, share, np.nan)
    return sums


def _blurred(values: np.ndarray) -> np.ndarray:
    values = np.pad(values, [(0, -side % STRIDE) for side in values.shape], "edge")
    blocks = np.zeros([side // STRIDE for side in values.shape], np.float32)
    for row, column in np.ndindex(STRIDE, STRIDE):
        blocks += values[row::STRIDE, column::STRIDE]
    blocks /= STRIDE**2
    blurred: np.ndarray = ndimage.gaussian_filter(blocks, 1.0, truncate=3)
    return blurred


def typical_patchiness(patches: Patches, shape: Sequence[int]) -> Patchiness:
    """That of a typical piece of that ``shape``, in cells."""
    trends, residuals = [], []
    for window in typical_windows(patches.level, [-(-side // STRIDE) for side in shape]):
        piece = Patches(patches.level[window], patches.elevation[window])
        trend, _, rest = _split(piece, WHOLE)
        trends.append(trend)
        residuals.append(quantiles(rest))
    return Patchiness(np.mean(trends, axis=0), np.mean(residuals, axis=0))


def matched_level(patches: Patches, wanted: Patchiness, window: Window) -> np.ndarray:
    """`Patches.level` with the ``wanted`` patchiness in that ``window`` of cells.

    The patches that were the roughest for their elevation stay so.
    """
    rows, columns = (slice(span.start // STRIDE, -(-span.stop // STRIDE)) for span in window)
    _, rank, rest = _split(patches, (rows, columns))
    trend = np.polyval(wanted.trend.astype(np.float32), rank)
    matched: np.ndarray = trend + remapped(rest, quantiles(rest[rows, columns]), wanted.residuals)
    return matched


def _split(patches: Patches, window: Window) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The trend in ``window``, each patch's share of the ground that is lower, and its residual."""
    heights = quantiles(patches.elevation[window])
    rank = np.interp(patches.elevation, heights, SHARES).astype(np.float32)
    x, y = rank[window].ravel(), patches.level[window].ravel()
    known = np.flatnonzero(~np.isnan(x + y))
    known = known[:: (1 + known.size // _MOST_FITTED) | 1]
    powers = np.vander(x[known].astype(float), _DEGREE + 1)
    normal = np.einsum("ij,ik->jk", powers, powers) + 1e-6 * np.eye(powers.shape[1])
    trend = np.linalg.solve(normal, np.einsum("ij,i->j", powers, y[known]))
    return trend, rank, patches.level - np.polyval(trend.astype(np.float32), rank)


def spread_out(values: np.ndarray, shape: Sequence[int], stride: int = STRIDE) -> np.ndarray:
    """Values for each ``stride`` × ``stride`` cells, interpolated to the cells of that ``shape``."""
    for axis in (1, 0):
        last = values.shape[axis] - 1
        place = np.clip((np.arange(shape[axis], dtype=np.float32) + 0.5) / stride - 0.5, 0, last)
        before = place.astype(np.intp)
        start, values = (values.take(at, axis) for at in (before, np.minimum(before + 1, last)))
        values -= start
        values *= np.expand_dims(place % 1, 1 - axis)
        values += start
    return values
