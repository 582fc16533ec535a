"""Writes the rasters, features, tables and report of a run."""

from __future__ import annotations

import importlib
import itertools
from collections.abc import Iterable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import Any, Callable

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingUtils,
    QgsWkbTypes,
)
from qgis.PyQt import sip

from ...core.errors import InputError
from ...core.geodesy.units import METRES, HeightUnit, unit_of_length
from ...core.runtime.tilewise import Cells
from ...core.text import figure, tr
from ...ui import styles
from ...ui.about import SUBJECT_VARIABLE, version
from ...ui.desktop.loading import Origin, on_loading
from ...ui.reports.page import Report
from ..layers import containers
from ..layers.frame import Frame
from ..layers.gdal_errors import gdal_errors, ignoring_gdal_errors
from ..layers.rasters import heightmap as heightmap_writer
from ..layers.rasters import writer as raster_writer
from ..layers.rasters.height_units import CELL_UNIT
from ..layers.sources import Source
from ..layers.vectors import bulk_rows
from ..layers.vectors import writer as vector_writer
from ..layers.vectors.writer import Columns
from .dem import Dem
from .destinations import Claims, Place, find_destinations
from .run import Run
from .staging import Staging

_ALWAYS_DEGREES = (".geojson", ".json", ".kml", ".gpx")
_serials = itertools.count()


class Outputs:
    """Writing to a destination that was skipped does nothing."""

    def __init__(self, run: Run, read: Sequence[Place], source: Source | None = None) -> None:
        self._source, self._serial = source, next(_serials)
        self._run, self._claims = run, Claims(read)
        self._staging = Staging(read, run.advance(0).quiet(), lambda text: run.log(text))
        self._destinations = find_destinations(run.algorithm, run.parameters, run.context)
        for destination in self._destinations.values():
            if destination.place.path:
                self._claims.claim(destination.place)

    def prepare(self) -> None:
        """Find what would stop the writing now, not after an hour's work."""
        if self.wanted("REPORT"):
            importlib.import_module("matplotlib")
        if self.wanted("HEIGHTMAP"):
            heightmap_writer.require_heightmap_format(self.target("HEIGHTMAP"))
        try:
            for name, destination in self._destinations.items():
                if destination.staged and self._kind(name) != "folderDestination":
                    self._staging.reserve(destination.place)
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
        """For a file that no parameter names. Refused now if it could not be written later."""
        self._claims.claim(Place(path))
        self.stage(path)

    def raster(
        self,
        name: str,
        values: Cells,
        frame: Frame,
        style: styles.Style,
        *,
        nodata: int | None = None,
        unit: HeightUnit | None = None,
        is_flux: bool = False,
    ) -> None:
        if self.wanted(name):
            place = self._destinations[name].place
            self.raster_file(place, values, frame, nodata=nodata, unit=unit, is_flux=is_flux)
            several = self._shares_file(name, rasters_only=True)
            if several:
                message = tr("{path} now holds several rasters, so other tools must be told which.")
                self._run.warn(message.format(path=Path(place.path).name))
            address = f"{place.path}|option:TABLE={place.table}" if several else place.path
            self._deliver(name, address, style)

    def heights(self, name: str, values: Cells, dem: Dem) -> None:
        """On the grid of ``dem``, and in its unit."""
        if self.wanted(name):
            self.raster(name, dem.as_stored(values), dem.frame, styles.terrain, unit=dem.unit)

    def metres(self, name: str, values: Cells, frame: Frame, style: styles.Style) -> None:
        """Depths and the like, which are in metres whatever the DEM and its CRS are in."""
        self.raster(name, values, frame, style, unit=METRES)

    def heightmap(self, elevation: np.ndarray, frame: Frame, z_factor: float = 1.0) -> None:
        """For ``parameters.heightmap``. ``elevation`` points up, and ``z_factor`` makes it metres."""
        if not self.wanted("HEIGHTMAP"):
            return
        run, target = self._run, self.target("HEIGHTMAP")
        made = run.compute(lambda progress: heightmap_writer.quantise(elevation, frame, z_factor))
        staged = self.stage(target)
        run.compute(lambda progress: heightmap_writer.write_heightmap(staged, made))
        run.results.update(
            HEIGHTMAP=target, HEIGHTMAP_SCALE=made.scale, HEIGHTMAP_OFFSET=made.offset
        )
        run.state(made.statement())
        dx, dy = frame.grid.mean_spacing()
        if abs(dx / dy - 1) > 0.05:
            message = tr(
                "The heightmap's cells are {dx} × {dy} m. An engine that takes them for square "
                "will stretch the terrain."
            )
            run.warn(message.format(dx=figure(dx, 3), dy=figure(dy, 3)))
        if made.voids:
            message = tr("A heightmap has no nodata, so {count} cells were given its lowest level.")
            run.warn(message.format(count=figure(made.voids)))

    def raster_file(
        self,
        place: Place,
        values: Cells,
        frame: Frame,
        *,
        nodata: int | None = None,
        unit: HeightUnit | None = None,
        is_flux: bool = False,
    ) -> None:
        """A flux says that it is one, so that it is never screened as a DEM."""
        path, facts = self._staging.reserve(place), self._run.provenance()
        if is_flux:
            facts["QUANTITY"] = "flux"
        if unit is not None and not frame.crs.isValid():
            facts[CELL_UNIT] = unit_of_length(frame.unit_metres or 0).name or "unknown"
        raster_writer.write_raster(
            path, values, frame, nodata, facts, self._run.step(), place.table, unit
        )
        if unit is not None and raster_writer.loses_unit(path, unit):
            message = tr(
                "{name} cannot record the unit of its values, or that they are depths. Choose the "
                "unit of elevation whenever you read it, or save it as a GeoTIFF (.tif)."
            )
            self._run.warn(message.format(name=Path(place.path).name))

    def stage(self, target: str) -> str:
        """The path to write, for a file that is to appear at ``target`` if the run succeeds."""
        return self._staging.reserve(Place(target))

    def target(self, name: str) -> str:
        return self._destinations[name].place.path

    def table(self, name: str, columns: Columns, aliases: Mapping[str, str] | None = None) -> None:
        crs = QgsCoordinateReferenceSystem()
        self.features(name, columns, None, QgsWkbTypes.Type.NoGeometry, crs, None, aliases)

    def features(
        self,
        name: str,
        columns: Columns,
        geometries: Iterable[bytes] | None,
        kind: QgsWkbTypes.Type,
        crs: QgsCoordinateReferenceSystem,
        style: styles.Style | None,
        aliases: Mapping[str, str] | None = None,
    ) -> None:
        """``geometries`` is well-known binary of ``kind``, one for each row of ``columns``."""
        if not self.wanted(name):
            return
        run, destination = self._run, self._destinations[name]
        place = destination.place
        suffix = Path(place.path).suffix.lower()
        rows = len(next(iter(columns.values())))  # type: ignore[arg-type]
        stamped = {
            f: np.full(rows, value) for f, value in run.constants.items() if f not in columns
        }
        columns = {**columns, **stamped}
        aliases = {**{field: run.aliases[field] for field in stamped}, **(aliases or {})}
        if place.path or destination.in_database:
            columns, changes = vector_writer.fit_to_format(columns, suffix)
            run.warn(*changes)
        if destination.staged:
            vector_writer.require_fit(place.path, columns)
            if geometries is not None and not crs.isValid() and suffix in _ALWAYS_DEGREES:
                run.warn(
                    tr(
                        "This layer has no CRS, but its format will be read as degrees. Use a "
                        "GeoPackage."
                    )
                )
        # Newer QGIS warns of each alias that it is asked to give a temporary layer or a database.
        fields = vector_writer.fields_for(columns, aliases if destination.staged else {})
        in_bulk = False
        if destination.staged:
            staged = self._staging.reserve(place)
            in_bulk = bulk_rows.suits_bulk(staged, columns)
            open_sink = partial(
                vector_writer.open_file, staged, place.table, fields, kind, crs, indexed=not in_bulk
            )
        else:
            open_sink = partial(
                run.algorithm.parameterAsSink, run.parameters, name, run.context, fields, kind, crs
            )
        # The address of a database may hold a password.
        failed = tr("{name} could not be written.").format(name=Path(place.path).name or name)
        progress = run.step()
        try:
            batches = (
                () if in_bulk else vector_writer.feature_batches(columns, geometries, progress)
            )
            # A file is judged by reading it back, since GDAL also logs failures that do no harm.
            closing = ignoring_gdal_errors() if destination.staged else gdal_errors(failed)
            made = vector_writer.fill_sink(open_sink, batches, closing)
            if in_bulk:
                bulk_rows.insert_rows(staged, columns, geometries, progress)
                # A table that is copied into an existing file gets its index there.
                if not self._staging.tables_beside(place):
                    bulk_rows.add_spatial_index(staged)
        except OSError as error:
            raise InputError(f"{failed} ({error})") from None
        if destination.staged:
            vector_writer.record_metadata(staged, run.provenance())
            made = place.path[: -len(suffix)] + vector_writer.verify(staged, rows).suffix
            if geometries is not None and vector_writer.loses_crs(staged, crs):
                message = tr(
                    "{name} cannot hold this layer's CRS, so it will be read back in another, with "
                    "wrong lengths and areas. Use a GeoPackage."
                )
                run.warn(message.format(name=Path(made).name))
            if destination.names_table or self._shares_file(name):
                made = containers.address_of(made, place.table, geometries is not None)
        elif (temporary := run.context.getMapLayer(made)) is not None:
            styles.aliased(aliases, None, temporary)
            if not crs.isValid():
                temporary.setCrs(crs)  # QGIS 3.22 would make it EPSG:4326, and so degrees
        self._deliver(name, made, partial(styles.aliased, aliases, style))

    def report(self, build: Callable[..., Report], *arguments: Any) -> None:
        if not self.wanted("REPORT"):
            return
        report = self._run.compute(lambda progress: build(*arguments))
        if subject := self._model_variable(SUBJECT_VARIABLE):
            report.set_subject(subject)
        report.insert_warnings(self._run.warnings)
        report.insert_caveats(self._run.caveats)
        facts = self._run.provenance()
        footer = [
            *self._run.algorithm.describe().papers,
            *self._run.statements,
            f"Fractal Terrain {version()}, {facts['ALGORITHM']}",
        ]
        page = report.html(footer, self._run.settings(), facts["PARAMETERS"])
        self._run.results["REPORT"] = target = self.target("REPORT")
        Path(self.stage(target)).write_text(page, encoding="utf-8")

    def origin(self) -> Origin:
        run = self._run
        if model := self._model_variable("model_name"):
            return Origin(sip.unwrapinstance(run.context), model, self._model_input())
        about = () if self._source is None else (self._source.name, self._source.layer_id)
        return Origin(self._serial, run.algorithm.displayName(), *about)

    def _model_input(self) -> str:
        """The name of the INPUT of the model that this run is a step of, if there is one."""
        layer = self._run.context.expressionContext().variable("INPUT")
        is_named = self._model_variable("model_name") and isinstance(layer, QgsMapLayer)
        return layer.name() if is_named else ""

    def _model_variable(self, name: str) -> str:
        """Empty unless this run is a step of a model."""
        value = self._run.context.expressionContext().variable(name)
        return value if isinstance(value, str) else ""

    def _kind(self, name: str) -> str:
        return self._run.algorithm.parameterDefinition(name).type()

    def _shares_file(self, name: str, *, rasters_only: bool = False) -> bool:
        """Whether the file's name alone will not say which of its tables is meant."""
        place = self._destinations[name].place
        if not place.table:
            return False
        tables = self._staging.tables_beside(place)
        for other, destination in self._destinations.items():
            if destination.place.table and destination.place.overlaps(Place(place.path)):
                tables[destination.place.table] = self._kind(other) == "rasterDestination"
        return any(
            table.lower() != place.table.lower() and (is_raster or not rasters_only)
            for table, is_raster in tables.items()
        )

    def _deliver(self, name: str, address: str, style: styles.Style | None) -> None:
        """Return the layer, and have QGIS load and style it if the user asked for that."""
        self._run.results[name] = address
        context, given = self._run.context, self._run.parameters[name]
        project = getattr(given, "destinationProject", None)
        if project is not None and self._destinations[name].staged:
            hints = QgsProcessingUtils.LayerHint
            hint = hints.Vector if self._kind(name) == "sink" else hints.Raster
            title = (
                given.destinationName or self._run.algorithm.parameterDefinition(name).description()
            )
            details = QgsProcessingContext.LayerDetails(title, project, name, hint)
            context.addLayerToLoadOnCompletion(address, details)
        origin = self.origin()
        is_main = (
            name == "OUTPUT" and self._source is None and not self._model_variable("model_name")
        )
        on_loading(context, address, origin, style, is_main)
