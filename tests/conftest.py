import importlib.util
import os
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parent.parent

if os.environ.get("FRACTAL_TERRAIN_NARROW_INTEGERS"):
    import narrow_integers

    narrow_integers.install()

# The root is the package, whatever the clone's folder is called.
if "fractal_terrain" not in sys.modules:
    spec = importlib.util.spec_from_file_location(
        "fractal_terrain", ROOT / "__init__.py", submodule_search_locations=[str(ROOT)]
    )
    sys.modules["fractal_terrain"] = importlib.util.module_from_spec(spec)
    spec.loader.exec_module(sys.modules["fractal_terrain"])


@pytest.fixture(scope="session")
def data():
    """The folder of real DEMs and rivers."""
    folder = os.environ.get("FRACTAL_TERRAIN_DATA")
    if not folder:
        pytest.skip("FRACTAL_TERRAIN_DATA does not name the folder of real data")
    return Path(folder)


@pytest.fixture
def cluster(tmp_path, monkeypatch):
    """A scheduler on loopback, and two worker processes that can import only the core."""
    distributed = pytest.importorskip("distributed")
    (tmp_path / "fractal_terrain").mkdir()
    (tmp_path / "fractal_terrain" / "core").symlink_to(ROOT / "core")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    options = {"n_workers": 0, "processes": True, "host": "127.0.0.1", "scheduler_port": 0}
    with distributed.LocalCluster(**options, dashboard_address="127.0.0.1:0") as scheduler:
        address = scheduler.scheduler_address
        command = [
            sys.executable,
            "-m",
            "distributed.cli.dask_worker",
            address,
            "--host",
            "127.0.0.1",
        ]
        command += [
            "--nthreads",
            "1",
            "--no-nanny",
            "--no-dashboard",
            "--dashboard-address",
            "127.0.0.1:0",
        ]
        workers = [
            subprocess.Popen(command, cwd=tmp_path, stderr=subprocess.DEVNULL) for _ in range(2)
        ]
        try:
            with distributed.Client(address, set_as_default=False) as client:
                client.wait_for_workers(2, timeout=90)
            yield address, workers
        finally:
            for worker in workers:
                worker.kill()
                worker.wait()
