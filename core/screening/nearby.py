"""Looks at the cells round each cell. SciPy is slow to import, and a sound DEM needs none of this."""

from __future__ import annotations

import numpy as np

from ..runtime.tilewise import Cells, map_overlap


def widened(cells: Cells, reach: int) -> Cells:
    from scipy import ndimage

    return map_overlap(lambda mask: ndimage.maximum_filter(mask, 2 * reach + 1), cells, halo=reach)


def lowest_near(heights: Cells) -> Cells:
    from scipy import ndimage

    def lowest(values: np.ndarray) -> np.ndarray:
        known = np.nan_to_num(values, nan=np.inf)
        least: np.ndarray = ndimage.minimum_filter(known, 3, mode="nearest")
        return least

    return map_overlap(lowest, heights, halo=1)


def steps_from(cells: Cells, farthest: int) -> Cells:
    """To the nearest of ``cells``, up to ``farthest``."""
    from scipy import ndimage

    def steps(mask: np.ndarray) -> np.ndarray:
        if not mask.any():
            return np.full(mask.shape, farthest, np.uint8)
        distance: np.ndarray = np.minimum(ndimage.distance_transform_cdt(~mask), farthest)
        return distance.astype(np.uint8)

    return map_overlap(steps, cells, halo=farthest)


def greatest_steps(heights: Cells) -> Cells:
    """Each cell's greatest step to one of its four neighbours; 0 where it has none."""

    def greatest(values: np.ndarray) -> np.ndarray:
        steps = np.zeros(values.shape)
        for source, target in ((values, steps), (values.T, steps.T)):
            step = np.abs(np.subtract(source[1:], source[:-1], dtype=float))
            np.fmax(target[1:], step, out=target[1:])
            np.fmax(target[:-1], step, out=target[:-1])
        return steps

    return map_overlap(greatest, heights, halo=1)
