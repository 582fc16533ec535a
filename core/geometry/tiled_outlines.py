"""Traces the regions of a sheet tile by tile, and keeps the outlines on disk."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..runtime.progress import Progress
from ..runtime.sheets import Sheet, TileStore
from ..runtime.tiles import Tile
from ..runtime.tilewise import map_tiles
from .outlines import Outlines, trace_outlines


class Batch(NamedTuple):
    """Some of one tile's outlines, saved on disk. ``first`` is their lowest label.

    Each tile has up to two batches: the regions that touch its first or last row (``on_seam``),
    which may go on in another tile, and those that lie wholly within it.
    """

    store: TileStore
    slot: int
    first: int
    on_seam: bool

    def load(self) -> Outlines:
        return Outlines(*self.store.get(self.slot))


def outline_tiles(labels: Sheet, progress: Progress) -> list[Batch]:
    """Trace and save the outlines in each tile. Each label must be one connected region."""
    store = TileStore(labels)

    def trace(tile: Tile, own: np.ndarray) -> list[tuple[int, int]]:
        outlines, found = trace_outlines(own.astype(np.int32, copy=False)), []
        outlines.corners[:, 1] += tile.rows.start
        on_seam = np.isin(outlines.ring_label, own[[0, -1]])
        for slot, rings in enumerate((~on_seam, on_seam), 2 * tile.number):
            if rings.any():
                part = outlines.chosen(rings)
                store.put(slot, *vars(part).values())
                found.append((slot, int(part.ring_label[0])))
        return found

    return [
        Batch(store, slot, first, bool(slot % 2))
        for found in map_tiles(trace, labels, progress=progress)
        for slot, first in found
    ]
