"""The rules that hold the project together."""

import doctest
import importlib
import subprocess
import sys
from pathlib import Path

from fractal_terrain import core

ROOT = Path(core.__file__).parent.parent


def test_the_import_check_catches_a_wrong_way_import(tmp_path):
    (tmp_path / "core" / "deep").mkdir(parents=True)
    (tmp_path / "core" / "deep" / "a.py").write_text(
        "from ... import ui\nimport osgeo.gdal\nfrom .. import grid"
    )
    command = [sys.executable, ROOT / "scripts" / "check_imports.py", tmp_path]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 1
    assert [line.split()[-1] for line in done.stdout.splitlines()] == ["ui", "osgeo"]


def test_public_names_are_documented_and_their_examples_run():
    assert [name for name in core.__all__ if not getattr(core, name).__doc__] == []
    modules = {importlib.import_module(getattr(core, name).__module__) for name in core.__all__}
    outcomes = [doctest.testmod(module) for module in modules]
    assert sum(outcome.failed for outcome in outcomes) == 0
    assert sum(outcome.attempted for outcome in outcomes) > 0
