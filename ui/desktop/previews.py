"""Makes what the terrain explorer shows: the very surface that an algorithm would, and its measures."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING, Any, NamedTuple

from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingUtils,
    QgsProject,
)

from ...core.errors import InputError
from ...core.text import tr

if TYPE_CHECKING:
    import numpy as np


class Preview(NamedTuple):
    """``pixels`` is ``[row, column, RGBA]``, and ``dimension`` is D as the variogram gives it."""

    pixels: np.ndarray
    lake_count: int
    lake_fraction: float
    dimension: float


def multifractal_preview(settings: dict[str, Any]) -> Preview:
    """``settings`` are parameters of ``multifractalsurface``."""
    from ... import core
    from ...core.surfaces.anisotropy import ANISOTROPY_PRESETS
    from ...core.surfaces.multifractal import multifractal_generator

    surface = multifractal_generator(
        (settings["ROWS"], settings["COLUMNS"]),
        settings["H"],
        alpha=settings["ALPHA"],
        c1=settings["C1"],
        grid=core.Grid(settings["CELL_SIZE"], settings["CELL_SIZE"]),
        relief=settings["RELIEF"],
        lag=settings["RELIEF_LAG"],
        anisotropy=list(ANISOTROPY_PRESETS.values())[settings["ANISOTROPY"]],
    )(settings["SEED"])
    return _preview(surface, 1.0)


class SimilarPreview:
    """Runs ``similarterrain`` itself, so that the DEM is read and screened as it will be later.

    Make it on the main thread, which owns the layers, and then call it on any.
    """

    def __init__(self, settings: dict[str, Any], feedback: QgsProcessingFeedback) -> None:
        self._path = QgsProcessingUtils.generateTempFilename("preview.tif")
        registry = QgsApplication.processingRegistry()
        self._algorithm = registry.createAlgorithmById("fractalterrain:similarterrain")
        context = QgsProcessingContext()
        context.setProject(QgsProject.instance())
        self._arguments = {**settings, "OUTPUT": self._path}, context, feedback
        self._has_dem = settings["INPUT"] is not None
        if self._has_dem:
            self._algorithm.prepare(*self._arguments)

    def __call__(self) -> Preview:
        from osgeo import gdal

        if not self._has_dem:
            raise InputError(tr("Add a DEM to the project, or load the sample DEM from the menu."))
        try:
            self._algorithm.runPrepared(*self._arguments)
        except QgsProcessingException as error:
            raise InputError(str(error)) from None
        dataset = gdal.Open(self._path)
        surface, crs = dataset.ReadAsArray(), dataset.GetSpatialRef()
        if dataset.GetMetadataItem("VALUES_POSITIVE") == "down":
            surface = -surface
        _, x_column, x_row, top, y_column, y_row = dataset.GetGeoTransform()
        aspect = math.hypot(x_row, y_row) / math.hypot(x_column, y_column)
        if crs is not None and crs.IsGeographic():
            aspect /= math.cos(math.radians(top + y_row * len(surface) / 2))
        del dataset
        gdal.Unlink(self._path)
        return _preview(surface, aspect)


def _preview(surface: np.ndarray, aspect: float) -> Preview:
    """``aspect`` is a cell's dy / dx."""
    from ... import core
    from ...core.drainage.lakes import flood_lakes
    from ...core.scaling.roughness import measure_roughness
    from ..shading import hillshade

    lakes = flood_lakes(surface)
    roughness = measure_roughness(surface, grid=core.Grid(1, aspect), simulations=0)
    pixels = hillshade(surface, lakes.ids > 0, aspect)
    return Preview(pixels, lakes.count, lakes.cells.sum() / surface.size, roughness.dimension)
