"""The plugin's menu, under Raster, and the windows that it opens."""

from __future__ import annotations

from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any, Callable

from qgis.core import (
    Qgis,
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingProvider,
    QgsProject,
    QgsRasterLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtGui import QIcon
from qgis.PyQt.QtWidgets import QAction, QMenu, QWidget

from ...core.text import tr
from .. import styles
from ..about import ROOT, icon_path
from ..messages import MessageSlot
from ..packages.installer import InstallDialog
from ..packages.precompile import Precompiler
from ..packages.requirements import missing_package_message
from ..packages.warning import PackageWarning
from ..sample import write_sample_dem
from .explorer import Explorer
from .grouping import arrange, unused_name
from .manual import Manual, address_of
from .processing_parts import processing_part
from .report_offer import ReportOffer

if TYPE_CHECKING:
    from qgis.gui import QgisInterface

MAIN_ALGORITHMS = (
    ("checkdem", "landscapetest", "watershed"),
    ("variogram", "floodlakes", "nestedlakes", "lakenetwork", "networkmorphometry"),
    ("similarterrain", "fbmsurface", "precipiton"),
)


class Menu:
    def __init__(self, iface: QgisInterface, provider: QgsProcessingProvider) -> None:
        self._iface, self._provider = iface, provider
        self._windows: list[QWidget] = []
        self.explorer: Explorer | None = None
        self.manual = Manual(iface.mainWindow())
        titles = [algorithm.displayName() for algorithm in provider.algorithms()]
        self._reports = ReportOffer(iface.messageBar(), titles)
        self._problem = MessageSlot(iface.messageBar(), "Problem", Qgis.MessageLevel.Warning)

        self.menu = QMenu("Fractal Terrain", iface.mainWindow())
        self.menu.setIcon(QIcon(icon_path("plugin")))
        for section in MAIN_ALGORITHMS:
            for name in section:
                self._add_algorithm(name)
            self.menu.addSeparator()
        _add(self.menu, tr("Terrain explorer"), self.show_explorer)
        _add(self.menu, tr("Load the sample DEM"), self.load_sample)
        models = self.menu.addMenu(tr("Edit a copy of a model"))
        for model in provider.algorithms():
            if isinstance(model, QgsProcessingModelAlgorithm):
                _add(models, model.displayName(), partial(self.edit_model, model.name()))
        self.menu.addSeparator()
        for title, page in (
            (tr("Tutorial"), "tutorial.md"),
            (tr("Which tool, and which dimension?"), "which-tool.md"),
        ):
            _add(self.menu, title, partial(self.manual.open, address_of(page)))
        _add(
            self.menu, tr("Manual"), partial(self.manual.open, address_of("../README.md", "manual"))
        )
        self.menu.addSeparator()
        self._add_algorithm("checkenvironment")
        _add(self.menu, tr("Install missing packages") + "…", self.show_installer)
        self.precompiler = Precompiler()
        switch = self.menu.addAction(tr("Compile in the background after an upgrade"))
        switch.setCheckable(True)
        switch.setChecked(self.precompiler.is_on())
        switch.toggled.connect(self.precompiler.switch)
        iface.rasterMenu().addMenu(self.menu)
        self.warning = PackageWarning(
            iface.messageBar(), self.show_installer, self.precompiler.start_if_due
        )

    def remove(self) -> None:
        self.warning.remove()
        self.precompiler.stop()
        self.manual.remove()
        self._reports.remove()
        self._problem.clear()
        self._iface.rasterMenu().removeAction(self.menu.menuAction())
        self.menu.deleteLater()
        if self.explorer is not None:
            self.explorer.shut_down()
            self._iface.removeDockWidget(self.explorer)
            self.explorer.deleteLater()
        for window in self._windows:
            if not sip.isdeleted(window):
                window.close()

    def open_algorithm(self, name: str, parameters: dict[str, Any] | None = None) -> QWidget | None:
        create_dialog = processing_part("processing", "createAlgorithmDialog")
        if create_dialog is None:
            message = tr("In this QGIS, open “{title}” from the Processing Toolbox.")
            self._problem.show(message.format(title=self._provider.algorithm(name).displayName()))
            return None
        return self._show(create_dialog(f"{self._provider.id()}:{name}", parameters or {}))

    def edit_model(self, name: str) -> QWidget | None:
        """A copy with no file, so that saving it cannot overwrite the bundled one."""
        bundled, copy = self._provider.algorithm(name), QgsProcessingModelAlgorithm()
        create_designer = processing_part(
            "processing.modeler.ModelerDialog", "ModelerDialog.create"
        )
        if create_designer is None:
            message = tr("In this QGIS, copy {file} and open the copy in the Model Designer.")
            self._problem.show(message.format(file=ROOT / "provider" / "models" / f"{name}.model3"))
            return None
        copy.loadVariant(bundled.toVariant())
        copy.setName(bundled.displayName())
        return self._show(create_designer(copy))

    def show_explorer(self) -> None:
        if self.explorer is None:
            self.explorer = Explorer(self.open_algorithm, self._iface.mainWindow())
            # As a tab, because stacked under other panels it would be squeezed.
            side = Qt.DockWidgetArea.RightDockWidgetArea
            self._iface.addTabifiedDockWidget(side, self.explorer, raiseTab=True)
        self.explorer.show()
        self.explorer.raise_()

    def show_installer(self) -> QWidget:
        dialog = InstallDialog(self._iface.mainWindow())
        dialog.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        dialog.checked.connect(lambda: self._take_findings(dialog))
        self._take_findings(dialog)
        return self._show(dialog)

    def load_sample(self) -> None:
        # In the profile, so that a saved project finds it again.
        path = Path(QgsApplication.qgisSettingsDirPath()) / "fractal_terrain" / "jacksboro.tif"
        try:
            if not path.exists():
                path.parent.mkdir(exist_ok=True)
                write_sample_dem(str(path))
        except (ImportError, OSError) as error:
            advice = missing_package_message(error)
            self._problem.show(advice or str(error))
            return
        project = QgsProject.instance()
        layer = project.addMapLayer(
            QgsRasterLayer(str(path), unused_name("Jacksboro", project.mapLayersByName))
        )
        styles.captioned(styles.terrain, "{} m")(layer)
        arrange([layer.id()], tr("Jacksboro fault (USGS)"))
        self._iface.zoomToActiveLayer()

    def _add_algorithm(self, name: str) -> None:
        algorithm = self._provider.algorithm(name)
        _add(self.menu, algorithm.displayName() + "…", partial(self.open_algorithm, name)).setIcon(
            algorithm.icon()
        )

    def _show(self, window: QWidget) -> QWidget:
        self._windows = [*(other for other in self._windows if not sip.isdeleted(other)), window]
        window.show()
        return window

    def _take_findings(self, dialog: InstallDialog) -> None:
        self.warning.update(dialog.findings)
        if self.explorer is not None:
            self.explorer.redraw()


def _add(menu: QMenu, title: str, act: Callable[[], object]) -> QAction:
    action = menu.addAction(title)
    action.triggered.connect(lambda: act())  # Qt would pass it "checked"
    return action
