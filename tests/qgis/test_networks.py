import numpy as np
import processing
import pytest
from gis import column, make_layer, qgis_process, read_features, read_raster, run, write_raster
from qgis.core import (
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
    QgsVectorLayer,
)

from fractal_terrain import core

HEIGHTS = core.fbm_surface((70, 80), 0.6, seed=3)


@pytest.fixture
def walker(data):
    return f"{data}/rivers/walker.gpkg|layername=NHDFlowline_Network"


@pytest.fixture
def extracted(tmp_path):
    layers = {name: tmp_path / f"{name}.gpkg" for name in ("OUTPUT", "LAKES", "BASINS")}
    dem = write_raster(tmp_path / "dem.tif", HEIGHTS)
    return run("lakenetwork", INPUT=dem, THRESHOLD=6, ACCUMULATION=tmp_path / "a.tif", **layers)


def assert_usgs_orders(found):
    assert (found["SOURCES"], found["MAX_ORDER"]) == (26, 4)
    reaches = read_features(found["REACHES"])
    assert len(reaches) == 62
    assert [reach["strahler"] for reach in reaches] == [reach["StreamOrde"] for reach in reaches]


def test_walker_has_the_usgs_orders_lengths_and_areas(walker):
    found = run("networkmorphometry", INPUT=walker, REACHES="memory:", OUTPUT="memory:")
    assert_usgs_orders(found)
    assert column(found["OUTPUT"], "length").sum() == pytest.approx(
        1000 * column(walker, "LENGTHKM").sum(), rel=1e-3
    )
    assert found["RA"] is found["HACK"] is None
    assert "areas are missing" in found.warnings

    by_field = run("networkmorphometry", INPUT=walker, AREA_FIELD="TotDASqKM", AREA_FACTOR=1e6)
    catchments = walker.replace("NHDFlowline_Network", "CatchmentSP")
    by_polygons = run("networkmorphometry", INPUT=walker, BASINS=catchments, BASIN_TABLE="memory:")
    for name in ("RA", "HACK", "DENSITY"):
        assert by_polygons[name] == pytest.approx(by_field[name], rel=0.02)
    assert 0.1 < column(by_polygons["BASIN_TABLE"], "circular")[0] < 1
    assert "unit" in run("networkmorphometry", INPUT=walker, AREA_FIELD="TotDASqKM").warnings


def test_an_area_below_zero_is_a_missing_one():
    lines = ["LineString(0 900, 0 0)", "LineString(5000 900, 5000 0)"]
    rivers = make_layer("LineString", lines, up_area=[5e5, -9999.0])
    assert run("networkmorphometry", INPUT=rivers)["DENSITY"] is None
    found = run("networkmorphometry", INPUT=rivers, BASIN_TABLE="memory:")
    assert [basin["area"] for basin in read_features(found["BASIN_TABLE"])] == [5e5, None]
    assert "below zero" in found.warnings


def test_walker_with_half_its_lines_reversed_and_an_outlet_in_another_crs(walker):
    reaches = read_features(walker)
    lines = [r["geometry"].asMultiPolyline()[0] for r in reaches]
    mouth = lines[np.argmax([r["TotDASqKM"] for r in reaches])][-1]
    wkts = [QgsGeometry.fromPolylineXY(line[:: (-1) ** i]).asWkt() for i, line in enumerate(lines)]
    mixed = make_layer(
        "LineString", wkts, "EPSG:4269", StreamOrde=[r["StreamOrde"] for r in reaches]
    )
    to_utm = {
        "INPUT": make_layer("Point", [mouth.asWkt()], "EPSG:4269"),
        "TARGET_CRS": "EPSG:32610",
        "OUTPUT": "memory:",
    }
    outlet = processing.run("native:reprojectlayer", to_utm)["OUTPUT"]
    found = run("networkmorphometry", INPUT=mixed, OUTLETS=outlet, REACHES="memory:")
    assert_usgs_orders(found)
    assert "other way: 31" in found.log
    assert "a guess" in run("networkmorphometry", INPUT=mixed).warnings


def test_new_hopes_braids_are_opened_and_its_codes_are_whole(data, tmp_path):
    rivers, lakes = (
        f"{data}/rivers/new_hope.gpkg|layername={n}"
        for n in ("NHDFlowline_Network", "NHDWaterbody")
    )
    plain = run("networkmorphometry", INPUT=rivers)
    assert (plain["SOURCES"], plain["MAX_ORDER"]) == (144, 5)
    assert "loops opened: 84" in plain.log
    found = run(
        "markgoodchild", INPUT=rivers, LAKES=lakes, OUTPUT="memory:", REPORT=tmp_path / "a.html"
    )
    (basin,) = read_features(found["OUTPUT"])
    assert (
        np.count_nonzero(core.decode_network([int(n) for n in basin["code"].split()]).lake)
        == basin["lakes"]
        > 30
    )
    assert "loops opened" in found.log
    # Only the model of inlets is rejected here, which says nothing of the arrangement.
    run("markgoodchild", INPUT=rivers, LAKES=lakes, SEED=1, REPORT=tmp_path / "a.html")
    assert "no test finds a pattern" in (tmp_path / "a.html").read_text(encoding="utf-8")


def test_the_layers_of_an_extraction_agree(extracted):
    links, lakes = read_features(extracted["OUTPUT"]), read_features(extracted["LAKES"])
    by_id = {link["link_id"]: link for link in links}
    for link in links:
        assert link["length"] == pytest.approx(link["geometry"].length())
        if link["down_lake"]:
            assert lakes[link["down_lake"] - 1]["geometry"].intersects(link["geometry"])
        elif link["down_id"] > 0:
            assert (
                link["geometry"].asPolyline()[-1]
                == by_id[link["down_id"]]["geometry"].asPolyline()[0]
            )
    for lake in lakes:
        assert lake["in_degree"] == sum(link["down_lake"] == lake["lake_id"] for link in links)
        assert lake["up_area"] >= lake["area"]
    mouths = {link["basin_id"]: link for link in links if link["down_id"] < 0}
    for basin in read_features(extracted["BASINS"]):
        assert basin["geometry"].isGeosValid()
        assert basin["geometry"].area() == basin["area"] == mouths[basin["basin_id"]]["up_area"]
    assert (
        read_raster(extracted["ACCUMULATION"]).max() * 900
        == column(extracted["OUTPUT"], "up_area").max()
    )


@pytest.mark.parametrize("with_lakes", [True, False])
def test_written_links_read_back_as_the_same_network(extracted, with_lakes):
    network = core.extract_drainage(HEIGHTS, grid=core.Grid(30, 30), threshold=6).network
    given = {"INPUT": extracted["OUTPUT"], **({"LAKES": extracted["LAKES"]} if with_lakes else {})}
    rows = read_features(run("markgoodchild", **given, SEED=4, OUTPUT="memory:")["OUTPUT"])
    assert [row["code"] for row in rows] == [
        " ".join(map(str, c)) for c in core.encode_network(network, seed=4)
    ]
    found, expected = run("networkmorphometry", **given), core.measure_network(network)
    assert [found[name] for name in ("RB", "RL", "RA", "HACK")] == pytest.approx(
        [*expected.horton.ratios(), expected.hack.slope]
    )


def test_lines_and_lakes_alone_give_the_same_sources_and_order(extracted):
    given = {"INPUT": extracted["OUTPUT"], "LAKES": extracted["LAKES"]}
    by_ids, by_lines = (run("networkmorphometry", **given, USE_IDS=use) for use in (True, False))
    assert [by_lines[n] for n in ("SOURCES", "MAX_ORDER")] == [
        by_ids[n] for n in ("SOURCES", "MAX_ORDER")
    ]


def test_selected_links_are_a_network_of_their_own(extracted):
    layer = QgsProject.instance().addMapLayer(QgsVectorLayer(extracted["OUTPUT"]))
    everything = run("networkmorphometry", INPUT=layer, TABLE="memory:")
    layer.selectByExpression("strahler > 1")
    found = run(
        "networkmorphometry",
        INPUT=QgsProcessingFeatureSourceDefinition(layer.id(), True),
        TABLE="memory:",
    )
    assert (
        column(found["TABLE"], "count").tolist()
        == column(everything["TABLE"], "count")[1:].tolist()
    )


def test_a_dem_orients_the_lines(tmp_path):
    wkts = [
        f"LINESTRING(400300 {a}, {x} {b})"
        for x, a, b in (
            (400300, 3799500, 3799710),
            (400100, 3799710, 3799900),
            (400500, 3799710, 3799900),
        )
    ]
    dem = write_raster(tmp_path / "dem.tif", -np.indices((20, 20))[0].astype("f4"))
    links = read_features(
        run("networkmorphometry", INPUT=make_layer("LineString", wkts), DEM=dem, OUTPUT="memory:")[
            "OUTPUT"
        ]
    )
    assert links[0]["geometry"].asPolyline()[-1].y() == 3799500
    assert [link["strahler"] for link in links] == [2, 1, 1]


def test_a_threshold_too_high_and_a_code_too_long_are_named(tmp_path, extracted):
    with pytest.raises(QgsProcessingException, match="Lower the threshold"):
        run("lakenetwork", INPUT=tmp_path / "dem.tif", THRESHOLD=10**6)
    with pytest.raises(QgsProcessingException, match="too long for a shapefile"):
        run("markgoodchild", INPUT=extracted["OUTPUT"], OUTPUT=tmp_path / "codes.shp")


@pytest.mark.parametrize("name", ["smith_creek_basin5.asc", "N42E001.hgt"])
def test_the_whole_chain_through_qgis_process(tmp_path, data, name):
    links, lakes, report = tmp_path / "links.gpkg", tmp_path / "lakes.gpkg", tmp_path / "a.html"
    made = qgis_process(
        tmp_path, "lakenetwork", INPUT=data / "dems" / name, OUTPUT=links, LAKES=lakes
    )
    laws = qgis_process(
        tmp_path, "lakestatistics", INPUT=lakes, TABLE=tmp_path / "a.gpkg", REPORT=report
    )
    assert laws["LAKE_COUNT"] == made["LAKE_COUNT"]
    for field in ("area", "perimeter"):  # the polygons measure what the cells did
        np.testing.assert_allclose(
            np.sort(column(laws["TABLE"], field)), np.sort(column(lakes, field)), rtol=1e-5
        )
    shape = qgis_process(tmp_path, "networkmorphometry", INPUT=links, REPORT=report)
    assert shape["MAX_ORDER"] == column(links, "strahler").max()
    codes = qgis_process(
        tmp_path,
        "markgoodchild",
        INPUT=links,
        LAKES=lakes,
        OUTPUT=tmp_path / "codes.csv",
        REPORT=report,
    )
    assert codes["BASIN_COUNT"] == column(links, "basin_id").max()


@pytest.mark.parametrize("name", ["a.gpkg", "a.shp", None])
def test_a_layer_written_with_no_crs_is_not_read_back_as_degrees(tmp_path, name):
    dem = write_raster(tmp_path / "dem.tif", HEIGHTS, (0, 1, 0, 70, 0, -1), None)
    links = run("lakenetwork", INPUT=dem, OUTPUT=tmp_path / name if name else "memory:")["OUTPUT"]
    found = run("networkmorphometry", INPUT=links, OUTPUT="memory:")
    assert column(found["OUTPUT"], "length") == pytest.approx(column(links, "length"))


def test_links_stay_joined_across_their_lakes_whatever_else_is_given(tmp_path, extracted):
    expected = run("networkmorphometry", INPUT=extracted["OUTPUT"])
    with_dem = run("networkmorphometry", INPUT=extracted["OUTPUT"], DEM=tmp_path / "dem.tif")
    assert with_dem == expected
    assert "not used" in with_dem.warnings
    by_lines = run("markgoodchild", INPUT=extracted["OUTPUT"], USE_IDS=False)
    assert by_lines["BASIN_COUNT"] == column(extracted["OUTPUT"], "basin_id").max()


def test_lakes_numbered_by_another_run_are_placed_by_where_they_lie(tmp_path, extracted):
    renumbered = run("floodlakes", INPUT=tmp_path / "dem.tif", MIN_AREA=9000, LAKES="memory:")[
        "LAKES"
    ]
    filtered = QgsVectorLayer(extracted["LAKES"])
    filtered.setSubsetString("area >= 9000")
    counts = []
    for lakes in (renumbered, filtered):
        found = run("markgoodchild", INPUT=extracted["OUTPUT"], LAKES=lakes, OUTPUT="memory:")
        assert ("own lakes" in found.log) == (lakes is renumbered)
        counts.append((found["BASIN_COUNT"], column(found["OUTPUT"], "lakes").sum()))
    assert counts[0] == counts[1]


def test_hacks_exponent_says_how_it_was_measured(tmp_path):
    dem = write_raster(tmp_path / "dem.tif", HEIGHTS)
    links = run("lakenetwork", INPUT=dem, MIN_AREA=1e12, OUTPUT=tmp_path / "a.gpkg")["OUTPUT"]
    divide, heads, mapped = (
        run("networkmorphometry", INPUT=links, **more)
        for more in ({}, {"TO_DIVIDE": False}, {"USE_IDS": False})
    )
    assert divide["HACK"] < heads["HACK"] == pytest.approx(mapped["HACK"])
    assert "as Hack did" in divide.log
    assert "channel heads" in mapped.log
