"""How river profiles and flow paths look."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import (
    QgsLineSymbol,
    QgsMapLayerStyle,
    QgsMarkerSymbol,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...core.text import tr
from ..steepness import KSN_COLOURS, UNMEASURED_COLOUR, ksn_titles, unmeasured_title
from .vectors import links


def steepness(limits: Sequence[float], layer: QgsVectorLayer) -> None:
    """A ksn map of points or lines, in classes that begin at ``limits``."""
    is_line = layer.geometryType() == QgsWkbTypes.GeometryType.LineGeometry

    def plain(colour: str, wider: float = 0) -> QgsSymbol:
        if is_line:
            ends = {"capstyle": "round", "joinstyle": "round"}
            return QgsLineSymbol.createSimple({"color": colour, "width": str(0.7 + wider), **ends})
        dot = {"color": colour, "outline_style": "no", "size": str(1 + wider)}
        return QgsMarkerSymbol.createSimple(dot)

    def symbol(colour: str) -> QgsSymbol:
        """All the white casings are drawn first, so that the colours show on coloured basins."""
        cased, top = plain("white", 0.5), plain(colour)
        cased.appendSymbolLayer(top.symbolLayer(0).clone())
        cased.symbolLayer(1).setRenderingPass(1)
        return cased

    conditions = [f'"ksn" >= {low} AND "ksn" < {high}' for low, high in zip(limits, limits[1:])]
    conditions.append(f'"ksn" >= {limits[-1]}')
    classes = list(zip(KSN_COLOURS, conditions, ksn_titles(limits)))
    classes.append((UNMEASURED_COLOUR, '"ksn" IS NULL', unmeasured_title()))
    rules = QgsRuleBasedRenderer.Rule(None)
    for colour, condition, title in classes:
        rules.appendChild(QgsRuleBasedRenderer.Rule(symbol(colour), 0, 0, condition, title))
    layer.setRenderer(QgsRuleBasedRenderer(rules))


def links_with_steepness(limits: Sequence[float], layer: QgsVectorLayer) -> None:
    """By Strahler order, with the ksn map as a second style in the layer's menu."""
    steepness(limits, layer)
    second = QgsMapLayerStyle()
    second.readFromLayer(layer)
    layer.styleManager().addStyle(tr("Steepness (ksn)"), second)
    links(layer)


def flow_paths(layer: QgsVectorLayer) -> None:
    line = {"color": "#7a0177", "width": "0.6", "line_style": "dash", "joinstyle": "round"}
    layer.setRenderer(QgsSingleSymbolRenderer(QgsLineSymbol.createSimple(line)))
