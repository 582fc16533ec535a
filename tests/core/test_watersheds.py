"""Basins against closed forms, a tree built by hand, and following each cell downstream."""

import inspect
import math
import re

import numpy as np
import pytest
from scipy import ndimage

from fractal_terrain import core
from fractal_terrain.core.drainage.neighbours import COLUMN_STEP, ROW_STEP
from fractal_terrain.core.geometry.runs import Footprint
from fractal_terrain.core.networks.cutting import above, nearest_cuts
from fractal_terrain.core.watersheds.shape import cell_sizes, measure_shape, simplified

GRID = core.Grid(10, 10)


def whole_mask(basin, shape):
    mask = np.zeros(shape, bool)
    mask[basin.window] = basin.inside
    return mask


def passing_through(direction, cell):
    row, column = np.indices(direction.shape)
    steps = np.where(direction > 8, 0, direction)
    passes = np.zeros(direction.shape, bool)
    while True:
        passes |= (row == cell[0]) & (column == cell[1])
        code = steps[row, column]
        if not code.any():
            return passes
        row, column = row + ROW_STEP[code], column + COLUMN_STEP[code]


def rough(seed, shape=(60, 70)):
    return core.fbm_surface(shape, 0.7, seed=seed) + np.linspace(0, 40, shape[1])


def test_a_cone_has_the_shape_and_heights_of_its_formulas():
    radius, height = 200, 500
    away = np.hypot(*(np.indices((405, 405)) - 202)) / radius
    turn = np.linspace(0, 2 * math.pi, 720)
    disc = core.OutletShape([202 + radius * np.column_stack([np.sin(turn), np.cos(turn)])], True)
    (basin,) = core.delineate_watersheds(height * (1 - away), [disc], grid=GRID).basins
    shape = {"area": math.pi * 2000**2, "perimeter": math.pi * 4000, "length": 4000}
    shape.update(form=math.pi / 4, elongation=1, circular=1, gravelius=1)
    assert {name: basin.measures[name] for name in shape} == pytest.approx(shape, rel=0.01)
    relief = {"z_mean": height / 3, "z_max": height, "relief": height, "hypso_int": 1 / 3}
    relief.update(mean_slope=0.25, slope_deg=math.degrees(math.atan(0.25)))
    assert {name: basin.measures[name] for name in relief} == pytest.approx(relief, rel=0.001)
    expected = height * (1 - np.sqrt(np.linspace(0, 1, 101)))
    np.testing.assert_allclose(basin.hypsometry, expected, atol=0.5)


@pytest.mark.parametrize("degrees", [0, 10, 22.5, 45, 70])
def test_a_rectangle_has_its_perimeter_at_any_bearing(degrees):
    y, x = np.indices((400, 400)) - 199.5
    turned = (x + 1j * y) * np.exp(1j * np.radians(degrees))
    inside = (np.abs(turned.real) < 150) & (np.abs(turned.imag) < 75)
    found = measure_shape(Footprint.of(inside), 3000 * 1500, (199.5, 199.5), cell_sizes(GRID, 400))
    assert (found["perimeter"], found["length"]) == pytest.approx(
        (9000, math.hypot(1500, 750)), rel=0.01
    )


def test_a_valley_between_two_planes():
    # So steep that water runs straight across to the middle, and ridges keep it from the edge.
    row, across = np.indices((63, 45)) - np.array([0, 22])[:, None, None]
    heights = 30.0 * np.abs(across) - row
    heights[(np.abs(across) > 20) | (row < 1)] = -1e3
    heights[:, [1, -2]] = heights[1, :] = 1e3
    found = core.delineate_watersheds(heights, [(51, 22)], grid=GRID, threshold=30)
    (basin,) = found.basins
    assert whole_mask(basin, heights.shape)[2:52, 2:43].all()
    assert basin.inside.sum() == 50 * 41
    area, stream, relief = 410 * 500, 490, 649
    length = math.hypot(200, 495)  # to the middle of the corner cell's far side
    expected = {
        "area": area,
        "length": length,
        "z_min": -51,
        "z_max": 598,
        "relief": relief,
        "hypso_int": (30 * 420 / 41 + 24.5) / relief,
        "rel_ratio": relief / length,
        "melton_rug": relief / math.sqrt(area),
        "ruggedness": relief * stream / area,
        "path_len": 690,
        "path_slope": relief / 690,
        "slope_1085": (30 * 9.65 - 2 + 44.1) / 517.5,
        "sinuosity": 690 / math.hypot(200, 490),
        "max_order": 1,
        "stream_len": stream,
        "density": stream / area,
        "frequency": 1 / area,
        "overland": area / stream / 2,
        "maintain": area / stream,
        "f_over_d2": area / stream**2,
        "lake_share": 0,
        "edge_share": 0,
    }
    assert {name: basin.measures[name] for name in expected} == pytest.approx(expected, rel=1e-6)
    assert basin.measures["texture"] == pytest.approx(1 / 1820, rel=0.015)


def h_tree(order):
    """Canals between walls: each stream forks at right angles into two half as long."""
    heights = np.full((200, 260), 1e4)

    def dig(cell, heading, level, height):
        for _ in range(6 * 2**level):
            cell, height = cell + heading, height + 1
            heights[int(cell.imag), int(cell.real)] = height
        for turn in (1j, -1j) if level > 1 else ():
            dig(cell, heading * turn, level - 1, height)

    dig(130 - 1j, 1j, order, 0)
    return heights


def test_a_tree_built_by_hand_has_its_counts_and_ratios():
    heights = h_tree(4)
    # Only a cell's width of wall drains to each canal.
    heights[~ndimage.binary_dilation(heights < 1e4, np.ones((3, 3)), 2)] = np.nan
    (basin,) = core.delineate_watersheds(heights, grid=GRID, threshold=2, bridge_voids=False).basins
    assert basin.horton.count.tolist() == [8, 4, 2, 1]
    np.testing.assert_allclose(basin.horton.mean_length, [120, 240, 480, 960], atol=15)
    found = basin.measures
    assert (found["max_order"], found["streams"], found["rb"]) == (4, 15, 2)
    assert (found["rl"], found["network_d"]) == pytest.approx((2, 1), rel=0.03)


@pytest.mark.parametrize("seed", range(6))
def test_basins_are_whole_and_their_pieces_add_up(seed):
    heights, random = rough(seed), np.random.default_rng(seed)
    heights = np.round(heights) if seed % 2 else heights
    heights[:9, :14] = np.nan
    (largest,) = core.delineate_watersheds(heights).basins
    points = np.vstack([largest.path[::9], random.integers(15, 55, (6, 2))])
    whole, pieces = (
        core.delineate_watersheds(heights, points, snap_distance=0, separate=separate)
        for separate in (False, True)
    )
    masks = [whole_mask(basin, heights.shape) for basin in whole.basins]
    for point, mask, basin in zip(points, masks, whole.basins):
        assert np.array_equal(mask, passing_through(whole.direction, point))
        assert basin.measures["area"] == mask.sum()
        assert basin.below < 0 or not np.any(mask & ~masks[basin.below])
    assert any(basin.below >= 0 for basin in whole.basins)
    covered = sum(whole_mask(basin, heights.shape).astype(int) for basin in pieces.basins)
    assert np.array_equal(covered, np.any(masks, axis=0))


@pytest.mark.parametrize("order", [1, 2, 3])
def test_there_is_a_sub_basin_for_each_stream_of_an_order(order):
    heights = rough(1, (120, 120))
    (largest,) = core.delineate_watersheds(heights, threshold=10).basins
    found = core.delineate_watersheds(heights, [largest.outlet], threshold=10, order=order).basins
    assert largest.measures["max_order"] > 3
    assert [b.measures["max_order"] for b in found[1:]] == [order] * largest.horton.count[order - 1]
    mean_area = np.mean([basin.measures["area"] for basin in found[1:]])
    assert mean_area == pytest.approx(largest.horton.mean_area[order - 1])


def confluence():
    """A trunk down column 30, and a small stream that joins it along row 40."""
    row, column = np.indices((70, 61))
    heights = 3.0 * np.abs(column - 30) - row
    side = 0.5 * (column - 30) - 40 + 30 * np.abs(row - 40)
    return np.where(column > 30, np.minimum(heights, side), heights)


def test_a_gauge_goes_to_the_nearest_channel_and_not_the_largest():
    found = core.delineate_watersheds(confluence(), [(41, 35), (20, 28)], grid=GRID, threshold=40)
    beside, trunk = found.gauges
    assert (beside.cell, beside.moved) == ((40, 35), 10)
    assert (trunk.cell, trunk.moved, trunk.doubtful) == ((20, 30), 20, False)
    between = core.delineate_watersheds(confluence(), [(42, 32.1)], grid=GRID, threshold=40)
    assert between.gauges[0].doubtful


def test_a_bad_gauge_gets_a_reason_and_stops_no_other():
    heights = confluence()
    heights[:12, :12] = np.nan
    points = [(-50, 3), (math.nan, 1), (3, 3), (60, 30), (60, 30)]
    found = core.delineate_watersheds(heights, points, grid=GRID, threshold=40)
    assert [basin.gauge for basin in found.basins] == [3, 4]
    for gauge, word in zip(found.gauges, ["outside", "outside", "nodata", "", "same cell"]):
        assert word in gauge.note
    assert found.basins[0].measures["area"] == found.basins[1].measures["area"]
    assert "cut short" in found.basins[0].notes[0]
    with pytest.raises(core.InputError, match="outside the DEM"):
        core.delineate_watersheds(heights, points[:2], grid=GRID)


def test_a_void_on_the_river_is_bridged():
    heights = confluence()
    holed = heights.copy()
    holed[18:23, 27:34] = np.nan
    clean, bridged, swallowed = (
        core.delineate_watersheds(z, [(60, 30)], threshold=40, bridge_voids=bridge).basins[0]
        for z, bridge in ((heights, True), (holed, True), (holed, False))
    )
    assert bridged.measures["area"] == clean.measures["area"] > 1.3 * swallowed.measures["area"]
    assert bridged.measures["void_share"] == pytest.approx(35 / clean.measures["area"])
    assert "cut short" in swallowed.notes[0]


def test_a_gauge_anywhere_on_a_lake_takes_its_catchment():
    heights = confluence()
    heights[50:52] += 12
    lake = core.fill_depressions(heights) > heights
    found = core.delineate_watersheds(heights, np.argwhere(lake)[::11], threshold=40)
    assert len({basin.outlet for basin in found.basins}) == 1
    basin = found.basins[0]
    assert whole_mask(basin, heights.shape)[lake].all()
    assert basin.measures["lake_share"] == pytest.approx(lake.sum() / basin.inside.sum())


def test_the_basins_dimension_is_that_of_its_surface():
    heights = core.fbm_surface((400, 400), 0.6, seed=1)
    found = core.delineate_watersheds(heights).basins[0].measures
    assert found["fractal_d"] == pytest.approx(2.4, abs=0.05)


def test_a_gauge_in_a_void_or_above_a_confluence_in_a_false_lake_is_doubtful():
    holed, dammed = confluence(), confluence()
    holed[18:23, 27:34] = np.nan
    gauges = core.delineate_watersheds(holed, [(20, 30), (60, 30)], threshold=40).gauges
    assert [gauge.doubtful for gauge in gauges] == [True, False]
    dammed[50:52] += 12
    lake = np.argwhere(core.fill_depressions(dammed) > dammed)
    (gauge,) = core.delineate_watersheds(dammed, lake[:1], threshold=40).gauges
    assert gauge.doubtful
    assert "raise the minimum lake area" in gauge.note


@pytest.mark.parametrize("offset", [(0, 0), (0.01, -0.02), (-0.02, -0.01), (0, 0.02)])
def test_a_cut_at_a_junction_keeps_both_branches(offset):
    whole = core.delineate_watersheds(confluence(), [(60, 30)], threshold=40).network
    for link in np.flatnonzero(whole.inflows > 1):
        point = whole.line(link)[0]
        outlet = [point[::-1] - 0.5]
        own = core.delineate_watersheds(confluence(), outlet, threshold=40, snap_distance=0).network
        for network in (whole, own):
            cut, _ = above(network, nearest_cuts(network, point[None] + offset, 10))
            assert cut.shreve[0] == whole.shreve[link] > 1
    assert whole.inflows.max() > 1


@pytest.mark.parametrize("seed", range(5))
def test_simplifying_is_scikit_images(seed):
    from skimage.measure import approximate_polygon

    line = np.random.default_rng(seed).normal(size=(300, 2)).cumsum(axis=0)
    for points in (line, np.vstack([line, line[:1]])):
        np.testing.assert_array_equal(simplified(points, 1.5), approximate_polygon(points, 1.5))


def flooded_coast():
    """In whole metres, falling southward to a sea at 0."""
    land = (
        core.fbm_surface((150, 150), 0.6, relief=0.7, seed=2) + np.linspace(60, -20, 150)[:, None]
    )
    return np.maximum(np.round(land), 0)


def test_an_inland_cell_at_sea_level_swallows_no_river():
    heights = flooded_coast()
    (basin,) = core.delineate_watersheds(core.screen_dem(heights)).basins
    gauge, pit = basin.path[5], tuple(basin.path[15])
    whole = core.delineate_watersheds(core.screen_dem(heights), [gauge], snap_distance=0)
    heights[pit] = 0
    screening = core.screen_dem(heights)
    assert screening.flags[pit] == 3
    found = core.delineate_watersheds(screening, [gauge], snap_distance=0)
    assert found.basins[0].measures["area"] >= 0.95 * whole.basins[0].measures["area"] > 500


def test_level_water_at_the_edge_is_a_coast_only_if_it_is_below_the_outlet():
    row, column = np.indices((120, 121))
    across = np.abs(column - 60)
    heights = 500 + np.where(across <= 25, 3.0 * across, 200.0 - 5 * across) - row
    flags = np.where((row < 30) & (across < 24), 3, 0).astype(np.uint8)
    shares = []
    for level in (0, 460):
        counts = {"marker": 0, "collar": 0, "sea": int(np.count_nonzero(flags)), "level": 0}
        screening = core.Screening(np.where(flags, level, heights), flags, counts, {"sea": [level]})
        (basin,) = core.delineate_watersheds(screening, [(100, 60)], snap_distance=0).basins
        shares.append(basin.measures["edge_share"])
    assert shares[0] < 0.02 < 0.15 < shares[1]


def test_a_gauge_that_snaps_to_a_pond_beside_a_far_larger_river_is_doubtful():
    heights = confluence()
    heights[40, 35:38] -= 5
    settings = {"grid": GRID, "threshold": 10, "min_lake_area": 0}
    far, near = (
        core.delineate_watersheds(heights, [(41, 36)], snap_distance=reach, **settings).gauges[0]
        for reach in (20, 100)
    )
    assert far.cell == near.cell
    assert (far.doubtful, near.doubtful) == (False, True)


def test_the_largest_basin_is_that_of_most_area_and_not_most_cells():
    row, column = np.indices((60, 41))
    heights = 3.0 * np.abs(column - 20) - np.abs(row - 35)
    grid = core.Grid(np.linspace(5, 100, 60), 100)
    for cells, mouth in ((GRID, 0), (grid, 59)):
        assert core.delineate_watersheds(heights, grid=cells).basins[0].outlet[0] == mouth


def keys_with_units(text):
    """The keys of the list items that give a key, a unit in brackets and a description."""
    return re.findall(r"(?m)^- ``(\w+)`` \([^)]+\): \S", text)


def test_a_key_is_documented_only_with_its_unit_and_meaning():
    assert keys_with_units("- ``a`` (m): Length.\n- ``b``: Area.\n- ``c`` (m):\n") == ["a"]


@pytest.mark.parametrize("separate", [False, True])
def test_every_key_of_the_measures_is_documented_with_its_unit(separate):
    documented = sorted(keys_with_units(inspect.getdoc(core.Watershed)))
    outlets = [(60, 30), (20, 30)]
    found = core.delineate_watersheds(confluence(), outlets, threshold=40, separate=separate)
    assert [sorted(basin.measures) for basin in found.basins] == [documented] * 2
