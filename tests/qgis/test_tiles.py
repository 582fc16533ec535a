"""Tile by tile, each algorithm writes what it writes in memory."""

import sqlite3
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest
from gis import box, make_layer, read_features, read_raster, run, write_raster
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsProcessingUtils, QgsRectangle, QgsVectorLayer

from fractal_terrain import core

PLACE = {"transform": (10, 0.001, 0, 61, 0, -0.001), "crs": "EPSG:4326"}
OUTPUTS = {
    "floodlakes": ("FILLED DEPTH LAKE_IDS", "LAKES"),
    "lakenetwork": ("BASIN_IDS DIRECTION ACCUMULATION", "OUTPUT LAKES BASINS"),
    "conditiondem": ("OUTPUT", "CUTS"),
    "watershed": ("DIRECTION", "BASINS OUTPUT TABLE PROFILES FLOW_PATHS"),
    "variogram": ("", "TABLE DIRECTION_TABLE ZONE_TABLE"),
    "localdimension": ("OUTPUT RELIEF", ""),
    "terraingrain": ("", "TABLE TICKS ZONE_TABLE"),
    "checkdem": ("FLAGS CLEANED", "TABLE"),
    "landscapetest": ("", "TILES"),
}


@pytest.fixture
def dem(tmp_path):
    """Whole metres in degrees, with a sea, a void and an undeclared marker."""
    heights = core.fbm_surface((170, 200), 0.6, relief=6, seed=4)
    heights = np.maximum(heights - np.quantile(heights, 0.12), 0).round()
    heights[60:66, 90:99], heights[120:123, 40:44] = np.nan, -32768
    return write_raster(tmp_path / "dem.tif", heights, **PLACE)


def scratch_folders():
    return list(Path(QgsProcessingUtils.tempFolder()).glob("fractal-terrain-tiles-*"))


@pytest.mark.parametrize("algorithm", OUTPUTS)
def test_the_files_are_those_of_a_run_in_memory(tmp_path, monkeypatch, dem, algorithm):
    rasters, layers = (names.split() for names in OUTPUTS[algorithm])
    within = "POLYGON((10 61,10.2 61,10.2 60.83,10.03 60.83,10 60.9,10 61))"
    zones = [box(10.01, 60.84, 10.11, 60.99), box(10.1, 60.86, 10.19, 60.97)]
    given = {
        "INPUT": dem,
        "WITHIN": make_layer("Polygon", [within], "EPSG:4326"),
        "SEED": 1,
        "SIMULATIONS": 0,
        "BRIDGE_VOIDS": True,
        "ORDER": 3,
    }
    if algorithm == "conditiondem":
        given["BREACH_LENGTH"] = 400
    if algorithm in ("variogram", "terraingrain"):
        given["ZONES"] = make_layer("Polygon", zones, "EPSG:4326")

    def outputs(name):
        files = {key: tmp_path / f"{name}{key}.tif" for key in rasters}
        files.update({key: tmp_path / f"{name}{key}.gpkg" for key in layers})
        return run(algorithm, REPORT=tmp_path / f"{name}.html", **given, **files)

    whole = outputs("whole")
    monkeypatch.setenv("FRACTAL_TERRAIN_TILE_ROWS", "7")
    monkeypatch.setattr(core.Sheet, "__array__", lambda *_, **__: pytest.fail("loaded whole"))
    tiled = outputs("tiled")
    assert "tile by tile" in tiled.log
    assert "tile by tile" not in whole.log
    assert not scratch_folders()
    if algorithm != "landscapetest":
        assert tiled.warnings == whole.warnings
        numbers = {key: value for key, value in whole.items() if not isinstance(value, str)}
        assert {key: tiled[key] for key in numbers} == pytest.approx(numbers)
    for key in rasters:
        np.testing.assert_array_equal(read_raster(tiled[key]), read_raster(whole[key]))
        assert Path(tiled[key]).read_bytes()[:4] == b"II+\0"
        assert "COMPRESSION" in gdal.Open(tiled[key]).GetMetadata("IMAGE_STRUCTURE")
    for key in layers:
        ours, theirs = read_features(tiled[key]), read_features(whole[key])
        assert len(ours) == len(theirs) > 0
        for one, other in zip(ours, theirs):
            shape, expected = one.pop("geometry"), other.pop("geometry")
            assert shape.isNull() or shape.isGeosEqual(expected)
            assert len(shape.asWkb()) == len(expected.asWkb())
            assert one == pytest.approx(other)


def test_sampled_zones_are_stated_in_the_log_and_the_report(tmp_path, monkeypatch, dem):
    monkeypatch.setenv("FRACTAL_TERRAIN_TILE_ROWS", "50")
    zones = make_layer("Polygon", [box(10.01, 60.84, 10.19, 60.99)], "EPSG:4326")
    found = run("landscapetest", INPUT=dem, ZONES=zones, SEED=1, REPORT=tmp_path / "report.html")
    assert "windows of its own" in found.warnings
    assert "windows of its own" in Path(found["REPORT"]).read_text("utf-8")


def test_a_dem_that_does_not_fit_is_tiled_or_refused_with_advice(tmp_path, monkeypatch):
    heights = core.fbm_surface((1200, 1200), 0.7, method="spectral", seed=1)
    dem = write_raster(tmp_path / "dem.tif", heights)
    monkeypatch.setenv("FRACTAL_TERRAIN_MEMORY_GB", "0.015")
    found = run("floodlakes", INPUT=dem, FILLED=tmp_path / "filled.tif")
    assert "tile by tile" in found.log
    assert np.array_equal(read_raster(found["FILLED"]), core.fill_depressions(heights))
    assert found["LAKE_COUNT"] == core.flood_lakes(heights).count
    with pytest.raises(QgsProcessingException, match=r"GB is free.*EXTENT.*floodlakes"):
        run("nestedlakes", INPUT=dem)
    with pytest.raises(QgsProcessingException, match="save FILLED as a GeoTIFF"):
        run("floodlakes", INPUT=dem, FILLED=tmp_path / "filled.asc")
    with pytest.raises(QgsProcessingException, match="Lower the threshold"):
        run("lakenetwork", INPUT=dem, THRESHOLD=10**7)
    assert not scratch_folders()


@pytest.mark.parametrize(
    ("algorithm", "output"), [("lakenetwork", "OUTPUT"), ("floodlakes", "LAKES")]
)
def test_a_large_geopackage_is_as_qgis_would_write_it(tmp_path, algorithm, output):
    dem = write_raster(tmp_path / "dem.tif", core.fbm_surface((450, 450), 0.3, seed=1))
    given = {"INPUT": dem, "THRESHOLD": 6}
    usual = run(algorithm, **given, **{output: "TEMPORARY_OUTPUT"})[output]
    path = run(algorithm, **given, **{output: tmp_path / "bulk.gpkg"})[output]
    bulk = QgsVectorLayer(path)
    assert bulk.featureCount() == usual.featureCount() > 5000
    assert (bulk.extent(), bulk.crs()) == (usual.extent(), usual.crs())
    for one, other in zip(bulk.getFeatures(), usual.getFeatures()):
        assert one.attributes()[1:] == other.attributes()
        assert one.geometry().asWkb() == other.geometry().asWkb()
    part = QgsRectangle(403_010, 3_790_010, 406_010, 3_795_010)
    touching = {f.id() for f in usual.getFeatures() if f.geometry().intersects(part)}
    assert touching <= {f.id() for f in bulk.getFeatures(part)} < set(bulk.allFeatureIds())
    assert bulk.dataProvider().deleteFeatures([1])
    del bulk
    with closing(sqlite3.connect(path)) as database:
        assert database.execute("SELECT rtreecheck('rtree_bulk_geom')").fetchone() == ("ok",)
        assert database.execute("SELECT min(id) FROM rtree_bulk_geom").fetchone() == (2,)


def test_a_large_table_replaces_only_itself(tmp_path):
    dem = write_raster(tmp_path / "dem.tif", core.fbm_surface((450, 450), 0.3, seed=1))
    path = tmp_path / "lakes.gpkg"
    counts = [run("floodlakes", INPUT=dem, MIN_AREA=a, LAKES=path)["LAKE_COUNT"] for a in (1000, 0)]
    assert QgsVectorLayer(str(path)).featureCount() == counts[1] > counts[0]
    with closing(sqlite3.connect(path)) as database:
        database.executescript(
            "CREATE TABLE qgis_projects (name); INSERT INTO qgis_projects VALUES (1)"
        )
    run("floodlakes", INPUT=dem, LAKES=path)
    with closing(sqlite3.connect(path)) as database:
        assert database.execute("SELECT * FROM qgis_projects").fetchall() == [(1,)]
