import doctest

import numpy as np
import pytest
from skimage import measure

from fractal_terrain import core
from fractal_terrain.benchmarks import known_shapes
from fractal_terrain.core import Grid
from fractal_terrain.core.errors import InputError
from fractal_terrain.core.scaling import boxes
from fractal_terrain.core.scaling.boxes import box_count, box_count_shapes
from fractal_terrain.core.scaling.covers import CellCover, ShapeCover

LEVELS = {"line": 0, "square": 0, "koch": 5, "triangle": 6, "carpet": 4}
ORIGINS = np.random.default_rng(0).random((5, 2))


def test_the_examples_run():
    outcome = doctest.testmod(boxes, extraglobs={"core": core})
    assert outcome.attempted
    assert not outcome.failed


@pytest.mark.parametrize("name", LEVELS)
@pytest.mark.parametrize("degrees", [0, 31, 45])
def test_known_dimensions(name, degrees):
    truth = pytest.approx(known_shapes.DIMENSIONS[name], abs=0.03)
    shape = known_shapes.vector(name, LEVELS[name], 777, degrees, (400_000.3, 3e6))
    found = box_count_shapes(**shape)
    assert found.dimension == truth
    assert "slope changes" not in " ".join(found.notes)
    for cells in (300, 611):
        assert box_count(known_shapes.raster(name, cells, degrees, (5, 11))).dimension == truth


@pytest.mark.parametrize("name", ["triangle", "carpet"])
def test_gaskets_drawn_as_lines(name):
    rings = [rings[0] for rings in known_shapes.vector(name, LEVELS[name])["polygons"]]
    found = box_count_shapes(lines=rings)
    assert found.dimension == pytest.approx(known_shapes.DIMENSIONS[name], abs=0.03)


def test_the_result_does_not_depend_on_where_the_shape_sits():
    one, other = (box_count(known_shapes.raster("koch", 300, 0, at)) for at in ((0, 0), (37, 101)))
    np.testing.assert_array_equal(one.plain.y, other.plain.y)


@pytest.mark.parametrize("size", [3, 4.7, 11.3])
def test_cell_counts_equal_brute_force(size):
    mask = np.zeros((41, 57), bool)
    mask[::2, ::2] = np.random.default_rng(1).random((21, 29)) < 0.1
    mask[0, 0] = True
    centres = (np.argwhere(mask)[:, ::-1] + 0.5) * (1, 3)
    expected = [len(np.unique(np.floor(centres / size + o), axis=0)) for o in ORIGINS]
    assert CellCover(mask, 1, 3).counts(size, ORIGINS) == expected


@pytest.mark.parametrize("filled", [False, True])
def test_vector_counts_equal_dense_sampling(filled):
    shell = np.array([(0, 0), (20, 3), (9, 8), (17, 19), (2, 14), (0, 0)], float)
    hole = np.array([(2, 3), (7, 4), (8, 13), (3, 12), (2, 3)], float)
    rings = [shell, hole, shell[::-1] + np.array([1.5, 9])]
    along = np.linspace(0, 1, 20_000)[:, None]
    points = np.vstack([a + along * (b - a) for ring in rings for a, b in zip(ring, ring[1:])])
    cover = ShapeCover(rings, [])
    if filled:
        cover = ShapeCover([], [rings[:2], rings[2:]])
        lattice = np.mgrid[0:30:0.2, 0:30:0.2].reshape(2, -1).T + 0.013
        first, gap, second = (measure.points_in_poly(lattice, ring) for ring in rings)
        points = np.vstack([points, lattice[first & ~gap | second]])
    expected = [np.unique(np.floor(points / 1.3 + o) @ (1, 100)).size for o in ORIGINS]
    assert cover.counts(1.3, ORIGINS) == expected


def test_extra_vertices_on_straight_sides_change_nothing():
    (curve,) = known_shapes.vector("koch", 4)["lines"]
    dense = np.linspace(curve[:-1], curve[1:], 7, axis=1).reshape(-1, 2)
    found = [box_count_shapes(lines=[line]).dimension for line in (curve, dense)]
    assert found[0] == pytest.approx(found[1], abs=1e-3)


def test_a_shape_with_two_regimes_is_flagged():
    comb = np.zeros((600, 600), bool)
    comb[:, ::30] = True
    assert "slope changes" in box_count(comb).notes[0]
    assert box_count(comb, max_size=25).dimension == pytest.approx(1, abs=0.03)
    assert box_count(comb, min_size=30).dimension == pytest.approx(2, abs=0.03)


def test_a_cone_has_smooth_contours_round_filled_discs():
    cone = -np.hypot(*(np.indices((500, 500)) - 250.0))
    assert box_count(cone, threshold=-200).dimension == pytest.approx(2, abs=0.03)
    assert box_count(cone, threshold=-200, outline=True).dimension == pytest.approx(1, abs=0.03)
    assert box_count(cone > -200, outline=True).dimension == pytest.approx(1, abs=0.03)
    above = box_count(cone, threshold=5)
    assert np.isnan(above.dimension)
    assert "empty" in above.notes[0]


def test_the_edges_of_the_grid_and_of_nodata_are_not_contours():
    heights = np.ones((50, 50))
    heights[10:20, 10:20] = np.nan
    assert "empty" in box_count(heights, threshold=0, outline=True).notes[0]


def test_the_range_is_in_ground_units_and_is_kept():
    square = np.ones((200, 200))
    found = box_count(square, grid=Grid(30, 30), min_size=90, max_size=1000)
    assert found.plain.x_range == pytest.approx((90, 1000))
    assert "No box smaller than 1 " in box_count(square, min_size=0.01).notes[0]
    with pytest.raises(InputError, match="smaller than the largest"):
        box_count(square, min_size=9, max_size=3)


@pytest.mark.parametrize(
    ("cells", "sizes"),
    [
        (1, {}),
        (5, {}),
        (99, {"min_size": 1e6}),
        (99, {"max_size": 1e-6}),
        (99, {"min_size": 10, "max_size": 10.000001}),
    ],
)
def test_too_little_range_gives_no_dimension(cells, sizes):
    found = box_count(np.ones((cells, cells)), **sizes)
    assert np.isnan(found.dimension)
    assert "no dimension" in found.notes[-1]


def test_boxes_larger_than_the_shape_are_not_fitted():
    found = box_count(np.ones((300, 300)), max_size=1e9)
    assert found.plain.x_range[1] == pytest.approx(300)
    assert found.dimension == pytest.approx(2, abs=0.03)
