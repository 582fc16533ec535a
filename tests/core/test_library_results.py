"""Every result prints briefly and makes a table, and basins and streams go into GeoPandas."""

import inspect
import lzma
import pickle
from pathlib import Path

import numpy as np
import pytest
from valleys import SHAPE, valley

from fractal_terrain import core
from fractal_terrain.core.watersheds.deferred import Masks

geopandas = pytest.importorskip("geopandas")
pytestmark = pytest.mark.filterwarnings("error::UserWarning")

# What users give to a function, or draw surfaces from.
NOT_RESULTS = """Anisotropy Grid MapPoints MultifractalGenerator OutletShape Phase Progress Sheet
Stratum SurfaceGenerator Tiles TerrainMeasures TerrainModel"""


def results_in(value):
    if isinstance(value, core.Result):
        yield value
        value = vars(value)
    if isinstance(value, (dict, tuple)):
        for item in value.values() if isinstance(value, dict) else value:
            yield from results_in(item)


def assert_brief_with_tables(result):
    for one in results_in(result):
        assert len(repr(one)) < 1500
        assert len(one.to_frame(summary=True)) == 1
        if isinstance(one, core.Features):
            assert len(one.to_geopandas()) == len(one.__geo_interface__["features"])
        assert len(one.to_frame().columns)


@pytest.fixture(scope="module")
def found():
    grid = core.Grid.from_transform((4e5, 30, 0, 38e5, 0, -20), SHAPE, 32611)
    outlets = core.MapPoints([(0, 0), (401_215, 3_798_600)])
    return core.delineate_watersheds(valley(1), outlets, grid=grid, threshold=8, subbasins=4)


def test_no_public_result_is_left_out():
    classes = [kind for name in core.__all__ if inspect.isclass(kind := getattr(core, name))]
    others = {kind.__name__ for kind in classes if not issubclass(kind, (core.Result, Exception))}
    assert others == set(NOT_RESULTS.split())


def test_results_pickled_by_release_1_1_print_and_make_tables():
    with lzma.open(Path(__file__).parents[1] / "format2" / "results.pickle.xz") as file:
        results = tuple(pickle.loads(pickled) for pickled, _ in pickle.load(file).values())
    kinds = {type(one) for one in results_in(results)}
    assert {core.Watershed, core.Erosion, core.LakeLaws} <= kinds
    assert_brief_with_tables(results)


def test_printing_and_tables_paint_no_mask(found, monkeypatch):
    monkeypatch.setattr(Masks, "of", lambda *_: pytest.fail("painted"))
    assert_brief_with_tables(found)
    assert f"={found.basins[0].measures['area']:.0f}," in repr(found.basins[0])


def test_basins_streams_and_profiles_lie_where_their_tables_say(found):
    basins = found.to_geopandas().set_index("basin_id")
    assert basins.crs.to_epsg() == 32611
    assert len(basins) > 2
    assert basins.is_valid.all()
    assert basins.area.to_numpy() == pytest.approx(basins["area"])
    outlets = geopandas.GeoSeries.from_xy(basins.outlet_x, basins.outlet_y, crs=basins.crs)
    assert basins.contains(outlets).all()
    assert found.whole_basins[0].to_geopandas().geometry[0].equals(basins.union_all())
    streams = found.streams_to_geopandas()
    assert streams.length.to_numpy() == pytest.approx(streams["length"])
    for rows in (streams, found.profiles.to_geopandas()):
        assert basins.geometry[rows.basin_id].intersects(rows.geometry, align=False).all()
    mask = found.basins[1].to_xarray("inside")
    centres = geopandas.points_from_xy(*map(np.ravel, np.meshgrid(mask.x, mask.y)))
    assert np.array_equal(centres.within(basins.geometry[2]), mask.values.ravel())


def test_the_seed_that_erosion_drew_repeats_it():
    first = core.erode(valley(1), storms=200, samples=2)
    again = core.erode(valley(1), storms=200, samples=2, seed=first.seed)
    assert np.array_equal(first.dem, again.dem, equal_nan=True)
    assert first.to_frame().storms.tolist() == [0, 100, 200]


def test_similar_terrain_of_another_size_lies_about_the_dems_middle():
    grid = core.Grid.from_transform((4e5, 30, 0, 38e5, 0, -20), SHAPE, 32611)
    made = core.similar_terrain(valley(1), (40, 100), grid=grid, river_cut=False)
    assert_brief_with_tables(made)
    assert made.to_frame().seed[0] == made.seed
    array = made.to_xarray("elevation")
    assert np.array_equal(array, made.elevation)
    assert (array.x.mean(), array.y.mean()) == (4e5 + 30 * 40, 38e5 - 20 * 45)
    assert (array.x[1] - array.x[0], array.y[1] - array.y[0]) == (30, -20)
