"""Where new layers go in the layer tree, so that results are always drawn on their own terrain.

A run that makes a surface gets a group at the top. Results from that surface go inside its group,
which then rises to the top. Other results go at the top, and surfaces of ours that lie between
them and their input are switched off. The user's own layers are never moved or hidden, though
QGIS may have put them in a group of ours.
"""

from __future__ import annotations

from collections.abc import Sequence
from itertools import count
from typing import Callable

from qgis import utils
from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsHillshadeRenderer,
    QgsLayerTree,
    QgsLayerTreeGroup,
    QgsLayerTreeNode,
    QgsMapLayer,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
)
from qgis.PyQt.QtGui import QPainter

from ..styles import SURFACE, hillshade_for
from .processing_parts import processing_part

_OURS = "fractal_terrain/output"
_SOURCE = "fractal_terrain/source"
_HILLSHADE = "fractal_terrain/relief"
_ZOOM_BEYOND = 10  # times larger or smaller than the view


def arrange(layer_ids: Sequence[str], name: str | None, source_id: str = "") -> None:
    """Put a run's layers in a group called ``name``, and a hillshade under each surface.

    With no ``name``, the layers stay where they are.
    """
    project = QgsProject.instance()
    nodes = [node for i in layer_ids if (node := project.layerTreeRoot().findLayer(i)) is not None]
    layers = sorted((node.layer() for node in nodes), key=_drawing_order)
    if not layers:
        return
    for layer in layers:
        layer.setCustomProperty(_OURS, True)
    surfaces = [layer for layer in layers if layer.customProperty(SURFACE)]
    if name is not None:
        active = utils.iface and utils.iface.activeLayer()
        group = _new_group(name, bool(surfaces), source_id, layers)
        for layer in layers:  # first, since a layer leaves the project with its last node
            group.addLayer(layer).setExpanded(layer not in surfaces and not _is_hillshade(layer))
        for node in [n for n in project.layerTreeRoot().findLayers() if n.layerId() in layer_ids]:
            if node.parent() is not group:
                node.parent().removeChildNode(node)
        group.setExpanded(False)  # the panel can miss the state of a group that was empty
        group.setExpanded(True)
        if utils.iface is not None:
            # The next dialog offers the active layer as its input.
            source = project.mapLayer(source_id)
            utils.iface.setActiveLayer(next(filter(None, (source, *surfaces, active, layers[0]))))
            if not source_id:
                _bring_into_view(layers)
    for surface in surfaces:
        _add_hillshade(project.layerTreeRoot().findLayer(surface.id()))


def unused_name(name: str, is_taken: Callable[[str], object]) -> str:
    numbered = (name if n == 1 else f"{name} ({n})" for n in count(1))
    return next(candidate for candidate in numbered if not is_taken(candidate))


def _add_hillshade(node: QgsLayerTreeNode) -> None:
    """It goes underneath, because QGIS adds the next layer just above the active one."""
    shade = QgsProject.instance().addMapLayer(hillshade_for(node.layer()), False)
    shade.setCustomProperty(_OURS, True)
    shade.setCustomProperty(_HILLSHADE, True)
    node.parent().insertLayer(node.parent().children().index(node) + 1, shade).setExpanded(False)
    node.layer().setBlendMode(QPainter.CompositionMode.CompositionMode_Multiply)


def _drawing_order(layer: QgsMapLayer) -> tuple[int, int]:
    """Points, lines, polygons, rasters with the latest frame first, surfaces, and then tables."""
    if isinstance(layer, QgsRasterLayer):
        start = layer.temporalProperties().fixedTemporalRange().begin()
        return 4 if layer.customProperty(SURFACE) else 3, -start.toSecsSinceEpoch()
    return int(layer.geometryType()) if layer.isSpatial() else 5, 0


def _new_group(
    name: str, is_surface: bool, source_id: str, layers: Sequence[QgsMapLayer]
) -> QgsLayerTreeGroup:
    root = QgsProject.instance().layerTreeRoot()
    parent, source = _results_group() or root, root.findLayer(source_id)
    is_drawn = any(layer.isSpatial() for layer in layers)
    if source is not None and not is_surface:
        if (home := _surface_group_of(source)) is not None and _is_all_ours(home):
            parent = _raised(home) if is_drawn else home
            if is_drawn:
                _show_surface(parent)
        elif is_drawn:
            _uncover(source)
            if home is not None and _is_all_ours(source):
                _show_surface(home)
    for earlier in parent.findGroups() if parent.customProperty(SURFACE) else ():
        earlier.setExpanded(False)
    group = parent.insertGroup(0, unused_name(name, lambda n: root.findGroup(n) is not None))
    if is_surface:
        group.setCustomProperty(SURFACE, True)
        group.setCustomProperty(_SOURCE, source_id)
    if is_drawn:
        group.setItemVisibilityCheckedParentRecursive(True)
    return group


def _show_surface(home: QgsLayerTreeGroup) -> None:
    """Switch on the group's surface and hillshade, which an earlier run may have hidden."""
    for node in filter(QgsLayerTree.isLayer, filter(_is_all_ours, home.children())):
        if node.layer().customProperty(SURFACE) or node.layer().customProperty(_HILLSHADE):
            node.setItemVisibilityCheckedParentRecursive(True)


def _results_group() -> QgsLayerTreeGroup | None:
    """The group for results that the user has chosen in Processing's settings."""
    setting = processing_part("processing.core.ProcessingConfig", "ProcessingConfig.getSetting")
    name = setting("RESULTS_GROUP_NAME") if setting is not None else ""
    return QgsProject.instance().layerTreeRoot().findGroup(name) if name else None


def _surface_group_of(node: QgsLayerTreeNode | None) -> QgsLayerTreeGroup | None:
    while node is not None and not node.customProperty(SURFACE):
        node = node.parent()
    return node


def _raised(group: QgsLayerTreeGroup) -> QgsLayerTreeGroup:
    parent = group.parent()
    if parent.children()[0] is group:
        return group
    parent.insertChildNode(0, group.clone())
    parent.removeChildNode(group)
    return parent.children()[0]


def _uncover(source: QgsLayerTreeNode) -> None:
    """Switch off those of our surfaces that are drawn over the run's input."""
    for node in QgsProject.instance().layerTreeRoot().findLayers():
        if node.layerId() == source.layerId():
            return
        home, layer = _surface_group_of(node), node.layer()
        if home is None or layer is None or not layer.customProperty(SURFACE):
            continue
        if not _extent(layer).intersects(_extent(source.layer())):
            continue
        if home.customProperty(_SOURCE) != source.layerId():
            _hide_ours(home, source)
            continue
        for child in home.children():  # the lakes beside a filled DEM are the source's own
            if QgsLayerTree.isGroup(child) or child is node or _is_hillshade(child.layer()):
                _hide_ours(child, source)


def _is_hillshade(layer: QgsMapLayer | None) -> bool:
    return isinstance(layer, QgsRasterLayer) and isinstance(layer.renderer(), QgsHillshadeRenderer)


def _hide_ours(node: QgsLayerTreeNode, source: QgsLayerTreeNode) -> None:
    if QgsLayerTree.isGroup(node) and node.findLayer(source.layerId()) is not None:
        return
    if _is_all_ours(node):
        node.setItemVisibilityChecked(False)
    else:
        for child in node.children():
            _hide_ours(child, source)


def _is_all_ours(node: QgsLayerTreeNode) -> bool:
    leaves = node.findLayers() if QgsLayerTree.isGroup(node) else [node]
    return all(leaf.layer() is not None and leaf.layer().customProperty(_OURS) for leaf in leaves)


def _extent(layer: QgsMapLayer) -> QgsRectangle:
    """The layer's extent in the project's CRS."""
    project = QgsProject.instance()
    try:
        transform = QgsCoordinateTransform(layer.crs(), project.crs(), project)
        return transform.transformBoundingBox(layer.extent())
    except QgsCsException:
        return QgsRectangle()


def _bring_into_view(layers: Sequence[QgsMapLayer]) -> None:
    """Zoom to new layers: one generated with no template lies at the origin, far from the rest."""
    drawn = [_extent(layer) for layer in layers if layer.isSpatial()]
    if not drawn or drawn[-1].isEmpty():
        return
    canvas, extent = utils.iface.mapCanvas(), drawn[-1]
    view = canvas.extent()
    fits = extent.width() / _ZOOM_BEYOND < view.width() < extent.width() * _ZOOM_BEYOND
    if not (fits and view.intersects(extent)):
        canvas.zoomToFeatureExtent(extent)
