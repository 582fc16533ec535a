"""The numbers behind a figure, read back from what was drawn."""

from __future__ import annotations

import csv
import io
import itertools
import math
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, NamedTuple
from weakref import WeakKeyDictionary

from .panels import panels_of, series_name

if TYPE_CHECKING:
    import numpy as np
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

DECORATION = "_decoration"  # the label of a line that holds no data of its own
_HEADERS = ("panel", "series", "x_label", "x", "y_label", "y", "y_low", "y_high", "letter")
_undrawn: WeakKeyDictionary[Axes, list[tuple[str, np.ndarray, np.ndarray]]] = WeakKeyDictionary()


class _Point(NamedTuple):
    """A plotted value has ``y``. An error bar or a shaded envelope has ``low`` and ``high``."""

    x: float
    y: float = math.nan
    low: float = math.nan
    high: float = math.nan


def save_undrawn(axes: Axes, name: str, x: np.ndarray, y: np.ndarray) -> None:
    """Add a series to a plot's data that has no line of its own, as when thousands share one."""
    _undrawn.setdefault(axes, []).append((name, x, y))


def as_csv(figure: Figure) -> bytes:
    """A row for each point and interval of each plot. Empty for a map, whose data are layers."""
    rows = _rows(figure)  # As a list, those of many curves would take more memory than their DEM.
    first = next(rows, None)
    return b"" if first is None else _encoded(itertools.chain((_HEADERS, first), rows))


def _rows(figure: Figure) -> Iterator[tuple[object, ...]]:
    plots = [(letter, axes) for letter, axes in panels_of(figure).items() if axes.axison]
    for panel, (letter, axes) in enumerate(plots, 1):
        x_label = _unmarked(axes.get_xlabel() or axes.get_title())
        y_label = _unmarked(axes.get_ylabel())
        for name, points in _series(axes):
            series = _text(name)
            for point in points:
                x, y, low, high = map(_number, point)
                yield panel, series, x_label, x, y_label, y, low, high, letter


def table_as_csv(rows: Iterable[Iterable[object]]) -> bytes:
    """Rows of names and numbers."""
    return _encoded(
        [_number(cell) if isinstance(cell, float) else _text(str(cell)) for cell in row]
        for row in rows
    )


def _encoded(rows: Iterable[Iterable[object]]) -> bytes:
    content = io.BytesIO()
    # Spreadsheets need the byte-order mark to read β.
    with io.TextIOWrapper(content, "utf-8-sig", newline="") as text:
        csv.writer(text).writerows(rows)
        text.flush()
        return content.getvalue()


def _series(axes: Axes) -> Iterator[tuple[str, Iterable[_Point]]]:
    from matplotlib.collections import PathCollection
    from matplotlib.container import BarContainer

    for line in axes.lines:
        x, y = line.get_xydata().T
        # A line right across the plot has only one coordinate. Without a name it is only a guide.
        has_x, has_y = line.get_transform().contains_branch_seperately(axes.transData)
        if line.get_label() != DECORATION and ((has_x and has_y) or series_name(line)):
            points = map(_Point, x if has_x else [math.nan], y if has_y else [math.nan])
            yield series_name(line), points
    for name, x, y in _undrawn.get(axes, ()):
        yield name, map(_Point, x.tolist(), y.tolist())
    for shapes in axes.collections:
        if isinstance(shapes, PathCollection):  # a scatter plot
            yield series_name(shapes), (_Point(x, y) for x, y in shapes.get_offsets())
        else:
            for outline in shapes.get_paths():
                yield series_name(shapes), _intervals(outline.vertices)
    for bars in axes.containers:
        if isinstance(bars, BarContainer) and len(bars):
            tops = (_Point(bar.get_x() + bar.get_width() / 2, bar.get_height()) for bar in bars)
            yield series_name(bars) or series_name(bars[0]), tops


def _intervals(vertices: np.ndarray) -> list[_Point]:
    """The two ends of an error bar, or of an envelope at each x. Any other shape gives its corners."""
    if len(vertices) == 2:
        one_side, other_side = vertices[:1], vertices[1:]
    else:
        # fill_between goes out along one side and back along the other, with a vertex before each.
        middle = len(vertices) // 2
        one_side, other_side = vertices[1:middle], vertices[middle + 1 : -1][::-1]
    if one_side[:, 0].tolist() != other_side[:, 0].tolist():
        return [_Point(x, y) for x, y in dict.fromkeys(map(tuple, vertices))]
    return [
        _Point(x, low=min(one, other), high=max(one, other))
        for (x, one), (_, other) in zip(one_side, other_side)
    ]


def _text(name: str) -> str:
    """A zone's name must not run as a formula in a spreadsheet."""
    name = name.replace(r"\$", "$")
    return f"'{name}" if name.startswith(tuple("=+-@")) else name


def _unmarked(label: str) -> str:
    """On one line, and without the marks that set an exponent."""
    return label.translate(str.maketrans("\n", " ", "${}"))


def _number(value: float) -> str:
    return f"{value:.7g}" if math.isfinite(value) else ""
