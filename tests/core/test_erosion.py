import itertools
import re
import tracemalloc

import numpy as np
import pytest
from precipiton_reference import Model
from scipy import stats

from fractal_terrain import core
from fractal_terrain.core import Grid, InputError
from fractal_terrain.core.erosion import precipiton
from fractal_terrain.core.erosion.notation import read_schedule, read_strata
from fractal_terrain.core.erosion.rain import Rain
from fractal_terrain.core.erosion.rivers import river_change, without_uplift
from fractal_terrain.core.erosion.schedule import Phase
from fractal_terrain.core.erosion.strata import Stratum

SHAPE = (12, 14)
BEDS = [Stratum(0.3, 4, 7), Stratum(1.5, top=2)]


def erode(dem, **options):
    return precipiton.erode(dem, **{"samples": 0, "seed": 1, **options})


def noise(seed, low=0.0, high=1.0, shape=SHAPE):
    return np.random.default_rng(seed).uniform(low, high, shape)


def hill(shape=SHAPE):
    y, x = np.indices(shape)
    dem = 10 - np.hypot(y - shape[0] / 2, x - shape[1] / 2) + noise(0, 0, 3, shape)
    dem[3, 4] = np.nan
    return dem


def everything(shape=SHAPE):
    return {
        "grid": Grid(np.linspace(20, 30, shape[0]), 25.0),
        "alluvium": noise(1, shape=shape),
        "alluvium_factor": 2,
        "alluvium_by_slope": True,
        "erodibility_map": noise(2, 0, 1.5, shape),
        "strata": BEDS,
        "strata_offset": noise(3, -1, 1, shape),
        "uplift_map": noise(4, -0.2, 1, shape),
        "schedule": [Phase(capacity=3), Phase(2, uplift=0.2, diffusion=0.01)],
        "cycles": 2,
        "rain_map": noise(5, shape=shape),
        "orographic": 3,
    }


@pytest.fixture
def fallen(monkeypatch):
    """The cells that the rain draws, a list for each pulse."""
    pulses, draw = [], Rain.draw
    monkeypatch.setattr(Rain, "draw", lambda *given: pulses.append(draw(*given)) or pulses[-1])
    return pulses


@pytest.mark.parametrize("edges", ["hold", "deposit"])
@pytest.mark.parametrize(
    "options",
    [
        {},
        {"deposition": False},
        {"erodibility": 0},
        {"alluvium_factor": 2, "alluvium": noise(1), "erodibility_map": noise(2, 0, 2)},
        {"alluvium_factor": 2, "alluvium_by_slope": True},
        {"strata": BEDS, "strata_offset": noise(3, -1, 1)},
    ],
)
def test_the_kernel_equals_the_reference(fallen, options, edges):
    dem, dx, pattern = hill(), np.linspace(20, 30, 12), noise(4)
    options = {**options, "edges": edges, "reference_size": 18}
    found = erode(
        dem,
        grid=Grid(dx, 25.0),
        storms=400,
        uplift=0.5,
        uplift_map=pattern,
        schedule=[Phase(capacity=3), Phase(3, uplift=0.1, diffusion=0.1)],
        **options,
    )
    model, count = Model(dem, dx, 25.0, **options), 0
    for pulse in fallen:
        rise = 0
        for start in pulse[: 400 - count]:
            uplift, diffusion, capacity = (0.5, 0.05, 3) if count < 100 else (0.1, 0.1, 1)
            model.storm(divmod(int(start), 14), diffusion, capacity)
            rise, count = rise + uplift / 167, count + 1
        model.uplift(rise * pattern)
    np.testing.assert_allclose(found.dem, model.z, atol=1e-9, rtol=0)
    np.testing.assert_allclose(found.alluvium, model.z - model.bedrock, atol=1e-9, rtol=0)
    assert found.exported_volume == pytest.approx(model.exported, rel=1e-9)
    assert (found.storms, found.steps) == (count, model.steps)


@pytest.mark.parametrize("edges", ["hold", "deposit"])
@pytest.mark.parametrize("deposition", [True, False])
def test_mass_balances_and_alluvium_is_never_negative(edges, deposition):
    dem, options = hill((40, 30)) + 4000, everything((40, 30))
    found = erode(dem, storms_per_cell=30, edges=edges, deposition=deposition, **options)
    volumes = (found.dem - dem) * options["grid"].areas(40)[:, None]
    error = np.nansum(volumes) - found.uplifted_volume + found.exported_volume
    assert abs(error) < 1e-9 * np.nansum(abs(volumes))
    assert np.nanmin(found.alluvium) >= 0
    assert (found.exported_volume == 0) == (edges == "deposit" and deposition)
    assert np.array_equal(found.dem[0], dem[0]) == (edges == "hold")
    for values in (found.dem, found.alluvium, found.change, found.strata_offset):
        np.testing.assert_array_equal(np.isnan(values), np.isnan(dem))


@pytest.mark.parametrize(("erodibility", "capacity"), [(0.1, 1), (1, 50), (0.5, 0.2)])
def test_no_slope_on_a_storms_path_is_reversed(fallen, erodibility, capacity):
    dem, deposits = -hill(), 0
    for seed in range(150):
        options = {"erodibility": erodibility, "edges": "deposit", "reference_size": 1}
        after = erode(dem, storms=1, diffusion=0, capacity=capacity, seed=seed, **options).dem
        start = divmod(int(fallen[-1][0]), 14)
        path = Model(dem, np.ones(12), 1, **options).storm(start, 0, capacity)
        assert np.all(np.diff([after[cell] for cell in path]) <= 0)
        deposits += np.any(after > dem)
        dem = after
    assert deposits > 30


def test_storms_end_on_flats_and_terraces():
    flat = erode(np.zeros((3, 3)), storms=50, rain_map=np.pad([[1]], 1))
    assert (flat.steps, flat.dem.any()) == (50, False)
    terraces = np.random.default_rng(0).integers(0, 3, (30, 30))
    found = erode(terraces, storms_per_cell=50, erodibility=1, capacity=100, diffusion=0.25)
    assert 0 <= found.dem.min() <= found.dem.max() <= 2


def test_each_process_scales_as_in_table_1():
    def at(size, **options):
        return erode(hill(), grid=Grid(size, size), reference_size=1, storms=900, **options).dem

    alone = {"diffusion": 0, "deposition": False}
    np.testing.assert_array_equal(at(1, **alone), at(2, **alone))
    np.testing.assert_array_equal(at(1), at(2, diffusion=0.2, capacity=2))
    assert np.nanmax(abs(at(1) - at(2))) > 0.1
    sediment = {**alone, "alluvium": np.full(SHAPE, 99), "alluvium_by_slope": True}
    np.testing.assert_array_equal(at(1, **sediment), at(2, erodibility=0.2, **sediment))


def test_diffusion_spreads_a_spike_as_ficks_law_says():
    # Each link is worked by the storms at both ends, so the variance grows by 4 d a storm per cell.
    spike = np.pad([[1.0]], 30)
    runs = [erode(spike, erodibility=0, storms_per_cell=40, seed=seed).dem for seed in range(20)]
    variance = np.mean(runs, axis=0).sum(axis=0) @ np.arange(-30, 31) ** 2
    assert variance == pytest.approx(4 * 0.05 * 40, rel=0.03)


def test_samples_and_snapshots_do_not_change_the_result():
    dem, options = hill((40, 30)), {**everything((40, 30)), "storms": 6000}
    unwatched, watched = erode(dem, **options), erode(dem, samples=7, snapshots=13, **options)
    np.testing.assert_array_equal(watched.dem, unwatched.dem)
    np.testing.assert_array_equal(watched.snapshots[[0, -1]], np.float32([dem, watched.dem]))
    assert not np.array_equal(erode(dem, seed=2, **options).dem, watched.dem, equal_nan=True)

    history, areas = watched.history, options["grid"].areas(40)[:, None] * np.isfinite(dem)
    gained = (history.mean_height - history.mean_height[0]) * areas.sum()
    np.testing.assert_allclose(gained, history.uplifted - history.exported, atol=1e-6)
    final = core.measure_roughness(watched.dem, grid=options["grid"], simulations=0)
    assert history.dimension[-1] == final.dimension
    assert history.peak_height[-1] == np.nanmax(watched.dem[1:-1, 1:-1])
    assert history.mean_alluvium[-1] * areas.sum() == pytest.approx(
        np.nansum(watched.alluvium * areas)
    )


def test_the_peak_is_not_a_fixed_edge():
    ramp = np.tile(np.arange(9.0), (9, 1))
    peak = erode(ramp, storms_per_cell=20, samples=1).history.peak_height
    assert peak[1] < peak[0] == 7


def test_uplift_follows_the_schedule_and_carries_the_strata():
    still = {"erodibility": 0, "diffusion": 0, "strata": BEDS, "z_factor": 0.5, "samples": 4}
    phases = [Phase(), Phase(3, uplift=-1)]
    found = erode(np.zeros((5, 5)), storms_per_cell=8, uplift=6, schedule=phases, cycles=2, **still)
    expected = np.pad(np.full((3, 3), 2 * 6 - 6), 1)
    np.testing.assert_allclose(found.dem, expected)
    np.testing.assert_allclose(found.strata_offset, expected)
    np.testing.assert_allclose(found.history.peak_height, [0, 5, 3, 8, 6])
    assert found.uplifted_volume == pytest.approx(27)
    assert found.phase_ends == (25, 100, 125, 200)
    assert np.isnan(found.history.dimension[0])
    assert "D is empty" in found.notes[0]


@pytest.mark.parametrize("pattern", [None, np.linspace(-1, 3, 1200).reshape(40, 30)])
def test_uplift_alone_does_nothing_to_the_river_beds(pattern):
    row, column = np.indices((40, 30))
    valley = np.where(row < 37, 4.0 * abs(column - 15) - row, np.nan)
    found = core.erode(valley, erodibility=0, diffusion=0, uplift=7, uplift_map=pattern, samples=0)
    rivers = river_change(valley, found.change, Grid())
    assert rivers.mean > 5
    assert without_uplift(rivers, found).change == pytest.approx(0, abs=1e-9)


@pytest.mark.parametrize("orographic", [1, 4, 0.25])
@pytest.mark.parametrize("weights", [None, noise(1, shape=60) ** 4 * (np.arange(60) % 7 > 0)])
def test_rain_falls_in_proportion(weights, orographic):
    height = np.append(np.linspace(100, 200, 59), np.nan)
    cells = Rain(np.isfinite(height), weights, orographic, 1).draw(400_000, height)
    chance = np.nan_to_num(1 + (orographic - 1) * (height - 100) / 100)
    chance *= 1 if weights is None else weights
    counts, wet = np.bincount(cells, minlength=60), chance > 0
    assert not counts[~wet].any()
    assert stats.chisquare(counts[wet], chance[wet] / chance.sum() * 400_000).pvalue > 0.001


def test_the_defaults_do_the_same_at_any_cell_size_and_stay_stable_at_a_pole():
    dem = hill()
    np.testing.assert_allclose(erode(dem, grid=Grid(30, 30)).dem, erode(dem).dem, atol=1e-9)
    for grid in (Grid(np.geomspace(1e-6, 1e5, 12), 1e5), Grid(1, 50)):
        found = erode(dem, grid=grid, storms_per_cell=100, alluvium_by_slope=True)
        assert np.nanmin(dem) <= np.nanmin(found.dem) < np.nanmax(found.dem) < np.nanmax(dem)
        assert bool(found.notes) == (np.ndim(grid.dx) == 1)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"erodibility": 1.1}, "from 0 to 1."),
        ({"erodibility": 0.4, "alluvium_factor": 3}, "from 0 to 0.3333."),
        ({"diffusion": 0.26}, "from 0 to 0.25."),
        ({"reference_size": 4}, "from 0 to 0.01562."),
        ({"schedule": [Phase(), Phase(diffusion=1)]}, "from 0 to 0.25."),
        ({"strata": [Stratum(8, top=1)]}, "from 0 to 0.03125."),
        ({"strata": [Stratum(1, 0, 5), Stratum(1, 4, 6)]}, "overlaps"),
        ({"strata_offset": noise(0)}, "no strata"),
        ({"capacity": -1}, "zero or more"),
        ({"uplift": np.nan}, "finite"),
        ({"storms": 1.5}, "whole number"),
        ({"storms": 3, "schedule": [Phase(), Phase()], "cycles": 2}, "no storms"),
        ({"rain_map": np.zeros(SHAPE)}, "no storm can fall"),
        ({"rain_map": np.ones((3, 3))}, "same shape"),
        ({"alluvium": -noise(0)}, "zero or more"),
        ({"uplift_map": hill()[::-1]}, "nodata on 1 cells"),
        ({"uplift": 1e300}, "too large"),
        ({"reference_size": 1e-300}, "from 1e-06 to 1\u202f000\u202f000"),
        ({"orographic": 0}, "from 0.01 to 100"),
    ],
)
def test_bad_values_are_refused(options, message):
    with pytest.raises(InputError, match=re.escape(message)):
        erode(hill(), **options)


@pytest.mark.parametrize("dem", [np.ones((1, 9)), np.ones((9, 2)), np.full((5, 5), np.nan)])
def test_a_grid_with_no_interior_is_refused(dem):
    with pytest.raises(InputError, match="eight valid neighbours"):
        erode(dem)


def test_inputs_are_not_changed_and_their_order_does_not_matter():
    dem, options = np.asfortranarray(hill()), everything()
    found = erode(
        dem, **{k: np.asfortranarray(v) if "_map" in k else v for k, v in options.items()}
    )
    np.testing.assert_array_equal(found.dem, erode(hill(), **options).dem)
    np.testing.assert_array_equal(dem, hill())
    np.testing.assert_equal({**options, "grid": 0}, {**everything(), "grid": 0})


def test_a_long_run_can_be_cancelled():
    looks = itertools.count()
    with pytest.raises(core.Cancelled):
        erode(hill(), storms=10**12, progress=core.Progress(None, lambda: next(looks) > 5))


@pytest.mark.parametrize(("layers", "samples", "snapshots"), [(0, 0, 0), (0, 1, 0), (4, 0, 5)])
def test_the_memory_estimate_is_near_the_peak(layers, samples, snapshots):
    shape = (1200, 1200)
    dem, options = hill(shape), everything(shape) if layers else {}
    erode(hill(), samples=1, **everything())
    tracemalloc.start()
    erode(dem, storms=1000, samples=samples, snapshots=snapshots, **options)
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert 1 / 1.5 < precipiton.bytes_per_cell(layers, samples, snapshots) * dem.size / peak < 1.5


@pytest.mark.parametrize(
    "text",
    [
        "uplift=-0.5 length=3; capacity=1500",
        " Uplift = −0,5, LENGTH: 3\r\n\r\ncapacity 1.5e3;",
        '"length=3,uplift=-.5;\u00a0capacity=1500,0"',
    ],
)
def test_schedules_are_read_as_typed(text):
    assert read_schedule(text) == [Phase(3, uplift=-0.5), Phase(capacity=1500)]


@pytest.mark.parametrize(
    "text",
    [
        "top=1,500 factor=2",
        "top=1.500 factor=0,2",
        "top=1 500 factor=2",
        "top=1,500.5 factor=2",
        "top=1.500,5 factor=2",
        "top=10³ factor=2",
        "top=800m factor=2",
        "top=800-900 factor=2",
        "top=1 top=2 factor=2",
        "tip=1 factor=2",
        "top=800",
        "800 900 0.2",
    ],
)
def test_doubtful_text_is_refused(text):
    with pytest.raises(InputError, match=r"could mean two|could not be read|needs a factor"):
        read_strata(text)
