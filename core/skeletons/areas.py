"""Shares a basin's area among its channel cells."""

from __future__ import annotations

import numpy as np
from scipy import ndimage, spatial

from ..drainage.neighbours import NO_DIRECTION
from ..grid import in_cell_widths
from ..runtime.jit import kernel
from ..runtime.parallel import STRIP_CELLS
from .sheet import Sheet


def nearest_areas(sheet: Sheet, direction: np.ndarray, cells: np.ndarray) -> np.ndarray:
    """For each of the sorted channel ``cells``, the area nearer to it than to any other."""
    (rows, columns), pieces = direction.shape, sheet.pieces.ravel()
    dx, dy = in_cell_widths(sheet.grid).mean_spacing()
    nearest = ndimage.distance_transform_edt(
        direction == NO_DIRECTION, (dy, dx), return_distances=False, return_indices=True
    )
    slot = np.zeros(direction.shape, np.int32)
    slot.ravel()[cells] = np.arange(cells.size)
    area, cell_area = np.zeros(cells.size), sheet.grid.areas(rows)
    strays = np.flatnonzero(_gather(sheet.pieces, nearest, slot, cell_area, sheet.weight, area))
    del nearest, slot
    if strays.size:
        # Their nearest channel is another basin's. A third axis puts those out of reach.
        def in_space(at: np.ndarray) -> np.ndarray:
            apart = sheet.basin[pieces[at]] * (rows * dy + columns * dx)
            return np.column_stack([at // columns * dy, at % columns * dx, apart])

        tree = spatial.cKDTree(in_space(cells))
        for start in range(0, strays.size, STRIP_CELLS):
            some = strays[start : start + STRIP_CELLS]
            shares = cell_area[some // columns] * sheet.weight[pieces[some]]
            np.add.at(area, tree.query(in_space(some))[1], shares)
    return area


@kernel
def _gather(
    pieces: np.ndarray,
    nearest: np.ndarray,
    slot: np.ndarray,
    cell_area: np.ndarray,
    weight: np.ndarray,
    area: np.ndarray,
) -> np.ndarray:
    """Add each cell to its nearest channel, and mark those whose nearest is in another piece."""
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
