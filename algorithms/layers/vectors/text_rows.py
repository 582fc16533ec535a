"""Splits a text table of points into cells. A stray quote spoils one row at most."""

from __future__ import annotations

import csv
import re
from collections.abc import Iterator
from itertools import islice

from .table_rows import ROWS_TRIED, Picks, Row, find_heading, looks_like_data

_COLUMNS_OF_SPACES, _SPACES = "  ", " "
_SEPARATORS = ("\t", ";", "|", ",", _COLUMNS_OF_SPACES, _SPACES)
_MOST_LINES_IN_A_ROW = 50  # so that a quote that never closes is not followed to the file's end


def split_rows(text: str, picks: Picks) -> list[Row]:
    """By the separator under which most rows have coordinates. Empty rows are left out."""
    lines = re.split(r"\r\n?|\n", text.replace("\0", ""))
    comments = next((at for at, line in enumerate(lines) if line.strip()[:1] not in "#"), 0)

    def merit(separator: str) -> tuple[int, int, int]:
        """Decimal commas also split a row into numbers, but into more than there are headings."""
        rows = list(islice(_rows(lines, separator), comments + ROWS_TRIED))
        data = [row.cells for row in rows if not row.is_comment and looks_like_data(row.cells)]
        heading = find_heading(rows, picks)
        if heading is None:
            return 0, len(data), -sum(map(len, data))
        width = len(rows[heading.at].cells)
        return 1 + heading.merit[0], sum(len(cells) == width for cells in data), 0

    present = [separator for separator in _SEPARATORS if separator in text] or [","]
    return list(_rows(lines, max(present, key=merit)))


def _rows(lines: list[str], separator: str) -> Iterator[Row]:
    at = 0
    while at < len(lines):
        line, used = lines[at], 1
        is_comment = line.lstrip().startswith("#")
        if is_comment:
            cells, _ = _quoted([line.lstrip().lstrip("#").lstrip(" ")], separator)
        elif '"' in line:
            cells, used = _quoted(lines[at : at + _MOST_LINES_IN_A_ROW], separator)
        else:
            cells = _unquoted(line, separator)
        cells = [cell.strip() for cell in cells]
        if '="' in line:  # as some programs write ids, so that Excel keeps their leading zeros
            cells = [re.sub(r'^="(.*)"$', r"\1", cell) for cell in cells]
        if any(cells):
            yield Row(at + 1, cells, is_comment)
        at += used


def _unquoted(line: str, separator: str) -> list[str]:
    if separator == _COLUMNS_OF_SPACES:
        return re.split(r"\s{2,}", line.strip())
    return line.split() if separator == _SPACES else line.split(separator)


def _quoted(lines: list[str], separator: str) -> tuple[list[str], int]:
    """The cells of the row that begins at the first line, and how many lines it takes."""

    def parsed(strict: bool) -> tuple[list[str], int]:
        texts = ((line.strip() if separator == _SPACES else line) + "\n" for line in [*lines, ""])
        reader = csv.reader(texts, delimiter=separator, skipinitialspace=True, strict=strict)
        return next(reader), reader.line_num

    if separator != _COLUMNS_OF_SPACES:
        try:
            cells, used = parsed(strict=False)
            if used == 1 or (parsed(strict=True) and not _are_rows(lines[:used], separator)):
                return cells, used
        except csv.Error:  # The quote is never closed, or only by the next that opens.
            pass
    return [cell.strip().strip('"') for cell in _unquoted(lines[0], separator)], 1


def _are_rows(lines: list[str], separator: str) -> bool:
    """Whether lines between two quotes are rows of their own, and not one cell's text."""
    first, *others = (_unquoted(line, separator) for line in lines)
    return looks_like_data(first) and any(
        len(cells) == len(first) and looks_like_data(cells) for cells in others
    )
