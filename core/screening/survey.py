"""A quick look at a DEM's terrain that its markers and collars cannot sway."""

from __future__ import annotations

import functools
from dataclasses import dataclass

import numpy as np

from ..runtime.tilewise import Cells

_SAMPLE = 1 << 15
_CALM, _DETACHED = 10, 2  # in usual steps


@dataclass(frozen=True)
class Survey:
    """``step`` is a usual difference between unequal neighbours, or 0 where there are none.

    ``low`` and ``high`` bound the ground that is neither level nor a cliff, and ``most``
    of it, three fifths, lies below that height. ``piled_at_zero`` if 0 is the lowest
    height and far commoner than the next, as where a sea meets rounded ground.
    """

    step: float
    low: float
    most: float
    high: float
    piled_at_zero: bool = False

    @property
    def relief(self) -> float:
        return self.high - self.low

    def gap(self, values: np.ndarray | float) -> np.ndarray:
        """How far each value lies outside the ground's range; negative within it."""
        wide = np.asarray(values, float)
        gaps: np.ndarray = np.maximum(self.low - wide, wide - self.high)
        return gaps


@functools.lru_cache(maxsize=4)
def sample_cells(shape: tuple[int, ...], margin: int = 1) -> tuple[np.ndarray, np.ndarray]:
    """Rows and columns, the same each time, that leave ``margin`` free at the far sides. Read only."""
    rows, columns = (max(side - margin, 0) for side in shape)
    cells = np.arange(min(rows * columns, _SAMPLE), dtype=np.int64)
    if rows * columns > _SAMPLE:  # golden steps never fall in with a grid's own period
        cells = np.sort((cells * 0.6180339887498949 % 1 * (rows * columns)).astype(np.int64))
    return np.divmod(cells, max(columns, 1))


def sampled(
    heights: Cells, margin: int, *offsets: tuple[int, int], part: slice = np.s_[:]
) -> list[np.ndarray]:
    """The heights of the ``sample_cells``, and of the cells at each (down, across) from them."""
    row, column = sample_cells(heights.shape, margin)
    width, flat = heights.shape[1], heights.ravel()
    cells = row[part] * width + column[part]
    return [flat[cells + (down * width + across)] for down, across in ((0, 0), *offsets)]


def survey(heights: Cells) -> Survey:
    here, *beside = (values.astype(float) for values in sampled(heights, 1, (0, 1), (1, 0)))
    steps = np.abs(beside - here)
    # Resampling in double precision leaves a marker not quite level.
    unequal = steps > 1e-12 * np.abs(here)
    if not unequal.any():
        return Survey(0.0, -np.inf, np.inf, np.inf)
    # From the lower quartile, which holds even if half of the cells are scattered markers.
    step = 2 * float(np.quantile(steps[unequal], 0.25))
    calm = unequal.any(axis=0) & (np.fmax(*steps) <= _CALM * step)
    if not calm.any():
        return Survey(step, -np.inf, np.inf, np.inf)
    ground = _without_detached_ends(_main_cluster(here[calm], step), step)
    low, most, high = np.quantile(ground, [0.002, 0.6, 0.998]).tolist()
    return Survey(step, low, most, high, _is_piled_at_zero(here[~np.isnan(here)]))


def _without_detached_ends(heights: np.ndarray, step: float) -> np.ndarray:
    """The rim of a collar can pass for calm, where the cliff is low. Its one value stands apart."""
    lowest, highest = heights.min(), heights.max()
    inner = heights[(heights > lowest) & (heights < highest)]
    if not inner.size:
        return heights
    kept: np.ndarray = heights[
        (heights >= inner.min() - _DETACHED * step) & (heights <= inner.max() + _DETACHED * step)
    ]
    return kept


def _is_piled_at_zero(heights: np.ndarray) -> bool:
    if heights.min() != 0:
        return False
    counts = np.unique(heights, return_counts=True)[1]
    return bool(counts.size > 3 and counts[0] > 1.5 * counts[1:4].max())


def _main_cluster(heights: np.ndarray, step: float) -> np.ndarray:
    """Resampling leaves calm ripples beside a marker, far from the calm ground."""
    least, low, high, most = np.quantile(heights, [0, 0.2, 0.8, 1])
    gap = max(3 * (high - low), 30 * step)
    if max(low - least, most - high) <= gap / 2:  # as on most DEMs, which spares the sorting
        return heights
    heights = np.sort(heights)
    cuts = np.flatnonzero(np.diff(heights) > gap) + 1
    return max(np.split(heights, cuts), key=len)
