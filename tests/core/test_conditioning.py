"""Breaches, culverts, mapped rivers, kept sinks and closed outlines."""

import breach_reference
import numpy as np
import pytest

from fractal_terrain import core
from fractal_terrain.core.conditioning import breaching
from fractal_terrain.core.conditioning.condition import route_conditioned
from fractal_terrain.core.conditioning.lines import chains_along
from fractal_terrain.core.drainage.lakes import LakeRule


def rough(seed):
    """Noise on a slope: by turns in whole numbers, with nodata, and on cells of changing width."""
    random = np.random.default_rng(seed)
    rows, columns = random.integers(5, 22, 2)
    dem = random.normal(0, 2, (rows, columns)) + 0.2 * np.arange(columns)
    dem = dem.round() if seed % 2 else dem
    if seed % 3 == 0:
        dem[random.random(dem.shape) < 0.04] = np.nan
    # The widths are exact in binary, so that the reference meets the same ties.
    widths = [np.ones(rows), np.full(rows, 0.5), 1 - np.arange(rows) / 32][seed // 2 % 3]
    return dem, widths, random.uniform(1.5, 9), seed % 5 > 0


def valley(rows=40, columns=21):
    """Its river runs down the middle column, and falls by 0.1 a row."""
    row, column = np.indices((rows, columns))
    return 50 - 0.1 * row + 0.5 * np.abs(column - columns // 2)


def accumulation(dem, **options):
    return route_conditioned(core.condition_dem(dem, **options), core.Grid()).accumulation


@pytest.mark.parametrize("seed", range(36))
def test_breaching_equals_the_reference_and_keeps_its_limits(seed):
    dem, widths, longest, diagonals = rough(seed)
    before, grid = dem.copy(), core.Grid(8 * widths, 8)
    found = core.condition_dem(dem, grid=grid, breach_length=8 * longest, diagonals=diagonals)
    expected = breach_reference.breach(dem, widths, longest, diagonals)
    np.testing.assert_allclose(found.elevation, expected, atol=1e-12)
    np.testing.assert_array_equal(dem, before)
    assert not np.any(found.elevation > dem)

    cuts, on_a_cut = found.cuts, np.zeros(dem.shape, bool)
    for index in range(len(cuts)):
        column, row = cuts.line(index).astype(int).T
        length = 8 * np.hypot(np.diff(column) * widths[row[:-1]], np.diff(row)).sum()
        assert cuts.length[index] == pytest.approx(length)
        assert length <= 8 * longest
        assert cuts.depth[index] == pytest.approx((dem - found.elevation)[row, column][1:-1].max())
        on_a_cut[row, column] = True
    assert not np.any((found.elevation < dem) & ~on_a_cut)
    removed = np.nansum((dem - found.elevation) * 64 * widths[:, None])
    assert cuts.volume.sum() == pytest.approx(removed)


@pytest.mark.parametrize("seed", range(12))
def test_a_dem_with_no_pits_is_untouched(seed):
    dem, _, _, diagonals = rough(seed)
    filled = core.fill_depressions(dem, diagonals=diagonals)
    found = core.condition_dem(filled, breach_length=100, diagonals=diagonals)
    np.testing.assert_array_equal(found.elevation, filled)
    assert not len(found.cuts)


@pytest.mark.parametrize("dtype", [np.float32, np.float64])
def test_long_breaches_leave_no_depression_even_where_a_search_outgrows_its_memory(
    dtype, monkeypatch
):
    dem = (1000 + core.fbm_surface((60, 50), 0.4, seed=2)).round(1).astype(dtype)
    dem[20:30, 20:30], dem[0, 0] = dem.min(), dem.min() - 1
    roomy = core.condition_dem(dem, breach_length=1e6).elevation
    np.testing.assert_array_equal(core.fill_depressions(roomy), roomy)
    monkeypatch.setattr(breaching, "_FIRST_ROOM", 16)
    np.testing.assert_array_equal(core.condition_dem(dem, breach_length=1e6).elevation, roomy)


def test_a_breach_is_limited_in_ground_distance():
    dem = valley()
    dem[20:23] += 3
    for grid, least in ((core.Grid(1, 10), 40), (core.Grid(10, 1), 4)):
        assert len(core.condition_dem(dem, grid=grid, breach_length=least).cuts) == 1
        assert not len(core.condition_dem(dem, grid=grid, breach_length=0.99 * least).cuts)


@pytest.mark.parametrize(
    "lines",
    [
        [[(18, 10), (24, 10)]],
        [[(24, 10), (18, 10)]],
        [[(18, 10), (21, 10)], [(24, 10), (21, 10)]],
        [[(18, 10), (24, 10)], [(18, 10), (24, 10)]],
    ],
)
def test_a_culvert_restores_the_stream_bed_however_it_is_drawn(lines):
    dem = valley()
    dem[20:23] += 3
    found = core.condition_dem(dem, culverts=lines, z_factor=0.5)
    np.testing.assert_allclose(found.elevation[:, 10], valley()[:, 10])
    np.testing.assert_array_equal(np.delete(found.elevation, 10, 1), np.delete(dem, 10, 1))
    assert found.cuts.kind.tolist() == ["culvert"]
    assert found.cuts.line(0)[[0, -1]].tolist() == [[10.5, 18.5], [10.5, 24.5]]
    assert (found.cuts.depth[0], found.cuts.volume[0]) == pytest.approx((1.5, 4.5))


def test_two_culverts_may_share_an_outfall():
    dem = valley()
    dem[20:23] += 3
    lines = [[(18, 4), (24, 10)], [(18, 15), (24, 10)]]
    apart = [core.condition_dem(dem, culverts=[line]).elevation for line in lines]
    np.testing.assert_array_equal(
        core.condition_dem(dem, culverts=lines).elevation, np.minimum(*apart)
    )


def test_what_cannot_be_used_is_counted():
    off, idle = [(-9, 3), (-2, 1e12)], [(3, 10), (9, 10)]
    found = core.condition_dem(valley(), culverts=[off, idle], rivers=[off], sinks=[(99, 0)])
    assert [note.split()[:2] for note in found.notes] == [
        ["1", name] for name in ("sinks", "culverts", "culverts", "river")
    ]
    np.testing.assert_array_equal(found.elevation, valley())


@pytest.mark.parametrize(
    "bad",
    [
        {"breach_length": -1},
        {"breach_length": np.nan},
        {"culverts": [(1, 2), (3, 4)]},
        {"rivers": [[(1, 2), (np.nan, 4)]]},
        {"sinks": [1, 2, 3]},
        {"sinks": np.ones((3, 3), bool)},
        {"sinks": np.ones((40, 21), bool)},
    ],
)
def test_bad_input_is_refused(bad):
    with pytest.raises(core.InputError):
        core.condition_dem(valley(), **bad)


@pytest.mark.parametrize("diagonals", [True, False])
def test_chains_are_connected_and_follow_their_lines(diagonals):
    from scipy.spatial import cKDTree

    random = np.random.default_rng(4)
    for _ in range(60):
        line = random.uniform(-15, 45, (4, 2)).round(random.integers(3))
        dense = np.vstack([np.linspace(a, b, 400) for a, b in zip(line, line[1:])])
        inner = dense[np.all((dense > 1.5) & (dense < (27.5, 17.5)), axis=1)]
        chains, _ = chains_along([line], np.zeros((30, 20)), diagonals)
        cells = [np.column_stack(np.divmod(chain, 20)) for chain in chains]
        for chain in cells:
            steps = np.abs(np.diff(chain, axis=0))
            assert np.all((steps.max(axis=1) if diagonals else steps.sum(axis=1)) == 1)
            assert cKDTree(dense).query(chain)[0].max() < 1.5
        if inner.size:
            assert cKDTree(np.vstack(cells)).query(inner)[0].max() < 1.3


TRUNK = [[(2, 10), (12, 10)], [(12, 10), (26, 10)], [(26, 10), (39, 10)]]
BRANCHES = [[(12, 1), (12, 10)], [(26, 19), (26, 10)]]


@pytest.mark.parametrize("flips", range(32))
def test_rivers_are_lowered_alike_whichever_way_each_reach_is_drawn(flips):
    dem = valley()
    dem[9:15, 7:14] += 12
    dem[24:31, 5:15] += 12
    lines = [line[:: -1 if flips >> i & 1 else 1] for i, line in enumerate(TRUNK + BRANCHES)]
    found = core.condition_dem(dem, rivers=lines)
    expected = dem.copy()
    expected[12, 1:11] = np.minimum.accumulate(expected[12, 1:11])
    expected[26, 19:9:-1] = np.minimum.accumulate(expected[26, 19:9:-1])
    expected[2:, 10] = np.minimum.accumulate(expected[2:, 10])
    np.testing.assert_array_equal(found.elevation, expected)
    assert [int(note.split()[0]) for note in found.notes] == [bin(flips).count("1")][:flips]
    assert found.cuts.volume.sum() == pytest.approx((dem - expected).sum())


@pytest.mark.parametrize(("lines", "edge"), [(TRUNK + BRANCHES, 33), (TRUNK, 6)])
def test_a_mouth_under_trees_is_still_the_mouth(lines, edge):
    dem = valley()
    dem[edge:] += 12
    found = core.condition_dem(dem, rivers=lines)
    np.testing.assert_array_equal(found.elevation[edge:, 10], dem[edge - 1, 10])
    assert not found.notes


@pytest.mark.parametrize("way", [1, -1])
@pytest.mark.parametrize("last", [(30, 10), (30, 11)])
def test_two_rivers_may_end_together(last, way):
    lines = [[(2, 4), (30, 10)][::way], [(20, 17), last][::way]]
    found = core.condition_dem(valley(), rivers=lines)
    assert found.cuts.depth.max(initial=0) == 0
    assert bool(found.notes) == (way < 0)


def test_a_river_runs_on_over_a_gap_in_its_line_but_not_over_a_divide():
    dem = valley()
    dem[18:24] += 12
    found = core.condition_dem(dem, rivers=[[(2, 10), (20, 10)], [(21, 10), (39, 10)]])
    np.testing.assert_array_equal(found.elevation[18:24, 10], dem[17, 10])
    ridge = np.tile(50 - 0.5 * np.abs(np.arange(41.0) - 15), (5, 1))
    assert not len(core.condition_dem(ridge, rivers=[[(2, 0), (2, 15)], [(2, 16), (2, 40)]]).cuts)


def test_any_tangle_of_lines_only_lowers_and_accounts_for_it():
    random = np.random.default_rng(7)
    for _ in range(150):
        dem = random.normal(size=(7, 8)).round(1)
        dem[random.random(dem.shape) < 0.05] = np.nan
        lines = [random.integers(-1, 9, (random.integers(1, 5), 2)) for _ in range(3)]
        lines.append(lines[0][1::-1])
        for kind in ("rivers", "culverts"):
            found = core.condition_dem(dem, **{kind: lines})
            assert not np.any(found.elevation > dem)
            assert np.nanmin(found.elevation) == np.nanmin(dem)
            assert found.cuts.volume.sum() == pytest.approx(np.nansum(dem - found.elevation))


def test_a_canal_between_two_basins_does_not_cut_through_their_divide():
    dem = np.tile(50 - 0.5 * np.abs(np.arange(41.0) - 15), (5, 1))
    dem[:, [5, 30]] += 9
    found = core.condition_dem(dem, rivers=[[(2, 15), (2, 0)], [(2, 15), (2, 40)]])
    assert np.argwhere(found.elevation < dem).tolist() == [[2, 5], [2, 30]]


def test_noise_on_level_ground_seldom_overrules_a_line():
    dems = np.random.default_rng(5).normal(size=(40, 3, 150))
    turned = sum(bool(core.condition_dem(d, rivers=[[(1, 0), (1, 149)]]).notes) for d in dems)
    assert turned <= 4


def crater():
    dem = valley()
    dem[12:19, 7:14] = 44 + np.abs(np.indices((7, 7)) - 3).max(axis=0)
    return dem


@pytest.mark.parametrize(
    "more", [{}, {"breach_length": 60}, {"rivers": TRUNK}, {"diagonals": False}]
)
def test_a_kept_sink_takes_all_above_it_even_if_it_is_not_at_the_pit(more):
    dem = crater()
    dem[39] -= 9
    dem[20:39, 10] = np.linspace(46, 38, 19)
    spilling = accumulation(dem, diagonals=more.get("diagonals", True))
    kept = accumulation(dem, sinks=[(13, 8)], **more)
    assert len(core.condition_dem(dem, sinks=[(13, 8)], **more).notes) == ("rivers" in more)
    assert kept[13, 8] >= 17 * 19
    assert spilling[38, 10] - kept[38, 10] == kept[13, 8]


def test_a_mask_of_sinks_swallows_what_reaches_it():
    mask = np.zeros((40, 21), bool)
    mask[20:23, 8:13] = True
    flow = route_conditioned(core.condition_dem(valley(), sinks=mask), core.Grid())
    assert np.all(flow.direction[mask] == 0)
    assert flow.accumulation[flow.direction == 0].sum() == mask.size
    assert flow.accumulation[24, 10] < 40 < flow.accumulation[mask].sum()


def clipped():
    """Two basins, whose rivers run along the raster's edge and along nodata."""
    dem = valley()[:, 10:]
    return np.hstack([dem, np.full((40, 40), np.nan), dem + 5])


@pytest.mark.parametrize("diagonals", [True, False])
@pytest.mark.parametrize("turns", range(4))
def test_a_closed_outline_sends_each_piece_to_its_lowest_cell(turns, diagonals):
    dem = np.rot90(clipped(), turns)
    found = core.condition_dem(dem, close_outline=True, diagonals=diagonals)
    flow = route_conditioned(found, core.Grid())
    counts = np.rot90(flow.accumulation, -turns)
    assert counts[39, [0, 51]].tolist() == [440, 440]
    assert np.all(np.diff(counts[:, 0]) > 0)
    assert np.count_nonzero(flow.direction == 0) == found.exits.size == 2
    np.testing.assert_array_equal(flow.lakes.filled[flow.direction > 0], dem[flow.direction > 0])
    assert not found.notes


def test_closing_the_outline_of_two_basins_is_warned_of():
    (note,) = core.condition_dem(np.vstack([valley()[::-1], valley()]), close_outline=True).notes
    assert "more than one basin" in note


@pytest.mark.parametrize("rule", ["submerged", "level"])
def test_lakes_are_measured_on_the_dem_as_given(rule):
    dem = crater()
    dem[13, 8] = 44.5
    dem[25:30] += 4
    found = core.condition_dem(dem, breach_length=3, rivers=[[(22, 10), (35, 10)]])
    lakes = route_conditioned(found, core.Grid(), rule=LakeRule(rule)).lakes
    assert set(found.cuts.kind) == {"breach", "river"}
    assert not lakes.ids[25:30].any()
    assert lakes.volume.sum() == pytest.approx(np.maximum(lakes.filled - dem, 0).sum())


@pytest.mark.parametrize("closed", [True, False])
def test_tiles_give_the_same_cuts_and_flow(closed):
    dem = crater() + np.random.default_rng(6).normal(0, 0.3, (40, 21))
    dem[30:, :4] = np.nan
    options = {"breach_length": 4, "rivers": TRUNK, "sinks": [(15, 10)], "close_outline": closed}
    options["culverts"] = [[(3, 2), (8, 8)]]
    grid = core.Grid(np.linspace(1, 2, 40), 1)
    whole = core.condition_dem(dem, grid=grid, **options)
    flow = route_conditioned(whole, grid)
    with core.Tiles(rows=7) as tiles:
        tiled = core.condition_dem(core.load_sheet(dem, tiles), grid=grid, **options)
        np.testing.assert_array_equal(tiled.elevation[:], whole.elevation)
        np.testing.assert_array_equal(tiled.cuts.depth, whole.cuts.depth)
        tiled_flow = route_conditioned(tiled, grid)
        np.testing.assert_array_equal(tiled_flow.accumulation[:], flow.accumulation)
        np.testing.assert_array_equal(tiled_flow.lakes.ids[:], flow.lakes.ids)
        np.testing.assert_array_equal(tiled_flow.lake_exits, flow.lake_exits)


def test_a_sheet_that_is_too_large_to_breach_is_refused(monkeypatch):
    with core.Tiles(rows=500) as tiles:
        sheet = core.load_sheet(np.zeros((1500, 1500), np.float32), tiles)
        monkeypatch.setenv("FRACTAL_TERRAIN_MEMORY_GB", "0.02")
        with pytest.raises(core.InputError, match="Breaching cannot go tile by tile"):
            core.condition_dem(sheet, breach_length=5)
