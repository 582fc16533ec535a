import math

import numpy as np
import pytest
from scipy import signal

from fractal_terrain.core import Grid, InputError, fbm_generator, fbm_surface, universal
from fractal_terrain.core.quantisation import find_vertical_step
from fractal_terrain.core.scaling.local import local_roughness, uniform_scatter
from fractal_terrain.core.scaling.multifractal import measure_multifractality, pool_multifractality
from fractal_terrain.core.scaling.spectrum import (
    pool_spectra,
    power_spectrum,
    resolution_factor,
)
from fractal_terrain.core.surfaces.cascade import discrete_cascade
from fractal_terrain.core.surfaces.multifractal import multifractal_generator

MEASURES = (power_spectrum, measure_multifractality, local_roughness)


@pytest.fixture(scope="module")
def multifractals():
    draw = multifractal_generator((512, 512), 0.7, alpha=1.8, c1=0.12)
    return [draw(seed) for seed in range(8)]


def clipped(heights):
    """A lobed basin with scattered voids."""
    y, x = np.indices(heights.shape) / len(heights) - 0.5
    inside = np.hypot(x, y) < 0.4 + 0.09 * np.sin(7 * np.arctan2(y, x))
    return np.where(inside & (np.random.default_rng(0).random(x.shape) > 0.005), heights, np.nan)


def test_the_papers_exact_figures():
    assert universal.moment_scaling(2, 1.79, 0.12) == pytest.approx(0.22, abs=0.005)
    assert universal.spectral_exponent(1.79, 0.12, 0.66) == pytest.approx(2.10, abs=0.005)
    assert universal.spectral_exponent(1.9, 0.12, 0.7) == pytest.approx(2.17, abs=0.005)
    factors = [resolution_factor(size, 0.5, 0.22) for size in (10_000, 1000, 90)]
    assert factors == pytest.approx([8.84, 5.32, 3.13], abs=0.005)
    assert universal.moment_scaling(3, 1, 0.2) == pytest.approx(0.6 * math.log(3))


@pytest.mark.parametrize("alpha", [0.3, 1.4, 2])
def test_the_fits_invert_equation_8(alpha):
    q, powers = np.arange(1, 41) / 10, np.array([0.5, 1, 2])
    scaling = 0.1 * (q**alpha - q) / (alpha - 1)
    assert universal.fit_universal(q, scaling) == pytest.approx((alpha, 0.1), abs=1e-4)
    double = 0.1 * ((1.5 * powers) ** alpha - 1.5 * powers**alpha) / (alpha - 1)
    assert universal.fit_double_trace(1.5, powers, double) == pytest.approx((alpha, 0.1))
    assert universal.legendre(q, scaling)[1][5:] == pytest.approx(0.1 * q[5:] ** alpha, rel=0.01)
    assert 0.1 * universal.sampling_order(alpha, 0.1, 2) ** alpha == pytest.approx(2)


@pytest.mark.parametrize("columns", [100, 101])
def test_transect_spectra_are_scipys_periodograms(columns):
    heights = np.random.default_rng(0).normal(size=(7, columns)).cumsum(axis=1)
    options = {"bins_per_decade": 200, "prewhiten": False}
    found = power_spectrum(heights, grid=Grid(3, 5), along="rows", **options)
    k, energy = signal.periodogram(heights, 1 / 3, np.kaiser(columns, 5), detrend="linear")
    np.testing.assert_allclose(found.wavenumber, k[1:])
    np.testing.assert_allclose(found.energy[:-1], energy.mean(axis=0)[1:-1])
    turned = power_spectrum(heights.T, grid=Grid(5, 3), along="columns", **options)
    np.testing.assert_allclose(turned.energy, found.energy)


@pytest.mark.parametrize("prepare", [np.asarray, clipped])
@pytest.mark.parametrize("hurst", [0.5, 0.8])
def test_the_spectrum_of_fbm_has_the_known_slope_and_level(prepare, hurst):
    grid = Grid(2, 3)
    draw = fbm_generator((256, 256), hurst, grid=grid)
    found = pool_spectra([power_spectrum(prepare(draw(s)), grid=grid) for s in range(30)])
    assert found.beta == pytest.approx(1 + 2 * hurst, abs=0.08)
    # The spectrum whose Hankel transform is the variogram r^2H.
    level = hurst * math.pi ** (-2 * hurst) * math.gamma(1 + hurst) / math.gamma(1 - hurst)
    assert found.fit.predict(0.02) == pytest.approx(level * 0.02 ** (-1 - 2 * hurst), rel=0.1)


@pytest.mark.parametrize("along", ["both", "rows"])
def test_prewhitening_changes_only_the_longest_waves_and_a_tilt_nothing(along):
    heights = fbm_surface((256, 300), 0.6, seed=0).astype(float)
    plain, whitened = (power_spectrum(heights, along=along, prewhiten=w) for w in (False, True))
    np.testing.assert_allclose(whitened.energy[-8:], plain.energy[-8:], rtol=0.04)
    tilted = heights + np.add.outer(np.arange(256), 2 * np.arange(300))
    for expected, prewhiten in ((plain, False), (whitened, True)):
        options = {"along": along, "prewhiten": prewhiten}
        np.testing.assert_allclose(power_spectrum(tilted, **options).energy, expected.energy)
        assert power_spectrum(tilted, detrend=False, **options).energy[0] > 5 * expected.energy[0]


def test_white_noise_is_flagged_only_where_it_has_gaps():
    noise = np.random.default_rng(0).normal(size=(400, 400))
    assert power_spectrum(noise).beta == pytest.approx(-1, abs=0.2)
    assert not any("nodata" in note for note in power_spectrum(noise).notes)
    assert "nodata makes" in power_spectrum(clipped(noise)).notes[0]


def test_rounding_is_found_and_kept_out_of_the_fit():
    heights = fbm_surface((512, 512), 0.8, seed=0).astype(float)
    assert find_vertical_step(heights) == find_vertical_step(heights.astype("f4") + 900) == 0
    assert find_vertical_step((heights + 500).round(1).astype("f4")) == pytest.approx(0.1, rel=0.01)
    coarse = np.rint(heights * 60 / np.ptp(heights)).astype(np.int16)
    found = power_spectrum(coarse, grid=Grid(10, 10))
    limit = float(np.ptp(coarse)) ** (2 / found.beta) / 5120
    assert found.quantisation_limit == pytest.approx(limit, rel=0.15)
    assert found.fit.x_range[1] <= found.quantisation_limit < 1 / 80
    assert "rounding" in power_spectrum(coarse, min_wavelength=4).notes[0]
    terraces = power_spectrum(coarse // 30)
    assert math.isnan(terraces.beta)
    assert "few levels" in terraces.notes[0]


def test_moments_equal_a_plain_calculation():
    heights = np.random.default_rng(1).normal(size=(66, 66)) ** 3
    heights[5:19, 30:41] = np.nan
    found = measure_multifractality(heights, grid=Grid(10, 10), smoothing=False)
    around = heights[2:, 1:-1] + heights[:-2, 1:-1] + heights[1:-1, 2:] + heights[1:-1, :-2]
    flux = np.ma.masked_invalid(np.abs(around - 4 * heights[1:-1, 1:-1]))
    for q, trace, structure in zip(found.orders, found.trace_moments, found.structure_functions):
        for level, n in enumerate((2, 4, 8, 16)):
            boxes = (flux / flux.mean()).reshape(64 // n, n, -1, n)
            moment = np.ma.average(boxes.mean(axis=(1, 3)) ** q, weights=boxes.count(axis=(1, 3)))
            assert trace.y[level] == pytest.approx(moment, rel=1e-4)
            steps = [np.nanmean(abs(z[n:] - z[:-n]) ** q) for z in (heights, heights.T)]
            assert structure.y[level] == pytest.approx(np.mean(steps), rel=1e-4)
            assert structure.x[level] == pytest.approx(10 * n)


def test_a_de_wijs_flux_gives_its_exact_exponents_and_outer_scale():
    flux = np.ones(1)
    for _ in range(12):
        flux = np.kron(flux, [1.3, 0.7])
    heights = np.append(0, flux.cumsum())[None]
    found = measure_multifractality(heights, grid=Grid(5, 5), along="rows", estimator="gradient")
    exact = np.log2((1.3**found.orders + 0.7**found.orders) / 2)
    np.testing.assert_allclose(found.moment_scaling, exact, atol=1e-4)
    assert found.outer_scale == pytest.approx(5 * 4096, rel=1e-3)
    misfit = (
        np.abs(exact / found.orders)[:20].mean() * np.log10(4096 / 2.0 ** np.arange(2, 10)).mean()
    )
    assert found.residuals["fbm"] == pytest.approx(misfit, rel=1e-3)
    assert found.residuals["universal"] < found.residuals["beta"] < found.residuals["fbm"]
    shifted = found.shifted_moments(10 * found.data_scale, 2, 0.1)
    np.testing.assert_allclose(shifted[19], found.trace_moments[19].y * 10**0.2)


def test_a_beta_model_flux_is_fitted_best_near_alpha_0():
    flux = discrete_cascade((256, 256), model="beta", codimension=0.2, seed=0)
    heights = np.pad(flux.astype(float).cumsum(axis=1), ((0, 0), (1, 0)))
    found = measure_multifractality(heights, along="rows", estimator="gradient", smoothing=False)
    assert found.alpha < 0.5
    assert "flux is zero" in found.notes[0]


@pytest.mark.parametrize(
    "prepare", [np.asarray, clipped, lambda z: np.rint(30 * z).astype(np.int32)]
)
@pytest.mark.ensemble
def test_heights_give_back_their_exponents(multifractals, prepare):
    found = pool_multifractality([measure_multifractality(prepare(z)) for z in multifractals])
    assert found.multifractal
    assert found.alpha == pytest.approx(1.8, abs=0.15)
    assert found.c1 == pytest.approx(0.12, abs=0.025)
    assert found.hurst == pytest.approx(0.7, abs=0.05)
    assert found.double_trace[1] == pytest.approx(0.12, abs=0.025)


@pytest.mark.parametrize("hurst", [0.3, 0.7, 0.9])
@pytest.mark.parametrize("prepare", [np.asarray, clipped, lambda z: np.rint(5 * z)])
def test_fbm_is_called_monofractal(hurst, prepare):
    heights = prepare(fbm_surface((512, 512), hurst, seed=20))
    found = measure_multifractality(heights)
    assert found.c1 < 0.015
    assert not found.multifractal
    assert math.isnan(found.outer_scale)
    assert "means nothing" in " ".join(found.notes)
    assert not measure_multifractality(heights, along="columns").multifractal


@pytest.mark.parametrize(
    "void",
    [np.random.default_rng(0).random((128, 128)) < 0.2, np.indices((128, 128))[0] % 8 == 3],
    ids=["scattered", "stripes"],
)
def test_gaps_do_not_make_fbm_multifractal(void):
    even = measure_multifractality(np.where(void, np.nan, fbm_surface(void.shape, 0.6, seed=0)))
    assert even.c1 > even.fbm_limit
    assert not even.multifractal
    assert "scattered nodata" in even.withheld
    heights = multifractal_generator(void.shape, 0.6, alpha=1.8, c1=0.2)(0)
    uneven = measure_multifractality(np.where(void, np.nan, heights))
    assert uneven.multifractal
    assert "C1 too high" in " ".join(uneven.notes)


@pytest.mark.parametrize(("window", "step"), [(9, 1), (18, 4), (17, 17)])
def test_local_roughness_equals_a_plain_calculation(window, step):
    heights = fbm_surface((150, 41), 0.6, seed=0).astype(float)
    heights[20:24, 10:15] = np.nan
    found = local_roughness(
        heights, grid=Grid(5, 5), window=window, step=step, relief_lag=8, z_factor=2
    )
    assert np.isnan(found.dimension[np.isnan(heights)]).all()
    padded = np.pad(heights, window, constant_values=np.nan)
    for row, column in ((0, 17), (25, 17), (127, 20), (128, 33), (149, 20)):
        top, left = (
            (i - i % step + min(i - i % step + step, side) - 1) // 2 - window // 2 + window
            for i, side in ((row, 150), (column, 41))
        )
        z = padded[top : top + window, left : left + window]
        squares = [[np.nanmean((v[n:] - v[:-n]) ** 2) for v in (z, z.T)] for n in found.lags]
        slope, level = np.polyfit(
            np.log(np.multiply(found.lags, 5 / 8)), np.log(np.mean(squares, 1)), 1
        )
        assert found.dimension[row, column] == pytest.approx(3 - slope / 2, rel=1e-5)
        assert found.relief[row, column] == pytest.approx(2 * math.exp(level / 2), rel=1e-5)


def test_level_ground_beside_mountains_has_no_dimension():
    heights = 1e4 * fbm_surface((60, 60), 0.5, seed=0)
    heights[30:, 30:] = 3.3
    found = local_roughness(heights, window=9)
    assert np.isnan(found.dimension[34:, 34:]).all()
    assert np.isfinite(found.dimension[:33]).all()
    assert "676 cells" in found.notes[0]


def test_the_stated_scatter_is_that_of_a_uniform_surface():
    grid = Grid(2, 3)
    found = local_roughness(
        fbm_surface((700, 700), 0.7, grid=grid, seed=9), grid=grid, relief_lag=9
    )
    chance = uniform_scatter(33, 0.7)
    assert found.mean_dimension == pytest.approx(2.3, abs=0.04)
    assert np.median(found.relief) == pytest.approx(9**0.7, rel=0.1)
    assert found.scatter == pytest.approx(chance.fbm.std(), rel=0.2)
    # The figures in the algorithm's help.
    assert (chance.fbm.std(), chance.multifractal.std()) == pytest.approx((0.07, 0.10), abs=0.01)


@pytest.mark.parametrize("measure", MEASURES)
@pytest.mark.parametrize(
    ("heights", "message"),
    [
        (np.ones((64, 64)), "same elevation"),
        (np.full((64, 64), np.nan), "nodata"),
        (np.random.default_rng(0).random((1, 500)), "too small|fit in the DEM"),
        (np.where(np.indices((99, 99)).sum(0) % 2, np.arange(99) ** 2, np.nan), "valid cells"),
    ],
)
def test_what_cannot_be_measured_is_refused(measure, heights, message):
    with pytest.raises(InputError, match=message):
        measure(heights)


@pytest.mark.parametrize("measure", MEASURES[:2])
def test_a_plane_is_refused(measure):
    with pytest.raises(InputError, match="plane"):
        measure(np.add.outer(0.3 * np.arange(99), 0.7 * np.arange(80)).astype("f4") + 100)


def test_results_do_not_depend_on_threads_or_change_the_input(monkeypatch, multifractals):
    heights = clipped(np.block([multifractals[:2], multifractals[2:4]]))
    heights.setflags(write=False)
    outcomes = []
    for threads in "14":
        monkeypatch.setenv("FRACTAL_TERRAIN_THREADS", threads)
        spectrum, moments, local = (measure(heights) for measure in MEASURES)
        outcomes.append((spectrum.beta, moments.alpha, moments.c1, moments.hurst, local.scatter))
    assert outcomes[0] == outcomes[1]
