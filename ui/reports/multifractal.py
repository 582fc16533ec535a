"""The multifractal analysis's report."""

from __future__ import annotations

from collections.abc import Sequence
from typing import TYPE_CHECKING

import numpy as np

from ...core import PowerLaw
from ...core.scaling.multifractal import Multifractality
from ...core.text import tr
from ...core.universal import EARTH, legendre, moment_scaling
from . import plots, terms
from .page import Report
from .quantities import fixed, length, lengths, number, percent, ranged
from .zone_notes import some_of, zone_notes

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Named = Sequence[tuple[str, Multifractality]]

_SHOWN_ORDERS = (2.2, 1.8, 1.4, 1.0, 0.5)
_MARKERS = "o^sx"  # one for each DEM
_MOST_LISTED = 6  # zones in the verdict


def verdict(found: Multifractality) -> str:
    if found.withheld:
        return found.withheld
    text = (
        tr(
            "Multifractal: this terrain's roughness is spread unevenly, in rough and smooth "
            "patches. Its intermittency is C1 = {c1}, and an evenly rough (fractional Brownian) "
            "surface would stay below {limit}. α = {alpha} and the Hurst exponent H = {hurst}."
        )
        if found.multifractal
        else tr(
            "Monofractal: this terrain's roughness shows no more patchiness than an evenly rough "
            "(fractional Brownian) surface. Its intermittency is C1 = {c1}, and such a surface "
            "may show up to {limit}. The Hurst exponent H = {hurst}."
        )
    )
    return text.format(
        c1=fixed(found.c1, 3),
        limit=fixed(found.fbm_limit, 3),
        alpha=fixed(found.alpha, 2),
        hurst=fixed(found.hurst, 2),
    )


def multifractal_report(
    subject: str,
    unit: str,
    found: Multifractality,
    zones: Named,
    planet_scale: float,
    others: Named = (),
) -> Report:
    report = Report(tr("Multifractal analysis"), subject)
    scales = tr("This holds for scales of {range}.").format(range=_fitted(found, unit))
    overall = found.withheld or f"{verdict(found)} {scales}"
    if len(zones) > 1:
        report.verdict(_zone_verdict(zones))
        _by_zone(report, zones, unit)
        report.heading(tr("All zones together"))
        report.paragraph(overall)
        report.notes(note for note in found.notes if note != found.withheld)
    else:
        report.verdict(overall)
    report.table(
        ["", "α", "C1", "H"],
        [
            (tr("Trace moments"), *_exponents(found.alpha, found.c1, found.hurst)),
            (tr("Double trace moments"), *_exponents(*found.double_trace, np.nan)),
            (tr("The Earth (Gagnon et al. 2006)"), *_exponents(*EARTH)),
        ],
    )
    report.define(
        terms.brownian(),
        terms.multifractal(),
        tr(
            "H is the Hurst exponent, from 0 (jagged) to 1 (smooth). C1 says how unevenly "
            "roughness is spread: 0 is the same everywhere. α, from 0 to 2, says how many grades "
            "of roughness there are."
        ),
        tr(
            "The flux is the roughness at each cell. Its trace moment of order q is the mean of its "
            "q-th power, after averaging in boxes. That falls with box size by an exponent K(q), "
            "which gives α and C1. Double trace moments estimate them a second way."
        ),
    )
    report.facts(
        [
            (tr("Scales fitted"), _fitted(found, unit)),
            (tr("Outer scale"), length(found.outer_scale, unit)),
            (tr("Sampling order, qₛ"), number(found.sampling_order, 2)),
            ("β = 1 + 2H − K(2)", fixed(found.beta, 2)),
            (tr("Filter for zero gradients"), tr("Used") if found.smoothed else tr("Not used")),
        ]
    )
    report.define(
        tr(
            "At the outer scale the flux would be the same everywhere. Orders above qₛ need more "
            "cells than the DEM has. β is the slope of the power spectrum that these exponents imply."
        )
    )
    if others:
        _dems_compared(report, [(subject, found), *others], unit, planet_scale)
    _moments(report, found, unit)
    _exponent_curves(report, found)
    _models(report, found, planet_scale)
    if len(zones) == 1:
        _by_zone(report, zones, unit)
    return report


def _zone_verdict(zones: Named) -> str:
    judged = sorted((named for named in zones if not named[1].withheld), key=lambda z: -z[1].c1)
    sentences = []
    if judged:
        values = [
            tr("{value} in {zone}").format(value=ranged("c1", zone.c1, 3), zone=name)
            for name, zone in judged
        ]
        text = tr(
            "Roughness is spread unevenly (multifractal) in {count} of {all} zones. The "
            "intermittency C1, which is 0 on evenly rough ground, is {values}."
        )
        count = sum(zone.multifractal for _, zone in judged)
        sentences.append(
            text.format(count=count, all=len(zones), values=some_of(values, _MOST_LISTED))
        )
    if withheld := [name for name, zone in zones if zone.withheld]:
        text = tr("There is no verdict on {zones}, for the reasons below.")
        sentences.append(text.format(zones=some_of(withheld, _MOST_LISTED)))
    return " ".join(sentences)


def _by_zone(report: Report, zones: Named, unit: str) -> None:
    report.heading(tr("By zone"))
    _table(report, tr("Zone"), zones, unit)
    report.notes(zone_notes(zones))


def _table(report: Report, title: str, named: Named, unit: str) -> None:
    report.table(
        [title, tr("Cells"), "α", "C1", "H", tr("Limit of C1 for fBm"), tr("Scales fitted")],
        [
            (
                name,
                one.cells,
                *_exponents(one.alpha, one.c1, one.hurst),
                fixed(one.fbm_limit, 3),
                _fitted(one, unit),
            )
            for name, one in named
        ],
    )


def _fitted(found: Multifractality, unit: str) -> str:
    return lengths(found.structure_functions[0].x_range, unit)


def _exponents(alpha: float, c1: float, hurst: float) -> tuple[str, str, str]:
    return ranged("alpha", alpha, 2), ranged("c1", c1, 3), ranged("hurst", hurst, 2)


def _shown(found: Multifractality) -> list[tuple[int, str, str]]:
    """The index, name and colour of each order that is drawn."""
    return [
        (int(np.argmin(abs(found.orders - q))), f"q = {q:g}", colour)
        for q, colour in zip(_SHOWN_ORDERS, plots.COLOURS)
    ]


def _moments(report: Report, found: Multifractality, unit: str) -> None:
    def draw(axes: Axes, laws: Sequence[PowerLaw], x: str, y: str) -> None:
        for index, name, colour in _shown(found):
            plots.power_law(axes, laws[index], name, colour)
        plots.label(axes, x.format(unit=unit), y, log="xy")

    report.heading(tr("Moments"))
    caption = tr(
        "(a) Moments of the flux, which are level for fBm and meet at the outer scale for a "
        "multifractal. (b) Structure functions, the moments of height differences. Open points "
        "are outside the fit."
    )
    with report.figure(caption, columns=2) as (traces, steps):
        draw(traces, found.trace_moments, tr("Box size ({unit})"), tr("Trace moment"))
        draw(steps, found.structure_functions, tr("Lag ({unit})"), tr("Structure function"))


def _exponent_curves(report: Report, found: Multifractality) -> None:
    q, fit = found.orders, moment_scaling(found.orders, found.alpha, found.c1)
    caption = tr(
        "(a) K(q) and (b) ξ(q) are the slopes of those lines. (c) The codimension c(γ) says how "
        "rare roughness of strength γ is: 0 fills the map, and 2 is single points. The universal "
        "multifractal, which has only α, C1 and H, is fitted for q up to 2."
    )
    with report.figure(caption, columns=3, height=3.2) as panels:
        curves = (
            ((q, found.moment_scaling), (q, fit), (q, 0 * q), "q", "K(q)"),
            (
                (q, found.structure_scaling),
                (q, q * found.hurst - fit),
                (q, q * found.hurst),
                "q",
                "ξ(q)",
            ),
            (found.codimension, legendre(q, fit), None, "γ", "c(γ)"),
        )
        if found.sampling_order < q[-1]:
            panels[0].axvline(found.sampling_order, color=plots.RED, linestyle=":", label="qₛ")
        for axes, (measured, universal, fbm, x, y) in zip(panels, curves):
            axes.plot(*measured, "o", markersize=3, label=tr("Measured"))
            axes.plot(*universal, color=plots.ORANGE, label=tr("Universal multifractal"))
            if fbm is not None:
                axes.plot(*fbm, "--", color=plots.GREY, label="fBm")
            plots.label(axes, x, y)


def _models(report: Report, found: Multifractality, planet_scale: float) -> None:
    report.heading(tr("Models compared"))
    names = {
        "universal": tr("Universal multifractal"),
        "beta": tr("β model"),
        "fbm": "fBm",
        "earth": tr("The Earth (Gagnon et al. 2006)"),
    }
    report.table(
        [tr("Model"), tr("Residual"), tr("Typical error")],
        [(names[m], number(r, 2), percent(10**r - 1, 1)) for m, r in found.residuals.items()],
    )
    report.define(
        tr(
            "The residual is the typical gap between a model's trace moments and the DEM's, in "
            "powers of ten and divided by q. In the β model, ground is either rough or level, with no "
            "grades between. The universal multifractal has the most parameters, so it fits best "
            "even on a monofractal: go by C1, not by this table."
        )
    )
    caption = tr(
        "The trace moments (points), on the lines that Gagnon et al. (2006) fitted to the whole Earth. "
        "They are raised by the variability that the Earth has at scales larger than this DEM."
    )
    _on_the_earths_lines(report, [("", found)], planet_scale, caption)


def _dems_compared(report: Report, dems: Named, unit: str, planet_scale: float) -> None:
    report.heading(tr("DEMs compared"))
    _table(report, tr("DEM"), dems, unit)
    caption = tr(
        "The trace moments of all the DEMs, as in Fig. 29 of Gagnon et al. (2006), on their lines for "
        "the whole Earth. Each DEM is raised by the variability that the Earth has at scales larger "
        "than itself. Its height on the plot rests on that, so compare the slopes."
    )
    _on_the_earths_lines(report, dems, planet_scale, caption)


def _on_the_earths_lines(report: Report, dems: Named, planet_scale: float, caption: str) -> None:
    """Each order has a colour, and each DEM a marker."""
    first = dems[0][1]
    earth = moment_scaling(first.orders, EARTH.alpha, EARTH.c1)
    ratios = [planet_scale / one.trace_moments[0].x for _, one in dems]
    ends = np.array([1, max(ratio.max() for ratio in ratios)])
    with report.figure(caption, height=4.4 if dems[1:] else 3.6) as (axes,):
        for index, order, colour in _shown(first):
            axes.plot(ends, ends ** earth[index], color=colour, linewidth=1, label=order)
        for (name, one), ratio, marker in zip(dems, ratios, _MARKERS):
            shifted = one.shifted_moments(planet_scale, EARTH.alpha, EARTH.c1)
            style = {"marker": marker, "markersize": 4, "linestyle": "none"}
            for index, order, colour in _shown(one):
                series = plots.unlisted(f"{plots.plain(name) or tr('Measured')}: {order}")
                axes.plot(ratio, shifted[index], color=colour, label=series, **style)
            if name:
                axes.plot([], [], color=plots.INK, label=plots.plain(name), **style)
        plots.label(
            axes, tr("Outer scale of the planet over box size"), tr("Trace moment"), log="xy"
        )
