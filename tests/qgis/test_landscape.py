"""The landscape test, from a file to its answers, map and report."""

import contextlib

import numpy as np
import pytest
from gis import (
    Feedback,
    aliases_of,
    box,
    column,
    make_layer,
    qgis_process,
    read_features,
    run,
    without_alias,
    write_raster,
)
from qgis.core import QgsProcessingException
from scipy import ndimage

from fractal_terrain.benchmarks.controls import landform, stream_power
from fractal_terrain.core import fbm_surface, fill_depressions
from fractal_terrain.ui.sample import write_sample_dem

FRESH = fbm_surface((160, 320), 0.6, relief=3, seed=1)


def test_jacksboro_through_qgis_process(tmp_path):
    outputs = {
        "TILES": tmp_path / "a.shp",
        "TABLE": tmp_path / "a.csv",
        "REPORT": tmp_path / "a.html",
    }
    found = qgis_process(
        tmp_path,
        "landscapetest",
        INPUT=write_sample_dem(str(tmp_path / "a.tif")),
        SEED=1,
        **outputs,
    )
    assert (found["FBM_P"], found["ASYMMETRY_P"], found["GRADED"]) == (0.005, 0.001, 1)
    assert found["HOLLOW_RATIO"] == pytest.approx(0.37, abs=0.005)  # as the tutorial says
    assert found["DEPRESSION_RATIO"] == pytest.approx(0.19, abs=0.01)  # as the README says
    assert column(found["TABLE"], "cell_size") == pytest.approx([83, 166, 332], abs=0.5)
    assert (found["GRADED_FROM"], found["GRADED_TO"]) == pytest.approx((83, 166), abs=0.5)
    assert found["DEPRESSION_RATIO"] == pytest.approx(column(found["TABLE"], "dep_ratio")[0])
    page = (tmp_path / "a.html").read_text()
    assert all(text in page for text in ("83 m to 2.7 km", "not from Chase", "none is significant"))
    assert "No (p = 0.005). The variogram flattens beyond 1.2 km" in page
    assert "slope–area scaling?</strong><br>Yes. Slopes get gentler downstream" in page


def test_blocks_lie_where_they_were_measured_and_zones_answer_for_themselves(tmp_path):
    heights = np.hstack([FRESH[:, :160], 9 * stream_power(160, 1)])
    dem = write_raster(
        tmp_path / "a.tif", np.pad(heights, ((7, 0), (9, 0)), constant_values=np.nan)
    )
    west, north = 400_270, 3_799_790
    halves = [box(west + 4800 * i, north - 4800, west + 4800 * (i + 1), north) for i in (0, 1)]
    zones = make_layer("Polygon", [*halves, box(west, north - 1200, west + 1200, north)])
    outputs = {"TILES": "memory:", "ZONE_TABLE": "memory:", "REPORT": tmp_path / "a.html"}
    found = run("landscapetest", INPUT=dem, ZONES=zones, SEED=1, **outputs)
    fresh, worn, small = read_features(found["ZONE_TABLE"])
    assert (fresh["graded"], worn["graded"], small["graded"]) == (0, 1, None)
    assert "No answer" in small["note"]
    assert (fresh["cell_to"], worn["cell_from"], worn["cell_to"]) == (None, 30, 60)
    blocks = read_features(found["TILES"])
    assert blocks[0]["geometry"].boundingBox().toString(0) == "400270,3798830 : 401230,3799790"
    east = np.array([block["geometry"].centroid().asPoint().x() > west + 4800 for block in blocks])
    scores = column(found["TILES"], "smoothed")
    assert scores[east].mean() > scores[~east].mean() + 0.5


def test_every_field_has_an_alias(tmp_path):
    dem = write_raster(tmp_path / "a.tif", FRESH[:128, :128])
    runs = (
        run("landscapetest", INPUT=dem, REALISATIONS=8, TILES="memory:", TABLE="memory:"),
        run("nulltest", INPUT=dem, REALISATIONS=2, TABLE="memory:", REALISATION_TABLE="memory:"),
        run("checkdem", INPUT=dem, TABLE="memory:"),
    )
    layers = [aliases for found in runs for aliases in aliases_of(found).values()]
    assert len(layers) >= 5
    assert not without_alias(layers)


def test_a_filled_dem_gets_no_answer_and_the_reason(tmp_path):
    dem = write_raster(tmp_path / "a.tif", fill_depressions(FRESH))
    found = run(
        "landscapetest",
        INPUT=dem,
        TILES=tmp_path / "a.gpkg",
        TABLE="memory:",
        REPORT=tmp_path / "a.html",
    )
    assert (found["ASYMMETRY_P"], found["GRADED"], read_features(found["TILES"])) == (
        None,
        None,
        [],
    )
    assert "Use the raw DEM" in found.warnings


def test_a_no_says_which_condition_is_missed(tmp_path):
    dem = write_raster(tmp_path / "a.tif", landform("craters", 128, 2))
    found = run("landscapetest", INPUT=dem, TWINS=8, SEED=1)
    assert (found["GRADED"], found["GRADED_FROM"], found["GRADED_TO"]) == (0, None, None)
    assert found["DEPRESSION_RATIO"] > 0.9
    assert "Too much ground lies in closed depressions" in found.log


@pytest.mark.parametrize(
    ("name", "graded"),
    [
        ("dems/bigtujunga.tif", 1),
        ("dems/N42E001.hgt", 1),
        ("terrains/gabilan.tif", 1),
        ("terrains/oso.tif", 0),
        ("terrains/columbia.tif", 0),
        ("terrains/athens.tif", None),
    ],
)
def test_real_ground(data, name, graded):
    assert run("landscapetest", INPUT=data / name, TWINS=8, SEED=1)["GRADED"] == graded


def test_nulltest_gives_no_verdict_where_its_model_does_not_fit(tmp_path):
    dem = write_raster(tmp_path / "a.tif", ndimage.uniform_filter(FRESH[:, :160], 3))
    found = run("nulltest", INPUT=dem, REALISATIONS=19, SEED=1, REPORT=tmp_path / "a.html")
    page = (tmp_path / "a.html").read_text()
    assert found["FIT_P"] <= 0.05
    assert "No verdict" in found.log
    assert "landscapetest" in page
    assert "more than chance" not in page
    assert "surrogate model" not in page


def test_the_report_leads_with_rivers_and_a_small_dem_s_no_is_qualified(tmp_path):
    dem = write_raster(tmp_path / "a.tif", fbm_surface((100, 100), 0.6, relief=5, seed=1))
    found = run("landscapetest", INPUT=dem, TWINS=8, SEED=1, REPORT=tmp_path / "a.html")
    verdict = (tmp_path / "a.html").read_text().split('class="verdict">')[1]
    assert verdict.startswith("<p><strong>Does it look river-cut?</strong><br>No:")
    assert "says little" in found.warnings


@pytest.mark.parametrize(("half_width", "is_told"), [(50, True), (300, False)])
def test_the_cost_of_a_corridor_is_told_before_it_is_spent(half_width, is_told, tmp_path):
    class Impatient(Feedback):
        def setProgress(self, done):
            if any("Random seed" in line for line in self.infos):
                self.cancel()

    rows, columns = np.indices((1000, 1000))
    heights = np.random.default_rng(1).random(rows.shape, np.float32)
    heights[abs(rows - columns) > half_width] = np.nan
    feedback = Impatient()
    with contextlib.suppress(QgsProcessingException):
        run("landscapetest", feedback, INPUT=write_raster(tmp_path / "dem.tif", heights))
    log = " ".join(feedback.infos)
    assert "Fractal dimension" not in log
    # There are 101 diagonals, less two triangles of 50 × 51 / 2 cells.
    assert ("fills only 9.8% of its bounding box" in log) == ("bounding box" in log) == is_told
