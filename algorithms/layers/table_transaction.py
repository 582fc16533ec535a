"""Replaces tables of a GeoPackage or an SQLite file in one SQLite transaction.

So whenever the process dies, the file holds all the old tables or all the new ones. GDAL's own
ways to copy a table commit as they go, which is why rows are copied here.
"""

from __future__ import annotations

import time
from collections.abc import Sequence
from contextlib import AbstractContextManager, suppress
from pathlib import Path
from typing import Callable

from osgeo import gdal, ogr

from ...core import Progress
from ...core.errors import InputError
from ...core.text import tr
from .containers import (
    CACHE_KILOBYTES,
    build_spatial_index,
    create_layer,
    literal,
    open_container,
    query,
    quoted,
    recount,
    tables,
    tables_of,
)
from .gdal_errors import gdal_errors, ignoring_gdal_errors
from .rasters.geopackage_tables import copy_raster_table

# For another program to finish writing. One that takes longer is probably waiting for its user.
PATIENCE_SECONDS = 60

_ATTEMPT_MILLISECONDS = 200
_ROWS_BETWEEN_CHECKS = 2048
_MOST_ATTACHED = 10  # This is SQLite's limit.


class TableTransaction:
    """Nothing reaches ``target`` before ``commit``. Always ``close`` it.

    Each of ``sources`` is a file that holds one table, which replaces any of the same name.
    """

    def __init__(self, target: Path, sources: Sequence[Path] = ()) -> None:
        self._target = target
        self._dataset: gdal.Dataset = None
        self._replaces_a_raster = False
        self._sources = {source: next(iter(tables(source).items())) for source in sources}
        # SQL can read only the sources that are attached. Rasters need that, and large tables gain.
        by_need = sorted(sources, key=lambda s: (not self._sources[s][1], -s.stat().st_size))
        self._schemas = {s: f"staged{number}" for number, s in enumerate(by_need[:_MOST_ATTACHED])}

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
                    self._replaces_a_raster |= tables_of(dataset).get(old, False)
                    _drop(dataset, old)
        for source, (table, is_raster) in self._sources.items():
            if not is_raster:
                with self._writing():
                    self._copy_layer(source, table, progress)
        # Rasters come last, because GDAL does not notice what SQL changes behind it.
        for source, (table, is_raster) in self._sources.items():
            if is_raster:
                with self._writing():
                    copy_raster_table(open_container(source), self._schemas[source], table, dataset)

    def commit(self) -> None:
        with self._writing():
            self._dataset.CommitTransaction()
        if self._replaces_a_raster:
            # GDAL prefers this sidecar's metadata and statistics, which are the old raster's.
            with suppress(OSError):
                Path(f"{self._target}.aux.xml").unlink()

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
            query(dataset, f"PRAGMA cache_size = -{CACHE_KILOBYTES}")
            for source, schema in self._schemas.items():
                query(dataset, f"ATTACH {literal(str(source))} AS {schema}")
                # Or the commit would span both files, with a further journal that may be left behind.
                query(dataset, f"PRAGMA {schema}.synchronous = OFF")
            # GDAL must know that a transaction is open, but its own kind takes no lock until the
            # first change, and then cannot wait for one. So it is exchanged for the other kind.
            dataset.StartTransaction()
            query(dataset, "COMMIT TRANSACTION")
            query(dataset, "BEGIN IMMEDIATE")
            query(dataset, f"PRAGMA busy_timeout = {round(PATIENCE_SECONDS * 1000)}")

    def _copy_layer(self, source: Path, table: str, progress: Progress) -> None:
        opened, target, schema = open_container(source), self._dataset, self._schemas.get(source)
        old = opened.GetLayerByName(table)
        kinds = {dataset.GetDriver().ShortName for dataset in (opened, target)}
        by_sql = kinds == {"GPKG"} and schema is not None
        new = _create_like(old, target, indexed=not by_sql)
        # Each geometry holds the id of its CRS, which the target may have given to another.
        if by_sql and _crs_id(target, "main", table) == _crs_id(target, str(schema), table):
            name = quoted(table)
            query(target, f"INSERT INTO main.{name} SELECT * FROM {schema}.{name}")  # nosec B608
            recount(target, table)
        else:
            _copy_features(old, new, progress)
        if by_sql:
            build_spatial_index(target, new)
        # Or GDAL would write the spatial index and the metadata after the commit.
        new.SyncToDisk()
        target.FlushCache()
        if _row_count(target, table) != _row_count(opened, table):
            raise RuntimeError(tr("some rows are missing"))
        if target.GetDriver().ShortName == "SQLite" and old.GetGeometryColumn():
            _register_geometry(target, self._schemas[source], table)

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


def _create_like(old: ogr.Layer, target: gdal.Dataset, *, indexed: bool) -> ogr.Layer:
    is_geopackage = target.GetDriver().ShortName == "GPKG"
    options = [f"FID={old.GetFIDColumn()}"]
    if old.GetGeometryColumn():
        options.append(f"GEOMETRY_NAME={old.GetGeometryColumn()}")
    if not is_geopackage:
        options.append("LAUNDER=NO")
    if not indexed:
        options.append("SPATIAL_INDEX=NO")
    new = create_layer(target, old.GetName(), old.GetSpatialRef(), old.GetGeomType(), options)
    new.CreateFields(old.schema)
    if is_geopackage:
        new.SetMetadata(old.GetMetadata())
    return new


def _copy_features(old: ogr.Layer, new: ogr.Layer, progress: Progress) -> None:
    copy, fields = ogr.Feature(new.GetLayerDefn()), list(range(len(old.schema)))
    for count, feature in enumerate(old):
        copy.SetFromWithMap(feature, True, fields)
        copy.SetFID(feature.GetFID())
        if new.CreateFeature(copy) != ogr.OGRERR_NONE:
            raise RuntimeError(gdal.GetLastErrorMsg())
        if count % _ROWS_BETWEEN_CHECKS == 0:
            progress.check()


def _crs_id(dataset: gdal.Dataset, schema: str, table: str) -> list[list[int]]:
    condition = f"table_name = {literal(table)}"
    return query(dataset, f"SELECT srs_id + 0 FROM {schema}.gpkg_contents WHERE {condition}")  # nosec B608


def _row_count(dataset: gdal.Dataset, table: str) -> int:
    return int(query(dataset, f"SELECT count(*) FROM main.{quoted(table)}")[0][0])  # nosec B608


def _register_geometry(target: gdal.Dataset, schema: str, table: str) -> None:
    """See that an SQLite file lists the table's geometry, or it would be read back without any."""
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
