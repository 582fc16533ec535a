"""Basins laid out apart on one working grid, so that one pass finds the skeletons of them all.

Polygons may touch or overlap on the map. So each is cut out as a small mask of its own, and these
cut-outs are packed side by side with gaps. The *source grid* is the one on the map.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..geometry.regions import label_regions
from ..grid import Grid, bounding_window


@dataclass(frozen=True, eq=False)
class BasinLayout:
    """The working grid, and the way back from it to the source grid.

    A *piece* is a connected patch of cells, and a basin has one or more. The grid ``pieces``
    numbers them from 1. It is 0 between them and all round its border.

    The other arrays are indexed by that number, so their first entry is unused. ``basin`` is the
    piece's basin, from 0. ``shift`` is added to a (column, row) of the layout to place it on the
    source grid. ``weight`` scales the cells' areas, so that they add up to the basin's true area.
    """

    pieces: np.ndarray
    basin: np.ndarray
    shift: np.ndarray
    weight: np.ndarray
    grid: Grid

    def positions(self, cells: np.ndarray) -> np.ndarray:
        """The (column, row), on the source grid, of the centres of these flat indices."""
        row, column = np.divmod(cells, self.pieces.shape[1])
        shift = self.shift[self.pieces.ravel()[cells]]
        centres: np.ndarray = np.column_stack([column, row]) + 0.5 + shift
        return centres


def layout_of_mask(mask: np.ndarray, grid: Grid) -> BasinLayout:
    """Crop ``mask`` to its basins. Each patch of cells, joined at sides or corners, is one."""
    rows, columns = bounding_window(mask)
    padded = np.pad(mask[rows, columns], 1)
    pieces, count = label_regions(padded, padded, True)
    sizes = (grid.widths(len(mask)), grid.heights(len(mask)), grid.areas(len(mask)))
    dx, dy, area = (np.pad(size[rows], 1, mode="edge") for size in sizes)
    return BasinLayout(
        pieces,
        np.arange(-1, count),
        np.tile([columns.start - 1, rows.start - 1], (count + 1, 1)),
        np.ones(count + 1),
        Grid(dx, dy, area, grid.column_azimuth, grid.row_azimuth),
    )


def pack_rectangles(shapes: np.ndarray, gap: int) -> tuple[np.ndarray, tuple[int, int]]:
    """Pack rectangles of these (rows, columns) ``gap`` cells apart, in shelves, tallest first.

    Returns the first (row, column) of each, and the shape of the grid that holds them all.
    """
    spaced = shapes.astype(np.int64) + gap
    width = max(int(spaced[:, 1].max()), math.isqrt(int(spaced.prod(axis=1).sum())))
    places = np.empty_like(spaced)
    top = left = bottom = 0
    for cutout in np.argsort(-spaced[:, 0], kind="stable").tolist():
        rows, columns = spaced[cutout].tolist()
        if left + columns > width:
            top, left = bottom, 0
        places[cutout] = top + gap, left + gap
        left, bottom = left + columns, max(bottom, top + rows)
    return places, (bottom + gap, int((places + spaced)[:, 1].max()))


def layout_of_cutouts(
    cutouts: Sequence[np.ndarray], corners: np.ndarray, areas: np.ndarray, grid: Grid, gap: int
) -> BasinLayout:
    """Pack the masks ``cutouts`` into one layout. Each is a basin, even if they overlap on the map.

    ``corners`` holds each one's first (row, column) on the source grid, and ``areas`` its true area.
    """
    places, shape = pack_rectangles(np.array([cutout.shape for cutout in cutouts]), gap)
    windows = [
        np.s_[row : row + cutout.shape[0], column : column + cutout.shape[1]]
        for cutout, (row, column) in zip(cutouts, places.tolist())
    ]
    mask = np.zeros(shape, bool)
    for cutout, window in zip(cutouts, windows):
        mask[window] = cutout
    pieces, count = label_regions(mask, mask, True)
    basin = np.empty(count + 1, np.int64)
    for index, window in enumerate(windows):
        basin[pieces[window]] = index
    basin[0] = -1
    counted = np.array([np.count_nonzero(cutout) for cutout in cutouts]) * grid.areas(1)
    return BasinLayout(
        pieces, basin, (corners - places)[basin, ::-1], (areas / counted)[basin], grid
    )
