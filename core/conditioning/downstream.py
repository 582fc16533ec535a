"""Follows the flow from a few cells, without a pass over the grid."""

from __future__ import annotations

import numpy as np

from ..drainage.neighbours import COLUMN_STEP, OUTLET, ROW_STEP
from ..runtime.jit import kernel
from ..runtime.tilewise import Cells, memory_mapped


def first_met(direction: Cells, starts: np.ndarray, stops: np.ndarray) -> np.ndarray:
    """For each start, the position in the sorted ``stops`` of the first at or below it, or -1."""
    if not stops.size:
        return np.full(starts.size, -1, np.int64)
    return _first_met(memory_mapped(direction), starts.astype(np.int64), stops.astype(np.int64))


def next_met(direction: Cells, stops: np.ndarray) -> np.ndarray:
    """For each of the sorted ``stops``, the position of the next one downstream, or -1."""
    below = step_down(direction, stops)
    return np.where(below == stops, -1, first_met(direction, below, stops))


def step_down(direction: Cells, cells: np.ndarray) -> np.ndarray:
    """The cell that each drains to, or itself where water leaves."""
    codes = direction.ravel()[cells]
    codes = np.where(codes > 8, OUTLET, codes)
    below: np.ndarray = cells + ROW_STEP[codes] * np.int64(direction.shape[1]) + COLUMN_STEP[codes]
    return below


@kernel
def _first_met(direction: np.ndarray, starts: np.ndarray, stops: np.ndarray) -> np.ndarray:
    """Walks merge, so each remembers its answer at a sample of its cells for those that follow."""
    codes, offsets = direction.ravel(), ROW_STEP * direction.shape[1] + COLUMN_STEP
    known = {np.int64(-1): np.int64(-1)}
    might_stop = np.zeros(1 << 16, np.bool_)  # by the low bits of the cell, to spare most look-ups
    for position in range(stops.size):
        known[stops[position]], might_stop[stops[position] & 0xFFFF] = np.int64(position), True
    found = np.full(starts.size, -1, np.int64)
    for index in range(starts.size):
        cell, passed = starts[index], [np.int64(-1)]
        while True:
            is_sampled = cell % 31 == 0
            if (is_sampled or might_stop[cell & 0xFFFF]) and cell in known:
                found[index] = known[cell]
                break
            if not OUTLET < codes[cell] <= 8:
                break
            if is_sampled:
                passed.append(cell)
            cell += offsets[codes[cell]]
        for cell in passed:
            known[cell] = found[index]
    return found
