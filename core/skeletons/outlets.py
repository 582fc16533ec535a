"""Chooses the cell to which each piece of a basin drains."""

from __future__ import annotations

from typing import Callable

import numpy as np
from scipy import ndimage, spatial

from ..errors import InputError
from ..geometry.regions import label_regions
from ..grid import in_cell_widths
from ..runtime.jit import kernel
from ..runtime.parallel import row_strips
from ..text import tr
from .sheet import Sheet

# From (column, row) on the source grid to heights, with NaN where there are none.
Heights = Callable[[np.ndarray], np.ndarray]

RANKS_PER_CELL = 8


def clearance_ranks(sheet: Sheet) -> np.ndarray:
    """The distance from each cell to the outside, in eighths of a cell."""
    dx, dy = in_cell_widths(sheet.grid).mean_spacing()
    outside = ndimage.distance_transform_edt(
        sheet.pieces > 0, (dy, dx), return_distances=False, return_indices=True
    )
    scale = RANKS_PER_CELL / min(dx, dy)
    return _ranks(outside, dx * scale, dy * scale)


def centres(sheet: Sheet, rank: np.ndarray) -> np.ndarray:
    """For each piece, the centre of its largest circle; of several, the one nearest their mean."""
    deepest = _deepest_cells(sheet.pieces.ravel(), rank.ravel(), len(sheet.basin))
    piece, places = sheet.pieces.ravel()[deepest] - 1, sheet.positions(deepest)
    mean = np.column_stack([np.bincount(piece, v) / np.bincount(piece) for v in places.T])
    return _least(sheet, deepest, np.hypot(*(places - mean[piece]).T))


def lowest_on_boundary(
    sheet: Sheet, heights: Heights, fallback: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """For each piece, the lowest cell of its outer edge, and whether it has no heights there."""
    cells = _edge_cells(sheet, outer=True)
    height = heights(sheet.positions(cells))
    known = np.isfinite(height)
    if not known.any():
        raise InputError(
            tr("The DEM has no height on the edge of any basin. Check that the layers overlap.")
        )
    lowest = _least(sheet, cells[known], height[known])
    return np.where(lowest < 0, fallback, lowest), lowest < 0


def nearest_to_points(sheet: Sheet, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For each piece, its cell nearest to any of ``points``, and how many of them it holds."""
    spacing = np.array(in_cell_widths(sheet.grid).mean_spacing())
    tree = spatial.cKDTree(points * spacing)
    held = _cells_under(sheet, points)
    cells = np.concatenate([held, _edge_cells(sheet, outer=False)])
    distance = tree.query(sheet.positions(cells) * spacing)[0]
    distance[: held.size] = -1
    count = np.bincount(sheet.pieces.ravel()[held], minlength=len(sheet.basin))[1:]
    return _least(sheet, cells, distance), count


def _cells_under(sheet: Sheet, points: np.ndarray) -> np.ndarray:
    """Basins may overlap on the source grid, so one point may lie in several."""
    rows, columns = sheet.pieces.shape
    wanted = np.unique(np.floor(points) @ (1, 1j))
    taken_rows = np.unique(wanted.imag)
    found = []
    for strip in row_strips(rows, columns):
        cells = np.flatnonzero(sheet.pieces[strip]) + strip.start * columns
        source_row = cells // columns + sheet.shift[sheet.pieces.ravel()[cells], 1]
        cells = cells[_among(source_row, taken_rows)]
        found.append(cells[_among(np.floor(sheet.positions(cells)) @ (1, 1j), wanted)])
    return np.concatenate(found)


def _among(values: np.ndarray, ordered: np.ndarray) -> np.ndarray:
    """``np.isin`` would sort ``ordered`` again for every strip."""
    return ordered[np.minimum(np.searchsorted(ordered, values), ordered.size - 1)] == values


def _edge_cells(sheet: Sheet, outer: bool) -> np.ndarray:
    """The cells that share a side with the outside; if ``outer``, not counting holes."""
    inside, pieces = sheet.pieces > 0, sheet.pieces.ravel()
    cells = np.flatnonzero(inside & ~ndimage.binary_erosion(inside))
    if not outer:
        return cells
    columns = inside.shape[1]
    gaps = label_regions(inside, ~inside, False)[0].ravel()
    # What lies above a piece's first cell surrounds it, even on an island in another's hole.
    first = cells[np.unique(pieces[cells], return_index=True)[1]]
    surround = gaps[first - columns][pieces[cells] - 1]
    return cells[np.any([gaps[cells + s] == surround for s in (1, -1, columns, -columns)], axis=0)]


def _least(sheet: Sheet, cells: np.ndarray, score: np.ndarray) -> np.ndarray:
    """For each piece, the first of ``cells`` with the least ``score``, or -1 if it has none."""
    piece = sheet.pieces.ravel()[cells]
    order = np.lexsort((score, piece))
    present, first = np.unique(piece[order], return_index=True)
    best = np.full(len(sheet.basin) - 1, -1)
    best[present - 1] = cells[order[first]]
    return best


@kernel
def _ranks(outside: np.ndarray, dx: float, dy: float) -> np.ndarray:
    _, rows, columns = outside.shape
    rank = np.empty((rows, columns), np.int32)
    for row in range(rows):
        for column in range(columns):
            down, across = outside[0, row, column] - row, outside[1, row, column] - column
            rank[row, column] = int(np.sqrt((down * dy) ** 2 + (across * dx) ** 2) + 0.5)
    return rank


@kernel
def _deepest_cells(pieces: np.ndarray, rank: np.ndarray, count: int) -> np.ndarray:
    highest = np.zeros(count, np.int32)
    for cell in range(pieces.size):
        highest[pieces[cell]] = max(highest[pieces[cell]], rank[cell])
    deepest = np.empty(pieces.size, np.int64)
    found = 0
    for cell in range(pieces.size):
        if pieces[cell] and rank[cell] == highest[pieces[cell]]:
            deepest[found] = cell
            found += 1
    return deepest[:found].copy()
