"""Floods a surface and describes its lakes (Goodchild 1988)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..errors import require_choice, require_magnitude, require_positive
from ..geometry.regions import label_regions, relabel
from ..geometry.tiled_regions import number_regions
from ..grid import UNIT_GRID, Grid, as_heights_or_sheet, require_relief
from ..runtime.jit import kernel
from ..runtime.parallel import row_strips, spread
from ..runtime.progress import SILENT, Progress
from ..runtime.sheets import Sheet
from ..runtime.tiles import Tile
from ..runtime.tilewise import Cells, in_memory, map_overlap
from .fill import fill_depressions
from .neighbours import COLUMN_STEP, ROW_STEP, is_boundary

LAKE_RULES = ("submerged", "level")


@dataclass(frozen=True, eq=False)
class Lakes:
    """``ids`` numbers the lakes from 1 in reading order; lake ``i`` is entry ``i - 1`` elsewhere.

    ``filled`` has every depression filled, also those too small to be lakes, in the DEM's own
    height units. ``level``, ``max_depth`` and ``volume`` are multiplied by the z factor.
    ``perimeter`` follows the cells' sides and includes islands.
    """

    filled: Cells
    ids: Cells
    cells: np.ndarray
    area: np.ndarray
    perimeter: np.ndarray
    level: np.ndarray
    max_depth: np.ndarray
    volume: np.ndarray

    @property
    def count(self) -> int:
        return self.area.size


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
    """Fill every depression, and keep as lakes those of at least ``min_area`` and ``min_depth``.

    By the rule "submerged", a lake is a connected patch of cells under water. By "level", which
    is the paper's, it is a connected patch of one filled level that holds a cell with no lower
    neighbour: that includes its outlet cell, and finds the flat lake surfaces of real DEMs.
    """
    lake_rule = LakeRule(rule, min_area, min_depth, z_factor)
    return flood(as_heights_or_sheet(dem), grid, bool(diagonals), lake_rule, progress)


def flood(heights: Cells, grid: Grid, diagonals: bool, rule: LakeRule, progress: Progress) -> Lakes:
    """``flood_lakes``, for elevations that have been checked."""
    if rule.name == "level":
        require_relief(heights)
    filled = fill_depressions(heights, diagonals=diagonals, progress=progress.part(0, 0.5))
    water = filled > heights if rule.name == "submerged" else level_cells(filled, diagonals)
    if rule.also_water is not None:
        water = water | rule.also_water
    return find_lakes(heights, filled, water, grid, diagonals, rule, progress.part(0.5, 1))


def find_lakes(
    heights: Cells,
    filled: Cells,
    water: Cells,
    grid: Grid,
    diagonals: bool,
    rule: LakeRule,
    progress: Progress,
) -> Lakes:
    """The patches of ``water`` at one level of ``filled`` that hold a pit, and are large enough."""
    rows = len(heights)
    sizes = grid.widths(rows), grid.heights(rows), grid.areas(rows)

    def measure(tile: Tile, ids: np.ndarray, level: np.ndarray, count: int) -> np.ndarray:
        sums, own = np.zeros((count + 1, 7)), tile.own
        widths, lengths, areas = (size[tile.window] for size in sizes)
        ground = heights[tile.window]
        _measure(ground, level, ids, own.start, own.stop, diagonals, widths, lengths, areas, sums)
        sums[:, 3:6] *= rule.z_factor
        return sums

    def are_lakes(sums: np.ndarray) -> np.ndarray:
        # A limit equal to a lake's own size keeps it, whatever the rounding in the sums.
        large = (sums[:, 1] >= rule.min_area * (1 - 1e-9)) & (
            sums[:, 4] >= rule.min_depth * (1 - 1e-9)
        )
        return large & (sums[:, 6] > 0)

    if isinstance(filled, Sheet):
        combine = np.add, np.add, np.add, np.maximum, np.maximum, np.add, np.maximum
        ids, facts = number_regions(filled, water, diagonals, measure, combine, are_lakes, progress)
    else:
        ids, count = label_regions(filled, in_memory(water), diagonals, progress.part(0, 0.5))
        sums = measure(Tile(0, slice(0, rows), slice(0, rows)), ids, filled, count)
        keep = are_lakes(sums)
        if not keep[1:].all():
            relabel(ids, np.cumsum(keep) * keep)
        facts = [column[keep] for column in sums.T]
    progress.update(1)
    return Lakes(filled, ids, facts[0].astype(np.int64), *facts[1:6])


def level_cells(heights: Cells, diagonals: bool) -> Cells:
    """Those that have a neighbour at their own height, as every filled pit has."""

    def mark(values: np.ndarray) -> np.ndarray:
        level = np.empty(values.shape, bool)
        spread(
            lambda s: _mark_level_water(values, s.start, s.stop, diagonals, level),
            row_strips(*values.shape),
        )
        return level

    return map_overlap(mark, heights, halo=1)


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
    heights: np.ndarray,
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
                depth = level - heights[row, column]
                deepest, depths = max(deepest, depth), depths + depth
                shores += row == 0 or ids[row - 1, column] != lake
                shores += row == rows - 1 or ids[row + 1, column] != lake
                if not sums[lake, 6] and (depth > 0 or _is_pit(filled, row, column, diagonals)):
                    sums[lake, 6] = 1
                column += 1
            sums[lake, 0] += column - start
            sums[lake, 1] += (column - start) * areas[row]
            sums[lake, 2] += shores * widths[row] + 2 * lengths[row]
            sums[lake, 3] = level
            sums[lake, 4] = max(sums[lake, 4], deepest)
            sums[lake, 5] += depths * areas[row]
