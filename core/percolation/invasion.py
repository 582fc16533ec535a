"""Invasion on a square lattice: always along the weakest bond on the perimeter."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..drainage.neighbours import NO_DIRECTION, OUTLET
from ..runtime.jit import kernel
from ..runtime.prefetch import prefetch
from ..runtime.progress import SILENT, Progress

# How a bond's strength comes from the strengths given.
OF_SITE, RISE, STEP, OF_BOND = range(4)

# A site's state. One that has been reached waits on a single bond, where no later one could win.
_FREE, _REACHED, _BARRIER, _REFUSED, _INVADED = range(5)
_BONDS_PER_CALL = 1 << 20

# A queued bond: its site, the code back from there, and the next bond of the same strength.
_SITE, _BACK, _NEXT, _FIELDS = range(4)
_LAST, _TAKEN = -1, -2
_RECENT_BITS = 13
_NO_KEY = 0x7FFFFFFFFFFFFFFF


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
    seeds_wait: bool = False,
    most_sites: int | None = None,
    goal: tuple[bool, bool, bool, bool] = (False, False, False, False),
    progress: Progress = SILENT,
) -> Invasion:
    """Grow from ``seeds``, flat indices taken in order. Of equal bonds, the older goes first.

    ``strength`` is one value for each site, with NaN for a barrier; for ``OF_BOND`` it is
    ``[row, column, 0 | 1]``, the bonds to the next column and the next row. ``bias`` is taken off
    the bonds that head west, north, east and south, and reaching a ``goal`` edge (in that order
    too) ends the growth. Bonds are compared in single precision. If ``seeds_wait``, each starts
    only when its own strength is the weakest, and they must be given weakest first.
    """
    rows, columns = strength.shape[:2]
    # A border of barrier saves every test for the edge.
    values = np.pad(strength, [(1, 1), (1, 1), (0, 0)][: strength.ndim]).ravel()
    barrier = np.zeros((rows, columns), bool) if rule == OF_BOND else np.isnan(strength)
    state = np.pad(barrier.astype(np.uint8) * _BARRIER, 1, constant_values=_BARRIER)
    sites = barrier.size - int(np.count_nonzero(barrier))
    del barrier
    direction, order = np.full(state.shape, NO_DIRECTION, np.uint8), np.zeros(state.shape, np.int32)
    one_bond = bool(self_avoiding) or (rule == OF_SITE and not any(bias))
    capacity = (1 if one_bond else 2) * state.size + seeds.size
    heap = np.empty(capacity + 8, np.int64)
    bonds = np.empty((capacity, _FIELDS), np.int32)

    # Seeds are the first bonds. Unless they wait, they are weaker than any other.
    bonds[: seeds.size] = 0, OUTLET, _LAST
    bonds[: seeds.size, _SITE] = np.ravel_multi_index(
        np.add(np.divmod(seeds, columns), 1), state.shape
    )
    heap[: seeds.size] = np.iinfo(np.int64).min + np.arange(seeds.size, dtype=np.int64)
    if seeds_wait:
        bits = (strength.ravel()[seeds].astype(np.float32) + 0).view(np.int32)
        keys = (bits ^ (bits >> 31 & 0x7FFFFFFF)).astype(np.int64) << 32
        heap[: seeds.size] = keys + np.arange(seeds.size, dtype=np.int64)
    counts = np.array([seeds.size, seeds.size, 0], np.int64)  # on the heap, ever queued, invaded
    limits = np.array([0, 0, columns + 1, rows + 1]) + np.array(goal) * [1, 1, -1, -1]
    lattice = state.ravel(), direction.ravel(), order.ravel(), columns + 2
    rules = values, rule, np.array(bias, float), bool(self_avoiding), one_bond
    arguments: tuple[Any, ...] = (
        *lattice,
        *rules,
        heap,
        bonds,
        counts,
        most_sites or sites + 1,
        limits,
    )
    while _grow(*arguments):
        progress.update(counts[1] / (sites if one_bond else 2 * sites + 1))
    if counts[0] == 0:
        _drain_the_rest(state.ravel(), direction.ravel(), columns + 2, bonds.ravel())
    del arguments, heap, bonds, rules, values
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
    one_bond: bool,
    heap: np.ndarray,
    bonds: np.ndarray,
    counts: np.ndarray,
    most_sites: int,
    limits: np.ndarray,
) -> bool:
    """Take some bonds, and return whether to go on. A heap key is a strength, then an age.

    A bond as strong as one that is still waiting is chained behind it and stays off the heap,
    which keeps the heap small on a DEM of whole numbers.
    """
    recent = np.full(1 << _RECENT_BITS, _NO_KEY)
    size, queued, invaded = counts[0], counts[1], counts[2]
    steps = (-1, -width, 1, width)
    single = np.empty(1, np.float32)
    bits = single.view(np.int32)
    has_goal = (
        limits[0] + limits[1] > 0 or limits[2] < width - 1 or limits[3] < state.size // width - 1
    )
    fields = bonds.ravel()
    going = True
    for _ in range(_BONDS_PER_CALL):
        going = going and size > 0 and invaded < most_sites
        if not going:
            break
        bond = heap[0] & 0xFFFFFFFF
        site, back, following = bonds[bond, _SITE], bonds[bond, _BACK], bonds[bond, _NEXT]
        bonds[bond, _NEXT] = _TAKEN
        successor = heap[0] - bond + following
        if following != _LAST and size > 4 and successor < min(heap[1], heap[2], heap[3], heap[4]):
            heap[0] = successor
        else:
            size -= 1
            _sift_down(heap, size)
            if following != _LAST:
                _sift_up(heap, size, successor)
                size += 1
        if size:  # the next site is far away in memory, so send for it now
            coming = heap[0] & 0xFFFFFFFF
            coming = max(bonds[coming, _NEXT], coming)
            prefetch(fields, _FIELDS * bonds[coming, _NEXT])
            ahead = bonds[coming, _SITE]
            prefetch(direction, ahead)
            prefetch(order, ahead)
            for near in (-width, 0, width):
                prefetch(state, ahead + near)
                prefetch(values, ahead + near)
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
            bonds[queued, _SITE], bonds[queued, _NEXT] = other, _LAST
            bonds[queued, _BACK] = (2 * heading + 4) % 8 + 1
            state[other] = _REACHED if one_bond else _FREE
            slot = ((key >> 32) * 0x9E3779B1 & 0xFFFFFFFF) >> 32 - _RECENT_BITS
            alike, recent[slot] = recent[slot], key
            if alike >> 32 == key >> 32 and bonds[alike & 0xFFFFFFFF, _NEXT] == _LAST:
                bonds[alike & 0xFFFFFFFF, _NEXT] = queued
            else:
                _sift_up(heap, size, key)
                size += 1
            queued += 1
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
    heap[size : size + 4] = _NO_KEY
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
