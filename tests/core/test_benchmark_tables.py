"""A known miss is shown and counted, but only a new one fails a run."""

from types import SimpleNamespace

import numpy as np
import pytest

from fractal_terrain.benchmarks import tables

REASON = "The cache is too small."


def table_of(*verdicts):
    table = tables.Table("Growth", "Target: 15 times.", ["Ratio"])
    for met, known_miss in verdicts:
        table.add(18, met=met, known_miss=known_miss)
    return table


def run(table, *arguments):
    section = SimpleNamespace(TITLE="Speed", run=lambda: [table])
    return tables.run_sections({"speed": section}, "page.md", arguments)


@pytest.mark.parametrize(
    ("met", "known_miss", "row", "known", "new"),
    [
        (True, None, "| 18 | met |", 0, 0),
        (True, REASON, "| 18 | met |", 0, 0),
        (None, REASON, "| 18 |", 0, 0),
        (False, None, "| 18 | **missed** |", 0, 1),
        (np.False_, None, "| 18 | **missed** |", 0, 1),
        (np.False_, REASON, "| 18 | **missed** (known miss 1) |", 1, 0),
    ],
)
def test_only_a_new_miss_fails_the_run(capsys, met, known_miss, row, known, new):
    assert run(table_of((met, known_miss))) == new
    lines = capsys.readouterr().out.splitlines()
    assert row in lines
    assert (f"Known miss 1: {REASON}" in lines) == bool(known)
    assert lines[-1] == f"Targets missed: {known + new} ({known} known, {new} new)."


def test_an_undefined_figure_is_a_dash():
    table = tables.Table("Growth", "", ["Ratio", "p"])
    table.add(np.float32(1.5), np.nan)
    assert "| 1.500 | — |" in table.markdown()


def test_each_reason_is_written_to_the_page_once(tmp_path, monkeypatch):
    monkeypatch.setattr(tables, "DOCS", tmp_path)
    page = tmp_path / "page.md"
    page.write_text("<!-- speed -->\nold\n<!-- /speed -->\n", encoding="utf-8")
    table = table_of((False, REASON), (False, "Paths lengthen."), (False, REASON), (False, None))
    assert run(table, "--write") == 1
    assert page.read_text(encoding="utf-8").endswith(
        "| 18 | **missed** (known miss 1) |\n"
        "| 18 | **missed** (known miss 2) |\n"
        "| 18 | **missed** (known miss 1) |\n"
        "| 18 | **missed** |\n\n"
        f"Known miss 1: {REASON}\n\nKnown miss 2: Paths lengthen.\n<!-- /speed -->\n"
    )
