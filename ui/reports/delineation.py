"""The report that compares percolation with flow routing."""

from __future__ import annotations

import numpy as np

from ...core import Delineation, Grid, Morphometry
from ...core.percolation.delineation import Comparison
from ...core.text import tr
from . import maps, plots
from .morphometry import link_length_plot
from .page import Report, fixed, ranged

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
    report.paragraph(
        tr(
            "Stark expected percolation to keep the fractal geometry of streams better than "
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

    labels = (
        tr("Number of sources"),
        tr("Highest order"),
        tr("Length ({unit})").format(unit=unit),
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
        zip(labels, _figures(ours), _figures(theirs), _PREDICTED),
    )
    with report.figure(
        tr("Left: Hack's law. Right: interior link lengths (Stark's Fig. 2)."), columns=2
    ) as (hack, links):
        for name, measured, colour in zip(names, (ours, theirs), (plots.BLUE, plots.ORANGE)):
            plots.power_law(hack, measured.hack, name, colour, line=colour)
        plots.label(
            hack,
            tr("Area ({unit}²)").format(unit=unit),
            tr("Main stream length ({unit})").format(unit=unit),
            log="xy",
        )
        link_length_plot(links, ours.link_lengths, unit)
    return report


def _figures(found: Morphometry) -> list[float | str]:
    return [
        found.sources,
        found.max_order,
        found.length,
        *found.horton.ratios(),
        ranged("hack", found.hack.slope),
        *(ranged("network", found.dimensions[name]) for name in ("d_f", "d_l", "d_min")),
        found.link_lengths.shape,
    ]
