import inspect

import numpy as np
import pytest
from scipy import stats
from scipy.spatial.distance import pdist

from fractal_terrain.core import (
    Grid,
    InputError,
    fbm_generator,
    fbm_surface,
    fit_power_law,
    measure_roughness,
    variogram,
)


@pytest.mark.parametrize("seed", range(8))
def test_equals_a_sum_over_every_pair(seed):
    random = np.random.default_rng(seed)
    shape, (dx, dy) = tuple(random.integers(12, 40, 2)), random.uniform(10, 30, 2)
    dem = 8000 + fbm_surface(shape, 0.9, seed=seed).astype(float)
    dem[random.random(shape) < 0.1 * seed] = np.nan
    curve = variogram(dem, grid=Grid(dx, dy), max_lag=1e9 if seed % 2 else None, directions=3)

    row, column = np.nonzero(~np.isnan(dem))
    first, second = np.triu_indices(row.size, 1)
    east, north = (column[second] - column[first]) * dx, (row[first] - row[second]) * dy
    distance, squared = np.hypot(east, north), pdist(dem[row, column][:, None]) ** 2
    sector = (
        np.round(np.degrees(np.arctan2(east, north)) / 60 + 1e-9 * (north == 0) * -np.sign(east))
        % 3
    )
    assert curve.pairs.sum() == np.sum(distance <= curve.upper[-1] * (1 + 1e-12))
    for part, chosen in [
        (curve, True),
        *((curve.by_azimuth[60.0 * i], sector == i) for i in range(3)),
    ]:
        for i, (lower, upper) in enumerate(zip(part.lower, part.upper)):
            upper *= 1 + 2e-12 * (upper == curve.upper[-1])
            pairs = chosen & (distance >= lower * (1 - 1e-12)) & (distance < upper * (1 - 1e-12))
            assert part.pairs[i] == pairs.sum()
            assert part.variance[i] == pytest.approx(squared[pairs].mean(), rel=1e-9)
            assert part.distance[i] == pytest.approx(stats.gmean(distance[pairs]), rel=1e-9)


def test_bearings_follow_the_map_not_the_array():
    slope = np.indices((40, 40))[1]  # level along each column
    turned = Grid(column_azimuth=45, row_azimuth=135)
    for grid, along in ((Grid(), 0), (turned, 135)):
        sectors = variogram(slope, grid=grid, directions=4).by_azimuth
        assert min(sectors, key=lambda azimuth: sectors[azimuth].variance[-1]) == along


def test_a_plane_has_dimension_two_and_white_noise_three():
    plane = measure_roughness(np.indices((128, 128))[1] * 3.0, relief_lag=10, realisations=0)
    assert plane.dimension == pytest.approx(2, abs=0.02)
    assert plane.relief == pytest.approx(30 / np.sqrt(2), rel=0.02)
    noise = measure_roughness(np.random.default_rng(0).normal(size=(128, 128)), realisations=0)
    assert noise.dimension == pytest.approx(3, abs=0.005)


def test_a_smoothed_surface_has_a_scale_break_and_is_smoother_at_short_range():
    from scipy.ndimage import gaussian_filter

    found = measure_roughness(
        gaussian_filter(fbm_surface((256, 256), 0.2, seed=0), 3), seed=0, realisations=60
    )
    assert found.straightness_p < 0.05
    assert found.short_range.slope > 1.6 > 1.1 > found.long_range.slope
    assert 4 < found.break_lag < 16


@pytest.mark.ensemble
def test_the_interval_covers_the_truth_where_the_regressions_does_not():
    draw = fbm_generator((48, 48), 0.6)
    ours = naive = 0
    for seed in range(30):
        found = measure_roughness(draw(seed), break_lag=1, realisations=40, seed=seed)
        ours += found.dimension_interval[0] < 2.4 < found.dimension_interval[1]
        low, high = fit_power_law(found.fit.x, found.fit.y).interval
        naive += low < 1.2 < high
    assert ours >= 24 > naive


def test_relief_outside_the_lags_is_empty_with_its_reason():
    found = measure_roughness(fbm_surface((32, 32), 0.5, seed=0), relief_lag=500, realisations=0)
    assert np.isnan(found.relief)
    assert "outside" in found.notes[0]
    with pytest.raises(InputError, match="ground distances"):
        variogram(np.eye(32), grid=Grid(30, 30), max_lag=16)


def test_the_power_law_fit_equals_scipys_regression():
    x = np.geomspace(1, 100, 20)
    y = 3 * x**1.4 * np.random.default_rng(0).lognormal(0, 0.2, 20)
    fit, expected = fit_power_law(x, y, low=x[2]), stats.linregress(np.log(x[2:]), np.log(y[2:]))
    assert (fit.slope, fit.r_squared) == pytest.approx((expected.slope, expected.rvalue**2))
    assert fit.interval[1] - fit.slope == pytest.approx(stats.t.ppf(0.975, 16) * expected.stderr)
    assert not fit_power_law([2, 2, 2], [1, 2, 3]).defined
    assert "there are 2" in fit_power_law([1, 2, 3], [1, 0, 3]).reason


def test_coarse_rounding_gets_a_warning_and_fine_rounding_none():
    dem = fbm_surface((96, 96), 0.7, seed=0)
    assert (
        "rounded to steps of 1" in measure_roughness(np.round(0.2 * dem), realisations=0).notes[0]
    )
    assert measure_roughness(np.round(5 * dem), realisations=0).notes == ()


def test_realisations_and_simulations_are_one_number():
    dem = fbm_surface((32, 32), 0.5, seed=0)

    def interval(**count):
        return measure_roughness(dem, break_lag=1, seed=1, **count).dimension_interval

    expected = interval(simulations=40)
    assert interval(realisations=40) == interval(realisations=40, simulations=40) == expected
    assert interval() == interval(realisations=200) != expected
    assert np.isnan([interval(realisations=0), interval(simulations=0)]).all()
    released = inspect.signature(measure_roughness).parameters
    assert list(released).index("simulations") == 9  # its place in a call by position


@pytest.mark.parametrize(
    ("counts", "message"),
    [
        ({"realisations": 40, "simulations": 50}, "two names"),
        ({"realisations": 40, "simulations": 200}, "two names"),
        ({"realisations": 0, "simulations": 40}, "two names"),
        ({"realisations": 39}, "at least 40 realisations"),
        ({"simulations": -1}, "at least 40 realisations"),
    ],
)
def test_conflicting_or_too_few_realisations_are_refused(counts, message):
    with pytest.raises(InputError, match=message):
        measure_roughness(np.eye(32), **counts)


@pytest.mark.parametrize("measure", [variogram, measure_roughness])
@pytest.mark.parametrize("directions", [2.5, -1, np.nan])
def test_the_directions_must_be_a_count(measure, directions):
    with pytest.raises(InputError, match="directions must be a whole number"):
        measure(np.eye(32), directions=directions)


def test_notes_and_errors_write_long_distances_in_full():
    from scipy.ndimage import gaussian_filter

    dem, grid = gaussian_filter(fbm_surface((96, 96), 0.2, seed=0), 3), Grid(5000, 5000)
    options = {"grid": grid, "realisations": 40, "seed": 0}
    notes = " ".join(measure_roughness(dem, break_lag=4e4, relief_lag=2e6, **options).notes)
    assert "under 40\u202f000 m" in notes
    assert "lag of 2\u202f000\u202f000 m" in notes
    unbroken = measure_roughness(dem, break_lag=1, **options).notes[-1]
    assert "is curved" in unbroken
    assert "nan" not in unbroken
    with pytest.raises(InputError, match="from 3\u202f000\u202f000 to"):
        variogram(dem, grid=grid, min_lag=3e6)
