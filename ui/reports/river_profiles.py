"""The section of the report on watersheds that has their long profiles, χ plots and slope–area plot."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ...core import RiverProfiles, Watershed
from ...core.text import tr
from ...core.watersheds.stream_points import from_outlet
from . import plots
from .basin_curves import Curve, draw_curves
from .basin_list import Shown
from .figure_data import DECORATION, save_undrawn
from .page import Report
from .quantities import Scale, area_scale, fixed, length, length_scale, number

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_PALE = "#9cc7e4"  # for all the streams, behind the trunk streams
_MOST_VECTOR_POINTS = 20_000  # more are stored as a picture, to keep the page small
_MOST_DOTS = 300_000  # more would not darken the picture
_MOST_IN_A_LINE = 50_000  # points; matplotlib may fail to paint a much longer line
_POINTS_IN_A_PLOT, _LEAST_IN_A_CURVE = 20_000, 10
_MOST_TRUNKS = 100  # more could not be told from the other streams, which are drawn anyway
_MOST_PANELS, _PANELS_IN_A_ROW = 20, 4
_BINS_PER_DECADE = 4


def describe_profiles(report: Report, profiles: RiverProfiles, lead: Shown, unit: str) -> None:
    """The heading, the ``lead`` basin's numbers, and what the terms mean."""
    report.heading(tr("River profiles"))
    measures = lead.basin.measures
    if math.isnan(measures["ksn"]):
        message = tr("{name}: it has no streams on which to measure steepness.")
    elif math.isnan(measures["concavity"]):
        message = tr("{name}: its streams have a mean ksn of {ksn}, and give no concavity.")
    else:
        message = tr(
            "{name}: its streams have a mean ksn of {ksn}, and a concavity of {theta} ± {margin}."
        )
    report.paragraph(
        message.format(
            name=lead.name,
            ksn=number(measures["ksn"], 3),
            theta=fixed(measures["concavity"]),
            margin=fixed(measures["concav_err"]),
        )
    )
    terms = tr(
        "Where a river is in balance, its slope is ksn × A^−θ, with A its drainage area and θ its "
        "concavity. χ is the distance upstream, weighted by A^−θ, so that such a river is a straight "
        "line in a χ plot, with a gradient of ksn, the normalised steepness. Both are for a reference "
        "concavity of {theta}, and ksn is in m^{power}, over reaches of at least {reach}. Compare "
        "it only at the same reference. Elevations were smoothed, so as never to rise downstream."
    )
    theta = profiles.reference_concavity
    reach = length(profiles.reach_length, unit)
    report.define(terms.format(theta=number(theta), power=number(2 * theta), reach=reach))


def plot_profiles(
    report: Report, profiles: RiverProfiles, shown: Sequence[Shown], unit: str
) -> None:
    with_streams = [one for one in shown if one.basin.trunk]
    if not with_streams:
        return
    _long_profiles_and_chi(report, profiles, with_streams, unit)
    _slope_and_area(report, profiles, with_streams, unit)
    # Whole basins that were cut are the sum of their pieces, and the plot above is theirs.
    pieces = [one for one in with_streams if one.basin.part_of >= 0] or with_streams
    if len(pieces) > _MOST_PANELS:
        message = tr("With {most} basins or fewer, each also gets a χ plot of its own.")
        report.paragraph(message.format(most=_MOST_PANELS))
    elif len(pieces) > 1:
        _chi_by_basin(report, profiles, pieces, unit)


def _long_profiles_and_chi(
    report: Report, profiles: RiverProfiles, shown: Sequence[Shown], unit: str
) -> None:
    scale = length_scale(profiles.distance.max(), unit)
    most = max(_POINTS_IN_A_PLOT // len(shown), _LEAST_IN_A_CURVE)
    caption = tr(
        "(a) Long profiles and (b) χ plot of all the streams, with each basin's trunk stream. That "
        "follows the branch that drains most, and need not be the longest flow path. Both start at "
        "the lowest outlet. A knickpoint is a bend in the χ plot. The saved data are the trunk "
        "streams; the layer of profile points has every stream."
    )
    if any(len(one.basin.trunk) > most for one in shown if not one.colour):
        message = tr("Those with no colour are thinned to {count} points.")
        caption += " " + message.format(count=number(most))
    trunks = [_thinned(one.basin.trunk, _POINTS_IN_A_PLOT if one.colour else most) for one in shown]
    with report.figure(caption, columns=2, height=3.9) as (left, right):
        for axes, x in ((left, profiles.distance / scale.size), (right, profiles.chi)):
            draw_streams_of(axes, x, profiles.smoothed, profiles, np.ones(x.size, bool))
            curves = [
                Curve(one.name, x[trunk], profiles.smoothed[trunk], one.colour)
                for one, trunk in zip(shown, trunks)
            ]
            if len(curves) > _MOST_TRUNKS:
                for curve in curves:
                    if not curve.colour:
                        save_undrawn(axes, curve.name, curve.x, curve.y)
                curves = [curve for curve in curves if curve.colour]
            draw_curves(axes, curves, legend=axes is right)
        right.plot([], [], "-", color=_PALE, linewidth=0.8, label=tr("All the streams"))
        plots.label(left, scale.titled(tr("Distance from the outlet")), tr("Elevation (m)"))
        plots.label(right, f"χ ({unit})", tr("Elevation (m)"))


def _slope_and_area(
    report: Report, profiles: RiverProfiles, shown: Sequence[Shown], unit: str
) -> None:
    sloping = np.flatnonzero(profiles.slope > 0)
    if not sloping.size:
        return
    scale = area_scale(profiles.area.max(), unit)
    fitted = [one for one in shown if not math.isnan(one.basin.measures["concavity"])]
    caption = tr(
        "Slope against drainage area, for each reach that is not level. The lines are means in bins "
        "of area, along all the streams and along each coloured basin's trunk. The dashed one has "
        "the reference concavity and the mean ksn."
    )
    if len(fitted) > 1:
        message = tr("Beside it are the {fitted} of {count} basins that have a concavity.")
        caption += " " + message.format(fitted=number(len(fitted)), count=number(len(shown)))
    with report.figure(caption, columns=2 if len(fitted) > 1 else 1, height=3.9) as panels:
        axes, drawn = panels[0], sloping[_thinned(range(sloping.size), _MOST_DOTS)]
        dots = {"color": _PALE, "markersize": 1.5, "mew": 0, "rasterized": True}
        x, y = profiles.area[drawn] / scale.size, profiles.slope[drawn]
        axes.plot(x, y, "o", label=DECORATION, **dots)
        curves = [
            Curve(one.name, *_binned(profiles, np.asarray(one.basin.trunk), scale), one.colour)
            for one in shown
            if one.colour
        ]
        draw_curves(axes, curves)
        style = {"color": plots.BLUE, "linewidth": 1.3, "zorder": 5}
        means = _binned(profiles, np.arange(profiles.area.size), scale)
        axes.plot(*means, "o-", markersize=4, label=tr("All the streams"), **style)
        ends, theta = np.array([x.min(), x.max()]), profiles.reference_concavity
        reference = np.nanmean(profiles.ksn) * (ends * scale.size) ** -theta
        axes.plot(ends, reference, "--", label=f"θ = {number(theta)}", **style)
        plots.label(axes, scale.titled(tr("Drainage area")), tr("Slope (m/m)"), log="xy")
        if len(fitted) > 1:
            _concavity_and_ksn(panels[1], fitted, theta)


def _concavity_and_ksn(axes: Axes, shown: Sequence[Shown], reference: float) -> None:
    x, y = np.array([[one.basin.measures[m] for one in shown] for m in ("concavity", "ksn")])
    axes.axvline(reference, color=plots.BLUE, linestyle="--", linewidth=0.8)
    is_named = len(shown) <= _MOST_PANELS + 1
    size = 5 if is_named else 2.5
    if is_named:
        margins = np.array([one.basin.measures["concav_err"] for one in shown])
        axes.hlines(y, x - margins, x + margins, color=_PALE, linewidth=0.8, label=DECORATION)
    axes.plot(x, y, "o", color=plots.GREY, markersize=size, mew=0, label=DECORATION)
    for at, one in enumerate(shown):
        save_undrawn(axes, one.name, x[at : at + 1], y[at : at + 1])
        if one.colour:
            axes.plot(x[at], y[at], "o", color=one.colour, label=DECORATION)
    plots.label(axes, tr("Concavity ± its margin") if is_named else tr("Concavity"), tr("Mean ksn"))
    if is_named:
        plots.name_points(axes, list(zip((one.tag for one in shown), x, y)))


def _chi_by_basin(
    report: Report, profiles: RiverProfiles, shown: Sequence[Shown], unit: str
) -> None:
    columns = min(len(shown), _PANELS_IN_A_ROW)
    rows = math.ceil(len(shown) / columns)
    caption = tr(
        "Each basin's χ plot at the reference concavity, with its own concavity θ and its mean ksn. "
        "The trunk stream is dark. The panels have different scales."
    )
    with report.figure(
        caption, columns=columns, rows=rows, height=2.3 if rows > 1 else 3
    ) as panels:
        for axes in panels[len(shown) :]:
            axes.remove()
        for at, (axes, one) in enumerate(zip(panels, shown)):
            inside = _points_in(profiles, one.basin, one.row)
            draw_streams_of(
                axes, profiles.chi, profiles.smoothed, profiles, inside, plots.BLUE, 0.4
            )
            trunk = _thinned(one.basin.trunk, _POINTS_IN_A_PLOT // len(shown))
            style = {"color": plots.INK, "linewidth": 1.5, "label": plots.unlisted(one.name)}
            axes.plot(profiles.chi[trunk], profiles.smoothed[trunk], "-", **style)
            plots.label(axes, f"χ ({unit})", tr("Elevation (m)") if at % columns == 0 else "")
            measures = one.basin.measures
            facts = f"ksn {number(measures['ksn'], 3)}"
            if not math.isnan(measures["concavity"]):
                facts += f", θ {fixed(measures['concavity'])} ± {fixed(measures['concav_err'])}"
            axes.set_title(f"{plots.plain(_shortened(one.name))}\n{facts}", fontsize=9)


def _shortened(name: str, most: int = 24) -> str:
    return name if len(name) <= most else f"{name[: most - 1]}…"


def _points_in(profiles: RiverProfiles, basin: Watershed, index: int) -> np.ndarray:
    """Whether each point is in that basin, which has the basins upstream unless it is a piece."""
    inside: np.ndarray = profiles.basin == index
    if basin.has_inflow:
        return inside
    inside[basin.trunk] = True
    return from_outlet(inside, profiles.below, np.logical_or)


def _thinned(points: range, most: int) -> np.ndarray:
    count = min(len(points), most)
    return np.linspace(points.start, points.stop - 1, count).round().astype(np.int64)


def draw_streams_of(
    axes: Axes,
    x: np.ndarray,
    y: np.ndarray,
    profiles: RiverProfiles,
    chosen: np.ndarray,
    colour: str = _PALE,
    width: float = 0.5,
) -> None:
    """Draw the step down from each ``chosen`` point. ``x`` and ``y`` have a value for every point."""
    points = np.flatnonzero(chosen)
    starts = np.flatnonzero(profiles.below[points] != np.append(-2, points[:-1]))
    # Each line begins with a break, which is -1, and then the point that it drains to.
    before = np.column_stack([np.full(starts.size, -1), profiles.below[points[starts]]])
    lines = np.insert(points, np.repeat(starts, 2), before.ravel())
    x, y = (np.where(lines >= 0, values[lines], np.nan) for values in (x, y))
    style = {"color": colour, "linewidth": width, "solid_capstyle": "round", "zorder": 1}
    # Without blended edges, a picture packs far smaller.
    is_picture = chosen.size > _MOST_VECTOR_POINTS
    style.update(rasterized=is_picture, antialiased=not is_picture)
    for start in range(0, lines.size, _MOST_IN_A_LINE):
        part = slice(start, start + _MOST_IN_A_LINE + 1)
        axes.plot(x[part], y[part], "-", label=DECORATION, **style)


def _binned(
    profiles: RiverProfiles, points: np.ndarray, scale: Scale
) -> tuple[np.ndarray, np.ndarray]:
    """The geometric mean area and the mean slope of those points, in each bin that is not level."""
    points = points[~np.isnan(profiles.slope[points])]
    log_area = np.log10(profiles.area[points] / scale.size)
    _, bins = np.unique(np.floor(log_area * _BINS_PER_DECADE), return_inverse=True)
    area, slope = (
        np.bincount(bins, values) / np.bincount(bins)
        for values in (log_area, profiles.slope[points])
    )
    return 10 ** area[slope > 0], slope[slope > 0]
