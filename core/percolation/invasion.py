"""Invasion percolation on a square lattice (Stark 1991).

A site is a cell, and a bond joins two sites that share a side. Each step invades the site behind
the weakest bond on the perimeter of the invaded cluster. The bonds wait in a priority queue.
tests/core/test_percolation.py has the same process in plain, slow Python.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from ..drainage.neighbours import NO_DIRECTION, OUTLET
from ..runtime.jit import kernel
from ..runtime.prefetch import prefetch
from ..runtime.progress import SILENT, Progress

# The rules for a bond's strength: the value of the site that it leads to, the rise to that site,
# that rise without its sign, or a value given for the bond itself.
OF_SITE, RISE, STEP, OF_BOND = range(4)

# A site's state. It is _REACHED if a bond to it is queued and no later bond could invade it first,
# and _REFUSED if self-avoidance has ruled it out. States from _BARRIER up cannot be invaded.
_FREE, _REACHED, _BARRIER, _REFUSED, _INVADED = range(5)
_BONDS_PER_CALL = 1 << 20  # between checks for cancellation

# The columns of a queued bond: the site that it leads to, the D8 direction from there back to its
# source, and the next bond in the chain of those of equal strength.
_SITE, _BACK, _NEXT, _FIELDS = range(4)
_LAST, _TAKEN = -1, -2  # in _NEXT: the bond ends its chain, or has left the queue

# A heap key holds a bond's strength in its high 32 bits, and its row in the table of bonds in its
# low 32. Rows are filled in turn, so keys sort by strength and then by age.
_ROW_BITS = 0xFFFFFFFF
_NO_KEY = 0x7FFFFFFFFFFFFFFF  # sorts after every real key
_RECENT_BITS = 13  # the hash table of the latest key of each strength has 2**13 slots

# The entries of ``counts``: keys on the heap, bonds ever queued, and sites invaded.
_ON_HEAP, _QUEUED, _SITES_INVADED = range(3)
# The headings from a site, which index ``bias``, ``goal`` and ``limits``.
_WEST, _NORTH, _EAST, _SOUTH = range(4)


@dataclass(frozen=True, eq=False)
class Invasion:
    """The outcome of an invasion. ``order`` numbers the invaded sites from 1, and is 0 elsewhere.

    ``direction`` is a D8 flow direction from each invaded site to the one that it was invaded
    from. Sites that self-avoidance refused drain to the network too, and so, once no bond is
    left, do the sites that those shut in. All other sites are nodata.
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
    """Invade the lattice from the sites ``seeds``, which are flat indices, taken in order.

    ``strength`` has a value for each site, with NaN for a barrier, and ``rule`` says how bonds
    get theirs. For ``OF_BOND`` it has a third axis: the bonds to the next column and the next row.
    Bonds are compared in single precision, and of equal ones the older goes first.

    ``bias`` is subtracted from the bonds that head west, north, east and south. Growth ends at
    ``most_sites``, or on reaching an edge that ``goal`` marks, in the same order. If
    ``seeds_wait``, each seed starts only when its own strength is the weakest in the queue, and
    the seeds must be given weakest first.
    """
    rows, columns = strength.shape[:2]
    # With a border of barrier sites, no step needs to test for the edge of the lattice.
    values = np.pad(strength, [(1, 1), (1, 1), (0, 0)][: strength.ndim]).ravel()
    barrier = np.zeros((rows, columns), bool) if rule == OF_BOND else np.isnan(strength)
    state = np.pad(barrier.astype(np.uint8) * _BARRIER, 1, constant_values=_BARRIER)
    sites = barrier.size - int(np.count_nonzero(barrier))
    del barrier
    direction, order = np.full(state.shape, NO_DIRECTION, np.uint8), np.zeros(state.shape, np.int32)
    # Whether only the first bond to reach a site can invade it, so that no other need be queued.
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
    counts = np.array([seeds.size, seeds.size, 0], np.int64)
    # Growth ends on reaching one of these columns or rows. Only those of a goal can be reached.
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
        progress.update(counts[_QUEUED] / (sites if one_bond else 2 * sites + 1))
    if counts[_ON_HEAP] == 0:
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
    """Invade along up to ``_BONDS_PER_CALL`` bonds, and return whether the growth should go on.

    The lattice is flattened, with rows of ``width`` sites. A bond as strong as one that is still
    waiting is chained behind it and stays off the heap, which keeps the heap small on a DEM of
    whole numbers.
    """
    recent = np.full(1 << _RECENT_BITS, _NO_KEY)
    size, queued, invaded = counts[_ON_HEAP], counts[_QUEUED], counts[_SITES_INVADED]
    steps = (-1, -width, 1, width)
    single = np.empty(1, np.float32)
    bits = single.view(np.int32)
    has_goal = (
        limits[_WEST] + limits[_NORTH] > 0
        or limits[_EAST] < width - 1
        or limits[_SOUTH] < state.size // width - 1
    )
    fields = bonds.ravel()
    going = True
    for _ in range(_BONDS_PER_CALL):
        going = going and size > 0 and invaded < most_sites
        if not going:
            break
        # Take the weakest bond. The next in its chain, if any, replaces it on the heap.
        bond = heap[0] & _ROW_BITS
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
        if size:  # for speed only: start loading the memory of the next site
            coming = heap[0] & _ROW_BITS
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
        # Stark's self-avoidance: a site may touch no invaded site but its source. A seed has none.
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
            going = limits[_WEST] < column < limits[_EAST] and limits[_NORTH] < row < limits[_SOUTH]
        # Queue the bonds from the new site to its free neighbours.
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
            single[0] = strength - bias[heading] + 0.0  # adding zero turns -0.0 into 0.0
            # With a negative float's magnitude bits flipped, floats sort as integers do.
            key = np.int64(bits[0] ^ (bits[0] >> 31 & 0x7FFFFFFF)) << 32 | queued
            bonds[queued, _SITE], bonds[queued, _NEXT] = other, _LAST
            bonds[queued, _BACK] = (2 * heading + 4) % 8 + 1
            state[other] = _REACHED if one_bond else _FREE
            # If the latest bond of this strength is still waiting, chain this one behind it.
            slot = ((key >> 32) * 0x9E3779B1 & 0xFFFFFFFF) >> 32 - _RECENT_BITS
            alike, recent[slot] = recent[slot], key
            if alike >> 32 == key >> 32 and bonds[alike & _ROW_BITS, _NEXT] == _LAST:
                bonds[alike & _ROW_BITS, _NEXT] = queued
            else:
                _sift_up(heap, size, key)
                size += 1
            queued += 1
    counts[_ON_HEAP], counts[_QUEUED], counts[_SITES_INVADED] = size, queued, invaded
    return going


@kernel
def _sift_up(heap: np.ndarray, place: int, key: np.int64) -> None:
    """Insert ``key`` into the four-way heap, starting from the vacant index ``place``."""
    while place > 0 and heap[(place - 1) >> 2] > key:
        heap[place] = heap[(place - 1) >> 2]
        place = (place - 1) >> 2
    heap[place] = key


@kernel
def _sift_down(heap: np.ndarray, size: int) -> None:
    """Remove the smallest key from the four-way heap, which then holds ``size`` keys."""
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
    """Give a flow direction to the sites that were never reached, because refused ones ring them.

    Each drains to the nearest refused site, found by a breadth-first search.
    """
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
