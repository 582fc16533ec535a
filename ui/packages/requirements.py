"""The Python packages that the plugin needs, and what to say when one does not work."""

from __future__ import annotations

import importlib.util
import sys
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from ...core.runtime.versions import LEAST_NUMBA
from ...core.text import tr
from .import_probe import with_causes


class Package(NamedTuple):
    """The installer offers what is ``required``. Without what is ``essential``, most work stops.

    ``companions`` are modules whose version must match the package's own. ``parts`` are the
    submodules that the plugin uses: a package can import although they are broken.
    """

    module: str
    pip: str
    debian: str
    least: tuple[int, ...] = ()
    required: bool = True
    essential: bool = True
    companions: tuple[str, ...] = ()
    parts: tuple[str, ...] = ()

    def advice(self, cause: object) -> str:
        if is_refusal(with_causes(cause) if isinstance(cause, BaseException) else str(cause)):
            trial = tr(
                "Or choose Raster ▸ Fractal Terrain ▸ Install missing packages, and there Try "
                "inside QGIS."
            )
            return f"{refusal_advice([self])}\n{trial}"
        lack = tr("This needs the Python package {name}, which could not be loaded ({cause}).")
        menu = tr("In QGIS, choose Raster ▸ Fractal Terrain ▸ Install missing packages.")
        if not self.required:  # The system's own would seldom be the cluster's version.
            cure = tr("Install the cluster's version, as the manual's page on scripting shows.")
            return f"{lack.format(name=self.pip, cause=cause)} {cure}"
        return f"{lack.format(name=self.pip, cause=cause)} {menu} {without_pip([self])}"


# A test holds each list of parts to what the plugin's source imports.
PACKAGES = (
    Package(
        "numpy",
        "numpy",
        "python3-numpy",
        (1, 20),
        parts=("fft", "lib.mixins", "linalg", "ma", "polynomial", "random", "typing"),
    ),
    Package(
        "scipy",
        "scipy",
        "python3-scipy",
        (1, 5),
        parts=(
            "fft",
            "linalg",
            "ndimage",
            "optimize",
            "sparse",
            "sparse.csgraph",
            "spatial",
            "special",
            "stats",
        ),
    ),
    Package(
        "numba",
        "numba",
        "python3-numba",
        LEAST_NUMBA,
        companions=("llvmlite",),
        parts=("cloudpickle", "core.cgutils", "core.compiler", "core.event", "extending", "types"),
    ),
    Package(
        "skimage",
        "scikit-image",
        "python3-skimage",
        (0, 19),
        essential=False,
        parts=("morphology",),
    ),
    Package(
        "matplotlib",
        "matplotlib",
        "python3-matplotlib",
        (3, 3),
        parts=(
            "artist",
            "axes",
            "backends.backend_agg",
            "backends.backend_svg",
            "cbook",
            "collections",
            "colors",
            "container",
            "figure",
            "font_manager",
            "ft2font",
            "legend",
            "patches",
            "path",
            "text",
            "ticker",
            "transforms",
        ),
    ),
    Package("distributed", "distributed", "python3-distributed", required=False, essential=False),
)
# It is part of QGIS, so pip cannot mend it. Its gdal_array breaks when NumPy is replaced.
GDAL_BINDINGS = Package("osgeo", "GDAL", "python3-gdal", parts=("gdal", "gdal_array", "ogr", "osr"))


def required_packages() -> list[Package]:
    return [package for package in PACKAGES if package.required]


def missing_packages() -> list[Package]:
    """The required ones that cannot be found. Nothing is imported."""
    return [p for p in required_packages() if importlib.util.find_spec(p.module) is None]


def without_pip(packages: Iterable[Package]) -> str:
    """The way to get them that needs no wheel to fit QGIS's own Python."""
    if sys.platform.startswith("linux"):
        names = " ".join(package.debian for package in packages)
        return tr("On Debian or Ubuntu, run: sudo apt install {debian}").format(debian=names)
    return tr(
        "Failing that, install a newer QGIS, or one that comes with them all: {command}"
    ).format(command=_conda_command(packages))


def is_refusal(fault: str) -> bool:
    """Whether macOS would not load a library because someone else signed it, or no one did."""
    return "different Team IDs" in fault or "not valid for use in process" in fault


def refusal_advice(packages: Sequence[Package]) -> str:
    return tr(
        "macOS does not let this QGIS's Python load {names}, because QGIS's makers did not sign "
        "it. Installing it again will not help. Use conda-forge's QGIS, which comes with every "
        "package: {command}"
    ).format(names=", ".join(p.pip for p in packages), command=_conda_command(packages))


def _conda_command(packages: Iterable[Package]) -> str:
    names = " ".join(dict.fromkeys(p.pip for p in (*required_packages(), *packages)))
    return f"conda create -n qgis -c conda-forge qgis {names}"


def missing_package_message(error: Exception) -> str | None:
    """What to tell the user, or None if ``error`` is not from loading one of ``PACKAGES``."""
    importing = isinstance(error, ImportError)
    modules, named = [], getattr(error, "name", "") if importing else ""
    trace = error.__traceback__
    while trace is not None:  # a package that is there but broken fails from inside itself
        frame = trace.tb_frame
        if importing or frame.f_code.co_name == "<module>":
            modules.append(frame.f_globals.get("__name__", ""))
        trace = trace.tb_next
    by_module = {package.module: package for package in PACKAGES}
    # The innermost, since one package may fail only for want of another.
    tops = (module.partition(".")[0] for module in reversed([*modules, named or ""]))
    package = next((by_module[top] for top in tops if top in by_module), None)
    if package is not None and "failed to map segment" in str(error):
        return tr("There is too little memory to load {name}. Raise ulimit -v.").format(
            name=package.pip
        )
    return None if package is None else package.advice(error)
