from collections import Counter

import numpy as np
import pytest
from scipy import stats

from fractal_terrain.core import (
    InputError,
    build_network,
    decode_network,
    encode_network,
    enumerate_codes,
    extract_drainage,
    fbm_surface,
    measure_lake_laws,
    measure_topology,
)
from fractal_terrain.core.networks.in_degrees import fit_in_degrees, negative_binomial
from fractal_terrain.core.networks.morphometry import HortonTable, measure_network

FIGURE_3 = [3, 0, 3, 4, 0, 2, 1, 0, 1, 1, 5, 1, 1, 0, 2, 1]


def test_goodchilds_figure_3_decodes_and_encodes_again():
    network = decode_network(FIGURE_3)
    assert encode_network(network)[0].tolist() == FIGURE_3
    assert network.link_type[:7].tolist() == ["ILO", "IPL", "ILP", "ILL", "IPL", "ELP", "EPP"]


def test_the_papers_counts_of_topologies():
    assert [len(set(enumerate_codes(n))) for n in range(1, 7)] == [1, 1, 2, 5, 14, 42]
    assert len(set(enumerate_codes(1, 2))) == 15
    for code in enumerate_codes(2, 2):
        assert tuple(encode_network(decode_network(code))[0]) == code


@pytest.mark.parametrize("code", [[], [0, 1], [1, 1], [0, 1, 1, 1], [-1], [3]])
def test_a_malformed_code_is_refused(code):
    with pytest.raises(InputError):
        decode_network(code)


def lakes_and_leaves(network, link, above):
    """Each lake with what drains to it, in order: all that the random splits leave unchanged."""
    parts = [part for other in above[link] for part in lakes_and_leaves(network, other, above)]
    return [(len(above[link]), parts)] if network.lake[link] else parts or ["source"]


def test_every_code_decodes_to_the_tree_it_came_from():
    def summary(network):
        above = [np.flatnonzero(network.down == link) for link in range(len(network))]
        return lakes_and_leaves(network, 0, above), set(
            zip(np.cumsum(network.inflows == 0) - (network.inflows == 0), network.shreve)
        )

    network = extract_drainage(fbm_surface((40, 40), 0.4, seed=0), threshold=0).network
    assert network.inflows[network.lake == 0].max() > 3
    for basin, code in zip(network.basins(), encode_network(network, seed=1)):
        (ours, our_groups), (theirs, their_groups) = summary(basin), summary(decode_network(code))
        assert ours == theirs
        assert our_groups <= their_groups


def test_every_splitting_of_a_junction_is_equally_likely():
    star = [[(x, 1), (0, 0)] for x in (-2, -1, 1, 2)] + [[(0, 0), (0, -1)]]
    network = build_network(
        [np.add(line, (9 * i, 0)) for i in range(2000) for line in star], tolerance=0
    ).network
    counts = Counter(tuple(code) for code in encode_network(network, seed=0))
    assert set(counts) == set(enumerate_codes(4))
    assert stats.chisquare(list(counts.values())).pvalue > 0.001


def test_the_tables_of_figure_3_counted_by_hand():
    found = measure_topology(decode_network(FIGURE_3), string_length=3)
    assert found.succession.observed.tolist() == [[5, 4], [5, 1]]
    assert found.link_types.observed.tolist() == [[4, 2], [2, 0], [0, 4], [2, 1]]
    counts = dict(zip(found.strings, zip(found.string_test.observed, found.string_test.expected)))
    assert {string: n for string, (n, _) in counts.items() if n} == {(0, 2, 1): 2, (0, 1, 1): 1}
    assert counts[0, 1, 1][1] / counts[0, 2, 1][1] == pytest.approx(6 / 2)
    assert sum(expected for _, expected in counts.values()) == pytest.approx(3)
    chi_squared, p, *_ = stats.chi2_contingency(found.link_types.observed, correction=False)
    assert (found.link_types.chi_squared, found.link_types.p_value) == pytest.approx(
        (chi_squared, p)
    )
    assert "under 5" in found.link_types.note


def test_table_5s_expected_column():
    expected = 120 * negative_binomial(np.arange(11), 0.104, 0.684)
    assert np.round(expected).tolist() == [26, 16, 12, 9, 8, 7, 6, 5, 4, 4, 3]


def test_in_degree_fits_recover_their_parameters():
    random = np.random.default_rng(0)
    inlets = np.where(random.random(50_000) < 0.3, 1, random.negative_binomial(1.5, 0.25, 50_000))
    marks, plain = fit_in_degrees(inlets, True), fit_in_degrees(inlets, False)
    assert (marks.p, marks.x, marks.ones) == pytest.approx((0.25, 1.5, 0.3), rel=0.04)
    assert plain.test.p_value < 1e-6 < marks.test.p_value
    assert plain.x * (1 - plain.p) / plain.p == pytest.approx(inlets.mean(), rel=1e-4)


def test_lake_laws_of_known_populations():
    areas = 100 * (1 + np.random.default_rng(0).pareto(0.8, 20_000))
    laws = measure_lake_laws(areas, 4 * areas**0.65, np.sqrt(areas), cut_off=100)
    assert laws.pareto.b == pytest.approx(stats.pareto.fit(areas, floc=0, fscale=100)[0], rel=1e-4)
    assert laws.korcak_b == pytest.approx(0.8, abs=0.02)
    assert (laws.shore_dimension, laws.in_degree.slope) == pytest.approx((1.3, 0.5))
    in_cells = 900 * np.round(areas / 200)
    assert measure_lake_laws(in_cells, in_cells, cut_off=2700).pareto.b == pytest.approx(
        0.8, abs=0.02
    )
    bent = np.concatenate([areas, np.linspace(10, 99, 3000)])
    assert measure_lake_laws(bent, bent).pareto.cut_off > 95


def test_lakes_all_of_one_cell_give_no_law():
    areas = np.linspace(6300, 6400, 80)  # as on a grid in degrees
    laws = measure_lake_laws(areas, np.sqrt(areas))
    assert np.isnan([laws.korcak_b, laws.shore_dimension, laws.pareto.b]).all()
    assert "same size" in laws.notes[0]


# Sides: mean lengths and areas of Table I, d of Table V, then Table II's ratios and Table IV's D1–D6.
# The octagon's D5 is printed as 1.92, from a slope of 0.44 for log length against order. Its own
# lengths in Table I give 0.405, and 1 + 0.405 / 0.48 = 1.85.
SAGAR = {
    5: (
        [0.56, 1.1, 1.67, 7.5],
        [0.313, 1.21, 2.78, 14.06],
        1.16,
        [2.98, 2.66, 3.74],
        [1.116, 1.305, 1.48, 1.74, 1.25],
    ),
    6: (
        [0.46, 1.05, 1.5, 7.25],
        [0.213, 1.102, 2.26, 13.33],
        1.13,
        [2.98, 2.85, 4.37],
        [1.043, 1.183, 1.422, 1.78, 1.18],
    ),
    7: (
        [0.65, 1.3, 1.67, 10],
        [0.42, 1.7, 2.78, 28.57],
        1.13,
        [2.98, 3.09, 5.32],
        [1, 1.09, 1.36, 1.77, 1.15],
    ),
    8: (
        [0.54, 1.26, 1.67, 11],
        [0.29, 1.6, 2.78, 30.37],
        1.14,
        [2.98, 3.41, 6.06],
        [1, 1.03, 1.36, 1.85, 1.06],
    ),
}


@pytest.mark.parametrize("sides", SAGAR)
def test_sagars_tables_2_and_4_follow_from_his_table_1(sides):
    lengths, areas, main_stream, ratios, dimensions = SAGAR[sides]
    table = HortonTable(sides * np.array([26, 10, 3, 1]), np.array(lengths), np.array(areas))
    assert table.ratios() == pytest.approx(ratios, abs=0.01)
    found = table.dimensions(main_stream)
    assert [found[f"D{i}"] for i in (1, 2, 3, 5, 6)] == pytest.approx(dimensions, abs=0.02)
    assert found["D4"] == pytest.approx(2 * np.log(ratios[0]) / np.log(ratios[2]), abs=0.01)


def test_a_binary_tree_has_its_closed_form_ratios():
    lines, areas, tips = [], [], [(0, 1j)]
    for order in range(7, 0, -1):
        ends = [(tip + heading * 1.5**order, heading) for tip, heading in tips]
        lines += [
            np.array([[e.real, e.imag], [t.real, t.imag]]) for (e, _), (t, _) in zip(ends, tips)
        ]
        areas += [4.0**order] * len(ends)
        tips = [(end, heading * np.exp(turn)) for end, heading in ends for turn in (0.61j, -0.47j)]
    found = measure_network(build_network(lines, tolerance=0, up_area=areas).network)
    assert found.horton.count.tolist() == [64, 32, 16, 8, 4, 2, 1]
    assert found.horton.ratios() == pytest.approx((2, 1.5, 4))
    assert found.horton.fitted_ratios() == pytest.approx((2, 1.5, 4))
    assert found.main_length == pytest.approx(sum(1.5**order for order in range(1, 8)))
    assert found.melton_ratio == pytest.approx(127 * 4**7 / found.length**2)
    fit = found.link_lengths
    assert fit.ks_distance == pytest.approx(
        stats.kstest(fit.lengths, "gamma", (fit.shape, 0, fit.scale)).statistic
    )
