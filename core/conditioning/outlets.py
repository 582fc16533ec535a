"""The places where a conditioned DEM lets water go: kept sinks, and a closed outline's way out."""

from __future__ import annotations

from typing import Any

import numpy as np

from ..drainage.ends import beside
from ..drainage.lakes import LakeRule, flood
from ..errors import InputError
from ..geometry.patches import number_patches
from ..grid import Grid
from ..runtime.progress import Progress
from ..runtime.sheets import Sheet
from ..runtime.tilewise import Cells, map_overlap, persist
from ..screening.voids import inner_voids
from ..text import tr


def sink_cells(sinks: Any, elevation: Cells) -> tuple[np.ndarray, int]:
    """The sorted flat indices of the sinks, and the number that are not on the DEM's ground."""
    if sinks is None:
        return np.empty(0, np.int64), 0
    message = tr("Sinks must be pairs of a row and a column, or a mask of the DEM's shape.")
    try:
        sinks = sinks if isinstance(sinks, Sheet) else np.asarray(sinks)
        points = None if sinks.dtype == bool else np.atleast_2d(np.asarray(sinks, float))
    except (TypeError, ValueError):
        raise InputError(message) from None
    if points is None:
        if sinks.shape != elevation.shape:
            raise InputError(message)
        cells = np.flatnonzero(sinks).astype(np.int64)
        count = cells.size
    else:
        if points.size and (points.ndim != 2 or points.shape[1] != 2):
            raise InputError(message)
        points = np.floor(points.reshape(-1, 2) + 0.5)
        on_grid = np.all((points >= 0) & (points < elevation.shape), axis=1)
        row, column = points[on_grid].astype(np.int64).T
        cells, count = row * elevation.shape[1] + column, len(points)
    cells = cells[~np.isnan(elevation.ravel()[cells])]
    return np.unique(cells), count - cells.size


def kept_depressions(
    elevation: Cells, sinks: np.ndarray, grid: Grid, diagonals: bool, progress: Progress
) -> Cells:
    """The closed depressions that hold a sink, with their rims."""
    lakes = flood(elevation, grid, diagonals, LakeRule(), progress)
    is_kept = np.zeros(lakes.count + 1, bool)
    is_kept[lakes.ids.ravel()[sinks]], is_kept[0] = True, False
    return persist(
        map_overlap(lambda ids: beside(is_kept[ids], True, False) | is_kept[ids], lakes.ids, halo=1)
    )


def lowest_ways_out(elevation: Cells, diagonals: bool) -> np.ndarray:
    """The lowest cell on the outline of each separate piece of ground, as sorted flat indices.

    The shore of a void is no way out, unless the piece is an island in it.
    """
    nodata = np.isnan(elevation)
    ground, outside = ~nodata, nodata & ~inner_voids(elevation)
    cells = np.flatnonzero(
        ground & map_overlap(lambda n: beside(n, diagonals, True), nodata, halo=1)
    )
    on_outline = map_overlap(lambda n: beside(n, diagonals, True), outside, halo=1).ravel()[cells]
    piece = number_patches(ground, diagonals)[0].ravel()[cells]
    order = np.lexsort((elevation.ravel()[cells], ~on_outline, piece))
    return np.sort(cells[order[np.unique(piece[order], return_index=True)[1]]]).astype(np.int64)
