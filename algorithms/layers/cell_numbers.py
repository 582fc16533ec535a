"""Numbers in the cells of a table. A cell that cannot be read is NaN, and spoils no other."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Iterable, Sequence

import numpy as np

from .delimited import is_number

_SIGNS_AND_GROUPS = str.maketrans({"−": "-", "–": "-", "'": "", "’": ""})
_SPACE_IN_THOUSANDS = re.compile(r"(?<=\d) (?=\d{3}(?!\d))|(?<=^[+-]) ")
# By the mark between the thousands.
_GROUPED = {
    ",": re.compile(r"[+-]?[1-9]\d{0,2}(,\d{2,3})*,\d{3}(\.\d*)?"),
    ".": re.compile(r"[+-]?[1-9]\d{0,2}(\.\d{3})+(,\d*)?"),
}


def read_amounts(
    texts: Sequence[str], decimal_mark: str = "", *, typed: bool = False
) -> np.ndarray:
    """A column of numbers, with decimal points or commas and perhaps groups of thousands.

    A cell such as "1,234" follows the rest of its column, or else ``decimal_mark``, which is what
    the rest of the table uses. If neither settles it, it is NaN. A ``typed`` column comes from a
    format that stores numbers as numbers, so "1.234" there is never a thousand.
    """
    texts = [text if is_number(text) else _tidied(text) for text in texts]
    mark = decimal_marks(texts) or decimal_mark
    return np.array([_amount(t, "." if typed and is_number(t) else mark) for t in texts], float)


def decimal_marks(texts: Iterable[str]) -> str:
    """Those that the numbers among these cells prove to be in use: none, one or both."""
    return "".join({_decimal_mark(text) for text in set(texts)})


def _tidied(text: str) -> str:
    plain = unicodedata.normalize("NFKC", text).strip().translate(_SIGNS_AND_GROUPS)
    return _SPACE_IN_THOUSANDS.sub("", plain)


def _decimal_mark(text: str) -> str:
    """The decimal mark that this number proves to be in use, if it proves one."""
    for group, decimal in ((",", "."), (".", ",")):
        if group not in text:
            continue
        if _GROUPED[group].fullmatch(text):
            return decimal if decimal in text or text.count(group) > 1 else ""
        if is_number(text.replace(group, ".")):
            return group
    return ""


def _amount(text: str, column_mark: str) -> float:
    if "," in text or "." in text:
        mark = _decimal_mark(text) or column_mark or ("" if "," in text else ".")
        if len(mark) > 1:  # The column has both marks.
            mark = "" if "," in text else "."
        group = "." if mark == "," else ","
        if not mark or (group in text and not _GROUPED[group].fullmatch(text)):
            return math.nan
        text = text.replace(group, "").replace(mark, ".")
    return float(text) if is_number(text) and math.isfinite(float(text)) else math.nan
