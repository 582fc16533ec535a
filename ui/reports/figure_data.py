"""The numbers behind a figure, read back from what was drawn."""

from __future__ import annotations

import csv
import io
import math
from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure


def as_csv(figure: Figure) -> bytes:
    """A row for each point of each plot. Empty for a map, whose data are the run's layers."""
    plots = [axes for axes in figure.axes if axes.axison and axes.get_label() != "<colorbar>"]
    rows = [
        (
            panel,
            _text(name),
            axes.get_xlabel() or axes.get_title(),
            x,
            _unmarked(axes.get_ylabel()),
            y,
        )
        for panel, axes in enumerate(plots, 1)
        for name, points in _series(axes)
        for x, y in ((_number(x), _number(y)) for x, y in points)
    ]
    if not rows:
        return b""
    text = io.StringIO()
    csv.writer(text).writerows([("panel", "series", "x_label", "x", "y_label", "y"), *rows])
    return text.getvalue().encode("utf-8-sig")  # spreadsheets need the mark to read β


def _series(axes: Axes) -> Iterator[tuple[str, Any]]:
    for line in axes.lines:
        x, y = line.get_xydata().T
        # A line right across the plot has only one coordinate.
        has_x, has_y = line.get_transform().contains_branch_seperately(axes.transData)
        points = zip(x if has_x else [math.nan], y if has_y else [math.nan])
        if (has_x and has_y) or _name(line):  # or it is only a guide
            yield _name(line), points
    for band in axes.collections:
        for outline in band.get_paths():
            yield _name(band), dict.fromkeys(map(tuple, outline.vertices))
    for bars in axes.containers:
        middles = ((bar.get_x() + bar.get_width() / 2, bar.get_height()) for bar in bars)
        yield _name(bars) or _name(bars[0]), middles


def _name(artist: Any) -> str:
    """A label that starts with "_ " names a series but stays out of the legend."""
    label = artist.get_label() or ""
    return label[2:] if label.startswith("_ ") else "" if label.startswith("_") else label


def _text(name: str) -> str:
    """A zone's name must not run as a formula in a spreadsheet."""
    return "'" * name.startswith(tuple("=+-@")) + name.replace(r"\$", "$")


def _unmarked(label: str) -> str:
    """Without the marks that set an exponent."""
    return label.translate(str.maketrans("", "", "${}"))


def _number(value: float) -> str:
    return f"{value:.7g}" if math.isfinite(value) else ""
