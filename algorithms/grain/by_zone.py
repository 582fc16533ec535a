"""The grain of each zone."""

from __future__ import annotations

import numpy as np

from ...core import Grain, Progress
from ...core.errors import InputError
from ...core.grain.measure import measure_grain
from ...core.text import tr
from ..framework.dem import Dem
from ..framework.job import Job
from ..framework.zones import Zone, warn_of_zones, write_zones
from ..layers.frame import Frame
from ..layers.geometry import from_wkb, parts_of
from .grain_layers import NUMBERS
from .north import north_of


def grain_by_zone(job: Job, dem: Dem, zones: list[Zone], seed: int) -> list[tuple[str, Grain]]:
    """Write ``ZONE_TABLE``, and return the zones that could be measured, by name.

    Each has its own true north, which ``measure_zones`` could not give it.
    """
    norths = [north_of(dem.frame, [zone])[0] for zone in zones]

    def attempt(number: int, progress: Progress) -> Grain | str:
        step = progress.part(number / len(zones), (number + 1) / len(zones))
        try:
            values, grid = zones[number].cut(dem)
            north = norths[number]
            return measure_grain(values, grid=grid, true_north=north, seed=seed, progress=step)
        except InputError as error:
            return str(error)

    outcomes = job.compute(
        lambda progress: [attempt(number, progress) for number in range(len(zones))], until=0.85
    )
    failed = [(zone.name, o) for zone, o in zip(zones, outcomes) if isinstance(o, str)]
    if failed:
        job.warn(
            tr("{count} zones could not be measured. The first is {zone}: {reason}").format(
                count=len(failed), zone=failed[0][0], reason=failed[0][1]
            )
        )
    field_of = job.algorithm.describe().summary_field
    fields = {field_of(name): read for name, read in NUMBERS.items()}
    drawn_by = "elongation", tr("Elongation"), 0.2
    measured = write_zones(job, dem, zones, outcomes, None, fields, drawn_by)
    warn_of_zones(job, measured)
    return measured


def rings_of(zones: list[Zone], frame: Frame) -> list[np.ndarray]:
    """Their outlines, as (column, row)."""
    polygons = [polygon for zone in zones for polygon in parts_of(from_wkb(zone.wkb))]
    return [ring for rings in frame.polygons_in_pixels(polygons) for ring in rings]
