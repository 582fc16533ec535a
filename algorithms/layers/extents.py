"""Reads an extent parameter as a rectangle in its own CRS."""

from __future__ import annotations

import math
import re
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsGeometry,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsRectangle,
    QgsReferencedGeometry,
    QgsReferencedRectangle,
)

from ...core.errors import InputError
from ...core.text import tr

_TYPED = re.compile(r"([^,]*),([^,]*),[^,]*,[^,\[]*(?:\[(.*)\])?\s*")


def read_extent(
    algorithm: QgsProcessingAlgorithm,
    parameters: dict[str, Any],
    name: str,
    context: QgsProcessingContext,
    default_crs: QgsCoordinateReferenceSystem,
) -> tuple[list[float], QgsCoordinateReferenceSystem]:
    """West, east, south and north, and their CRS. The project's CRS is never assumed."""
    value, arguments = parameters[name], (parameters, name, context)
    box, crs = algorithm.parameterAsExtent(*arguments), algorithm.parameterAsExtentCrs(*arguments)
    west, east, south, north = box.xMinimum(), box.xMaximum(), box.yMinimum(), box.yMaximum()
    if not (west < east and south < north and math.isfinite(east - west + north - south)):
        raise InputError(tr("The extent must have an area. Write it as xmin,xmax,ymin,ymax."))

    typed = None
    if isinstance(value, (QgsReferencedRectangle, QgsReferencedGeometry)):
        crs = value.crs()
    elif isinstance(value, (QgsRectangle, QgsGeometry)):
        crs = default_crs
    elif typed := _typed_extent(algorithm.parameterAsString(*arguments)):
        crs = QgsCoordinateReferenceSystem(typed[2])
        if typed[2] and not crs.isValid():
            raise InputError(tr("The CRS {crs} is not known.").format(crs=typed[2]))
    if not crs.isValid():
        crs = default_crs
    # QGIS sorts the sides, which would turn "170,-170" into the rest of the world.
    if typed and crs.isGeographic() and typed[0] - typed[1] > 180 and east - west < 360:
        west, east = east, west + 360
    return [west, east, south, north], crs


def _typed_extent(text: str) -> tuple[float, float, str] | None:
    """The first two numbers and the name of the CRS, unless the text names a layer."""
    match = _TYPED.fullmatch(text)
    if match is None:
        return None
    try:
        return float(match[1]), float(match[2]), (match[3] or "").strip()
    except ValueError:
        return None
