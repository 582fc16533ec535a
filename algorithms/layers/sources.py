"""Captures input layers on the main thread, in forms that any thread may read."""

from __future__ import annotations

import os
import re
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Union

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDataSourceUri,
    QgsMapLayer,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingParameterDefinition,
    QgsProcessingUtils,
    QgsProperty,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsRasterRange,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.errors import InputError
from ...core.text import tr
from .addresses import file_name, is_plain, parse_address, public_name
from .compat import crs_wkt, is_null

_GDAL_NAME = re.compile(r"/vsi|[A-Z][A-Z0-9_]+:")
WORKBOOKS = (".xlsx", ".xlsm", ".xls", ".ods")
# The USGS's server gives its tables no suffix.
_TEXT_TABLES = (".csv", ".tsv", ".txt", ".psv", ".rdb", ".dat", "")


@dataclass(frozen=True)
class RasterSource:
    """``name`` and ``record`` may be published; ``uri`` may hold a password.

    ``nodata_switched_off`` and ``user_nodata`` hold the layer's settings, by the numbers of its bands.
    """

    name: str
    record: str
    uri: str
    provider: str
    crs: QgsCoordinateReferenceSystem
    crs_assigned: bool
    nodata_switched_off: list[int]
    user_nodata: dict[int, list[QgsRasterRange]]
    layer_id: str = ""


@dataclass(frozen=True)
class VectorSource:
    name: str
    record: str
    features: QgsProcessingFeatureSource
    crs: QgsCoordinateReferenceSystem
    path: str
    table: str
    layer_id: str = ""


@dataclass(frozen=True)
class TableFile:
    """A text table or a workbook, given for points. Its columns may hold their coordinates."""

    name: str
    record: str
    path: str
    crs: QgsCoordinateReferenceSystem = field(default_factory=QgsCoordinateReferenceSystem)
    layer_id: str = ""


Source = Union[RasterSource, VectorSource, TableFile]


def texts_of(parameters: dict[str, Any]) -> list[str]:
    """Every value that may name a source or a destination."""
    values = (v.source() if isinstance(v, QgsMapLayer) else v for v in parameters.values())
    return [value for value in values if isinstance(value, str)]


def with_gdal_layers(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any]
) -> dict[str, Any]:
    """Open GDAL names such as /vsizip/… and NETCDF:…, which QGIS 3.22 takes for missing files."""
    opened = dict(parameters)
    for definition in algorithm.parameterDefinitions():
        value = parameters.get(definition.name())
        if (
            definition.type() in ("raster", "layer")
            and isinstance(value, str)
            and (_GDAL_NAME.match(value) or "|credential:" in value)
        ):
            from .rasters.gdal_opening import lend_credentials

            name = Path(file_name(value)).stem or definition.description()
            layer = QgsRasterLayer(lend_credentials(value), name, "gdal")
            if layer.isValid():
                opened[definition.name()] = layer
    return opened


def with_stand_ins(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> dict[str, Any]:
    """For QGIS's check, which says "not found" of any file that it cannot open."""
    checked = with_gdal_layers(algorithm, parameters)
    for definition in algorithm.parameterDefinitions():
        if _needs_own_reader(definition, checked.get(definition.name()), context):
            checked[definition.name()] = QgsProperty.fromValue("")
    return checked


def _needs_own_reader(
    definition: QgsProcessingParameterDefinition, value: object, context: QgsProcessingContext
) -> bool:
    if definition.type() not in ("raster", "source", "layer"):
        return False
    if not isinstance(value, str) or not os.path.isfile(value):
        return False
    return _is_point_table(definition, value) or not definition.checkValueIsAcceptable(
        value, context
    )


def takes_points(definition: QgsProcessingParameterDefinition) -> bool:
    wanted = definition.dataTypes() if definition.type() == "source" else ()
    return QgsProcessing.SourceType.TypeVectorPoint in wanted


def is_table(source: Source) -> bool:
    """Whether it has columns, but no geometry."""
    if isinstance(source, VectorSource):
        return source.features.wkbType() == QgsWkbTypes.Type.NoGeometry
    return isinstance(source, TableFile)


def _is_point_table(definition: QgsProcessingParameterDefinition, path: str) -> bool:
    if not takes_points(definition):
        return False
    suffix = Path(path).suffix.lower()
    return suffix in WORKBOOKS or (suffix in _TEXT_TABLES and not QgsVectorLayer(path).isSpatial())


def _read_without_qgis(definition: QgsProcessingParameterDefinition, path: str) -> Source:
    """A raster is left to the reader, which can say what is wrong with it."""
    name, stem = Path(path).name, Path(path).stem
    if definition.type() != "source":
        return RasterSource(stem, name, path, "gdal", QgsCoordinateReferenceSystem(), False, [], {})
    if not _is_point_table(definition, path):
        message = tr("{parameter}: {value} could not be opened as a layer of that kind.")
        raise InputError(message.format(parameter=definition.description(), value=name))
    return TableFile(stem, name, path)


def capture_layers(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> dict[str, Source]:
    layers: dict[str, Source] = {}
    for definition in algorithm.parameterDefinitions():
        name, kind = definition.name(), definition.type()
        value = parameters.get(name)
        if kind not in ("raster", "source", "layer") or is_null(value) or value == "":
            continue
        if _needs_own_reader(definition, value, context):
            layers[name] = _read_without_qgis(definition, str(value))
            continue
        if kind == "source":
            features = algorithm.parameterAsSource(parameters, name, context)
            layer = _layer_behind(algorithm, parameters, name, context)
        else:
            read = (
                algorithm.parameterAsRasterLayer if kind == "raster" else algorithm.parameterAsLayer
            )
            layer = read(parameters, name, context)
            is_vector = isinstance(layer, QgsVectorLayer)
            features = algorithm.parameterAsSource(parameters, name, context) if is_vector else None
        if features is not None:
            layers[name] = _vector_source(features, layer, definition.description())
        elif isinstance(layer, QgsRasterLayer) and layer.isValid() and kind != "source":
            layers[name] = _raster_source(layer, definition.description())
        else:
            raise InputError(
                tr("{parameter}: {value} could not be opened as a layer of that kind.").format(
                    parameter=definition.description(), value=_quotable(value)
                )
            )
    return layers


def _layer_behind(
    algorithm: QgsProcessingAlgorithm,
    parameters: dict[str, Any],
    name: str,
    context: QgsProcessingContext,
) -> QgsMapLayer | None:
    value = parameters[name]
    if isinstance(value, QgsProcessingFeatureSourceDefinition):
        source = value.source.valueAsString(context.expressionContext())[0]
        return QgsProcessingUtils.mapLayerFromString(source, context)
    return algorithm.parameterAsVectorLayer(parameters, name, context)


def _quotable(value: object) -> str:
    """What a message may say of a parameter's value."""
    source = value.source() if isinstance(value, QgsMapLayer) else str(value)
    return source if is_plain(source) else file_name(source) or "…"


def _vector_source(
    features: QgsProcessingFeatureSource, layer: QgsVectorLayer | None, label: str
) -> VectorSource:
    name, path, table, record = features.sourceName(), "", "", ""
    if layer is not None and layer.providerType() != "memory":
        source = layer.source()
        parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), source)
        path = parts.get("path") or ""
        table = "" if is_null(parts.get("layerName")) else str(parts["layerName"])
        name = public_name(name, source, table or QgsDataSourceUri(source).table(), label)
        if file_name(source):
            record = "|".join(filter(None, (file_name(source), table)))
    crs, layer_id = real_crs(features.sourceCrs()), "" if layer is None else layer.id()
    return VectorSource(name, record or name, features, crs, path, table, layer_id)


def _raster_source(layer: QgsRasterLayer, label: str) -> RasterSource:
    provider, bands = layer.dataProvider(), range(1, layer.bandCount() + 1)
    source, is_gdal = layer.source(), layer.providerType() == "gdal"
    table = parse_address(source).table
    name = public_name(layer.name(), source, table, label)
    file = file_name(source) if is_gdal else ""
    return RasterSource(
        name=name,
        record="|".join(filter(None, (file, table))) if file else name,
        # Only the main thread may ask for the master password that an authcfg needs.
        uri=provider.dataSourceUri(True) if is_gdal and "authcfg=" in source else source,
        provider=layer.providerType(),
        crs=real_crs(layer.crs()),
        crs_assigned=layer.crs() != provider.crs(),
        nodata_switched_off=[
            band
            for band in bands
            if provider.sourceHasNoDataValue(band) and not provider.useSourceNoDataValue(band)
        ],
        user_nodata={band: provider.userNoDataValues(band) for band in bands},
        layer_id=layer.id(),
    )


def real_crs(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """A GeoPackage with no CRS holds an "undefined" one, which QGIS takes for degrees."""
    undefined = re.match(r'\w+\["Undefined[ _]', crs_wkt(crs), re.IGNORECASE)
    return QgsCoordinateReferenceSystem() if undefined else crs
