"""The report of box counting."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.scaling.boxes import BoxCount
from ...core.text import tr
from . import plots, terms
from .page import Report
from .quantities import fixed, lengths, number, ranged

_NEAR = 0.1  # in D: a few times the error on shapes of known dimension


def box_report(
    subject: str,
    unit: str,
    main: BoxCount,
    levels: Sequence[tuple[float, bool, BoxCount]],
    features: Sequence[tuple[str, BoxCount]],
) -> Report:
    report = Report(tr("Box-counting dimension"), subject)
    if levels:
        level, contour, _ = next(entry for entry in levels if entry[2] is main)
        report = Report(tr("Box-counting dimension"), f"{subject}: {_set_name(level, contour)}")
    if main.fit.defined:
        figures = tr(
            "Its fractal dimension is D = {dimension} for boxes of {sizes}, where a smooth line "
            "has 1 and a filled area 2. With no allowance for the shape's edge, the uncorrected D "
            "is {plain}."
        ).format(
            dimension=ranged("boxes", main.dimension),
            sizes=lengths(main.plain.x_range, unit),
            plain=fixed(main.plain_dimension),
        )
        report.verdict(f"{_finding(main.dimension)} {figures}")
        _counts(report, main, unit)
        report.define(
            tr(
                "The number of square boxes needed to cover a shape falls with their size, to the "
                "power −D. The uncorrected D is from the slope of log count on log size alone, as "
                "in most papers. It reads low, because large boxes overhang the shape's edge."
            )
        )
    else:
        report.verdict(tr("No dimension could be fitted."))
    if levels:
        report.heading(tr("By threshold"))
        _table(report, [(_set_name(level, contour), c) for level, contour, c in levels], unit)
        caption = tr(
            "A D that falls as the threshold rises is a sign of multifractality. Small sets read "
            "low on any surface, so compare with simulated surfaces before concluding that."
        )
        report.define(terms.multifractal())
        with report.figure(caption) as (axes,):
            for wanted, name in ((False, tr("At or above")), (True, tr("Contour"))):
                points = sorted((z, c.dimension) for z, contour, c in levels if contour == wanted)
                axes.plot(*zip(*points), "o-", label=name)
            plots.label(axes, tr("Threshold, in the raster's own unit"), "D")
    if features:
        report.heading(tr("By feature"))
        _table(report, features, unit)
    return report


def _finding(dimension: float) -> str:
    if dimension < 1 - _NEAR:
        return tr("This shape is sparser than a line, like scattered points.")
    if dimension < 1 + _NEAR:
        return tr("This shape is close to a smooth line.")
    if dimension < 2 - _NEAR:
        return tr("This shape is more intricate than a smooth line, but does not fill an area.")
    return tr("This shape is close to a filled area.")


def _set_name(level: float, contour: bool) -> str:
    name = tr("contour at {level}") if contour else tr("at or above {level}")
    return name.format(level=number(level, 7))


def _counts(report: Report, found: BoxCount, unit: str) -> None:
    plain, size = found.plain, tr("Box size ({unit})").format(unit=unit)
    caption = tr(
        "(a) The counts and their fit; open points were not fitted. (b) The slope between "
        "neighbouring sizes, which is level where one D holds."
    )
    with report.figure(caption, columns=2) as (counts, slopes):
        plots.fitted_points(counts, plain.x, plain.y, plain.used)
        fitted = found.fit.predict(found.fit.x[plain.used])
        counts.plot(plain.x[plain.used], fitted, label=f"D = {fixed(found.dimension)}")
        plots.label(counts, size, tr("Boxes"), log="xy")
        middle, rise = np.sqrt(plain.x[1:] * plain.x[:-1]), np.diff(np.log(plain.y))
        both_used = plain.used[1:] & plain.used[:-1]
        plots.fitted_points(slopes, middle, rise / np.diff(np.log(found.fit.x)), both_used)
        slopes.plot(plain.x_range, [found.dimension] * 2, label="D")
        slopes.plot(middle, -rise / np.diff(np.log(plain.x)), ":", label=tr("Uncorrected"))
        plots.label(slopes, size, tr("Local slope"), log="x")


def _table(report: Report, counts: Sequence[tuple[str, BoxCount]], unit: str) -> None:
    report.table(
        ["", "D", tr("Uncorrected D"), "r²", tr("Box sizes")],
        [
            (
                name,
                ranged("boxes", count.dimension),
                fixed(count.plain_dimension),
                fixed(count.fit.r_squared, 3),
                lengths(count.plain.x_range, unit),
            )
            for name, count in counts
        ],
    )
    report.define(terms.r_squared())
