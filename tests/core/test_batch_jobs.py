"""What a job meets on a server: nested limits, signals, dead runs and a cluster that does not fit."""

import math
import os
import signal
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest

from fractal_terrain import core
from fractal_terrain.core.runtime import cgroups, cluster, memory, parallel
from fractal_terrain.core.runtime.scratch import OWNER_FILE

ROOT = Path(__file__).resolve().parents[2]
VERSION_2 = "30 23 0:26 {} /sys/fs/cgroup rw shared:4 - cgroup2 cgroup2 rw,nsdelegate\n"
VERSION_1 = (
    "31 23 0:27 {0} /sys/fs/cgroup/memory rw shared:9 - cgroup cgroup rw,memory\n"
    "32 23 0:28 {0} /sys/fs/cgroup/cpu,cpuacct rw - cgroup cgroup rw,cpu,cpuacct\n"
    "33 23 0:29 / /sys/fs/cgroup/unified rw - cgroup2 cgroup2 rw\n"
)
SYSTEMS = {
    "Slurm": {
        "cgroup": "0::/slurm/job_7/step_0/task_0\n",
        "mountinfo": VERSION_2.format("/"),
        "slurm/memory.max": "9000\n",
        "slurm/job_7/memory.max": "4000\n",
        "slurm/job_7/memory.stat": "anon 700\nfile 2000\nshmem 300\nanon_thp 5\n",
        "slurm/job_7/step_0/task_0/memory.max": "max\n",
        "slurm/job_7/cpu.max": "150000 100000\n",
        "slurm/job_7/step_0/cpu.max": "max 100000\n",
        "slurm/job_8/memory.max": "10\n",
    },
    "a parent that its other children have nearly filled": {
        "cgroup": "0::/user.slice/run.scope\n",
        "mountinfo": VERSION_2.format("/"),
        "user.slice/memory.high": "50000\n",
        "user.slice/memory.stat": "anon 47000\n",
        "user.slice/run.scope/memory.max": "8000\n",
        "user.slice/cpu.max": "400000 100000\n",
        "user.slice/run.scope/cpu.max": "15000 10000\n",
    },
    "Slurm on version 1": {
        "cgroup": "5:cpu,cpuacct:/slurm/job/step\n4:memory:/slurm/job/step\n3:cpuset:/x\n0::/\n",
        "mountinfo": VERSION_1.format("/"),
        "memory/memory.limit_in_bytes": "9223372036854771712\n",
        "memory/slurm/job/memory.limit_in_bytes": "4000\n",
        "memory/slurm/job/memory.stat": "rss 1\ntotal_rss 1000\n",
        "cpu,cpuacct/slurm/job/cpu.cfs_quota_us": "150000\n",
        "cpu,cpuacct/slurm/job/cpu.cfs_period_us": "100000\n",
        "cpu,cpuacct/slurm/job/step/cpu.cfs_quota_us": "-1\n",
        "cpu,cpuacct/slurm/job/step/cpu.cfs_period_us": "100000\n",
    },
    "a container that sees only its own group": {
        "cgroup": "5:cpu,cpuacct:/docker/abc\n4:memory:/docker/abc\n",
        "mountinfo": VERSION_1.format("/docker/abc"),
        "memory/memory.limit_in_bytes": "9223372036854771712\n",
        "memory/memory.stat": "hierarchical_memory_limit 3500\ntotal_rss 500\n",
        "cpu,cpuacct/cpu.cfs_quota_us": "75000\n",
        "cpu,cpuacct/cpu.cfs_period_us": "50000\n",
    },
}


@pytest.mark.parametrize("system", SYSTEMS)
def test_the_tightest_group_sets_the_limit(tmp_path, system):
    for name, text in SYSTEMS[system].items():
        folder = "proc/self" if name in ("cgroup", "mountinfo") else "sys/fs/cgroup"
        (tmp_path / folder / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / folder / name).write_text(text)
    assert cgroups.memory_allowance(tmp_path) == 3000
    assert cgroups.processor_allowance(tmp_path) == 1.5


def test_without_groups_there_is_no_limit(tmp_path):
    assert cgroups.memory_allowance(tmp_path) == cgroups.processor_allowance(tmp_path) == math.inf


@pytest.mark.skipif(sys.platform != "linux", reason="Only Linux has control groups")
def test_memory_and_threads_follow_the_groups(monkeypatch):
    for name in ("FRACTAL_TERRAIN_THREADS", "FRACTAL_TERRAIN_MEMORY_GB"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setattr(memory, "memory_allowance", lambda: 3000)
    monkeypatch.setattr(parallel, "_processor_quota", lambda: 0.5)
    assert (memory.available_memory(), parallel.thread_count()) == (3000, 1)


def tiled_job(folder, before=""):
    """A process that holds a sheet until its input is closed."""
    code = f"""
import os, signal, sys, numpy, core
{before}
with core.Tiles({str(folder)!r}) as tiles:
    sheet = core.load_sheet(numpy.ones((9, 9)), tiles)
    print(flush=True)
    sys.stdin.read()
"""
    pipe = subprocess.PIPE
    job = subprocess.Popen([sys.executable, "-c", code], cwd=ROOT, stdin=pipe, stdout=pipe)
    job.stdout.readline()
    return job


@pytest.mark.skipif(sys.platform == "win32", reason="Windows cannot catch SIGTERM")
@pytest.mark.parametrize(
    ("handler", "code"),
    [("", -signal.SIGTERM), ("signal.signal(signal.SIGTERM, lambda *_: sys.exit(7))", 7)],
)
def test_sigterm_removes_the_scratch_files_and_a_programs_own_handler_stays(
    tmp_path, handler, code
):
    with tiled_job(tmp_path, handler) as job:
        assert list(tmp_path.iterdir())
        job.terminate()
        assert job.wait() == code
    assert not list(tmp_path.iterdir())


def test_only_the_folders_of_dead_runs_are_swept(tmp_path):
    handler = signal.getsignal(signal.SIGTERM)
    with tiled_job(tmp_path):
        (living,) = tmp_path.iterdir()
        with tiled_job(tmp_path) as dead:
            dead.kill()
        others = [tmp_path / f"fractal-terrain-tiles-{name}" for name in ("far", "old", "unmarked")]
        for folder in others:
            folder.mkdir()
        for folder in others[:2]:
            (folder / OWNER_FILE).write_text("another computer\n")
        for folder in others[1:]:
            os.utime(folder, (0, 0))
        with core.Tiles(tmp_path):
            pass
        assert set(tmp_path.iterdir()) == {living, others[0], others[2]}
    assert signal.getsignal(signal.SIGTERM) == handler


def machine(python="3.11.2.final.0", numpy="1.24.2"):
    return {"packages": {"python": python, "numpy": numpy, "scipy": None}}


@pytest.mark.parametrize(
    ("scheduler", "worker", "complaint"),
    [
        (
            machine(),
            machine(numpy="2.2.4"),
            "A worker has numpy 2.2.4, but this program has 1.24.2",
        ),
        (machine(python="3.12.1.final.0"), machine(), "scheduler has python 3.12.1, but"),
    ],
)
def test_a_cluster_with_another_python_or_numpy_is_named(scheduler, worker, complaint):
    fitting = machine("3.11.9.final.0", "1.26.4")
    versions = {"client": machine(), "scheduler": fitting, "workers": {"a": fitting}}
    cluster.require_fitting_versions(versions)
    versions.update(scheduler=scheduler, workers={"a": fitting, "b": worker})
    with pytest.raises(core.InputError, match=complaint):
        cluster.require_fitting_versions(versions)


def test_versions_are_compared_on_connecting(tmp_path, cluster, monkeypatch):
    monkeypatch.setattr(np, "__version__", "99.0.0")
    with (
        pytest.raises(core.InputError, match=r"A worker has numpy .* this program has 99\.0\.0"),
        core.Tiles(tmp_path / "fractal_terrain", scheduler=cluster[0]),
    ):
        pytest.fail("It connected.")
    assert not list(tmp_path.glob("*/fractal-terrain-tiles-*"))


@pytest.mark.skipif(sys.platform == "win32", reason="Windows cannot freeze a process")
def test_cancel_does_not_wait_for_a_scheduler_that_has_frozen(tmp_path):
    """It never answers again, so a run that waited for it would never end."""
    distributed = pytest.importorskip("distributed")
    file = tmp_path / "scheduler.json"
    command = [sys.executable, "-m", "distributed.cli.dask_scheduler", "--scheduler-file", file]
    command += ["--host", "127.0.0.1", "--port", "0", "--dashboard-address", "127.0.0.1:0"]
    with subprocess.Popen([*command, "--no-dashboard"], stderr=subprocess.DEVNULL) as scheduler:
        try:
            with distributed.Client(scheduler_file=str(file), set_as_default=False) as client:
                address = client.scheduler.address
            checks = []

            def cancelled():
                checks.append(True)
                return len(checks) > 3

            with pytest.raises(core.Cancelled), cluster.connect(address) as client:  # noqa: PT012
                scheduler.send_signal(signal.SIGSTOP)
                cluster.spread_on_cluster(client, abs, [1, 2], core.Progress(None, cancelled))
        finally:
            scheduler.kill()
