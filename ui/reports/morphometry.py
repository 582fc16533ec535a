"""The report on a network's morphometry."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import TYPE_CHECKING

import numpy as np

from ...core import Morphometry
from ...core.networks.morphometry import GammaFit
from ...core.ranges import is_impossible
from ...core.text import tr
from . import plots, terms
from .page import Report
from .quantities import area_scale, fixed, length_scale, number, ranged

if TYPE_CHECKING:
    from matplotlib.axes import Axes

MOST_BASINS = 20
_USUAL_BIFURCATION = 3, 5  # the range of most rivers, which the algorithm's help quotes too

_FORMULAS = {
    "D1": "max(1, log RB / log RL)",
    "D2": "2h · log RB / log RL",
    "D3": "2 log RL / log max(RB, RA)",
    "D4": "min(2, 2 log RB / log RA)",
    "D5": "1 − d(log L) / d(log N)",
    "D6": "1 − d(log NL) / d(log L)",
    "d_f": "2 log RB / log RA",
    "d_l": "log RB / log RL",
    "d_min": "2 log RL / log RA",
}


def morphometry_report(
    subject: str, unit: str, found: Morphometry, basins: Mapping[str, np.ndarray]
) -> Report:
    report = Report(tr("River network morphometry"), subject)
    horton = found.horton
    ratios = horton.ratios()
    report.verdict(_answer(found))
    report.define(terms.order(), terms.horton_ratios())
    lengths, areas = length_scale(math.inf, unit), area_scale(math.inf, unit)
    length, area = lengths.titled(tr("Mean length")), areas.titled(tr("Mean drainage area"))
    mean_length, mean_area = horton.mean_length / lengths.size, horton.mean_area / areas.size
    order = np.arange(1, found.max_order + 1)
    report.heading(tr("Horton's laws"))
    report.table(
        [tr("Strahler order"), tr("Number of streams"), length, area],
        zip(order, horton.count, mean_length, mean_area),
    )
    names = tr("Bifurcation ratio"), tr("Length ratio"), tr("Area ratio")
    report.table(
        ["", tr("Mean of successive ratios"), tr("By regression")],
        (
            (name, fixed(mean, 1), fixed(fitted, 1))
            for name, mean, fitted in zip(names, ratios, horton.fitted_ratios())
        ),
    )
    series = [
        (n, v)
        for n, v in (
            (tr("Number of streams"), horton.count),
            (length, mean_length),
            (area, mean_area),
        )
        if np.any(v > 0)
    ]
    with report.figure(
        tr("Horton's laws hold where the points lie on a straight line."),
        columns=len(series),
        height=3,
    ) as panels:
        for axes, (name, values) in zip(panels, series):
            axes.plot(order, values, "o", label=plots.unlisted(tr("Measured")))
            if order.size > 1 and np.all(values > 0):
                axes.plot(
                    order,
                    np.exp(np.polyval(np.polyfit(order, np.log(values), 1), order)),
                    linewidth=1,
                    label=plots.unlisted(tr("Fit")),
                )
            axes.set_xticks(order)
            plots.label(axes, tr("Strahler order"), name, log="y")

    report.heading(tr("Lengths and areas"))
    gamma, total = found.link_lengths, found.total_length_law
    report.facts(
        [
            (tr("Hack's exponent") + ", h", ranged("hack", found.hack.slope, 2)),
            (tr("Exponent of total stream length against area"), fixed(total.slope, 2)),
            (tr("Gamma shape of interior link lengths"), fixed(gamma.shape, 1)),
            (
                f"{tr('Drainage density')} ({lengths.name}/{areas.name})",
                found.density * lengths.size,
            ),
            (f"{tr('Stream frequency')} (1/{areas.name})", found.frequency * areas.size),
            (tr("Frequency over density squared, F/D²"), fixed(found.melton_ratio)),
        ]
    )
    report.define(
        terms.hack(),
        tr(
            "The total length of its streams grows as a power of its area too. Drainage density is "
            "the length of streams in a unit of area, and stream frequency is their number."
        ),
        terms.links(),
    )
    report.paragraph(
        tr(
            "No confidence interval is given, because one network cannot yield a reliable one. "
            "Between "
            "random landscapes of one kind, Hack's exponent varies by about ±0.02 and the length "
            "ratio by ±0.6, so smaller differences mean little."
        )
    )
    if found.hack.defined:
        report.paragraph(hack_definition(found))
    if found.hack.defined or not math.isnan(gamma.shape):
        draw_length_laws(report, {"": found}, unit)

    report.heading(tr("Fractal dimensions"))
    report.define(
        tr(
            "D1 to D6 are rival estimates of a network's fractal dimension (Sagar et al. 1998), from 1 "
            "for a line to 2 for a network that fills its basin. N and L are the number and mean "
            "length of each order's streams."
        ),
        terms.network_dimensions(),
    )
    report.facts(
        (name, ranged("network", value), _FORMULAS[name])
        for name, value in found.dimensions.items()
    )

    report.heading(tr("The largest basins"))
    shown = np.argsort(-basins["sources"], kind="stable")[:MOST_BASINS]
    columns = {
        tr("Basin"): map(str, basins["basin_id"][shown]),
        tr("Strahler order"): basins["max_order"][shown],
        tr("Sources"): basins["sources"][shown],
        areas.titled(tr("Drainage area")): basins["area"][shown] / areas.size,
        **{name: [fixed(v, 1) for v in basins[name.lower()][shown]] for name in ("RB", "RL", "RA")},
        "h": map(fixed, basins["hack"][shown]),
        "F/D²": map(fixed, basins["melton"][shown]),
        tr("Circularity"): map(fixed, basins["circular"][shown]),
    }
    report.table(list(columns), zip(*columns.values()))
    report.define(
        tr("Circularity is 4π times area over perimeter squared: 1 for a circle."),
        tr(
            "Here it is that of the polygons as drawn. A circle that follows the sides of cells "
            "gives only 0.62. Measure watersheds smooths those steps away."
        ),
    )
    return report


def _answer(found: Morphometry) -> str:
    if found.max_order < 2:
        return tr("Every stream here has order 1, so Horton's ratios cannot be measured.")
    rb, rl, _ = found.horton.ratios()
    low, high = _USUAL_BIFURCATION
    if round(rb, 1) < low:
        finding = tr("This network branches less than most rivers do.")
    elif round(rb, 1) > high:
        finding = tr("This network branches more than most rivers do.")
    else:
        finding = tr("This network branches as most rivers do.")
    numbers = tr(
        "Each order has on average {rb} times as many streams as the next (the bifurcation ratio, "
        "usually {low} to {high}), and the next order's streams are {rl} times as long. Its "
        "{sources} sources join to reach Strahler order {order}."
    ).format(
        rb=fixed(rb, 1),
        rl=fixed(rl, 1),
        low=low,
        high=high,
        sources=number(found.sources),
        order=found.max_order,
    )
    sentences = [finding, numbers]
    if any(is_impossible("network", value) for value in found.dimensions.values()):
        sentences.append(
            tr(
                "But its ratios give an impossible fractal dimension, so Horton's laws fit it badly."
            )
        )
    return " ".join(sentences)


def hack_definition(found: Morphometry) -> str:
    if found.to_divide:
        return tr("Main streams are measured to the divide, as Hack did.")
    return tr(
        "Main streams are measured to their channel heads, which gives a higher Hack exponent "
        "than measuring to the divide. Only streams made by this plugin know where the divide is."
    )


def draw_length_laws(report: Report, networks: Mapping[str, Morphometry], unit: str) -> None:
    """Plot Hack's law for each of the named networks, and the first one's link lengths."""
    lengths, areas = length_scale(math.inf, unit), area_scale(math.inf, unit)
    caption = tr(
        "(a) Hack's law: main stream length against drainage area, for each sub-basin. (b) The "
        "lengths of interior links, which are the streams between two junctions."
    )
    with report.figure(caption, columns=2) as (hack, links):
        for (name, found), colour in zip(networks.items(), plots.COLOURS):
            line = colour if name else ""
            plots.power_law(hack, found.hack, name, colour, line, (areas.size, lengths.size))
        plots.label(
            hack,
            areas.titled(tr("Drainage area")),
            lengths.titled(tr("Main stream length")),
            log="xy",
        )
        name, first = next(iter(networks.items()))
        _draw_links(links, first.link_lengths, name or tr("Measured"), unit)


def _draw_links(axes: Axes, gamma: GammaFit, name: str, unit: str) -> None:
    from scipy import stats

    scale = length_scale(0, unit)
    if not math.isnan(gamma.shape):
        longest = np.quantile(gamma.lengths, 0.99)
        scale = length_scale(longest, unit)
        edges = np.linspace(0, longest, int(np.clip(math.sqrt(gamma.lengths.size), 5, 25)) + 1)
        axes.hist(gamma.lengths / scale.size, edges / scale.size, color=plots.SKY, label=name)
        x = np.linspace(edges[1] / 4, longest, 200)
        counts = stats.gamma.pdf(x, gamma.shape, scale=gamma.scale) * gamma.lengths.size * edges[1]
        axes.plot(x / scale.size, counts, color=plots.ORANGE, label=tr("Gamma fit"))
    plots.label(axes, scale.titled(tr("Link length")), tr("Number of links"))
