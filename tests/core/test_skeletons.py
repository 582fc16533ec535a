import doctest
import math

import numpy as np
import pytest
from scipy import ndimage
from skimage import morphology
from skimage.draw import polygon2mask

from fractal_terrain import core
from fractal_terrain.core import Grid
from fractal_terrain.core.errors import Cancelled, InputError
from fractal_terrain.core.geometry.planar import signed_area
from fractal_terrain.core.runtime.progress import Progress
from fractal_terrain.core.skeletons import basins, channels
from fractal_terrain.core.skeletons import morphology as skeletons
from fractal_terrain.core.skeletons.areas import nearest_areas
from fractal_terrain.core.skeletons.basins import (
    fractal_basin,
    generator_dimension,
    regular_polygon,
)
from fractal_terrain.core.skeletons.channels import skeleton_network
from fractal_terrain.core.skeletons.layout import layout_of_mask
from fractal_terrain.core.skeletons.morphology import METHODS, parse_element, skeleton_subsets

ELEMENTS = {
    "square": np.ones((3, 3), int),
    "rhombus": morphology.diamond(1),
    "octagon": morphology.octagon(3, 1),
    "lopsided": np.array([[0, 0, 0, 1, 1], [0, 0, 1, 0, 0], [0, 1, 1, 0, 0]]),
    "bar": np.array([[0, 1, 1]]),
}


def blobs(seed, smoothing=2.5, shape=(61, 83)):
    """Patches with holes, necks and single cells, which run off the edge of the grid."""
    noise = ndimage.gaussian_filter(np.random.default_rng(seed).normal(size=shape), smoothing)
    return noise > -0.2 * noise.std()


def perimeter(ring):
    return np.hypot(*np.diff(ring, axis=0).T).sum()


def mouth(network):
    return network.line(0)[-1]


@pytest.mark.parametrize("module", [basins, skeletons, channels])
def test_the_examples_run(module):
    outcome = doctest.testmod(module, extraglobs={"core": core})
    assert outcome.attempted
    assert not outcome.failed


@pytest.mark.parametrize(
    ("sides", "area", "length"),
    [(5, 110.1, 160), (6, 166.3, 192), (7, 232.6, 224), (8, 309.0, 256)],
)
def test_basins_have_the_areas_and_perimeters_of_table_one(sides, area, length):
    ring = fractal_basin(regular_polygon(sides, 8))
    assert abs(signed_area(ring)) == pytest.approx(area, abs=0.05)
    assert perimeter(ring) == pytest.approx(length)


def test_the_snowflake_grows_outward_whichever_way_it_is_drawn():
    triangle = regular_polygon(3, 1)
    for ring in (triangle, triangle[::-1], triangle[:-1]):
        area = abs(signed_area(fractal_basin(ring, generator="koch", iterations=3)))
        assert area == pytest.approx(math.sqrt(3) / 20 * (8 - 3 * (4 / 9) ** 3))


def test_generator_dimensions():
    for name, count, ratio in (("koch", 4, 3), ("square", 5, 3), ("zigzag", 3, 5**0.5)):
        assert generator_dimension(name) == pytest.approx(math.log(count) / math.log(ratio))
    # By Pythagoras, the two legs of any right triangle give 2.
    assert generator_dimension([(0, 0), (3, 0), (3, 4)]) == pytest.approx(2)


def test_the_random_rule_follows_its_seed_and_keeps_area_and_perimeter():
    one, same, other = (
        fractal_basin(regular_polygon(6, 8), random=True, seed=s) for s in (1, 1, 2)
    )
    np.testing.assert_array_equal(one, same)
    assert not np.allclose(one, other)
    assert (abs(signed_area(one)), perimeter(one)) == pytest.approx((96 * 3**0.5, 192))


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"iterations": 10**9}, "at most 7"),
        ({"iterations": -1}, "whole number"),
        ({"generator": [(0, 0), (1, 0)]}, "two or more"),
        ({"generator": [(0, 0), (1, 1), (2, 0), (0, 0)]}, "two or more"),
    ],
)
def test_impossible_basins_are_refused(options, message):
    with pytest.raises(InputError, match=message):
        fractal_basin(regular_polygon(5, 8), **options)


@pytest.mark.parametrize("name", ELEMENTS)
@pytest.mark.parametrize("seed", range(3))
def test_subsets_equal_equation_17_and_rebuild_the_basin(name, seed):
    basin, element = blobs(seed, 2 + 2 * seed), ELEMENTS[name]
    subsets = skeleton_subsets(basin, element=name if name in skeletons.ELEMENTS else element)
    eroded, rebuilt, n = basin, np.zeros_like(basin), 0
    while eroded.any():
        further = ndimage.binary_erosion(eroded, element)
        subset = eroded & ~ndimage.binary_dilation(further, element)
        np.testing.assert_array_equal(subsets == n, subset)
        rebuilt |= ndimage.binary_dilation(subsets == n, element, n) if n else subsets == n
        eroded, n = further, n + 1
    assert subsets.max() == n - 1
    np.testing.assert_array_equal(rebuilt, basin)


@pytest.mark.parametrize("smoothing", [0, 1, 3, 8])
def test_thinning_equals_scikit_images(smoothing):
    basin = blobs(4, smoothing)
    thinned = skeleton_subsets(basin, method="thinning") >= 0
    np.testing.assert_array_equal(thinned, morphology.thin(basin))


def test_the_medial_axis_is_the_same_every_time():
    one, other = (skeleton_subsets(blobs(5), method="medial") for _ in range(2))
    np.testing.assert_array_equal(one, other)


@pytest.mark.parametrize("text", ["", "11 11", "010 101 010", "010 11 010", "1", "0x0 111 010"])
def test_bad_elements_are_refused(text):
    with pytest.raises(InputError, match="structuring element"):
        parse_element(text)


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("smoothing", [0, 1, 4])
@pytest.mark.parametrize("root", ["centre", "point", "dem"])
def test_each_patch_is_one_tree_that_drains_all_of_it(method, smoothing, root):
    mask, rng = blobs(6, smoothing), np.random.default_rng(0)
    options = {"point": {"outlets": [(30.2, 20.7)]}, "dem": {"dem": rng.random(mask.shape)}}
    found = skeleton_network(mask, grid=Grid(2, 2), method=method, **options.get(root, {}))
    network = found.network
    patches, count = ndimage.label(mask, np.ones((3, 3)))
    column, row = network.xy[network.start[:-1]].astype(int).T
    patch = patches[row, column]
    assert sorted(patch[network.mouths]) == list(range(1, count + 1))
    np.testing.assert_array_equal(patch, patch[network.mouths][network.basin - 1])
    cells = np.bincount(patches.ravel())[patch[network.mouths]]
    np.testing.assert_allclose(network.up_area[network.mouths], 4 * cells)
    for link, below in enumerate(network.down):
        assert network.length[link] == pytest.approx(2 * perimeter(network.line(link)))
        if below >= 0:
            assert network.length[link] > 0
            assert network.line(link)[-1].tolist() == network.line(below)[0].tolist()
    joined = network.down >= 0
    inflow = np.bincount(network.down[joined], network.up_area[joined], len(network))
    assert np.all(inflow[network.is_stream] < network.up_area[network.is_stream])
    np.testing.assert_allclose(inflow[~network.is_stream], network.up_area[~network.is_stream])
    if method != "medial":
        np.testing.assert_array_equal(found.subsets, skeleton_subsets(mask, method=method))


def test_area_goes_to_the_nearest_channel_of_the_same_basin():
    mask = np.ones((5, 12), bool)
    mask[:, 9] = False
    layout = layout_of_mask(mask, Grid())
    direction = np.full(layout.pieces.shape, 255, np.uint8)
    direction[3, [1, 4, 11]] = 0  # the last is nearest to the first basin's east end
    area = nearest_areas(layout, direction, np.flatnonzero(direction == 0))
    assert area.tolist() == [10, 35, 10]


def test_a_ring_is_opened_opposite_its_outlet():
    y, x = np.indices((81, 81)) - 40
    ring = (np.hypot(x, y) < 36) & (np.hypot(x, y) > 28)
    network = skeleton_network(ring, outlets=[(40.5, 72.5)], min_length=12).network
    heads = network.xy[network.start[:-1][network.inflows == 0]]
    assert len(heads) == 2
    assert np.abs(heads - (40.5, 8.5)).max() < 6
    assert network.length.sum() == pytest.approx(2 * np.pi * 32, rel=0.15)


def test_spurs_are_pruned_by_length_and_the_trunk_is_not():
    comb = np.zeros((30, 61), bool)
    comb[20], comb[15:20, 20], comb[8:20, 40] = True, True, True
    sources = []
    for shortest in (0, 8, 15, 1000):
        network = skeleton_network(comb, outlets=[(0.5, 20.5)], min_length=shortest).network
        sources.append(int(np.sum(network.inflows == 0)))
        assert network.main_length[0] == pytest.approx(60.5, abs=2)
    assert sources == [3, 2, 1, 1]


def test_the_outlet_is_the_centre_the_point_or_the_lowest_cell_of_the_outer_edge():
    mask = np.zeros((50, 70), bool)
    mask[5:46, 10:61] = True
    assert mouth(skeleton_network(mask).network).tolist() == [35.5, 25.5]
    assert mouth(skeleton_network(mask, outlets=[(20.9, 9.1)]).network).tolist() == [20.5, 9.5]
    outside = skeleton_network(mask, outlets=[(20.5, -300)])
    assert mouth(outside.network).tolist() == [20.5, 5]
    assert "hold no outlet" in outside.notes[0]
    dem = np.ones(mask.shape)
    mask[20:25, 30:35] = False
    dem[19, 32], dem[30, 50], dem[12, 60] = -2, -1, 0
    assert mouth(skeleton_network(mask, dem=dem).network).tolist() == [61, 12.5]


@pytest.mark.parametrize("sides", [5, 6, 7, 8])
def test_one_arm_for_each_side_reaches_the_glory_hole(sides):
    ring = 16 * fractal_basin(regular_polygon(sides, 8), iterations=1)
    ring -= ring.min(axis=0)
    mask = polygon2mask(tuple(ring.max(axis=0).astype(int) + 2), ring)
    network = skeleton_network(mask, method="medial", min_length=8).network
    assert network.inflows[0] == sides
    assert not network.is_stream[0]


def test_empty_masks_are_refused_and_work_can_be_cancelled():
    with pytest.raises(InputError, match="no shape"):
        skeleton_network(np.full((4, 4), np.nan))
    with pytest.raises(Cancelled):
        skeleton_network(blobs(0), progress=Progress(cancelled=lambda: True))
