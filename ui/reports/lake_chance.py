"""The part of the report on lakes that sets them against chance."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...core import LakeChance, LakeComparison
from ...core.nulltest.ensemble import LEVEL
from ...core.text import tr
from . import plots, terms
from .page import Report
from .quantities import area, area_scale, fixed, length, number, span

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_FEW_LAKES = 100  # with fewer, a moderate difference in sizes often passes


def chance_answer(chance: LakeChance, unit: str) -> str:
    """The finding in plain words, for the report and the log."""
    if not chance.comparisons:
        return tr("The lakes are too few, or too alike in size, to say.")
    first, *larger = chance.comparisons
    facts = {
        "count": number(first.count),
        "cut_off": area(first.cut_off, unit, 2),
        "p": number(first.p_value, 2),
        "hurst": fixed(first.hurst),
    }
    if (first.random_b.size + 1) * LEVEL < 1:
        text = tr("No verdict: with {count} realisations, p can never reach 0.05. Use 19 or more.")
        return text.format(count=number(first.random_b.size))
    if first.p_value > LEVEL:
        sentences = [
            tr(
                "They could be (p = {p}). In their sizes and shores, the {count} lakes of {cut_off} "
                "or more cannot be told from those of a flooded random surface with H = {hurst}."
            ).format(**facts)
        ]
        if first.count < _FEW_LAKES:
            sentences.append(tr("So few lakes can show only a large difference."))
        return " ".join(sentences)
    sentences = [
        tr(
            "No (p = {p}). The {count} lakes of {cut_off} or more differ from those of a flooded "
            "random surface with H = {hurst}."
        ).format(**facts),
        *_differences(first, chance.is_fitted),
    ]
    return " ".join([*sentences, *_at_larger_cut_offs(first, larger, unit)])


def _differences(found: LakeComparison, is_fitted: bool) -> list[str]:
    sentences = []
    if found.shores_p <= LEVEL:
        if found.shore_dimension < np.nanmedian(found.random_shore_dimension):
            sentences.append(tr("Their shores are smoother."))
        else:
            sentences.append(tr("Their shores are more intricate."))
        if is_fitted:
            sentences.append(tr("No other H fits them better."))
    if found.b_p <= LEVEL:
        if found.b < np.median(found.random_b):
            text = tr("They include too few small lakes: their b is {b}, and chance gives {range}.")
        else:
            text = tr("They include too few large lakes: their b is {b}, and chance gives {range}.")
        sentences.append(text.format(b=fixed(found.b), range=span(_middle(found.random_b))))
    elif found.sizes_p <= LEVEL:
        sentences.append(
            tr("At some size there are too many lakes, or too few: see the plot of their number.")
        )
    return sentences


def _at_larger_cut_offs(
    first: LakeComparison, larger: list[LakeComparison], unit: str
) -> list[str]:
    alike = [found for found in larger if found.p_value > LEVEL]
    if not alike:
        return [tr("They differ at each larger cut-off too.")] if larger else []
    text = tr(
        "At {alike} of the {count} larger cut-offs they cannot be told from chance, first at "
        "{cut_off} (p = {p}). Fewer lakes make a weaker test."
    )
    facts = {"cut_off": area(alike[0].cut_off, unit, 2), "p": number(alike[0].p_value, 2)}
    sentences = [text.format(alike=len(alike), count=len(larger), **facts)]
    if first.b_p <= LEVEL and first.b < np.median(first.random_b):
        sentences.append(tr("A map that misses small lakes would give this result too."))
    return sentences


def _middle(values: np.ndarray) -> tuple[float, float]:
    """The range of 95% of the realisations."""
    low, high = np.nanquantile(values, [0.025, 0.975])
    return float(low), float(high)


def add_chance(report: Report, chance: LakeChance, unit: str) -> None:
    report.heading(tr("Against chance"))
    headers = [tr("Cut-off"), tr("Lakes"), tr("Shoreline dimension"), tr("By chance")]
    headers += [tr("Fitted H"), tr("Pareto b"), tr("By chance"), tr("p-value"), tr("Differ in")]
    rows = [
        (
            area(found.cut_off, unit, 2),
            found.count,
            fixed(found.shore_dimension),
            span(_middle(found.random_shore_dimension)),
            fixed(found.fitted_hurst),
            fixed(found.b),
            span(_middle(found.random_b)),
            number(found.p_value, 2),
            _what_differs(found),
        )
        for found in chance.comparisons
    ]
    report.table(headers, rows)
    first = chance.comparisons[0]
    caption = tr(
        "(a) The number of lakes of at least each area. (b) Pareto b at each cut-off, by likelihood."
    )
    with report.figure(caption, columns=2) as (sizes, exponents):
        scale = area_scale(first.sizes.x[-1], unit)
        plots.envelope(sizes, first.sizes, scale.size, tr("These lakes"))
        plots.label(sizes, scale.titled(tr("Area")), tr("Number of lakes"), log="xy")
        _exponents(exponents, chance, unit)
    _method(report, chance, unit)


def _what_differs(found: LakeComparison) -> str:
    p_values = {tr("shores"): found.shores_p, "b": found.b_p, tr("size curve"): found.sizes_p}
    return ", ".join(name for name, p in p_values.items() if p <= LEVEL) or "—"


def _exponents(axes: Axes, chance: LakeChance, unit: str) -> None:
    scale = area_scale(chance.comparisons[-1].cut_off, unit)
    x = [found.cut_off / scale.size for found in chance.comparisons]
    low, high = np.transpose([_middle(found.random_b) for found in chance.comparisons])
    name = tr("Realisations' 95% range")
    axes.vlines(x, low, high, color=plots.SKY, alpha=0.4, linewidth=10, label=name)
    b = [found.b for found in chance.comparisons]
    axes.plot(x, b, "o", color=plots.RED, label=tr("These lakes"))
    plots.label(axes, scale.titled(tr("Cut-off")), tr("Pareto b"), log="x", legend_above=True)


def _method(report: Report, chance: LakeChance, unit: str) -> None:
    first = chance.comparisons[0]
    sentences = [
        tr(
            "At each cut-off, {count} realisations of a fractional Brownian surface were flooded, and "
            "as many lakes of 16 cells or more taken from each. “By chance” is the range of 95% of "
            "them. The mapped shores, with their islands, were measured on cells that make the "
            "cut-off 16 cells too: {cell} for the first row. Lakes of over 1000 times the cut-off "
            "count in the sizes, but not in the shores."
        ).format(count=number(first.random_b.size), cell=length(first.cell_size, unit))
    ]
    if chance.is_fitted:
        sentences.append(
            tr(
                "H was fitted to the shores, so they differ only if no H gives them. Each "
                "realisation was fitted in the same way, and p allows for that. Those of the first "
                "row gave H from {range}."
            ).format(range=span(_middle(first.random_hurst)))
        )
    report.paragraph(" ".join(sentences))
    report.paragraph(
        tr(
            "Not compared: the share of the land that lakes cover, since the random surfaces are "
            "filled to the brim; where the lakes lie; their elongation, depth and inlets; and "
            "shore detail finer than a cell. Lakes that pass may still have been made by a process."
        )
    )
    report.define(terms.brownian(), terms.p_value())
