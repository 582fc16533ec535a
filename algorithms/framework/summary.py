"""The one row that sums up a run, so that many runs can be merged into a table."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any

import numpy as np

if TYPE_CHECKING:
    from .job import Job

# A field is its output's name in small letters and without "used_", or else this, for a Shapefile.
_FIELDS = {
    "ASYMMETRY_P": "asym_p",
    "BASIN_COUNT": "basins",
    "DEPRESSION_COUNT": "dep_count",
    "DIMENSION_HIGH": "d_high",
    "DIMENSION_LOW": "d_low",
    "DRAINING_FRACTION": "drain_frac",
    "FBM_SCATTER": "fbm_scat",
    "GRADING_EXCESS": "excess",
    "HOLLOW_RATIO": "hollows",
    "IN_DEGREE_SLOPE": "in_slope",
    "IN_DEGREES_P": "in_deg_p",
    "LARGE_SHORE_DIMENSION": "large_d",
    "LIKELIHOOD_B": "likely_b",
    "LINK_TYPES_P": "types_p",
    "LONG_DIMENSION": "long_d",
    "MEAN_DIMENSION": "mean_d",
    "MULTIFRACTAL": "multifract",
    "MULTIFRACTAL_SCATTER": "multi_scat",
    "OUTER_SCALE": "outer",
    "OUTFLOW_VOLUME": "outflow",
    "PLAIN_DIMENSION": "plain_d",
    "PROBLEM_COUNT": "problems",
    "QUANTISATION_WAVELENGTH": "round_wave",
    "RESIDUAL_BETA": "resid_beta",
    "RESIDUAL_FBM": "resid_fbm",
    "RESIDUAL_UNIVERSAL": "resid_univ",
    "RUNOFF_VOLUME": "runoff_vol",
    "SHORE_DIMENSION": "shore_d",
    "SHORT_DIMENSION": "short_d",
    "STORED_VOLUME": "stored",
    "STRAIGHTNESS_P": "straight_p",
    "SUCCESSION_P": "success_p",
    "USED_MAX_SCALE": "fit_to",
    "USED_MAX_SIZE": "fit_to",
    "USED_MAX_WAVELENGTH": "fit_to",
    "USED_MIN_SCALE": "fit_from",
    "USED_MIN_SIZE": "fit_from",
    "USED_MIN_WAVELENGTH": "fit_from",
    "USED_THRESHOLD_AREA": "chan_area",
    "WET_FRACTION": "wet_frac",
}


def field_of(output: str) -> str:
    return _FIELDS.get(output) or output.removeprefix("USED_").lower()


def write_summary(job: Job) -> None:
    """Every number is a real, even where it is whole, so that the rows of any two runs merge."""
    if not job.wants("SUMMARY"):
        return
    outputs = [o for o in job.algorithm.outputDefinitions() if o.type() == "outputNumber"]
    numbers = {field_of(o.name()): job.results.get(o.name()) for o in outputs} | job.summary
    columns: dict[str, Any] = {
        "name": [job.read.sources["INPUT"].name],
        "algorithm": [job.algorithm.name()],
        **{name: np.array([math.nan if v is None else v], float) for name, v in numbers.items()},
        "warnings": [" ".join(job.warnings)],
    }
    job.write.table("SUMMARY", columns, {field_of(o.name()): o.description() for o in outputs})
