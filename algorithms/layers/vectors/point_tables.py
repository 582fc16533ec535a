"""Points from a text table of coordinates, such as a list of gauges."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsPointXY,
    QgsVectorLayer,
)

from ....core.errors import InputError
from ....core.text import tr
from ..compat import make_field
from ..delimited import read_table
from ..headings import Coordinates, coordinate_columns


def read_points(path: str) -> QgsVectorLayer:
    """Longitude and latitude are in WGS 84. x and y have no CRS, so they share the DEM's."""
    table = read_table(path, 2)
    rows = table.rows()
    at = coordinate_columns(table.header, table.name, prefer_degrees=True)
    if not table.header and len(rows[0]) == 2:
        at = Coordinates(0, 1)
    if at is None:
        message = tr("{name} needs columns named x and y, or longitude and latitude.")
        raise InputError(message.format(name=table.name))
    layer = QgsVectorLayer("Point", table.name, "memory")
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:4326" if at.in_degrees else ""))
    names = [name or f"field_{index + 1}" for index, name in enumerate(table.header)]
    layer.dataProvider().addAttributes([make_field(name, "U") for name in names])
    layer.updateFields()
    for row, xy in zip(rows, table.places(at)):
        feature = QgsFeature(layer.fields())
        feature.setAttributes([*row, *[""] * len(names)][: len(layer.fields())])
        if np.isfinite(xy).all():
            feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(*xy.tolist())))
        layer.dataProvider().addFeature(feature)
    return layer
