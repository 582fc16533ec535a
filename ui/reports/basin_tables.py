"""The tables of the basins' measures: a column for each of a few basins, or a row for each of many."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

import numpy as np

from ...core import Watershed
from ...core.ranges import RANGES, is_impossible, range_cause
from ...core.text import tr
from ...core.watersheds.measures import RANGED
from .basin_list import Shown
from .basin_measures import OF_WHOLE_BASINS, PIECE_MARK, Measure, all_measures, groups
from .page import Report
from .quantities import IMPOSSIBLE, fixed, number, ranged

MOST_TABULATED = 60
_MOST_COLUMNS = 8  # of measures, which then fit across the page


def measures_section(report: Report, shown: Sequence[Shown], unit: str) -> None:
    report.heading(tr("Measures by basin"))
    report.define(tr("Each measure is defined at the end of this report."))
    if any(one.basin.has_inflow for one in shown):
        report.define(piece_rule(), _piece_mark_key())
    coloured = [one for one in shown if one.colour]
    rows = (
        [m.title, _unit(field, m, unit), *(_text(field, m, one.basin, unit) for one in coloured)]
        for field, m in all_measures().items()
    )
    report.table(["", tr("Unit"), *(marked_name(one) for one in coloured)], rows)
    if len(coloured) < len(shown):
        for title, measures in groups().items():
            _row_for_each(report, title, measures, shown[:MOST_TABULATED], unit)
    report.notes(impossible_warnings([one.basin for one in shown]))
    fields = list(all_measures())
    saved = ([one.name, *(float(one.basin.measures[f]) for f in fields)] for one in shown)
    offer_all(report, "measures", ["name", *fields], saved, len(shown))


def offer_all(
    report: Report, name: str, headers: Sequence[str], rows: Iterable[Sequence[object]], count: int
) -> None:
    """Say if the tables above lack some of the ``count`` basins, and link to a file with them all."""
    if count > MOST_TABULATED:
        message = tr("These are the first {shown} of {count} basins.")
        report.paragraph(message.format(shown=MOST_TABULATED, count=number(count)))
    report.saved_table(name, tr("Save the table, with every basin"), [headers, *rows])


def marked_name(one: Shown) -> str:
    return f"{one.name} {PIECE_MARK}" if one.basin.has_inflow else one.name


def piece_rule() -> str:
    return tr(
        "In a piece that a river runs through, streams keep their orders in the whole network. Each "
        "stream that has some length in the piece is counted, and only that length is measured. So "
        "the pieces' lengths add up to the whole basin's, but a river is counted in every piece "
        "that it crosses."
    )


def impossible_warnings(basins: Sequence[Watershed]) -> list[str]:
    """One for each measure that is outside its possible range in any of the basins."""
    message = tr(
        "{measure} is outside its possible range of {low:g} to {high:g} in {count} of {total} "
        "basins. The report marks such a value {mark}, and the note field names it. {cause}"
    )
    warnings = []
    for field, quantity in RANGED.items():
        if count := sum(is_impossible(quantity, basin.measures[field]) for basin in basins):
            low, high = RANGES[quantity]
            facts = {"low": low, "high": high, "count": number(count), "total": number(len(basins))}
            title, cause = all_measures()[field].title, range_cause(quantity)
            warnings.append(message.format(measure=title, mark=IMPOSSIBLE, cause=cause, **facts))
    return warnings


def long_unit(unit: str) -> tuple[str, float]:
    """The unit in which the report gives a basin's lengths, and its size in ``unit``."""
    return ("km", 1000.0) if unit == "m" else (unit, 1.0)


def _piece_mark_key() -> str:
    message = tr(
        "{mark} marks such a piece, and its measures that have their usual meaning only for a whole "
        "basin. They describe the piece's own ground, or are left empty."
    )
    return message.format(mark=PIECE_MARK)


def _row_for_each(
    report: Report, title: str, measures: dict[str, Measure], shown: Sequence[Shown], unit: str
) -> None:
    tables = -(-len(measures) // _MOST_COLUMNS)
    for fields in np.array_split(list(measures), tables):
        own = [(field, measures[field], _unit(field, measures[field], unit)) for field in fields]
        report.table(
            [title, *(f"{m.title} ({name})" if name else m.title for _, m, name in own)],
            (
                [marked_name(one), *(_text(field, m, one.basin, unit) for field, m, _ in own)]
                for one in shown
            ),
            one_line=True,
        )


def _unit(field: str, measure: Measure, unit: str) -> str:
    name, _ = long_unit(unit)
    return f"{name}/{name}²" if field == "density" else measure.unit(name)


def _text(field: str, measure: Measure, basin: Watershed, unit: str) -> str:
    value = basin.measures[field]
    if field in RANGED:
        text = ranged(RANGED[field], value, 2)
    elif field in ("rb", "rl", "ra"):
        text = fixed(value, 1)
    elif field in ("sinuosity", "concavity", "concav_err"):
        text = fixed(value, 2)
    elif field == "streams" and np.isfinite(value):
        text = number(int(value))
    else:
        exact = field == "area" or measure.other == "m"
        text = number(value / long_unit(unit)[1] ** measure.power, 4 if exact else 3)
    return f"{text} {PIECE_MARK}" if basin.has_inflow and field in OF_WHOLE_BASINS else text
