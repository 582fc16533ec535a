"""The report of the null-hypothesis test."""

from __future__ import annotations

import math
import textwrap
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np

from ...core import NullTest
from ...core.nulltest.ensemble import LEVEL
from ...core.text import tr
from ..about import version
from . import maps, plots, terms
from .page import Report
from .quantities import area, area_scale, fixed, height, lengths, number

if TYPE_CHECKING:
    from matplotlib.axes import Axes


def statistic_titles() -> dict[str, str]:
    return {
        "lake_count": tr("Number of lakes"),
        "lake_frac": tr("Fraction of the area in lakes"),
        "pareto_b": tr("Pareto b, by rank"),
        "shore_dim": tr("Shoreline dimension"),
        "inlet_exp": tr("Inlet–area exponent"),
        "succession": tr("Clustering of lakes along streams"),
        "link_assoc": tr("Association of link types"),
        "rb": tr("Bifurcation ratio"),
        "rl": tr("Length ratio"),
        "ra": tr("Area ratio"),
        "hack": tr("Hack's exponent"),
        "pit_peak": tr("Excess of pits over peaks"),
    }


def _definitions() -> list[str]:
    """What each statistic means, in the order of ``statistic_titles``."""
    return [
        tr("The closed depressions, each filled until it spills."),
        tr("The share of the ground that they cover."),
        tr("How fast lakes get rarer as they get larger: minus the slope of log rank on log area."),
        tr("Twice the slope of log perimeter on log area: 1 for smooth shores, up to 2."),
        tr("How fast a lake's number of inflowing streams grows with its area, on log scales."),
        tr(
            "Over 0 if the next thing upstream of a lake is more often another lake than chance gives."
        ),
        tr(
            "How well one end of a link (a stream between lakes or junctions) predicts the kind "
            "of its other end: from 0 to 1."
        ),
        tr("The number of streams of one order over that of the next."),
        tr("The mean length of the streams of one order over that of the order below."),
        tr("The mean drainage area of the streams of one order over that of the order below."),
        tr("How fast a basin's main stream lengthens with its area, on log scales."),
        tr(
            "Pits less peaks, over their sum. They are cells below, or above, all their neighbours."
        ),
    ]


def null_test_report(subject: str, unit: str, found: NullTest, routing: dict[str, Any]) -> Report:
    report = Report(tr("Null-hypothesis test"), subject)
    titles = [statistic_titles()[name] for name in found.names]
    report.verdict(verdict(found))
    report.notes(found.notes)
    report.define(
        tr(
            "A realisation is one random surface of the DEM's size, drawn from a null model that "
            "is fitted to its roughness."
        ),
        terms.p_value(),
        tr("With {count} realisations, no p can be under {least}.").format(
            count=number(len(found.twins)), least=number(1 / (len(found.twins) + 1), 2)
        ),
        terms.variogram(),
        terms.dimension(),
    )

    grid = routing["grid"].crop(found.window[0])
    caption = tr(
        "(a) The DEM and (b) the first realisation, with their lakes and streams. Each is "
        "coloured over its own range of elevation."
    )
    with report.figure(
        caption, columns=2, height=maps.map_height(found.twin.shape, grid, 2)
    ) as panels:
        sides = (
            (found.heights, found.drainage, tr("The DEM")),
            (found.twin, found.twin_drainage, tr("A realisation")),
        )
        for axes, (heights, drainage, title) in zip(panels, sides):
            maps.draw_terrain(axes, heights, grid, drainage.lakes.ids > 0, title)
            maps.draw_streams(axes, drainage.network)
            maps.finish(axes, grid, unit, columns=4)

    report.heading(tr("The statistics"))
    low, median, high = found.band
    report.table(
        [
            "",
            tr("The DEM"),
            tr("Realisations' median"),
            tr("Realisations' 95% range"),
            tr("Effect size"),
            "p",
            tr("Adjusted p"),
        ],
        (
            (
                title,
                _value(found.names[i], found.observed[i]),
                _value(found.names[i], median[i]),
                tr("{low} to {high}").format(
                    low=_value(found.names[i], low[i]), high=_value(found.names[i], high[i])
                ),
                fixed(found.effect[i], 1),
                number(found.p_values[i], 2),
                _starred(found.adjusted_p[i]),
            )
            for i, title in enumerate(titles)
        ),
    )
    report.paragraph(
        tr(
            "The adjusted p allows for there being many statistics, and a star marks 0.05 or "
            "less. The effect size is in standard deviations of the realisations. A statistic "
            "that the DEM lacks, or that under 80% of the surfaces have, is not tested."
        )
    )
    report.facts(zip(titles, _definitions()))
    report.define(terms.order())
    with report.figure(
        tr(
            "Histograms of the realisations' values, with the DEM's as a line: red where it is "
            "significant."
        ),
        4,
        3,
        1.9,
    ) as panels:
        for index, (axes, title) in enumerate(zip(panels, titles)):
            _distribution(
                axes,
                found.twins[:, index],
                found.observed[index],
                found.adjusted_p[index] <= LEVEL,
                title,
            )

    report.heading(tr("Lake sizes and roughness"))
    with report.figure(
        tr(
            "(a) Lake sizes and (b) the variogram of the DEM, against the realisations' median "
            "and the range that holds 95% of them."
        ),
        columns=2,
    ) as (ranks, curve):
        areas = area_scale(found.lake_ranks.x.max(initial=0), unit)
        plots.envelope(ranks, found.lake_ranks, areas.size, tr("The DEM"))
        plots.label(ranks, areas.titled(tr("Area")), tr("Lakes at least this large"), log="xy")
        squared = routing["z_factor"] ** 2
        in_metres = replace(
            found.variogram,
            observed=squared * found.variogram.observed,
            twins=squared * found.variogram.twins,
        )
        plots.envelope(curve, in_metres, 1, tr("The DEM"))
        plots.label(
            curve,
            tr("Distance ({unit})").format(unit=unit),
            tr("Mean squared height difference") + " (m²)",
            log="xy",
        )

    report.heading(tr("Methods"))
    report.paragraph(" ".join(_methods(found, unit, routing)))
    report.paragraph(
        "Westfall, P. H. and Young, S. S. (1993). Resampling-Based Multiple Testing. Wiley, New "
        "York."
    )
    return report


def _value(statistic: str, value: float) -> str:
    """A count of lakes keeps all its digits, and the other statistics have three."""
    return number(round(float(value))) if statistic == "lake_count" else number(value, 3)


def _starred(p: float) -> str:
    return f"{number(p, 2)} *" if p <= LEVEL else number(p, 2)


def verdict(found: NullTest) -> str:
    """The finding in plain words, for the report and the log."""
    sentences = [_verdict(found)]
    if found.model.kind == "multifractal":
        sentences.append(tr("This model raises a false alarm about one time in ten."))
    return " ".join(sentences)


def _verdict(found: NullTest) -> str:
    facts = {
        "count": number(len(found.twins)),
        "p": number(found.p_value, 2),
        "fit": number(found.fit_p, 2),
    }
    if found.fit_p <= LEVEL:
        return tr(
            "No verdict: the model does not fit this DEM's roughness (p = {fit}), so the test "
            "cannot say whether chance could have made its lakes and rivers. The misfit alone can "
            "make them differ from those of the random surfaces (p = {p}). Use the landscape test "
            "(landscapetest), which needs no model to fit. To ask only whether the sizes and "
            "shores of its lakes are chance, map them with floodlakes and use “Lake size and "
            "shoreline laws” (lakestatistics)."
        ).format(**facts)
    if (len(found.twins) + 1) * LEVEL < 1:
        text = tr("No verdict: with {count} realisations, p can never reach 0.05. Use 19 or more.")
        return text.format(**facts)
    if not found.more_than_chance:
        return tr(
            "Chance could have made this DEM's lakes and rivers: they cannot be told from those "
            "of {count} random surfaces of the same roughness (p = {p})."
        ).format(**facts)
    titles = [statistic_titles()[name] for name in found.names]
    sentences = [
        tr(
            "This DEM's lakes and rivers are more than chance: they differ from those of {count} "
            "random surfaces of the same roughness (p = {p})."
        ).format(**facts)
    ]
    strongest = np.argsort(-np.abs(np.nan_to_num(found.effect, nan=np.inf)), kind="stable")
    above = found.observed > found.band[1]
    for sentence, side in (
        (tr("Lower than chance gives: {names}."), ~above),
        (tr("Higher than chance gives: {names}."), above),
    ):
        names = [titles[i] for i in strongest if side[i] and found.adjusted_p[i] <= LEVEL]
        if names:
            sentences.append(sentence.format(names="; ".join(names)))
    return " ".join(sentences)


def _distribution(
    axes: Axes, realisations: np.ndarray, observed: float, significant: bool, title: str
) -> None:
    known = realisations[np.isfinite(realisations)]
    shown = np.append(known, observed) if math.isfinite(observed) else known
    if known.size:
        axes.hist(
            known, np.histogram_bin_edges(shown, 24), color=plots.SKY, label=tr("Realisations")
        )
    if math.isfinite(observed):
        axes.axvline(
            observed,
            color=plots.RED if significant else plots.INK,
            linewidth=2,
            label=tr("The DEM"),
        )
    axes.set_title(textwrap.fill(title, 30), fontsize=9)
    axes.set_yticks([])
    axes.locator_params(axis="x", nbins=3)
    axes.spines["left"].set_visible(False)


def _methods(found: NullTest, unit: str, routing: dict[str, Any]) -> list[str]:
    model = found.model
    surfaces = {
        "fbm": tr(
            "The DEM was compared with {count} fractional Brownian surfaces (Goodchild 1988) with "
            "H = {h}."
        ),
        "multifractal": tr(
            "The DEM was compared with {count} multifractal surfaces (Gagnon et al. 2006) with H "
            "= {h}, α = {alpha} and C1 = {c1}."
        ),
        "surrogate": tr(
            "The DEM was compared with {count} surrogates that have its own elevations, "
            "rearranged at random to keep its cosine spectrum."
        ),
    }[model.kind]
    sentences = [
        surfaces.format(
            count=number(len(found.twins)),
            h=fixed(model.hurst, 3),
            alpha=fixed(model.alpha, 2),
            c1=fixed(model.c1, 3),
        )
    ]
    if math.isfinite(model.lags[0]):
        fit = tr("H was fitted to the variogram (Chase 1992) at lags of {lags}.")
        sentences.append(fit.format(lags=lengths(model.lags, unit)))
    if math.isfinite(model.relief):
        scaled = tr("Each was scaled to an RMS height difference of {relief} between neighbours.")
        sentences.append(scaled.format(relief=height(model.relief * routing["z_factor"])))
    rows, columns = model.valid.shape
    sentences.append(
        tr("Each had the DEM's {columns} × {rows} cells and its nodata.").format(
            columns=columns, rows=rows
        )
    )
    if model.trend is not None:
        sentences.append(tr("Each was given the DEM's best-fitting plane in place of its own."))
    if model.step:
        sentences.append(
            tr("Elevations were rounded to steps of {step}, like the DEM's.").format(
                step=height(model.step * routing["z_factor"])
            )
        )
    sentences.append(
        tr(
            "On every surface, closed depressions were filled and flow was routed on {neighbours} "
            "neighbours, with streams from {threshold} upslope cells, and lakes of at least "
            "{area} and a depth of {depth}."
        ).format(
            neighbours=8 if routing["diagonals"] else 4,
            threshold=number(found.drainage.threshold),
            area=area(routing["min_area"], unit),
            depth=height(routing["min_depth"]),
        )
    )
    if routing["rule"] == "level":
        sentences.append(tr("A lake was any level water surface."))
    if routing["descent"] == "lowest":
        sentences.append(tr("Flow went to the lowest neighbour."))
    sentences.append(
        tr(
            "Two-sided Monte Carlo p-values were adjusted by the step-down maximum statistic "
            "(Westfall and Young 1993). The software was Fractal Terrain {version}, with seed "
            "{seed}."
        ).format(version=version(), seed=found.seed)
    )
    return sentences
