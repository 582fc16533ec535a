"""The precipiton model's report."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

import numpy as np

from ...core.erosion.rivers import RiverChange, without_uplift
from ...core.text import tr
from . import maps, plots, terms
from .page import Report
from .quantities import fixed, height, length, number, percent, ranged, volume_scale

if TYPE_CHECKING:
    from ...core import Grid
    from ...core.erosion.precipiton import Erosion

_MOST_PHASE_MARKS = 40  # more lines would hide the curves
_LEAST_CHANGE_IN_D = 0.05  # as for a scale break, a smaller difference is too slight to matter


def precipiton_report(
    subject: str, unit: str, found: Erosion, rivers: RiverChange, grid: Grid, z_factor: float
) -> Report:
    history = found.history
    report = Report(tr("Precipiton landscape evolution"), subject)
    beds = without_uplift(rivers, found)
    is_uplifted = not np.array_equal(beds.change, rivers.change)
    of_rivers = (
        [_uplifted_river_answer(rivers, beds, z_factor)]
        if is_uplifted
        else _river_answer(rivers, z_factor)
    )
    report.verdict(" ".join([_roughness_answer(found), *of_rivers]))
    report.paragraph(_peak_and_alluvium(found, z_factor))
    report.define(
        tr(
            "Each storm, or precipiton, falls on one cell and runs downhill, eroding and depositing "
            "as it goes (Chase 1992). Alluvium is the sediment that storms have left."
        ),
        terms.dimension(),
        tr(
            "D is fitted to the variogram, over lags from one cell to half the grid. A "
            "trunk river drains over 1% of the starting DEM. The highest elevation leaves "
            "out the edge cells. The model's coefficients are for cells of {size}."
        ).format(size=length(found.reference_size, unit, 3)),
    )
    if rivers.cells.size:
        _map_rivers(report, found, beds, is_uplifted, grid, z_factor, unit)
    curves = {
        tr("Fractal dimension, D"): history.dimension,
        tr("Highest elevation") + " (m)": z_factor * history.peak_height,
        tr("Mean elevation") + " (m)": z_factor * history.mean_height,
        tr("Mean alluvium") + " (m)": z_factor * history.mean_alluvium,
    }
    changes = found.phase_ends[:-1] if len(found.phase_ends) <= _MOST_PHASE_MARKS else ()
    caption = tr(
        "The run through time: (a) fractal dimension, (b) highest elevation, (c) mean "
        "elevation and (d) mean thickness of alluvium."
    )
    if changes:
        caption += " " + tr("Dashed lines separate the phases of the schedule.")
    per, across = _storm_axis(found.storms)
    with report.figure(caption, columns=2, rows=2, height=2.7) as panels:
        for axes, (name, values) in zip(panels, curves.items()):
            axes.plot(history.storms / per, values, ".-")
            for storms in changes:
                axes.axvline(storms / per, color=plots.GREY, linestyle="--", linewidth=0.8)
            axes.ticklabel_format(useOffset=False)
            plots.label(axes, across, name)
    decimals = 1 if z_factor * np.ptp(history.peak_height) >= 1 else 3
    volumes = volume_scale(max(history.exported[-1], history.uplifted[-1]), unit)
    report.table(
        [
            tr("Storms"),
            *curves,
            volumes.titled(tr("Volume exported")),
            volumes.titled(tr("Volume uplifted")),
        ],
        zip(
            history.storms,
            (ranged("surface", value, 3) for value in history.dimension),
            (fixed(z_factor * peak, decimals) for peak in history.peak_height),
            (fixed(z_factor * mean, decimals) for mean in history.mean_height),
            z_factor * history.mean_alluvium,
            history.exported / volumes.size,
            history.uplifted / volumes.size,
        ),
    )
    return report


def _roughness_answer(found: Erosion) -> str:
    first, last = found.history.dimension[[0, -1]]
    if math.isnan(last):
        text = tr(
            "After {storms} storms, the surface is too level or too small to measure its roughness."
        )
    elif math.isnan(first):
        text = tr(
            "The surface started too level to measure its roughness. Over {storms} storms, its "
            "fractal dimension D came to {last}."
        )
    elif abs(last - first) < _LEAST_CHANGE_IN_D:
        text = tr(
            "The surface stayed about as rough as it was: over {storms} storms, its fractal "
            "dimension D went from {first} to {last}."
        )
    elif last < first:
        text = tr(
            "The surface became smoother: over {storms} storms, its fractal dimension D fell from "
            "{first} to {last}."
        )
    else:
        text = tr(
            "The surface became rougher: over {storms} storms, its fractal dimension D rose from "
            "{first} to {last}."
        )
    return text.format(
        storms=number(found.storms), first=ranged("surface", first), last=ranged("surface", last)
    )


def _river_answer(rivers: RiverChange, z_factor: float) -> list[str]:
    """One sentence, or none if the starting surface had no trunk river."""
    if not rivers.cells.size:
        return []
    if rivers.mean > 0:
        text = tr(
            "The beds of the trunk rivers rose by {change} on average, and {share} of "
            "their cells ended higher."
        )
    elif rivers.mean < 0:
        text = tr(
            "The beds of the trunk rivers fell by {change} on average, and {share} of "
            "their cells ended higher."
        )
    else:
        text = tr("On average, the beds of the trunk rivers neither rose nor fell.")
    change = height(abs(z_factor * rivers.mean), 2)
    return [text.format(change=change, share=percent(rivers.raised_share, 1))]


def _uplifted_river_answer(net: RiverChange, beds: RiverChange, z_factor: float) -> str:
    if beds.mean > 0:
        text = tr(
            "Apart from a mean uplift of {uplift}, the beds of the trunk rivers were built up by "
            "{change} on average."
        )
    else:
        text = tr(
            "Apart from a mean uplift of {uplift}, the beds of the trunk rivers were cut down by "
            "{change} on average."
        )
    return text.format(
        uplift=height(z_factor * (net.mean - beds.mean), 2),
        change=height(abs(z_factor * beds.mean), 2),
    )


def _peak_and_alluvium(found: Erosion, z_factor: float) -> str:
    first, last = (height(z_factor * peak, 4) for peak in found.history.peak_height[[0, -1]])
    if first == last:
        peak = tr("The highest elevation stayed at about {last}.")
    else:
        peak = tr("The highest elevation went from {first} to {last}.")
    alluvium = tr("At the end, the alluvium is {thickness} thick on average.").format(
        thickness=height(z_factor * found.history.mean_alluvium[-1], 2)
    )
    return f"{peak.format(first=first, last=last)} {alluvium}"


def _storm_axis(storms: int) -> tuple[int, str]:
    """The number of storms in one unit of the time axis, and that axis's label."""
    if storms >= 10**6:
        return 10**6, tr("Millions of storms")
    if storms >= 10**4:
        return 10**3, tr("Thousands of storms")
    return 1, tr("Storms")


def _map_rivers(
    report: Report,
    found: Erosion,
    rivers: RiverChange,
    is_uplifted: bool,
    grid: Grid,
    z_factor: float,
    unit: str,
) -> None:
    caption = tr(
        "The final surface, and how far the starting DEM's trunk rivers rose (red) or fell (blue)."
    )
    if is_uplifted:
        caption += " " + tr("Uplift is left out.")
    with report.figure(caption, height=maps.map_height(found.dem.shape, grid, 1) - 0.6) as (axes,):
        maps.draw_terrain(axes, found.dem, grid, None, "")
        row, column = divmod(rivers.cells, found.dem.shape[1])
        change = z_factor * rivers.change
        limit = max(abs(change).max(), 1e-9)
        style = {"cmap": "RdBu_r", "vmin": -limit, "vmax": limit, "rasterized": True}
        dots = axes.scatter(column + 0.5, row + 0.5, 2, change, **style)
        label = tr("Change apart from uplift") if is_uplifted else tr("Net change")
        axes.figure.colorbar(dots, ax=axes, shrink=0.7, label=f"{label} (m)")
        maps.finish(axes, grid, unit)
