"""Part of a map gives what a clipped file does, and many runs make one table."""

import numpy as np
import processing
import pytest
from gis import NORTH_UP, UTM, box, make_layer, read_features, read_raster, run, write_raster
from osgeo import gdal
from qgis.core import QgsApplication, QgsProcessingException

from fractal_terrain import core

ALGORITHMS = {
    algorithm.name(): algorithm
    for algorithm in QgsApplication.processingRegistry().providerById("fractalterrain").algorithms()
    if "model" not in algorithm.name()
}
HEIGHTS = core.fbm_surface((190, 200), 0.6, grid=core.Grid(30, 30), seed=2) + 900
WINDOW, CORNER = np.s_[20:170, 30:175], (400_900, 30, 0, 3_799_400, 0, -30)
WEST, SOUTH, EAST, NORTH = 400_900, 3_794_900, 405_250, 3_799_400
QUICK = {
    "SEED": 1,
    "REALISATIONS": 19,
    "SIMULATIONS": 0,
    "STORMS_PER_CELL": 0.2,
    "LEVEL": 900,
    "OUTPUT": "TEMPORARY_OUTPUT",
}


def having(parameter):
    return [name for name, a in ALGORITHMS.items() if a.parameterDefinition(parameter)]


def quickly(name, **parameters):
    quick = {k: v for k, v in QUICK.items() if ALGORITHMS[name].parameterDefinition(k)}
    if "SIMULATIONS" in quick:
        del quick["REALISATIONS"]  # there it is another name for SIMULATIONS, and would override it
    return run(name, **quick, **parameters)


def numbers(results):
    found = {k: v for k, v in results.items() if isinstance(v, (int, float))}
    if str(results.get("OUTPUT")).endswith(".tif"):
        found["corner"] = gdal.Open(results["OUTPUT"]).GetGeoTransform()
        found["cells"] = read_raster(results["OUTPUT"]).tobytes()
    assert found
    return found


def test_every_analysis_of_a_dem_takes_part_of_the_map():
    reading = {n for n in having("INPUT") if "INPUT" in [p.name() for p in rasters_of(n)]}
    assert reading - set(having("WITHIN")) <= {"skeletonchannels"}
    assert set(having("WITHIN")) <= set(having("EXTENT"))


def rasters_of(name):
    return [p for p in ALGORITHMS[name].parameterDefinitions() if p.type() == "raster"]


@pytest.mark.parametrize("name", having("WITHIN"))
def test_an_extent_or_a_polygon_gives_what_the_clipped_file_does(name, tmp_path):
    dem = write_raster(tmp_path / "dem.tif", HEIGHTS)
    clipped = write_raster(tmp_path / "clipped.tif", HEIGHTS[WINDOW], CORNER)
    part = quickly(name, INPUT=dem, EXTENT=f"{WEST},{EAST},{SOUTH},{NORTH} [{UTM}]")
    assert numbers(part) == numbers(quickly(name, INPUT=clipped))

    notched = HEIGHTS[WINDOW].copy()
    notched[:10, :20] = np.nan
    boxes = box(WEST, SOUTH, EAST, NORTH - 300), box(WEST + 600, SOUTH, EAST, NORTH)
    part = quickly(name, INPUT=dem, WITHIN=make_layer("Polygon", boxes))
    clipped = write_raster(tmp_path / "notched.tif", notched, CORNER)
    assert numbers(part) == numbers(quickly(name, INPUT=clipped))


def test_a_window_of_a_mosaic_far_too_large_to_read(tmp_path):
    dem = write_raster(tmp_path / "dem.tif", HEIGHTS)
    west, north = NORTH_UP[0], NORTH_UP[3]
    bounds = west - 3e5, north - 3e6, west + 6e5, north + 3e6
    gdal.BuildVRT(str(tmp_path / "all.vrt"), [dem], outputBounds=bounds).FlushCache()
    extent = f"{WEST},{EAST},{SOUTH},{NORTH}"
    mosaic, tile = (run("floodlakes", INPUT=f, EXTENT=extent) for f in (tmp_path / "all.vrt", dem))
    assert numbers(mosaic) == numbers(tile)


def test_an_extent_off_the_dem_says_where_the_dem_is(tmp_path):
    with pytest.raises(QgsProcessingException, match="It spans 400000, 406000"):
        run("variogram", INPUT=write_raster(tmp_path / "dem.tif", HEIGHTS), EXTENT="0,10,0,10")


def test_every_measure_and_test_has_a_summary_whose_fields_fit_a_shapefile():
    measures = {n for n, a in ALGORITHMS.items() if a.groupId() in ("measure", "test")}
    assert measures - set(having("SUMMARY")) == {"checkenvironment"}
    for name in having("SUMMARY"):
        outputs = ALGORITHMS[name].outputDefinitions()
        field_of = ALGORITHMS[name].describe().summary_field
        fields = [field_of(o.name()) for o in outputs if o.type() == "outputNumber"]
        assert len(set(fields)) == len(fields), name
        assert [field for field in fields if len(field) > 10] == [], name


@pytest.mark.parametrize("name", sorted(set(having("SUMMARY")) & set(having("WITHIN"))))
def test_summaries_hold_every_number_and_merge(name, tmp_path):
    marked = HEIGHTS[WINDOW].copy()
    marked[5, 5] = -9999
    files, results = [str(tmp_path / f"{i}.csv") for i in "ab"], []
    for file, label, heights in zip(files, ("one", "two"), (HEIGHTS[WINDOW], marked)):
        dem = write_raster(tmp_path / f"{label}.tif", heights)
        results.append(quickly(name, INPUT=dem, SUMMARY=file))
    merged = processing.run("native:mergevectorlayers", {"LAYERS": files, "OUTPUT": "memory:"})
    rows = read_features(merged["OUTPUT"])
    assert [row["name"][:3] for row in rows] == ["one", "two"]
    assert "9999" in rows[1]["warnings"]
    field_of = ALGORITHMS[name].describe().summary_field
    for row, found in zip(rows, results):
        for output, value in found.items():
            if isinstance(value, (int, float)):
                assert float(row[field_of(output)]) == pytest.approx(value), output


def test_a_zone_table_with_no_zones_is_explained(tmp_path):
    dem = write_raster(tmp_path / "dem.tif", HEIGHTS)
    assert "zones" in quickly("variogram", INPUT=dem, ZONE_TABLE=tmp_path / "a.csv").warnings


@pytest.mark.parametrize("name", having("THRESHOLD_AREA"))
def test_a_threshold_as_an_area_is_the_same_in_cells(name, tmp_path):
    dem = write_raster(tmp_path / "dem.tif", HEIGHTS[WINDOW])
    by_area = quickly(name, INPUT=dem, THRESHOLD_AREA=45_000)
    assert numbers(by_area) == numbers(quickly(name, INPUT=dem, THRESHOLD=49))
    assert by_area["USED_THRESHOLD_AREA"] == 45_000


def test_a_generator_that_is_too_large_is_not_told_to_read_a_part(tmp_path):
    with pytest.raises(QgsProcessingException, match="would fit") as refusal:
        run("fbmsurface", COLUMNS=10**6, ROWS=10**6, OUTPUT=tmp_path / "a.tif")
    assert "EXTENT" not in str(refusal.value)
