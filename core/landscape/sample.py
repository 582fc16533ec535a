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


def middle_window(gradings: Sequence[Grading | None]) -> int:
    """The index of the window with the median excess of θ, among those on the majority's side.

    A tie is a no, and of two in the middle it is the lower.
    """
    answered = [(grading, index) for index, grading in enumerate(gradings) if grading]
    verdict = 2 * sum(grading.graded for grading, _ in answered) > len(answered)
    ranked = sorted((one.excess, index) for one, index in answered if one.graded == verdict)
    return ranked[(len(ranked) - 1) // 2][1] if ranked else 0


def windows_note(
    windows: Sequence[Window],
    gradings: Sequence[Sequence[Grading | None]],
    corner: tuple[int, int],
    whole_from: int | None,
) -> str:
    """Lists every window. ``gradings`` has each one's answers, from the DEM's own cells upward.

    The DEM was tested whole on cells ``whole_from`` times as large, and beyond.
    """
    places = [
        f"({rows.start + corner[0]}, {columns.start + corner[1]}): "
        + (f"{own.excess:.3f}" if own else "—")
        for (rows, columns), (own, *_) in zip(windows, gradings)
    ]
    middle = middle_window([own for own, *_ in gradings])
    down, across = windows[middle]
    note = tr(
        "The DEM was processed tile by tile, so slope–area scaling was tested in windows of about "
        "{columns} × {rows} cells. It was fluvial in {graded} of {count}. Each window's first row "
        "and column, counted within any extent or zone, and its excess of θ: {windows}. At each "
        "cell size the majority of the windows answers, with the figures of the one of them that "
        "has the median excess. On the DEM's own cells that is {middle}."
    ).format(
        count=len(windows),
        rows=down.stop - down.start,
        columns=across.stop - across.start,
        graded=sum(any(one and one.graded for one in levels) for levels in gradings),
        windows="; ".join(places),
        middle=places[middle].partition(":")[0],
    )
    if whole_from is None:
        return note
    whole = tr("On cells at least {factor} times as large, the DEM was tested whole.")
    return f"{note} {whole.format(factor=whole_from)}"
