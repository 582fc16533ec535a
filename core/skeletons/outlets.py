"""Chooses the outlet of each connected piece of a basin. Cells are flat indices of the layout."""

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
from .layout import BasinLayout

# Gives the elevation at each (column, row) of the source grid, or NaN where there is none.
ElevationSampler = Callable[[np.ndarray], np.ndarray]

# Distances are rounded to whole steps, so that cells can be ordered by a counting sort.
DISTANCE_STEPS_PER_CELL = 8


def distance_to_outside(layout: BasinLayout) -> np.ndarray:
    """The distance from each cell to the outside, in eighths of a cell."""
    dx, dy = in_cell_widths(layout.grid).mean_spacing()
    outside = ndimage.distance_transform_edt(
        layout.pieces > 0, (dy, dx), return_distances=False, return_indices=True
    )
    scale = DISTANCE_STEPS_PER_CELL / min(dx, dy)
    return _rounded_distances(outside, dx * scale, dy * scale)


def centres(layout: BasinLayout, rank: np.ndarray) -> np.ndarray:
    """For each piece, the centre of its largest inscribed circle.

    ``rank`` is from ``distance_to_outside``. Of tied cells, the one nearest their mean is chosen.
    """
    deepest = _deepest_cells(layout.pieces.ravel(), rank.ravel(), len(layout.basin))
    piece, places = layout.pieces.ravel()[deepest] - 1, layout.positions(deepest)
    mean = np.column_stack([np.bincount(piece, v) / np.bincount(piece) for v in places.T])
    return _best_in_each_piece(layout, deepest, np.hypot(*(places - mean[piece]).T))


def lowest_on_boundary(
    layout: BasinLayout, elevation_at: ElevationSampler, fallback: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """For each piece, the lowest cell of its outer edge, and whether that edge is all nodata.

    If it is, the piece's cell in ``fallback`` is given instead.
    """
    cells = _edge_cells(layout, outer=True)
    elevation = elevation_at(layout.positions(cells))
    known = np.isfinite(elevation)
    if not known.any():
        raise InputError(
            tr("The DEM has no elevation on the edge of any basin. Check that the layers overlap.")
        )
    lowest = _best_in_each_piece(layout, cells[known], elevation[known])
    return np.where(lowest < 0, fallback, lowest), lowest < 0


def nearest_to_points(layout: BasinLayout, points: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For each piece, its cell nearest to any of ``points``, and how many of them it holds."""
    spacing = np.array(in_cell_widths(layout.grid).mean_spacing())
    tree = spatial.cKDTree(points * spacing)
    held = _cells_under(layout, points)
    cells = np.concatenate([held, _edge_cells(layout, outer=False)])
    distance = tree.query(layout.positions(cells) * spacing)[0]
    distance[: held.size] = -1
    count = np.bincount(layout.pieces.ravel()[held], minlength=len(layout.basin))[1:]
    return _best_in_each_piece(layout, cells, distance), count


def _cells_under(layout: BasinLayout, points: np.ndarray) -> np.ndarray:
    """The cells that hold ``points``. One point may be in several, where basins overlap."""
    rows, columns = layout.pieces.shape
    # As the complex number column + i × row, a cell can be sorted and searched for as one value.
    wanted = np.unique(np.floor(points) @ (1, 1j))
    taken_rows = np.unique(wanted.imag)
    found = []
    for strip in row_strips(rows, columns):
        cells = np.flatnonzero(layout.pieces[strip]) + strip.start * columns
        source_row = cells // columns + layout.shift[layout.pieces.ravel()[cells], 1]
        cells = cells[_among(source_row, taken_rows)]
        found.append(cells[_among(np.floor(layout.positions(cells)) @ (1, 1j), wanted)])
    return np.concatenate(found)


def _among(values: np.ndarray, ordered: np.ndarray) -> np.ndarray:
    """Whether each value is in the sorted array ``ordered``, which ``np.isin`` would sort again."""
    place = np.minimum(np.searchsorted(ordered, values), ordered.size - 1)
    found: np.ndarray = ordered[place] == values
    return found


def _edge_cells(layout: BasinLayout, outer: bool) -> np.ndarray:
    """The cells that share a side with the outside; if ``outer``, not counting holes."""
    inside, pieces = layout.pieces > 0, layout.pieces.ravel()
    cells = np.flatnonzero(inside & ~ndimage.binary_erosion(inside))
    if not outer:
        return cells
    columns = inside.shape[1]
    gaps = label_regions(inside, ~inside, False)[0].ravel()
    # The gap above a piece's first cell is its outside, even for an island in another's hole.
    first = cells[np.unique(pieces[cells], return_index=True)[1]]
    surround = gaps[first - columns][pieces[cells] - 1]
    faces_out = np.any([gaps[cells + s] == surround for s in (1, -1, columns, -columns)], axis=0)
    outer_edge: np.ndarray = cells[faces_out]
    return outer_edge


def _best_in_each_piece(layout: BasinLayout, cells: np.ndarray, score: np.ndarray) -> np.ndarray:
    """For each piece, the first of ``cells`` with the least ``score``, or -1 if it has none."""
    piece = layout.pieces.ravel()[cells]
    order = np.lexsort((score, piece))
    present, first = np.unique(piece[order], return_index=True)
    best = np.full(len(layout.basin) - 1, -1)
    best[present - 1] = cells[order[first]]
    return best


@kernel
def _rounded_distances(outside: np.ndarray, dx: float, dy: float) -> np.ndarray:
    """The distance from each cell to the one whose row and column are given in ``outside``."""
    _, rows, columns = outside.shape
    rank = np.empty((rows, columns), np.int32)
    for row in range(rows):
        for column in range(columns):
            down, across = outside[0, row, column] - row, outside[1, row, column] - column
            rank[row, column] = int(np.sqrt((down * dy) ** 2 + (across * dx) ** 2) + 0.5)
    return rank


@kernel
def _deepest_cells(pieces: np.ndarray, rank: np.ndarray, count: int) -> np.ndarray:
    """The cells that have the highest ``rank`` in their piece, and so are furthest from its edge."""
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
