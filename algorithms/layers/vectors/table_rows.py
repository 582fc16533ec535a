"""Finds a table among rows of text, under whatever titles and comments come before it."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from ....core.errors import InputError
from ....core.text import tr
from ..angles import is_coordinate
from ..headings import coordinate_pairs

ROWS_TRIED = 60  # more than any title block, once comments are set aside
# The line of widths and types, such as "5s 15s 16n", under the headings of the USGS's RDB files.
_RDB_FORMAT = re.compile(r"\d*[sdn]", re.IGNORECASE)
_UNIT = re.compile(
    r"[(\[]?(°|º|dd|g|d|m|ft|met(er|re|ro)s?|(decimal.)?(deg|degrees?|degrés?|grados?)\b.*"
    r"|degrees_\w+|[°º] ?[news])[)\]]?",
    re.IGNORECASE,
)
# What GDAL and QGIS call a column that has no heading.
_UNHEADED = re.compile(r"field_?(\d+)", re.IGNORECASE)


class Row(NamedTuple):
    """``number`` is its line in a file, its row in a sheet, or its id in a layer."""

    number: int
    cells: list[str]
    is_comment: bool = False


class Picks(NamedTuple):
    """The headings of the columns that the user chose, or ""."""

    x: str = ""
    y: str = ""


@dataclass(frozen=True)
class PointRows:
    """``header`` has a distinct name for each column. A row may be shorter or longer than it.

    ``typed`` says that the format stores numbers as numbers. ``commented`` counts the rows of
    data that were passed over for beginning with #.
    """

    name: str
    header: list[str]
    rows: list[Row]
    typed: bool = False
    has_headings: bool = True
    commented: int = 0

    def column(self, at: int) -> list[str]:
        return [row.cells[at] if at < len(row.cells) else "" for row in self.rows]

    def overfull(self) -> list[bool]:
        """Which rows have more cells than there are headings, so that none is sure of its column."""
        return [any(row.cells[len(self.header) :]) for row in self.rows]

    def index(self, heading: str) -> int:
        at = _find(self.header, heading)
        if at is None:
            message = tr("{name} has no field {field}. Its fields are: {fields}")
            known = ", ".join(self.header)
            raise InputError(message.format(name=self.name, field=heading, fields=known))
        return at


class Heading(NamedTuple):
    """A row that names two columns. ``merit`` begins with how many rows below have both."""

    merit: tuple[int, bool, bool, int]
    at: int
    columns: tuple[int, int]


def find_heading(rows: Sequence[Row], picks: Picks) -> Heading | None:
    """The row that best names columns of coordinates, if any does."""
    tried = [at for at, row in enumerate(rows) if not row.is_comment][:ROWS_TRIED]
    if not tried:
        return None
    found: list[Heading] = []
    # Headings may be the last of the comments.
    for at in [*range(tried[0])[-3:], *tried]:
        cells = rows[at].cells
        below = [rows[later].cells for later in tried if later > at]
        for (x, y), plainness in _pairs(cells, picks):
            count = sum(_has_coordinates(row, x, y) for row in below)
            merit = count, plainness, not rows[at].is_comment, sum(map(bool, cells))
            found.append(Heading(merit, at, (x, y)))
        if found and _has_coordinates(cells, *max(found).columns):
            break
    return max(found, default=None)


def table_in(rows: Sequence[Row], name: str, picks: Picks, *, typed: bool = False) -> PointRows:
    """``rows`` holds no empty row."""
    heading = find_heading(rows, picks)
    at = heading.at if heading else _plain_heading(rows)
    cells = rows[at].cells if at >= 0 else []
    body = [row for row in rows[at + 1 :] if not row.is_comment and row.cells != cells]
    columns = heading.columns if heading else ()
    while body and _is_subheading(body[0].cells, columns):
        del body[0]
    if not body:
        raise InputError(tr("{name} has no rows of data.").format(name=name))
    if typed or not cells:  # A sheet's cells cannot slip into the next column.
        widths = Counter(len(row.cells) for row in body)
        width = max(widths) if typed else widths.most_common(1)[0][0]
        cells = cells + [""] * (width - len(cells))
    commented = sum(
        row.is_comment and bool(columns) and _has_coordinates(row.cells, *columns)
        for row in rows[at + 1 :]
    )
    return PointRows(name, _distinct(cells), body, typed, at >= 0, commented)


def looks_like_data(cells: Sequence[str]) -> bool:
    return sum(map(is_coordinate, cells)) >= 2


def _pairs(cells: list[str], picks: Picks) -> list[tuple[tuple[int, int], bool]]:
    x, y = (_by_heading(cells, pick) if pick else None for pick in picks)
    if x is not None and y is not None:
        return [((x, y), True)]
    return [((at.x, at.y), is_plain) for at, is_plain in coordinate_pairs(cells).items()]


def _has_coordinates(cells: list[str], *columns: int) -> bool:
    return all(at < len(cells) and is_coordinate(cells[at]) for at in columns)


def _plain_heading(rows: Sequence[Row]) -> int:
    """The fullest row above the first of data, or -1, for when no heading is understood."""
    above: list[int] = []
    for at, row in enumerate(rows):
        if not row.is_comment:
            if looks_like_data(row.cells) or len(above) == ROWS_TRIED:
                break
            above.append(at)
    filled = {at: sum(map(bool, rows[at].cells)) for at in above}
    return max((at for at in above if filled[at] > 1), key=filled.__getitem__, default=-1)


def _is_subheading(cells: list[str], columns: Sequence[int]) -> bool:
    """A row of formats or of units, or a rule, under the headings."""
    if all(map(_RDB_FORMAT.fullmatch, cells)) or not "".join(cells).strip("-=:+ "):
        return True
    return bool(columns) and all(at < len(cells) and _UNIT.fullmatch(cells[at]) for at in columns)


def _by_heading(header: Sequence[str], heading: str) -> int | None:
    if heading in header:
        return header.index(heading)
    folded = [" ".join(text.split()).casefold() for text in (heading, *header)]
    return folded.index(folded[0], 1) - 1 if folded[0] in folded[1:] else None


def _find(header: Sequence[str], heading: str) -> int | None:
    at, unheaded = _by_heading(header, heading), _UNHEADED.fullmatch(heading)
    if at is None and unheaded and 0 < int(unheaded[1]) <= len(header):
        return int(unheaded[1]) - 1
    return at


def _distinct(cells: Sequence[str]) -> list[str]:
    """Most formats ignore the case of a field's name."""
    names: dict[str, str] = {}
    for number, cell in enumerate(cells, 1):
        name = " ".join(cell.split()) or f"field_{number}"
        while name.lower() in names:
            name = f"{name}_{number}"
        names[name.lower()] = name
    return list(names.values())
