"""Cuts a raster into the polygons of ``ZONES``."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import partial
from typing import Any, Callable, TypeVar

import numpy as np

from ...core import Grid, Progress
from ...core.errors import InputError
from ...core.runtime.tilewise import Cells, crop, union_of
from ...core.text import tr
from ...ui import styles
from ...ui.reports.quantities import lengths
from ...ui.reports.zone_notes import zone_notes
from ..layers.geometry import MULTIPOLYGON, multipolygon_wkb
from ..layers.polylines import Polygons
from ..layers.rasters.reader import Raster
from .job import Job
from .summary import summary_aliases

Result = TypeVar("Result")

_LEAST_SIDE = 16  # cells; a smaller zone would leave the others too short a range


@dataclass(frozen=True)
class Scales:
    """The options that limit a measure's fit, and how to read from a result what they were."""

    low: str
    high: str
    of: Callable[[Any], tuple[float, float]]
    slack: float = 1.0


@dataclass(frozen=True, eq=False)
class Zone:
    """The cells of ``window`` whose centres are ``inside`` a polygon; there may be none."""

    name: str
    wkb: bytes
    window: tuple[slice, slice]
    inside: np.ndarray

    @property
    def side(self) -> float:
        """In cells: of the square that it could fill, if it is as wide."""
        return min(math.sqrt(np.count_nonzero(self.inside)), *self.inside.shape)

    def count(self, raster: Raster) -> int:
        """Its valid cells."""
        if not self.inside.size:
            return 0
        return int(np.count_nonzero(np.isfinite(crop(raster.values, self.window)) & self.inside))

    def cut(self, raster: Raster) -> tuple[np.ndarray, Grid]:
        """The zone's values, NaN outside it, and their grid."""
        values = np.where(self.inside, crop(raster.values, self.window), np.nan)
        if not self.count(raster):
            raise InputError(tr("The zone covers no valid cell."))
        return values, raster.grid.crop(self.window[0])


def read_zones(job: Job, raster: Raster) -> list[Zone]:
    """The zones in the raster's CRS, or none if the user gave none."""
    if not job.given("ZONES"):
        if job.wants("ZONE_TABLE"):
            job.warn(
                tr(
                    "No zones were given, so the table of zones is empty. For one row on the whole "
                    "DEM, ask for the summary."
                )
            )
        return []
    features, overlay = job.read.over("ZONES", raster.frame)
    progress = job.step()
    field = job.text("ZONE_FIELD") or ("name" if features.has("name") else "")
    named = list(zip(features.names(field), features.parts))
    zones = []
    for name, polygons in _pooled(named) if job.flag("POOL_ZONES") else named:
        progress.check()
        wkb = multipolygon_wkb(overlay.outline(polygons))
        zones.append(Zone(name, wkb, *overlay.cells(polygons)))
    if not any(zone.count(raster) for zone in zones):
        raise InputError(tr("No zone covers a valid cell. Check that the layers overlap."))
    return zones


def _pooled(named: list[tuple[str, Polygons]]) -> list[tuple[str, Polygons]]:
    pooled: dict[str, Polygons] = {}
    for name, polygons in named:
        pooled.setdefault(name, []).extend(polygons)
    return list(pooled.items())


def measure_zones(
    job: Job,
    raster: Raster,
    zones: list[Zone],
    measure: Callable[..., Result],
    scales: Scales | None,
    **options: Any,
) -> list[Result | str]:
    """``measure(values, grid=…, **options)`` of each zone, or why it could not be measured."""
    if not zones:
        return []
    least_side = 0.0

    def attempt(zone: Zone, progress: Progress) -> Result | str:
        try:
            values, grid = zone.cut(raster)
            if zone.side < least_side:
                return tr("The zone is too small for the range of scales that the others share.")
            return measure(values, grid=grid, **options, progress=progress)
        except InputError as error:
            return str(error)

    # Real terrain has no one exponent, so zones compare only over one range: the smallest's own.
    if scales and len(zones) > 1 and job.flag("COMMON_RANGE") and not options[scales.high]:
        for zone in sorted(zones, key=lambda zone: (zone.side < _LEAST_SIDE, zone.side)):
            first = job.compute(attempt, zone, until=job.reached)
            if not isinstance(first, str) and np.isfinite(scales.of(first)).all():
                (low, high), least_side = scales.of(first), 0.8 * zone.side
                options[scales.low] = options[scales.low] or low / scales.slack
                options[scales.high] = high * scales.slack
                message = tr(
                    "All zones are fitted from {lags}, which is the range of the smallest zone, "
                    "“{zone}”."
                )
                lags = lengths((low, high), raster.frame.ruler.unit)
                job.state(message.format(lags=lags, zone=zone.name))
                break

    def attempt_all(progress: Progress) -> list[Result | str]:
        steps = (progress.part(i / len(zones), (i + 1) / len(zones)) for i in range(len(zones)))
        return list(map(attempt, zones, steps))

    outcomes = job.compute(attempt_all, until=0.85)
    failed = [(zone.name, o) for zone, o in zip(zones, outcomes) if isinstance(o, str)]
    if failed:
        job.warn(
            tr("{count} zones could not be measured. The first is {zone}: {reason}").format(
                count=len(failed), zone=failed[0][0], reason=failed[0][1]
            )
        )
    return outcomes


def write_zones(
    job: Job,
    dem: Raster,
    zones: Sequence[Zone],
    outcomes: Sequence[Any],
    scales: Scales | None,
    fields: Mapping[str, Callable[[Any], float]],
    drawn_by: tuple[str, str, float] = ("dimension", "D", 0.1),
) -> list[tuple[str, Any]]:
    """Write ``ZONE_TABLE`` from ``measure_zones``, and return the zones measured, by name.

    ``drawn_by`` is the field that colours the map, its name in the legend, and its narrowest class.
    """
    if scales:
        fields = {
            **fields,
            "fit_from": lambda o: scales.of(o)[0],
            "fit_to": lambda o: scales.of(o)[1],
        }
    columns = {
        "zone": np.array([zone.name for zone in zones], object),
        "cells": np.array([zone.count(dem) for zone in zones], int),
        **{
            name: np.array([math.nan if isinstance(o, str) else value(o) for o in outcomes], float)
            for name, value in fields.items()
        },
        "note": np.array(
            [o if isinstance(o, str) else " ".join(o.notes) for o in outcomes], object
        ),
    }
    polygons = [zone.wkb for zone in zones]
    job.write.features(
        "ZONE_TABLE",
        columns,
        polygons,
        MULTIPOLYGON,
        dem.frame.crs,
        partial(styles.zones, *drawn_by),
        {
            **summary_aliases(job),
            "zone": tr("Zone"),
            "cells": tr("Number of cells"),
            "note": tr("Note"),
        },
    )
    return [(zone.name, o) for zone, o in zip(zones, outcomes) if not isinstance(o, str)]


def warn_of_zones(job: Job, measured: Sequence[tuple[str, Any]]) -> None:
    """Log the ``notes`` of the named results. One that many share is given once."""
    job.warn(*zone_notes(measured))


def within_zones(raster: Raster, zones: list[Zone]) -> Cells:
    """The raster's values, NaN outside every zone; all of them where there are no zones."""
    if not zones:
        return raster.values
    masks = [(zone.window, zone.inside) for zone in zones]
    return np.where(union_of(masks, raster.values), raster.values, np.nan)
