"""Local drainage areas without a DEM: each cell drains to the nearest channel of its basin."""

from __future__ import annotations

import numpy as np
from scipy import ndimage, spatial

from ..drainage.neighbours import NO_DIRECTION
from ..grid import in_cell_widths
from ..runtime.jit import kernel
from ..runtime.parallel import STRIP_CELLS
from .layout import BasinLayout


def nearest_areas(layout: BasinLayout, direction: np.ndarray, cells: np.ndarray) -> np.ndarray:
    """The area that drains directly to each channel cell. ``cells`` are their sorted flat indices."""
    (rows, columns), pieces = direction.shape, layout.pieces.ravel()
    dx, dy = in_cell_widths(layout.grid).mean_spacing()
    nearest = ndimage.distance_transform_edt(
        direction == NO_DIRECTION, (dy, dx), return_distances=False, return_indices=True
    )
    slot = np.zeros(direction.shape, np.int32)
    slot.ravel()[cells] = np.arange(cells.size)
    area, cell_area = np.zeros(cells.size), layout.grid.areas(rows)
    strays = np.flatnonzero(
        _add_to_nearest(layout.pieces, nearest, slot, cell_area, layout.weight, area)
    )
    del nearest, slot
    if strays.size:
        # These cells are nearest to a channel of another piece. Search again with a third
        # coordinate, which sets different basins further apart than any two cells of one basin.
        def in_space(at: np.ndarray) -> np.ndarray:
            apart = layout.basin[pieces[at]] * (rows * dy + columns * dx)
            return np.column_stack([at // columns * dy, at % columns * dx, apart])

        tree = spatial.cKDTree(in_space(cells))
        for start in range(0, strays.size, STRIP_CELLS):
            some = strays[start : start + STRIP_CELLS]
            shares = cell_area[some // columns] * layout.weight[pieces[some]]
            np.add.at(area, tree.query(in_space(some))[1], shares)
    return area


@kernel
def _add_to_nearest(
    pieces: np.ndarray,
    nearest: np.ndarray,
    slot: np.ndarray,
    cell_area: np.ndarray,
    weight: np.ndarray,
    area: np.ndarray,
) -> np.ndarray:
    """Add each cell's area to the entry of ``area`` for its nearest channel cell.

    ``slot`` gives a channel cell's entry. Returns a mask of the cells that were left out,
    because their nearest channel is in another piece.
    """
    stray = np.zeros(pieces.shape, np.bool_)
    for row in range(pieces.shape[0]):
        for column in range(pieces.shape[1]):
            piece = pieces[row, column]
            if piece:
                channel = nearest[0, row, column], nearest[1, row, column]
                if pieces[channel] == piece:
                    area[slot[channel]] += cell_area[row] * weight[piece]
                else:
                    stray[row, column] = True
    return stray
