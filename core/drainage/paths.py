"""The longest flow paths to chosen cells."""

from __future__ import annotations

import numpy as np

from ..grid import Grid
from ..runtime.jit import kernel
from ..runtime.tilewise import Cells, map_tasks, memory_mapped
from .neighbours import COLUMN_STEP, ROW_STEP, opposite

# The cells are shared among at most this many tasks, unless they are too few to be worth it.
_TASKS, _LEAST_IN_TASK = 32, 64


def step_lengths(grid: Grid, rows: int) -> np.ndarray:
    """The length of one D8 move, indexed by row and by flow direction."""
    return np.hypot(
        np.outer(grid.widths(rows), COLUMN_STEP), np.outer(grid.heights(rows), ROW_STEP)
    )


def longest_paths(direction: Cells, cells: np.ndarray, run: np.ndarray) -> tuple[np.ndarray, ...]:
    """The length of the longest flow path to each of ``cells``, and the cell at which it begins.

    ``run`` is the table from ``step_lengths``.
    """
    parts = np.array_split(cells.astype(np.int64), min(_TASKS, 1 + cells.size // _LEAST_IN_TASK))
    found = map_tasks(direction, lambda part: _climb(memory_mapped(direction), part, run), parts)
    return tuple(map(np.concatenate, zip(*found)))


def path_down(direction: Cells, head: int, mouth: int) -> np.ndarray:
    """The flat indices of the cells from ``head`` to ``mouth``, which must lie downstream."""
    offsets = ROW_STEP * np.int64(direction.shape[1]) + COLUMN_STEP
    return _path(memory_mapped(direction).ravel(), offsets, np.int64(head), mouth)


@kernel
def _climb(
    direction: np.ndarray, cells: np.ndarray, run: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Search each cell's basin depth first. The flow directions lead back, so no stack is needed."""
    rows, columns = direction.shape
    longest, heads = np.zeros(cells.size), cells.copy()
    for index in range(cells.size):
        row, column = cells[index] // columns, cells[index] % columns
        distance, depth, code = 0.0, 0, 0
        while code < 8 or depth:
            if code == 8:
                back = direction[row, column]
                distance -= run[row, back]
                row, column = row + ROW_STEP[back], column + COLUMN_STEP[back]
                depth, code = depth - 1, opposite(back)
                continue
            code += 1
            r, c = row + ROW_STEP[code], column + COLUMN_STEP[code]
            if 0 <= r < rows and 0 <= c < columns and direction[r, c] == opposite(code):
                distance += run[r, code]
                if distance > longest[index]:
                    longest[index], heads[index] = distance, r * columns + c
                row, column, depth, code = r, c, depth + 1, 0
    return longest, heads


@kernel
def _path(codes: np.ndarray, offsets: np.ndarray, head: np.int64, mouth: int) -> np.ndarray:
    cells = [head]
    while cells[-1] != mouth:
        cells.append(cells[-1] + offsets[codes[cells[-1]]])
    return np.array(cells)
