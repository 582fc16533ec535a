"""Lets water end at chosen cells, and at those alone if the DEM's outline is closed.

Filling and routing know one kind of outlet: a cell beside the edge or nodata. So a chosen cell is
nodata while they run, and a closed outline is a wall in the cells just outside the DEM.
"""

from __future__ import annotations

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from ..grid import Grid
from ..runtime.sheets import Cropped, Padded, Sheet
from ..runtime.tilewise import Cells, assigned, map_overlap, persist
from .lakes import LakeRule, Lakes
from .neighbours import COLUMN_STEP, NO_DIRECTION, OUTLET, ROW_STEP

_WITHIN_WALL = np.s_[1:-1, 1:-1]


class Ends(NamedTuple):
    """Water ends in ``cells``, which are sorted flat indices. If ``closed``, it ends nowhere else.

    Unless it is closed, the DEM must already be nodata at those cells.
    """

    cells: np.ndarray
    closed: bool = False


AT_THE_EDGE = Ends(np.empty(0, np.int64))


def walled_in(
    elevation: Cells, grid: Grid, rule: LakeRule, uncut: Cells | None, ends: np.ndarray
) -> tuple[Cells, Grid, LakeRule, Cells | None]:
    """The inputs of routing, a cell larger on every side, with a wall round all ground but ``ends``."""
    highest = np.fmax.reduce(elevation, axis=None)
    top = highest + max(abs(highest), 1)

    def build(values: np.ndarray) -> np.ndarray:
        nodata = np.isnan(values)
        return np.where(nodata & beside(~nodata, True, False), values.dtype.type(top), values)

    rows, columns = elevation.shape
    walled = map_overlap(build, _padded(elevation, np.nan), halo=1)
    walled = assigned(walled, ends + 2 * (ends // columns) + columns + 3, np.nan)
    sizes = grid.widths(rows), grid.heights(rows), grid.areas(rows)
    dx, dy, area = (np.pad(size, 1, "edge") for size in sizes)
    return (
        persist(walled),
        replace(grid, dx=dx, dy=dy, area=area),
        replace(rule, also_water=None if rule.also_water is None else _padded(rule.also_water, 0)),
        None if uncut is None else _padded(uncut, np.nan),
    )


def without_wall(
    walled: Cells, lakes: Lakes, direction: Cells, lake_exits: np.ndarray
) -> tuple[Lakes, Cells, np.ndarray]:
    """The results of routing on ``walled``, on the DEM's own grid again."""
    is_wall = walled == np.fmax.reduce(walled, axis=None)
    filled = np.where(is_wall, walled.dtype.type(np.nan), lakes.filled)
    row, column = np.divmod(lake_exits, walled.shape[1])
    return (
        replace(lakes, filled=_cropped(filled), ids=_cropped(lakes.ids)),
        _cropped(np.where(is_wall, np.uint8(NO_DIRECTION), direction)),
        (row - 1) * (walled.shape[1] - 2) + column - 1,
    )


def drained_into(direction: Cells, ends: np.ndarray, diagonals: bool) -> Cells:
    """Make outlets of ``ends``, which were routed as nodata, and point their neighbours at them."""
    if not ends.size:
        return direction
    rows, columns = direction.shape
    row, column = np.divmod(ends, columns)
    cells, codes = [ends], [np.full(ends.size, OUTLET, np.uint8)]
    for code in (1, 3, 5, 7, 2, 4, 6, 8) if diagonals else (1, 3, 5, 7):  # sides before corners
        r, c = row - ROW_STEP[code], column - COLUMN_STEP[code]
        near = (r * np.int64(columns) + c)[(r >= 0) & (r < rows) & (c >= 0) & (c < columns)]
        cells.append(near[direction.ravel()[near] == OUTLET])
        codes.append(np.full(cells[-1].size, code, np.uint8))
    changed, first = np.unique(np.concatenate(cells), return_index=True)
    return persist(assigned(direction, changed, np.concatenate(codes)[first]))


def beside(mask: np.ndarray, diagonals: bool, beyond_edge: bool) -> np.ndarray:
    """The cells that have a neighbour in ``mask``, which is taken to be ``beyond_edge`` outside."""
    rows, columns = mask.shape
    wider, near = np.pad(mask, 1, constant_values=beyond_edge), np.zeros(mask.shape, bool)
    for code in range(1, 9, 1 if diagonals else 2):
        near |= wider[1 + ROW_STEP[code] :, 1 + COLUMN_STEP[code] :][:rows, :columns]
    return near


def _padded(cells: Cells, value: float) -> Cells:
    if isinstance(cells, Sheet):
        return Padded(cells, value)
    return np.pad(cells, 1, constant_values=value)


def _cropped(cells: Cells) -> Cells:
    if isinstance(cells, Sheet):
        return persist(Cropped(cells, _WITHIN_WALL))
    return np.ascontiguousarray(cells[_WITHIN_WALL])
