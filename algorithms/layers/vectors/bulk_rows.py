"""Fills a GeoPackage's new, empty table through SQLite, which is quicker than feature by feature."""

from __future__ import annotations

import sqlite3
import struct
from collections.abc import Iterable
from contextlib import closing
from itertools import islice
from pathlib import Path

import numpy as np

from ....core import Progress
from ....core.runtime.parallel import row_strips
from ....core.text import tr
from ..containers import build_spatial_index, open_container, quoted
from ..gdal_errors import gdal_errors
from .writer import Columns, plain_values

_LEAST_ROWS, _BATCH = 5000, 1 << 15


def suits_bulk(path: str, columns: Columns) -> bool:
    """Whether there are many rows, all of numbers and plain words, for a GeoPackage."""
    return path.lower().endswith(".gpkg") and all(
        isinstance(values, np.ndarray)
        and values.dtype.kind in "biufU"
        and len(values) >= _LEAST_ROWS
        for values in columns.values()
    )


def insert_rows(
    path: str, columns: Columns, geometries: Iterable[bytes] | None, progress: Progress
) -> None:
    """The table must have no spatial index yet. The file is a staged one, and needs no journal."""
    try:
        with closing(sqlite3.connect(path, isolation_level=None)) as database:
            database.executescript("PRAGMA journal_mode=OFF; PRAGMA synchronous=OFF; BEGIN")
            _fill(database, columns, geometries, progress)
            database.execute("COMMIT")
    except sqlite3.Error as error:
        raise OSError(str(error)) from None


def add_spatial_index(path: str) -> None:
    """For the table that ``insert_rows`` has filled."""
    with gdal_errors(tr("{name} could not be written.").format(name=Path(path).name)):
        dataset = open_container(path, update=True)
        try:
            build_spatial_index(dataset, dataset.GetLayer(0))
        finally:
            dataset = None


def _fill(
    database: sqlite3.Connection,
    columns: Columns,
    geometries: Iterable[bytes] | None,
    progress: Progress,
) -> None:
    table, crs = database.execute("SELECT table_name, srs_id FROM gpkg_contents").fetchone()
    names, count = list(columns), len(next(iter(columns.values())))  # type: ignore[arg-type]
    if geometries is not None:
        names += database.execute("SELECT column_name FROM gpkg_geometry_columns").fetchone()
        shapes, header = iter(geometries), struct.pack("<2sBBi", b"GP", 0, 1, crs)
    fields, marks = ", ".join(map(quoted, names)), ", ".join("?" * len(names))
    statement = f"INSERT INTO {quoted(table)} ({fields}) VALUES ({marks})"  # nosec B608
    for rows in row_strips(count, 1, _BATCH):
        values = [plain_values(column[rows]) for column in columns.values()]  # type: ignore[index]
        if geometries is not None:
            values.append([header + wkb for wkb in islice(shapes, rows.stop - rows.start)])
        database.executemany(statement, zip(*values))
        progress.update(rows.stop / count)
    database.execute("UPDATE gpkg_ogr_contents SET feature_count = ?", [count])
