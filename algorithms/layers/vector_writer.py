"""The one writer of vector layers and tables."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from itertools import repeat
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from osgeo import gdal
from qgis.core import QgsFeature, QgsFeatureSink, QgsFields

from ...core import Progress
from ...core.errors import InputError
from ...core.text import tr
from .compat import make_field
from .gdal_errors import gdal_errors
from .geometry import from_wkb

# Field name to values. NaN and masked entries are written as null.
Columns = Mapping[str, ArrayLike]

_BATCH = 2048
_SHAPEFILE_TEXT = 254


def fields_for(columns: Columns) -> QgsFields:
    fields = QgsFields()
    for name, values in columns.items():
        kind = "U" if _is_text(values) else np.asarray(values).dtype.kind
        fields.append(make_field(name, kind))
    return fields


def require_fit(path: str, columns: Columns) -> None:
    """A shapefile cuts long text short without an error."""
    if path.lower().endswith((".shp", ".dbf")):
        for name, values in columns.items():
            if _is_text(values) and any(len(v.encode()) > _SHAPEFILE_TEXT for v in _plain(values)):
                raise InputError(
                    tr(
                        "The field {field} is too long for a shapefile. Save it as a GeoPackage."
                    ).format(field=name)
                )


def write_features(
    sink: QgsFeatureSink, columns: Columns, geometries: Iterable[bytes] | None, progress: Progress
) -> None:
    values = [_plain(column) for column in columns.values()]
    batch: list[QgsFeature] = []

    def flush() -> None:
        if not sink.addFeatures(batch, QgsFeatureSink.Flag.FastInsert):
            message = tr("The features could not be written: {cause}")
            raise InputError(message.format(cause=sink.lastError()))
        batch.clear()

    for index, (row, wkb) in enumerate(zip(zip(*values), geometries or repeat(b""))):
        feature = QgsFeature()
        feature.setAttributes(list(row))
        if wkb:
            feature.setGeometry(from_wkb(wkb))
        batch.append(feature)
        if len(batch) == _BATCH:
            flush()
            progress.update(index / len(values[0]))
    flush()
    sink.flushBuffer()


def record_metadata(path: str, metadata: dict[str, str]) -> None:
    """Of the usual vector formats, only a GeoPackage has a place for it."""
    if path.lower().endswith(".gpkg"):
        with gdal_errors(tr("{name} could not be written.").format(name=path)):
            dataset = gdal.OpenEx(path, gdal.OF_VECTOR | gdal.OF_UPDATE | gdal.OF_VERBOSE_ERROR)
            dataset.GetLayer(0).SetMetadata(metadata)
            dataset = None


def _is_text(values: Any) -> bool:
    """Checked without NumPy, which would pad a million strings to the length of the longest."""
    if isinstance(values, np.ndarray):
        return values.dtype.kind in "UO"
    return len(values) > 0 and isinstance(values[0], str)


def _plain(values: Any) -> list[Any]:
    """Python's own types: QGIS refuses a feature that holds a NumPy scalar."""
    if _is_text(values):
        return [str(value) for value in values]
    array = np.ma.masked_invalid(values)
    return (array.astype(int) if array.dtype == bool else array).tolist()
