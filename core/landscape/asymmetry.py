"""Tests whether a DEM's closed depressions differ from its hills.

A Gaussian random surface is as likely upside down as upright, so its depressions and its hills are
alike. Each block of the DEM is therefore measured both ways up, and no model has to be fitted.
See question 2 of docs/methods/landscape-test.md.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..grid import Grid
from ..results.result import Result
from ..runtime.parallel import row_strips
from ..runtime.progress import Progress
from ..runtime.seeds import stream
from ..runtime.tilewise import Cells, block_reduce, crop, map_tasks
from .slopes import drain

BLOCK = 32  # the side of a block, in cells
LEAST_BLOCKS = 10  # fewer have under a thousand ways of being flipped
SCORES = ("lake_count", "lake_area", "deep_lakes", "pits", "decline")
LAKE_AREA, DECLINE = SCORES.index("lake_area"), SCORES.index("decline")

_COUNTS = slice(DECLINE)  # the measures that count something, and so can be compared as ratios
_FLIPS = 999
_CELLS_PER_TASK = 1 << 17
# The sign that each score has where depressions drain more freely than inverted hills do.
_DRAINED = np.array([-1, -1, -1, -1, 1])


@dataclass(frozen=True, eq=False)
class Asymmetry(Result):
    """How a DEM's closed depressions differ from its hills: the landscape test's second answer.

    The DEM is cut into square blocks. Five measures are taken on each block as it is (a), and again
    upside down (b), when its hills have become depressions. A block's score is (a − b) / (a + b)
    for the first four measures, and a − b for the last. On a Gaussian surface all average 0.

    Attributes
    ----------
    names : tuple of str
        The five measures, in the order of the columns below: "lake_count", the number of closed
        depressions; "lake_area", their area in cells; "deep_lakes", the number deeper than half the
        RMS height difference between neighbours; "pits", the cells below all eight neighbours; and
        "decline", the fall of slope, relative to its mean, with the log of drainage area.
    side : int
        The side of a block, in cells.
    corners : ndarray of int, shape (blocks, 2)
        The first row and column of each block, counted within `LandscapeTest.window`.
    scores : ndarray, shape (blocks, 5)
        Each block's scores, which have no unit.
    tested : ndarray, shape (blocks, 5)
        The scores, less the part that follows from each block being a bowl or a dome as a whole.
    totals : ndarray, shape (2, 5)
        Each measure summed over the blocks: upright in the first row, and inverted in the second.
    p_values : ndarray, shape (5,)
        The p-value of each column of `tested`, adjusted for there being five. NaN with fewer than
        10 blocks.
    """

    names: tuple[str, ...]
    side: int
    corners: np.ndarray
    scores: np.ndarray
    tested: np.ndarray
    totals: np.ndarray
    p_values: np.ndarray

    @property
    def p_value(self) -> float:
        """The overall p-value, which is the least of `p_values`."""
        return float(self.p_values.min())

    @property
    def ratios(self) -> np.ndarray:
        """Upright over inverted totals, for the first four measures. Index 1 is the ratio of areas."""
        with np.errstate(divide="ignore", invalid="ignore"):
            ratios: np.ndarray = self.totals[0, _COUNTS] / self.totals[1, _COUNTS]
        return ratios

    @property
    def clearest(self) -> int:
        """The index in `names` of the measure with the strongest evidence of a difference."""
        size = np.sqrt(np.sum(self.tested**2, axis=0))
        return int(np.argmax(np.abs(self.tested.sum(axis=0)) / np.where(size > 0, size, 1)))

    @property
    def drained_signs(self) -> np.ndarray:
        """For each measure, 1 if depressions drain more freely than inverted hills, and −1 if less."""
        signs: np.ndarray = _DRAINED * np.sign(self.tested.sum(axis=0)).astype(int)
        return signs

    @property
    def drained(self) -> np.ndarray:
        """Each block's mean standardised score: over 0 where depressions drain more freely."""
        size = np.sqrt(np.mean(self.scores**2, axis=0)) if len(self.scores) else np.ones(5)
        mean: np.ndarray = np.mean(_DRAINED * self.scores / np.where(size > 0, size, 1), axis=1)
        return mean

    @property
    def smoothed(self) -> np.ndarray:
        """`drained`, averaged with the blocks around, since one block alone is mostly chance."""
        if not len(self.corners):
            return np.empty(0)
        place = tuple((self.corners // self.side).T)
        sums = np.zeros((2, *(index.max() + 1 for index in place)))
        sums[0][place], sums[1][place] = self.drained, 1
        total, weight = ndimage.gaussian_filter(sums, (0, 1, 1), mode="constant")
        smoothed: np.ndarray = total[place] / weight[place]
        return smoothed


def measure_asymmetry(
    elevation: Cells, grid: Grid, step: float, seed: int, progress: Progress
) -> Asymmetry:
    """Score every whole block upright against inverted, and test the scores against 0.

    ``step`` is the RMS height difference between neighbouring cells.
    """
    corners = _whole_blocks(~np.isnan(elevation))

    def measure(own: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        (top, left), (bottom, right) = own.min(axis=0), own.max(axis=0) + BLOCK
        ground = elevation[top:bottom, left:right]
        blocks = np.full((len(own), BLOCK + 1, BLOCK), np.nan, elevation.dtype)
        for block, (row, column) in zip(blocks, own - (top, left)):
            block[:BLOCK] = ground[row : row + BLOCK, column : column + BLOCK]
        return np.array([_measure(side, grid, step) for side in (blocks, -blocks)]), _bowls(blocks)

    groups = [corners[part] for part in row_strips(len(corners), BLOCK * BLOCK, _CELLS_PER_TASK)]
    parts = map_tasks(elevation, measure, groups, progress)
    upright, inverted = both = np.concatenate([np.empty((2, 0, 5)), *(p[0] for p in parts)], axis=1)
    scores = upright - inverted
    scores[:, _COUNTS] /= np.maximum(upright + inverted, 1)[:, _COUNTS]
    tested = _without_bowls(scores, np.concatenate([[], *(part[1] for part in parts)]))
    p_values = _flip_test(tested, seed) if len(corners) >= LEAST_BLOCKS else np.full(5, math.nan)
    return Asymmetry(SCORES, BLOCK, corners, scores, tested, both.sum(axis=1), p_values)


def _whole_blocks(valid: np.ndarray) -> np.ndarray:
    """The first row and column of each block that has no nodata. The blocks are centred on the DEM."""
    rows, columns = (side // BLOCK for side in valid.shape)
    top, left = (side % BLOCK // 2 for side in valid.shape)
    if not rows * columns:
        return np.empty((0, 2), np.int64)
    cut = crop(valid, np.s_[top : top + rows * BLOCK, left : left + columns * BLOCK])
    whole = block_reduce(cut, np.logical_and, BLOCK * np.arange(rows), BLOCK * np.arange(columns))
    corners: np.ndarray = np.argwhere(whole) * BLOCK + [top, left]
    return corners


def _measure(blocks: np.ndarray, grid: Grid, step: float) -> np.ndarray:
    """The five measures of ``SCORES``, in a row for each block.

    Each block comes with a row of nodata below it. So they can be stacked and filled as one DEM, and
    each still drains at its own edge.
    """
    stacked, count = blocks.reshape(-1, BLOCK), len(blocks)
    lakes, accumulation, slope = drain(stacked, grid)
    wet = np.flatnonzero(lakes.ids)
    block_of = np.zeros(lakes.count, np.int64)
    block_of[lakes.ids.ravel()[wet] - 1] = wet // blocks[0].size
    inner = blocks[:, 1 : BLOCK - 1, 1:-1]
    pit = np.ones(inner.shape, bool)
    for row, column in np.ndindex(3, 3):
        if (row, column) != (1, 1):
            pit &= inner < blocks[:, row : row + BLOCK - 2, column : column + BLOCK - 2]

    # "decline" is minus the regression coefficient of slope / mean slope on log drainage area.
    slope = slope.reshape(count, -1)
    dry = ~np.isnan(slope)
    cells = np.maximum(dry.sum(axis=1, keepdims=True), 1)
    slope, area = (
        np.where(dry, slope, 0),
        np.log(np.maximum(accumulation, 1)).reshape(count, -1) * dry,
    )
    area = (area - area.sum(axis=1, keepdims=True) / cells) * dry
    scale = np.sum(area * area, axis=1) * slope.sum(axis=1) / cells[:, 0]
    return np.column_stack(
        [
            np.bincount(block_of, minlength=count),
            np.bincount(block_of, lakes.cells, count),
            np.bincount(block_of, lakes.max_depth > step / 2, count),
            np.sum(pit, axis=(1, 2)),
            -np.sum(area * slope, axis=1) / np.where(scale > 0, scale, np.inf),
        ]
    )


def _bowls(blocks: np.ndarray) -> np.ndarray:
    """How well each block correlates with a paraboloid: over 0 for a bowl, and under for a dome."""
    squares = (np.arange(BLOCK) - (BLOCK - 1) / 2) ** 2
    shape = np.add.outer(squares, squares).ravel()
    shape -= shape.mean()
    centred = (block.ravel() - block.mean(dtype=float) for block in blocks[:, :BLOCK])
    return np.array([z @ shape / (math.sqrt(z @ z) or 1) for z in centred], float)


def _without_bowls(scores: np.ndarray, bowl: np.ndarray) -> np.ndarray:
    """Remove from the scores the part that each block's overall curvature explains.

    On any surface, the blocks of a basin tend to be bowls, and those above a sea domes. Inverting a
    block changes the sign of its scores and of its ``bowl`` together. So the regression of one on
    the other, through the origin, is the same under every flip, and the test stays exact.
    """
    residuals: np.ndarray = scores - np.outer(bowl, bowl @ scores / (bowl @ bowl or 1))
    return residuals


def _flip_test(scores: np.ndarray, seed: int) -> np.ndarray:
    """The p-value of each column's sum, by a sign-flip permutation test.

    Inverting a block changes the sign of all its scores at once, so whole rows are flipped at
    random. Each sum is compared with the largest of the five in each trial, which adjusts for
    there being five.
    """
    size = np.sqrt(np.sum(scores**2, axis=0))
    scaled, random = scores / np.where(size > 0, size, 1), stream(seed)
    largest = np.concatenate(
        [
            np.abs(
                (2.0 * random.integers(2, size=(part.stop - part.start, len(scores))) - 1) @ scaled
            ).max(axis=1)
            for part in row_strips(_FLIPS, len(scores))
        ]
    )
    observed = np.abs(scaled.sum(axis=0))
    as_large: np.ndarray = np.sum(largest[:, None] >= observed * (1 - 1e-12), axis=0)
    return (1 + as_large) / (_FLIPS + 1)
