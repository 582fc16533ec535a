import itertools

import numpy as np
import pytest
from references import awkward_dem
from scipy import ndimage

from fractal_terrain.core import Grid, InputError, delineate_streams, fbm_surface, grow_network
from fractal_terrain.core.percolation.delineation import compare_with_routing
from fractal_terrain.core.percolation.invasion import OF_BOND, OF_SITE, RISE, STEP, invade

HEADINGS = ((0, -1), (-1, 0), (0, 1), (1, 0))


def naive_invasion(strength, rule, seeds, bias, self_avoiding):
    """Look at every bond on the perimeter at every step. Returns {site: its source}, in order."""
    rows, columns = strength.shape[:2]
    invaded = {}

    def contacts(site):
        return sum((site[0] + r, site[1] + c) in invaded for r, c in HEADINGS)

    def cost(source, site, heading):
        if rule == OF_BOND:
            return strength[min(source, site)][heading % 2]
        rise = strength[site] - strength[source]
        return {OF_SITE: strength[site], RISE: rise, STEP: abs(rise)}[rule]

    for seed in seeds:
        if not (self_avoiding and contacts(seed)):
            invaded[seed] = None
    while True:
        bonds = [
            (cost(source, site, heading) - bias[heading], source, site)
            for source in invaded
            for heading, (r, c) in enumerate(HEADINGS)
            for site in [(source[0] + r, source[1] + c)]
            if 0 <= site[0] < rows and 0 <= site[1] < columns and site not in invaded
            if not np.isnan(strength[site]).any() and not (self_avoiding and contacts(site) > 1)
        ]
        if not bonds:
            return invaded
        _, source, site = min(bonds, key=lambda bond: bond[0])
        invaded[site] = source


@pytest.mark.parametrize("rule", [OF_BOND, OF_SITE, RISE, STEP])
@pytest.mark.parametrize("self_avoiding", [True, False])
def test_the_kernel_equals_a_naive_invasion(rule, self_avoiding):
    for seed in range(15):
        random = np.random.default_rng(seed)
        shape = tuple(random.integers(1, 13, 2))
        size = (*shape, 2) if rule == OF_BOND else shape
        strength = random.integers(-3, [3, 10**5][seed % 2], size).astype(np.float32)
        if rule != OF_BOND:
            strength.ravel()[1:][random.random(strength.size - 1) < 0.1] = np.nan
        cells = random.permutation(np.flatnonzero(~np.isnan(strength.reshape(*shape, -1)[..., 0])))[
            :3
        ]
        bias = tuple(random.integers(0, 2, 4))
        found = invade(strength, rule, cells, bias=bias, self_avoiding=self_avoiding)
        expected = naive_invasion(
            strength, rule, [divmod(int(c), shape[1]) for c in cells], bias, self_avoiding
        )
        assert [found.order[site] for site in expected] == list(range(1, found.order.max() + 1))
        for site, source in expected.items():
            code = found.direction[site]
            assert source == (tuple(np.add(site, HEADINGS[code // 2])) if code else None)


@pytest.mark.parametrize("seed", range(5))
def test_streams_touch_only_where_they_join_and_drain_the_whole_lattice(seed):
    grown = grow_network((40, 61), grid=Grid(2, 2), bias=seed / 2, seed=seed)
    invaded, network = grown.order > 0, grown.network
    contacts = np.sum(invaded[1:] & invaded[:-1]) + np.sum(invaded[:, 1:] & invaded[:, :-1])
    assert contacts == invaded.sum() - 31 == network.length.sum() / 2 - 31 / 2
    assert ndimage.label(invaded)[1] == network.mouths.size == 31
    assert network.up_area[network.mouths].sum() == 4 * 40 * 61


@pytest.mark.parametrize("bias", [0, 1])
def test_an_increasing_transform_of_the_strengths_changes_nothing(bias):
    strength = np.random.default_rng(0).normal(size=(30, 30))
    orders = [
        grow_network((30, 30), substrate=s, bias=bias, seed=1).order
        for s in (strength, np.exp(20 * strength))
    ]
    np.testing.assert_array_equal(*orders)
    bonds = np.random.default_rng(0).permutation(1800).reshape(30, 30, 2).astype(np.float32)
    np.testing.assert_array_equal(
        *(invade(b, OF_BOND, np.array([465])).order for b in (bonds, np.sqrt(bonds) - 9))
    )


@pytest.mark.parametrize(
    ("edge", "far"),
    [("bottom", np.s_[0]), ("top", np.s_[-1]), ("left", np.s_[:, -1]), ("right", np.s_[:, 0])],
)
def test_growth_stops_at_the_far_side_and_bias_hurries_it(edge, far):
    invaded = {0: 0, 4: 0, -4: 0}
    for bias, seed in itertools.product(invaded, range(20)):
        order = grow_network((60, 60), start=edge, stop="far side", bias=bias, seed=seed).order
        assert order[far][order[far] > 0].tolist() == [order.max()]
        invaded[bias] += order.max()
    assert invaded[4] < invaded[0] < invaded[-4]


def test_counts_barriers_and_bad_starts():
    assert (
        np.count_nonzero(
            grow_network((50, 50), start="centre", stop="count", most_cells=123, seed=0).order
        )
        == 123
    )
    walled = np.ones((20, 20))
    walled[10] = np.nan
    assert not grow_network((20, 20), substrate=walled, seed=0).order[:11].any()
    with pytest.raises(InputError, match="nodata"):
        grow_network((20, 20), substrate=walled, start=[(10, 3)])
    with pytest.raises(InputError, match="Bias"):
        grow_network((20, 20), bias=np.nan)


@pytest.mark.parametrize("bond", ["height", "rise", "step"])
def test_delineation_drains_every_cell_despite_flats_and_voids(bond):
    for seed in range(80):
        dem = awkward_dem(seed)
        if np.unique(dem[~np.isnan(dem)]).size > 1:
            network = delineate_streams(dem, bond=bond, threshold=0).network
            assert network.up_area[network.mouths].sum() == np.sum(~np.isnan(dem))


def test_delineation_sees_differences_too_fine_for_single_precision():
    dem = fbm_surface((40, 40), 0.7, seed=0).astype(float)
    np.testing.assert_array_equal(
        delineate_streams(dem).direction, delineate_streams(5000 + dem * 1e-5).direction
    )


def test_an_outlet_snaps_to_its_valley_and_keeps_only_that_basin():
    row, column = np.indices((40, 42))
    dem = 5 * np.abs(column % 21 - 10) - row + np.random.default_rng(0).random(row.shape) / 9
    found = delineate_streams(dem, threshold=30, outlets=[(30, 12)])
    assert found.network.line(0)[-1].tolist() == [10.5, 31]  # the lower side of that cell
    assert found.network.up_area[0] == found.accumulation.max() == pytest.approx(31 * 21, rel=0.06)
    compared = compare_with_routing(dem, found, Grid())
    assert compared.coverage == 1  # routing finds the valley floor alone
    assert compared.agreement == np.mean(np.abs(found.streams % 42 - 10) <= 2)
    with pytest.raises(InputError, match="snapping distance"):
        delineate_streams(dem, threshold=30, outlets=[(30, 18)])
