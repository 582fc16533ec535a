"""Fills a sheet in two passes, after Barnes (2016).

The last row of each tile is a seam, whose cells take any water at first. Each tile is reduced to
the passes between its two seams and the outside. Those give the seams' levels, and so all others.
"""

from __future__ import annotations

import numpy as np

from ..runtime.progress import Progress
from ..runtime.sheets import Sheet, TileStore
from ..runtime.tiles import Tile
from ..runtime.tilewise import Cells, empty_like, map_tasks, tiles_of
from .lake_count import Tally, tally_lakes
from .pits import label_pits, merge_pits, passes_between, raised


def fill_sheet(
    heights: Sheet, diagonals: bool, counting: bool, progress: Progress
) -> tuple[Cells, list[Tally]]:
    rows, columns = heights.shape
    tiles, store = tiles_of(heights, 1), TileStore(heights)
    stored_basins = empty_like(heights, np.int32)

    def reduce(tile: Tile) -> tuple[np.ndarray, np.ndarray]:
        """Here the upper seam's cells are numbered from 1, and then the lower one's."""
        ground = heights[tile.window.start : tile.rows.stop]
        basins, drains = np.empty(ground.shape, np.int32), 2 * columns + 1
        has_lower = tile.rows.stop < rows
        inner = slice(tile.own.start, len(ground) - has_lower)
        floors = label_pits(ground, inner, diagonals, basins, drains)
        if has_lower:  # the upper seam is counted by the tile above
            floors[columns + 1 : drains] = ground[-1]
        leaks = []
        for row, beside, first in [(0, 1, 1)] * tile.own.start + [
            (-1, -2, columns + 1)
        ] * has_lower:
            cells = first + np.arange(columns, dtype=np.int64)
            leaking = _at_boundary(ground[row], ground[beside], diagonals)
            basins[row] = np.where(leaking, 0, cells)
            leaks.append((cells[leaking], np.fmax(ground[row, leaking], -np.inf)))
        merged = merge_pits(passes_between(ground, basins, diagonals), floors.size, drains)
        stored_basins[tile.rows] = basins[tile.own]
        store.put(tile.number, merged.levels, merged.ends, floors, merged.joins)
        pairs, pass_heights = (np.concatenate(part) for part in zip(*merged.passes, *leaks))
        shift = (tile.number - 1) * columns
        one, other = pairs >> 32, pairs & 0xFFFFFFFF
        return np.where(one, one + shift, 0) << 32 | other + shift, pass_heights

    passes = map_tasks(heights, reduce, tiles, progress.part(0, 0.7))
    levels, _, joins, _ = merge_pits(passes, (len(tiles) - 1) * columns + 1)
    seams = np.pad(levels[1:], columns)
    filled = empty_like(heights, heights.dtype)

    def flood(job: tuple[Tile, np.ndarray]) -> Tally | None:
        tile, seam_levels = job
        levels, ends, floors, joins = store.get(tile.number)
        levels = np.maximum(levels, np.insert(seam_levels, 0, -np.inf)[ends])
        ground = heights[tile.rows]
        filled[tile.rows] = water = raised(ground, stored_basins[tile.rows], levels)
        return tally_lakes(ground, water, floors, joins, levels) if counting else None

    jobs = [(tile, seams[tile.number * columns : (tile.number + 2) * columns]) for tile in tiles]
    tallies = map_tasks(heights, flood, jobs, progress.part(0.75, 1))
    across_seams = Tally(-int(np.count_nonzero(joins < levels)), np.empty(0), np.empty(0))
    return filled, [tally for tally in (*tallies, across_seams) if counting and tally]


def _at_boundary(row: np.ndarray, beside: np.ndarray, diagonals: bool) -> np.ndarray:
    """The cells of ``row`` that are or touch nodata or the edge, as far as one tile can see."""
    void = np.pad(np.isnan(row) | np.isnan(beside) & diagonals, 1, constant_values=True)
    return void[:-2] | void[1:-1] | void[2:] | np.isnan(beside)
