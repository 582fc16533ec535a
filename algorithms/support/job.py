"""One run of an algorithm: its inputs and outputs."""

from __future__ import annotations

import importlib
import json
import math
from collections.abc import Iterable
from pathlib import Path
from typing import Any, Callable

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingOutputLayerDefinition,
    QgsWkbTypes,
)

from ...core.errors import InputError, require_positive
from ...core.text import tr
from ...ui import styles
from ...ui.about import version
from ...ui.reports.page import Report, number
from . import raster_writer, vector_writer
from .destinations import find_destinations
from .frame import Frame
from .inputs import RasterSource, Source, VectorSource
from .raster_reader import Raster, read_raster
from .staging import Staging
from .values import ParameterValues
from .vector_reader import Features, read_features
from .vector_writer import Columns

_ALWAYS_DEGREES = (".geojson", ".json", ".kml", ".gpx")
_FEET = ("ft", "foot", "feet", "us survey foot", "us-ft", "ftus")


class Job(ParameterValues):
    """Files appear at their targets only when the ``with`` block ends without an error."""

    def __init__(
        self,
        algorithm: Any,
        parameters: dict[str, Any],
        context: Any,
        feedback: Any,
        sources: dict[str, Source],
    ) -> None:
        super().__init__(algorithm, parameters, context, feedback)
        self.sources = sources
        self._used.update({name: _shown(source) for name, source in sources.items()})
        self._statements: list[str] = []
        self._staging = Staging()
        self._destinations = find_destinations(algorithm, parameters, context, sources.values())

    def __enter__(self) -> Job:
        # Find what would stop the writing now, not after an hour's work.
        if self.wants("REPORT"):
            importlib.import_module("matplotlib")
        try:
            for name, destination in self._destinations.items():
                if destination.is_file and self._kind(name) != "folderDestination":
                    self._staging.reserve(destination.target)
        except BaseException:
            self._staging.discard()
            raise
        return self

    def __exit__(self, failure: type | None, *_: object) -> None:
        try:
            if failure is None:
                self.step(1).update(1)
                self._staging.commit()
        finally:
            self._staging.discard()

    # Inputs

    def raster(
        self, name: str = "INPUT", *, band: str | None = "BAND", bytes_per_cell: float = 0
    ) -> Raster:
        """Refused unless there is room for the values and ``bytes_per_cell`` more."""
        source = self._source(name)
        if not isinstance(source, RasterSource):
            raise InputError(tr("{name} must be a raster.").format(name=source.name))
        number = self.integer(band) if band and self.given(band) else 1
        raster = read_raster(source, number, bytes_per_cell, self.step(self._reached + 0.04))
        self.state(f"{raster.name}: {raster.frame.statement()}")
        self.warn(*raster.warnings, *raster.frame.warnings())
        return raster

    def features(
        self,
        name: str,
        crs: QgsCoordinateReferenceSystem | None = None,
        *,
        may_be_empty: bool = False,
    ) -> Features:
        """In ``crs``; or, for the layer that is measured, in its own, with its units logged."""
        source = self._source(name)
        if not isinstance(source, VectorSource):
            raise InputError(tr("{name} must be a vector layer.").format(name=source.name))
        features = read_features(source, crs, self.context, self.step(self._reached + 0.08))
        self.warn(*features.warnings)
        if not features and not may_be_empty:
            raise InputError(tr("{name} has no features with a geometry.").format(name=source.name))
        if crs is None and features:
            if features.ruler.known:
                self.state(f"{features.name}: {features.ruler.statement()}")
            else:
                self.warn(features.ruler.statement())
        return features

    def z_factor(self, raster: Raster) -> float:
        factor = self.number("Z_FACTOR")
        require_positive(tr("Z factor"), factor)
        in_feet = raster.height_unit.lower() in _FEET
        if factor == 1 and (
            in_feet or (not raster.height_unit and raster.frame.ruler.metres_per_unit != 1)
        ):
            self.warn(
                tr(
                    "The raster or its CRS is not in metres, but heights are taken as metres. "
                    "For heights in feet, set the Z factor to 0.3048."
                )
            )
        return factor

    def state(self, statement: str) -> None:
        """Log a fact about the input, and repeat it at the foot of the report."""
        self._statements.append(statement)
        self.log(statement)

    # Outputs. Writing to a destination that was skipped does nothing.

    def wants(self, *names: str) -> bool:
        return any(name in self._destinations for name in names)

    def set(self, **results: float) -> None:
        """Return and log numeric results. NaN becomes an empty value; warn of the reason."""
        for name, value in results.items():
            self.results[name] = np.asarray(value).item() if math.isfinite(value) else None
            label = self.algorithm.outputDefinition(name).description()
            self.log(f"{label}: {number(value, 5)}")

    def write_raster(
        self,
        name: str,
        values: np.ndarray,
        frame: Frame,
        style: styles.Style,
        *,
        nodata: int | None = None,
    ) -> None:
        if self.wants(name):
            self.results[name] = target = self._destinations[name].target
            self.write_raster_file(target, values, frame, nodata=nodata)
            self._style(target, style)

    def write_raster_file(
        self, target: str, values: np.ndarray, frame: Frame, *, nodata: int | None = None
    ) -> None:
        path = self.stage(target)
        raster_writer.write_raster(path, values, frame, nodata, self.provenance(), self.step())

    def stage(self, target: str) -> str:
        """The path to write, for a file that is to appear at ``target`` if the run succeeds."""
        return self._staging.reserve(target)

    def target(self, name: str) -> str:
        return self._destinations[name].target

    def write_table(self, name: str, columns: Columns) -> None:
        crs = QgsCoordinateReferenceSystem()
        self.write_features(name, columns, None, QgsWkbTypes.Type.NoGeometry, crs, None)

    def write_features(
        self,
        name: str,
        columns: Columns,
        geometries: Iterable[bytes] | None,
        kind: Any,
        crs: QgsCoordinateReferenceSystem,
        style: styles.Style | None,
    ) -> None:
        """``geometries`` is well-known binary of ``kind``, one for each row of ``columns``."""
        if not self.wants(name):
            return
        destination, parameters = self._destinations[name], self.parameters
        if destination.is_file:
            vector_writer.require_fit(destination.target, columns)
            if (
                geometries is not None
                and not crs.isValid()
                and destination.target.lower().endswith(_ALWAYS_DEGREES)
            ):
                self.warn(
                    tr(
                        "This layer has no CRS, but its format will be read as degrees. Use a "
                        "GeoPackage."
                    )
                )
            staged = QgsProcessingOutputLayerDefinition(self.stage(destination.target))
            staged.createOptions = {"fileEncoding": "UTF-8"}
            parameters = {name: staged}
        fields = vector_writer.fields_for(columns)
        sink, made = self.algorithm.parameterAsSink(
            parameters, name, self.context, fields, kind, crs
        )
        try:
            vector_writer.write_features(sink, columns, geometries, self.step())
        finally:
            del sink  # closes the file
        self.results[name] = made
        temporary = self.context.getMapLayer(made)
        if temporary is not None and not crs.isValid():
            temporary.setCrs(crs)  # QGIS 3.22 would make it EPSG:4326, and so degrees
        if destination.is_file:
            vector_writer.record_metadata(made, self.provenance())
            # QGIS adds a suffix of its own to one that it does not know.
            self.results[name] = destination.target + made[len(self.stage(destination.target)) :]
        if style is not None:
            self._style(self.results[name], style)

    def write_report(self, build: Callable[..., Report], *arguments: Any) -> None:
        if not self.wants("REPORT"):
            return
        report = self.compute(lambda progress: build(*arguments))
        report.insert_warnings(self.warnings)
        facts = self.provenance()
        footer = [
            *self.algorithm.describe().papers,
            *self._statements,
            f"Fractal Terrain {version()}, {facts['ALGORITHM']}: {facts['PARAMETERS']}",
        ]
        self.results["REPORT"] = target = self.target("REPORT")
        Path(self.stage(target)).write_text(report.html(footer), encoding="utf-8")

    def provenance(self) -> dict[str, str]:
        facts = {
            "ALGORITHM": f"fractalterrain:{self.algorithm.name()}",
            "PARAMETERS": json.dumps(self._used, ensure_ascii=False, sort_keys=True),
            "PLUGIN_VERSION": version(),
        }
        if "SEED" in self._used:
            facts["SEED"] = str(self._used["SEED"])
        return facts

    def _kind(self, name: str) -> str:
        return self.algorithm.parameterDefinition(name).type()

    def _source(self, name: str) -> Source:
        if name not in self.sources:
            label = self.algorithm.parameterDefinition(name).description()
            raise InputError(tr("{parameter} is needed.").format(parameter=label))
        return self.sources[name]

    def _style(self, layer: str, style: styles.Style) -> None:
        if self.context.willLoadLayerOnCompletion(layer):
            details = self.context.layerToLoadOnCompletionDetails(layer)
            details.setPostProcessor(styles.post_processor(style))


def _shown(source: Source) -> str:
    """A file's name, but neither its folder nor a database address: outputs get published."""
    if isinstance(source, RasterSource):
        return Path(source.uri.partition("?")[0]).name if source.provider == "gdal" else source.name
    return "|".join(filter(None, (Path(source.path).name, source.table))) or source.name
