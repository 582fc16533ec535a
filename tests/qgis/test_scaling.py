import re
from pathlib import Path

import numpy as np
import pytest
from gis import (
    DEMS,
    NORTH_UP,
    aliases_of,
    column,
    make_layer,
    qgis_process,
    read_features,
    read_raster,
    run,
    without_alias,
    write_raster,
)
from qgis.core import QgsProcessingException

from fractal_terrain import core
from fractal_terrain.core import Grid, fbm_surface
from fractal_terrain.core.scaling.multifractal import measure_multifractality
from fractal_terrain.core.scaling.spectrum import power_spectrum

GRID = Grid(30, 30)


def square(left, side):
    x, y, size = NORTH_UP[0] + 30 * left, NORTH_UP[3], 30 * side
    return f"POLYGON(({x} {y}, {x + size} {y}, {x + size} {y - size}, {x} {y - size}, {x} {y}))"


def test_zones_are_measured_alone_and_pooled(tmp_path):
    parts = fbm_surface((128, 128), 0.3, seed=1), fbm_surface((128, 128), 0.8, seed=2)
    inputs = {
        "INPUT": write_raster(tmp_path / "dem.tif", np.hstack([parts[0], parts[0], parts[1]])),
        "ZONES": make_layer(
            "Polygon", [square(0, 128), square(256, 128), square(130, 5)], name=["<a>", "b", "tiny"]
        ),
        "ZONE_FIELD": "name",
        "ZONE_TABLE": "memory:",
        "TABLE": "memory:",
        "REPORT": tmp_path / "report.html",
    }
    found = run("powerspectrum", **inputs)
    spectra = [power_spectrum(part, grid=GRID) for part in parts]
    rows = read_features(found["ZONE_TABLE"])
    assert [row["beta"] for row in rows] == [*(pytest.approx(s.beta) for s in spectra), None]
    assert "too small" in rows[2]["note"]
    mean = (spectra[0].energy + spectra[1].energy) / 2
    np.testing.assert_allclose(column(found["TABLE"], "energy"), mean)
    assert "&lt;a&gt;" in Path(found["REPORT"]).read_text(encoding="utf-8")

    found = run("multifractalanalysis", **inputs)
    alone = [measure_multifractality(part).hurst for part in parts]
    assert column(found["ZONE_TABLE"], "h")[:2] == pytest.approx(alone)
    assert alone[0] < found["H"] < alone[1]


def test_spectra_are_corrected_to_the_finest_dem(tmp_path):
    heights = fbm_surface((64, 64), 0.6, seed=0)
    found = run(
        "powerspectrum",
        INPUT=write_raster(tmp_path / "coarse.tif", heights),
        COMPARE_2=write_raster(tmp_path / "fine.tif", heights, (400_000, 3, 0, 3_800_000, 0, -3)),
        Z_FACTOR=2,
        TABLE="memory:",
        REPORT=tmp_path / "report.html",
    )
    energy = 4 * power_spectrum(heights, grid=GRID).energy
    np.testing.assert_allclose(column(found["TABLE"], "corrected"), energy * 10**0.22)
    assert "<td>fine</td>" in Path(found["REPORT"]).read_text(encoding="utf-8")


def test_reports_survive_undefined_results(tmp_path):
    heights = fbm_surface((200, 200), 0.8, seed=0)
    terraces = write_raster(tmp_path / "a.tif", np.rint(2 * heights / np.ptp(heights)))
    found = run("powerspectrum", INPUT=terraces, REPORT=tmp_path / "a.html", TABLE="memory:")
    assert found["BETA"] is None
    assert "few levels" in found.warnings
    source = write_raster(tmp_path / "b.tif", heights)
    found = run("multifractalanalysis", INPUT=source, REPORT=tmp_path / "b.html")
    assert (found["MULTIFRACTAL"], found["OUTER_SCALE"]) == (0, None)
    assert "Monofractal" in found.log


@pytest.mark.parametrize("name", DEMS)
def test_real_dems(tmp_path, data, name):
    source = data / "dems" / name
    assert 1.5 < run("powerspectrum", INPUT=source)["BETA"] < 3
    found = run("multifractalanalysis", INPUT=source, TABLE="memory:", MOMENT_TABLE="memory:")
    # Beyond their smooth hillslopes, the two DEMs that are all mountain are evenly rough.
    assert found["MULTIFRACTAL"] == (name not in ("bigtujunga.tif", "N42E001.hgt"))
    if found["MULTIFRACTAL"]:
        assert found["DTM_C1"] == pytest.approx(found["C1"], rel=0.1)
    assert column(found["TABLE"], "xi")[9] == pytest.approx(found["H"])
    report = tmp_path / "d.html" if name == DEMS[0] else None
    found = run("localdimension", INPUT=source, STEP=4, OUTPUT=tmp_path / "d.tif", REPORT=report)
    dimension = read_raster(found["OUTPUT"])
    assert np.isnan(dimension[np.isnan(read_raster(source))]).all()
    assert np.nanmean(dimension) == pytest.approx(found["MEAN_DIMENSION"])
    assert np.nanstd(dimension) == pytest.approx(found["SCATTER"])
    assert "chance alone" in found.log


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


def test_measure_and_simulate_through_qgis_process(tmp_path, data):
    dem = data / "dems" / "smith_creek_basin5.asc"
    real = qgis_process(
        tmp_path, "variogram", INPUT=dem, TABLE=tmp_path / "a.csv", REPORT=tmp_path / "a.html"
    )
    assert real["DIMENSION_LOW"] < real["DIMENSION"] < real["DIMENSION_HIGH"]
    slope = np.polyfit(*np.log([column(real["TABLE"], f) for f in ("distance", "variance")]), 1)[0]
    assert real["H"] == pytest.approx(slope / 2)
    realisation = qgis_process(
        tmp_path, "fbmsurface", TEMPLATE=dem, H=real["H"], OUTPUT=tmp_path / "a.tif"
    )
    assert np.array_equal(np.isnan(read_raster(realisation["OUTPUT"])), np.isnan(read_raster(dem)))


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


@pytest.mark.parametrize(
    ("algorithm", "options", "tables", "answer"),
    [
        ("variogram", {"SIMULATIONS": 0}, ["TABLE", "DIRECTION_TABLE"], "On this terrain, doub"),
        ("variogram", {"REALISATIONS": 40, "SEED": 1}, [], "This terrain shows no scale break"),
        ("powerspectrum", {}, ["TABLE"], "This terrain is rougher"),
        ("multifractalanalysis", {}, ["TABLE", "MOMENT_TABLE"], "Monofractal: this terrain"),
        ("localdimension", {"WINDOW": 17}, [], "by little or no more than chance"),
        (
            "boxcounting",
            {"THRESHOLDS": "-999"},
            ["TABLE", "THRESHOLD_TABLE"],
            "This shape is close",
        ),
    ],
)
def test_reports_begin_with_their_answer_and_fields_have_aliases(
    tmp_path, algorithm, options, tables, answer
):
    dem = write_raster(tmp_path / "dem.tif", fbm_surface((200, 200), 0.2, seed=1))
    outputs = dict.fromkeys(tables, "memory:")
    found = run(algorithm, INPUT=dem, REPORT=tmp_path / "a.html", **options, **outputs)
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert answer in re.search(r'class="verdict">(.*?)(\. |</p>)', page)[1]
    assert sorted(aliases_of(found)) == sorted(tables)
    assert without_alias(aliases_of(found).values()) <= {"seed"}
