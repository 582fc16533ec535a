"""Chooses among a table's pairs of coordinates, and says which was used and what was doubtful."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ....core.errors import InputError
from ....core.text import figure, tr
from ..headings import Coordinates, columns_at, coordinate_pairs
from .coordinate_readings import Reading, read_pair
from .footprint import Footprint
from .table_rows import Picks, PointRows

_SAME_PLACE_METRES = 3.0  # Today's datums, such as NAD83 and WGS 84, differ by less.


@dataclass(frozen=True, eq=False)
class Choice:
    reading: Reading
    statement: str
    warnings: list[str]


def choose_coordinates(table: PointRows, picks: Picks, over: Footprint) -> Choice:
    """The columns that the user picked; or else the plainest pair that lands on the main input.

    Degrees come before eastings, whose projection no table states. If the two agree, the finer
    is used.
    """
    is_picked = any(picks)
    pairs = {_picked(table, picks): True} if is_picked else _offered(table)
    readings = [read_pair(table, at, over, may_swap=not is_picked) for at in pairs]

    def demerit(reading: Reading) -> tuple[bool, ...]:
        is_vague, is_mended = not pairs[reading.at], reading.undone is not None
        is_foreign = (reading.form == "map") == over.crs.isValid()
        return not reading.on.any(), not reading.readable.any(), is_mended, is_vague, is_foreign

    best, *others = sorted(readings, key=demerit)
    gaps = [(other, _gaps(best, other, over)) for other in others if other.readable.any()]
    rivals = [(other, gap) for other, gap in gaps if gap.size and (best.undone or not other.undone)]
    if not pairs[best.at] and (tied := [r for r, _ in rivals if demerit(r) == demerit(best)]):
        message = tr(
            "{name} has several columns that may be its coordinates: {columns}. Choose the X and Y "
            "fields if the tool has them, or rename the right two to x and y, or to longitude and "
            "latitude."
        )
        columns = "; ".join(_headings(table, reading) for reading in (best, *tied))
        raise InputError(message.format(name=table.name, columns=columns))
    alike = [other for other, gap in gaps if not gap.size and not other.undone]
    whole = [other for other in alike if other.on.any() and other.on[best.on].all()]
    best = min([best, *whole], key=lambda reading: (-reading.on.sum(), reading.rounding))
    warnings = _liberties(table, best, over)
    for other, gap in rivals:
        # Eastings that miss the main input are plainly in another CRS, and raise no doubt.
        if best.on.any() and (other.on.any() or (best.form == "map" and other.form != "map")):
            message = tr(
                "In {name}, {used} were used, but {other} put {count} of the points elsewhere, up "
                "to {distance} m away. The two pairs may be in different CRSs. Check which is right."
            )
            warnings.append(
                message.format(
                    name=table.name,
                    used=_headings(table, best),
                    other=_headings(table, other),
                    count=gap.size,
                    distance=figure(float(gap.max()), 2),
                )
            )
    unused = [reading for reading in readings if reading is not best]
    return Choice(best, _statement(table, best, unused, over), warnings)


def _offered(table: PointRows) -> dict[Coordinates, bool]:
    pairs = coordinate_pairs(table.header)
    if not table.has_headings and len(table.header) == 2:
        return {Coordinates(0, 1): True}
    if not pairs:
        message = tr(
            "{name} needs columns named x and y, or longitude and latitude. Its columns are: "
            "{columns}. Rename two of them, or choose the X and Y fields if the tool has them."
        )
        raise InputError(message.format(name=table.name, columns=", ".join(table.header)[:400]))
    return pairs


def _picked(table: PointRows, picks: Picks) -> Coordinates:
    """A column that was picked alone keeps the partner that its heading gives it."""
    x, y = (table.index(pick) if pick else None for pick in picks)
    if x is None or y is None:
        partnered = [at for at in coordinate_pairs(table.header) if x == at.x or y == at.y]
        if not partnered:
            raise InputError(tr("Choose both the X field and the Y field, or neither."))
        return partnered[0]
    if x == y:
        raise InputError(tr("The X field and the Y field must be different columns."))
    return columns_at(table.header, x, y)


def _gaps(best: Reading, other: Reading, over: Footprint) -> np.ndarray:
    """The metres between two readings, for the rows where rounding cannot account for them."""
    landed = best.on | other.on
    rows = best.readable & other.readable & (landed if landed.any() else True)
    metres = over.metres_apart(*(over.placed(r.xy[rows], r.crs) for r in (best, other)))
    # Coordinates that were cut short, and not rounded, may be a whole step out on both axes.
    allowed = np.sqrt(2) * (best.rounding + other.rounding) + _SAME_PLACE_METRES
    return np.nan_to_num(metres, nan=np.inf, posinf=np.inf)[~(metres <= allowed)]


def _headings(table: PointRows, reading: Reading) -> str:
    return tr("{x} and {y}").format(x=table.header[reading.at.x], y=table.header[reading.at.y])


def _liberties(table: PointRows, reading: Reading, over: Footprint) -> list[str]:
    """Warnings of where the table was not read as it is written."""
    facts = {"name": table.name, "columns": _headings(table, reading), "main": over.name}
    warnings = []
    if reading.undone:
        message = tr(
            "As written, {columns} put no row of {name} on {main}. They were read with {cure}, "
            "which puts {count} there. Correct the table if that is right."
        )
        warnings.append(message.format(cure=reading.undone.cure(), count=reading.on.sum(), **facts))
    if reading.at.in_degrees and reading.form == "map" and reading.on.any():
        message = tr(
            "In {name}, {columns} are headed as degrees, but fit {main} only as coordinates in its "
            "own CRS, and were read so."
        )
        warnings.append(message.format(**facts))
    return warnings


def _statement(table: PointRows, reading: Reading, unused: list[Reading], over: Footprint) -> str:
    if reading.form == "map":
        message = tr("{name}: the points are from the columns {columns}, in the CRS of {main}.")
    elif reading.form == "degrees":
        message = tr("{name}: the points are from the columns {columns}, in degrees of WGS 84.")
    else:
        message = tr(
            "{name}: the points are from the columns {columns}, as degrees, minutes and seconds "
            "run together, in WGS 84."
        )
    statement = message.format(name=table.name, columns=_headings(table, reading), main=over.name)
    if unused:
        others = "; ".join(_headings(table, other) for other in unused)
        statement += " " + tr("Not used: {columns}.").format(columns=others)
    return statement
