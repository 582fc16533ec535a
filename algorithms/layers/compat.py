"""What differs between QGIS 3.22, later 3.x releases and QGIS 4."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsCoordinateReferenceSystem, QgsField
from qgis.PyQt import QtCore


def make_field(name: str, kind: str) -> QgsField:
    """``kind`` is NumPy's: "f" for reals, "i", "u" or "b" for whole numbers, others for text."""
    whole = kind in "iub"
    if Qgis.QGIS_VERSION_INT >= 33800:
        types = QtCore.QMetaType.Type
        text = types.QString
    else:
        types = QtCore.QVariant
        text = types.String
    return QgsField(name, types.Double if kind == "f" else types.LongLong if whole else text)


def is_null(value: Any) -> bool:
    return value is None or (isinstance(value, QtCore.QVariant) and value.isNull())


def crs_wkt(crs: QgsCoordinateReferenceSystem) -> str:
    if not crs.isValid():
        return ""
    if Qgis.QGIS_VERSION_INT >= 33600:
        return crs.toWkt(Qgis.CrsWktVariant.PreferredGdal)
    return crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL)
