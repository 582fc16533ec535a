import numpy as np
import pytest
from references import awkward_dem, footprint, reconstruction_fill
from scipy import ndimage
from skimage.measure import label

from fractal_terrain.core import (
    Cancelled,
    Grid,
    InputError,
    Progress,
    fbm_surface,
    fill_depressions,
    flood_lakes,
)
from fractal_terrain.core.geometry.regions import label_regions

both_neighbourhoods = pytest.mark.parametrize("diagonals", [True, False])


@both_neighbourhoods
def test_fills_equal_reconstruction_with_ties_holes_and_thin_grids(diagonals):
    for seed in range(300):
        dem = awkward_dem(seed)
        expected = reconstruction_fill(dem, diagonals)
        np.testing.assert_array_equal(fill_depressions(dem, diagonals=diagonals), expected)


@both_neighbourhoods
@pytest.mark.parametrize("threads", ["1", "3"])
def test_strips_join_up_on_any_number_of_threads(monkeypatch, diagonals, threads):
    monkeypatch.setenv("FRACTAL_TERRAIN_THREADS", threads)
    dem = np.round(fbm_surface((900, 700), 0.5, seed=4))
    dem[370:380, 100:200] = np.nan
    lakes = flood_lakes(dem, diagonals=diagonals)
    np.testing.assert_array_equal(lakes.filled, reconstruction_fill(dem, diagonals))
    np.testing.assert_array_equal(
        lakes.ids, ndimage.label(lakes.filled > dem, footprint(diagonals))[0]
    )


def test_richdems_expected_fill(data):
    dem, expected = (
        np.loadtxt(data / "richdem" / f"testdem1.{e}", skiprows=6) for e in ("dem", "all.out")
    )
    np.testing.assert_array_equal(fill_depressions(dem), expected)


def test_any_array_is_accepted_and_left_unchanged():
    dem = np.random.default_rng(0).integers(0, 50, (20, 25)) + 2**40
    before, expected = dem.copy(), reconstruction_fill(dem.astype(float), True)
    np.testing.assert_array_equal(fill_depressions(np.asfortranarray(dem)), expected)
    np.testing.assert_array_equal(dem, before)
    hole = dem % 17 == 0
    holed = reconstruction_fill(np.where(hole, np.nan, dem), True)
    np.testing.assert_array_equal(fill_depressions(np.ma.array(dem, mask=hole)), holed)
    np.testing.assert_array_equal(fill_depressions(np.where(hole, np.inf, dem)), holed)


@pytest.mark.parametrize("dem", [np.zeros(5), np.zeros((0, 3)), np.zeros((3, 3), complex)])
def test_what_is_not_a_grid_of_heights_is_refused(dem):
    with pytest.raises(InputError):
        fill_depressions(dem)


@both_neighbourhoods
def test_level_lakes_are_patches_of_one_level_that_hold_a_pit(diagonals):
    for seed in range(100):
        dem = awkward_dem(seed)
        if np.unique(dem[~np.isnan(dem)]).size < 2:
            continue
        filled = np.nan_to_num(reconstruction_fill(dem, diagonals), nan=-1)
        lowest = ndimage.minimum_filter(
            filled, footprint=footprint(diagonals), mode="constant", cval=-1
        )
        patches = label(filled.astype(int), background=-1, connectivity=2 if diagonals else 1)
        wanted = np.unique(patches[(lowest == filled) & (filled >= 0)])
        expected = np.where(np.isin(patches, wanted), np.searchsorted(wanted, patches) + 1, 0)
        np.testing.assert_array_equal(
            flood_lakes(dem, diagonals=diagonals, rule="level").ids, expected
        )


def test_a_ring_lake_measured_by_hand():
    dem = np.full((5, 7), 9.0)
    dem[1:4, 1:4], dem[2, 2], dem[1, 1] = 5, 9, 3  # eight cells round an island
    dem[2, 0], dem[2, 5] = 7, 8  # the ring's outlet, and a shallow pond
    lakes = flood_lakes(dem, grid=Grid(10, 20), z_factor=2)
    assert lakes.area.tolist() == [1600, 200]
    assert lakes.perimeter.tolist() == [180 + 60, 60]
    assert lakes.level.tolist() == [14, 18]
    assert lakes.max_depth.tolist() == [8, 2]
    assert lakes.volume.tolist() == [(7 * 2 + 4) * 2 * 200, 400]
    for limit in ({"min_area": 8}, {"min_depth": 4}):
        large = flood_lakes(dem, **limit)
        assert large.cells.tolist() == [8]
        assert large.filled[2, 5] == 9
        assert large.ids[2, 5] == 0


def test_cancelling_stops_the_work():
    with pytest.raises(Cancelled):
        flood_lakes(np.zeros((9, 9)), progress=Progress(cancelled=lambda: True))


@pytest.mark.parametrize("diagonals", [True, False])
def test_regions_are_those_of_scikit_image(diagonals):
    random = np.random.default_rng(1)
    for _ in range(300):
        values = random.integers(0, random.integers(2, 5), random.integers(1, 25, 2))
        expected = label(values, connectivity=1 + diagonals, return_num=True)
        found = label_regions(values.astype(np.float32), values > 0, diagonals)
        np.testing.assert_equal(found, expected)
