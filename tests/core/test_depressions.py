import numpy as np
import pytest
from depression_reference import neighbours, settle, steepest_basins
from scipy import ndimage

from fractal_terrain import core

KINDS = ("floats", "holes", "ties", "ties and holes")
CASES = [(kind, diagonals) for kind in KINDS for diagonals in (True, False)]


def terrains(kind, count, largest=16):
    """Each with a grid whose cells shrink from row to row, where ties make the slopes no matter."""
    random = np.random.default_rng(KINDS.index(kind))
    for _ in range(count):
        shape = tuple(random.integers(3, largest, 2))
        heights = ndimage.gaussian_filter(random.normal(size=shape), random.uniform(0, 0.9))
        heights *= random.uniform(1, 4) / heights.std()
        heights[[0, -1]] += (wall := random.choice([0, 5]))
        heights[:, [0, -1]] += wall
        grid = core.Grid()
        if "ties" in kind:
            heights, grid = heights.round(), core.Grid(np.linspace(1, 0.6, shape[0]), 1.5)
        if "holes" in kind:
            heights[random.random(shape) < 0.02] = np.nan
        yield heights, grid, random


def structure(diagonals):
    return ndimage.generate_binary_structure(2, 1 + diagonals)


@pytest.mark.parametrize(("kind", "diagonals"), CASES)
def test_water_settles_as_in_the_slow_reference(kind, diagonals):
    merged = 0
    for heights, grid, random in terrains(kind, 40):
        nested = core.nest_depressions(heights, grid=grid, diagonals=diagonals)
        basins = nested._listing.hollows.basins
        if "ties" not in kind:
            assert np.array_equal(basins, steepest_basins(heights, diagonals))
        areas = grid.areas(len(heights))[:, None]
        for runoff in (0.03, 0.25, random.random(heights.shape) ** 8 * 6):
            water = core.pour_runoff(nested, runoff)
            surface, lost = settle(heights, basins, runoff, areas, diagonals)
            np.testing.assert_allclose(water.lakes.filled, surface, rtol=0, atol=1e-9)
            assert water.outflow_volume == pytest.approx(lost, rel=1e-9)
            merged += np.isin(water.depression[water.fullness < 1], nested.parent).sum()
    assert merged > 10


@pytest.mark.parametrize(("kind", "diagonals"), CASES)
def test_water_is_conserved_level_and_never_lowered_by_more(kind, diagonals):
    for heights, grid, random in terrains(kind, 30, 60):
        nested = core.nest_depressions(heights, grid=grid, diagonals=diagonals, z_factor=0.3048)
        areas = np.where(np.isnan(heights), 0, grid.areas(len(heights))[:, None])
        runoff, before = np.zeros(heights.shape), heights
        for scale in np.geomspace(1e-4, 3, 8):
            runoff = runoff + scale * random.random(heights.shape) ** 4
            water = core.pour_runoff(nested, runoff)
            surface, total = water.lakes.filled, (runoff * areas).sum()
            on_the_map = np.nansum((surface - heights) * areas) * 0.3048
            assert water.stored_volume + water.outflow_volume == pytest.approx(total, rel=1e-9)
            assert on_the_map + water.outflow_volume == pytest.approx(total, rel=1e-9)
            assert water.wet_area == pytest.approx(areas[surface > heights].sum())
            assert not (surface < before - 1e-12).any()
            # At rest, no neighbour of a wet cell has its water or its ground any lower.
            lowest = ndimage.minimum_filter(
                np.nan_to_num(surface, nan=-np.inf), footprint=structure(diagonals)
            )
            assert np.array_equal(lowest[surface > heights], surface[surface > heights])
            volumes = nested.volume[water.depression - 1]
            np.testing.assert_allclose(water.fullness * volumes, water.lakes.volume, atol=1e-9)
            before = surface


@pytest.mark.parametrize(("kind", "diagonals"), CASES)
def test_unlimited_runoff_gives_the_flooded_lakes(kind, diagonals):
    for heights, grid, random in terrains(kind, 30, 60):
        options = {"grid": grid, "diagonals": diagonals, "min_depth": random.choice([0, 1, 2])}
        full = core.flood_lakes(heights, **options)
        nested = core.nest_depressions(
            heights, descent=random.choice(["steepest", "lowest"]), **options
        )
        for runoff in (np.inf, 1e6):
            water = core.pour_runoff(nested, runoff)
            for name in ("filled", "ids", "area", "perimeter", "level", "max_depth", "volume"):
                np.testing.assert_array_equal(getattr(water.lakes, name), getattr(full, name))
            assert (water.fullness == 1).all()
            assert sorted(water.depression) == list(1 + np.flatnonzero(nested.parent == 0))
            assert water.stored_volume == pytest.approx(nested.capacity)
            assert water.draining_area == pytest.approx(nested.total_area)


def test_many_strips_give_the_flooded_lakes_on_any_number_of_threads(monkeypatch):
    for heights in (
        fbm := core.fbm_surface((900, 700), 0.4, seed=3),
        (20 * fbm / fbm.std()).round(),
    ):
        nested = core.nest_depressions(heights)
        assert np.array_equal(
            core.pour_runoff(nested, np.inf).lakes.ids, core.flood_lakes(heights).ids
        )
        with monkeypatch.context() as patch:
            patch.setenv("FRACTAL_TERRAIN_THREADS", "1")
            alone = core.nest_depressions(heights)
        assert np.array_equal(alone.spills_to, nested.spills_to)


def depressions_by_slicing(heights, areas, diagonals, min_depth, min_volume):
    """Each closed patch below each level, kept where it is large and about to meet another or drain."""
    filled, found, growing = core.fill_depressions(heights, diagonals=diagonals), {}, {}
    for level in [*np.unique(heights[~np.isnan(heights)]), np.inf]:
        labels, count = ndimage.label((heights < level) & (filled >= level), structure(diagonals))
        patches = {}
        for label in range(1, count + 1):
            depth = np.where(labels == label, level - heights, 0)
            if depth.max() >= min_depth and (depth * areas).sum() >= min_volume:
                patches[frozenset(np.flatnonzero(depth))] = (
                    level,
                    depth.max(),
                    (depth * areas).sum(),
                )
        for cells, facts in growing.items():
            above = next((patch for patch in patches if cells <= patch), None)
            if above is None or sum(other <= above for other in growing) > 1:
                found[cells] = facts
        growing = patches
    return found


@pytest.mark.parametrize(("kind", "diagonals"), CASES)
@pytest.mark.parametrize(("min_depth", "min_volume"), [(0, 0), (1.5, 0), (0, 3.14)])
def test_the_hierarchy_is_what_slicing_at_every_level_finds(kind, diagonals, min_depth, min_volume):
    nested_count = 0
    for heights, grid, _ in terrains(kind, 40):
        limits = {"min_depth": min_depth, "min_volume": min_volume}
        nested = core.nest_depressions(heights, grid=grid, diagonals=diagonals, **limits)
        areas = grid.areas(len(heights))[:, None]
        expected = depressions_by_slicing(heights, areas, diagonals, **limits)
        cells = [frozenset(nested.cells_of(i + 1)) for i in range(nested.count)]
        assert set(cells) == set(expected)
        assert len(cells) == len(expected)
        for i, own in enumerate(cells):
            assert (nested.spill[i], nested.depth[i], nested.volume[i]) == pytest.approx(
                expected[own]
            )
            around = [j + 1 for j, other in enumerate(cells) if own < other]
            assert nested.parent[i] == max(around, default=0)
            assert (
                nested.floor[i]
                == heights.flat[nested.floor_cell[i]]
                == heights.flat[list(own)].min()
            )
            assert nested.spills_to[i] not in (i + 1, *nested.parent[nested.parent > 0])
        assert np.array_equal(heights.flat[nested.spill_cells()], nested.spill)
        assert (
            len(nested.persistence())
            == nested.count - np.unique(nested.parent[nested.parent > 0]).size
        )
        nested_count += np.count_nonzero(nested.parent)
    assert nested_count


@pytest.mark.parametrize(("kind", "diagonals"), CASES)
def test_overflow_followed_downstream_leaves_the_dem(kind, diagonals):
    for heights, _, random in terrains(kind, 30, 60):
        nested = core.nest_depressions(
            heights, diagonals=diagonals, min_depth=random.choice([0, 2])
        )
        onward = np.append(0, np.where(nested.parent > 0, nested.parent, nested.spills_to))
        for _ in range(12):
            onward = onward[onward]
        assert not onward.any()


def test_pits_at_one_level_spill_towards_the_way_out():
    assert core.nest_depressions(trough(9, 2, 4, 3, 4, 1, 2)).spills_to.tolist() == [2, 3, 0]


@pytest.mark.parametrize(("kind", "diagonals"), CASES)
def test_a_depression_spills_over_a_cell_of_its_own_rim(kind, diagonals):
    for heights, _, random in terrains(kind, 20, 40):
        nested = core.nest_depressions(
            heights, diagonals=diagonals, min_depth=random.choice([0, 2])
        )
        for number, cell in enumerate(nested.spill_cells(), 1):
            around = neighbours(np.unravel_index(cell, heights.shape), heights.shape, diagonals)
            assert {row * heights.shape[1] + column for row, column in around} & set(
                nested.cells_of(number)
            )


def trough(*bed):
    return np.array([[99] * len(bed), bed, [99] * len(bed)], float)


def test_a_hand_built_valley_fills_spills_and_merges():
    # Two pits merge at 4 and spill at 6 through a small one, to a pit that leaves at 3.
    heights = trough(99, 1, 4, 2, 6, 4.5, 5, 0, 3)
    nested = core.nest_depressions(heights, diagonals=False)
    assert nested.volume.tolist() == [11, 3, 3, 2, 0.5]
    assert nested.floor.tolist() == [1, 1, 0, 2, 4.5]
    assert nested.parent.tolist() == [0, 1, 0, 1, 0]
    assert nested.spills_to.tolist() == [5, 4, 0, 2, 3]
    assert nested.catchment.tolist() == [4, 2, 2, 2, 1]
    assert nested.persistence().tolist() == [5, 3, 2, 0.5]

    pruned = core.nest_depressions(heights, diagonals=False, min_depth=2.5)
    assert (pruned.volume.tolist(), pruned.spills_to.tolist()) == ([11, 3], [2, 0])
    assert pruned.catchment.tolist() == [4, 3]

    water = core.pour_runoff(nested, 1.1)  # the second pit has spilled 0.2 into the first
    assert water.lakes.level == pytest.approx([3.4, 4, 5, 2.8])
    assert water.fullness == pytest.approx([0.8, 1, 1, 2.8 / 3])
    assert water.draining_area == 20
    water = core.pour_runoff(nested, 2)
    assert water.lakes.level.tolist() == [5, 5, 3]
    assert (water.stored_volume, water.draining_area) == (11.5, 23)


def test_pruning_leaves_the_water_where_it_was():
    heights = core.fbm_surface((120, 120), 0.5, seed=2)
    # Not in a round ratio, at which a small lake can be exactly as deep as the limit.
    limit, runoff = 0.1 * heights.std(), 0.01 * np.e / 3 * heights.std()
    every = core.pour_runoff(core.nest_depressions(heights), runoff)
    large = core.pour_runoff(core.nest_depressions(heights, min_depth=limit), runoff)
    assert np.array_equal(large.lakes.filled, every.lakes.filled)
    assert np.array_equal(large.lakes.area, every.lakes.area[every.lakes.max_depth >= limit])
    assert 0 < large.lakes.count == np.unique(large.depression).size < every.lakes.count


def test_a_cone_fills_as_its_volume_says():
    radius = np.hypot(*np.mgrid[-300:301, -300:301])
    nested = core.nest_depressions(0.1 * radius)
    water = core.pour_runoff(nested, 0.5)
    level = (3 * 0.5 * 599**2 * 0.1**2 / np.pi) ** (1 / 3)
    assert water.lakes.level == pytest.approx([level], rel=1e-4)


def test_a_hundred_thousand_nested_pits_need_no_recursion():
    bed = np.zeros(200_001)
    bed[2::2] = np.arange(1, 100_001)
    heights = np.pad(bed[None], ((1, 1), (0, 0)), constant_values=1e6)
    heights[1, 0] = 1e6
    nested = core.nest_depressions(heights)
    assert nested.count == 199_999
    runoff = np.zeros(heights.shape)
    runoff[1, 1] = nested.capacity / 2
    water = core.pour_runoff(nested, runoff)
    assert water.lakes.volume.sum() == pytest.approx(nested.capacity / 2, rel=1e-9)


def test_the_curves_are_those_of_single_runs_and_end_full():
    heights = core.fbm_surface((150, 150), 0.5, seed=4)
    nested = core.nest_depressions(heights, grid=core.Grid(30, 30), min_depth=0.01 * heights.std())
    pattern = np.random.default_rng(1).random(heights.shape)
    curves = core.runoff_curves(nested, pattern=pattern)
    assert curves.stored_volume[0] <= 0.01 * nested.capacity
    assert curves.stored_volume[-2] < curves.stored_volume[-1] == pytest.approx(nested.capacity)
    assert (np.diff(curves.draining_area) >= 0).all()
    for i in range(5, curves.runoff.size, 5):
        water = core.pour_runoff(nested, pattern / pattern.mean() * curves.runoff[i])
        laws = core.measure_lake_laws(water.lakes.area, water.lakes.perimeter, cell_area=900)
        assert (curves.lake_count[i], curves.largest_lake[i]) == (
            water.lakes.count,
            water.lakes.area.max(),
        )
        assert (curves.korcak_b[i], curves.likelihood_b[i]) == pytest.approx(
            (laws.korcak_b, laws.pareto.b)
        )
        for name in ("stored_volume", "outflow_volume", "wet_area", "draining_area"):
            assert getattr(curves, name)[i] == pytest.approx(getattr(water, name))


@pytest.mark.parametrize("heights", [np.zeros((5, 5)), np.ones((1, 4)), np.mgrid[:6, :7][0]])
def test_ground_without_a_pit_loses_everything(heights):
    nested = core.nest_depressions(heights)
    water = core.pour_runoff(nested, 2)
    assert (nested.count, water.lakes.count, water.outflow_volume) == (0, 0, 2 * heights.size)
    assert nested.spill_cells().size == nested.persistence().size == 0
    assert not core.runoff_curves(nested).lake_count.any()


@pytest.mark.parametrize(
    "runoff", [-1, np.nan, "1", np.ones(3), np.full((3, 3), np.nan), np.ma.masked_all((3, 3))]
)
def test_runoff_that_is_no_depth_is_refused(runoff):
    with pytest.raises(core.InputError, match="runoff"):
        core.pour_runoff(core.nest_depressions(trough(9, 1, 9)), runoff)
