"""How outputs look when they are loaded into a project."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from functools import partial
from typing import Callable

from qgis.core import (
    QgsBilinearRasterResampler,
    QgsCategorizedSymbolRenderer,
    QgsColorRampShader,
    QgsFillSymbol,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsGraduatedSymbolRenderer,
    QgsHillshadeRenderer,
    QgsLineSymbol,
    QgsMapLayer,
    QgsMarkerSymbol,
    QgsPalettedRasterRenderer,
    QgsPalLayerSettings,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
    QgsProperty,
    QgsRasterLayer,
    QgsRasterShader,
    QgsRendererCategory,
    QgsRendererRange,
    QgsSingleBandPseudoColorRenderer,
    QgsSingleSymbolRenderer,
    QgsSymbolLayer,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtGui import QColor, QPainter

from ..core.text import tr
from .colours import (
    CHANGE_COLOURS,
    FLAG_COLOURS,
    TERRAIN_COLOURS,
    TILE_COLOURS,
    TILE_LIMITS,
    VALUE_COLOURS,
    WATER_COLOURS,
)
from .presets import flag_titles, tile_titles

Style = Callable[[QgsMapLayer], None]

_SAMPLE_CELLS = 250_000
_MOST_READ = 1 << 28  # beyond it, only some blocks are, or QGIS would freeze
_METRES_PER_DEGREE = 111_320


class _Styler(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, style: Style) -> None:
        super().__init__()
        self._style = style

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        if layer.isValid():
            self._style(layer)
            layer.triggerRepaint()
        _waiting.discard(self)


# QGIS holds only the C++ half of a post-processor, so the Python half must be kept here.
_waiting: set[_Styler] = set()


def post_processor(style: Style) -> QgsProcessingLayerPostProcessorInterface:
    styler = _Styler(style)
    _waiting.add(styler)
    return styler


def aliased(aliases: Mapping[str, str], style: Style | None, layer: QgsVectorLayer) -> None:
    """Few formats hold aliases themselves."""
    for index, name in enumerate(layer.fields().names()):
        if name in aliases:
            layer.setFieldAlias(index, aliases[name])
    if style is not None:
        style(layer)


def terrain(layer: QgsRasterLayer) -> None:
    _ramp(layer, TERRAIN_COLOURS, *_value_range(layer, 0.002))
    # Later, because newer versions of QGIS put the layer in the tree only after styling it.
    QTimer.singleShot(0, partial(_add_relief, layer.id()))


def _add_relief(layer_id: str) -> None:
    project = QgsProject.instance()
    node = project.layerTreeRoot().findLayer(layer_id)
    if node is not None:
        shade = project.addMapLayer(relief_for(node.layer()), False)
        node.parent().insertLayer(node.parent().children().index(node), shade).setExpanded(False)


def relief_for(layer: QgsRasterLayer) -> QgsRasterLayer:
    """A hillshade of ``layer`` that darkens whatever lies under it."""
    name = tr("{name}: relief").format(name=layer.name())
    shade = QgsRasterLayer(layer.source(), name, layer.providerType())
    renderer = QgsHillshadeRenderer(shade.dataProvider(), 1, 315, 45)
    if layer.crs().isGeographic():
        renderer.setZFactor(1 / _METRES_PER_DEGREE)
    renderer.setOpacity(0.7)
    shade.setRenderer(renderer)
    shade.setCrs(layer.crs())
    shade.brightnessFilter().setBrightness(45)  # level ground then keeps its own colour
    shade.resampleFilter().setZoomedInResampler(QgsBilinearRasterResampler())
    shade.setBlendMode(QPainter.CompositionMode.CompositionMode_Multiply)
    return shade


def values(layer: QgsRasterLayer) -> None:
    _ramp(layer, VALUE_COLOURS, *_value_range(layer, 0.01))


def skewed_values(layer: QgsRasterLayer) -> None:
    """For counts and fluxes, where a few cells are orders of magnitude above the rest."""
    low, high = _value_range(layer, 0)
    low = max(low, high * 1e-6)
    if low <= 0:
        values(layer)
        return
    steps = len(VALUE_COLOURS) - 1
    _stops(layer, [(low * (high / low) ** (i / steps), c) for i, c in enumerate(VALUE_COLOURS)])


def depth(layer: QgsRasterLayer) -> None:
    """Blue by depth, and clear where it is dry."""
    deepest = _value_range(layer, 0)[1] or 1.0
    steps = len(WATER_COLOURS) - 1
    wet = [(deepest * max(i / steps, 0.01) ** 3, c) for i, c in enumerate(WATER_COLOURS)]
    _stops(layer, [(0, "#00ffffff"), *wet])


def change(layer: QgsRasterLayer) -> None:
    limit = max(map(abs, _value_range(layer, 0.01))) or 1.0
    _ramp(layer, CHANGE_COLOURS, -limit, limit)


def labels(layer: QgsRasterLayer) -> None:
    """For numbered regions, of which there may be too many to list: 0 is clear."""
    highest = max(_value_range(layer, 0)[1], 1)
    steps = len(VALUE_COLOURS) - 1
    numbered = [(1 + highest * i / steps, c) for i, c in enumerate(VALUE_COLOURS)]
    _stops(layer, [(0, "#00ffffff"), *numbered])


def directions(layer: QgsRasterLayer) -> None:
    classes = [QgsPalettedRasterRenderer.Class(0, QColor("#333333"), tr("Outlet"))]
    for code in range(1, 9):
        colour = QColor.fromHsv(45 * (code - 1), 140, 230)
        classes.append(QgsPalettedRasterRenderer.Class(code, colour, str(code)))
    layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), 1, classes))


def flags(layer: QgsRasterLayer) -> None:
    """Terrain is clear."""
    classes = [
        QgsPalettedRasterRenderer.Class(code, QColor(colour), title)
        for code, (colour, title) in enumerate(zip(FLAG_COLOURS, flag_titles()), 1)
    ]
    layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), 1, classes))


def lakes(layer: QgsVectorLayer) -> None:
    deepest = layer.maximumValue(layer.fields().lookupField("max_depth")) or 1.0
    edges = [0.0, *(deepest / 3**i for i in reversed(range(len(WATER_COLOURS))))]
    ranges = [
        QgsRendererRange(low, high, _fill(colour, colour, 0.1), f"{low:.3g} – {high:.3g}")
        for low, high, colour in zip(edges, edges[1:], WATER_COLOURS)
    ]
    layer.setRenderer(QgsGraduatedSymbolRenderer("max_depth", ranges))


def tiles(layer: QgsVectorLayer) -> None:
    edges = (-100, *TILE_LIMITS, 100)
    ranges = [
        QgsRendererRange(
            low, high, QgsFillSymbol.createSimple({"color": colour, "outline_style": "no"}), title
        )
        for low, high, colour, title in zip(edges, edges[1:], TILE_COLOURS, tile_titles())
    ]
    layer.setRenderer(QgsGraduatedSymbolRenderer("smoothed", ranges))
    layer.setOpacity(0.6)


def links(layer: QgsVectorLayer) -> None:
    symbol = QgsLineSymbol.createSimple(
        {"color": "#1565a8", "width": "0.3", "capstyle": "round", "joinstyle": "round"}
    )
    symbol.symbolLayer(0).setDataDefinedProperty(
        QgsSymbolLayer.Property.PropertyStrokeWidth,
        QgsProperty.fromExpression('0.1 + 0.12 * coalesce("strahler", 2) ^ 1.2'),
    )
    layer.setRenderer(QgsSingleSymbolRenderer(symbol))


def outlines(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(_fill("230,159,0,25", "#8a5a00", 0.3)))


def basins(layer: QgsVectorLayer) -> None:
    outlines(layer)
    names = QgsPalLayerSettings()
    names.fieldName = "name"
    text = names.format()
    halo = text.buffer()
    halo.setEnabled(True)
    text.setBuffer(halo)
    names.setFormat(text)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(names))
    layer.setLabelsEnabled(True)


def outlets(layer: QgsVectorLayer) -> None:
    kinds = [
        QgsRendererCategory(
            value,
            QgsMarkerSymbol.createSimple(
                {"color": colour, "outline_color": "white", "size": "2.8"}
            ),
            title,
        )
        for value, colour, title in (
            (0, "#1f2933", tr("Placed")),
            (1, "#d55e00", tr("To be checked")),
        )
    ]
    layer.setRenderer(QgsCategorizedSymbolRenderer("doubtful", kinds))


def _fill(colour: str, outline: str, width: float) -> QgsFillSymbol:
    return QgsFillSymbol.createSimple(
        {"color": colour, "outline_color": outline, "outline_width": str(width)}
    )


def _value_range(layer: QgsRasterLayer, tail: float) -> tuple[float, float]:
    """From the cells themselves: asking QGIS would write a statistics file beside the output."""
    import numpy as np
    from osgeo import gdal

    path, *options = layer.source().split("|option:")
    dataset = gdal.OpenEx(path, gdal.OF_RASTER, open_options=options)
    band = dataset.GetRasterBand(1)
    is_huge = band.XSize * band.YSize > _MOST_READ
    if tail == 0 or is_huge:
        low, high = band.ComputeRasterMinMax(is_huge)
        return low, high
    shrink = max(1.0, math.sqrt(band.XSize * band.YSize / _SAMPLE_CELLS))
    size = {
        "buf_xsize": math.ceil(band.XSize / shrink),
        "buf_ysize": math.ceil(band.YSize / shrink),
    }
    sample = band.ReadAsArray(**size)[band.GetMaskBand().ReadAsArray(**size) > 0]
    low, high = np.nanquantile(sample, [tail, 1 - tail]) if sample.size else (0, 1)
    return float(low), float(high)


def _ramp(layer: QgsRasterLayer, colours: Sequence[str], low: float, high: float) -> None:
    step = ((high - low) or 1.0) / (len(colours) - 1)
    _stops(layer, [(low + i * step, colour) for i, colour in enumerate(colours)])


def _stops(layer: QgsRasterLayer, stops: Sequence[tuple[float, str]]) -> None:
    (low, first), (high, last) = stops[0], stops[-1]
    between = [QgsGradientStop((v - low) / ((high - low) or 1), QColor(c)) for v, c in stops[1:-1]]
    gradient = QgsGradientColorRamp(QColor(first), QColor(last), False, between)
    ramp = QgsColorRampShader(low, high, gradient)
    ramp.setColorRampItemList(
        [QgsColorRampShader.ColorRampItem(value, QColor(c), f"{value:.4g}") for value, c in stops]
    )
    shader = QgsRasterShader(low, high)
    shader.setRasterShaderFunction(ramp)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
    renderer.setClassificationMin(low)
    renderer.setClassificationMax(high)
    layer.setRenderer(renderer)
