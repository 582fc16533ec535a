"""Invasion on a square lattice: always along the weakest bond on the perimeter."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..drainage.neighbours import NO_DIRECTION, OUTLET
from ..jit import kernel
from ..progress import SILENT, Progress

# How a bond's strength comes from the strengths given.
OF_SITE, RISE, STEP, OF_BOND = range(4)

# A site's state; with self-avoidance, one that has been reached waits on a single bond.
_FREE, _REACHED, _BARRIER, _REFUSED, _INVADED = range(5)
_BONDS_PER_CALL = 1 << 20


@dataclass(frozen=True, eq=False)
class Invasion:
    """``order`` counts from 1 as sites are invaded, and is 0 elsewhere.

    ``direction`` leads from each invaded site to the one that it was invaded from. It also leads
    to the network from each site that was refused and, once no bond is left, from every site
    that was shut in. All other sites are nodata.
    """

    direction: np.ndarray
    order: np.ndarray


def invade(
    strength: np.ndarray,
    rule: int,
    seeds: np.ndarray,
    *,
    bias: tuple[float, float, float, float] = (0, 0, 0, 0),
    self_avoiding: bool = True,
    most_sites: int | None = None,
    goal: tuple[bool, bool, bool, bool] = (False, False, False, False),
    progress: Progress = SILENT,
) -> Invasion:
    """Grow from ``seeds``, flat indices taken in order. Of equal bonds, the older goes first.

    ``strength`` is one value for each site, with NaN for a barrier; for ``OF_BOND`` it is
    ``[row, column, 0 | 1]``, the bonds to the next column and the next row. ``bias`` is taken off
    the bonds that head west, north, east and south, and reaching a ``goal`` edge (in that order
    too) ends the growth. Bonds are compared in single precision.
    """
    rows, columns = strength.shape[:2]
    # A border of barrier saves every test for the edge.
    values = np.pad(strength, [(1, 1), (1, 1), (0, 0)][: strength.ndim]).ravel()
    barrier = np.zeros((rows, columns), bool) if rule == OF_BOND else np.isnan(strength)
    state = np.pad(barrier.astype(np.uint8) * _BARRIER, 1, constant_values=_BARRIER)
    sites = barrier.size - int(np.count_nonzero(barrier))
    del barrier
    direction, order = np.full(state.shape, NO_DIRECTION, np.uint8), np.zeros(state.shape, np.int32)
    capacity = (1 if self_avoiding else 2) * state.size + seeds.size
    heap = np.empty(capacity + 8, np.int64)
    targets, ways_back = np.empty(capacity, np.int32), np.empty(capacity, np.uint8)

    # Seeds are the first bonds, weaker than any other.
    targets[: seeds.size] = np.ravel_multi_index(np.add(np.divmod(seeds, columns), 1), state.shape)
    ways_back[: seeds.size] = OUTLET
    heap[: seeds.size] = np.iinfo(np.int64).min + np.arange(seeds.size)
    counts = np.array([seeds.size, seeds.size, 0])  # on the heap, ever queued, invaded
    limits = np.array([0, 0, columns + 1, rows + 1]) + np.array(goal) * [1, 1, -1, -1]
    lattice = state.ravel(), direction.ravel(), order.ravel(), columns + 2
    rules = values, rule, np.array(bias, float), bool(self_avoiding)
    while _grow(
        *lattice, *rules, heap, targets, ways_back, counts, most_sites or sites + 1, limits
    ):
        progress.update(counts[1] / (sites if self_avoiding else 2 * sites + 1))
    if counts[0] == 0:
        _drain_the_rest(state.ravel(), direction.ravel(), columns + 2, targets)
    return Invasion(direction[1:-1, 1:-1].copy(), order[1:-1, 1:-1].copy())


@kernel
def _grow(
    state: np.ndarray,
    direction: np.ndarray,
    order: np.ndarray,
    width: int,
    values: np.ndarray,
    rule: int,
    bias: np.ndarray,
    self_avoiding: bool,
    heap: np.ndarray,
    targets: np.ndarray,
    ways_back: np.ndarray,
    counts: np.ndarray,
    most_sites: int,
    limits: np.ndarray,
) -> bool:
    """Take some bonds, and return whether to go on. A heap key is a strength, then an age."""
    size, queued, invaded = counts[0], counts[1], counts[2]
    steps = (-1, -width, 1, width)
    single = np.empty(1, np.float32)
    bits = single.view(np.int32)
    has_goal = (
        limits[0] + limits[1] > 0 or limits[2] < width - 1 or limits[3] < state.size // width - 1
    )
    going = True
    for _ in range(_BONDS_PER_CALL):
        going = going and size > 0 and invaded < most_sites
        if not going:
            break
        bond = heap[0] & 0xFFFFFFFF
        size -= 1
        _sift_down(heap, size)
        site, back = targets[bond], ways_back[bond]
        if state[site] >= _BARRIER:
            continue
        contacts = 0
        for step in steps:
            contacts += state[site + step] == _INVADED
        if self_avoiding and contacts > (back != OUTLET):
            if back != OUTLET:  # a refused seed waits for the bond from its neighbour
                state[site], direction[site] = _REFUSED, back
            continue
        invaded += 1
        state[site], direction[site], order[site] = _INVADED, back, invaded
        if has_goal:
            row, column = site // width, site % width
            going = limits[0] < column < limits[2] and limits[1] < row < limits[3]
        for heading in range(4):
            other = site + steps[heading]
            if state[other] != _FREE:
                continue
            if rule == OF_BOND:
                strength = values[2 * min(site, other) + heading % 2]
            elif rule == OF_SITE:
                strength = values[other]
            else:
                rise = values[other] - values[site]
                strength = rise if rule == RISE else abs(rise)
            single[0] = strength - bias[heading] + 0.0
            # Flipping a negative float's magnitude makes its bits sort as it does.
            key = np.int64(bits[0] ^ (bits[0] >> 31 & 0x7FFFFFFF)) << 32 | queued
            targets[queued], ways_back[queued] = other, (2 * heading + 4) % 8 + 1
            state[other] = _REACHED if self_avoiding else _FREE
            _sift_up(heap, size, key)
            size, queued = size + 1, queued + 1
    counts[0], counts[1], counts[2] = size, queued, invaded
    return going


@kernel
def _sift_up(heap: np.ndarray, place: int, key: np.int64) -> None:
    while place > 0 and heap[(place - 1) >> 2] > key:
        heap[place] = heap[(place - 1) >> 2]
        place = (place - 1) >> 2
    heap[place] = key


@kernel
def _sift_down(heap: np.ndarray, size: int) -> None:
    """Drop the least key of a four-way heap, which then holds ``size``."""
    last = heap[size]
    heap[size : size + 4] = 0x7FFFFFFFFFFFFFFF
    place = 0
    while 4 * place + 1 < size:
        first = np.uint64(4 * place + 1)
        a, b = heap[first], heap[first + np.uint64(1)]
        c, d = heap[first + np.uint64(2)], heap[first + np.uint64(3)]
        left, right = min(a, b), min(c, d)
        heap[place] = min(left, right)
        place = 4 * place + 1 + (2 + (d < c) if right < left else 0 + (b < a))
    _sift_up(heap, place, last)


@kernel
def _drain_the_rest(
    state: np.ndarray, direction: np.ndarray, width: int, queue: np.ndarray
) -> None:
    """Lead each site that refused ones shut in to the nearest of them."""
    steps = (-1, -width, 1, width)
    tail = 0
    for site in range(width, state.size - width):
        if state[site] == _FREE:
            for heading in range(4):
                if state[site] == _FREE and state[site + steps[heading]] == _REFUSED:
                    state[site], direction[site], queue[tail] = _REACHED, 2 * heading + 1, site
                    tail += 1
    head = 0
    while head < tail:
        for heading in range(4):
            site = queue[head] + steps[heading]
            if state[site] == _FREE:
                state[site], direction[site], queue[tail] = (
                    _REACHED,
                    (2 * heading + 4) % 8 + 1,
                    site,
                )
                tail += 1
        head += 1
