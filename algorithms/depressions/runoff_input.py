"""Reads the runoff: one depth, a raster of depths, or a series."""

from __future__ import annotations

import re
from typing import TYPE_CHECKING

import numpy as np

from ...core.errors import InputError
from ...core.runtime.tilewise import in_memory
from ...core.text import figure, tr

if TYPE_CHECKING:
    from ..framework.dem import Dem
    from ..framework.job import Job

_LIKELY_MILLIMETRES = 2.0  # metres: few places have so much runoff, even in a year
_DEEPEST = 1e9  # metres: more than fills any DEM, yet far from overflowing a volume


def read_runoff(job: Job, dem: Dem) -> float | np.ndarray:
    """The runoff in metres: one depth, or a grid of depths."""
    runoff = _read_raster(job, dem) if job.given("RUNOFF_RASTER") else job.number("RUNOFF")
    if (deepest := np.max(runoff)) >= _LIKELY_MILLIMETRES:
        message = tr(
            "The runoff is up to {depth} metres deep. For millimetres, divide it by 1000. In a "
            "raster, check for undeclared nodata."
        )
        job.warn(message.format(depth=figure(float(deepest))))
    return runoff


def read_series(job: Job) -> list[float] | None:
    text = job.text("SERIES")
    # The comma in 0,5 may be a decimal mark, so that is refused, not read as two numbers.
    doubtful = re.search(r"(?<![\d.])\d+,\d+(?![\d.])", text)
    try:
        depths = sorted({float(word) for word in re.findall(r"[^\s,;]+", text)})
        if not doubtful and all(0 <= depth <= _DEEPEST for depth in depths):
            if min(filter(None, depths), default=0) >= 1:
                job.warn(tr("The series is in metres. For millimetres, divide it by 1000."))
            return depths or None
    except ValueError:
        pass
    raise InputError(
        tr("The series must be depths in metres, separated by spaces, such as 0.001 0.01 0.1.")
    )


def _read_raster(job: Job, dem: Dem) -> np.ndarray:
    raster = job.read.raster("RUNOFF_RASTER", band=None, under=dem)
    depths, unit, facts = in_memory(raster.values), raster.unit, {"name": raster.name}
    job.state(tr("The runoff is the first band of {name}.").format(**facts))
    if unit.metres not in (None, 1):
        depths = depths * np.float64(unit.metres).reshape(1)
        message = tr("{name} declares its depths in {unit}, so they were turned into metres.")
        job.state(message.format(unit=unit.name, **facts))
    elif unit.metres is None and unit.name:
        message = tr("The unit of {name}, {unit}, is no known length, so it is taken as metres.")
        job.warn(message.format(unit=unit.name, **facts))
    ground = ~np.isnan(dem.values)
    if negative := np.count_nonzero((depths < 0) & ground):
        message = tr("{name} has {count} cells below zero. Runoff cannot be negative.")
        raise InputError(message.format(count=figure(int(negative)), **facts))
    if missing := np.count_nonzero(np.isnan(depths) & ground):
        message = tr("{name} is nodata on {count} cells of the DEM. They were given no runoff.")
        job.warn(message.format(count=figure(int(missing)), **facts))
    depths[np.isnan(depths) | ~ground] = 0
    if not depths.any():
        raise InputError(tr("{name} has no runoff anywhere on the DEM.").format(**facts))
    return depths
