"""Towns are recognised, and ground with steps of any other kind is not."""

import numpy as np
import pytest
from scipy import ndimage

from fractal_terrain import core
from fractal_terrain.benchmarks.controls import LANDFORMS, NAMES, control, landform, town
from fractal_terrain.core.screening.buildings import building_share, has_buildings

GRID = core.Grid(2, 2)


@pytest.mark.parametrize("cell", [0.5, 1, 2, 5])
@pytest.mark.parametrize(("pitch", "slope", "angle"), [(0, 0, 0), (0.7, 0, 30), (0.5, 0.25, 45)])
def test_a_town_has_buildings_and_its_inverse_has_none(cell, pitch, slope, angle):
    heights, grid = town(300, cell, 1, pitch=pitch, slope=slope, angle=angle), core.Grid(cell, cell)
    assert has_buildings(heights, grid, 1)
    assert has_buildings(np.round(ndimage.uniform_filter(heights, 2)), grid, 1)
    assert not has_buildings(-heights, grid, 1)


@pytest.mark.parametrize("cell", [0.5, 2, 5])
def test_trees_do_not_hide_a_town(cell):
    heights = town(300, cell, 3, pitch=0.6, slope=0.1, angle=20, trees=30)
    assert has_buildings(heights, core.Grid(cell, cell), 1)


def test_the_share_is_that_of_the_roofs_in_any_unit():
    heights = control("plain", 100, 1) / 10
    for corner in range(10, 90, 20):
        heights[corner : corner + 10, 40:50] += 8
    heights[:, 80:] = np.nan
    assert building_share(heights, GRID, 1) == 400 / 8000
    assert building_share(heights * 100, GRID, 0.01) == 400 / 8000
    assert building_share(heights, GRID, 0.01) == building_share(heights, core.Grid(30, 30), 1) == 0


def test_a_sheet_gives_the_arrays_share():
    heights, grid = town(300, 1, 2, angle=10), core.Grid(1, 1)
    with core.Tiles(rows=70) as tiles:
        sheet = core.load_sheet(heights, tiles)
        assert building_share(sheet, grid, 1) == building_share(heights, grid, 1) > 0.1


@pytest.mark.parametrize("seed", range(3))
def test_steps_that_are_no_walls(seed):
    rough = control("plain", 200, seed)
    y, x = np.indices(rough.shape) - 100
    grounds = {
        "cliff": rough / 5 + 40 * (x + rough > 0),
        "canyons": rough / 5 - 40 * (np.abs((x + rough) % 50 - 25) < 5),
        "quarry": rough / 5 + 10 * (np.minimum(np.hypot(x, y), 80) // 8),
        "terraced hill": rough / 5 - 3 * (np.hypot(x, y) // 6),
        "road banks": rough / 5 + 5 * ((np.abs(x % 60) < 4) | (np.abs((y + x / 3) % 70) < 4)),
        "rounded": 5 * np.round(rough / 5),
        "enlarged": ndimage.zoom(8 * rough[:50, :50], 4, order=0),
        "noise": np.random.default_rng(seed).normal(0, 2, rough.shape),
    }
    grounds |= {name: 3 * control(name, 128, seed) for name in NAMES}
    grounds |= {name: landform(name, 128, seed) for name in LANDFORMS}
    assert [name for name, heights in grounds.items() if has_buildings(heights, GRID, 1)] == []


@pytest.mark.parametrize("heights", [np.zeros((1, 9)), np.ones((2, 2)), np.full((9, 9), np.nan)])
def test_next_to_no_ground_has_no_buildings(heights):
    assert building_share(heights, GRID, 1) == 0
