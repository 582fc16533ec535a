"""Gaps of nodata, and the bridges across them and across voids."""

import numpy as np
import pytest
from scipy import ndimage, sparse
from scipy.sparse.linalg import spsolve

from fractal_terrain import core
from fractal_terrain.core.screening import voids
from fractal_terrain.core.screening.voids import find_gaps, inner_voids, voids_and_gaps

GRID = core.Grid(30, 30)
ROW, COLUMN = np.indices((90, 110))
GROUND = 200 - 0.3 * ROW + 0.5 * np.abs(COLUMN - 50)
COLLAR = np.hypot(ROW - 45, COLUMN - 55) > 42
# Each has the number of gaps that it makes.
GAPS = {
    "seam": (ROW == 40, 1),
    "wide seam": (abs(COLUMN - 30) < 3, 1),
    "diagonal": (ROW == COLUMN - 7, 1),
    "crossing": ((ROW == 40) | (abs(COLUMN - 70) < 2), 1),
    "stripes": ((ROW + COLUMN // 3) % 30 == 20, 4),
    "river": ((abs(COLUMN - 50 - 9 * np.sin(ROW / 9)) < 2.5) & (ROW > 20), 1),
    "seam through a lake": ((ROW == 40) | (np.hypot(ROW - 40, COLUMN - 50) < 14), 2),
}
NO_GAPS = {
    "collar": COLLAR,
    "thin collar": (ROW < 1) | (COLUMN > 107),
    "bay": (ROW > 70) & (abs(COLUMN - 50) < 4),
    "nick": (ROW > 83) & (COLUMN == 50),
    "concave coast": np.hypot(ROW - 150, COLUMN - 55) < 90,
    "strait": abs(ROW - 40) < 6,
    "lagoon": (np.hypot(ROW - 70, COLUMN - 55) < 16) | (ROW > 70) & (abs(COLUMN - 55) < 2),
}


def holed(nodata):
    return np.where(nodata, np.nan, GROUND)


@pytest.mark.parametrize("name", GAPS)
def test_a_gap_is_bridged_to_the_edge_however_it_is_turned_or_tiled(name):
    nodata, count = GAPS[name]
    for dem in (holed(nodata), holed(nodata).T[::-1].copy()):
        assert find_gaps(dem, GRID).count == count
        np.testing.assert_array_equal(voids_and_gaps(dem, GRID), np.isnan(dem))
    bridged = core.bridge_voids(dem, grid=GRID)
    assert not np.isnan(bridged).any()
    with core.Tiles(rows=13) as tiles:
        sheet = core.load_sheet(dem, tiles)
        np.testing.assert_array_equal(core.bridge_voids(sheet, grid=GRID)[:], bridged)
        assert find_gaps(sheet, GRID).count == count


@pytest.mark.parametrize("name", NO_GAPS)
def test_an_outline_is_left_alone(name):
    dem = holed(NO_GAPS[name])
    assert not find_gaps(dem, GRID).count
    np.testing.assert_array_equal(core.bridge_voids(dem, grid=GRID), dem)


def test_a_seam_across_a_clipped_dem_is_bridged_and_its_collar_is_not():
    bridged = core.bridge_voids(holed(COLLAR | (ROW == 40)), grid=GRID)
    np.testing.assert_array_equal(np.isnan(bridged), COLLAR)


def test_the_widest_gap_follows_the_cell_size():
    dem = holed(abs(ROW - 40) < 6)
    assert [find_gaps(dem, core.Grid(size, size)).count for size in (2, 20, 30)] == [1, 1, 0]


def test_a_void_is_no_gap():
    dem = holed((ROW == 40) & (abs(COLUMN - 50) < 45))
    assert inner_voids(dem).any()
    assert not find_gaps(dem, GRID).count


@pytest.mark.parametrize("width", [1, 3, 8])
def test_wide_nodata_is_its_opening_by_a_square(width):
    nodata = ndimage.gaussian_filter(np.random.default_rng(width).normal(size=(50, 60)), 4) > 0
    padded = np.pad(nodata, 20, constant_values=True)
    opened = ndimage.binary_opening(padded, np.ones((width + 1,) * 2))[20:-20, 20:-20]
    np.testing.assert_array_equal(voids._thin_or_wide(width, nodata), 1 * nodata + opened)


@pytest.mark.parametrize("name", ["crossing", "river", "seam through a lake"])
def test_a_bridge_is_the_exact_solution_of_laplaces_equation(name):
    def path(size):
        steps = sparse.diags([np.ones(size - 1), -np.ones(size - 1)], [0, 1], (size - 1, size))
        return steps.T @ steps

    ground, nodata = core.fbm_surface(ROW.shape, 0.7, seed=3).astype(float), GAPS[name][0]
    laplacian = sparse.kronsum(path(ROW.shape[1]), path(ROW.shape[0])).tocsr()[nodata.ravel()]
    exact = spsolve(laplacian[:, nodata.ravel()], -laplacian[:, ~nodata.ravel()] @ ground[~nodata])
    bridged = core.bridge_voids(np.where(nodata, np.nan, ground), grid=GRID)
    np.testing.assert_allclose(bridged[nodata], exact, atol=0.002 * ground.std())
