"""The runs of a user's model can be told apart, in a batch and within one run."""

from functools import partial

import processing
import pytest
from gis import Feedback, read_features, run, write_raster
from qgis.core import (
    QgsApplication,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingParameterNumber,
    QgsProcessingParameterRasterLayer,
    QgsProcessingParameterString,
    QgsProcessingProvider,
)
from qgis.core import QgsProcessingModelChildParameterSource as Given

from fractal_terrain import core


class Shelf(QgsProcessingProvider):
    """Lets one model be a step of another."""

    def __init__(self, model):
        super().__init__()
        self._model = model

    def id(self):
        return "shelf"

    name = id

    def loadAlgorithms(self):
        self.addAlgorithm(self._model.create())


def model_of(*parameters):
    model = QgsProcessingModelAlgorithm("Study", "")
    for parameter in parameters:
        model.addModelParameter(parameter, QgsProcessingModelParameter(parameter.name()))
    return model


def add_step(model, title, algorithm, outputs=(), **inputs):
    step = QgsProcessingModelChildAlgorithm(algorithm)
    step.setChildId(title)
    step.setDescription(title)
    for name, value in inputs.items():
        step.addParameterSources(
            name, [value if isinstance(value, Given) else Given.fromStaticValue(value)]
        )
    kept = {f"{title}{name}": QgsProcessingModelOutput(f"{title}{name}") for name in outputs}
    for name, output in zip(outputs, kept.values()):
        output.setChildId(title)
        output.setChildOutputName(name)
    step.setModelOutputs(kept)
    model.addChildAlgorithm(step)
    model.updateDestinationParameters()


def add_variogram(model, title, source, outputs=("SUMMARY",)):
    add_step(model, title, "fractalterrain:variogram", outputs, INPUT=source, SIMULATIONS=0)


def summaries(model, folder, **inputs):
    folder.mkdir()
    files = {
        output.name(): str(folder / f"{index}.{output.defaultFileExtension()}")
        for index, output in enumerate(model.destinationParameterDefinitions())
    }
    processing.run(model, {**inputs, **files}, feedback=Feedback())
    return [read_features(file)[0] for file in files.values() if file.endswith(".gpkg")]


@pytest.fixture
def dems(tmp_path):
    return [
        write_raster(tmp_path / f"{name}.tif", core.fbm_surface((48, 48), 0.6, seed=seed))
        for seed, name in enumerate(("north", "south"))
    ]


def test_a_step_names_the_dem_that_its_input_was_made_from(dems, tmp_path):
    model = model_of(QgsProcessingParameterRasterLayer("dem"), QgsProcessingParameterString("key"))
    dem = Given.fromModelParameter("dem")
    add_step(model, "Fill pits", "fractalterrain:floodlakes", INPUT=dem)
    add_step(model, "Slope", "native:slope", INPUT=dem)
    add_variogram(model, "Raw", dem)
    add_variogram(model, "Filled", Given.fromChildOutput("Fill pits", "FILLED"))
    add_variogram(model, "Sloped", Given.fromChildOutput("Slope", "OUTPUT"), ["SUMMARY", "REPORT"])
    for name, path in zip(("north", "south"), dems):
        rows = summaries(model, tmp_path / name, dem=path, key="secret")
        names = [name, f"{name} – Fill pits FILLED", f"{name} – Slope"]
        assert sorted(row["name"] for row in rows) == names
        assert {row["model_run"] for row in rows} == {f"Study (dem={name})"}
        (report,) = (tmp_path / name).glob("*.html")
        assert f'"subject">{name} – Slope<' in report.read_text(encoding="utf-8")


def test_a_model_with_no_layers_is_told_apart_by_its_numbers(tmp_path):
    kind = QgsProcessingParameterNumber.Type.Double
    model = model_of(QgsProcessingParameterNumber("hurst", "Hurst", kind))
    hurst = Given.fromModelParameter("hurst")
    add_step(model, "Make", "fractalterrain:fbmsurface", H=hurst, COLUMNS=48, ROWS=48, SEED=1)
    add_variogram(model, "Measure", Given.fromChildOutput("Make", "OUTPUT"))
    rows = [summaries(model, tmp_path / str(value), hurst=value)[0] for value in (0.3, 0.8)]
    assert [(row["name"], row["model_run"]) for row in rows] == [
        ("Make", "Study (hurst=0.3)"),
        ("Make", "Study (hurst=0.8)"),
    ]


def test_a_model_within_a_model_records_its_own_inputs(dems, tmp_path):
    lag = partial(QgsProcessingParameterNumber, "lag")
    inner = model_of(QgsProcessingParameterRasterLayer("dem"), lag())
    add_step(inner, "Slope (1)", "native:slope", INPUT=Given.fromModelParameter("dem"))
    add_variogram(inner, "Measure", Given.fromChildOutput("Slope (1)", "OUTPUT"))
    (summary,) = (output.name() for output in inner.destinationParameterDefinitions())
    registry, provider = QgsApplication.processingRegistry(), Shelf(inner)
    registry.addProvider(provider)
    try:
        outer = model_of(QgsProcessingParameterRasterLayer("terrain"), lag())
        terrain = Given.fromModelParameter("terrain")
        add_step(outer, "Inner", "shelf:Study", [summary], dem=terrain, lag=900)
        (row,) = summaries(outer, tmp_path / "run", terrain=dems[0], lag=2000)
    finally:
        registry.removeProvider(provider)
    assert (row["name"], row["model_run"]) == ("north – Slope 1", "Study (dem=north, lag=900)")


def test_a_summary_outside_a_model_has_no_field_for_one(dems):
    made = run("variogram", INPUT=dems[0], SIMULATIONS=0, SUMMARY="memory:")
    assert "model_run" not in read_features(made["SUMMARY"])[0]
