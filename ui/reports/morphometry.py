"""The report on a network's morphometry."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import TYPE_CHECKING

import numpy as np

from ...core import Morphometry
from ...core.networks.morphometry import GammaFit
from ...core.text import tr
from . import plots, terms
from .page import Report
from .quantities import area_scale, fixed, length_scale, number, ranged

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
            rb=fixed(ratios[0], 1),
            rl=fixed(ratios[1], 1),
        )
    )
    report.define(terms.order(), terms.horton_ratios())
    lengths, areas = length_scale(math.inf, unit), area_scale(math.inf, unit)
    length, area = lengths.titled(tr("Mean length")), areas.titled(tr("Mean area"))
    mean_length, mean_area = horton.mean_length / lengths.size, horton.mean_area / areas.size
    order = np.arange(1, found.max_order + 1)
    report.heading(tr("Horton's laws"))
    report.table(
        [tr("Order"), tr("Streams"), length, area], zip(order, horton.count, mean_length, mean_area)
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
            (tr("Streams"), horton.count),
            (length, mean_length),
            (area, mean_area),
        )
        if np.any(v > 0)
    ]
    with report.figure(
        tr("Horton's laws hold where the points lie on a line."), columns=len(series), height=3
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
            plots.label(axes, tr("Order"), name, log="y")

    report.heading(tr("Lengths and areas"))
    gamma, total = found.link_lengths, found.total_length_law
    report.facts(
        [
            (tr("Hack's exponent") + ", h", ranged("hack", found.hack.slope, 2)),
            (tr("Exponent of total length"), fixed(total.slope, 2)),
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
            "The total length of its streams grows by a power too. Density is the length of streams "
            "in a unit of area, and frequency is their number."
        ),
        terms.links(),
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
        tr("Order"): basins["max_order"][shown],
        tr("Sources"): basins["sources"][shown],
        areas.titled(tr("Area")): basins["area"][shown] / areas.size,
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


def hack_definition(found: Morphometry) -> str:
    if found.to_divide:
        return tr("Main streams are measured to the divide, as Hack did.")
    return tr(
        "Main streams are measured to their channel heads, which gives a higher Hack exponent "
        "than measuring to the divide."
    )


def draw_length_laws(report: Report, networks: Mapping[str, Morphometry], unit: str) -> None:
    """Hack's law for each network, by name, and the links of the first."""
    lengths, areas = length_scale(math.inf, unit), area_scale(math.inf, unit)
    caption = tr("Left: Hack's law. Right: the lengths of interior links.")
    with report.figure(caption, columns=2) as (hack, links):
        for (name, found), colour in zip(networks.items(), plots.COLOURS):
            line = colour if name else ""
            plots.power_law(hack, found.hack, name, colour, line, (areas.size, lengths.size))
        plots.label(
            hack, areas.titled(tr("Area")), lengths.titled(tr("Main stream length")), log="xy"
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
    plots.label(axes, scale.titled(tr("Length")), tr("Links"))
