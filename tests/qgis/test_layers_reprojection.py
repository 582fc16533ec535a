"""Edges are straight in their own CRS. The judge takes each cell's centre to that CRS with GDAL."""

import numpy as np
import pytest
from gis import box, column, make_layer, read_features, read_raster, run, write_raster
from matplotlib.path import Path
from osgeo import gdal, ogr, osr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDistanceArea,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProject,
    QgsRectangle,
    QgsReferencedRectangle,
)

from fractal_terrain.core import fbm_surface

DEGREES, MERCATOR, UTM_17, UTM_60 = "EPSG:4326", "EPSG:3857", "EPSG:32617", "EPSG:32760"
SIDE = 121  # odd, so that a polar grid has cells on the pole and along 180°
HEIGHTS = fbm_surface((SIDE, SIDE), 0.6, seed=3) + 500
EDGE = 20_037_508.342789244
DEMS = {
    "utm": (UTM_17, (482_000, 300, 0, 4_005_000, 0, -300)),
    "utm, wide": (UTM_17, (200_000, 5000, 0, 4_500_000, 0, -5000)),
    "utm, rotated": (UTM_17, (482_000, 240, 180, 4_000_000, 180, -240)),
    "utm across 180": (UTM_60, (760_000, 1000, 0, 8_180_000, 0, -1000)),
    "antarctic": ("EPSG:3031", (-1_210_000, 20_000, 0, 1_210_000, 0, -20_000)),
    "arctic": ("EPSG:3413", (-1_210_000, 20_000, 0, 1_210_000, 0, -20_000)),
    "globe": (DEGREES, (-180, 360 / SIDE, 0, 90, 0, -180 / SIDE)),
    "globe from 0": (DEGREES, (0, 360 / SIDE, 0, 90, 0, -180 / SIDE)),
    "degrees across 180": (DEGREES, (178.5, 0.025, 0, -15.5, 0, -0.025)),
    "mercator": (MERCATOR, (-EDGE, 2 * EDGE / SIDE, 0, EDGE, 0, -2 * EDGE / SIDE)),
    "mercator past 180": (MERCATOR, (19_900_000, 2500, 0, -1_750_000, 0, -2500)),
}
WORLD = box(-180, -90, 180, 90)
RING = "POLYGON((-83.5 31,-78.5 31,-78.5 36.1,-83.5 36.1,-83.5 31),(-81.1 35.9,-80.9 35.9,-81 36,-81.1 35.9))"


def moved(xy, source, target):
    ends = [osr.SpatialReference(), osr.SpatialReference()]
    for reference, name in zip(ends, (source, target)):
        reference.SetFromUserInput(name)
        reference.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    transformation = osr.CoordinateTransformation(*ends)
    points = np.full((len(xy), 2), np.nan)
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    for index, (x, y) in enumerate(np.asarray(xy, float).tolist()):
        try:
            points[index] = transformation.TransformPoint(x, y)[:2]
        except RuntimeError:
            continue
    gdal.PopErrorHandler()
    return np.where(np.isfinite(points), points, np.nan)


def centres_inside(dem, wkt, crs):
    own, transform = DEMS[dem]
    row, col = np.indices((SIDE, SIDE)).reshape(2, -1) + 0.5
    xy = (np.reshape(transform, (2, 3)) @ [np.ones(row.size), col, row]).T
    xy = moved(xy, own, crs)
    period = {DEGREES: 360, MERCATOR: 2 * EDGE}.get(crs, 0)
    inside = np.zeros(row.size, bool)
    for turn in (-period, 0, period):
        held = np.zeros(row.size, bool)
        polygon = ogr.CreateGeometryFromWkt(wkt)
        for ring in polygon:
            held ^= Path(ring.GetPoints()).contains_points(xy + np.array([turn, 0]))
        inside |= held
    return inside.reshape(SIDE, SIDE)


def write_dem(tmp_path, dem):
    return write_raster(tmp_path / "dem.tif", HEIGHTS, DEMS[dem][1], DEMS[dem][0])


def cells_read(tmp_path, dem, **options):
    source = write_dem(tmp_path, dem)
    found = run("checkdem", INPUT=source, SCREEN=False, CLEANED=tmp_path / "a.tif", **options)
    cleaned = gdal.Open(found["CLEANED"])
    x, _, _, y, _, _ = cleaned.GetGeoTransform()
    left, top = map(round, gdal.ApplyGeoTransform(gdal.InvGeoTransform(DEMS[dem][1]), x, y))
    cells, valid = (
        np.zeros((SIDE, SIDE), bool),
        cleaned.GetRasterBand(1).GetMaskBand().ReadAsArray(),
    )
    cells[top : top + valid.shape[0], left : left + valid.shape[1]] = valid > 0
    return cells


CASES = [
    ("utm", box(-83.5, 31, -78.5, 36), DEGREES),
    ("utm", RING, DEGREES),
    ("utm", box(-180, 36, 180, 90), DEGREES),
    ("utm", box(279.05, 0, 359, 80), DEGREES),
    ("utm", "POLYGON((-121 -4,-41 76,-121 76,-121 -4))", DEGREES),
    ("utm", box(-EDGE, 4_300_000, EDGE, EDGE), MERCATOR),
    ("utm, wide", box(-83.5, 36, -78.5, 40), DEGREES),
    ("utm, wide", box(900_000, 4_000_000, 1_200_000, 4_400_000), "EPSG:32616"),
    ("utm, rotated", box(-83.5, 31, -78.5, 36.1), DEGREES),
    ("utm across 180", box(179.7, -17.2, 180.3, -16.7), DEGREES),
    ("utm across 180", box(-180, -90, 0, 90), DEGREES),
    ("utm across 180", box(20_000_000, -1_950_000, 20_070_000, 0), MERCATOR),
    ("antarctic", box(-60.1, -86, 100.1, -81), DEGREES),
    ("antarctic", box(120.1, -86, 250.1, -10), DEGREES),
    ("arctic", box(-EDGE, 0, EDGE, 18_000_000), MERCATOR),
    ("globe", box(200_000, 1_000_000, 1_500_000, 7_000_000), UTM_17),
    ("globe", box(-2e6, -1.5e6, 2.2e6, 2e6), "EPSG:3031"),
    ("globe", box(0, 5_000_000, 2_000_000, 9_000_000), UTM_60),
    ("globe from 0", box(-2e6, 1e6, 2.2e6, 4e6), "EPSG:3031"),
    ("degrees across 180", box(750_000, 8_050_000, 900_000, 8_200_000), UTM_60),
    ("mercator", box(0, 5_000_000, 2_000_000, 9_000_000), UTM_60),
    ("mercator", box(150, -50, 220, 20), DEGREES),
    ("mercator past 180", box(179.5, -17.2, 180.8, -16), DEGREES),
]


@pytest.mark.parametrize(("dem", "wkt", "crs"), CASES)
def test_within_and_zones_hold_the_cells_whose_centres_are_inside(tmp_path, dem, wkt, crs):
    expected, layer = centres_inside(dem, wkt, crs), make_layer("Polygon", [wkt], crs)
    assert 0 < expected.sum() < expected.size
    np.testing.assert_array_equal(cells_read(tmp_path, dem, WITHIN=layer), expected)
    options = {"SIMULATIONS": 0, "SCREEN": False, "ZONE_TABLE": "memory:"}
    found = run("variogram", INPUT=tmp_path / "dem.tif", ZONES=layer, **options)
    assert column(found["ZONE_TABLE"], "cells")[0] == expected.sum()


@pytest.mark.parametrize("dem", DEMS)
def test_the_whole_world_holds_every_cell(tmp_path, dem):
    assert cells_read(tmp_path, dem, WITHIN=make_layer("Polygon", [WORLD], DEGREES)).all()
    assert cells_read(tmp_path, dem, EXTENT=f"-200,200,-100,100 [{DEGREES}]").all()


@pytest.mark.parametrize(
    ("dem", "wkt"),
    [
        ("arctic", box(-180, 0, 180, 90)),
        ("antarctic", box(-180, -90, 180, 0)),
        ("utm", box(-180, -90, 0, 90)),
        ("utm", box(-179, -85, 179, 85)),
    ],
)
def test_a_hemisphere_or_most_of_the_world_holds_every_cell(tmp_path, dem, wkt):
    assert cells_read(tmp_path, dem, WITHIN=make_layer("Polygon", [wkt], DEGREES)).all()


@pytest.mark.parametrize("dem", ["utm", "arctic"])
def test_the_other_hemisphere_holds_none(tmp_path, dem):
    with pytest.raises(QgsProcessingException, match="No cell"):
        cells_read(tmp_path, dem, WITHIN=make_layer("Polygon", [box(-180, -90, 180, 0)], DEGREES))


def test_a_polygon_or_an_extent_may_leap_across_180(tmp_path):
    dem = "utm across 180"
    expected = centres_inside(dem, box(179.7, -17.2, 180.3, -16.7), DEGREES)
    leaping = make_layer("Polygon", [box(179.7, -17.2, -179.7, -16.7)], DEGREES)
    for limit in ({"WITHIN": leaping}, {"EXTENT": f"179.7,-179.7,-17.2,-16.7 [{DEGREES}]"}):
        np.testing.assert_array_equal(cells_read(tmp_path, dem, **limit), expected)
    assert "180th meridian" in run("checkdem", INPUT=tmp_path / "dem.tif", WITHIN=leaping).warnings


def test_an_extent_is_a_rectangle_in_its_own_crs(tmp_path):
    sides, dem = (-83.5, 36, -78.5, 40), "utm, wide"
    layer = make_layer("Polygon", [box(*sides)], DEGREES)
    layer.updateExtents()
    rectangle = QgsReferencedRectangle(QgsRectangle(*sides), QgsCoordinateReferenceSystem(DEGREES))
    expected = centres_inside(dem, box(*sides), DEGREES)
    for extent in (f"-83.5,-78.5,36,40 [{DEGREES}]", rectangle, layer):
        np.testing.assert_array_equal(cells_read(tmp_path, dem, EXTENT=extent), expected)
    with pytest.raises(QgsProcessingException, match="EPSG:999999 is not known"):
        cells_read(tmp_path, dem, EXTENT="3e5,5e5,4e6,5e6 [EPSG:999999]")


def test_an_extent_with_no_crs_is_in_that_of_the_dem_and_not_the_project(tmp_path):
    project, context = QgsProject(), QgsProcessingContext()
    project.setCrs(QgsCoordinateReferenceSystem(DEGREES))
    context.setProject(project)
    for extent in ("300000,500000,4000000,4100000", QgsRectangle(3e5, 4e6, 5e5, 4.1e6)):
        assert cells_read(tmp_path, "utm, wide", EXTENT=extent, context=context).sum() == 40 * 20


def test_a_zone_is_drawn_along_its_true_edges(tmp_path):
    zones = make_layer("Polygon", [box(-83.5, 36, -78.5, 40), WORLD, box(5, 0, 12, 3)], DEGREES)
    dem = write_dem(tmp_path, "utm, wide")
    found = run("variogram", INPUT=dem, ZONES=zones, SIMULATIONS=0, ZONE_TABLE=tmp_path / "a.gpkg")
    small, world, far = read_features(found["ZONE_TABLE"])[:3]
    x, y = moved([(-80.3, 36)], DEGREES, UTM_17)[0]
    outline = QgsGeometry(small["geometry"].constGet().boundary())
    assert outline.distance(QgsGeometry.fromWkt(f"POINT({x} {y})")) < 10
    assert world["geometry"].contains(small["geometry"])
    assert (world["cells"], far["cells"]) == (SIDE * SIDE, 0)


def finely(wkt, step):
    return QgsGeometry.fromWkt(wkt).densifyByDistance(step).asWkt()


def on_ellipsoid(wkt, crs):
    calculator = QgsDistanceArea()
    calculator.setSourceCrs(
        QgsCoordinateReferenceSystem(crs), QgsProcessingContext().transformContext()
    )
    calculator.setEllipsoid("EPSG:7030")
    geometry = QgsGeometry.fromWkt(wkt)
    return calculator.measureArea(geometry), calculator.measurePerimeter(geometry)


@pytest.mark.parametrize(
    ("wkt", "crs", "step"),
    [
        ("POLYGON((0 40,20 40,0 60,0 40))", DEGREES, 0.01),
        ("POLYGON((0 5e6,2e6 5e6,0 8e6,0 5e6))", MERCATOR, 1000),
    ],
)
def test_a_lake_with_long_edges_is_measured_along_them(wkt, crs, step):
    found = run("lakestatistics", INPUT=make_layer("Polygon", [wkt], crs), TABLE="memory:")
    (lake,) = read_features(found["TABLE"])
    expected = on_ellipsoid(finely(wkt, step), crs)
    assert (lake["area"], lake["perimeter"]) == pytest.approx(expected, rel=1e-5)


def test_a_lake_round_the_pole_has_its_area():
    wkt = box(-30_000, -20_000, 50_000, 40_000)
    ring = QgsGeometry.fromWkt(finely(wkt, 1000)).asPolygon()[0]
    x, y = moved(
        [(point.x(), point.y()) for point in ring], "EPSG:3031", "EPSG:6932"
    ).T  # which keeps areas
    found = run("lakestatistics", INPUT=make_layer("Polygon", [wkt], "EPSG:3031"), TABLE="memory:")
    expected = abs(x[:-1] @ y[1:] - x[1:] @ y[:-1]) / 2
    assert column(found["TABLE"], "area")[0] == pytest.approx(expected, rel=1e-5)


def test_a_tributary_joins_a_long_reach_along_a_parallel():
    lines = ["LINESTRING(0 60,10 60)", "LINESTRING(5.02 59,5.02 60)"]
    found = run(
        "networkmorphometry", INPUT=make_layer("LineString", lines, DEGREES), OUTPUT="memory:"
    )
    assert sorted(column(found["OUTPUT"], "strahler")) == [1, 1, 2]
    # A degree of longitude at 60° is 55,800.0 m, and that of latitude below it 111,403.7 m.
    assert column(found["OUTPUT"], "length").sum() == pytest.approx(558_000 + 111_403.7, rel=1e-5)


def test_a_lake_in_another_crs_keeps_its_shore():
    ((x, shore),) = moved([(-81, 36)], DEGREES, UTM_17)
    rivers = make_layer(
        "LineString", [f"LINESTRING({x} {shore - 9000},{x} {shore + 9000})"], UTM_17
    )
    lakes = make_layer("Polygon", [box(-83.5, 36, -78.5, 40), box(5, -1, 12, 3)], DEGREES)
    found = run("networkmorphometry", INPUT=rivers, LAKES=lakes, OUTPUT="memory:")
    assert column(found["OUTPUT"], "length").sum() == pytest.approx(9000, abs=5)
    assert "1 features of test layer reach beyond the map" in found.warnings


def test_box_counts_and_skeletons_do_not_depend_on_vertices_along_an_edge():
    corners = box(0, 50, 30, 56)
    counts, lengths = [], []
    for wkt in (corners, finely(corners, 0.02)):
        layer = make_layer("Polygon", [wkt], DEGREES)
        sizes = {"MIN_SIZE": 2e4, "MAX_SIZE": 2e5}
        counts.append(
            column(run("boxcounting", INPUT=layer, TABLE="memory:", **sizes)["TABLE"], "boxes")
        )
        found = run("skeletonchannels", INPUT=layer, CELL_SIZE=20_000, OUTPUT="memory:")
        lengths.append(column(found["OUTPUT"], "length").sum())
    np.testing.assert_allclose(*counts, rtol=1e-3)
    assert lengths[0] == pytest.approx(lengths[1], rel=1e-3)


@pytest.mark.parametrize("reach", [1e12, 1e300])
def test_a_vast_extent_holds_every_cell(tmp_path, reach):
    heights = np.arange(12.0).reshape(3, 4)
    dem = write_raster(tmp_path / "dem.tif", heights)
    found = run("floodlakes", INPUT=dem, EXTENT=f"0,{reach},0,{reach}", FILLED=tmp_path / "a.tif")
    np.testing.assert_array_equal(read_raster(found["FILLED"]), heights)
