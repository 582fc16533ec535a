"""A run that dies while it commits leaves every file whole, and runs that share a file take turns."""

import os
import resource
import shutil
import signal
import sqlite3
import subprocess
import sys
import threading
import time
import traceback
import warnings
from contextlib import closing, suppress
from pathlib import Path

import numpy as np
import pytest
from gis import QGIS_PROCESS, Feedback, qgis_process, read_features, read_raster, run, write_raster
from qgis.core import QgsProcessingException

from fractal_terrain.algorithms.framework.staging import Staging
from fractal_terrain.algorithms.layers import table_transaction
from fractal_terrain.core import fbm_surface
from fractal_terrain.core.runtime.locks import turn_at

pytestmark = pytest.mark.skipif(not hasattr(os, "fork"), reason="Runs are forked, for speed")

COMMITTING = ("staging.py", "swaps.py", "table_transaction.py", "raster_tables.py")


@pytest.fixture
def dems(tmp_path_factory):
    folder = tmp_path_factory.mktemp("input")
    return [
        write_raster(folder / f"{seed}.tif", fbm_surface((40, 50), 0.3, seed=seed))
        for seed in (1, 2)
    ]


def forked(work):
    """The id of a new process that does ``work``."""
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", DeprecationWarning)
        child = os.fork()
    if child:
        return child
    try:
        work()
        os._exit(0)
    except BaseException:
        traceback.print_exc()
        os._exit(1)


def ending(child):
    """Its exit code, or minus the signal that killed it."""
    return os.waitstatus_to_exitcode(os.waitpid(child, 0)[1])


def during_commit(monkeypatch, at_line):
    """Have ``at_line`` called with the place of each line of the commit that is run."""
    commit = Staging.commit

    def trace(frame, event, _):
        if not frame.f_code.co_filename.endswith(COMMITTING):
            return None
        if event == "line":
            at_line((frame.f_code.co_filename, frame.f_lineno))
        return trace

    def traced(staging):
        sys.settrace(trace)
        try:
            commit(staging)
        finally:
            sys.settrace(None)

    monkeypatch.setattr(Staging, "commit", traced)


def content(path):
    """All that a database holds, but for the times at which it was written."""
    with closing(sqlite3.connect(path)) as database:
        assert database.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
        found = {"schema": sorted(database.execute("SELECT name, type FROM sqlite_master"))}
        for table in (name for name, kind in found["schema"] if kind == "table"):
            rows = database.execute(f'SELECT * FROM "{table}"')
            kept = [c[0] not in ("last_change", "timestamp") for c in rows.description]
            found[table] = [[value for value, keep in zip(row, kept) if keep] for row in rows]
    return found


class Folder:
    """Old outputs, which can be put back, and a run that replaces them."""

    def __init__(self, tmp_path, dems, suffix):
        self.path, self.saved, self.dem = tmp_path / "out", tmp_path / "saved", dems[1]
        self.file = self.path / f"all.{suffix}"
        self.outputs = {"LAKES": f"{self.file}|layername=lakes", "DEPTH": self.path / "depth.tif"}
        if suffix == "gpkg":
            self.outputs["FILLED"] = f"{self.file}|layername=filled"
        run("floodlakes", INPUT=dems[0], LAKES=f"{self.file}|layername=other")
        run("floodlakes", INPUT=dems[0], **self.outputs)
        shutil.copytree(self.path, self.saved)
        self.old = self.state()
        self.replace()
        self.new = self.state()
        self.restore()

    def replace(self):
        return run("floodlakes", INPUT=self.dem, **self.outputs)

    def restore(self):
        shutil.rmtree(self.path)
        shutil.copytree(self.saved, self.path)

    def state(self):
        return content(self.file), read_raster(self.outputs["DEPTH"]).tolist()


@pytest.mark.parametrize(
    ("suffix", "death"),
    [("gpkg", signal.SIGKILL), ("gpkg", signal.SIGTERM), ("sqlite", signal.SIGKILL)],
)
def test_a_run_killed_at_any_line_of_its_commit_leaves_old_or_new(
    tmp_path, dems, monkeypatch, suffix, death
):
    folder, lines, fatal = Folder(tmp_path, dems, suffix), [], []

    def at_line(place):
        lines.append(place)
        if [len(lines)] == fatal:
            os.kill(os.getpid(), death)

    during_commit(monkeypatch, at_line)
    folder.replace()
    # Lines in loops come many times, so each counts when it is first and last reached.
    firsts = {place: count for count, place in reversed(list(enumerate(lines, 1)))}
    lasts = {place: count for count, place in enumerate(lines, 1)}
    points, seen = sorted({*firsts.values(), *lasts.values()})[::-4], set()
    assert len(points) > 30
    for point in points:
        folder.restore()
        lines.clear()
        fatal[:] = [point]
        assert ending(forked(folder.replace)) == -death
        tables, depth = state = folder.state()
        assert tables in (folder.old[0], folder.new[0]), point
        assert depth in (folder.old[1], folder.new[1]), point
        seen.add(tables == folder.new[0])
        if death == signal.SIGTERM:
            assert state in (folder.old, folder.new), point
            assert not list(folder.path.glob(".partial-*")), point
    assert seen == {False, True}
    fatal.clear()
    folder.replace()
    assert folder.state() == folder.new
    assert sorted(path.name for path in folder.path.iterdir()) == [f"all.{suffix}", "depth.tif"]


def test_a_run_killed_while_sqlite_writes_is_rolled_back_by_the_next(tmp_path, dems):
    """The system kills it at the first write beyond the file's old size."""
    folder = Folder(tmp_path, dems, "gpkg")
    folder.dem = write_raster(tmp_path / "large.tif", fbm_surface((120, 120), 0.3, seed=3))
    with closing(sqlite3.connect(folder.file)) as database:
        database.execute("CREATE TABLE ballast AS SELECT zeroblob(1000000)")
    before = folder.file.read_bytes()

    def doomed():
        signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_FSIZE, (len(before), len(before)))
        folder.replace()

    old = content(folder.file)
    assert ending(forked(doomed)) == -signal.SIGXFSZ
    assert folder.file.read_bytes() != before
    found = run("checkdem", INPUT=dems[0], SUMMARY=f"{folder.file}|layername=summary")
    assert content(folder.file)["lakes"] == old["lakes"]
    # The raster was replaced before the tables were, so its old version is the user's to delete.
    (kept,) = folder.path.glob("depth.tif-kept-*/previous version/depth.tif")
    assert read_raster(kept).tolist() == folder.old[1]
    assert kept.parent.parent.name in found.log


def test_a_hundred_runs_four_at_a_time_all_reach_one_new_geopackage(tmp_path, dems):
    path, counts = tmp_path / "all.gpkg", [run("floodlakes", INPUT=d)["LAKE_COUNT"] for d in dems]
    assert counts[0] != counts[1]

    def work(first):
        for number in range(first, 100, 4):
            outputs = {"LAKES": f"{path}|layername=t{number}"}
            if number % 5 == 0:
                outputs["DEPTH"] = f"{path}|layername=contested"
            run("floodlakes", INPUT=dems[number % 2], **outputs)

    children = [forked(lambda first=first: work(first)) for first in range(4)]
    assert list(map(ending, children)) == [0] * 4
    tables = content(path)
    assert [len(tables[f"t{number}"]) for number in range(100)] == counts * 50
    assert np.isfinite(read_raster(path)).all()
    assert [file.name for file in tmp_path.iterdir()] == ["all.gpkg"]


class Waiting(Feedback):
    """Calls ``then`` when the run says that it waits."""

    def __init__(self, then):
        super().__init__()
        self.then = then

    def pushInfo(self, text):
        super().pushInfo(text)
        if text.startswith("Waiting"):
            self.then()


def test_a_run_waits_for_another_program_but_not_for_ever(tmp_path, dems, monkeypatch):
    path = run("floodlakes", INPUT=dems[0], LAKES=tmp_path / "a.gpkg")["LAKES"]
    given = {"INPUT": dems[1], "LAKES": f"{path}|layername=new"}
    with closing(sqlite3.connect(path)) as other:
        other.execute("BEGIN IMMEDIATE")
        found = run("floodlakes", Waiting(other.rollback), **given)
        assert "Waiting" in found.log
        assert len(read_features(found["LAKES"])) == found["LAKE_COUNT"]
        other.execute("BEGIN IMMEDIATE")
        monkeypatch.setattr(table_transaction, "PATIENCE_SECONDS", 0.1)
        monkeypatch.setattr("fractal_terrain.algorithms.framework.job.Job.compute", pytest.fail)
        with pytest.raises(QgsProcessingException, match="locked"):
            run("floodlakes", **given)


def test_waiting_for_another_run_can_be_cancelled(tmp_path, dems):
    feedback = Waiting(lambda: feedback.cancel())
    with (
        turn_at(tmp_path / "a.gpkg", pytest.fail),
        pytest.raises(QgsProcessingException, match="Cancelled"),
    ):
        run("floodlakes", feedback, INPUT=dems[0], LAKES=tmp_path / "a.gpkg")
    assert not list(tmp_path.iterdir())


def test_ctrl_c_reaches_a_qgis_process_that_is_waiting(tmp_path, dems):
    """The lock is never released, so a run that missed the signal would never end."""
    qgis_process(tmp_path, "floodlakes", INPUT=dems[0], LAKES=tmp_path / "a.gpkg")
    profile = {
        "QGIS_PLUGINPATH": tmp_path / "plugins",
        "QGIS_CUSTOM_CONFIG_PATH": tmp_path / "profile",
    }
    command = [QGIS_PROCESS, "run", "fractalterrain:floodlakes", "--"]
    command += [f"INPUT={dems[1]}", f"LAKES={tmp_path}/a.gpkg"]
    with (
        turn_at(tmp_path / "a.gpkg", pytest.fail),
        subprocess.Popen(command, env={**os.environ, **profile}, stdout=subprocess.DEVNULL) as job,
    ):
        try:
            while job.poll() is None and not list(tmp_path.glob(".partial-*")):
                time.sleep(0.02)
            job.send_signal(signal.SIGINT)
            assert job.wait(120) == 1
        finally:
            job.kill()
    assert not list(tmp_path.glob(".partial-*"))


@pytest.mark.parametrize("death", [signal.SIGTERM, signal.SIGKILL])
def test_qgis_process_leaves_no_scratch_files_that_the_next_run_does_not_sweep(
    tmp_path, dems, death
):
    temporary, outputs = tmp_path / "temporary", tmp_path / "outputs"
    temporary.mkdir()
    variables = {"TMPDIR": str(temporary), "FRACTAL_TERRAIN_TILE_ROWS": "2"}
    slow = write_raster(tmp_path / "slow.tif", fbm_surface((6000, 40), 0.3, seed=1))
    finished = threading.Event()

    def scratch():
        return [*temporary.glob("*/fractal-terrain-tiles-*"), *outputs.glob(".partial-*")]

    def kill_when_at_work():
        while len(scratch()) < 2 and not finished.wait(0.01):
            pass
        for command in Path("/proc").glob("[0-9]*/cmdline"):
            with suppress(OSError):
                if f"INPUT={slow}".encode() in command.read_bytes():
                    os.kill(int(command.parent.name), death)

    threading.Thread(target=kill_when_at_work).start()
    try:
        with pytest.raises(RuntimeError):
            qgis_process(tmp_path, "lakenetwork", variables, INPUT=slow, OUTPUT=outputs / "a.gpkg")
    finally:
        finished.set()
    assert len(scratch()) == (0 if death == signal.SIGTERM else 2)
    del variables["FRACTAL_TERRAIN_TILE_ROWS"]
    qgis_process(tmp_path, "floodlakes", variables, INPUT=dems[0], FILLED=outputs / "b.tif")
    assert not scratch()
