"""Processing's own dialog, with words in place of "Not set"."""

from __future__ import annotations

from contextlib import suppress

from qgis import utils
from qgis.core import QgsProcessingAlgorithm
from qgis.PyQt.QtWidgets import QAbstractSpinBox, QWidget

from .processing_parts import processing_part

# The key, in a parameter's metadata, of what its box says when it is empty.
WHEN_EMPTY = "fractal_terrain_when_empty"


def dialog_for(algorithm: QgsProcessingAlgorithm) -> QWidget | None:
    """The dialog with its empty boxes reworded, or None to let QGIS open its usual one."""
    if utils.iface is None:
        return None
    dialog_class = processing_part("processing.gui.algorithm_widget", "AlgorithmWidget")
    if dialog_class is None:  # It had another name before QGIS 4.2.
        dialog_class = processing_part("processing.gui.AlgorithmDialog", "AlgorithmDialog")
    if dialog_class is None:
        return None
    try:
        dialog = dialog_class(algorithm, parent=utils.iface.mainWindow())
    except TypeError:  # A later QGIS may want other arguments.
        return None
    # The dialog owns the algorithm now, so it must be used even if its insides have changed.
    with suppress(AttributeError, TypeError):
        _word_empty_boxes(dialog.mainWidget())
    return dialog


def _word_empty_boxes(panel: QWidget) -> None:
    # What was a dictionary is a method by QGIS 4.4.
    wrappers = panel.wrappers() if callable(panel.wrappers) else panel.wrappers.values()
    for wrapper in wrappers:
        words = wrapper.parameterDefinition().metadata().get(WHEN_EMPTY)
        if words and isinstance(box := wrapper.wrappedWidget(), QAbstractSpinBox):
            box.setSpecialValueText(words)
