"""The installer runs the real pip, on wheels made here."""

import importlib
import importlib.util
import shutil
import sys
import zipfile

import numpy as np
import pytest
from gis import desktop
from qgis.core import QgsSettings
from qgis.PyQt.QtWidgets import QApplication

from fractal_terrain.core.runtime import jit
from fractal_terrain.provider.plugin import guards_for
from fractal_terrain.ui import package_check, package_folders, packages
from fractal_terrain.ui.installer import InstallDialog


def make_wheel(folder, name, version, needs=""):
    with zipfile.ZipFile(folder / f"{name}-{version}-py3-none-any.whl", "w") as wheel:
        info = f"{name}-{version}.dist-info"
        wheel.writestr(f"{name}/__init__.py", f"__version__ = {version!r}")
        wheel.writestr(
            f"{info}/METADATA", f"Metadata-Version: 2.1\nName: {name}\nVersion: {version}\n{needs}"
        )
        wheel.writestr(
            f"{info}/WHEEL", "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n"
        )
        wheel.writestr(f"{info}/RECORD", "")


@pytest.fixture(autouse=True)
def _own_index(tmp_path, monkeypatch):
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    monkeypatch.setenv("PIP_FIND_LINKS", str(tmp_path))
    yield
    package_folders.forget_installed_packages()
    sys.modules.pop("wanted", None)
    for folder in package_folders.package_folder().parent.glob("fractal_terrain_packages_*"):
        shutil.rmtree(folder)


@pytest.fixture
def wanting(monkeypatch):
    def open_dialog(*more, **options):
        wanted = packages.Package("wanted", "wanted", "python3-wanted", **options)
        monkeypatch.setattr(packages, "PACKAGES", (packages.PACKAGES[0], *more, wanted))
        return InstallDialog()

    return open_dialog


@pytest.fixture
def dialog(wanting):
    return wanting()


def put_module(folder, name, code):
    (folder / name).mkdir(parents=True)
    (folder / name / "__init__.py").write_text(code)


def press_install(dialog):
    offer = dialog.message.text()
    dialog.install_button.click()
    while dialog.message.text() == offer:
        QApplication.processEvents()


def test_it_installs_only_on_request_and_keeps_qgiss_numpy(tmp_path, dialog):
    make_wheel(tmp_path, "wanted", "2.0", "Requires-Dist: numpy>=99\n")
    make_wheel(tmp_path, "wanted", "1.0", "Requires-Dist: numpy\n")
    for version in (np.__version__, "99.0"):
        make_wheel(tmp_path, "numpy", version)
    QApplication.processEvents()
    assert not package_folders.package_folder().exists()
    press_install(dialog)
    assert importlib.import_module("wanted").__version__ == "1.0"
    assert sorted(path.name for path in package_folders.package_folder().iterdir()) == [
        "wanted",
        "wanted-1.0.dist-info",
    ]


def test_a_failure_says_what_to_do_and_leaves_nothing(dialog):
    press_install(dialog)
    assert "apt install python3-wanted" in dialog.message.text()
    assert "wanted" in dialog.log.toPlainText()
    assert list(package_folders.package_folder().parent.glob("*partial*")) == []


def test_a_numpy_that_the_index_lacks_is_no_obstacle(tmp_path, dialog):
    make_wheel(tmp_path, "wanted", "1.0", "Requires-Dist: numpy\n")
    press_install(dialog)
    assert importlib.import_module("wanted").__version__ == "1.0"


def test_a_package_that_pip_cannot_get_holds_back_no_other(tmp_path, wanting):
    make_wheel(tmp_path, "wanted", "1.0")
    dialog = wanting(packages.Package("absent", "absent", "python3-absent"))
    press_install(dialog)
    assert importlib.import_module("wanted").__version__ == "1.0"
    assert "pip cannot succeed" in dialog.message.text()
    assert "wanted" not in dialog.message.text()


@pytest.mark.parametrize(
    "code",
    ["__version__ = '0.50.1'", "raise ImportError('needs NumPy 1.26')", "import os; os.abort()"],
)
def test_an_old_or_broken_package_is_replaced_with_its_companion(
    tmp_path, monkeypatch, wanting, code
):
    put_module(tmp_path / "own", "wanted", code)
    put_module(tmp_path / "own", "helper", "__version__ = '0.1'")
    monkeypatch.syspath_prepend(tmp_path / "own")
    make_wheel(tmp_path, "wanted", "0.60", "Requires-Dist: helper\n")
    make_wheel(tmp_path, "helper", "0.4")
    dialog = wanting(least=(0, 56), companions=("helper",))
    press_install(dialog)
    assert "Every package" in dialog.message.text()
    assert importlib.import_module("wanted").__version__ == "0.60"
    assert "replacements" in importlib.util.find_spec("helper").origin
    assert (tmp_path / "own" / "wanted" / "__init__.py").read_text() == code


def test_packages_installed_by_release_1_are_still_used():
    name = f"fractal_terrain_packages_{sys.version_info.major}{sys.version_info.minor}"
    put_module(package_folders.package_folder().with_name(name), "wanted", "__version__ = '1'")
    package_folders.use_installed_packages()
    assert importlib.import_module("wanted").__version__ == "1"


def test_packages_for_another_numpy_are_not_used(tmp_path, monkeypatch):
    put_module(package_folders.package_folder(), "wanted", "")
    package_folders.use_installed_packages()
    assert importlib.util.find_spec("wanted")
    (tmp_path / "numpy-9.1.dist-info").mkdir()
    (tmp_path / "numpy-9.1.dist-info" / "METADATA").write_text("Name: numpy\nVersion: 9.1\n")
    monkeypatch.syspath_prepend(tmp_path)
    package_folders.use_installed_packages()
    assert not importlib.util.find_spec("wanted")


@pytest.mark.parametrize("platform", ["win32", "darwin"])
def test_advice_fits_the_platform(monkeypatch, platform):
    monkeypatch.setattr(sys, "platform", platform)
    advice = packages.PACKAGES[2].advice("gone")
    assert "conda-forge" in advice
    assert "apt" not in advice


def test_on_macos_a_system_that_kills_compiled_code_gives_a_message(tmp_path, monkeypatch):
    assert (guards_for("darwin"), guards_for("linux")) == ([package_check.guard_compilation], [])
    QgsSettings().remove("fractal_terrain/passed")
    monkeypatch.setattr(jit, "guards", guards_for("darwin"))
    with monkeypatch.context() as killing:
        put_module(tmp_path, "numba", "import os; os.kill(os.getpid(), 9)")
        killing.syspath_prepend(tmp_path)
        with pytest.raises(ImportError, match="stopped by the system"):
            jit._numba.__wrapped__()
    assert not package_check.has_passed("kernel")
    package_check.guard_compilation()
    assert package_check.has_passed("kernel")


def test_the_desktop_offers_a_repair_when_numba_no_longer_imports(tmp_path):
    put_module(tmp_path / "own", "numba", "raise ImportError('Numba needs NumPy 1.26 or less')")
    code = """
import json, os
from qgis.PyQt.QtCore import QTimer
from qgis.utils import iface, plugins

def look():
    if not plugins["fractal_terrain"].menu._trial.processId():
        texts = [item.text() for item in iface.messageBar().items()]
        with open(os.environ["SESSION_FOLDER"] + "/seen.json", "w") as file:
            json.dump({"texts": texts}, file)
        os._exit(0)

timer = QTimer(timeout=look)
timer.start(200)
"""
    seen = desktop(tmp_path, code, {"PYTHONPATH": str(tmp_path / "own")})
    assert "Some packages are missing or do not work: numba." in seen["texts"]
