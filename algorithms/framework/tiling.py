"""Decides whether a run goes tile by tile, and sets that up."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from qgis.core import QgsProcessingUtils

from ...core import Tiles
from ...core.errors import InputError, TooLarge
from ...core.grid import MOST_CELLS
from ...core.runtime.memory import fits_in_memory
from ...core.runtime.tiles import remove_dead_tiles
from ...core.text import tr
from .destinations import find_destinations

if TYPE_CHECKING:
    from .run import Run


def tiles_for(run: Run, cells: int, needed: float) -> Tiles | None:
    """None if the run can stay in memory, where it would need that many bytes."""
    rows, scheduler = os.environ.get("FRACTAL_TERRAIN_TILE_ROWS", "").strip(), run.scheduler()
    if rows and not rows.isdigit():
        raise InputError(tr("FRACTAL_TERRAIN_TILE_ROWS must be a whole number."))
    # Tiles would change the answer of such an algorithm, so it uses them only when it must.
    on_cluster = scheduler and not run.algorithm.describe().cluster_runs_ensemble
    if not (rows or on_cluster) and cells <= MOST_CELLS and fits_in_memory(needed):
        return None
    for name, destination in find_destinations(run.algorithm, run.parameters, run.context).items():
        is_raster = run.algorithm.parameterDefinition(name).type() == "rasterDestination"
        if is_raster and not destination.place.path.lower().endswith((".tif", ".tiff")):
            message = tr("This DEM must go tile by tile, so save {output} as a GeoTIFF (.tif).")
            raise InputError(message.format(output=name))
    if scheduler:
        run.log(tr("Joining the cluster. If it has no worker, the run waits a minute for one."))
    return Tiles(
        QgsProcessingUtils.tempFolder(),
        rows=int(rows) if rows else None,
        scheduler=scheduler,
        progress=run.advance(0),
    )


def remove_scratch_of_killed_runs() -> None:
    """Each start of QGIS has a temporary folder of its own, beside those of the earlier ones."""
    own = Path(QgsProcessingUtils.tempFolder())
    remove_dead_tiles(own.parent, "processing_*/")


@contextmanager
def advice_if_too_large(run: Run) -> Iterator[None]:
    try:
        yield
    except TooLarge as error:
        # A generator has an EXTENT too, but reads nothing by it.
        if run.algorithm.parameterDefinition("WITHIN") is None:
            raise
        if run.algorithm.parameterDefinition("COLUMNS") is not None:
            advice = tr("Ask for fewer rows and columns, or set EXTENT to read only a part.")
            raise InputError(f"{error} {advice}") from None
        advice = tr(
            "Set EXTENT to read only a part. These work tile by tile, at any size: {names}."
        )
        raise InputError(f"{error} {advice.format(names=', '.join(_tiled_ids(run)))}") from None


def _tiled_ids(run: Run) -> list[str]:
    provider = run.algorithm.provider()
    # A model has no description.
    described = (a for a in provider.algorithms() if hasattr(a, "describe")) if provider else ()
    return sorted(algorithm.name() for algorithm in described if algorithm.describe().tiled)
