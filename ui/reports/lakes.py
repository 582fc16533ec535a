"""The report on lake sizes and shorelines."""

from __future__ import annotations

from ...core import LakeLaws
from ...core.text import tr
from . import plots
from .page import Report, fixed, number, ranged, span


def lakes_report(subject: str, unit: str, laws: LakeLaws) -> Report:
    report = Report(tr("Lake size and shoreline laws"), subject)
    korcak, pareto, shore, inlets = laws.korcak, laws.pareto, laws.shoreline, laws.in_degree
    report.verdict(
        tr("For {count} lakes, Pareto b = {b} and the shoreline dimension is {dimension}.").format(
            count=number(korcak.x.size),
            b=fixed(laws.korcak_b, 2),
            dimension=ranged("shore", laws.shore_dimension, 2),
        )
    )
    rows = [
        (tr("Pareto b, by rank"), fixed(laws.korcak_b), "", fixed(korcak.r_squared), korcak.count),
        (tr("Pareto b, by likelihood"), fixed(pareto.b), "", "", pareto.count),
    ]
    for name, law in (
        (tr("Shoreline dimension"), shore),
        (tr("Shoreline dimension of large lakes"), laws.large_shoreline),
    ):
        if law is not None:
            interval = span((2 * law.interval[0], 2 * law.interval[1]))
            rows.append(
                (name, ranged("shore", 2 * law.slope), interval, fixed(law.r_squared), law.count)
            )
    if inlets is not None:
        name, interval = tr("Slope of inlets against area"), span(inlets.interval)
        rows.append((name, fixed(inlets.slope), interval, fixed(inlets.r_squared), inlets.count))
    report.table(["", tr("Value"), tr("95% interval"), "r²", tr("Lakes")], rows)
    report.paragraph(
        tr(
            "Lakes of a few cells have the shape of cells, which the fit for large lakes avoids. "
            "b has no interval, because the lakes of one landscape err together."
        )
    )
    report.paragraph(
        tr(
            "The likelihood fit uses areas of {cut_off} and more, where its Kolmogorov–Smirnov "
            "distance is {distance}. The fit by rank is led by the many small lakes, so the two "
            "differ where the curve bends."
        ).format(cut_off=number(pareto.cut_off), distance=fixed(pareto.ks_distance))
    )
    if not korcak.defined:
        return report

    area = tr("Area ({unit}²)").format(unit=unit)
    caption = tr("Left: rank against area (Goodchild's Fig. 4). Right: perimeter against area.")
    with report.figure(caption, columns=2) as (ranks, shores):
        plots.power_law(ranks, korcak, tr("Pareto b, by rank"))
        if pareto.b > 0:
            ends = pareto.cut_off, korcak.x_range[1]
            line = [pareto.count * (end / pareto.cut_off) ** -pareto.b for end in ends]
            ranks.plot(ends, line, color=plots.ORANGE, label=tr("Pareto b, by likelihood"))
        plots.label(ranks, area, tr("Rank"), log="xy")
        plots.power_law(shores, shore)
        if laws.large_shoreline is not None and laws.large_shoreline.defined:
            ends = laws.large_shoreline.x_range
            line = list(laws.large_shoreline.predict(ends))
            shores.plot(
                ends, line, color=plots.ORANGE, label=tr("Shoreline dimension of large lakes")
            )
        plots.label(shores, area, tr("Perimeter ({unit})").format(unit=unit), log="xy")
    if inlets is not None and inlets.defined:
        with report.figure(tr("Inlets against area, for the lakes that have any.")) as (axes,):
            plots.power_law(axes, inlets)
            plots.label(axes, area, tr("Inlets"), log="xy")
    return report
