"""How raster outputs look."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial
from typing import Callable

from qgis.core import (
    QgsBasicNumericFormat,
    QgsBilinearRasterResampler,
    QgsColorRampLegendNodeSettings,
    QgsColorRampShader,
    QgsGradientColorRamp,
    QgsGradientStop,
    QgsHillshadeRenderer,
    QgsMapLayer,
    QgsPalettedRasterRenderer,
    QgsRasterLayer,
    QgsRasterShader,
    QgsSingleBandPseudoColorRenderer,
)
from qgis.PyQt.QtGui import QColor

from ...core.text import figure, tr
from ..colours import (
    CHANGE_COLOURS,
    FLAG_COLOURS,
    TERRAIN_COLOURS,
    VALUE_COLOURS,
    WATER_COLOURS,
)
from ..presets import flag_titles

Style = Callable[[QgsMapLayer], None]

# The custom property of a layer that is to get a hillshade, and of the group that holds it.
SURFACE = "fractal_terrain/surface"

_SAMPLE_CELLS = 250_000
_MOST_READ = 1 << 28  # cells; a larger raster's range is estimated, or QGIS would freeze
_METRES_PER_DEGREE = 111_320


def terrain(layer: QgsRasterLayer) -> None:
    _ramp(layer, TERRAIN_COLOURS, *_value_range(layer, 0.002))
    layer.setCustomProperty(SURFACE, True)


def captioned(style: Style, caption: str) -> Style:
    """``style``, with each number in the legend put at the {} of ``caption``."""

    def apply(layer: QgsRasterLayer) -> None:
        style(layer)
        ramp = layer.renderer().shader().rasterShaderFunction()
        settings = QgsColorRampLegendNodeSettings(ramp.legendSettings())
        before, after = caption.split("{}")
        settings.setPrefix(before)
        settings.setSuffix(after)
        ramp.setLegendSettings(settings)

    return apply


def hillshade_for(layer: QgsRasterLayer) -> QgsRasterLayer:
    """A pale hillshade of ``layer``, to lie under it and show through."""
    name = tr("{name}: hillshade").format(name=layer.name())
    shade = QgsRasterLayer(layer.source(), name, layer.providerType())
    renderer = QgsHillshadeRenderer(shade.dataProvider(), 1, 315, 45)
    if layer.crs().isGeographic():
        renderer.setZFactor(1 / _METRES_PER_DEGREE)
    shade.setRenderer(renderer)
    shade.setCrs(layer.crs())
    shade.brightnessFilter().setContrast(-16)
    shade.brightnessFilter().setBrightness(70)  # level ground then keeps its own colour
    shade.resampleFilter().setZoomedInResampler(QgsBilinearRasterResampler())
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


def accumulation(layer: QgsRasterLayer) -> None:
    """For flow accumulation."""
    captioned(skewed_values, tr("{} cells"))(layer)


def depth(layer: QgsRasterLayer) -> None:
    """Blue by depth, and clear where it is dry."""
    deepest = _value_range(layer, 0)[1] or 1.0
    steps = len(WATER_COLOURS) - 1
    wet = [(deepest * max(i / steps, 0.01) ** 3, c) for i, c in enumerate(WATER_COLOURS)]
    captioned(partial(_stops, stops=[(0, "#00ffffff"), *wet]), tr("{} m deep"))(layer)


def sediment(layer: QgsRasterLayer) -> None:
    """Brown by thickness, and clear where there is no sediment."""
    thickest = _value_range(layer, 0.002)[1] or 1.0
    _stops(layer, [(0, "#00e69f00"), (thickest / 4, "#e69f00"), (thickest, "#6b2d00")])


def change(layer: QgsRasterLayer) -> None:
    limit = max(map(abs, _value_range(layer, 0.01))) or 1.0
    _ramp(layer, CHANGE_COLOURS, -limit, limit)


def labels(layer: QgsRasterLayer) -> None:
    """For numbered regions, of which there may be too many to list: 0 is clear."""
    highest = max(_value_range(layer, 0)[1], 2)  # the ramp needs two ends
    steps = len(VALUE_COLOURS) - 1
    numbered = [(1 + (highest - 1) * i / steps, c) for i, c in enumerate(VALUE_COLOURS)]
    _stops(layer, [(0, "#00ffffff"), *numbered])


def directions(layer: QgsRasterLayer) -> None:
    """For D8 flow directions: a hue and an arrow for each."""
    classes = [QgsPalettedRasterRenderer.Class(0, QColor("#333333"), tr("Outlet"))]
    for code, arrow in enumerate("←↖↑↗→↘↓↙", 1):  # with the first row at the top
        colour = QColor.fromHsv(45 * (code - 1), 140, 230)
        classes.append(QgsPalettedRasterRenderer.Class(code, colour, f"{code} {arrow}"))
    layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), 1, classes))


def flags(layer: QgsRasterLayer) -> None:
    """For the flagged cells of a checked DEM. Ordinary terrain is clear."""
    classes = [
        QgsPalettedRasterRenderer.Class(code, QColor(colour), title)
        for code, (colour, title) in enumerate(zip(FLAG_COLOURS, flag_titles()), 1)
    ]
    layer.setRenderer(QgsPalettedRasterRenderer(layer.dataProvider(), 1, classes))


def _value_range(layer: QgsRasterLayer, tail: float) -> tuple[float, float]:
    """The lowest and highest values, once the share ``tail`` is dropped at each end.

    They are read through GDAL, since QGIS would write a statistics file beside the output.
    """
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
        [QgsColorRampShader.ColorRampItem(value, QColor(c), figure(value)) for value, c in stops]
    )
    digits, legend = QgsBasicNumericFormat(), QgsColorRampLegendNodeSettings()
    digits.setNumberDecimalPlaces(max(0, 2 - math.floor(math.log10((high - low) or 1))))
    legend.setNumericFormat(digits)
    ramp.setLegendSettings(legend)
    shader = QgsRasterShader(low, high)
    shader.setRasterShaderFunction(ramp)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), 1, shader)
    renderer.setClassificationMin(low)
    renderer.setClassificationMax(high)
    layer.setRenderer(renderer)
