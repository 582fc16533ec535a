"""A spoiled DEM gives back the clean one, and a clean one comes through untouched."""

import damage
import numpy as np
import pytest
from scipy import ndimage

from fractal_terrain.core import (
    bridge_voids,
    diagnose_dem,
    erode,
    fbm_surface,
    fill_depressions,
    levy_surface,
    multifractal_surface,
    screen_dem,
)
from fractal_terrain.core.geometry.trend import without_plane

SEEDS = range(30)
CLEAN = fbm_surface((150, 170), 0.6, relief=5, seed=1) + 800


@pytest.mark.parametrize("spoil", [damage.marked, damage.collared])
def test_markers_and_collars_become_nodata_and_nothing_else_does(spoil):
    for seed in SEEDS:
        spoiled, cells = spoil(np.random.default_rng(seed))
        before, found = spoiled.copy(), screen_dem(spoiled)
        np.testing.assert_array_equal(found.heights, np.where(cells, np.nan, before))
        np.testing.assert_array_equal(spoiled, before)
        assert found.counts["marker"] + found.counts["collar"] == cells.sum()


def test_a_smeared_marker_leaves_no_false_height():
    for seed in SEEDS:
        spoiled, clean = damage.smeared(np.random.default_rng(seed))
        kept, true = screen_dem(spoiled).heights, np.abs(spoiled - clean) < 0.01
        assert np.nanmax(np.abs(kept - clean)) < 3 * np.diff(clean).std()
        assert np.isnan(kept[true]).mean() < 10 * np.mean(~true)


@pytest.mark.parametrize("with_polders", [False, True])
def test_a_sea_is_found_and_keeps_its_heights(with_polders):
    for seed in SEEDS:
        heights, sea = damage.coastal(np.random.default_rng(seed), with_polders)
        found, level = screen_dem(heights), heights[sea][0]
        assert found.heights is heights
        assert np.isnan(found.terrain()[sea]).all()
        assert not np.isnan(found.terrain()[heights != level]).any()


def test_land_below_the_sea_fills_to_its_level():
    heights = np.arange(-19.0, 61) + np.random.default_rng(1).random((60, 80))
    heights[:, :20], heights[20:26, 20:24] = 0, -3
    assert np.all(fill_depressions(screen_dem(heights).land())[20:26, 20:24] == 0)


@pytest.mark.parametrize("decimals", [0, 4])
def test_level_lakes_are_left_out_of_measures_but_not_of_routing(decimals):
    for seed in range(10):
        heights = np.round(fbm_surface((160, 160), 0.7, relief=6, seed=seed), decimals)
        filled = fill_depressions(heights)
        lakes, _ = ndimage.label(filled > heights)
        lake = lakes == 1 + np.argmax(np.bincount(lakes.ravel())[1:])
        found = screen_dem(np.where(lake, filled, heights))
        assert found.counts["level"] >= 0.95 * lake.sum()
        assert np.all(filled[found.flags > 0] == filled[lake][0])
        assert not np.isnan(found.land()).any()


def generated(seed):
    random = np.random.default_rng(seed)
    shape, hurst = tuple(random.integers(32, 130, 2)), random.uniform(0.1, 0.95)
    usual = {"relief": 10 ** random.uniform(-1.5, 2), "seed": seed}
    alpha, c1 = random.uniform(0.5, 2), random.uniform(0.02, 0.4)
    return (
        lambda: fbm_surface(shape, hurst, **usual),
        lambda: np.round(fbm_surface(shape, hurst, **usual)),
        lambda: fbm_surface(shape, hurst, method="faults", faults=100, **usual),
        lambda: levy_surface(shape, hurst, alpha=alpha, **usual),
        lambda: multifractal_surface(shape, hurst, alpha=alpha, c1=c1, **usual),
        lambda: erode(fbm_surface((48, 48), hurst, **usual), storms_per_cell=3, seed=1).dem,
    )[seed % 6]()


@pytest.mark.ensemble
def test_no_generated_terrain_is_removed():
    for seed in range(200):
        assert not any(screen_dem(generated(seed)).counts.values()), seed


def test_the_shapes_that_people_draw_for_tests_are_terrain():
    row, column = np.indices((60, 60))
    square = (abs(row - 30) < 8) & (abs(column - 30) < 8)
    cone = np.maximum(200 - 10 * np.hypot(row - 30, column - 30), 0)
    for heights in (np.zeros((60, 60)), 500.0 * square, cone, np.where(square, 0, 10 + row / 9)):
        np.testing.assert_array_equal(screen_dem(heights).heights, heights)


def test_a_value_known_to_be_true_is_kept():
    heights = np.where(np.eye(*CLEAN.shape, dtype=bool), -9999, CLEAN)
    assert screen_dem(heights, keep=-9999).heights.min() == -9999


def test_a_note_gives_a_marker_as_it_would_be_typed():
    found = screen_dem(np.where(np.eye(*CLEAN.shape, dtype=bool), -(2.0**31), CLEAN))
    assert found.note("marker").startswith("150 cells hold -2147483648,")


def enlarged(order):
    return ndimage.zoom(CLEAN[:60, :60], 3, order=order, grid_mode=True, mode="nearest")


def with_cells(cells, values):
    heights = CLEAN.copy()
    heights[cells] = values
    return heights


@pytest.mark.parametrize(
    ("heights", "problems", "size", "expected"),
    [
        (CLEAN, [], "resolution", 1),
        (np.round(CLEAN / 8) * 8, ["rounding"], "vertical_step", 8),
        (enlarged(0), ["resolution"], "resolution", 3),
        (enlarged(1), ["resolution"], "resolution", 3),
        (enlarged(3), ["resolution"], "resolution", 3),
        (fill_depressions(CLEAN), ["filled"], "sinks_filled", True),
        (without_plane(CLEAN) + 6 * np.arange(170), ["tilt"], "tilt", 6 / 5),
        (with_cells((70, 70), CLEAN[70, 70] + 150), ["spikes"], "tallest_spike", 150),
    ],
)
def test_each_mark_is_diagnosed_alone_with_its_size(heights, problems, size, expected):
    found = diagnose_dem(screen_dem(heights))
    assert found.problems == problems
    # Resolution is tried at 2, 3, 4, 6… cells, so it may be off by one of those.
    assert getattr(found, size) == pytest.approx(
        expected, rel=0.34 if size == "resolution" else 0.15
    )


def test_a_void_in_a_valley_swallows_what_lies_above_it():
    row, column = np.indices((100, 61))
    valley = 5.0 * abs(column - 30) - 0.1 * row
    holed = np.where((abs(row - 50) < 2) & (abs(column - 30) < 3), np.nan, valley)
    assert diagnose_dem(screen_dem(holed)).swallowed == pytest.approx(0.5, abs=0.03)


def test_a_bridge_solves_laplaces_equation_and_spares_the_outside():
    row, column = np.indices((200, 220))
    saddle = ((row - 90) ** 2 - (column - 100) ** 2) / 100 + row
    holed = np.where((np.hypot(row - 100, column - 100) < 60) | (column < 5), np.nan, saddle)
    np.testing.assert_allclose(bridge_voids(holed), np.where(column < 5, np.nan, saddle), atol=0.3)


def test_a_smear_on_a_plain_takes_no_mountain_with_it():
    row, column = np.indices((160, 160))
    mountain = 900 * np.exp(-(np.hypot(row - 40, column - 120) ** 2) / 200) * CLEAN[:1, :160] / 800
    clean = 1500 + fbm_surface((160, 160), 0.6, relief=0.5, seed=3) + mountain
    holed = np.where((abs(row - 110) < 2) & (abs(column - 50) < 2), -9999, clean)
    found = screen_dem(ndimage.shift(holed, (0.4, 0.3), order=1, mode="nearest"))
    assert np.nanmin(found.heights) > 1400
    assert 16 <= found.counts["marker"] < 80


def test_a_sea_is_found_beside_a_low_coast_in_whole_metres():
    land = fbm_surface((150, 150), 0.6, relief=0.2, seed=2) + np.linspace(-4, 4, 150)
    heights = np.maximum(np.round(land - np.median(land)), 0)
    np.testing.assert_array_equal(screen_dem(heights).flags == 3, heights == 0)


def test_cliffs_that_are_kept_are_told_of():
    found = screen_dem(with_cells(([30, 100], [30, 100]), [-4000.5, 7000.5]))
    assert (found.counts["marker"], found.cliffs) == (0, 10)
    assert found.notes[0].startswith("10 cells lie on sheer steps")
    assert np.count_nonzero(found.doubtful) == 10
    assert found.doubtful[30, 30]


@pytest.mark.parametrize("side", [-1, 1])
def test_a_spike_is_found_on_either_side_of_a_void(side):
    heights = fbm_surface((60, 60), 0.7, relief=1, seed=0)
    heights[30, 30], heights[30, 30 + side] = heights[30, 30] + 300, np.nan
    assert diagnose_dem(screen_dem(heights)).spikes.tolist() == [30 * 60 + 30]
