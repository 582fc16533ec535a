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
    QgsVectorFileWriter,
)

from ...core.errors import InputError
from ...core.text import tr
from ..layers import containers
from ..layers.addresses import parse_address
from ..layers.compat import is_null
from ..layers.rasters.writer import driver_for
from ..layers.sidecars import SHAPEFILE

_PROVIDER_PREFIX = re.compile(r"\w{2,}:")  # such as postgres:, but not a drive letter


class Place(NamedTuple):
    """A file and a table in it; no table means the whole file."""

    path: str
    table: str = ""

    def overlaps(self, other: Place) -> bool:
        if self.table and other.table and self.table.lower() != other.table.lower():
            return False
        one, two = self._dataset(), other._dataset()
        if os.path.exists(one) and os.path.exists(two):
            return os.path.samefile(one, two)
        return os.path.normcase(os.path.realpath(one)) == os.path.normcase(os.path.realpath(two))

    def _dataset(self) -> str:
        stem, suffix = os.path.splitext(self.path)
        return stem + ".shp" if suffix.lower() in SHAPEFILE else self.path


@dataclass(frozen=True)
class Destination:
    """Staged, or else a sink that QGIS writes directly, and that may have no ``place``.

    ``names_table`` if the user gave the table; by default it is named after the file.
    """

    place: Place
    staged: bool
    names_table: bool = False
    in_database: bool = False


class Claims:
    """Keeps each output off the run's inputs and off its other outputs."""

    def __init__(self, read: Iterable[Place]) -> None:
        self._read = list(read)
        self._written: list[Place] = []

    def claim(self, place: Place) -> None:
        if any(map(place.overlaps, self._read)):
            message = tr("{path} is an input of this run. Choose another name for the output.")
        elif any(map(place.overlaps, self._written)):
            message = tr("Two outputs would both be written to {path}. Give each its own name.")
        else:
            self._written.append(place)
            return
        shown = f"{place.path}|layername={place.table}" if place.table else place.path
        raise InputError(message.format(path=shown))


def find_destinations(
    algorithm: QgsProcessingAlgorithm, parameters: dict[str, Any], context: QgsProcessingContext
) -> dict[str, Destination]:
    destinations = {}
    for definition in algorithm.destinationParameterDefinitions():
        name = definition.name()
        given = value = parameters.get(name)
        if isinstance(value, QgsProcessingOutputLayerDefinition):
            value = value.sink
        if isinstance(value, QgsProperty):
            value = value.valueAsString(context.expressionContext())[0]
        if is_null(value) or value == "":
            continue
        if not isinstance(value, str):
            message = tr("{parameter} must be given as the text of a path.")
            raise InputError(message.format(parameter=name))
        if definition.type() == "sink":
            appending = (
                isinstance(given, QgsProcessingOutputLayerDefinition) and given.useRemapping()
            )
            destination = Destination(Place(""), False) if appending else _sink(value, definition)
        elif definition.type() == "rasterDestination":
            if value == QgsProcessing.TEMPORARY_OUTPUT:
                value = algorithm.parameterAsOutputLayer({name: value}, name, context)
            destination = _raster(value, definition)
        else:
            path = algorithm.parameterAsFileOutput(parameters, name, context)
            destination = _on_disk(path, "")
        destinations[name] = destination
    return destinations


def _sink(value: str, definition: QgsProcessingParameterDefinition) -> Destination:
    if value.startswith("ogr:"):
        uri = QgsDataSourceUri(value[4:])
        path, table = uri.database(), uri.table()
        if not path:
            return _sink(value[4:], definition)
        if not path.lower().endswith(containers.SUFFIXES):
            return Destination(Place(path, table), False)
    elif value == QgsProcessing.TEMPORARY_OUTPUT or value.startswith("memory:"):
        return Destination(Place(""), False)
    elif _PROVIDER_PREFIX.match(value):
        return Destination(Place(""), False, in_database=True)
    else:
        path, table, _, _ = parse_address(value)
    suffix = Path(path).suffix
    if not suffix or not QgsVectorFileWriter.driverForExtension(suffix):
        path += f".{definition.defaultFileExtension()}"
    return _on_disk(path, table)


def _raster(value: str, definition: QgsProcessingParameterDefinition) -> Destination:
    path, table, _, _ = parse_address(value)
    if not Path(path).suffix:
        path += f".{definition.defaultFileExtension()}"
    destination = _on_disk(path, table)
    driver_for(path)
    return destination


def _on_disk(path: str, table: str) -> Destination:
    if path.startswith("/vsi") or "://" in path:
        message = tr("{path} is not on a disk. Save to a file, or to a temporary output.")
        raise InputError(message.format(path=path))
    holds_tables = path.lower().endswith(containers.SUFFIXES)
    if "|" in Path(path).name or (table and not holds_tables):
        message = tr("{path} cannot take a layer name. Write it as file.gpkg|layername=name.")
        raise InputError(message.format(path=path))
    place = Place(path, table or Path(path).stem) if holds_tables else Place(path)
    return Destination(place, True, bool(table))
