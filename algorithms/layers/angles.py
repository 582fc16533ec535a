"""Longitudes and latitudes as people write them: with minutes, seconds or a hemisphere."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Sequence

import numpy as np

from .delimited import is_number

# These come before Unicode's own folding, which would make the letter o of an ordinal mark.
_MARKS = str.maketrans(
    {
        **dict.fromkeys("º˚⁰", "°"),
        **dict.fromkeys("′’‘´`ʹʼ", "'"),
        **dict.fromkeys("″”“ʺ¨", '"'),
        **dict.fromkeys("−–‐‑", "-"),
        ",": ".",
    }
)
_WEST_OR_SOUTH = r"w|west|o|ouest|oeste|s|south|sud|sur"
_HEMISPHERE = rf"{_WEST_OR_SOUTH}|e|east|est|este|n|north|nord|norte"
_PART = r"\d+(?:\.\d*)?"
# An s is for seconds only after an m for minutes. Otherwise it is south.
_ANGLE = re.compile(
    rf"""(?:(?P<before>{_HEMISPHERE})\.?\ ?)? (?P<sign>[+-])?\ ? (?P<degrees>{_PART})
    (?:(?:\ ?(?:°|deg|[do:-])\ ?|\ ) (?P<minutes>{_PART})
        (?:(?:\ ?(?:(?P<m>m)|[':-])\ ?|\ ) (?P<seconds>{_PART}) \ ?(?(m)s?|(?:"|''?)?)
        |\ ?['m]?)
    |\ ?(?:°|deg|d)?)
    \ ?(?:(?P<after>{_HEMISPHERE})[."]?)?""",
    re.VERBOSE,
)
# Surveyors write 17.7″ as 17″7.
_MARK_BEFORE_FRACTION = re.compile(r"""(' ?\d\d?)(?:"|'')\.?(?=\d)""")
# Among marks in small letters, as in 45d30m15S, a capital S is the hemisphere.
_CAPITAL_SOUTH = re.compile(r"(\d ?m ?[\d.]+) ?S$")
_PACKED = re.compile(r"(\d{2,3})(\d\d)(\d\d(?:\.\d*)?)")


def read_angles(texts: Sequence[str], *, packed: bool = False) -> np.ndarray:
    """Degrees east or north, or NaN.

    Digits that run together, as DDMMSS, are read so if they have a hemisphere, or with ``packed``.
    """
    return np.array(
        [float(text) if not packed and is_number(text) else _angle(text, packed) for text in texts]
    )


def is_hemisphere(text: str) -> bool:
    return re.fullmatch(_HEMISPHERE, text, re.IGNORECASE) is not None


def has_hemisphere(text: str) -> bool:
    found = _ANGLE.fullmatch(_folded(text))
    return bool(found and (found["before"] or found["after"]))


def is_coordinate(text: str) -> bool:
    """Whether it looks like a number or an angle, of any size."""
    return bool(re.fullmatch(r"[-+−–]?[\s'’.,]*\d[\d\s'’.,]*", text)) or (
        is_number(text) or _ANGLE.fullmatch(_folded(text)) is not None
    )


def _folded(text: str) -> str:
    plain = " ".join(unicodedata.normalize("NFKC", text.translate(_MARKS)).split())
    return _MARK_BEFORE_FRACTION.sub(r"\1.", _CAPITAL_SOUTH.sub(r"\1s S", plain).lower())


def _angle(text: str, packed: bool) -> float:
    found = _ANGLE.fullmatch(_folded(text).removeprefix("'"))
    if not found or (found["before"] and found["after"]):
        return math.nan
    hemisphere = found["before"] or found["after"] or ""
    parts = [part for part in found.group("degrees", "minutes", "seconds") if part]
    if len(parts) == 1 and (packed or hemisphere) and (digits := _PACKED.fullmatch(parts[0])):
        parts = list(digits.groups())
    elif packed:
        return math.nan
    values = [float(part) for part in parts]
    # Only the last part may have a fraction, and only rounding takes it to 60.
    if any(value % 1 for value in values[:-1]) or any(value >= 60 for value in values[1:-1]):
        return math.nan
    if len(values) > 1 and values[-1] > 60:
        return math.nan
    size = sum(value / 60**place for place, value in enumerate(values))
    return -size if found["sign"] == "-" or re.fullmatch(_WEST_OR_SOUTH, hemisphere) else size
