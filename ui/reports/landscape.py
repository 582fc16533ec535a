"""The landscape test's report."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np

from ...core import Grid, LandscapeTest
from ...core.landscape.asymmetry import Asymmetry
from ...core.landscape.grading import Grading
from ...core.text import tr
from ..colours import TILE_COLOURS, TILE_LIMITS
from ..presets import tile_titles
from . import maps, plots, terms
from .landscape_words import LEVEL, answers, methods, score_titles
from .page import Report
from .quantities import fixed, length, number, ranged

_DETAIL_CELLS = 200


def landscape_report(
    subject: str,
    unit: str,
    found: LandscapeTest,
    heights: np.ndarray,
    grid: Grid,
    z_factor: float,
    zones: Sequence[tuple[str, LandscapeTest]],
) -> Report:
    report = Report(tr("Test of a landscape"), subject)
    said = answers(found, unit)
    report.answers(said)
    report.define(
        terms.brownian(),
        terms.p_value(),
        tr(
            "Valleys are graded if they get gentler downstream, as rivers leave them. A twin is a "
            "random surface made to match the DEM. A tile is a square of 32 × 32 cells."
        ),
    )
    report.paragraph(
        tr(
            "These describe the shape of the DEM, and do not prove what made it. Lava, craters, "
            "dunes, vegetation and the editing of a DEM can all make hollows unlike hills."
        )
    )
    report.heading(said[0][0])
    _brownian(report, found, unit)
    if found.asymmetry is not None:
        report.heading(said[1][0])
        _hollows(report, found.asymmetry, heights, grid, unit)
    if found.grading is not None:
        report.heading(said[2][0])
        _valleys(report, found.grading, grid, z_factor, unit)
    if len(found.scales) > 1:
        _by_scale(report, found, unit)
    if zones:
        _zones(report, zones)
    report.heading(tr("Methods"))
    report.paragraph(methods(found, unit))
    return report


def _brownian(report: Report, found: LandscapeTest, unit: str) -> None:
    fit, (shortest, longest) = found.brownian, found.roughness.fit.x_range
    report.paragraph(
        tr(
            "On a fractional Brownian surface, height differences grow as one power of distance, "
            "which gives a fractal dimension D from 2 (smooth) to 3. Here D is {short} up to "
            "{lag}, and {whole} from {shortest} to {longest}. Most real DEMs depart, and so does "
            "any surface that was resampled or smoothed."
        ).format(
            short=ranged("surface", 3 - fit.hurst, 2),
            lag=length(fit.fit_lag, unit),
            whole=ranged("surface", found.roughness.dimension, 2),
            shortest=length(shortest, unit),
            longest=length(longest, unit),
        )
    )
    with report.figure(
        tr("The DEM's height differences over the fractal's. Red points depart.")
    ) as (axes,):
        axes.fill_between(
            fit.distance,
            *fit.band,
            color=plots.SKY,
            alpha=0.4,
            linewidth=0,
            label=tr("95% of random surfaces"),
        )
        axes.plot(fit.distance, fit.ratio, ".-", color=plots.INK, linewidth=1, label=tr("The DEM"))
        axes.plot(
            fit.distance[fit.departs],
            fit.ratio[fit.departs],
            "o",
            color=plots.RED,
            label=plots.unlisted(tr("Departs")),
        )
        # A legend avoids lines but not bands, and this one would cover the band.
        plots.label(
            axes,
            tr("Distance ({unit})").format(unit=unit),
            tr("Ratio"),
            log="xy",
            legend_above=True,
        )


def _hollows(report: Report, tiles: Asymmetry, heights: np.ndarray, grid: Grid, unit: str) -> None:
    report.paragraph(
        tr(
            "A random surface is as likely upside down, however it was resampled, rounded or "
            "smoothed. So each tile is flooded as it is, and again upside down, when its hills "
            "become the hollows."
        )
    )
    count = len(tiles.corners)
    means = tiles.totals / count
    report.table(
        [
            tr("For each tile"),
            tr("As it is"),
            tr("Upside down"),
            tr("Mean score"),
            tr("Adjusted p"),
        ],
        [
            (
                title,
                number(upright, 3),
                number(inverted, 3),
                f"{score:+.2f}",
                number(p, 2) + " *" * bool(p <= LEVEL),
            )
            for title, upright, inverted, score, p in zip(
                score_titles(), *means, tiles.tested.mean(axis=0), tiles.p_values
            )
        ],
    )
    report.paragraph(
        tr(
            "Areas are in cells. A deep hollow is deeper than half the usual step between "
            "neighbours. A star marks a p of 0.05 or less, allowing for there being five measures."
        )
    )
    report.paragraph(
        tr(
            "What is tested is the score, less the part that follows from each tile being a bowl or a "
            "dome. For the first four measures it is the tile's difference over its sum, so that tiles "
            "with few hollows count as much as those with many. For the last it is the difference."
        )
    )
    caption = tr(
        "Where hollows differ from hills, from all five measures, averaged over neighbouring "
        "tiles. One tile alone is mostly chance, and none is significant by itself."
    )
    with report.figure(caption, height=maps.map_height(heights.shape, grid, 1) + 0.2) as (axes,):
        maps.draw_terrain(axes, heights, grid, None, "", grey=True)
        classes = 1 + np.digitize(tiles.smoothed, TILE_LIMITS)
        origin = tiles.corners.min(axis=0)
        place = tuple(((tiles.corners - origin) // tiles.side).T)
        shown = np.zeros([index.max() + 1 for index in place], int)
        shown[place] = classes
        extent = np.multiply(shown.shape, tiles.side)
        colours = [f"{colour}88" for colour in TILE_COLOURS]
        maps.draw_classes(axes, shown, tuple(extent), colours, tile_titles(), tuple(origin))
        maps.finish(axes, grid, unit)


def _valleys(report: Report, grading: Grading, grid: Grid, z_factor: float, unit: str) -> None:
    report.paragraph(
        tr(
            "Rivers leave valleys gentler the more land they drain. Any rough surface shows a "
            "little of that, so the DEM is set beside twins that keep its large forms and its "
            "local roughness, but whose small forms are shuffled. The exponent takes in "
            "hillslopes, so it is lower than the concavity of river profiles."
        )
    )
    detail = _detail(grading.heights)
    caption = tr(
        "Left: gradient against drained area. Then the same part of the DEM and of a twin, as shaded relief."
    )
    with report.figure(caption, columns=3, height=3.4) as (curves, *pictures):
        scale, name = (1e-6, "km") if unit == "m" else (1, unit)
        area = grading.area * math.prod(grid.mean_spacing()) * scale
        twins = curves.plot(
            area, z_factor * grading.twin_gradients.T, color=plots.SKY, linewidth=0.7
        )
        for index, line in enumerate(twins):
            name_of_twin = plots.unlisted(f"{tr('A matched twin')} {index + 1}")
            line.set_label(name_of_twin if index else tr("Matched twins"))
        curves.plot(area, z_factor * grading.gradient, "o-", color=plots.RED, label=tr("The DEM"))
        plots.label(
            curves, tr("Area ({unit}²)").format(unit=name), tr("Mean gradient") + " (m/m)", log="xy"
        )
        for axes, surface, title in zip(
            pictures, (grading.heights, grading.twin), (tr("The DEM"), tr("A matched twin"))
        ):
            maps.draw_terrain(axes, surface[detail], grid.crop(detail[0]), None, title, grey=True)
            maps.finish(axes, grid.crop(detail[0]), unit)


def _detail(heights: np.ndarray) -> tuple[slice, slice]:
    """A window small enough to show single cells, round the valid cell nearest the middle."""
    every = 1 + max(heights.shape) // _DETAIL_CELLS
    cells = every * np.argwhere(~np.isnan(heights[::every, ::every]))
    middle = cells[np.argmin(np.hypot(*(cells - cells.mean(axis=0)).T))] if len(cells) else 0
    top, left = np.clip(
        middle - _DETAIL_CELLS // 2, 0, np.maximum(np.subtract(heights.shape, _DETAIL_CELLS), 0)
    )
    return slice(top, top + _DETAIL_CELLS), slice(left, left + _DETAIL_CELLS)


def _by_scale(report: Report, found: LandscapeTest, unit: str) -> None:
    report.heading(tr("On coarser cells"))
    caption = tr(
        "The last two questions again, with cells averaged in blocks. Filled points pass. Each "
        "size is a test of its own, so one pass among several may be chance."
    )
    with report.figure(caption, columns=2, height=3) as (hollows, valleys):
        for scale in found.scales:
            if scale.asymmetry is not None:
                face = plots.BLUE if scale.asymmetry.p_value <= LEVEL else "none"
                hollows.plot(
                    scale.cell_size,
                    scale.asymmetry.ratios[1],
                    "o",
                    color=plots.BLUE,
                    markerfacecolor=face,
                )
            if scale.grading is not None:
                face = plots.BLUE if scale.grading.graded else "none"
                valleys.plot(
                    scale.cell_size,
                    scale.grading.excess,
                    "o",
                    color=plots.BLUE,
                    markerfacecolor=face,
                )
                valleys.plot(
                    scale.cell_size,
                    scale.grading.needed,
                    "_",
                    color=plots.RED,
                    markersize=16,
                    label=plots.unlisted(tr("Needed")),
                )
        valleys.plot([], [], "_", color=plots.RED, markersize=16, label=tr("Needed"))
        across = tr("Cell size ({unit})").format(unit=unit)
        for axes, chance, name in (
            (hollows, 1, tr("Area of hollows over that of hills")),
            (valleys, 0, tr("Excess of grading")),
        ):
            axes.axhline(chance, color=plots.GREY, linewidth=1)
            axes.set_xlim(found.scales[0].cell_size / 1.4, found.scales[-1].cell_size * 1.4)
            plots.label(axes, across, name, log="x")


def _zones(report: Report, zones: Sequence[tuple[str, LandscapeTest]]) -> None:
    report.heading(tr("By zone"))
    words = {None: "—", True: tr("Yes"), False: tr("No")}
    report.table(
        [
            tr("Zone"),
            tr("p-value, fractional Brownian"),
            tr("Area of hollows over that of hills"),
            tr("p-value, hollows like hills"),
            tr("Excess of grading"),
            tr("Graded"),
        ],
        [
            (
                name,
                number(zone.fbm_p, 2),
                "—" if zone.asymmetry is None else number(zone.asymmetry.ratios[1], 2),
                number(zone.asymmetry_p, 2),
                fixed(zone.grading_excess, 3),
                words[zone.graded],
            )
            for name, zone in zones
        ],
    )
    report.notes(
        dict.fromkeys(
            f"{name}: {reason}" for name, zone in zones for reason in zone.withheld.values()
        )
    )
