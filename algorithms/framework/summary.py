"""The one row that sums up a run, so that many runs can be merged into a table."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

import numpy as np

if TYPE_CHECKING:
    from .job import Job


def write_summary(job: Job) -> None:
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
    job.write.table("SUMMARY", columns, {field_of(o.name()): o.description() for o in outputs})
