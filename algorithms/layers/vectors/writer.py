"""The one writer of vector layers and tables."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping
from contextlib import AbstractContextManager
from itertools import repeat
from pathlib import Path
from typing import Any, Callable

import numpy as np
from numpy.typing import ArrayLike
from osgeo import gdal, osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsVectorFileWriter,
    QgsWkbTypes,
)

from ....core import Progress
from ....core.errors import InputError
from ....core.runtime.parallel import row_strips
from ....core.text import tr
from ..compat import crs_wkt, make_field
from ..containers import SUFFIXES, open_container
from ..gdal_errors import gdal_errors, ignoring_gdal_errors
from ..geometry import from_wkb
from ..sidecars import SHAPEFILE
from .field_text import FORMULA_SUFFIXES, Copied, as_text, is_formula, short_name, unused_name

# Field name to values. NaN and masked entries are written as null.
Columns = Mapping[str, ArrayLike]

_BATCH, _BATCH_BYTES = 2048, 1 << 22  # features, and their shapes
_EARTH_RADIUS = 6_378_137
_SHAPEFILE_TEXT = 254
_REMARKS = ("note", "warnings")  # not worth failing a run for
# The columns in which a database keeps its own keys and shapes.
_RESERVED = {
    ".gpkg": ("fid", "geom"),
    ".sqlite": ("ogc_fid", "geometry"),
    ".gdb": ("objectid", "shape"),
    "": ("geom",),
}


def fields_for(columns: Columns, aliases: Mapping[str, str]) -> QgsFields:
    fields = QgsFields()
    for name, values in columns.items():
        if isinstance(values, Copied):
            field = QgsField(name, values.field.type())
        else:
            field = make_field(name, "U" if _is_text(values) else np.asarray(values).dtype.kind)
        field.setAlias(aliases.get(name, ""))
        fields.append(field)
    return fields


def fit_to_format(columns: Columns, suffix: str) -> tuple[Columns, list[str]]:
    """``columns`` as a file with that suffix, or a database, can hold them; and what was changed."""
    fitted: dict[str, ArrayLike] = {}
    notes, formulas = [], 0
    for name, values in columns.items():
        reserved = _RESERVED.get(suffix, ())
        if name.lower() in reserved and not (
            name.lower() == reserved[0] != "geom" and _is_key(values)
        ):
            renamed = unused_name(name, [*columns, *fitted])
            message = tr(
                "This format keeps the field {field} for itself, so it is written as {name}."
            )
            notes.append(message.format(field=name, name=renamed))
            name = renamed
        if suffix in SHAPEFILE:
            name = short_name(name, [*columns.keys() - {name}, *fitted])
            if name in _REMARKS and _is_text(values):
                whole = plain_values(values)
                values = np.array(list(map(_shortened, whole)), object)
                if values.tolist() != whole:
                    message = tr("The field {field} was cut short, to fit a Shapefile.")
                    notes.append(message.format(field=name))
        if isinstance(values, Copied) and suffix not in ("", ".gpkg", ".geojson"):
            values = np.array([as_text(value) for value in values], object)
        texts = [
            name,
            *(plain_values(values) if _is_text(values) and suffix in FORMULA_SUFFIXES else ()),
        ]
        risky = [is_formula(text, suffix) for text in texts]
        if any(risky):
            name, *quoted = ("'" * risk + text for risk, text in zip(risky, texts))
            values = np.array(quoted, object) if quoted else values
            formulas += sum(risky)
        fitted[name] = values
    if formulas:
        notes.append(
            tr(
                "{count} texts would run as formulas in a spreadsheet, so each was written "
                "after an apostrophe."
            ).format(count=formulas)
        )
    return fitted, notes


def is_too_long(values: ArrayLike) -> bool:
    """Whether a column has text that a Shapefile cannot hold."""
    return _is_text(values) and any(len(v.encode()) > _SHAPEFILE_TEXT for v in plain_values(values))


def require_fit(path: str, columns: Columns) -> None:
    """A shapefile cuts long text short without an error."""
    if path.lower().endswith((".shp", ".dbf")):
        for name, values in columns.items():
            if is_too_long(values):
                raise InputError(
                    tr(
                        "The field {field} is too long for a shapefile. Save it as a GeoPackage."
                    ).format(field=name)
                )


def open_file(
    path: str,
    table: str,
    fields: QgsFields,
    kind: QgsWkbTypes.Type,
    crs: QgsCoordinateReferenceSystem,
    *,
    indexed: bool = True,
) -> tuple[QgsFeatureSink, str]:
    """A new file with one layer, and its path. Only a container has a ``table`` to name."""
    if path.lower().endswith(".dbf"):  # or QGIS writes name.dbf.shp
        path = str(Path(path).with_suffix(".shp"))
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = driver = QgsVectorFileWriter.driverForExtension(Path(path).suffix)
    options.fileEncoding, options.layerName = "UTF-8", table
    file_options = QgsVectorFileWriter.defaultDatasetOptions(driver)
    layer_options = QgsVectorFileWriter.defaultLayerOptions(driver)
    if driver == "SQLite":
        # With QGIS's own options, names lose their capitals and the layer loses its CRS.
        layer_options = ["LAUNDER=NO"]
        # Where a file lists its geometry columns, GDAL finds no table that lacks one.
        if kind == QgsWkbTypes.Type.NoGeometry:
            file_options = _with_option(file_options, "METADATA=NO")
    if not indexed:
        layer_options = _with_option(layer_options, "SPATIAL_INDEX=NO")
    options.datasourceOptions, options.layerOptions = file_options, layer_options
    writer = QgsVectorFileWriter.create(
        path, fields, kind, crs, QgsCoordinateTransformContext(), options
    )
    if writer.hasError() != QgsVectorFileWriter.WriterError.NoError:
        raise OSError(writer.errorMessage())
    return writer, path


def _with_option(options: list[str], option: str) -> list[str]:
    name = option.partition("=")[0]
    return [*(other for other in options if other.partition("=")[0] != name), option]


def feature_batches(
    columns: Columns, geometries: Iterable[bytes] | None, progress: Progress
) -> Iterator[list[QgsFeature]]:
    count, shapes = len(next(iter(columns.values()))), iter(geometries or repeat(b""))  # type: ignore[arg-type]
    for rows in row_strips(count, 1, _BATCH):
        values = [
            column[rows] if isinstance(column, Copied) else plain_values(column[rows])  # type: ignore[index]
            for column in columns.values()
        ]
        batch: list[QgsFeature] = []
        size = 0
        for done, (row, wkb) in enumerate(zip(zip(*values), shapes), rows.start):
            if size > _BATCH_BYTES:
                yield batch
                progress.update(done / count)
                batch, size = [], 0
            size += len(wkb or b"")
            batch.append(feature := QgsFeature())
            feature.setAttributes(list(row))
            if wkb:
                feature.setGeometry(from_wkb(wkb))
        yield batch
        progress.update(rows.stop / count)


def fill_sink(
    open_sink: Callable[[], tuple[QgsFeatureSink, str]],
    batches: Iterable[list[QgsFeature]],
    closing: AbstractContextManager[None],
) -> str:
    """Returns its address. ``closing`` deals with what GDAL logs as the sink is closed.

    Only dropping a sink closes its file, so no other frame may hold it.
    """
    sink, address = open_sink()
    try:
        for batch in batches:
            if not sink.addFeatures(batch, QgsFeatureSink.Flag.FastInsert):
                raise OSError(sink.lastError())
        sink.flushBuffer()
    finally:
        with closing:
            del sink
    return address


def record_metadata(path: str, metadata: dict[str, str]) -> None:
    """Of the usual vector formats, only a GeoPackage has a place for it."""
    if path.lower().endswith(".gpkg"):
        with gdal_errors(tr("{name} could not be written.").format(name=Path(path).name)):
            dataset = open_container(path, update=True)
            dataset.GetLayer(0).SetMetadata(metadata)
            dataset = None


def verify(path: str, count: int) -> Path:
    """The file that opens what was written to ``path``, if all ``count`` features are there."""
    asked = Path(path)
    # A Shapefile's suffixes are always in small letters, and a table has no .shp.
    names = (asked.suffix.lower(), ".dbf") if asked.suffix.lower() in SHAPEFILE else ()
    file = next((f for f in map(asked.with_suffix, names) if f.exists()), asked)
    found = []
    with ignoring_gdal_errors():
        dataset = _open_written(file)
        found = [dataset.GetLayer(i).GetFeatureCount() for i in range(dataset.GetLayerCount())]
    dataset = None
    if count not in found:
        raise InputError(
            tr(
                "{name} did not read back whole. Either the disk is full, or its format cannot "
                "hold these {count} rows: a GeoPackage can. No output was changed."
            ).format(name=asked.name, count=count)
        )
    return file


def loses_crs(path: str, crs: QgsCoordinateReferenceSystem) -> bool:
    """Whether what was written reads back on another globe, or in degrees for metres."""
    ours, theirs = osr.SpatialReference(), None
    with ignoring_gdal_errors():
        dataset = _open_written(Path(path))
        theirs = dataset.GetLayer(0).GetSpatialRef()
        ours.ImportFromWkt(crs_wkt(crs))
    if not (ours.IsGeographic() or ours.IsProjected()):
        return False
    radius = _EARTH_RADIUS if theirs is None else theirs.GetSemiMajor()
    if abs(ours.GetSemiMajor() / radius - 1) > 0.01:
        return True
    reprojected = path.lower().endswith((".kml", ".kmz", ".gpx", ".geojsonl", ".geojsons"))
    return theirs is not None and not reprojected and ours.IsGeographic() != theirs.IsGeographic()


def _open_written(file: Path) -> gdal.Dataset:
    if file.suffix.lower() in SUFFIXES:
        return open_container(file)
    return gdal.OpenEx(str(file), gdal.OF_VECTOR)


def _shortened(text: str) -> str:
    data = text.encode()
    if len(data) <= _SHAPEFILE_TEXT:
        return text
    return data[: _SHAPEFILE_TEXT - 3].decode(errors="ignore") + "…"


def _is_key(values: ArrayLike) -> bool:
    keys: np.ndarray = np.ma.asarray(values)
    whole = keys.dtype.kind in "iu" and not np.ma.is_masked(keys)
    return bool(whole and np.all(keys >= 0) and np.unique(keys).size == keys.size)


def _is_text(values: Any) -> bool:
    """Checked without NumPy, which would pad a million strings to the length of the longest."""
    if isinstance(values, np.ndarray):
        return values.dtype.kind in "UO"
    return len(values) > 0 and isinstance(values[0], str)


def plain_values(values: Any) -> list[Any]:
    """Python's own types: QGIS refuses a feature that holds a NumPy scalar."""
    if isinstance(values, np.ndarray) and values.dtype.kind == "U" and not np.ma.is_masked(values):
        return values.tolist()
    if _is_text(values):
        return [str(value) for value in values]
    masked = np.ma.masked_invalid(values)
    array = masked if masked.mask.any() else masked.data
    return (array.astype(int) if array.dtype == bool else array).tolist()
