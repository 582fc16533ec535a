"""Works out where each output goes, and refuses a place that would destroy something."""

from __future__ import annotations

import os
import re
from collections.abc import Iterable
from dataclasses import dataclass
from pathlib import Path
from typing import Any, NamedTuple

from qgis.core import (
    QgsDataSourceUri,
    QgsProcessing,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterDefinition,
    QgsProperty,
)

from ...core.errors import InputError
from ...core.text import tr
from ..layers.compat import is_null
from ..layers.raster_writer import driver_for

_PROVIDER_PREFIX = re.compile(r"\w{2,}:")  # memory:, ogr:, postgres:; not a drive letter


class Place(NamedTuple):
    """A file and a table in it; no table means the whole file."""

    path: str
    table: str = ""

    def overlaps(self, other: Place) -> bool:
        if self.table and other.table and self.table.lower() != other.table.lower():
            return False
        if os.path.exists(self.path) and os.path.exists(other.path):
            return os.path.samefile(self.path, other.path)
        one, two = (os.path.normcase(os.path.realpath(place.path)) for place in (self, other))
        return one == two


@dataclass(frozen=True)
class Destination:
    """``target`` is a file's path if ``is_file``, and otherwise a sink for QGIS to make."""

    target: str
    is_file: bool

    @property
    def place(self) -> Place | None:
        if self.target.startswith("ogr:"):
            uri = QgsDataSourceUri(self.target[4:])
            return Place(uri.database(), uri.table())
        return Place(self.target) if self.is_file else None


class Claims:
    """Keeps each output off the run's inputs and off its other outputs."""

    def __init__(self, read: Iterable[Place]) -> None:
        self._read = list(read)
        self._written: list[Place] = []

    def claim(self, place: Place) -> None:
        if any(map(place.overlaps, self._read)):
            message = tr("{path} is an input of this run. Choose another name for the output.")
            raise InputError(message.format(path=place.path))
        if any(map(place.overlaps, self._written)):
            message = tr("Two outputs would both be written to {path}. Give each its own name.")
            raise InputError(message.format(path=place.path))
        self._written.append(place)


def find_destinations(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> dict[str, Destination]:
    destinations = {}
    for definition in algorithm.destinationParameterDefinitions():
        destination = _resolve(algorithm, definition, parameters, context)
        if destination is not None:
            destinations[definition.name()] = destination
    return destinations


def _resolve(
    algorithm: QgsProcessingAlgorithm,
    definition: QgsProcessingParameterDefinition,
    parameters: dict[str, Any],
    context: QgsProcessingContext,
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
