"""Recognises the dents that resampling makes of a nodata marker too small to survive it.

A resampling kernel is the product of a function of the row and one of the column, and ends
abruptly. So is the dent that it leaves. A pit, a shaft or a ditch is not, however deep.
"""

from __future__ import annotations

import numpy as np

from ..runtime.tilewise import Cells, every_nth
from .survey import Survey

_MARKERS = np.array([9999, 32768, 65535, 99999, 999999])  # of either sign
_LEAST_WEIGHT = 0.1  # of the smallest marker; a fainter dent cannot be told from a pit
_LEAST_STEPS = 50
_MOST_EXAMINED, _LEAST_SHARE = 40, 0.2  # where cells were dropped, most dents are one cell
_RADIUS = 12  # cells, which holds the widest kernel round a void that it erases
_FAINT, _EXACT = 0.03, 0.002  # of a dent's depth: where it ends, and how well the product must fit


def is_lost_marker(heights: Cells, ground: Survey, extreme: float) -> bool:
    """Whether the DEM's ``extreme`` value is the tip of such a dent."""
    gap = float(ground.gap(extreme))
    if not gap > max(_LEAST_WEIGHT * _MARKERS[0], _LEAST_STEPS * ground.step):
        return False
    sign = 1 if extreme > ground.high else -1
    deep = sign * heights > sign * extreme - gap * (1 - _LEAST_WEIGHT)
    cells = every_nth(deep, 1 + int(np.count_nonzero(deep)) // _MOST_EXAMINED)
    shown = []
    for row, column in zip(*np.divmod(cells, heights.shape[1])):
        top, left = max(row - _RADIUS, 0), max(column - _RADIUS, 0)
        window = heights[top : row + _RADIUS + 1, left : column + _RADIUS + 1].astype(float)
        shown.append(_is_resampled(window, (row - top, column - left), sign))
    return bool(np.mean(shown) >= _LEAST_SHARE)


def _is_resampled(window: np.ndarray, cell: tuple[int, int], sign: int) -> bool:
    from scipy import ndimage

    base = np.nanmedian(window)
    depth = np.nan_to_num(sign * (window - base))
    if depth[cell] <= 0:
        return False
    labels, _ = ndimage.label(np.abs(depth) > _FAINT * depth[cell], np.ones((3, 3)))
    box = ndimage.find_objects(labels)[labels[cell] - 1]
    if any(side.start == 0 or side.stop == size for side, size in zip(box, window.shape)):
        return False
    row, column = np.unravel_index(depth[box].argmax(), depth[box].shape)
    tip = depth[box][row, column]
    weights = depth[box] / tip
    down, across = weights[:, column], weights[row]
    roughness = np.median(np.abs(depth[labels == 0])) / tip
    if roughness > _FAINT / 3:  # the shape cannot be made out
        return False
    if np.abs(weights - np.outer(down, across)).max() > _EXACT + 3 * roughness:
        return False
    return _tapers(down, across) or _adds_up_to_a_marker(depth[box], sign * base)


def _tapers(*profiles: np.ndarray) -> bool:
    """Whether it has partial weights, unlike a shaft, but no long tail, unlike a natural hollow.

    A kernel's flank is at its steepest by the second cell, or else it overshoots.
    """
    weights = np.concatenate(profiles)
    if not np.any((np.abs(weights) > _FAINT) & (weights < 0.9)):
        return False
    rises = [np.diff(profile, prepend=0) for profile in profiles]
    return bool(weights.min() < -_FAINT or all(r.max() <= 1.3 * r[:2].max() for r in rises))


def _adds_up_to_a_marker(depth: np.ndarray, base: float) -> bool:
    """A shift by half a cell shares a marker evenly among two or four cells."""
    whole = base + depth.sum()
    return bool(depth.size in (2, 4) and np.any(np.abs(whole / _MARKERS - 1) < 0.01))
