import numpy as np
import pytest
from gis import make_layer, read_features, run, write_raster
from mapped_lakes import smoothed_outlines
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext

from fractal_terrain import core
from fractal_terrain.algorithms.layers.vectors.reader import reproject

HEIGHTS = core.fbm_surface((170, 170), 0.4, seed=2)
QUICK = {"REALISATIONS": 19, "SEED": 1}


def polygon(rings):
    texts = (",".join(f"{x!r} {y!r}" for x, y in ring.tolist()) for ring in rings)
    return "POLYGON((" + "),(".join(texts) + "))"


def test_the_test_is_off_unless_it_is_asked_for(tmp_path):
    lakes = run("floodlakes", INPUT=write_raster(tmp_path / "a.tif", HEIGHTS), LAKES="memory:")
    given = {"INPUT": lakes["LAKES"], "SUMMARY": "memory:"}
    for options in ({}, {"REALISATIONS": 0, "REPORT": tmp_path / "off.html"}):
        off = run("lakestatistics", **given, **options)
        assert (off["CHANCE_P"], off["FITTED_H"], "seed" in off.log) == (None, None, False)
    assert "random surface" not in (tmp_path / "off.html").read_text()

    found = run("lakestatistics", **given, SEED=1, REPORT=tmp_path / "on.html")
    page = (tmp_path / "on.html").read_text()
    assert all(text in page for text in ("They could be", "99 realisations", "Not compared"))
    (row,), (row_off,) = read_features(found["SUMMARY"]), read_features(off["SUMMARY"])
    assert row.keys() == row_off.keys()
    assert (row["chance_p"], row["chance_min"]) == (found["CHANCE_P"], 15.5 * 900)
    assert row["chance_n"] == core.flood_lakes(HEIGHTS, min_area=16).count


def test_a_verdict_needs_enough_realisations_and_names_the_rules_of_flooding(tmp_path):
    rows, columns = np.indices((150, 150)) % 10
    pits = write_raster(
        tmp_path / "a.tif", np.hypot(rows - 5, columns - 5) + HEIGHTS[:150, :150] / HEIGHTS.std()
    )
    given = {"INPUT": run("floodlakes", INPUT=pits, LAKES="memory:")["LAKES"], "SEED": 1}
    few, enough = (run("lakestatistics", **given, REALISATIONS=count) for count in (10, 19))
    assert ("No verdict" in few.log, "They could be" in few.log) == (True, False)
    assert "No (p = 0.05)" in enough.log
    assert "DIAGONALS=true, LAKE_RULE=0" in enough.warnings


def test_lakes_in_degrees_all_over_the_globe_measure_as_on_a_plane():
    areas, outlines = smoothed_outlines(core.flood_lakes(HEIGHTS, min_area=16).ids, 1)
    outlines = [[30 * ring for ring in rings] for rings in outlines]
    degrees, context = QgsCoordinateReferenceSystem("EPSG:4326"), QgsCoordinateTransformContext()
    planes = [
        QgsCoordinateReferenceSystem.fromProj(f"+proj=laea +lon_0={x} +lat_0={y} +datum=WGS84")
        for x, y in ((-150, 72), (20, -5), (120, -50))
    ]
    wkts = [
        polygon(reproject(ring, planes[index % 3], degrees, context) for ring in rings)
        for index, rings in enumerate(outlines)
    ]
    found = run("lakestatistics", INPUT=make_layer("Polygon", wkts, "EPSG:4326"), **QUICK)
    expected = core.lakes_against_chance(900 * np.array(areas), outlines, realisations=19, seed=1)
    assert found["FITTED_H"] == pytest.approx(expected.fitted_hurst, abs=0.005)
