"""Walks along flow directions, in an array or in one band of a sheet."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..runtime.jit import kernel
from ..runtime.parallel import blocks, spread
from ..text import tr
from .neighbours import COLUMN_STEP, NO_DIRECTION, OUTLET, ROW_STEP, opposite

_DONE = 255


def add_downstream(codes: np.ndarray, waiting: np.ndarray, totals: np.ndarray) -> None:
    """In place, with the codes and inflows of ``prepare``."""
    visited = _add_downstream(codes.ravel(), _offsets(codes), waiting.ravel(), totals.ravel())
    _require_drained(visited, codes)


def order_downstream(codes: np.ndarray, waiting: np.ndarray) -> np.ndarray:
    orders = np.zeros(codes.shape, np.uint8)
    visited = _order_downstream(codes.ravel(), _offsets(codes), waiting.ravel(), orders.ravel())
    _require_drained(visited, codes)
    return orders


def inherit_labels(direction: np.ndarray, labels: np.ndarray, rows: slice | None = None) -> None:
    """Give each cell labelled -1 in ``rows`` the first label downstream of it, or else 0."""
    top, bottom, _ = (rows or slice(None)).indices(len(labels))
    first, last = top * labels.shape[1], bottom * labels.shape[1]
    _inherit_labels(direction.ravel(), _offsets(direction), labels.ravel(), first, last)


def _offsets(codes: np.ndarray) -> np.ndarray:
    return ROW_STEP * codes.shape[1] + COLUMN_STEP


def prepare(direction: ArrayLike) -> tuple[np.ndarray, np.ndarray]:
    """Codes in which every way out is ``OUTLET``, and each cell's number of inflows."""
    given = np.asarray(direction)
    bands = blocks(*given.shape) if given.ndim == 2 and given.dtype.kind in "iu" else []
    if not bands or any(
        ((given[b] < 0) | (given[b] > 8) & (given[b] != NO_DIRECTION)).any() for b in bands
    ):
        raise InputError(tr("Directions must be a grid of the whole numbers 0 to 8, or 255."))
    given = np.ascontiguousarray(given, np.uint8)
    codes, inflows = given.copy(), np.zeros_like(given)
    spread(lambda band: _count_inflows(given, band.start, band.stop, codes, inflows), bands)
    return codes, inflows


def _require_drained(visited: int, codes: np.ndarray) -> None:
    if visited < codes.size:
        raise InputError(tr("The directions form a loop, so some water never leaves."))


@kernel
def _count_inflows(
    given: np.ndarray, top: int, bottom: int, codes: np.ndarray, inflows: np.ndarray
) -> None:
    rows, columns = given.shape
    for row in range(top, bottom):
        for code in range(1, 9):
            other, step, back = row + ROW_STEP[code], COLUMN_STEP[code], opposite(code)
            first, width = max(-step, 0), columns - abs(step) if 0 <= other < rows else 0
            if width:
                ours, counts = codes[row, first:], inflows[row, first:]
                theirs = given[other, max(step, 0) :]
                for i in range(width):
                    counts[i] += (theirs[i] == back) & (ours[i] != NO_DIRECTION)
                    ours[i] = OUTLET if (ours[i] == code) & (theirs[i] == NO_DIRECTION) else ours[i]
            for start, stop in ((0, first), (first + width, columns)):  # with no neighbour that way
                for column in range(start, stop):
                    if codes[row, column] == code:
                        codes[row, column] = OUTLET


@kernel
def _add_downstream(
    codes: np.ndarray, offsets: np.ndarray, waiting: np.ndarray, totals: np.ndarray
) -> int:
    """From each source, go downstream for as long as no other inflow is still to come."""
    visited = 0
    for start in range(codes.size):
        cell = start
        while waiting[cell] == 0:
            waiting[cell] = _DONE
            visited += 1
            if codes[cell] == OUTLET or codes[cell] == NO_DIRECTION:
                break
            below = cell + offsets[codes[cell]]
            totals[below] += totals[cell]
            waiting[below] -= 1
            cell = below
    return visited


@kernel
def _order_downstream(
    codes: np.ndarray, offsets: np.ndarray, waiting: np.ndarray, orders: np.ndarray
) -> int:
    """Until its turn, a cell holds twice its highest inflow, plus one if two share that order."""
    visited = 0
    for start in range(codes.size):
        cell = start
        while waiting[cell] == 0:
            waiting[cell] = _DONE
            visited += 1
            if codes[cell] == NO_DIRECTION:
                break
            order = max(1, (orders[cell] + 1) >> 1)
            orders[cell] = order
            if codes[cell] == OUTLET:
                break
            cell += offsets[codes[cell]]
            orders[cell] = max(orders[cell], 2 * order + (orders[cell] >> 1 == order))
            waiting[cell] -= 1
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
