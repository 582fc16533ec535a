"""Outlets, sinks and culverts in map coordinates fall on the cells that Shapely says they do."""

import numpy as np
import pytest

from fractal_terrain import core

geopandas, shapely = pytest.importorskip("geopandas"), pytest.importorskip("shapely")
pytestmark = pytest.mark.filterwarnings("error::UserWarning")

ROW, COLUMN = np.indices((30, 21))
VALLEY = 500.0 - ROW + 3 * np.abs(COLUMN - 10)
GRID = core.Grid.from_transform((4e5, 30, 0, 38e5, 0, -20), VALLEY.shape, 32611)
X, Y = 4e5 + 30 * (COLUMN + 0.5), 38e5 - 20 * (ROW + 0.5)


def in_degrees(*shapes):
    return geopandas.GeoDataFrame(geometry=list(shapes), crs=32611).to_crs(4326)


def test_gauges_in_another_crs_keep_their_rows():
    first, second = (shapely.Point(X[row, 10] + 14, Y[row, 10] - 9) for row in (20, 12))
    gauges = in_degrees(first, None, second)
    found = core.delineate_watersheds(VALLEY, gauges, grid=GRID, threshold=15, snap_distance=0)
    assert [gauge.cell for gauge in found.gauges] == [(20, 10), None, (12, 10)]
    assert found.to_frame().gauge.tolist() == [0, 2]


def test_a_line_gathers_the_slope_above_it():
    fence = shapely.LineString([(X[0, 3] - 15, Y[9, 0] - 10), (X[0, 6] + 15, Y[9, 0] - 10)])
    found = core.delineate_watersheds(500.0 - ROW, in_degrees(fence), grid=GRID)
    # The first row drains to the edge.
    assert found.basins[0].measures["area"] == 4 * 9 * 30 * 20


def test_sinks_are_the_cells_within_polygons_and_under_points():
    ring = shapely.Point(X[8, 3], Y[8, 3]).buffer(155) - shapely.Point(X[8, 4], Y[8, 4]).buffer(47)
    outside, point = shapely.box(39e4, 37e5, 391e3, 371e4), shapely.Point(X[25, 15], Y[25, 15])
    made = core.condition_dem(VALLEY, grid=GRID, sinks=in_degrees(ring, outside, point))
    expected = shapely.contains_xy(ring, X, Y)
    expected[25, 15] = True
    assert np.array_equal(np.isnan(made.elevation), expected)


def test_a_culvert_cuts_the_dam_that_it_crosses():
    dammed = VALLEY + 20 * (ROW == 15)
    culvert = shapely.LineString([(X[row, 10], Y[row, 10]) for row in (13, 17)])
    made = core.condition_dem(dammed, grid=GRID, culverts=in_degrees(culvert))
    assert np.argwhere(made.elevation < dammed - 1).tolist() == [[15, 10]]


def test_coordinates_that_cannot_be_placed_are_refused_or_warned_of():
    place = X[20, 10], Y[20, 10]
    with pytest.raises(core.InputError, match="raster has none"):
        core.delineate_watersheds(VALLEY, core.MapPoints([place]), grid=30)
    with pytest.raises(core.InputError, match="outside"):
        core.delineate_watersheds(VALLEY, core.MapPoints([place[::-1]]), grid=GRID)
    with pytest.warns(core.UnitWarning, match="MapPoints"), pytest.raises(core.InputError):
        core.delineate_watersheds(VALLEY, [place], grid=GRID)


def test_degrees_are_warned_of_in_a_table_or_a_single_pair():
    pandas = pytest.importorskip("pandas")
    grid = core.Grid.from_transform((10, 0.01, 0, 20.3, 0, -0.01), VALLEY.shape, 4326)
    for outlets in ((10.1, 20.1), pandas.DataFrame({"x": [10.1], "y": [20.1]})):
        with pytest.warns(core.UnitWarning, match="MapPoints"):
            core.delineate_watersheds(VALLEY, outlets, grid=grid, threshold=15)


def test_a_crs_that_cannot_be_converted_from_is_warned_of():
    local = core.Grid.from_transform((0, 30, 0, 600, 0, -20), VALLEY.shape)
    with pytest.warns(core.UnitWarning, match="raster has none"):
        core.condition_dem(VALLEY, grid=local, sinks=core.MapPoints([(10, 45)], crs=4326))
