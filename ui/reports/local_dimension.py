"""The report of the map of local fractal dimension."""

from __future__ import annotations

import numpy as np

from ...core.grid import bounding_window
from ...core.scaling.local import LocalRoughness, UniformScatter
from ...core.text import tr
from . import plots
from .page import Report, fixed, number, ranged

_MAP_SIDE = 700


def verdict(found: LocalRoughness, chance: UniformScatter) -> str:
    return tr(
        "D averages {mean}, with a standard deviation of {scatter}. At this window, chance alone "
        "gives {fbm} on a uniform fractional Brownian surface and {multifractal} on a uniform "
        "multifractal."
    ).format(
        mean=ranged("surface", found.mean_dimension, 2),
        scatter=fixed(found.scatter),
        fbm=fixed(chance.fbm.std()),
        multifractal=fixed(chance.multifractal.std()),
    )


def local_dimension_report(
    subject: str, unit: str, found: LocalRoughness, chance: UniformScatter
) -> Report:
    report = Report(tr("Local fractal dimension"), subject)
    report.verdict(verdict(found, chance))
    every = 1 + max(found.dimension.shape) // _MAP_SIDE
    dimension, relief = found.dimension[::every, ::every], found.relief[::every, ::every]
    if np.isnan(dimension).all():  # the few values lie between the sampled cells
        window = bounding_window(~np.isnan(found.dimension))
        dimension, relief = found.dimension[window], found.relief[window]

    caption = tr(
        "D over lags of 1 to {cells} cells, and relief at {lag} {unit}, by row and column."
    ).format(cells=found.lags[-1], lag=number(found.relief_lag), unit=unit)
    with report.figure(caption, columns=2) as panels:
        for axes, values, title in zip(panels, (dimension, relief), ("D", tr("Relief"))):
            low, high = np.nanquantile(values, [0.01, 0.99])
            axes.figure.colorbar(axes.imshow(values, vmin=low, vmax=high), ax=axes, shrink=0.8)
            axes.set_title(title, fontsize=10.5)
            axes.set_axis_off()

    caption = tr("The uniform surfaces are centred on the DEM's mean.")
    with report.figure(caption) as (axes,):
        measured = dimension[~np.isnan(dimension)]
        axes.hist(measured, 60, density=True, color=plots.SKY, label=plots.plain(subject))
        for offsets, name, colour in (
            (chance.fbm, tr("Uniform fBm"), plots.GREY),
            (chance.multifractal, tr("Uniform multifractal"), plots.RED),
        ):
            values = found.mean_dimension + offsets
            axes.hist(values, 20, density=True, histtype="step", color=colour, label=name)
        plots.label(axes, "D", tr("Probability density"))
    return report
