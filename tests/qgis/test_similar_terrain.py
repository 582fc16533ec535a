"""similarterrain: where the new terrain lies, its unit, and what is said about it."""

import numpy as np
import pytest
from gis import NORTH_UP, read_features, read_raster, run, write_raster
from osgeo import gdal
from qgis.core import QgsProcessingException

from fractal_terrain import core

HEIGHTS = 800 + core.fbm_surface((48, 64), 0.7, relief=4, seed=1)
KEEP = {"DRAINAGE": 2, "SEED": 1}


def test_by_default_it_is_the_librarys_terrain_on_the_dems_grid(tmp_path):
    dem = write_raster(tmp_path / "a.tif", HEIGHTS)
    outputs = {"OUTPUT": tmp_path / "b.tif", "REPORT": tmp_path / "b.html", "SUMMARY": "memory:"}
    found = run("similarterrain", INPUT=dem, SEED=1, **outputs)
    made = core.similar_terrain(HEIGHTS, grid=core.Grid(30, 30), seed=1)
    assert np.array_equal(read_raster(found["OUTPUT"]), made.elevation)
    old, new = gdal.Open(dem), gdal.Open(found["OUTPUT"])
    assert new.GetGeoTransform() == old.GetGeoTransform()
    assert new.GetSpatialRef().IsSame(old.GetSpatialRef())
    assert found["RIVER_CUT"] == 0
    assert "cannot tell whether rivers" in found.warnings
    slope = np.hypot(*np.gradient(HEIGHTS, 30)).mean()
    assert found["DEM_MEAN_SLOPE"] == pytest.approx(slope, rel=1e-3)
    (row,) = read_features(found["SUMMARY"])
    assert (row["dep_share"], row["columns"]) == (found["DEPRESSION_SHARE"], 64)
    page = (tmp_path / "b.html").read_text(encoding="utf-8")
    assert "Cliffs, terraces" in page
    assert "no model of any process" in page


def test_another_size_is_centred_on_the_dem_and_keeps_feet_of_depth(tmp_path):
    dem = write_raster(tmp_path / "a.tif", HEIGHTS)
    outputs = {"OUTPUT": tmp_path / "b.tif", "HEIGHTMAP": tmp_path / "b.png"}
    found = run("similarterrain", INPUT=dem, COLUMNS=84, ROWS=40, HEIGHT_UNIT=6, **KEEP, **outputs)
    west, _, _, north, _, _ = NORTH_UP
    expected = (west - 300, 30, 0, north - 120, 0, -30)
    assert gdal.Open(found["OUTPUT"]).GetGeoTransform() == expected
    depths = read_raster(found["OUTPUT"])
    assert (depths.shape, depths.mean()) == ((40, 84), pytest.approx(HEIGHTS.mean(), abs=2))
    metres = found["HEIGHTMAP_OFFSET"] + found["HEIGHTMAP_SCALE"] * read_raster(tmp_path / "b.png")
    assert metres == pytest.approx(-0.3048 * depths, abs=0.01)
    slope = 0.3048 * np.hypot(*np.gradient(depths, 30)).mean()
    assert found["MEAN_SLOPE"] == pytest.approx(slope, rel=1e-3)


def test_in_degrees_it_warns_of_stretched_cells_and_stays_on_the_globe(tmp_path):
    dem = write_raster(tmp_path / "a.tif", HEIGHTS, (10, 0.05, 0, 61, 0, -0.05), "EPSG:4326")
    call = {"INPUT": dem, "COLUMNS": 16, "OUTPUT": tmp_path / "b.tif", **KEEP}
    assert "size that it was made for" not in run("similarterrain", **call).warnings
    assert "size that it was made for" in run("similarterrain", ROWS=200, **call).warnings
    with pytest.raises(QgsProcessingException, match="off the globe"):
        run("similarterrain", ROWS=2000, **call)
