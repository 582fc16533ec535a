"""Builds an SQLite R-tree from the leaves up, which is far quicker than inserting each box."""

from __future__ import annotations

import math
import sqlite3
import struct
from collections.abc import Iterable, Sequence
from contextlib import closing
from typing import Any

import numpy as np

from ...core.runtime.parallel import blocks

# A node is its depth if it is the root, its count, and then these, padded to one length.
_ENTRY = np.dtype([("id", ">i8"), ("box", ">f4", 4)])
_ROOT, _HEADER = 1, struct.Struct(">HH")
_OUTWARD = np.array([-np.inf, np.inf] * 2, np.float32)


def can_pack() -> bool:
    """Some builds of SQLite lack R-trees, or forbid writing to their nodes."""
    try:
        with closing(sqlite3.connect(":memory:")) as database:
            database.execute("CREATE VIRTUAL TABLE trial USING rtree(id, a, b)")
            database.execute("DELETE FROM trial_node")
    except sqlite3.Error:
        return False
    return True


def pack_index(database: sqlite3.Connection, name: str, boxes: Iterable[np.ndarray]) -> list[float]:
    """Fill an empty index with (west, south, east, north), from id 1. Returns the box of them all."""
    parts, corners = [], []
    for part in boxes:
        parts.append(np.nextafter(part[:, [0, 2, 1, 3]].astype("f4"), _OUTWARD))
        corners += [part[:, :2].min(axis=0), part[:, 2:].max(axis=0)]
    sides = np.concatenate(parts)
    nodes = quoted(f"{name}_node")
    (size,) = database.execute(f"SELECT length(data) FROM {nodes}").fetchone()  # nosec B608
    database.execute(f"DELETE FROM {nodes}")  # nosec B608
    most, ids = (
        (size - _HEADER.size) // _ENTRY.itemsize,
        np.arange(1, len(sides) + 1, dtype=np.int64),
    )
    depth, first = 0, _ROOT + 1
    while True:
        order, starts = _grouped(sides, most), np.arange(0, ids.size, most)
        numbers = first + np.arange(starts.size) if starts.size > 1 else np.array([_ROOT])
        holder = np.empty(ids.size, np.int64)
        holder[order] = numbers.repeat(most)[: ids.size]
        table, names = (
            ("parent", ("nodeno", "parentnode")) if depth else ("rowid", ("rowid", "nodeno"))
        )
        for rows in blocks(ids.size, 1):
            insert(
                database, f"{name}_{table}", names, zip(ids[rows].tolist(), holder[rows].tolist())
            )
        entries = np.empty(ids.size, _ENTRY)
        sides = sides[order]
        entries["id"], entries["box"] = ids[order], sides
        data = (_node(entries[at : at + most], depth * (starts.size == 1), size) for at in starts)
        insert(database, f"{name}_node", ("nodeno", "data"), zip(numbers.tolist(), data))
        if starts.size == 1:
            return [*np.min(corners, axis=0).tolist(), *np.max(corners, axis=0).tolist()]
        least, greatest = (ufunc.reduceat(sides, starts) for ufunc in (np.minimum, np.maximum))
        sides, ids = np.where([True, False] * 2, least, greatest), numbers
        depth, first = depth + 1, first + starts.size


def insert(
    database: sqlite3.Connection, table: str, names: Sequence[str], rows: Iterable[Any]
) -> None:
    fields, marks = ", ".join(map(quoted, names)), ", ".join("?" * len(names))
    database.executemany(f"INSERT INTO {quoted(table)} ({fields}) VALUES ({marks})", rows)  # nosec B608


def quoted(name: str) -> str:
    return '"' + name.replace('"', '""') + '"'


def _grouped(sides: np.ndarray, most: int) -> np.ndarray:
    """An order in which runs of ``most`` lie close: in slabs from west to east, each from south to north."""
    order, slab = np.argsort(sides[:, 0]), most * math.ceil(math.sqrt(len(sides) / most))
    for part in blocks(order.size, 1, slab):
        order[part] = order[part][np.argsort(sides[order[part], 2])]
    return order


def _node(entries: np.ndarray, depth: int, size: int) -> bytes:
    return (_HEADER.pack(depth, entries.size) + entries.tobytes()).ljust(size, b"\0")
