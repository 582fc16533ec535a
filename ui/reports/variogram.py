"""The variogram's report."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

from ...core import PowerLaw, Roughness
from ...core.ranges import is_impossible
from ...core.scaling.roughness import dimension_interval_of, dimension_of
from ...core.text import tr
from . import plots, terms
from .page import Report
from .quantities import decimals_for, fixed, height, length, lengths, number, ranged, span

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def variogram_report(
    subject: str,
    unit: str,
    found: Roughness,
    zones: Sequence[tuple[str, Roughness]],
    reduced_dimension: float,
) -> Report:
    report = Report(tr("Variogram and fractal dimension"), subject)
    report.verdict(_verdict(found, unit))
    _dimensions(report, found, unit)

    distance = tr("Lag ({unit})").format(unit=unit)
    caption = tr(
        "(a) The variogram and its fit. (b) The reduced variogram (Chase 1992), which magnifies "
        "changes of slope. It is the RMS height difference, divided by a power of the lag so that "
        "D = {dimension} is level. Where it rises D is lower, and where it falls D is higher."
    ).format(dimension=number(reduced_dimension))
    with report.figure(caption, columns=2) as (full, reduced):
        plots.power_law(full, found.fit, f"D = {fixed(found.dimension)}")
        plots.label(full, distance, tr("Mean squared height difference") + " (m²)", log="xy")
        _reduced(reduced, found, reduced_dimension, plots.unlisted(tr("Measured")))
        for fit, colour in ((found.short_range, plots.ORANGE), (found.long_range, plots.GREEN)):
            if fit.defined:
                ends = fit.x_range
                line = fit.predict(ends) ** 0.5 / [x ** (3 - reduced_dimension) for x in ends]
                reduced.plot(
                    ends, line, color=colour, label=f"D = {ranged('surface', dimension_of(fit))}"
                )
        plots.label(reduced, distance, _reduced_title(reduced_dimension, unit), log="xy")

    if found.by_azimuth:
        report.heading(tr("By direction"))
        with report.figure(tr("Bearings are in degrees clockwise from map north.")) as (axes,):
            for azimuth, fit in found.by_azimuth.items():
                name = f"{number(azimuth)}°: D = {ranged('surface', dimension_of(fit))}"
                axes.plot(fit.x, fit.y, marker=".", linewidth=1, label=name)
            plots.label(axes, distance, tr("Mean squared height difference") + " (m²)", log="xy")
    if zones:
        _zones(report, zones, reduced_dimension, unit)
    return report


def _verdict(found: Roughness, unit: str) -> str:
    dimension, interval = _estimate(found.fit)
    if math.isfinite(found.dimension_interval[0]):
        dimension = tr("{value} (95% interval: {interval})").format(
            value=dimension, interval=interval
        )
    if found.bent:
        overall = tr(
            "On average over distances of {lags}, its fractal dimension is D = {dimension}, on a "
            "scale from 2 (smooth) to 3 (jagged)."
        )
    else:
        overall = tr(
            "Over distances of {lags}, its fractal dimension is D = {dimension}, on a scale from "
            "2 (smooth) to 3 (jagged)."
        )
    lags = lengths(found.fit.x_range, unit)
    sentences = [_finding(found, unit), overall.format(lags=lags, dimension=dimension)]
    if math.isfinite(found.relief):
        sentences.append(
            tr("Places {lag} apart typically differ in elevation by {difference}.").format(
                lag=length(found.relief_lag, unit, 4), difference=height(found.relief, 2)
            )
        )
    return " ".join(sentences)


def _finding(found: Roughness, unit: str) -> str:
    """Whether one D describes the terrain, and what that means."""
    if found.bent and math.isfinite(found.break_lag):
        short, long = dimension_of(found.short_range), dimension_of(found.long_range)
        if short < long:
            text = tr(
                "This terrain has a scale break near {lag}: it is smoother over shorter distances "
                "(D = {short}) than over longer ones (D = {long}), so no one D describes it."
            )
        else:
            text = tr(
                "This terrain has a scale break near {lag}: it is rougher over shorter distances "
                "(D = {short}) than over longer ones (D = {long}), so no one D describes it."
            )
        return text.format(
            lag=length(found.break_lag, unit),
            short=ranged("surface", short),
            long=ranged("surface", long),
        )
    if found.bent:
        return tr("This terrain's roughness changes with distance, so no one D describes it.")
    if is_impossible("surface", found.dimension):
        return tr("This terrain is not fractal at these scales.")
    if found.bent is None:
        text = tr(
            "On this terrain, doubling the distance between two places multiplies their typical "
            "height difference by about {factor}."
        )
    else:
        text = tr(
            "This terrain shows no scale break, so one D describes it: doubling the distance "
            "between two places multiplies their typical height difference by about {factor}."
        )
    return text.format(factor=fixed(2**found.hurst, 1))


def _estimate(fit: PowerLaw) -> tuple[str, str]:
    """D and its interval, to the digits that the interval supports."""
    interval = dimension_interval_of(fit)
    decimals = decimals_for(interval)
    return ranged("surface", dimension_of(fit), decimals), span(interval, decimals)


def _reduced_title(dimension: float, unit: str) -> str:
    return f"{tr('Reduced RMS height difference')} (m / {unit}$^{{{3 - dimension:.3g}}}$)"


def _dimensions(report: Report, found: Roughness, unit: str) -> None:
    ranges = (
        (tr("All lags"), found.fit),
        (tr("Short range"), found.short_range),
        (tr("Long range"), found.long_range),
    )
    report.table(
        ["", tr("Lags"), "D", tr("95% interval"), "H", "r²"],
        [
            (
                name,
                lengths(fit.x_range, unit),
                *_estimate(fit),
                fixed(fit.slope / 2, decimals_for(dimension_interval_of(fit))),
                fixed(fit.r_squared, 3),
            )
            for name, fit in ranges
            if fit.defined
        ],
    )
    report.define(terms.dimension(), terms.variogram(), terms.r_squared())
    if math.isnan(found.straightness_p):
        return
    report.paragraph(
        tr(
            "The intervals are simulated: they hold each D for which a fractional Brownian "
            "surface of this size and outline could have given this estimate. They are wider "
            "than a regression's, because neighbouring lags err together."
        )
    )
    shape = (
        tr(
            "The variogram is more curved than chance explains (p = {p}), so D depends on the "
            "range of lags. Quote the range with it. A scale break is only where two joined lines "
            "fit best: if the variogram curves gradually, the break moves with the range of lags, "
            "and marks no special size of landform."
        )
        if found.bent
        else tr("The variogram is too nearly straight to show a scale break (p = {p}).")
    )
    report.paragraph(shape.format(p=number(found.straightness_p, 2)))
    report.define(terms.brownian(), terms.p_value())


def _zones(
    report: Report, zones: Sequence[tuple[str, Roughness]], reduced_dimension: float, unit: str
) -> None:
    report.heading(tr("By zone"))
    report.table(
        [
            tr("Zone"),
            tr("Cells"),
            "D",
            tr("95% interval"),
            "r²",
            tr("RMS height difference"),
            tr("At lag"),
            tr("Longest lag"),
        ],
        [
            (
                name,
                zone.cells,
                *_estimate(zone.fit),
                fixed(zone.fit.r_squared, 3),
                height(zone.relief, 2),
                length(zone.relief_lag, unit, 4),
                length(zone.variogram.upper[-1], unit),
            )
            for name, zone in zones
        ],
    )
    caption = tr(
        "(a) The zones' reduced variograms. (b) Their D, with its 95% interval where there is "
        "one, against their RMS height difference at the lag in the table."
    )
    caption += plots.curves_left_out(len(zones))
    with report.figure(caption, columns=2) as (curves, scatter):
        for name, zone in zones[: plots.MOST_CURVES]:
            _reduced(curves, zone, reduced_dimension, plots.plain(name))
        distance = tr("Lag ({unit})").format(unit=unit)
        plots.label(curves, distance, _reduced_title(reduced_dimension, unit), log="xy")
        points = [(n, z.relief, z.dimension) for n, z in zones if math.isfinite(z.relief)]
        for name, *point in points:
            scatter.plot(*point, "o", color=plots.BLUE, label=plots.unlisted(plots.plain(name)))
        bars = [(zone.relief, *zone.dimension_interval) for _, zone in zones]
        bars = [bar for bar in bars if all(map(math.isfinite, bar))]
        if bars:
            x, low, high = zip(*bars)
            plots.error_bars(scatter, x, low, high, tr("95% interval"))
        plots.label(scatter, tr("RMS height difference") + " (m)", "D")
        unnamed = plots.name_points(scatter, points)
    if unnamed:
        message = tr("Points with no room for a name: {count}. The saved data name them all.")
        report.paragraph(message.format(count=unnamed))


def _reduced(axes: Axes, found: Roughness, dimension: float, name: str) -> None:
    curve = found.variogram
    reduced = curve.variance**0.5 / curve.distance ** (3 - dimension)
    axes.plot(curve.distance, reduced, marker=".", linewidth=1, label=name)
