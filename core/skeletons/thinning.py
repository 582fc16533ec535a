"""Thinning that keeps a shape connected. Masks must have a border of false cells."""

from __future__ import annotations

import functools

import numpy as np

from ..runtime.jit import kernel
from ..runtime.parallel import STRIP_CELLS
from ..runtime.progress import Progress

# A cell's state. A listed cell is present, and is waiting to be examined. An anchored one must stay.
_GONE, _PRESENT, _LISTED, _ANCHORED = 0, 1, 2, 3
_ALL_NEIGHBOURS = 255  # the neighbourhood code of a cell inside the shape


def ring_steps(columns: int) -> np.ndarray:
    """Flat offsets of the eight neighbours, anticlockwise from the east."""
    return np.array([1, 1 - columns, -columns, -1 - columns, -1, columns - 1, columns, columns + 1])


def thin(mask: np.ndarray, anchors: np.ndarray, progress: Progress) -> np.ndarray:
    """Guo and Hall's thinning, never removing the cells whose flat indices are ``anchors``.

    With no anchors it equals ``skimage.morphology.thin``, which sweeps the whole grid for each
    layer that it peels. This looks only at cells whose neighbours have changed.
    """
    state = mask.astype(np.uint8).ravel()
    state[anchors] = _ANCHORED
    ring = ring_steps(mask.shape[1])
    front = _edge_cells(state, ring)
    _, removable = _lookup_tables()
    while front.size:
        front = _peel(state, ring, front, removable)
        progress.check()
    return state.reshape(mask.shape) > 0


def shrink_onto(
    mask: np.ndarray, anchors: np.ndarray, rank: np.ndarray, progress: Progress
) -> np.ndarray:
    """Remove cells, lowest ``rank`` first, until only ``anchors`` and what joins them are left.

    ``anchors`` are flat indices. Every piece stays in one piece, and every hole keeps a loop round it.
    """
    state = mask.astype(np.uint8).ravel()
    state[anchors] = _ANCHORED
    order = _by_rank(state, rank.ravel())
    ring = ring_steps(mask.shape[1])
    simple, _ = _lookup_tables()
    stack = np.empty(order.size + 1, np.int32)
    for start in range(0, order.size, 4 * STRIP_CELLS):
        _remove_simple(state, ring, order[start : start + 4 * STRIP_CELLS], simple, stack)
        progress.update(start / order.size)
    return state.reshape(mask.shape) > 0


@functools.cache
def _lookup_tables() -> tuple[np.ndarray, np.ndarray]:
    """Two tables, indexed by the code that ``_neighbourhood`` gives a cell.

    The first says whether the cell is *simple*: removing it neither splits the shape nor changes
    its holes. The second has a row for each of Guo and Hall's two sub-iterations, which says
    whether that one removes the cell.
    """
    # x[k] is whether neighbour k is present, for every code. x[8] repeats x[0] to close the ring.
    x = (np.arange(256) >> np.arange(9)[:, None] % 8 & 1).astype(bool)
    sides, corners, next_sides = x[0:8:2], x[1:8:2], x[2:9:2]
    simple = np.sum(~sides & (corners | next_sides), axis=0) == 1
    pairs = np.minimum(np.sum(sides | corners, axis=0), np.sum(corners | next_sides, axis=0))
    spare = simple & (pairs >= 2) & (pairs <= 3)
    first, second = (x[1] | x[2] | ~x[7]) & x[0], (x[5] | x[6] | ~x[3]) & x[4]
    return simple, np.array([spare & ~first, spare & ~second])


@kernel
def _neighbourhood(state: np.ndarray, ring: np.ndarray, cell: int) -> int:
    """A code from 0 to 255, with one bit for each of the eight neighbours that is present."""
    code = 0
    for bit in range(8):
        code |= (state[cell + ring[bit]] != _GONE) << bit
    return code


@kernel
def _edge_cells(state: np.ndarray, ring: np.ndarray) -> np.ndarray:
    """Mark as listed, and return, the removable cells that touch the outside."""
    cells = np.empty(state.size, np.int32)
    count = 0
    for cell in range(state.size):
        if state[cell] == _PRESENT and _neighbourhood(state, ring, cell) != _ALL_NEIGHBOURS:
            state[cell] = _LISTED
            cells[count] = cell
            count += 1
    return cells[:count].copy()


@kernel
def _peel(state: np.ndarray, ring: np.ndarray, front: np.ndarray, rules: np.ndarray) -> np.ndarray:
    """Run both sub-iterations on the cells ``front``. Returns those to examine in the next round."""
    for half in range(2):
        codes = np.empty(front.size, np.uint8)
        removed = 0
        for i in range(front.size):
            codes[i] = _neighbourhood(state, ring, front[i])
            removed += rules[half, codes[i]]
        following = np.empty(front.size + 7 * removed, np.int32)
        count = 0
        for i in range(front.size):
            if rules[half, codes[i]]:
                state[front[i]] = _GONE
            elif rules[1 - half, codes[i]]:
                following[count] = front[i]
                count += 1
            else:
                state[front[i]] = _PRESENT
        for i in range(front.size):
            if rules[half, codes[i]]:
                for step in ring:
                    if state[front[i] + step] == _PRESENT:
                        state[front[i] + step] = _LISTED
                        following[count] = front[i] + step
                        count += 1
        front = following[:count]
    return front


@kernel
def _by_rank(state: np.ndarray, rank: np.ndarray) -> np.ndarray:
    """The cells that may be removed, lowest ``rank`` first, by a counting sort."""
    highest = 0
    for cell in range(state.size):
        highest = max(highest, rank[cell])
    start = np.zeros(highest + 2, np.int64)
    for cell in range(state.size):
        start[rank[cell] + 1] += state[cell] == _PRESENT
    for level in range(highest + 1):
        start[level + 1] += start[level]
    order = np.empty(start[-1], np.int32)
    for cell in range(state.size):
        if state[cell] == _PRESENT:
            order[start[rank[cell]]] = cell
            start[rank[cell]] += 1
    return order


@kernel
def _remove_simple(
    state: np.ndarray, ring: np.ndarray, cells: np.ndarray, simple: np.ndarray, stack: np.ndarray
) -> None:
    """Remove each of ``cells`` in turn, if it is simple.

    One that is not is marked as listed, and is tried again whenever a neighbour is removed.
    """
    for first in cells:
        stack[0], count = first, 1
        while count:
            count -= 1
            cell = stack[count]
            if not simple[_neighbourhood(state, ring, cell)]:
                state[cell] = _LISTED
                continue
            state[cell] = _GONE
            for step in ring:
                if state[cell + step] == _LISTED:
                    state[cell + step] = _PRESENT
                    stack[count] = cell + step
                    count += 1
