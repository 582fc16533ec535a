"""The object that QGIS loads and unloads."""

from __future__ import annotations

import sys
from typing import TYPE_CHECKING, Callable

from qgis.core import QgsApplication

from ..core.runtime import jit
from ..ui.packages.check import guard_compilation
from ..ui.packages.profile_folders import forget_installed_packages, use_installed_packages
from ..ui.translation import load_translation, unload_translation
from .provider import Provider

if TYPE_CHECKING:
    from qgis.gui import QgisInterface

    from ..ui.desktop.menu import Menu


def guards_for(platform: str) -> list[Callable[[], None]]:
    return [guard_compilation] if platform == "darwin" else []


class Plugin:
    def __init__(self, iface: QgisInterface) -> None:
        self._iface = iface
        self._provider: Provider | None = None
        self.menu: Menu | None = None

    def initProcessing(self) -> None:
        """``qgis_process`` calls this alone, with no ``iface``."""
        if self._provider is None:
            load_translation()
            use_installed_packages()
            jit.guards[:] = guards_for(sys.platform)
            self._provider = Provider()
            QgsApplication.processingRegistry().addProvider(self._provider)
            self._provider.refreshAlgorithms()  # now with the models

    def initGui(self) -> None:
        from ..ui.desktop.menu import Menu

        self.initProcessing()
        self.menu = Menu(self._iface, self._provider)

    def unload(self) -> None:
        if self.menu is not None:
            self.menu.remove()
        if self._provider is not None:
            QgsApplication.processingRegistry().removeProvider("fractalterrain")
        self.menu = self._provider = None
        forget_installed_packages()
        unload_translation()
