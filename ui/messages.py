"""Puts a message in QGIS's message bar in place of our last of its kind, so that none pile up."""

from __future__ import annotations

from typing import TYPE_CHECKING

from qgis.core import Qgis

if TYPE_CHECKING:
    from qgis.gui import QgsMessageBar
    from qgis.PyQt.QtWidgets import QWidget


class MessageSlot:
    """The message is found again by its name, since the user or QGIS may have deleted it."""

    def __init__(self, bar: QgsMessageBar, kind: str, level: Qgis.MessageLevel) -> None:
        self._bar, self._name, self._level = bar, f"FractalTerrain{kind}", level

    def show(self, text: str, *buttons: QWidget) -> None:
        """It stays until it is closed or replaced."""
        self.clear()
        message = self._bar.createMessage("Fractal Terrain", text)
        message.setObjectName(self._name)
        for button in buttons:
            message.layout().addWidget(button)
        self._bar.pushWidget(message, self._level, 0)

    def clear(self) -> None:
        for message in self._bar.items():
            if message.objectName() == self._name:
                self._bar.popWidget(message)
