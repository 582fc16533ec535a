"""Reads a pair of columns as coordinates, in the way that puts them on the main input."""

from __future__ import annotations

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import Callable, Literal

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem

from ..angles import has_hemisphere, is_hemisphere, read_angles
from ..cell_numbers import read_amounts
from ..headings import Coordinates, words_of
from .footprint import Footprint, Slip, on_globe, wgs84
from .table_rows import PointRows

# "map" is the main input's CRS, and "packed" is degrees, minutes and seconds run together.
Form = Literal["map", "degrees", "packed"]

# Words in the headings of an angle's parts. Under a merged heading, a column is called "field".
_MINUTES = re.compile(r"field|(lat|long?)?(mm?|mins?|minut[eo]s?)")
_SECONDS = re.compile(r"field|(lat|long?)?(ss?|se[cg]s?|seconde?s?|segundos?)")
_HEMISPHERE = re.compile(r"field|h|hem\w*|dir\w*|lat\w*|lon\w*|ns|ew|eo|[nsewo]|ref|orient\w*")
# The other words that such a heading may have. With any more, as in "elev_m", it is no part.
_OF_AN_ANGLE = re.compile(
    r"(lat|lon|coord|hem|minut|se[cg][ou]nd)\w*|[xynsewo]|of|or|in|de|du|la|ou|en|arc|geo|gps|dms"
    r"|gms|dec(imal)?|north|south|east|west|nord|sud|est|ouest|norte|sur|o?este|wgs|nad"
    r"|ind(icator)?|sign|letter|code|value|part|quadrant"
)
# A third of all eastings and northings would pass for packed angles, so most rows must.
_LEAST_PACKED = 0.9
_METRES_IN_A_DEGREE = 111_200
# The steps to which people round coordinates, coarsest first.
_DEGREE_STEPS = (1, 0.1, 1 / 60, 0.01, 1 / 600, 1e-3, 1 / 3600, 1e-4, 1 / 36000, 1e-5)
_MAP_STEPS = (1000, 100, 10, 1)


@dataclass(frozen=True, eq=False)
class Reading:
    """``xy`` is in ``crs``, with NaN for a row that cannot be read. ``on`` marks those that land.

    ``undone`` is a slip that the whole table was found to have, and that ``xy`` no longer has.
    """

    at: Coordinates
    form: Form
    crs: QgsCoordinateReferenceSystem
    xy: np.ndarray
    on: np.ndarray
    undone: Slip | None = None

    @property
    def readable(self) -> np.ndarray:
        whole = np.isfinite(self.xy).all(axis=1)
        return whole if self.form == "map" else on_globe(self.xy)

    @property
    def rounding(self) -> float:
        """The step to which the coordinates were rounded, in metres or so."""
        in_degrees = self.crs.isGeographic()
        for step in _DEGREE_STEPS if in_degrees else _MAP_STEPS:
            multiples = self.xy[self.readable] / step
            if np.allclose(multiples, np.rint(multiples), rtol=0, atol=1e-4):
                return step * _METRES_IN_A_DEGREE if in_degrees else step
        return 0.0


def read_pair(table: PointRows, at: Coordinates, over: Footprint, *, may_swap: bool) -> Reading:
    """As its headings say, unless that puts no row on the main input and another way does."""
    readings = []
    for reading in _readings(table, at, over):
        if reading.on.any():
            return reading
        readings.append(reading)
    slipped = []
    for reading in readings:
        slip, mended = over.likeliest_slip(reading.xy, reading.crs)
        # A few rows of a long table may land by chance, but most of them cannot.
        is_usual = 2 * mended.sum() > np.isfinite(reading.xy).all(axis=1).sum()
        if is_usual and (may_swap or not slip.swapped):
            return replace(reading, xy=slip.undone(reading.xy), on=mended, undone=slip)
        if mended.any():
            slipped.append(reading)
    return next(iter(slipped + [found for found in readings if found.readable.any()] + readings))


def _readings(table: PointRows, at: Coordinates, over: Footprint) -> Iterator[Reading]:
    forms: list[Form] = ["degrees", "map"] if at.in_degrees else ["map", "degrees"]
    # With no CRS to bring them into, degrees would only be the same numbers again.
    forms = [*forms, "packed"] if over.crs.isValid() else forms[:1]
    numbers = 0
    for form in forms:
        if form == "map":  # Both columns together show best which mark is the decimal one.
            texts = table.column(at.x) + table.column(at.y)
            xy = read_amounts(texts, typed=table.typed).reshape(2, -1).T
        else:
            axes = zip((at.x, at.y), at.reversed)
            xy = np.column_stack([_degrees(table, *axis, form == "packed") for axis in axes])
        xy[table.overfull()] = np.nan
        if form == "map":
            numbers = np.isfinite(xy).all(axis=1).sum()
        elif form == "packed" and on_globe(xy).sum() < _LEAST_PACKED * numbers:
            return
        crs = over.crs if form == "map" else wgs84()
        yield Reading(at, form, crs, xy, over.holds(xy, crs))


def _degrees(table: PointRows, column: int, is_reversed: bool, packed: bool) -> np.ndarray:
    texts = _with_parts(table, column)
    degrees = read_angles(texts, packed=packed)
    # A heading such as "Lon (°W)" gives the sign only where no cell does. -999 is no angle.
    if is_reversed and not np.any((degrees < 0) & (degrees >= -360)):
        return np.where(list(map(has_hemisphere, texts)), degrees, -degrees)
    return degrees


def _with_parts(table: PointRows, column: int) -> list[str]:
    """The column's cells, joined to the minutes, seconds and hemisphere in the next columns."""
    parts, own_words = [table.column(column)], words_of(table.header[column])

    def take(heading: re.Pattern[str], test: Callable[[str], bool]) -> bool:
        at = column + len(parts)
        words = words_of("".join(table.header[at : at + 1]))
        others = [word for word in words if not heading.fullmatch(word)]
        if others == words or not all(w in own_words or _OF_AN_ANGLE.fullmatch(w) for w in others):
            return False
        if not _mostly(table.column(at), test):
            return False
        parts.append(table.column(at))
        return True

    for heading in (_MINUTES, _SECONDS):
        if not (_mostly(parts[-1], _is_whole) and take(heading, _is_sixtieths)):
            break
    take(_HEMISPHERE, is_hemisphere)
    if len(parts) == 1:
        return parts[0]
    # With a part missing, seconds would pass for minutes, or west for east.
    return [" ".join(row) if all(row) else "" for row in zip(*parts)]


def _mostly(cells: list[str], test: Callable[[str], bool]) -> bool:
    filled = [cell for cell in cells if cell]
    return 2 * sum(map(test, filled)) > len(filled)


def _is_whole(text: str) -> bool:
    return re.fullmatch(r"[+−-]?\d{1,3} ?[°º'′]?", text) is not None


def _is_sixtieths(text: str) -> bool:
    return re.fullmatch(r"[0-5]?\d([.,]\d*)? ?['′\"″]*", text) is not None
