"""The report on watersheds: a map of the basins, their measures, and how each is defined."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core import Grid, Watershed, Watersheds
from ...core.text import tr
from ...core.watersheds.hypsometry import CURVE_SHARES
from . import plots, terms
from .basin_curves import Curve, draw_curves, thinning_note
from .basin_list import Shown, curves_of, list_basins
from .basin_maps import basins_map, steepness_map
from .basin_measures import SOURCES, groups
from .basin_priority import firsts, priority_section, ranked_basins
from .basin_tables import MOST_TABULATED, long_unit, marked_name, measures_section, offer_all
from .conditioning import conditioning_section
from .page import Report
from .quantities import area, height, length, number
from .river_profiles import describe_profiles, plot_profiles


def watershed_report(
    subject: str, unit: str, elevation: np.ndarray, grid: Grid, found: Watersheds, names: list[str]
) -> Report:
    """``names`` are those of ``found.basins`` and then of ``found.whole_basins``."""
    report, shown = Report(tr("Watersheds"), subject), list_basins(found, names)
    report.verdict(_verdict(found, shown, unit))
    basins_map(report, elevation, grid, unit, found, shown)
    _outlets(report, found, shown, unit)
    conditioning_section(report, found.conditioning, grid, unit)
    priority_section(report, elevation.shape, grid, unit, found, shown)
    measures_section(report, shown, unit)
    _hypsometry_and_profiles(report, shown, *long_unit(unit))
    if found.profiles and found.profiles.below.size:
        describe_profiles(report, found.profiles, shown[0], unit)
        steepness_map(report, elevation.shape, grid, unit, found.profiles, shown)
        plot_profiles(report, found.profiles, shown, unit)
    _horton(report, shown, *long_unit(unit))
    _definitions(report, unit)
    return report


def _verdict(found: Watersheds, shown: Sequence[Shown], unit: str) -> str:
    whole = [one for one in shown if one.basin.part_of < 0]
    largest = max(whole, key=lambda one: one.basin.measures["area"])
    if len(whole) == 1:
        text = tr(
            "The basin that drains to the outlet covers {area}. Its highest ground is {relief} "
            "above its lowest."
        )
    else:
        text = tr(
            "The largest of the {count} basins is {name}, which covers {area}. Its highest ground "
            "is {relief} above its lowest."
        )
    measures = largest.basin.measures
    sizes = {"area": area(measures["area"], unit), "relief": height(measures["relief"], 4)}
    sentences = [text.format(count=number(len(whole)), name=largest.name, **sizes)]
    if len(found.basins) > len(found.whole_basins) > 0:
        if len(whole) == 1:
            text = tr("It is split into {count} pieces, of {least} to {most}.")
        else:
            text = tr("Together, the basins are split into {count} pieces, of {least} to {most}.")
        areas = [basin.measures["area"] for basin in found.basins]
        sizes = {"least": area(min(areas), unit, 3), "most": area(max(areas), unit, 3)}
        sentences.append(text.format(count=number(len(areas)), **sizes))
    if found.ranking and any(basin.gauge < 0 for basin in found.basins):
        names = firsts(ranked_basins(found.ranking, shown), found.ranking.place)
        sentences.append(
            tr("First by the conventional compound rank: {names}.").format(names=names)
        )
    return " ".join(sentences)


def _outlets(report: Report, found: Watersheds, basins: Sequence[Shown], unit: str) -> None:
    """The outlets that are in doubt or have a known area, those in doubt first."""
    whole = [one for one in basins if one.basin.gauge >= 0 and one.basin.part_of < 0]
    placed = [(one.name, found.gauges[one.basin.gauge]) for one in whole]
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
        for name, g in listed[:MOST_TABULATED]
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


def _hypsometry_and_profiles(
    report: Report, shown: Sequence[Shown], unit: str, per_unit: float
) -> None:
    def hypsometry(basin: Watershed) -> tuple[np.ndarray, np.ndarray]:
        lowest, relief = basin.measures["z_min"], basin.measures["relief"] or 1
        # The curve is right to 0.05% of the relief, so more digits would only swell the page.
        return CURVE_SHARES, np.round((basin.hypsometry - lowest) / relief, 4)

    def profile(basin: Watershed) -> tuple[np.ndarray, np.ndarray]:
        distance, elevation = basin.profile
        return distance / per_unit, elevation

    report.heading(tr("Hypsometry and long profiles"))
    caption = tr(
        "(a) Hypsometric curves: the share of each basin that lies above each elevation. (b) The "
        "long profile of each longest flow path, on the DEM before any filling."
    )
    profiles = curves_of(shown, profile)
    with report.figure(caption + thinning_note(profiles), columns=2) as (left, right):
        draw_curves(left, curves_of(shown, hypsometry), envelope=True)
        draw_curves(right, profiles, legend=False)
        plots.label(left, tr("Share of the area above"), tr("Elevation, as a share of the relief"))
        plots.label(
            right, tr("Distance from the outlet ({unit})").format(unit=unit), tr("Elevation (m)")
        )


def _horton(report: Report, shown: Sequence[Shown], unit: str, per_unit: float) -> None:
    tables = [(one, table) for one in shown if (table := one.basin.horton)]
    if not tables:
        return
    report.heading(tr("Horton's laws"))
    report.define(terms.order(), terms.horton_ratios())
    titles = (
        tr("Number of streams"),
        tr("Mean length ({unit})").format(unit=unit),
        tr("Mean drainage area ({unit}²)").format(unit=unit),
    )
    caption = tr("Horton's laws hold where the points lie on a straight line.")
    if any(one.basin.has_inflow for one, _ in tables):
        caption += " " + tr("They are not expected to in a piece that a river runs through.")
    curves: list[list[Curve]] = [[] for _ in titles]
    rows = []
    for one, table in tables:
        order = np.flatnonzero(table.count) + 1
        series = table.count, table.mean_length / per_unit, table.mean_area / per_unit**2
        for own, values in zip(curves, series):
            own.append(Curve(one.name, order, values[order - 1], one.colour))
        if one.colour:
            rows += [(marked_name(one), u, *(values[u - 1] for values in series)) for u in order]
    orders = range(1, max(table.count.size for _, table in tables) + 1)
    with report.figure(caption, columns=3, height=3) as panels:
        for axes, own, title in zip(panels, curves, titles):
            draw_curves(axes, own, legend=axes is panels[0], marker="o")
            axes.set_xticks(orders)
            plots.label(axes, tr("Strahler order"), title, log="y")
    if rows:
        report.table([tr("Basin"), tr("Strahler order"), *titles], rows)
    if not all(one.colour for one, _ in tables):
        counts = [np.pad(t.count, (0, len(orders) - t.count.size)).tolist() for _, t in tables]
        headers = [tr("Number of streams"), *(tr("Order {order}").format(order=u) for u in orders)]
        marked = [[marked_name(one), *own] for (one, _), own in zip(tables, counts)]
        report.table(headers, marked[:MOST_TABULATED])
        saved = ([one.name, *own] for (one, _), own in zip(tables, counts))
        offer_all(report, "orders", ["name", *(f"order_{u}" for u in orders)], saved, len(tables))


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
