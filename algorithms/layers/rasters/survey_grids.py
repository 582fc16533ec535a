"""Surfer, ZMap, GXF and ISG text grids. GDAL knows their layouts, but reads a word in them as 0."""

from __future__ import annotations

import re
import uuid
from pathlib import Path

import numpy as np
from osgeo import gdal, gdal_array

from ....core.errors import InputError
from ....core.runtime.memory import require_memory
from ....core.text import tr
from ..delimited import is_gap, is_number, read_text
from ..gdal_errors import gdal_errors

# By GDAL's driver: what comes just before the values.
_HEADER_ENDS = {
    "GSAG": re.compile(r"DSAA(\s+\S+){8}"),
    "ZMap": re.compile(r"^@[ \t]*\r?\n", re.MULTILINE),
    "GXF": re.compile(r"^#GRID\b.*", re.MULTILINE | re.IGNORECASE),
    "ISG": re.compile(r"^end_of_head.*", re.MULTILINE),
}
DRIVERS = tuple(_HEADER_ENDS)

_ZMAP_FIELD_WIDTH = re.compile(r"^@.*\n\s*(\d+)\s*,", re.MULTILINE)
_PACKED_GXF = re.compile(r"^#GTYPE\s+[1-9]", re.MULTILINE | re.IGNORECASE)
_NOT_OF_A_NUMBER = re.compile(r"[^\d\s.eE+-]|(?<!\S)[-.]+(?!\S)")


def with_gaps(path: str, dataset: gdal.Dataset) -> gdal.Dataset:
    """``dataset`` itself if it holds only numbers, or else a copy with NaN for its gaps."""
    driver, text, name = dataset.GetDriver().ShortName, read_text(path), Path(path).name
    header = _HEADER_ENDS[driver].search(text)
    if header is None or _PACKED_GXF.search(text, 0, header.end()):
        return dataset
    gaps = _gaps(text, header.end(), driver, name)
    if not gaps:
        return dataset
    shape = dataset.RasterYSize, dataset.RasterXSize
    require_memory(32 * shape[0] * shape[1], shape)
    # The gaps are the cells that change when they are filled first with one digit, then another.
    zeros, ones = (_read(_filled(text, gaps, digit), name) for digit in "01")
    values = np.where(zeros == ones, zeros, np.nan)
    copy = gdal.GetDriverByName("MEM").CreateCopy("", gdal_array.OpenArray(values))
    copy.SetGeoTransform(dataset.GetGeoTransform())
    copy.SetProjection(dataset.GetProjection())
    if (nodata := dataset.GetRasterBand(1).GetNoDataValue()) is not None:
        copy.GetRasterBand(1).SetNoDataValue(nodata)
    return copy


def _gaps(text: str, start: int, driver: str, name: str) -> list[tuple[int, int]]:
    """Where each stands in the text."""
    field, has_blank_field = r"\S+", False
    if driver == "ZMap" and (width := _ZMAP_FIELD_WIDTH.search(text)):
        field = rf"[^\r\n]{{{width[1]}}}"
        has_blank_field = text.find(" " * int(width[1]), start) >= 0
    if not has_blank_field and not _NOT_OF_A_NUMBER.search(text, start):
        return []
    gaps = []
    for match in re.compile(field).finditer(text, start):
        word = match[0].strip()
        if is_gap(word):
            gaps.append(match.span())
        elif not is_number(word.upper().replace("D", "E")):  # Fortran's exponent
            message = tr("Line {line} of {name} has {text} where a number should be.")
            line = text.count("\n", 0, match.start()) + 1
            raise InputError(message.format(line=line, name=name, text=repr(word[:40])))
    return gaps


def _filled(text: str, gaps: list[tuple[int, int]], digit: str) -> bytes:
    data = bytearray(text, "ascii", "replace")
    for start, end in gaps:
        data[start:end] = digit.rjust(end - start).encode()
    return bytes(data)


def _read(data: bytes, name: str) -> np.ndarray:
    path = f"/vsimem/{uuid.uuid4().hex}-{name}"
    gdal.FileFromMemBuffer(path, data)
    try:
        with gdal_errors(tr("{name} could not be read. It may be damaged.").format(name=name)):
            return gdal.Open(path).ReadAsArray()
    finally:
        gdal.Unlink(path)
