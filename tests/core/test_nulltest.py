import socket

import numpy as np
import pytest
from scipy import fft

from fractal_terrain import core
from fractal_terrain.core.nulltest.inference import infer
from fractal_terrain.core.nulltest.models import fit_trend, neighbour_mean_square
from fractal_terrain.core.quantisation import before_rounding, find_vertical_step

ROW, COLUMN = np.indices((64, 64))
BASIN = np.hypot(ROW - 31.5, COLUMN - 31.5) < 32


def rounded_basin(seed, hurst=0.6):
    return np.where(BASIN, np.round(core.fbm_surface((64, 64), hurst, relief=2, seed=seed)), np.nan)


def test_p_values_are_exact_for_correlated_skewed_and_missing_statistics():
    random = np.random.default_rng(0)
    values = np.exp(random.normal(size=(100, 1)) + random.normal(size=(100, 6)))
    values[random.random(values.shape) < 0.05] = np.nan
    # If any of the surfaces may be the real one, exactly five in a hundred must be rejected.
    overall = [infer(np.roll(values, shift, axis=0)).overall_p for shift in range(100)]
    assert np.sum(np.array(overall) <= 0.05) == 5


def test_one_strong_statistic_among_twelve_is_found_with_99_realisations():
    values = np.random.default_rng(0).normal(size=(100, 12))
    values[0], values[:30, 7], values[:, 9] = 0, np.nan, 3
    values[0, 4], values[0, 7] = -6, 50
    found = infer(values)
    assert found.overall_p == found.adjusted_p[4] == 0.01
    assert np.flatnonzero(found.adjusted_p <= 0.05).tolist() == [4]
    assert found.effect[4] == pytest.approx((-6 - values[1:, 4].mean()) / values[1:, 4].std(ddof=1))
    assert np.isnan(found.p_value[7])  # too few realisations have it
    assert found.p_value[9] == 1


@pytest.mark.parametrize("step", [1, 0.3048, 0.01, 25])
def test_the_rounding_step_is_found(step):
    heights = core.fbm_surface((100, 100), 0.7, relief=3 * step, seed=0)
    assert find_vertical_step(
        (500.3 + np.round(heights / step) * step).astype(np.float32)
    ) == pytest.approx(step, rel=1e-3)
    assert (
        find_vertical_step(heights)
        == find_vertical_step(heights + 500)
        == find_vertical_step(heights.astype(float) / 3)
        == 0
    )


@pytest.mark.parametrize("spread", [0.1, 0.5, 3])
def test_rounding_noise_is_taken_out_of_a_variance(spread):
    random = np.random.default_rng(0)
    start = random.uniform(0, 100, 10**6)
    rounded = np.round(start + random.normal(0, spread, start.size)) - np.round(start)
    assert before_rounding(np.mean((2 * rounded) ** 2), 2) == pytest.approx(4 * spread**2, rel=0.02)


def test_realisations_share_the_mask_rounding_relief_and_trend():
    dem = rounded_basin(0) + 3 * COLUMN
    found = core.null_test(dem, realisations=3, keep_trend=True, seed=0)
    assert np.array_equal(np.isnan(found.twin), ~BASIN)
    assert np.all(found.twin[BASIN] % 1 == 0)
    assert fit_trend(found.twin) == pytest.approx(fit_trend(dem), abs=0.01)
    per_column, per_row = fit_trend(dem)
    ours, theirs = (z - per_column * COLUMN - per_row * ROW for z in (found.twin, dem))
    assert neighbour_mean_square(ours) == pytest.approx(neighbour_mean_square(theirs), rel=0.03)
    assert "fewer than 19" in found.notes[0]


def test_h_is_fitted_through_coarse_rounding_and_can_be_given():
    dem = np.round(core.fbm_surface((256, 256), 0.6, relief=0.5, seed=0))
    assert core.measure_roughness(dem, max_lag=16, simulations=0).hurst < 0.55
    assert core.null_test(dem, realisations=2, seed=0).model.hurst == pytest.approx(0.6, abs=0.04)
    wrong = core.null_test(dem, realisations=19, hurst=0.2, seed=0)
    assert wrong.model.hurst == 0.2
    assert "does not fit this DEM" in wrong.notes[0]


def test_a_surrogate_keeps_the_heights_and_the_spectrum_but_not_the_shape():
    dem = core.fbm_surface((64, 80), 0.4, seed=0)
    twin = core.null_test(dem, model="surrogate", realisations=2, seed=0).twin
    np.testing.assert_array_equal(np.sort(twin, axis=None), np.sort(dem, axis=None))
    ours, theirs = (fft.dctn(z - z.mean(), norm="ortho").ravel() for z in (twin, dem))
    octave = np.log2(1 + np.hypot(*np.indices(dem.shape))).astype(int).ravel()
    assert np.bincount(octave, ours**2)[1:] == pytest.approx(
        np.bincount(octave, theirs**2)[1:], rel=0.1
    )
    assert abs(np.mean(np.sign(ours * theirs))) < 0.1


def test_the_statistics_are_those_of_the_separate_tools():
    dem = core.fbm_surface((80, 80), 0.6, seed=0)
    found = core.null_test(dem, realisations=2, seed=0)
    for surface, values in ((dem, found.observed), (found.twin, found.twins[0])):
        drainage = core.extract_drainage(surface)
        laws = core.measure_lake_laws(
            drainage.lakes.area, drainage.lakes.perimeter, drainage.in_degree
        )
        network = core.measure_network(drainage.network)
        expected = [
            drainage.lakes.count,
            np.mean(drainage.lakes.ids > 0),
            laws.korcak_b,
            laws.shore_dimension,
            laws.in_degree.slope,
        ]
        assert [*values[:5], *values[7:11]] == pytest.approx(
            [*expected, *network.horton.ratios(), network.hack.slope]
        )
    assert core.null_test(-dem, realisations=2, seed=0).observed[-1] == -found.observed[-1] != 0


@pytest.mark.ensemble
def test_the_null_is_seldom_rejected_and_an_eroded_surface_is():
    p_values = [
        core.null_test(rounded_basin(seed), realisations=19, seed=seed).p_value
        for seed in range(40)
    ]
    assert np.sum(np.array(p_values) <= 0.05) <= 6  # the 99.7% point for 40 trials at 5%
    eroded = core.erode(core.fbm_surface((96, 96), 0.6, seed=0), storms_per_cell=5, seed=0)
    assert core.null_test(eroded.dem, realisations=39, seed=0).p_value <= 0.05


@pytest.mark.parametrize("model", ["fbm", "multifractal", "surrogate"])
@pytest.mark.ensemble
def test_a_seed_gives_one_result_on_any_number_of_threads(monkeypatch, model):
    def twins(threads):
        monkeypatch.setenv("FRACTAL_TERRAIN_THREADS", threads)
        return core.null_test(
            core.fbm_surface((128, 128), 0.5, seed=1), model=model, realisations=4, seed=3
        ).twins

    np.testing.assert_array_equal(twins("1"), twins("3"))
    assert np.unique(twins("3")[:, 1]).size == 4


def test_step_is_another_name_for_vertical_step():
    def tested(**rounding):
        return core.null_test(rounded_basin(0), realisations=2, seed=0, **rounding)

    new = tested(vertical_step=2)
    assert (new.model.step, tested(vertical_step=0).model.step, tested().model.step) == (2, 0, 1)
    for same in (tested(step=2), tested(step=2, vertical_step=2)):
        np.testing.assert_array_equal(same.twins, new.twins)
    with pytest.raises(core.InputError, match="step is another name for vertical_step"):
        tested(step=0, vertical_step=2)


def test_a_tiny_dem_is_refused():
    with pytest.raises(core.InputError, match="at least 16"):
        core.null_test(np.eye(10))


def test_a_cluster_gives_the_same_table_even_when_a_worker_is_stopped(cluster):
    address, workers = cluster
    options = {"dem": core.fbm_surface((150, 150), 0.6, seed=0), "realisations": 120, "seed": 1}
    expected = core.null_test(**options).twins
    np.testing.assert_array_equal(core.null_test(**options, scheduler=address).twins, expected)

    stopped_at = []

    def stop_a_worker(fraction):
        if fraction > 0.1 and not stopped_at:
            stopped_at.append(fraction)
            workers[0].kill()

    found = core.null_test(**options, scheduler=address, progress=core.Progress(stop_a_worker))
    assert stopped_at[0] < 0.95
    np.testing.assert_array_equal(found.twins, expected)


def test_an_unreachable_scheduler_is_named():
    pytest.importorskip("distributed")
    with socket.socket() as silent:  # ours, and never listening
        silent.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{silent.getsockname()[1]}"
        with pytest.raises(core.InputError, match=f"No Dask scheduler answered at {address}"):
            core.null_test(rounded_basin(0), scheduler=address)
