"""What holds for the provider as a whole."""

import ast
import gc
import importlib.util
import json
import os
import re
import subprocess
import sys
import weakref

import numpy as np
import pytest
from gis import ROOT, Feedback, qgis_process, read_features, read_raster, run, write_raster
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgRunnerTask,
    QgsProcessingContext,
    QgsProcessingModelAlgorithm,
)
from qgis.gui import QgsProcessingToolboxProxyModel
from qgis.PyQt.QtCore import QEventLoop, QModelIndex

from fractal_terrain import core
from fractal_terrain.ui.packages.requirements import GDAL_BINDINGS, required_packages

REGISTRY = QgsApplication.processingRegistry()
EVERYTHING = REGISTRY.providerById("fractalterrain").algorithms()
MODELS = [a.name() for a in EVERYTHING if isinstance(a, QgsProcessingModelAlgorithm)]
ALGORITHMS = [a for a in EVERYTHING if a.name() not in MODELS]
HEIGHTS = core.fbm_surface((90, 100), 0.45, grid=core.Grid(30, 30), seed=0)


@pytest.mark.parametrize("algorithm", ALGORITHMS, ids=lambda algorithm: algorithm.name())
def test_everything_has_help_an_icon_and_a_default(algorithm):
    assert len(algorithm.tags()) > 2
    assert os.path.exists(algorithm.svgIconPath())
    for parameter in algorithm.parameterDefinitions():
        assert parameter.help(), parameter.name()
        needed = (
            not parameter.flags() & parameter.Flag.FlagOptional and parameter.defaultValue() is None
        )
        assert not needed or parameter.name() in ("INPUT", "OUTPUT")


def test_a_parameter_that_has_a_unit_gives_it_in_its_label():
    for algorithm in ALGORITHMS:
        for parameter in algorithm.parameterDefinitions():
            if re.search(r"(?i)\bin (square )?metres|height units", parameter.help()):
                is_number = parameter.type() == "number"
                assert not is_number or parameter.description().endswith(")"), parameter.name()


@pytest.mark.parametrize(
    ("word", "expected"),
    [
        ("watershed", "watershed lakenetwork networkmorphometry"),
        ("basin", "watershed lakenetwork networkmorphometry"),
        ("sink", "floodlakes nestedlakes checkdem"),
        ("roughness", "variogram localdimension powerspectrum multifractalanalysis"),
    ],
)
def test_the_toolbox_finds_the_right_tools(word, expected):
    toolbox = QgsProcessingToolboxProxyModel(None, REGISTRY)
    toolbox.setFilterString(word)

    def shown(parent):
        for row in range(toolbox.rowCount(parent)):
            index = toolbox.index(row, 0, parent)
            if algorithm := toolbox.toolboxModel().algorithmForIndex(toolbox.mapToSource(index)):
                yield algorithm.name()
            yield from shown(index)

    found = set(shown(QModelIndex()))
    assert found >= set(expected.split())
    assert "checkenvironment" not in found


def test_loading_the_plugin_imports_nothing_heavy(tmp_path):
    (tmp_path / "fractal_terrain").symlink_to(ROOT)
    code = (
        "import sys, os, qgis.core; app = qgis.core.QgsApplication([], False); before = "
        "set(sys.modules);"
        "import fractal_terrain; plugin = fractal_terrain.classFactory(None); "
        "plugin.initProcessing();"
        "import fractal_terrain.ui.desktop.menu; print(*set(sys.modules) - before, flush=True); os._exit(0)"
    )
    loaded = subprocess.run(
        [sys.executable, "-c", code], cwd=tmp_path, capture_output=True, text=True
    ).stdout.split()
    assert "fractal_terrain.algorithms.nulltest.null_test" in loaded
    assert not {"numpy", "scipy", "numba", "skimage", "matplotlib", "osgeo"} & set(loaded)


@pytest.mark.parametrize("name", MODELS)
def test_bundled_models_run_through_qgis_process(tmp_path, name):
    model = REGISTRY.algorithmById(f"fractalterrain:{name}")
    assert model.validate() == (True, [])
    outputs = {
        d.name(): tmp_path / f"output{i}.{d.defaultFileExtension()}"
        for i, d in enumerate(model.destinationParameterDefinitions())
    }
    inputs = {
        "goodchildmodel": {"INPUT": write_raster(tmp_path / "dem.tif", HEIGHTS)},
        "starkmodel": {"COLUMNS": 64, "ROWS": 32},
        "chasemodel": {"STORMS_PER_CELL": 1},
    }
    qgis_process(tmp_path, name, **inputs.get(name, {}), **outputs)
    assert all(path.stat().st_size > 200 for path in outputs.values())
    if name == "goodchildmodel":
        used = json.loads(gdal.Open(str(outputs["twin:Twin"])).GetMetadata()["PARAMETERS"])
        measured = core.measure_roughness(HEIGHTS, grid=core.Grid(30, 30), simulations=0)
        assert (used["H"], used["RELIEF"]) == pytest.approx((measured.hurst, measured.relief))
        for report in ("laws:Laws", "codes:Topology"):
            assert "The random surface, and not the DEM</title>" in outputs[report].read_text()
        for output, heights in (
            ("real:RealLakes", HEIGHTS),
            ("show:Lakes", read_raster(outputs["twin:Twin"])),
        ):
            lakes = core.flood_lakes(heights, diagonals=False, rule="level")
            assert len(read_features(outputs[output])) == lakes.count


def test_two_algorithms_can_run_at_once(tmp_path):
    dem = write_raster(tmp_path / "dem.tif", HEIGHTS)
    loop, finished, kept = QEventLoop(), {}, []
    for index in range(2):
        parameters = {
            "INPUT": dem,
            "SEED": 1,
            "REALISATIONS": 39,
            "TWIN": str(tmp_path / f"{index}.tif"),
            "REPORT": str(tmp_path / f"{index}.html"),
        }
        kept.append((QgsProcessingContext(), Feedback()))
        task = QgsProcessingAlgRunnerTask(
            REGISTRY.algorithmById("fractalterrain:nulltest"), parameters, *kept[-1]
        )
        task.executed.connect(
            lambda ok, results, i=index: (
                finished.update({i: results}),
                len(finished) == 2 and loop.quit(),
            )
        )
        QgsApplication.taskManager().addTask(task)
    loop.exec()
    assert (
        finished[0]["P_VALUE"]
        == finished[1]["P_VALUE"]
        == run("nulltest", INPUT=dem, SEED=1, REALISATIONS=39)["P_VALUE"]
    )
    np.testing.assert_array_equal(read_raster(tmp_path / "0.tif"), read_raster(tmp_path / "1.tif"))


def test_files_are_the_same_under_a_decimal_comma_locale(tmp_path):
    subprocess.run(
        ["localedef", "-i", "de_DE", "-f", "UTF-8", tmp_path / "de_DE.UTF-8"], check=True
    )
    german = {"LOCPATH": str(tmp_path), "LC_ALL": "de_DE.UTF-8"}
    assert (
        subprocess.check_output(["locale", "decimal_point"], env={**os.environ, **german}) == b",\n"
    )
    files = {}
    for name, environment in (("de", german), ("en", {})):
        (tmp_path / name).mkdir()
        grid, table, report = files[name] = [
            tmp_path / name / f"a.{e}" for e in ("asc", "csv", "html")
        ]
        qgis_process(
            tmp_path,
            "fbmsurface",
            environment,
            H=0.55,
            ROWS=40,
            COLUMNS=40,
            CELL_SIZE=2.5,
            SEED=1,
            OUTPUT=grid,
        )
        qgis_process(
            tmp_path,
            "variogram",
            environment,
            INPUT=grid,
            SIMULATIONS=0,
            SEED=1,
            TABLE=table,
            REPORT=report,
        )
    assert [path.read_bytes() for path in files["de"]] == [
        path.read_bytes() for path in files["en"]
    ]


def test_the_environment_check_passes_here_and_survives_a_crashing_package(tmp_path, monkeypatch):
    found = run("checkenvironment")
    assert found["OK"] is True
    assert f"numpy: {np.__version__}" in found.log
    (tmp_path / "numba.py").write_text("import os; os.abort()")
    monkeypatch.syspath_prepend(tmp_path)
    found = run("checkenvironment")
    assert found["OK"] is False
    assert "python3-numba" in found.warnings


@pytest.mark.parametrize(
    ("module", "cure"),
    [("scipy.ndimage", "python3-scipy"), ("osgeo.gdal_array", "install QGIS again")],
)
def test_the_environment_check_sees_a_broken_submodule(tmp_path, monkeypatch, module, cure):
    (tmp_path / "sitecustomize.py").write_text(f"import sys; sys.modules[{module!r}] = None")
    monkeypatch.syspath_prepend(tmp_path)
    found = run("checkenvironment")
    assert found["OK"] is False
    assert module in found.warnings
    assert cure in found.warnings


def test_the_environment_check_sees_that_qgis_holds_an_older_package(monkeypatch):
    monkeypatch.setattr(importlib.import_module("matplotlib"), "__version__", "3.0.0")
    found = run("checkenvironment")
    assert found["OK"] is False
    assert "Restart QGIS" in found.warnings


def source_nodes():
    for folder in ("provider", "algorithms", "ui", "core"):
        for path in (ROOT / folder).rglob("*.py"):
            yield from ast.walk(ast.parse(path.read_text(encoding="utf-8")))


def names_in_source():
    """Each dotted name that the plugin imports, or reaches through NumPy, which loads lazily."""
    for node in source_nodes():
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and not node.level:
            yield from (f"{node.module}.{alias.name}" for alias in node.names)
        elif isinstance(node, ast.Attribute) and getattr(node.value, "id", "") == "np":
            yield f"numpy.{node.attr}"


def module_of(name):
    """The name itself if it is a module, and otherwise the module that holds it."""
    parent = importlib.import_module(name.rpartition(".")[0])
    if name in sys.modules or (hasattr(parent, "__path__") and importlib.util.find_spec(name)):
        return name
    return parent.__name__


def test_the_package_check_tries_just_the_submodules_that_the_plugin_uses():
    # matplotlib imports this one when a figure is saved.
    names = {*names_in_source(), "matplotlib.backends.backend_svg"}
    for package in (*required_packages(), GDAL_BINDINGS):
        used = {module_of(name) for name in names if name.startswith(f"{package.module}.")}
        listed = {f"{package.module}.{part}" for part in package.parts}
        assert listed == used - {package.module}, "mend its parts in ui/packages/requirements.py"


def test_processings_private_python_is_never_imported_directly():
    assert [name for name in names_in_source() if name.partition(".")[0] == "processing"] == []


def test_an_empty_number_from_an_earlier_step_is_not_replaced_silently(tmp_path):
    assert (
        "H is empty"
        in run("fbmsurface", H=None, ROWS=9, COLUMNS=9, OUTPUT=tmp_path / "a.tif").warnings
    )


def test_a_run_lets_go_of_its_context_without_the_garbage_collector(tmp_path):
    dem, context = write_raster(tmp_path / "dem.tif", HEIGHTS), QgsProcessingContext()
    alive = weakref.ref(context)
    gc.disable()
    try:
        run("floodlakes", context=context, INPUT=dem, FILLED=tmp_path / "a.tif")
        del context
        assert alive() is None
    finally:
        gc.enable()


def test_the_sample_is_whole_as_soon_as_it_is_written(tmp_path):
    (tmp_path / "fractal_terrain").symlink_to(ROOT)
    code = (
        "import gc, os; gc.disable(); from fractal_terrain.ui.sample import write_sample_dem;"
        "write_sample_dem('a.tif'); os._exit(0)"
    )
    subprocess.run([sys.executable, "-c", code], cwd=tmp_path, check=True)
    assert read_raster(tmp_path / "a.tif").max() == 1076
