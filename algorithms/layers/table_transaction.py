"""Replaces tables of a GeoPackage or an SQLite file in one SQLite transaction.

So whenever the process dies, the file holds all the old tables or all the new ones. GDAL's own
ways to copy a table commit as they go, which is why rows are copied here.
"""

from __future__ import annotations

import time
from collections.abc import Sequence
from contextlib import AbstractContextManager
from pathlib import Path
from typing import Callable

from osgeo import gdal, ogr

from ...core import Progress
from ...core.errors import InputError
from ...core.text import tr
from .containers import literal, open_container, query, quoted, tables, tables_of
from .gdal_errors import gdal_errors, ignoring_gdal_errors
from .raster_tables import copy_raster_table

# For another program to finish writing. One that takes longer is probably waiting for its user.
PATIENCE_SECONDS = 60

_ATTEMPT_MILLISECONDS = 200
# Readers are shut out only while changes reach the file, so up to this much waits in memory.
_CACHE_KILOBYTES = 200_000
_ROWS_BETWEEN_CHECKS = 2048


class TableTransaction:
    """Nothing reaches ``target`` before ``commit``. Always ``close`` it.

    Each of ``sources`` is a file that holds one table, which replaces any of the same name.
    """

    def __init__(self, target: Path, sources: Sequence[Path] = ()) -> None:
        self._target = target
        self._dataset: gdal.Dataset = None
        self._sources = {source: next(iter(tables(source).items())) for source in sources}
        self._schemas = {source: f"staged{number}" for number, source in enumerate(sources)}

    def begin(self, waiting: Callable[[], None]) -> None:
        """Take the lock for writing. ``waiting`` is called while another has it, and may raise."""
        deadline = time.monotonic() + PATIENCE_SECONDS
        while True:
            try:
                self._try_to_begin()
                return
            except InputError as error:
                self.close()
                if "database is locked" not in str(error) or time.monotonic() > deadline:
                    raise
            waiting()

    def copy(self, progress: Progress) -> None:
        """Drop the old tables and write the new ones. As in SQLite, case does not matter."""
        dataset = self._dataset
        names = [table.lower() for table, _ in self._sources.values()]
        # Each step is checked by itself, because some failures end the transaction.
        with self._writing():
            for old in _table_names(dataset):
                if old.lower() in names:
                    _drop(dataset, old)
        for source, (table, is_raster) in self._sources.items():
            if not is_raster:
                with self._writing():
                    _copy_features(open_container(source), table, dataset, progress)
                    if self._is_plain_sqlite():
                        _register_geometry(dataset, self._schemas[source], table)
        # Rasters come last, because GDAL does not notice what SQL changes behind it.
        for source, (table, is_raster) in self._sources.items():
            if is_raster:
                with self._writing():
                    copy_raster_table(dataset, self._schemas[source], table)

    def commit(self) -> None:
        with self._writing():
            self._dataset.CommitTransaction()

    def close(self) -> None:
        """What has not been committed is rolled back."""
        with ignoring_gdal_errors():
            if self._dataset is not None:
                self._dataset.RollbackTransaction()
        with ignoring_gdal_errors():
            self._dataset = None

    def _try_to_begin(self) -> None:
        message = tr("{path} is locked or damaged. Close what is using it, or choose another name.")
        with gdal_errors(message.format(path=self._target)):
            # This also completes the rollback of a run that was killed.
            dataset = self._dataset = open_container(self._target, update=True)
            query(dataset, f"PRAGMA busy_timeout = {_ATTEMPT_MILLISECONDS}")
            query(dataset, f"PRAGMA cache_size = -{_CACHE_KILOBYTES}")
            for source, (_, is_raster) in self._sources.items():
                if is_raster or self._is_plain_sqlite():
                    query(dataset, f"ATTACH {literal(str(source))} AS {self._schemas[source]}")
            # GDAL must know that a transaction is open, but its own kind takes no lock until the
            # first change, and then cannot wait for one. So it is exchanged for the other kind.
            dataset.StartTransaction()
            query(dataset, "COMMIT TRANSACTION")
            query(dataset, "BEGIN IMMEDIATE")
            query(dataset, f"PRAGMA busy_timeout = {round(PATIENCE_SECONDS * 1000)}")

    def _is_plain_sqlite(self) -> bool:
        return self._dataset.GetDriver().ShortName == "SQLite"

    def _writing(self) -> AbstractContextManager[None]:
        return gdal_errors(tr("{name} could not be written.").format(name=self._target.name))


def _table_names(dataset: gdal.Dataset, schema: str = "main") -> list[str]:
    """Also those that GDAL does not list, such as an SQLite file's tables without geometry."""
    statement = f"SELECT name FROM {schema}.sqlite_master WHERE type = 'table'"  # nosec B608
    return [name for (name,) in query(dataset, statement)]


def _drop(dataset: gdal.Dataset, table: str) -> None:
    if table in tables_of(dataset):
        query(dataset, f"DELLAYER:{table}")
    else:
        query(dataset, f"DROP TABLE {quoted(table)}")


def _copy_features(
    source: gdal.Dataset, table: str, target: gdal.Dataset, progress: Progress
) -> None:
    old = source.GetLayerByName(table)
    options = [f"FID={old.GetFIDColumn()}"]
    if old.GetGeometryColumn():
        options.append(f"GEOMETRY_NAME={old.GetGeometryColumn()}")
    if target.GetDriver().ShortName == "SQLite":
        options.append("LAUNDER=NO")
    new = target.CreateLayer(table, old.GetSpatialRef(), old.GetGeomType(), options)
    new.CreateFields(old.schema)
    if target.GetDriver().ShortName == "GPKG":
        new.SetMetadata(old.GetMetadata())
    copy, fields = ogr.Feature(new.GetLayerDefn()), list(range(len(old.schema)))
    for count, feature in enumerate(old):
        copy.SetFromWithMap(feature, True, fields)
        copy.SetFID(feature.GetFID())
        if new.CreateFeature(copy) != ogr.OGRERR_NONE:
            raise RuntimeError(gdal.GetLastErrorMsg())
        if count % _ROWS_BETWEEN_CHECKS == 0:
            progress.check()
    # Or GDAL would write the spatial index and the metadata after the commit.
    new.SyncToDisk()
    target.FlushCache()
    if new.GetFeatureCount() != old.GetFeatureCount():
        raise RuntimeError(tr("some rows are missing"))


def _register_geometry(target: gdal.Dataset, schema: str, table: str) -> None:
    """See that an SQLite file lists the table's geometry, or it would be read back without any."""
    if "geometry_columns" not in _table_names(target, schema):
        return
    is_listed = (
        f"SELECT 1 FROM main.geometry_columns WHERE f_table_name = {literal(table)} COLLATE NOCASE"  # nosec B608
    )
    present = _table_names(target)
    if "geometry_columns" in present and query(target, is_listed):
        return
    if "spatialite_history" in present:
        raise RuntimeError(tr("SpatiaLite does not allow this name for a table"))
    for name in ("geometry_columns", "spatial_ref_sys"):
        if name not in present:
            definition = f"SELECT sql FROM {schema}.sqlite_master WHERE name = '{name}'"  # nosec B608
            query(target, query(target, definition)[0][0])
        query(target, f"INSERT OR IGNORE INTO main.{name} SELECT * FROM {schema}.{name}")  # nosec B608
