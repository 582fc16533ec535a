"""The plugin's part of the QGIS desktop: its menu, windows and layer tree."""
