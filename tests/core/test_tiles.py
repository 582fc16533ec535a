"""Tile by tile, every method gives what it gives in memory."""

import dataclasses
import shutil

import numpy as np
import pytest
from scipy import ndimage

from fractal_terrain import core
from fractal_terrain.core.drainage import pits, routing
from fractal_terrain.core.drainage.accumulation import totals_at
from fractal_terrain.core.drainage.fill import fill_and_count
from fractal_terrain.core.landscape.sample import sample_windows

KINDS = ("floats", "terraces", "noise", "flat", "spiral", "maze")


@pytest.fixture(autouse=True)
def _no_sheet_is_loaded_whole(monkeypatch):
    monkeypatch.setattr(core.Sheet, "__array__", lambda *_, **__: pytest.fail("loaded whole"))


def spiral(side):
    """A level channel that winds out from the middle, between walls."""
    heights, (row, column), (down, across) = np.ones((side, side)), (1, 0), (0, 1)
    for length in [side - 2, *np.repeat(np.arange(side - 3, 0, -2), 2)[:-1]]:
        for _ in range(length):
            heights[row, column] = 0
            row, column = row + down, column + across
        down, across = across, -down
    return heights


def terrain(kind, random):
    shape = tuple(random.integers(9, 60, 2))
    rough = ndimage.gaussian_filter(random.normal(size=shape), random.uniform(0, 3))
    rough /= rough.std()
    heights = {
        "floats": lambda: rough,
        "terraces": lambda: np.round(rough * random.uniform(0.5, 3)),
        "noise": lambda: random.integers(0, 3, shape) * 1.0,
        "flat": lambda: np.pad(-1.0 * (rough > 1), 1, constant_values=1),
        "spiral": lambda: spiral(shape[0]),
        "maze": lambda: (random.random(shape) < 0.3) - 1.0 * (rough > 0.8),
    }[kind]().astype(random.choice(["f4", "f8"]))
    if kind == "spiral":
        heights[(heights == 0) & (random.random(heights.shape) < 0.05)] = -1
    if kind == "flat":
        heights[0, 3] = 0
    if random.random() < 0.4:
        heights[ndimage.maximum_filter(random.random(heights.shape) < 0.003, 2)] = np.nan
    geographic = core.Grid(np.linspace(1, 0.6, len(heights)), 1.5)
    return heights, geographic if random.random() < 0.5 else core.Grid(2, 2)


def assert_same(tiled, whole, path="", rtol=1e-9):
    if dataclasses.is_dataclass(whole):
        for field in dataclasses.fields(whole):
            name = field.name
            assert_same(getattr(tiled, name), getattr(whole, name), f"{path}.{name}", rtol)
    elif isinstance(whole, dict):
        assert tiled.keys() == whole.keys(), path
        for key in whole:
            assert_same(tiled[key], whole[key], f"{path}[{key}]", rtol)
    elif isinstance(whole, (tuple, list)):
        assert len(tiled) == len(whole), path
        for one, other in zip(tiled, whole):
            assert_same(one, other, path, rtol)
    elif np.asarray(whole).dtype.kind == "f" and not path.endswith(("filled", "heights")):
        tiled = tiled[:] if isinstance(tiled, core.Sheet) else tiled
        np.testing.assert_allclose(tiled, whole, rtol, rtol / 10, err_msg=path)
    else:
        np.testing.assert_array_equal(
            tiled[:] if isinstance(tiled, core.Sheet) else tiled, whole, path
        )


@pytest.mark.parametrize("rule", ["submerged", "level"])
@pytest.mark.parametrize("diagonals", [True, False])
@pytest.mark.parametrize("kind", KINDS)
def test_drainage_is_that_of_one_array(tmp_path, kind, diagonals, rule):
    random = np.random.default_rng([KINDS.index(kind), diagonals, len(rule)])
    for _ in range(6):
        heights, grid = terrain(kind, random)
        options = {
            "grid": grid,
            "diagonals": diagonals,
            "rule": rule,
            "min_area": random.choice([0, 0, 12]),
            "descent": random.choice(["steepest", "lowest"]),
            "threshold": random.choice([None, 0, 5]),
        }
        whole = core.extract_drainage(heights, **options)
        with core.Tiles(tmp_path, rows=int(random.choice([2, 3, 7, 7, 20, 100]))) as tiles:
            tiled = core.extract_drainage(core.load_sheet(heights, tiles), **options)
            assert_same(tiled, whole)
            assert_same(tiled.basin_ids(), whole.basin_ids())
            if rule == "submerged" and not options["min_area"]:
                counted = fill_and_count(core.load_sheet(heights, tiles), grid, diagonals)[1:]
                area = np.isfinite(heights).sum(axis=1) @ grid.areas(len(heights))
                assert counted == pytest.approx((whole.lakes.count, whole.lakes.area.sum() / area))
    assert not list(tmp_path.iterdir())


@pytest.mark.parametrize("diagonals", [True, False])
@pytest.mark.parametrize("kind", KINDS)
def test_the_fill_counts_the_lakes_that_labelling_finds(tmp_path, monkeypatch, kind, diagonals):
    monkeypatch.setattr(pits, "STRIP_CELLS", 1)  # several strips
    random = np.random.default_rng(KINDS.index(kind))
    for _ in range(15):
        heights, grid = terrain(kind, random)
        wet = core.fill_depressions(heights, diagonals=diagonals) > heights
        count = ndimage.label(wet, np.ones((3, 3)) if diagonals else None)[1]
        under, whole = (c.sum(axis=1) @ grid.areas(len(wet)) for c in (wet, np.isfinite(heights)))
        with core.Tiles(tmp_path, rows=int(random.choice([2, 3, 7, 20]))) as tiles:
            for dem in (heights, core.load_sheet(heights, tiles)):
                found = fill_and_count(dem, grid, diagonals)[1:]
                assert found == (count, pytest.approx(under / whole))


@pytest.mark.parametrize("cells", [[], [0], [59, 3, 20, 21, 3, 20]])
def test_totals_at_cells_come_in_the_order_asked(tmp_path, cells):
    southward, cells = np.full((20, 3), 7, np.uint8), np.array(cells, np.int64)
    rows = cells // 3 + 1
    with core.Tiles(tmp_path, rows=7) as tiles:
        sheet = core.load_sheet(southward, tiles).astype(np.uint8)
        totals = totals_at(sheet, np.arange(1.0, 21)[:, None], cells)
    np.testing.assert_array_equal(totals, rows * (rows + 1) / 2)


@pytest.mark.parametrize("kind", KINDS)
def test_the_order_of_the_queue_decides_no_tie(monkeypatch, kind):
    random, outlets = np.random.default_rng(KINDS.index(kind)), routing.flat_outlets
    for _ in range(10):
        heights, grid = terrain(kind, random)
        usual = core.extract_drainage(heights, grid=grid)
        with monkeypatch.context() as patch:
            patch.setattr(routing, "flat_outlets", lambda *given: outlets(*given)[::-1])
            assert_same(core.extract_drainage(heights, grid=grid), usual)


def test_ties_favour_no_compass_direction():
    heights = np.pad(np.zeros((201, 201)), 1, constant_values=1)
    heights[101, 101] = np.nan
    codes = core.extract_drainage(heights, diagonals=False).direction
    counts = np.bincount(codes.ravel())[1:8:2]
    assert np.ptp(counts) < 0.05 * counts.mean()


def damaged(name, random):
    heights = core.fbm_surface((90, 110), 0.7, relief=5, seed=int(random.integers(99))) + 400
    outside = np.hypot(*(np.indices(heights.shape).T - (45, 55)).T) > 52
    if name == "collar":
        heights[outside] = 0
    elif name == "markers":
        heights[20:26, 30:41], heights[60, 5] = -9999, 32767
    elif name == "smeared":
        heights[30:50, 30:44] = -32768
        heights = ndimage.zoom(heights, 1.3, order=1)
    elif name == "sea":
        heights = np.maximum(heights - np.quantile(heights, 0.3), 0).round()
        heights[50:53, 60:62] = -4
    elif name == "lake and voids":
        heights[12:48, 20:50], heights[66, 70] = heights[30, 35], 900
        heights[58:70, 30:36] = heights[outside] = np.nan
    elif name == "quarry and shaft":
        heights[12:30, 20:40], heights[60:64, 70:73] = 100, heights[60:64, 70:73] - 900
    elif name == "dents":
        heights[[13, 41, 70], [20, 80, 50]] = -9999
        heights = ndimage.shift(heights, (0.3, 0.6), order=1, mode="nearest")
    elif name == "filled":
        heights = core.fill_depressions(heights)
    return heights


DAMAGE = ("none", "collar", "markers", "smeared", "sea", "lake and voids", "filled")
DAMAGE += ("quarry and shaft", "dents")


@pytest.mark.parametrize("name", DAMAGE)
def test_screening_and_diagnosis_are_those_of_one_array(tmp_path, name):
    random = np.random.default_rng(DAMAGE.index(name))
    for rows in (7, 32):
        heights = damaged(name, random)
        whole = core.screen_dem(heights)
        assert (name in ("none", "filled")) != any(whole.counts.values())
        with core.Tiles(tmp_path, rows=rows) as tiles:
            tiled = core.screen_dem(core.load_sheet(heights, tiles))
            assert_same(tiled, whole)
            stated = {"nodata": [0, 100], "sea_level": float(np.nanquantile(heights, 0.4))}
            assert_same(
                *(core.screen_dem(z, **stated) for z in (core.load_sheet(heights, tiles), heights))
            )
            assert_same([tiled.land(), tiled.terrain()], [whole.land(), whole.terrain()])
            assert_same(core.diagnose_dem(tiled), core.diagnose_dem(whole))
            assert_same(core.bridge_voids(tiled.heights), core.bridge_voids(whole.heights))


@pytest.mark.parametrize("options", [{}, {"separate": True}, {"order": 3}, {"subbasins": 6}])
@pytest.mark.parametrize("name", ["sea", "lake and voids"])
def test_watersheds_are_those_of_one_array(tmp_path, name, options):
    random = np.random.default_rng(len(name))
    heights, grid = damaged(name, random), core.Grid(np.linspace(30, 25, 90), 30)
    outlets = None
    if "separate" in options or "subbasins" in options:
        # The largest basins' own outlets, so that some span several tiles.
        largest = core.delineate_watersheds(
            core.screen_dem(heights), grid=grid, threshold=25
        ).basins
        outlets = np.vstack([[basin.outlet for basin in largest], random.integers(15, 75, (5, 2))])
    options = {"grid": grid, "threshold": 25, **options}
    whole = core.delineate_watersheds(core.screen_dem(heights), outlets, **options)
    with core.Tiles(tmp_path, rows=7) as tiles:
        screening = core.screen_dem(core.load_sheet(heights, tiles))
        tiled = core.delineate_watersheds(screening, outlets, **options)
        basins = tiled.whole_basins or tiled.basins
        assert any(isinstance(basin.inside, core.Sheet) for basin in basins)
        assert_same(tiled, whole, rtol=1e-7)


@pytest.mark.parametrize("detrend", [False, True])
def test_the_variogram_is_exact_at_short_lags_and_says_where_it_samples(
    tmp_path, monkeypatch, detrend
):
    heights = core.fbm_surface((700, 620), 0.6, seed=1)
    heights[:300, :280] = heights[np.random.default_rng(1).random(heights.shape) < 0.01] = np.nan
    options = {"grid": core.Grid(3, 2), "directions": 4, "detrend": detrend, "seed": 1}
    options.update(simulations=40)
    short, long = (core.measure_roughness(heights, max_lag=m, **options) for m in (120, 600))
    monkeypatch.setenv("FRACTAL_TERRAIN_MEMORY_GB", "0.005")
    with core.Tiles(tmp_path) as tiles:
        sheet = core.load_sheet(heights, tiles)
        assert_same(core.measure_roughness(sheet, max_lag=120, **options), short, rtol=1e-8)
        sampled = core.measure_roughness(sheet, max_lag=600, **options)
    curve, exact = sampled.variogram, long.variogram.upper <= sampled.variogram.sampled_from
    assert 0 < exact.sum() < exact.size
    assert np.array_equal(curve.pairs[exact], long.variogram.pairs[exact])
    np.testing.assert_allclose(curve.variance[exact], long.variogram.variance[exact], 1e-9)
    np.testing.assert_allclose(curve.variance, long.variogram.variance, 0.02)
    assert f"one in {curve.stride} of its rows" in " ".join(sampled.notes)


@pytest.mark.parametrize("step", [1, 5])
def test_the_local_dimension_is_that_of_one_array(tmp_path, step):
    heights = core.fbm_surface((300, 80), 0.6, relief=30, seed=2).round()
    heights[120:140, :30] = np.nan
    options = {"grid": core.Grid(np.linspace(1, 0.9, 300), 1), "window": 17, "step": step}
    with core.Tiles(tmp_path, rows=7) as tiles:
        tiled = core.local_roughness(core.load_sheet(heights, tiles), **options)
        assert_same(tiled, core.local_roughness(heights, **options))


def test_the_landscape_test_maps_every_tile_and_names_its_windows(tmp_path, monkeypatch):
    heights = core.fbm_surface((400, 600), 0.6, seed=3)
    heights[:200, :200] = np.nan
    whole = core.landscape_test(heights, twins=8, coarser=False, seed=1)
    monkeypatch.setenv("FRACTAL_TERRAIN_MEMORY_GB", "0.004")
    with core.Tiles(tmp_path) as tiles:
        tiled = core.landscape_test(core.load_sheet(heights, tiles), twins=8, coarser=False, seed=1)
    assert_same(tiled.asymmetry, whole.asymmetry)
    assert tiled.graded is False
    assert "about 200 × 200 cells. It was fluvial in 0 of 5" in " ".join(tiled.notes)
    assert "(0, 0)" not in " ".join(tiled.notes)


def test_a_landscape_of_one_window_gets_the_answers_that_it_does_in_memory(tmp_path):
    heights = core.fbm_surface((150, 140), 0.6, seed=3)
    whole = core.landscape_test(heights, twins=8, seed=1)
    with core.Tiles(tmp_path, rows=37) as tiles:
        tiled = core.landscape_test(core.load_sheet(heights, tiles), twins=8, seed=1)
    assert len(tiled.scales) == len(whole.scales) > 1
    for ours, expected in zip(tiled.scales, whole.scales):
        assert_same(ours, expected)
    assert tiled.notes == whole.notes


@pytest.mark.parametrize("nodata", [None, 255])
def test_saved_directions_accumulate_as_a_sheet(tmp_path, nodata):
    heights = core.fbm_surface((40, 30), 0.6, seed=3)
    heights[5:9, 10:20] = np.nan
    drainage = core.extract_drainage(heights)
    with core.Tiles(tmp_path, rows=7) as tiles:
        saved = core.load_sheet(drainage.direction, tiles, nodata=nodata)
        assert np.array_equal(core.accumulate(saved)[:], drainage.accumulation)
        for no_codes in (saved + 0.5, saved - 256, saved + 256, core.accumulate(saved)):
            with pytest.raises(core.InputError, match="whole numbers 0 to 8"):
                core.accumulate(no_codes)
        with pytest.raises(core.InputError, match="different shapes"):
            core.accumulate(saved, core.load_sheet(np.ones((50, 30)), tiles))


def test_what_a_sheet_cannot_do_is_refused_with_advice(tmp_path):
    mask = np.array([True, False, True])
    with core.Tiles(tmp_path) as tiles:
        sheet = core.load_sheet(np.eye(3), tiles)
        for key in np.s_[(..., 1), mask, (mask, mask), ([0.5], [1]), [0, 1], (0, 0, 0)]:
            with pytest.raises(TypeError, match="Slice it"):
                sheet[key]
        with pytest.raises(TypeError, match=r"numpy\.median\. Slice it"):
            np.median(sheet)
    with pytest.raises(core.InputError, match="scratch files in"), core.Tiles(tmp_path / "none"):
        pass


@pytest.mark.parametrize("shape", [(1201, 1201), (643, 1197), (100, 4100), (1024, 1025)])
def test_a_few_windows_leave_no_margin_out(shape):
    times_sampled = np.zeros(shape, int)
    for window in sample_windows(np.zeros(shape), 5000):
        times_sampled[window] += 1
        assert max(times_sampled[window].shape) <= 1024
    assert (times_sampled == 1).all()


def test_a_sheet_slices_as_an_array_does(tmp_path):
    values = np.random.default_rng(1).random((40, 23))
    np.save(tmp_path / "values.npy", values)
    cells = np.array([3, 39, 0, 3]), np.array([22, 0, 5, 1])
    keys = np.s_[
        5, -1, 3:30, ::-3, (slice(2, 39, 9), slice(20, 3, -2)), (7, 8), (slice(None), 4), 9:2
    ]
    with core.Tiles(tmp_path, rows=7) as tiles:
        sheet = core.load_sheet(np.load(tmp_path / "values.npy", "r"), tiles)
        for key in (*keys, cells):
            assert np.array_equal(sheet[key], values[key])
            assert np.array_equal(
                np.where(sheet > 0.5, 1 - sheet, 0)[key], ((1 - values) * (values > 0.5))[key]
            )
        assert np.array_equal(sheet[sheet < 0.1], values[values < 0.1])
    with pytest.raises(core.InputError, match="with block"):
        core.fill_depressions(sheet)


def test_scratch_files_go_on_cancel_and_are_checked_against_the_disk(tmp_path, monkeypatch):
    heights, reported = core.fbm_surface((80, 80), 0.5, seed=1), []
    progress = core.Progress(reported.append, lambda: len(reported) > 20)
    with pytest.raises(core.Cancelled), core.Tiles(tmp_path, rows=7) as tiles:
        core.extract_drainage(core.load_sheet(heights, tiles), progress=progress)
    usage = shutil.disk_usage(tmp_path)._replace(free=1000)
    monkeypatch.setattr(shutil, "disk_usage", lambda _: usage)
    with pytest.raises(core.InputError, match="Make room"), core.Tiles(tmp_path) as tiles:
        core.load_sheet(heights, tiles)
    assert not list(tmp_path.iterdir())


def test_a_cluster_gives_the_same_even_when_a_worker_is_killed(tmp_path, cluster):
    (address, workers), killed_at = cluster, []
    heights = damaged("sea", np.random.default_rng(1))
    whole = core.extract_drainage(core.screen_dem(heights).land())

    def kill_a_worker(fraction):
        if fraction > 0.42 and not killed_at:
            killed_at.append(fraction)
            workers[0].kill()

    with core.Tiles(tmp_path, rows=16, scheduler=address) as tiles:
        land = core.screen_dem(core.load_sheet(heights, tiles)).land()
        assert_same(core.extract_drainage(land, progress=core.Progress(kill_a_worker)), whole)
    assert killed_at[0] < 0.7


def test_sheets_compute_as_arrays_do_or_refuse(tmp_path):
    heights = np.maximum(core.fbm_surface((40, 40), 0.3, relief=5, seed=1) + 3, 0)
    with core.Tiles(tmp_path, rows=10) as tiles, np.errstate(divide="ignore"):
        sheet = core.load_sheet(heights, tiles)
        for change in (lambda z: np.where(z > 0, z, -np.inf), lambda z: z.astype(np.int16)):
            expected = core.fill_depressions(change(heights))
            np.testing.assert_array_equal(core.fill_depressions(change(sheet))[:], expected)
        for axis in (0, 1, -1):
            assert (
                np.count_nonzero(sheet, axis).tolist() == np.count_nonzero(heights, axis).tolist()
            )
        assert np.count_nonzero(sheet).dtype == np.int64
        with pytest.raises(core.InputError, match="different shapes"):
            sheet - core.load_sheet(np.ones((50, 50)), tiles)


def test_the_local_map_keeps_to_the_memory_that_there_is(tmp_path, monkeypatch):
    heights = core.fbm_surface((400, 400), 0.5, seed=1)
    whole = core.local_roughness(heights)
    with core.Tiles(tmp_path, rows=16) as tiles:
        sheet = core.load_sheet(heights, tiles)
        monkeypatch.setenv("FRACTAL_TERRAIN_MEMORY_GB", "0.008")
        np.testing.assert_array_equal(core.local_roughness(sheet).dimension[:], whole.dimension)
        wide = core.load_sheet(np.tile(heights, (3, 6)), tiles)
        with pytest.raises(core.InputError, match="memory"):
            core.local_roughness(wide, window=257)


def test_nodata_is_loaded_from_a_marker_and_from_a_lazy_mask(tmp_path):
    raw = np.arange(400, dtype=np.int16).reshape(20, 20)
    raw[5:8, 5] = -32768
    expected = np.where(raw < 0, np.nan, raw)
    with core.Tiles(tmp_path, rows=7) as tiles:
        np.testing.assert_array_equal(core.load_sheet(raw, tiles, nodata=-32768)[:], expected)
        with pytest.warns(core.NodataWarning):
            assert core.load_sheet(raw, tiles).min() == -32768
        with pytest.raises(core.InputError, match="two-dimensional"):
            core.load_sheet("dem.npy", tiles)
        lazy = pytest.importorskip("dask.array").from_array(np.ma.masked_less(raw, 0), chunks=6)
        np.testing.assert_array_equal(core.load_sheet(lazy, tiles)[:], expected)


def test_a_sheet_says_that_its_block_has_ended(tmp_path):
    with core.Tiles(tmp_path, rows=4) as tiles:
        sheet = core.load_sheet(np.ones((9, 9)), tiles)
    with pytest.raises(core.InputError, match="with block"):
        sheet[2:4]


def test_a_scratch_file_that_cannot_be_written_names_its_folder(tmp_path):
    with core.Tiles(tmp_path, rows=4) as tiles:
        sheet = core.load_sheet(np.ones((9, 9)), tiles)
        shutil.rmtree(next(tmp_path.iterdir()))
        with pytest.raises(core.InputError, match=f"scratch files in .*{tmp_path.name}"):
            sheet[0:4] = np.ones((4, 9))
