"""The look that every plot shares."""

from __future__ import annotations

import io
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

    from ...core import PowerLaw

# Okabe and Ito's colours, which stay distinct with any kind of colour blindness.
BLUE, ORANGE, GREEN, RED, PURPLE, SKY, GREY = COLOURS = (
    "#0072b2",
    "#e69f00",
    "#009e73",
    "#d55e00",
    "#cc79a7",
    "#56b4e9",
    "#7b8794",
)
_MOST_POINTS = 4000

# matplotlib is not thread-safe, and two algorithms may finish at once.
_lock = threading.RLock()


@contextmanager
def canvas(rows: int, columns: int, height: float) -> Iterator[Figure]:
    # Not pyplot: it would pick a GUI backend, and keep the figures alive.
    from matplotlib.backends.backend_agg import FigureCanvasAgg
    from matplotlib.figure import Figure

    with _lock:
        figure = Figure(
            figsize=(6.4 if columns == 1 else 10, height * rows), constrained_layout=True
        )
        FigureCanvasAgg(figure)
        for axes in figure.subplots(rows, columns, squeeze=False).flat:
            axes.set_prop_cycle(color=COLOURS)
            axes.tick_params(labelsize=9)
            for side in ("top", "right"):
                axes.spines[side].set_visible(False)
        yield figure


def as_png(figure: Figure) -> bytes:
    from .fonts import cover_glyphs

    cover_glyphs(figure)
    buffer = io.BytesIO()
    figure.savefig(buffer, format="png", dpi=150)
    return buffer.getvalue()


def plain(text: str) -> str:
    """Keep a user's text from being read as mathematics, or as a hidden legend entry."""
    return text.replace("$", r"\$").lstrip("_")


def label(axes: Axes, x: str, y: str, *, log: str = "", title: str = "") -> None:
    """Name the axes and add the legend, once all is drawn. ``log`` holds "x", "y" or both."""
    from matplotlib import ticker

    axes.set_xlabel(x)
    axes.set_ylabel(y)
    axes.set_title(title, fontsize=10.5)
    for name in log if axes.has_data() else "":
        getattr(axes, f"set_{name}scale")("log")
        low, high = sorted(getattr(axes, f"get_{name}lim")())
        axis = getattr(axes, f"{name}axis")
        if high < 200 * low and low > 1e-4 and high < 1e6:
            few = (1, 2, 5) if high > 5 * low else None
            axis.set_major_locator(ticker.LogLocator(subs=few) if few else ticker.MaxNLocator(6))
            axis.set_major_formatter(ticker.StrMethodFormatter("{x:g}"))
            axis.set_minor_formatter(ticker.NullFormatter())
    axes.grid(color="#e4e9ee", linewidth=0.7)
    axes.set_axisbelow(True)
    if axes.get_legend_handles_labels()[0]:
        axes.legend(frameon=False, fontsize=8.5)


def power_law(
    axes: Axes, fit: PowerLaw, name: str = "", colour: str = BLUE, line: str = ""
) -> None:
    """Draw the points, hollow where they were not fitted, and the line over its range."""
    import numpy as np

    drawable = np.flatnonzero((fit.x > 0) & (fit.y > 0))
    if drawable.size > _MOST_POINTS:
        # Keep all of the sparse large end, and an even share of the crowded small end.
        by_size = drawable[np.argsort(-fit.x[drawable])]
        rest = np.linspace(_MOST_POINTS // 2, by_size.size - 1, _MOST_POINTS // 2).astype(int)
        drawable = np.concatenate([by_size[: _MOST_POINTS // 2], by_size[rest]])
    crowded = drawable.size > 150
    style = {
        "markersize": 2.5 if crowded else 4.5,
        "alpha": 0.35 if crowded else 1,
        "color": colour,
    }
    for points, face in (
        (drawable[fit.used[drawable]], colour),
        (drawable[~fit.used[drawable]], "none"),
    ):
        if points.size:
            axes.plot(fit.x[points], fit.y[points], "o", markerfacecolor=face, **style)
    if fit.defined:
        line = line or ("#1f2933" if crowded else colour)
        axes.plot(
            fit.x_range, fit.predict(fit.x_range), color=line, linewidth=1.3, label=name or None
        )
