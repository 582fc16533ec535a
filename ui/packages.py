"""The Python packages that the plugin needs, and how to get them."""

from __future__ import annotations

import importlib.util
import sys
from pathlib import Path
from typing import NamedTuple

from qgis.core import QgsApplication

from ..core.text import tr


class Package(NamedTuple):
    module: str
    pip: str
    debian: str
    required: bool = True

    def advice(self, cause: object) -> str:
        lack = tr("This needs the Python package {name}, which could not be loaded ({cause}).")
        menu = tr("In QGIS, choose Raster ▸ Fractal Terrain ▸ Install missing packages.")
        cure = menu if self.required else tr("Install it with pip, in the cluster's version.")
        apt = tr("On Debian or Ubuntu, run: sudo apt install {debian}")
        return f"{lack.format(name=self.pip, cause=cause)} {cure} {apt.format(debian=self.debian)}"


PACKAGES = (
    Package("numpy", "numpy", "python3-numpy"),
    Package("scipy", "scipy", "python3-scipy"),
    Package("numba", "numba", "python3-numba"),
    Package("skimage", "scikit-image", "python3-skimage"),
    Package("matplotlib", "matplotlib", "python3-matplotlib"),
    Package("distributed", "distributed", "python3-distributed", required=False),
)


def missing_packages() -> list[Package]:
    """The required ones that cannot be found. Nothing is imported."""
    return [p for p in PACKAGES if p.required and importlib.util.find_spec(p.module) is None]


def package_folder() -> Path:
    """Where the plugin installs packages: in the profile, apart for each version of Python."""
    name = f"fractal_terrain_packages_{sys.version_info.major}{sys.version_info.minor}"
    return Path(QgsApplication.qgisSettingsDirPath()) / "python" / name


def use_installed_packages() -> None:
    """Last on the path, so that nothing there ever hides one of QGIS's own packages."""
    folder = package_folder()
    if folder.is_dir() and str(folder) not in sys.path:
        sys.path.append(str(folder))
    importlib.invalidate_caches()


def forget_installed_packages() -> None:
    if str(package_folder()) in sys.path:
        sys.path.remove(str(package_folder()))


def python_program() -> str:
    """QGIS's interpreter. On Windows and macOS, ``sys.executable`` is QGIS itself."""
    own, prefix = Path(sys.executable or "qgis"), Path(sys.prefix)
    versioned = f"python{sys.version_info.major}.{sys.version_info.minor}"
    places = (
        own,
        prefix / "python.exe",
        prefix / "bin" / versioned,
        own.with_name(versioned),
        prefix / "bin" / "python3",
    )
    return next(
        (str(p) for p in places if p.name.lower().startswith("python") and p.is_file()), "python3"
    )


def missing_package_message(error: ImportError) -> str | None:
    """What to tell the user, or None if ``error`` is not about one of ``PACKAGES``."""
    modules = {(error.name or "").partition(".")[0]}
    trace = error.__traceback__
    while trace is not None:  # a package that is there but broken fails from inside itself
        modules.add(trace.tb_frame.f_globals.get("__name__", "").partition(".")[0])
        trace = trace.tb_next
    for package in reversed(PACKAGES):
        if package.module in modules:
            return package.advice(error)
    return None
