"""The numbers, the table and the ticks that a measure of grain gives."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import Callable

import numpy as np

from ...core import Grain, GrainTicks
from ...core.text import tr
from ...ui import styles
from ..framework.job import Job
from ..framework.summary import summary_aliases
from ..layers.frame import Frame
from ..layers.geometry import LINE, line_wkb


def _of_generator(name: str) -> Callable[[Grain], float]:
    return lambda grain: getattr(grain.anisotropy, name) if grain.anisotropy else math.nan


# By the name of the algorithm's output.
NUMBERS: dict[str, Callable[[Grain], float]] = {
    "HAS_GRAIN": lambda grain: int(grain.has_grain),
    "GRAIN_P": lambda grain: grain.p_value,
    "WAVELENGTH": lambda grain: grain.strongest.wavelength,
    "AZIMUTH": lambda grain: grain.azimuth,
    "AZIMUTH_LOW": lambda grain: grain.strongest.azimuth_interval[0],
    "AZIMUTH_HIGH": lambda grain: grain.strongest.azimuth_interval[1],
    "ELONGATION": lambda grain: grain.elongation,
    "ELONGATION_LOW": lambda grain: grain.strongest.elongation_interval[0],
    "ELONGATION_HIGH": lambda grain: grain.strongest.elongation_interval[1],
    "FOLLOWS_GRID": lambda grain: int(grain.follows_grid),
    "G_MAX": lambda grain: grain.exponents[0],
    "G_MIN": lambda grain: grain.exponents[1],
    "SPHERO_SCALE": _of_generator("sphero_scale"),
    "BALL_RATIO": _of_generator("ball_ratio"),
    "BALL_AZIMUTH": _of_generator("ball_azimuth"),
}


def write_table(job: Job, measured: Sequence[tuple[str, Grain]]) -> None:
    octaves = [octave for _, grain in measured for octave in grain.octaves]
    columns = {
        "zone": np.array([name for name, grain in measured for _ in grain.octaves], object),
        "wavelength": np.array([o.wavelength for o in octaves]),
        "azimuth": np.array([o.azimuth for o in octaves]),
        "az_low": np.array([o.azimuth_interval[0] for o in octaves]),
        "az_high": np.array([o.azimuth_interval[1] for o in octaves]),
        "elongation": np.array([o.elongation for o in octaves]),
        "elong_low": np.array([o.elongation_interval[0] for o in octaves]),
        "elong_high": np.array([o.elongation_interval[1] for o in octaves]),
        "p_value": np.array([o.p_value for o in octaves]),
        "has_grain": np.array([o.has_grain for o in octaves], int),
        "blocks": np.array([o.blocks for o in octaves]),
    }
    job.write.table("TABLE", columns, _aliases(job))


def write_ticks(job: Job, frame: Frame, ticks: GrainTicks, north: float) -> None:
    """``north`` is what the ticks were measured from. Each is given the north of its own place."""
    count = len(ticks.ends)
    if not count and job.wants("TICKS"):
        job.warn(tr("No place has a grain beyond chance, so there are no ticks."))
    columns = {
        "wavelength": np.full(count, ticks.wavelength),
        "azimuth": (ticks.azimuth + north - frame.true_north(ticks.ends.mean(axis=1))) % 180,
        "elongation": ticks.elongation,
        "p_value": ticks.p_value,
    }
    lines = (line_wkb(frame.to_map(ends)) for ends in ticks.ends)
    job.write.features("TICKS", columns, lines, LINE, frame.crs, styles.ticks, _aliases(job))


def _aliases(job: Job) -> dict[str, str]:
    return {
        **summary_aliases(job),
        "zone": tr("Zone, or the DEM's name"),
        "wavelength": tr("Wavelength") + " (m)",
        "p_value": tr("p of the grain"),
        "blocks": tr("Blocks measured"),
    }
