import numpy as np
import pytest
from mapped_lakes import discs, resized, smoothed_outlines
from scipy import ndimage

from fractal_terrain import core
from fractal_terrain.core.geometry.outlines import trace_outlines
from fractal_terrain.core.geometry.planar import containing_polygon
from fractal_terrain.core.geometry.stepped import PHASE, stepped_sizes
from fractal_terrain.core.nulltest.cut_offs import choose_cut_offs, credible_cell
from fractal_terrain.core.runtime.parallel import serial

QUICK = {"realisations": 19, "seed": 1}


@pytest.fixture(scope="module")
def lakes():
    return core.flood_lakes(core.fbm_surface((200, 200), 0.5, seed=1), min_area=16)


@pytest.fixture(scope="module")
def mapped(lakes):
    return smoothed_outlines(lakes.ids, 1)


@pytest.mark.parametrize("side", [0.7, 1.9, 6])
def test_stepped_sizes_are_those_of_a_raster(mapped, side):
    outlines = [mapped[1][index] for index in np.argsort(-mapped[0])[:8]]
    assert any(len(rings) > 1 for rings in outlines)  # islands
    for rings, cells, sides in zip(outlines, *stepped_sizes(outlines, side)):
        reach = int(np.ptp(np.vstack(rings), axis=0).max() / side) + 2
        steps = np.stack(np.meshgrid(*[np.arange(-reach, reach + 1)] * 2), axis=-1)
        centres = rings[0][0] + side * (steps + 0.5 - PHASE)
        inside = containing_polygon(centres.reshape(-1, 2), [rings]).reshape(steps.shape[:2]) == 0
        assert cells == inside.sum()
        assert sides == np.diff(inside, axis=0).sum() + np.diff(inside, axis=1).sum()


def test_lakes_that_are_already_stepped_keep_their_own_shores(lakes):
    traced, outlines = trace_outlines(lakes.ids), [[] for _ in lakes.area]
    for label, start, end in zip(traced.ring_label, traced.ring_start, traced.ring_end):
        outlines[label - 1].append(30.0 * traced.corners[start:end])
    found = core.lakes_against_chance(900 * lakes.area, outlines, realisations=2).comparisons[0]
    assert (found.cell_size, found.count) == (pytest.approx(30), lakes.count)
    slope = np.polyfit(np.log(lakes.area), np.log(lakes.perimeter), 1)[0]
    assert found.shore_dimension == pytest.approx(2 * slope)


@pytest.mark.ensemble
def test_random_lakes_pass_and_give_their_h_in_any_unit_on_any_threads(mapped):
    areas, outlines = mapped
    found = core.lakes_against_chance(areas, outlines, **QUICK)
    assert found.p_value > 0.05
    assert found.fitted_hurst == pytest.approx(0.5, abs=0.15)
    first = found.comparisons[0]
    assert np.all(first.sizes.twins[:, 0] == first.count)
    with serial():
        scaled = [[1024 * ring for ring in rings] for rings in outlines]
        again = core.lakes_against_chance(1024**2 * areas, scaled, **QUICK)
    assert (again.p_value, again.fitted_hurst) == (found.p_value, found.fitted_hurst)


@pytest.mark.ensemble
def test_each_kind_of_difference_is_named():
    # The validation shows that the test needs some 175 lakes to be sure of these differences.
    lakes = core.flood_lakes(core.fbm_surface((360, 360), 0.5, seed=1), min_area=16)
    assert lakes.count >= 175
    mapped = smoothed_outlines(lakes.ids, 1)

    def first(*lakes, **options):
        return core.lakes_against_chance(*lakes, **QUICK, **options).comparisons[0]

    round_lakes = first(mapped[0], discs(mapped[0]))
    assert (round_lakes.shores_p, round_lakes.fitted_hurst) == (0.05, 0.95)
    lognormal = first(*resized(*mapped, np.random.default_rng(1).lognormal(5, 1, len(mapped[0]))))
    assert lognormal.sizes_p == 0.05 < lognormal.shores_p
    assert first(*mapped, hurst=0.1).shores_p == 0.05


def test_a_huge_lake_counts_in_the_sizes_and_needs_no_raster(mapped):
    areas, outlines = np.append(mapped[0], 1e20), [*mapped[1], *discs([1e20])]
    with_it, without = (
        core.lakes_against_chance(*lakes, min_area=25, realisations=2).comparisons[0]
        for lakes in ((areas, outlines), mapped)
    )
    assert with_it.shore_dimension == without.shore_dimension
    assert (with_it.count, with_it.sizes.observed[-1]) == (without.count + 1, 1)


def test_cut_offs():
    areas = np.sort(1e6 / np.arange(1, 1001))
    assert choose_cut_offs(areas, 0, 0, 4000) == (pytest.approx(1e6 / 900 * 4 ** np.r_[:3]), False)
    assert choose_cut_offs(areas, 5000, 0, 4000) == ([5000, 20000], False)
    assert choose_cut_offs(areas, 0, 0, 100) == ([1e4], True)
    assert choose_cut_offs(np.ceil(areas / 1000), 0, 1, 4000) == ([15.5], False)


def test_smoothed_single_cells_are_not_taken_for_lakes_with_shores():
    ids, _ = ndimage.label(core.flood_lakes(core.fbm_surface((160, 160), 0.3, seed=1)).ids)
    areas = np.sort(smoothed_outlines(ids, 1)[0])
    assert credible_cell(areas) == 0
    assert 8 < choose_cut_offs(areas, 0, 0, 4000)[0][0] < 24


@pytest.mark.parametrize(
    ("areas", "reason"), [([], "30 lakes"), (np.r_[1:30], "30 lakes"), ([7.0] * 40, "too alike")]
)
def test_too_little_to_test_is_said(areas, reason):
    found = core.lakes_against_chance(areas, discs(areas), cell_area=0)
    assert np.isnan([found.p_value, found.fitted_hurst]).all()
    assert reason in found.notes[0]


def test_bad_input_is_refused(mapped):
    areas, outlines = mapped
    for lakes, options, message in (
        ((areas[1:], outlines), {}, "one outline"),
        ((1e6 * areas, outlines), {}, "one unit"),
        ((areas, [rings[0] for rings in outlines]), {}, "list of rings"),
        ((-areas, outlines), {}, "more than zero"),
        (mapped, {"hurst": 0.99}, "0.05 to 0.95"),
        (mapped, {"realisations": 1}, "two or more"),
    ):
        with pytest.raises(core.InputError, match=message):
            core.lakes_against_chance(*lakes, **options)
