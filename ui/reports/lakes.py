"""The report on lake sizes and shorelines."""

from __future__ import annotations

import numpy as np

from ...core import LakeChance, LakeLaws
from ...core.ranges import is_impossible
from ...core.text import tr
from . import plots, terms
from .lake_chance import add_chance, chance_answer
from .page import Report
from .quantities import area, area_scale, decimals_for, fixed, length_scale, number, ranged, span

# Even discs have a shoreline dimension of about 1.05 when they are drawn in cells.
_NEARLY_SMOOTH = 1.1


def lakes_report(
    subject: str, unit: str, laws: LakeLaws, chance: LakeChance | None = None
) -> Report:
    report = Report(tr("Lake size and shoreline laws"), subject)
    answers = [
        (tr("How much rarer are large lakes than small ones?"), _sizes_answer(laws, unit)),
        (tr("How intricate are their shores?"), _shores_answer(laws)),
    ]
    if chance is not None:
        answers.append(_against_chance(chance, unit))
    report.answers(answers)
    _table(report, laws)
    if laws.korcak.defined:
        _figures(report, laws, unit)
    _definitions(report, laws, unit)
    if chance is not None and chance.comparisons:
        add_chance(report, chance, unit)
    return report


def chance_report(subject: str, unit: str, chance: LakeChance) -> Report:
    """The last part of ``lakes_report`` by itself."""
    report = Report(tr("Lake size and shoreline laws"), subject)
    report.answers([_against_chance(chance, unit)])
    if chance.comparisons:
        add_chance(report, chance, unit)
    return report


def _against_chance(chance: LakeChance, unit: str) -> tuple[str, str]:
    return tr("Are they what a random surface would give?"), chance_answer(chance, unit)


def _sizes_answer(laws: LakeLaws, unit: str) -> str:
    count, pareto = number(laws.korcak.x.size), laws.pareto
    if not laws.korcak.defined:
        return tr("The lakes are too few, or too alike in size, to say. Lakes: {count}.").format(
            count=count
        )
    answer = tr(
        "Lakes become about {ratio} times rarer with each tenfold increase in area "
        "(Pareto b = {b}, from all {count} lakes)."
    ).format(ratio=_rarity(laws.korcak_b), b=fixed(laws.korcak_b), count=count)
    if pareto.b > 0 and pareto.count < laws.korcak.x.size:
        larger = tr(
            "Among the {count} lakes of {cut_off} or more, the factor is about {ratio} (b = {b})."
        ).format(
            count=number(pareto.count),
            cut_off=area(pareto.cut_off, unit, 3),
            ratio=_rarity(pareto.b),
            b=fixed(pareto.b),
        )
        return f"{answer} {larger}"
    return answer


def _rarity(b: float) -> str:
    """The factor by which the number of lakes falls when the least area is multiplied by ten."""
    with np.errstate(over="ignore"):
        return number(float(np.power(10.0, b)), 2)


def _shores_answer(laws: LakeLaws) -> str:
    dimension = laws.shore_dimension
    if not laws.shoreline.defined:
        return tr("The lakes are too few, or too alike in size, to say.")
    if is_impossible("shore", dimension):
        text = tr(
            "These lakes do not say: their shoreline dimension comes out as {dimension}, but it "
            "must lie between 1 (smooth) and 2 (intricate)."
        )
    elif dimension < _NEARLY_SMOOTH:
        text = tr(
            "They are nearly smooth: large lakes have much the same shape as small ones. The "
            "shoreline dimension is {dimension}, on a scale from 1 (smooth) to 2 (intricate)."
        )
    else:
        text = tr(
            "The larger a lake, the more winding its shore. The shoreline dimension is "
            "{dimension}, on a scale from 1 (smooth) to 2 (intricate)."
        )
    return text.format(dimension=ranged("shore", dimension, 2))


def _table(report: Report, laws: LakeLaws) -> None:
    korcak, pareto, shore, inlets = laws.korcak, laws.pareto, laws.shoreline, laws.in_degree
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


def _figures(report: Report, laws: LakeLaws, unit: str) -> None:
    korcak, pareto, shore, inlets = laws.korcak, laws.pareto, laws.shoreline, laws.in_degree
    areas = area_scale(korcak.x.max(), unit)
    perimeters = length_scale(shore.y.max(initial=0), unit)
    across, per = areas.titled(tr("Area")), (areas.size, 1)
    caption = tr(
        "(a) Each lake's rank, from the largest, against its area. (b) Its perimeter against its area."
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


def _definitions(report: Report, laws: LakeLaws, unit: str) -> None:
    pareto = laws.pareto
    report.paragraph(
        tr(
            "Small lakes that were traced from a raster have the shape of its cells, which the fit "
            "for large lakes avoids. "
            "b has no interval, because the lakes of one landscape are not independent."
        )
    )
    if pareto.b > 0:
        report.paragraph(
            tr(
                "The likelihood fit uses areas of {cut_off} and more. The share of those lakes below any "
                "size is within {distance} of the law's (the Kolmogorov–Smirnov distance)."
            ).format(cut_off=area(pareto.cut_off, unit, 3), distance=number(pareto.ks_distance, 2))
        )
    report.define(
        terms.pareto(),
        tr(
            "The shoreline dimension is twice the slope of log perimeter on log area: 1 for smooth "
            "shores, and up to 2 for intricate ones."
        ),
        terms.r_squared(),
    )
