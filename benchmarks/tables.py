"""Results as Markdown tables, printed and kept current in the docs."""

import re
import textwrap
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple, Optional

import numpy as np

DOCS = Path(__file__).resolve().parent.parent / "docs"


class Row(NamedTuple):
    cells: list
    met: Optional[bool]
    known_miss: Optional[str]  # the reason, on a row that missed its target as it is known to


@dataclass
class Table:
    """``method`` says how the figures were made, and explains any that differ from a paper's."""

    title: str
    method: str
    headers: list
    rows: list = field(default_factory=list)

    def add(self, *cells, met=None, known_miss=None):
        """``met`` is whether the row meets its target; None for one that is only shown.

        ``known_miss`` is the reason why the row is expected to miss. Such a miss is shown and
        counted, but does not fail the run. Give the reason only while the row's other targets are
        met, and the miss is of about its known size, so that it cannot hide a new one.
        """
        cells = [_written(cell) for cell in cells]
        met = None if met is None else bool(met)
        self.rows.append(Row(cells, met, known_miss if met is False else None))

    @property
    def new_misses(self):
        return sum(row.met is False and not row.known_miss for row in self.rows)

    @property
    def known_misses(self):
        return sum(bool(row.known_miss) for row in self.rows)

    def markdown(self):
        reasons = list(dict.fromkeys(row.known_miss for row in self.rows if row.known_miss))
        headers, body = self.headers, [row.cells for row in self.rows]
        if any(row.met is not None for row in self.rows):
            headers = [*headers, "Target"]
            body = [[*row.cells, _verdict(row, reasons)] for row in self.rows]
        lines = [headers, ["---"] * len(headers), *body]
        parts = [f"### {self.title}", textwrap.fill(self.method, 100)]
        parts.append("\n".join("| " + " | ".join(line) + " |" for line in lines))
        for number, reason in enumerate(reasons, 1):
            parts.append(textwrap.fill(f"Known miss {number}: {reason}", 100))
        return "\n\n".join(parts) + "\n"


def _written(cell):
    if not isinstance(cell, (float, np.floating)):
        return str(cell)
    return "—" if np.isnan(cell) else f"{cell:.3f}"


def _verdict(row, reasons):
    if row.met is None:
        return ""
    if row.known_miss:
        return f"**missed** (known miss {reasons.index(row.known_miss) + 1})"
    return "met" if row.met else "**missed**"


def run_sections(sections, page, arguments):
    """Run the named sections, or all. With ``--write``, put them in ``page``.

    Return the number of misses that are not known ones.
    """
    names = [argument for argument in arguments if argument != "--write"] or list(sections)
    if unknown := set(names) - set(sections):
        raise SystemExit(f"No section {', '.join(unknown)}. There are: {', '.join(sections)}")
    new = known = 0
    for name in names:
        parts = [f"## {sections[name].TITLE}\n"]
        print(parts[0], flush=True)
        for table in sections[name].run():
            new += table.new_misses
            known += table.known_misses
            parts.append(table.markdown())
            print(parts[-1], flush=True)
        if "--write" in arguments:
            _replace_section(DOCS / page, name, "\n".join(parts))
    print(f"Targets missed: {new + known} ({known} known, {new} new).")
    return new


def _replace_section(path, name, text):
    block = f"<!-- {name} -->\n{text}<!-- /{name} -->\n"
    old = path.read_text(encoding="utf-8")
    new, found = re.subn(f"<!-- {name} -->.*<!-- /{name} -->\n", lambda _: block, old, flags=re.S)
    path.write_text(new if found else f"{old}\n{block}", encoding="utf-8")
