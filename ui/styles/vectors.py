"""How vector outputs look."""

from __future__ import annotations

import math
from collections.abc import Mapping

from qgis.core import (
    QgsCategorizedSymbolRenderer,
    QgsFillSymbol,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsRendererCategory,
    QgsRendererRange,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
    QgsWkbTypes,
)

from ...core.text import figure, tr
from ..colours import (
    BLOCK_COLOURS,
    BLOCK_LIMITS,
    CUT_COLOURS,
    TICK_COLOURS,
    TICK_LIMITS,
    VALUE_COLOURS,
    WATER_COLOURS,
    depth_classes,
)
from ..presets import block_titles, priority_classes, tick_titles
from .rasters import Style


def aliased(aliases: Mapping[str, str], style: Style | None, layer: QgsVectorLayer) -> None:
    """Set the fields' aliases, which few formats can store, and then apply ``style``."""
    for index, name in enumerate(layer.fields().names()):
        if name in aliases:
            layer.setFieldAlias(index, aliases[name])
    if style is not None and layer.isSpatial():  # a CSV has only text
        style(layer)


def lakes(layer: QgsVectorLayer) -> None:
    deepest = layer.maximumValue(layer.fields().lookupField("max_depth")) or 1.0
    edges = depth_classes(deepest, len(WATER_COLOURS))
    title = tr("{low} – {high} m at the deepest")
    ranges = [
        QgsRendererRange(
            low, high, _fill(colour, colour, 0.1), title.format(low=figure(low), high=figure(high))
        )
        for low, high, colour in zip(edges, edges[1:], WATER_COLOURS)
    ]
    layer.setRenderer(QgsGraduatedSymbolRenderer("max_depth", ranges))


def cuts(layer: QgsVectorLayer) -> None:
    """Darker and wider for a deeper cut."""
    deepest = layer.maximumValue(layer.fields().lookupField("depth")) or 1.0
    edges = depth_classes(deepest, len(CUT_COLOURS))
    title = tr("{low} – {high} m deep")
    ranges = [
        QgsRendererRange(
            low,
            high,
            _line(colour, 0.4 + 0.3 * rank),
            title.format(low=figure(low), high=figure(high)),
        )
        for rank, (low, high, colour) in enumerate(zip(edges, edges[1:], CUT_COLOURS))
    ]
    layer.setRenderer(QgsGraduatedSymbolRenderer("depth", ranges))


def ticks(layer: QgsVectorLayer) -> None:
    """For the grain: darker and wider for longer landforms."""
    classes = zip(TICK_LIMITS, (*TICK_LIMITS[1:], 100), TICK_COLOURS, tick_titles())
    ranges = [
        QgsRendererRange(low, high, _line(colour, 0.4 + 0.12 * rank), title)
        for rank, (low, high, colour, title) in enumerate(classes)
    ]
    layer.setRenderer(QgsGraduatedSymbolRenderer("elongation", ranges))


def zones(field: str, symbol: str, least_step: float, layer: QgsVectorLayer) -> None:
    """By the value of ``field``, in round classes. A zone that has none is grey.

    Zones that differ by less than ``least_step``, the usual error, get the same colour or the next.
    """
    index = layer.fields().lookupField(field)
    known = [value for value in layer.uniqueValues(index) if isinstance(value, float)]
    rules = QgsRuleBasedRenderer.Rule(None)

    def add(colour: str, condition: str, title: str) -> None:
        rules.appendChild(QgsRuleBasedRenderer.Rule(_symbol(layer, colour), 0, 0, condition, title))

    edges = _round_edges(min(known), max(known), least_step) if known else []
    for at, (low, high) in enumerate(zip(edges, edges[1:])):
        colour = VALUE_COLOURS[at + (len(VALUE_COLOURS) + 1 - len(edges)) // 2]
        title = f"{symbol} {figure(low, 10)} – {figure(high, 10)}"
        add(colour, f'"{field}" >= {low} AND "{field}" < {high}', title)
    if layer.featureCount() > len(known):
        add("#bbbbbb", f'"{field}" IS NULL', tr("Not measured"))
    layer.setRenderer(QgsRuleBasedRenderer(rules))
    layer.setOpacity(0.7)
    if "zone" in layer.fields().names():
        _label(layer, "zone")


def blocks(layer: QgsVectorLayer) -> None:
    """For the blocks of the landscape test, whose output is called ``TILES``."""
    edges = (-100, *BLOCK_LIMITS, 100)
    ranges = [
        QgsRendererRange(
            low, high, QgsFillSymbol.createSimple({"color": colour, "outline_style": "no"}), title
        )
        for low, high, colour, title in zip(edges, edges[1:], BLOCK_COLOURS, block_titles())
    ]
    layer.setRenderer(QgsGraduatedSymbolRenderer("smoothed", ranges))
    layer.setOpacity(0.6)


def links(layer: QgsVectorLayer) -> None:
    """For streams: wider for a higher Strahler order."""
    found = layer.uniqueValues(layer.fields().lookupField("strahler"))
    orders = sorted(order for order in found if isinstance(order, int))
    title = tr("Order {order}")
    kinds = [
        QgsRendererCategory(
            order, _line(WATER_COLOURS[3], 0.1 + 0.12 * order**1.2), title.format(order=order)
        )
        for order in orders
    ]
    if len(found) > len(orders):  # an empty value stands for all others
        kinds.append(QgsRendererCategory(None, _line("#7b8794", 0.2), tr("Not in the network")))
    layer.setRenderer(QgsCategorizedSymbolRenderer("strahler", kinds))


def outlines(layer: QgsVectorLayer) -> None:
    layer.setRenderer(QgsSingleSymbolRenderer(_fill("230,159,0,25", "#8a5a00", 0.3)))


def basins(layer: QgsVectorLayer) -> None:
    outlines(layer)
    _label(layer, "name")


def ranked_basins(count: int, layer: QgsVectorLayer) -> None:
    """By their place among ``count`` in the order of priority. The others are only outlined."""
    rules = QgsRuleBasedRenderer.Rule(None)
    for low, high, colour, title in priority_classes(count):
        symbol, condition = (
            _fill(colour, "#1f2933", 0.5),
            f'"prio_place" >= {low} AND "prio_place" <= {high}',
        )
        symbol.setOpacity(0.75)
        rules.appendChild(QgsRuleBasedRenderer.Rule(symbol, 0, 0, condition, title))
    if layer.featureCount() > count:
        symbol = _fill("0,0,0,0", "#5c4a1e", 0.5)
        rules.appendChild(
            QgsRuleBasedRenderer.Rule(symbol, 0, 0, '"prio_place" IS NULL', tr("Not ranked"))
        )
    layer.setRenderer(QgsRuleBasedRenderer(rules))
    _label(layer, "name", within=True)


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
            (0, "#1f2933", tr("Snapped")),
            (1, "#d55e00", tr("To be checked")),
        )
    ]
    layer.setRenderer(QgsCategorizedSymbolRenderer("doubtful", kinds))


def _round_edges(low: float, high: float, least_step: float) -> list[float]:
    """The edges of at most as many classes as there are colours. The last is above ``high``."""
    for step in (size * 10.0**power for power in range(-2, 9) for size in (1, 2, 5)):
        first, last = math.floor(low / step + 1e-9), math.floor(high / step + 1e-9) + 1
        if step >= least_step and last - first <= len(VALUE_COLOURS):
            break
    return [round(edge * step, 2) for edge in range(first, last + 1)]


def _symbol(layer: QgsVectorLayer, colour: str) -> QgsSymbol:
    is_line = layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry
    return _line(colour, 0.6) if is_line else _fill(colour, "white", 0.3)


def _label(layer: QgsVectorLayer, field: str, within: bool = False) -> None:
    """``within`` is for polygons that touch, where a label must not seem to be the neighbour's."""
    names = QgsPalLayerSettings()
    names.fieldName = field
    text = names.format()
    if within:
        names.placement, names.wrapChar = QgsPalLayerSettings.Placement.Horizontal, " "
        text.setSize(7)
    halo = text.buffer()
    halo.setEnabled(True)
    text.setBuffer(halo)
    names.setFormat(text)
    layer.setLabeling(QgsVectorLayerSimpleLabeling(names))
    layer.setLabelsEnabled(True)


def _line(colour: str, width: float) -> QgsLineSymbol:
    return QgsLineSymbol.createSimple(
        {"color": colour, "width": str(width), "capstyle": "round", "joinstyle": "round"}
    )


def _fill(colour: str, outline: str, width: float) -> QgsFillSymbol:
    return QgsFillSymbol.createSimple(
        {"color": colour, "outline_color": outline, "outline_width": str(width)}
    )
