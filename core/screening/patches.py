"""Finds the large patches of exactly one height, and tallies the shore of each."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..drainage.lakes import level_cells
from ..geometry.tiled_regions import number_regions
from ..runtime.jit import kernel
from ..runtime.progress import SILENT
from ..runtime.sheets import Sheet, TileStore
from ..runtime.tiles import Tile
from ..runtime.tilewise import Cells, assigned, in_memory, map_overlap, map_tiles, zeros_like
from . import shores
from .shores import tally_cell

GROUND, MARKER, COLLAR, SEA, LEVEL = range(5)

_BLOCK = 5  # a patch holds a level square of this side, or a run of _RUN along the edge
_RUN = 8


@dataclass(frozen=True, eq=False)
class Patches:
    """``cells`` has the flat indices of one patch after another; or for a sheet, labels from 1."""

    cells: Cells
    level: np.ndarray
    tallies: np.ndarray

    @property
    def sizes(self) -> np.ndarray:
        return self.tallies[:, shores.CELLS]

    def marked(self, target: Cells, chosen: np.ndarray, value: int) -> Cells:
        """With ``value`` on the ``chosen`` patches. An array is changed in place."""
        if not chosen.any():
            return target
        if isinstance(self.cells, Sheet):
            return assigned(target, map_overlap(np.append(False, chosen).take, self.cells), value)
        in_memory(target).ravel()[self.cells[np.repeat(chosen, self.sizes)]] = value
        return target

    def lie_in(self, mask: Cells) -> np.ndarray:
        """Whether each patch lies in ``mask``, which must not cut any of them."""
        if isinstance(self.cells, Sheet):
            inside = map_tiles(lambda _, labels, part: np.unique(labels[part]), self.cells, mask)
            return np.isin(np.arange(self.level.size) + 1, np.concatenate(inside))
        firsts: np.ndarray = in_memory(mask).ravel()[self.cells[np.cumsum(self.sizes) - 1]]
        return firsts


def find_patches(heights: Cells, step: float) -> Patches:
    """``step`` is the DEM's usual one, against which the patches' shores are tallied."""
    if isinstance(heights, Sheet):
        return Patches(*_patches_of_sheet(heights, step))
    return Patches(*_patches_of_array(heights, step))


def _patches_of_array(
    heights: np.ndarray, step: float
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    seeds = np.concatenate(map_tiles(_own_seeds, heights, halo=_RUN))
    if not seeds.size:  # which spares a first run some seconds of compiling
        return seeds, np.empty(0, heights.dtype), np.empty((0, shores.TALLIES), np.int64)
    cells, start, tallies = _flood_patches(heights, seeds, step)
    return cells, heights.ravel()[cells[start[:-1]]], tallies


def _patches_of_sheet(heights: Sheet, step: float) -> tuple[Cells, np.ndarray, np.ndarray]:
    columns, store = heights.shape[1], TileStore(heights)

    def sow(tile: Tile, values: np.ndarray) -> int:
        seeds: np.ndarray = _own_seeds(tile, values) - tile.rows.start * columns
        store.put(tile.number, seeds)
        return seeds.size

    def describe(tile: Tile, labels: np.ndarray, values: np.ndarray, count: int) -> np.ndarray:
        facts, (seeds,) = np.full((count + 1, 1), np.nan), store.get(tile.number)
        facts[labels[tile.own].ravel()[seeds], 0] = values[tile.own].ravel()[seeds]
        return facts

    def tally(tile: Tile, values: np.ndarray, labels: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        tallies = np.zeros((level.size + 1, shores.TALLIES), np.int64)
        _tally_patches(values, labels, tile.own.start, tile.own.stop, step, tallies)
        present = np.flatnonzero(tallies[:, shores.CELLS])
        return present - 1, tallies[present]

    if not sum(map_tiles(sow, heights, halo=_RUN)):
        return zeros_like(heights, np.int32), np.empty(0), np.empty((0, shores.TALLIES), np.int64)
    labels, (level,) = number_regions(
        heights, level_cells(heights, False), False, describe, [np.fmax], _are_sown, SILENT
    )
    level, tallies = np.array(level), np.zeros((level.size, shores.TALLIES), np.int64)
    for patches, part in map_tiles(tally, heights, labels, halo=shores.REACH):
        tallies[patches] += part
    return labels, level.astype(heights.dtype), tallies


def _own_seeds(tile: Tile, values: np.ndarray) -> np.ndarray:
    """As flat indices of the whole grid."""
    columns = values.shape[1]
    seeds = _seeds(values, tile.window.start) + tile.window.start * columns
    own: np.ndarray = seeds[
        (seeds >= tile.rows.start * columns) & (seeds < tile.rows.stop * columns)
    ]
    return own


def _are_sown(levels: np.ndarray) -> np.ndarray:
    sown: np.ndarray = ~np.isnan(levels[:, 0])
    return sown


@kernel
def _seeds(heights: np.ndarray, top: int) -> np.ndarray:
    """A cell in each level square, and in each run along the edge. Most rows need no look.

    ``top`` is the row of the whole grid at which ``heights`` begins.
    """
    rows, columns = heights.shape
    seeds = [np.int64(0) for _ in range(0)]
    likely = np.zeros(max(columns - _BLOCK + 1, 0), np.bool_)
    for row in range(_BLOCK - 1 + -top % _BLOCK, rows, _BLOCK):
        here = heights[row]
        if not _mark_likely(heights[row - 2], here, heights[min(row + 2, rows - 1)], likely):
            continue
        left = 0
        while left < likely.size:
            if likely[left] and _is_in_square(heights, row, int(left)):
                seeds.append(np.int64(row) * columns + left)
                while (
                    left < likely.size and here[left + 1] == here[left]
                ):  # one is enough for a run
                    left += 1
            left += 1
    flat = heights.ravel()
    for first, stride, count in (
        (0, 1, columns),
        ((rows - 1) * columns, 1, columns),
        (0, columns, rows),
        (columns - 1, columns, rows),
    ):
        run = 1
        for cell in range(first + stride, first + count * stride, stride):
            run = run + 1 if flat[cell] == flat[cell - stride] else 1
            if run >= _RUN:
                seeds.append(np.int64(cell))
    return np.array(seeds)


@kernel
def _mark_likely(above: np.ndarray, here: np.ndarray, below: np.ndarray, out: np.ndarray) -> bool:
    """Where a level run of ``_BLOCK`` starts, with its height two rows ``above`` or ``below``; and if any.

    The run is spelt out, since a loop over it would not become vector instructions.
    """
    found = False
    for left in range(out.size):
        z = here[left]
        run = (here[left + 1] == z) & (here[left + 2] == z)
        run &= (here[left + 3] == z) & (here[left + 4] == z)
        out[left] = is_likely = run & ((above[left] == z) | (below[left] == z))
        found |= is_likely
    return found


@kernel
def _is_in_square(heights: np.ndarray, row: int, left: int) -> bool:
    tall = 0
    for r in range(row - _BLOCK + 1, min(row + _BLOCK, len(heights))):
        same = True
        for c in range(left, left + _BLOCK):
            same &= heights[r, c] == heights[row, left]
        tall = tall + 1 if same else 0
        if tall == _BLOCK:
            return True
    return False


@kernel
def _flood_patches(
    heights: np.ndarray, seeds: np.ndarray, step: float
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The work is in proportion to the patches' area, which on most DEMs is next to none."""
    rows, columns = heights.shape
    cells, seen = np.empty(heights.size, np.int32), np.zeros(heights.size // 8 + 1, np.uint8)
    start = np.zeros(seeds.size + 1, np.int64)
    tallies = np.zeros((seeds.size, shores.TALLIES), np.int64)
    count = end = 0
    for seed in seeds:
        if not _is_new(seen, seed):
            continue
        own, level = tallies[count], heights[seed // columns, seed % columns]
        cells[end] = seed
        done, end = end, end + 1
        while done < end:
            row, column = divmod(np.int64(cells[done]), columns)
            done += 1
            tally_cell(heights, row, column, step, own)
            for r, c in (
                (row, column + 1),
                (row + 1, column),
                (row, column - 1),
                (row - 1, column),
            ):
                inside = 0 <= r < rows and 0 <= c < columns
                if inside and heights[r, c] == level and _is_new(seen, r * columns + c):
                    cells[end] = r * columns + c
                    end += 1
        count += 1
        start[count] = end
    return cells[:end], start[: count + 1], tallies[:count]


@kernel
def _is_new(seen: np.ndarray, cell: int) -> bool:
    """And no longer. A bit for each cell, since clearing a byte each would be most of the work."""
    before = seen[cell >> 3]
    seen[cell >> 3] |= 1 << (cell & 7)
    is_new: bool = seen[cell >> 3] != before
    return is_new


@kernel
def _tally_patches(
    heights: np.ndarray,
    labels: np.ndarray,
    top: int,
    bottom: int,
    step: float,
    tallies: np.ndarray,
) -> None:
    for row in range(top, bottom):
        for column in range(heights.shape[1]):
            if labels[row, column]:
                tally_cell(heights, row, column, step, tallies[labels[row, column]])
