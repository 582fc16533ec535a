import numpy as np
import pytest
from references import awkward_dem
from scipy import ndimage

from fractal_terrain.core import (
    Grid,
    InputError,
    Tiles,
    accumulate,
    encode_network,
    extract_drainage,
    fbm_surface,
    fill_depressions,
    load_sheet,
    strahler_orders,
)
from fractal_terrain.core.drainage import seams, walks
from fractal_terrain.core.drainage.chain import route_flow

STEPS = {
    1: (0, -1),
    2: (-1, -1),
    3: (-1, 0),
    4: (-1, 1),
    5: (0, 1),
    6: (1, 1),
    7: (1, 0),
    8: (1, -1),
}


def path_from(direction, cell):
    path = [cell]
    while direction[path[-1]]:
        path.append(tuple(np.add(path[-1], STEPS[direction[path[-1]]])))
        assert len(path) <= direction.size
    return path


def awkward_drainages(count, **options):
    for seed in range(count):
        dem = awkward_dem(seed)
        if np.unique(dem[~np.isnan(dem)]).size > 1:
            rule, diagonals = ("submerged", "level")[seed % 3 == 0], seed % 5 > 1
            yield (
                dem,
                extract_drainage(
                    dem, rule=rule, diagonals=diagonals, min_area=seed % 7 // 2, **options
                ),
            )


def test_richdems_expected_accumulations(data):
    files = sorted((data / "richdem" / "flow_accum").glob("*.d8"))
    assert len(files) == 24
    for file in files:
        codes, nodata = np.loadtxt(file, int, skiprows=6), int(file.read_text().split()[11])
        expected = np.loadtxt(file.with_suffix(".out"), int, skiprows=6)
        found = accumulate(np.where(codes == nodata, 255, codes))
        np.testing.assert_array_equal(found, np.maximum(expected, 0), file.name)


@pytest.mark.parametrize("direction", [[[5, 1]], [[9, 0]], [[0.5]]])
def test_loops_and_unknown_codes_are_refused(direction):
    with pytest.raises(InputError):
        accumulate(direction)


def test_every_cell_drains_without_climbing_and_each_lake_has_one_exit():
    for dem, found in awkward_drainages(120, threshold=0):
        filled, ids = found.lakes.filled, found.lakes.ids
        beside_void = ndimage.maximum_filter(np.isnan(dem), 3, mode="constant", cval=True)
        counts, exits = np.zeros(dem.shape, int), set()
        for cell in zip(*np.nonzero(~np.isnan(dem))):
            path = path_from(found.direction, cell)
            along = tuple(np.transpose(path))
            assert np.all(np.diff(filled[along]) <= 0)
            assert beside_void[path[-1]]
            counts[along] += 1
            if ids[cell] and (len(path) == 1 or ids[path[1]] != ids[cell]):
                exits.add((ids[cell], np.ravel_multi_index(cell, dem.shape)))
        np.testing.assert_array_equal(found.accumulation, counts)
        assert sorted(exits) == list(enumerate(found.lake_exits, 1))
        assert found.network.up_area[found.network.mouths].sum() == np.sum(~np.isnan(dem))


@pytest.mark.parametrize("descent", ["steepest", "lowest"])
def test_slopes_follow_the_chosen_rule_on_non_square_cells(descent):
    dem = fbm_surface((30, 30), 0.6, seed=0).astype(float)
    found = extract_drainage(dem, grid=Grid(2, 5), descent=descent)
    filled = found.lakes.filled
    for row, column in np.ndindex(28, 28):
        cell = row + 1, column + 1
        fall = {
            code: (filled[cell] - filled[cell[0] + r, cell[1] + c])
            / (np.hypot(5 * r, 2 * c) if descent == "steepest" else 1)
            for code, (r, c) in STEPS.items()
        }
        assert fall[found.direction[cell]] == pytest.approx(max(fall.values()))


def test_links_hold_the_orders_lengths_and_basins_of_their_cells():
    dem = fbm_surface((50, 60), 0.7, seed=1)
    found = extract_drainage(dem, grid=Grid(3, 4), threshold=0, min_area=1e9)
    network, orders, basins = found.network, strahler_orders(found.direction), found.basin_ids()
    longest = np.zeros(dem.shape)
    for cell in np.ndindex(dem.shape):
        path = np.array(path_from(found.direction, cell))
        along = np.append(0, np.cumsum(np.hypot(*(np.diff(path, axis=0) * [4, 3]).T)))
        longest[tuple(path.T)] = np.maximum(longest[tuple(path.T)], along)
    for link in range(len(network)):
        line = network.line(link)
        head, last = (tuple(point[::-1].astype(int)) for point in line[[0, -2]])
        assert network.strahler[link] == orders[head] == orders[last]
        assert network.basin[link] == basins[head]
        assert network.up_area[link] == 12 * found.accumulation[last]
        assert network.length[link] == pytest.approx(
            np.hypot(*(np.diff(line, axis=0) * [3, 4]).T).sum()
        )
    # With a threshold, the main stream still runs from the divide.
    sparse = extract_drainage(dem, grid=Grid(3, 4), threshold=8, min_area=1e9).network
    for link in np.flatnonzero(sparse.inflows == 0):
        assert sparse.head_length[link] == pytest.approx(
            longest[tuple(sparse.line(link)[0, ::-1].astype(int))]
        )


def test_strahler_order_where_three_streams_meet():
    assert strahler_orders([[6, 7, 8], [255, 0, 255]])[1, 1] == 2
    two_and_ones = [[6, 255, 8], [255, 7, 255], [5, 0, 1]]
    assert strahler_orders(two_and_ones)[2, 1] == 2


def test_areas_add_up_when_rows_differ_in_size():
    grid = Grid(np.linspace(10, 20, 40), 15.0)
    network = extract_drainage(fbm_surface((40, 30), 0.5, seed=0), grid=grid, threshold=0).network
    assert network.up_area[network.mouths].sum() == pytest.approx(30 * 15 * 15 * 40)


def test_inlets_are_coded_from_the_left_looking_upstream():
    # A lake of three cells that drains south.
    dem = np.full((7, 9), 50.0)
    dem[1:6, 3:6], dem[2:5, 4] = 9, 1
    dem[5, 4], dem[6, 4] = 2, 0
    found = extract_drainage(
        dem + np.random.default_rng(0).random(dem.shape) / 100, threshold=0, diagonals=False
    )
    network = found.network
    inlets = np.flatnonzero(network.down_lake == found.lakes.ids[3, 4])
    assert [network.line(link)[-2].tolist() for link in inlets] == [
        [3.5, 4.5], [3.5, 3.5], [3.5, 2.5], [4.5, 1.5], [5.5, 2.5], [5.5, 3.5], [5.5, 4.5],
    ]  # fmt: skip
    assert found.in_degree[found.lakes.ids[3, 4] - 1] == 7


def nested(network, link, mirror):
    above = [nested(network, other, mirror) for other in np.flatnonzero(network.down == link)]
    return (network.lake[link] > 0, *(above[::-1] if mirror else above))


@pytest.mark.parametrize("diagonals", [True, False])
@pytest.mark.parametrize("rule", ["submerged", "level"])
@pytest.mark.parametrize("threshold", [0, 4])
def test_mirroring_a_dem_mirrors_its_trees(diagonals, rule, threshold):
    def trees(dem, mirror=False, **more):
        network = extract_drainage(
            dem, diagonals=diagonals, rule=rule, threshold=threshold, **more
        ).network
        return sorted(str(nested(network, mouth, mirror)) for mouth in network.mouths)

    for seed in range(5):
        dem = fbm_surface((40, 45), 0.4, seed=seed).astype(float)
        assert trees(dem[:, ::-1]) == trees(dem.T) == trees(dem, mirror=True) != trees(dem)
        assert trees(dem[::-1], grid=Grid(row_azimuth=0)) == trees(dem)


def test_a_basin_a_million_links_deep_needs_no_recursion():
    dem = np.tile([9e6, 8e6, 0, 8e6, 9e6], (340_000, 1)) + np.arange(340_000)[:, None]
    network = extract_drainage(dem, threshold=0, diagonals=False).network
    assert max(code.size for code in encode_network(network, seed=0)) > 1_000_000
    assert network.main_length.max() > 339_000


def test_the_default_threshold_gives_channels_even_where_every_basin_is_tiny():
    assert len(extract_drainage(np.abs(np.indices((400, 5))[1] - 2) * -1.0).network) > 0


@pytest.mark.parametrize("seed", range(6))
def test_areas_and_orders_cross_the_strips_that_threads_share(monkeypatch, seed):
    monkeypatch.setattr(walks, "STRIP_CELLS", 1)
    random = np.random.default_rng(seed)
    shape = (193, 194, 200)[seed % 3], 9
    dem = random.integers(0, 9, shape) + np.abs(np.arange(9) - 4) * 4.0
    dem[:, [0, -1]] = 99  # so that rivers run the length of it
    dem[random.random(shape) < 0.002 * (seed % 2)] = np.nan
    direction, weights = extract_drainage(dem).direction, random.random(shape)
    paths = {cell: path_from(direction, cell) for cell in zip(*np.nonzero(direction != 255))}
    assert max(map(len, paths.values())) > 32
    sums, orders, inflows = np.zeros(shape), np.zeros(shape, int), {}
    for cell in sorted(paths, key=lambda cell: -len(paths[cell])):
        sums[tuple(np.transpose(paths[cell]))] += weights[cell]
        above = inflows.get(cell, [0, 0])
        orders[cell] = max(above) + (above.count(max(above)) > 1)
        for below in paths[cell][1:2]:
            inflows.setdefault(below, []).append(orders[cell])
    np.testing.assert_allclose(accumulate(direction, weights), sums, rtol=1e-12)
    np.testing.assert_array_equal(strahler_orders(direction), orders)


def test_a_loop_across_two_strips_is_refused(monkeypatch):
    monkeypatch.setattr(walks, "STRIP_CELLS", 1)
    direction = np.full((130, 2), 7)
    direction[60:70] = [7, 3]
    direction[60, 1], direction[69, 0] = 1, 5
    with pytest.raises(InputError, match="loop"):
        accumulate(direction)


def test_the_example_in_tiled_fill_is_true(tmp_path):
    dem = np.full((9, 3), 9.0)
    dem[:, 1] = 8, 2, 4, 1, 7, 3, 2, 6, 0
    with Tiles(tmp_path, rows=3) as tiles:
        filled = fill_depressions(load_sheet(dem, tiles))[:]
    assert filled[:, 1].tolist() == [8, 7, 7, 7, 7, 6, 6, 6, 0]


U_SHAPED_FLAT = ["#####", "0.#.#", "#.#.#", "#.#.#", "#...#", "#####"]
LAKE_WITH_TWO_OFFERS = ["##########", "0...X#####", "####~###.0", "####~~~Y.#", "##########"]


@pytest.mark.parametrize(
    ("picture", "expected"),
    [
        # After each round: the tiles searched, the ports' steps in reading order, and the exit.
        (U_SHAPED_FLAT, [([0, 1], [2], ""), ([1], [2, 3, 7], ""), ([0], [2, 8, 3, 7], "")]),
        (
            LAKE_WITH_TWO_OFFERS,
            [
                ([0, 1], [1], "X"),
                ([0, 1], [1, 2], "Y"),
                ([0, 1], [1, 6, 2], "Y"),
                ([0], [7, 1, 6, 2], "Y"),
            ],
        ),
    ],
)
def test_the_examples_in_seams_are_true_round_by_round(tmp_path, monkeypatch, picture, expected):
    symbols = np.array([list(row) for row in picture])
    slope = 9.0 + np.arange(symbols.size).reshape(symbols.shape)  # so that no wall is a flat
    dem = np.select([symbols == "#", np.isin(symbols, list("~XY"))], [slope, 0], 1)
    rounds, update = [], seams.Seams.update

    def watched(self, findings):
        searched = [work.tile.number for work in self.assignments()]
        update(self, findings)
        steps = self._steps[self._steps < seams._UNREACHED].tolist()
        rounds.append((searched, steps, "".join(symbols.flat[self.exits()[1]])))

    monkeypatch.setattr(seams.Seams, "update", watched)
    with Tiles(tmp_path, rows=3) as tiles:
        direction = route_flow(load_sheet(dem, tiles), Grid(), diagonals=False).direction[:]
    assert rounds == expected
    np.testing.assert_array_equal(direction, route_flow(dem, Grid(), diagonals=False).direction)
