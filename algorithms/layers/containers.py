"""The tables of a GeoPackage or an SQLite file, which are replaced one by one."""

from __future__ import annotations

import os
from pathlib import Path

from osgeo import gdal

from ...core.errors import InputError
from ...core.text import tr
from .gdal_errors import gdal_errors, ignoring_gdal_errors

SUFFIXES = (".gpkg", ".sqlite")

_WORKBOOKS = (".xlsx", ".ods")
_ANY_KIND = gdal.OF_VECTOR | gdal.OF_RASTER | gdal.OF_VERBOSE_ERROR
_RASTERS = (
    "SELECT table_name FROM gpkg_contents WHERE data_type IN ('tiles', '2d-gridded-coverage')"
)


def is_container(path: str | Path) -> bool:
    """By its first bytes. Only GDAL may read them: closing the file here would drop its locks."""
    with ignoring_gdal_errors():
        kinds = ["GPKG", "SQLite"]
        return os.path.isfile(path) and bool(gdal.IdentifyDriverEx(str(path), 0, kinds))
    return False


def tables(path: str | Path) -> dict[str, bool]:
    """Whether each is a raster."""
    found: dict[str, bool] = {}
    if is_container(path):
        with ignoring_gdal_errors():
            found = _tables(gdal.OpenEx(str(path), _ANY_KIND))
    return found


def only_layer(path: str) -> str:
    """The name of its vector table if it has just one, which the file's name then stands for."""
    layers = [name for name, is_raster in tables(path).items() if not is_raster]
    return layers[0] if len(layers) == 1 else ""


def holds_only(path: Path, table: str) -> bool:
    """Whether a GeoPackage has nothing else, such as styles or a project, and is not being edited."""
    if path.suffix.lower() != ".gpkg" or any(
        Path(f"{path}-{s}").exists() for s in ("wal", "journal")
    ):
        return False
    names: list[str] = []
    with ignoring_gdal_errors():
        dataset = gdal.OpenEx(str(path), _ANY_KIND)
        rows = dataset.ExecuteSQL("SELECT name FROM sqlite_master WHERE type IN ('table', 'view')")
        names = [row.GetField(0).lower() for row in rows]
        dataset.ReleaseResultSet(rows)
    return [n for n in names if not n.startswith(("gpkg_", "rtree_", "sqlite_"))] == [table.lower()]


def require_writable(path: Path) -> None:
    message = tr("{path} is locked or damaged. Close what is using it, or choose another name.")
    with gdal_errors(message.format(path=path)):
        dataset = gdal.OpenEx(str(path), _ANY_KIND | gdal.OF_UPDATE)
        try:
            dataset.ExecuteSQL("BEGIN EXCLUSIVE")
            dataset.ExecuteSQL("ROLLBACK TRANSACTION")
        finally:
            dataset = None


def require_no_other_sheets(path: Path) -> None:
    """GDAL rewrites a whole workbook, and would lose the other sheets' formatting or all of them."""
    sheets = 0
    if path.suffix.lower() in _WORKBOOKS and path.is_file():
        with ignoring_gdal_errors():
            sheets = gdal.OpenEx(str(path), gdal.OF_VECTOR).GetLayerCount()
    if sheets > 1:
        message = tr("{path} has several sheets, which would be lost. Choose another name.")
        raise InputError(message.format(path=path))


def copy_table(source: Path, table: str, is_raster: bool, target: Path) -> None:
    """Add it to ``target``, which may be new but must have no table of that name."""
    with gdal_errors(tr("{name} could not be written.").format(name=target.name)):
        if is_raster:
            raster = gdal.OpenEx(str(source), gdal.OF_RASTER, open_options=[f"TABLE={table}"])
            options = [f"RASTER_TABLE={table}", "APPEND_SUBDATASET=YES", "METADATA_TABLES=YES"]
            raster.GetDriver().CreateCopy(str(target), raster, 0, options).FlushCache()
            return
        vector = gdal.OpenEx(str(source), gdal.OF_VECTOR)
        kind = gdal.IdentifyDriver(str(target if target.exists() else source)).ShortName
        words = ["-f", kind, "-gt", "unlimited", "-preserve_fid", *["-update"] * target.exists()]
        words += ["-lco", "LAUNDER=NO"] * (kind == "SQLite")
        gdal.VectorTranslate(str(target), vector, options=[*words, table]).FlushCache()


def drop_table(path: Path, table: str) -> None:
    """Nothing happens if there is none. As in SQLite, case does not matter."""
    with gdal_errors(tr("{name} could not be written.").format(name=path.name)):
        dataset = gdal.OpenEx(str(path), _ANY_KIND | gdal.OF_UPDATE)
        try:
            for name in _tables(dataset):
                if name.lower() == table.lower():
                    dataset.ExecuteSQL(f"DELLAYER:{name}")
        finally:
            dataset = None


def _tables(dataset: gdal.Dataset) -> dict[str, bool]:
    found = {dataset.GetLayer(i).GetName(): False for i in range(dataset.GetLayerCount())}
    if dataset.GetDriver().ShortName == "GPKG":
        rows = dataset.ExecuteSQL(_RASTERS)
        found.update({row.GetField(0): True for row in rows})
        dataset.ReleaseResultSet(rows)
    return found
