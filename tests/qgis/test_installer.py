"""The installer runs the real pip, on wheels made here."""

import importlib
import importlib.util
import shutil
import sys
import zipfile

import numpy as np
import pytest
from qgis.PyQt.QtWidgets import QApplication

from fractal_terrain.ui import packages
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


@pytest.fixture
def dialog(tmp_path, monkeypatch):
    monkeypatch.setenv("PIP_NO_INDEX", "1")
    monkeypatch.setenv("PIP_FIND_LINKS", str(tmp_path))
    monkeypatch.setattr(
        packages, "PACKAGES", (packages.Package("wanted", "wanted", "python3-wanted"),)
    )
    yield InstallDialog()
    packages.forget_installed_packages()
    sys.modules.pop("wanted", None)
    shutil.rmtree(packages.package_folder(), ignore_errors=True)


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
    assert not packages.package_folder().exists()
    press_install(dialog)
    assert importlib.import_module("wanted").__version__ == "1.0"
    assert sorted(path.name for path in packages.package_folder().iterdir()) == [
        "wanted",
        "wanted-1.0.dist-info",
    ]


def test_a_failure_says_what_to_do_and_leaves_nothing(dialog):
    press_install(dialog)
    assert "apt install python3-wanted" in dialog.message.text()
    assert "wanted" in dialog.log.toPlainText()
    assert list(packages.package_folder().parent.glob("*partial*")) == []
