"""Outputs are whole or absent, never spoil another file, and say how they were made."""

import json
import os
from pathlib import Path

import numpy as np
import pytest
from gis import Feedback, column, make_layer, qgis_process, read_raster, run, write_raster
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsRasterLayer

from fractal_terrain.core import fbm_surface, fill_depressions

HEIGHTS = fbm_surface((40, 50), 0.5, seed=1)


@pytest.fixture
def dem(tmp_path):
    return write_raster(tmp_path / "dem.tif", HEIGHTS)


def names(folder):
    """But for the statistics that QGIS itself leaves beside an input."""
    return sorted(path.name for path in folder.iterdir() if path.name != "dem.tif.aux.xml")


@pytest.mark.parametrize("suffix", ["tif", "asc", "gpkg", "nc", "img"])
def test_raster_formats_hold_the_values(tmp_path, dem, suffix):
    found = run(
        "floodlakes", INPUT=dem, FILLED=tmp_path / f"a.{suffix}", LAKE_IDS=tmp_path / f"b.{suffix}"
    )
    np.testing.assert_array_equal(read_raster(found["FILLED"]), fill_depressions(HEIGHTS))
    assert read_raster(found["LAKE_IDS"]).max() == found["LAKE_COUNT"]


@pytest.mark.parametrize("name", ["a.png", "a.jpg", "a.vrt", "a.nonsense"])
def test_a_format_that_would_change_the_values_is_refused(tmp_path, dem, name):
    with pytest.raises(QgsProcessingException):
        run("floodlakes", INPUT=dem, FILLED=tmp_path / name)
    assert names(tmp_path) == ["dem.tif"]


def test_a_format_that_would_drop_a_rotation_is_refused(tmp_path):
    dem = write_raster(tmp_path / "dem.tif", HEIGHTS, (4e5, 24, 18, 38e5, 18, -24))
    with pytest.raises(QgsProcessingException, match=r"a\.asc"):
        run("floodlakes", INPUT=dem, FILLED=tmp_path / "a.asc")


@pytest.mark.parametrize("name", ["a.gpkg", "a.shp", "a.geojson", "a.csv", "a"])
def test_vector_formats(tmp_path, dem, name):
    found = run("floodlakes", INPUT=dem, LAKES=tmp_path / name)
    assert column(found["LAKES"], "lake_id").tolist() == list(range(1, found["LAKE_COUNT"] + 1))


def test_a_table_can_be_added_to_a_geopackage(tmp_path, dem):
    for table in ("one", "two"):
        run(
            "floodlakes",
            INPUT=dem,
            LAKES=f"ogr:dbname='{tmp_path}/a.gpkg' table=\"{table}\" (geom)",
        )
    assert gdal.OpenEx(str(tmp_path / "a.gpkg")).GetLayerCount() == 2


def test_skipped_destinations_write_nothing(tmp_path, dem):
    assert set(run("floodlakes", INPUT=dem)) == {"LAKE_COUNT", "LAKE_FRACTION"}
    assert names(tmp_path) == ["dem.tif"]


def test_an_input_is_never_overwritten(tmp_path, dem):
    gdal.Translate(str(tmp_path / "dem.vrt"), dem)
    (tmp_path / "link.tif").symlink_to(dem)
    for source, target in ((dem, dem), (tmp_path / "dem.vrt", dem), (dem, tmp_path / "link.tif")):
        with pytest.raises(QgsProcessingException, match="is an input"):
            run("floodlakes", INPUT=source, FILLED=target)
    zones = run("floodlakes", INPUT=dem, LAKES=tmp_path / "zones.gpkg")["LAKES"]
    with pytest.raises(QgsProcessingException, match="is an input"):
        run("variogram", INPUT=dem, ZONES=zones, TABLE=zones)
    np.testing.assert_array_equal(read_raster(dem), HEIGHTS)


def test_two_outputs_cannot_share_a_file(tmp_path, dem):
    with pytest.raises(QgsProcessingException, match="Two outputs"):
        run("floodlakes", INPUT=dem, FILLED=tmp_path / "a.tif", DEPTH=tmp_path / "a.tif")


@pytest.mark.parametrize("at", [1, 30, 60, 80, 100])
def test_cancelling_keeps_the_old_outputs(tmp_path, dem, at):
    outputs = {"FILLED": tmp_path / "a.tif", "LAKES": tmp_path / "b.gpkg"}
    for path in outputs.values():
        path.write_text("old")
    feedback = Feedback()
    feedback.progressChanged.connect(lambda percent: percent >= at and feedback.cancel())
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("floodlakes", feedback, INPUT=dem, DEPTH=tmp_path / "new.tif", **outputs)
    assert names(tmp_path) == ["a.tif", "b.gpkg", "dem.tif"]
    assert [path.read_text() for path in outputs.values()] == ["old", "old"]


def test_a_cancelled_layer_is_closed_before_it_is_removed(tmp_path, dem, monkeypatch):
    from fractal_terrain.algorithms.framework.staging import Staging
    from fractal_terrain.algorithms.layers.vectors import writer as vector_writer

    feedback, open_files = Feedback(), []
    from_wkb, discard = vector_writer.from_wkb, Staging.discard

    def look_and_discard(staging):
        open_files.extend(map(os.path.realpath, Path("/proc/self/fd").glob("*")))
        discard(staging)

    monkeypatch.setattr(vector_writer, "from_wkb", lambda wkb: feedback.cancel() or from_wkb(wkb))
    monkeypatch.setattr(Staging, "discard", look_and_discard)
    with pytest.raises(QgsProcessingException, match="Cancelled"):
        run("floodlakes", feedback, INPUT=dem, LAKES=tmp_path / "half.gpkg")
    assert open_files
    assert not [name for name in open_files if "half.gpkg" in name]


def test_old_statistics_do_not_outlive_their_raster(tmp_path):
    for relief in (1, 1000):
        path = run("fbmsurface", ROWS=20, COLUMNS=20, RELIEF=relief, OUTPUT=tmp_path / "a.tif")[
            "OUTPUT"
        ]
        dataset = gdal.Open(path)
        highest = dataset.GetRasterBand(1).GetStatistics(False, True)[1]
        del dataset
        assert highest == pytest.approx(read_raster(path).max())


def test_outputs_record_how_to_make_them_again(tmp_path):
    first = run("fbmsurface", ROWS=20, COLUMNS=30, H=0.4, OUTPUT=tmp_path / "a.tif")
    facts = gdal.Open(first["OUTPUT"]).GetMetadata()
    assert facts["ALGORITHM"] == "fractalterrain:fbmsurface"
    assert facts["SEED"] == str(first["USED_SEED"])
    assert facts["PLUGIN_VERSION"]
    again = run("fbmsurface", **json.loads(facts["PARAMETERS"]), OUTPUT=tmp_path / "b.tif")
    np.testing.assert_array_equal(read_raster(first["OUTPUT"]), read_raster(again["OUTPUT"]))

    lakes = gdal.OpenEx(
        run("floodlakes", INPUT=first["OUTPUT"], LAKES=tmp_path / "c.gpkg")["LAKES"]
    )
    assert json.loads(lakes.GetLayer(0).GetMetadata()["PARAMETERS"])["INPUT"] == "a.tif"


def test_reports_escape_names_and_need_no_network(tmp_path, dem):
    square = "POLYGON((400000 3800000, 401500 3800000, 401500 3798800, 400000 3800000))"
    run(
        "variogram",
        INPUT=QgsRasterLayer(dem, "<script>dem"),
        ZONES=make_layer("Polygon", [square], name=["<b>$\\zone$"]),
        ZONE_FIELD="name",
        SIMULATIONS=0,
        REPORT=tmp_path / "a.html",
    )
    page = (tmp_path / "a.html").read_text()
    assert "&lt;script&gt;dem" in page
    assert "&lt;b&gt;$" in page
    assert not any(text in page for text in ("<script", "<b>", "http:", "https:"))


def test_only_the_work_that_needs_a_missing_package_fails(tmp_path, dem):
    for package in ("numba", "skimage", "matplotlib"):
        (tmp_path / f"{package}.py").write_text(
            f"raise ModuleNotFoundError('gone', name={package!r})"
        )
    hidden = {"PYTHONPATH": str(tmp_path)}
    made = qgis_process(
        tmp_path, "fbmsurface", hidden, ROWS=9, COLUMNS=8, OUTPUT=tmp_path / "a.tif"
    )
    assert read_raster(made["OUTPUT"]).shape == (9, 8)
    with pytest.raises(RuntimeError, match="apt install python3-numba") as failure:
        qgis_process(tmp_path, "floodlakes", hidden, INPUT=dem)
    assert "Traceback" not in str(failure.value)


def test_a_broken_scikit_image_stops_only_the_medial_axis(tmp_path, dem):
    (tmp_path / "skimage.py").write_text("raise ValueError('numpy.dtype size changed')")
    broken = {"PYTHONPATH": str(tmp_path)}
    basin = write_raster(tmp_path / "basin.tif", np.pad(np.ones((20, 30), np.uint8), 3))
    made = qgis_process(
        tmp_path, "skeletonchannels", broken, MASK=basin, OUTPUT=tmp_path / "a.gpkg"
    )
    assert column(made["OUTPUT"], "strahler").size
    assert qgis_process(tmp_path, "watershed", broken, INPUT=dem)["AREA"] > 0
    with pytest.raises(RuntimeError, match="apt install python3-skimage") as failure:
        qgis_process(tmp_path, "skeletonchannels", broken, MASK=basin, METHOD=1)
    assert "Traceback" not in str(failure.value)
