"""Joins the pits of a DEM two at a time, in the order in which rising water would."""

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


class Tree(NamedTuple):
    """Node 0 is the outside, the pits come next, and a parent comes after both its children.

    At ``spill`` a node overflows, from the basin of the pit ``near`` to that of ``beyond``.
    ``base`` is a pit's floor, or the level at which a parent's children meet. Where passes are
    tied, a parent may spill at its base. A node with no parent has the outside as its sibling.
    """

    parent: np.ndarray
    sibling: np.ndarray
    near: np.ndarray
    beyond: np.ndarray
    base: np.ndarray
    spill: np.ndarray
    floor_cell: np.ndarray


def grow_tree(
    heights: np.ndarray, grid: Grid, diagonals: bool, descent: str, progress: Progress
) -> tuple[Tree, np.ndarray, int]:
    """The tree, the pit to which each cell drains, and the number of pits."""
    direction, stuck = directions_to_pits(heights, grid, diagonals, descent, progress.part(0, 0.2))
    basins, pits = label_regions(heights, stuck, diagonals, progress.part(0.2, 0.3))
    del stuck
    parent, sibling, near, beyond, floor_cell = (np.zeros(2 * pits + 1, np.int32) for _ in range(5))
    base, spill = (np.full(2 * pits + 1, -np.inf, heights.dtype) for _ in range(2))
    tree = Tree(parent, sibling, near, beyond, base, spill, floor_cell)
    _note_floors(heights.ravel(), basins.ravel(), tree.base, tree.floor_cell)
    inherit_labels(direction, basins)
    del direction

    passes = spread(
        lambda s: _spanning(*find_passes(heights, basins, s.start, s.stop, diagonals, False)),
        row_strips(*heights.shape),
        progress.part(0.45, 0.75),
    )
    pairs, pass_heights = (np.concatenate(part) for part in zip(*passes))
    del passes
    pairs, pass_heights = _spanning(pairs, pass_heights)
    # Or two pits at one level would spill into each other, while a third lets them both out.
    _sort_ties(pairs, pass_heights, _passes_from_outside(pairs, pits))
    count = _join(pairs, pass_heights, pits, *tree)
    progress.update(1)
    return Tree(*(column[:count] for column in tree)), basins, pits


def _spanning(pairs: np.ndarray, pass_heights: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Lowest first, the passes that join what no lower one has. Ties go to the earlier pits."""
    order = np.argsort(pass_heights)
    pairs, pass_heights = pairs[order], pass_heights[order]
    _sort_ties(pairs, pass_heights, pairs.copy())
    needed = _needed(pairs)
    return pairs[needed], pass_heights[needed]


@kernel
def _note_floors(
    heights: np.ndarray, labels: np.ndarray, base: np.ndarray, floor_cell: np.ndarray
) -> None:
    """Also marks every other cell as not yet labelled."""
    for cell in range(labels.size):
        pit = labels[cell]
        if not pit:
            labels[cell] = -1
        elif not floor_cell[pit]:
            base[pit], floor_cell[pit] = heights[cell], cell


@kernel
def _sort_ties(pairs: np.ndarray, pass_heights: np.ndarray, keys: np.ndarray) -> None:
    """Stably, and spoiling ``keys``."""
    start = 0
    for end in range(1, pairs.size + 1):
        if end < pairs.size and pass_heights[end] == pass_heights[start]:
            continue
        if end - start > 32:
            pairs[start:end] = pairs[start:end][np.argsort(keys[start:end], kind="mergesort")]
        else:  # by insertion, which allocates nothing
            for index in range(start + 1, end):
                at, pair, key = index, pairs[index], keys[index]
                while at > start and keys[at - 1] > key:
                    pairs[at], keys[at] = pairs[at - 1], keys[at - 1]
                    at -= 1
                pairs[at], keys[at] = pair, key
        start = end


@kernel
def _passes_from_outside(pairs: np.ndarray, pits: int) -> np.ndarray:
    """For each pass of a spanning tree. Leaves are peeled off, each with one neighbour left."""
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
    return np.maximum(steps[pairs >> 32], steps[pairs & 0xFFFFFFFF])


@kernel
def end_of(onward: np.ndarray, node: int) -> int:
    """Follow ``onward`` to a node that points at itself, and shorten the way."""
    while onward[node] != node:
        onward[node] = onward[onward[node]]
        node = onward[node]
    return node


@kernel
def _needed(pairs: np.ndarray) -> np.ndarray:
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
    """Kruskal's algorithm, in which the outside takes whatever reaches it. Returns the node count."""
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
