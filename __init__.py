"""Fractal Terrain: a QGIS plugin, and a GIS-free library in ``fractal_terrain.core``."""

import re
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from .ui.library.public import plot as plot
    from .ui.library.public import save_report as save_report

# QGIS reads the version from this file without running any code, so it is written nowhere else.
_METADATA = Path(__file__).with_name("metadata.txt").read_text(encoding="utf-8")
__version__: str = re.findall(r"(?m)^version=(\S+)", _METADATA)[0]
_REPORTING = ("plot", "save_report")


def classFactory(iface: object) -> object:
    """Return the plugin object. QGIS calls this; nothing is imported until it does."""
    from .provider.plugin import Plugin

    return Plugin(iface)


def __getattr__(name: str) -> object:
    """They are imported on first use, since loading the plugin must import no NumPy."""
    if name not in _REPORTING:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from .ui.library import public

    return getattr(public, name)


def __dir__() -> list[str]:
    return sorted({*globals(), *_REPORTING})
