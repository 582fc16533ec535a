"""Basins that are added up from pieces, against each one measured alone on its own cells."""

import dataclasses
import pickle

import numpy as np
import pytest
from scipy import ndimage
from valleys import GRID, SHAPE, box, draining_to, mask_of, next_cells, valley

from fractal_terrain import core
from fractal_terrain.core.watersheds import dimension


def gauges_on(heights, seed):
    (largest,) = core.delineate_watersheds(heights, grid=GRID).basins
    return np.vstack([largest.path[::7], np.random.default_rng(seed).integers(15, 70, (12, 2))])


@pytest.mark.parametrize("separate", [False, True])
@pytest.mark.parametrize("seed", range(2))
def test_each_basin_has_the_measures_of_its_own_cells(seed, separate):
    heights = valley(seed)
    points = gauges_on(heights, seed)[:: 5 if separate else 1]
    found = core.delineate_watersheds(
        heights, points, grid=GRID, snap_distance=0, separate=separate, z_factor=2
    )
    z, areas = 2 * heights.astype(float), GRID.areas(SHAPE[0])[:, None] * np.ones(SHAPE)
    down, across = np.gradient(z)
    slope = np.hypot(down / 30, across / GRID.dx[:, None])
    for basin in found.basins:
        mask, measures = mask_of(basin), basin.measures
        sloped = mask & np.isfinite(slope)
        expected = {
            "area": areas[mask].sum(),
            "z_min": z[mask].min(),
            "z_max": z[mask].max(),
            "z_mean": np.average(z[mask], weights=areas[mask]),
            "mean_slope": np.average(slope[sloped], weights=areas[sloped]),
            "lake_share": areas[mask & found.lakes].sum() / areas[mask].sum(),
            "fractal_d": np.nan,
        }
        if mask.sum() >= 1024:
            own = np.where(mask, z, np.nan)
            lags = {"min_lag": 60, "max_lag": 480, "realisations": 0}
            expected["fractal_d"] = core.measure_roughness(own, grid=GRID, **lags).dimension
        assert {k: measures[k] for k in expected} == pytest.approx(expected, 1e-9, nan_ok=True)

        order = np.argsort(-z[mask])
        weights = areas[mask][order]
        above = (np.cumsum(weights) - weights / 2) / weights.sum()
        curve = np.interp(np.linspace(0, 1, 101), above, z[mask][order])
        assert np.abs(basin.hypsometry - curve).max() <= 0.002 * measures["relief"]

        rim = ndimage.maximum_filter(mask, 3) & ~mask
        lost = np.abs(np.argwhere(rim & (found.direction == 0)) - basin.outlet).max(axis=1) > 2
        assert measures["edge_share"] == lost.sum() / rim.sum()
    assert any(np.isfinite(basin.measures["fractal_d"]) for basin in found.basins)


@pytest.mark.parametrize("seed", range(2))
def test_a_basin_is_the_same_among_others_as_alone(seed):
    heights = valley(seed)
    points, options = gauges_on(heights, seed), {"grid": GRID, "threshold": 12}
    for basin in core.delineate_watersheds(heights, points, **options).basins:
        alone = core.delineate_watersheds(heights, points[[basin.gauge]], **options)
        (own,) = alone.basins
        assert basin.measures == pytest.approx(own.measures, 1e-9, 1e-9, nan_ok=True)
        np.testing.assert_allclose(basin.hypsometry, own.hypsometry, 1e-9)
        np.testing.assert_allclose(basin.profile, own.profile, atol=1e-6)
        assert np.array_equal(basin.path, own.path)
        if basin.horton:
            whole = core.measure_network(alone.network)
            assert basin.measures["stream_len"] == pytest.approx(whole.length)
            assert basin.measures["hack"] == pytest.approx(whole.hack.slope, nan_ok=True)
            np.testing.assert_allclose(basin.horton.mean_length, whole.horton.mean_length)


def test_a_large_basins_dimension_hardly_moves_when_rows_are_sampled(monkeypatch):
    heights = core.fbm_surface((300, 300), 0.6, seed=1) + np.abs(np.arange(300) - 150)
    exact = core.delineate_watersheds(heights).basins[0].measures
    monkeypatch.setattr(dimension, "_AMPLE_CELLS", int(exact["area"]) // 3)
    sampled = core.delineate_watersheds(heights).basins[0].measures
    assert 0 < abs(sampled["fractal_d"] - exact["fractal_d"]) < 0.005


@pytest.mark.parametrize("options", [{}, {"order": 2}])
def test_streams_are_whole_and_have_one_length(options):
    heights = valley(1)
    heights[60:62] += 8
    points, options = gauges_on(heights, 1), {"grid": GRID, "threshold": 12, **options}
    found = core.delineate_watersheds(heights, points, **options)
    network = found.network
    for link in np.flatnonzero(network.down >= 0):
        assert np.array_equal(network.line(link)[-1], network.line(network.down[link])[0])
    for basin in (basin for basin in found.basins if basin.horton):
        by_order = basin.horton.count @ basin.horton.mean_length
        assert basin.measures["stream_len"] == pytest.approx(by_order)
    outermost = [basin for basin in found.basins if basin.below < 0]
    pieces = core.delineate_watersheds(heights, points, separate=True, **options).basins
    for basins in ({basin.outlet: basin for basin in outermost}.values(), pieces):
        for key, links in (("stream_len", network.length), ("in_lakes", found.link_in_lakes)):
            assert sum(basin.measures[key] for basin in basins) == pytest.approx(links.sum())
    assert 0 < found.link_in_lakes.sum() < network.length.sum()


@pytest.mark.parametrize("seed", range(3))
def test_a_polygon_gets_all_that_drains_to_it_and_a_line_all_that_crosses_it(seed):
    heights, (row, column) = valley(seed), np.indices(SHAPE)
    outlets = [
        core.OutletShape([box(30.5, 25.5, 50.5, 55.5)], True),
        core.OutletShape([box(-1e6, -1e6, 20.5, 15.5)], True),
        core.OutletShape([[(40.3, -1e6), (40.3, 1e6)]]),
        (60, 40),
        core.OutletShape([box(200, 200, 300, 300)], True),
    ]
    found = core.delineate_watersheds(heights, outlets, grid=GRID)
    assert [gauge.cell is None for gauge in found.gauges] == [False] * 4 + [True]
    next_row, next_column = next_cells(found.direction)

    def within(top, left, bottom, right):
        """The cells inside, and those whose diagonal step touches a corner."""
        middle = (row + next_row) / 2, (column + next_column) / 2
        return np.any(
            [
                (r >= top) & (r <= bottom) & (c >= left) & (c <= right)
                for r, c in ((row, column), middle)
            ],
            axis=0,
        )

    targets = within(30.5, 25.5, 50.5, 55.5), within(-1, -1, 20.5, 15.5)
    crossing = ((row < 40.3) != (next_row < 40.3)) | (found.direction == 0) & (row == 40)
    for basin, target in zip(found.basins, (*targets, crossing)):
        assert np.array_equal(mask_of(basin), draining_to(found.direction, target))
        assert basin.measures["area"] == pytest.approx(mask_of(basin).sum(1) @ GRID.areas(90))
    pieces = core.delineate_watersheds(heights, outlets, grid=GRID, separate=True).basins
    assert np.array_equal(sum(map(mask_of, pieces)), np.any(list(map(mask_of, found.basins)), 0))


def test_masks_are_not_stored_but_outlive_a_pickle_and_the_tiles(tmp_path):
    heights = valley(0)
    points = gauges_on(heights, 0)
    found = core.delineate_watersheds(heights, points, grid=GRID)
    assert not any(isinstance(vars(basin)["inside"], np.ndarray) for basin in found.basins)
    with core.Tiles(tmp_path, rows=30) as tiles:
        tiled = core.delineate_watersheds(core.load_sheet(heights, tiles), points, grid=GRID)
    for basin, copy in zip(found.basins, pickle.loads(pickle.dumps(found)).basins):
        assert np.array_equal(copy.inside, basin.inside)
        assert np.array_equal(dataclasses.replace(copy, gauge=0).profile, basin.profile)
    assert np.array_equal(tiled.basins[-1].inside, found.basins[-1].inside)
