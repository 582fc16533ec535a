"""Fractal Terrain: a QGIS plugin, and a GIS-free library in ``fractal_terrain.core``."""

import re
from pathlib import Path

# QGIS reads the version from this file without running any code, so it is written nowhere else.
_METADATA = Path(__file__).with_name("metadata.txt").read_text(encoding="utf-8")
__version__: str = re.findall(r"(?m)^version=(\S+)", _METADATA)[0]


def classFactory(iface: object) -> object:
    """Return the plugin object. QGIS calls this; nothing is imported until it does."""
    from .provider.plugin import Plugin

    return Plugin(iface)
