"""The screening keeps real ground however odd it is, says what it doubts, and obeys the user."""

import damage
import numpy as np
import pytest
from scipy import ndimage

from fractal_terrain import core
from fractal_terrain.core import diagnose_dem, fbm_surface, fill_depressions, screen_dem

CLEAN = fbm_surface((150, 170), 0.6, relief=1, seed=1).astype(float) + 230
ROW, COLUMN = np.indices(CLEAN.shape)
DISC = np.hypot(ROW - 60, COLUMN - 100) < 14


def test_no_pit_shaft_dike_wall_or_burned_stream_is_removed_at_any_scale():
    for seed in range(60):
        random = np.random.default_rng(seed)
        heights = (damage.landforms(random) * 10 ** random.uniform(-9, 4)).astype(np.float32)
        found = screen_dem(heights)
        assert found.heights is heights, seed
        assert not np.isnan(found.land()).any(), seed


@pytest.mark.parametrize("spoil", [damage.marked, damage.collared, damage.coastal])
def test_the_answer_does_not_depend_on_the_unit(spoil):
    for seed in range(12):
        heights, cells = spoil(np.random.default_rng(seed))
        if heights[cells][0] in (-1, -9999, 99999) or heights[cells][0] < -1e30:
            continue  # these are known by their digits
        flags = screen_dem(heights).flags
        for scale in (2.0**-30, 2.0**10):
            np.testing.assert_array_equal(screen_dem(heights * scale).flags, flags)


@pytest.mark.parametrize("turns", range(4))
@pytest.mark.parametrize("level", [0, 3.5])
def test_a_polder_keeps_its_dike(turns, level):
    heights = 0.1 * (CLEAN - 230) - 5 + 20 * np.exp(-ROW / 12) + level
    heights += 12 * np.exp(-np.minimum(COLUMN, 169 - COLUMN) / 6)
    heights[107:110] += 9
    heights[110:] = level
    heights, sea = np.rot90(heights, turns), np.rot90(ROW >= 110, turns)
    found = screen_dem(heights, sea_level=level or None)
    np.testing.assert_array_equal(found.flags == 3, sea)
    twin = fill_depressions(np.where(sea, np.nan, heights))
    np.testing.assert_array_equal(fill_depressions(found.land()), twin)
    assert not found.doubts


def test_a_sea_below_cliffs_is_a_sea_and_the_cliffs_stay():
    inland = COLUMN - 50 - 10 * np.sin(ROW / 9)
    for width in (0.01, 3):
        heights = (CLEAN - CLEAN.min() + 40) * np.clip(inland / width, 0, 1)
        found = screen_dem(heights)
        assert found.heights is heights
        np.testing.assert_array_equal(found.flags == 3, heights == 0)


def test_a_level_reach_that_leaves_the_dem_is_no_sea():
    reach = (np.abs(COLUMN - 80 - 8 * np.sin(ROW / 10)) < 7) & (ROW > 30)
    found = screen_dem(np.where(reach, CLEAN.min() - 5, CLEAN))
    np.testing.assert_array_equal(found.flags, 4 * reach)


def test_a_flooded_quarry_stays_in_doubt_until_the_user_settles_it():
    heights = np.where(DISC, 102.3492, CLEAN).astype(np.float32)
    found = screen_dem(heights)
    assert found.heights is heights
    np.testing.assert_array_equal(found.doubtful, DISC)
    assert found.doubts[0].startswith(f"{DISC.sum()} cells hold exactly 102.3492,")
    settled = screen_dem(heights, nodata=102.3492)
    np.testing.assert_array_equal(np.isnan(settled.heights), DISC)
    assert not settled.doubts


def test_rugged_mountains_above_a_plain_are_not_doubted():
    for seed in range(5):
        bulk = np.clip(1 - (np.hypot(ROW - 70, COLUMN - 80) / 30) ** 2, 0, 1)
        rugged = 1500 + 450 * np.random.default_rng(seed).normal(size=CLEAN.shape)
        assert not screen_dem(3 * CLEAN + bulk**2 * rugged).notes


def test_what_was_mixed_with_zero_goes_only_if_zero_is_stated_to_be_nodata():
    outside = np.hypot(ROW - 75, COLUMN - 85) > 70
    heights, clean = (
        ndimage.shift(z, (0.4, 0.3), order=1, mode="nearest")
        for z in (np.where(outside, 0, CLEAN), CLEAN)
    )
    found = screen_dem(heights)
    np.testing.assert_array_equal(np.isnan(found.heights), heights == 0)
    assert found.fringe > 300
    assert "give that value as a nodata value" in found.doubts[0]
    assert np.nanmax(np.abs(screen_dem(heights, nodata=0).heights - clean)) < 1e-6


def test_a_note_counts_the_marker_and_its_mixtures_apart():
    heights = ndimage.shift(np.where(DISC, -9999, CLEAN), (0.5, 0.25), order=1, mode="nearest")
    found, exact = screen_dem(heights), np.count_nonzero(heights == -9999)
    assert found.note("marker").startswith(f"{exact} cells hold -9999,")
    assert f"{np.isnan(found.heights).sum() - exact} cells of other values" in found.note("marker")


@pytest.mark.parametrize("shift", [(0.5, 0.5), (0.5, 0), (0.3, 0.8)])
def test_a_marker_that_resampling_erased_is_known_by_its_dent(shift):
    holed = np.where((ROW == 60) & (COLUMN == 100), -32768, CLEAN)
    found = screen_dem(ndimage.shift(holed, shift, order=1, mode="nearest"))
    assert np.nanmin(found.heights) >= CLEAN.min()
    assert found.mixed == found.counts["marker"] < 60


@pytest.mark.parametrize(
    "profile",
    [
        lambda r: r < 1,
        lambda r: r < 5,
        lambda r: np.exp(-(r**2) / 8),
        lambda r: np.maximum(1 - r / 6, 0),
    ],
)
def test_a_pit_as_deep_as_such_a_dent_stays(profile):
    heights = CLEAN - 9000 * profile(np.hypot(ROW - 60, COLUMN - 100))
    assert screen_dem(heights).heights is heights


def test_a_stated_sea_level_floods_a_sea_floor_from_the_edge():
    heights = CLEAN - 230 + np.linspace(-40, 60, 170) - 100 * DISC * (COLUMN > 105)
    parts, _ = ndimage.label(heights <= 2, np.ones((3, 3)))
    edge = np.concatenate([parts[0], parts[-1], parts[:, 0], parts[:, -1]])
    sea = np.isin(parts, edge[edge > 0])
    assert 0 < sea.sum() < np.count_nonzero(parts)
    np.testing.assert_array_equal(np.isnan(screen_dem(heights, sea_level=2).land()), sea)


def test_a_stated_sea_level_beats_the_guesses():
    island = np.where(np.hypot(ROW - 75, COLUMN - 85) > 70, 0, CLEAN)
    assert screen_dem(island).counts["collar"] == screen_dem(island, sea_level=0).counts["sea"] > 0
    coast = np.maximum(CLEAN + np.linspace(-40, 60, 170), 215)
    assert screen_dem(coast).counts["sea"] > 0 == screen_dem(coast, sea_level=0).counts["sea"]
    with pytest.raises(core.InputError, match="both a nodata value and the sea level"):
        screen_dem(coast, nodata=[0], sea_level=0)
    with pytest.raises(core.InputError, match="below the given sea level"):
        screen_dem(coast, sea_level=1e300)


@pytest.mark.parametrize(
    "codes",
    [
        (1, 2, 4, 8, 16, 32, 64, 128),
        (2, 4, 8, 16, 32, 64, 128, 1),
        (1, 8, 7, 6, 5, 4, 3, 2),
        (8, 7, 6, 5, 4, 3, 2, 1),
        (2, 3, 4, 5, 6, 7, 0, 1),
        (6, 3, 2, 1, 4, 7, 8, 9),
    ],
    ids=["ArcGIS", "Whitebox", "TauDEM", "GRASS", "SAGA", "PCRaster"],
)
def test_flow_directions_are_recognised_in_each_program_s_codes(codes):
    """The codes run clockwise from east, and each cell points at its lowest neighbour."""
    offsets = ((0, 1), (1, 1), (1, 0), (1, -1), (0, -1), (-1, -1), (-1, 0), (-1, 1))
    around = np.array([np.roll(CLEAN, np.negative(offset), (0, 1)) for offset in offsets])
    directions = np.where(around.min(0) < CLEAN, np.take(codes, around.argmin(0)), np.nan)
    found = screen_dem(directions)
    assert found.flow_directions
    assert "D8" in found.notes[0]


def test_low_ground_in_whole_metres_is_not_taken_for_flow_directions():
    for seed in range(20):
        heights = fbm_surface((100, 100), 0.05 + seed / 22, seed=seed)
        for top in (7, 8):
            low = np.round(top * (heights - heights.min()) / np.ptp(heights)) + seed % 2
            assert not screen_dem(low).flow_directions
    assert not screen_dem(np.random.default_rng(1).integers(1, 9, (99, 99))).flow_directions


def test_smooth_ground_is_measured_but_is_no_problem():
    for sigma in (1, 3):
        found = diagnose_dem(screen_dem(ndimage.gaussian_filter(CLEAN, sigma)))
        assert found.resolution > 1
        assert "resolution" not in found.problems


@pytest.mark.parametrize(("lowest", "burn"), [(-3, 1000), (495, 1000), (495, 500), (-3, 10_000)])
def test_a_burned_stream_that_passes_through_a_marker_s_value_stays(lowest, burn):
    stream = np.abs(ROW - 75 - 15 * np.sin(COLUMN / 15)) < 1
    heights = np.round(0.3 * (CLEAN - CLEAN[stream].min())) + lowest - burn * stream
    assert np.isin(heights[stream], (0, -500, -999, -9999)).any()
    assert screen_dem(heights).heights is heights


@pytest.mark.parametrize("turns", range(4))
def test_a_frame_of_zero_that_cubics_blurred_into_mountains_is_told_of(turns):
    clean = np.rot90(10 * (CLEAN - CLEAN.min()) + 100 + 8 * ROW, turns)
    outside = np.rot90(np.hypot(ROW - 75, COLUMN - 85) > 70, turns)
    framed = np.where(outside, 0, clean)
    blurred = ndimage.convolve(
        framed, np.outer(*[np.array([-1, 9, 9, -1]) / 16] * 2), mode="nearest"
    )
    found = screen_dem(blurred)
    assert found.counts["collar"] == np.count_nonzero(blurred == 0)
    assert found.fringe > 300
    assert np.nanmin(screen_dem(blurred, nodata=0).heights) >= clean.min()


def test_a_corner_that_is_cut_off_straight_is_a_collar_and_a_roof_on_the_edge_is_not():
    corner = ROW + COLUMN < 60
    assert screen_dem(np.where(corner, 0, CLEAN - 190 + 2 * ROW)).counts["collar"] == corner.sum()
    roofed = np.where((ROW < 12) & (COLUMN < 100), CLEAN.max() + 10, CLEAN)
    assert screen_dem(roofed).heights is roofed


def test_an_ice_shelf_at_a_stated_sea_level_does_not_hide_the_sea_floor():
    floor = CLEAN - 230 + np.linspace(-90, 60, 170)
    shelved = np.where((ROW < 15) & (COLUMN < 20), 0, floor)
    sea, twin = (screen_dem(heights, sea_level=0).flags == 3 for heights in (shelved, floor))
    np.testing.assert_array_equal(sea, twin)


def test_a_seam_of_zeros_is_nodata_in_mountains_and_is_doubted_in_lowland():
    seam = COLUMN == 60
    mountains = 10 * (CLEAN - CLEAN.min()) + 150 + 10 * ROW
    found = screen_dem(np.where(seam, 0, mountains))
    np.testing.assert_array_equal(np.isnan(found.heights), seam)
    lowland = screen_dem(np.where(seam, 0, CLEAN - CLEAN.min() + 4))
    assert lowland.suspects == ((0, 150),)
