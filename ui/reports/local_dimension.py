"""The report of the map of local fractal dimension."""

from __future__ import annotations

import numpy as np

from ...core.grid import Grid, bounding_window
from ...core.scaling.local import LocalRoughness, UniformScatter
from ...core.text import tr
from . import maps, plots, terms
from .page import Report
from .quantities import fixed, length, ranged

_MAP_SIDE = 700
_MARGIN = 1.25  # the scatter of one uniform surface can be a fifth above the simulated one


def verdict(found: LocalRoughness, chance: UniformScatter) -> str:
    if found.scatter > _MARGIN * max(chance.fbm.std(), chance.multifractal.std()):
        finding = tr(
            "The fractal dimension D, a measure of texture, varies from place to place by more "
            "than chance explains."
        )
    elif found.scatter > _MARGIN * chance.fbm.std():
        finding = tr(
            "The fractal dimension D, a measure of texture, varies from place to place by more "
            "than on an evenly rough surface, but by little or no more than on a multifractal."
        )
    else:
        finding = tr(
            "The fractal dimension D, a measure of texture, varies from place to place by "
            "little or no more than chance explains, so the patches on its map may mean nothing."
        )
    figures = tr(
        "D averages {mean}, on a scale from 2 (smooth) to 3 (jagged), with "
        "a standard deviation of {scatter}. With this window, chance alone gives a standard "
        "deviation of {fbm} on a uniform fractional Brownian surface, and of {multifractal} on a "
        "uniform multifractal."
    ).format(
        mean=ranged("surface", found.mean_dimension, 2),
        scatter=fixed(found.scatter, 3),
        fbm=fixed(chance.fbm.std(), 3),
        multifractal=fixed(chance.multifractal.std(), 3),
    )
    return f"{finding} {figures}"


def local_dimension_report(
    subject: str, unit: str, grid: Grid, found: LocalRoughness, chance: UniformScatter
) -> Report:
    report = Report(tr("Local fractal dimension"), subject)
    report.verdict(verdict(found, chance))
    report.paragraph(
        tr(
            "Map (b) shows where the ground is rough: how large its height differences are. Map (a) "
            "shows texture, whatever its height. D is low on even slopes, however steep, and is "
            "often highest on flat plains, where small bumps and noise are all that there is."
        )
    )
    rows, columns = found.dimension.shape
    every = 1 + max(rows, columns) // _MAP_SIDE
    dimension, relief = found.dimension[::every, ::every], found.relief[::every, ::every]
    if np.isnan(dimension).all():  # the few values lie between the sampled cells
        window = bounding_window(~np.isnan(found.dimension))
        dimension, relief = found.dimension[window], found.relief[window]
        rows, columns = dimension.shape

    caption = tr(
        "(a) D in a window round each cell, from height differences over 1 to {cells} cells. (b) "
        "The RMS height difference, which is the typical difference in elevation over {lag}."
    ).format(cells=found.lags[-1], lag=length(found.relief_lag, unit, 3))
    dx, dy = grid.mean_spacing()
    placed = {"extent": (0, columns, rows, 0), "aspect": dy / dx}
    height = maps.map_height((rows, columns), grid, 2) - 0.8
    with report.figure(caption, columns=2, height=max(height, 2)) as panels:
        for axes, values, title in zip(
            panels, (dimension, relief), ("D", tr("RMS height difference") + " (m)")
        ):
            low, high = np.nanquantile(values, [0.01, 0.99])
            shown = axes.imshow(
                values[:: -1 if grid.mirrored else 1], vmin=low, vmax=high, **placed
            )
            axes.figure.colorbar(shown, ax=axes, shrink=0.8, label=title)
            axes.set_axis_off()
            maps.finish(axes, grid, unit)

    caption = tr(
        "The spread of D on the map, and on uniform surfaces, where it is due to chance alone. "
        "Those are centred on the DEM's mean."
    )
    with report.figure(caption) as (axes,):
        measured = dimension[~np.isnan(dimension)]
        axes.hist(measured, 60, density=True, color=plots.SKY, label=tr("The DEM"))
        for offsets, name, colour in (
            (chance.fbm, tr("Uniform fBm"), plots.GREY),
            (chance.multifractal, tr("Uniform multifractal"), plots.RED),
        ):
            density, edges = np.histogram(found.mean_dimension + offsets, 20, density=True)
            middles = (edges[1:] + edges[:-1]) / 2
            axes.plot(middles, density, drawstyle="steps-mid", color=colour, label=name)
        plots.label(axes, "D", tr("Probability density"))
    report.define(terms.dimension(), terms.brownian(), terms.multifractal())
    return report
