"""The report that compares percolation with flow routing."""

from __future__ import annotations

import math

import numpy as np

from ...core import Delineation, Grid, Morphometry
from ...core.percolation.delineation import Comparison
from ...core.text import tr
from . import maps, terms
from .morphometry import draw_length_laws
from .page import Report
from .quantities import fixed, length, percent, ranged

# These fractions of streams in common only choose the answer's words. Where both methods follow the
# valleys, as on Big Tujunga, over 0.85 are in common.
_MOSTLY_THE_SAME, _PARTLY_THE_SAME = 0.8, 0.5


def delineation_report(
    subject: str,
    unit: str,
    elevation: np.ndarray,
    grid: Grid,
    found: Delineation,
    compared: Comparison,
) -> Report:
    report = Report(tr("Streams by invasion percolation"), subject)
    ours, theirs = compared.percolation, compared.routing
    report.verdict(_answer(compared))
    report.paragraph(
        tr(
            "Hack's exponent is {ours} by percolation and {theirs} by flow routing. Stark (1991) "
            "expected percolation to keep the fractal geometry of streams better than routing "
            "does. Where the two methods agree in the table below, that geometry belongs to the "
            "terrain and not to the method."
        ).format(ours=fixed(ours.hack.slope), theirs=fixed(theirs.hack.slope))
    )
    report.define(
        tr(
            "Invasion percolation grows streams up from the outlets, by default into the lowest "
            "ground beside them. D8 flow routing fills closed depressions, and sends water from "
            "each cell down to the steepest of its 8 neighbours. Both use the same channel "
            "threshold here. Percolation steps to only 4 neighbours, which makes its streams about "
            "a quarter longer."
        ),
        terms.hack(),
    )
    names = tr("Percolation"), tr("D8 flow routing")
    height = maps.map_height(elevation.shape, grid, 2)
    caption = tr(
        "Streams by (a) invasion percolation and (b) D8 flow routing. Wider lines have a higher "
        "Strahler order."
    )
    with report.figure(caption, columns=2, height=height) as panels:
        for axes, name, network in zip(panels, names, (found.network, compared.routed)):
            maps.draw_terrain(axes, elevation, grid, None, name)
            maps.draw_streams(axes, network)
            maps.finish(axes, grid, unit)

    rows = (  # each with Stark's prediction, if he made one
        (tr("Number of sources"), math.nan),
        (tr("Highest Strahler order"), math.nan),
        (tr("Length of streams"), math.nan),
        (tr("Bifurcation ratio"), math.nan),
        (tr("Length ratio"), math.nan),
        (tr("Area ratio"), math.nan),
        (tr("Hack's exponent"), 0.565),
        (tr("Fractal dimension of the network, d_f"), 1.896),
        (tr("Intrinsic dimension, d_l"), 1.678),
        (tr("Fractal dimension of a stream, d_min"), 1.130),
        (tr("Gamma shape of interior link lengths"), math.nan),
    )
    labels, predicted = zip(*rows)
    report.table(
        ["", *names, tr("Stark's prediction")],
        zip(labels, _column(ours, unit), _column(theirs, unit), (fixed(v, 3) for v in predicted)),
    )
    report.define(terms.order(), terms.horton_ratios(), terms.network_dimensions(), terms.links())
    draw_length_laws(report, dict(zip(names, (ours, theirs))), unit)
    return report


def _answer(compared: Comparison) -> str:
    if math.isnan(compared.agreement):
        return tr(
            "The two methods cannot be compared, because D8 flow routing finds no stream here. "
            "Lower the channel threshold."
        )
    in_common = min(compared.agreement, compared.coverage)
    if in_common >= _MOSTLY_THE_SAME:
        finding = tr("Invasion percolation finds mostly the same streams as D8 flow routing.")
    elif in_common >= _PARTLY_THE_SAME:
        finding = tr("Invasion percolation finds only partly the same streams as D8 flow routing.")
    else:
        finding = tr("Invasion percolation and D8 flow routing find largely different streams.")
    evidence = tr(
        "Of percolation's stream cells, {agreement} lie within two cells of a D8 stream, and "
        "{coverage} of the D8 stream cells lie as near to one of percolation's."
    ).format(agreement=percent(compared.agreement, 1), coverage=percent(compared.coverage, 1))
    return f"{finding} {evidence}"


def _column(found: Morphometry, unit: str) -> list[float | str]:
    """One method's column of the table."""
    return [
        found.sources,
        found.max_order,
        length(found.length, unit, 3),
        *(fixed(ratio, 1) for ratio in found.horton.ratios()),
        ranged("hack", found.hack.slope),
        *(ranged("network", found.dimensions[name]) for name in ("d_f", "d_l", "d_min")),
        fixed(found.link_lengths.shape, 1),
    ]
