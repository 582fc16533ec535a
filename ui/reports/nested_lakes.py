"""The report on standing water and the depressions that hold it."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

import numpy as np

from ...core import Depressions, Grid, RunoffCurves, StandingWater
from ...core.drainage.lakes import ROUNDING_ALLOWANCE
from ...core.runtime.tilewise import Cells
from ...core.screening.voids import inner_voids
from ...core.text import figure, tr
from . import maps, plots, terms
from .page import Report
from .quantities import area, area_scale, depth, fixed, number, percent, volume, volume_scale

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_FULL = 1 - 1e-9  # the fullness of a full lake, allowing for rounding
_MOST_POINTS = 400
_LARGEST_SHOWN = 10
_DRY, _PARTLY_FULL, _SPILLING, _TOO_SMALL = range(4)  # the classes of the map


def nested_lakes_report(
    subject: str,
    unit: str,
    elevation: np.ndarray,
    grid: Grid,
    nested: Depressions,
    water: StandingWater,
    curves: RunoffCurves,
) -> Report:
    report = Report(tr("Nested lakes"), subject)
    runoff = water.runoff_volume / nested.total_area
    report.verdict(_verdict(nested, water, runoff, unit))
    report.paragraph(
        tr(
            "This is standing water at rest, not a flood model. Runoff goes downhill to the pits, "
            "which fill, spill and merge. None soaks in or evaporates, rivers have no depth, and "
            "water leaves at the edge, at nodata and at the sea. A lake that the DEM shows as a "
            "level surface counts as ground."
        )
    )
    _map(report, elevation, grid, unit, water)
    typical = water.runoff_volume if math.isfinite(runoff) else nested.capacity
    report.facts(
        [
            (tr("Runoff"), volume(water.runoff_volume, unit, typical)),
            (tr("Stored"), volume(water.stored_volume, unit, typical)),
            (tr("Leaves the DEM"), volume(water.outflow_volume, unit, typical)),
            (tr("All depressions, when full"), volume(nested.capacity, unit, typical)),
            (tr("Under water"), area(water.wet_area, unit)),
            (tr("Lakes"), water.lakes.count),
            (tr("Full lakes"), np.count_nonzero(water.fullness >= _FULL)),
        ]
    )
    if nested.capacity:
        _curves(report, nested, curves, runoff, unit)
    if nested.count:
        _depressions(report, nested, unit)
    return report


def _verdict(nested: Depressions, water: StandingWater, runoff: float, unit: str) -> str:
    if not nested.capacity:
        return tr("The DEM has no closed depression, so all runoff leaves it and no lake forms.")
    if not runoff:
        return tr("There is no runoff, so every closed depression is dry.")
    if math.isinf(runoff):
        return tr(
            "When every closed depression is full, they hold {stored}, in lakes that cover {wet} "
            "of the ground."
        ).format(
            stored=volume(water.stored_volume, unit, water.stored_volume),
            wet=percent(water.wet_area, nested.total_area),
        )
    return tr(
        "When {depth} of water runs off the land, closed depressions hold back {stored} of it, in "
        "lakes that cover {wet} of the ground. Water from {draining} of the area flows out of the "
        "DEM, directly or through full lakes."
    ).format(
        depth=depth(runoff),
        stored=percent(water.stored_volume, water.runoff_volume),
        wet=percent(water.wet_area, nested.total_area),
        draining=percent(water.draining_area, nested.total_area),
    )


def _map(
    report: Report, elevation: np.ndarray, grid: Grid, unit: str, water: StandingWater
) -> None:
    caption = tr("The water at rest. A full lake spills whatever more it receives.")
    with report.figure(caption, height=maps.map_height(elevation.shape, grid, 1)) as (axes,):
        maps.draw_terrain(axes, elevation, grid, None, "", grey=True)
        shown = maps.thinned(elevation.shape)
        of_lakes = np.where(water.fullness >= _FULL, _SPILLING, _PARTLY_FULL)
        kinds = np.append(_DRY, of_lakes)[water.lakes.ids[shown]]
        kinds[(kinds == _DRY) & (water.lakes.filled[shown] > elevation[shown])] = _TOO_SMALL
        titles = tr("Partly full"), tr("Full"), tr("Below the minimum size")
        colours = plots.SKY, "#0a3d73", plots.PURPLE
        maps.draw_classes(axes, kinds, elevation.shape, colours, titles)
        maps.finish(axes, grid, unit)


def _curves(
    report: Report, nested: Depressions, curves: RunoffCurves, runoff: float, unit: str
) -> None:
    report.heading(tr("As the runoff rises"))
    report.paragraph(_when_half_drains(curves, nested.total_area))
    wet = curves.runoff > 0
    millimetres, share = 1000 * curves.runoff[wet], 100 / nested.total_area
    panels = {
        tr("Share (%)"): {
            tr("Area that drains out"): curves.draining_area * share,
            tr("Storage in use"): 100 * curves.stored_volume / nested.capacity,
        },
        tr("Share of the area (%)"): {
            tr("Under water"): curves.wet_area * share,
            tr("Largest lake"): curves.largest_lake * share,
        },
        tr("Number of lakes"): {"": curves.lake_count},
        tr("Pareto b"): {tr("By rank"): curves.korcak_b, tr("By likelihood"): curves.likelihood_b},
    }
    caption = tr(
        "(a) The share of the area that drains out of the DEM, and of the depressions' volume that "
        "is filled. (b) The area under water. (c) The number of lakes. (d) Pareto b of their areas. "
        "Each depth is poured on dry ground. The grey line is the runoff of the map."
    )
    with report.figure(caption, columns=2, rows=2, height=2.9) as all_axes:
        for axes, (quantity, lines) in zip(all_axes, panels.items()):
            for name, values in lines.items():
                axes.plot(millimetres, values[wet], "o-", markersize=3, label=name or None)
            if runoff:
                axes.axvline(1000 * runoff, color=plots.GREY, linewidth=1)
            log = "x" if wet.any() else ""
            if axes is all_axes[1] and curves.largest_lake.any():
                log = "xy"  # the largest lake may be a tiny share of the area
            plots.label(axes, tr("Runoff (mm)"), quantity, log=log)
            axes.set_xlim(all_axes[0].get_xlim())
            if log != "xy":
                axes.set_ylim(bottom=0)
    report.paragraph(
        tr(
            "With little runoff most lakes are a cell or two, so their areas and b then follow the "
            "cell size more than the landscape."
        )
    )
    volumes, areas = (
        volume_scale(nested.capacity, unit),
        area_scale(curves.largest_lake.max(), unit),
    )
    columns = {
        tr("Runoff (mm)"): 1000 * curves.runoff,
        volumes.titled(tr("Stored")): curves.stored_volume / volumes.size,
        tr("Under water"): [percent(a, nested.total_area) for a in curves.wet_area],
        tr("Area that drains out"): [percent(a, nested.total_area) for a in curves.draining_area],
        tr("Lakes"): curves.lake_count,
        areas.titled(tr("Largest lake")): curves.largest_lake / areas.size,
        tr("Pareto b, by rank"): [fixed(b, 2) for b in curves.korcak_b],
        "r²": [fixed(r, 2) for r in curves.r_squared],
        tr("Pareto b, by likelihood"): [fixed(b, 2) for b in curves.likelihood_b],
    }
    report.table(list(columns), zip(*columns.values()))
    report.define(terms.pareto(), terms.r_squared())


def _when_half_drains(curves: RunoffCurves, total_area: float) -> str:
    below = np.count_nonzero(curves.draining_area < total_area / 2)
    if below == curves.runoff.size:
        text = tr("Even at {low} of runoff, less than half of the area drains out of the DEM.")
        return text.format(low=depth(curves.runoff[-1]))
    if not below:
        text = tr("Already at {high} of runoff, half of the area or more drains out of the DEM.")
        return text.format(high=depth(curves.runoff[0]))
    return tr(
        "As lakes fill and spill, the area that drains out of the DEM passes one half between "
        "{low} and {high} of runoff."
    ).format(low=depth(curves.runoff[below - 1]), high=depth(curves.runoff[below]))


def _depressions(report: Report, nested: Depressions, unit: str) -> None:
    report.heading(tr("The closed depressions"))
    persistence = nested.persistence()
    report.paragraph(
        tr(
            "Depressions: {count}. Pits: {pits}. A pit's persistence is how deep its "
            "water can grow before it joins a deeper pit's or drains away. Pits that persist for "
            "less than the DEM's vertical error may be noise: a minimum depth leaves them out."
        ).format(count=number(nested.count), pits=number(persistence.size))
    )
    with report.figure(tr("The number of pits that persist for at least each depth.")) as (axes,):
        _draw_ranks(axes, persistence)
        plots.label(axes, tr("Persistence (m)"), tr("Number of pits"), log="xy")
    largest = np.flatnonzero(nested.parent == 0)[:_LARGEST_SHOWN]
    report.paragraph(tr("The largest depressions that lie within no other:"))
    report.table(
        [
            tr("Depression") + " (dep_id)",
            tr("Volume"),
            tr("Area"),
            tr("Depth"),
            tr("Catchment"),
            tr("Spills into"),
        ],
        (
            (
                str(i + 1),
                volume(nested.volume[i], unit, nested.volume[largest[-1]]),
                area(nested.area[i], unit),
                depth(nested.depth[i]),
                area(nested.catchment[i], unit),
                str(nested.spills_to[i] or tr("Leaves the DEM")),
            )
            for i in largest
        ),
    )


def _draw_ranks(axes: Axes, descending: np.ndarray) -> None:
    ranks = np.unique(np.geomspace(1, descending.size, _MOST_POINTS).round().astype(int))
    sizes = np.unique(descending[ranks - 1])
    axes.plot(sizes, np.searchsorted(-descending, -sizes, "right"), "o", markersize=3)


def water_notes(
    heights: Cells, nested: Depressions, water: StandingWater
) -> tuple[list[str], list[str]]:
    """Warnings and caveats: why there are no lakes, if so, and which voids let water out."""
    warnings, caveats = [], []
    if not nested.capacity:
        warnings.append(
            tr("The DEM has no closed depression. If its sinks have been filled, use the raw one.")
        )
    elif not nested.count:
        warnings.append(tr("No depression reaches the minimum depth and volume."))
    elif water.stored_volume and not water.lakes.count:
        warnings.append(tr("No lake reaches the minimum depth and volume."))
    elif water.stored_volume >= nested.capacity * ROUNDING_ALLOWANCE:
        caveats.append(tr("Every depression is full, so more runoff would change no lake."))
    if voids := np.count_nonzero(inner_voids(heights)):
        message = tr(
            "Water that reaches the {count} nodata cells inside the DEM leaves through them, so "
            "no lake can cover one. To keep it, check the DEM and bridge them in its cleaned copy."
        )
        warnings.append(message.format(count=figure(int(voids))))
    return warnings, caveats
