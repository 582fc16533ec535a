"""GRASS ASCII grids. GDAL reads their * as 0, and ignores a multiplier and minutes of arc."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass

import numpy as np

from ....core.errors import InputError
from ....core.runtime.memory import require_memory
from ....core.text import tr
from ..delimited import read_grid_values, read_numbers

_HEADER = re.compile(r"""\s*"?([a-z][a-z_ -]*?)[ \t]*:[ \t]*([^\r\n]*)""", re.IGNORECASE)
_FIRST_KEY = re.compile(
    r"""^[ \t"]*(north|south|east|west|rows|cols|null|type|multiplier|proj|zone)[ \t]*:""",
    re.IGNORECASE | re.MULTILINE,
)
_ANGLE = re.compile(r"([\d.]+)(?::([\d.]+))?(?::([\d.]+))?([NSEW])", re.IGNORECASE)
_EDGES = ("north", "south", "east", "west")
_HEADER_WITHIN = 4096  # characters, which leaves room for a title


@dataclass(frozen=True)
class GrassHeader:
    """``end`` is where the values begin in the text."""

    facts: dict[str, str]
    end: int

    def is_basic(self) -> bool:
        """Whether it has only the six usual lines, each with a plain number."""
        plain = all(re.fullmatch(r"-?[\d.]+", text) for text in self.facts.values())
        return plain and set(self.facts) == {*_EDGES, "rows", "cols"}


def grass_header(text: str) -> GrassHeader | None:
    first = _FIRST_KEY.search(text, 0, _HEADER_WITHIN)
    if first is None:
        return None
    facts, end = {}, first.start()
    while match := _HEADER.match(text, end):
        facts[match[1].lower()], end = match[2].strip(' \t"\xa0'), match.end()
    return GrassHeader(facts, end) if facts.keys() & {"rows", "cols"} else None


def grass_shape(header: GrassHeader, name: str) -> tuple[int, int]:
    sides = [_number(header, key, name) for key in ("rows", "cols")]
    for key, side in zip(("rows", "cols"), sides):
        if side < 1 or side != round(side):
            raise _unusable(key, name)
    return round(sides[0]), round(sides[1])


def grass_transform(header: GrassHeader, name: str) -> tuple[float, ...]:
    rows, columns = grass_shape(header, name)
    north, south, east, west = (_number(header, key, name) for key in _EDGES)
    if east <= west and _ANGLE.fullmatch(header.facts["east"]):  # across 180°
        east += 360
    if north <= south or east <= west:
        raise _unusable("north" if north <= south else "east", name)
    return west, (east - west) / columns, 0, north, 0, (south - north) / rows


def read_grass_values(text: str, header: GrassHeader, name: str) -> np.ndarray:
    """With NaN for the null value, and the multiplier applied."""
    shape, facts = grass_shape(header, name), header.facts
    require_memory(20 * shape[0] * shape[1], shape)
    null = facts.get("null", "*")
    values = read_grid_values(text, header.end, name, gap=null).reshape(shape)
    if re.fullmatch(r"[+-]?[\d.,]+([eE][+-]?\d+)?", null):
        values[values == read_numbers([null], [0], name)[0]] = np.nan
    is_whole = np.array_equal(values, np.rint(values), equal_nan=True)
    if "multiplier" in facts:
        values *= _number(header, "multiplier", name)
    if is_whole or facts.get("type", "").lower() in ("double", "dcell"):
        return values
    with np.errstate(over="ignore"):
        return values.astype(np.float32)  # as GDAL reads this format


def _number(header: GrassHeader, key: str, name: str) -> float:
    text = header.facts.get(key, "")
    try:
        if angle := _ANGLE.fullmatch(text):
            degrees = sum(float(angle[1 + place] or 0) / 60**place for place in range(3))
            return -degrees if angle[4].upper() in "SW" else degrees
        value = float(read_numbers([text], [0], name)[0])
    except (InputError, ValueError):
        raise _unusable(key, name) from None
    if not math.isfinite(value):
        raise _unusable(key, name)
    return value


def _unusable(key: str, name: str) -> InputError:
    return InputError(tr("The header of {name} has no usable {key}.").format(name=name, key=key))
