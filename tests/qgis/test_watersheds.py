"""Gauges to basins, through Processing."""

import numpy as np
import pytest
from gis import UTM, aliases_of, column, make_layer, read_features, run, without_alias, write_raster
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransform, QgsProject

from fractal_terrain import core
from fractal_terrain.benchmarks.controls import stream_power

HEIGHTS = stream_power(160, 1)
THRESHOLD = {"THRESHOLD_AREA": 36_000}


@pytest.fixture
def dem(tmp_path):
    return write_raster(tmp_path / "dem.tif", HEIGHTS)


@pytest.fixture(scope="module")
def river():
    """Three points on the longest river, from its mouth up."""
    (basin,) = core.delineate_watersheds(HEIGHTS, threshold=39).basins
    rows, columns = basin.path[[5, 22, 41]].T
    return list(zip(400_015 + 30.0 * columns, 3_799_985 - 30.0 * rows))


def gauges(points, names, crs=UTM):
    systems = map(QgsCoordinateReferenceSystem, (UTM, crs))
    move = QgsCoordinateTransform(*systems, QgsProject.instance()).transform
    return make_layer("Point", [move(*point).asWkt() for point in points], crs, name=names)


def overlap(one, other):
    return one.intersection(other).area() / one.combine(other).area()


def test_nested_basins_are_whole_and_named_in_any_crs(dem, river, tmp_path):
    names = ["Low", "Middle", "Höch"]
    outputs = {"BASINS": "memory:", "SNAPPED": "memory:", "REPORT": tmp_path / "a.html"}
    outlets = gauges(river, names, "EPSG:4326")
    found = run("watershed", INPUT=dem, OUTLETS=outlets, **outputs, **THRESHOLD)
    basins = read_features(found["BASINS"])
    assert [(b["name"], b["down_basin"]) for b in basins] == list(zip(names, [-1, 1, 2]))
    assert basins[0]["geometry"].contains(basins[2]["geometry"])
    assert column(found["SNAPPED"], "moved").max() < 0.01
    for basin, (x, y) in zip(basins, river):
        alone = run("watershed", INPUT=dem, OUTLET=f"{x},{y} [{UTM}]", **THRESHOLD)
        assert alone["AREA"] == basin["area"] == pytest.approx(basin["geometry"].area())
        assert basin["chan_area"] == 36_000
    assert "Höch" in (tmp_path / "a.html").read_text(encoding="utf-8")
    pieces = run("watershed", INPUT=dem, OUTLETS=outlets, SEPARATE=True, TABLE="memory:")
    assert column(pieces["TABLE"], "area").sum() == basins[0]["area"]


def test_a_gauge_off_the_dem_or_doubled_stops_no_other(dem, river):
    outlets = gauges([(500_000, 3_000_000), river[0], river[0]], ["Lost", "One", "Again"])
    found = run("watershed", INPUT=dem, OUTLETS=outlets, SNAPPED="memory:", TABLE="memory:")
    assert [row["name"] for row in read_features(found["TABLE"])] == ["One", "Again"]
    assert column(found["SNAPPED"], "doubtful").tolist() == [1, 0, 1]
    assert "Lost has no basin. It lies outside the DEM" in found.warnings


def test_what_many_outlets_share_is_one_warning(dem, river):
    points = [*((500_000 + 10 * n, 3_000_000) for n in range(500)), *[river[0]] * 30]
    found = run("watershed", INPUT=dem, OUTLETS=gauges(points, [f"G{n}" for n in range(530)]))
    assert found.warnings.count("outside the DEM") == found.warnings.count("same cell") == 1
    assert "500 outlets have no basin (G0, G1, G2, …)" in found.warnings
    assert "29 basins (G501" in found.warnings


def test_a_known_area_places_a_gauge_and_its_own_fields_reach_the_basins(dem, river):
    true = run("watershed", INPUT=dem, OUTLET="{},{}".format(*river[1]), **THRESHOLD)["AREA"]
    x, y = river[1]
    fields = {"name": ["Old"], "area": [true / 1e6], "agency": ["Survey"]}
    outlets = make_layer("Point", [f"POINT ({x + 250} {y - 250})"], UTM, **fields)
    outputs = dict.fromkeys(("BASINS", "TABLE", "SNAPPED"), "memory:")
    found = run("watershed", INPUT=dem, OUTLETS=outlets, AREA_FIELD="area", **outputs, **THRESHOLD)
    assert found["AREA"] == pytest.approx(true, rel=0.03)
    for output in outputs:
        (row,) = read_features(found[output])
        assert (row["name"], row["agency"], row["in_area"]) == ("Old", "Survey", true / 1e6)
        assert (row["known_area"], row["misfit"]) == pytest.approx((true, found["AREA"] / true - 1))
        assert "in_name" not in row


def test_a_line_across_the_river_and_a_polygon_on_it_get_its_basin(dem, river):
    x, y = river[1]
    true = run("watershed", INPUT=dem, OUTLET=f"{x},{y}", **THRESHOLD)["AREA"]
    ring = ", ".join(f"{x + a} {y + b}" for a, b in [(-9, -9), (9, -9), (9, 9), (-9, 9), (-9, -9)])
    for kind, shape in (("Polygon", f"POLYGON (({ring}))"), ("LineString", f"LINESTRING ({ring})")):
        found = run(
            "watershed", INPUT=dem, OUTLETS=make_layer(kind, [shape], UTM), BASINS="memory:"
        )
        (basin,) = read_features(found["BASINS"])
        assert basin["area"] == true == pytest.approx(basin["geometry"].area())
        assert basin["geometry"].isGeosValid()


def test_big_tujungas_streams_are_whole_and_have_one_length(data):
    outputs = dict.fromkeys(("OUTPUT", "TABLE", "ORDER_TABLE", "LAKES"), "memory:")
    found = run("watershed", INPUT=data / "dems/bigtujunga.tif", OUTLET="376700,3792950", **outputs)
    links = {link["link_id"]: link for link in read_features(found["OUTPUT"])}
    for link in (link for link in links.values() if link["down_id"] > 0):
        assert (
            link["geometry"].asPolyline()[-1] == links[link["down_id"]]["geometry"].asPolyline()[0]
        )
    (basin,) = read_features(found["TABLE"])
    drawn = sum(link["geometry"].length() for link in links.values())
    assert [drawn, column(found["ORDER_TABLE"], "length").sum()] == pytest.approx(
        [basin["stream_len"]] * 2
    )
    assert column(found["LAKES"], "area").sum() == pytest.approx(
        basin["lake_share"] * basin["area"]
    )


def test_morphometry_of_the_plugins_links_above_outlets_is_that_of_the_watersheds(dem, river):
    outlets = gauges([*river[::-1], (0, 0)], ["High", "Middle", "Low", "Lost"])
    links = run("lakenetwork", INPUT=dem, OUTPUT="memory:", MIN_AREA=1e9, **THRESHOLD)["OUTPUT"]
    tables = {"BASIN_TABLE": "memory:", "OUTPUT": "memory:", "REACHES": "memory:"}
    found = run("networkmorphometry", INPUT=links, OUTLETS=outlets, **tables)
    expected = run(
        "watershed", INPUT=dem, OUTLETS=outlets, TABLE="memory:", MIN_AREA=1e9, **THRESHOLD
    )["TABLE"]
    rows = read_features(found["BASIN_TABLE"])
    assert [row["name"] for row in rows] == ["High", "Middle", "Low"]
    for ours, theirs in zip(rows, read_features(expected)):
        assert (ours["max_order"], ours["rb"]) == (theirs["max_order"], theirs["rb"])
        assert ours["length"] == pytest.approx(theirs["stream_len"], abs=22)
        assert ours["area"] == pytest.approx(theirs["area"], abs=36_000)
        assert ours["chan_area"] == 36_000
    lines = read_features(found["OUTPUT"])
    assert sum(line["geometry"].length() for line in lines) == pytest.approx(rows[2]["length"])
    assert np.count_nonzero(column(found["REACHES"], "basin_id") == 3) == len(lines)
    assert "Lost has no stream" in found.warnings
    assert run("markgoodchild", INPUT=links, OUTLETS=outlets, SEED=1)["BASIN_COUNT"] == 1


def test_the_basins_links_are_read_back_with_the_same_measures(dem, river):
    outputs = {"OUTPUT": "memory:", "TABLE": "memory:"}
    made = run("watershed", INPUT=dem, OUTLETS=gauges(river, ["a", "b", "c"]), **outputs)
    found, basin = run("networkmorphometry", INPUT=made["OUTPUT"]), read_features(made["TABLE"])[0]
    for name in ("RB", "RL", "RA", "HACK", "DENSITY", "MAX_ORDER"):
        assert found[name] == pytest.approx(basin[name.lower()]), name


def test_percolation_says_when_a_basin_is_taken_out_of_another(dem, river):
    nested, alone = (
        run("percolationdelineation", INPUT=dem, OUTLETS=gauges(points, ["a", "b"]), SEED=1)
        for points in (river[:2], river[:1])
    )
    assert "taken out" in nested.warnings
    assert "taken out" not in alone.warnings


@pytest.mark.parametrize("south", [0, 10])
def test_the_basin_that_another_program_drew(data, south):
    outlet = f"704322,{9555969.6 - south}"
    found = run("watershed", INPUT=data / "basin" / "dem.tif", OUTLET=outlet, BASINS="memory:")
    shapes = (read_features(layer)[0] for layer in (found["BASINS"], data / "basin/watershed.shp"))
    assert overlap(*(shape["geometry"] for shape in shapes)) > 0.99


def test_a_basin_is_the_same_in_degrees_as_in_utm(data, tmp_path):
    dem = str(data / "dems" / "bigtujunga.tif")
    options = {"dstSRS": "EPSG:4326", "resampleAlg": "cubic", "outputType": gdal.GDT_Float32}
    gdal.Warp(str(tmp_path / "degrees.tif"), dem, **options)
    asked = {"THRESHOLD_AREA": 5e5}
    utm, degrees = (
        read_features(run("watershed", INPUT=source, TABLE="memory:", **asked)["TABLE"])[0]
        for source in (dem, tmp_path / "degrees.tif")
    )
    for name in ("area", "length", "relief", "z_mean", "hypso_int", "fractal_d"):
        assert degrees[name] == pytest.approx(utm[name], rel=0.01), name
    for name in ("perimeter", "mean_slope", "path_len", "density", "frequency", "hack"):
        assert degrees[name] == pytest.approx(utm[name], rel=0.05), name


def test_a_gauge_does_not_get_the_circularity_of_the_whole_rivers_basin(dem, river):
    made = run("lakenetwork", INPUT=dem, OUTPUT="memory:", BASINS="memory:", **THRESHOLD)
    layers = {"INPUT": made["OUTPUT"], "BASINS": made["BASINS"], "BASIN_TABLE": "memory:"}
    whole = run("networkmorphometry", **layers)
    above = run("networkmorphometry", OUTLETS=gauges(river[-1:], ["High"]), **layers)
    assert np.isfinite(column(whole["BASIN_TABLE"], "circular")).any()
    assert np.isnan(column(above["BASIN_TABLE"], "circular")).all()


def test_every_field_has_an_alias_and_each_length_says_which_it_is(dem, river):
    def aliases(algorithm, outputs, **inputs):
        found = run(algorithm, **inputs, **dict.fromkeys(outputs.split(), "memory:"))
        named = aliases_of(found)
        assert not without_alias(named[output] for output in outputs.split())
        return found, named

    outlets = gauges(river[:1], ["Low"])
    outputs = "BASINS OUTPUT SNAPPED TABLE ORDER_TABLE LAKES"
    made, basins = aliases("watershed", outputs, INPUT=dem, OUTLETS=outlets, **THRESHOLD)
    links = {"INPUT": made["OUTPUT"], "OUTLETS": outlets}
    _, streams = aliases("networkmorphometry", "OUTPUT TABLE BASIN_TABLE", **links)
    aliases("markgoodchild", "OUTPUT STRINGS SUCCESSION LINK_TYPES IN_DEGREES", **links)
    assert basins["BASINS"]["length"] == "Basin length (m)"
    assert streams["BASIN_TABLE"]["length"] == basins["BASINS"]["stream_len"]
    assert streams["BASIN_TABLE"]["length"] == "Total stream length (m)"
    assert streams["TABLE"]["length"] == "Total length of the streams of this order (m)"
    assert basins["OUTPUT"]["length"] == streams["OUTPUT"]["length"] == "Length of this link (m)"


def test_a_bank_is_placed_on_the_map_and_breaching_cuts_it(tmp_path):
    row, across = np.indices((120, 121))
    valleys = 0.3 * np.abs(np.abs(across - 60) - 30) + 0.5 * (120 - row)
    dem = write_raster(tmp_path / "road.tif", np.where(row == 70, 50 - 0.05 * across, valleys))
    asked = {"INPUT": dem, "OUTLET": "400915,3796985", "SNAPPED": "memory:", "CUTS": "memory:"}
    dammed = run("watershed", REPORT=tmp_path / "a.html", **asked)
    (gauge,) = read_features(dammed["SNAPPED"])
    assert (gauge["bank_x"], gauge["bank_y"]) == (400_915, 3_797_885)
    for text in (gauge["note"], dammed.warnings, (tmp_path / "a.html").read_text("utf-8")):
        assert "at 400915.0, 3797885.0" in text
    assert dammed.warnings.count("holds water back") == dammed["DOUBTFUL_COUNT"] == 1
    cut = run("watershed", BREACH_LENGTH=150, REPORT=tmp_path / "b.html", **asked)
    assert cut["AREA"] == pytest.approx(gauge["cut_area"], rel=0.05)
    assert cut["DOUBTFUL_COUNT"] == len(read_features(dammed["CUTS"])) == 0
    assert len(read_features(cut["CUTS"])) > 0
    assert "<h2>Conditioning</h2>" in (tmp_path / "b.html").read_text("utf-8")


@pytest.mark.parametrize(("area", "is_slip"), [(0.5, True), (900, False), (0, False)])
def test_a_threshold_that_seems_to_be_in_km2_is_doubted(dem, area, is_slip):
    found = run("watershed", INPUT=dem, OUTLET=f"400045,3799955 [{UTM}]", THRESHOLD_AREA=area)
    assert ("If you meant" in found.warnings) == ("give 500000." in found.warnings) == is_slip
    assert "too few for Horton's laws" in found.warnings
    assert "Lower the threshold" not in found.warnings
