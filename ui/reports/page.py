"""One offline HTML page, built from plain text, tables and figures. All text is escaped."""

from __future__ import annotations

import base64
import io
import re
import zipfile
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from html import escape
from numbers import Real
from typing import TYPE_CHECKING, Any, NamedTuple

from ...core.text import tr
from ..about import GENERATOR_TAG
from . import plots
from .figure_data import as_csv, table_as_csv
from .panels import add_letters, panels_of
from .quantities import IMPOSSIBLE, number

if TYPE_CHECKING:
    from matplotlib.axes import Axes
    from matplotlib.figure import Figure

MOST_ROWS = 200
_MOST_COUNTED = 1e12  # a larger float is no count, and may be whole only for lack of digits
# A link to the picture itself would hold it a second time.
_SAVE_PICTURE = "this.href = this.closest('figure').querySelector('img').src"
# Cuts one panel out of the figure's SVG (see svg.py), so that nothing is drawn or stored twice.
_SAVE_PANEL = re.sub(
    r"\s+",
    " ",
    """
    const letter = this.dataset.panel, source = this.closest('figure').querySelector('img').src;
    const raw = atob(source.split(',')[1]), bytes = new Uint8Array(raw.length);
    for (let i = 0; i !== raw.length; i++) bytes[i] = raw.charCodeAt(i);
    const text = new TextDecoder().decode(bytes);
    const svg = new DOMParser().parseFromString(text, 'image/svg+xml').documentElement;
    const write = node => new XMLSerializer().serializeToString(node);
    const panel = svg.getElementById('panel-' + letter), box = panel.getAttribute('data-box');
    for (const part of [...panel.parentNode.children]) {
      if (part.getAttribute('data-panel') === letter) part.removeAttribute('display');
      else part.remove();
    }
    svg.getElementById('letter-' + letter).remove();
    const kept = write(panel.parentNode);
    for (const shape of svg.querySelectorAll('defs [id]')) {
      if (!kept.includes('#' + shape.id)) shape.remove();
    }
    const [x, y, width, height] = box.split(' ');
    svg.setAttribute('viewBox', box);
    svg.setAttribute('width', width + 'pt');
    svg.setAttribute('height', height + 'pt');
    for (const [name, value] of Object.entries({x, y, width, height})) {
      svg.getElementById('background').setAttribute(name, value);
    }
    this.href = window.URL.createObjectURL(new Blob([write(svg)], {type: 'image/svg+xml'}));
    """,
)
_MOST_UNZIPPED = 500_000  # bytes of data; more would make the page too large to mail
_PIXELS_PER_INCH = 92  # at which the widest figure just fits the page
_AFTER_VERDICT = 3  # the title, its subject and the verdict come first

_STYLE = """
body { font: 15px/1.5 system-ui, sans-serif; color: #1f2933; background: #fff;
       max-width: 62em; margin: 2em auto; padding: 0 1.2em; }
h1, h2, p, figcaption { overflow-wrap: anywhere; }
h1 { font-size: 1.7em; margin-bottom: 0; }
h2 { font-size: 1.2em; margin-top: 1.8em; border-bottom: 1px solid #d9e0e6; }
.subject, .terms, figcaption, footer { color: #52606d; }
.subject { margin-top: 0; }
.verdict, .note { padding: .6em 1em; border-left: 4px solid; }
.verdict { background: #eaf3fa; border-color: #0072b2; font-size: 1.08em; }
.note { background: #fdf4e3; border-color: #e69f00; margin: .4em 0; }
.scroll { overflow-x: auto; }
table { border-collapse: collapse; margin: .8em 0; font-variant-numeric: tabular-nums; }
th, td { padding: .25em .7em; text-align: right; border-bottom: 1px solid #e4e9ee; }
th { border-bottom: 2px solid #9aa5b1; vertical-align: bottom; }
th:first-child, td:first-child, .facts td, .facts th { text-align: left; }
.lines td { white-space: nowrap; }
figure { margin: 1em 0; break-inside: avoid; }
img { max-width: 100%; }
.terms, figcaption, footer { font-size: .88em; }
.save { display: block; }
.save a { white-space: nowrap; }
footer h2 { border: 0; margin: 1em 0 0; }
footer td:first-child { width: 45%; }
summary { cursor: pointer; }
a { color: #0072b2; }
@media print { .save { display: none; } .scroll { overflow: visible; } }
footer { margin-top: 2.5em; border-top: 1px solid #d9e0e6; overflow-wrap: anywhere; }
"""


class Setting(NamedTuple):
    """A parameter's ``label`` and ``value`` as the dialog words them, and its ``name`` in scripts."""

    label: str
    value: str
    name: str


class Report:
    """A page that is built from the top down. Begin with ``verdict`` or ``answers``."""

    def __init__(self, title: str, subject: str = "") -> None:
        self._heading = title
        self.figures: list[Figure] = []
        self._parts = [f"<h1>{escape(title)}</h1>", ""]
        self.set_subject(subject)

    def heading(self, text: str) -> None:
        self._parts.append(f"<h2>{escape(text)}</h2>")

    def set_subject(self, subject: str) -> None:
        self._title = " – ".join(filter(None, (self._heading, subject)))
        self._parts[1] = f'<p class="subject">{escape(subject)}</p>'

    def verdict(self, text: str) -> None:
        self._parts.append(f'<p class="verdict">{escape(text)}</p>')

    def answers(self, answers: Iterable[tuple[str, str]]) -> None:
        """Several questions with their answers, as the one verdict."""
        lines = (
            f"<p><strong>{escape(question)}</strong><br>{escape(text)}</p>"
            for question, text in answers
        )
        self._parts.append(f'<div class="verdict">{"".join(lines)}</div>')

    def paragraph(self, text: str) -> None:
        self._parts.append(f"<p>{escape(text)}</p>")

    def define(self, *terms: str) -> None:
        """Say what the terms just used mean."""
        self._parts.append(f'<p class="terms">{escape(" ".join(terms))}</p>')

    def notes(self, notes: Iterable[str]) -> None:
        self._parts += map(_note, notes)

    def insert_warnings(self, warnings: Iterable[str]) -> None:
        """Put those of the run's warnings that the page lacks under its title and verdict."""
        missing = [_note(w) for w in warnings if not any(escape(w) in part for part in self._parts)]
        self._parts[_AFTER_VERDICT:_AFTER_VERDICT] = missing

    def insert_caveats(self, caveats: Iterable[str]) -> None:
        self._parts[_AFTER_VERDICT:_AFTER_VERDICT] = [f"<p>{escape(text)}</p>" for text in caveats]

    def facts(self, facts: Iterable[Sequence[object]]) -> None:
        rows = "".join(_row("td", fact) for fact in facts)
        self._parts.append(f'<div class="scroll"><table class="facts">{rows}</table></div>')

    def table(
        self,
        headers: Sequence[str],
        rows: Iterable[Sequence[object]],
        *,
        words: bool = False,
        one_line: bool = False,
    ) -> None:
        """A table of ``words`` is aligned to the left. With ``one_line``, no row wraps."""
        rows = list(rows)
        kind = ' class="facts"' if words else ' class="lines"' if one_line else ""
        body = _row("th", headers) + "".join(_row("td", row) for row in rows[:MOST_ROWS])
        self._parts.append(f'<div class="scroll"><table{kind}>{body}</table></div>')
        if len(rows) > MOST_ROWS:
            shown = tr("The first {shown} of {count} rows are shown.")
            self.paragraph(shown.format(shown=MOST_ROWS, count=len(rows)))

    def saved_table(self, name: str, text: str, rows: Iterable[Iterable[object]]) -> None:
        """A link that saves ``rows`` as a CSV file, for a table that is rounded or too long to show."""
        link = _data_link(self._file_name(name), table_as_csv(rows), text)
        self._parts.append(f'<p class="save terms">{link}</p>')

    def _file_name(self, ending: str) -> str:
        return "-".join([*re.findall(r"\w+", self._title[:100]), ending])

    @contextmanager
    def figure(
        self, caption: str, columns: int = 1, rows: int = 1, height: float = 3.6
    ) -> Iterator[list[Axes]]:
        """Yield the matplotlib axes of a figure, each ``height`` inches high, and then add it.

        Several panels are lettered (a), (b), … in reading order, and each can be saved alone.
        """
        with plots.canvas(rows, columns, height) as figure:
            yield list(figure.axes)
            add_letters(figure)
            letters = [letter for letter in panels_of(figure) if letter]
            picture, table = plots.as_svg(figure), as_csv(figure)
        figure.set_label(caption)
        self.figures.append(figure)
        name = self._file_name(str(len(self.figures)))
        links = [
            f'<a download="{name}.svg" href="#" onclick="{_SAVE_PICTURE}">'
            f"{escape(tr('Save as SVG'))}</a>"
        ]
        if letters:
            alone = (
                f'<a download="{name}{letter}.svg" href="#" data-panel="{letter}" '
                f'onclick="{escape(_SAVE_PANEL, quote=False)}">({letter})</a>'
                for letter in letters
            )
            links.append(f"{escape(tr('Save one panel:'))} {' '.join(alone)}")
        if table:
            links.append(_data_link(name, table, tr("Save the data")))
        self._parts.append(
            f'<figure><img alt="{escape(caption)}" src="{_address("image/svg+xml", picture)}" '
            f'width="{figure.get_figwidth() * _PIXELS_PER_INCH:.0f}"><figcaption>{escape(caption)} '
            f'<span class="save">{" · ".join(links)}</span></figcaption></figure>'
        )

    def html(self, footer: Iterable[str], settings: Sequence[Setting] = (), json: str = "") -> str:
        """The page. Under the lines of ``footer`` come the ``settings``, and their ``json`` folded."""
        if any(IMPOSSIBLE in part for part in self._parts):
            key = tr(
                "marks a value that its quantity cannot have: the law behind it does not hold there."
            )
            footer = [f"{IMPOSSIBLE} {key}", *footer]
        closing = "".join(f"<p>{escape(line)}</p>" for line in footer)
        if settings:
            closing += _settings_table(settings, json)
        return (
            f'<!DOCTYPE html>\n<html><head><meta charset="utf-8">{GENERATOR_TAG}'
            f"<title>{escape(self._title)}</title>"
            '<meta name="viewport" content="width=device-width, initial-scale=1">'
            f"<style>{_STYLE}</style></head><body>\n"
            + "\n".join(self._parts)
            + f"\n<footer>{closing}</footer></body></html>\n"
        )


def _address(kind: str, content: bytes) -> str:
    return f"data:{kind};base64,{base64.b64encode(content).decode('ascii')}"


def _data_link(name: str, table: bytes, text: str) -> str:
    file, kind = f"{name}.csv", "text/csv"
    if len(table) > _MOST_UNZIPPED:
        packed = io.BytesIO()
        with zipfile.ZipFile(packed, "w") as archive:
            # A ZipInfo has a fixed date, so the same data give the same bytes.
            archive.writestr(zipfile.ZipInfo(file), table, zipfile.ZIP_DEFLATED)
        file, kind, table = f"{name}.zip", "application/zip", packed.getvalue()
    return f'<a download="{file}" href="{_address(kind, table)}">{escape(text)}</a>'


def _note(text: str) -> str:
    return f'<p class="note">{escape(text)}</p>'


def _settings_table(settings: Sequence[Setting], json: str) -> str:
    rows = _row("th", (tr("Parameter"), tr("Value"), tr("Name in scripts"))) + "".join(
        f"<tr><td>{escape(label)}</td><td>{escape(value)}</td><td><code>{escape(name)}</code></td></tr>"
        for label, value, name in settings
    )
    return (
        f'<h2>{escape(tr("Parameters"))}</h2><table class="facts">{rows}</table>'
        f"<details><summary>{escape(tr('The parameters as JSON, for scripts'))}</summary>"
        f"<code>{escape(json)}</code></details>"
    )


def _row(tag: str, cells: Sequence[Any]) -> str:
    return "<tr>" + "".join(f"<{tag}>{escape(_cell(cell))}</{tag}>" for cell in cells) + "</tr>"


def _cell(value: Any) -> str:
    """A number gets three digits, unless it is whole: a count may arrive as a float."""
    if not isinstance(value, Real):
        return str(value)
    real = float(value)
    return number(int(real) if real.is_integer() and abs(real) < _MOST_COUNTED else real, 3)
