"""Text tables as people and spreadsheets save them."""

from __future__ import annotations

import codecs
import csv
import errno
import math
import os
import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
from osgeo import gdal

from ...core.errors import InputError
from ...core.text import tr
from .headings import Coordinates, names_a_coordinate

_MISSING = {"", "na", "n/a", "#n/a", "nan", "-nan", "null", "none", "nodata", "-", "--", "*", "."}
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NUMBER = re.compile(r"[+-]?(\d+\.?\d*|\.\d+)([eE][+-]?\d+)?")
# Only such a number shows that commas are thousands. A gap such as "." or "-9999.0" does not.
_UNDER_A_THOUSAND = re.compile(r"[+-]?(\d{1,3}\.\d*|\.\d+)")
_GROUPS = str.maketrans({"−": "-", "–": "-", " ": "", "\xa0": "", "\u202f": "", "'": "", "’": ""})
_SEPARATORS = ("\t", ";", "|", ",", None)
_LINES_TRIED = 200
_IN_ARCHIVE = re.compile(r"/vsi(zip|tar|gzip)/(?!\{?/?vsi)")


@dataclass(frozen=True)
class Table:
    """``lines`` holds each row's text with its number in the file. ``header`` may be empty."""

    name: str
    header: list[str]
    separator: str | None
    lines: list[tuple[int, str]]

    def places(self, at: Coordinates, *more: int) -> np.ndarray:
        """x and y, then ``more`` columns. Degrees west or south that have no sign are given one."""
        numbers = self.numbers([at.x, at.y, *more])
        for axis, is_reversed in enumerate(at.reversed):
            if is_reversed and not np.any(numbers[:, axis] < 0):
                numbers[:, axis] *= -1
        return numbers

    def rows(self) -> list[list[str]]:
        return [_split(line, self.separator) for _, line in self.lines]

    def numbers(self, columns: Sequence[int]) -> np.ndarray:
        """``[row, column]``, with NaN where a value is missing."""
        try:  # the usual file, at the speed of C
            texts = [line for _, line in self.lines]
            even = len({text.count(self.separator or "\n") for text in texts}) == 1
            if even and len(self.header) in (0, len(_split(texts[0], self.separator))):
                return np.loadtxt(
                    texts, delimiter=self.separator, usecols=columns, ndmin=2, comments=None
                )
        except (ValueError, IndexError):
            pass
        rows = self.rows()
        width = len(self.header) or Counter(map(len, rows)).most_common(1)[0][0]
        for (line, text), row in zip(self.lines, rows):
            if any(row[width:]):
                message = tr("Line {line} of {name} has more values than there are columns: {text}")
                raise InputError(message.format(line=line, name=self.name, text=text[:80]))
        lines = [line for line, _ in self.lines]
        return np.column_stack(
            [
                read_numbers([row[i] if i < len(row) else "" for row in rows], lines, self.name)
                for i in columns
            ]
        )


def is_file(path: str) -> bool:
    """On a disk, or in an archive there."""
    return gdal.VSIStatL(path) is not None if _IN_ARCHIVE.match(path) else os.path.isfile(path)


def _read_bytes(path: str) -> bytes:
    if not _IN_ARCHIVE.match(path):
        return Path(path).read_bytes()
    file = gdal.VSIFOpenL(path, "rb")
    if file is None:
        raise OSError(errno.EIO, os.strerror(errno.EIO), path)
    try:
        return bytes(gdal.VSIFReadL(1, gdal.VSIStatL(path).size, file) or b"")
    finally:
        gdal.VSIFCloseL(file)


def read_text(path: str) -> str:
    data = _read_bytes(path)
    encoding = next((name for mark, name in _MARKS if data.startswith(mark)), "utf-8-sig")
    if encoding == "utf-8-sig" and data[:2].count(0) == 1:
        encoding = "utf-16-le" if data[0] else "utf-16-be"
    try:
        return data.decode(encoding).rstrip("\x1a")
    except UnicodeDecodeError:
        return data.decode("cp1252", "replace")


def read_table(path: str, least_numbers: int) -> Table:
    """Rows begin at the first line with that many numbers. Titles and comments are passed over."""
    lines = [
        (number, line.rstrip())
        for number, line in enumerate(read_text(path).splitlines(), 1)
        if line.strip(' \t,;|"\xa0')
    ]
    tried = lines[:_LINES_TRIED]

    def rows_by(separator: str | None) -> list[bool]:
        return [
            not line.startswith("#")
            and sum(map(_is_numeric, _split(line, separator))) >= least_numbers
            for _, line in tried
        ]

    def merit(separator: str | None) -> tuple[int, int]:
        """Decimal commas between spaces also split into enough numbers, but leave some rubble."""
        cells = (filter(None, _split(line, separator)) for _, line in tried)
        return sum(rows_by(separator)), sum(all(map(_is_numeric, row)) for row in cells)

    separator = max(_SEPARATORS, key=merit)
    if True not in (is_row := rows_by(separator)):
        message = tr("{name} has no rows of {count} numbers, so it holds no coordinates.")
        raise InputError(message.format(name=Path(path).name, count=least_numbers))
    first = is_row.index(True)
    # A first row with a gap or a slip in it must not pass for a title.
    width = len(_split(lines[first][1], separator))
    while first and not lines[first - 1][1].startswith("#"):
        cells = _split(lines[first - 1][1], separator)
        if len(cells) != width or sum(map(_is_numeric, cells)) < least_numbers - 1:
            break
        first -= 1
    headings = (_split(line.lstrip("#/ "), separator) for _, line in lines[:first])
    header = max(reversed(list(headings)), key=_likeness_to_a_header, default=[])
    rows = [(n, line) for n, line in lines[first:] if not line.startswith("#")]
    header = header if _likeness_to_a_header(header)[1] >= least_numbers else []
    return Table(Path(path).name, header, separator, rows)


def read_numbers(texts: Sequence[str], lines: Sequence[int] | np.ndarray, name: str) -> np.ndarray:
    """With a decimal point or comma, and perhaps groups of thousands, if the column shows which."""
    texts = [unicodedata.normalize("NFKC", text).translate(_GROUPS) for text in texts]
    marked = [text for text in texts if "," in text]
    if marked:
        both = next((text for text in marked if "." in text), "")
        grouped = all(re.fullmatch(r"[+-]?[1-9]\d{0,2}(,\d{3})+(\.\d*)?", text) for text in marked)
        if (
            grouped
            and not both
            and all(text.count(",") == 1 for text in marked)
            and not any(map(_UNDER_A_THOUSAND.fullmatch, texts))
        ):
            message = tr(
                "In {name}, {text} could be a decimal or thousands. Save it with decimal points."
            )
            raise InputError(message.format(name=name, text=marked[0]))
        if grouped:
            texts = [text.replace(",", "") for text in texts]
        else:
            texts = [(t.replace(".", "") if both else t).replace(",", ".") for t in texts]
    values = np.full(len(texts), math.nan)
    for index, text in enumerate(texts):
        if _NUMBER.fullmatch(text):
            values[index] = float(text)
        elif not is_gap(text):
            message = tr("Line {line} of {name} has {text} where a number should be.")
            raise InputError(message.format(line=lines[index], name=name, text=repr(text[:40])))
    return values


def read_grid_values(text: str, start: int, name: str, gap: str = "") -> np.ndarray:
    """All the words of ``text`` from ``start`` on, as numbers. The word ``gap`` is NaN too."""
    first = text.count("\n", 0, start) + 1
    lines = text[start:].splitlines()
    if "," not in text:
        try:  # a row at a time, since a list of every word would be ten times the grid's size
            return np.concatenate([_plain_numbers(line, gap) for line in lines])
        except ValueError:
            pass
    rows = [["" if word == gap else word for word in line.split()] for line in lines]
    numbers = np.repeat(np.arange(first, first + len(rows)), list(map(len, rows)))
    return read_numbers([word for row in rows for word in row], numbers, name)


def _plain_numbers(line: str, gap: str) -> np.ndarray:
    if "_" in line:  # which Python would pass over
        raise ValueError(line)
    return np.array(["nan" if word in (gap, "*") else word for word in line.split()], float)


def is_number(text: str) -> bool:
    return _NUMBER.fullmatch(text) is not None


def is_gap(text: str) -> bool:
    """Whether it is one of the ways in which programs and people write a missing value."""
    return text.lower() in _MISSING or "inf" in text.lower() or "#" in text


def _split(line: str, separator: str | None) -> list[str]:
    if separator is None:
        return [word.strip('"') for word in line.split()]
    cells = (
        next(csv.reader([line], delimiter=separator, skipinitialspace=True))
        if '"' in line
        else line.split(separator)
    )
    return [cell.strip() for cell in cells]


def _is_numeric(text: str) -> bool:
    plain = re.sub(r"(?<=\d)[ '’](?=\d{3}\b)", "", unicodedata.normalize("NFKC", text))
    return re.fullmatch(r"[-+−–]?[\d.,]*\d[\d.,]*([eE][+-]?\d+)?", plain) is not None


def _likeness_to_a_header(cells: list[str]) -> tuple[bool, int]:
    return names_a_coordinate(cells), sum(map(bool, cells))
