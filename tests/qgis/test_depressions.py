import numpy as np
import pytest
from gis import NORTH_UP, column, read_features, read_raster, run, write_raster
from qgis.core import QgsProcessingException

from fractal_terrain import core

# Two pits merge at 4 and spill at 6 through a small one, to a pit that leaves at 3.
VALLEY = np.array([[99] * 9, [99, 1, 4, 2, 6, 4.5, 5, 0, 3], [99] * 9], np.float32)
IN_DEGREES = {"transform": (10, 0.01, 0, 61, 0, -0.01), "crs": "EPSG:4326"}


def rough(whole=False):
    heights = core.fbm_surface((90, 120), 0.4, relief=8, seed=5) + 300
    heights[40:43, 50:52] = np.nan
    return heights.round() if whole else heights


def test_a_hand_built_valley_in_every_output(tmp_path):
    names = {name: tmp_path / f"{name}.gpkg" for name in ("LAKES", "HIERARCHY", "TABLE", "SUMMARY")}
    found = run(
        "nestedlakes",
        INPUT=write_raster(tmp_path / "dem.tif", VALLEY),
        RUNOFF=1.1,
        SERIES="2, 0 1.1",
        DIAGONALS=False,
        SCREEN=False,  # its level walls would pass for a collar
        OUTLINES=True,
        DEPTH=tmp_path / "depth.tif",
        REPORT=tmp_path / "report.html",
        **names,
    )
    assert read_raster(found["DEPTH"])[1] == pytest.approx([0, 2.4, 0, 2, 0, 0.5, 0, 2.8, 0])
    assert (found["STORED_VOLUME"], found["OUTFLOW_VOLUME"]) == pytest.approx((6930, 19800))
    assert column(found["LAKES"], "fullness") == pytest.approx([0.8, 1, 1, 2.8 / 3])
    assert column(found["LAKES"], "dep_id").tolist() == [2, 4, 5, 3]
    spill_columns = (column(found["LAKES"], "outlet_x") - NORTH_UP[0]) / 30
    assert spill_columns.tolist() == [2.5, 2.5, 6.5, 8.5]
    rows = read_features(found["HIERARCHY"])
    assert [row["parent"] for row in rows] == [None, 1, None, 1, None]
    assert [row["spills_to"] for row in rows] == [5, 4, None, 2, 3]
    assert [row["geometry"].area() for row in rows] == [row["area"] for row in rows]
    assert rows[0]["geometry"].contains(rows[3]["geometry"])
    assert column(found["TABLE"], "stored") == pytest.approx([0, 6930, 10350])
    assert column(found["SUMMARY"], "runoff") == pytest.approx([1.1])
    assert "not a flood model" in (tmp_path / "report.html").read_text()


@pytest.mark.parametrize(
    ("whole", "place", "diagonals"), [(False, {}, True), (True, IN_DEGREES, False)]
)
def test_unlimited_runoff_gives_the_layers_of_floodlakes(tmp_path, whole, place, diagonals):
    dem = write_raster(tmp_path / "dem.tif", rough(whole), **place)
    given = {"INPUT": dem, "DIAGONALS": diagonals, "Z_FACTOR": 0.3048, "LAKES": "TEMPORARY_OUTPUT"}
    full = run("floodlakes", DEPTH=tmp_path / "full.tif", **given)
    poured = run("nestedlakes", RUNOFF=1e4, DEPTH=tmp_path / "poured.tif", **given)
    np.testing.assert_array_equal(read_raster(poured["DEPTH"]), read_raster(full["DEPTH"]))
    for field in ("lake_id", "area", "perimeter", "level", "max_depth", "volume", "cells"):
        np.testing.assert_array_equal(column(poured["LAKES"], field), column(full["LAKES"], field))
    assert "Every depression is full" in poured.log
    assert "For millimetres" in poured.warnings
    assert "the 6 nodata cells inside" in poured.warnings


def test_the_lakes_give_lakestatistics_the_b_of_the_curves(tmp_path):
    dem = write_raster(tmp_path / "dem.tif", rough())
    outputs = {"LAKES": tmp_path / "lakes.shp", "TABLE": "TEMPORARY_OUTPUT"}
    found = run("nestedlakes", INPUT=dem, RUNOFF=0.1, SERIES="0.1", MIN_DEPTH=0.2, **outputs)
    laws, (row,) = run("lakestatistics", INPUT=found["LAKES"]), read_features(found["TABLE"])
    assert laws["LAKE_COUNT"] == row["lake_count"] == found["LAKE_COUNT"] > 100
    assert (laws["PARETO_B"], laws["LIKELIHOOD_B"]) == pytest.approx(
        (row["pareto_b"], row["likely_b"])
    )


def test_a_raster_of_runoff_is_read_in_its_own_unit(tmp_path):
    millimetres = np.zeros(VALLEY.shape, np.int16)
    millimetres[1, [1, 7]] = 3500, -1
    runoff = write_raster(
        tmp_path / "runoff.tif",
        millimetres,
        nodata=-1,
        edit=lambda dataset: dataset.GetRasterBand(1).SetUnitType("mm"),
    )
    dem = write_raster(tmp_path / "dem.tif", VALLEY)
    found = run(
        "nestedlakes", INPUT=dem, SCREEN=False, RUNOFF_RASTER=runoff, DEPTH=tmp_path / "depth.tif"
    )
    assert read_raster(found["DEPTH"])[1] == pytest.approx([0, 3, 0, 0.5, 0, 0, 0, 0, 0])
    assert "nodata on 1 cells" in found.warnings


@pytest.mark.parametrize(
    ("values", "complaint"),
    [
        (-VALLEY / 100, "negative"),
        (VALLEY[:, :5], "not on the grid"),
        (0 * VALLEY, "no runoff anywhere"),
    ],
)
def test_a_raster_that_cannot_be_runoff_is_refused(tmp_path, values, complaint):
    dem, runoff = (write_raster(tmp_path / f"{i}.tif", v) for i, v in enumerate((VALLEY, values)))
    with pytest.raises(QgsProcessingException, match=complaint):
        run("nestedlakes", INPUT=dem, RUNOFF_RASTER=runoff)


@pytest.mark.parametrize("series", ["0,01", "0.1 0,5", "10 mm", "-1", "nan", "1e308"])
def test_a_series_that_could_be_misread_is_refused(tmp_path, series):
    with pytest.raises(QgsProcessingException, match="separated by spaces"):
        run("nestedlakes", INPUT=write_raster(tmp_path / "dem.tif", VALLEY), SERIES=series)


@pytest.mark.parametrize("runoff", [0, 0.01])
def test_a_filled_dem_is_named_as_the_cause_of_no_lakes(tmp_path, runoff):
    dem = write_raster(tmp_path / "dem.tif", core.fill_depressions(rough()))
    layers = dict.fromkeys(("LAKES", "HIERARCHY", "TABLE"), "TEMPORARY_OUTPUT")
    found = run("nestedlakes", INPUT=dem, RUNOFF=runoff, REPORT=tmp_path / "r.html", **layers)
    assert "use the raw one" in found.warnings
    assert (found["STORED_VOLUME"], found["OUTFLOW_VOLUME"]) == (0, found["RUNOFF_VOLUME"])
