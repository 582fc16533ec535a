"""What conditioning cut, and how deep: a report of its own, and a section for other reports."""

from __future__ import annotations

from typing import TYPE_CHECKING

import numpy as np

from ...core import Conditioning, Grid
from ...core.text import tr
from ..colours import CUT_COLOURS, depth_classes
from . import maps, plots
from .page import Report
from .quantities import height, length, number, percent, volume

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MOST_DRAWN, _MOST_PROFILES = 2000, 3
_MOST_MARKED = 300  # sink cells; more are polygons, which a sample of their cells outlines


def conditioning_report(
    subject: str,
    unit: str,
    grid: Grid,
    result: Conditioning,
    before: tuple[int, float],
    after: tuple[int, float],
) -> Report:
    """``before`` and ``after`` are the number of closed depressions, and their share of the area."""
    report = Report(tr("Conditioned DEM"), subject)
    depressions = tr(
        "Closed depressions: {before} before, on {share_before} of the DEM, and {after} after, on "
        "{share_after}."
    ).format(
        before=number(before[0]),
        share_before=percent(before[1], 1),
        after=number(after[0]),
        share_after=percent(after[1], 1),
    )
    report.verdict(f"{statement(result, unit)} {depressions}")
    _table(report, result, unit)
    _map(report, result, grid, unit)
    _profiles(report, result, grid, unit)
    _definitions(report)
    return report


def conditioning_section(
    report: Report, result: Conditioning | None, grid: Grid, unit: str
) -> None:
    """Nothing, unless conditioning was asked for."""
    if result is None or not result.asked:
        return
    report.heading(tr("Conditioning"))
    measured = tr("Elevations and slopes are measured on the DEM as it was given.")
    report.paragraph(f"{statement(result, unit)} {measured}")
    _table(report, result, unit)
    if _has_marks(result):
        _map(report, result, grid, unit)
    if len(result.cuts):
        _definitions(report)


def statement(result: Conditioning, unit: str) -> str:
    """What was done, in a sentence or three."""
    cuts = result.cuts
    if len(cuts) > 1:
        text = tr("{count} cuts were made, {length} long in all. The deepest is {depth} deep.")
    elif len(cuts):
        text = tr("One cut was made, {length} long and {depth} deep.")
    else:
        text = tr("No cut was made.")
    sentences = [
        text.format(
            count=number(len(cuts)),
            length=length(cuts.length.sum(), unit, 3),
            depth=height(cuts.depth.max(initial=0)),
        )
    ]
    if result.sinks.size:
        sentences.append(
            tr("Cells kept as sinks: {count}.").format(count=number(result.sinks.size))
        )
    if result.exits.size > 1:
        text = tr("The outline was closed, but for the lowest cell of each of its {count} pieces.")
        sentences.append(text.format(count=number(result.exits.size)))
    elif result.exits.size:
        sentences.append(tr("The outline was closed, but for its lowest cell."))
    return " ".join(sentences)


def draw_cuts(axes: Axes, result: Conditioning) -> None:
    """Add the deepest cuts, the kept sinks and the outline's ways out to a map of the DEM."""
    from matplotlib.collections import LineCollection

    cuts, limits = result.cuts, axes.axis()
    drawn = np.argsort(-cuts.depth, kind="stable")[:_MOST_DRAWN]
    edges = depth_classes(cuts.depth.max(initial=0), len(CUT_COLOURS))
    for rank, (low, high, colour) in enumerate(zip(edges, edges[1:], CUT_COLOURS)):
        these = drawn[(cuts.depth[drawn] > low) & (cuts.depth[drawn] <= high)]
        if not these.size:
            continue
        style = {"color": colour, "linewidth": 1.2 + 0.7 * rank, "zorder": 3 + rank / 10}
        lines = LineCollection([cuts.line(index) for index in these], capstyle="round", **style)
        axes.add_collection(lines, autolim=False)
        title = tr("Cut {low} – {high} m deep").format(low=number(low), high=number(high))
        axes.plot([], [], label=title, **style)
    for cells, marker, title in (
        (result.sinks, "v", tr("Kept sink")),
        (result.exits, "D", tr("Way out of the outline")),
    ):
        if cells.size:
            row, column = np.divmod(cells[:: 1 + cells.size // _MOST_MARKED], result.given.shape[1])
            style = {"color": plots.BLUE, "markersize": 7 if cells.size < 30 else 3, "zorder": 5}
            axes.plot(column + 0.5, row + 0.5, marker, label=title, clip_on=True, **style)
    axes.axis(limits)


def _has_marks(result: Conditioning) -> bool:
    return bool(len(result.cuts) or result.sinks.size or result.exits.size)


def _kinds() -> dict[str, str]:
    return {"culvert": tr("Culvert"), "river": tr("Mapped river"), "breach": tr("Breach")}


def _table(report: Report, result: Conditioning, unit: str) -> None:
    cuts, rows = result.cuts, []
    for kind, title in _kinds().items():
        if (these := cuts.kind == kind).any():
            rows.append(
                [
                    title,
                    int(these.sum()),
                    length(cuts.length[these].sum(), unit, 3),
                    length(cuts.length[these].max(), unit, 3),
                    height(float(np.median(cuts.depth[these]))),
                    height(cuts.depth[these].max()),
                    volume(cuts.volume[these].sum(), unit, cuts.volume.sum()),
                ]
            )
    if rows:
        headers = [tr("Kind of cut"), tr("Cuts"), tr("Total length"), tr("Longest")]
        report.table([*headers, tr("Median depth"), tr("Deepest"), tr("Volume removed")], rows)


def _map(report: Report, result: Conditioning, grid: Grid, unit: str) -> None:
    caption = tr("The DEM as it was given, with each cut by its greatest depth.")
    if len(result.cuts) > _MOST_DRAWN:
        left_out = tr("The deepest {shown} of {count} are drawn. The layer of cuts has them all.")
        caption += " " + left_out.format(shown=number(_MOST_DRAWN), count=number(len(result.cuts)))
    with report.figure(caption, height=maps.map_height(result.given.shape, grid, 1)) as (axes,):
        maps.draw_terrain(axes, result.given, grid, None, "", grey=_has_marks(result))
        draw_cuts(axes, result)
        maps.finish(axes, grid, unit)


def _profiles(report: Report, result: Conditioning, grid: Grid, unit: str) -> None:
    from ...core.conditioning.cuts import steps_along

    cuts, shape = result.cuts, result.given.shape
    deepest = np.argsort(-cuts.depth, kind="stable")[:_MOST_PROFILES]
    if not deepest.size:
        return
    report.heading(tr("The deepest cuts"))
    caption = tr(
        "The ground along each, from its upper end. Check that a deep cut crosses a bank or a "
        "narrow gorge, and not a ridge between two basins."
    )
    with report.figure(caption, columns=deepest.size, height=3) as panels:
        for axes, index in zip(panels, deepest):
            column, row = cuts.line(index).astype(np.int64).T
            along = np.cumsum(steps_along(row * shape[1] + column, shape, grid))
            for ground, colour, title in (
                (result.given, plots.GREY, tr("As given")),
                (result.elevation, plots.RED, tr("As cut")),
            ):
                label = title if axes is panels[0] else plots.unlisted(title)
                axes.plot(along, ground[row, column], ".-", color=colour, label=label)
            plots.label(
                axes,
                tr("Distance ({unit})").format(unit=unit),
                tr("Elevation, in the DEM's unit"),
                title=f"{_kinds()[cuts.kind[index]]}, {height(cuts.depth[index])}",
            )


def _definitions(report: Report) -> None:
    report.define(
        tr(
            "A breach drains a pit along the way that removes the least ground. A culvert is an even "
            "slope along a given line. A mapped river is lowered to the lowest ground upstream. A "
            "cut's depth is the most by which any of its cells was lowered."
        )
    )
