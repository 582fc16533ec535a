"""Cuts a raster into the polygons of ``ZONES``."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Callable, TypeVar

import numpy as np

from ...core import Grid, Progress
from ...core.errors import InputError
from ...core.text import tr
from ...ui import styles
from ..layers.frame import Frame
from ..layers.geometry import MULTIPOLYGON, multipolygon_wkb
from ..layers.raster_reader import Raster
from ..layers.rasterise import rasterise
from .job import Job

Result = TypeVar("Result")


@dataclass(frozen=True, eq=False)
class Zone:
    """The cells of ``window`` whose centres are ``inside`` a polygon; there may be none."""

    name: str
    wkb: bytes
    window: tuple[slice, slice]
    inside: np.ndarray

    def cut(self, raster: Raster) -> tuple[np.ndarray, Grid]:
        """The zone's values, NaN outside it, and their grid."""
        values = np.where(self.inside, raster.values[self.window], raster.values.dtype.type(np.nan))
        if np.isnan(values).all():
            raise InputError(tr("The zone covers no valid cell."))
        return values, raster.grid.crop(self.window[0])


def read_zones(job: Job, raster: Raster) -> list[Zone]:
    """The zones in the raster's CRS, or none if the user gave none."""
    if not job.given("ZONES"):
        return []
    features = job.read.features("ZONES", raster.frame.crs)
    progress = job.step()
    zones = []
    for name, polygons in zip(features.names(job.text("ZONE_FIELD")), features.parts):
        progress.check()
        placed = _on_the_raster(polygons, raster.frame)
        in_pixels = [[raster.frame.to_pixels(ring) for ring in rings] for rings in placed]
        zones.append(
            Zone(name, multipolygon_wkb(polygons), *rasterise(in_pixels, raster.frame.shape))
        )
    if not any(np.isfinite(raster.values[zone.window][zone.inside]).any() for zone in zones):
        raise InputError(tr("No zone covers a valid cell. Check that the layers overlap."))
    return zones


def _on_the_raster(polygons: list[list[np.ndarray]], frame: Frame) -> list[list[np.ndarray]]:
    """A raster in degrees may run past ±180°, where a zone's longitudes start again."""
    west, _, east, _ = frame.bounds
    if not frame.crs.isGeographic():
        return polygons
    turned = [
        [ring + np.array([turn, 0]) for ring in rings]
        for rings in polygons
        for turn in (-360, 0, 360)
    ]
    return [
        rings for rings in turned if rings[0][:, 0].min() < east and rings[0][:, 0].max() > west
    ] or polygons


def measure_zones(
    job: Job, raster: Raster, zones: list[Zone], measure: Callable[..., Result], **options: Any
) -> list[Result | str]:
    """``measure(values, grid=…, **options)`` of each zone, or why it could not be measured."""

    if not zones:
        return []

    def attempt(zone: Zone, progress: Progress) -> Result | str:
        try:
            values, grid = zone.cut(raster)
            return measure(values, grid=grid, **options, progress=progress)
        except InputError as error:
            return str(error)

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
    fields: Mapping[str, Callable[[Any], float]],
) -> list[tuple[str, Any]]:
    """Write ``ZONE_TABLE`` from ``measure_zones``, and return the zones measured, by name."""
    columns = {
        "zone": np.array([zone.name for zone in zones], object),
        "cells": np.array([np.isfinite(dem.values[z.window][z.inside]).sum() for z in zones], int),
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
        "ZONE_TABLE", columns, polygons, MULTIPOLYGON, dem.frame.crs, styles.outlines
    )
    return [(zone.name, o) for zone, o in zip(zones, outcomes) if not isinstance(o, str)]


def within_zones(raster: Raster, zones: list[Zone]) -> np.ndarray:
    """The raster's values, NaN outside every zone; all of them where there are no zones."""
    if not zones:
        return raster.values
    values = np.full_like(raster.values, np.nan)
    for zone in zones:
        np.copyto(values[zone.window], raster.values[zone.window], where=zone.inside)
    return values
