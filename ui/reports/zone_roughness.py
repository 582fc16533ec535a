"""The variogram's report where there are zones: which is rougher, and at what scale."""

from __future__ import annotations

import math
from collections.abc import Mapping

import numpy as np

from ...core import RangeComparison, Roughness, RoughnessComparison
from ...core.scaling.comparison import tilt_caution
from ...core.scaling.roughness import rms_difference_at
from ...core.text import tr
from . import plots, terms, variogram
from .page import MOST_ROWS, Report
from .quantities import decimals_for, fixed, height, length, lengths, p_value, ranged, span
from .zone_notes import some_of, zone_notes

Zones = Mapping[str, Roughness]

_MOST_LISTED = 6  # zones, or pairs, in one sentence
_LEAST_RMS_RATIO = 1.1  # a smaller lead at one end of the lags is not called a change of order


def zone_roughness_report(
    subject: str,
    unit: str,
    pooled: Roughness | None,
    zones: Zones,
    comparison: RoughnessComparison | None,
    reduced_dimension: float,
) -> Report:
    """``comparison`` is None if the zones share too few lags, and ``pooled`` if it was not measured."""
    report = Report(tr("Variogram and fractal dimension"), subject)
    report.answers(answers(zones, comparison, unit))
    report.heading(tr("By zone"))
    if comparison:
        _shared_table(report, zones, comparison, unit)
    _curves(report, zones, comparison, unit)
    if comparison:
        _pairs(report, comparison)
    report.heading(tr("Each zone by itself"))
    _own_table(report, zones, unit)
    report.notes(zone_notes(list(zones.items())))
    _reduced_and_scatter(report, zones, reduced_dimension, unit)
    if pooled is None:
        return report
    report.heading(tr("All zones together"))
    report.paragraph(
        tr(
            "These figures pool the zones, with the pairs of cells that span two of them. They are "
            "the algorithm's numeric outputs. Where the zones differ, they describe none of them."
        )
    )
    report.notes(pooled.notes)
    variogram.add_evidence(report, pooled, reduced_dimension, unit)
    return report


def answers(
    zones: Zones, comparison: RoughnessComparison | None, unit: str
) -> list[tuple[str, str]]:
    """The questions that head the report, each with its answer."""
    if len(zones) == 1:
        ((name, zone),) = zones.items()
        return [(tr("How rough is {zone}?").format(zone=name), variogram.verdict(zone, unit))]
    found = [(tr("Which zone has the largest height differences?"), _by_height(zones, unit))]
    if comparison is None:
        return found
    questions = {
        "short": tr("Which has the highest fractal dimension at short range, {lags}?"),
        "long": tr("Which has the highest fractal dimension at long range, {lags}?"),
        "all": tr("Which has the highest fractal dimension over all lags, {lags}?"),
    }
    for name in _leading_ranges(zones, comparison):
        part = comparison.ranges[name]
        question = questions[name].format(lags=lengths(part.lags, unit))
        caution = tilt_caution(zones) if name != "short" and part.differs.any() else ""
        found.append((question, f"{_by_dimension(comparison, part)} {caution}".strip()))
    if reversal := _reversal(comparison):
        found.append((tr("Does the order of D reverse with scale?"), reversal))
    return found


def _reversal(comparison: RoughnessComparison) -> str:
    """Empty unless a pair differs in one range, and is in the other order in the other range."""
    if "short" not in comparison.ranges:
        return ""
    short, long = comparison.ranges["short"], comparison.ranges["long"]
    seems_to = (short.difference * long.difference < 0) & (short.differs != long.differs)
    for part in (short, long):  # a difference that is a small part of its interval is mere noise
        seems_to &= np.abs(part.difference) > np.ptp(part.difference_interval, axis=1) / 4
    if comparison.reverses.any():
        chosen = comparison.reverses
        text = tr(
            "Yes. At short range D is higher in the first of these, and at long range in the "
            "second: {pairs}."
        )
    elif seems_to.any():
        chosen = seems_to
        text = tr(
            "It seems to, though the difference is beyond chance in only one of the two ranges. At "
            "short range D is higher in the first of these, and at long range in the second: {pairs}."
        )
    else:
        return ""
    return text.format(pairs=_listed(comparison, short, chosen, tr("{a} and {b}")))


def _leading_ranges(zones: Zones, comparison: RoughnessComparison) -> list[str]:
    """Short and long if a zone has a scale break, or else all; and the rest if they show more."""
    ranges = comparison.ranges
    if "short" not in ranges:
        return ["all"]
    overall, apart = ranges["all"].differs, ranges["short"].differs | ranges["long"].differs
    if any(zone.bent is not False for zone in zones.values()):
        return ["short", "long", "all"] if (overall & ~apart).any() else ["short", "long"]
    return ["all", "short", "long"] if (apart & ~overall).any() else ["all"]


def _heights_at(zones: Zones, lag: float) -> dict[str, float]:
    """The RMS height difference of each zone that reaches ``lag``, from the largest down."""
    heights = {name: rms_difference_at(z.variogram, z.fit, lag) for name, z in zones.items()}
    known = [name for name, value in heights.items() if math.isfinite(value)]
    return {name: heights[name] for name in sorted(known, key=lambda name: -heights[name])}


def _stated_lag(zones: Zones) -> float:
    return min(zone.relief_lag for zone in zones.values())


def _by_height(zones: Zones, unit: str) -> str:
    lag = _stated_lag(zones)
    heights = _heights_at(zones, lag)
    if not heights:
        return tr("No zone was measured at a lag of {lag}.").format(lag=length(lag, unit, 4))
    sentences = [
        tr("Places {lag} apart typically differ in elevation by {differences}.").format(
            lag=length(lag, unit, 4),
            differences=_ranked({name: height(value, 2) for name, value in heights.items()}),
        )
    ]
    if len(heights) < len(zones):
        message = tr("Zones that were not measured at that lag: {count}.")
        sentences.append(message.format(count=len(zones) - len(heights)))
    first, *_ = heights
    for end in (
        max(zone.variogram.lower[0] for zone in zones.values()),
        min(zone.variogram.upper[-1] for zone in zones.values()),
    ):
        there = _heights_at(zones, end)
        leader = next(iter(there), first)
        if first in there and there[leader] > _LEAST_RMS_RATIO * there[first]:
            message = tr("The order changes with scale: at {lag}, they are largest in {zone}.")
            sentences.append(message.format(lag=length(end, unit), zone=leader))
    return " ".join(sentences)


def _ranked(values: Mapping[str, str]) -> str:
    """All the zones' values, which come from the largest down; or only the first and last."""
    items = [tr("{value} in {zone}").format(value=v, zone=name) for name, v in values.items()]
    if len(items) <= _MOST_LISTED:
        return ", ".join(items)
    return tr("at most {most}, and at least {least}").format(most=items[0], least=items[-1])


def _by_dimension(comparison: RoughnessComparison, part: RangeComparison) -> str:
    order = np.argsort(-part.dimension)
    values = {comparison.names[i]: ranged("surface", part.dimension[i]) for i in order}
    if np.isnan(part.p_value).all():
        finding = tr("The differences were not tested.")
    elif not part.differs.any():
        finding = tr("No two zones differ by more than chance explains.")
    else:
        finding = tr("Pairs that differ by more than chance explains, {count} of {all}: {pairs}.")
        finding = finding.format(
            count=np.count_nonzero(part.differs),
            all=part.differs.size,
            pairs=_listed(comparison, part, part.differs, tr("{a} above {b}")),
        )
    return f"{tr('D is {values}.').format(values=_ranked(values))} {finding}"


def _listed(
    comparison: RoughnessComparison, part: RangeComparison, chosen: np.ndarray, form: str
) -> str:
    """The ``chosen`` pairs from the largest difference down, each with its higher D first."""
    items = []
    for index in sorted(np.flatnonzero(chosen), key=lambda i: -abs(part.difference[i])):
        a, b = comparison.pairs[index][:: 1 if part.difference[index] > 0 else -1]
        items.append(form.format(a=comparison.names[a], b=comparison.names[b]))
    return some_of(items, _MOST_LISTED, "; ")


def _range_titles(comparison: RoughnessComparison) -> dict[str, str]:
    titles = {"short": tr("Short range"), "long": tr("Long range"), "all": tr("All lags")}
    return {name: title for name, title in titles.items() if name in comparison.ranges}


def _shared_table(report: Report, zones: Zones, comparison: RoughnessComparison, unit: str) -> None:
    lag = _stated_lag(zones)
    heights = _heights_at(zones, lag)
    headers = [tr("Zone"), tr("RMS height difference at {lag}").format(lag=length(lag, unit, 4))]
    rows = [[name, height(heights.get(name, math.nan), 2)] for name in zones]
    for name, title in _range_titles(comparison).items():
        part = comparison.ranges[name]
        headers.append(f"{title}, {lengths(part.lags, unit)}: D ({tr('95% interval')})")
        for row, dimension, (low, high) in zip(rows, part.dimension, part.interval):
            decimals = decimals_for((low, high))
            row.append(f"{ranged('surface', dimension, decimals)} ({span((low, high), decimals)})")
    report.table(headers, rows)
    report.define(
        terms.dimension(),
        tr(
            "The RMS height difference says how large the landforms are. D says only how high the "
            "small ones are compared with the large, so a plain can have a higher D than a "
            "mountain range."
        ),
    )


def _curves(
    report: Report, zones: Zones, comparison: RoughnessComparison | None, unit: str
) -> None:
    caption = tr(
        "(a) The RMS height difference against lag, the distance between two places. (b) The local "
        "D, which is 3 less the slope of that curve, with its 95% band where there is one."
    )
    lag_title = tr("Lag ({unit})").format(unit=unit)
    with report.figure(caption + plots.curves_left_out(len(zones)), columns=2) as (rms, local):
        for name, zone in list(zones.items())[: plots.MOST_CURVES]:
            curve, label = zone.variogram, plots.plain(name)
            (line,) = rms.plot(curve.distance, curve.variance**0.5, linewidth=1.3, label=label)
            variogram.draw_local_dimension(
                local, zone, plots.unlisted(label), line.get_color(), line.get_linestyle()
            )
        if comparison and math.isfinite(comparison.break_lag):
            name = tr("Between short and long range")
            local.axvline(comparison.break_lag, color=plots.GREY, linestyle=":", label=name)
        plots.label(rms, lag_title, tr("RMS height difference") + " (m)", log="xy")
        plots.label(local, lag_title, tr("Local D"), log="x")


def _pairs(report: Report, comparison: RoughnessComparison) -> None:
    if not len(comparison.pairs):
        report.notes(comparison.notes)
        return
    report.heading(tr("Pairs of zones"))
    titles = _range_titles(comparison)
    least_p = np.min([part.p_value for part in comparison.ranges.values()], axis=0)
    shown = np.sort(np.argsort(least_p, kind="stable")[: MOST_ROWS // len(titles)])
    rows = []
    for name, title in titles.items():
        part = comparison.ranges[name]
        for index in shown:
            first, second = (comparison.names[i] for i in comparison.pairs[index])
            low, high = part.difference_interval[index]
            decimals, p = decimals_for((low, high)), part.p_value[index]
            finding = tr("Yes") if part.differs[index] else tr("Not shown")
            rows.append(
                (
                    f"{first} − {second}",
                    title,
                    fixed(round(part.difference[index], decimals) + 0.0, decimals),  # never −0.00
                    span((low, high), decimals),
                    p_value(p),
                    "—" if math.isnan(p) else finding,
                )
            )
    report.table(
        [tr("Zones"), tr("Lags"), tr("Difference in D"), tr("95% interval"), "p", tr("Differ?")],
        rows,
    )
    if shown.size < least_p.size:
        message = tr("Of {count} pairs, the {shown} with the least p are shown.")
        report.paragraph(message.format(count=least_p.size, shown=shown.size))
    report.notes(comparison.notes)
    report.define(
        terms.p_value(),
        tr(
            "These intervals and p-values allow for the number of pairs and ranges. Where no "
            "difference is shown, the interval says how large one could still be. Each zone's error "
            "combines that of fractional Brownian surfaces with its size and outline, "
            "and that from leaving out its blocks in turn."
        ),
    )


def _own_table(report: Report, zones: Zones, unit: str) -> None:
    def scale_break(zone: Roughness) -> str:
        if zone.bent is None:
            return "—"
        if zone.bent and math.isnan(zone.break_lag):
            return tr("Curved")
        return length(zone.break_lag, unit) if zone.bent else tr("None shown")

    report.table(
        [
            tr("Zone"),
            tr("Cells"),
            tr("Lags"),
            "D",
            tr("95% interval on fBm"),
            "r²",
            tr("Its own scale break"),
        ],
        [
            (
                name,
                zone.cells,
                lengths(zone.fit.x_range, unit),
                *variogram.estimate(zone.fit),
                fixed(zone.fit.r_squared, 3),
                scale_break(zone),
            )
            for name, zone in zones.items()
        ],
    )


def _reduced_and_scatter(report: Report, zones: Zones, reduced_dimension: float, unit: str) -> None:
    lag = _stated_lag(zones)
    heights = _heights_at(zones, lag)
    caption = tr(
        "(a) The zones' reduced variograms. (b) Their D over all their lags, with its 95% interval "
        "where there is one, against their RMS height difference at {lag}."
    ).format(lag=length(lag, unit, 4))
    caption += plots.curves_left_out(len(zones))
    with report.figure(caption, columns=2) as (curves, scatter):
        for name, zone in list(zones.items())[: plots.MOST_CURVES]:
            variogram.draw_reduced(curves, zone, reduced_dimension, plots.plain(name))
        distance = tr("Lag ({unit})").format(unit=unit)
        plots.label(curves, distance, variogram.reduced_title(reduced_dimension, unit), log="xy")
        points = [
            (name, heights[name], z.dimension) for name, z in zones.items() if name in heights
        ]
        for name, *point in points:
            scatter.plot(*point, "o", color=plots.BLUE, label=plots.unlisted(plots.plain(name)))
        bars = [(value, *zones[name].dimension_interval) for name, value in heights.items()]
        bars = [bar for bar in bars if all(map(math.isfinite, bar))]
        if bars:
            x, low, high = zip(*bars)
            plots.error_bars(scatter, x, low, high, tr("95% interval"))
        plots.label(scatter, tr("RMS height difference") + " (m)", "D")
        unnamed = plots.name_points(scatter, points)
    if unnamed:
        message = tr("Points with no room for a name: {count}. The saved data name them all.")
        report.paragraph(message.format(count=unnamed))
