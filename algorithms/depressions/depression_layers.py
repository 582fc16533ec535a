"""The layers, tables and warnings of nested lakes."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING

import numpy as np

from ...core import Depressions, RunoffCurves, StandingWater
from ...core.errors import InputError
from ...core.runtime.progress import SILENT
from ...core.text import figure, tr
from ...ui import styles
from ...ui.reports.nested_lakes import water_notes
from ..drainage.flooding import write_lakes
from ..layers.geometry import MULTIPOLYGON
from ..layers.vectors.polygons import region_polygons

if TYPE_CHECKING:
    from ..framework.dem import Dem
    from ..framework.job import Job
    from ..layers.frame import Frame

# Each depression includes the cells of those within it, so the work of outlining them all can grow
# as the square of the DEM's size.
_MOST_OUTLINED_CELLS = 500_000_000


def explain(job: Job, dem: Dem, nested: Depressions, water: StandingWater) -> None:
    """Log why there are no lakes, if there are none, and warn of voids that let water out."""
    warnings, caveats = water_notes(dem.screening.heights, nested, water)
    job.warn(*warnings)
    for caveat in caveats:
        job.caveat(caveat)


def require_few_outlines(nested: Depressions) -> None:
    if nested.cells.sum(dtype=np.int64) > _MOST_OUTLINED_CELLS:
        message = tr(
            "These {count} depressions lie too deep within each other to be outlined. Set a "
            "minimum depth or volume, or do without the outlines."
        )
        raise InputError(message.format(count=figure(nested.count)))


def write_lakes_and_hierarchy(
    job: Job, nested: Depressions, water: StandingWater, frame: Frame, outlined: bool
) -> None:
    spills = _centres(job.compute(lambda progress: nested.spill_cells()), frame)
    if job.wants("LAKES"):
        more = {"dep_id": water.depression, "fullness": water.fullness}
        write_lakes(job, water.lakes, spills[water.depression - 1], frame, more)
    floor_x, floor_y = frame.to_map(_centres(nested.floor_cell, frame)).T
    spill_x, spill_y = frame.to_map(spills).T
    columns = {
        "dep_id": np.arange(1, nested.count + 1),
        "parent": np.ma.masked_equal(nested.parent, 0),
        "spills_to": np.ma.masked_equal(nested.spills_to, 0),
        "floor": nested.floor,
        "spill": nested.spill,
        "depth": nested.depth,
        "area": nested.area,
        "volume": nested.volume,
        "catchment": nested.catchment,
        "cells": nested.cells,
        "floor_x": floor_x,
        "floor_y": floor_y,
        "spill_x": spill_x,
        "spill_y": spill_y,
    }
    aliases = {
        "dep_id": tr("Depression number"),
        "parent": tr("Merges into"),
        "spills_to": tr("Spills into"),
        "floor": tr("Lowest elevation (m)"),
        "spill": tr("Spill elevation (m)"),
        "depth": tr("Depth when full (m)"),
        "area": tr("Area when full (m²)"),
        "volume": tr("Volume when full (m³)"),
        "catchment": tr("Catchment area (m²)"),
        "cells": tr("Number of cells"),
        "floor_x": tr("Lowest point x"),
        "floor_y": tr("Lowest point y"),
        "spill_x": tr("Spill point x"),
        "spill_y": tr("Spill point y"),
    }
    if outlined:
        shapes = _outlines(nested, frame)
        job.write.features(
            "HIERARCHY", columns, shapes, MULTIPOLYGON, frame.crs, styles.outlines, aliases
        )
    else:
        job.write.table("HIERARCHY", columns, aliases)


def write_curves(job: Job, curves: RunoffCurves) -> None:
    columns = {
        "runoff": curves.runoff,
        "stored": curves.stored_volume,
        "outflow": curves.outflow_volume,
        "wet_area": curves.wet_area,
        "drain_area": curves.draining_area,
        "lake_count": curves.lake_count,
        "largest": curves.largest_lake,
        "pareto_b": curves.korcak_b,
        "r_squared": curves.r_squared,
        "likely_b": curves.likelihood_b,
    }
    aliases = {
        "runoff": tr("Runoff (m)"),
        "stored": tr("Volume stored (m³)"),
        "outflow": tr("Volume that leaves (m³)"),
        "wet_area": tr("Area under water (m²)"),
        "drain_area": tr("Area that drains out (m²)"),
        "lake_count": tr("Number of lakes"),
        "largest": tr("Area of the largest lake (m²)"),
        "pareto_b": tr("Pareto b, by rank"),
        "r_squared": tr("r² of the fit by rank"),
        "likely_b": tr("Pareto b, by likelihood"),
    }
    job.write.table("TABLE", columns, aliases)


def _centres(cells: np.ndarray, frame: Frame) -> np.ndarray:
    return np.column_stack(np.divmod(cells, frame.shape[1])[::-1]) + 0.5


def _outlines(nested: Depressions, frame: Frame) -> Iterator[bytes]:
    for number in range(1, nested.count + 1):
        rows, columns = np.divmod(nested.cells_of(number), frame.shape[1])
        top, left = rows.min(), columns.min()
        part = frame.crop((slice(top, rows.max() + 1), slice(left, columns.max() + 1)))
        inside = np.zeros(part.shape, np.int32)
        inside[rows - top, columns - left] = 1
        yield from region_polygons(inside, part, progress=SILENT)
