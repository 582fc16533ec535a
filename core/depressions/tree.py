"""The depression hierarchy as a binary tree (Barnes et al. 2020).

Its leaves are the pits. They are joined two at a time over their passes, lowest first, as rising
water would join them. Each join makes a parent node, which the paper calls a meta-depression. The
paper's ocean is here the *outside*: the DEM's edge and nodata.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..drainage.passes import find_passes
from ..drainage.routing import directions_to_pits
from ..drainage.walks import inherit_labels
from ..geometry.regions import label_regions
from ..grid import Grid
from ..runtime.jit import kernel
from ..runtime.parallel import row_strips, spread
from ..runtime.progress import Progress

OUTSIDE = 0

_MOST_FOR_INSERTION_SORT = 32  # it allocates nothing, so it is the faster for short runs


class Tree(NamedTuple):
    """One entry for each node: 0 is the outside, then the pits, and parents after children.

    At the elevation ``spill`` a node overflows, from the basin of the pit ``near`` into that of the
    pit ``beyond``. ``base`` is the elevation of a pit, or the level at which a parent's children
    meet. Where passes are tied, a parent may spill at its base. ``floor_cell`` is the flat index of
    the node's lowest cell. A node that merges with no other has the outside as its ``parent`` and
    ``sibling``.
    """

    parent: np.ndarray
    sibling: np.ndarray
    near: np.ndarray
    beyond: np.ndarray
    base: np.ndarray
    spill: np.ndarray
    floor_cell: np.ndarray


def grow_tree(
    elevation: np.ndarray, grid: Grid, diagonals: bool, descent: str, progress: Progress
) -> tuple[Tree, np.ndarray, int]:
    """The tree, the pit to which each cell drains, and the number of pits."""
    direction, stuck = directions_to_pits(
        elevation, grid, diagonals, descent, progress.part(0, 0.2)
    )
    basins, pits = label_regions(elevation, stuck, diagonals, progress.part(0.2, 0.3))
    del stuck
    parent, sibling, near, beyond, floor_cell = (np.zeros(2 * pits + 1, np.int32) for _ in range(5))
    base, spill = (np.full(2 * pits + 1, -np.inf, elevation.dtype) for _ in range(2))
    tree = Tree(parent, sibling, near, beyond, base, spill, floor_cell)
    _note_floors(elevation.ravel(), basins.ravel(), tree.base, tree.floor_cell)
    inherit_labels(direction, basins)
    del direction

    passes = spread(
        lambda s: _spanning(*find_passes(elevation, basins, s.start, s.stop, diagonals, False)),
        row_strips(*elevation.shape),
        progress.part(0.45, 0.75),
    )
    pairs, pass_heights = (np.concatenate(part) for part in zip(*passes))
    del passes
    pairs, pass_heights = _spanning(pairs, pass_heights)
    # Of tied passes, those nearer the outside go first. Otherwise two pits would spill into each
    # other, and merge, at a level at which a third lets them both drain.
    _sort_ties(pairs, pass_heights, _passes_from_outside(pairs, pits))
    count = _join(pairs, pass_heights, pits, *tree)
    progress.update(1)
    return Tree(*(column[:count] for column in tree)), basins, pits


def _spanning(pairs: np.ndarray, pass_heights: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The passes of the minimum spanning forest, lowest first. Ties go to the earlier pits."""
    order = np.argsort(pass_heights)
    pairs, pass_heights = pairs[order], pass_heights[order]
    _sort_ties(pairs, pass_heights, pairs.copy())
    needed = _joins_new_groups(pairs)
    return pairs[needed], pass_heights[needed]


@kernel
def _note_floors(
    elevation: np.ndarray, labels: np.ndarray, base: np.ndarray, floor_cell: np.ndarray
) -> None:
    """Record each pit's elevation and first cell, and label all cells outside the pits -1."""
    for cell in range(labels.size):
        pit = labels[cell]
        if not pit:
            labels[cell] = -1
        elif not floor_cell[pit]:
            base[pit], floor_cell[pit] = elevation[cell], cell


@kernel
def _sort_ties(pairs: np.ndarray, pass_heights: np.ndarray, keys: np.ndarray) -> None:
    """Sort passes of equal height by key, keeping the order of equal keys. Overwrites ``keys``."""
    start = 0
    for end in range(1, pairs.size + 1):
        if end < pairs.size and pass_heights[end] == pass_heights[start]:
            continue
        if end - start > _MOST_FOR_INSERTION_SORT:
            pairs[start:end] = pairs[start:end][np.argsort(keys[start:end], kind="mergesort")]
        else:
            for index in range(start + 1, end):
                at, pair, key = index, pairs[index], keys[index]
                while at > start and keys[at - 1] > key:
                    pairs[at], keys[at] = pairs[at - 1], keys[at - 1]
                    at -= 1
                pairs[at], keys[at] = pair, key
        start = end


@kernel
def _passes_from_outside(pairs: np.ndarray, pits: int) -> np.ndarray:
    """For each pass of a spanning tree, the number of passes to the outside, itself included.

    Leaves are removed one by one. ``onward`` is the XOR of a pit's remaining neighbours, so once
    the pit is a leaf, it is the neighbour that leads to the outside.
    """
    degree, onward = np.zeros(pits + 1, np.int32), np.zeros(pits + 1, np.int32)
    for pair in pairs:
        one, other = pair >> 32, pair & 0xFFFFFFFF
        degree[one] += 1
        degree[other] += 1
        onward[one] ^= other
        onward[other] ^= one
    peeled, count = np.empty(pits, np.int32), 0
    for start in range(1, pits + 1):
        pit = start
        while pit != OUTSIDE and degree[pit] == 1:
            degree[pit], peeled[count] = 0, pit
            count += 1
            degree[onward[pit]] -= 1
            onward[onward[pit]] ^= pit
            pit = onward[pit]
    steps = np.zeros(pits + 1, np.int64)
    for pit in peeled[:count][::-1]:
        steps[pit] = steps[onward[pit]] + 1
    farther: np.ndarray = np.maximum(steps[pairs >> 32], steps[pairs & 0xFFFFFFFF])
    return farther


@kernel
def end_of(onward: np.ndarray, node: int) -> int:
    """Follow ``onward`` to a node that points at itself, shortening the path: a union-find's find."""
    while onward[node] != node:
        onward[node] = onward[onward[node]]
        node = onward[node]
    return node


@kernel
def _joins_new_groups(pairs: np.ndarray) -> np.ndarray:
    """Mark the passes that join pits which no earlier pass has connected (Kruskal's algorithm)."""
    least, most = np.int64(0xFFFFFFFF), np.int64(0)
    for pair in pairs:
        first, second = pair >> 32, pair & 0xFFFFFFFF
        least, most = min(least, first if first else second), max(most, second)
    shift = min(least, most) - 1  # a strip has few of the pits; the outside stays 0
    group = np.arange(most - shift + 1).astype(np.int32)
    needed = np.empty(pairs.size, np.bool_)
    for index in range(pairs.size):
        one = end_of(group, max((pairs[index] >> 32) - shift, 0))
        other = end_of(group, (pairs[index] & 0xFFFFFFFF) - shift)
        needed[index] = one != other
        group[max(one, other)] = min(one, other)
    return needed


@kernel
def _join(
    pairs: np.ndarray,
    pass_heights: np.ndarray,
    pits: int,
    parent: np.ndarray,
    sibling: np.ndarray,
    near: np.ndarray,
    beyond: np.ndarray,
    base: np.ndarray,
    spill: np.ndarray,
    floor_cell: np.ndarray,
) -> int:
    """Fill in the tree from the spanning passes, lowest first, and return the number of nodes.

    A node that reaches the outside, or a node that already drains there, spills without merging.
    """
    group = np.arange(pits + 1).astype(np.int32)
    top, lowest = group.copy(), base[: pits + 1].copy()
    count = pits + 1
    for index in range(pairs.size):
        pit, other_pit = pairs[index] >> 32, pairs[index] & 0xFFFFFFFF
        ours, theirs = end_of(group, pit), end_of(group, other_pit)
        # The deeper group goes on, and nothing is deeper than the outside.
        if (lowest[theirs], theirs) < (lowest[ours], ours):
            ours, theirs, pit, other_pit = theirs, ours, other_pit, pit
        group[theirs] = ours
        one, other, height = top[ours], top[theirs], pass_heights[index]
        near[other], beyond[other], spill[other] = other_pit, pit, height
        if ours != OUTSIDE:
            near[one], beyond[one], spill[one] = pit, other_pit, height
            sibling[one], sibling[other] = other, one
            parent[one] = parent[other] = top[ours] = count
            base[count], floor_cell[count] = height, floor_cell[ours]
            count += 1
    return count
