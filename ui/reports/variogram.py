"""The variogram's report."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

import numpy as np

from ...core import PowerLaw, Roughness
from ...core.powerlaw import fit_power_law
from ...core.ranges import is_impossible
from ...core.scaling.roughness import dimension_interval_of, dimension_of
from ...core.text import tr
from . import plots, terms
from .page import Report
from .panels import series_name
from .quantities import decimals_for, fixed, height, length, lengths, number, ranged, span

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_NOTABLE_BREAK = 0.1  # in D


def variogram_report(subject: str, unit: str, found: Roughness, reduced_dimension: float) -> Report:
    report = Report(tr("Variogram and fractal dimension"), subject)
    report.verdict(verdict(found, unit))
    add_evidence(report, found, reduced_dimension, unit)
    return report


def add_evidence(report: Report, found: Roughness, reduced_dimension: float, unit: str) -> None:
    _dimensions(report, found, unit)
    _by_lag(report, found, unit)
    distance = tr("Lag ({unit})").format(unit=unit)
    caption = tr(
        "(a) The variogram and its fit. (b) The reduced variogram (Chase 1992), which magnifies "
        "changes of slope. It is the RMS height difference, divided by a power of the lag so that "
        "D = {dimension} is level. Where it rises D is lower, and where it falls D is higher."
    ).format(dimension=number(reduced_dimension))
    with report.figure(caption, columns=2) as (full, reduced):
        plots.power_law(full, found.fit, f"D = {fixed(found.dimension)}")
        plots.label(full, distance, tr("Mean squared height difference") + " (m²)", log="xy")
        draw_reduced(reduced, found, reduced_dimension, plots.unlisted(tr("Measured")))
        for fit, colour in ((found.short_range, plots.ORANGE), (found.long_range, plots.GREEN)):
            if fit.defined:
                ends = fit.x_range
                line = fit.predict(ends) ** 0.5 / [x ** (3 - reduced_dimension) for x in ends]
                reduced.plot(
                    ends, line, color=colour, label=f"D = {ranged('surface', dimension_of(fit))}"
                )
        plots.label(reduced, distance, reduced_title(reduced_dimension, unit), log="xy")

    if found.by_azimuth:
        _by_direction(report, found, unit)


def _by_lag(report: Report, found: Roughness, unit: str) -> None:
    caption = tr(
        "The local D at each lag, with its 95% band where there is one. It is fitted to the lags "
        "within a factor of 1.7. Where one D describes the terrain, it is level."
    )
    fits = [(found.fit, plots.ORANGE, tr("All lags"))]
    with report.figure(caption) as (axes,):
        draw_local_dimension(axes, found, tr("Local D"))
        if _has_break(found):
            axes.axvline(found.break_lag, color=plots.GREY, linestyle=":", label=tr("Scale break"))
            fits = [
                (found.short_range, plots.ORANGE, tr("Short range")),
                (found.long_range, plots.GREEN, tr("Long range")),
            ]
        for fit, colour, name in fits:
            axes.plot(fit.x_range, [dimension_of(fit)] * 2, "--", color=colour, label=name)
        plots.label(
            axes, tr("Lag ({unit})").format(unit=unit), tr("Local D"), log="x", legend_above=True
        )


def draw_local_dimension(
    axes: Axes, found: Roughness, name: str, colour: Any = plots.BLUE, dashes: Any = "-"
) -> None:
    lags = found.variogram.distance[1:-1]
    dimension, low, high = (values[1:-1] for values in found.dimension_by_lag)
    (line,) = axes.plot(
        lags, dimension, marker=".", linewidth=1, color=colour, linestyle=dashes, label=name
    )
    if np.isfinite(low).any():
        band = plots.unlisted(f"{series_name(line)}: {tr('95% interval')}")
        axes.fill_between(lags, low, high, color=colour, alpha=0.18, linewidth=0, label=band)


def _by_direction(report: Report, found: Roughness, unit: str) -> None:
    report.heading(tr("By direction"))
    fitted = [
        found.variogram.by_azimuth[azimuth].lower[fit.used]
        for azimuth, fit in found.by_azimuth.items()
        if fit.defined
    ]
    if fitted:
        alike = fit_power_law(found.fit.x, found.fit.y, low=min(edges[0] for edges in fitted))
        message = tr(
            "A grid has its shortest lags in only some directions, so these D are all fitted over "
            "{lags}. Compare them with D = {dimension}, which all directions together have over "
            "those lags. A surface that is only stretched has the same D every way, and parallel "
            "curves."
        )
        report.paragraph(
            message.format(
                lags=lengths(alike.x_range, unit), dimension=ranged("surface", dimension_of(alike))
            )
        )
    with report.figure(tr("Bearings are in degrees clockwise from map north.")) as (axes,):
        for azimuth, fit in found.by_azimuth.items():
            name = f"{number(azimuth)}°: D = {ranged('surface', dimension_of(fit))}"
            axes.plot(fit.x, fit.y, marker=".", linewidth=1, label=name)
        distance = tr("Lag ({unit})").format(unit=unit)
        plots.label(axes, distance, tr("Mean squared height difference") + " (m²)", log="xy")


def _has_break(found: Roughness) -> bool:
    return bool(found.bent) and math.isfinite(found.break_lag)


def _with_interval(fit: PowerLaw) -> str:
    dimension, interval = estimate(fit)
    if math.isnan(fit.interval[0]):
        return dimension
    return tr("{value} (95% interval: {interval})").format(value=dimension, interval=interval)


def verdict(found: Roughness, unit: str) -> str:
    """Where there is a scale break, it leaves out the one D, which then follows the DEM's size."""
    if _has_break(found):
        dimensions = tr(
            "Its fractal dimension is D = {short} over distances of {short_lags}, and D = {long} "
            "over {long_lags}, on a scale from 2 (smooth) to 3 (jagged)."
        ).format(
            short=_with_interval(found.short_range),
            short_lags=lengths(found.short_range.x_range, unit),
            long=_with_interval(found.long_range),
            long_lags=lengths(found.long_range.x_range, unit),
        )
    else:
        if found.bent:
            text = tr(
                "On average over distances of {lags}, its fractal dimension is D = {dimension}, on a "
                "scale from 2 (smooth) to 3 (jagged)."
            )
        else:
            text = tr(
                "Over distances of {lags}, its fractal dimension is D = {dimension}, on a scale from "
                "2 (smooth) to 3 (jagged)."
            )
        lags = lengths(found.fit.x_range, unit)
        dimensions = text.format(lags=lags, dimension=_with_interval(found.fit))
    sentences = [_finding(found, unit), dimensions]
    if math.isfinite(found.relief):
        sentences.append(
            tr("Places {lag} apart typically differ in elevation by {difference}.").format(
                lag=length(found.relief_lag, unit, 4), difference=height(found.relief, 2)
            )
        )
    return " ".join(sentences)


def _finding(found: Roughness, unit: str) -> str:
    """Whether one D describes the terrain, and what that means."""
    if _has_break(found):
        if dimension_of(found.short_range) < dimension_of(found.long_range):
            text = tr(
                "This terrain has a scale break near {lag}: it is smoother over shorter distances "
                "than over longer ones, so no one D describes it."
            )
        else:
            text = tr(
                "This terrain has a scale break near {lag}: it is rougher over shorter distances "
                "than over longer ones, so no one D describes it."
            )
        return text.format(lag=length(found.break_lag, unit))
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
    finding = text.format(factor=fixed(2**found.hurst, 1))
    short, long = dimension_of(found.short_range), dimension_of(found.long_range)
    if found.bent is None and abs(short - long) > _NOTABLE_BREAK:
        untested = tr(
            "But D is {short} below {lag} and {long} beyond it. With no realisations, that scale "
            "break was not tested."
        ).format(short=fixed(short), long=fixed(long), lag=length(found.break_lag, unit))
        return f"{finding} {untested}"
    return finding


def estimate(fit: PowerLaw) -> tuple[str, str]:
    """D and its interval, to the digits that the interval supports."""
    interval = dimension_interval_of(fit)
    decimals = decimals_for(interval)
    return ranged("surface", dimension_of(fit), decimals), span(interval, decimals)


def reduced_title(dimension: float, unit: str) -> str:
    return f"{tr('Reduced RMS height difference')} (m / {unit}$^{{{3 - dimension:.3g}}}$)"


def _dimensions(report: Report, found: Roughness, unit: str) -> None:
    ranges = [(tr("Short range"), found.short_range), (tr("Long range"), found.long_range)]
    ranges.insert(len(ranges) if _has_break(found) else 0, (tr("All lags"), found.fit))
    report.table(
        ["", tr("Lags"), "D", tr("95% interval"), "H", "r²"],
        [
            (
                name,
                lengths(fit.x_range, unit),
                *estimate(fit),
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


def draw_reduced(axes: Axes, found: Roughness, dimension: float, name: str) -> None:
    curve = found.variogram
    reduced = curve.variance**0.5 / curve.distance ** (3 - dimension)
    axes.plot(curve.distance, reduced, marker=".", linewidth=1, label=name)
