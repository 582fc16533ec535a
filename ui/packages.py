"""The Python packages that the plugin needs, and how to get them."""

from __future__ import annotations

from typing import NamedTuple

from ..core.text import tr


class Package(NamedTuple):
    module: str
    pip: str
    debian: str
    required: bool = True


PACKAGES = (
    Package("numpy", "numpy", "python3-numpy"),
    Package("scipy", "scipy", "python3-scipy"),
    Package("numba", "numba", "python3-numba"),
    Package("skimage", "scikit-image", "python3-skimage"),
    Package("matplotlib", "matplotlib", "python3-matplotlib"),
    Package("distributed", "distributed", "python3-distributed", required=False),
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
            return tr(
                "This needs the Python package {name}, which could not be loaded ({cause}). In "
                "QGIS, choose Raster ▸ Fractal Terrain ▸ Install missing packages. On Debian or "
                "Ubuntu, run: sudo apt install {debian}"
            ).format(name=package.pip, cause=error, debian=package.debian)
    return None
