"""Basins within basins, numbered so that each one with all above it is a range of labels."""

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
    """``labels`` is i + 1 where water first reaches ``mouths[i]``, and 0 where it reaches none.

    ``below[i]`` is the next mouth downstream, or -1. Those upstream follow i, up to ``ends[i]``.
    """

    labels: Cells
    mouths: np.ndarray
    below: np.ndarray
    ends: np.ndarray
    boxes: np.ndarray

    def cells(self, index: int, whole: bool) -> tuple[Window, np.ndarray]:
        """A window with a margin of two cells, and the basin within it."""
        end = self.ends[index] if whole else index + 1
        top, left = np.maximum(self.boxes[index:end, :2].min(axis=0) - 2, 0).tolist()
        bottom, right = np.minimum(
            self.boxes[index:end, 2:].max(axis=0) + 2, self.labels.shape
        ).tolist()
        window = slice(top, bottom), slice(left, right)
        labels = crop(self.labels, window)
        return window, persist(map_overlap(lambda own: (own > index) & (own <= end), labels))


def nest(flow: Flow, mouths: np.ndarray) -> Nesting:
    """``mouths`` are flat indices, which may repeat."""
    mouths = np.unique(mouths)
    labels = label_basins(flow.direction, mouths)
    beyond = flow.below(mouths)
    below = np.where(beyond == mouths, 0, labels.ravel()[beyond]) - 1
    above: dict[int, list[int]] = {}
    for index, lower in enumerate(below.tolist()):
        above.setdefault(lower, []).append(index)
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
