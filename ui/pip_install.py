"""One package's installation with pip, into the profile."""

from __future__ import annotations

import importlib.util
import shutil
import zipfile
from pathlib import Path

from ..core.text import tr
from .folders import new_folder
from .package_folders import REPLACEMENTS, package_folder
from .packages import Package

_OPTIONS = ("--only-binary", ":all:", "--no-input", "--disable-pip-version-check")


class Installation:
    """``kept`` gives the versions of QGIS's own packages, which what is installed must fit."""

    def __init__(self, package: Package, kept: dict[str, str]) -> None:
        self.package, self._kept = package, kept
        self._matched = (package.module, *package.companions)
        self._replacing = any(map(importlib.util.find_spec, self._matched))
        package_folder().parent.mkdir(parents=True, exist_ok=True)
        self._staging = new_folder(package_folder().parent, ".partial-")

    def arguments(self) -> list[str]:
        """For Python."""
        least = ".".join(map(str, self.package.least)) or "0"
        stand_ins = [_stand_in(self._staging, *pair) for pair in self._kept.items()]
        target = ["--target", str(self._staging / "packages")]
        return [
            "-m",
            "pip",
            "install",
            *_OPTIONS,
            *target,
            f"{self.package.pip}>={least}",
            *stand_ins,
        ]

    def adopt(self) -> None:
        """Move in what QGIS lacks. pip's --target fetches its own copy of everything else too."""
        own = (*self._matched, self.package.pip.replace("-", "_"))
        for entry in list((self._staging / "packages").iterdir()):
            folder, owner = package_folder(), _owner(entry)
            if owner in own:
                folder = folder / REPLACEMENTS if self._replacing else folder
            elif owner in self._kept or not owner.isidentifier() or importlib.util.find_spec(owner):
                continue
            folder.mkdir(parents=True, exist_ok=True)
            if (folder / entry.name).exists():
                (folder / entry.name).rename(self._staging / entry.name)
            entry.rename(folder / entry.name)

    def discard(self) -> None:
        shutil.rmtree(self._staging, ignore_errors=True)


def cause_of_failure(log: str) -> str:
    if "No module named pip" in log:
        return tr("QGIS's Python has no pip.")
    if any(sign in log for sign in ("ConnectionError", "ProxyError", "SSLError", "ConnectTimeout")):
        return tr("The Python Package Index could not be reached. Check the network and the proxy.")
    if "ResolutionImpossible" in log or "No matching distribution" in log:
        return tr("No release fits this QGIS's Python, NumPy and SciPy, so pip cannot succeed.")
    return tr("The log below says why.")


def _owner(entry: Path) -> str:
    """The module that a file or folder from a wheel belongs to."""
    return entry.name.replace("-", ".").partition(".")[0]


def _stand_in(folder: Path, name: str, version: str) -> str:
    """An empty wheel that tells pip the version. The index may have no wheel of it to pin."""
    release = f"{name}-{version.partition('+')[0]}"
    path = folder / f"{release}-py3-none-any.whl"
    files = {
        "METADATA": f"Metadata-Version: 2.1\nName: {name}\nVersion: {version.partition('+')[0]}\n",
        "WHEEL": "Wheel-Version: 1.0\nRoot-Is-Purelib: true\nTag: py3-none-any\n",
        "RECORD": "",
    }
    with zipfile.ZipFile(path, "w") as wheel:
        for file, text in files.items():
            wheel.writestr(f"{release}.dist-info/{file}", text)
    return str(path)
