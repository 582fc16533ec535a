"""Nested basins, numbered so that a basin and all those upstream of it have consecutive labels.

One grid of labels then serves for every basin, however much they overlap.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..drainage.accumulation import label_basins
from ..geometry.regions import boxes_of, renumbered
from ..runtime.tilewise import Cells, crop, map_overlap, map_tiles, persist
from .flow import Flow

Window = tuple[slice, slice]


@dataclass(frozen=True, eq=False)
class Nesting:
    """Basin i has its outlet at the flat cell index ``mouths[i]``.

    - ``labels``: i + 1 on the cells whose water reaches mouth i before any other; 0 if it reaches
      none.
    - ``below[i]``: the next basin downstream, or -1.
    - ``ends[i]``: the basins upstream of i are i + 1 to ``ends[i] - 1``.
    - ``boxes[i]``: the top, left, bottom and right of the cells that are labelled i + 1.
    """

    labels: Cells
    mouths: np.ndarray
    below: np.ndarray
    ends: np.ndarray
    boxes: np.ndarray

    def cells(self, index: int, whole: bool) -> tuple[Window, Cells]:
        """A window round the basin, with a margin of two cells, and the basin's mask within it.

        If ``whole``, the basin includes those upstream of it.
        """
        end = self.ends[index] if whole else index + 1
        top, left = np.maximum(self.boxes[index:end, :2].min(axis=0) - 2, 0).tolist()
        bottom, right = np.minimum(
            self.boxes[index:end, 2:].max(axis=0) + 2, self.labels.shape
        ).tolist()
        window = slice(top, bottom), slice(left, right)
        labels = crop(self.labels, window)
        return window, persist(map_overlap(lambda own: (own > index) & (own <= end), labels))


def nest(flow: Flow, mouths: np.ndarray) -> Nesting:
    """Label the basins of ``mouths``, which are flat cell indices and may repeat."""
    mouths = np.unique(mouths)
    labels = label_basins(flow.direction, mouths)
    beyond = flow.below(mouths)
    below = np.where(beyond == mouths, 0, labels.ravel()[beyond]) - 1
    above: dict[int, list[int]] = {}
    for index, lower in enumerate(below.tolist()):
        above.setdefault(lower, []).append(index)
    # A depth-first walk upstream puts each basin just before all those that drain into it.
    order, stack = [], above.get(-1, [])
    while stack:
        order.append(stack.pop())
        stack += above.get(order[-1], [])

    place = np.argsort(order)
    labels = renumbered(labels, np.append(0, place + 1))
    below = np.append(place, -1)[below[order]]
    ends = np.arange(1, mouths.size + 1)
    for index in np.flatnonzero(below >= 0)[::-1]:
        ends[below[index]] = max(ends[below[index]], ends[index])
    parts = map_tiles(lambda tile, own: boxes_of(own, mouths.size, tile.rows.start), labels)
    boxes = np.hstack([np.min(parts, axis=0)[:, :2], np.max(parts, axis=0)[:, 2:]])
    return Nesting(labels, mouths[order], below, ends, boxes)
