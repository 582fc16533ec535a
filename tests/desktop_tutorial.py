"""Follows docs/tutorial.md in the real QGIS desktop. scripts/pictures keeps its screenshots."""

import html
import re
import shutil
import time
from pathlib import Path

from desktop_session import FOLDER, click_run, registry, start, window  # noqa: F401
from processing.core.ProcessingResults import resultsList
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from processing.tools.dataobjects import createContext
from qgis import utils
from qgis.core import QgsLayerTree, QgsProcessingOutputLayerDefinition, QgsProject, QgsRectangle
from qgis.PyQt.QtCore import QObject, Qt, QUrl, pyqtSlot
from qgis.PyQt.QtGui import QDesktopServices, QImage
from qgis.PyQt.QtWidgets import QApplication, QDialogButtonBox, QDockWidget, QPushButton, QToolBar

OUTLET = "-84.325,36.52 [EPSG:4326]"
iface, project = utils.iface, QgsProject.instance()


class Browser(QObject):
    """Stands in for the user's web browser."""

    opened = ""

    @pyqtSlot(QUrl)
    def open(self, address):
        self.opened = address.toLocalFile()


def tree(group=None):
    """A group is its name and a list of its children. What is switched off has a star."""
    return [
        [name, tree(node)] if QgsLayerTree.isGroup(node) else name
        for node in (group or project.layerTreeRoot()).children()
        for name in [node.name() + "*" * (not node.itemVisibilityChecked())]
    ]


def legend(name):
    (layer,) = project.mapLayersByName(name)
    return [item.label() for item in layer.renderer().legendSymbolItems() if item.label()]


def settle():
    began = time.monotonic()
    yield lambda: time.monotonic() > began + 0.5 and not iface.mapCanvas().isDrawing()


def choose(title, **parameters):
    """Open a dialog from the menu, and change only these of its values."""
    menu = utils.plugins["fractal_terrain"].menu.menu
    next(action for action in menu.actions() if action.text().rstrip("…") == title).trigger()
    visible = (w for w in QApplication.topLevelWidgets() if w.isVisible())
    dialog = next((w for w in visible if hasattr(w, "runButton")), None)
    if parameters:
        dialog.setParameters(parameters)
    return dialog


def do(title, **parameters):
    results = yield from click_run(choose(title, **parameters))
    yield from settle()
    return results


def photograph(name, widget=window):
    yield from settle()
    picture = widget.grab().toImage()
    picture.convertToFormat(QImage.Format.Format_RGB888).save(str(FOLDER / f"{name}.png"))


def tidy():
    for bar in window.findChildren(QToolBar):
        bar.setVisible(bar.parent() is not window)
    for dock in window.findChildren(QDockWidget):
        dock.setVisible(dock.objectName() == "Layers")
    window.resizeDocks([window.findChild(QDockWidget, "Layers")], [370], Qt.Orientation.Horizontal)


def untick_earlier_groups():
    for group in project.layerTreeRoot().findGroups()[0].findGroups()[1:]:
        group.setItemVisibilityChecked(False)
        group.setExpanded(False)
    tidy()


def show_layer(layer, shown):
    node = project.layerTreeRoot().findLayer(layer)
    node.setItemVisibilityChecked(shown)
    node.setExpanded(shown)


def read_report(seen):
    browser = Browser()
    QDesktopServices.setUrlHandler("file", browser.open)
    buttons = iface.messageBar().currentItem().findChildren(QPushButton)
    next(button for button in buttons if button.text() == "Open the report").click()
    QDesktopServices.unsetUrlHandler("file")
    page = Path(browser.opened).read_text(encoding="utf-8")
    verdict = re.search(r'<(\w+) class="verdict">(.*?)</\1>', page)[2]
    seen.setdefault("verdicts", []).append(html.unescape(re.sub("<.*?>", " ", verdict)).strip())
    return browser.opened


def tutorial(seen):
    window.showNormal()
    window.resize(1040, 660)
    tidy()
    menu = utils.plugins["fractal_terrain"].menu
    seen["menu"] = [action.text() for action in menu.menu.actions()]
    choose("Load the sample DEM")
    yield from settle()

    yield from do("Check a DEM")
    read_report(seen)
    tidy()
    yield from photograph("check")

    temporary = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", project)
    yield from do("Test a landscape", SEED=1, TILES=temporary)
    seen["landscape_report"] = shutil.copy(read_report(seen), FOLDER / "landscape.html")
    tidy()
    yield from photograph("test")

    (dem,) = project.mapLayersByName("Jacksboro")
    yield from do("Fractional Brownian surface", H=0.49, TEMPLATE=dem, SEED=1)
    yield from do("Test a landscape", SEED=1, TILES=temporary)
    read_report(seen)
    tidy()
    yield from photograph("control")

    dialog = choose("Measure watersheds", INPUT=dem, OUTLET=OUTLET)
    boxes = {n: w.wrappedWidget() for n, w in dialog.mainWidget().wrappers.items()}
    seen["empty_boxes"] = [boxes[name].text() for name in ("THRESHOLD", "ORDER")]
    dialog.buttonBox().button(QDialogButtonBox.StandardButton.Help).click()
    yield from settle()
    pages = menu.manual.window.pages
    top = pages.cursorForPosition(pages.viewport().rect().topLeft())
    seen["help"] = [top.block().text(), top.block().next().text()]
    menu.manual.window.close()
    yield from click_run(dialog)
    yield from settle()
    read_report(seen)
    untick_earlier_groups()
    yield from photograph("watershed")
    seen["tree"] = tree()

    study = {"OUTLET": OUTLET, "THRESHOLD_AREA": 150_000, "SUBBASINS": 5, "PROFILES": temporary}
    made = yield from do("Measure watersheds", INPUT=dem, **study)
    read_report(seen)
    untick_earlier_groups()
    basins, profiles = (project.mapLayer(made[name]) for name in ("BASINS", "PROFILES"))
    seen["priorities"] = {basin["name"]: basin["priority"] for basin in basins.getFeatures()}
    iface.mapCanvas().setExtent(basins.extent().buffered(0.008))
    show_layer(profiles, False)
    yield from photograph("priority")
    show_layer(profiles, True)
    show_layer(basins, False)
    yield from photograph("steepness")

    yield from do("Terrain like a DEM", INPUT=dem, SEED=1)
    seen["similar_report"] = shutil.copy(read_report(seen), FOLDER / "similar.html")
    iface.mapCanvas().setExtent(dem.extent())
    iface.mapCanvas().refresh()
    for group in project.layerTreeRoot().findGroups()[1:]:
        group.setExpanded(False)
    tidy()
    yield from photograph("similar")

    seen["messages"] = [item.text() for item in iface.messageBar().items()]
    seen["reports"] = [result.name for result in resultsList.getResults()]


def own_project(seen):
    """A user's DEM under their own hillshade, and then our surfaces and models."""
    from qgis.core import QgsRasterLayer, QgsVectorLayer

    from fractal_terrain.ui.sample import write_sample_dem

    menu, canvas = utils.plugins["fractal_terrain"].menu, iface.mapCanvas()
    path = write_sample_dem(str(FOLDER / "dem.tif"))
    dem, _ = (project.addMapLayer(QgsRasterLayer(path, name)) for name in ("dem", "shade"))
    iface.setActiveLayer(dem)
    yield from settle()
    yield from do("Fractional Brownian surface", TEMPLATE=dem)
    yield from do("Drainage network with lakes")
    project.addMapLayer(QgsVectorLayer("LineString?crs=EPSG:4326", "roads", "memory"))
    yield from do("Drainage network with lakes", INPUT=dem)
    seen["tree"] = tree()
    seen["legends"] = legend("Lakes – dem"), legend("Streams – Fractional Brownian surface")

    yield from do("Flood depressions to lakes")
    seen["active_after_filling"] = iface.activeLayer().name()
    dialog = choose("Check a DEM")
    for task in ("Buffer", "Test a landscape", "Check a DEM"):  # as QGIS does after a long run
        notice = ("Task complete", f"Executing “{task}”")
        dialog.algorithmFinished.connect(lambda *_, n=notice: iface.messageBar().pushInfo(*n))
    yield from click_run(dialog)
    yield from settle()
    seen["messages"] = [item.text() for item in iface.messageBar().items()]
    seen["under_a_later_run"] = tree()[1][1]

    batch = BatchAlgorithmDialog(registry.createAlgorithmById("fractalterrain:floodlakes"), window)
    batch.show()
    panel = batch.mainWidget()
    panel.addRow()
    panel.checkLoadLayersOnCompletion.setChecked(True)
    for row in range(2):
        panel.wrappers[row][0].setParameterValue(dem.id(), createContext())
        for output in ("FILLED.tif", "DEPTH.tif", "LAKES.gpkg"):
            cell = panel.tblParameters.cellWidget(
                row + 1, panel.parameter_to_column[Path(output).stem]
            )
            cell.setValue(str(FOLDER / f"{row}{output}"))
    batch.runAlgorithm()
    yield lambda: (FOLDER / "1FILLED.tif").exists() and batch.runButton().isEnabled()
    batch.close()
    yield from settle()
    seen["batch"] = tree()[:2]

    view = QgsRectangle(canvas.extent())
    yield from do("Fractional Brownian surface", COLUMNS=64, ROWS=64)
    made = iface.activeLayer()
    seen["generated"] = (
        made.name(),
        view.contains(made.extent()),
        canvas.extent().contains(made.extent()),
    )

    yield from click_run(menu.open_algorithm("goodchildmodel", {"INPUT": dem}))
    yield from settle()
    seen["model"], seen["under_the_model"] = tree()[:2]
    seen["buttons"] = [b.text() for b in iface.messageBar().currentItem().findChildren(QPushButton)]

    for dock in window.findChildren(QDockWidget):
        dock.setVisible(
            dock.objectName() in ("ProcessingToolbox", "ResultsDock") or dock.isVisible()
        )
    choose("Terrain explorer")
    yield from settle()
    seen["preview"] = min(menu.explorer.picture.width(), menu.explorer.picture.height())
    yield from photograph("project")
