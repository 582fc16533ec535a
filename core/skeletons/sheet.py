"""Basins laid out apart on one grid, so that any number of them are worked on at once."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..geometry.regions import label_regions
from ..grid import Grid, bounding_window


@dataclass(frozen=True, eq=False)
class Sheet:
    """``pieces`` numbers the connected pieces of the basins from 1, and has a border of 0.

    The other arrays have an entry for each piece, after one for 0. ``basin`` numbers the basins
    from 0. ``shift`` is what to add to a (column, row) of the sheet to place it on the source
    grid. ``weight`` scales the areas of the cells.
    """

    pieces: np.ndarray
    basin: np.ndarray
    shift: np.ndarray
    weight: np.ndarray
    grid: Grid

    def positions(self, cells: np.ndarray) -> np.ndarray:
        """The (column, row), on the source grid, of the centres of these flat indices."""
        row, column = np.divmod(cells, self.pieces.shape[1])
        return np.column_stack([column, row]) + 0.5 + self.shift[self.pieces.ravel()[cells]]


def sheet_of_mask(mask: np.ndarray, grid: Grid) -> Sheet:
    """Each patch of cells, joined at sides or corners, is a basin."""
    rows, columns = bounding_window(mask)
    padded = np.pad(mask[rows, columns], 1)
    pieces, count = label_regions(padded, padded, True)
    sizes = (grid.widths(len(mask)), grid.heights(len(mask)), grid.areas(len(mask)))
    dx, dy, area = (np.pad(size[rows], 1, mode="edge") for size in sizes)
    return Sheet(
        pieces,
        np.arange(-1, count),
        np.tile([columns.start - 1, rows.start - 1], (count + 1, 1)),
        np.ones(count + 1),
        Grid(dx, dy, area, grid.column_azimuth, grid.row_azimuth),
    )


def lay_out(shapes: np.ndarray, gap: int) -> tuple[np.ndarray, tuple[int, int]]:
    """The (row, column) of tiles of these ``shapes`` on shelves, and the shape of the sheet."""
    spaced = shapes.astype(np.int64) + gap
    width = max(int(spaced[:, 1].max()), math.isqrt(int(spaced.prod(axis=1).sum())))
    places = np.empty_like(spaced)
    top = left = bottom = 0
    for tile in np.argsort(-spaced[:, 0], kind="stable").tolist():
        rows, columns = spaced[tile].tolist()
        if left + columns > width:
            top, left = bottom, 0
        places[tile] = top + gap, left + gap
        left, bottom = left + columns, max(bottom, top + rows)
    return places, (bottom + gap, int((places + spaced)[:, 1].max()))


def sheet_of_tiles(
    tiles: Sequence[np.ndarray], corners: np.ndarray, areas: np.ndarray, grid: Grid, gap: int
) -> Sheet:
    """Each mask of ``tiles`` is a basin, though they touch or overlap on the source grid.

    ``corners`` holds their first (row, column) there, and ``areas`` their true areas.
    """
    places, shape = lay_out(np.array([tile.shape for tile in tiles]), gap)
    windows = [
        np.s_[row : row + tile.shape[0], column : column + tile.shape[1]]
        for tile, (row, column) in zip(tiles, places.tolist())
    ]
    mask = np.zeros(shape, bool)
    for tile, window in zip(tiles, windows):
        mask[window] = tile
    pieces, count = label_regions(mask, mask, True)
    basin = np.empty(count + 1, np.int64)
    for index, window in enumerate(windows):
        basin[pieces[window]] = index
    basin[0] = -1
    counted = np.array([np.count_nonzero(tile) for tile in tiles]) * grid.areas(1)
    return Sheet(pieces, basin, (corners - places)[basin, ::-1], (areas / counted)[basin], grid)
