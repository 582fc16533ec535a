import math

import numpy as np
import pytest
from gis import box, column, make_layer, qgis_process, read_features, read_raster, run, write_raster
from osgeo import gdal
from qgis.core import QgsDistanceArea, QgsProcessingException, QgsVectorLayer
from scipy import ndimage


def mouths(links):
    return [link for link in read_features(links) if link["down_id"] < 0]


def ellipsoid():
    measure = QgsDistanceArea()
    measure.setEllipsoid("EPSG:7030")
    return measure


def test_the_papers_chain_runs_in_qgis_process(tmp_path):
    basin = qgis_process(tmp_path, "fractalbasin", SIDES=7, OUTPUT=tmp_path / "basin.gpkg")
    assert (basin["AREA"], basin["PERIMETER"]) == pytest.approx((232.6, 224), abs=0.05)
    links = qgis_process(
        tmp_path, "skeletonchannels", INPUT=basin["OUTPUT"], OUTPUT=tmp_path / "links.gpkg"
    )
    assert sum(link["up_area"] for link in mouths(links["OUTPUT"])) == pytest.approx(basin["AREA"])
    finer = run("fractalbasin", ITERATIONS=4, OUTPUT=tmp_path / "finer.gpkg")
    outline = qgis_process(tmp_path, "boxcounting", INPUT=finer["OUTPUT"], OUTLINE="true")
    assert outline["DIMENSION"] == pytest.approx(basin["DIMENSION"], abs=0.03)


@pytest.mark.parametrize(("sides", "generator"), [(3, 0), (4, 2), (3, 2), (5, 3)])
@pytest.mark.parametrize("rule", [0, 1])
def test_basins_are_valid_and_repairs_are_reported(sides, generator, rule):
    options = {"SIDES": sides, "GENERATOR": generator, "RULE": rule, "SEED": 1, "ITERATIONS": 3}
    found = run("fractalbasin", OUTPUT="memory:", **options)
    (basin,) = read_features(found["OUTPUT"])
    assert basin["geometry"].isGeosValid()
    assert basin["area"] == pytest.approx(basin["geometry"].area())
    assert basin["perimeter"] == pytest.approx(basin["geometry"].length())
    assert bool(basin["repaired"]) == ("repaired" in found.warnings)


def test_lobes_that_overlap_are_merged_and_not_cut_out():
    # The two walls of a slot each grow a lobe across it.
    slot = "POLYGON((0 0,61 0,61 60,31 60,31 30,30 30,30 60,0 60,0 0))"
    initiator = make_layer("Polygon", [slot], crs="")
    found = run("fractalbasin", INITIATOR=initiator, GENERATOR=2, ITERATIONS=1, OUTPUT="memory:")
    (basin,) = read_features(found["OUTPUT"])
    assert "repaired" in found.warnings
    assert basin["geometry"].contains(basin["geometry"].fromWkt(box(22, 42, 39, 48)))


def test_your_own_generator_equals_the_preset_at_any_size_and_angle():
    line = make_layer("LineString", ["LINESTRING(5 0,5 2,3 2,3 4,5 4,5 6)"], crs="")
    own = run("fractalbasin", GENERATOR_LINE=line, ITERATIONS=1, OUTPUT="memory:")
    assert own["AREA"] == pytest.approx(80 / math.tan(math.pi / 5) + 5 * (8 / 3) ** 2)
    assert own["DIMENSION"] == pytest.approx(math.log(5, 3))


def test_a_regular_basin_in_degrees_has_its_sides_in_metres():
    centre = "10,60 [EPSG:4326]"
    found = run("fractalbasin", SIDES=4, SIDE_LENGTH=1000, CENTRE=centre, OUTPUT="memory:")
    (basin,) = read_features(found["OUTPUT"])
    assert ellipsoid().measureArea(basin["geometry"]) == pytest.approx(1e6, rel=1e-4)
    assert found["PERIMETER"] == pytest.approx(16_000, rel=1e-4)


def test_touching_nested_and_tiny_polygons_are_each_a_basin():
    shapes = [(0, 0, 400, 300), (400, 0, 900, 300), (50, 50, 250, 150), (601, 601, 603, 602)]
    layer = make_layer("Polygon", [box(*shape) for shape in shapes], crs="")
    found = run("skeletonchannels", INPUT=layer, CELL_SIZE=10, OUTPUT="memory:")
    assert found["BASIN_COUNT"] == 4
    for source, (west, south, east, north) in enumerate(shapes, 1):
        ends = [link for link in mouths(found["OUTPUT"]) if link["source_id"] == source]
        assert sum(end["up_area"] for end in ends) == pytest.approx((east - west) * (north - south))
        point = ends[0]["geometry"].asPolyline()[-1]
        assert (point.x(), point.y()) == pytest.approx(
            ((west + east) / 2, (south + north) / 2), abs=11
        )


def test_outlets_and_a_dem_may_be_in_another_crs(tmp_path):
    basin = make_layer("Polygon", [box(499_000, 3_800_000, 501_000, 3_801_000)])
    outlet = make_layer("Point", ["POINT(-117 34.3)"], crs="EPSG:4326")
    bowl = np.hypot(*(np.indices((400, 400)) - np.array([399.5, 199.5])[:, None, None]))
    dem = write_raster(tmp_path / "dem.tif", bowl, (-117.02, 1e-4, 0, 34.37, 0, -1e-4), "EPSG:4326")
    for root in ({"OUTLETS": outlet}, {"DEM": dem}):
        found = run("skeletonchannels", INPUT=basin, CELL_SIZE=20, OUTPUT="memory:", **root)
        (mouth,) = mouths(found["OUTPUT"])
        end = mouth["geometry"].asPolyline()[-1]
        assert (end.x(), end.y()) == pytest.approx((500_000, 3_800_000), abs=50)


def test_real_catchments_in_degrees(tmp_path, data):
    source = f"{data / 'rivers' / 'walker.gpkg'}|layername=CatchmentSP"
    outputs = {"OUTPUT": tmp_path / "links.gpkg", "SKELETON": tmp_path / "skeleton.tif"}
    found = run("skeletonchannels", INPUT=source, **outputs)
    links, measure = read_features(found["OUTPUT"]), ellipsoid()
    for catchment in QgsVectorLayer(source).getFeatures():
        ends = [k for k in links if k["source_id"] == catchment.id() and k["down_id"] < 0]
        area = measure.measureArea(catchment.geometry())
        assert sum(end["up_area"] for end in ends) == pytest.approx(area, rel=1e-4)
    lengths = [measure.measureLength(link["geometry"]) for link in links]
    np.testing.assert_allclose(column(found["OUTPUT"], "length"), lengths, rtol=1e-5)
    bounds = gdal.Warp("", found["SKELETON"], format="VRT", dstSRS="EPSG:4269").GetGeoTransform()
    assert (bounds[0], bounds[3]) == pytest.approx((-122.942, 38.2589), abs=0.002)
    measured = run("networkmorphometry", INPUT=found["OUTPUT"])
    assert measured["SOURCES"] == sum(link["shreve"] == 1 for link in links)


def test_smith_creeks_skeleton_rebuilds_its_outline(tmp_path, data):
    dem = data / "dems" / "smith_creek_basin5.asc"
    outputs = {"OUTPUT": tmp_path / "links.gpkg", "SKELETON": tmp_path / "skeleton.tif"}
    found = run("skeletonchannels", MASK=dem, DEM=dem, **outputs)
    basin, subsets = np.isfinite(read_raster(dem)), read_raster(found["SKELETON"])
    rebuilt = np.zeros_like(basin)
    for n in range(int(np.nanmax(subsets)), -1, -1):
        rebuilt = ndimage.binary_dilation(rebuilt, np.ones((3, 3))) | (subsets == n)
    np.testing.assert_array_equal(rebuilt, basin)
    assert sum(end["up_area"] for end in mouths(found["OUTPUT"])) == pytest.approx(
        100 * basin.sum()
    )
    measured = run("networkmorphometry", INPUT=found["OUTPUT"])
    assert measured["MAX_ORDER"] == column(found["OUTPUT"], "strahler").max()


@pytest.mark.parametrize(
    ("algorithm", "layer", "options", "message"),
    [
        ("fractalbasin", None, {"ITERATIONS": 12}, "Use at most"),
        ("fractalbasin", None, {"SIDE_LENGTH": 0}, "more than zero"),
        ("skeletonchannels", None, {}, "either"),
        ("skeletonchannels", "Polygon", {"CELL_SIZE": 1e-12}, "GB of memory"),
        ("skeletonchannels", "Polygon", {"CUSTOM_ELEMENT": "11 11"}, "odd number"),
    ],
)
def test_mistakes_are_explained(algorithm, layer, options, message):
    shapes = {"Polygon": box(0, 0, 90, 50), "Point": "POINT(1 1)"}
    source = {"INPUT": make_layer(layer, [shapes[layer]])} if layer else {}
    with pytest.raises(QgsProcessingException, match=message):
        run(algorithm, OUTPUT="memory:", **source, **options)
