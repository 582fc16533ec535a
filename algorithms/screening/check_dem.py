from __future__ import annotations

from typing import TYPE_CHECKING

from ...core.text import figure, tr
from ...ui import styles
from ..framework import parameters as p
from ..framework.base import Algorithm, Description

if TYPE_CHECKING:
    from ..framework.job import Job


class CheckDem(Algorithm):
    def describe(self) -> Description:
        return Description(
            id="checkdem",
            group="test",
            title=tr("Check a DEM"),
            tags=tr(
                "screen, clean, nodata, voids, collar, sea, units, feet, sinks, depressions, "
                "artefacts, quality, DEM, DSM, buildings"
            ),
            help=(
                tr("Shows what in a DEM is not terrain, and what would mislead an analysis."),
                tr(
                    "Every algorithm here deals with undeclared nodata, collars (borders of one "
                    "value), level water and declared units. Rounding, smoothing, filled "
                    "depressions, tilt, spikes, voids and buildings are measured, and the report "
                    "says what each will do to which results. A problem is something to act on."
                ),
            ),
            papers=(),
            summary_fields={"PROBLEM_COUNT": "problems"},
            tiled=True,
        )

    def interface(self) -> p.Interface:
        return [
            *p.dem(),
            p.flag(
                "BRIDGE_VOIDS",
                tr("Bridge voids in the cleaned copy"),
                tr(
                    "Fills nodata inside the DEM, and thin gaps that reach its edge, by smooth "
                    "interpolation, so that they swallow no river."
                ),
                False,
            ),
            p.z_factor(),
            p.tile_scheduler(),
            p.raster_output(
                "FLAGS",
                tr("Flagged cells"),
                tr(
                    "0 terrain, 1 nodata marker, 2 collar, 3 sea, 4 level patch, 5 spike, 6 void, "
                    "7 doubtful but kept."
                ),
            ),
            p.raster_output(
                "CLEANED",
                tr("Cleaned DEM"),
                tr(
                    "Undeclared nodata and collars become nodata. Water keeps its elevation, in "
                    "the DEM's own unit."
                ),
                by_default=False,
            ),
            p.vector_output(
                "TABLE",
                tr("Findings"),
                tr(
                    "A row for each check: whether it is a problem, its cells, its size and effect."
                ),
                p.TABLE,
                by_default=False,
            ),
            p.report(),
            p.summary(),
            p.result("PROBLEM_COUNT", tr("Number of problems")),
        ]

    def execute(self, job: Job) -> None:
        import numpy as np

        from ...core.screening.diagnosis import NO_FLAG, diagnose_dem, flag_map
        from ...core.screening.voids import bridge_voids
        from ...ui.reports.dem_findings import Units, findings
        from ...ui.reports.screening import check_report

        dem = job.read.dem("nothing", bytes_per_cell=34, scratch_per_cell=20, any_values=True)
        marks = job.compute(
            diagnose_dem, dem.screening, grid=dem.grid, z_factor=dem.z_factor, until=0.6
        )
        units = Units(
            z_factor=dem.z_factor,
            down=dem.unit.down,
            assumed=not dem.unit.name and dem.z_factor == 1 and not dem.unit.down,
            doubt=dem.unit_doubt,
            cell=float(np.mean(dem.grid.mean_spacing())),
            length=dem.frame.ruler.unit,
        )
        rows = findings(dem.findings, marks, units)
        problems = [row for row in rows if row.problem]
        for row in problems:
            job.log(f"{row.title}: {row.found} {row.effect}")
        job.set(PROBLEM_COUNT=len(problems))

        flags = flag_map(dem.screening, marks)
        job.write.raster("FLAGS", flags, dem.frame, styles.flags, nodata=NO_FLAG)
        if job.flag("BRIDGE_VOIDS") and job.wants("CLEANED"):
            bridged = job.compute(bridge_voids, dem.values, grid=dem.grid)
            job.write.heights("CLEANED", bridged, dem)
            job.state(
                tr("{count} void cells were bridged.").format(
                    count=figure(int(np.count_nonzero(marks.voids)))
                )
            )
        else:
            job.write.heights("CLEANED", dem.values, dem)
        aliases = {
            "check": tr("Check"),
            "problem": tr("A problem (1) or not (0)"),
            "cells": tr("Cells affected"),
            "size": tr("Size or value found"),
            "found": tr("What was found"),
            "effect": tr("Effect on results"),
        }
        columns = {name: [getattr(row, name) for row in rows] for name in aliases}
        job.write.table("TABLE", columns, aliases)
        job.write.report(
            check_report, dem.name, dem.frame.ruler.unit, dem.values, dem.grid, flags, rows
        )
