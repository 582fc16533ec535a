"""The rules that hold the project together."""

import importlib
import lzma
import pickle
import runpy
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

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


@pytest.mark.parametrize(
    ("files", "complaint"),
    [
        ({"algorithms/layers/a": "from ..framework import job"}, "import algorithms.framework"),
        ({"algorithms/framework/a": "from ..scaling.b import c"}, "import algorithms.scaling"),
        ({"algorithms/framework/a": "def f():\n    from osgeo import ogr"}, "import osgeo"),
        ({"ui/a": "from ..core import Grid, erode"}, "erode from its own module"),
        ({"algorithms/a": "from .. import core\ncore.erode"}, "erode from its own module"),
        ({"core/runtime/a": "from ..geometry import planar"}, "import core.geometry"),
        ({"core/geometry/a": "from ..drainage.fill import b"}, "import core.drainage"),
        (
            {
                "algorithms/framework/a": "from .b import c",
                "algorithms/framework/b": "from . import a",
            },
            "import each other",
        ),
        (
            {
                "core/a/x": "from ..b import y",
                "core/b/y": "from .. import c",
                "core/c": "from .a import x",
            },
            "import each other",
        ),
    ],
)
def test_the_import_check_knows_the_floors_and_finds_circles(tmp_path, files, complaint):
    for name, code in files.items():
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        (tmp_path / f"{name}.py").write_text(code)
    check = runpy.run_path(str(ROOT / "scripts" / "check_imports.py"))["violations"]
    (found,) = check(tmp_path)
    assert complaint in found


@pytest.fixture
def copy(tmp_path):
    """A copy of the library, to be changed."""
    folder = tmp_path / "fractal_terrain"
    shutil.copytree(ROOT / "core", folder / "core", ignore=shutil.ignore_patterns("__pycache__"))
    shutil.copytree(ROOT / "ui", folder / "ui", ignore=shutil.ignore_patterns("__pycache__"))
    for name in ("__init__.py", "setup.py", "pyproject.toml", "README.md", "metadata.txt"):
        shutil.copy(ROOT / name, folder)
    return folder


def test_a_new_sub_package_is_packaged_unasked(copy):
    pytest.importorskip("setuptools", "64")
    (copy / "core" / "new" / "deep").mkdir(parents=True)
    (copy / "core" / "new" / "deep" / "a.py").touch()
    subprocess.run(
        [sys.executable, "setup.py", "-q", "build_py", "-d", "../built"], cwd=copy, check=True
    )
    source, built = (
        {path.relative_to(folder) for path in (folder / "core").rglob("*.py*")}
        for folder in (copy, copy.parent / "built" / "fractal_terrain")
    )
    assert built == source
    # What is built must hold all that the reports import.
    code = "from fractal_terrain import plot, save_report"
    subprocess.run([sys.executable, "-c", code], cwd=copy.parent / "built", check=True)


def test_a_change_to_any_kernel_is_seen_by_a_cluster(copy):
    code = "from fractal_terrain.core.runtime import cluster\n"
    code += "print(cluster._core_hash())"

    def hashes():
        return set(subprocess.check_output([sys.executable, "-c", code], cwd=copy.parent).split())

    before = hashes()
    with (copy / "core" / "drainage" / "pits.py").open("a") as source:
        source.write("# changed\n")
    assert not before & hashes()


def test_results_pickled_by_a_release_find_their_classes():
    for line in (ROOT / "tests" / "format1" / "classes.txt").read_text().splitlines():
        module, name = line.split()
        assert getattr(importlib.import_module(module), name).__module__ == module


def test_results_pickled_by_release_1_1_open_with_their_numbers():
    """The file maps each function to its pickled result, and to the numbers that 1.1.0 read from it."""
    with lzma.open(ROOT / "tests" / "format2" / "results.pickle.xz") as file:
        stored = pickle.load(file)
    assert len(stored) == 28
    for function, (pickled, numbers) in stored.items():
        result = pickle.loads(pickled)
        # Properties are read too, since one may depend on a field that the old result lacks.
        found = {name: getattr(result, name) for name in dir(result) if not name.startswith("_")}
        read = {name: float(found[name]) for name in numbers}
        assert read == pytest.approx(numbers, nan_ok=True), function
