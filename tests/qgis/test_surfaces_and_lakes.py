import numpy as np
import pytest
from gis import (
    DEMS,
    column,
    make_layer,
    qgis_process,
    read_features,
    read_raster,
    run,
    write_raster,
)
from osgeo import gdal
from qgis.core import QgsGeometry, QgsPointXY, QgsProcessingException, QgsRasterLayer
from references import reconstruction_fill

from fractal_terrain import core


@pytest.mark.parametrize("name", DEMS)
@pytest.mark.parametrize("diagonals", [True, False])
def test_real_fills_equal_reconstruction(tmp_path, data, name, diagonals):
    source = data / "dems" / name
    found = run("floodlakes", INPUT=source, DIAGONALS=diagonals, FILLED=tmp_path / "a.tif")
    expected = reconstruction_fill(read_raster(source), diagonals)
    np.testing.assert_array_equal(read_raster(found["FILLED"]), expected)
    if diagonals:
        topotoolbox = dict(zip(DEMS, (1433, 979, 4398, 4834, 5822)))
        assert found["LAKE_COUNT"] == topotoolbox[name]


@pytest.mark.parametrize("diagonals", [True, False])
@pytest.mark.parametrize("rule", [0, 1])
def test_lake_polygons_are_valid_and_agree_with_the_rasters(tmp_path, diagonals, rule):
    heights = np.random.default_rng(3).integers(0, 9, (40, 40)).astype("int16")
    heights[[2, -3], 2:20] = heights[2:-2, [2, 19]] = 7  # a basin with many islands
    found = run(
        "floodlakes",
        INPUT=write_raster(tmp_path / "dem.tif", heights),
        DIAGONALS=diagonals,
        LAKE_RULE=rule,
        MIN_AREA=1800,
        Z_FACTOR=0.5,
        LAKES="memory:",
        DEPTH=tmp_path / "depth.tif",
        LAKE_IDS=tmp_path / "ids.tif",
    )
    depth, ids, lakes = (
        read_raster(found["DEPTH"]),
        read_raster(found["LAKE_IDS"]),
        read_features(found["LAKES"]),
    )
    assert any(len(part) > 1 for lake in lakes for part in lake["geometry"].asMultiPolygon())
    assert not depth[ids == 0].any()
    for lake in lakes:
        shape, cells = lake["geometry"], ids == lake["lake_id"]
        assert shape.isGeosValid()
        assert shape.area() == lake["area"] == 900 * cells.sum() >= 1800
        assert shape.length() == lake["perimeter"]
        assert lake["volume"] == 900 * depth[cells].sum()
        assert lake["max_depth"] == depth[cells].max() == lake["level"] - heights[cells].min() / 2
        outlet = QgsGeometry.fromPointXY(QgsPointXY(lake["outlet_x"], lake["outlet_y"]))
        assert shape.distance(outlet) == 0


def test_a_surface_takes_its_templates_grid_and_mask(tmp_path):
    values = np.ones((20, 30))
    values[3:6, 4:9] = np.nan
    transform = (10, 0.002, 0, 50, 0, -0.001)
    template = write_raster(tmp_path / "t.tif", values, transform, "EPSG:4326")
    path = run("fbmsurface", TEMPLATE=template, OUTPUT=tmp_path / "a.tif")["OUTPUT"]
    assert gdal.Open(path).GetGeoTransform() == transform
    assert QgsRasterLayer(path).crs().authid() == "EPSG:4326"
    assert np.array_equal(np.isnan(read_raster(path)), np.isnan(values))


@pytest.mark.parametrize(
    ("given", "shape"), [({"CELL_SIZE": 50}, (10, 20)), ({"COLUMNS": 8, "ROWS": 5}, (5, 8))]
)
def test_a_surface_covers_its_extent(tmp_path, given, shape):
    extent = "400000,401000,3800000,3800500 [EPSG:32611]"
    layer = QgsRasterLayer(
        run("fbmsurface", EXTENT=extent, **given, OUTPUT=tmp_path / "a.tif")["OUTPUT"]
    )
    assert (layer.height(), layer.width()) == shape
    assert layer.extent().toString(0) == "400000,3800000 : 401000,3800500"
    assert layer.crs().authid() == "EPSG:32611"


@pytest.mark.parametrize(
    ("given", "message"),
    [({"H": 1}, "between 0 and 1"), ({"PERIODIC": True}, "spectral"), ({"RELIEF": 0}, "relief")],
)
def test_impossible_surfaces_are_refused(tmp_path, given, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("fbmsurface", **given, OUTPUT=tmp_path / "a.tif")


def test_each_zone_is_measured_like_its_own_raster(tmp_path):
    heights = core.fbm_surface((60, 120), 0.6, seed=2)
    zones = make_layer(
        "MultiPolygonZ",
        [
            "MULTIPOLYGON Z(((400000 3800000 1, 401800 3800000 1, 401800 3798200 1, "
            "400000 3798200 1, 400000 3800000 1)))",
            "MULTIPOLYGON Z(((0 0 1, 1 0 1, 1 1 1, 0 0 1)))",
            None,
        ],
        name=["west", "far", "empty"],
    )
    import processing

    degrees = {"INPUT": zones, "TARGET_CRS": "EPSG:4326", "OUTPUT": "memory:"}
    found = run(
        "variogram",
        INPUT=write_raster(tmp_path / "dem.tif", heights),
        ZONES=processing.run("native:reprojectlayer", degrees)["OUTPUT"],
        ZONE_FIELD="name",
        SIMULATIONS=0,
        ZONE_TABLE="memory:",
    )
    west, far = read_features(found["ZONE_TABLE"])
    expected = core.measure_roughness(heights[:, :60], grid=core.Grid(30, 30), simulations=0)
    assert (west["zone"], west["cells"]) == ("west", 3600)
    assert west["dimension"] == pytest.approx(expected.dimension) == found["DIMENSION"]
    assert far["dimension"] is None
    assert "no valid cell" in far["note"]


def test_an_invalid_zone_follows_processings_setting(tmp_path):
    bow_tie = (
        "POLYGON((400000 3800000, 401000 3799000, 401000 3800000, 400000 3799000, 400000 3800000))"
    )
    dem = write_raster(tmp_path / "dem.tif", core.fbm_surface((40, 40), 0.6, seed=2))
    with pytest.raises(QgsProcessingException, match="invalid geometry") as failure:
        run("variogram", INPUT=dem, ZONES=make_layer("Polygon", [bow_tie]))
    assert "Traceback" not in str(failure.value)


def test_measure_and_twin_through_qgis_process(tmp_path, data):
    dem = data / "dems" / "smith_creek_basin5.asc"
    real = qgis_process(
        tmp_path, "variogram", INPUT=dem, TABLE=tmp_path / "a.csv", REPORT=tmp_path / "a.html"
    )
    assert real["DIMENSION_LOW"] < real["DIMENSION"] < real["DIMENSION_HIGH"]
    slope = np.polyfit(*np.log([column(real["TABLE"], f) for f in ("distance", "variance")]), 1)[0]
    assert real["H"] == pytest.approx(slope / 2)
    twin = qgis_process(
        tmp_path, "fbmsurface", TEMPLATE=dem, H=real["H"], OUTPUT=tmp_path / "a.tif"
    )
    assert np.array_equal(np.isnan(read_raster(twin["OUTPUT"])), np.isnan(read_raster(dem)))


def test_a_zone_split_at_the_date_line_keeps_both_halves(tmp_path):
    dem = write_raster(
        tmp_path / "dem.tif",
        core.fbm_surface((40, 40), 0.5, seed=0),
        (178, 0.1, 0, 2, 0, -0.1),
        "EPSG:4326",
    )
    halves = "MULTIPOLYGON(((179 -1, 180 -1, 180 1, 179 1, 179 -1)), "
    halves += "((-180 -1, -179 -1, -179 1, -180 1, -180 -1)))"
    found = run(
        "variogram",
        INPUT=dem,
        ZONES=make_layer("MultiPolygon", [halves], "EPSG:4326"),
        SIMULATIONS=0,
        ZONE_TABLE="memory:",
    )
    assert column(found["ZONE_TABLE"], "cells") == [400]
