"""Compiling ahead: its task, with a stand-in for the child's program, and that program's runs."""

import time

import pytest
from gis import run
from qgis.core import QgsApplication, QgsSettings

from fractal_terrain.provider import warm_up
from fractal_terrain.ui.packages import precompile
from fractal_terrain.ui.packages.check import record_pass


@pytest.fixture
def precompiler(monkeypatch):
    monkeypatch.delenv("FRACTAL_TERRAIN_PRECOMPILE", raising=False)
    record_pass("imports")
    own = precompile.Precompiler()
    yield own
    own.stop()
    QgsSettings().remove("fractal_terrain")


def wait_until(is_true):
    deadline = time.monotonic() + 120
    while not is_true():
        assert time.monotonic() < deadline
        QgsApplication.processEvents()
        time.sleep(0.01)


def starts(precompiler):
    """Whether a task began. It is run to its end."""
    before = precompiler.task
    precompiler.start_if_due()
    if precompiler.task is before:
        return False
    wait_until(lambda: precompiler.task.has_ended)
    return True


@pytest.mark.parametrize("program", ["", "raise SystemExit('a fault')"])
def test_it_runs_once_for_each_version_unless_it_is_off(precompiler, monkeypatch, program):
    monkeypatch.setattr(precompile, "_PROGRAM", program)
    assert (starts(precompiler), starts(precompiler)) == (True, False)
    monkeypatch.setattr(precompile, "version", lambda: "9.0.0")
    assert starts(precompiler)
    precompiler.switch(False)
    monkeypatch.setattr(precompile, "version", lambda: "9.1.0")
    assert not starts(precompiler)


def test_one_that_is_stopped_leaves_no_files_and_is_still_due(precompiler, monkeypatch, tmp_path):
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    program = f"print('{precompile.DONE} 0.25', flush=True); import time; time.sleep(600)"
    monkeypatch.setattr(precompile, "_PROGRAM", program)
    precompiler.start_if_due()
    task = precompiler.task
    wait_until(lambda: task.progress() == 25)
    assert list(tmp_path.iterdir())
    precompiler.stop()
    wait_until(lambda: task.has_ended)
    assert not list(tmp_path.iterdir())
    monkeypatch.setattr(precompile, "_PROGRAM", "")
    assert starts(precompiler)


def test_the_environment_check_reports_a_failure_to_compile(monkeypatch):
    monkeypatch.setattr(precompile, "_PROGRAM", "raise SystemExit('a fault')")
    found = run("checkenvironment", PRECOMPILE=True)
    assert (found["OK"], "a fault" in found.warnings) == (False, True)


def test_every_tool_of_the_menu_runs_on_a_damaged_dem(tmp_path):
    provider = QgsApplication.processingRegistry().providerById("fractalterrain")
    *_, damaged = warm_up.write_dems(tmp_path)
    *_, share = warm_up.run_tools(provider, [damaged], tmp_path)
    assert share == 1
    assert len(list(tmp_path.glob("*.html"))) >= 8
