"""Rasters as the frames of an animation in the Temporal Controller."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from qgis.core import (
    QgsDateTimeRange,
    QgsLayerDefinition,
    QgsRasterLayer,
    QgsReadWriteContext,
)
from qgis.PyQt.QtCore import QDateTime, Qt

from ..styles import Style, hillshade_for

_START = "2000-01-01T00:00:00Z"
_STEP_SECONDS = 3600  # the Temporal Controller's own default


def frame_style(index: int) -> Style:
    """A hillshade that shows for one step."""

    def style(layer: QgsRasterLayer) -> None:
        shade = hillshade_for(layer)
        layer.setRenderer(shade.renderer().clone())
        start = QDateTime.fromString(_START, Qt.DateFormat.ISODate).addSecs(index * _STEP_SECONDS)
        # A step includes both its ends, so stay clear of them. The first start anchors the steps.
        shown = QgsDateTimeRange(start.addSecs(min(index, 1)), start.addSecs(_STEP_SECONDS - 1))
        layer.temporalProperties().setFixedTemporalRange(shown)
        layer.temporalProperties().setIsActive(True)

    return style


def layer_definition(paths: Sequence[str], titles: Sequence[str]) -> bytes:
    """A QLR file that opens the frames from its own folder.

    A style beside each raster would not do: QGIS clears its time range as the raster opens.
    """
    layers = [QgsRasterLayer(path, title, "gdal") for path, title in zip(paths, titles)]
    for index, layer in enumerate(layers):
        frame_style(index)(layer)
    document = QgsLayerDefinition.exportLayerDefinitionLayers(layers, QgsReadWriteContext())
    sources = document.elementsByTagName("datasource")
    for index, path in enumerate(paths):
        sources.at(index).firstChild().setNodeValue(f"./{Path(path).name}")
    return bytes(document.toByteArray())
