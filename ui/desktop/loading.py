"""Styles and names a run's layers as Processing loads them, and then has them grouped."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

from qgis.core import (
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProject,
)
from qgis.PyQt.QtCore import QTimer

from ..styles import Style
from .grouping import arrange, unused_name

_PATIENCE_MILLISECONDS = 5000


@dataclass(frozen=True)
class Origin:
    """The run that made a layer. The steps of one model have equal origins.

    ``subject`` and ``source_id`` are those of its input layer, and empty if it had none.
    """

    run: int
    title: str
    subject: str = ""
    source_id: str = ""

    def group_name(self) -> str:
        return " – ".join(filter(None, (self.title, self.subject)))


class _Loader(QgsProcessingLayerPostProcessorInterface):
    def __init__(self, address: str, origin: Origin, style: Style | None, is_main: bool) -> None:
        super().__init__()
        self._address, self._origin, self._style, self._is_main = address, origin, style, is_main
        self.is_on_input = False

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        _waiting.discard(self)
        if not layer.isValid():
            return
        if self._style is not None:
            self._style(layer)
            layer.triggerRepaint()
        details = context.layerToLoadOnCompletionDetails(self._address)
        project, origin = QgsProject.instance(), self._origin
        if project.mapLayer(layer.id()) is None and details.project is not project:
            return
        if layer.name() == details.name:  # else the user named its file
            name = f"{details.name} – {origin.subject or origin.title}"
            layer.setName(
                unused_name(origin.title if self._is_main else name, project.mapLayersByName)
            )
        group = layer.name() if self.is_on_input else origin.group_name()
        has_place = bool(getattr(details, "groupName", ""))  # a model may give it one
        _loaded.setdefault(origin, {}).setdefault(None if has_place else group, []).append(
            layer.id()
        )
        # Later, because QGIS may put the layer in the tree only after this. A batch runs timers
        # between the layers of one run, so wait for the rest, unless one fails to load.
        is_last = all(other._origin != origin for other in _waiting)
        QTimer.singleShot(0 if is_last else _PATIENCE_MILLISECONDS, partial(_group, origin))


# QGIS holds only the C++ half of a post-processor, so the Python half must be kept here.
_waiting: set[_Loader] = set()
_loaded: dict[Origin, dict[str | None, list[str]]] = {}  # the ids of layers, by their group


def on_loading(
    context: QgsProcessingContext,
    address: str,
    origin: Origin,
    style: Style | None,
    is_main: bool = False,
) -> None:
    """Have the layer at ``address`` styled, named and grouped, if Processing loads it.

    ``is_main`` marks the main output of a run with no input, which is named after its algorithm.
    """
    if context.willLoadLayerOnCompletion(address):
        loader = _Loader(address, origin, style, is_main)
        _waiting.add(loader)
        context.layerToLoadOnCompletionDetails(address).setPostProcessor(loader)


def keep_on_input(details: QgsProcessingContext.LayerDetails) -> None:
    """Group a layer apart, because it lies on the run's input and not on the surface that it made."""
    loader = details.postProcessor()
    if isinstance(loader, _Loader):
        loader.is_on_input = True


def _group(origin: Origin) -> None:
    groups = _loaded.pop(origin, {})
    # The run's own group comes last, which puts it on top.
    for name in sorted(groups, key=lambda name: name == origin.group_name()):
        arrange(groups[name], name, origin.source_id)
