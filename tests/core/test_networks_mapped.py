"""Lines as people draw them are built into the tree that they meant."""

import numpy as np
import pytest

from fractal_terrain.core import (
    InputError,
    build_network,
    encode_network,
    extract_drainage,
    fbm_surface,
)
from fractal_terrain.core.networks.coasts import coast_like_basins

# Looking upstream, which is north: a fork on the left, and a single stream on the right.
TRUNK = [(0, 100), (0, 50), (0, 0)]
LEFT, RIGHT = [(-50, 150), (0, 100)], [(60, 200), (0, 100)]
FORK = [[(-100, 160), (-50, 150)], [(-60, 220), (-50, 150)]]
CLEAN = [TRUNK, LEFT, RIGHT, *FORK]


def build(lines, **options):
    built = build_network([np.array(line, float) for line in lines], **options)
    codes = sorted(" ".join(map(str, code)) for code in encode_network(built.network, seed=0))
    return " | ".join(codes), built.repairs


def box(west, south, east, north):
    return np.array(
        [(west, south), (east, south), (east, north), (west, north), (west, south)], float
    )


def test_a_clean_tree_needs_no_repair():
    assert build(CLEAN) == ("0 0 1 1 1", {})
    assert build([np.multiply(line, (-1, 1)) for line in CLEAN]) == ("0 1 0 1 1", {})


def test_reaches_between_junctions_are_joined():
    built = build_network([np.array(line) for line in (TRUNK[:2], TRUNK[1:], LEFT, RIGHT)])
    assert built.network.length[0] == 100
    assert built.link_of_line.tolist() == [0, 0, 1, 2]


@pytest.mark.parametrize(
    ("end", "repairs"),
    [
        ((0, 30), {"splits": 1}),
        ((0, 50), {"splits": 1}),
        ((0.5, 30), {"splits": 1, "gaps": 1}),
        ((-0.5, 30), {"splits": 1, "gaps": 1}),
    ],
)
def test_a_tributary_joins_on_between_short_of_or_past_the_vertices(end, repairs):
    assert build([*CLEAN, [(80, 60), end]], tolerance=1) == ("0 0 0 1 1 1 1", repairs)


def test_gaps_are_closed_only_within_the_tolerance():
    gapped = [TRUNK, [(-50, 150), (-0.4, 100.3)], [(60, 200), (0.3, 99.7)], *FORK]
    assert build(gapped, tolerance=1) == ("0 0 1 1 1", {"gaps": 2})
    assert build(gapped, tolerance=0.1)[0] == "0 1 1 | 1 | 1"
    assert build(CLEAN, tolerance=80) == ("0 0 1 1 1", {})


def test_lines_drawn_upstream():
    backwards = [line[::-1] for line in CLEAN]
    assert build([TRUNK, LEFT[::-1], RIGHT, *FORK]) == ("0 0 1 1 1", {"turned": 1})
    assert build(backwards, outlets=[(3, 48)]) == ("0 0 1 1 1", {"turned": 5})
    assert build(backwards, height_at=lambda xy: xy[:, 1]) == ("0 0 1 1 1", {"turned": 5})


def test_a_braid_keeps_its_shortest_channel_and_adds_no_source():
    side = [(0, 100), (-30, 90), (-30, 60), (0, 50)]
    assert build([TRUNK[:2], TRUNK[1:], LEFT, RIGHT, *FORK, side]) == (
        "0 0 1 1 1",
        {"braids": 1, "dropped": 1},
    )
    fed = [TRUNK[:2], TRUNK[1:], LEFT, RIGHT, *FORK, side[:2], side[1:], [(-90, 90), (-30, 90)]]
    assert build(fed)[0] == "0 1 0 0 1 1 1"


def test_a_canal_between_basins_is_cut_when_lines_may_not_turn():
    other = [[(300, 100), (300, 50)], [(300, 50), (300, 40)]]
    lines = [TRUNK[:2], TRUNK[1:], LEFT, RIGHT, *other, [(0, 50), (1, 50), (300, 50)]]
    lines[1] = [(0, 50), (0, -900)]
    assert build(lines, turn_lines=False) == ("0 1 1 | 1", {"braids": 1, "dropped": 1})
    assert build(lines)[1]["turned"] == 2


def test_a_repeated_line_counts_once():
    assert build([*CLEAN, LEFT]) == ("0 0 1 1 1", {"overlaps": 1})


def test_lakes_swallow_the_lines_in_them_and_order_their_inlets():
    lake = box(-20, 80, 20, 120)
    for shore in (lake, lake[::-1]):
        code, repairs = build(CLEAN, lakes=[[shore], [box(500, 0, 510, 10)]])
        assert (code, repairs) == ("4 0 1 1 1", {"in_lakes": 3, "unreached_lakes": 1})
    stopping = [[(0, 80), (0, 0)], [(-50, 150), (-20.2, 110)], [(60, 200), (10, 120)], *FORK]
    assert build(stopping, lakes=[[lake]], tolerance=1) == ("4 0 1 1 1", {"gaps": 1})


def test_headwater_terminal_and_island_lakes():
    assert build(CLEAN, lakes=[[box(50, 190, 70, 210)]])[0] == "0 0 1 1 2"
    assert build(CLEAN, lakes=[[box(-9, -9, 9, 9)]])[0] == "3 0 0 1 1 1"
    island = [box(-20, 20, 20, 80), box(-5, 40, 5, 60)]  # the trunk runs over the island
    assert build(CLEAN, lakes=[island])[0] == "3 0 0 1 1 1"


def test_streams_that_meet_at_the_mouth_are_one_basin():
    network = build_network([np.array(line) for line in (LEFT, RIGHT)]).network
    assert network.is_stream.tolist() == [False, True, True]
    assert encode_network(network)[0].tolist() == [0, 1, 1]


def test_nothing_to_build_is_an_error():
    with pytest.raises(InputError, match="no lines"):
        build([[(1, 1), (1, 1)]])
    with pytest.raises(InputError, match="within a lake"):
        build(CLEAN, lakes=[[box(-999, -999, 999, 999)]])


@pytest.mark.parametrize("seed", range(6))
def test_a_traced_network_is_rebuilt_from_shuffled_reversed_jittered_lines(seed):
    random = np.random.default_rng(seed)
    traced = extract_drainage(
        fbm_surface((60, 60), 0.7, seed=seed), threshold=5, min_area=1e9
    ).network
    lines = [traced.line(link) * (1, -1) for link in random.permutation(len(traced))]
    lines = [
        (line + random.uniform(-0.01, 0.01, line.shape))[:: random.choice([1, -1])]
        for line in lines
    ]
    mouths = [traced.line(mouth)[-1] * (1, -1) for mouth in traced.mouths]
    rebuilt = build_network(lines, outlets=mouths, tolerance=0.05).network
    assert sorted(basin.down.tolist() for basin in rebuilt.basins()) == sorted(
        basin.down.tolist() for basin in traced.basins()
    )


def test_an_outlet_on_the_last_reach_means_its_mouth_and_any_other_is_refused():
    assert build(CLEAN, outlets=[(1, 90)]) == ("0 0 1 1 1", {})
    with pytest.raises(InputError, match="between two junctions"):
        build(CLEAN, outlets=[(-25, 125)])
    with pytest.raises(InputError, match="from the nearest river"):
        build(CLEAN, outlets=[(5000, 0)])


def test_a_dem_can_choose_a_lake_with_no_outlet():
    rivers = [[(-90, 0), (-9, 0)], [(0, 80), (0, 9)], [(70, 0), (9, 0)]]
    assert (
        build(rivers, lakes=[[box(-10, -10, 10, 10)]], height_at=lambda xy: np.hypot(*xy.T))[0]
        == "5 1 1 1"
    )


def test_no_link_is_given_an_area_that_is_not_its_own():
    def areas(lines, up_area):
        return build_network(
            [np.array(line, float) for line in lines], up_area=up_area
        ).network.up_area

    np.testing.assert_array_equal(areas([TRUNK, [(80, 60), (0, 50)]], [6, 1]), [6, np.nan, 1])
    side = [(0, 100), (-30, 90), (-30, 60), (0, 50)]
    braided = [
        [(0, 200), (0, 100)],
        TRUNK[:2],
        TRUNK[1:],
        side[:2],
        side[1:],
        [(-90, 90), (-30, 90)],
    ]
    np.testing.assert_array_equal(areas(braided, [50, 51, 54, 50, 52, 1]), [54, np.nan, 51])
    np.testing.assert_array_equal(
        areas([[(-30, 40), (0, 0)], [(0, 0), (0, -50)], [(500, 0), (500, -90)]], [1, 2, -9999]),
        [2, np.nan],
    )


@pytest.mark.parametrize("beyond", [[(-0.5, 50)], [(-0.3, 50), (-0.6, 49.8)]])
@pytest.mark.parametrize("way", [1, -1])
def test_a_line_that_runs_past_a_shared_vertex_is_trimmed(beyond, way):
    tributary = [(40, 60), (0, 50), *beyond][::way]
    code, repairs = build([TRUNK, tributary], tolerance=1, outlets=[(0, 0)])
    assert (code, repairs["overshoots"]) == ("0 1 1", 1)


@pytest.mark.parametrize("seed", range(10))
def test_near_copies_count_once(seed):
    random = np.random.default_rng(seed)
    copies = [np.add(line, random.uniform(-0.3, 0.3, np.shape(line))) for line in CLEAN]
    lines = [(CLEAN + copies)[index] for index in random.permutation(10)]
    code, repairs = build(lines, tolerance=1)
    assert (code, repairs["overlaps"]) == ("0 0 1 1 1", 5)


def test_a_coast_that_joins_basins_is_recognised_and_rivers_are_not():
    coast = [[(-300, 0), (0, 0), (500, 0), (900, 0)]]
    rivers = [np.add(line, (east, 0)) for line in CLEAN for east in (0, 500)]
    assert (
        coast_like_basins(build_network([np.array(line, float) for line in coast + rivers]).network)
        == 1
    )
    assert coast_like_basins(build_network(rivers).network) == 0
    traced = [
        extract_drainage(fbm_surface((200, 200), 0.7, seed=seed)).network for seed in range(10)
    ]
    assert sum(map(coast_like_basins, traced)) <= 0.01 * sum(
        network.mouths.size for network in traced
    )


def test_lines_that_all_run_through_their_junctions_and_past_them_are_trimmed():
    def longer(line):
        line = np.array(line, float)
        line[-1] += 0.5 * (line[-1] - line[-2]) / np.hypot(*(line[-1] - line[-2]))
        return line

    assert build(list(map(longer, CLEAN)), tolerance=2)[0] == build(CLEAN)[0]
