"""River profiles and flow paths, through Processing."""

import numpy as np
import pytest
from gis import aliases_of, column, read_features, run, write_raster

from fractal_terrain.benchmarks.steady_rivers import steady_state

CONCAVITY, STEEPNESS, FOOT = 0.5, 50, 0.3048
OPTIONS = {"THRESHOLD": 8, "REFERENCE_CONCAVITY": CONCAVITY, "Z_FACTOR": FOOT}


@pytest.fixture(scope="module")
def heights():
    return 100 + steady_state((90, 110), CONCAVITY, STEEPNESS, 1)


def test_every_layer_has_the_steepness_of_a_dem_in_feet(heights, tmp_path):
    dem = write_raster(tmp_path / "dem.tif", heights / FOOT)
    outputs = dict.fromkeys(("PROFILES", "FLOW_PATHS", "OUTPUT", "TABLE"), "memory:")
    found = run(
        "watershed", INPUT=dem, SUBBASINS=3, REPORT=tmp_path / "a.html", **outputs, **OPTIONS
    )
    for name in ("PROFILES", "OUTPUT", "TABLE"):
        np.testing.assert_allclose(column(found[name], "ksn"), STEEPNESS, rtol=0.01)
        assert set(column(found[name], "ref_theta")) == {CONCAVITY}
    table = read_features(found["TABLE"])
    assert table[-1]["concavity"] == pytest.approx(CONCAVITY, abs=0.005)
    assert aliases_of(found)["PROFILES"]["ksn"] == "Normalised steepness, ksn (m^1)"

    def height_at(point):
        return heights[int((3_800_000 - point.y()) // 30), int((point.x() - 400_000) // 30)]

    links = {link["link_id"]: link for link in read_features(found["OUTPUT"])}
    for link in links.values():
        line = link["geometry"].asPolyline()
        if link["down_id"] > 0:
            assert link["drop"] == pytest.approx(height_at(line[0]) - height_at(line[-1]), abs=1e-3)
        assert link["slope"] == pytest.approx(link["drop"] / link["length"])
    points = read_features(found["PROFILES"])
    for point in points:
        assert point["elevation"] == pytest.approx(height_at(point["geometry"].asPoint()))
        assert point["name"] == table[point["basin_id"] - 1]["name"]
        assert point["link_id"] < 0 or links[point["link_id"]]["geometry"].intersects(
            point["geometry"]
        )
    assert max(point["up_area"] for point in points) == table[-1]["area"]

    paths = read_features(found["FLOW_PATHS"])
    assert len(paths) == len(table)
    for path, basin in zip(paths, table):
        mouth = path["geometry"].asPolyline()[-1]
        assert (mouth.x(), mouth.y()) == (basin["outlet_x"], basin["outlet_y"])
        assert path["geometry"].length() == pytest.approx(basin["path_len"])
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert "a mean ksn of 50, and a concavity of 0.50 ± 0.01" in page
    assert "Each basin&#x27;s χ plot" in page


def test_a_basin_of_one_cell_has_no_profile_and_says_so(heights, tmp_path):
    dem = write_raster(tmp_path / "dem.tif", heights)
    row, across = np.unravel_index(heights.argmax(), heights.shape)
    summit = f"{400_015 + 30 * across},{3_799_985 - 30 * row}"
    outputs = {"PROFILES": tmp_path / "p.gpkg", "FLOW_PATHS": tmp_path / "f.gpkg"}
    found = run("watershed", INPUT=dem, OUTLET=summit, SNAP_DISTANCE=0, OUTPUT="memory:", **outputs)
    assert read_features(found["PROFILES"]) == []
    assert column(found["FLOW_PATHS"], "path_len").tolist() == [0]
    assert "no streams to measure" in found.warnings
