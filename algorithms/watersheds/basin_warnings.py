"""Logs what is doubtful in the basins."""

from __future__ import annotations

from ...core import Watersheds
from ...ui.reports.basin_notes import caveats_of, warnings_of
from ...ui.reports.basin_priority import convention_note
from ...ui.reports.basin_tables import piece_rule
from ..framework.job import Job
from .gauges import Gauges


def explain(job: Job, found: Watersheds, names: list[str], given: Gauges, unit: str) -> None:
    # The outlets with a hint could not be read, and that has been said.
    read = [(name, g) for name, g, hint in zip(given.names, found.gauges, given.hints) if not hint]
    job.warn(*warnings_of(found, names, read))
    for caveat in caveats_of(found, unit, job.given("SUBBASINS"), job.flag("SEPARATE")):
        job.caveat(caveat)
    # The report has these two beside the tables that they explain.
    if any(basin.has_inflow for basin in found.basins):
        job.log(piece_rule())
    if found.ranking:
        job.log(convention_note())
