"""The findings of a DEM's check, in words, and their report."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...core import Diagnosis, Grid, Screening
from ...core.runtime.tilewise import Cells, block_reduce
from ...core.screening.markers import extremes
from ...core.text import tr
from ..colours import FLAG_COLOURS
from ..presets import flag_titles
from . import maps, terms
from .page import Report
from .quantities import height, length, number, percent

_MAP_SIDE = 500
_HIGHEST = 9000  # metres, which is just above Everest


class Finding(NamedTuple):
    """The outcome of one check: a row of the table, and a paragraph of the report."""

    check: str
    title: str
    problem: bool
    cells: int
    size: float
    found: str
    effect: str


def findings(
    screening: Screening,
    marks: Diagnosis,
    z_factor: float,
    down: bool,
    assumed: bool,
    cell: float,
    unit: str,
) -> list[Finding]:
    """The outcome of every check.

    ``cell`` is the size of a cell, in ``unit``. ``down`` says that the raster holds depths, and
    ``assumed`` that it declares no unit and was taken to be in metres.
    """
    units = _unit(screening, -z_factor if down else z_factor, assumed)
    cliffs = Finding(
        "cliffs",
        tr("Impossible cliffs"),
        screening.cliffs > 0,
        screening.cliffs,
        math.nan,
        " ".join(screening.doubts) or tr("None found."),
        tr("They are kept, and can spoil every result."),
    )
    return [*_removed(screening), cliffs, units, *_measured(marks, z_factor, cell, unit)]


def _unit(screening: Screening, factor: float, assumed: bool) -> Finding:
    low, high = (abs(factor) * float(value) for value in extremes(screening.heights))
    span = tr("Elevations run from {low} to {high}.").format(
        low=height(low, 5), high=height(high, 5)
    )
    if assumed:
        found = tr("No unit is declared, so metres are assumed.")
        effect = tr(
            "No ground on Earth is so high. If these are feet, choose the unit of the heights."
        )
        return Finding("unit", tr("Unit"), high > _HIGHEST, 0, factor, f"{found} {span}", effect)
    found = tr("One unit of the raster is {factor} m of elevation.").format(
        factor=number(factor, 6)
    )
    effect = tr(
        "Depths, volumes and height differences are converted to metres. Output DEMs keep this "
        "unit."
    )
    return Finding("unit", tr("Unit"), factor != 1, 0, factor, f"{found} {span}", effect)


def _removed(screening: Screening) -> list[Finding]:
    nodata = tr("Every algorithm here leaves them out. Give other programs the cleaned copy.")
    effects = (
        nodata,
        nodata,
        tr("Rivers end at the coast, and measures and tests leave the sea out."),
        tr(
            "Measures and tests leave them out. They have no depth, so they count as lakes only "
            "if you choose the level water surface as what counts as a lake."
        ),
    )
    return [
        Finding(
            name,
            title,
            count > 0,
            count,
            screening.levels[name][0] if len(screening.levels[name]) == 1 else math.nan,
            screening.note(name) if count else tr("None found."),
            effect,
        )
        for (name, count), title, effect in zip(screening.counts.items(), flag_titles(), effects)
    ]


def _measured(marks: Diagnosis, z_factor: float, cell: float, unit: str) -> list[Finding]:
    def finding(
        check: str, title: str, size: float, found: str, effect: str, cells: int = 0
    ) -> Finding:
        return Finding(check, title, check in marks.problems, cells, size, found, effect)

    none, step = tr("None found."), marks.vertical_step * z_factor
    rounded = tr(
        "Elevations are rounded to {step}, and neighbouring cells differ by about {usual}."
    )
    smooth = tr(
        "The surface is smooth or repeated over {cells} cells ({length}), from resampling, "
        "smoothing or smooth hillslopes."
    )
    spikes = tr("{count} single cells stand up to {size} above or below their neighbours.")
    voids = tr("{count} cells of nodata lie inside the DEM, and {share} of it drains into them.")
    tilt = tr(
        "Across one cell, the best-fitting plane rises {ratio:.2f} times the RMS height "
        "difference between neighbours."
    )
    tallest, void_cells = marks.tallest_spike * z_factor, int(np.count_nonzero(marks.voids))
    return [
        finding(
            "rounding",
            tr("Rounding"),
            step,
            rounded.format(step=height(step), usual=height(marks.neighbour_step * z_factor))
            if step
            else none,
            tr(
                "The fractal dimension D will be too high at short lags, and some small lakes and "
                "flats come from the rounding."
            ),
        ),
        finding(
            "resolution",
            tr("Resolution"),
            marks.resolution,
            smooth.format(
                cells=number(marks.resolution), length=length(marks.resolution * cell, unit, 3)
            )
            if marks.resolution > 1
            else tr("Each cell holds information of its own."),
            tr(
                "The fractal dimension D will be lower at shorter lags, and there are fewer small "
                "lakes than on a fractal."
            ),
        ),
        finding(
            "filled",
            tr("Filled depressions"),
            float(marks.sinks_filled),
            tr("There are next to no closed depressions, as after filling or breaching.")
            if marks.sinks_filled
            else tr("There are closed depressions, so it has not been filled."),
            tr("No lake will be found, and tests would mistake that for erosion. Use the raw DEM."),
        ),
        finding(
            "tilt",
            tr("Tilt"),
            marks.tilt,
            tilt.format(ratio=marks.tilt),
            tr(
                "The fractal dimension D will be too low at long lags, and there are fewer lakes "
                "than on level ground."
            ),
        ),
        finding(
            "spikes",
            tr("Spikes"),
            tallest,
            spikes.format(count=number(marks.spikes.size), size=height(tallest))
            if marks.spikes.size
            else none,
            tr(
                "They are kept. The terrain will seem rougher, and each pit among them is a deep "
                "lake."
            ),
            marks.spikes.size,
        ),
        finding(
            "voids",
            tr("Voids"),
            marks.swallowed,
            voids.format(count=number(void_cells), share=percent(marks.swallowed, 1))
            if void_cells
            else none,
            tr(
                "Rivers end in them, so basins below are too small. Bridge them in the cleaned copy."
            ),
            void_cells,
        ),
    ]


def check_report(
    subject: str, unit: str, heights: np.ndarray, grid: Grid, flags: Cells, rows: list[Finding]
) -> Report:
    report = Report(tr("Check a DEM"), subject)
    problems = [row for row in rows if row.problem]
    report.verdict(
        tr(
            "Use this DEM with care: {count} of {total} checks found something that could mislead "
            "an analysis ({titles})."
        ).format(
            count=len(problems),
            total=len(rows),
            titles=", ".join(row.title.lower() for row in problems),
        )
        if problems
        else tr("Nothing was found that would mislead an analysis.")
    )
    for row in problems:
        report.heading(row.title)
        report.paragraph(f"{row.found} {row.effect}")
    if any(row.check in ("rounding", "resolution", "tilt") for row in problems):
        report.define(
            terms.dimension(),
            tr("A lag is a distance between places whose elevations are compared."),
        )
    caption = tr("Flagged cells over the terrain. Small ones are drawn larger than they are.")
    with report.figure(caption, height=maps.map_height(heights.shape, grid, 1)) as (axes,):
        maps.draw_terrain(axes, heights, grid, None, "")
        maps.draw_classes(axes, _coarse(flags), heights.shape, FLAG_COLOURS, flag_titles())
        maps.finish(axes, grid, unit)
    report.heading(tr("Checked, and no problem"))
    report.facts((row.title, row.found) for row in rows if not row.problem)
    return report


def _coarse(flags: Cells) -> np.ndarray:
    """Each block shows a flag if any of its cells has one."""
    shown = np.where(flags > len(FLAG_COLOURS), 0, flags)
    block = -(-max(flags.shape) // _MAP_SIDE)
    rows, columns = (np.arange(0, side, block) for side in flags.shape)
    return block_reduce(shown, np.maximum, rows, columns)
