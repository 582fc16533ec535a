"""The variogram's report."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

from ...core import PowerLaw, Roughness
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
    report.verdict(
        tr(
            "D = {dimension} (95% interval: {interval}) over lags of {lags}. Places {lag} apart "
            "typically differ in height by {relief}."
        ).format(
            **dict(zip(("dimension", "interval"), _estimate(found.fit))),
            lags=lengths(found.fit.x_range, unit),
            lag=length(found.relief_lag, unit, 4),
            relief=height(found.relief, 2),
        )
    )
    report.define(terms.dimension(), terms.variogram(), terms.r_squared())
    _dimensions(report, found, unit)

    distance = tr("Distance ({unit})").format(unit=unit)
    caption = tr(
        "Left: the variogram and its fit. Right: the reduced variogram (Chase 1992), which is its "
        "square root less the slope of D = {dimension}. Where that rises D is lower, and where it "
        "falls D is higher."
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
                name = f"{azimuth:g}°: D = {ranged('surface', dimension_of(fit))}"
                axes.plot(fit.x, fit.y, marker=".", linewidth=1, label=name)
            plots.label(axes, distance, tr("Mean squared height difference") + " (m²)", log="xy")
    if zones:
        _zones(report, zones, reduced_dimension, unit)
    return report


def _estimate(fit: PowerLaw) -> tuple[str, str]:
    """D and its interval, to the digits that the interval supports."""
    interval = dimension_interval_of(fit)
    decimals = decimals_for(interval)
    return ranged("surface", dimension_of(fit), decimals), span(interval, decimals)


def _reduced_title(dimension: float, unit: str) -> str:
    return f"{tr('Reduced standard deviation')} (m / {unit}$^{{{3 - dimension:.3g}}}$)"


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
            "The variogram is more crooked than chance explains (p = {p}), so D depends on the "
            "range of lags. Quote the range with it."
        )
        if found.bent
        else tr("The variogram is as good as straight, so one D describes it (p = {p}).")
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
            tr("Relief"),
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
        "Left: the zones' reduced variograms. Right: their relief, the typical height difference at "
        "the lag in the table, against D."
    )
    caption += plots.curves_left_out(len(zones))
    with report.figure(caption, columns=2) as (curves, scatter):
        for name, zone in zones[: plots.MOST_CURVES]:
            _reduced(curves, zone, reduced_dimension, plots.plain(name))
        distance = tr("Distance ({unit})").format(unit=unit)
        plots.label(curves, distance, _reduced_title(reduced_dimension, unit), log="xy")
        points = [(n, z.dimension, z.relief) for n, z in zones if math.isfinite(z.relief)]
        for name, *point in points:
            scatter.plot(*point, "o", color=plots.BLUE, label=plots.unlisted(plots.plain(name)))
        plots.label(scatter, "D", tr("Relief") + " (m)")
        unnamed = plots.name_points(scatter, points)
    if unnamed:
        message = tr("Points with no room for a name: {count}. The saved data name them all.")
        report.paragraph(message.format(count=unnamed))


def _reduced(axes: Axes, found: Roughness, dimension: float, name: str) -> None:
    curve = found.variogram
    reduced = curve.variance**0.5 / curve.distance ** (3 - dimension)
    axes.plot(curve.distance, reduced, marker=".", linewidth=1, label=name)
