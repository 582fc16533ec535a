"""The precipiton model's report."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...core.text import tr
from . import maps, plots, terms
from .page import Report
from .quantities import fixed, height, length, number, ranged, volume_scale

if TYPE_CHECKING:
    from ...core import Grid
    from ...core.erosion.precipiton import Erosion
    from ...core.erosion.rivers import RiverChange

_MOST_PHASE_MARKS = 40


def precipiton_report(
    subject: str, unit: str, found: Erosion, rivers: RiverChange, grid: Grid, z_factor: float
) -> Report:
    history = found.history
    report = Report(tr("Precipiton landscape evolution"), subject)
    report.verdict(
        tr(
            "Over {storms} storms, D went from {first} to {last}, and the peak from {peak} to "
            "{final_peak}. The alluvium is {alluvium} thick on average."
        ).format(
            storms=number(found.storms),
            first=ranged("surface", history.dimension[0]),
            last=ranged("surface", history.dimension[-1]),
            peak=height(z_factor * history.peak_height[0], 4),
            final_peak=height(z_factor * history.peak_height[-1], 4),
            alluvium=height(z_factor * history.mean_alluvium[-1], 2),
        )
    )
    report.define(
        tr(
            "Each storm, or precipiton, falls on one cell and runs downhill, eroding and depositing "
            "as it goes (Chase 1992). Alluvium is the sediment that storms have left."
        ),
        terms.dimension(),
        tr(
            "It is fitted from one cell to half the grid. The peak leaves out the edge cells. The "
            "model's coefficients are for cells of {size}."
        ).format(size=length(found.reference_size, unit, 3)),
    )
    if rivers.cells.size:
        _rivers(report, found, rivers, grid, z_factor, unit)
    curves = {
        "D": history.dimension,
        tr("Peak height") + " (m)": z_factor * history.peak_height,
        tr("Mean height") + " (m)": z_factor * history.mean_height,
        tr("Mean alluvium") + " (m)": z_factor * history.mean_alluvium,
    }
    changes = found.phase_ends[:-1] if len(found.phase_ends) <= _MOST_PHASE_MARKS else ()
    caption = tr("The run through time.")
    if changes:
        caption += " " + tr("Dashed lines part the phases.")
    per, across = (1, tr("Storms"))
    if found.storms >= 1e4:
        per, across = (
            (10**6, tr("Millions of storms"))
            if found.storms >= 1e6
            else (10**3, tr("Thousands of storms"))
        )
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


def _rivers(
    report: Report, found: Erosion, rivers: RiverChange, grid: Grid, z_factor: float, unit: str
) -> None:
    summary = tr(
        "Of the trunk rivers, which each drain over 1% of the DEM, {percent:.0f}% rose. Their mean "
        "change of height is {change:+.2g} m."
    )
    report.paragraph(
        summary.format(percent=100 * rivers.raised_share, change=z_factor * rivers.mean)
    )
    caption = tr("The final surface, and how far its first trunk rivers rose (red) or fell (blue).")
    with report.figure(caption, height=maps.map_height(found.dem.shape, grid, 1) - 0.6) as (axes,):
        maps.draw_terrain(axes, found.dem, grid, None, "")
        row, column = divmod(rivers.cells, found.dem.shape[1])
        change = z_factor * rivers.change
        limit = max(abs(change).max(), 1e-9)
        style = {"cmap": "RdBu_r", "vmin": -limit, "vmax": limit, "rasterized": True}
        dots = axes.scatter(column + 0.5, row + 0.5, 2, change, **style)
        axes.figure.colorbar(dots, ax=axes, shrink=0.7, label=tr("Net change") + " (m)")
        maps.finish(axes, grid, unit)
