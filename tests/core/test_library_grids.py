"""Grids from transforms, lists and numbers, and the warnings about them."""

import pickle
import subprocess
import sys
import tracemalloc
import warnings
from pathlib import Path

import numpy as np
import pytest

import fractal_terrain
from fractal_terrain import core

pytestmark = pytest.mark.filterwarnings("error::UserWarning")

ROOT = Path(fractal_terrain.__file__).parent
DEM = 500 + np.random.default_rng(1).normal(size=(40, 50)).cumsum(0).cumsum(1)


@pytest.mark.parametrize(
    ("crs", "transform"),
    [
        ("EPSG:4326", (1, 1 / 1200, 0, 43, 0, -1 / 1200)),
        ("EPSG:4326", (179.5, 0.02, 0, -70, 0, 0.01)),
        ("EPSG:4267", (-110, 0.001, 0, 40, 0, -0.001)),
        ("EPSG:4807", (1, 0.001, 0, 50, 0, -0.001)),  # in grads
        ("EPSG:3857", (1e6, 30, 0, 8e6, 0, -30)),
        ("EPSG:3857+5773", (1e6, 30, 0, 8e6, 0, -30)),  # with a vertical part
        ("EPSG:4979", (1, 0.001, 0, 50, 0, -0.001)),  # in three dimensions
        ("+proj=merc +ellps=intl +towgs84=-87,-98,-121", (1e6, 30, 0, 8e6, 0, -30)),
        ("IAU_2015:49900", (10, 0.01, 0, 20, 0, -0.01)),  # Mars
    ],
)
def test_cells_on_the_ellipsoid_have_the_sizes_of_geodesics(crs, transform):
    pyproj = pytest.importorskip("pyproj")
    grid, crs = core.Grid.from_transform(transform, (40, 51), crs), pyproj.CRS(crs)
    geod, to_globe = crs.get_geod(), pyproj.Transformer.from_crs(crs, crs.geodetic_crs, True)
    degrees = np.degrees(crs.geodetic_crs.axis_info[0].unit_conversion_factor)

    def at(columns, rows):
        x, y = np.array(columns) * transform[1], np.array(rows) * transform[5]
        return degrees * np.array(to_globe.transform(transform[0] + x, transform[3] + y))

    for row in (0, 39):
        area, _ = geod.polygon_area_perimeter(*at([25, 26, 26, 25], [row, row, row + 1, row + 1]))
        dx = geod.line_length(*at([25, 26], [row + 0.5] * 2))
        dy = geod.line_length(*at([25.5] * 2, [row, row + 1]))
        found = grid.dx[row], grid.dy[row], grid.area[row]
        assert found == pytest.approx((dx, dy, abs(area)), rel=1e-6)


def test_a_true_projection_is_taken_at_its_word():
    pytest.importorskip("pyproj")
    utm = core.Grid.from_transform((4e5, 30, 0, 38e5, 0, -20), (9, 9), 32611)
    assert (utm.dx, utm.dy, utm.mirrored) == (30, 20, False)
    feet = core.Grid.from_transform((65e5, 100, 0, 19e5, 0, 100), (9, 9), 2229)
    assert (feet.dx, feet.mirrored) == (pytest.approx(120000 / 3937), True)
    with pytest.warns(core.UnitWarning, match="skews"):
        core.Grid.from_transform((8e6, 500, 0, 6e6, 0, -500), (9, 9), "ESRI:54008")
    with pytest.raises(core.InputError, match="off the globe"):
        core.Grid.from_transform((4e5, 30, 0, 38e5, 0, -30), (9, 9), 4326)
    with pytest.raises(core.InputError, match="no CRS"):
        core.Grid.from_transform((4e5, 30, 0, 38e5, 0, -30), (9, 9), "nonsense")


def test_a_turned_transform_gives_its_bearings_in_either_order():
    for transform in [(100, 3, 4, 200, 4, -3), (3, 4, 100, 4, -3, 200, 0, 0, 1)]:
        grid = core.Grid.from_transform(transform, (9, 9))
        assert (grid.dx, grid.dy) == (5, 5)
        assert (grid.column_azimuth, grid.row_azimuth) == pytest.approx((36.8699, 126.8699))


@pytest.mark.parametrize(
    "make",
    [
        lambda: core.Grid.from_transform((30, 0, 4e5, 0, -30, 38e5), (9, 9)),
        lambda: core.Grid.from_transform((9, 9), (0, 30, 0, 0, 0, -30)),
        lambda: core.Grid.from_transform((0, 30, 0, 0, 0, -30), (1, 9, 9)),
        lambda: core.Grid.from_transform(None, (9, 9)),
        lambda: core.Grid("30", "30"),
        lambda: core.Grid(None),
        lambda: core.Grid([[30]], 30),
        lambda: core.Grid([30, 30], [30, 30, 30]),
        lambda: core.variogram(DEM, grid=core.Grid([30] * 50, 30)),
        lambda: core.variogram(DEM, grid=(30, 0, 0, 0, -30, 0)),
        lambda: core.variogram(DEM, grid=core.Grid.from_transform((0, 1, 0, 0, 0, -1), (50, 40))),
    ],
)
def test_a_grid_of_the_wrong_type_shape_or_order_is_refused(make):
    with pytest.raises(core.InputError):
        make()


def test_a_grid_may_be_a_number_a_pair_or_made_of_lists():
    def volume(grid):
        return core.flood_lakes(DEM, grid=grid).volume.sum()

    unit = volume(core.Grid())
    assert volume(30) == pytest.approx(900 * unit)
    assert volume((30, 20)) == volume(core.Grid([30] * 40, [20] * 40)) == pytest.approx(600 * unit)
    assert core.Grid([1, 2, 3], 5, [5, 10, 15]).crop(slice(1, 3)).areas(2).tolist() == [10, 15]
    assert len(repr(core.Grid([30] * 900, [20] * 900))) < 150


@pytest.mark.parametrize("size", [1 / 1200, 0.000277778, 1e-4, 0.01])
def test_cells_that_look_like_degrees_are_warned_of_at_the_callers_line(size):
    with pytest.warns(core.UnitWarning, match="degrees") as caught:
        core.flood_lakes(DEM, grid=size)
    assert [warning.filename for warning in caught] == [__file__]


def test_a_scan_or_a_flume_is_not_warned_of():
    core.flood_lakes(DEM * 1e-5, grid=1e-4)
    core.flood_lakes(DEM * 10, grid=1e-4, z_factor=1e-6)
    core.flood_lakes(DEM * 1e-3, grid=0.01)
    with warnings.catch_warnings():
        warnings.simplefilter("ignore", core.UnitWarning)
        core.flood_lakes(DEM, grid=1e-4)


@pytest.mark.parametrize("value", [-32768, -9999, 65535, -3.4028235e38, -999, 0])
def test_undeclared_nodata_is_warned_of_once(value):
    dem = DEM.astype(np.float32)
    dem[:, :6] = value
    with pytest.warns(core.NodataWarning, match="240 cells") as caught:
        core.extract_drainage(dem, grid=30)
    assert len(caught) == 1
    core.fill_depressions(np.ma.masked_equal(dem, dem[0, 0]))
    core.fill_depressions(core.screen_dem(dem).terrain())


def test_ground_that_reaches_such_a_value_is_not():
    for dem in (np.maximum(DEM - 500, 0), DEM - DEM.min() - 9999, DEM - DEM.max() + 999):
        core.fill_depressions(np.rint(dem))


@pytest.mark.parametrize("value", [-9999, 0])
def test_a_sheet_is_loaded_and_judged_without_a_copy_in_memory(value, tmp_path):
    dem = np.tile(DEM.astype(np.float32), (50, 40))
    dem[:, :6] = value
    with core.Tiles(tmp_path, rows=64) as tiles, warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        tracemalloc.start()
        try:
            core.load_sheet(dem, tiles)
            peak = tracemalloc.get_traced_memory()[1]
        finally:
            tracemalloc.stop()
    assert peak < dem.nbytes / 2
    assert ["12000 cells" in str(warning.message) for warning in caught] == [True] * (value != 0)


def test_a_grid_with_one_size_is_warned_of_and_keeps_its_rows():
    with pytest.warns(core.UnitWarning, match="no dy") as caught:
        grid = core.Grid(30)
    assert caught[0].filename == __file__
    assert grid.mean_spacing() == core.Grid(30, 1.0).mean_spacing() == (30, 1)
    assert b"_LeftOut" not in pickle.dumps((grid, core.Grid()))


def test_a_public_function_can_be_sent_to_another_process():
    assert pickle.loads(pickle.dumps(core.flood_lakes)) is core.flood_lakes


def test_no_optional_package_is_imported_unasked(tmp_path):
    (tmp_path / "fractal_terrain").symlink_to(ROOT)
    code = """
import sys
from fractal_terrain import core
[getattr(core, name) for name in core.__all__]
core.Grid.from_transform((1, 0.001, 0, 43, 0, -0.001), (9, 9), "EPSG:4326")
print(*{"xarray", "pandas", "pyproj", "geopandas", "shapely", "matplotlib"} & set(sys.modules))
"""
    assert subprocess.check_output([sys.executable, "-c", code], cwd=tmp_path).split() == []


def test_the_citation_has_the_version():
    assert f"\nversion: {fractal_terrain.__version__}\n" in (ROOT / "CITATION.cff").read_text(
        "utf-8"
    )
