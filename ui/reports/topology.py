"""The report on Mark–Goodchild codes, and on their tests of topological randomness."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence

import numpy as np

from ...core import Topology
from ...core.networks.counts import CountTest
from ...core.networks.in_degrees import InDegreeFit, is_poisson
from ...core.networks.topology import LOWER_ENDS, UPPER_ENDS, association
from ...core.text import tr
from . import plots, terms
from .page import Report
from .quantities import fixed, number, p_value

LINK_TYPES = [upper + lower for upper in UPPER_ENDS for lower in LOWER_ENDS]
SUCCESSIONS = ["PP", "PL", "LP", "LL"]

_MOST_STRINGS, _MOST_BASINS, _MOST_NODES, _MOST_INLETS = 25, 10, 40, 20
_SIGNIFICANCE = 0.05


def spell(code: Iterable[int]) -> str:
    return " ".join(map(str, code))


def named_tests(found: Topology) -> list[tuple[str, CountTest]]:
    return [
        (tr("Sub-basin strings"), found.string_test),
        (tr("Lakes after lakes"), found.succession),
        (tr("Link types"), found.link_types),
        (tr("Negative binomial"), found.negative_binomial.test),
        (tr("Mark's three-parameter form"), found.with_extra_ones.test),
    ]


def topology_report(subject: str, found: Topology, basin_ids: Sequence[int]) -> Report:
    report = Report(tr("Mark–Goodchild network codes"), subject)
    tests = named_tests(found)
    report.verdict(_answer(found))
    report.define(
        tr(
            "A basin's code lists its nodes on a walk up from the mouth, left branch first: 0 is a "
            "junction, 1 a source, and 2 + n a lake with n inlets. χ² measures the gap between "
            "observed and expected counts, and chance makes it about equal to the degrees of freedom."
        ),
        terms.p_value(),
        tr("To ask whether a landscape is more than chance, use Test a landscape."),
    )
    report.table(
        [tr("Test"), "χ²", tr("Degrees of freedom"), "p"],
        [(name, test.chi_squared, test.freedom, p_value(test.p_value)) for name, test in tests],
    )

    report.heading(tr("Sub-basin strings"))
    report.paragraph(
        tr(
            "The codes of small sub-basins that are most often observed or expected. The expected "
            "counts are for nodes that occur independently of their position. For χ², rare codes "
            "are pooled until each group expects five."
        )
    )
    test = found.string_test
    shown = np.argsort(-np.maximum(test.observed, test.expected), kind="stable")[:_MOST_STRINGS]
    shown = shown[(test.observed[shown] > 0) | (test.expected[shown] >= 0.5)]
    _counts(
        report, [spell(found.strings[i]) for i in shown], test.observed[shown], test.expected[shown]
    )

    report.heading(tr("Lakes after lakes"))
    report.paragraph(
        tr(
            "Pairs of successive nodes in the codes: L is a lake, and P a junction or source. The "
            "correlation is {value}; above 0, lakes tend to follow lakes."
        ).format(value=fixed(association(found.succession)))
    )
    _counts(report, SUCCESSIONS, found.succession.observed, found.succession.expected)

    report.heading(tr("Link types"))
    report.paragraph(
        tr(
            "A link is a stream between two nodes. The first letter of its type is E (exterior) if "
            "no stream enters its upstream end, or else I (interior). The next two are its upstream "
            "and downstream ends: L for a lake, and P for a junction or source."
        )
    )
    _counts(report, LINK_TYPES, found.link_types.observed, found.link_types.expected)

    if found.negative_binomial.test.observed.size:
        _in_degrees(report, found)

    report.heading(tr("The largest basins"))
    largest = sorted(zip(basin_ids, found.codes), key=lambda basin: -basin[1].size)[:_MOST_BASINS]
    report.table(
        [tr("Basin"), tr("Number of nodes"), tr("Code")],
        [(i, code.size, _abridged(code)) for i, code in largest],
    )
    return report


def _answer(found: Topology) -> str:
    tests = named_tests(found)
    names = "; ".join(_with_p_value(n, test) for n, test in tests if test.p_value < _SIGNIFICANCE)
    of_arrangement = found.string_test, found.succession, found.link_types
    if any(test.p_value < _SIGNIFICANCE for test in of_arrangement):
        return tr(
            "This network's lakes and junctions are not arranged at random. Nor are those of "
            "random surfaces, so this is no evidence of any geological process. These tests "
            "reject their model of chance at the 5% level: {names}."
        ).format(names=names)
    if names:
        return tr(
            "This network's lakes and junctions could be arranged at random: no test finds a "
            "pattern in them. Only the numbers of inlets per lake depart from a model of chance, "
            "which is no evidence of any geological process. Rejected at the 5% level: {names}."
        ).format(names=names)
    if all(math.isnan(test.p_value) for _, test in tests):
        return tr("The network is too small, or has too few lakes, for any test.")
    return tr(
        "This network's lakes and junctions could be arranged at random: no test finds a "
        "departure from chance at the 5% level."
    )


def _with_p_value(name: str, test: CountTest) -> str:
    written = p_value(test.p_value)
    return f"{name} (p {written})" if written.startswith("<") else f"{name} (p = {written})"


def _abridged(code: np.ndarray) -> str:
    if code.size > _MOST_NODES:
        return f"{spell(code[:_MOST_NODES])} …"
    return spell(code)


def _counts(
    report: Report, names: Sequence[str], observed: np.ndarray, expected: np.ndarray
) -> None:
    rows = zip(names, observed.ravel(), (fixed(value, 1) for value in expected.ravel()))
    report.table(["", tr("Observed"), tr("Expected")], rows)


def _in_degrees(report: Report, found: Topology) -> None:
    plain, marks = found.negative_binomial, found.with_extra_ones
    report.heading(tr("Inlets per lake"))
    names = tr("Negative binomial"), tr("Mark's three-parameter form")
    report.define(
        tr(
            "The negative binomial is a law for counts that vary more than independent events do: "
            "their mean is x (1 − p) / p, and their variance is that over p. Mark's form adds a "
            "share of lakes with exactly one inlet."
        )
    )
    fits = list(zip(names, (plain, marks)))
    report.table(
        ["", tr("Parameter p"), tr("Parameter x"), tr("Added share with one inlet")],
        [(name, *_parameters(fit), fixed(fit.ones)) for name, fit in fits],
    )
    for name, fit in fits:
        if is_poisson(fit):
            message = tr(
                "{name}: p and x have no best value, because the counts vary no more than "
                "independent events do. The expected counts are those of its limit, a Poisson law "
                "with a mean of {mean}."
            )
            report.paragraph(message.format(name=name, mean=fixed(fit.x * (1 - fit.p) / fit.p)))
    with report.figure(tr("Lakes by their number of inlets, up to 20.")) as (axes,):
        observed = plain.test.observed[: _MOST_INLETS + 1]
        axes.bar(range(observed.size), observed, color=plots.SKY, label=tr("Observed"))
        for name, fit, colour in zip(names, (plain, marks), (plots.ORANGE, plots.GREEN)):
            axes.plot(
                fit.test.expected[: observed.size], "o-", color=colour, markersize=4, label=name
            )
        axes.xaxis.get_major_locator().set_params(integer=True)
        plots.label(axes, tr("Number of inlets"), tr("Number of lakes"))


def _parameters(fit: InDegreeFit) -> tuple[str, str]:
    return ("—", "—") if is_poisson(fit) else (number(fit.p, 2), number(fit.x, 2))
