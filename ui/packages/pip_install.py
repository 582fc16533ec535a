"""One package's installation with pip, into the profile."""

from __future__ import annotations

import csv
import importlib.util
import shutil
import zipfile
from importlib.machinery import PathFinder
from pathlib import Path

from .profile_folders import REPLACEMENTS, package_folder, path_of_qgis
from .requirements import Package
from .staging_folder import new_folder

_OPTIONS = ("--only-binary", ":all:", "--no-input", "--disable-pip-version-check")


class Installation:
    """``kept`` gives the versions of QGIS's own packages, which what is installed must fit."""

    def __init__(self, package: Package, kept: dict[str, str]) -> None:
        self.package, self._kept = package, kept
        self._matched = (package.module, *package.companions)
        self._replacing = any(map(importlib.util.find_spec, self._matched))
        package_folder().parent.mkdir(parents=True, exist_ok=True)
        self._staging = new_folder(package_folder().parent, ".partial-")
        self._fetched, self._log = self._staging / "packages", self._staging / "pip.log"

    def arguments(self) -> list[str]:
        """For Python."""
        least = ".".join(map(str, self.package.least)) or "0"
        stand_ins = [_stand_in(self._staging, *pair) for pair in self._kept.items()]
        places = ["--target", str(self._fetched), "--log", str(self._log)]
        wanted = f"{self.package.pip}>={least}"
        return ["-m", "pip", "install", *_OPTIONS, *places, wanted, *stand_ins]

    def full_log(self) -> str:
        """It has the answers of the index, which pip does not print."""
        return self._log.read_text("utf-8", "replace") if self._log.exists() else ""

    def adopt(self) -> None:
        """Move in what QGIS lacks. pip's --target fetches its own copy of everything else too.

        A distribution moves whole or not at all, since some read their own metadata on import.
        """
        for metadata in sorted(self._fetched.glob("*.dist-info")):
            names = _top_level_names(metadata)
            modules = _modules_among(self._fetched, names)
            if modules.intersection(self._matched):
                folder = package_folder() / REPLACEMENTS if self._replacing else package_folder()
            elif _qgis_has(modules) or (package_folder() / metadata.name).exists():
                continue
            else:
                folder = package_folder()
            folder.mkdir(parents=True, exist_ok=True)
            for name in names:
                self._move_in(name, folder)
            for outdated in list(folder.glob(f"{metadata.name.partition('-')[0]}-*.dist-info")):
                self._set_aside(outdated)
            self._move_in(metadata.name, folder)  # It goes last, as the mark of a whole move.

    def discard(self) -> None:
        shutil.rmtree(self._staging, ignore_errors=True)

    def _move_in(self, name: str, folder: Path) -> None:
        if (self._fetched / name).exists():  # Two distributions may share a folder.
            if (folder / name).exists():
                self._set_aside(folder / name)
            (self._fetched / name).rename(folder / name)

    def _set_aside(self, entry: Path) -> None:
        """Windows may let a library that is in use be moved, but never deleted."""
        entry.rename(self._staging / entry.name)


def _top_level_names(metadata: Path) -> list[str]:
    """The files and folders of a distribution, without its metadata and its programs."""
    with (metadata / "RECORD").open(encoding="utf-8", newline="") as record:
        names = {Path(row[0]).parts[0] for row in csv.reader(record) if row}
    return sorted(names - {metadata.name, "..", "__pycache__"})


def _modules_among(folder: Path, names: list[str]) -> set[str]:
    """The rest, such as ``pillow.libs``, only serve them."""
    stems = {name.partition(".")[0] for name in names}
    return {stem for stem in stems if PathFinder.find_spec(stem, [str(folder)])}


def _qgis_has(modules: set[str]) -> bool:
    """A stand-in has no modules, so this holds for it too."""
    return all(PathFinder.find_spec(module, path_of_qgis()) for module in modules)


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
