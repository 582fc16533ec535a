"""Results as Markdown tables, printed and kept current in the docs."""

import re
import textwrap
from dataclasses import dataclass, field
from pathlib import Path

import numpy as np

DOCS = Path(__file__).resolve().parent.parent / "docs"


@dataclass
class Table:
    """``method`` says how the figures were made, and explains any that differ from a paper's."""

    title: str
    method: str
    headers: list
    rows: list = field(default_factory=list)

    def add(self, *cells, met=None):
        """``met`` is whether the row meets its target; None for one that is only shown."""
        self.rows.append(
            ([f"{c:.3f}" if isinstance(c, (float, np.floating)) else str(c) for c in cells], met)
        )

    @property
    def misses(self):
        return sum(met is not None and not met for _, met in self.rows)

    def markdown(self):
        judged = any(met is not None for _, met in self.rows)
        lines = [self.headers + ["Target"] * judged, ["---"] * (len(self.headers) + judged)]
        for cells, met in self.rows:
            lines.append(cells + ["" if met is None else "met" if met else "**missed**"] * judged)
        table = "\n".join("| " + " | ".join(line) + " |" for line in lines)
        return f"### {self.title}\n\n{textwrap.fill(self.method, 100)}\n\n{table}\n"


def run_sections(sections, page, arguments):
    """Run the named sections, or all. With ``--write``, put them in ``page``. Return the misses."""
    names = [argument for argument in arguments if argument != "--write"] or list(sections)
    if unknown := set(names) - set(sections):
        raise SystemExit(f"No section {', '.join(unknown)}. There are: {', '.join(sections)}")
    misses = 0
    for name in names:
        parts = [f"## {sections[name].TITLE}\n"]
        print(parts[0], flush=True)
        for table in sections[name].run():
            misses += table.misses
            parts.append(table.markdown())
            print(parts[-1], flush=True)
        if "--write" in arguments:
            _replace_section(DOCS / page, name, "\n".join(parts))
    print(f"{misses} targets missed.")
    return misses


def _replace_section(path, name, text):
    block = f"<!-- {name} -->\n{text}<!-- /{name} -->\n"
    old = path.read_text(encoding="utf-8")
    new, found = re.subn(f"<!-- {name} -->.*<!-- /{name} -->\n", lambda _: block, old, flags=re.S)
    path.write_text(new if found else f"{old}\n{block}", encoding="utf-8")
