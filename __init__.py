"""Fractal Terrain: a QGIS plugin, and a GIS-free library in ``fractal_terrain.core``."""


def classFactory(iface: object) -> object:
    """Return the plugin object. QGIS calls this; nothing is imported until it does."""
    from .provider.plugin import Plugin

    return Plugin(iface)
