"""The report of a DEM's check."""

from __future__ import annotations

import numpy as np

from ...core import Grid
from ...core.runtime.tilewise import Cells, block_reduce
from ...core.text import tr
from ..colours import FLAG_COLOURS
from ..presets import flag_titles
from . import maps, terms
from .dem_findings import Finding, headline
from .page import Report

_MAP_SIDE = 500


def check_report(
    subject: str, unit: str, heights: np.ndarray, grid: Grid, flags: Cells, rows: list[Finding]
) -> Report:
    report = Report(tr("Check a DEM"), subject)
    problems = [row for row in rows if row.problem]
    remarks = [row for row in rows if row.notable and not row.problem]
    report.verdict(headline(rows))
    for row in problems:
        report.heading(row.title)
        report.paragraph(f"{row.found} {row.effect}")
    if remarks:
        report.heading(tr("Worth knowing"))
        report.facts((row.title, f"{row.found} {row.effect}") for row in remarks)
    if any(row.check in ("rounding", "resolution", "tilt") for row in (*problems, *remarks)):
        report.define(
            terms.dimension(),
            tr("A lag is a distance between places whose elevations are compared."),
        )
    caption = tr("Flagged cells over the terrain. Small ones are drawn larger than they are.")
    with report.figure(caption, height=maps.map_height(heights.shape, grid, 1)) as (axes,):
        maps.draw_terrain(axes, heights, grid, None, "")
        maps.draw_classes(axes, _coarse(flags), heights.shape, FLAG_COLOURS, flag_titles())
        maps.finish(axes, grid, unit)
    if rest := [row for row in rows if not row.notable and not row.problem]:
        report.heading(tr("Also checked"))
        report.facts((row.title, row.found) for row in rest)
    return report


def _coarse(flags: Cells) -> np.ndarray:
    """Each block shows a flag if any of its cells has one."""
    shown = np.where(flags > len(FLAG_COLOURS), 0, flags)
    block = -(-max(flags.shape) // _MAP_SIDE)
    rows, columns = (np.arange(0, side, block) for side in flags.shape)
    return block_reduce(shown, np.maximum, rows, columns)
