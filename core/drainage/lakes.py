"""Fills a DEM's closed depressions, and measures the lakes that they hold (Goodchild 1988)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..errors import require_choice, require_magnitude, require_positive
from ..geometry.regions import label_regions, relabel
from ..geometry.tiled_regions import number_regions
from ..grid import UNIT_GRID, Grid, as_heights_or_sheet, require_relief
from ..results.features import Features, Geometry
from ..results.result import Table
from ..runtime.jit import kernel
from ..runtime.parallel import row_strips, spread
from ..runtime.progress import SILENT, Progress
from ..runtime.sheets import Sheet
from ..runtime.tiles import Tile
from ..runtime.tilewise import Cells, in_memory, map_overlap
from .fill import fill_depressions
from .neighbours import COLUMN_STEP, ROW_STEP, is_boundary

LAKE_RULES = ("submerged", "level")

# A minimum equal to a lake's own size must keep it, whatever the rounding in the sums.
ROUNDING_ALLOWANCE = 1 - 1e-9

# The columns of ``sums``, which has a row for each patch of water. ``_HAS_PIT`` is 1 if a cell of
# the patch is submerged or has no lower neighbour, and 0 for level ground that simply drains.
_CELLS, _AREA, _PERIMETER, _LEVEL, _MAX_DEPTH, _VOLUME, _HAS_PIT = range(7)

# How each column is combined for a lake that lies in several tiles.
_COMBINE: dict[int, np.ufunc] = {
    _CELLS: np.add,
    _AREA: np.add,
    _PERIMETER: np.add,
    _LEVEL: np.maximum,
    _MAX_DEPTH: np.maximum,
    _VOLUME: np.add,
    _HAS_PIT: np.maximum,
}


@dataclass(frozen=True, eq=False)
class Lakes(Features):
    """The lakes of a DEM, as a grid of their numbers and a table of their sizes.

    Lakes are numbered from 1 in the order in which the rows meet them, and lake ``i`` is entry
    ``i - 1`` of each column. The units below hold if the ``Grid`` is in metres and the z factor turns
    elevations into metres.

    Attributes
    ----------
    filled : 2-D ndarray or Sheet
        The surface of the water and the dry ground, in the DEM's own unit of elevation. It includes
        the water in depressions that are too small to count as lakes.
    ids : 2-D ndarray or Sheet of int
        Each cell's lake, or 0.
    cells : ndarray of int
        The number of cells in each lake.
    area : ndarray
        Its area, in m².
    perimeter : ndarray
        The length of its shore along the cells' sides, islands included, in m.
    level : ndarray
        The elevation of its surface, in m.
    max_depth : ndarray
        Its depth at the deepest cell, in m.
    volume : ndarray
        Its volume, in m³.
    """

    filled: Cells
    ids: Cells
    cells: np.ndarray
    area: np.ndarray
    perimeter: np.ndarray
    level: np.ndarray
    max_depth: np.ndarray
    volume: np.ndarray

    _columns = ("area", "perimeter", "level", "max_depth", "volume", "cells")

    @property
    def count(self) -> int:
        """The number of lakes."""
        return self.area.size

    def _table(self) -> Table:
        return {"lake_id": np.arange(1, self.count + 1), **super()._table()}

    def _geometries(self) -> list[Geometry]:
        return self._polygons(self.ids, self.count)


@dataclass(frozen=True, eq=False)
class LakeRule:
    """Which patches of water count as lakes. The first four are as for ``flood_lakes``.

    ``also_water`` marks cells that are water though they are not submerged, such as a level lake.
    """

    name: str = "submerged"
    min_area: float = 0.0
    min_depth: float = 0.0
    z_factor: float = 1.0
    also_water: Cells | None = None

    def __post_init__(self) -> None:
        require_choice("rule", self.name, LAKE_RULES)
        require_positive("min_area", self.min_area, or_zero=True)
        require_positive("min_depth", self.min_depth, or_zero=True)
        require_magnitude("z_factor", self.z_factor)


def flood_lakes(
    dem: ArrayLike,
    *,
    grid: Grid = UNIT_GRID,
    diagonals: bool = True,
    rule: str = "submerged",
    min_area: float = 0.0,
    min_depth: float = 0.0,
    z_factor: float = 1.0,
    progress: Progress = SILENT,
) -> Lakes:
    """Fill every closed depression of a DEM, and map and measure the lakes that form.

    Parameters
    ----------
    dem : 2-D array or Sheet
        Elevations. NaN, infinite and masked cells are nodata. Water leaves there and at the edge.
    grid : Grid, default cells of 1 × 1
        The size of the cells, in m.
    diagonals : bool, default True
        Whether water moves between 8 neighbours, or only 4, as in Goodchild's paper.
    rule : {"submerged", "level"}, default "submerged"
        By "submerged", a lake is a connected patch of cells that the fill raised. By "level", which
        is Goodchild's rule, it is a connected patch of one filled level that holds a cell with no
        lower neighbour. That includes its outlet cell, and finds the flat lake surfaces of real DEMs.
    min_area : float, default 0
        The least area of a lake, in m². Smaller depressions are filled, but are not lakes.
    min_depth : float, default 0
        The least depth of a lake at its deepest cell, in m.
    z_factor : float, default 1
        Metres per unit of elevation, such as 0.3048 for feet.
    progress : Progress, optional
        Receives the fraction done, and can cancel the work.

    Returns
    -------
    Lakes
        The filled DEM, each cell's lake, and the lakes' sizes. Its grids are sheets if ``dem`` is one.

    References
    ----------
    Goodchild, M. F. (1988). Lakes on fractal surfaces: a null hypothesis for lake-rich landscapes.
    Mathematical Geology 20, 615–630.

    Examples
    --------
    >>> dem = [[9, 9, 9, 9], [9, 1, 2, 5], [9, 9, 9, 9]]
    >>> lakes = core.flood_lakes(dem, grid=core.Grid(10, 10))
    >>> lakes.count, lakes.level.tolist(), lakes.area.tolist(), lakes.volume.tolist()
    (1, [5.0], [200.0], [700.0])
    """
    lake_rule = LakeRule(rule, min_area, min_depth, z_factor)
    return flood(as_heights_or_sheet(dem), grid, bool(diagonals), lake_rule, progress)


def flood(
    elevation: Cells,
    grid: Grid,
    diagonals: bool,
    rule: LakeRule,
    progress: Progress,
    uncut: Cells | None = None,
) -> Lakes:
    """``flood_lakes``, for elevations that have been checked.

    If ``elevation`` was cut, lakes are measured on the ``uncut`` DEM, and a cut holds none.
    """
    if rule.name == "level":
        require_relief(elevation)
    filled = fill_depressions(elevation, diagonals=diagonals, progress=progress.part(0, 0.5))
    bed = elevation if uncut is None else uncut
    water = filled > bed if rule.name == "submerged" else level_cells(filled, diagonals)
    if rule.also_water is not None:
        water = water | rule.also_water
    if uncut is not None:
        water = water & (filled >= uncut)
    return find_lakes(bed, filled, water, grid, diagonals, rule, progress.part(0.5, 1))


def find_lakes(
    elevation: Cells,
    filled: Cells,
    water: Cells,
    grid: Grid,
    diagonals: bool,
    rule: LakeRule,
    progress: Progress,
) -> Lakes:
    """Number and measure the lakes among the ``water`` cells.

    A lake is a connected patch at one level of ``filled`` that holds a pit, and reaches the minimum
    area and depth of ``rule``.
    """
    rows = len(elevation)
    sizes = grid.widths(rows), grid.heights(rows), grid.areas(rows)

    def measure(tile: Tile, ids: np.ndarray, level: np.ndarray, count: int) -> np.ndarray:
        sums, own = np.zeros((count + 1, len(_COMBINE))), tile.own
        widths, lengths, areas = (size[tile.window] for size in sizes)
        ground = elevation[tile.window]
        _measure(ground, level, ids, own.start, own.stop, diagonals, widths, lengths, areas, sums)
        for column in (_LEVEL, _MAX_DEPTH, _VOLUME):
            sums[:, column] *= rule.z_factor
        return sums

    def are_lakes(sums: np.ndarray) -> np.ndarray:
        is_large = sums[:, _AREA] >= rule.min_area * ROUNDING_ALLOWANCE
        is_deep = sums[:, _MAX_DEPTH] >= rule.min_depth * ROUNDING_ALLOWANCE
        return is_large & is_deep & (sums[:, _HAS_PIT] > 0)

    if isinstance(filled, Sheet):
        combine = list(_COMBINE.values())
        ids, totals = number_regions(
            filled, water, diagonals, measure, combine, are_lakes, progress
        )
    else:
        ids, count = label_regions(filled, in_memory(water), diagonals, progress.part(0, 0.5))
        sums = measure(Tile(0, slice(0, rows), slice(0, rows)), ids, filled, count)
        keep = are_lakes(sums)
        if not keep[1:].all():
            relabel(ids, np.cumsum(keep) * keep)
        totals = [column[keep] for column in sums.T]
    progress.update(1)
    return Lakes(
        filled,
        ids,
        cells=totals[_CELLS].astype(np.int64),
        area=totals[_AREA],
        perimeter=totals[_PERIMETER],
        level=totals[_LEVEL],
        max_depth=totals[_MAX_DEPTH],
        volume=totals[_VOLUME],
    )


def level_cells(elevation: Cells, diagonals: bool) -> Cells:
    """Mark the cells that have a neighbour at their own elevation, as every filled pit has."""

    def mark(values: np.ndarray) -> np.ndarray:
        level = np.empty(values.shape, bool)
        spread(
            lambda s: _mark_level_water(values, s.start, s.stop, diagonals, level),
            row_strips(*values.shape),
        )
        return level

    return map_overlap(mark, elevation, halo=1)


@kernel
def _is_pit(filled: np.ndarray, row: int, column: int, diagonals: bool) -> bool:
    if is_boundary(filled, row, column, diagonals):
        return False
    for code in range(1, 9, 1 if diagonals else 2):
        if filled[row + ROW_STEP[code], column + COLUMN_STEP[code]] < filled[row, column]:
            return False
    return True


@kernel
def _mark_level_water(
    filled: np.ndarray, top: int, bottom: int, diagonals: bool, water: np.ndarray
) -> None:
    rows, columns = filled.shape
    for row in range(top, bottom):
        for column in range(columns):
            level = False
            for code in range(1, 9, 1 if diagonals else 2):
                r, c = row + ROW_STEP[code], column + COLUMN_STEP[code]
                if 0 <= r < rows and 0 <= c < columns:
                    level |= filled[r, c] == filled[row, column]
            water[row, column] = level


@kernel
def _measure(
    elevation: np.ndarray,
    filled: np.ndarray,
    ids: np.ndarray,
    top: int,
    bottom: int,
    diagonals: bool,
    widths: np.ndarray,
    lengths: np.ndarray,
    areas: np.ndarray,
    sums: np.ndarray,
) -> None:
    """Add the rows ``top`` to ``bottom`` to ``sums``, one run of a lake's cells at a time.

    A run's shore is its two ends, and each top or bottom side that faces a cell outside the lake.
    """
    rows, columns = ids.shape
    for row in range(top, bottom):
        column = 0
        while column < columns:
            lake, start = ids[row, column], column
            if not lake:
                column += 1
                continue
            level = np.float64(filled[row, column])
            deepest = depths = 0.0
            shores = 0
            while column < columns and ids[row, column] == lake:
                depth = level - elevation[row, column]
                deepest, depths = max(deepest, depth), depths + depth
                shores += row == 0 or ids[row - 1, column] != lake
                shores += row == rows - 1 or ids[row + 1, column] != lake
                if not sums[lake, _HAS_PIT] and (
                    depth > 0 or _is_pit(filled, row, int(column), diagonals)
                ):
                    sums[lake, _HAS_PIT] = 1
                column += 1
            sums[lake, _CELLS] += column - start
            sums[lake, _AREA] += (column - start) * areas[row]
            sums[lake, _PERIMETER] += shores * widths[row] + 2 * lengths[row]
            sums[lake, _LEVEL] = level
            sums[lake, _MAX_DEPTH] = max(sums[lake, _MAX_DEPTH], deepest)
            sums[lake, _VOLUME] += depths * areas[row]
