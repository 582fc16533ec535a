"""The landscape test says yes to erosion, and no to what the making of a DEM does."""

import numpy as np
import pytest
from references import reconstruction_fill
from scipy import ndimage

from fractal_terrain import core
from fractal_terrain.benchmarks.controls import NAMES, control, stream_power, with_sea
from fractal_terrain.core.landscape import grading
from fractal_terrain.core.landscape.asymmetry import measure_asymmetry
from fractal_terrain.core.landscape.matched import MatchedSurrogates
from fractal_terrain.core.nulltest.inference import misfits
from fractal_terrain.core.runtime.progress import SILENT

FRESH = core.fbm_surface((160, 192), 0.6, seed=1)


def blocks(heights, seed=0):
    return measure_asymmetry(heights, core.Grid(), 1.0, seed, SILENT)


@pytest.fixture(scope="module")
def eroded():
    return core.erode(FRESH, storms_per_cell=3, samples=0, seed=1).dem


def test_a_blocks_scores_are_those_of_flooding_it_alone():
    heights = np.round(FRESH[:70, :100] * 2)
    heights[40, 40] = np.nan
    found = blocks(heights)
    assert found.corners.tolist() == [[3, 2], [3, 34], [3, 66], [35, 2], [35, 66]]
    ring = np.pad([[0]], 1, constant_values=1)
    for (row, column), scores in zip(found.corners, found.scores):
        counts = []
        for z in (s * heights[row : row + 32, column : column + 32] for s in (1, -1)):
            wet = reconstruction_fill(z, True) > z
            pits = (z < ndimage.minimum_filter(z, footprint=ring))[1:-1, 1:-1]
            counts.append(np.array([ndimage.label(wet, np.ones((3, 3)))[1], wet.sum(), pits.sum()]))
        np.testing.assert_allclose(scores[[0, 1, 3]], (counts[0] - counts[1]) / sum(counts))


def test_turning_a_landscape_over_reverses_every_score(eroded):
    upright, inverted = blocks(eroded), blocks(-eroded)
    np.testing.assert_array_equal(upright.scores, -inverted.scores)
    assert upright.p_value == inverted.p_value == 0.001
    assert upright.ratios[1] < 1 < inverted.ratios[1]


@pytest.mark.ensemble
def test_controls_are_seldom_called_asymmetric():
    found = [blocks(control(name, 128, seed), seed).p_value for name in NAMES for seed in range(20)]
    assert np.mean(np.array(found) <= 0.05) <= 0.09  # 2.6 standard errors above 5%


def test_the_map_finds_the_eroded_half(eroded):
    found = blocks(np.hstack([eroded[:, :96], FRESH[:, 96:]]))
    assert (
        found.smoothed[found.corners[:, 1] < 64].min()
        > found.smoothed[found.corners[:, 1] > 96].max()
    )


def test_a_surrogate_keeps_the_edge_nodata_long_waves_and_local_roughness():
    heights = (FRESH - FRESH.mean()) * np.linspace(1, 5, 192, dtype=np.float32)
    heights[60:70, 60:90] = np.nan
    surrogates = MatchedSurrogates(heights, 0, 1)
    surrogate, start = surrogates(2), surrogates.elevation
    assert np.array_equal(surrogate[0], start[0])
    assert np.array_equal(np.isnan(surrogate), np.isnan(heights))
    for part in (np.s_[:, :48], np.s_[:, -48:]):
        assert np.nanstd(np.diff(surrogate[part])) == pytest.approx(
            np.nanstd(np.diff(start[part])), rel=0.1
        )
    assert abs(np.corrcoef(*(np.diff(z[80:], 2).ravel() for z in (surrogate, start)))[0, 1]) < 0.1
    change, own = (
        ndimage.gaussian_filter(np.nan_to_num(z), 16) for z in (surrogate - start, start)
    )
    assert change.var() < 0.01 * own.var()


@pytest.mark.parametrize("seed", range(3))
def test_a_landscape_of_rivers_in_steady_state_is_graded(seed):
    found = core.landscape_test(stream_power(160, seed), grid=core.Grid(30, 30), seed=1)
    assert (found.graded, found.asymmetry_p, found.withheld) == (True, 0.001, {})
    assert [scale.cell_size for scale in found.scales] == [30, 60]


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.ensemble
def test_no_control_is_graded(name):
    found = core.landscape_test(control(name, 128, 7), realisations=8, coarser=False, seed=1)
    assert found.graded is False


def test_only_a_real_gap_from_fbm_counts():
    plain, smoothed = (
        core.landscape_test(z, realisations=8, seed=1).brownian
        for z in (FRESH, ndimage.uniform_filter(FRESH, 5))
    )
    assert (plain.p_value > 0.05, plain.departs.any()) == (True, False)
    assert smoothed.p_value <= 0.05
    assert smoothed.departs[0]
    simulated = np.random.default_rng(0).normal(0, 1e-5, (99, 3))
    assert [misfits(np.vstack([[gap, 0, 0], simulated]), 0.1).min() for gap in (0.001, 0.2)] == [
        1,
        0.01,
    ]


def test_twins_is_another_name_for_realisations():
    def thetas(**count):
        found = core.landscape_test(FRESH[:80, :80], coarser=False, seed=1, **count)
        return found.grading.twin_thetas.tolist()

    assert thetas(realisations=9) == thetas(twins=9) == thetas(realisations=9, twins=9)
    assert (len(thetas(twins=9)), len(thetas())) == (9, 19)
    with pytest.raises(core.InputError, match="twins is another name for realisations"):
        thetas(realisations=9, twins=19)
    for name in ("realisations", "twins"):
        with pytest.raises(core.InputError, match="at least 8 surrogates"):
            thetas(**{name: 0})


def test_a_sea_is_left_out():
    found = core.landscape_test(with_sea(FRESH, 0.15), realisations=8, seed=1)
    assert found.graded is False
    assert np.isnan(found.grading.heights).mean() > 0.05


def test_answers_are_withheld_with_their_reasons():
    filled = core.landscape_test(core.fill_depressions(FRESH), seed=1)
    assert (filled.graded, np.isnan(filled.asymmetry_p)) == (None, True)
    assert "filling" in filled.notes[-1]
    assert list(core.landscape_test(FRESH[:80, :80], realisations=8, seed=1).withheld) == [
        "asymmetry"
    ]
    assert list(core.landscape_test(FRESH[:40, :40], seed=1).withheld) == ["asymmetry", "grading"]


def test_threads_and_a_cluster_give_the_same_answers(monkeypatch):
    def answers(**options):
        found = core.landscape_test(
            np.round(FRESH[:128, :128]), realisations=8, coarser=False, seed=1, **options
        )
        return found.fbm_p, found.asymmetry_p, found.grading.twin_thetas.tolist()

    monkeypatch.setenv("FRACTAL_TERRAIN_THREADS", "3")
    expected = answers()
    monkeypatch.setenv("FRACTAL_TERRAIN_THREADS", "1")
    assert answers() == expected
    distributed = pytest.importorskip("distributed")
    local = {"processes": False, "n_workers": 2, "protocol": "tcp", "host": "127.0.0.1"}
    with distributed.LocalCluster(**local, dashboard_address="127.0.0.1:0") as cluster:
        assert answers(scheduler=cluster.scheduler_address) == expected


@pytest.mark.parametrize("name", ["turned 7°", "enlarged twice", "smoothed", "stretched 2:1"])
def test_nulltest_blames_the_model_for_what_resampling_does(name):
    found = core.null_test(control(name, 128, 3), realisations=19, seed=1)
    assert not found.more_than_chance
    assert "landscapetest" in found.notes[-1]


@pytest.mark.ensemble
def test_one_scarp_does_not_pass_for_graded_valleys():
    across = np.add.outer(0.3 * np.arange(400), np.arange(400)) - 260
    found = [
        core.landscape_test(
            control("plain", 400, seed) + 100 * np.tanh(across / width),
            realisations=8,
            coarser=False,
            seed=1,
        )
        for seed, width in enumerate((1, 2, 4, 8))
    ]
    assert not any(test.graded for test in found)
    assert max(test.grading.excess for test in found) > grading.LEAST_EXCESS
    assert max(test.grading.gentle_excess for test in found) < grading.LEAST_GENTLE_EXCESS


@pytest.mark.parametrize("order", [0, 1])
def test_filling_is_still_seen_after_resampling(order):
    def turned(heights):
        return ndimage.rotate(heights.astype(np.float32), 7, reshape=False, order=order)[
            16:-16, 16:-16
        ]

    raw = control("plain", 192, 1)
    assert (
        "raw DEM"
        in core.landscape_test(turned(core.fill_depressions(raw)), seed=1).withheld["grading"]
    )
    assert not core.landscape_test(
        turned(np.round(raw)), realisations=8, coarser=False, seed=1
    ).withheld
