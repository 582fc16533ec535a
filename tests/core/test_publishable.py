"""Defaults give possible values, true verdicts, and no interval that does not cover."""

import math

import numpy as np
import pytest
from scipy import ndimage
from skimage.draw import polygon2mask

from fractal_terrain import core
from fractal_terrain.core.erosion.presets import FILLING, INCISING
from fractal_terrain.core.erosion.rivers import river_change
from fractal_terrain.core.percolation.delineation import uphill_share
from fractal_terrain.core.ranges import range_notes


def test_a_stream_runs_on_through_its_lakes():
    lake = [np.array([(-5, 40), (5, 40), (5, 70), (-5, 70), (-5, 40)], float)]
    lines = [[(-30, 140), (0, 100)], [(30, 140), (0, 100)], [(0, 100), (0, 0)]]
    network = core.build_network([np.array(line, float) for line in lines], lakes=[lake]).network
    found = core.measure_network(network)
    assert found.horton.mean_length.tolist() == pytest.approx([50, 100])
    assert found.length == pytest.approx(170)


def test_lakes_leave_the_length_ratio_of_a_random_surface_as_it_is_without_them():
    heights = core.fbm_surface((512, 512), 0.5, seed=1)
    with_lakes, without = (
        core.measure_network(core.extract_drainage(heights, min_area=least).network)
        for least in (0, 1e30)
    )
    assert with_lakes.horton.ratios()[1] == pytest.approx(without.horton.ratios()[1], rel=0.1)
    assert with_lakes.dimensions["D1"] > 2
    assert any("D1 = 2.1" in note and "possible range" in note for note in with_lakes.notes)


def test_only_an_impossible_value_is_flagged():
    assert range_notes("surface", {"a": 2.0, "b": 3.004, "c": math.nan}) == []
    assert "b = 3.20" in range_notes("surface", {"a": 2.5, "b": 3.2})[0]
    noise = np.random.default_rng(1).normal(size=(128, 128))
    assert any("β = -" in note for note in core.power_spectrum(noise).notes)
    assert not core.power_spectrum(core.fbm_surface((128, 128), 0.5, seed=1)).notes


@pytest.mark.parametrize("branches", [3, 4, 5])
def test_hacks_exponent_of_a_tree_whose_lengths_double_as_areas_multiply(branches):
    """Each link has that many alike above it. Then L ∝ A^(log 2 / log branches), exactly."""
    down, depth = [-1], [0]

    def grow(link):
        for _ in range(branches * (depth[link] < 4)):
            down.append(link), depth.append(depth[link] + 1)
            grow(len(down) - 1)

    grow(0)
    level, zeros = np.array(depth, float), np.zeros(len(down))
    length = 2.0**-level
    network = core.Network(
        np.array(down), length, float(branches) ** -level, zeros.astype(int), zeros,
        length * (level == 4), np.zeros((0, 2)), np.zeros(len(down) + 1, int),
    )  # fmt: skip
    assert core.measure_network(network).hack.slope == pytest.approx(math.log(2, branches))


@pytest.mark.parametrize(
    ("method", "element"),
    [
        *(("lantuejoul", e) for e in ("square", "rhombus", "octagon")),
        ("medial", "square"),
        ("thinning", "square"),
    ],
)
def test_the_pentagons_arms_reach_its_hub_with_no_stub(method, element):
    ring = core.fractal_basin(core.regular_polygon(5, 8))
    cells = (ring - ring.min(axis=0))[:, ::-1] / 0.04 + 0.25
    mask = polygon2mask(tuple(cells.max(axis=0).astype(int) + 2), cells)
    network = core.skeleton_network(mask, method=method, element=element, min_length=6).network
    horton = core.measure_network(network).horton
    assert np.all(np.diff(horton.mean_length) > 0)
    assert horton.mean_length[-1] > 0.5 * ndimage.distance_transform_edt(mask).max()


@pytest.mark.parametrize("least", [1, 2, 5, 12])
def test_the_likelihood_for_whole_cells_is_unbiased_at_any_minimum(least):
    areas = np.round(0.5 * (1 + np.random.default_rng(1).pareto(1.2, 400_000)))
    areas = 900 * areas[areas >= least]
    found = core.measure_lake_laws(areas, np.sqrt(areas), cut_off=900 * least).pareto
    assert found.b == pytest.approx(1.2, abs=3 * 1.3 / math.sqrt(areas.size))


def test_large_rasterised_discs_have_smooth_shores():
    random, (row, column) = np.random.default_rng(1), np.indices((70, 70)) - 35
    radii = np.minimum(0.6 * (1 + random.pareto(1.5, 3000)), 33)
    discs = [np.hypot(row - random.random(), column - random.random()) < r for r in radii]
    discs = [disc for disc in discs if disc.any()]
    sides = [np.sum(np.diff(disc)) + np.sum(np.diff(disc.T)) for disc in discs]
    laws = core.measure_lake_laws([disc.sum() for disc in discs], sides)
    assert laws.shore_dimension > 1.04
    assert laws.large_shore_dimension == pytest.approx(1, abs=0.015)


@pytest.mark.ensemble
def test_the_shores_interval_covers_and_the_others_are_not_given():
    draw = core.fbm_generator((128, 128), 0.5)
    found = [core.extract_drainage(draw(seed)) for seed in range(150)]
    laws = [core.measure_lake_laws(one.lakes.area, one.lakes.perimeter) for one in found]
    low, high = np.transpose([law.shoreline.interval for law in laws])
    mean = np.mean([law.shoreline.slope for law in laws])
    assert np.mean((low <= mean) & (mean <= high)) >= 0.88
    network = core.measure_network(found[0].network)
    others = laws[0].korcak, laws[0].pareto, network.hack, network.total_length_law
    assert np.isnan([*(law.interval for law in others), network.link_lengths.shape_interval]).all()


def test_default_percolation_streams_never_climb():
    heights = core.fbm_surface((120, 120), 0.6, seed=1)
    assert uphill_share(heights, core.delineate_streams(heights)) == 0
    assert uphill_share(heights, core.delineate_streams(heights, self_avoiding=True)) > 0


@pytest.mark.parametrize("order", [0, 1, 3])
@pytest.mark.ensemble
def test_enlarged_fbm_is_not_multifractal_and_an_enlarged_multifractal_still_is(order):
    def verdict(heights):
        found = core.measure_multifractality(ndimage.zoom(heights, 3, order=order, mode="nearest"))
        return found.multifractal, bool(found.withheld)

    for seed in range(3):
        assert verdict(core.fbm_surface((170, 170), 0.6, seed=seed)) == (False, False)
    assert verdict(core.fbm_surface((50, 50), 0.6, seed=1)) == (False, True)
    assert verdict(core.multifractal_surface((170, 170), 0.7, alpha=1.8, c1=0.12, seed=1)) == (
        True,
        False,
    )


def test_a_sea_gives_no_multifractal_verdict_until_it_is_left_out():
    for seed in range(4):
        heights = core.fbm_surface((256, 256), 0.7, seed=seed)
        heights = np.maximum(heights, np.quantile(heights, 0.1))
        assert core.measure_multifractality(heights).withheld
        screened = core.measure_multifractality(core.screen_dem(heights).terrain())
        assert (screened.multifractal, screened.withheld) == (False, "")


def test_local_dimension_is_corrected_for_rounding_or_left_out():
    heights = core.fbm_surface((200, 200), 0.7, seed=2)
    true, rounded = (core.local_roughness(z, step=8) for z in (heights, np.round(heights / 3) * 3))
    assert rounded.mean_dimension == pytest.approx(true.mean_dimension, abs=0.02)
    heights[:, 100:] *= 0.1
    half_gentle = core.local_roughness(np.round(heights), step=8).dimension
    assert np.isnan(half_gentle[:, 130:]).mean() > 0.9 > np.isnan(half_gentle[:, :80]).mean() == 0


def test_a_tilt_is_warned_of_and_detrending_undoes_it():
    draw = core.fbm_generator((192, 192), 0.6)
    surfaces = [draw(seed) for seed in range(20)]
    tilted = [z + 0.5 * np.arange(192) for z in surfaces]

    def warned(heights):
        return any(
            "tilted" in note for note in core.measure_roughness(heights, simulations=0).notes
        )

    assert sum(map(warned, surfaces)) <= 3
    assert sum(map(warned, tilted)) >= 18
    detrended = [core.measure_roughness(z, simulations=0, detrend=True).dimension for z in tilted]
    assert np.mean(detrended) == pytest.approx(2.4, abs=0.03)


@pytest.mark.ensemble
def test_a_bent_variogram_is_told_of_and_a_straight_one_is_not():
    heights = core.fbm_surface((128, 128), 0.3, seed=1)
    straight, bent = (
        core.measure_roughness(z, seed=1) for z in (heights, ndimage.gaussian_filter(heights, 2))
    )
    assert (straight.bent, bent.bent) == (False, True)
    assert [any("scale break" in note for note in found.notes) for found in (straight, bent)] == [
        False,
        True,
    ]


@pytest.mark.parametrize(
    ("cells", "dimension"),
    [
        (np.ones((50, 1000)), 2),
        (np.ones((1, 1000)), 1),
        ([[0, 1, 0], [1, 1, 1], [0, 1, 0]], math.log(5, 3)),
        ([[1, 0, 1], [0, 0, 0], [1, 0, 1]], math.log(4, 3)),
    ],
)
def test_boxes_on_narrow_sets_and_sets_with_gaps(cells, dimension):
    mask = np.array(cells)
    while mask.size < 500**2 and mask.shape[0] == mask.shape[1]:
        mask = np.kron(mask, cells)
    assert core.box_count(mask).dimension == pytest.approx(dimension, abs=0.03)


def test_the_presets_do_what_they_are_named_for():
    row, column = np.indices((90, 60))
    valley = 4.0 * abs(column - 30) + row + core.fbm_surface((90, 60), 0.7, seed=1)
    incised, filled = (
        river_change(valley, core.erode(valley, seed=1, samples=0, **preset).change, core.Grid())
        for preset in (INCISING, FILLING)
    )
    assert incised.mean < 0 < filled.mean
    assert incised.raised_share < 0.5 < filled.raised_share


def test_storms_that_go_downslope_leave_no_grain_and_lose_no_volume():
    row, column = np.indices((121, 121)) - 60
    radius, turn = np.hypot(row, column), np.exp(4j * np.arctan2(row, column))
    flank, grains = (radius > 20) & (radius < 55), []
    for descent in ("lowest", "downslope"):
        found = core.erode(-5 * radius, descent=descent, seed=1, samples=0)
        grains.append(abs(np.mean((found.change * turn)[flank])) / found.change[flank].std())
        assert found.change.sum() == pytest.approx(-found.exported_volume)
    assert grains[1] < grains[0] / 3
    watched = core.erode(-5 * radius, descent="downslope", seed=1, samples=3)
    np.testing.assert_array_equal(watched.dem, found.dem)


def test_diffusion_has_the_stated_diffusivity():
    size, wavelength, diffusion, storms = 30.0, 600.0, 0.05, 40
    wave = np.sin(2 * np.pi * size * np.arange(201) / wavelength) * np.ones((200, 1))
    options = {"diffusion": diffusion, "storms_per_cell": storms, "erodibility": 0, "samples": 0}
    end = core.erode(wave, grid=core.Grid(size, size), seed=1, **options).dem
    inner = np.s_[20:-20, 20:-21]
    decay = -math.log(np.sum(end[inner] * wave[inner]) / np.sum(wave[inner] ** 2))
    assert decay / (2 * np.pi / wavelength) ** 2 == pytest.approx(
        2 * diffusion * size**2 * storms, rel=0.02
    )
