"""Cuts the ground above the outlets into pieces, of which every basin is a sum.

An outlet is a set of *mouths*, the cells by which water leaves its basin: one for a point, and
several for a cross-section, a line or a polygon. A *piece* is the ground that lies in just the same
basins. Pieces are numbered so that those upstream of a piece follow it without a gap. So each cell
is measured once, however much the basins overlap, and the sums are passed downstream.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from ..drainage.accumulation import label_basins
from ..geometry.regions import renumbered
from ..geometry.runs import Footprint, LabelRuns
from ..runtime.sheets import Window
from ..runtime.tilewise import Cells, persist
from .flow import Flow

_MARGIN = 2  # cells round a basin, for its slopes and its rim


@dataclass(frozen=True, eq=False)
class Partition:
    """The pieces and the basins that they make, which take no more memory than their outlines.

    - ``runs``: i + 1 on the cells of piece i, and 0 outside every basin.
    - ``below[i]``: the next piece downstream, or -1.
    - ``ends[i]``: the pieces upstream of i are i + 1 to ``ends[i] - 1``.
    - ``roots[b]``: the pieces that hold the mouths of basin b.
    - ``whole``: whether a basin also has the pieces upstream of its roots.
    """

    shape: tuple[int, ...]
    runs: LabelRuns
    below: np.ndarray
    ends: np.ndarray
    roots: list[np.ndarray]
    whole: bool

    @cached_property
    def boxes(self) -> np.ndarray:
        """The top, left, bottom and right of each piece."""
        return self.runs.boxes(self.below.size)

    @cached_property
    def windows(self) -> list[Window]:
        """The rows and columns round each basin, with a margin."""
        first = np.maximum(self.by_basin(self.boxes[:, :2], np.minimum) - _MARGIN, 0)
        last = np.minimum(self.by_basin(self.boxes[:, 2:], np.maximum) + _MARGIN, self.shape)
        return [
            (slice(top, bottom), slice(left, right))
            for top, left, bottom, right in np.hstack([first, last]).tolist()
        ]

    @cached_property
    def extent(self) -> Window:
        """The rows and columns round all the basins."""
        down, across = (
            slice(min(side.start for side in sides), max(side.stop for side in sides))
            for sides in zip(*self.windows)
        )
        return down, across

    def with_upstream(self, values: np.ndarray, combine: np.ufunc = np.add) -> np.ndarray:
        """For each piece, its row of ``values`` combined with those that its basins add to it."""
        totals = values.copy()
        for piece in np.flatnonzero(self.below >= 0)[::-1].tolist() if self.whole else ():
            totals[self.below[piece]] = combine(totals[self.below[piece]], totals[piece])
        return totals

    def by_basin(self, values: np.ndarray, combine: np.ufunc = np.add) -> np.ndarray:
        """For each basin, the rows of ``values`` of all its pieces, combined."""
        starts = np.cumsum([0, *map(len, self.roots[:-1])])
        lowest = self.with_upstream(values, combine)[np.concatenate(self.roots)]
        return combine.reduceat(lowest, starts)

    def footprint(self, basin: int, whole: bool = True) -> Footprint:
        """The cells of a basin. Unless ``whole``, only those that no basin upstream has."""
        is_member, rows = np.zeros(self.below.size + 1, bool), self.windows[basin][0]
        for root in self.roots[basin].tolist():
            is_member[root + 1 : (self.ends[root] if whole and self.whole else root + 1) + 1] = True
        return self.runs.footprint(is_member, rows.start, rows.stop)

    def in_rows(self, rows: slice) -> np.ndarray:
        """The pieces that may have cells in those rows."""
        return np.flatnonzero((self.boxes[:, 0] < rows.stop) & (self.boxes[:, 2] > rows.start))


@dataclass(frozen=True, eq=False)
class Nesting:
    """A ``Partition``, with what only the delineation needs.

    - ``labels``: its ``runs`` as a grid.
    - ``mouths``: flat indices, each before those upstream of it. An outlet's cells that drain
      through another of its own are left out.
    - ``mouth_piece``, ``mouth_below``: the piece of each mouth, and the next mouth down or -1.
    - ``outlets[b]``: the outlet of basin b. One that adds no ground has no separate basin.
    - ``basin_mouths[b]``: its mouths, as indices in ``mouths``, the one that drains most first.
    - ``outlet_mouths[k]``: likewise for the whole basin of outlet k.
    - ``keeper[i]``: the smallest basin that piece i is in.
    - ``basin_below[b]``: the next basin downstream, or -1.
    """

    pieces: Partition
    labels: Cells
    mouths: np.ndarray
    mouth_piece: np.ndarray
    mouth_below: np.ndarray
    outlets: list[int]
    basin_mouths: list[np.ndarray]
    outlet_mouths: list[np.ndarray]
    keeper: np.ndarray
    basin_below: list[int]


def nest(flow: Flow, outlets: Sequence[np.ndarray], whole: bool = True) -> Nesting:
    """The pieces above ``outlets``, each of which is the flat indices of its cells."""
    cells, which = np.unique(np.concatenate(outlets), return_inverse=True)
    labels, beyond = label_basins(flow.direction, cells), flow.below(cells)
    cell_below = np.where(beyond == cells, 0, labels.ravel()[beyond]) - 1
    cell_owners: list[list[int]] = [[] for _ in cells]
    for cell, outlet in zip(which, np.repeat(np.arange(len(outlets)), list(map(len, outlets)))):
        cell_owners[cell].append(int(outlet))
    piece_of, mouths, mouth_below, keys = _find_pieces(cell_below, cell_owners)

    order = _upstream_order([below for below, _ in keys])
    place = np.append(np.argsort(order), -1)
    below, owners = place[[keys[old][0] for old in order]], [keys[old][1] for old in order]
    labels = persist(renumbered(labels, np.append(0, place[piece_of] + 1)))
    ends = np.arange(1, below.size + 1)
    for piece in np.flatnonzero(below >= 0)[::-1]:
        ends[below[piece]] = max(ends[below[piece]], ends[piece])

    mouth_piece, drained = place[piece_of[mouths]], flow.accumulation.ravel()[cells[mouths]]
    largest_first = np.argsort(-drained, kind="stable").tolist()
    outlet_mouths = _gathered([(m, owners[mouth_piece[m]]) for m in largest_first], len(outlets))
    size = [int(drained[own].sum(dtype=np.int64)) for own in outlet_mouths]
    keeper = np.array([min(own, key=size.__getitem__) for own in owners])
    if not whole:
        owners = [(outlet,) for outlet in keeper.tolist()]
    own_mouths = _gathered([(m, owners[mouth_piece[m]]) for m in largest_first], len(outlets))
    kept = [outlet for outlet, own in enumerate(own_mouths) if own.size]

    def next_down(outlet: int) -> int:
        piece = mouth_piece[own_mouths[outlet][0]]
        larger = [other for other in owners[piece] if size[other] > size[outlet]]
        if larger:
            return kept.index(min(larger, key=size.__getitem__))
        return -1 if below[piece] < 0 else int(basin_of_piece[below[piece]])

    basin_of_piece = np.searchsorted(kept, keeper)
    roots = [np.unique(mouth_piece[own_mouths[outlet]]) for outlet in kept]
    return Nesting(
        pieces=Partition(labels.shape, LabelRuns.of(labels), below, ends, roots, whole),
        labels=labels,
        mouths=cells[mouths],
        mouth_piece=mouth_piece,
        mouth_below=mouth_below,
        outlets=kept,
        basin_mouths=[own_mouths[outlet] for outlet in kept],
        outlet_mouths=outlet_mouths,
        keeper=basin_of_piece,
        basin_below=list(map(next_down, kept)),
    )


def chain_ends(below: np.ndarray) -> np.ndarray:
    """For each item, the last that is reached by following ``below``, in which -1 ends a chain."""
    ends = np.where(below < 0, np.arange(below.size), below)
    while not np.array_equal(farther := ends[ends], ends):
        ends = farther
    return ends


def _find_pieces(
    cell_below: np.ndarray, cell_owners: list[list[int]]
) -> tuple[np.ndarray, np.ndarray, np.ndarray, list[tuple[int, tuple[int, ...]]]]:
    """Walk up the tree of outlet cells, and begin a piece wherever a further basin begins.

    Returns each cell's piece; the cells that are mouths, and the next mouth below each; and for
    each piece, the one below it and the outlets whose basins begin with it.
    """
    piece_of, mouth_of = np.full((2, cell_below.size + 1), -1)
    pieces: dict[tuple[int, tuple[int, ...]], int] = {}
    way_up: list[tuple[int, tuple[int, ...]]] = []
    mouths: list[int] = []
    mouth_below: list[int] = []
    entered: set[int] = set()
    for cell in _upstream_order(cell_below.tolist()):
        lower = cell_below[cell]
        while way_up and way_up[-1][0] != lower:
            entered.difference_update(way_up.pop()[1])
        begun = tuple(sorted(set(cell_owners[cell]) - entered))
        entered.update(begun)
        way_up.append((cell, begun))
        piece_of[cell], mouth_of[cell] = piece_of[lower], mouth_of[lower]
        if begun:
            piece_of[cell] = pieces.setdefault((int(piece_of[lower]), begun), len(pieces))
            mouth_of[cell] = len(mouths)
            mouths.append(cell)
            mouth_below.append(mouth_of[lower])
    return piece_of[:-1], np.array(mouths), np.array(mouth_below), list(pieces)


def _upstream_order(below: list[int]) -> list[int]:
    """A depth-first walk upstream, which puts each node just before all that drain into it."""
    above: dict[int, list[int]] = {}
    for index, lower in enumerate(below):
        above.setdefault(lower, []).append(index)
    order, stack = [], above.get(-1, [])
    while stack:
        order.append(stack.pop())
        stack += above.get(order[-1], [])
    return order


def _gathered(owned: list[tuple[int, tuple[int, ...]]], count: int) -> list[np.ndarray]:
    """For each owner, the items that name it."""
    items: list[list[int]] = [[] for _ in range(count)]
    for item, owners in owned:
        for owner in owners:
            items[owner].append(item)
    return [np.array(own, np.int64) for own in items]
