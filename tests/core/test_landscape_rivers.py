"""The third question tells river-cut ground from other concave ground, at any cell size."""

import dataclasses
import math

import numpy as np
import pytest
from references import reconstruction_fill
from scipy import ndimage

from fractal_terrain import core
from fractal_terrain.benchmarks.controls import breached, control, landform, stream_power, town
from fractal_terrain.core.landscape.cautions import doubts
from fractal_terrain.core.landscape.sample import middle_window
from fractal_terrain.core.landscape.slopes import LocalSteepness
from fractal_terrain.core.screening.sinks import sinks_are_filled

GRID = core.Grid(30, 30)


def asked(heights, grid=GRID, **options):
    return core.landscape_test(heights, grid=grid, realisations=8, seed=1, **options)


def grading(excess=0.1, depression_ratio=0.1, valley_excess=0.1):
    """With surrogates so alike that an excess of 0.03 is needed."""
    none, thetas = np.empty(0), np.array([-0.001, 0.001])
    return core.Grading(
        none, none, none, excess, thetas, none, none, 0.1, depression_ratio, valley_excess, 100.0
    )


@pytest.fixture(scope="module")
def noisy_valleys():
    """The noise hides the valleys on the DEM's own cells, as a hillside's roughness does on lidar."""
    heights = ndimage.zoom(stream_power(100, 1), 4, order=1)
    return (heights + np.random.default_rng(1).normal(0, 0.3, heights.shape)).astype(np.float32)


@pytest.fixture(scope="module")
def in_memory(noisy_valleys):
    return asked(noisy_valleys)


def test_the_best_cell_size_answers_and_the_excess_stays_that_of_the_dems_own(in_memory):
    assert (in_memory.graded, in_memory.grading.graded) == (True, False)
    assert 30 < in_memory.graded_from <= in_memory.best.cell_size <= in_memory.graded_to == 120
    assert in_memory.grading_excess == in_memory.scales[0].grading.excess
    assert in_memory.depression_ratio == in_memory.best.grading.depression_ratio < 0.4


def test_a_dem_on_disk_is_tested_whole_on_the_cells_at_which_it_fits(
    noisy_valleys, in_memory, tmp_path, monkeypatch
):
    monkeypatch.setenv("FRACTAL_TERRAIN_MEMORY_GB", "0.004")
    with core.Tiles(tmp_path) as tiles:
        tiled = asked(core.load_sheet(noisy_valleys, tiles))
    assert "at least 2 times as large, the DEM was tested whole" in " ".join(tiled.notes)
    assert tiled.graded_sizes == in_memory.graded_sizes
    assert tiled.margin == in_memory.margin


def test_the_majority_of_the_windows_answers():
    yes, undrained = [grading(e, 0.1, e) for e in (0.05, 0.2, 0.3)], grading(0.1, 0.9)
    assert middle_window([undrained, *yes, undrained]) == 2
    assert middle_window([yes[0], None, undrained]) == 2
    assert middle_window([None, None]) == 0


@pytest.mark.parametrize("name", ["hills on a plain", "craters"])
@pytest.mark.ensemble
def test_concave_ground_has_the_excess_but_is_not_fluvial(name):
    found = asked(landform(name, 192, 1))
    assert any(scale.grading.margins["excess"] > 1 for scale in found.scales)
    assert (found.graded, found.graded_sizes, math.isnan(found.graded_from)) == (False, (), True)


def test_crowded_cones_are_at_most_a_narrow_yes():
    """The creases between them are true valleys, so only their depressions tell against them."""
    found = asked(landform("cones", 192, 1))
    assert found.best.grading.margins["excess"] > 1.25 > found.margin


def test_the_depression_ratio_is_that_of_filling_each_surface():
    found = asked(stream_power(96, 2)).grading
    own, first = (np.sum(reconstruction_fill(z, True) > z) for z in (found.heights, found.twin))
    assert found.depression_ratio * found.twin_depression_cells == pytest.approx(own)
    assert found.twin_depression_cells == pytest.approx(first, rel=0.25)


def test_a_planes_steepness_is_its_own_even_beside_nodata():
    y, x = np.indices((40, 50), np.float32)
    plane = 0.3 * 2 * x + 0.4 * 5 * y
    plane[10:20, 10:20] = np.nan
    steepness = LocalSteepness(plane, core.Grid(2, 5), 2)(plane)
    np.testing.assert_allclose(steepness[~np.isnan(plane)], 0.5**2, 1e-4)


@pytest.mark.parametrize(
    ("values", "graded", "narrow", "said"),
    [
        ({}, True, (), ""),
        ({"excess": 0.033}, True, ("excess",), "Met narrowly: the excess of θ."),
        ({"excess": 0.027}, False, ("excess",), "Missed narrowly: the excess of θ."),
        ({"depression_ratio": 0.45}, False, ("depressions",), "Missed narrowly: the depression"),
        ({"depression_ratio": 0.0}, True, (), ""),
        ({"valley_excess": 0.055}, True, ("valleys",), "Met narrowly: the valley excess."),
        ({"valley_excess": 0.01, "depression_ratio": 0.38}, False, ("depressions",), ""),
        ({"excess": -0.1, "valley_excess": -0.2}, False, (), ""),
    ],
)
def test_every_condition_counts_and_a_narrow_answer_is_noted(values, graded, narrow, said):
    found = grading(**values)
    assert (found.graded, found.narrow) == (graded, narrow)
    assert [said in note for note in doubts(found, 10**6)] == ([True] if said else [])


def test_a_result_of_the_last_release_keeps_its_answer(in_memory):
    def former(excess):
        return grading(excess, math.nan, math.nan)

    assert (former(0.04).graded, former(0.06).graded) == (False, True)
    scales = core.Scale(1, None, former(0.04)), core.Scale(2, None, former(0.2))
    found = dataclasses.replace(in_memory, scales=scales)
    assert (found.graded, found.graded_sizes) == (False, ())


def test_a_town_gets_no_verdict():
    found = asked(town(160, 2, 1, angle=20), core.Grid(2, 2), screen=False)
    assert (found.graded, list(found.withheld)) == (None, ["grading"])
    assert "buildings" in found.notes[-1]


@pytest.mark.parametrize("seed", range(3))
def test_a_smooth_slope_is_not_filled_but_its_filled_or_breached_rough_twin_is(seed):
    rough, x = control("plain", 128, seed), np.arange(128)
    smooth = ndimage.gaussian_filter(rough, 3) + 3 * x
    assert np.array_equal(core.fill_depressions(smooth), smooth)
    assert not sinks_are_filled(smooth)
    assert not sinks_are_filled(np.round(smooth))
    assert asked(smooth, coarser=False).graded is False
    assert sinks_are_filled(core.fill_depressions(rough))
    assert sinks_are_filled(breached(rough))
    pit = 100 * np.exp(-np.add.outer((x - 64) ** 2, (x - 64) ** 2) / 200)
    assert sinks_are_filled(core.fill_depressions(smooth - pit))


def test_a_model_with_no_depressions_is_answered_on_coarser_cells_and_a_breached_dem_is_not():
    modelled = asked(stream_power(160, 1, noise=0))
    assert (modelled.graded_sizes, modelled.grading, modelled.asymmetry) == ((60,), None, None)
    assert "coarser cells" in modelled.notes[-1]
    cut = asked(breached(control("plain", 160, 1)))
    assert (cut.graded, len(cut.scales)) == (None, 1)
    assert "breaching" in cut.withheld["grading"]
