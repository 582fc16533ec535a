import numpy as np
import pytest
from gis import column, make_layer, qgis_process, read_features, read_raster, run, write_raster
from scipy.spatial import cKDTree

from fractal_terrain import core


def vertices(layer):
    return np.array(
        [(p.x(), p.y()) for link in read_features(layer) for p in link["geometry"].asPolyline()]
    )


def test_big_tujungas_streams_follow_those_of_flow_routing(tmp_path, data):
    dem = data / "dems" / "bigtujunga.tif"
    traced = qgis_process(
        tmp_path,
        "percolationdelineation",
        INPUT=dem,
        OUTPUT=tmp_path / "a.gpkg",
        REPORT=tmp_path / "a.html",
    )
    routed = run("lakenetwork", INPUT=dem, OUTPUT="memory:")
    assert routed["USED_THRESHOLD"] == traced["USED_THRESHOLD"]
    gaps = cKDTree(vertices(routed["OUTPUT"])).query(np.unique(vertices(traced["OUTPUT"]), axis=0))[
        0
    ]
    assert min(np.mean(gaps <= 60.001), traced["AGREEMENT"]) >= 0.85
    assert (
        read_features(traced["OUTPUT"])[0].keys() - {"fid"}
        == read_features(routed["OUTPUT"])[0].keys()
    )
    assert (
        run("networkmorphometry", INPUT=traced["OUTPUT"])["MAX_ORDER"]
        == column(traced["OUTPUT"], "strahler").max()
    )
    assert (
        run("markgoodchild", INPUT=traced["OUTPUT"])["BASIN_COUNT"]
        == column(traced["OUTPUT"], "basin_id").max()
    )


def test_flats_and_voids_cause_no_stall(tmp_path, data):
    dem = data / "dems" / "N42E001.hgt"
    found = run("percolationdelineation", INPUT=dem, ACCUMULATION=tmp_path / "a.tif")
    assert np.array_equal(np.isnan(read_raster(found["ACCUMULATION"])), np.isnan(read_raster(dem)))


@pytest.mark.parametrize("start", [0, 1])
def test_a_grown_network_goes_unchanged_into_the_measures(tmp_path, start):
    grown = run(
        "percolationnetwork",
        COLUMNS=60,
        ROWS=40,
        START=start,
        SEED=2,
        OUTPUT=tmp_path / "a.gpkg",
        PRINCIPAL="memory:",
        ORDER=tmp_path / "a.tif",
    )
    expected = core.grow_network(
        (40, 60), grid=core.Grid(30, 30), start=("bottom", "centre")[start], seed=2
    ).network
    assert np.nanmax(read_raster(grown["ORDER"])) == grown["INVADED"]
    assert all(link["geometry"].isGeosValid() for link in read_features(grown["OUTPUT"]))
    measured = run("networkmorphometry", INPUT=grown["OUTPUT"])
    assert (measured["MAX_ORDER"], measured["SOURCES"]) == (
        grown["MAX_ORDER"],
        np.sum(expected.inflows == 0),
    )
    assert measured["HACK"] == pytest.approx(core.measure_network(expected).hack.slope)
    codes = read_features(
        run("markgoodchild", INPUT=grown["OUTPUT"], SEED=0, OUTPUT="memory:")["OUTPUT"]
    )
    assert [row["code"] for row in codes] == [
        " ".join(map(str, c)) for c in core.encode_network(expected, seed=0)
    ]
    principal = column(grown["PRINCIPAL"], "length")
    assert principal + column(grown["PRINCIPAL"], "head_len") == pytest.approx(
        expected.main_length[expected.mouths]
    )
    assert np.all(principal >= column(grown["PRINCIPAL"], "straight"))


def test_a_substrate_with_starting_points_and_an_order_filter(tmp_path):
    strength = np.random.default_rng(0).random((50, 50))
    strength[:, 30] = np.nan
    found = run(
        "percolationnetwork",
        STRENGTH=write_raster(tmp_path / "s.tif", strength),
        START_POINTS=make_layer("Point", ["POINT(400310 3799010)"]),
        MIN_ORDER=2,
        OUTPUT="memory:",
        ORDER=tmp_path / "a.tif",
    )
    order = read_raster(found["ORDER"])
    assert order[33, 10] == 1
    assert np.isnan(order[:, 30:]).all()
    assert column(found["OUTPUT"], "strahler").min() == 2
