"""Processing's own dialog, with words in place of "Not set"."""

from __future__ import annotations

from qgis import utils
from qgis.core import QgsProcessingAlgorithm
from qgis.PyQt.QtWidgets import QAbstractSpinBox, QWidget

# The key, in a parameter's metadata, of what its box says when it is empty.
WHEN_EMPTY = "fractal_terrain_when_empty"


def dialog_for(algorithm: QgsProcessingAlgorithm) -> QWidget | None:
    """None leaves it to QGIS, which has no setting for these words."""
    try:
        from processing.gui.AlgorithmDialog import AlgorithmDialog
    except ImportError:
        return None
    if utils.iface is None:
        return None
    dialog = AlgorithmDialog(algorithm, parent=utils.iface.mainWindow())
    for name, wrapper in getattr(dialog.mainWidget(), "wrappers", {}).items():
        words = algorithm.parameterDefinition(name).metadata().get(WHEN_EMPTY)
        if words and isinstance(box := wrapper.wrappedWidget(), QAbstractSpinBox):
            box.setSpecialValueText(words)
    return dialog
