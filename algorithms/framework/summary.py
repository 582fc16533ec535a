"""The one row that sums up a run, so that many runs can be merged into a table."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

import numpy as np

from ...core.text import tr

if TYPE_CHECKING:
    from .job import Job
    from .model_step import ModelStep


def write_summary(job: Job, step: ModelStep | None) -> None:
    """Every number is a real, even where it is whole, so that the rows of any two runs merge."""
    if not job.wants("SUMMARY"):
        return
    field_of = job.algorithm.describe().summary_field
    outputs = [o for o in job.algorithm.outputDefinitions() if o.type() == "outputNumber"]
    numbers = {field_of(o.name()): job.results.get(o.name()) for o in outputs} | job.summary
    columns: dict[str, Any] = {
        "name": [job.read.sources["INPUT"].name],
        "algorithm": [job.algorithm.name()],
        **{name: np.array([math.nan if v is None else v], float) for name, v in numbers.items()},
        "warnings": [" ".join(job.warnings)],
    }
    if step is not None:
        columns["model_run"] = [step.record()]
    job.write.table("SUMMARY", columns, summary_aliases(job))


def summary_aliases(job: Job) -> dict[str, str]:
    """For the fields of a summary, most of which a table of zones has too."""
    field_of = job.algorithm.describe().summary_field
    return {
        **job.aliases,
        "name": tr("Name of the input"),
        "algorithm": tr("Algorithm"),
        "model_run": tr("Model and its inputs"),
        "warnings": tr("Warnings"),
        "columns": tr("Columns"),
        "rows": tr("Rows"),
        "cell_size": tr("Cell size"),
        "x_min": tr("West edge"),
        "x_max": tr("East edge"),
        "y_min": tr("South edge"),
        "y_max": tr("North edge"),
        "fit_from": tr("Shortest scale fitted"),
        "fit_to": tr("Longest scale fitted"),
        **{field_of(o.name()): o.description() for o in job.algorithm.outputDefinitions()},
    }
