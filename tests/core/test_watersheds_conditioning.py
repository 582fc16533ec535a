"""Basins on a DEM with a bank across a stream, a closed basin, or a gap."""

import numpy as np
import pytest

from fractal_terrain import core

GRID = core.Grid(2, 2)
ROW, COLUMN = np.indices((120, 121))
GAUGES = [(100, 30), (100, 90)]


def two_valleys():
    return 0.03 * np.abs(np.abs(COLUMN - 60) - 30) + 0.05 * (120 - ROW)


def with_road():
    """A bank across both streams, which is lowest over the eastern one."""
    return np.where(np.abs(ROW - 70) <= 1, 5.0 - 0.005 * COLUMN.clip(max=90), two_valleys())


def delineate(heights, **options):
    return core.delineate_watersheds(heights, GAUGES, grid=GRID, threshold=50, **options)


def areas(found):
    return [basin.measures["area"] for basin in found.basins]


def test_a_bank_is_named_with_both_areas_and_its_cure_works():
    dammed, clean = delineate(with_road()), delineate(two_valleys())
    assert not any(gauge.doubtful or gauge.bank for gauge in clean.gauges)
    west = dammed.gauges[0]
    assert areas(dammed)[0] < areas(clean)[0] / 2
    assert west.doubtful
    assert np.abs(np.subtract(west.bank, (70, 30))).max() <= 3
    assert f"row {west.bank[0]}, column {west.bank[1]}" in dammed.basins[0].notes[0] in west.note
    culverts = [[(66, column), (74, column)] for column in (30, 90)]
    for cure in ({"breach_length": 60}, {"culverts": culverts}):
        cured = delineate(with_road(), **cure)
        assert areas(cured) == pytest.approx(areas(clean), rel=0.06)
        assert areas(cured)[0] == pytest.approx(west.cut_area, rel=0.06)
        assert not any(gauge.bank for gauge in cured.gauges)


def test_elevations_are_those_of_the_dem_as_given():
    heights = with_road()
    found = delineate(heights, breach_length=60)
    basin = found.basins[0]
    assert (found.conditioning.elevation < heights)[tuple(basin.path.T)].any()
    assert np.array_equal(basin.profile[1], heights[tuple(basin.path.T)])
    mean = heights[basin.window][basin.inside].mean()
    assert basin.measures["z_mean"] == pytest.approx(mean, rel=1e-12)
    assert delineate(heights).conditioning is None


def test_the_share_through_a_closed_basin_is_what_keeping_it_takes_away():
    heights = 30 * two_valleys() - 120 * np.clip(1 - np.hypot(ROW - 25, COLUMN - 30) / 14, 0, 1)
    options = {"grid": core.Grid(30, 30), "threshold": 50}
    filled = core.delineate_watersheds(heights, GAUGES, **options)
    kept = core.delineate_watersheds(heights, GAUGES, sinks=[(25, 30)], **options)
    west, east = filled.basins
    assert west.measures["sink_share"] == pytest.approx(1 - areas(kept)[0] / areas(filled)[0], 0.05)
    assert ["closed depressions" in " ".join(b.notes) for b in (west, east)] == [True, False]
    assert east.measures["sink_share"] == kept.basins[0].measures["sink_share"] == 0


def test_a_gap_from_edge_to_edge_is_bridged():
    heights = two_valleys()
    heights[50] = np.nan
    assert areas(delineate(heights)) == pytest.approx(areas(delineate(two_valleys())), rel=0.01)
    assert areas(delineate(heights, bridge_voids=False))[0] < 0.6 * areas(delineate(heights))[0]


@pytest.mark.parametrize("threshold", [20, 40, 80])
def test_a_stream_that_ends_at_a_sink_has_its_sub_basin(threshold):
    row, column = np.indices((41, 31))
    heights = 0.5 * np.abs(row - 33) + np.abs(column - 15)
    heights += np.random.default_rng(1).uniform(0, 0.45, row.shape)
    options = {"sinks": [(33, 15)], "threshold": threshold}
    found = core.delineate_watersheds(heights, **options)
    step = np.array([0, *[1, np.sqrt(2)] * 4])[found.direction]
    step *= core.accumulate(found.direction) > threshold
    for order, count in enumerate(found.basins[0].horton.count, 1):
        basins = core.delineate_watersheds(heights, order=order, **options).basins
        assert [basin.measures["max_order"] for basin in basins] == [order] * count
        for basin in basins:
            length = step[basin.window][basin.inside].sum()
            assert basin.measures["stream_len"] == pytest.approx(length)
    with pytest.raises(core.InputError, match="order must be"):
        core.delineate_watersheds(heights, order=-1)
