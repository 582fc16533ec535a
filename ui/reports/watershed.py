"""The report on watersheds: a map of the basins, their measures, and how each is defined."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core import Grid, Watershed, Watersheds
from ...core.runtime.tilewise import crop
from ...core.text import tr
from ...core.watersheds.hypsometry import CURVE_SHARES
from ...core.watersheds.measures import footprint_of
from ...core.watersheds.shape import simplified
from . import maps, plots, terms
from .basin_measures import SOURCES, Measure, all_measures, groups
from .conditioning import conditioning_section, draw_cuts
from .page import Report
from .quantities import area, fixed, height, length, number, ranged

_SIDE_BY_SIDE, _MOST_TABULATED, _MOST_OUTLINED = 6, 60, 1000
_MOST_CUTS = 100  # more would hide the basins, and the section on conditioning has a map of them
_MAP_DOTS = 1200  # across a map; an outline needs no finer detail
_OTHERS = "#5c4a1e"  # the colour of the basins that have none of their own
# The fields that have a possible range, and the name of that range in core/ranges.py.
_POSSIBLE = {"hack": "hack", "fractal_d": "surface", "network_d": "network"}

Named = Sequence[tuple[str, Watershed]]


def watershed_report(
    subject: str, unit: str, elevation: np.ndarray, grid: Grid, found: Watersheds, names: list[str]
) -> Report:
    report = Report(tr("Watersheds"), subject)
    named = list(zip(names, found.basins))
    by_size = sorted(named, key=lambda item: -item[1].measures["area"])
    plotted = named if len(named) <= _SIDE_BY_SIDE else by_size[:_SIDE_BY_SIDE]
    name, largest = by_size[0]
    if len(named) == 1:
        text = tr(
            "The basin that drains to the outlet covers {area}. Its highest ground is {relief} "
            "above its lowest."
        )
    else:
        text = tr(
            "The largest of the {count} basins is {name}, which covers {area}. Its highest ground "
            "is {relief} above its lowest."
        )
    measures = largest.measures
    report.verdict(
        text.format(
            count=number(len(named)),
            name=name,
            area=area(measures["area"], unit),
            relief=height(measures["relief"], 4),
        )
    )
    _map(report, elevation, grid, unit, found, plotted)

    _outlets(report, found, named, unit)
    conditioning_section(report, found.conditioning, grid, unit)

    report.heading(tr("Measures by basin"))
    report.define(tr("Each measure is defined at the end of this report."))
    long_unit, per_unit = ("km", 1000.0) if unit == "m" else (unit, 1.0)
    shown = named[:_MOST_TABULATED]
    for first in range(0, len(shown), _SIDE_BY_SIDE):
        _measures(report, shown[first : first + _SIDE_BY_SIDE], long_unit, per_unit)
    if len(named) > len(shown):
        message = tr(
            "These are the first {shown} of {count} basins. The table output has them all."
        )
        report.paragraph(message.format(shown=len(shown), count=len(named)))

    report.heading(tr("Hypsometry and long profiles"))
    if len(named) > len(plotted):
        message = tr("The plots from here on show only the {shown} largest of the {count} basins.")
        report.paragraph(message.format(shown=len(plotted), count=number(len(named))))
    _hypsometry_and_profiles(report, plotted, long_unit, per_unit)
    _horton(report, plotted, long_unit, per_unit)
    _definitions(report, unit)
    return report


def _map(
    report: Report, elevation: np.ndarray, grid: Grid, unit: str, found: Watersheds, plotted: Named
) -> None:
    spans = np.array([[(s.start, s.stop) for s in basin.window] for basin in found.basins])
    first, last = spans[..., 0].min(axis=0), spans[..., 1].max(axis=0)
    if banks := [gauge.bank for gauge in found.gauges if gauge.bank]:
        first, last = np.min([first, *banks], axis=0), np.max([last, *banks], axis=0)
    margin = (last - first).max() // 20 + 1
    first, last = np.maximum(first - margin, 0), np.minimum(last + margin, elevation.shape)
    window = slice(first[0], last[0]), slice(first[1], last[1])
    grid, detail = grid.crop(window[0]), float((last - first).max()) / _MAP_DOTS
    named = {id(basin) for _, basin in plotted}
    others = sorted(
        (basin for basin in found.basins if id(basin) not in named),
        key=lambda basin: -basin.measures["area"],
    )[: _MOST_OUTLINED - len(plotted)]
    caption = _map_caption(found, len(plotted))
    with report.figure(caption, height=maps.map_height(tuple(last - first), grid, 1)) as (axes,):
        maps.draw_terrain(
            axes,
            crop(elevation, window),
            grid,
            crop(found.lakes, window),
            "",
            grey=True,
            origin=first,
        )
        limits = axes.axis()
        maps.draw_streams(axes, found.network)
        if others:
            # Nested basins share most of their outlines, so each draws only what it adds.
            lines = [_outline(basin, max(detail, 1), whole=False) for basin in others]
            axes.plot(*np.vstack(lines).T, "-", color=_OTHERS, linewidth=0.5)
            outlets = np.reshape([b.outlet[::-1] for b in others if b.gauge >= 0], (-1, 2)) + 0.5
            axes.plot(*outlets.T, "o", color=_OTHERS, mew=0, ms=5 if len(outlets) < 100 else 2)
        for (name, basin), colour in zip(plotted, _colours()):
            outline = _outline(basin, detail, whole=True)
            axes.plot(*outline.T, "-", color=colour, linewidth=1.4, label=plots.plain(name))
            axes.plot(*np.add(basin.outlet[::-1], 0.5), "o", color=colour, mec="white", zorder=5)
            axes.plot(*(basin.path[:, ::-1] + 0.5).T, "--", color=colour, linewidth=0.9)
        if found.conditioning and len(found.conditioning.cuts) <= _MOST_CUTS:
            draw_cuts(axes, found.conditioning)
        if banks := [gauge.bank[::-1] for gauge in found.gauges if gauge.bank]:
            label = tr("Banks that put a basin in doubt")
            axes.plot(
                *(np.unique(banks, axis=0) + 0.5).T,
                "X",
                color=plots.INK,
                mec="white",
                ms=8,
                zorder=6,
                label=label,
            )
        axes.axis(limits)
        maps.finish(axes, grid, unit)


def _outlets(report: Report, found: Watersheds, named: Named, unit: str) -> None:
    """The outlets that are in doubt or have a known area, those in doubt first."""
    placed = [(name, found.gauges[basin.gauge]) for name, basin in named if basin.gauge >= 0]
    listed = [(name, g) for name, g in placed if g.doubtful or g.known_area > 0]
    if not listed:
        return
    listed.sort(key=lambda item: not item[1].doubtful)
    report.heading(tr("Outlets"))
    message = tr("{doubtful} of the {count} outlets that were placed are to be checked.")
    doubtful = sum(gauge.doubtful for _, gauge in listed)
    report.paragraph(message.format(doubtful=number(doubtful), count=number(len(placed))))
    headers = [tr("Outlet"), tr("Moved"), tr("Known area"), tr("Misfit"), tr("Note")]
    rows = [
        [name, length(g.moved, unit), area(g.known_area, unit), f"{100 * g.misfit:+.1f}%", g.note]
        if g.known_area > 0
        else [name, length(g.moved, unit), "—", "—", g.note]
        for name, g in listed[:_MOST_TABULATED]
    ]
    shown = range(5) if any(gauge.known_area > 0 for _, gauge in listed) else (0, 1, 4)
    report.table(
        [headers[at] for at in shown], ([row[at] for at in shown] for row in rows), words=True
    )
    if len(listed) > len(rows):
        message = tr(
            "These are the first {shown} of {count}. The snapped outlets' layer has them all."
        )
        report.paragraph(message.format(shown=len(rows), count=number(len(listed))))


def _map_caption(found: Watersheds, coloured: int) -> str:
    count, links = len(found.basins), len(found.network)
    parts = [tr("The basins with their outlets, streams and lakes. Longest flow paths are dashed.")]
    if count > coloured:
        parts.append(tr("Only the {shown} largest basins have a colour.").format(shown=coloured))
    if count > _MOST_OUTLINED:
        message = tr("The {shown} largest of the {count} basins are outlined.")
        parts.append(message.format(shown=number(_MOST_OUTLINED), count=number(count)))
    if links > maps.MOST_LINKS:
        message = tr("The {shown} largest of the {count} links are drawn.")
        parts.append(message.format(shown=number(maps.MOST_LINKS), count=number(links)))
    return " ".join(parts)


def _outline(basin: Watershed, detail: float, whole: bool) -> np.ndarray:
    """Points (column, row) that stray at most ``detail`` cells, with a gap after each part."""
    shores, gap = footprint_of(basin, whole).shores(), np.full((1, 2), np.nan)
    parts = [part for shore in shores for part in (simplified(shore, float(detail)), gap)]
    return np.vstack(parts)[:, ::-1] + 0.5


def _colours() -> list[str]:
    """A colour for each basin. Blue is left out, because the streams are blue."""
    return [plots.RED, plots.GREEN, plots.PURPLE, plots.ORANGE, plots.INK, "#7a4fb5"]


def _measures(report: Report, named: Named, unit: str, per_unit: float) -> None:
    def text(field: str, measure: Measure, value: float) -> str:
        if field in _POSSIBLE:
            return ranged(_POSSIBLE[field], value, 2)
        if field in ("rb", "rl", "ra", "sinuosity"):
            return fixed(value, 2 if field == "sinuosity" else 1)
        if field == "streams" and np.isfinite(value):
            return number(int(value))
        exact = field == "area" or measure.other == "m"
        return number(value / per_unit**measure.power, 4 if exact else 3)

    rows = [
        [
            m.title,
            f"{unit}/{unit}²" if field == "density" else m.unit(unit),
            *(text(field, m, basin.measures[field]) for _, basin in named),
        ]
        for field, m in all_measures().items()
    ]
    report.table(["", tr("Unit"), *(name for name, _ in named)], rows)


def _hypsometry_and_profiles(report: Report, named: Named, unit: str, per_unit: float) -> None:
    caption = tr(
        "(a) Hypsometric curves: the share of each basin that lies above each elevation. (b) The "
        "long profile of each longest flow path, on the DEM before any filling."
    )
    with report.figure(caption, columns=2) as (curves, profiles):
        for (name, basin), colour in zip(named, _colours()):
            lowest, relief = basin.measures["z_min"], basin.measures["relief"] or 1
            curves.plot(
                CURVE_SHARES,
                (basin.hypsometry - lowest) / relief,
                color=colour,
                label=plots.plain(name),
            )
            profiles.plot(
                basin.profile[0] / per_unit,
                basin.profile[1],
                color=colour,
                linewidth=1.2,
                label=plots.unlisted(plots.plain(name)),
            )
        plots.label(
            curves, tr("Share of the area above"), tr("Elevation, as a share of the relief")
        )
        plots.label(
            profiles, tr("Distance from the outlet ({unit})").format(unit=unit), tr("Elevation (m)")
        )


def _horton(report: Report, named: Named, unit: str, per_unit: float) -> None:
    if not any(basin.horton for _, basin in named):
        return
    report.heading(tr("Horton's laws"))
    report.define(terms.order(), terms.horton_ratios())
    titles = (
        tr("Number of streams"),
        tr("Mean length ({unit})").format(unit=unit),
        tr("Mean drainage area ({unit}²)").format(unit=unit),
    )
    rows = []
    with report.figure(
        tr("Horton's laws hold where the points lie on a straight line."), columns=3, height=3
    ) as panels:
        for (name, basin), colour in zip(named, _colours()):
            if (table := basin.horton) is None:
                continue
            order = np.arange(1, table.count.size + 1)
            series = table.count, table.mean_length / per_unit, table.mean_area / per_unit**2
            rows += [(name, *row) for row in zip(order, *series)]
            for axes, values in zip(panels, series):
                label = plots.plain(name)
                label = label if axes is panels[0] else plots.unlisted(label)
                axes.plot(order, values, "o-", color=colour, linewidth=1, label=label)
        for axes, title in zip(panels, titles):
            axes.set_xticks(range(1, max(row[1] for row in rows) + 1))
            plots.label(axes, tr("Strahler order"), title, log="y")
    report.table([tr("Basin"), tr("Strahler order"), *titles], rows)


def _definitions(report: Report, unit: str) -> None:
    report.heading(tr("Definitions"))
    report.paragraph(
        tr(
            "A basin's polygon follows the sides of cells, which makes a round one's outline 27% too "
            "long. The perimeter is therefore measured after smoothing the steps away (Douglas–Peucker, "
            "one cell). Like any shoreline it is still longer on finer cells. Lengths along the flow "
            "go from cell to cell, which makes a straight reach as much as 8% too long."
        )
    )
    for title, measures in groups().items():
        report.table(
            [title, tr("Field"), tr("Unit of the field"), tr("Definition"), tr("Source")],
            (
                [
                    ", ".join(filter(None, (m.title, m.symbol))),
                    field,
                    m.unit(unit),
                    m.definition,
                    m.source,
                ]
                for field, m in measures.items()
            ),
            words=True,
        )
    report.paragraph(" ".join(SOURCES))
