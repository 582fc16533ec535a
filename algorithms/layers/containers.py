"""What a GeoPackage or an SQLite file holds. ``table_transaction.py`` changes it."""

from __future__ import annotations

import os
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr, osr

from ...core.errors import InputError
from ...core.text import tr
from .gdal_errors import ignoring_gdal_errors

SUFFIXES = (".gpkg", ".sqlite")
# Changes wait in memory up to this much. That speeds up an index, and shuts readers out for less long.
CACHE_KILOBYTES = 200_000

_ANY_KIND = gdal.OF_VECTOR | gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR
_WORKBOOKS = (".xlsx", ".ods")
_RASTERS = (
    "SELECT table_name FROM gpkg_contents WHERE data_type IN ('tiles', '2d-gridded-coverage')"
)


def is_container(path: str | Path) -> bool:
    """By its first bytes. Only GDAL may read them: closing the file here would drop its locks."""
    with ignoring_gdal_errors():
        kinds = ["GPKG", "SQLite"]
        return os.path.isfile(path) and bool(gdal.IdentifyDriverEx(str(path), 0, kinds))
    return False


def open_container(path: str | Path, *, update: bool = False) -> gdal.Dataset:
    """Raises ``RuntimeError`` with GDAL's reason if it cannot be opened."""
    # Newer GDAL would otherwise copy a raster's metadata to an .aux.xml, just for having read it.
    before = gdal.GetThreadLocalConfigOption("GDAL_PAM_ENABLED", None)
    gdal.SetThreadLocalConfigOption("GDAL_PAM_ENABLED", "NO")
    try:
        dataset = gdal.OpenEx(str(path), _ANY_KIND | (gdal.OF_UPDATE if update else 0))
    finally:
        gdal.SetThreadLocalConfigOption("GDAL_PAM_ENABLED", before)
    if dataset is None:
        raise RuntimeError(gdal.GetLastErrorMsg())
    # Where SQLite knows the capitals of accented letters, GDAL logs a harmless failure when it
    # first reads a table with one in its name. After this, what it logs is a real failure.
    for layer in map(dataset.GetLayer, range(dataset.GetLayerCount())):
        if not layer.GetName().isascii():
            with ignoring_gdal_errors():
                layer.GetLayerDefn()
    return dataset


def tables(path: str | Path) -> dict[str, bool]:
    """The names of its tables, and whether each is a raster. Empty if it is no container."""
    found: dict[str, bool] = {}
    if is_container(path):
        with ignoring_gdal_errors():
            found = tables_of(open_container(path))
    return found


def tables_of(dataset: gdal.Dataset) -> dict[str, bool]:
    """The names of its tables, and whether each is a raster."""
    names = (dataset.GetLayer(i).GetName() for i in range(dataset.GetLayerCount()))
    found = {name: False for name in names if not name.startswith("sqlite_")}
    if dataset.GetDriver().ShortName == "GPKG":
        found.update({name: True for (name,) in query(dataset, _RASTERS)})
    return found


def only_layer(path: str) -> str:
    """The name of its vector table if it has just one, which the file's name then stands for."""
    layers = [name for name, is_raster in tables(path).items() if not is_raster]
    return layers[0] if len(layers) == 1 else ""


def address_of(path: str, table: str, has_geometry: bool) -> str:
    """What QGIS opens as that vector table."""
    address = f"{path}|layername={table}"
    # GDAL does not list such a table, and some builds cannot find its name by themselves.
    if path.lower().endswith(".sqlite") and not has_geometry and not table.isascii():
        address += "|option:LIST_ALL_TABLES=YES"
    return address


def require_no_other_sheets(path: Path) -> None:
    """GDAL rewrites a whole workbook, and would lose the other sheets' formatting or all of them."""
    sheets = 0
    if path.suffix.lower() in _WORKBOOKS and path.is_file():
        with ignoring_gdal_errors():
            sheets = gdal.OpenEx(str(path), gdal.OF_VECTOR).GetLayerCount()
    if sheets > 1:
        message = tr("{path} has several sheets, which would be lost. Choose another name.")
        raise InputError(message.format(path=path))


def create_layer(
    dataset: gdal.Dataset,
    name: str,
    crs: osr.SpatialReference | None,
    kind: int,
    options: list[str],
) -> ogr.Layer:
    """Within a transaction. It is judged by the outcome, since GDAL logs a failure for some CRSs
    that it goes on to store. Raises ``RuntimeError`` if it failed.
    """
    count = dataset.GetLayerCount()
    query(dataset, "SAVEPOINT creating")
    with ignoring_gdal_errors():
        dataset.CreateLayer(name, crs, kind, options)
    reason = gdal.GetLastErrorMsg()
    if dataset.GetLayerCount() == count:
        raise RuntimeError(reason)
    query(dataset, "RELEASE creating")  # This fails if a real fault has ended the transaction.
    return dataset.GetLayer(count)


def recount(dataset: gdal.Dataset, table: str) -> None:
    """Correct the number of rows that GDAL keeps for a GeoPackage's table, after SQL has filled it."""
    if query(dataset, "SELECT 1 FROM main.sqlite_master WHERE name = 'gpkg_ogr_contents'"):
        statement = f"""
            UPDATE main.gpkg_ogr_contents SET feature_count = (SELECT count(*) FROM main.{quoted(table)})
            WHERE table_name = {literal(table)}
        """  # nosec B608
        query(dataset, statement)


def build_spatial_index(dataset: gdal.Dataset, layer: ogr.Layer) -> None:
    """For a GeoPackage's layer that has none. Its extent is renewed too."""
    if layer.GetGeometryColumn():
        query(dataset, f"PRAGMA cache_size = -{CACHE_KILOBYTES}")
        names = f"{literal(layer.GetName())}, {literal(layer.GetGeometryColumn())}"
        if query(dataset, f"SELECT CreateSpatialIndex({names})") != [[1]]:
            raise RuntimeError(tr("the spatial index could not be built"))
        query(dataset, f"RECOMPUTE EXTENT ON {layer.GetName()}")


def query(dataset: gdal.Dataset, statement: str) -> list[list[Any]]:
    """Run an SQL statement, and return its rows. Raises ``RuntimeError`` if it fails."""
    gdal.ErrorReset()
    rows = dataset.ExecuteSQL(statement.strip())
    if rows is None:
        if gdal.GetLastErrorType() >= gdal.CE_Failure:
            raise RuntimeError(gdal.GetLastErrorMsg())
        return []
    try:
        return [[row.GetField(i) for i in range(row.GetFieldCount())] for row in rows]
    finally:
        dataset.ReleaseResultSet(rows)


def quoted(name: str) -> str:
    """The name of a table or a column, for an SQL statement."""
    return '"' + name.replace('"', '""') + '"'


def literal(text: str) -> str:
    """A string, for an SQL statement."""
    return "'" + text.replace("'", "''") + "'"
