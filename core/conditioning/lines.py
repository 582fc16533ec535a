"""Finds the cells along lines."""

from __future__ import annotations

from collections.abc import Iterable

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..runtime.tilewise import Cells
from ..text import tr


def as_lines(lines: Iterable[ArrayLike] | None, name: str) -> list[np.ndarray]:
    message = tr("{name} must be a list of lines, each of finite (row, column) pairs.")
    try:
        arrays = [np.asarray(line, float) for line in (() if lines is None else lines)]
    except (TypeError, ValueError):
        raise InputError(message.format(name=name)) from None
    if not all(a.ndim == 2 and a.shape[1] == 2 and np.isfinite(a).all() for a in arrays):
        raise InputError(message.format(name=name))
    return arrays


def chains_along(
    lines: list[np.ndarray], elevation: Cells, diagonals: bool
) -> tuple[list[np.ndarray], int]:
    """Chains of neighbouring cells along the lines, and the number of lines that have none.

    A line is broken where it leaves the grid or meets nodata. A chain has at least two cells.
    """
    pieces = [
        (i, cells) for i, line in enumerate(lines) for cells in _cells_on(line, elevation.shape)
    ]
    if not pieces:
        return [], len(lines)
    row, column = np.concatenate([cells for _, cells in pieces]).T
    piece = np.repeat(np.arange(len(pieces)), [len(cells) for _, cells in pieces])
    if not diagonals:
        # Go round each corner by the lower cell.
        at = np.flatnonzero((np.diff(row) != 0) & (np.diff(column) != 0) & (np.diff(piece) == 0))
        across, down = elevation[row[at], column[at + 1]], elevation[row[at + 1], column[at]]
        goes_across = (across <= down) | np.isnan(down)
        row = np.insert(row, at + 1, np.where(goes_across, row[at], row[at + 1]))
        column = np.insert(column, at + 1, np.where(goes_across, column[at + 1], column[at]))
        piece = np.insert(piece, at + 1, piece[at])
    kept = np.flatnonzero(~np.isnan(elevation[row, column]))
    breaks = np.flatnonzero((np.diff(kept) > 1) | (np.diff(piece[kept]) != 0)) + 1
    runs = [run for run in np.split(kept, breaks) if run.size > 1]
    cells = row * elevation.shape[1] + column
    return [cells[run] for run in runs], len(lines) - len({pieces[piece[r[0]]][0] for r in runs})


def _cells_on(line: np.ndarray, shape: tuple[int, ...]) -> list[np.ndarray]:
    """The (row, column) of the cells along each stretch of the line that lies on the grid."""
    low, high = np.full(2, -0.5), np.array(shape) - 0.5
    if len(line) < 2 or np.any(line.max(axis=0) < low) or np.any(line.min(axis=0) > high):
        return []
    # Clip each segment to the grid, as fractions of its length (Liang and Barsky).
    start, step = line[:-1], np.diff(line, axis=0)
    with np.errstate(divide="ignore", invalid="ignore"):
        sides = (low - start) / step, (high - start) / step
    enters = np.nan_to_num(np.minimum(*sides), nan=0).max(axis=1).clip(0, 2)
    leaves = np.nan_to_num(np.maximum(*sides), nan=1).min(axis=1).clip(-1, 1)
    on_grid = np.flatnonzero(enters <= leaves)
    first, last = (start + at[:, None] * step for at in (enters, leaves))
    first, last = first[on_grid], last[on_grid]
    # Points that are at most a cell apart in row and in column lie in neighbouring cells.
    steps = np.maximum(np.ceil(np.abs(last - first).max(axis=1)), 1).astype(np.int64)
    segment = np.repeat(np.arange(steps.size), steps + 1)
    taken = np.arange(segment.size) - (np.cumsum(steps + 1) - steps - 1)[segment]
    points = first[segment] + (last - first)[segment] * (taken / steps[segment])[:, None]
    cells = np.floor(points + 0.5 + 1e-7).astype(np.int64).clip(0, np.array(shape) - 1)
    moves = np.abs(np.diff(cells, axis=0, prepend=cells[:1] - 2)).max(axis=1)
    return np.split(cells[moves > 0], np.flatnonzero(moves[moves > 0] > 1)[1:])
