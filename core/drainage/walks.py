"""Passes values along D8 flow directions, in an array or in one tile of a larger DEM.

A cell is taken once all the cells that drain into it have been, which is Kahn's topological order.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..grid import require_indexable
from ..runtime.jit import kernel
from ..runtime.parallel import STRIP_CELLS, row_strips, spread
from ..text import tr
from .neighbours import COLUMN_STEP, NO_DIRECTION, OUTLET, ROW_STEP

# A strip's first and last rows are left to one thread, so they should be a small part of it.
_LEAST_STRIP_ROWS = 64


def add_downstream(codes: np.ndarray, waiting: np.ndarray, totals: np.ndarray) -> None:
    """Accumulate ``totals`` in place. The other two are from ``prepare``; ``waiting`` is used up."""
    _sweep(codes, waiting, totals, False)


def order_downstream(codes: np.ndarray, waiting: np.ndarray) -> np.ndarray:
    """The Strahler order of each cell, from the results of ``prepare``."""
    orders = np.zeros(codes.shape, np.uint8)
    _sweep(codes, waiting, orders, True)
    return orders


def _sweep(codes: np.ndarray, waiting: np.ndarray, values: np.ndarray, as_orders: bool) -> None:
    """Pass ``values`` downstream, as sums or as Strahler orders.

    Threads first do what they can within their own strips. One thread then goes on from the strips'
    first and last rows, over the whole grid.
    """
    rows, columns = codes.shape
    strips = row_strips(rows, columns, max(STRIP_CELLS, _LEAST_STRIP_ROWS * columns))
    grids = codes.ravel(), _offsets(codes), waiting.ravel(), values.ravel(), as_orders

    def within(strip: slice) -> tuple[int, np.ndarray]:
        top, bottom = strip.start * columns, strip.stop * columns
        first = top + columns
        last = max(bottom - columns, first)
        visited = _pass_on(_ready(waiting.ravel(), first, last), first, last, *grids)
        ends = _ready(waiting.ravel(), top, first), _ready(waiting.ravel(), last, bottom)
        return visited, np.concatenate(ends)

    visited, ends = zip(*spread(within, strips))
    if sum(visited) + _pass_on(np.concatenate(ends), 0, codes.size, *grids) < codes.size:
        raise InputError(tr("The flow directions form a loop, so some water never leaves."))


def inherit_labels(direction: np.ndarray, labels: np.ndarray, rows: slice | None = None) -> None:
    """Give each cell labelled -1 in ``rows`` the first label downstream of it, or else 0."""
    top, bottom, _ = (rows or slice(None)).indices(len(labels))
    first, last = top * labels.shape[1], bottom * labels.shape[1]
    _inherit_labels(direction.ravel(), _offsets(direction), labels.ravel(), first, last)


def _offsets(codes: np.ndarray) -> np.ndarray:
    """For each code, the change in flat index to the next cell. It is 0 for an outlet or nodata."""
    return np.pad(ROW_STEP * codes.shape[1] + COLUMN_STEP, (0, NO_DIRECTION - 8))


def prepare(direction: ArrayLike) -> tuple[np.ndarray, np.ndarray]:
    """Check the flow directions, and count the neighbours that drain into each cell.

    Returns the codes, with ``OUTLET`` for any that led off the grid or into nodata, and the counts.
    """
    given = np.asarray(direction)
    message = tr("D8 flow directions must be a grid of the whole numbers 0 to 8, or 255.")
    if given.ndim != 2 or given.dtype.kind not in "iu" or not given.size:
        raise InputError(message)
    require_indexable(given.size)
    codes, inflows = np.empty(given.shape, np.uint8), np.empty(given.shape, np.uint8)

    def count(strip: slice) -> None:
        own = given[strip]
        if ((own < 0) | (own > 8) & (own != NO_DIRECTION)).any():
            raise InputError(message)
        window = given[max(strip.start - 1, 0) : strip.stop + 1]
        framed = np.full((len(own) + 2, own.shape[1] + 2), NO_DIRECTION, np.uint8)
        framed[int(strip.start == 0) :][: len(window), 1:-1] = window
        _count_inflows(framed, codes[strip], inflows[strip])

    spread(count, row_strips(*given.shape))
    return codes, inflows


@kernel
def _count_inflows(framed: np.ndarray, codes: np.ndarray, inflows: np.ndarray) -> None:
    """``framed`` has the given codes, and one more cell on every side."""
    for row in range(len(codes)):
        _count_row(framed[row], framed[row + 1], framed[row + 2], inflows[row])
        _end_row(framed[row], framed[row + 1], framed[row + 2], codes[row])


@kernel
def _count_row(above: np.ndarray, here: np.ndarray, below: np.ndarray, out: np.ndarray) -> None:
    """Count one row's inflows. Older Numba vectorises such a loop only in a function of its own."""
    for left in range(out.size):
        count = (above[left] == 6) + (above[left + 1] == 7) + (above[left + 2] == 8)
        count += (here[left] == 5) + (here[left + 2] == 1)
        count += (below[left] == 4) + (below[left + 1] == 3) + (below[left + 2] == 2)
        out[left] = count * (here[left + 1] != NO_DIRECTION)


@kernel
def _end_row(above: np.ndarray, here: np.ndarray, below: np.ndarray, out: np.ndarray) -> None:
    """Copy one row's codes, with ``OUTLET`` for those that point at nodata."""
    for left in range(out.size):
        nw, n, ne = above[left], above[left + 1], above[left + 2]
        w, code, e = here[left], here[left + 1], here[left + 2]
        sw, s, se = below[left], below[left + 1], below[left + 2]
        lost = (code == 1) & (w == NO_DIRECTION) | (code == 2) & (nw == NO_DIRECTION)
        lost |= (code == 3) & (n == NO_DIRECTION) | (code == 4) & (ne == NO_DIRECTION)
        lost |= (code == 5) & (e == NO_DIRECTION) | (code == 6) & (se == NO_DIRECTION)
        lost |= (code == 7) & (s == NO_DIRECTION) | (code == 8) & (sw == NO_DIRECTION)
        out[left] = OUTLET if lost else code


@kernel
def _ready(waiting: np.ndarray, first: int, last: int) -> np.ndarray:
    """The cells in that range that wait for no inflow."""
    part, cells = waiting[first:last], np.empty(last - first + 1, np.uint32)
    count = 0
    for index in range(part.size):
        cells[np.uint32(count)] = first + index
        count += part[index] == 0
    return cells[:count]


@kernel
def _pass_on(
    ready: np.ndarray,
    first: int,
    last: int,
    codes: np.ndarray,
    offsets: np.ndarray,
    waiting: np.ndarray,
    values: np.ndarray,
    as_orders: bool,
) -> int:
    """Take each ``ready`` cell one step down, and go on with those in range that become ready.

    Following one stream at a time would stall at every junction. Until its turn, a cell's order
    is twice its highest inflow, plus one if two share that. Returns the number of cells taken.
    """
    visited, count = 0, ready.size
    while count:
        visited += count
        kept = 0
        for index in range(count):
            cell = ready[index]
            below = np.uint32(cell + offsets[codes[cell]])
            own = values[cell]
            if as_orders:
                order, held = max(1, (int(own) + 1) >> 1), int(values[below])
                values[below] = max(held, 2 * order + (held >> 1 == order))
                values[cell] = order * (codes[cell] != NO_DIRECTION)
            else:
                values[below] += own
                values[cell] = own
            waiting[below] -= 1
            ready[np.uint32(kept)] = below
            kept += (waiting[below] == 0) & (first <= below) & (below < last)
        count = kept
    return visited


@kernel
def _inherit_labels(
    codes: np.ndarray, offsets: np.ndarray, labels: np.ndarray, first: int, last: int
) -> None:
    for start in range(first, last):
        end = start
        while labels[end] < 0 and codes[end] != OUTLET and codes[end] != NO_DIRECTION:
            end += offsets[codes[end]]
        labels[end] = max(labels[end], 0)
        cell = start
        while cell != end:
            labels[cell] = labels[end]
            cell += offsets[codes[cell]]
