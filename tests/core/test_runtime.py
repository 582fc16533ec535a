"""What differs between computers: the width of integers, memory, threads, Numba's version."""

import subprocess
import sys
import textwrap
import threading
from pathlib import Path

import narrow_integers
import numpy as np
import pytest

from fractal_terrain.core import Progress, build_network
from fractal_terrain.core.runtime.parallel import spread, thread_count

ROOT = Path(__file__).resolve().parents[2]


def in_new_python(code, *more_path):
    path = f"import sys; sys.path[:0] = {[str(ROOT), *map(str, more_path)]!r}\n"
    command = [sys.executable, "-c", path + textwrap.dedent(code)]
    done = subprocess.run(command, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout


def test_the_imitation_of_windows_overflows_where_windows_would():
    names = {"np": np, "_narrowing": narrow_integers.call}
    source = "narrow = np.arange(70_000) ** 2; wide = np.arange(70_000, dtype=np.int64) ** 2"
    exec(narrow_integers.rewritten(source, "example"), names)
    assert (names["narrow"][-1], names["wide"][-1]) == (69_999**2 - 2**32, 69_999**2)


def test_a_basin_whose_pairs_of_segments_outnumber_32_bits_stays_one():
    """It can fail only where integers are narrow, as ``scripts/test`` also runs it."""
    count = 4000
    trunk = [np.linspace((0, 100 * i + 100), (0, 100 * i), 41) for i in range(count + 1)]
    sides = [np.linspace((100, 100 * i + 150), (0.5, 100 * i + 70), 41) for i in range(count)]
    network = build_network(trunk + sides).network
    assert (network.basin.max(), network.shreve.max()) == (1, count + 1)


@pytest.mark.skipif(sys.platform != "linux", reason="Only Linux enforces these limits")
@pytest.mark.parametrize("limit", ["RLIMIT_AS", "RLIMIT_DATA"])
def test_a_job_over_the_processs_limit_is_refused_and_the_size_suggested_fits(limit):
    printed = in_new_python(f"""
        import re, resource, core
        core.fbm_surface((8, 8), 0.5)
        mapped = resource.getpagesize() * int(open("/proc/self/statm").read().split()[0])
        resource.setrlimit(resource.{limit}, (mapped + 500_000_000,) * 2)
        try:
            core.fbm_surface((9000, 9000), 0.5)
        except core.InputError as error:
            side = int(re.search(r"About (\\d+)", str(error))[1])
            print(core.fbm_surface((side * 9 // 10,) * 2, 0.5).size > 0)
    """)
    assert printed == "True\n"


def test_an_old_numba_is_named_as_such(tmp_path):
    (tmp_path / "numba.py").write_text("__version__ = '0.50.1'")
    code = """
        import core
        try:
            core.accumulate([[5, 5, 0]])
        except ImportError as error:
            print(error.name, error)
    """
    assert in_new_python(code, tmp_path).startswith("numba version 0.50.1 is too old")


def test_tasks_on_threads_keep_their_order_and_stop_at_a_failure(monkeypatch):
    monkeypatch.setenv("FRACTAL_TERRAIN_THREADS", "3")
    together, shown, begun = threading.Barrier(3, timeout=60), [], []

    def square(number):
        together.wait()
        return number**2, thread_count()

    assert spread(square, range(9), Progress(shown.append)) == [(n**2, 1) for n in range(9)]
    assert (shown, shown[-1], thread_count()) == (sorted(shown), 1, 3)

    def fail(number):
        begun.append(number)
        together.wait()
        raise KeyError(number)

    with pytest.raises(KeyError, match="0"):
        spread(fail, range(9))
    assert sorted(begun) == [0, 1, 2]
