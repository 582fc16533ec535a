"""The report on a network's morphometry."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import TYPE_CHECKING

import numpy as np

from ...core import Morphometry
from ...core.networks.morphometry import GammaFit
from ...core.text import tr
from . import plots
from .page import Report, fixed, number, ranged

if TYPE_CHECKING:
    from matplotlib.axes import Axes

MOST_BASINS = 20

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
    report.verdict(
        tr(
            "{sources} sources form a network of order {order}, with a bifurcation ratio of {rb} "
            "and a length ratio of {rl}."
        ).format(
            sources=number(found.sources),
            order=found.max_order,
            rb=fixed(ratios[0], 2),
            rl=fixed(ratios[1], 2),
        )
    )
    length, area = (
        tr("Mean length ({unit})").format(unit=unit),
        tr("Mean area ({unit}²)").format(unit=unit),
    )
    order = np.arange(1, found.max_order + 1)
    report.heading(tr("Horton's laws"))
    report.table(
        [tr("Order"), tr("Streams"), length, area],
        zip(order, horton.count, horton.mean_length, horton.mean_area),
    )
    names = tr("Bifurcation ratio"), tr("Length ratio"), tr("Area ratio")
    report.table(
        ["", tr("Mean of successive ratios"), tr("By regression")],
        zip(names, ratios, horton.fitted_ratios()),
    )
    series = [
        (n, v)
        for n, v in (
            (tr("Streams"), horton.count),
            (length, horton.mean_length),
            (area, horton.mean_area),
        )
        if np.any(v > 0)
    ]
    with report.figure(
        tr("Horton's laws hold where the points lie on a line."), columns=len(series), height=3
    ) as panels:
        for axes, (name, values) in zip(panels, series):
            axes.plot(order, values, "o")
            if order.size > 1 and np.all(values > 0):
                axes.plot(
                    order,
                    np.exp(np.polyval(np.polyfit(order, np.log(values), 1), order)),
                    linewidth=1,
                )
            axes.set_xticks(order)
            plots.label(axes, tr("Order"), name, log="y")

    report.heading(tr("Lengths and areas"))
    gamma, total = found.link_lengths, found.total_length_law
    report.facts(
        [
            (tr("Hack's exponent") + ", h", ranged("hack", found.hack.slope, 2)),
            (tr("Exponent of total length"), fixed(total.slope, 2)),
            (tr("Gamma shape of interior link lengths"), fixed(gamma.shape, 2)),
            (tr("Drainage density") + f" (1/{unit})", found.density),
            (tr("Stream frequency") + f" (1/{unit}²)", found.frequency),
            (tr("Frequency over density squared, F/D²"), found.melton_ratio),
        ]
    )
    report.paragraph(
        tr(
            "No interval is given, because none that one network yields is reliable. Between "
            "random landscapes of one kind, Hack's exponent varies by about ±0.02 and the length "
            "ratio by ±0.6, so smaller differences mean little."
        )
    )
    report.paragraph(hack_definition(found))
    if found.hack.defined or not math.isnan(gamma.shape):
        with report.figure(
            tr("Left: Hack's law. Right: interior link lengths (Stark's Fig. 2)."), columns=2
        ) as (hack, links):
            plots.power_law(hack, found.hack)
            plots.label(
                hack,
                tr("Area ({unit}²)").format(unit=unit),
                tr("Main stream length ({unit})").format(unit=unit),
                log="xy",
            )
            link_length_plot(links, gamma, unit)

    report.heading(tr("Fractal dimensions"))
    report.paragraph(
        tr(
            "D1 to D6 are Sagar's and the rest Stark's. N and L are each order's number and mean "
            "length."
        )
    )
    report.facts(
        (name, ranged("network", value), _FORMULAS[name])
        for name, value in found.dimensions.items()
    )

    report.heading(tr("The largest basins"))
    shown = np.argsort(-basins["sources"], kind="stable")[:MOST_BASINS]
    fields = (
        "basin_id",
        "max_order",
        "sources",
        "area",
        "rb",
        "rl",
        "ra",
        "hack",
        "melton",
        "circular",
    )
    report.table(
        [
            tr("Basin"),
            tr("Order"),
            tr("Sources"),
            tr("Area ({unit}²)").format(unit=unit),
            "RB",
            "RL",
            "RA",
            "h",
            tr("Frequency over density squared, F/D²"),
            tr("Circularity"),
        ],
        zip(*(basins[field][shown] for field in fields)),
    )
    return report


def hack_definition(found: Morphometry) -> str:
    if found.to_divide:
        return tr("Main streams are measured to the divide, as Hack did.")
    return tr(
        "Main streams are measured to their channel heads, which gives a higher Hack exponent "
        "than measuring to the divide."
    )


def link_length_plot(axes: Axes, gamma: GammaFit, unit: str) -> None:
    from scipy import stats

    if not math.isnan(gamma.shape):
        longest = np.quantile(gamma.lengths, 0.99)
        edges = np.linspace(0, longest, int(np.clip(math.sqrt(gamma.lengths.size), 5, 25)) + 1)
        axes.hist(gamma.lengths, edges, color=plots.SKY)
        x = np.linspace(edges[1] / 4, longest, 200)
        density = stats.gamma.pdf(x, gamma.shape, scale=gamma.scale)
        axes.plot(
            x, density * gamma.lengths.size * edges[1], color=plots.ORANGE, label=tr("Gamma fit")
        )
    plots.label(axes, tr("Length ({unit})").format(unit=unit), tr("Links"))
