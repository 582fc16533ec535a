"""ESRI ASCII, GRASS ASCII and XYZ grids. GDAL reads their gaps and stray words as heights of 0."""

from __future__ import annotations

import os
import re
from pathlib import Path

import numpy as np
from osgeo import gdal, gdal_array, osr

from ....core.errors import InputError
from ....core.geodesy.units import HeightUnit, unit_named
from ....core.runtime.memory import require_memory
from ....core.text import tr
from ..delimited import Table, is_file, read_grid_values, read_numbers, read_table, read_text
from ..gdal_errors import ignoring_gdal_errors
from ..headings import Coordinates, coordinate_columns, elevation_column, words_of, y_comes_first
from . import grass_grids
from .height_units import CELL_UNIT, declare_unit, units_in_prj

SUFFIXES = (".asc", ".xyz", ".csv", ".tsv", ".txt", ".dat")

_ROW_NAMES = ("", "id", "fid", "index", "objectid", "pointid", "cell", "band", "spatial_ref")
_HEADER = re.compile(
    r"\s*(ncols|nrows|[xy]ll(?:corner|center)|cellsize|dx|dy|nodata_value)[ \t]+(\S+)",
    re.IGNORECASE,
)
# R heads a raster's column with its file's name, such as "srtm_1km", which holds a size and no unit.
_CELL_SIZE = re.compile(r"\d[a-zµ]+|(?<![a-z\d])\d{1,3} [a-zµ]+", re.IGNORECASE)
_DATUM_YEAR = re.compile(r"(?<=vd)[\W_]*\d+", re.IGNORECASE)
_UNPLACED = "ROWS_WITHOUT_COORDINATES"
_AS_SPACES = bytes.maketrans(b"\t\r\n", b"   ")
_ADRIFT = 0.1  # of a cell, as rounded coordinates may be


def read_text_grid(path: str, as_gdal_read_it: gdal.Dataset | None) -> gdal.Dataset:
    """A dataset in memory, with NaN for gaps; or GDAL's own, where that is sure to be right."""
    text, header, end = read_text(path), {}, 0
    while match := _HEADER.match(text, end):
        header[match[1].lower()], end = match[2], match.end()
    if not header:
        if grass := grass_grids.grass_header(text):
            return _grass_grid(path, text, grass, as_gdal_read_it)
        del text
        return _xyz_grid(path)
    name = Path(path).name
    facts = dict(zip(header, read_numbers(list(header.values()), range(1, 10), name)))
    shape = _side(facts, "nrows", name), _side(facts, "ncols", name)
    plain = _require_count(text, end, shape, name)
    dataset = as_gdal_read_it
    if plain and dataset is not None and (dataset.RasterYSize, dataset.RasterXSize) == shape:
        return dataset
    values = read_grid_values(text, end, name).reshape(shape)
    return _in_memory(path, values, _transform(facts, shape, name), facts.get("nodata_value"))


def reading_notes(dataset: gdal.Dataset, name: str) -> list[str]:
    """Warnings of what ``read_text_grid`` left out. Other datasets have none."""
    count = dataset.GetMetadataItem(_UNPLACED)
    if count in (None, "0"):
        return []
    message = tr("{count} rows of {name} have no coordinates and were left out.")
    return [message.format(count=count, name=name)]


def _grass_grid(
    path: str, text: str, header: grass_grids.GrassHeader, as_gdal_read_it: gdal.Dataset | None
) -> gdal.Dataset:
    name = Path(path).name
    transform = grass_grids.grass_transform(header, name)
    plain = _require_count(text, header.end, grass_grids.grass_shape(header, name), name)
    if plain and header.is_basic() and as_gdal_read_it is not None:
        return as_gdal_read_it
    return _in_memory(path, grass_grids.read_grass_values(text, header, name), transform, None)


def _require_count(text: str, start: int, shape: tuple[int, int], name: str) -> bool:
    """Returns whether all the values are plain numbers."""
    count, plain = _count_values(text, start)
    if count != shape[0] * shape[1]:
        message = tr("{name} holds {count} values, but its header says {columns} × {rows}.")
        raise InputError(message.format(name=name, count=count, columns=shape[1], rows=shape[0]))
    return plain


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
        spaced = piece.translate(_AS_SPACES)
        plain &= b" . " not in spaced and b"- " not in spaced
    plain &= text[-2:].split()[-1:] not in (["."], ["-"], ["--"])
    return count, plain


def _xyz_grid(path: str) -> gdal.Dataset:
    table = read_table(path, 3)
    at = coordinate_columns(table.header, table.name)
    if at is None:
        at = Coordinates(1, 0) if y_comes_first(table.header) else Coordinates(0, 1)
    z_at = elevation_column(table.header)
    z_at = _unnamed_heights(table, at.x, at.y) if z_at is None else z_at
    points = table.places(at, z_at)
    placed = np.isfinite(points[:, :2]).all(axis=1)
    x, y, z = points[placed].T
    (column, west, dx), (row, north, dy) = _axis(x, table.name), _axis(-y, table.name)
    shape = int(row.max()) + 1, int(column.max()) + 1
    if z.size < 0.01 * shape[0] * shape[1]:
        raise _irregular(table.name)
    require_memory(12 * shape[0] * shape[1], shape)
    values = np.full(shape, np.nan, np.float32)
    values[row, column] = z = z.astype(np.float32)  # as GDAL reads this format
    if not np.array_equal(values[row, column], z, equal_nan=True):
        raise InputError(tr("{name} gives two elevations for one place.").format(name=table.name))
    dataset = _in_memory(path, values, (west - dx / 2, dx, 0, -north + dy / 2, 0, -dy), None)
    dataset.SetMetadataItem(_UNPLACED, str(np.count_nonzero(~placed)))
    if z_at < len(table.header):
        _describe(dataset.GetRasterBand(1), table.header[z_at])
    if at.x < len(table.header) and (unit := _unit_in(table.header[at.x])):
        dataset.SetMetadataItem(CELL_UNIT, unit.name)
    return dataset


def _unit_in(heading: str) -> HeightUnit | None:
    heading = _DATUM_YEAR.sub(" ", heading.lstrip("0123456789. "))
    words = words_of(_CELL_SIZE.sub(" ", heading))
    # Before another word, as in "elevation in NAVD88", "in" is no inch.
    words = [word for word in words[:-1] if word != "in"] + words[-1:]
    units = (unit_named(" ".join(words[first:])) for first in range(1, len(words)))
    return next((unit for unit in units if unit.metres), None)


def _describe(band: gdal.Band, heading: str) -> None:
    """Pass on what a heading such as "depth_ft" or "Z (US survey feet)" says of the values."""
    band.SetDescription(heading)
    unit = _unit_in(heading)
    if unit is not None and not band.GetUnitType():
        band.SetUnitType(unit.name)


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
    message = tr("{name} has the columns {columns}. Rename the one that holds the elevations to z.")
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
