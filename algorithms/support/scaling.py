"""What the spectrum and the multifractal analysis share: transects and the table of zones."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any, Callable

from ...core.text import tr
from ...ui import styles
from . import parameters as p

if TYPE_CHECKING:
    from .job import Job
    from .raster_reader import Raster
    from .zones import Zone


def sampling_parameters() -> list[Any]:
    return [
        *p.dem(),
        *p.zones(tr("Each polygon is measured by itself, and the main result covers them all.")),
        p.choice(
            "ALONG",
            tr("Measure"),
            tr("Transects are pooled. Comparing rows with columns shows anisotropy."),
            [tr("In two dimensions"), tr("Along rows"), tr("Along columns")],
        ),
    ]


def zone_table(help: str) -> Any:
    return p.vector_output("ZONE_TABLE", tr("Results by zone"), help, p.POLYGONS, by_default=False)


def write_zones(
    job: Job,
    dem: Raster,
    zones: Sequence[Zone],
    outcomes: Sequence[Any],
    fields: Mapping[str, Callable[[Any], float]],
) -> list[tuple[str, Any]]:
    """Write ``ZONE_TABLE`` from ``measure_zones``, and return the zones measured, by name."""
    import numpy as np

    from .geometry import MULTIPOLYGON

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
    job.write_features(
        "ZONE_TABLE", columns, polygons, MULTIPOLYGON, dem.frame.crs, styles.outlines
    )
    return [(zone.name, o) for zone, o in zip(zones, outcomes) if not isinstance(o, str)]
