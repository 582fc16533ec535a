"""Sub-basins against following each cell downstream, and their ranking against one worked by hand."""

import numpy as np
import pytest
from scipy import stats
from valleys import GRID, SHAPE, box, draining_to, mask_of, next_cells, valley

from fractal_terrain import core
from fractal_terrain.core.watersheds.priority import LINEAR, rank_basins
from fractal_terrain.core.watersheds.priority import SHAPE as SHAPE_MEASURES


def split(heights, outlets=None, **options):
    return core.delineate_watersheds(heights, outlets, **{"grid": GRID, "threshold": 12, **options})


def of_each(basins, measure):
    return np.array([basin.measures[measure] for basin in basins])


def was_refused(basin):
    return any("not as asked" in note for note in basin.notes)


@pytest.mark.parametrize(("seed", "asked"), [(0, 1), (0, 5), (1, 15), (2, 9), (3, 24)])
def test_pieces_are_alike_cut_at_confluences_and_tile_the_basin(seed, asked):
    found = split(valley(seed), subbasins=asked)
    (whole,), areas = found.whole_basins, of_each(found.basins, "area")
    assert whole.measures == pytest.approx(split(valley(seed)).basins[0].measures, nan_ok=True)
    assert np.array_equal(sum(map(mask_of, found.basins)), mask_of(whole))
    assert abs(areas.size - asked) <= max(asked / 5, 1)
    # Only a lake, which is never cut, may make a piece too large. The last valley has two.
    is_large = areas > 2.5 * areas.mean()
    assert np.all(of_each(found.basins, "lake_share")[is_large] > 0.25)
    assert was_refused(whole) == is_large.any()
    assert of_each(found.basins, "stream_len").sum() == pytest.approx(whole.measures["stream_len"])

    row, column = next_cells(found.direction)
    is_branch = core.accumulate(found.direction) >= 10
    is_flooded = core.fill_depressions(valley(seed)) > valley(seed)
    for index, piece in enumerate(found.basins[1:], 1):
        onward = row[piece.outlet], column[piece.outlet]
        branches = np.count_nonzero(is_branch & (row == onward[0]) & (column == onward[1]))
        assert branches > 1 or is_flooded[onward]
        assert piece.below < index
        assert mask_of(found.basins[piece.below])[onward]


def test_the_cuts_depend_on_neither_the_threshold_nor_the_unit():
    outlets = [basin.outlet for basin in split(valley(1), subbasins=12).basins]
    in_feet = core.Grid(GRID.dx / 0.3048, 30 / 0.3048)
    for options in ({"threshold": 2}, {"threshold": 900}, {"grid": in_feet}):
        assert [b.outlet for b in split(valley(1), subbasins=12, **options).basins] == outlets


def streams_by_walking(found, threshold):
    """For each piece, the length of each (order, last cell) of a stream, step by step."""
    piece = sum((index + 1) * mask_of(basin) for index, basin in enumerate(found.basins)) - 1
    is_channel = (core.accumulate(found.direction) > threshold) & (piece >= 0)
    order = core.strahler_orders(np.where(is_channel, found.direction, 255))
    row, column = next_cells(found.direction)
    gauges = {basin.outlet for basin in found.whole_basins}
    mouths = {basin.outlet for basin in found.whole_basins if basin.below < 0}
    lengths = [{} for _ in found.basins]
    for cell in set(map(tuple, np.argwhere(is_channel))) - mouths:
        last, onward = cell, (row[cell], column[cell])
        while last not in mouths and order[row[last], column[last]] == order[cell]:
            last = row[last], column[last]
        # A gauge's stream ends at its cell's centre, and any other piece's runs on to the next.
        own, key = lengths[piece[onward if cell in gauges else cell]], (order[cell], last)
        step = np.hypot(30 * (onward[0] - cell[0]), GRID.dx[cell[0]] * (onward[1] - cell[1]))
        own[key] = own.get(key, 0) + step
    return lengths


@pytest.mark.parametrize("options", [{"subbasins": 14}, {"order": 2, "separate": True}])
@pytest.mark.parametrize(("seed", "threshold"), [(0, 12), (1, 5), (2, 40)])
def test_a_piece_counts_each_stream_that_has_length_in_it(seed, threshold, options):
    path = split(valley(seed)).basins[0].path
    found = split(valley(seed), path[[3, 30, 31]], threshold=threshold, snap_distance=0, **options)
    assert any(basin.has_inflow for basin in found.basins)
    for basin, streams in zip(found.basins, streams_by_walking(found, threshold)):
        measures, orders = basin.measures, np.array([order - 1 for order, _ in streams], int)
        assert measures["density"] * measures["area"] == pytest.approx(sum(streams.values()))
        if not streams:
            assert basin.horton is None
            continue
        count = np.bincount(orders)
        assert basin.horton.count.tolist() == count.tolist()
        assert (measures["streams"], measures["max_order"]) == (len(streams), count.size)
        by_order = np.nan_to_num(count * basin.horton.mean_length)
        assert by_order == pytest.approx(np.bincount(orders, list(streams.values())))
        ratios = [low / high for low, high in zip(count, count[1:]) if low and high]
        assert measures["rb"] == pytest.approx(np.mean(ratios or np.nan), nan_ok=True)
        if basin.has_inflow:
            assert np.isnan([measures[key] for key in ("rl", "ra", "hack", "network_d")]).all()


def test_nested_outlets_of_any_kind_are_each_covered_by_whole_pieces():
    path = split(valley(0)).basins[0].path
    outlets = [path[40], path[2], path[2], core.OutletShape([box(20.5, 50.5, 30.5, 60.5)], True)]
    found = split(valley(0), outlets, snap_distance=0, subbasins=12)
    assert [basin.gauge for basin in found.whole_basins] == [0, 1, 2, 3]
    assert abs(len(found.basins) - 12) <= 2
    masks = list(map(mask_of, found.basins))
    for whole in map(mask_of, found.whole_basins):
        assert np.array_equal(sum(mask for mask in masks if (mask & whole).any()), whole)
    for piece, mask in zip(found.basins, masks):
        holders = [b for b in found.whole_basins if mask_of(b)[mask].all()]
        assert found.whole_basins[piece.part_of] is min(holders, key=lambda b: b.measures["area"])


def test_separate_basins_are_each_split_and_a_line_is_a_confluence():
    row, column = np.indices(SHAPE)
    heights = core.fbm_surface(SHAPE, 0.7, seed=4) + 0.8 * np.abs(column % 40 - 20) - 0.3 * row
    found = split(heights, [(85, 20), (85, 60)], threshold=300, subbasins=4)
    assert [basin.part_of for basin in found.basins] == [0] * 4 + [1] * 4
    four_valleys = 3.0 * np.abs(column % 20 - 10) - row
    found = split(four_valleys, [core.OutletShape([[(70.5, 0), (70.5, 79)]])], subbasins=4)
    assert np.array_equal(sum(map(mask_of, found.basins)), mask_of(found.whole_basins[0]))
    assert sorted(basin.outlet for basin in found.basins) == [(70, at) for at in (10, 30, 50, 70)]
    assert not any(basin.has_inflow for basin in found.basins)


def test_a_lake_is_never_cut_and_a_basin_that_cannot_be_split_says_so():
    heights = valley(1)
    heights[70:72] += 14
    found = split(heights, subbasins=20)
    lake = found.lake_table.ids == 1 + np.argmax(found.lake_table.area)
    assert sum((mask_of(basin) & lake).any() for basin in found.basins) == 1
    assert lake.sum() > 2.5 * np.mean([basin.inside.sum() for basin in found.basins])
    assert was_refused(found.whole_basins[0])

    row, column = np.indices((40, 9))
    gutter = core.delineate_watersheds(3.0 * np.abs(column - 4) - row, subbasins=5)
    assert len(gutter.basins) == 1
    assert was_refused(gutter.whole_basins[0])
    assert was_refused(
        core.delineate_watersheds(valley(0)[:30, 25:55], subbasins=10**12).whole_basins[0]
    )


def test_a_flooded_gorge_is_cut_only_if_it_would_make_a_piece_too_large():
    row, column = np.indices((150, 41))
    heights = 2.0 * np.abs(column - 20) - 0.02 * row + 3 * np.abs(row % 10 - 5) * (column != 20)
    heights[:, [0, -1]] = heights[0] = 100
    heights[140] += 4
    is_flooded = core.fill_depressions(heights) > heights
    for asked, expected in ((2, 1), (7, 7)):
        found = core.delineate_watersheds(heights, subbasins=asked)
        assert not found.lakes.any()
        assert sum((is_flooded[b.window] & b.inside).any() for b in found.basins) == expected


def test_sub_basins_of_an_order_keep_their_places_and_gain_the_whole_basin():
    outlet = split(valley(1)).basins[0].path[[3]]
    nested, apart = (split(valley(1), outlet, order=3, separate=s) for s in (False, True))
    assert [(b.gauge, b.outlet) for b in apart.basins] == [
        (b.gauge, b.outlet) for b in nested.basins
    ]
    (whole,) = apart.whole_basins
    assert whole.measures == pytest.approx(nested.basins[0].measures, nan_ok=True)
    target = np.zeros(SHAPE, bool)
    target[whole.outlet] = True
    assert np.array_equal(mask_of(whole), draining_to(apart.direction, target))
    assert not nested.whole_basins
    assert nested.ranking.basins.tolist() == list(range(1, len(nested.basins)))
    assert apart.ranking.basins.tolist() == list(range(len(apart.basins)))


@pytest.mark.parametrize(
    "options", [{"subbasins": 0}, {"subbasins": 2.5}, {"subbasins": 3, "order": 2}]
)
def test_a_bad_number_of_sub_basins_is_refused(options):
    with pytest.raises(core.InputError, match="sub-basins"):
        split(valley(0), **options)


def ranking_of(table):
    names = (*LINEAR, *SHAPE_MEASURES, "streams")
    return rank_basins({index: dict(zip(names, row)) for index, row in enumerate(table)})


def test_the_ranking_is_that_worked_by_hand():
    nan = float("nan")
    found = ranking_of(
        [  # RB, Dd, F, T, Lo; Rf, Re, Rc, Kc; N
            [4.0, 2.0, 3, 1.5, 0.25, 0.3, 0.62, 0.5, 1.41, 9],
            [4.0, 2.5, 5, 1.0, 0.20, 0.1 + 0.2, 0.62, 0.6, 1.29, 9],
            [nan, 0.0, nan, nan, nan, 0.1, 0.36, 0.2, 2.24, nan],
            [3.0, 1.0, 3, 2.0, 0.50, 0.2, 0.50, 0.4, 1.58, 9],
            [nan, 2.0, 3, 0.5, 0.25, 0.5, 0.80, 0.7, 1.20, 1],
        ]
    )
    assert found.basins.tolist() == [0, 1, 3, 4]
    assert found.ranks.tolist() == [
        [1.5, 2.5, 3, 2, 2.5, 2.5, 2.5, 2, 3],
        [1.5, 1.0, 1, 3, 4.0, 2.5, 2.5, 3, 2],
        [3.0, 4.0, 3, 1, 1.0, 1.0, 1.0, 1, 4],
        [4.0, 2.5, 3, 4, 2.5, 4.0, 4.0, 4, 1],
    ]
    assert 9 * found.priority == pytest.approx([21.5, 20.5, 19, 29])
    assert found.place.tolist() == [3, 2, 1, 4]
    # Without RB the sums are 20, 19, 16, 25; without Rc, 19.5, 17.5, 18, 25; and without the
    # length of overland flow, 19, 16.5, 18, 26.5. Without Kc, two tie: 18.5, 18.5, 15, 28.
    assert found.place_without[:, [0, 7, 4, 8]].T.tolist() == [
        [3, 2, 1, 4],
        [3, 1, 2, 4],
        [3, 1, 2, 4],
        [2, 2, 1, 4],
    ]
    assert found.place_range.tolist() == [[2, 3], [1, 3], [1, 2], [4, 4]]
    assert ranking_of([[1] * 10, [1] * 10]).place.tolist() == [1, 1]
    assert ranking_of([[1] * 10]) is None


def test_the_ranks_of_real_pieces_are_scipys_and_four_measures_decide_them():
    found = split(valley(2), threshold=5, subbasins=10)
    values = np.array([of_each(found.basins, name) for name in found.ranking.measures]).T
    ranks = stats.rankdata(values * ([-1] * 5 + [1] * 4), axis=0)
    assert found.ranking.priority == pytest.approx(ranks.mean(axis=1))
    deciding = ranks @ [1, 0, 1, 1, 0, 2, 0, 0, 0]
    assert np.array_equal(found.ranking.place, stats.rankdata(deciding, "min"))
