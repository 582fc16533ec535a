"""Traces the regions of a sheet band by band, and keeps the outlines on disk."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..runtime.banded import Cells, over_bands
from ..runtime.progress import Progress
from ..runtime.sheets import Shelf
from ..runtime.tiles import Band
from .outlines import Outlines, trace_outlines


class Batch(NamedTuple):
    """A band's regions from the label ``first`` up: those ``on_seam``, or else the whole ones."""

    shelf: Shelf
    slot: int
    first: int
    on_seam: bool

    def load(self) -> Outlines:
        return Outlines(*self.shelf.get(self.slot))


def outline_bands(labels: Cells, progress: Progress) -> list[Batch]:
    """Each label must be one connected region."""
    shelf = Shelf(labels._tiles)

    def trace(band: Band, own: np.ndarray) -> list[tuple[int, int]]:
        outlines, found = trace_outlines(own.astype(np.int32, copy=False)), []
        outlines.corners[:, 1] += band.rows.start
        on_seam = np.isin(outlines.ring_label, own[[0, -1]])
        for slot, rings in enumerate((~on_seam, on_seam), 2 * band.number):
            if rings.any():
                part = outlines.chosen(rings)
                shelf.put(slot, *vars(part).values())
                found.append((slot, int(part.ring_label[0])))
        return found

    return [
        Batch(shelf, slot, first, bool(slot % 2))
        for found in over_bands(trace, labels, progress=progress)
        for slot, first in found
    ]
