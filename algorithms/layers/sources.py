"""Captures input layers on the main thread, in forms that any thread may read."""

from __future__ import annotations

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any, Union

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsProviderRegistry,
    QgsRasterLayer,
    QgsRasterRange,
    QgsVectorLayer,
)

from ...core.errors import InputError
from ...core.text import tr
from .compat import crs_wkt, is_null

_GDAL_NAME = re.compile(r"/vsi|[A-Z][A-Z0-9_]+:")


@dataclass(frozen=True)
class RasterSource:
    """``declared_nodata`` and ``user_nodata`` hold the layer's settings, band by band."""

    name: str
    uri: str
    provider: str
    crs: QgsCoordinateReferenceSystem
    declared_nodata: tuple[bool, ...]
    user_nodata: tuple[list[QgsRasterRange], ...]


@dataclass(frozen=True)
class VectorSource:
    name: str
    features: QgsProcessingFeatureSource
    crs: QgsCoordinateReferenceSystem
    path: str
    table: str


Source = Union[RasterSource, VectorSource]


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
            and _GDAL_NAME.match(value)
        ):
            layer = QgsRasterLayer(value, Path(value).stem, "gdal")
            if layer.isValid():
                opened[definition.name()] = layer
    return opened


def capture_layers(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> dict[str, Source]:
    layers: dict[str, Source] = {}
    for definition in algorithm.parameterDefinitions():
        name, kind = definition.name(), definition.type()
        value = parameters.get(name)
        if kind not in ("raster", "source", "layer") or is_null(value) or value == "":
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
            layers[name] = _vector_source(features, layer)
        elif isinstance(layer, QgsRasterLayer) and layer.isValid() and kind != "source":
            layers[name] = _raster_source(layer)
        else:
            raise InputError(
                tr("{parameter}: {value} could not be opened as a layer of that kind.").format(
                    parameter=definition.description(), value=value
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


def _vector_source(
    features: QgsProcessingFeatureSource, layer: QgsVectorLayer | None
) -> VectorSource:
    parts = {}
    if layer is not None:
        parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    table = parts.get("layerName")
    return VectorSource(
        name=features.sourceName(),
        features=features,
        crs=_real_crs(features.sourceCrs()),
        path=parts.get("path") or "",
        table="" if is_null(table) else str(table),
    )


def _raster_source(layer: QgsRasterLayer) -> RasterSource:
    provider, bands = layer.dataProvider(), range(1, layer.bandCount() + 1)
    return RasterSource(
        name=layer.name(),
        uri=layer.source(),
        provider=layer.providerType(),
        crs=_real_crs(layer.crs()),
        declared_nodata=tuple(
            provider.useSourceNoDataValue(band) or not provider.sourceHasNoDataValue(band)
            for band in bands
        ),
        user_nodata=tuple(provider.userNoDataValues(band) for band in bands),
    )


def _real_crs(crs: QgsCoordinateReferenceSystem) -> QgsCoordinateReferenceSystem:
    """A GeoPackage with no CRS holds an "undefined" one, which QGIS takes for degrees."""
    undefined = re.match(r'\w+\["Undefined[ _]', crs_wkt(crs), re.IGNORECASE)
    return QgsCoordinateReferenceSystem() if undefined else crs
