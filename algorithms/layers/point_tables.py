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

from ...core.errors import InputError
from ...core.text import tr
from .compat import make_field
from .delimited import X_NAMES, Y_NAMES, read_table


def read_points(path: str) -> QgsVectorLayer:
    """Longitude and latitude are in WGS 84. x and y have no CRS, so they share the DEM's."""
    table = read_table(path, 2)
    rows = table.rows()
    x_at, y_at = table.column(X_NAMES), table.column(Y_NAMES)
    if not table.header and len(rows[0]) == 2:
        x_at, y_at = 0, 1
    if x_at is None or y_at is None:
        message = tr("{name} needs columns named x and y, or longitude and latitude.")
        raise InputError(message.format(name=table.name))
    in_degrees = table.column(("lon", "long", "lng", "longitude")) == x_at
    layer = QgsVectorLayer("Point", table.name, "memory")
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:4326" if in_degrees else ""))
    names = [name or f"field_{index + 1}" for index, name in enumerate(table.header)]
    layer.dataProvider().addAttributes([make_field(name, "U") for name in names])
    layer.updateFields()
    for row, xy in zip(rows, table.numbers([x_at, y_at])):
        feature = QgsFeature(layer.fields())
        feature.setAttributes([*row, *[""] * len(names)][: len(layer.fields())])
        if np.isfinite(xy).all():
            feature.setGeometry(QgsGeometry.fromPointXY(QgsPointXY(*xy.tolist())))
        layer.dataProvider().addFeature(feature)
    return layer
