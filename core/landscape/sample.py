"""The windows that stand for a landscape too large to be given twins."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..runtime.banded import Cells, shrunk
from ..runtime.sheets import Window
from ..text import tr
from .grading import Grading

_WINDOWS, _MOST_SIDE, _LEAST_SIDE = 5, 1024, 192


def sample_windows(heights: Cells, side: int) -> list[Window]:
    """Spread evenly among those that are nearly as full as any. Their heights play no part."""
    side = max(min(side, _MOST_SIDE), _LEAST_SIDE)
    rows, columns = (np.arange(0, size, side) for size in heights.shape)
    valid = shrunk((~np.isnan(heights)).astype(np.int32), np.add, rows, columns)
    full = np.argwhere(valid >= 0.9 * valid.max())
    count = min(_WINDOWS, len(full))
    # Golden steps, since even ones could all fall in one column.
    chosen = ((np.arange(count) + (0.5 + 0.618 * np.arange(count)) % 1) * len(full) / count).astype(
        int
    )
    return [
        (slice(top, min(top + side, len(heights))), slice(left, min(left + side, heights.shape[1])))
        for top, left in (side * full[np.unique(chosen)]).tolist()
    ]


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
        "The DEM was tested tile by tile. Valleys were tested in {count} windows of {side} cells a "
        "side, and {graded} are graded. Their first row and column, and their excess, are {windows}. "
        "The answer on valleys, and those on coarser cells, are from the middle one: {middle}."
    )
    return middle, message.format(
        count=len(windows),
        side=max(side.stop - side.start for side in windows[middle]),
        graded=sum(bool(grading and grading.graded) for grading in gradings),
        windows="; ".join(places),
        middle=places[middle].partition(":")[0],
    )
