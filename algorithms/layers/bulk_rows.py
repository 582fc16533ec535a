"""Fills a GeoPackage's new, empty table through SQLite, at twice the speed of feature by feature."""

from __future__ import annotations

import sqlite3
import struct
from collections.abc import Iterable
from contextlib import closing
from itertools import islice

import numpy as np

from ...core import Progress
from .geometry import Shapes
from .vector_writer import Columns, plain_values

_LEAST_ROWS, _BATCH = 5000, 1 << 15


def suits_bulk(path: str, columns: Columns, geometries: Iterable[bytes] | None) -> bool:
    """Many rows of numbers, and an SQLite that can keep the spatial index."""
    numeric = all(
        isinstance(values, np.ndarray)
        and values.dtype.kind in "biuf"
        and len(values) >= _LEAST_ROWS
        for values in columns.values()
    )
    known_boxes = geometries is None or isinstance(geometries, Shapes)
    if not (path.lower().endswith(".gpkg") and numeric and known_boxes):
        return False
    with closing(sqlite3.connect(":memory:")) as database:
        return ("ENABLE_RTREE",) in database.execute("PRAGMA compile_options")


def insert_rows(
    path: str, columns: Columns, geometries: Iterable[bytes] | None, progress: Progress
) -> int:
    """The file is a staged one, so it needs no journal. Returns how many rows were written."""
    count = len(next(iter(columns.values())))  # type: ignore[arg-type]
    try:
        with closing(sqlite3.connect(path, isolation_level=None)) as database:
            database.executescript("PRAGMA journal_mode=OFF; PRAGMA synchronous=OFF; BEGIN")
            # They would call functions that only GDAL has.
            query = "SELECT name, sql FROM sqlite_master WHERE type = 'trigger'"
            triggers = database.execute(query).fetchall()
            for name, _ in triggers:
                database.execute(f"DROP TRIGGER {_quoted(name)}")
            _fill(database, columns, geometries, count, progress)
            database.execute("UPDATE gpkg_ogr_contents SET feature_count = ?", [count])
            for _, definition in triggers:
                database.execute(definition)
            database.execute("COMMIT")
    except sqlite3.Error as error:
        raise OSError(str(error)) from None
    return count


def _fill(
    database: sqlite3.Connection,
    columns: Columns,
    geometries: Iterable[bytes] | None,
    count: int,
    progress: Progress,
) -> None:
    table, crs = database.execute("SELECT table_name, srs_id FROM gpkg_contents").fetchone()
    names, extent = list(columns), []
    if isinstance(geometries, Shapes):
        names += database.execute("SELECT column_name FROM gpkg_geometry_columns").fetchone()
        header = struct.pack("<2sBBi", b"GP", 0, 1, crs)
    for start in range(0, count, _BATCH):
        rows = slice(start, min(start + _BATCH, count))
        values = [plain_values(column[rows]) for column in columns.values()]  # type: ignore[index]
        if isinstance(geometries, Shapes):
            values.append([header + wkb for wkb in islice(geometries, rows.stop - start)])
            boxes = geometries.boxes(rows)
            extent += [boxes.min(axis=0), boxes.max(axis=0)]
            index = [range(start + 1, rows.stop + 1), *boxes[:, [0, 2, 1, 3]].T.tolist()]
            _insert(database, f"rtree_{table}_{names[-1]}", [], index)
        _insert(database, table, names, values)
        progress.update(rows.stop / count)
    if extent:
        sides = [*np.min(extent, axis=0)[:2].tolist(), *np.max(extent, axis=0)[2:].tolist()]
        database.execute(
            "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ?", sides
        )


def _insert(database: sqlite3.Connection, table: str, names: list[str], values: list) -> None:
    fields = f"({', '.join(map(_quoted, names))})" if names else ""
    marks = ", ".join("?" * len(values))
    database.executemany(f"INSERT INTO {_quoted(table)} {fields} VALUES ({marks})", zip(*values))  # nosec B608


def _quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'
