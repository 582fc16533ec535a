"""Fills a sheet in two passes, after Barnes (2016).

The last row of each band is a seam, whose cells take any water at first. Each band is reduced to
the passes between its two seams and the outside. Those give the seams' levels, and so all others.
"""

from __future__ import annotations

import numpy as np

from ..runtime.banded import Cells, bands_of, each, empty_like
from ..runtime.progress import Progress
from ..runtime.sheets import Shelf
from ..runtime.tiles import Band
from .lake_count import Tally, tally_lakes
from .pits import label_pits, merge_pits, passes_between, raised


def fill_sheet(
    heights: Cells, diagonals: bool, counting: bool, progress: Progress
) -> tuple[Cells, list[Tally]]:
    rows, columns = heights.shape
    bands, shelf = bands_of(heights, 1), Shelf(heights._tiles)
    stored_basins = empty_like(heights, np.int32)

    def reduce(band: Band) -> tuple[np.ndarray, np.ndarray]:
        """Here the upper seam's cells are numbered from 1, and then the lower one's."""
        ground = heights[band.window.start : band.rows.stop]
        basins, drains = np.empty(ground.shape, np.int32), 2 * columns + 1
        has_lower = band.rows.stop < rows
        inner = slice(band.own.start, len(ground) - has_lower)
        floors = label_pits(ground, inner, diagonals, basins, drains)
        if has_lower:  # the upper seam is counted by the band above
            floors[columns + 1 : drains] = ground[-1]
        leaks = []
        for row, beside, first in [(0, 1, 1)] * band.own.start + [
            (-1, -2, columns + 1)
        ] * has_lower:
            cells = first + np.arange(columns, dtype=np.int64)
            leaking = _at_boundary(ground[row], ground[beside], diagonals)
            basins[row] = np.where(leaking, 0, cells)
            leaks.append((cells[leaking], np.fmax(ground[row, leaking], -np.inf)))
        merged = merge_pits(passes_between(ground, basins, diagonals), floors.size, drains)
        stored_basins[band.rows] = basins[band.own]
        shelf.put(band.number, merged.levels, merged.ends, floors, merged.joins)
        pairs, pass_heights = (np.concatenate(part) for part in zip(*merged.passes, *leaks))
        shift = (band.number - 1) * columns
        one, other = pairs >> 32, pairs & 0xFFFFFFFF
        return np.where(one, one + shift, 0) << 32 | other + shift, pass_heights

    passes = each(heights, reduce, bands, progress.part(0, 0.7))
    levels, _, joins, _ = merge_pits(passes, (len(bands) - 1) * columns + 1)
    seams = np.pad(levels[1:], columns)
    filled = empty_like(heights, heights.dtype)

    def flood(job: tuple[Band, np.ndarray]) -> Tally | None:
        band, seam_levels = job
        levels, ends, floors, joins = shelf.get(band.number)
        levels = np.maximum(levels, np.insert(seam_levels, 0, -np.inf)[ends])
        ground = heights[band.rows]
        filled[band.rows] = water = raised(ground, stored_basins[band.rows], levels)
        return tally_lakes(ground, water, floors, joins, levels) if counting else None

    jobs = [(band, seams[band.number * columns : (band.number + 2) * columns]) for band in bands]
    tallies = each(heights, flood, jobs, progress.part(0.75, 1))
    across_seams = Tally(-int(np.count_nonzero(joins < levels)), np.empty(0), np.empty(0))
    return filled, [tally for tally in (*tallies, across_seams) if counting and tally]


def _at_boundary(row: np.ndarray, beside: np.ndarray, diagonals: bool) -> np.ndarray:
    """The cells of ``row`` that are or touch nodata or the edge, as far as one band can see."""
    void = np.pad(np.isnan(row) | np.isnan(beside) & diagonals, 1, constant_values=True)
    return void[:-2] | void[1:-1] | void[2:] | np.isnan(beside)
