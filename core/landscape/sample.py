"""Chooses the windows in which to test slope–area scaling, on a DEM too large for memory."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..runtime.sheets import Window
from ..runtime.tilewise import Cells, block_reduce
from ..text import tr
from .grading import Grading

_WINDOWS = 5
_MOST_SIDE, _LEAST_SIDE = 1024, 192  # of a window, in cells
_NEARLY_FULL = 0.9  # of the valid cells that the fullest window has


def sample_windows(elevation: Cells, side: int) -> list[Window]:
    """Up to five windows of about ``side`` cells, spread over those with the least nodata.

    The elevations play no part, so the choice cannot favour an answer.
    """
    rows, columns = (_even_cuts(size, min(side, _MOST_SIDE)) for size in elevation.shape)
    valid = block_reduce((~np.isnan(elevation)).astype(np.int32), np.add, rows[:-1], columns[:-1])
    full = np.argwhere(valid >= _NEARLY_FULL * valid.max())
    count = min(_WINDOWS, len(full))
    # Offset by the golden ratio, since evenly spaced choices could all fall in one column.
    chosen = ((np.arange(count) + (0.5 + 0.618 * np.arange(count)) % 1) * len(full) / count).astype(
        int
    )
    return [
        (slice(*rows[row : row + 2].tolist()), slice(*columns[column : column + 2].tolist()))
        for row, column in full[np.unique(chosen)]
    ]


def _even_cuts(size: int, side: int) -> np.ndarray:
    """The edges of equal parts. A short last part would leave that margin out of every sample."""
    parts = min(math.ceil(size / max(side, 1)), max(size // _LEAST_SIDE, 1))
    return np.arange(parts + 1, dtype=np.int64) * size // parts


def middle_window(
    windows: Sequence[Window], gradings: Sequence[Grading | None], corner: tuple[int, int]
) -> tuple[int, str]:
    """The index of the window with the median excess of θ, and a note that lists every window.

    Of two in the middle, it is the lower.
    """
    ranked = sorted((grading.excess, i) for i, grading in enumerate(gradings) if grading)
    middle = ranked[(len(ranked) - 1) // 2][1] if ranked else 0
    places = [
        f"({rows.start + corner[0]}, {columns.start + corner[1]}): "
        + (f"{grading.excess:.3f}" if grading else "—")
        for (rows, columns), grading in zip(windows, gradings)
    ]
    message = tr(
        "The DEM was processed tile by tile, so slope–area scaling was tested in windows of about "
        "{columns} × {rows} cells. It was fluvial in {graded} of {count}. Each window's first row "
        "and column, counted within any extent or zone, and its excess of θ: {windows}. The "
        "answer on slope–area scaling, and both answers on coarser cells, are from the window "
        "with the median excess, or the lower of the middle two: {middle}."
    )
    down, across = windows[middle]
    return middle, message.format(
        count=len(windows),
        rows=down.stop - down.start,
        columns=across.stop - across.start,
        graded=sum(bool(grading and grading.graded) for grading in gradings),
        windows="; ".join(places),
        middle=places[middle].partition(":")[0],
    )
