"""Fills a GeoPackage's new, empty table through SQLite, which is quicker than feature by feature."""

from __future__ import annotations

import sqlite3
import struct
from collections.abc import Iterable
from contextlib import closing
from itertools import islice

import numpy as np

from ...core import Progress
from ...core.runtime.parallel import blocks
from .containers import literal, open_container, query, quoted
from .gdal_errors import ignoring_gdal_errors
from .vector_writer import Columns, plain_values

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
    if geometries is not None:
        _build_index(path)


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
    for rows in blocks(count, 1, _BATCH):
        values = [plain_values(column[rows]) for column in columns.values()]  # type: ignore[index]
        if geometries is not None:
            values.append([header + wkb for wkb in islice(shapes, rows.stop - rows.start)])
        database.executemany(statement, zip(*values))
        progress.update(rows.stop / count)
    database.execute("UPDATE gpkg_ogr_contents SET feature_count = ?", [count])


def _build_index(path: str) -> None:
    """And the layer's extent."""
    is_indexed = False
    with ignoring_gdal_errors():
        dataset = open_container(path, update=True)
        layer = dataset.GetLayer(0)
        names = f"{literal(layer.GetName())}, {literal(layer.GetGeometryColumn())}"
        is_indexed = query(dataset, f"SELECT CreateSpatialIndex({names})") == [[1]]
        query(dataset, f"RECOMPUTE EXTENT ON {layer.GetName()}")
        layer = dataset = None
    if not is_indexed:
        raise OSError("the spatial index could not be built")
