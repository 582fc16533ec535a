"""The report on lake sizes and shorelines."""

from __future__ import annotations

import numpy as np

from ...core import LakeLaws
from ...core.text import tr
from . import plots, terms
from .page import Report
from .quantities import area, area_scale, decimals_for, fixed, length_scale, number, ranged, span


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
    report.define(
        terms.pareto(),
        tr(
            "The shoreline dimension is twice the slope of log perimeter on log area: 1 for smooth "
            "shores, and up to 2 for intricate ones."
        ),
        terms.r_squared(),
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
            limits = 2 * law.interval[0], 2 * law.interval[1]
            decimals = decimals_for(limits)
            value = ranged("shore", 2 * law.slope, decimals)
            rows.append((name, value, span(limits, decimals), fixed(law.r_squared), law.count))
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
            "The likelihood fit uses areas of {cut_off} and more. The share of those lakes below any "
            "size is within {distance} of the law's (the Kolmogorov–Smirnov distance)."
        ).format(cut_off=area(pareto.cut_off, unit, 3), distance=number(pareto.ks_distance, 2))
    )
    if not korcak.defined:
        return report

    areas = area_scale(korcak.x.max(), unit)
    perimeters = length_scale(shore.y.max(initial=0), unit)
    across, per = areas.titled(tr("Area")), (areas.size, 1)
    caption = tr(
        "Left: each lake's rank, from the largest, against its area. Right: its perimeter."
    )
    with report.figure(caption, columns=2) as (ranks, shores):
        plots.power_law(ranks, korcak, tr("Pareto b, by rank"), per=per)
        if pareto.b > 0:
            ends = pareto.cut_off, korcak.x_range[1]
            line = [pareto.count * (end / pareto.cut_off) ** -pareto.b for end in ends]
            ranks.plot(
                np.divide(ends, areas.size),
                line,
                color=plots.ORANGE,
                label=tr("Pareto b, by likelihood"),
            )
        plots.label(ranks, across, tr("Rank"), log="xy")
        plots.power_law(shores, shore, tr("Shoreline dimension"), per=(areas.size, perimeters.size))
        if laws.large_shoreline is not None and laws.large_shoreline.defined:
            ends = laws.large_shoreline.x_range
            line = list(laws.large_shoreline.predict(ends) / perimeters.size)
            shores.plot(
                np.divide(ends, areas.size),
                line,
                color=plots.ORANGE,
                label=tr("Shoreline dimension of large lakes"),
            )
        plots.label(shores, across, perimeters.titled(tr("Perimeter")), log="xy")
    if inlets is not None and inlets.defined:
        with report.figure(
            tr("The number of streams that enter a lake against its area, for lakes that have any.")
        ) as (axes,):
            plots.power_law(axes, inlets, per=per)
            plots.label(axes, across, tr("Inlets"), log="xy")
    return report
