"""The precipiton model's report."""

from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.text import tr
from . import maps, plots
from .page import Report, number, ranged

if TYPE_CHECKING:
    from ...core import Grid
    from ...core.erosion.precipiton import Erosion
    from ...core.erosion.rivers import RiverChange

_MOST_PHASE_MARKS = 40


def precipiton_report(
    subject: str, unit: str, found: Erosion, rivers: RiverChange, grid: Grid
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
            peak=number(history.peak_height[0], 5),
            final_peak=number(history.peak_height[-1], 5),
            alluvium=number(history.mean_alluvium[-1], 3),
        )
    )
    report.paragraph(
        tr(
            "Heights are in the DEM's own unit. Volumes are in {unit}³, and the reference cell "
            "size is {size} {unit}. D is the variogram's, from one cell to half the grid. "
            "The peak leaves out the edge cells."
        ).format(unit=unit, size=number(found.reference_size))
    )
    if rivers.cells.size:
        _rivers(report, found, rivers, grid)
    curves = {
        "D": history.dimension,
        tr("Peak height"): history.peak_height,
        tr("Mean height"): history.mean_height,
        tr("Mean alluvium"): history.mean_alluvium,
    }
    changes = found.phase_ends[:-1] if len(found.phase_ends) <= _MOST_PHASE_MARKS else ()
    caption = tr("The run through time, as in Chase's Figs. 6, 7 and 9.")
    if changes:
        caption += " " + tr("Dashed lines part the phases.")
    with report.figure(caption, columns=2, rows=2, height=2.7) as panels:
        for axes, (name, values) in zip(panels, curves.items()):
            axes.plot(history.storms, values, ".-")
            for storms in changes:
                axes.axvline(storms, color=plots.GREY, linestyle="--", linewidth=0.8)
            axes.ticklabel_format(useOffset=False)
            plots.label(axes, tr("Storms"), name)
    report.table(
        [tr("Storms"), *curves, tr("Volume exported"), tr("Volume uplifted")],
        zip(
            history.storms,
            (ranged("surface", value) for value in history.dimension),
            (number(height, 6) for height in history.peak_height),
            (number(height, 6) for height in history.mean_height),
            history.mean_alluvium,
            history.exported,
            history.uplifted,
        ),
    )
    return report


def _rivers(report: Report, found: Erosion, rivers: RiverChange, grid: Grid) -> None:
    summary = tr(
        "Of the trunk rivers, which each drain over 1% of the DEM, {percent:.0f}% rose. Their mean "
        "change of height is {change:+.3g}."
    )
    report.paragraph(summary.format(percent=100 * rivers.raised_share, change=rivers.mean))
    caption = tr("The final surface, and how far its first trunk rivers rose (red) or fell (blue).")
    with report.figure(caption, height=maps.map_height(found.dem.shape, grid, 1)) as (axes,):
        maps.draw_terrain(axes, found.dem, grid, None, "")
        row, column = divmod(rivers.cells, found.dem.shape[1])
        limit = max(abs(rivers.change).max(), 1e-9)
        dots = axes.scatter(
            column + 0.5, row + 0.5, 2, rivers.change, cmap="RdBu_r", vmin=-limit, vmax=limit
        )
        axes.figure.colorbar(dots, ax=axes, shrink=0.7, label=tr("Net change"))
