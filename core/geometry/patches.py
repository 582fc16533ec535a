"""Numbers connected regions in the same way on an array and on a sheet."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Callable

import numpy as np

from ..runtime.progress import SILENT
from ..runtime.sheets import Sheet
from ..runtime.tiles import Tile
from ..runtime.tilewise import Cells, in_memory
from .regions import label_regions, relabel
from .tiled_regions import Describe, number_regions


def number_patches(mask: Cells, diagonals: bool) -> tuple[Cells, int]:
    """A number from 1 for each connected patch, and how many there are."""

    def is_patch(_: Tile, __: np.ndarray, ___: np.ndarray, count: int) -> np.ndarray:
        return np.vstack([np.zeros(1), np.ones((count, 1))])

    return kept_regions(
        mask, mask, diagonals, is_patch, [np.maximum], lambda facts: facts[:, 0] > 0
    )


def kept_regions(
    values: Cells,
    member: Cells,
    diagonals: bool,
    describe: Describe,
    combine: Sequence[np.ufunc],
    keep: Callable[[np.ndarray], np.ndarray],
) -> tuple[Cells, int]:
    """``number_regions`` for an array too. Returns the numbers, and how many there are."""
    if isinstance(values, Sheet):
        labels, facts = number_regions(values, member, diagonals, describe, combine, keep, SILENT)
        return labels, facts[0].size
    labels, count = label_regions(values, in_memory(member), diagonals)
    rows = slice(0, len(values))
    kept = keep(describe(Tile(0, rows, rows), labels, values, count))
    kept[0] = False
    if not kept[1:].all():
        relabel(labels, np.cumsum(kept) * kept)
    return labels, int(kept.sum())
