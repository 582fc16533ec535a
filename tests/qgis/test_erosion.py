import inspect
from pathlib import Path

import numpy as np
import pytest
from gis import NORTH_UP, Feedback, column, qgis_process, read_raster, run, write_raster
from qgis.core import (
    QgsApplication,
    QgsDateTimeRange,
    QgsLayerDefinition,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProject,
    QgsRasterLayer,
    QgsTemporalNavigationObject,
    QgsTemporalUtils,
)

from fractal_terrain import core
from fractal_terrain.core.erosion.precipiton import erode
from fractal_terrain.core.erosion.schedule import Phase
from fractal_terrain.core.erosion.strata import Stratum


@pytest.fixture
def dem(tmp_path):
    return write_raster(tmp_path / "dem.tif", np.random.default_rng(0).uniform(0, 99, (30, 40)))


def test_the_defaults_are_the_librarys():
    algorithm = QgsApplication.processingRegistry().algorithmById("fractalterrain:precipiton")
    for name, option in inspect.signature(erode).parameters.items():
        if name not in ("dem", "grid", "progress", "alluvium", "snapshots"):
            default = {(): None, "hold": 0, "lowest": 0}.get(option.default, option.default)
            assert algorithm.parameterDefinition(name.upper()).defaultValue() == default, name


def test_the_mountain_preset_raises_and_drains_a_random_surface(tmp_path):
    start = core.fbm_surface((64, 64), 0.5, relief=4, seed=3)
    feet = write_raster(tmp_path / "feet.tif", start / 0.3048)

    def eroded(**options):
        found = run("precipiton", INPUT=feet, HEIGHT_UNIT=2, OUTPUT=tmp_path / "z.tif", **options)
        heights = 0.3048 * read_raster(found["OUTPUT"])
        return found, heights, core.flood_lakes(heights).cells.sum() / heights.size

    report = tmp_path / "range.html"
    found, heights, in_lakes = eroded(PRESET=3, SEED=1, SAMPLES=1, REPORT=report)
    assert found["RIVER_CHANGE"] > 0
    assert "the beds of the trunk rivers were cut down" in report.read_text("utf-8")
    assert found["USED_STORMS"] == 40 * start.size
    assert found["UPLIFTED_VOLUME"] == pytest.approx(10 * 30 * 900 * 62**2, rel=0.01)
    assert np.ptp(heights) > 2 * np.ptp(start)
    assert in_lakes < 0.01
    found, _, in_lakes = eroded(PRESET=1, SEED=1)
    assert in_lakes > 0.1
    assert "choose the mountain range" in found.log
    assert "replaces" not in found.warnings
    found, _, _ = eroded(PRESET=3, STORMS_PER_CELL=2, UPLIFT=0, ERODIBILITY=0.3)
    assert "replaces what was entered for ERODIBILITY." in found.warnings
    assert (found["USED_STORMS"], found["UPLIFTED_VOLUME"]) == (2 * start.size, 0)


def test_every_parameter_reaches_the_model(tmp_path, dem):
    names = ("start_alluvium", "erodibility_map", "strata_offset", "uplift_map", "rain_map")
    maps = dict(zip(names, np.random.default_rng(1).random((5, 30, 40))))
    numbers = {
        "storms": 3000,
        "erodibility": 0.2,
        "diffusion": 0.03,
        "capacity": 2,
        "reference_size": 25,
        "alluvium_factor": 2,
        "alluvium_by_slope": True,
        "uplift": 3,
        "cycles": 2,
        "orographic": 2,
        "z_factor": 0.3048,
        "samples": 3,
        "seed": 5,
    }
    grids = {"OUTPUT": "dem", "ALLUVIUM": "alluvium", "CHANGE": "change"}
    grids["FINAL_OFFSET"] = "strata_offset"
    found = run(
        "precipiton",
        INPUT=dem,
        SCHEDULE="capacity=0,5; uplift=0",
        STRATA="base=40 factor=0,2",
        EDGES=1,
        TABLE="memory:",
        REPORT=tmp_path / "report.html",
        **{name.upper(): value for name, value in numbers.items()},
        **{name.upper(): write_raster(tmp_path / f"{name}.tif", v) for name, v in maps.items()},
        **{name: tmp_path / f"{name}.tif" for name in grids},
    )
    expected = erode(
        read_raster(dem),
        grid=core.Grid(30, 30),
        schedule=[Phase(capacity=0.5), Phase(uplift=0)],
        strata=[Stratum(0.2, 40)],
        edges="deposit",
        alluvium=maps.pop("start_alluvium"),
        **maps,
        **numbers,
    )
    for name, field in grids.items():
        np.testing.assert_array_equal(read_raster(found[name]), getattr(expected, field))
    np.testing.assert_array_equal(column(found["TABLE"], "dimension"), expected.history.dimension)
    assert found["UPLIFTED_VOLUME"] == expected.uplifted_volume
    assert f"to {expected.history.dimension[-1]:.2f}" in Path(found["REPORT"]).read_text()


def test_a_run_goes_on_from_its_outputs(tmp_path, dem):
    outputs = {name: tmp_path / f"{name}.tif" for name in ("OUTPUT", "ALLUVIUM")}
    run("precipiton", INPUT=dem, SEED=1, **outputs)
    second = run(
        "precipiton",
        INPUT=outputs["OUTPUT"],
        START_ALLUVIUM=outputs["ALLUVIUM"],
        SEED=2,
        ALLUVIUM=tmp_path / "more.gpkg",
    )
    first = erode(read_raster(dem), grid=core.Grid(30, 30), seed=1)
    expected = erode(first.dem, grid=core.Grid(30, 30), alluvium=first.alluvium, seed=2)
    np.testing.assert_array_equal(read_raster(second["ALLUVIUM"]), np.float32(expected.alluvium))
    assert "7 digits" in second.warnings


@pytest.mark.parametrize(
    ("shape", "place"),
    [
        ((30, 39), {}),
        ((30, 40), {"transform": (400_015, *NORTH_UP[1:])}),
        ((30, 40), {"transform": (400_000, 30, 0, 3_799_100, 0, 30)}),
        ((30, 40), {"crs": "EPSG:32612"}),
    ],
)
def test_a_raster_on_another_grid_is_refused(tmp_path, dem, shape, place):
    rain = write_raster(tmp_path / "rain.tif", np.ones(shape), **place)
    with pytest.raises(QgsProcessingException, match="rain is not on the grid of dem"):
        run("precipiton", INPUT=dem, RAIN_MAP=rain)


@pytest.mark.parametrize("reopened", [False, True])
def test_the_temporal_controller_shows_one_snapshot_at_a_time(tmp_path, dem, reopened):
    context, project = QgsProcessingContext(), QgsProject.instance()
    context.setProject(project)
    outputs = {"SNAPSHOTS": tmp_path / "film [é]", "OUTPUT": tmp_path / "end.tif"}
    found = run("precipiton", context=context, INPUT=dem, SNAPSHOT_COUNT=3, **outputs)
    files = sorted(map(str, Path(found["SNAPSHOTS"]).glob("*.tif")))
    assert sorted(context.layersToLoadOnCompletion()) == files
    for file, same in ((files[0], dem), (files[3], found["OUTPUT"])):
        np.testing.assert_array_equal(read_raster(file), np.float32(read_raster(same)))

    if reopened:
        definition = str(Path(found["SNAPSHOTS"]) / "snapshots.qlr")
        QgsLayerDefinition.loadLayerDefinition(definition, project, project.layerTreeRoot())
    else:
        for file in files:
            styler = context.layerToLoadOnCompletionDetails(file).postProcessor()
            styler.postProcessLayer(project.addMapLayer(QgsRasterLayer(file, "a")), context, None)
    layers = [node.layer() for node in project.layerTreeRoot().findLayers()]
    assert all(layer.isValid() for layer in layers)
    assert {layer.renderer().type() for layer in layers} == {"hillshade"}
    controller = QgsTemporalNavigationObject()
    controller.setTemporalExtents(QgsTemporalUtils.calculateTemporalRangeForProject(project))
    for index, file in enumerate(files):
        now = QgsDateTimeRange(controller.dateTimeRangeForFrameNumber(index))
        shown = [x.source() for x in layers if x.temporalProperties().isVisibleInTemporalRange(now)]
        assert shown == [file]

    with pytest.raises(QgsProcessingException, match="is an input"):
        run("precipiton", INPUT=files[1], **outputs)
    assert "earlier run" in run("precipiton", INPUT=dem, SNAPSHOT_COUNT=2, **outputs).warnings


@pytest.mark.parametrize(("at", "storms"), [(4.001, 2 * 10**9), (99, 100)])
def test_cancelling_leaves_no_file(tmp_path, dem, at, storms):
    feedback = Feedback()
    feedback.progressChanged.connect(lambda percent: percent > at and feedback.cancel())
    outputs = {"SNAPSHOTS": tmp_path / "out", "OUTPUT": tmp_path / "out" / "end.tif"}
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("precipiton", feedback, INPUT=dem, STORMS=storms, **outputs)
    assert list((tmp_path / "out").iterdir()) == []


@pytest.mark.parametrize("name", ["smith_creek_basin5.asc", "N42E001.hgt", "etopo20_global.tif"])
def test_the_defaults_are_stable_on_real_dems(tmp_path, data, name):
    source = data / "dems" / name
    found = run("precipiton", INPUT=source, STORMS=100_000, SEED=1, OUTPUT=tmp_path / "a.tif")
    before, after = read_raster(source), read_raster(found["OUTPUT"])
    np.testing.assert_array_equal(np.isnan(after), np.isnan(before))
    assert np.nanmin(before) <= np.nanmin(after) < np.nanmax(after) <= np.nanmax(before)
    assert found["EXPORTED_VOLUME"] > 0


def test_mass_balances_through_qgis_process(tmp_path, data):
    source, output = data / "dems" / "bigtujunga.tif", tmp_path / "a.tif"
    found = qgis_process(
        tmp_path, "precipiton", INPUT=source, STORMS=100_000, UPLIFT=2, SEED=1, OUTPUT=output
    )
    volumes = (read_raster(output) - read_raster(source)) * 900
    balance = found["UPLIFTED_VOLUME"] - found["EXPORTED_VOLUME"]
    assert abs(volumes.sum() - balance) < 1e-9 * abs(volumes).sum()
