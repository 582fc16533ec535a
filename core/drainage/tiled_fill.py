"""Fills the closed depressions of a DEM that is too large for memory, after Barnes (2016).

A cell is filled to the lowest level from which its water can reach the *outside*, which is the
DEM's edge or nodata. The way there may cross many tiles, but it can go from one tile to the next
only through the row between them. So it is enough to find the filled levels of those rows first.

Terms
-----
tile
    A run of whole rows of the DEM. One task works on one tile.
seam row
    The last row of each tile but the last. The tile below reads it too, so a tile lies between an
    upper seam row and a lower one.
basin
    The cells that descend to one pit. Its *floor* is that pit's elevation. The outside is a basin
    too, and so is each seam cell that does not touch the outside.
pass
    A place where two basins touch. Its height is that of the higher of the two cells.
drain
    A basin that is taken to swallow any amount of water.

The three stages
----------------
1. **Reduce each tile** (``_Filler.reduce``), with the outside and every cell of its two seam rows
   as drains. Each pit spills over its lowest pass, and merges with what lies beyond, until all have
   reached a drain. For each basin, the tile saves which drain that is, and its *local level*: the
   highest pass on its way there. It hands back only the passes that lead from drain to drain.
2. **Solve the seam rows** (``_solve_seams``). The passes from all tiles make one small graph of
   the seam cells, which fits in memory. The same merging, now with the outside as the only drain,
   gives the true filled level of every seam cell.
3. **Flood each tile** (``_Filler.flood``). A basin's water stands at its local level or at the true
   level of its drain, whichever is higher. Each cell below that is raised to it.

So each tile is read twice, however far a depression reaches, and the result is exactly that of
filling one array. Filling leaves flats, and ``seams.py`` explains how flow then crosses them.

An example
----------
A valley between high walls runs through three tiles. These are the cells along its floor, from the
DEM's first row to its last, and A and B are the two in the seam rows::

                 tile 0     tile 1     tile 2
                     A          B
    elevation    8 2 4      1 7 3      2 6 0
    filled       8 7 7      7 7 6      6 6 0

1. In tile 0, the pit at 2 spills to A at the level 4, and the pass from A to the outside is 8. In
   tile 1, the pit at 1 spills to A at 4, and the pass from A to B is 7. In tile 2, the pit at 2
   spills to B at 3, and the pass from B to the outside is 6.
2. B drains at 6. A drains through B, at 7, since that is lower than 8.
3. The two pits that spill to A rise to max(4, 7) = 7, and the third to max(3, 6) = 6.
"""

from __future__ import annotations

import numpy as np

from ..runtime.progress import Progress
from ..runtime.sheets import Sheet, TileStore
from ..runtime.tiles import Tile
from ..runtime.tilewise import Cells, empty_like, map_tasks, tiles_of
from .lake_count import Tally, tally_lakes
from .pits import OUTSIDE, Passes, label_pits, merge_pits, passes_between, raised


def fill_sheet(
    elevation: Sheet, diagonals: bool, counting: bool, progress: Progress
) -> tuple[Cells, list[Tally]]:
    """The filled DEM and, if ``counting``, the tallies that add up to its number of lakes."""
    tiles, columns = tiles_of(elevation, halo=1), elevation.shape[1]
    filler = _Filler(elevation, diagonals, counting)
    passes = map_tasks(elevation, filler.reduce, tiles, progress.part(0, 0.7))

    seam_levels, across_seams = _solve_seams(passes, len(tiles) - 1, columns)

    filled = empty_like(elevation, elevation.dtype)
    jobs = [(tile, seam_levels[tile.number : tile.number + 2]) for tile in tiles]
    tallies = map_tasks(
        elevation, lambda job: filler.flood(*job, filled), jobs, progress.part(0.75, 1)
    )
    if not counting:
        return filled, []
    return filled, [tally for tally in (*tallies, across_seams) if tally is not None]


class _Filler:
    """The two tasks on one tile, and the scratch files that the first leaves for the second.

    Within a tile, basin 0 is the outside. Then come the cells of the upper seam row, those of the
    lower one, and the pits. Both seam rows have their numbers even in a tile that lacks one.
    """

    def __init__(self, elevation: Sheet, diagonals: bool, counting: bool) -> None:
        self._elevation, self._diagonals, self._counting = elevation, diagonals, counting
        self._store, self._basins = TileStore(elevation), empty_like(elevation, np.int32)

    def reduce(self, tile: Tile) -> tuple[np.ndarray, np.ndarray]:
        """Stage 1. Returns the pairs of drains that a pass joins, and the heights of those passes."""
        ground = self._elevation[tile.window.start : tile.rows.stop]
        columns = ground.shape[1]
        first_upper, first_lower, first_pit = 1, columns + 1, 2 * columns + 1
        has_upper, has_lower = tile.rows.start > 0, tile.rows.stop < len(self._elevation)

        basins = np.empty(ground.shape, np.int32)
        between_seams = slice(tile.own.start, len(ground) - 1 if has_lower else len(ground))
        floors = label_pits(ground, between_seams, self._diagonals, basins, first_pit)
        leaks = []
        if has_upper:
            leaks.append(self._label_seam(ground[0], ground[1], first_upper, basins[0]))
        if has_lower:
            leaks.append(self._label_seam(ground[-1], ground[-2], first_lower, basins[-1]))
            # Floors serve to count lakes, and the tile above counts the upper seam row.
            floors[first_lower:first_pit] = ground[-1]

        passes = passes_between(ground, basins, self._diagonals)
        merged = merge_pits(passes, floors.size, drains=first_pit)
        self._basins[tile.rows] = basins[tile.own]
        self._store.put(tile.number, merged.levels, merged.drains, floors, merged.joins)

        pairs, pass_heights = (np.concatenate(part) for part in zip(*merged.passes, *leaks))
        return _numbered_through_dem(pairs, tile, columns), pass_heights

    def flood(self, tile: Tile, seam_levels: np.ndarray, filled: Cells) -> Tally | None:
        """Stage 3. ``seam_levels`` holds the true levels of the tile's upper and lower seam rows."""
        local_levels, drain_of_basin, floors, joins = self._store.get(tile.number)
        drain_levels = np.insert(seam_levels.ravel(), OUTSIDE, -np.inf)
        levels = np.maximum(local_levels, drain_levels[drain_of_basin])
        ground = self._elevation[tile.rows]
        filled[tile.rows] = surface = raised(ground, self._basins[tile.rows], levels)
        return tally_lakes(ground, surface, floors, joins, levels) if self._counting else None

    def _label_seam(
        self, row: np.ndarray, beside: np.ndarray, first: int, basins: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """Make each cell of a seam row a basin, numbered from ``first``, and return the row's leaks.

        A cell that touches the edge or nodata belongs to the outside instead. The other tile may
        not see that nodata, so a *leak* records it: a pass to the outside at the cell's own height.
        """
        cells = first + np.arange(row.size, dtype=np.int64)
        leaking = _touches_outside(row, beside, self._diagonals)
        basins[:] = np.where(leaking, OUTSIDE, cells)
        # Packed with the outside's 0, a pair is just the cell's number. fmax turns NaN into -inf.
        return cells[leaking], np.fmax(row[leaking], -np.inf)


def _solve_seams(passes: Passes, seam_rows: int, columns: int) -> tuple[np.ndarray, Tally]:
    """Stage 2. Returns the seam rows' filled levels, and a correction to the count of lakes.

    An unused row is added at each end, so that tile ``i`` lies between the rows ``i`` and ``i + 1``.
    The correction takes one off for each submerged pass that joins two parts of one lake.
    """
    merged = merge_pits(passes, 1 + seam_rows * columns)
    levels = np.pad(merged.levels[1:], columns).reshape(seam_rows + 2, columns)
    # For each merger, ``joins`` has the height of the pass, and ``levels`` that of the water on it.
    submerged_joins = int(np.count_nonzero(merged.joins < merged.levels))
    return levels, Tally(-submerged_joins, np.empty(0), np.empty(0))


def _numbered_through_dem(pairs: np.ndarray, tile: Tile, columns: int) -> np.ndarray:
    """Renumber a tile's pairs of drains, so that both tiles give a seam cell the same number.

    A pair is packed in one integer, with the smaller number in the upper 32 bits. The outside
    stays 0, and the seam cells of the whole DEM are numbered from 1, row after row.
    """
    shift = (tile.number - 1) * columns
    smaller, larger = pairs >> 32, pairs & 0xFFFFFFFF
    smaller = np.where(smaller == OUTSIDE, OUTSIDE, smaller + shift)
    renumbered: np.ndarray = smaller << 32 | (larger + shift)
    return renumbered


def _touches_outside(row: np.ndarray, beside: np.ndarray, diagonals: bool) -> np.ndarray:
    """Which cells of ``row`` are nodata, or touch the edge or nodata in it or in the row ``beside``."""
    void = np.isnan(row)
    if diagonals:
        void |= np.isnan(beside)
    void = np.pad(void, 1, constant_values=True)
    touching: np.ndarray = void[:-2] | void[1:-1] | void[2:] | np.isnan(beside)
    return touching
