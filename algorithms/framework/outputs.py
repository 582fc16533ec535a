"""Writes the rasters, features, tables and report of a run."""

from __future__ import annotations

import importlib
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any, Callable

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsProcessingOutputLayerDefinition, QgsWkbTypes

from ...core.text import tr
from ...ui import styles
from ...ui.about import version
from ...ui.reports.page import Report
from ..layers import raster_writer, vector_writer
from ..layers.frame import Frame
from ..layers.vector_writer import Columns
from .destinations import Claims, Place, find_destinations
from .run import Run
from .staging import Staging

_ALWAYS_DEGREES = (".geojson", ".json", ".kml", ".gpx")


class Outputs:
    """Writing to a destination that was skipped does nothing."""

    def __init__(self, run: Run, read: Sequence[Place]) -> None:
        self._run, self._staging, self._claims = run, Staging(), Claims(read)
        self._destinations = find_destinations(run.algorithm, run.parameters, run.context)
        for destination in self._destinations.values():
            if destination.place is not None:
                self._claims.claim(destination.place)

    def prepare(self) -> None:
        """Find what would stop the writing now, not after an hour's work."""
        if self.wanted("REPORT"):
            importlib.import_module("matplotlib")
        try:
            for name, destination in self._destinations.items():
                if destination.is_file and self._kind(name) != "folderDestination":
                    self._staging.reserve(destination.target)
        except BaseException:
            self.discard()
            raise

    def commit(self) -> None:
        self._staging.commit()

    def discard(self) -> None:
        self._staging.discard()

    def wanted(self, name: str) -> bool:
        return name in self._destinations

    def claim(self, path: str) -> None:
        """For a file that no parameter names. Refused if the run reads or writes it already."""
        self._claims.claim(Place(path))

    def raster(
        self,
        name: str,
        values: np.ndarray,
        frame: Frame,
        style: styles.Style,
        *,
        nodata: int | None = None,
    ) -> None:
        if self.wanted(name):
            self._run.results[name] = target = self._destinations[name].target
            self.raster_file(target, values, frame, nodata=nodata)
            self._style(target, style)

    def raster_file(
        self, target: str, values: np.ndarray, frame: Frame, *, nodata: int | None = None
    ) -> None:
        path = self.stage(target)
        raster_writer.write_raster(
            path, values, frame, nodata, self._run.provenance(), self._run.step()
        )

    def stage(self, target: str) -> str:
        """The path to write, for a file that is to appear at ``target`` if the run succeeds."""
        return self._staging.reserve(target)

    def target(self, name: str) -> str:
        return self._destinations[name].target

    def table(self, name: str, columns: Columns) -> None:
        crs = QgsCoordinateReferenceSystem()
        self.features(name, columns, None, QgsWkbTypes.Type.NoGeometry, crs, None)

    def features(
        self,
        name: str,
        columns: Columns,
        geometries: Iterable[bytes] | None,
        kind: QgsWkbTypes.Type,
        crs: QgsCoordinateReferenceSystem,
        style: styles.Style | None,
    ) -> None:
        """``geometries`` is well-known binary of ``kind``, one for each row of ``columns``."""
        if not self.wanted(name):
            return
        destination, parameters = self._destinations[name], self._run.parameters
        if destination.is_file:
            vector_writer.require_fit(destination.target, columns)
            if (
                geometries is not None
                and not crs.isValid()
                and destination.target.lower().endswith(_ALWAYS_DEGREES)
            ):
                self._run.warn(
                    tr(
                        "This layer has no CRS, but its format will be read as degrees. Use a "
                        "GeoPackage."
                    )
                )
            staged = QgsProcessingOutputLayerDefinition(self.stage(destination.target))
            staged.createOptions = {"fileEncoding": "UTF-8"}
            parameters = {name: staged}
        fields = vector_writer.fields_for(columns)
        sink, made = self._run.algorithm.parameterAsSink(
            parameters, name, self._run.context, fields, kind, crs
        )
        try:
            vector_writer.write_features(sink, columns, geometries, self._run.step())
        finally:
            del sink  # closes the file
        self._run.results[name] = made
        temporary = self._run.context.getMapLayer(made)
        if temporary is not None and not crs.isValid():
            temporary.setCrs(crs)  # QGIS 3.22 would make it EPSG:4326, and so degrees
        if destination.is_file:
            vector_writer.record_metadata(made, self._run.provenance())
            # QGIS adds a suffix of its own to one that it does not know.
            self._run.results[name] = (
                destination.target + made[len(self.stage(destination.target)) :]
            )
        if style is not None:
            self._style(self._run.results[name], style)

    def report(self, build: Callable[..., Report], *arguments: Any) -> None:
        if not self.wanted("REPORT"):
            return
        report = self._run.compute(lambda progress: build(*arguments))
        report.insert_warnings(self._run.warnings)
        facts = self._run.provenance()
        footer = [
            *self._run.algorithm.describe().papers,
            *self._run.statements,
            f"Fractal Terrain {version()}, {facts['ALGORITHM']}: {facts['PARAMETERS']}",
        ]
        self._run.results["REPORT"] = target = self.target("REPORT")
        Path(self.stage(target)).write_text(report.html(footer), encoding="utf-8")

    def _kind(self, name: str) -> str:
        return self._run.algorithm.parameterDefinition(name).type()

    def _style(self, layer: str, style: styles.Style) -> None:
        if self._run.context.willLoadLayerOnCompletion(layer):
            details = self._run.context.layerToLoadOnCompletionDetails(layer)
            details.setPostProcessor(styles.post_processor(style))
