"""A folder of surfaces that the Temporal Controller steps through."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

import numpy as np
from qgis.core import QgsProcessingContext

from ...core.text import figure, tr
from ...ui.desktop.animation import frame_style, layer_definition
from ...ui.desktop.loading import on_loading
from ..framework.dem import Dem
from ..framework.destinations import Place
from ..framework.job import Job

_LAYER_FILE = "snapshots.qlr"


def reserve_snapshots(job: Job, name: str, count: int) -> list[Path]:
    """Claim the files for up to ``count`` snapshots, so that a bad folder fails before the run."""
    folder = Path(job.write.target(name))
    files = [folder / f"snapshot_{index:03}.tif" for index in range(count)]
    for file in (*files, folder / _LAYER_FILE):
        job.write.claim(str(file))
    job.results[name] = str(folder)
    return files


def write_snapshots(
    job: Job, files: Sequence[Path], surfaces: np.ndarray, storms: Sequence[int], dem: Dem
) -> None:
    """Write the snapshots, load them with the other outputs, and save a layer file of them all."""
    project = job.context.project()
    titles = [tr("After {count} storms").format(count=figure(count)) for count in storms]
    for index, (file, surface, count) in enumerate(zip(files, surfaces, storms)):
        job.record("SNAPSHOT_STORMS", count)
        job.write.raster_file(Place(str(file)), dem.as_stored(surface), dem.frame, unit=dem.unit)
        if project is not None:
            details = QgsProcessingContext.LayerDetails(titles[index], project, "")
            details.forceName = True
            job.context.addLayerToLoadOnCompletion(str(file), details)
            on_loading(job.context, str(file), job.write.origin(), frame_style(index))
    staged = [job.write.stage(str(file)) for file in files[: len(storms)]]
    definition = job.write.stage(str(files[0].with_name(_LAYER_FILE)))
    Path(definition).write_bytes(layer_definition(staged, titles))
    if set(files[0].parent.glob("snapshot_*.tif")) - set(files[: len(storms)]):
        job.warn(
            tr("The folder also holds snapshots of an earlier run, after {name}.").format(
                name=files[len(storms) - 1].name
            )
        )
