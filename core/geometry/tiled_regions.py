"""Numbers and measures the connected regions of a sheet, as if it were one array.

Each tile labels and measures its own parts of the regions. The parts that touch its first or last
row are then joined to those of the next tile, in memory. A region takes its number from its first
part in reading order, which is said to *lead* it. A region's measures are called its *facts*.
"""

from __future__ import annotations

import os
from collections.abc import Sequence
from typing import Callable, NamedTuple

import numpy as np

from ..errors import InputError
from ..runtime.progress import Progress
from ..runtime.sheets import Derived, Sheet, TileStore, Window
from ..runtime.tiles import Tile
from ..runtime.tilewise import Cells, empty_like, map_tasks, scratch_column, tiles_of
from ..text import tr
from .regions import join_strips, label_regions

# Takes a tile, the labels and values of its window, and the number of labels. Returns a row of
# facts for each label, after an unused one for 0.
Describe = Callable[[Tile, np.ndarray, np.ndarray, int], np.ndarray]


class _Border(NamedTuple):
    """The parts of regions that touch a tile's first or last row, and so may go on beyond it.

    ``labels`` and ``facts`` are those parts'. ``values`` holds the two rows, and ``rows`` the
    position in ``labels``, from 1, of each of their cells. The tile has ``total`` parts in all.
    ``within`` is the number of kept regions that touch neither row, and ``before`` says how many of
    those precede each of ``labels``.
    """

    labels: np.ndarray
    rows: np.ndarray
    values: np.ndarray
    facts: np.ndarray
    before: np.ndarray
    within: int
    total: int


def number_regions(
    values: Sheet,
    member: Cells,
    diagonals: bool,
    describe: Describe,
    combine: Sequence[np.ufunc],
    keep: Callable[[np.ndarray], np.ndarray],
    progress: Progress,
) -> tuple[Cells, list[np.ndarray]]:
    """Number from 1, in reading order, the regions of one value whose facts pass ``keep``.

    Returns the numbers as a sheet, and a column of each fact, which stays on disk. Where a region
    lies in several tiles, each fact of its parts is combined by that fact's ufunc in ``combine``.
    """
    tiles = tiles_of(values, 1)
    pieces, store = empty_like(values, np.int32), TileStore(values)

    def label(tile: Tile) -> _Border:
        level, inside, own = values[tile.window], member[tile.window], tile.own
        labels = np.zeros(level.shape, np.int32)
        labels[own], count = label_regions(level[own], inside[own], diagonals)
        pieces[tile.rows] = labels[own]
        for halo, row in ((0, own.start), (len(level) - 1, own.stop - 1)):
            labels[halo] = labels[row] * (inside[halo] & (level[halo] == level[row]))
        facts, ends = describe(tile, labels, level, count), [own.start, own.stop - 1]
        store.put(tile.number, facts)
        border, rank = np.unique(np.append(0, labels[ends]), return_inverse=True)
        kept = keep(facts)
        kept[border] = False
        rows, before = rank[1:].reshape(2, -1).astype(np.int32), np.cumsum(kept)[border[1:]]
        return _Border(border[1:], rows, level[ends], facts[border[1:]], before, kept.sum(), count)

    borders = map_tasks(values, label, tiles, progress.part(0, 0.9))

    # Join the parts across the seams, and combine their facts.
    starts = np.cumsum([0, *(border.labels.size for border in borders)])
    region = join_strips([b.values for b in borders], [b.rows for b in borders], starts, diagonals)
    region = region[1:] - 1
    first = np.unique(region, return_index=True)[1]
    order, parts = np.argsort(region, kind="stable"), np.concatenate([b.facts for b in borders])
    whole, cuts = parts[first], np.searchsorted(region[order], np.arange(first.size))
    for column, ufunc in enumerate(combine):
        whole[:, column] = ufunc.reduceat(parts[order, column], cuts)
    leads = np.zeros(region.size, bool)
    leads[first] = keep(whole)

    # A region's number counts the kept regions before it: those within a tile, and those joined.
    within = np.cumsum([0, *(border.within for border in borders)], dtype=np.int64)
    led = np.append(0, np.cumsum(leads))
    before = np.concatenate([b.before + done for b, done in zip(borders, within)])
    numbers = ((before + led[1:]) * leads)[first][region]
    offsets = within + led[starts]
    if offsets[-1] >= 2**31:
        raise InputError(tr("There are too many lakes to number. Set a minimum area."))
    slots = np.cumsum([0, *(border.total + 1 for border in borders)], dtype=np.int64)
    table = scratch_column(values, slots[-1], np.int32)
    columns = [scratch_column(values, offsets[-1], np.float64) for _ in combine]

    def finish(job: tuple[int, np.ndarray, np.ndarray, np.ndarray, np.ndarray]) -> None:
        tile, border, leading, number, joined = job
        (facts,) = store.get(tile)
        kept = keep(facts)
        kept[0], kept[border], facts[border] = False, leading, joined
        renumbered = (offsets[tile] + np.cumsum(kept)) * kept
        renumbered[border] = number
        table.write_rows(slots[tile], renumbered)
        for column, fact in zip(columns, facts[kept].T):
            column.write_rows(offsets[tile], fact)

    spans = map(slice, starts, starts[1:])
    jobs = [
        (tile, border.labels, leads[span], numbers[span], whole[region[span]])
        for tile, (border, span) in enumerate(zip(borders, spans))
    ]
    map_tasks(values, finish, jobs, progress.part(0.9, 1))

    def renumber(window: Window, labels: np.ndarray) -> np.ndarray:
        top, bottom, numbered = window[0].start, window[0].stop, np.empty_like(labels)
        for tile in (tile for tile in tiles if tile.rows.start < bottom and tile.rows.stop > top):
            rows = slice(max(tile.rows.start - top, 0), tile.rows.stop - top)
            own = table.mapped(slice(*slots[tile.number : tile.number + 2]))[:, 0]
            np.take(own, labels[rows], out=numbered[rows], mode="clip")
        return numbered

    hold = np.array if os.name == "nt" else np.asarray  # Windows cannot remove a mapped file
    return Derived(renumber, (pieces,), placed=True), [hold(c.mapped()[:, 0]) for c in columns]
