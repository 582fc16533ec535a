"""ESRI ASCII and XYZ grids. GDAL reads their gaps and stray words as heights of 0."""

from __future__ import annotations

import os
import re
from pathlib import Path

import numpy as np
from osgeo import gdal, gdal_array, osr

from ...core.errors import InputError
from ...core.runtime.memory import require_memory
from ...core.text import tr
from .delimited import X_NAMES, Y_NAMES, Table, is_file, read_numbers, read_table, read_text
from .gdal_errors import ignoring_gdal_errors
from .height_units import declare_unit, units_in_prj

SUFFIXES = (".asc", ".xyz", ".csv", ".tsv", ".txt", ".dat")

_Z_NAMES = ("z", "elevation", "elev", "height", "alt", "altitude", "h", "value", "pointz")
_ROW_NAMES = ("", "id", "fid", "index", "objectid", "pointid", "cell", "band", "spatial_ref")
_HEADER = re.compile(
    r"\s*(ncols|nrows|[xy]ll(?:corner|center)|cellsize|dx|dy|nodata_value)[ \t]+(\S+)",
    re.IGNORECASE,
)
_ADRIFT = 0.1  # of a cell, as rounded coordinates may be


def read_text_grid(path: str, as_gdal_read_it: gdal.Dataset | None) -> gdal.Dataset:
    """A dataset in memory, with NaN for gaps; or GDAL's own, where that is sure to be right."""
    text, header, end = read_text(path), {}, 0
    while match := _HEADER.match(text, end):
        header[match[1].lower()], end = match[2], match.end()
    if not header:
        del text
        return _in_memory(path, *_xyz_grid(path), None)
    name = Path(path).name
    facts = dict(zip(header, read_numbers(list(header.values()), range(1, 10), name)))
    shape = _side(facts, "nrows", name), _side(facts, "ncols", name)
    count, plain = _count_values(text, end)
    if count != shape[0] * shape[1]:
        message = tr("{name} holds {count} values, but its header says {columns} × {rows}.")
        raise InputError(message.format(name=name, count=count, columns=shape[1], rows=shape[0]))
    dataset = as_gdal_read_it
    if plain and dataset is not None and (dataset.RasterYSize, dataset.RasterXSize) == shape:
        return dataset
    first = text.count("\n", 0, end) + 1
    rows = [line.split() for line in text[end:].splitlines()]
    lines = np.repeat(np.arange(first, first + len(rows)), list(map(len, rows)))
    values = read_numbers([word for row in rows for word in row], lines, name).reshape(shape)
    return _in_memory(path, values, _transform(facts, shape, name), facts.get("nodata_value"))


def _side(facts: dict[str, float], key: str, name: str) -> int:
    size = facts.get(key, np.nan)
    if not (size > 0.5 and abs(size - round(size)) < 0.01):
        raise InputError(tr("The header of {name} has no usable {key}.").format(name=name, key=key))
    return round(size)


def _transform(facts: dict[str, float], shape: tuple[int, int], name: str) -> tuple[float, ...]:
    dx, dy = (facts.get(key, facts.get("cellsize", np.nan)) for key in ("dx", "dy"))
    x = facts.get("xllcorner", facts.get("xllcenter", np.nan) - dx / 2)
    y = facts.get("yllcorner", facts.get("yllcenter", np.nan) - dy / 2)
    for key, value in (("cellsize", dx * dy), ("xllcorner", x), ("yllcorner", y)):
        if np.isnan(value):
            raise InputError(
                tr("The header of {name} has no usable {key}.").format(name=name, key=key)
            )
    return x, dx, 0, y + dy * shape[0], 0, -dy


def _count_values(text: str, start: int) -> tuple[int, bool]:
    """And whether all are plain numbers."""
    count, plain = 0, True
    for at in range(start, len(text), 1 << 22):
        piece = (text[at - 1 : at + (1 << 22)]).encode("ascii", "replace")
        filled = np.frombuffer(piece, np.uint8) > 32
        count += int(np.count_nonzero(filled[1:] > filled[:-1]))
        plain &= not piece[1:].translate(None, b"0123456789+-.eE \t\r\n")
        plain &= not any(gap in piece for gap in (b" . ", b"- ", b"-\n", b"-\r"))
    return count, plain


def _xyz_grid(path: str) -> tuple[np.ndarray, tuple[float, ...]]:
    table = read_table(path, 3)
    x_at, y_at, z_at = (table.column(names) for names in (X_NAMES, Y_NAMES, _Z_NAMES))
    x_at, y_at = (0, 1) if x_at is None or y_at is None else (x_at, y_at)
    z_at = _unnamed_heights(table, x_at, y_at) if z_at is None else z_at
    points = table.numbers([x_at, y_at, z_at])
    x, y, z = points[~np.isnan(points[:, :2]).any(axis=1)].T
    (column, west, dx), (row, north, dy) = _axis(x, table.name), _axis(-y, table.name)
    shape = int(row.max()) + 1, int(column.max()) + 1
    if z.size < 0.01 * shape[0] * shape[1]:
        raise _irregular(table.name)
    require_memory(12 * shape[0] * shape[1], shape)
    values = np.full(shape, np.nan, np.float32)
    values[row, column] = z = z.astype(np.float32)  # as GDAL reads this format
    if not np.array_equal(values[row, column], z, equal_nan=True):
        raise InputError(tr("{name} gives two heights for one place.").format(name=table.name))
    return values, (west - dx / 2, dx, 0, -north + dy / 2, 0, -dy)


def _unnamed_heights(table: Table, x_at: int, y_at: int) -> int:
    """The third column after two of coordinates, or else the only one that is no row number."""
    if {x_at, y_at} == {0, 1} and len(table.header) <= 3:
        return 2
    others = [
        at
        for at, heading in enumerate(table.header)
        if at not in (x_at, y_at) and heading.lower() not in _ROW_NAMES
    ]
    if len(others) == 1 or (others[:1] == [2] and {x_at, y_at} == {0, 1}):
        return others[0]
    message = tr("{name} has the columns {columns}. Rename the one that holds the heights to z.")
    raise InputError(message.format(name=table.name, columns=", ".join(table.header)))


def _axis(coordinates: np.ndarray, name: str) -> tuple[np.ndarray, float, float]:
    """Each point's cell along one axis, the first cell's centre, and the size of a cell."""
    levels, which = np.unique(coordinates, return_inverse=True)
    gaps = np.diff(levels)
    if not gaps.size:
        raise _irregular(name)
    size = np.sort(gaps)[(gaps.size - 1) // 2]
    cells = np.cumsum(np.append(0, np.rint(gaps / size)))
    size = (levels[-1] - levels[0]) / cells[-1]
    if np.abs(levels - levels[0] - size * cells).max() > _ADRIFT * size:
        raise _irregular(name)
    return cells.astype(np.int64)[which], float(levels[0]), float(size)


def _irregular(name: str) -> InputError:
    message = tr("The points of {name} do not lie on a regular grid. Interpolate a raster first.")
    return InputError(message.format(name=name))


def _in_memory(
    path: str, values: np.ndarray, transform: tuple[float, ...], nodata: float | None
) -> gdal.Dataset:
    dataset = gdal.GetDriverByName("MEM").CreateCopy("", gdal_array.OpenArray(values))
    dataset.SetGeoTransform(transform)
    if nodata is not None:
        dataset.GetRasterBand(1).SetNoDataValue(nodata)
    sidecar, crs = os.path.splitext(path)[0] + ".prj", osr.SpatialReference()
    if is_file(sidecar):
        with ignoring_gdal_errors():
            crs.ImportFromESRI(read_text(sidecar).splitlines())
            dataset.SetSpatialRef(crs)
        for unit in units_in_prj(sidecar)[:1]:
            declare_unit(dataset, unit)
    return dataset
