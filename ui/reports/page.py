"""One offline HTML page, built from plain text, tables and figures. All text is escaped."""

from __future__ import annotations

import base64
import math
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from html import escape
from numbers import Integral, Real
from typing import TYPE_CHECKING, Any

from ...core.ranges import is_impossible
from ...core.text import tr
from . import plots

if TYPE_CHECKING:
    from matplotlib.axes import Axes

MOST_ROWS = 200
_IMPOSSIBLE = "⚠"

_STYLE = """
body { font: 15px/1.5 system-ui, sans-serif; color: #1f2933; background: #fff;
       max-width: 62em; margin: 2em auto; padding: 0 1.2em; }
h1 { font-size: 1.7em; margin-bottom: 0; }
h2 { font-size: 1.2em; margin-top: 1.8em; border-bottom: 1px solid #d9e0e6; }
.subject, figcaption, footer { color: #52606d; }
.subject { margin-top: 0; }
.verdict, .note { padding: .6em 1em; border-left: 4px solid; }
.verdict { background: #eaf3fa; border-color: #0072b2; font-size: 1.08em; }
.note { background: #fdf4e3; border-color: #e69f00; margin: .4em 0; }
.scroll { overflow-x: auto; }
table { border-collapse: collapse; margin: .8em 0; font-variant-numeric: tabular-nums; }
th, td { padding: .25em .7em; text-align: right; border-bottom: 1px solid #e4e9ee; }
th { border-bottom: 2px solid #9aa5b1; vertical-align: bottom; }
th:first-child, td:first-child, .facts td, .facts th { text-align: left; }
figure { margin: 1em 0; break-inside: avoid; }
img { max-width: 100%; }
figcaption, footer { font-size: .88em; }
footer { margin-top: 2.5em; border-top: 1px solid #d9e0e6; overflow-wrap: anywhere; }
"""


def number(value: float, digits: int = 4) -> str:
    """``value`` to that many significant digits, or a dash where it is undefined."""
    if not math.isfinite(value):
        return "—"
    if isinstance(value, Integral) or 10**digits <= abs(value) < 1e10:
        return f"{value:,.0f}".replace(",", "\u202f")
    return f"{value:.{digits}g}"


def length(value: float, unit: str) -> str:
    """To two digits, and in km where a person would."""
    if unit == "m" and value >= 995:
        value, unit = value / 1000, "km"
    return f"{number(float(f'{value:.2g}'))} {unit}"


def area(value: float, unit: str) -> str:
    """In km² where a person would."""
    if unit == "m" and value >= 1e4:
        value, unit = value / 1e6, "km"
    return f"{number(value)} {unit}²"


def volume(value: float, unit: str) -> str:
    """In km³ where a person would. Heights are in metres, whatever the map's unit."""
    if unit != "m":
        return f"{number(value)} {unit}² m"
    return f"{number(value / 1e9)} km³" if value >= 1e8 else f"{number(float(f'{value:.4g}'))} m³"


def depth(metres: float) -> str:
    return f"{number(1000 * metres, 3)} mm" if metres < 0.9995 else f"{number(metres)} m"


def percent(part: float, whole: float) -> str:
    """With more digits near none and near all, so that neither is claimed by rounding."""
    if not whole:
        return "—"
    share = 100 * part / whole
    if 99.5 <= share < 100 - 1e-7:
        return f"{min(share, 99.9):.1f}%"
    return f"{share:.0f}%" if share >= 10 else f"{share:.2g}%"


def fixed(value: float, decimals: int = 3) -> str:
    return f"{value:.{decimals}f}" if math.isfinite(value) else "—"


def ranged(quantity: str, value: float, decimals: int = 3) -> str:
    """Marked if the quantity cannot have that value. The page then explains the mark."""
    return fixed(value, decimals) + f" {_IMPOSSIBLE}" * is_impossible(quantity, value)


def p_value(value: float) -> str:
    return "< 0.001" if value < 0.001 else fixed(value)


def span(interval: tuple[float, float], decimals: int = 3) -> str:
    if not all(map(math.isfinite, interval)):
        return "—"
    return tr("{low} to {high}").format(
        low=fixed(interval[0], decimals), high=fixed(interval[1], decimals)
    )


class Report:
    def __init__(self, title: str, subject: str = "") -> None:
        self._title = title
        self._parts = [f"<h1>{escape(title)}</h1>", f'<p class="subject">{escape(subject)}</p>']

    def heading(self, text: str) -> None:
        self._parts.append(f"<h2>{escape(text)}</h2>")

    def verdict(self, text: str) -> None:
        self._parts.append(f'<p class="verdict">{escape(text)}</p>')

    def answers(self, answers: Iterable[tuple[str, str]]) -> None:
        """Several questions with their answers, as the one verdict."""
        lines = (
            f"<p><b>{escape(question)}</b><br>{escape(text)}</p>" for question, text in answers
        )
        self._parts.append(f'<div class="verdict">{"".join(lines)}</div>')

    def paragraph(self, text: str) -> None:
        self._parts.append(f"<p>{escape(text)}</p>")

    def notes(self, notes: Iterable[str]) -> None:
        self._parts += map(_note, notes)

    def insert_warnings(self, warnings: Iterable[str]) -> None:
        """Put those of the run's warnings that the page lacks under its title and verdict."""
        missing = [_note(w) for w in warnings if not any(escape(w) in part for part in self._parts)]
        self._parts[3:3] = missing

    def insert_caveats(self, caveats: Iterable[str]) -> None:
        self._parts[3:3] = [f"<p>{escape(text)}</p>" for text in caveats]

    def facts(self, facts: Iterable[Sequence[object]]) -> None:
        rows = "".join(_row("td", fact) for fact in facts)
        self._parts.append(f'<table class="facts">{rows}</table>')

    def table(
        self, headers: Sequence[str], rows: Iterable[Sequence[object]], *, words: bool = False
    ) -> None:
        """A table of ``words`` is aligned to the left."""
        rows, kind = list(rows), ' class="facts"' * words
        body = _row("th", headers) + "".join(_row("td", row) for row in rows[:MOST_ROWS])
        self._parts.append(f'<div class="scroll"><table{kind}>{body}</table></div>')
        if len(rows) > MOST_ROWS:
            shown = tr("The first {shown} of {count} rows are shown.")
            self.paragraph(shown.format(shown=MOST_ROWS, count=len(rows)))

    @contextmanager
    def figure(
        self, caption: str, columns: int = 1, rows: int = 1, height: float = 3.6
    ) -> Iterator[list[Axes]]:
        """Yield the matplotlib axes of a figure, each ``height`` inches high, and then add it."""
        with plots.canvas(rows, columns, height) as figure:
            yield list(figure.axes)
            data = base64.b64encode(plots.as_png(figure)).decode("ascii")
        self._parts.append(
            f'<figure><img alt="{escape(caption)}" src="data:image/png;base64,{data}" '
            f'width="{figure.get_figwidth() * 92:.0f}">'
            f"<figcaption>{escape(caption)}</figcaption></figure>"
        )

    def html(self, footer: Iterable[str]) -> str:
        if any(_IMPOSSIBLE in part for part in self._parts):
            key = tr(
                "marks a value that its quantity cannot have: the law behind it does not hold there."
            )
            footer = [f"{_IMPOSSIBLE} {key}", *footer]
        closing = "".join(f"<p>{escape(line)}</p>" for line in footer)
        return (
            f'<!DOCTYPE html>\n<html><head><meta charset="utf-8"><title>{escape(self._title)}'
            f"</title><style>{_STYLE}</style></head><body>\n"
            + "\n".join(self._parts)
            + f"\n<footer>{closing}</footer></body></html>\n"
        )


def _note(text: str) -> str:
    return f'<p class="note">{escape(text)}</p>'


def _row(tag: str, cells: Sequence[Any]) -> str:
    texts = (number(cell) if isinstance(cell, Real) else str(cell) for cell in cells)  # type: ignore[arg-type]
    return "<tr>" + "".join(f"<{tag}>{escape(text)}</{tag}>" for text in texts) + "</tr>"
