"""Points from a table of coordinates, such as a list of gauges. A bad row spoils no other."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsFields

from ....core.errors import InputError
from ....core.text import tr
from ..cell_numbers import decimal_marks, read_amounts
from ..compat import make_field
from ..delimited import is_number
from ..geometry import from_wkb, point_wkb
from ..headings import name_column, names_a_code
from ..sources import TableFile, VectorSource
from .coordinate_choice import choose_coordinates
from .coordinate_readings import Reading
from .footprint import Footprint
from .reader import Features, shared_coordinates
from .table_rows import Picks, PointRows
from .table_sources import read_rows

_NAMED_IN_A_WARNING = 3
_LONGEST_QUOTE = 40
# A leading zero marks a code, and so do more digits than a float holds.
_CODE = re.compile(r"[+-]?(0\d.*|\d{16,})")
_WHOLE = re.compile(r"[+-]?\d+")


@dataclass(frozen=True, eq=False)
class PointTable:
    """An entry for each row. ``xy`` is in the footprint's CRS, or NaN.

    ``hints`` say why a row could not be read, or what slip may have put it off the main input.
    ``slip`` is the warning of such slips, or "".
    """

    rows: PointRows
    xy: np.ndarray
    names: list[str]
    hints: list[str]
    decimal_mark: str
    statements: list[str]
    warnings: list[str]
    slip: str

    def texts(self, heading: str) -> list[str]:
        return self.rows.column(self.rows.index(heading))

    def amounts(self, texts: Sequence[str]) -> np.ndarray:
        """A column of this table as numbers, or NaN."""
        return read_amounts(texts, self.decimal_mark, typed=self.rows.typed)

    def columns(self) -> dict[str, Any]:
        """The columns, as the writer takes them: numbers where all are quantities, or else text."""
        header = self.rows.header
        named = name_column(header)
        return {
            heading: self._typed(self.rows.column(at), at == named or names_a_code(heading))
            for at, heading in enumerate(header)
            if heading != f"field_{at + 1}" or any(self.rows.column(at))
        }

    def _typed(self, texts: list[str], is_label: bool) -> np.ndarray:
        distinct = list(set(texts) - {""})
        if is_label or not distinct or not all(map(_may_be_quantity, distinct)):
            return np.array(texts, object)
        amounts = self.amounts(distinct)
        if np.isnan(amounts).any():
            return np.array(texts, object)
        amount_of = dict(zip(distinct, amounts.tolist()))
        values = np.array([amount_of.get(text, 0.0) for text in texts])
        kind = np.int64 if all(map(_WHOLE.fullmatch, distinct)) else float
        return np.ma.array(values.astype(kind), mask=[not text for text in texts])

    def features(self, crs: QgsCoordinateReferenceSystem) -> Features:
        """The rows that have a place, each with its name. ``crs`` is the footprint's."""
        fields, features, parts = QgsFields(), [], []
        fields.append(make_field("name", "U"))
        for index in np.flatnonzero(np.isfinite(self.xy).all(axis=1)).tolist():
            features.append(feature := QgsFeature(fields, index + 1))
            feature.setAttributes([self.names[index]])
            feature.setGeometry(from_wkb(point_wkb(self.xy[index])))
            parts.append([[self.xy[index : index + 1]]])
        warnings = list(self.warnings)
        if lost := sum(not hint for hint, xy in zip(self.hints, self.xy) if np.isnan(xy[0])):
            message = tr(
                "{count} features of {name} reach beyond the map of the main input's CRS, and were "
                "left out. Clip the layer to the area of interest."
            )
            warnings.append(message.format(count=lost, name=self.rows.name))
        return Features(self.rows.name, crs, fields, features, parts, warnings)


def read_point_table(
    source: TableFile | VectorSource, over: Footprint, x: str = "", y: str = "", label: str = ""
) -> PointTable:
    """``x``, ``y`` and ``label`` are the headings of columns that the user picked."""
    rows, warnings = read_rows(source, Picks(x, y))
    choice = choose_coordinates(rows, Picks(x, y), over)
    reading, statements = choice.reading, [choice.statement]
    warnings += [*choice.warnings, *shared_coordinates(rows.name, reading.crs, over.crs)]
    named = rows.index(label) if label else name_column(rows.header)
    own_names = [""] * len(rows.rows) if named is None else rows.column(named)
    names = [own or str(number) for number, own in enumerate(own_names, 1)]
    slip, slipped = slip_hints(rows.name, names, reading.xy, reading.crs, over)
    hints = [hint or fault for hint, fault in zip(slipped, _faults(rows, reading))]
    if bad := [at for at, hint in enumerate(hints) if hint and not slipped[at]]:
        examples = [_row_and_fault(rows.rows[at].number, own_names[at], hints[at]) for at in bad]
        facts = {"count": len(bad), "name": rows.name, "rows": first_few(examples, " ")}
        if len(bad) == len(hints):
            raise InputError(tr("No row of {name} has usable coordinates. {rows}").format(**facts))
        message = tr("{count} rows of {name} have no usable coordinates and were left out. {rows}")
        warnings.append(message.format(**facts))
    if rows.commented:
        message = tr("{count} rows of {name} begin with #, and were taken for comments.")
        statements.append(message.format(count=rows.commented, name=rows.name))
    marks = decimal_marks(rows.column(reading.at.x) + rows.column(reading.at.y))
    xy = over.placed(reading.xy, reading.crs)
    if slip:
        warnings.append(slip)
    return PointTable(rows, xy, names, hints, marks, statements, warnings, slip)


def slip_hints(
    name: str, names: list[str], xy: np.ndarray, crs: QgsCoordinateReferenceSystem, over: Footprint
) -> tuple[str, list[str]]:
    """A warning of points that a usual slip would put on the main input, and a hint for each."""
    slip, mended = over.likeliest_slip(xy, crs)
    # Among many points that are off, a few land by chance. That is no news if others are on.
    on = over.holds(xy, crs)
    off = ~on & np.isfinite(xy).all(axis=1)
    if not mended.any() or (on.any() and 2 * mended.sum() < off.sum()):
        return "", [""] * len(xy)
    message = tr("{count} points of {name} are off {main}, but would be on it with {cure}: {names}")
    listed = first_few([names[at] for at in np.flatnonzero(mended)], ", ")
    facts = {"main": over.name, "cure": slip.cure()}
    hint = tr("It is off {main}, but would be on it with {cure}.").format(**facts)
    warning = message.format(count=mended.sum(), name=name, names=listed, **facts)
    return warning, [hint if is_mended else "" for is_mended in mended]


def first_few(items: Sequence[str], separator: str) -> str:
    shown = [" ".join(item.split()) for item in items[:_NAMED_IN_A_WARNING]]
    return separator.join(shown if len(shown) == len(items) else [*shown, "…"])


def _may_be_quantity(text: str) -> bool:
    return not _CODE.fullmatch(text) and (is_number(text) or not re.search(r"[^\W\d]", text))


def _faults(rows: PointRows, reading: Reading) -> list[str]:
    """Why each row has no coordinates, or ""."""
    faults = [""] * len(rows.rows)
    xs, ys, overfull = rows.column(reading.at.x), rows.column(reading.at.y), rows.overfull()
    for at in np.flatnonzero(~reading.readable):
        if overfull[at]:
            faults[at] = tr(
                "It has more values than there are columns. A name or a number that holds the "
                "separator needs quotes."
            )
        elif not xs[at] or not ys[at]:
            faults[at] = tr("A coordinate is missing.")
        else:
            message = tr("“{x}” and “{y}” cannot be read as coordinates.")
            faults[at] = message.format(x=xs[at][:_LONGEST_QUOTE], y=ys[at][:_LONGEST_QUOTE])
    return faults


def _row_and_fault(number: int, name: str, fault: str) -> str:
    row = f"{number} ({name[:_LONGEST_QUOTE]})" if name else number
    return tr("Row {row}: {fault}").format(row=row, fault=fault)
