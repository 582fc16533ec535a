"""Fills a GeoPackage's new, empty table through SQLite, at twice the speed of feature by feature."""

from __future__ import annotations

import sqlite3
import struct
from collections.abc import Iterable
from contextlib import closing
from itertools import islice

import numpy as np

from ...core import Progress
from ...core.runtime.parallel import blocks
from .geometry import Shapes
from .packed_index import can_pack, insert, pack_index, quoted
from .vector_writer import Columns, plain_values

_LEAST_ROWS, _BATCH = 5000, 1 << 15


def suits_bulk(path: str, columns: Columns, geometries: Iterable[bytes] | None) -> bool:
    """Many rows of numbers and plain words, and an SQLite that can keep the spatial index."""
    plain = all(
        isinstance(values, np.ndarray)
        and values.dtype.kind in "biufU"
        and len(values) >= _LEAST_ROWS
        for values in columns.values()
    )
    known_boxes = geometries is None or isinstance(geometries, Shapes)
    if not (path.lower().endswith(".gpkg") and plain and known_boxes):
        return False
    return can_pack()


def insert_rows(
    path: str, columns: Columns, geometries: Iterable[bytes] | None, progress: Progress
) -> None:
    """The file is a staged one, so it needs no journal."""
    count = len(next(iter(columns.values())))  # type: ignore[arg-type]
    try:
        with closing(sqlite3.connect(path, isolation_level=None)) as database:
            database.executescript("PRAGMA journal_mode=OFF; PRAGMA synchronous=OFF; BEGIN")
            # They would call functions that only GDAL has.
            query = "SELECT name, sql FROM sqlite_master WHERE type = 'trigger'"
            triggers = database.execute(query).fetchall()
            for name, _ in triggers:
                database.execute(f"DROP TRIGGER {quoted(name)}")
            _fill(database, columns, geometries, count, progress)
            database.execute("UPDATE gpkg_ogr_contents SET feature_count = ?", [count])
            for _, definition in triggers:
                database.execute(definition)
            database.execute("COMMIT")
    except sqlite3.Error as error:
        raise OSError(str(error)) from None


def _fill(
    database: sqlite3.Connection,
    columns: Columns,
    geometries: Iterable[bytes] | None,
    count: int,
    progress: Progress,
) -> None:
    table, crs = database.execute("SELECT table_name, srs_id FROM gpkg_contents").fetchone()
    names = list(columns)
    if isinstance(geometries, Shapes):
        names += database.execute("SELECT column_name FROM gpkg_geometry_columns").fetchone()
        header = struct.pack("<2sBBi", b"GP", 0, 1, crs)
    for rows in blocks(count, 1, _BATCH):
        values = [plain_values(column[rows]) for column in columns.values()]  # type: ignore[index]
        if isinstance(geometries, Shapes):
            values.append([header + wkb for wkb in islice(geometries, rows.stop - rows.start)])
        insert(database, table, names, zip(*values))
        progress.update(rows.stop / count)
    if isinstance(geometries, Shapes):
        boxes = (geometries.boxes(rows) for rows in blocks(count, 1, _BATCH))
        extent = pack_index(database, f"rtree_{table}_{names[-1]}", boxes)
        database.execute(
            "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ?", extent
        )
