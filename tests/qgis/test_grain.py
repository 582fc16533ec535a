"""terraingrain: true north, zones, and outputs that other tools take."""

import numpy as np
import pytest
from gis import box, column, make_layer, read_features, run, write_raster
from grain_surfaces import angle_between, stretched
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsDistanceArea

from fractal_terrain.ui import styles

HEIGHTS = 1000 + stretched((220, 220), 2, 30, seed=1)
ON_MERIDIAN = (496_700, 30, 0, 6_655_000, 0, -30)  # of UTM zone 32, at 60° N


def true_bearings(ticks):
    """By QGIS's own geodesy."""
    ruler = QgsDistanceArea()
    ruler.setSourceCrs(QgsCoordinateReferenceSystem(ticks.crs()), QgsCoordinateTransformContext())
    ruler.setEllipsoid("EPSG:7030")
    return np.degrees(
        [ruler.bearing(*row["geometry"].asPolyline()) for row in read_features(ticks)]
    )


@pytest.mark.parametrize("crs", ["EPSG:32632", "EPSG:4326", "EPSG:3857", "EPSG:3413", "EPSG:32635"])
def test_azimuths_are_from_true_north_in_any_projection(tmp_path, crs):
    source = write_raster(tmp_path / "a.tif", HEIGHTS, ON_MERIDIAN, "EPSG:32632")
    gdal.Warp(str(tmp_path / "b.tif"), source, dstSRS=crs, resampleAlg="cubic", dstNodata=-9999)
    found = run("terraingrain", INPUT=tmp_path / "b.tif", SEED=1, TICKS="memory:")
    assert angle_between(found["AZIMUTH"], 30) < 3
    assert found["ELONGATION"] == pytest.approx(2, rel=0.1)
    assert (found["GRAIN_P"] < 1e-6, found["HAS_GRAIN"], found["FOLLOWS_GRID"]) == (True, 1, 0)
    azimuths = column(found["TICKS"], "azimuth")
    assert angle_between(azimuths, true_bearings(found["TICKS"])).max() < 0.2
    assert np.median(angle_between(azimuths, 30)) < 6


def test_a_rotated_raster_with_no_crs(tmp_path):
    cosine, sine = 30 * np.cos(np.radians(40)), 30 * np.sin(np.radians(40))
    dem = write_raster(tmp_path / "a.tif", HEIGHTS, (0, cosine, -sine, 0, -sine, -cosine), None)
    found = run("terraingrain", INPUT=dem, SEED=1, REPORT=tmp_path / "a.html")
    assert angle_between(found["AZIMUTH"], 70) < 3
    assert "with 130° to the right" in (tmp_path / "a.html").read_text(encoding="utf-8")


def test_near_a_pole_each_zone_and_tick_has_its_own_north(tmp_path):
    """The pole is at the middle of the top edge, so north is 90° apart in the two zones."""
    dem = write_raster(tmp_path / "a.tif", HEIGHTS, (-3300, 30, 0, 0, 0, -30), "EPSG:3413")
    squares = [box(-3300, -3300, 0, 0), box(0, -3300, 3300, 0), box(0, -3600, 300, -3300)]
    zones = make_layer("Polygon", squares, "EPSG:3413", name=["west", "east", "tiny"])
    outputs = dict.fromkeys(("TICKS", "TABLE", "ZONE_TABLE"), "memory:")
    found = run("terraingrain", INPUT=dem, ZONES=zones, ZONE_FIELD="name", SEED=1, **outputs)
    west, east, tiny = read_features(found["ZONE_TABLE"])
    assert angle_between([west["azimuth"], east["azimuth"]], [30 - 45, 30 + 45]).max() < 5
    assert tiny["azimuth"] is None
    assert "too little ground" in tiny["note"]
    assert [row["zone"] for row in read_features(found["TABLE"])] == ["west"] * 2 + ["east"] * 2
    assert "True north turns" in found.warnings
    assert np.ptp(column(found["TICKS"], "azimuth")) > 120


def test_the_generator_can_be_given_to_a_surface_generator(tmp_path):
    lattice = {"COLUMNS": 300, "ROWS": 300, "METHOD": 1, "SEED": 1}
    first = run("fbmsurface", **lattice, ANISOTROPY=2, OUTPUT=tmp_path / "a.tif")
    found = run("terraingrain", INPUT=first["OUTPUT"], SEED=1, TABLE="memory:", TICKS="memory:")
    assert (found["G_MAX"], found["G_MIN"]) == pytest.approx((1.2, 0.8), abs=0.05)
    given = {key: found[key] for key in ("GENERATOR", "SPHERO_SCALE", "BALL_RATIO", "BALL_AZIMUTH")}
    second = run("fbmsurface", **lattice, **given, OUTPUT=tmp_path / "b.tif")
    again = run("terraingrain", INPUT=second["OUTPUT"], SEED=1, TABLE="memory:")
    np.testing.assert_allclose(*(column(r["TABLE"], "elongation") for r in (found, again)), 0.07)

    styles.ticks(found["TICKS"])
    renderer, elongations = found["TICKS"].renderer(), column(found["TICKS"], "elongation")
    assert elongations.size
    assert all(renderer.symbolForValue(float(value)) for value in elongations)


def test_no_grain_is_said_in_the_log_the_outputs_and_the_report(tmp_path):
    dem = write_raster(tmp_path / "a.tif", stretched((220, 220), 1, 0, seed=1))
    found = run("terraingrain", INPUT=dem, SEED=1, TICKS="memory:", REPORT=tmp_path / "a.html")
    assert (found["HAS_GRAIN"], found["GENERATOR"], found["G_MAX"]) == (0, "", None)
    assert found["GRAIN_P"] > 0.05
    assert not read_features(found["TICKS"])
    assert "no ticks" in found.warnings
    for text in (found.log, (tmp_path / "a.html").read_text(encoding="utf-8")):
        assert "No one direction prevails" in text


@pytest.mark.parametrize(
    ("name", "azimuth"),
    [("dems/idaho_inl_feet", 160), ("terrains/atlantic_ridge", 82), ("terrains/dunes", 56)],
)
def test_real_ground_runs_as_its_hillshade_does(data, name, azimuth):
    found = run("terraingrain", INPUT=data / f"{name}.tif", SEED=1, TICKS="memory:")
    assert found["HAS_GRAIN"]
    assert angle_between(found["AZIMUTH"], azimuth) < 10
    assert np.median(angle_between(column(found["TICKS"], "azimuth"), azimuth)) < 25


def test_a_slight_skew_of_the_projection_is_warned_of(tmp_path):
    warned = []
    for projection in ("+proj=sinu +x_0=-500000", "+proj=sinu +x_0=400000"):
        dem = write_raster(tmp_path / "a.tif", HEIGHTS, crs=f"{projection} +datum=WGS84")
        warned.append("skews" in run("terraingrain", INPUT=dem, SEED=1).warnings)
    assert warned == [True, False]
