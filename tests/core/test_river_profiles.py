"""River profiles against closed forms, following each cell downstream, and plain slow fits."""

import functools
import itertools

import numpy as np
import pytest
from scipy import optimize

from fractal_terrain import core
from fractal_terrain.benchmarks.steady_rivers import GRID, steady_state
from fractal_terrain.core.drainage.neighbours import COLUMN_STEP, ROW_STEP
from fractal_terrain.core.watersheds.river_bed import _isotonic_median


@functools.cache
def steady(concavity, slope=0.05):
    """With that slope where 1 km² drains. Returns its steepness too."""
    steepness = slope * 1e6**concavity
    return steady_state((90, 110), concavity, steepness, 1), steepness


def measure(dem, outlets=None, **options):
    return core.delineate_watersheds(dem, outlets, **{"grid": GRID, "threshold": 20, **options})


def valley(bed):
    """One river down column 3, to the last row. ``bed`` is from its outlet up."""
    dem = np.asarray(bed, float)[::-1, None] + 100 * np.abs(np.arange(7) - 3)
    dem[0] += 1000
    return dem


def trunk_of(dem, **options):
    found = measure(dem, [(len(dem) - 2, 3)], threshold=4, snap_distance=0, **options)
    assert np.all(found.profiles.cells[found.basins[0].trunk, 1] == 3)
    return found.profiles, np.asarray(found.basins[0].trunk)


def rough(seed):
    return 20 * core.fbm_surface((60, 70), 0.7, seed=seed) + np.linspace(0, 400, 70)


@pytest.mark.parametrize("concavity", [0.33, 0.62])
def test_a_steady_state_gives_back_its_concavity_and_steepness(concavity):
    dem, steepness = steady(concavity)
    found = measure(dem, reference_concavity=concavity)
    measures, profiles = found.basins[0].measures, found.profiles
    assert measures["concavity"] == pytest.approx(concavity, abs=0.005)
    assert measures["concav_err"] == 0.01
    for values in (profiles.ksn, profiles.link_ksn, measures["ksn"]):
        np.testing.assert_allclose(values, steepness, rtol=1e-3)
    np.testing.assert_array_equal(profiles.smoothed, profiles.elevation)
    rounded = measure(np.rint(dem), reference_concavity=concavity).basins[0].measures
    assert rounded["concavity"] == pytest.approx(concavity, abs=0.03)
    assert rounded["ksn"] == pytest.approx(steepness, rel=0.05)
    assert measure(dem).basins[0].measures["concavity"] == measures["concavity"]


@pytest.mark.parametrize("options", [{}, {"subbasins": 6}, {"order": 2}])
def test_each_point_is_what_following_the_flow_gives(options):
    widths = np.linspace(20, 30, 60)  # as on a grid in degrees
    found = measure(rough(1), grid=core.Grid(widths, 30), reference_concavity=0.5, **options)
    profiles, direction = found.profiles, found.direction

    def onward(cell):
        return cell[0] + ROW_STEP[direction[cell]], cell[1] + COLUMN_STEP[direction[cell]]

    area, count = np.zeros(direction.shape), core.accumulate(direction)
    for cell in sorted(np.ndindex(direction.shape), key=count.__getitem__):
        area[cell] += 30 * widths[cell[0]]
        area[onward(cell)] += area[cell] * (onward(cell) != cell)
    holder = np.full(direction.shape, -1)
    for index, basin in enumerate(found.basins):
        holder[basin.window][basin.inside] = index
    cells = list(map(tuple, profiles.cells))
    assert sorted(cells) == list(map(tuple, np.argwhere((holder >= 0) & (count > 20))))
    for point, cell in enumerate(cells):
        assert (profiles.area[point], profiles.basin[point]) == pytest.approx(
            (area[cell], holder[cell])
        )
        assert cell in map(tuple, found.network.line(profiles.link[point])[:, ::-1] - 0.5)
        distance = chi = 0
        while (lower := onward(cell)) != cell and holder[lower] >= 0:
            run = np.hypot(30 * (lower[0] - cell[0]), widths[cell[0]] * (lower[1] - cell[1]))
            distance, chi = (
                distance + run,
                chi + run * (area[cell] ** -0.5 + area[lower] ** -0.5) / 2,
            )
            cell = lower
        assert (profiles.distance[point], profiles.chi[point]) == pytest.approx((distance, chi))
    flowing = profiles.below >= 0
    assert np.all(profiles.smoothed[flowing] >= profiles.smoothed[profiles.below[flowing]])


def plain_concavity(profiles, inside):
    """Minimise the scatter of those points about one line, and find where it doubles."""

    def misfit(theta):
        chi = np.zeros(inside.size)
        for point, lower in enumerate(profiles.below):
            run = profiles.distance[point] - profiles.distance[lower]
            chi[point] = chi[lower] + run * profiles.area[point] ** -theta if lower >= 0 else 0
        return 1 - np.corrcoef(chi[inside], profiles.smoothed[inside])[0, 1] ** 2

    best = optimize.minimize_scalar(misfit, bounds=(-0.2, 1.2), options={"xatol": 1e-3})
    doubling = [
        optimize.brentq(lambda theta: misfit(theta) - 2 * best.fun, best.x, end, xtol=1e-3)
        for end in (-0.2, 1.2)
    ]
    return best.x, np.ptp(doubling) / 2


@pytest.mark.parametrize("separate", [False, True])
def test_nested_basins_are_fitted_on_their_own_points(separate):
    steepness = 20 * np.exp(np.linspace(-0.3, 0.3, 110)) * np.ones((90, 1))
    dem = steady_state((90, 110), 0.45, steepness, 2)
    first = measure(dem, threshold=4)
    trunk = np.asarray(first.basins[0].trunk)
    middle = trunk[np.argmax(first.profiles.area[trunk] < first.profiles.area.max() / 2)]
    found = measure(dem, first.profiles.cells[[0, middle]], threshold=4, separate=separate)
    profiles = found.profiles
    np.testing.assert_array_equal(profiles.ksn, first.profiles.ksn)
    run = np.where(profiles.below >= 0, profiles.distance - profiles.distance[profiles.below], 15)
    slope = (profiles.smoothed - profiles.smoothed[profiles.below]) / run
    by_step = np.where(profiles.below >= 0, slope * profiles.area**0.45, profiles.ksn)
    for basin in found.basins:
        mask = np.zeros(dem.shape, bool)
        mask[basin.window] = basin.inside
        inside, measures = mask[tuple(profiles.cells.T)], basin.measures
        fit = measures["concavity"], measures["concav_err"]
        assert fit == pytest.approx(plain_concavity(profiles, inside), abs=0.004)
        assert measures["ksn"] == pytest.approx(np.average(by_step, weights=run * inside))
        assert tuple(profiles.cells[basin.trunk[0]]) == basin.outlet
        assert inside[basin.trunk].all()
    assert found.basins[0].trunk == range(middle if separate else trunk.size)


def test_the_streams_across_a_line_each_have_their_own_base_level():
    dem, _ = steady(0.33)
    fence = core.OutletShape([[(20.5, 10), (20.5, 100)]])
    found = measure(dem, [fence], threshold=8, reference_concavity=0.33)
    assert np.ptp(found.profiles.elevation[found.profiles.below < 0]) > 20
    assert found.basins[0].measures["concavity"] == pytest.approx(0.33, abs=0.005)


def test_a_tributary_has_the_same_profile_whether_or_not_its_river_is_measured():
    dem = np.rint(rough(3) / 5)
    whole = measure(dem, threshold=5).profiles
    for point in np.random.default_rng(1).choice(whole.ksn.size, 12).tolist():
        own = measure(dem, whole.cells[[point]], threshold=5, snap_distance=0).profiles
        same = [np.flatnonzero((whole.cells == cell).all(axis=1))[0] for cell in own.cells]
        assert same[0] == point
        np.testing.assert_allclose(own.smoothed, whole.smoothed[same])
        np.testing.assert_allclose(own.ksn, whole.ksn[same], atol=1e-9)
        np.testing.assert_allclose(own.chi, whole.chi[same] - whole.chi[point], atol=1e-9)


def test_the_isotonic_fit_has_the_least_absolute_error():
    random = np.random.default_rng(1)
    stems = random.integers(0, 5, (40, 6)).astype(float)
    fits = _isotonic_median(stems.ravel(), np.arange(stems.size) % 6 == 0).reshape(stems.shape)
    rising = np.array(list(itertools.combinations_with_replacement(range(5), 6)))
    for stem, fit in zip(stems, fits):
        errors = np.abs(rising - stem).sum(axis=1)
        np.testing.assert_array_equal(fit, rising[errors == errors.min()].min(axis=0))


@pytest.mark.parametrize("z_factor", [1, 0.3048])
def test_whole_number_steps_are_no_steep_reaches(z_factor):
    profiles, trunk = trunk_of(valley(np.rint(np.arange(600) / 40)), z_factor=z_factor)
    slope = z_factor / 40 / 30
    assert profiles.vertical_step == pytest.approx(z_factor)
    np.testing.assert_allclose(profiles.slope[trunk[:-5]], slope, rtol=0.05)
    np.testing.assert_allclose(np.diff(profiles.smoothed[trunk[:-5]]), 30 * slope, rtol=0.05)


def test_a_level_river_in_steps_has_an_even_slope():
    bed = np.concatenate([np.arange(8) * 0.0137, 0.37 + np.arange(400) // 40 * 0.53])
    profiles, trunk = trunk_of(valley(bed))
    np.testing.assert_allclose(profiles.slope[trunk[60:-60]], 0.53 / 40 / 30, rtol=0.05)


@pytest.mark.parametrize(
    ("rows", "change", "options"),
    [
        (slice(50, 52), 15, {}),
        (slice(50, 52), -15, {}),
        (slice(50, 80), 30, {"culverts": [[(119 - 80, 3), (119 - 49, 3)]]}),
    ],
    ids=["a bank", "a pit", "a tunnel"],
)
def test_a_bank_or_a_pit_is_in_the_elevations_but_not_in_the_slopes(rows, change, options):
    bed = 0.3 * np.arange(120) + np.random.default_rng(1).uniform(0, 0.01, 120)
    bed[rows] += change
    profiles, trunk = trunk_of(valley(bed), min_lake_area=1e9, **options)
    np.testing.assert_allclose(profiles.elevation[trunk[:100]], bed[1:101], atol=1e-4)
    np.testing.assert_allclose(profiles.slope[trunk[:100]], 0.01, rtol=0.01)


def test_a_waterfall_stays_and_a_shorter_reach_sharpens_it():
    bed = 0.3 * np.arange(120) + np.random.default_rng(1).uniform(0, 0.1, 120)
    bed[60:] += 40
    for reach, cells in ((None, 16), (120, 4)):
        profiles, trunk = trunk_of(valley(bed), reach_length=reach)
        assert profiles.slope[trunk[:100]].max() == pytest.approx(0.01 + 40 / 30 / cells, rel=0.01)
        assert np.count_nonzero(profiles.slope[trunk[:100]] > 0.02) == cells


@pytest.mark.parametrize("reach", [1, 120, None, 1e6])
def test_a_basins_mean_ksn_counts_each_fall_once_whatever_the_reach(reach):
    bed = np.rint(np.arange(600) / 4) + 40 * (np.arange(600) // 100)
    options = {"threshold": 4, "snap_distance": 0, "reach_length": reach, "reference_concavity": 0}
    found = measure(valley(bed), [(598, 3)], **options)
    # At a concavity of 0, ksn is slope, and its mean is the river's fall over its length.
    fall, length = np.ptp(found.profiles.smoothed), found.profiles.distance.max()
    assert found.basins[0].measures["ksn"] == pytest.approx(fall / length, rel=0.002)


@pytest.mark.parametrize("reach", [1, None, 1e6])
def test_a_links_ksn_is_its_own_whatever_the_reach(reach):
    steepness = np.kron(np.random.default_rng(1).choice([20, 60], (9, 11)), np.ones((10, 10)))
    profiles = measure(steady_state((90, 110), 0.45, steepness, 1), reach_length=reach).profiles
    up = np.flatnonzero(profiles.link != profiles.link[0])  # the outlet has no step down
    run = profiles.distance[up] - profiles.distance[profiles.below[up]]
    link, true = profiles.link[up], steepness[tuple(profiles.cells[up].T)]
    for own in np.unique(link):
        mean = np.average(true, weights=run * (link == own))
        assert profiles.link_ksn[own] == pytest.approx(mean, rel=1e-3)


def test_the_rounding_does_not_show_in_the_ksn_of_short_links():
    dem, steepness = steady(0.45, 0.003)
    profiles = measure(np.rint(dem), min_lake_area=1e9).profiles
    assert (profiles.link_drop < profiles.vertical_step).any()
    np.testing.assert_allclose(profiles.link_ksn, steepness, rtol=0.3)


def test_lakes_and_voids_have_no_ksn_and_spoil_no_other():
    dem, steepness = steady(0.33)
    clean = measure(dem, reference_concavity=0.33)
    trunk = clean.profiles.cells[clean.basins[0].trunk]
    rows, columns = np.indices(dem.shape)
    away = np.hypot(rows - trunk[20, 0], columns - trunk[20, 1])
    for damaged in (np.where(away < 3, np.nan, dem), np.where(away < 5, dem.min() - 50, dem)):
        found = measure(damaged, trunk[:1], reference_concavity=0.33)
        at = tuple(found.profiles.cells.T)
        unknown = np.isnan(damaged)[at] | found.lakes[at]
        assert unknown.any()
        np.testing.assert_array_equal(np.isnan(found.profiles.ksn), unknown)
        assert found.basins[0].measures["ksn"] == pytest.approx(steepness, rel=0.05)


def test_the_links_drops_add_up_to_the_fall():
    dem = np.rint(rough(2))
    found = measure(dem, measure(dem).profiles.cells[[2]])
    profiles, trunk = found.profiles, found.basins[0].trunk
    links = np.unique(profiles.link[trunk])
    assert links.size > 3
    assert profiles.link_drop[links].sum() == pytest.approx(np.ptp(profiles.smoothed[trunk]))
    assert (profiles.link_slope * found.network.length)[links] == pytest.approx(
        profiles.link_drop[links]
    )


@pytest.mark.parametrize(
    ("scale", "threshold", "reason"),
    [(1, 400, "too few"), (0.05, 20, "fall too little"), (1, 9000, "no ksn")],
)
def test_a_concavity_that_cannot_be_supported_is_missing_and_says_why(scale, threshold, reason):
    (basin,) = measure(np.rint(scale * steady(0.33)[0]), threshold=threshold).basins
    assert np.isnan(basin.measures["concavity"])
    assert np.isnan(basin.measures["ksn"]) == (reason == "no ksn")
    assert reason in " ".join(basin.notes)


def test_streams_on_no_one_line_are_doubted():
    def notes(steepness):
        dem = steady_state((90, 110), 0.45, steepness, 1)
        return " ".join(measure(dem).basins[0].notes)

    patches = np.kron(np.random.default_rng(1).choice([5, 100], (5, 5)), np.ones((18, 22)))
    assert "concavity" in notes(patches)
    assert "concavity" not in notes(20)


def test_a_piece_below_the_edge_says_that_its_areas_may_be_too_small():
    ridged = np.pad(valley(np.arange(60)), [(0, 0), (3, 3)], constant_values=-1)
    options = {"threshold": 4, "snap_distance": 0, "separate": True}
    lower, upper = measure(ridged, [(55, 6), (30, 6)], **options).basins
    assert (lower.measures["edge_share"], upper.measures["edge_share"] > 0) == (0, True)
    assert "ksn may be too small" in " ".join(upper.notes)
    assert "A basin upstream may be cut short" in " ".join(lower.notes)
    closed = np.pad(ridged, [(3, 0), (0, 0)], constant_values=-1)
    lower, upper = measure(closed, [(58, 6), (33, 6)], **options).basins
    assert "too small" not in " ".join(lower.notes + upper.notes)


def test_profiles_can_be_left_out_and_bad_options_are_refused():
    found = measure(rough(1), reference_concavity=None)
    assert found.profiles is None
    assert np.isnan(found.basins[0].measures["ksn"])
    for options in ({"reference_concavity": 45}, {"reference_concavity": np.nan}):
        with pytest.raises(core.InputError, match="reference concavity must be"):
            measure(rough(1), **options)
    with pytest.raises(core.InputError, match="reach_length"):
        measure(rough(1), reach_length=-1)
