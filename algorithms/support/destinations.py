"""Works out where each output goes, and refuses a place that would destroy something."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessing,
    QgsProcessingOutputLayerDefinition,
    QgsProperty,
)

from ...core.errors import InputError
from ...core.text import tr
from .compat import is_null
from .inputs import RasterSource, Source
from .raster_reader import source_files
from .raster_writer import driver_for

_PROVIDER_PREFIX = re.compile(r"\w{2,}:")  # memory:, ogr:, postgres:; not a drive letter


@dataclass(frozen=True)
class Destination:
    """``target`` is a file's path if ``is_file``, and otherwise a sink for QGIS to make."""

    target: str
    is_file: bool


def find_destinations(
    algorithm: Any, parameters: dict[str, Any], context: Any, sources: Iterable[Source]
) -> dict[str, Destination]:
    destinations = {}
    for definition in algorithm.destinationParameterDefinitions():
        destination = _resolve(algorithm, definition, parameters, context)
        if destination is not None:
            destinations[definition.name()] = destination
    _refuse_overwriting(destinations.values(), sources)
    return destinations


def _resolve(
    algorithm: Any, definition: Any, parameters: dict[str, Any], context: Any
) -> Destination | None:
    name, kind = definition.name(), definition.type()
    given = value = parameters.get(name)
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink
    if isinstance(value, QgsProperty):
        value = value.valueAsString(context.expressionContext())[0]
    if is_null(value) or value == "":
        return None
    if not isinstance(value, str):
        raise InputError(
            tr("{parameter} must be given as the text of a path.").format(parameter=name)
        )
    if kind == "sink":
        appending = isinstance(given, QgsProcessingOutputLayerDefinition) and given.useRemapping()
        if appending or value == QgsProcessing.TEMPORARY_OUTPUT or _PROVIDER_PREFIX.match(value):
            return Destination(value, False)
    if kind in ("fileDestination", "folderDestination"):
        return Destination(algorithm.parameterAsFileOutput(parameters, name, context), True)
    if value != QgsProcessing.TEMPORARY_OUTPUT and not Path(value).suffix:
        suffixed: Any = f"{value}.{definition.defaultFileExtension()}"
        if isinstance(given, QgsProcessingOutputLayerDefinition):
            suffixed = QgsProcessingOutputLayerDefinition(suffixed, given.destinationProject)
        parameters = {**parameters, name: suffixed}
    target = algorithm.parameterAsOutputLayer(parameters, name, context)
    if kind == "rasterDestination":
        driver_for(target)
    return Destination(target, True)


def _refuse_overwriting(destinations: Iterable[Destination], sources: Iterable[Source]) -> None:
    read: list[tuple[str, str]] = []
    for source in sources:
        if isinstance(source, RasterSource):
            read += [(file, "") for file in source_files(source)]
        elif source.path:
            read.append((source.path, source.table))
    written: list[tuple[str, str]] = []
    for destination in destinations:
        place = destination.target, ""
        if destination.target.startswith("ogr:"):
            uri = QgsDataSourceUri(destination.target[4:])
            place = uri.database(), uri.table()
        elif not destination.is_file:
            continue
        if any(_same_place(place, other) for other in read):
            message = tr("{path} is an input of this run. Choose another name for the output.")
            raise InputError(message.format(path=place[0]))
        if any(_same_place(place, other) for other in written):
            message = tr("Two outputs would both be written to {path}. Give each its own name.")
            raise InputError(message.format(path=place[0]))
        written.append(place)


def _same_place(one: tuple[str, str], other: tuple[str, str]) -> bool:
    """Each is a file and a table in it; no table means the whole file."""
    if one[1] and other[1] and one[1].lower() != other[1].lower():
        return False
    if os.path.exists(one[0]) and os.path.exists(other[0]):
        return os.path.samefile(one[0], other[0])
    return os.path.normcase(os.path.realpath(one[0])) == os.path.normcase(
        os.path.realpath(other[0])
    )
