"""What is found with no extra input: banks that leave a basin in doubt, and closed basins."""

import numpy as np
import pytest

from fractal_terrain import core
from fractal_terrain.core.conditioning.banks import find_banks
from fractal_terrain.core.conditioning.closed import area_through, closed_depressions
from fractal_terrain.core.conditioning.downstream import first_met
from fractal_terrain.core.drainage.accumulation import label_basins
from fractal_terrain.core.drainage.chain import route_flow

GRID = core.Grid(2, 2)
ROW, COLUMN = np.indices((120, 121))
# Three streams run south, down the columns 20, 60 and 100.
STREAMS = 110 - 0.04 * ROW + 0.05 * np.abs(COLUMN % 40 - 20)
STREAMS += np.random.default_rng(1).normal(0, 0.001, STREAMS.shape) + 3 * (abs(COLUMN - 60) > 58)
GAUGES = np.ravel_multi_index(([110, 110, 110, 40], [20, 60, 100, 60]), ROW.shape)


def with_road(crest):
    """It is cambered, so that its own runoff goes to the sides and not along it."""
    return np.where(abs(ROW - 80) < 4, np.maximum(STREAMS, crest - 0.1 * abs(ROW - 80)), STREAMS)


def banks_of(dem, grid=GRID, outlets=GAUGES, **options):
    lakes, direction, _, accumulation = route_flow(dem, grid)
    return find_banks(dem, lakes.filled, direction, accumulation, grid, outlets, **options)


def areas_of(dem, grid=GRID):
    return core.accumulate(route_flow(dem, grid).direction, grid.areas(len(dem))[:, None]).ravel()


@pytest.mark.parametrize("grid", [GRID, core.Grid(np.linspace(1.5, 2.5, 120), 2)])
@pytest.mark.parametrize(
    "crest", [109.5 - 0.02 * COLUMN, 109 - 0.002 * COLUMN], ids=["ponds", "pond"]
)
def test_a_road_is_found_with_the_areas_that_breaching_gives(crest, grid):
    dem = with_road(crest)
    *doubted, above = banks_of(dem, grid)
    breached = core.condition_dem(dem, grid=grid, breach_length=60).elevation
    assert above is None
    for bank, gauge in zip(doubted, GAUGES):
        assert bank.area == pytest.approx(areas_of(dem, grid)[gauge])
        assert bank.cut_area == pytest.approx(areas_of(breached, grid)[gauge], rel=0.06)
        assert abs(bank.cell[0] - 80) < 4
        assert 16 <= bank.length < 30
    assert abs(doubted[0].cell[1] - 20) < 4


def test_banks_are_the_same_in_feet_and_on_tiles():
    dem = with_road(109.5 - 0.02 * COLUMN)
    expected = banks_of(dem)
    assert banks_of(4 * dem, z_factor=0.25) == expected
    with core.Tiles(rows=11) as tiles:
        assert banks_of(core.load_sheet(dem, tiles)) == expected


def test_no_doubt_without_a_bank_or_where_each_stream_spills_over_its_own():
    assert banks_of(STREAMS) == [None] * 4
    assert banks_of(np.where(abs(ROW - 80) < 4, STREAMS + 0.5, STREAMS)) == [None] * 4


def test_a_gauge_is_doubted_where_the_overflow_goes_round_it_and_rejoins():
    valley = 110 - 0.1 * ROW + 0.1 * np.abs(COLUMN - 60)
    dem = np.where(abs(ROW - 80) < 3, np.maximum(valley, 104 + 0.05 * np.abs(COLUMN - 72)), valley)
    gauge = np.ravel_multi_index(([90], [60]), ROW.shape)
    (bank,) = banks_of(dem, outlets=gauge)
    breached = core.condition_dem(dem, grid=GRID, breach_length=60).elevation
    assert bank.cut_area == pytest.approx(areas_of(breached)[gauge[0]], rel=0.06)
    assert bank.cut_area > 4 * bank.area


def test_a_bank_too_wide_for_a_short_cut_raises_no_doubt():
    wide = np.where(abs(ROW - 80) < 20, np.maximum(STREAMS, 110.5 - 0.02 * COLUMN), STREAMS)
    assert banks_of(wide) == [None] * 4


def test_walks_stop_where_basins_are_labelled():
    direction = route_flow(core.fbm_surface((70, 90), 0.6, seed=2), GRID).direction
    stops = np.unique(np.random.default_rng(2).integers(0, direction.size, 150))
    met = first_met(direction, np.arange(direction.size), stops)
    np.testing.assert_array_equal(met + 1, label_basins(direction, stops).ravel())


def bowl(row, column, depth):
    return depth * np.exp(-((ROW - row) ** 2 + (COLUMN - column) ** 2) / 120)


def test_closed_basins_are_counted_once_and_a_dammed_gorge_is_not_one():
    grid, valley = core.Grid(30, 30), 300 - 0.3 * ROW + 0.4 * np.abs(COLUMN - 60)
    flow = route_flow(valley - bowl(20, 60, 70) - bowl(60, 60, 70), grid)
    closed = closed_depressions(flow, grid)
    outlets = np.ravel_multi_index(([1, 41, 110, 110], [60, 60, 60, 5]), ROW.shape)
    upper, lower = 900.0 * flow.accumulation.ravel()[closed.exits]
    assert area_through(closed, flow.direction, outlets).tolist() == [0, upper, lower, 0]
    assert not len(closed_depressions(flow, grid, z_factor=0.05))

    gorge = valley + 4 * np.abs(COLUMN - 60).clip(0, 6)
    gorge[110] += 15
    flow = route_flow(gorge, grid)
    assert flow.lakes.cells.max() > 100
    assert flow.lakes.max_depth.max() > 14
    assert not len(closed_depressions(flow, grid))


def test_few_outlets_are_doubted_on_real_mountains(data):
    from skimage.io import imread

    dem, grid = imread(data / "dems" / "bigtujunga.tif").astype(np.float32), core.Grid(30, 30)
    flow = route_flow(dem, grid)
    channels = np.flatnonzero(flow.accumulation > dem.size // 2000)
    outlets = np.random.default_rng(1).choice(channels, 50, replace=False)
    assert sum(bank is not None for bank in banks_of(dem, grid, outlets)) <= 5
    assert not len(closed_depressions(flow, grid))


def test_a_mouth_that_a_cut_would_move_is_doubted_only_if_it_was_given():
    dem = 110 - 0.04 * ROW + 0.05 * np.abs(COLUMN - 60)
    dem[116:119] = np.maximum(dem[116:119], 106 + 0.01 * np.abs(COLUMN[116:119] - 70))
    dem[119] = 100
    (largest,) = core.delineate_watersheds(dem, grid=GRID).basins
    assert not any("bank" in note for note in largest.notes)
    (given,) = core.delineate_watersheds(dem, [largest.outlet], grid=GRID, snap_distance=0).basins
    assert given.measures["area"] == largest.measures["area"]
    assert any("bank" in note for note in given.notes)
