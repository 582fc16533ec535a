"""Comparing areas, the local D, and the errors behind their intervals."""

import pickle
from dataclasses import replace

import numpy as np
import pytest
from scipy import ndimage, stats

from fractal_terrain.core import (
    Grid,
    InputError,
    Progress,
    compare_roughness,
    fbm_generator,
    fbm_surface,
    measure_roughness,
    pool_spectra,
    power_spectrum,
)
from fractal_terrain.core.geometry.trend import without_plane
from fractal_terrain.core.scaling.roughness import slope_at
from fractal_terrain.core.scaling.slopes import jackknife_changes, slope_weights


def measured(dem, **options):
    return measure_roughness(dem, **{"max_lag": 16, "realisations": 40, "seed": 1, **options})


@pytest.fixture(scope="module")
def areas():
    """Hills are smoother than the fBm at short range, and rougher at long."""
    noise = np.random.default_rng(0).normal(size=(200, 200))
    return {
        "hills": measured(ndimage.gaussian_filter(noise, 1.5)),
        "fBm": measured(fbm_surface((160, 160), 0.4, seed=1)),
        "same fBm": measured(1000 * fbm_surface((70, 120), 0.4, seed=2)),
    }


def test_an_order_that_reverses_is_found_and_like_areas_do_not_differ(areas):
    found = compare_roughness(areas)
    assert found.pairs.tolist() == [[0, 1], [0, 2], [1, 2]]
    assert found.reverses.tolist() == [True, True, False]
    assert found.ranges["short"].difference[0] < 0 < found.ranges["long"].difference[0]
    assert not any(part.differs[2] for part in found.ranges.values())
    assert "reverses" in found.notes[0]
    assert 2 < found.break_lag < 6


def test_each_range_is_a_regression_on_its_own_lags(areas):
    found = compare_roughness(areas, break_lag=5)
    for index, area in enumerate(areas.values()):
        x, y = np.log(area.fit.x), np.log(area.fit.y)
        for name, used in (("all", x > -1), ("short", x < np.log(5)), ("long", x > np.log(5))):
            slope = stats.linregress(x[used], y[used]).slope
            assert found.ranges[name].dimension[index] == pytest.approx(3 - slope / 2)


def test_intervals_and_p_values_allow_for_the_number_of_pairs(areas):
    two = compare_roughness({name: areas[name] for name in ("fBm", "same fBm")}, break_lag=4)
    three = compare_roughness(areas, break_lag=4)
    for name, part in three.ranges.items():
        alone = two.ranges[name]
        assert (1 - part.p_value[2]) == pytest.approx((1 - alone.p_value[0]) ** 3)
        assert 1.1 < np.ptp(part.difference_interval[2]) / np.ptp(alone.difference_interval) < 1.3
        assert part.differs.tolist() == (np.prod(part.difference_interval, axis=1) > 0).tolist()
    area, part = areas["fBm"], two.ranges["all"]
    (d_a, error, freedom), (d_b, other, other_freedom) = (
        slope_at(one, one.fit.x) for one in (area, areas["same fBm"])
    )
    welch = stats.ttest_ind_from_stats(
        *(d_a, error * np.sqrt(freedom + 1), freedom + 1),
        *(d_b, other * np.sqrt(other_freedom + 1), other_freedom + 1),
        equal_var=False,
    )
    assert part.p_value[0] == pytest.approx(1 - (1 - welch.pvalue) ** 3)


def test_one_dem_does_not_differ_from_itself_measured_over_other_lags():
    dem = ndimage.gaussian_filter(fbm_surface((128, 128), 0.2, seed=1), 2)
    near, far = (measure_roughness(dem, max_lag=lag, realisations=0) for lag in (13, 64))
    found = compare_roughness({"near": near, "far": far})
    assert far.dimension - near.dimension > 0.15
    assert abs(found.ranges["all"].difference[0]) < 0.01
    assert np.isnan(found.ranges["all"].p_value[0])
    assert "Without realisations" in found.notes[0]


def test_what_cannot_be_compared_says_why(areas):
    dem = fbm_surface((40, 40), 0.5, seed=1)
    coarse, coarser = (measure_roughness(dem, grid=Grid(s, s), realisations=0) for s in (2, 30))
    with pytest.raises(InputError, match="too few lags"):
        compare_roughness({"a": areas["fBm"], "b": coarser})
    with pytest.raises(InputError, match="one or more"):
        compare_roughness({})
    assert "from 1 to 2 m wide" in " ".join(compare_roughness({**areas, "b": coarse}).notes)
    undivided = compare_roughness(areas, break_lag=15)
    assert (list(undivided.ranges), undivided.reverses.any()) == (["all"], False)
    assert "three bins" in undivided.notes[0]


def test_one_rough_patch_widens_the_interval_beyond_that_of_fbm():
    even = fbm_surface((128, 128), 0.3, seed=3)
    patchy = (even - even.mean()) * (
        1 + 30 * np.exp(-np.sum((np.indices(even.shape) - 64) ** 2, 0) / 99)
    )
    found = compare_roughness({"even": measured(even), "patchy": measured(patchy)})
    widths = np.diff(found.ranges["all"].interval)[:, 0]
    assert widths[1] > 2 * widths[0]


def test_the_jackknife_equals_leaving_out_each_block():
    dem = fbm_surface((30, 30), 0.5, seed=0).astype(float)
    dem[np.random.default_rng(0).random(dem.shape) < 0.05] = np.nan
    lags, changes = np.array([1.0, 2.0]), []
    for lag in (1, 2):
        pairs = [
            ((r + down * lag / 2 + 0.5) // 6 * 5 + (c + across * lag / 2 + 0.5) // 6, square)
            for down, across in ((0, 1), (1, 0))
            for r, c in np.ndindex(30 - down * lag, 30 - across * lag)
            if np.isfinite(square := (dem[r + down * lag, c + across * lag] - dem[r, c]) ** 2)
        ]
        block, squares = np.transpose(pairs)
        changes.append([np.log(squares[block != b].mean() / squares.mean()) for b in range(25)])
    found = jackknife_changes(dem, ~np.isnan(dem), (1, 1), lags, Progress())
    np.testing.assert_allclose(found, np.transpose(changes), atol=1e-12)


def test_slope_weights_interpolate():
    distances, lags = np.geomspace(1, 50, 12), np.array([1.5, 4, 9, 30])
    y = np.random.default_rng(0).normal(size=12)
    expected = np.polyfit(np.log(lags), np.interp(np.log(lags), np.log(distances), y), 1)[0]
    assert slope_weights(distances, lags) @ y == pytest.approx(expected)


def test_the_local_dimension_follows_a_known_curve(areas):
    hills = areas["hills"]
    dimension, low, high = hills.dimension_by_lag
    # Noise smoothed by a Gaussian of σ has the variogram 1 − exp(−u), where u is (lag / 2σ)².
    u = (hills.variogram.distance / 3) ** 2
    assert dimension[1:-1] == pytest.approx((3 - u / np.expm1(u))[1:-1], abs=0.07)
    assert np.isnan(dimension[[0, -1]]).all()
    assert ((low < dimension) & (dimension < high))[1:-1].all()
    np.testing.assert_array_equal(pickle.loads(pickle.dumps(hills)).dimension_by_lag[1], low)
    assert np.isnan(replace(hills, _errors=None).dimension_by_lag[1:]).all()


@pytest.mark.ensemble
def test_the_interval_of_beta_is_about_as_wide_as_its_scatter():
    draw, outside = fbm_generator((96, 96), 0.6), np.hypot(*np.indices((96, 96))) > 96
    spectra = [power_spectrum(np.where(outside, np.nan, draw(seed))) for seed in range(60)]
    half = np.mean([np.diff(spectrum.beta_interval) / 2 for spectrum in spectra])
    assert 1.6 < half / np.std([spectrum.beta for spectrum in spectra]) < 3
    assert np.isnan(pool_spectra(spectra).beta_interval).all()


def test_a_comparison_names_a_tilted_area_and_one_that_cuts_its_lags_short():
    dems = {
        name: without_plane(fbm_surface((128, 128), 0.5, seed=i)) for i, name in enumerate("abc")
    }

    def notes(**more):
        results = {k: measure_roughness(z, realisations=0) for k, z in {**dems, **more}.items()}
        return " ".join(compare_roughness(results).notes)

    assert "tilt" not in notes()
    assert "no lags beyond" not in notes()
    assert "such as ramp" in notes(ramp=dems["a"] + np.diff(dems["a"]).std() * np.arange(128))
    assert "tiny has no lags beyond" in notes(tiny=dems["a"][:32, :32])
