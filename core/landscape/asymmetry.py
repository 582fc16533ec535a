"""Do hollows differ from hills? A Gaussian surface is as likely upside down, so no model is fitted."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import ndimage

from ..grid import Grid
from ..runtime.parallel import row_strips
from ..runtime.progress import Progress
from ..runtime.seeds import stream
from ..runtime.tilewise import Cells, block_reduce, crop, map_tasks
from .slopes import drain

TILE = 32
LEAST_TILES = 10
SCORES = ("lake_count", "lake_area", "deep_lakes", "pits", "decline")

_FLIPS = 999
# The sign that each score has where hollows drain more freely than hills would.
_DRAINED = np.array([-1, -1, -1, -1, 1])


@dataclass(frozen=True, eq=False)
class Asymmetry:
    """``scores[tile]`` has the five ``names``, for the tile of ``side`` cells at ``corners[tile]``.

    Corners are (row, column). With a for the tile and b for the same upside down, the first four
    scores are (a − b) / (a + b), and the last a − b. ``totals[0 | 1]`` sums a and b. ``tested`` is
    ``scores`` less what follows from each tile being a bowl or a dome as a whole. Its ``p_values``
    are adjusted for there being five, and NaN with too few tiles.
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
        return float(self.p_values.min())

    @property
    def ratios(self) -> np.ndarray:
        """Hollows over hills, for the first four scores."""
        with np.errstate(divide="ignore", invalid="ignore"):
            return self.totals[0, :4] / self.totals[1, :4]

    @property
    def clearest(self) -> int:
        """The score whose sum lies farthest from 0, for its size."""
        size = np.sqrt(np.sum(self.tested**2, axis=0))
        return int(np.argmax(np.abs(self.tested.sum(axis=0)) / np.where(size > 0, size, 1)))

    @property
    def drained_signs(self) -> np.ndarray:
        """For each score, 1 if on the whole it says that hollows drain more freely, or -1."""
        return _DRAINED * np.sign(self.tested.sum(axis=0)).astype(int)

    @property
    def drained(self) -> np.ndarray:
        """One score for each tile: over 0 where hollows drain more freely than hills would."""
        size = np.sqrt(np.mean(self.scores**2, axis=0)) if len(self.scores) else np.ones(5)
        return np.mean(_DRAINED * self.scores / np.where(size > 0, size, 1), axis=1)

    @property
    def smoothed(self) -> np.ndarray:
        """``drained``, averaged with the tiles around. One tile alone is mostly chance."""
        if not len(self.corners):
            return np.empty(0)
        place = tuple((self.corners // self.side).T)
        sums = np.zeros((2, *(index.max() + 1 for index in place)))
        sums[0][place], sums[1][place] = self.drained, 1
        total, weight = ndimage.gaussian_filter(sums, (0, 1, 1), mode="constant")
        return total[place] / weight[place]


def measure_asymmetry(
    heights: Cells, grid: Grid, step: float, seed: int, progress: Progress
) -> Asymmetry:
    """``step`` is the root mean squared difference between neighbours."""
    corners = _whole_tiles(~np.isnan(heights))

    def measure(own: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        (top, left), (bottom, right) = own.min(axis=0), own.max(axis=0) + TILE
        ground = heights[top:bottom, left:right]
        tiles = np.full((len(own), TILE + 1, TILE), np.nan, heights.dtype)
        for tile, (row, column) in zip(tiles, own - (top, left)):
            tile[:TILE] = ground[row : row + TILE, column : column + TILE]
        return np.array([_measure(side, grid, step) for side in (tiles, -tiles)]), _bowls(tiles)

    groups = [corners[part] for part in row_strips(len(corners), TILE * TILE, 1 << 17)]
    parts = map_tasks(heights, measure, groups, progress)
    upright, inverted = both = np.concatenate([np.empty((2, 0, 5)), *(p[0] for p in parts)], axis=1)
    scores = upright - inverted
    scores[:, :4] /= np.maximum(upright + inverted, 1)[:, :4]
    tested = _without_bowls(scores, np.concatenate([[], *(part[1] for part in parts)]))
    p_values = _flip_test(tested, seed) if len(corners) >= LEAST_TILES else np.full(5, math.nan)
    return Asymmetry(SCORES, TILE, corners, scores, tested, both.sum(axis=1), p_values)


def _whole_tiles(valid: np.ndarray) -> np.ndarray:
    rows, columns = (side // TILE for side in valid.shape)
    top, left = (side % TILE // 2 for side in valid.shape)
    if not rows * columns:
        return np.empty((0, 2), np.int64)
    cut = crop(valid, np.s_[top : top + rows * TILE, left : left + columns * TILE])
    whole = block_reduce(cut, np.logical_and, TILE * np.arange(rows), TILE * np.arange(columns))
    return np.argwhere(whole) * TILE + [top, left]


def _measure(tiles: np.ndarray, grid: Grid, step: float) -> np.ndarray:
    """The tiles are flooded as one strip, with a row of nodata after each."""
    strip, count = tiles.reshape(-1, TILE), len(tiles)
    lakes, accumulation, slope = drain(strip, grid)
    wet = np.flatnonzero(lakes.ids)
    tile_of = np.zeros(lakes.count, np.int64)
    tile_of[lakes.ids.ravel()[wet] - 1] = wet // tiles[0].size
    inner = tiles[:, 1 : TILE - 1, 1:-1]
    pit = np.ones(inner.shape, bool)
    for row, column in np.ndindex(3, 3):
        if (row, column) != (1, 1):
            pit &= inner < tiles[:, row : row + TILE - 2, column : column + TILE - 2]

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
            np.bincount(tile_of, minlength=count),
            np.bincount(tile_of, lakes.cells, count),
            np.bincount(tile_of, lakes.max_depth > step / 2, count),
            np.sum(pit, axis=(1, 2)),
            -np.sum(area * slope, axis=1) / np.where(scale > 0, scale, np.inf),
        ]
    )


def _bowls(tiles: np.ndarray) -> np.ndarray:
    """How far each is a bowl, or below 0 a dome."""
    squares = (np.arange(TILE) - (TILE - 1) / 2) ** 2
    shape = np.add.outer(squares, squares).ravel()
    shape -= shape.mean()
    centred = (tile.ravel() - tile.mean(dtype=float) for tile in tiles[:, :TILE])
    return np.array([z @ shape / (math.sqrt(z @ z) or 1) for z in centred], float)


def _without_bowls(scores: np.ndarray, bowl: np.ndarray) -> np.ndarray:
    """The tiles of a basin tend to be bowls, and those above a sea domes, on any surface.

    Turning a tile over changes the sign of its scores and its bowl together, so the slope of one
    on the other, through the origin, is the same under every flip and the test stays exact.
    """
    return scores - np.outer(bowl, bowl @ scores / (bowl @ bowl or 1))


def _flip_test(scores: np.ndarray, seed: int) -> np.ndarray:
    """Turning a tile over changes the sign of all its scores at once."""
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
    return (1 + np.sum(largest[:, None] >= observed * (1 - 1e-12), axis=0)) / (_FLIPS + 1)
