"""The windows that stand for a landscape too large to be given twins."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ..runtime.sheets import Window
from ..runtime.tilewise import Cells, block_reduce
from ..text import tr
from .grading import Grading

_WINDOWS, _MOST_SIDE, _LEAST_SIDE = 5, 1024, 192


def sample_windows(heights: Cells, side: int) -> list[Window]:
    """Spread evenly among those that are nearly as full as any. Their heights play no part."""
    rows, columns = (_even_cuts(size, min(side, _MOST_SIDE)) for size in heights.shape)
    valid = block_reduce((~np.isnan(heights)).astype(np.int32), np.add, rows[:-1], columns[:-1])
    full = np.argwhere(valid >= 0.9 * valid.max())
    count = min(_WINDOWS, len(full))
    # Golden steps, since even ones could all fall in one column.
    chosen = ((np.arange(count) + (0.5 + 0.618 * np.arange(count)) % 1) * len(full) / count).astype(
        int
    )
    return [
        (slice(*rows[row : row + 2].tolist()), slice(*columns[column : column + 2].tolist()))
        for row, column in full[np.unique(chosen)]
    ]


def _even_cuts(size: int, side: int) -> np.ndarray:
    """Into equal parts, since a short last one would leave that margin out of every sample."""
    parts = min(math.ceil(size / max(side, 1)), max(size // _LEAST_SIDE, 1))
    return np.arange(parts + 1, dtype=np.int64) * size // parts


def middle_window(
    windows: Sequence[Window], gradings: Sequence[Grading | None], corner: tuple[int, int]
) -> tuple[int, str]:
    """The one with the median excess, or the lower of two; and a note that lists them all."""
    ranked = sorted((grading.excess, i) for i, grading in enumerate(gradings) if grading)
    middle = ranked[(len(ranked) - 1) // 2][1] if ranked else 0
    places = [
        f"({rows.start + corner[0]}, {columns.start + corner[1]}): "
        + (f"{grading.excess:.3f}" if grading else "—")
        for (rows, columns), grading in zip(windows, gradings)
    ]
    message = tr(
        "The DEM was tested tile by tile, so valleys were tested in windows of about {columns} × "
        "{rows} cells. Graded: {graded} of {count}. Each window's first row and column, counted "
        "within any extent or zone, and its excess: {windows}. The answer on valleys, and both "
        "answers on coarser cells, are from the window with the median excess, or the lower of "
        "the middle two: {middle}."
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
