"""Terrain like a DEM: what it matches, what it must not copy, and the parts against plain versions."""

import pickle

import numpy as np
import pytest
from grain_surfaces import angle_between, stretched
from scipy import fft, ndimage
from skimage.feature import match_template

from fractal_terrain import core
from fractal_terrain.core.runtime.progress import SILENT
from fractal_terrain.core.synthesis import waves
from fractal_terrain.core.synthesis.flow import Flow

FRACTAL = core.fbm_surface((96, 96), 0.7, seed=1)


@pytest.fixture(scope="module")
def valleys():
    """Rivers in steady state, built along D8 flow directions by none of the code under test."""
    heights = core.fbm_surface((112, 112), 0.5, seed=2)
    steps = np.array([0, -1, -113, -112, -111, 1, 113, 112, 111])
    for _ in range(6):
        code = core.extract_drainage(heights).direction
        area = core.accumulate(code).ravel()
        heights = np.zeros(code.size)
        for cell in np.argsort(-area):
            heights[cell] = heights[cell + steps[code.flat[cell]]] + area[cell] ** -0.45
        heights = heights.reshape(code.shape)
    return 500 + 20 * heights + np.random.default_rng(1).normal(0, 2, heights.shape)


@pytest.fixture(scope="module")
def model(valleys):
    return core.terrain_model(valleys, grid=core.Grid(30, 30))


@pytest.fixture(scope="module")
def made(model):
    return core.similar_terrain(model, seed=1)


def rms(heights, lags=(1, 4, 16)):
    squares = [
        [np.nanmean((z[lag:] - z[:-lag]) ** 2) for z in (heights, heights.T)] for lag in lags
    ]
    return np.sqrt(np.mean(squares, axis=1))


def flooded(heights):
    return np.sum(core.fill_depressions(heights) > heights) / np.sum(~np.isnan(heights))


def test_river_cut_ground_gives_valleys_with_its_roughness_slopes_and_elevations(valleys, made):
    new = made.elevation
    assert (made.river_cut, made.model.basis, made.notes) == (True, "landscape test", ())
    assert core.landscape_test(new, realisations=8, seed=1).graded
    assert rms(new) == pytest.approx(rms(valleys), rel=0.1)
    assert flooded(new) == pytest.approx(flooded(valleys), abs=0.03)
    slopes = [np.hypot(*np.gradient(z, 30)).mean() for z in (valleys, new)]
    assert slopes[1] == pytest.approx(slopes[0], rel=0.1)
    deciles = [np.percentile(z, range(10, 100, 10)) for z in (valleys, new)]
    assert deciles[1] == pytest.approx(deciles[0], abs=0.15 * valleys.std())
    assert [made.model.measures.mean_slope, made.measures.mean_slope] == pytest.approx(slopes, 1e-5)
    assert made.measures.rms_differences[[0, 2, 4]] == pytest.approx(rms(new), 1e-5)
    assert made.measures.depression_share == flooded(new)


def test_other_ground_keeps_its_depressions_and_gets_no_rivers():
    made = core.similar_terrain(FRACTAL, seed=1)
    assert not made.river_cut
    assert flooded(made.elevation) == pytest.approx(flooded(FRACTAL), rel=1 / 3)
    assert not core.landscape_test(made.elevation, realisations=8, seed=1).graded


def test_no_piece_of_the_dem_is_copied_even_turned_or_mirrored(valleys, made):
    def likeness(heights):
        new, old = (z - ndimage.gaussian_filter(z, 3) for z in (heights, valleys))
        pieces = [new[r : r + 32, c : c + 32] for r in (8, 40, 72) for c in (8, 40, 72)]
        views = [np.rot90(z, turns) for z in (old, old.T) for turns in range(4)]
        return max(match_template(view, piece).max() for view in views for piece in pieces)

    pasted = made.elevation.astype(float)
    pasted[36:76, 36:76] = np.rot90(valleys)[10:50, 20:60]
    assert likeness(made.elevation.astype(float)) < 0.6 < likeness(pasted)


def test_a_larger_terrain_has_more_valleys_and_a_smaller_one_less_relief(valleys, model):
    large, small = (
        core.similar_terrain(model, s, seed=1).elevation for s in ((150, 231), (24, 24))
    )
    assert (large.shape, small.shape) == ((150, 231), (24, 24))
    assert rms(large) == pytest.approx(rms(valleys), rel=0.1)
    assert rms(small, (1, 4)) == pytest.approx(rms(valleys, (1, 4)), rel=0.1)
    assert large.std() == pytest.approx(valleys.std(), rel=0.1)
    assert small.std() < 0.9 * valleys.std()


def test_an_oblique_grain_comes_back_on_oblong_cells():
    grid, dem = core.Grid(1, 1.5), stretched((120, 160), 2, 30, seed=1, cell=(1, 1.5))
    made = core.similar_terrain(dem, grid=grid, river_cut=False, seed=1)
    grain = core.measure_grain(made.elevation, grid=made.grid, seed=1)
    assert angle_between(grain.azimuth, 30) < 10
    assert grain.elongation == pytest.approx(2, rel=0.2)


def test_plains_and_ranges_stay_apart():
    def contrast(heights):
        local = ndimage.uniform_filter(np.hypot(*np.gradient(heights)), 9)
        return np.divide(*np.percentile(local, [90, 10]))

    patchy = np.exp(FRACTAL / FRACTAL.std())
    for dem in (patchy, FRACTAL):
        made = core.similar_terrain(dem, river_cut=False, screen=False, seed=1)
        assert contrast(made.elevation) == pytest.approx(contrast(dem), rel=0.3)
    assert contrast(patchy) > 4 * contrast(FRACTAL)


def test_nodata_and_a_sea_are_left_out():
    dem = FRACTAL - np.quantile(FRACTAL, 0.3)
    land = np.where(dem > 0, dem, np.nan)
    land[np.random.default_rng(1).random(dem.shape) < 0.02] = np.nan
    made = core.similar_terrain(np.where(dem > 0, land, 0), river_cut=False, seed=1)
    assert np.isfinite(made.elevation).all()
    assert rms(made.elevation) == pytest.approx(rms(land), rel=0.1)
    assert made.elevation.mean() == pytest.approx(np.nanmean(land), rel=0.05)


def test_the_seed_alone_decides_whatever_the_threads(model, monkeypatch):
    monkeypatch.setattr("fractal_terrain.core.runtime.parallel.row_strips.__defaults__", (512,))
    found = []
    for threads, seed in (("1", 5), ("3", 5), ("1", 6)):
        monkeypatch.setenv("FRACTAL_TERRAIN_THREADS", threads)
        copy = pickle.loads(pickle.dumps(model))
        found.append(core.similar_terrain(copy, (30, 40), seed=seed).elevation)
    assert np.array_equal(found[0], found[1])
    assert not np.allclose(found[0], found[2])


def test_units_change_nothing_but_the_scale_and_the_dem_is_not_touched():
    dem = FRACTAL[:40, :40].copy()
    metres = core.similar_terrain(dem, river_cut=False, seed=1)
    other = core.similar_terrain(4 * dem, z_factor=0.25, river_cut=False, seed=1)
    assert np.array_equal(dem, FRACTAL[:40, :40])
    assert np.array_equal(other.elevation, 4 * metres.elevation)
    assert other.measures.mean_slope == metres.measures.mean_slope
    assert other.measures.elevations == pytest.approx(metres.measures.elevations)


def test_it_reports_progress_and_can_be_cancelled(model):
    seen = []
    core.similar_terrain(model, (32, 32), seed=1, progress=core.Progress(seen.append))
    assert seen == sorted(seen)
    assert seen[-1] == pytest.approx(1)
    seen.clear()
    with pytest.raises(core.Cancelled):
        core.similar_terrain(model, progress=core.Progress(seen.append, lambda: len(seen) > 2))
    assert len(seen) == 3


@pytest.mark.parametrize(
    ("dem", "options", "cause"),
    [
        (FRACTAL[:10], {}, "too little ground"),
        (np.where(np.indices((96, 96)).sum(axis=0) % 2, FRACTAL, np.nan), {}, "too little ground"),
        (np.ones((40, 40)), {"screen": False}, "same elevation"),
        (FRACTAL, {"shape": (8, 40)}, "at least 16"),
        (FRACTAL, {"shape": (40.5, 40)}, "whole numbers"),
        (FRACTAL, {"shape": (10**5, 10**5)}, "at most"),
    ],
)
def test_bad_input_is_refused_with_its_cause(dem, options, cause):
    with pytest.raises(core.InputError, match=cause):
        core.similar_terrain(dem, **options)


def test_a_model_refuses_what_it_has_already_settled(model):
    with pytest.raises(core.InputError, match="terrain_model"):
        core.similar_terrain(model, river_cut=False)


@pytest.mark.parametrize("river_cut", [True, False])
def test_artificial_ground_gives_finite_terrain_and_says_what_it_missed(river_cut):
    rows, columns = np.indices((24, 24))
    notes = []
    for dem in (2.0 * rows, 1.0 * (columns > 11), 1.0 * (rows * columns == 121), 1.0 * (rows % 2)):
        made = core.similar_terrain(dem, river_cut=river_cut, screen=False, seed=1)
        assert np.isfinite(made.elevation).all()
        notes += made.notes
    assert any("off the DEM's" in note for note in notes)


@pytest.mark.parametrize("seed", range(3))
def test_shared_flow_loses_no_water_and_its_cuts_and_silt_drain_everything(seed):
    surface = core.fbm_surface((30, 40), 0.3, seed=seed).astype(np.float32)
    surface = np.round(surface) if seed else surface
    flow = Flow(surface, core.Grid(1, 1.5), SILENT)
    assert flow.flooded.mean() > 0.05
    assert flow.area[np.isnan(flow.slope)].sum() == pytest.approx(surface.size, rel=1e-5)
    for drained in (surface - flow.sills(), flow.silted(surface, np.full_like(surface, 1e-3))):
        assert np.abs(core.fill_depressions(drained) - drained).max() < 1e-5


def test_shared_flow_on_a_slope_is_that_of_a_plain_version():
    rows, columns = np.indices((9, 11))
    z = (3 * rows + columns + np.random.default_rng(1).random((9, 11))).astype(np.float32)
    area, rebuilt, shares = np.ones(z.shape), z.astype(float), {}
    cells = sorted(np.ndindex(z.shape), key=lambda cell: -z[cell])
    for cell in cells:
        runs = np.hypot(2 * (rows - cell[0]), columns - cell[1])
        lower = (np.maximum(abs(rows - cell[0]), abs(columns - cell[1])) == 1) & (z < z[cell])
        weights = ((z[cell] - z[lower]) / runs[lower]) ** 2
        shares[cell] = lower, weights / weights.sum(), runs[lower]
        area[lower] += area[cell] * shares[cell][1]
    for cell in cells[-2::-1]:
        lower, weights, runs = shares[cell]
        rebuilt[cell] += 0.25 * (weights @ (rebuilt[lower] + 0.5 * runs) - rebuilt[cell])
    flow = Flow(z, core.Grid(1, 2), SILENT)
    assert flow.area == pytest.approx(area, rel=1e-5)
    found = flow.regraded(z, np.full_like(z, 0.5), np.full_like(z, 0.25))
    assert found == pytest.approx(rebuilt, rel=1e-5)


def test_the_wave_filter_is_a_fourier_filter_of_the_mirrored_surface():
    surface = np.random.default_rng(1).standard_normal((23, 29), np.float32)
    whole = (slice(0, 23), slice(0, 29))
    wave_filter = waves.WaveFilter(waves.measure_waves(surface, surface), 1, surface.shape, whole)
    gains = np.tile(1 + np.sin(np.radians(np.arange(5, 360, 10))), (waves._RINGS.size, 1))
    angle = np.arctan2(fft.fftfreq(46)[:, None], fft.fftfreq(58))
    mirrored = np.pad(surface - surface.mean(), ((0, 23), (0, 29)), "symmetric")
    expected = fft.ifft2(fft.fft2(mirrored) * (1 + np.sin(2 * angle))).real[whole]
    # The table of gains has sectors of 5°, which leaves an error of 3% RMS.
    assert np.std(wave_filter._filtered(waves._cosines(surface), gains) - expected) < 0.05
    assert np.std(surface - expected) > 0.5
