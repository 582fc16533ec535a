"""Gauges on level rivers, on lakes and in gorges, and gauges with a known area."""

import numpy as np
import pytest
from skimage.io import imread

from fractal_terrain import core
from fractal_terrain.core.runtime.progress import SILENT
from fractal_terrain.core.screening.patches import LEVEL
from fractal_terrain.core.watersheds.flow import route
from fractal_terrain.core.watersheds.sections import last_cells

GRID = core.Grid(30, 30)
ROW, COLUMN = np.indices((160, 101))
TURNS = [
    lambda a: a,
    np.rot90,
    lambda a: a[::-1],
    lambda a: a.T,
]


def valley():
    """Water runs straight across to column 50, and then down it. Above row r lie 99 r cells."""
    return 3.0 * np.abs(COLUMN - 50) + 0.02 * (160 - ROW) + 5


def level_river(half_width, step_rows):
    middle = 50 + 4 * np.sin((ROW - 20).clip(0) / 12)
    heights = valley() + 3.0 * (np.abs(COLUMN - middle) - np.abs(COLUMN - 50))
    wet = (np.abs(COLUMN - middle) <= half_width) & (ROW > 20)
    return np.where(wet, -0.5 * (ROW // step_rows), heights), middle[:, 0].round().astype(int)


def delineate(heights, cells, turn=TURNS[0], water=None, **options):
    """On the DEM after ``turn``, with gauges at what were those cells, and that level ``water``."""
    index = turn(np.arange(heights.size).reshape(heights.shape))
    points = [np.argwhere(index == row * heights.shape[1] + column)[0] for row, column in cells]
    dem = np.ascontiguousarray(turn(heights))
    if water is not None:
        counts = {"marker": 0, "collar": 0, "sea": 0, "level": int(water.sum())}
        dem = core.Screening(dem, np.ascontiguousarray(turn(water) * LEVEL, np.uint8), counts, {})
    return core.delineate_watersheds(dem, points, grid=GRID, **options)


def cells_of(found):
    return [basin.measures["area"] / 900 for basin in found.basins]


@pytest.mark.parametrize("turn", TURNS)
@pytest.mark.parametrize(
    ("half_width", "step_rows", "screen"),
    [(4, 30, True), (4, 13, True), (6, 999, False)],
)
def test_a_gauge_on_a_level_river_takes_its_cross_section(turn, half_width, step_rows, screen):
    heights, middle = level_river(half_width, step_rows)
    rows, bank = np.array([59, 60, 75, 103, 131]), int(half_width) - 1
    gauges = zip(rows, middle[rows] + [0, bank, -bank, 0, bank])
    found = delineate(heights, list(gauges), turn, heights <= 0 if screen else None)
    assert cells_of(found) == pytest.approx(99 * rows, rel=0.05)
    assert max(gauge.moved for gauge in found.gauges) <= 60
    assert not found.lakes.any()


def test_a_level_river_too_narrow_for_the_screening_has_a_cross_section_too():
    heights, _ = level_river(1.6, 30)
    gauges = np.argwhere((heights <= 0) & (ROW > 60) & (ROW < 150))[::11]
    banks = [np.flatnonzero(heights[row] <= 0)[[0, -1]] for row, _ in gauges]
    lines = [
        core.OutletShape([[(r, a - 0.5), (r, b + 0.5)]]) for (r, _), (a, b) in zip(gauges, banks)
    ]
    expected = cells_of(core.delineate_watersheds(heights, lines, grid=GRID))
    assert cells_of(delineate(heights, gauges)) == pytest.approx(expected, rel=0.05)
    assert min(cells_of(delineate(heights, gauges, snap_distance=0))) < min(expected) / 5


@pytest.mark.parametrize("turn", TURNS)
@pytest.mark.parametrize("radius", [8, 40])
def test_a_gauge_on_a_level_lake_takes_its_catchment(turn, radius):
    lake = np.hypot(ROW - 80, COLUMN - 50) <= radius
    heights = np.where(lake, valley()[80 + radius, 50], valley())
    found = delineate(heights, [(82 - radius, 50), (80, 53)], turn, lake)
    assert cells_of(found) == pytest.approx([99 * (80 + radius)] * 2, rel=0.02)
    assert found.lake_table.cells.tolist() == [lake.sum()]
    assert np.array_equal(found.lakes, turn(lake))


def test_a_dammed_gorge_is_no_lake_and_a_gauge_in_it_stays():
    heights = valley()
    heights[140] += 1.5
    found = delineate(heights, [(90, 50)])
    assert (core.fill_depressions(heights) > heights)[70:140, 50].all()
    assert (found.gauges[0].moved, found.lake_table.count) == (0, 0)
    assert cells_of(found) == pytest.approx([99 * 90], rel=0.02)


def with_side_stream():
    side = 0.5 * (COLUMN - 50) + valley()[100, 50] + 30 * np.abs(ROW - 100)
    return np.where(COLUMN > 50, np.minimum(valley(), side), valley())


@pytest.mark.parametrize("turn", TURNS)
def test_a_known_area_chooses_the_channel_and_the_misfit_is_given(turn):
    heights, options = with_side_stream(), {"threshold": 60}
    trunk, side = cells_of(delineate(heights, [(100, 50), (100, 65)], **options))
    assert trunk > 20 * side
    known = 900 * np.array([trunk, side, np.nan, 100 * trunk])
    found = delineate(
        heights, [(101, 65), (103, 59), (101, 65), (100, 50)], turn, known_areas=known, **options
    )
    assert cells_of(found) == pytest.approx([trunk, side, side, trunk], rel=0.03)
    assert found.gauges[0].moved > found.snap_distance
    misfits = np.array(cells_of(found)) * 900 / known - 1
    assert [gauge.misfit for gauge in found.gauges] == pytest.approx(misfits, nan_ok=True)
    assert ["known area" in gauge.note for gauge in found.gauges] == [False, False, False, True]


def test_a_stated_distance_holds_whatever_the_known_area():
    found = delineate(
        with_side_stream(), [(101, 65)], threshold=60, snap_distance=100, known_areas=[9e6]
    )
    assert found.gauges[0].moved <= 100
    assert found.gauges[0].doubtful


def test_a_known_area_on_a_level_river_is_that_of_the_cross_section():
    heights, middle = level_river(4, 30)
    found = delineate(
        heights, [(103, middle[103])], water=heights <= 0, known_areas=[900 * 99 * 103]
    )
    assert found.gauges[0].moved <= 60
    assert abs(found.gauges[0].misfit) < 0.03
    astray = delineate(heights, [(110, 75)], water=heights <= 0, known_areas=[900 * 99 * 103])
    assert abs(astray.gauges[0].cell[0] - 103) <= 4
    assert abs(astray.gauges[0].misfit) < 0.04


@pytest.mark.parametrize("known", [[1.0, 2.0], [0.0], [-1.0], [np.inf]])
def test_known_areas_must_be_positive_and_one_for_each_outlet(known):
    with pytest.raises(core.InputError, match="known area"):
        core.delineate_watersheds(valley(), [(50, 50)], known_areas=known)


def test_a_gauge_where_a_stream_joins_a_level_river_is_doubtful():
    heights, middle = level_river(4, 999)
    east = middle.max() + 5 < COLUMN
    heights = np.where(east, 1 + 0.1 * (COLUMN - 50) + 2 * np.abs(ROW - 75), heights)
    heights[:, middle.max() + 5] = 500
    heights[75, middle[75] + 5 : middle.max() + 6] = 1
    found = delineate(heights, [(75, middle[75]), (90, middle[90])], water=heights == 0)
    assert ["A stream joins" in gauge.note for gauge in found.gauges] == [True, False]


def with_tributary(heights):
    """A walled valley joins from the east along row 75, and gathers all that is east of column 60."""
    heights = np.where(COLUMN > 60, 40 + 0.1 * COLUMN + 2 * np.abs(ROW - 75), heights)
    heights[:, 60] = 500
    heights[75, 55:61] = np.linspace(18, 30, 6)
    return heights


@pytest.mark.parametrize("turn", TURNS)
def test_a_gauge_beside_level_water_keeps_its_stream_or_is_doubtful(turn):
    river = (np.abs(COLUMN - 50) <= 4) & (ROW > 20)
    heights = with_tributary(np.where(river, 0, valley() + 20))
    # Above the mouth, as near to the stream as to the river, a little nearer the river, in the mouth.
    gauges = [(75, 58), (74, 55), (73, 55), (75, 54), (110, 54)]
    found = delineate(heights, gauges, turn, river, threshold=500, snap_distance=65)
    stream, tied, *_ = cells_of(found)
    assert stream == pytest.approx(39 * 158, rel=0.02)
    assert tied == pytest.approx(stream, rel=0.01)
    assert [gauge.doubtful for gauge in found.gauges[2:]] == [True, True, False]


def brute_force_last(flow, cells):
    def passes_another(cell):
        while (below := flow.below(np.array([cell]))[0]) != cell:
            if (cell := below) in cells:
                return True
        return False

    return [not passes_another(cell) for cell in cells]


def test_water_that_crosses_a_section_twice_counts_once():
    rng, twice = np.random.default_rng(0), 0
    dem = core.screen_dem(rng.random((17, 17)))
    flow = route(dem, GRID, None, None, True, {"z_factor": 1.0}, SILENT)
    index = np.arange(17 * 17).reshape(17, 17)
    for line in (*index, *index.T):
        expected = brute_force_last(flow, line)
        assert last_cells(flow, line).tolist() == expected
        twice += np.count_nonzero(~np.array(expected) & ~np.isin(flow.below(line), line))
    assert twice


@pytest.mark.parametrize("turn", TURNS[:2])
def test_gauges_in_the_flooded_gorges_of_big_tujunga(data, turn):
    dem = imread(data / "dems" / "bigtujunga.tif").astype(np.float32)
    tributaries, crossed_twice = [(460, 446), (613, 1149), (345, 990)], (396, 493)
    km2 = np.array([7.51, 35.40, 3.26])
    known = [np.nan] * 4 + [*km2 * 1e6, 210e6]
    found = delineate(dem, [*tributaries, crossed_twice] * 2, turn, known_areas=known)
    areas = [basin.measures["area"] / 1e6 for basin in found.basins]
    assert areas == pytest.approx([*km2, 210] * 2, rel=0.01)
    assert [gauge.moved for gauge in found.gauges] == [0] * 8
    assert ["Streams meet" in gauge.note for gauge in found.gauges] == [True] * 3 + [False] * 5
    assert all(figure in found.gauges[0].note for figure in ("7.51 km²", "224 km²"))
    assert not any("another angle" in gauge.note or "unit" in gauge.note for gauge in found.gauges)


def gorge_with_tributary():
    heights = with_tributary(valley())
    heights[75, 51:61] = np.linspace(6.8, 30, 10)
    heights[[0, 140], :60] += 12
    return heights


@pytest.mark.parametrize("turn", TURNS)
def test_a_tributary_that_enters_a_gorge_keeps_its_own_basin(turn):
    heights = gorge_with_tributary()
    assert (core.fill_depressions(heights) > heights)[75, 47:55].all()
    (stream,) = cells_of(delineate(heights, [(75, 58)], turn, threshold=500))
    alone = delineate(heights, [(75, 54)], turn, threshold=500)
    own = alone.basins[0].measures["area"]
    fitted = delineate(heights, [(75, 54)], turn, threshold=500, known_areas=[own])
    assert cells_of(alone) + cells_of(fitted) == pytest.approx([stream] * 2, rel=0.01)
    assert "Streams meet" in alone.gauges[0].note
    assert (fitted.gauges[0].moved, "Streams meet" in fitted.gauges[0].note) == (0, False)


@pytest.mark.parametrize(
    ("factors", "is_said"),
    [([2.59, 2.5, 2.7, 1], True), ([1] * 4, False), ([2.59, 2.59, 1, 1], False), ([4] * 4, False)],
)
def test_known_areas_in_square_miles_are_named_once(factors, is_said):
    rows = np.array([40, 70, 100, 130])
    found = delineate(valley(), [(row, 50) for row in rows], known_areas=900 * 99 * rows / factors)
    assert sum("square miles" in note for note in found.notes) == is_said
