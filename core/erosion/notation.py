"""Reads phases and strata as people type them: ``uplift=2 length=3; uplift=0``."""

from __future__ import annotations

import re
import unicodedata

from ..errors import InputError
from ..text import tr
from .schedule import Phase
from .strata import Stratum

_PAIR = re.compile(r"([a-z]+)\s*[=:]?\s*([+-]?(?:\d+[.,]\d+|\.\d+|\d+\.?)(?:e[+-]?\d+)?)[\s,]*")
_MAYBE_THOUSANDS = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_TYPOGRAPHY = str.maketrans({"−": "-", "–": "-", "\ufeff": None, "\u200b": None})


def read_schedule(text: str) -> list[Phase]:
    names = ("length", "uplift", "capacity", "diffusion")
    return [Phase(**row) for row in _rows(text, names, "uplift=2 length=3; uplift=0")]


def read_strata(text: str) -> list[Stratum]:
    rows = _rows(text, ("base", "top", "factor"), "base=800 top=900 factor=0.2")
    if not all("factor" in row for row in rows):
        raise InputError(tr("Each stratum needs a factor, as in: base=800 top=900 factor=0.2"))
    return [Stratum(**row) for row in rows]


def _rows(text: str, names: tuple[str, ...], example: str) -> list[dict[str, float]]:
    """Each line of ``text``, or part between semicolons, as a dict from ``names`` to numbers."""
    # Not NFKC, which would turn 10³ into 103.
    text = unicodedata.normalize("NFC", text).translate(_TYPOGRAPHY).lower().strip().strip("\"'")
    decimal_commas = bool(re.search(r"\d,\d", text))
    rows = []
    for line in filter(None, map(str.strip, re.split(r"[;\r\n]", text))):
        pairs = _PAIR.findall(line)
        row = {name: _number(digits, decimal_commas) for name, digits in pairs}
        if _PAIR.sub("", line) or len(row) < len(pairs) or not set(row) <= set(names):
            raise InputError(
                tr(
                    "“{line}” could not be read. Use the names {names}, each at most once in a "
                    "row, and numbers without units or thousands marks, as in: {example}"
                ).format(line=line, names=", ".join(names), example=example)
            )
        rows.append(row)
    return rows


def _number(digits: str, decimal_commas: bool) -> float:
    """Read a number with a decimal point or comma. Refuse one such as 1,500, which is ambiguous."""
    if decimal_commas and _MAYBE_THOUSANDS.fullmatch(digits):
        raise InputError(
            tr("{value} could mean two numbers. Write {whole} or {decimal}.").format(
                value=digits, whole=re.sub("[.,]", "", digits), decimal=digits + "0"
            )
        )
    return float(digits.replace(",", "."))
