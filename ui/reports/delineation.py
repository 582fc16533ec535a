"""The report that compares percolation with flow routing."""

from __future__ import annotations

import numpy as np

from ...core import Delineation, Grid, Morphometry
from ...core.percolation.delineation import Comparison
from ...core.text import tr
from . import maps, terms
from .morphometry import draw_length_laws
from .page import Report
from .quantities import fixed, length, ranged

# Stark's predictions, in the order of the report's rows.
_PREDICTED = (np.nan, np.nan, np.nan, np.nan, np.nan, np.nan, 0.565, 1.896, 1.678, 1.130, np.nan)


def delineation_report(
    subject: str,
    unit: str,
    heights: np.ndarray,
    grid: Grid,
    found: Delineation,
    compared: Comparison,
) -> Report:
    report = Report(tr("Streams by invasion percolation"), subject)
    ours, theirs = compared.percolation, compared.routing
    report.verdict(
        tr(
            "{share}% of the percolation streams lie within two cells of a stream found by flow "
            "routing. Hack's exponent is {ours} by percolation and {theirs} by routing."
        ).format(
            share=fixed(100 * compared.agreement, 0),
            ours=fixed(ours.hack.slope),
            theirs=fixed(theirs.hack.slope),
        )
    )
    report.define(
        tr(
            "Invasion percolation grows streams up from the outlets, always into the lowest ground "
            "beside them. Flow routing sends water down from every cell."
        ),
        terms.hack(),
    )
    report.paragraph(
        tr(
            "Stark (1991) expected percolation to keep the fractal geometry of streams better than "
            "routing does. Where the two columns agree, that geometry belongs to the terrain and "
            "not to the method. Routing here is filling and steepest descent on 8 neighbours, at "
            "the same threshold. Percolation moves on 4, which makes its streams about a quarter "
            "longer."
        )
    )
    names = tr("Percolation"), tr("Flow routing")
    height = maps.map_height(heights.shape, grid, 2)
    with report.figure(tr("Streams widen with their order."), columns=2, height=height) as panels:
        for axes, name, network in zip(panels, names, (found.network, compared.routed)):
            maps.draw_terrain(axes, heights, grid, None, name)
            maps.draw_streams(axes, network)
            maps.finish(axes, grid, unit)

    labels = (
        tr("Number of sources"),
        tr("Highest order"),
        tr("Length of streams"),
        tr("Bifurcation ratio"),
        tr("Length ratio"),
        tr("Area ratio"),
        tr("Hack's exponent"),
        "d_f",
        "d_l",
        "d_min",
        tr("Gamma shape of interior link lengths"),
    )
    report.table(
        ["", *names, tr("Stark's prediction")],
        zip(
            labels, _figures(ours, unit), _figures(theirs, unit), (fixed(v, 3) for v in _PREDICTED)
        ),
    )
    report.define(terms.order(), terms.horton_ratios(), terms.network_dimensions(), terms.links())
    draw_length_laws(report, dict(zip(names, (ours, theirs))), unit)
    return report


def _figures(found: Morphometry, unit: str) -> list[float | str]:
    return [
        found.sources,
        found.max_order,
        length(found.length, unit, 3),
        *(fixed(ratio, 1) for ratio in found.horton.ratios()),
        ranged("hack", found.hack.slope),
        *(ranged("network", found.dimensions[name]) for name in ("d_f", "d_l", "d_min")),
        fixed(found.link_lengths.shape, 1),
    ]
