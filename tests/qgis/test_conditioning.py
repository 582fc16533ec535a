"""``conditiondem``, and conditioning in ``lakenetwork``."""

import numpy as np
import pytest
from gis import (
    NORTH_UP,
    UTM,
    box,
    column,
    make_layer,
    read_features,
    read_raster,
    run,
    write_raster,
)
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsGeometry,
    QgsProcessingException,
    QgsProject,
)

from fractal_terrain.ui import styles

ROW, COLUMN = np.indices((40, 21))
VALLEY = 50 - 0.1 * ROW + 0.5 * np.abs(COLUMN - 10)
DAMMED = VALLEY + 3 * ((ROW >= 20) & (ROW < 23))


def xy(row, column):
    return f"{NORTH_UP[0] + 30 * column + 15} {NORTH_UP[3] - 30 * row - 15}"


def layer(kind, wkts, crs=UTM):
    """From coordinates in the DEM's CRS."""
    systems = map(QgsCoordinateReferenceSystem, (UTM, crs))
    transform, shapes = QgsCoordinateTransform(*systems, QgsProject.instance()), []
    for wkt in wkts:
        shapes.append(QgsGeometry.fromWkt(wkt))
        shapes[-1].transform(transform)
    return make_layer(kind, [shape.asWkt() for shape in shapes], crs)


@pytest.fixture
def dem(tmp_path):
    return write_raster(tmp_path / "dem.tif", DAMMED)


@pytest.mark.parametrize("crs", [UTM, "EPSG:4326"])
@pytest.mark.parametrize("name", ["CULVERTS", "RIVERS"])
def test_lines_of_any_crs_and_many_parts_are_cut_and_those_off_the_dem_counted(
    tmp_path, dem, name, crs
):
    parts = f"MULTILINESTRING(({xy(18, 10)}, {xy(24, 10)}), ({xy(-50, 3)}, {xy(-60, 3)}))"
    lines = {name: layer("MultiLineString", [parts], crs)}
    found = run("conditiondem", INPUT=dem, OUTPUT=tmp_path / "a.tif", CUTS="memory:", **lines)
    assert np.argwhere(read_raster(found["OUTPUT"]) < DAMMED - 1e-6).tolist() == [
        [row, 10] for row in (20, 21, 22)
    ]
    (cut,) = read_features(found["CUTS"])
    assert cut["kind"] == name[:-1].lower()
    assert cut["depth"] == found["DEEPEST_CUT"] == pytest.approx(3, abs=0.11)
    assert (found["DEPRESSIONS_BEFORE"], found["DEPRESSIONS_AFTER"]) == (1, 0)
    assert "lie off the DEM" in found.warnings


def test_a_breach_is_in_metres_on_a_dem_in_degrees_and_feet(tmp_path):
    place = {"transform": (10, 0.001, 0, 60, 0, -0.001), "crs": "EPSG:4326"}
    dem = write_raster(tmp_path / "dem.tif", DAMMED.T.copy(), **place)
    assert run("conditiondem", INPUT=dem, BREACH_LENGTH=215)["CUT_COUNT"] == 0
    outputs = {"CUTS": "memory:", "REPORT": tmp_path / "a.html"}
    found = run("conditiondem", INPUT=dem, BREACH_LENGTH=230, Z_FACTOR=0.3048, **outputs)
    assert column(found["CUTS"], "length") == pytest.approx([4 * 55.8], rel=0.002)
    assert found["DEEPEST_CUT"] == pytest.approx(3 * 0.3048)
    assert "One cut was made, 223 m long and 0.914 m deep." in (tmp_path / "a.html").read_text(
        "utf-8"
    )
    styles.cuts(found["CUTS"])
    assert found["CUTS"].renderer().rangeForValue(0.914).label() == "0.3 – 1 m deep"


def test_sinks_may_be_points_a_table_or_polygons_of_any_size(tmp_path, dem):
    x, y = map(int, xy(19, 10).split())
    (tmp_path / "sinks.csv").write_text(f"name,x,y\npump,{x},{y}\n")
    for sinks, cells in (
        (layer("MultiPoint", [f"MULTIPOINT({x} {y}, {xy(-9, 0)})"], "EPSG:4326"), 1),
        (tmp_path / "sinks.csv", 1),
        (layer("Polygon", [box(x + 2, y + 2, x + 9, y + 9)]), 1),
        (layer("Polygon", [box(x - 40, y - 9, x + 40, y + 40)], "EPSG:3857"), 6),
    ):
        found = run(
            "conditiondem", INPUT=dem, SINKS=sinks, BREACH_LENGTH=900, OUTPUT=tmp_path / "a.tif"
        )
        written = read_raster(found["OUTPUT"])
        assert np.isnan(written[19, 10])
        assert np.isnan(written).sum() == cells
        assert found["CUT_COUNT"] == 0


def test_empty_layers_change_nothing_and_the_wrong_kind_is_refused(dem):
    found = run("conditiondem", INPUT=dem, CULVERTS=make_layer("LineString", []), CUTS="memory:")
    assert "has no features" in found.warnings
    assert "Nothing was cut" in found.warnings
    assert not read_features(found["CUTS"])
    with pytest.raises(QgsProcessingException, match="must hold lines"):
        run("conditiondem", INPUT=dem, RIVERS=layer("Point", [f"POINT({xy(3, 3)})"]))


def test_lakenetwork_drains_a_breached_pond_and_ends_a_river_at_a_sink(dem):
    def drained(**more):
        return run("lakenetwork", INPUT=dem, THRESHOLD=30, OUTPUT="memory:", CUTS="memory:", **more)

    filled, breached = drained(), drained(BREACH_LENGTH=150)
    assert (filled["LAKE_COUNT"], breached["LAKE_COUNT"]) == (1, 0)
    assert (len(read_features(filled["CUTS"])), len(read_features(breached["CUTS"]))) == (0, 1)
    sunk = drained(SINKS=layer("Point", [f"POINT({xy(19, 10)})"]))
    assert np.unique(column(sunk["OUTPUT"], "basin_id")).size == 2
    closed = drained(CLOSE_OUTLINE=True)
    assert column(closed["OUTPUT"], "up_area").max() == 900 * DAMMED.size
    assert xy(39, 10).replace(" ", ", ") in closed.log
