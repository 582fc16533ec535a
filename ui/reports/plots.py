"""The look that every plot shares."""

from __future__ import annotations

import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import TYPE_CHECKING

from ...core.text import tr
from .figure_data import DECORATION
from .panels import add_letters
from .panels import unlisted as unlisted

if TYPE_CHECKING:
    import numpy as np
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure
    from numpy.typing import ArrayLike

    from ...core import Envelope, PowerLaw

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
_DASHES = ("-", "--", ":", "-.", (0, (8, 2)), (0, (1, 4)))
MOST_CURVES = 12
INK = "#1f2933"
_MOST_POINTS, _MOST_NAMES = 4000, 100
_CROWDED = 150  # points, above which markers are drawn small and faint
_PLAIN_POWERS = (-7, 9)  # ticks between these powers of ten are written out, with no "1e6" above
# Where a point's name may go, in order of preference: its offset in points, and its alignment.
_BESIDE = (
    ((5, 0), "left", "center"),
    ((-5, 0), "right", "center"),
    ((0, 5), "center", "bottom"),
    ((0, -5), "center", "top"),
    ((4, 4), "left", "bottom"),
    ((-4, 4), "right", "bottom"),
    ((4, -4), "left", "top"),
    ((-4, -4), "right", "top"),
)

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
            axes.set_prop_cycle(
                color=COLOURS * len(_DASHES), linestyle=[d for d in _DASHES for _ in COLOURS]
            )
            axes.tick_params(labelsize=9)
            axes.ticklabel_format(scilimits=_PLAIN_POWERS, useOffset=False)
            for side in ("top", "right"):
                axes.spines[side].set_visible(False)
        yield figure


def as_svg(figure: Figure) -> bytes:
    """The figure as SVG with real text. The same figure gives the same bytes."""
    from .svg import write_svg  # it imports matplotlib, which may be missing

    return write_svg(figure)


def curves_left_out(count: int) -> str:
    """A sentence to end a caption with, if there are more curves than are drawn."""
    if count <= MOST_CURVES:
        return ""
    message = tr("Only the first {shown} of {count} curves are drawn.")
    return " " + message.format(shown=MOST_CURVES, count=count)


def plain(text: str) -> str:
    """Keep a user's text from being read as mathematics, or as a hidden legend entry."""
    return text.replace("$", r"\$").lstrip("_")


def label(
    axes: Axes, x: str, y: str, *, log: str = "", title: str = "", legend_above: bool = False
) -> None:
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
            axis.set_major_locator(ticker.LogLocator(subs=few) if few else ticker.MaxNLocator(4))
            axis.set_major_formatter(ticker.StrMethodFormatter("{x:g}"))
            axis.set_minor_formatter(ticker.NullFormatter())
    if "x" not in log and isinstance(axes.xaxis.get_major_locator(), ticker.MaxNLocator):
        axes.locator_params(axis="x", nbins=5)  # long numbers would touch
    axes.grid(color="#e4e9ee", linewidth=0.7)
    axes.set_axisbelow(True)
    if axes.get_legend_handles_labels()[0]:
        above = {"loc": "lower center", "bbox_to_anchor": (0.5, 1), "ncol": 2}
        axes.legend(frameon=False, fontsize=8.5, **(above if legend_above else {}))


def power_law(
    axes: Axes,
    fit: PowerLaw,
    name: str = "",
    colour: str = BLUE,
    line: str = "",
    per: tuple[float, float] = (1, 1),
) -> None:
    """Draw the points, as open circles where they were not fitted, and the line over its range.

    x and y are divided by ``per``.
    """
    import numpy as np

    drawable = np.flatnonzero((fit.x > 0) & (fit.y > 0))
    if drawable.size > _MOST_POINTS:
        # Keep all of the sparse large end, and an even share of the crowded small end.
        by_size = drawable[np.argsort(-fit.x[drawable])]
        rest = np.linspace(_MOST_POINTS // 2, by_size.size - 1, _MOST_POINTS // 2).astype(int)
        drawable = np.concatenate([by_size[: _MOST_POINTS // 2], by_size[rest]])
    crowded = drawable.size > _CROWDED
    x, y = fit.x[drawable] / per[0], fit.y[drawable] / per[1]
    fitted_points(axes, x, y, fit.used[drawable], name, colour, crowded)
    if fit.defined:
        axes.plot(
            np.divide(fit.x_range, per[0]),
            fit.predict(fit.x_range) / per[1],
            color=line or (INK if crowded else colour),
            linewidth=1.3,
            label=name or unlisted(tr("Fit")),
        )


def fitted_points(
    axes: Axes,
    x: np.ndarray,
    y: np.ndarray,
    used: np.ndarray,
    name: str = "",
    colour: str = BLUE,
    crowded: bool = False,
) -> None:
    """Draw filled circles where the points were ``used`` in a fit, and open ones elsewhere."""
    style = {
        "markersize": 2.5 if crowded else 4.5,
        "alpha": 0.35 if crowded else 1,
        "color": colour,
    }
    for chosen, face, kind in (
        (used, colour, tr("Fitted points")),
        (~used, "none", tr("Points outside the fit")),
    ):
        if chosen.any():
            series = unlisted(": ".join(filter(None, (name, kind))))
            axes.plot(x[chosen], y[chosen], "o", markerfacecolor=face, label=series, **style)


def envelope(axes: Axes, curves: Envelope, per: float, name: str) -> None:
    """Draw the curve called ``name`` over the realisations' range, with x divided by ``per``."""
    import numpy as np

    low, median, high = np.quantile(curves.twins, [0.025, 0.5, 0.975], axis=0)
    x, observed = curves.x / per, curves.observed
    if high.max() > 0:
        floor = min(curves.twins[curves.twins > 0].min(), high[high > 0].min())
        axes.fill_between(
            x[high > 0],
            np.maximum(low, floor)[high > 0],
            high[high > 0],
            color=SKY,
            alpha=0.4,
            linewidth=0,
            label=tr("Realisations' 95% range"),
        )
        axes.plot(x[median > 0], median[median > 0], color=BLUE, label=tr("Realisations' median"))
    if observed.max() > 0:
        axes.plot(x[observed > 0], observed[observed > 0], ".-", color=RED, label=name)


def error_bars(
    axes: Axes, x: ArrayLike, low: ArrayLike, high: ArrayLike, name: str, colour: str = BLUE
) -> None:
    """Draw an upright interval with caps at each ``x``. ``name`` is their series in the saved data."""
    import numpy as np

    x, low, high = np.broadcast_arrays(*map(np.atleast_1d, (x, low, high)))
    known = np.isfinite(low) & np.isfinite(high)
    x, low, high = x[known], low[known], high[known]
    axes.vlines(x, low, high, color=colour, linewidth=1.2, label=unlisted(name))
    caps = {"marker": "_", "markersize": 6, "markeredgewidth": 1.2, "linestyle": "none"}
    axes.plot(np.tile(x, 2), np.concatenate([low, high]), color=colour, label=DECORATION, **caps)


def name_points(axes: Axes, points: Sequence[tuple[str, float, float]]) -> int:
    """Write each name beside its (x, y), where there is room. Returns how many had none.

    Call it last, since it settles the layout.
    """
    from matplotlib.transforms import Bbox

    from .fonts import cover_glyphs

    axes.margins(0.15)
    add_letters(axes.figure)
    cover_glyphs(axes.figure)
    axes.figure.canvas.draw()
    renderer, frame = axes.figure.canvas.get_renderer(), axes.bbox
    spots = (axes.transData.transform(point[1:]) for point in points)
    taken = [Bbox([spot - 3, spot + 3]) for spot in spots]
    crowded = max(len(points) - _MOST_NAMES, 0)
    for name, x, y in points[:_MOST_NAMES]:
        text = axes.annotate(plain(name), (x, y), (0, 0), textcoords="offset points", fontsize=8)
        text.set_in_layout(False)
        cover_glyphs(text)
        for offset, across, up in _BESIDE:
            text.set(position=offset, ha=across, va=up)
            box = text.get_window_extent(renderer)
            inside = frame.contains(*box.p0) and frame.contains(*box.p1)
            if inside and not box.count_overlaps(taken):
                taken.append(box.padded(1))
                break
        else:
            text.remove()
            crowded += 1
    return crowded
