"""Field names and users' text, changed where a format would refuse or misread them."""

from __future__ import annotations

import json
import re
from collections.abc import Collection, Iterable
from typing import Any

from qgis.core import QgsField
from qgis.PyQt.QtCore import QByteArray, QDate, QDateTime, Qt, QTime

_NUMBER = re.compile(r"[+-]?([\d.,]+([eE][+-]?\d+)?)?")
_FORMULA = {".csv": re.compile(r"\s*[=+@-]"), ".ods": re.compile("of:=")}
_FORMULA[".tsv"] = _FORMULA[".csv"]
FORMULA_SUFFIXES = tuple(_FORMULA)


_SHAPEFILE_NAME = 10


class Copied(list):
    """The dates, times or truth values of a user's ``field``, which keep their type."""

    def __init__(self, values: Iterable[Any], field: QgsField) -> None:
        super().__init__(values)
        self.field = field


def as_text(value: Any) -> str:
    """An attribute as a person would write it."""
    if isinstance(value, (QDate, QDateTime, QTime)):
        return value.toString(Qt.DateFormat.ISODateWithMs).replace(".000", "")
    if isinstance(value, (QByteArray, bytes)):
        return bytes(value).hex()
    if isinstance(value, (list, dict)):
        return json.dumps(value, ensure_ascii=False, default=as_text)
    return "" if value is None else str(value)


def is_formula(text: str, suffix: str) -> bool:
    """Whether a spreadsheet would run this text, read from a file with that suffix."""
    start = _FORMULA.get(suffix)
    return bool(start and start.match(text) and not _NUMBER.fullmatch(text.strip()))


def unused_name(name: str, taken: Collection[str]) -> str:
    """``name`` after as many "in_" as make it new. Most formats ignore case."""
    while name.lower() in map(str.lower, taken):
        name = f"in_{name}"
    return name


def short_name(name: str, taken: Collection[str]) -> str:
    """Within a Shapefile's ten bytes. GDAL would cut a letter of several bytes in two."""
    if name.isascii():
        return name
    endings = ("", *(f"_{number}" for number in range(1, len(taken) + 2)))
    cut = (name.encode()[: _SHAPEFILE_NAME - len(e)].decode(errors="ignore") + e for e in endings)
    return next(short for short in cut if short not in taken)
