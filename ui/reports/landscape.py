"""The landscape test's report."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np

from ...core import Grid, LandscapeTest
from ...core.landscape.asymmetry import LAKE_AREA, Asymmetry
from ...core.landscape.grading import MOST_DEPRESSION_RATIO, Grading, is_narrow
from ...core.text import tr
from ..colours import BLOCK_COLOURS, BLOCK_LIMITS
from ..presets import block_titles
from . import maps, plots, terms
from .landscape_words import LEVEL, answers, headline, methods, score_titles
from .page import Report
from .quantities import fixed, length, number, ranged

_DETAIL_CELLS = 200


def landscape_report(
    subject: str,
    unit: str,
    found: LandscapeTest,
    elevation: np.ndarray,
    grid: Grid,
    z_factor: float,
    zones: Sequence[tuple[str, LandscapeTest]],
) -> Report:
    report = Report(tr("Test of a landscape"), subject)
    said = answers(found, unit)
    report.answers([headline(found, zones, unit), said[2], said[0], said[1]])
    report.paragraph(
        tr(
            "These answers describe the shape of the DEM, and do not prove what made it. Only "
            "slope–area scaling tells river-cut ground from other ground. Glacial valleys, sloping "
            "lava plains, crowded hills or cones, and dunes with straight troughs can pass it too. "
            "Where rivers cut only part of a DEM it may say no, so test the parts as zones."
        )
    )
    report.define(
        terms.brownian(),
        terms.variogram(),
        tr("A closed depression is ground that water cannot leave until it has filled."),
        tr(
            "Slope–area scaling is the fall of slope S with drainage area A, the area that drains "
            "through a point, as S ∝ A^−θ."
        ),
        terms.p_value(),
    )
    if found.best is not None and found.best.grading is not None:
        report.heading(said[2][0])
        _conditions(report, found, unit)
        factor = round(found.best.cell_size / found.scales[0].cell_size)
        cells = grid if factor == 1 else Grid(*(factor * size for size in grid.mean_spacing()))
        _slope_area(report, found.best.grading, cells, z_factor, unit)
    report.heading(said[0][0])
    _brownian(report, found, unit)
    if found.asymmetry is not None:
        report.heading(said[1][0])
        _depressions(report, found.asymmetry, elevation, grid, unit)
    if len(found.scales) > 1:
        _by_scale(report, found, unit)
    if zones:
        _zones(report, zones, unit)
    report.heading(tr("Methods"))
    report.paragraph(methods(found, unit))
    return report


def _brownian(report: Report, found: LandscapeTest, unit: str) -> None:
    fit, (shortest, longest) = found.brownian, found.roughness.fit.x_range
    report.paragraph(
        tr(
            "On a fractional Brownian surface, height differences grow as one power of distance, "
            "which gives a fractal dimension D from 2 (smooth) to 3. Here D is {short} up to "
            "{lag}, and {whole} from {shortest} to {longest}. Most real DEMs depart from this "
            "model, and so does any surface that was resampled or smoothed."
        ).format(
            short=ranged("surface", 3 - fit.hurst, 2),
            lag=length(fit.fit_lag, unit),
            whole=ranged("surface", found.roughness.dimension, 2),
            shortest=length(shortest, unit),
            longest=length(longest, unit),
        )
    )
    with report.figure(
        tr(
            "The DEM's RMS height difference at each distance, over that of the fractional "
            "Brownian surface fitted at short distances. Red points differ significantly from it."
        )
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
            label=plots.unlisted(tr("Significant")),
        )
        # Matplotlib keeps a legend clear of lines, but would put it over the shaded envelope.
        plots.label(
            axes,
            tr("Distance ({unit})").format(unit=unit),
            tr("RMS height difference, DEM / model"),
            log="xy",
            legend_above=True,
        )


def _depressions(
    report: Report, blocks: Asymmetry, elevation: np.ndarray, grid: Grid, unit: str
) -> None:
    report.paragraph(
        tr(
            "A random surface is as likely upside down, however it was resampled, rounded or "
            "smoothed. So the DEM is cut into blocks of 32 × 32 cells. The closed depressions of "
            "each are measured as it is, and again upside down, when its hills become the "
            "depressions. This separates little: lava, dunes, ice and sea floor differ from their "
            "inverse too."
        )
    )
    count = len(blocks.corners)
    means = blocks.totals / count
    report.table(
        [
            tr("Mean per block"),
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
                f"{number(p, 2)} *" if p <= LEVEL else number(p, 2),
            )
            for title, upright, inverted, score, p in zip(
                score_titles(), *means, blocks.tested.mean(axis=0), blocks.p_values
            )
        ],
    )
    report.paragraph(
        tr(
            "Areas are in cells. A deep depression is deeper than half the RMS height difference "
            "between neighbouring cells. A star marks a p of 0.05 or less, allowing for there "
            "being five measures."
        )
    )
    report.paragraph(
        tr(
            "A block's score is its upright value less its inverted value. For the first four "
            "measures that is divided by their sum, so that blocks with few depressions count as "
            "much as those with many. Before the test, the part that follows from each block "
            "being a bowl or a dome is removed. The clearest difference is the one that is most "
            "consistent from block to block. The decline of slope downstream is how fast slope, as "
            "a share of its mean, falls with the logarithm of drainage area."
        )
    )
    caption = tr(
        "Where closed depressions differ from hills, from all five measures, averaged over "
        "neighbouring blocks. One block alone is mostly chance, and none is significant by "
        "itself."
    )
    with report.figure(caption, height=maps.map_height(elevation.shape, grid, 1) + 0.2) as (axes,):
        maps.draw_terrain(axes, elevation, grid, None, "", grey=True)
        classes = 1 + np.digitize(blocks.smoothed, BLOCK_LIMITS)
        origin = blocks.corners.min(axis=0)
        place = tuple(((blocks.corners - origin) // blocks.side).T)
        shown = np.zeros([index.max() + 1 for index in place], int)
        shown[place] = classes
        extent = np.multiply(shown.shape, blocks.side)
        colours = [f"{colour}88" for colour in BLOCK_COLOURS]
        maps.draw_classes(axes, shown, tuple(extent), colours, block_titles(), tuple(origin))
        maps.finish(axes, grid, unit)


def _conditions(report: Report, found: LandscapeTest, unit: str) -> None:
    report.paragraph(
        tr(
            "Rivers leave valleys gentler the more land they drain, and the slope–area exponent θ "
            "says how fast. Any rough surface shows a little of that, so the DEM is compared with "
            "surrogates that keep its large landforms and its local roughness, but whose small "
            "landforms are random. Here θ includes hillslopes, so it is lower than the concavity "
            "of river profiles."
        )
    )
    report.paragraph(
        tr(
            "Flow also gathers on the flats between hills, cones or dunes, which raises θ as much. "
            "So two more conditions must hold at the same cell size. The depression ratio is the "
            "area of closed depressions over that on the surrogates: rivers drain their valleys. "
            "The valley excess is the excess of θ when each slope is first divided by the RMS slope "
            "around it: a valley floor is gentler than its sides, and a flat is not."
        )
    )
    report.table(
        [
            tr("Cell size"),
            tr("Excess of θ"),
            tr("Depression ratio"),
            tr("Valley excess"),
            tr("Fluvial slope–area scaling"),
        ],
        [
            (length(scale.cell_size, unit), *_against_limits(scale.grading))
            for scale in found.scales
            if scale.grading is not None
        ],
    )
    report.define(
        tr("Each value is shown against its limit. A narrow one is within a factor of 1.25 of it.")
    )


def _against_limits(grading: Grading) -> Iterator[str]:
    for name, value, limit, decimals, signs in (
        ("excess", grading.excess, grading.needed, 3, "<≥"),
        ("depressions", grading.depression_ratio, MOST_DEPRESSION_RATIO, 2, ">≤"),
        ("valleys", grading.valley_excess, grading.valley_needed, 3, "<≥"),
    ):
        if name not in grading.margins:
            yield "—"
            continue
        met = bool(grading.margins[name] >= 1)
        text = f"{fixed(value, decimals)} {signs[met]} {fixed(limit, decimals)}"
        yield f"{text}: {_outcome(met, name in grading.narrow)}"
    yield _verdict(grading.graded, grading.margin)


def _outcome(met: bool, narrow: bool) -> str:
    if narrow:
        return tr("met narrowly") if met else tr("missed narrowly")
    return tr("met") if met else tr("missed")


def _verdict(graded: bool | None, margin: float) -> str:
    if graded is None:
        return "—"
    if is_narrow(margin):
        return tr("Yes, narrowly") if graded else tr("No, narrowly")
    return tr("Yes") if graded else tr("No")


def _slope_area(report: Report, grading: Grading, grid: Grid, z_factor: float, unit: str) -> None:
    """``grid`` has the cells on which ``grading`` was measured."""
    detail = _detail(grading.heights)
    caption = tr(
        "On cells of {cell}: (a) the slope–area plot of the DEM and its surrogates, (b) a hillshade "
        "of part of the DEM, and (c) the same part of one surrogate."
    ).format(cell=length(math.sqrt(math.prod(grid.mean_spacing())), unit))
    with report.figure(caption, columns=3, height=3.4) as (curves, *pictures):
        scale, name = (1e-6, "km") if unit == "m" else (1, unit)
        area = grading.area * math.prod(grid.mean_spacing()) * scale
        surrogates = curves.plot(
            area, z_factor * grading.twin_gradients.T, color=plots.SKY, linewidth=0.7
        )
        for index, line in enumerate(surrogates):
            numbered = plots.unlisted(f"{tr('Surrogate')} {index + 1}")
            line.set_label(numbered if index else tr("Surrogates"))
        curves.plot(area, z_factor * grading.gradient, "o-", color=plots.RED, label=tr("The DEM"))
        plots.label(
            curves,
            tr("Drainage area ({unit}²)").format(unit=name),
            tr("Mean slope") + " (m/m)",
            log="xy",
        )
        for axes, surface, title in zip(
            pictures, (grading.heights, grading.twin), (tr("The DEM"), tr("A surrogate"))
        ):
            maps.draw_terrain(axes, surface[detail], grid.crop(detail[0]), None, title, grey=True)
            maps.finish(axes, grid.crop(detail[0]), unit)


def _detail(elevation: np.ndarray) -> tuple[slice, slice]:
    """A window small enough to show single cells, round the valid cell nearest the middle."""
    every = 1 + max(elevation.shape) // _DETAIL_CELLS
    cells = every * np.argwhere(~np.isnan(elevation[::every, ::every]))
    middle = cells[np.argmin(np.hypot(*(cells - cells.mean(axis=0)).T))] if len(cells) else 0
    top, left = np.clip(
        middle - _DETAIL_CELLS // 2, 0, np.maximum(np.subtract(elevation.shape, _DETAIL_CELLS), 0)
    )
    return slice(top, top + _DETAIL_CELLS), slice(left, left + _DETAIL_CELLS)


def _by_scale(report: Report, found: LandscapeTest, unit: str) -> None:
    report.heading(tr("On coarser cells"))
    caption = tr(
        "The last two questions again, on the DEM averaged to larger cells: (a) closed "
        "depressions against hills, and (b) slope–area scaling. A filled point is a yes, which in "
        "(b) needs all three conditions."
    )
    with report.figure(caption, columns=2, height=3) as (depressions, exponents):
        for scale in found.scales:
            if scale.asymmetry is not None:
                face = plots.BLUE if scale.asymmetry.p_value <= LEVEL else "none"
                depressions.plot(
                    scale.cell_size,
                    scale.asymmetry.ratios[LAKE_AREA],
                    "o",
                    color=plots.BLUE,
                    markerfacecolor=face,
                )
            if scale.grading is not None:
                face = plots.BLUE if scale.grading.graded else "none"
                exponents.plot(
                    scale.cell_size,
                    scale.grading.excess,
                    "o",
                    color=plots.BLUE,
                    markerfacecolor=face,
                )
                exponents.plot(
                    scale.cell_size,
                    scale.grading.needed,
                    "_",
                    color=plots.RED,
                    markersize=16,
                    label=plots.unlisted(tr("Needed")),
                )
        exponents.plot([], [], "_", color=plots.RED, markersize=16, label=tr("Needed"))
        across = tr("Cell size ({unit})").format(unit=unit)
        for axes, chance, name in (
            (depressions, 1, tr("Area of depressions / hills")),
            (exponents, 0, tr("Excess of θ")),
        ):
            axes.axhline(chance, color=plots.GREY, linewidth=1)
            axes.set_xlim(found.scales[0].cell_size / 1.4, found.scales[-1].cell_size * 1.4)
            plots.label(axes, across, name, log="x")


def _zones(report: Report, zones: Sequence[tuple[str, LandscapeTest]], unit: str) -> None:
    report.heading(tr("By zone"))
    report.table(
        [
            tr("Zone"),
            tr("p-value, fractional Brownian"),
            tr("Area of depressions over that of hills"),
            tr("p-value, depressions like hills"),
            tr("Excess of θ"),
            tr("Depression ratio"),
            tr("Fluvial slope–area scaling"),
            tr("On cells of"),
        ],
        [
            (
                name,
                number(zone.fbm_p, 2),
                "—" if zone.asymmetry is None else number(zone.asymmetry.ratios[LAKE_AREA], 2),
                number(zone.asymmetry_p, 2),
                fixed(zone.grading_excess, 3),
                fixed(zone.depression_ratio, 2),
                _verdict(zone.graded, zone.margin),
                ", ".join(length(size, unit) for size in zone.graded_sizes) or "—",
            )
            for name, zone in zones
        ],
    )
    report.notes(
        dict.fromkeys(
            f"{name}: {reason}" for name, zone in zones for reason in zone.withheld.values()
        )
    )
