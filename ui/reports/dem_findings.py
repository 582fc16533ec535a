"""The findings of a DEM's check, in words: what was seen, and what to do about it."""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from ...core import Diagnosis, Screening
from ...core.screening.markers import extremes
from ...core.text import tr
from ..presets import flag_titles
from .quantities import height, length, number, percent

_NOTABLE_SIZES = {"resolution": 1, "tilt": 0.4}


class Finding(NamedTuple):
    """The outcome of one check: a row of the table, and a paragraph of the report.

    A ``problem`` calls for action. What is only ``notable`` was found, but is usual or dealt with.
    """

    check: str
    title: str
    problem: bool
    notable: bool
    cells: int
    size: float
    found: str
    effect: str


class Units(NamedTuple):
    """``down`` says that the raster holds depths, and ``assumed`` that it declares no unit.

    ``doubt`` is a warning that the unit must be another. ``cell`` is a cell's size, in ``length``.
    """

    z_factor: float
    down: bool
    assumed: bool
    doubt: str
    cell: float
    length: str


def findings(screening: Screening, marks: Diagnosis, units: Units) -> list[Finding]:
    """The outcome of every check. For flow directions, that alone: the rest would mean nothing."""
    if screening.flow_directions:
        title, effect = tr("Not a DEM"), tr("The other algorithms refuse it.")
        return [Finding("directions", title, True, True, 0, math.nan, screening.doubts[0], effect)]
    return [
        *_removed(screening),
        _doubts(screening),
        _unit(screening, units),
        *_measured(marks, units.z_factor, units.cell, units.length),
        _gaps(marks),
        _buildings(marks),
    ]


def headline(rows: list[Finding]) -> str:
    """A sentence for each problem, which says what is wrong and what to do."""
    advice = {
        "directions": tr(
            "This raster holds D8 flow directions and no elevations, so use the DEM that it was "
            "made from."
        ),
        "marker": tr(
            "Some cells hold an undeclared nodata value, so give other programs the cleaned copy."
        ),
        "collar": tr(
            "A border of one value is probably not ground, so give other programs the cleaned copy."
        ),
        "cliffs": tr(
            "Some cells may not be ground, so look at them on the map and remove any that are not."
        ),
        "unit": tr(
            "The elevations come out higher or lower than any on Earth, so find out their unit, "
            "which may be feet, and choose it as the unit of elevation."
        ),
        "rounding": tr(
            "The elevations are coarsely rounded, so distrust short lags and small lakes, or use "
            "a DEM with finer steps."
        ),
        "resolution": tr(
            "The DEM seems to have been resampled to finer cells, so use the one that it was made "
            "from."
        ),
        "filled": tr(
            "The closed depressions seem to have been removed, so use the raw DEM for lakes and "
            "tests."
        ),
        "tilt": tr("The ground is steeply tilted, so remove the trend when you measure roughness."),
        "spikes": tr(
            "Some single cells stand far above or below their neighbours, so look at them on the "
            "map and remove any that are errors."
        ),
        "voids": tr("Rivers end in holes of nodata, so bridge the voids in the cleaned copy."),
        "gaps": tr("Thin gaps of nodata cut the DEM, so bridge them in the cleaned copy."),
        "buildings": tr(
            "The surface includes buildings or trees, so use a bare-earth model (DTM) instead."
        ),
    }
    sentences = [advice[row.check] for row in rows if row.problem]
    return " ".join(sentences) or tr(
        "This DEM can be used as it is: nothing was found that you need act on."
    )


def _doubts(screening: Screening) -> Finding:
    cells = 0 if screening.doubtful is None else int(np.count_nonzero(screening.doubtful))
    found = " ".join(screening.doubts) or tr("None found.")
    effect = tr("Look at them on the map: if they are not ground, they can spoil every result.")
    return Finding("cliffs", tr("Doubtful cells"), cells > 0, False, cells, math.nan, found, effect)


def _unit(screening: Screening, units: Units) -> Finding:
    factor = -units.z_factor if units.down else units.z_factor
    low, high = (units.z_factor * float(value) for value in extremes(screening.heights))
    span = tr("Elevations run from {low} to {high}.").format(
        low=height(low, 5), high=height(high, 5)
    )
    if units.assumed:
        found = tr("No unit is declared, so metres are assumed.")
        effect = tr("In a wrong unit, every depth, volume and slope is wrong.")
    else:
        found = tr("One unit of the raster is {factor} m of elevation.").format(
            factor=number(factor, 6)
        )
        effect = tr(
            "Depths, volumes and height differences are converted to metres. Output DEMs keep this "
            "unit."
        )
    found = f"{found} {units.doubt or span}"
    return Finding("unit", tr("Unit"), bool(units.doubt), factor != 1, 0, factor, found, effect)


def _removed(screening: Screening) -> list[Finding]:
    """Other programs would take nodata for ground, but water is as it should be."""
    nodata = tr(
        "With the same settings, every algorithm here leaves them out. Give other programs the "
        "cleaned copy."
    )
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
            count > 0 and name in ("marker", "collar"),
            count > 0,
            count,
            screening.levels[name][0] if len(screening.levels[name]) == 1 else math.nan,
            screening.note(name) if count else tr("None found."),
            effect,
        )
        for (name, count), title, effect in zip(screening.counts.items(), flag_titles(), effects)
    ]


def _gaps(marks: Diagnosis) -> Finding:
    seen = tr(
        "Thin gaps of nodata with ground on both sides reach the edge: {count}, of {cells} cells in "
        "all. They may be seams between tiles, or rivers that lidar did not see."
    ).format(count=number(marks.gaps), cells=number(marks.gap_cells))
    effect = tr("They cut the rivers that cross them. Bridge them in the cleaned copy.")
    found, is_cut = seen if marks.gaps else tr("None found."), "gaps" in marks.problems
    return Finding("gaps", tr("Gaps"), is_cut, False, marks.gap_cells, marks.gaps, found, effect)


def _buildings(marks: Diagnosis) -> Finding:
    seen = tr(
        "At least {share} of the surface stands on sheer walls above the ground around it, as the "
        "buildings and trees of a surface model do."
    )
    found = seen.format(share=percent(marks.buildings, 1)) if marks.buildings else tr("None found.")
    effect = tr(
        "They dam streets and streams, and every measure describes them and not the ground. Use a "
        "bare-earth model (DTM)."
    )
    is_built = "buildings" in marks.problems
    return Finding("buildings", tr("Buildings"), is_built, False, 0, marks.buildings, found, effect)


def _measured(marks: Diagnosis, z_factor: float, cell: float, unit: str) -> list[Finding]:
    def finding(
        check: str, title: str, size: float, found: str, effect: str, cells: int = 0
    ) -> Finding:
        is_notable = cells > 0 or size > _NOTABLE_SIZES.get(check, math.inf)
        return Finding(
            check, title, check in marks.problems, is_notable, cells, size, found, effect
        )

    none, step = tr("None found."), marks.vertical_step * z_factor
    rounded = tr(
        "Elevations are rounded to {step}, and neighbouring cells differ by about {usual}."
    )
    smooth = tr(
        "The surface is smooth over {cells} cells ({length}), as most real DEMs are, from "
        "rounded hillslopes or from filtering."
    )
    if marks.enlarged:
        smooth = tr(
            "Cells repeat or bend in a regular rhythm, as after resampling to finer cells, and the "
            "surface is smooth over {cells} cells ({length}). Use the DEM that it was made from."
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
                "than on level ground. Remove the trend when you measure roughness."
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
