"""The grain of terrain, against closed forms, SciPy's filters and surfaces of known stretch."""

import dataclasses
import functools
import pickle

import numpy as np
import pytest
from grain_surfaces import angle_between, stretched, turning, turning_azimuth
from scipy import integrate, ndimage

from fractal_terrain import core
from fractal_terrain.core import Grid, InputError, measure_grain
from fractal_terrain.core.grain import filters, pyramid
from fractal_terrain.core.grain.ellipse import elongation_from


@functools.cache
def ridged(ratio=2, azimuth=30, side=200):
    heights = stretched((side, side), ratio, azimuth, seed=1)
    heights.flags.writeable = False
    return heights / np.diff(heights).std()


def by_octave(grain):
    return np.array([(o.wavelength, o.azimuth, o.elongation) for o in grain.octaves])


@pytest.mark.parametrize(("width", "length"), [(1, 1), (0.5, 1), (1, 0.7)])
def test_the_block_sums_are_those_of_scipys_derivatives(width, length):
    heights = np.random.default_rng(1).normal(size=(60, 70))

    def derivative(x, y):
        sigmas = 1.5 / length, 1.5 / width
        per_cell = ndimage.gaussian_filter(heights, sigmas, (y, x), truncate=8)
        return per_cell[20:40, 20:50] * sigmas[0] ** y * sigmas[1] ** x

    g = derivative(3, 0) + derivative(1, 2) + 1j * (derivative(2, 1) + derivative(0, 3))
    biharmonic = derivative(4, 0) + 2 * derivative(2, 2) + derivative(0, 4)
    sizes = np.full(60, float(width)), np.full(60, float(length))
    edges = np.array([20, 40], np.int64), np.array([20, 50], np.int64)
    cells, real, imaginary, power, fourth, _ = filters.sum_blocks(
        heights, *sizes, *edges, 1.5, 1.5
    )[0, 0]
    assert cells == 600
    assert (power, fourth) == pytest.approx((np.sum(abs(g) ** 2), np.sum(biharmonic**2)), rel=0.01)
    assert abs(real + 1j * imaginary - np.sum(g**2)) < 0.003 * power


def test_halving_keeps_a_plane_beside_nodata_and_is_a_gaussian_mean_elsewhere():
    row, column = np.indices((40, 40))
    plane, ones = 3.0 * row - 2.0 * column, np.ones(40)
    holed = np.where(np.hypot(row - 20, column - 20) < 6, np.nan, plane)
    halved = filters.halve(holed, ones, ones, 0, 20, 1.5)
    known = ~np.isnan(halved)
    assert 0 < np.count_nonzero(~known) <= np.count_nonzero(np.isnan(holed)) / 4
    np.testing.assert_allclose(halved[known], (plane[::2, ::2] + 0.5)[known], atol=1e-9)
    noise = np.random.default_rng(1).normal(size=(40, 40))
    weights = np.exp(-((row - 20.5) ** 2 + (column - 16.5) ** 2) / 4.5)
    found = filters.halve(noise, ones, ones, 0, 20, 1.5)[10, 8]
    assert found == pytest.approx(np.average(noise, weights=weights), abs=1e-6)


@pytest.mark.parametrize("exponent", [2, 3.3, 6])
@pytest.mark.parametrize("ratio", [1, 1.2, 3, 10])
def test_elongation_solves_its_integral(exponent, ratio):
    def weight(angle):
        return (np.cos(angle) ** 2 + (ratio * np.sin(angle)) ** 2) ** (-exponent / 2)

    turned = integrate.quad(lambda angle: np.cos(2 * angle) * weight(angle), 0, np.pi / 2)[0]
    alignment = turned / integrate.quad(weight, 0, np.pi / 2)[0]
    assert elongation_from(alignment, exponent) == pytest.approx(ratio, rel=0.005)


@pytest.mark.parametrize(("ratio", "azimuth"), [(1.5, 30), (3, 120), (2, 179)])
def test_a_known_stretch_comes_back(ratio, azimuth):
    grain = measure_grain(ridged(ratio, azimuth, 256), grid=Grid(30, 30), seed=1)
    wavelengths, azimuths, elongations = by_octave(grain).T
    assert wavelengths == pytest.approx(163.24 * np.array([1, 2, 4]), rel=1e-4)
    assert angle_between(azimuths[:2], azimuth).max() < 4
    assert elongations[:2] == pytest.approx(ratio, rel=0.1)
    assert grain.has_grain
    assert grain.p_value < 1e-6
    assert grain.strongest.elongation_interval[0] == max(
        o.elongation_interval[0] for o in grain.octaves
    )
    assert angle_between(10 * np.argmax(grain.strongest.rose) + 5, azimuth) <= 15


def test_ground_with_no_grain_has_no_ticks_and_no_generator():
    found = [measure_grain(core.fbm_surface((200, 200), 0.6, seed=s), seed=1) for s in range(10)]
    assert sum(grain.has_grain for grain in found) <= 1
    assert sum(len(grain.ticks.ends) for grain in found) <= 5
    for grain in found:
        assert grain.has_grain == (grain.p_value <= 0.05)
        assert grain.has_grain or (grain.anisotropy is None and not grain.notes)


@pytest.mark.parametrize(
    ("turn", "grid", "expected"),
    [
        (np.flipud, Grid(row_azimuth=0), 30),
        (np.fliplr, Grid(column_azimuth=270), 30),
        (np.transpose, Grid(column_azimuth=180, row_azimuth=90), 30),
        (np.asarray, Grid(column_azimuth=115, row_azimuth=205), 55),
    ],
)
def test_the_grid_may_be_mirrored_or_turned(turn, grid, expected):
    upright = measure_grain(ridged(), seed=1)
    grain = measure_grain(turn(ridged()), grid=grid, true_north=-10, seed=1)
    assert grain.azimuth == pytest.approx(upright.azimuth + expected - 20, abs=0.5)
    assert grain.elongation == pytest.approx(upright.elongation, rel=0.01)
    assert angle_between(grain.anisotropy.ball_azimuth, expected) < 4  # from map north
    axes = np.exp(1j * np.radians([grid.column_azimuth, grid.row_azimuth]))
    drawn = np.degrees(np.angle(np.diff(grain.ticks.ends, axis=1)[:, 0] @ axes))
    assert angle_between(drawn + 10, grain.ticks.azimuth).max() < 1e-6


def test_each_row_may_have_its_own_cell_size():
    """Columns are 0.3 to 0.9 of the source's apart, as on a geographic grid."""
    widths, offsets = np.linspace(0.3, 0.9, 200), np.arange(-100, 100)
    places = np.broadcast_arrays(np.arange(200)[:, None], 100 + np.outer(widths, offsets))
    for ratio in (1, 2):
        heights = ndimage.map_coordinates(ridged(ratio), places, order=3)
        finest = measure_grain(heights, grid=Grid(widths, 1), seed=1).octaves[0]
        assert finest.elongation == pytest.approx(ratio, rel=0.07)
    assert angle_between(finest.azimuth, 30) < 3


def test_a_grid_that_reaches_the_poles_is_measured():
    widths = np.maximum(np.cos(np.linspace(-np.pi / 2, np.pi / 2, 200)), 1e-9)
    assert np.isfinite(by_octave(measure_grain(ridged(), grid=Grid(widths, 1), seed=1))).all()


def test_tilt_units_and_a_collar_change_nothing():
    row, column = np.indices(ridged().shape)
    expected = by_octave(measure_grain(ridged(), seed=1))
    changed = np.pad(0.3048 * ridged() + 40.0 * row - 9.0 * column, 7, constant_values=np.nan)
    found = by_octave(measure_grain(changed, grid=Grid(0.7, 0.7), seed=1))
    np.testing.assert_allclose(found, expected * [0.7, 1, 1], rtol=1e-6)


def test_the_edges_of_nodata_make_no_grain_on_a_steep_tilt():
    row, column = np.indices((300, 300))
    heights = core.fbm_surface((300, 300), 0.7, seed=1) + 50.0 * column
    heights[((row + column) % 100 < 3) | (row > 2 * column)] = np.nan
    assert not measure_grain(heights, seed=1).has_grain


def test_scattered_nodata_costs_only_the_finest_octave_and_is_noted():
    holed = np.where(np.random.default_rng(1).random((200, 200)) < 0.05, np.nan, ridged())
    grain = measure_grain(holed, seed=1)
    assert grain.octaves[0].wavelength == pytest.approx(10.88, abs=0.01)
    assert grain.elongation == pytest.approx(2, rel=0.1)
    assert "Scattered nodata" in grain.notes[0]


def test_a_scarp_counts_by_its_area_and_not_its_height():
    """It reaches three of the 24 blocks in each row, and holds nearly all of the power."""
    row, column = np.indices((300, 300))
    heights = core.fbm_surface((300, 300), 0.7, seed=1) + 1e4 * (row > column)
    finest = measure_grain(heights, seed=1).octaves[0]
    assert finest.elongation == pytest.approx(elongation_from(3 / 24, 3.4), rel=0.05)


def test_the_generator_comes_back_and_makes_the_same_grain():
    def surface(anisotropy, seed):
        options = {"method": "spectral", "anisotropy": anisotropy, "seed": seed}
        return core.fbm_surface((400, 400), 0.7, grid=grid, **options)

    grid = Grid(30, 30, column_azimuth=120, row_azimuth=210)
    ranges = core.Anisotropy(((1.2, 0), (0, 0.8)))
    grain = measure_grain(surface(ranges, 1), grid=grid, seed=1)
    assert grain.exponents == pytest.approx((1.2, 0.8), abs=0.05)
    np.testing.assert_allclose(grain.anisotropy.generator, ranges.generator, atol=0.05)
    again = measure_grain(surface(grain.anisotropy, 1), grid=grid, seed=1)
    np.testing.assert_allclose(by_octave(again)[:, 2], by_octave(grain)[:, 2], rtol=0.1)
    assert measure_grain(ridged(), seed=1).exponents == (1, 1)


def test_no_generator_is_given_for_a_grain_at_one_octave_alone():
    row, column = np.indices((400, 400))
    heights = core.fbm_surface((400, 400), 0.7, seed=1) + 2 * np.sin((row + 2 * column) / 4)
    grain = measure_grain(heights, seed=1)
    assert grain.has_grain
    assert grain.anisotropy is None


def test_ticks_follow_a_grain_that_turns_and_are_left_out_where_there_is_none():
    heights = np.vstack([turning(300, 2, seed=1)[:150], stretched((150, 300), 1, 0, seed=2)])
    ticks = measure_grain(heights, tick_wavelength=5, seed=1).ticks
    column, row = ticks.ends.mean(axis=1).T
    assert np.count_nonzero(row < 135) > 0.35 * ticks.places
    assert np.count_nonzero(row > 180) < 0.03 * ticks.places
    assert np.median(angle_between(ticks.azimuth, turning_azimuth(column, 300))) < 10


def test_a_wavelength_out_of_reach_is_noted():
    grain = measure_grain(ridged(), tick_wavelength=1e300, seed=1)
    assert grain.ticks.wavelength == grain.octaves[-1].wavelength
    assert "beyond what this DEM can show" in grain.notes[0]


def test_a_grain_along_the_grid_is_warned_of():
    stripes = ridged(1, 0, 256) + 0.5 * np.random.default_rng(1).normal(size=(256, 1))
    grain = measure_grain(
        stripes, grid=Grid(column_azimuth=110, row_azimuth=200), true_north=8, seed=1
    )
    assert grain.follows_grid
    assert "Stripes and resampling" in grain.notes[0]
    assert "may be the ground's" in measure_grain(ridged(2, 179, 256), seed=1).notes[0]
    assert not measure_grain(ridged(), seed=1).follows_grid


def test_a_sheet_and_any_number_of_threads_give_the_same(monkeypatch):
    def flat(grain):
        octaves = [np.hstack(dataclasses.astuple(octave)) for octave in grain.octaves]
        return np.hstack([*octaves, grain.ticks.ends.ravel(), grain.exponents])

    heights, grid = ridged().copy(), Grid(np.linspace(20, 25, 200), 30)
    heights[:9], heights[90:99, 50:70] = np.nan, np.nan
    whole = measure_grain(heights, grid=grid, seed=1)
    monkeypatch.setenv("FRACTAL_TERRAIN_THREADS", "3")
    monkeypatch.setattr(core.Sheet, "__array__", lambda *_, **__: pytest.fail("loaded whole"))
    with core.Tiles(rows=7) as tiles:
        tiled = measure_grain(core.load_sheet(heights, tiles), grid=grid, seed=1)
    np.testing.assert_array_equal(flat(tiled), flat(whole))
    np.testing.assert_array_equal(flat(pickle.loads(pickle.dumps(whole))), flat(whole))


def test_blocks_grow_on_a_huge_dem(monkeypatch):
    monkeypatch.setattr(pyramid, "_MOST_BLOCKS", 64)
    grain = measure_grain(ridged(), seed=1)
    assert grain.octaves[0].blocks <= 64
    assert (grain.octaves[0].elongation, grain.notes) == (pytest.approx(2, rel=0.1), ())


def test_endless_ridges_have_the_greatest_elongation():
    row, column = np.indices((100, 100))
    grain = measure_grain(np.sin((row + column) / 2), seed=1)
    assert (grain.azimuth, grain.elongation) == pytest.approx((45, 20), abs=0.01)
    assert grain.strongest.elongation_interval[0] <= grain.elongation
    assert "the most that is measured" in grain.notes[-1]


@pytest.mark.parametrize(
    ("heights", "options", "cause"),
    [
        (np.full((80, 80), np.nan), {}, "Every cell is nodata"),
        (np.ones((80, 80)), {}, "same elevation"),
        (np.add.outer(np.arange(80) * 0.1, np.arange(80) * 0.37).astype("f4"), {}, "one plane"),
        (np.eye(30), {}, "too little ground"),
        (np.eye(1, 500), {}, "too little ground"),
        (np.eye(80), {"grid": Grid(1, 1000)}, "too little ground"),
        (np.eye(80), {"grid": Grid(1000, 1)}, "too little ground"),
        (np.eye(80), {"tick_wavelength": 0}, "more than zero"),
        (np.eye(80), {"true_north": np.nan}, "finite"),
    ],
)
def test_bad_input_is_named(heights, options, cause):
    with pytest.raises(InputError, match=cause):
        measure_grain(heights, **options)


@pytest.mark.parametrize("slope", [0.05, 0.15, 0.5])
def test_the_terraces_of_a_rounded_slope_are_no_grain(slope):
    row, column = np.indices((256, 256))
    for seed in range(3):
        ground = core.fbm_surface((256, 256), 0.8, relief=0.08, seed=seed)
        rounded = np.round(ground + slope * (0.6 * row + 0.8 * column))
        try:
            grain = measure_grain(rounded, seed=1)
        except InputError:
            continue
        assert grain.strongest.elongation_interval[0] < 1.1
    assert measure_grain(np.round(5 * ridged()), seed=1).elongation == pytest.approx(2, rel=0.15)
