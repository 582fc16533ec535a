"""Plots a curve for each of any number of basins: a few by name, and many as one bundle."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING, NamedTuple

import numpy as np

from ...core.text import tr
from . import plots
from .figure_data import DECORATION, save_undrawn
from .quantities import number

if TYPE_CHECKING:
    from matplotlib.axes import Axes

# Blue is left out, because the streams on the map are blue.
COLOURS = (plots.RED, plots.GREEN, plots.PURPLE, plots.ORANGE, plots.INK, "#7a4fb5")
# A bundle's curves are thinned to share this many points, so that a page of thousands stays small.
# Each may still keep as many as a hypsometric curve has.
_POINTS_IN_A_PLOT, _POINTS_IN_A_CURVE = 50_000, 101
# A bundle of more points than this is stored as a picture.
_MOST_VECTOR_POINTS, _MOST_VECTOR_MARKERS = 20_000, 1000
_MOST_DARK, _PALE = 100, "#c3cbd3"  # more curves merge into a mass, which would hide the envelope
_ENVELOPE = (10, 50, 90)  # percentiles
_LEAST_FOR_ENVELOPE = 5  # curves at one x


class Curve(NamedTuple):
    """One basin's line, which a NaN breaks. With no ``colour``, it is part of the bundle."""

    name: str
    x: np.ndarray
    y: np.ndarray
    colour: str = ""


def colours_of(count: int, leading: int = 0) -> list[str]:
    """A colour for each basin if they are few. Otherwise only the ``leading`` ones may have one."""
    coloured = next((few for few in (count, leading) if few <= len(COLOURS)), 0)
    return [*COLOURS[:coloured], *[""] * (count - coloured)]


def draw_curves(
    axes: Axes,
    curves: Sequence[Curve],
    *,
    legend: bool = True,
    envelope: bool = False,
    marker: str = "",
) -> None:
    """Draw every curve, and put each in the saved data under its name.

    ``envelope`` adds the bundle's median and spread, for curves that share their values of x.
    """

    def listed(name: str) -> str:
        return name if legend else plots.unlisted(name)

    most = _most_points(curves)
    curves = [curve if curve.colour else _thinned(curve, most) for curve in curves]
    for name, x, y, colour in curves:
        if colour:
            style = {"color": colour, "marker": marker, "linewidth": 1.3, "zorder": 4}
            axes.plot(x, y, linestyle="-", label=listed(plots.plain(name)), **style)
        else:
            save_undrawn(axes, name, x, y)
    bundle = [curve for curve in curves if not curve.colour]
    if not bundle:
        return
    _draw_bundle(axes, bundle, marker)
    name = tr("Each of {count} basins").format(count=number(len(bundle)))
    axes.plot([], [], "-", color=plots.GREY, linewidth=0.6, label=listed(name))
    if envelope and len(bundle) >= _LEAST_FOR_ENVELOPE:
        x, (low, median, high) = _percentiles(bundle)
        style = {"color": plots.BLUE, "zorder": 3}
        axes.plot(x, median, "--", linewidth=1.3, label=listed(tr("Their median")), **style)
        label = listed(tr("Their middle 80%"))
        axes.fill_between(x, low, high, alpha=0.2, linewidth=0, label=label, **style)


def thinning_note(curves: Sequence[Curve]) -> str:
    """A sentence to end a caption with, if ``draw_curves`` thins any of these."""
    most = _most_points(curves)
    if all(curve.colour or len(curve.x) <= most for curve in curves):
        return ""
    message = tr("Long grey curves are drawn and saved at {count} evenly spaced points.")
    return " " + message.format(count=number(most))


def _most_points(curves: Sequence[Curve]) -> int:
    if sum(len(curve.x) for curve in curves) <= _POINTS_IN_A_PLOT:
        return _POINTS_IN_A_PLOT
    return max(_POINTS_IN_A_PLOT // len(curves), _POINTS_IN_A_CURVE)


def _thinned(curve: Curve, most: int) -> Curve:
    """It keeps its breaks as well, or separate parts would be joined."""
    if len(curve.x) <= most:
        return curve
    kept = np.linspace(0, len(curve.x) - 1, most).round().astype(np.int64)
    kept = np.union1d(kept, np.flatnonzero(np.isnan(curve.x + curve.y)))
    return curve._replace(x=curve.x[kept], y=curve.y[kept])


def _draw_bundle(axes: Axes, bundle: Sequence[Curve], marker: str) -> None:
    x = np.concatenate([np.append(curve.x, np.nan) for curve in bundle])
    y = np.concatenate([np.append(curve.y, np.nan) for curve in bundle])
    axes.plot(
        x,
        y,
        "-",
        color=_PALE if len(bundle) > _MOST_DARK else plots.GREY,
        linewidth=float(np.clip(4 / len(bundle) ** 0.5, 0.15, 0.7)),
        marker=marker,
        markersize=1.5,
        label=DECORATION,
        rasterized=x.size > (_MOST_VECTOR_MARKERS if marker else _MOST_VECTOR_POINTS),
    )


def _percentiles(bundle: Sequence[Curve]) -> tuple[np.ndarray, np.ndarray]:
    """The values of x that enough curves have, and a row of y for each of ``_ENVELOPE``."""
    x, y = np.concatenate([(curve.x, curve.y) for curve in bundle], axis=1)
    x, y = x[np.isfinite(y)], y[np.isfinite(y)]
    shared, counts = np.unique(x, return_counts=True)
    shared = shared[counts >= _LEAST_FOR_ENVELOPE]
    levels = [np.percentile(y[x == at], _ENVELOPE) for at in shared]
    return shared, np.reshape(levels, (-1, len(_ENVELOPE))).T
