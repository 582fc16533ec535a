"""Every algorithm that takes a DEM screens it, and converts what it declares."""

import re

import numpy as np
import pytest
from gis import column, qgis_process, read_features, read_raster, run, write_raster
from osgeo import gdal
from qgis.core import NULL, QgsApplication, QgsProcessingException

from fractal_terrain.core import (
    diagnose_dem,
    extract_drainage,
    fbm_surface,
    fill_depressions,
    flood_lakes,
    screen_dem,
)
from fractal_terrain.core.geodesy.units import unit_named
from fractal_terrain.ui.reports.dem_findings import Units, findings, headline
from fractal_terrain.ui.sample import write_sample_dem

HEIGHTS = np.round(fbm_surface((72, 80), 0.5, relief=8, seed=2) + 800, 2)
VOLUME = 900 * flood_lakes(HEIGHTS).volume.sum()
SEA = HEIGHTS + 4 * np.arange(80, dtype=np.float32) < 900
COAST = np.where(SEA, 0, HEIGHTS + 4 * np.arange(80, dtype=np.float32) - 900)


def flooded(source, **options):
    found = run("floodlakes", INPUT=source, LAKES="memory:", **options)
    found.volume = column(found["LAKES"], "volume").sum()
    return found


@pytest.mark.parametrize(
    ("algorithm", "options"),
    [
        ("floodlakes", {}),
        ("lakenetwork", {}),
        ("percolationdelineation", {}),
        ("variogram", {"SIMULATIONS": 0}),
        ("localdimension", {}),
        ("powerspectrum", {}),
        ("multifractalanalysis", {}),
        ("nulltest", {"SEED": 1, "REALISATIONS": 5}),
        ("precipiton", {"SEED": 1, "STORMS": 500}),
        ("boxcounting", {"THRESHOLDS": "800"}),
    ],
)
def test_plain_gdalwarp_output_gives_its_twins_numbers(tmp_path, algorithm, options):
    source = write_raster(tmp_path / "a.tif", np.tile(HEIGHTS, (2, 2)))
    options = {**options, "SEED": 1} if algorithm == "variogram" else options
    found = []
    for name, more in (("collar.tif", {}), ("twin.tif", {"dstNodata": -9999})):
        gdal.Warp(str(tmp_path / name), source, dstSRS="EPSG:32612", **more)
        found.append(run(algorithm, INPUT=tmp_path / name, **options))
    assert dict(found[0]) == dict(found[1])
    assert ["collar" in results.warnings for results in found] == [True, False]


@pytest.mark.parametrize("method", ["bilinear", "cubic", "lanczos", "average"])
@pytest.mark.parametrize("size", [14, 30, 50])
def test_a_marker_smeared_by_gdalwarp_is_removed(tmp_path, method, size):
    holed = HEIGHTS.copy()
    holed[20:29, 30:42] = holed[55, 12] = -9999
    for name, values in (("holed", holed), ("clean", HEIGHTS)):
        source = write_raster(tmp_path / "a.tif", values)
        bounds = (400_010, 3_797_900, 402_300, 3_799_990)
        options = {"xRes": size, "yRes": size, "outputBounds": bounds, "resampleAlg": method}
        gdal.Warp(str(tmp_path / f"{name}.tif"), source, **options)
    cleaned = run("checkdem", INPUT=tmp_path / "holed.tif", CLEANED=tmp_path / "b.tif")["CLEANED"]
    error = np.abs(read_raster(cleaned) - read_raster(tmp_path / "clean.tif"))
    assert np.nanmax(error) < 3 * 8  # steps between neighbours
    assert np.isnan(error).mean() < 0.3


def test_a_collar_is_found_where_the_terrain_passes_through_its_value(tmp_path):
    source = write_raster(tmp_path / "a.tif", fbm_surface((150, 150), 0.5, relief=3, seed=4))
    for name, more in (("collar.tif", {}), ("twin.tif", {"dstNodata": -9999})):
        gdal.Warp(str(tmp_path / name), source, dstSRS="EPSG:32613", **more)
    cleaned = run("checkdem", INPUT=tmp_path / "collar.tif", CLEANED=tmp_path / "b.tif")["CLEANED"]
    np.testing.assert_array_equal(read_raster(cleaned), read_raster(tmp_path / "twin.tif"))


def test_rivers_end_at_the_coast_and_the_filled_dem_keeps_the_sea(tmp_path):
    sea, twin = (
        write_raster(tmp_path / "a.tif", COAST),
        write_raster(tmp_path / "b.tif", COAST, nodata=0),
    )
    lengths = [
        column(run("lakenetwork", INPUT=dem, OUTPUT="memory:", **more)["OUTPUT"], "length").sum()
        for dem, more in ((sea, {}), (twin, {}), (sea, {"SCREEN": False}))
    ]
    assert lengths[0] == lengths[1] < lengths[2]
    filled = read_raster(run("floodlakes", INPUT=sea, FILLED=tmp_path / "c.tif")["FILLED"])
    np.testing.assert_array_equal(
        filled, np.nan_to_num(fill_depressions(np.where(SEA, np.nan, COAST)))
    )


def test_a_level_plain_is_still_a_plain_for_precipitons(tmp_path):
    plain = write_raster(tmp_path / "a.tif", COAST)
    eroded = run("precipiton", INPUT=plain, STORMS=2000, OUTPUT=tmp_path / "b.tif")["OUTPUT"]
    assert read_raster(eroded)[SEA].max() > 0
    assert not np.isnan(read_raster(eroded)).any()


def test_a_level_lake_is_still_a_lake_by_the_papers_rule(tmp_path):
    lakes = flood_lakes(HEIGHTS)
    largest = lakes.ids == 1 + lakes.cells.argmax()
    dem = write_raster(tmp_path / "a.tif", np.where(largest, lakes.filled, HEIGHTS))
    assert column(flooded(dem, LAKE_RULE=1)["LAKES"], "cells").max() >= largest.sum()
    assert "level patches" in run("variogram", INPUT=dem, SIMULATIONS=0).warnings


@pytest.mark.parametrize("empty", ["", NULL])
def test_an_empty_switch_has_its_default(tmp_path, empty):
    dem = write_raster(tmp_path / "a.tif", HEIGHTS, edit=in_unit("ft"))
    assert flooded(dem, SCREEN=empty).volume == pytest.approx(0.3048 * VOLUME)


def test_a_flux_is_not_screened(tmp_path):
    flux = run("cascade", MODEL=0, SEED=1, OUTPUT=tmp_path / "a.tif")["OUTPUT"]
    assert dict(run("powerspectrum", INPUT=flux)) == dict(
        run("powerspectrum", INPUT=flux, SCREEN=False)
    )


@pytest.mark.parametrize(
    ("metres", "spellings"),
    [
        (1, "m,Meter,metres,mètre,m a.s.l.,metros,meters above sea level"),
        (0.3048, "ft,Feet,foot,international foot,Foot_Int,ft NAVD88,pies"),
        (1200 / 3937, "US survey foot,Foot_US,ftUS,us-ft,US Survey Feet,survey feet"),
        (0.01, "cm,centimeters,Centimetre"),
        (0.1, "dm,decimeter"),
        (0.001, "mm,millimetres"),
        (None, "K,elevation,m/s,m2,degrees"),
    ],
)
def test_spellings_of_units(metres, spellings):
    assert {unit_named(text).metres for text in spellings.split(",")} == {metres}


def in_unit(name):
    return lambda dataset: dataset.GetRasterBand(1).SetUnitType(name)


@pytest.mark.parametrize(
    ("name", "driver"),
    [
        ("a.tif", "GTiff"),
        ("a.vrt", "VRT"),
        ("a.gpkg", "GPKG"),
        ("a.asc", "AAIGrid"),
        ("a.nc", "netCDF"),
    ],
)
@pytest.mark.parametrize(("vertical", "factor"), [(6360, 1200 / 3937), (5715, -1)])
def test_a_vertical_crs_in_any_format_is_converted_and_outputs_keep_it(
    tmp_path, name, driver, vertical, factor
):
    source = write_raster(tmp_path / "b.tif", HEIGHTS / factor, crs=f"EPSG:26911+{vertical}")
    gdal.Translate(str(tmp_path / name), source, format=driver)
    found = flooded(
        tmp_path / name, FILLED=tmp_path / f"c.{'tif' if driver == 'VRT' else name[2:]}"
    )
    assert found.volume == pytest.approx(VOLUME, rel=1e-4)
    assert "declares" in found.warnings
    np.testing.assert_allclose(
        read_raster(found["FILLED"]) * factor, fill_depressions(HEIGHTS), 1e-6
    )
    twin = write_raster(tmp_path / "d.tif", fill_depressions(HEIGHTS))
    ours, theirs = (run("variogram", INPUT=dem, SIMULATIONS=0) for dem in (found["FILLED"], twin))
    assert ours["RELIEF"] == pytest.approx(theirs["RELIEF"], rel=1e-4)


@pytest.mark.parametrize("suffix", ["sdat", "rst", "gpkg", "asc"])
@pytest.mark.parametrize(("choice", "factor"), [(1, 1), (2, 0.3048), (5, -1)])
def test_a_format_that_loses_the_unit_is_warned_of(tmp_path, suffix, choice, factor):
    dem = write_raster(tmp_path / "a.tif", HEIGHTS / factor)
    found = flooded(dem, HEIGHT_UNIT=choice, FILLED=tmp_path / f"b.{suffix}")
    back = run("checkdem", INPUT=found["FILLED"], TABLE="memory:")["TABLE"]
    (read_as,) = (row["size"] for row in read_features(back) if row["check"] == "unit")
    assert ("cannot record the unit" in found.warnings) == (read_as != pytest.approx(factor))


def test_a_mosaic_has_the_unit_of_its_tiles(tmp_path):
    tile = write_raster(tmp_path / "a.tif", HEIGHTS * 100, edit=in_unit("cm"))
    gdal.BuildVRT(str(tmp_path / "a.vrt"), [tile]).FlushCache()
    assert flooded(tmp_path / "a.vrt").volume == pytest.approx(VOLUME, rel=1e-4)


@pytest.mark.parametrize(
    ("options", "factor"),
    [
        ({}, 0.3048),
        ({"Z_FACTOR": 2}, 2),
        ({"HEIGHT_UNIT": 1}, 1),
        ({"HEIGHT_UNIT": 4, "Z_FACTOR": 0.5}, 0.5),
        ({"SCREEN": False}, 1),
    ],
)
def test_the_user_overrides_a_declaration(tmp_path, options, factor):
    dem = write_raster(tmp_path / "a.tif", HEIGHTS, edit=in_unit("ft"))
    assert flooded(dem, **options).volume == pytest.approx(factor * VOLUME)


def test_an_override_is_passed_on_against_the_crs(tmp_path):
    dem = write_raster(tmp_path / "a.tif", HEIGHTS, crs="EPSG:26911+6360")
    cleaned = run("checkdem", INPUT=dem, HEIGHT_UNIT=1, CLEANED=tmp_path / "b.tif")["CLEANED"]
    assert flooded(cleaned).volume == pytest.approx(VOLUME)


def headline_of(report):
    return re.search(r'class="verdict">(.*?)</p>', report.read_text())[1]


def test_every_check_has_a_sentence_for_the_headline():
    screening = screen_dem(HEIGHTS)
    rows = findings(screening, diagnose_dem(screening), Units(1, False, True, "", 30, "m"))
    may_fail = [row._replace(problem=True) for row in rows if row.check not in ("sea", "level")]
    assert headline(may_fail).count(", so ") == len(may_fail)


def test_checkdem_does_not_deny_a_unit_that_it_was_told_to_ignore(tmp_path):
    dem = write_raster(tmp_path / "a.tif", HEIGHTS, edit=in_unit("ft"))
    rows = read_features(run("checkdem", INPUT=dem, SCREEN=False, TABLE="memory:")["TABLE"])
    assert "raster is 1 m" in next(row["found"] for row in rows if row["check"] == "unit")


def test_checkdem_maps_counts_and_bridges(tmp_path):
    assert run("checkdem", INPUT=write_raster(tmp_path / "a.tif", HEIGHTS))["PROBLEM_COUNT"] == 0
    spoiled = HEIGHTS.copy()
    spoiled[:, :4], spoiled[30:36, 30:40], spoiled[50:60, 50:60] = 0, -32768, np.nan
    spoiled[10, 60] += 200
    outputs = {name: tmp_path / f"{name}.tif" for name in ("FLAGS", "CLEANED")}
    found = qgis_process(
        tmp_path,
        "checkdem",
        INPUT=write_raster(tmp_path / "b.tif", spoiled),
        BRIDGE_VOIDS=True,
        TABLE=tmp_path / "a.csv",
        REPORT=tmp_path / "a.html",
        **outputs,
    )
    counts = np.bincount(read_raster(found["FLAGS"]).astype(int).ravel())
    assert counts[1:].tolist() == [60, 4 * 72, 0, 0, 1, 100]
    problems = {row["check"] for row in read_features(found["TABLE"]) if row["problem"] == "1"}
    assert problems == {"marker", "collar", "spikes", "voids"}
    assert found["PROBLEM_COUNT"] == 4
    assert np.array_equal(np.isnan(read_raster(found["CLEANED"])), spoiled == 0)
    assert "Bridge them" in (tmp_path / "a.html").read_text()
    assert headline_of(tmp_path / "a.html").count(", so ") == 4


def test_checkdem_lists_and_bridges_a_seam(tmp_path):
    dem = write_raster(tmp_path / "a.tif", np.where(np.arange(80) == 40, np.nan, HEIGHTS))
    found = run(
        "checkdem", INPUT=dem, TABLE="memory:", BRIDGE_VOIDS=True, CLEANED=tmp_path / "b.tif"
    )
    (row,) = (row for row in read_features(found["TABLE"]) if row["check"] == "gaps")
    assert (row["problem"], row["size"], row["cells"]) == (True, 1, 72)
    assert not np.isnan(read_raster(found["CLEANED"])).any()


def test_real_dems_lose_nothing_but_level_water(tmp_path, data):
    files = [path for path in (data / "dems").iterdir() if path.suffix != ".xml"]
    for path in (*files, data / "basin" / "dem.tif", write_sample_dem(str(tmp_path / "a.tif"))):
        rows = read_features(run("checkdem", INPUT=str(path), TABLE="memory:")["TABLE"])
        cells = {row["check"]: row["cells"] for row in rows}
        assert cells["marker"] == cells["collar"] == cells["sea"] == 0
        assert cells["level"] < 0.015 * read_raster(path).size


def test_every_dem_can_be_taken_as_it_is():
    for algorithm in (
        QgsApplication.processingRegistry().providerById("fractalterrain").algorithms()
    ):
        labels = [parameter.description() for parameter in algorithm.parameterDefinitions()]
        if "Elevation" in labels and "model" not in algorithm.name():
            assert algorithm.parameterDefinition("SCREEN"), algorithm.name()


def test_the_user_settles_a_doubt_with_a_nodata_value(tmp_path):
    pit = np.zeros(HEIGHTS.shape, bool)
    pit[30:40, 30:40] = True
    dem = write_raster(tmp_path / "a.tif", np.where(pit, np.float32(400.1), HEIGHTS))
    kept = flooded(dem)
    assert "100 cells hold exactly 400.1," in kept.warnings
    assert kept.volume > 900 * 100 * 200
    twin = flooded(write_raster(tmp_path / "b.tif", np.where(pit, np.nan, HEIGHTS))).volume
    for screen in (True, False):
        found = flooded(dem, NODATA="400.1 −5", SCREEN=screen)
        assert found.volume == twin
        assert "No cell holds -5," in found.warnings
        assert "exactly" not in found.warnings
    with pytest.raises(QgsProcessingException, match="decimal point"):
        flooded(dem, NODATA="400,1")


def test_values_are_given_and_told_as_a_file_of_depths_holds_them(tmp_path):
    dem = write_raster(tmp_path / "a.tif", np.where(np.eye(72, 80), -9999, -COAST))
    assert "72 cells hold -9999," in flooded(dem, HEIGHT_UNIT=5).warnings
    found = flooded(dem, HEIGHT_UNIT=5, NODATA="-9999", SEA_LEVEL=-20)
    assert "sea or lake at -20 " in found.warnings
    assert "No cell" not in found.warnings


@pytest.mark.parametrize(
    ("name", "metres"), [("mm", 1e-3), ("µm", 1e-6), ("nm", 1e-9), ("km", 1e3)]
)
def test_with_no_crs_the_declared_unit_is_that_of_the_cells_too(tmp_path, name, metres):
    dem = write_raster(tmp_path / "a.tif", HEIGHTS, crs="", edit=in_unit(name))
    found = flooded(dem, FILLED=tmp_path / "b.tif", DEPTH=tmp_path / "c.tif")
    assert found.volume == pytest.approx(VOLUME * metres**3, rel=1e-4, abs=0)
    assert f"its cells were taken to be in {name}" in found.warnings
    assert f"to be in {name}" in flooded(found["DEPTH"]).warnings


def test_a_unit_that_the_user_chose_is_not_taken_for_the_cells_later(tmp_path):
    dem = write_raster(tmp_path / "a.tif", HEIGHTS, crs="")
    cleaned = run("checkdem", INPUT=dem, HEIGHT_UNIT=2, CLEANED=tmp_path / "b.tif")["CLEANED"]
    assert flooded(cleaned).volume == pytest.approx(0.3048 * VOLUME)


def test_elevations_that_must_be_feet_are_warned_of_by_any_algorithm(tmp_path):
    dem = write_raster(tmp_path / "a.tif", HEIGHTS + 11_000)
    assert "in feet" in flooded(dem).warnings
    assert "in feet" in run("variogram", INPUT=dem, SIMULATIONS=0).warnings
    assert run("checkdem", INPUT=dem, REPORT=tmp_path / "a.html")["PROBLEM_COUNT"] == 1
    assert "may be feet, and choose it" in headline_of(tmp_path / "a.html")
    assert not flooded(dem, HEIGHT_UNIT=2).warnings
    assert not flooded(write_raster(tmp_path / "b.tif", HEIGHTS + 7_000)).warnings


def test_flow_directions_are_refused_and_checkdem_says_what_they_are(tmp_path):
    codes = 2 ** np.maximum(extract_drainage(HEIGHTS).direction.astype(int) - 1, 0)
    dem = write_raster(tmp_path / "a.tif", codes.astype(np.uint8))
    with pytest.raises(QgsProcessingException, match="D8 flow directions"):
        run("watershed", INPUT=dem)
    found = run("checkdem", INPUT=dem, TABLE="memory:", REPORT=tmp_path / "a.html")
    assert [row["check"] for row in read_features(found["TABLE"])] == ["directions"]


def test_on_real_ground_checkdem_finds_a_problem_only_where_there_is_one(data):
    expected = {"athens": {"buildings"}}
    for path in (data / "terrains").glob("*.tif"):
        rows = read_features(run("checkdem", INPUT=str(path), TABLE="memory:")["TABLE"])
        assert {row["check"] for row in rows if row["problem"]} == expected.get(path.stem, set())
        assert not any(row["cells"] for row in rows if row["check"] in ("marker", "collar"))
        assert not any("—" in row["found"] for row in rows)
