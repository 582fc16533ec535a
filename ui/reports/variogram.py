"""The variogram's report."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

from ...core import Roughness
from ...core.scaling.roughness import dimension_interval_of, dimension_of
from ...core.text import tr
from . import plots
from .page import Report, fixed, number, ranged, span

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MOST_CURVES = 12


def variogram_report(
    subject: str,
    unit: str,
    found: Roughness,
    zones: Sequence[tuple[str, Roughness]],
    reduced_dimension: float,
) -> Report:
    report = Report(tr("Variogram and fractal dimension"), subject)
    shortest, longest = found.fit.x_range
    report.verdict(
        tr(
            "D = {dimension} (95% interval: {interval}) over lags of {shortest} to {longest} "
            "{unit}. Places {lag} {unit} apart typically differ in height by {relief}."
        ).format(
            dimension=ranged("surface", found.dimension),
            interval=span(found.dimension_interval),
            shortest=number(shortest, 3),
            longest=number(longest, 3),
            unit=unit,
            lag=number(found.relief_lag),
            relief=number(found.relief, 3),
        )
    )
    _dimensions(report, found, unit)

    distance = tr("Distance ({unit})").format(unit=unit)
    caption = tr(
        "Left: the variogram and its fit. Right: the same less the slope of D = {dimension} "
        "(Chase's Fig. 14), so that a rising curve has a lower D and a falling one a higher."
    ).format(dimension=number(reduced_dimension))
    with report.figure(caption, columns=2) as (full, reduced):
        plots.power_law(full, found.fit, f"D = {fixed(found.dimension)}")
        plots.label(full, distance, tr("Mean squared height difference"), log="xy")
        _reduced(reduced, found, reduced_dimension, "")
        for fit, colour in ((found.short_range, plots.ORANGE), (found.long_range, plots.GREEN)):
            if fit.defined:
                ends = fit.x_range
                line = fit.predict(ends) ** 0.5 / [x ** (3 - reduced_dimension) for x in ends]
                reduced.plot(
                    ends, line, color=colour, label=f"D = {ranged('surface', dimension_of(fit))}"
                )
        plots.label(reduced, distance, tr("Reduced standard deviation"), log="xy")

    if found.by_azimuth:
        report.heading(tr("By direction"))
        with report.figure(tr("Bearings are in degrees clockwise from map north.")) as (axes,):
            for azimuth, fit in found.by_azimuth.items():
                name = f"{azimuth:g}°: D = {ranged('surface', dimension_of(fit))}"
                axes.plot(fit.x, fit.y, ".-", linewidth=1, label=name)
            plots.label(axes, distance, tr("Mean squared height difference"), log="xy")
    if zones:
        _zones(report, zones, reduced_dimension, distance)
    return report


def _dimensions(report: Report, found: Roughness, unit: str) -> None:
    ranges = (
        (tr("All lags"), found.fit),
        (tr("Short range"), found.short_range),
        (tr("Long range"), found.long_range),
    )
    report.table(
        ["", tr("Lags ({unit})").format(unit=unit), "D", tr("95% interval"), "H", "r²"],
        [
            (
                name,
                " – ".join(number(lag, 3) for lag in fit.x_range),
                ranged("surface", dimension_of(fit)),
                span(dimension_interval_of(fit)),
                fixed(fit.slope / 2),
                fixed(fit.r_squared, 4),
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
    report.paragraph(shape.format(p=fixed(found.straightness_p)))


def _zones(
    report: Report, zones: Sequence[tuple[str, Roughness]], reduced_dimension: float, distance: str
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
                ranged("surface", zone.dimension),
                span(zone.dimension_interval),
                fixed(zone.fit.r_squared),
                zone.relief,
                zone.relief_lag,
                zone.variogram.upper[-1],
            )
            for name, zone in zones
        ],
    )
    caption = tr("Left: the zones' reduced variograms. Right: relief against D (Chase's Fig. 13).")
    with report.figure(caption, columns=2) as (curves, scatter):
        for name, zone in zones[:_MOST_CURVES]:
            _reduced(curves, zone, reduced_dimension, plots.plain(name))
        plots.label(curves, distance, tr("Reduced standard deviation"), log="xy")
        scatter.plot([z.dimension for _, z in zones], [z.relief for _, z in zones], "o")
        plots.label(scatter, "D", tr("Relief"))


def _reduced(axes: Axes, found: Roughness, dimension: float, name: str) -> None:
    curve = found.variogram
    reduced = curve.variance**0.5 / curve.distance ** (3 - dimension)
    axes.plot(curve.distance, reduced, ".-", linewidth=1, label=name or None)
