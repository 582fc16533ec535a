"""Runs inside the real QGIS desktop, as a user's first session. test_desktop.py starts it."""

import gc
import json
import os
import sys
import threading
import time
import traceback
import types
from pathlib import Path

import processing
from processing.gui.AlgorithmDialog import AlgorithmDialog
from processing.gui.BatchAlgorithmDialog import BatchAlgorithmDialog
from processing.modeler.ModelerParametersDialog import ModelerParametersDialog
from qgis import utils
from qgis.core import (
    QgsApplication,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
    QgsProject,
    QgsRasterLayer,
)
from qgis.PyQt.QtCore import QEvent, QTimer
from qgis.PyQt.QtWidgets import QApplication, QDockWidget, QMenu, QPushButton

FOLDER = Path(os.environ["SESSION_FOLDER"])
window, registry = utils.iface.mainWindow(), QgsApplication.processingRegistry()


def traces():
    """All that the plugin adds to QGIS."""
    QApplication.sendPostedEvents(None, QEvent.Type.DeferredDelete)
    gc.collect()
    # Python keeps a dummy for any of QGIS's own threads that has asked which thread it is.
    threads = [t for t in threading.enumerate() if not isinstance(t, threading._DummyThread)]
    return {
        "provider": registry.providerById("fractalterrain") is not None,
        "menus": sum(menu.title() == "Fractal Terrain" for menu in window.findChildren(QMenu)),
        "docks": len(window.findChildren(QDockWidget, "FractalTerrainExplorer")),
        "threads": len(threads) - 1,
    }


def renderers():
    nodes = QgsProject.instance().layerTreeRoot().findLayers()
    return {
        node.name(): node.layer().renderer() and node.layer().renderer().type() for node in nodes
    }


def click_run(dialog):
    finished = []
    dialog.algorithmFinished.connect(lambda ok, results: finished.append(results))
    dialog.runButton().click()
    yield lambda: finished and dialog.runButton().isEnabled()
    dialog.close()
    return finished[0]


def dialog_on_screen():
    (dialog,) = (
        w for w in QApplication.topLevelWidgets() if w.isVisible() and hasattr(w, "runButton")
    )
    return dialog


def session(seen):
    """Yields a condition whenever it must wait for QGIS."""
    menu = utils.plugins["fractal_terrain"].menu
    actions = {action.text(): action for action in menu.menu.actions()}
    actions["Load the sample DEM"].trigger()
    yield lambda: len(renderers()) == 2
    sample = utils.iface.activeLayer()
    yield from click_run(menu.open_algorithm("lakenetwork", {"INPUT": sample}))
    yield from click_run(menu.open_algorithm("variogram", {"INPUT": sample, "SIMULATIONS": 0}))
    from processing.core.ProcessingResults import resultsList

    seen["reports"] = [
        Path(result.filename).read_text()[:15] for result in resultsList.getResults()
    ]

    actions["Terrain explorer"].trigger()
    explorer = menu.explorer
    explorer.sliders["H"].setValue(45)
    explorer.anisotropy.setCurrentIndex(2)
    yield lambda: explorer.shown == explorer.settings()
    seen["preview"] = explorer.status.text()
    explorer.send_button.click()
    made = yield from click_run(dialog_on_screen())
    seen["sent_lakes"] = processing.run("fractalterrain:floodlakes", {"INPUT": made["OUTPUT"]})[
        "LAKE_COUNT"
    ]
    yield lambda: "Multifractal surface: hillshade" in renderers()
    seen["renderers"] = renderers()

    explorer.dem.setLayer(sample)
    explorer.kind.setCurrentIndex(1)
    yield lambda: explorer.shown == explorer.settings()
    seen["similar"] = explorer.status.text(), explorer.dimension.text()
    explorer.send_button.click()
    made = {"INPUT": (yield from click_run(dialog_on_screen()))["OUTPUT"]}
    seen["sent_similar"] = (
        processing.run("fractalterrain:floodlakes", made)["LAKE_COUNT"],
        processing.run("fractalterrain:variogram", {**made, "SIMULATIONS": 0})["DIMENSION"],
    )

    designer = menu.edit_model("goodchildmodel")
    seen["model_steps"] = len(designer.model().childAlgorithms())
    seen["model_file"] = designer.model().sourceFilePath()
    designer.close()

    batch = BatchAlgorithmDialog(registry.createAlgorithmById("fractalterrain:fbmsurface"), window)
    batch.show()
    panel = batch.mainWidget()
    panel.addRow()
    for row in range(2):
        panel.wrappers[row][0].setParameterValue(0.3 + 0.4 * row, QgsProcessingContext())
        panel.tblParameters.cellWidget(row + 1, panel.parameter_to_column["OUTPUT"]).setValue(
            str(FOLDER / f"batch{row}.tif")
        )
    batch.runAlgorithm()
    yield lambda: (FOLDER / "batch1.tif").exists() and batch.runButton().isEnabled()
    batch.close()

    seen["loaded"] = traces()
    utils.unloadPlugin("fractal_terrain")
    seen["unloaded"] = traces()
    utils.loadPlugin("fractal_terrain")
    utils.startPlugin("fractal_terrain")
    seen["reloaded"] = traces()
    seen["after_reload"] = processing.run("fractalterrain:floodlakes", {"INPUT": sample})[
        "LAKE_COUNT"
    ]


def every_dialog(seen):
    """Opens each algorithm and model in the three ways, under each kind of active layer."""
    from gis import box, make_layer, write_raster

    raster = QgsRasterLayer(write_raster(FOLDER / "dem.tif", [[1.0, 2.0], [3.0, 4.0]]), "dem")
    vector = make_layer("Polygon", [box(0, 0, 9, 9)], name=["a"])
    seen["opened"] = 0
    for layer in (None, raster, vector):
        if layer is not None:
            QgsProject.instance().clear()
            utils.iface.setActiveLayer(QgsProject.instance().addMapLayer(layer))
        assert utils.iface.activeLayer() is layer
        for algorithm in registry.providerById("fractalterrain").algorithms():
            model = QgsProcessingModelAlgorithm()
            for open_dialog in (
                lambda a=algorithm: processing.createAlgorithmDialog(a.id()),
                lambda a=algorithm: BatchAlgorithmDialog(a.create(), window),
                lambda a=algorithm, m=model: ModelerParametersDialog(a.create(), m),
            ):
                print("Opening", algorithm.id(), "with", layer, file=sys.__stderr__, flush=True)
                dialog = open_dialog()
                dialog.show()
                QApplication.processEvents()
                dialog.close()
                seen["opened"] += 1
            yield lambda: True


def our_messages():
    return [item for item in utils.iface.messageBar().items() if item.title() == "Fractal Terrain"]


def repair(seen):
    """Follows the warning about a broken package to the installer."""
    yield our_messages
    seen["before"] = [item.text() for item in our_messages()]
    our_messages()[0].findChild(QPushButton).click()
    (dialog,) = (w for w in QApplication.topLevelWidgets() if hasattr(w, "install_button"))
    offer = dialog.message.text()
    dialog.install_button.click()
    yield lambda: dialog.message.text() != offer
    seen["report"] = dialog.message.text()
    seen["after"] = [item.text() for item in our_messages()]


class AlgorithmWidget(AlgorithmDialog):
    """Imitates QGIS 4.4, whose panel gives its wrappers as a list, from a method."""

    def mainWidget(self):
        panel = super().mainWidget()
        return types.SimpleNamespace(
            wrappers=lambda: list(panel.wrappers.values()), setParameters=panel.setParameters
        )


def later_qgis(seen):
    """Renames Processing's dialog, and then takes away all that the plugin borrows."""
    errors = seen["errors"] = []
    sys.excepthook = lambda kind, error, trace: errors.append(repr(error))
    sys.modules["processing.gui.AlgorithmDialog"] = None
    sys.modules["processing.gui.algorithm_widget"] = sys.modules[__name__]
    dialog = utils.plugins["fractal_terrain"].menu.open_algorithm("watershed")
    box = AlgorithmDialog.mainWidget(dialog).wrappers["THRESHOLD"].wrappedWidget()
    seen["renamed"] = type(dialog).__name__, box.text()
    dialog.close()

    utils.unloadPlugin("fractal_terrain")
    for name in (
        "gui.algorithm_widget",
        "core.ProcessingResults",
        "core.ProcessingConfig",
        "modeler.ModelerDialog",
    ):
        sys.modules[f"processing.{name}"] = None
    utils.loadPlugin("fractal_terrain")
    utils.startPlugin("fractal_terrain")
    seen["menus"] = traces()["menus"]
    menu = utils.plugins["fractal_terrain"].menu
    menu.load_sample()
    seen["groups"] = [group.name() for group in QgsProject.instance().layerTreeRoot().findGroups()]
    results = yield from click_run(menu.open_algorithm("checkdem"))
    seen["report"] = Path(results["REPORT"]).exists()
    menu.edit_model("starkmodel")
    seen["messages"] = [item.text() for item in our_messages()]
    del processing.createAlgorithmDialog
    for _ in range(3):
        menu.open_algorithm("checkdem")
    seen["messages"] += [item.text() for item in our_messages()]
    utils.unloadPlugin("fractal_terrain")
    seen["unloaded"] = traces()["menus"] + len(our_messages())


def drive(steps, seen, condition=lambda: True, deadline=None):
    try:
        if condition():
            condition, deadline = next(steps), time.monotonic() + 150
        elif time.monotonic() > deadline:
            steps.throw(TimeoutError())
        QTimer.singleShot(50, lambda: drive(steps, seen, condition, deadline))
        return
    except StopIteration:
        pass
    except Exception:
        seen["failure"] = traceback.format_exc()
    (FOLDER / "seen.json").write_text(json.dumps(seen, default=str))
    os._exit(0)


def start(script):
    seen = {}
    QTimer.singleShot(500, lambda: drive(script(seen), seen))
