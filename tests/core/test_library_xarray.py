"""A DataArray gives the numbers of its plain twin, and gets its coordinates back."""

import pickle

import numpy as np
import pytest

from fractal_terrain import core

xr = pytest.importorskip("xarray")
pyproj = pytest.importorskip("pyproj")
pytestmark = pytest.mark.filterwarnings("error::UserWarning")

VALUES = np.rint(900 + 9 * np.random.default_rng(1).normal(size=(40, 50)).cumsum(0).cumsum(1))
VALUES[7, 9] = np.nan
GRID = core.Grid(30, 20)
X, Y = 400_015 + 30.0 * np.arange(50), 3_799_990 - 20.0 * np.arange(40)
PLAIN = xr.DataArray(VALUES, {"y": Y, "x": X}, ("y", "x"))


def with_crs(array, crs, **more):
    return array.assign_coords(spatial_ref=((), 0, {"crs_wkt": pyproj.CRS(crs).to_wkt(), **more}))


def with_axes(array, **attributes):
    return array.assign_coords({n: array[n].assign_attrs(attributes) for n in ("x", "y")})


UTM = with_crs(PLAIN, 32611, GeoTransform="400000 30 0 3800000 0 -20")
CF = ((), 0, {k: v for k, v in pyproj.CRS(32611).to_cf().items() if k != "crs_wkt"})
TWINS = {
    "plain": lambda: PLAIN,
    "a band": lambda: UTM.expand_dims(band=[1]),
    "a time, last": lambda: UTM.expand_dims(time=1, axis=-1),
    "x, y": lambda: UTM.T,
    "south up": lambda: UTM[::-1],
    "east to west": lambda: UTM[:, ::-1].T,
    "stale transform": lambda: with_crs(PLAIN, 32611, GeoTransform="0 15 0 0 0 -10"),
    "transform alone": lambda: UTM.drop_vars(["x", "y"]),
    "nodata": lambda: UTM.fillna(-32768).astype("i2").assign_attrs(_FillValue=np.int16(-32768)),
    "float nodata": lambda: UTM.fillna(-9999.9).astype("f4").assign_attrs(nodata=-9999.9),
    "packed": lambda: (2 * UTM - 20)
    .fillna(7)
    .assign_attrs(scale_factor=0.5, add_offset=10, missing_value=7),
    "feet": lambda: (UTM / 0.3048).assign_attrs(units="ft"),
    "compound CRS": lambda: with_crs(PLAIN * 3937 / 1200, "EPSG:26911+6360"),
    "CF in km": lambda: with_axes(
        PLAIN.assign_coords(x=X / 1000, y=Y / 1000, tm=CF), units="km"
    ).assign_attrs(grid_mapping="tm"),
    "other names": lambda: PLAIN.rename(x="easting", y="northing"),
}


@pytest.mark.parametrize("kind", [*TWINS, "dask"])
def test_each_way_of_holding_a_dem_gives_the_same_lakes(kind):
    if kind == "dask":
        pytest.importorskip("dask.array")
    array = TWINS["nodata"]().chunk(16) if kind == "dask" else TWINS[kind]()
    found, expected = core.flood_lakes(array), core.flood_lakes(VALUES, grid=GRID)
    assert found.count == expected.count > 5
    for name in ("volume", "perimeter", "level"):
        assert np.sort(getattr(found, name)) == pytest.approx(np.sort(getattr(expected, name)))
    ids = found.to_xarray("ids")
    assert ids.dims == array.squeeze().dims
    if kind not in ("transform alone", "CF in km", "other names"):
        xr.align(ids, array, join="exact")
        assert np.array_equal(ids.sel(x=X, y=Y).transpose("y", "x") > 0, expected.ids > 0)
    # The filled DEM keeps its unit, so that it can be measured in turn.
    relief = core.variogram(found.to_xarray("filled")).variance
    assert relief == pytest.approx(core.variogram(expected.filled, grid=GRID).variance)


def test_longitudes_and_latitudes_are_measured_on_the_ellipsoid():
    lon, lat = 1 + (np.arange(50) + 0.5) / 1200, 43 - (np.arange(40) + 0.5) / 1200
    array = xr.DataArray(VALUES.T, {"lon": lon.astype("f4"), "lat": lat}, ("lon", "lat"))
    lakes = core.flood_lakes(array)
    geod = pyproj.Geod(ellps="WGS84")
    for feature in lakes.__geo_interface__["features"]:
        rings = [ring for part in feature["geometry"]["coordinates"] for ring in part]
        # A geodesic leaves the parallel that a cell's side follows, so take short steps.
        rings = [np.linspace(ring[:-1], ring[1:], 20, axis=1).reshape(-1, 2) for ring in rings]
        area = sum(geod.polygon_area_perimeter(*np.transpose(ring))[0] for ring in rings)
        assert area == pytest.approx(feature["properties"]["area"], rel=1e-6)
    assert pyproj.CRS(lakes.crs).to_epsg() == 4326


def test_depths_are_turned_and_doubtful_units_are_warned_of():
    with pytest.warns(core.UnitWarning, match="depths"):
        filled = core.fill_depressions((-UTM).assign_attrs(positive="down"))
    np.testing.assert_array_equal(filled, core.fill_depressions(VALUES))
    in_feet = with_crs(PLAIN.assign_coords(x=X + 61e5, y=Y - 19e5), 2229)
    for array in (in_feet, UTM.assign_attrs(units="kelvin")):
        with pytest.warns(core.UnitWarning, match="z_factor"):
            core.flood_lakes(array)
        core.flood_lakes(array, z_factor=1)
    with pytest.warns(core.UnitWarning, match="degrees"):
        core.flood_lakes(PLAIN.assign_coords(x=np.arange(50) / 1200, y=np.arange(40) / 1200))
    scan = PLAIN.assign_coords(x=np.arange(50) / 10, y=np.arange(40) / 10).assign_attrs(units="µm")
    assert core.flood_lakes(with_axes(scan, units="mm")).area.min() == pytest.approx(1e-8)


def test_with_a_grid_an_array_is_taken_as_it_stands():
    array = UTM.T.fillna(7).assign_attrs(units="ft", _FillValue=7)
    with pytest.warns(UserWarning, match="plain array") as caught:
        found = core.flood_lakes(array, grid=GRID)
    assert {warning.category for warning in caught} == {core.NodataWarning, core.UnitWarning}
    expected = core.flood_lakes(array.values, grid=GRID)
    assert np.array_equal(found.ids, expected.ids)
    assert np.array_equal(found.volume, expected.volume)
    assert type(core.bridge_voids(UTM, grid=GRID)) is np.ndarray


def test_the_grid_and_unit_last_through_a_chain():
    feet = TWINS["feet"]().T
    expected = core.flood_lakes(VALUES, grid=GRID).volume.sum()
    assert core.flood_lakes(core.screen_dem(feet).terrain()).volume.sum() == pytest.approx(expected)
    water = core.pour_runoff(core.nest_depressions(feet), xr.full_like(UTM, np.inf))
    assert water.stored_volume == pytest.approx(expected)
    assert water.lakes.to_xarray()["ids"].dims == ("x", "y")
    drainage = core.extract_drainage(feet).to_xarray()
    assert (core.accumulate(drainage.direction) == drainage.accumulation).all()
    with core.Tiles(rows=16) as tiles:
        lakes = core.flood_lakes(core.load_sheet(feet, tiles))
        assert lakes.volume.sum() == pytest.approx(expected)
        assert lakes.to_xarray("ids").shape == feet.shape


def test_a_result_pickles_with_its_place_but_without_the_packages():
    pickled = pickle.dumps(core.flood_lakes(UTM))
    assert b"xarray." not in pickled
    assert b"pyproj" not in pickled
    assert np.array_equal(pickle.loads(pickled).to_xarray("ids").x, X)


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda: core.flood_lakes(UTM.expand_dims(band=3)), "several bands"),
        (lambda: core.flood_lakes(UTM.to_dataset(name="z")), "Choose one of"),
        (lambda: core.flood_lakes(UTM.drop_isel(x=20)), "evenly"),
        (lambda: core.flood_lakes(UTM.drop_isel(x=1)), "evenly"),
        (lambda: core.flood_lakes(PLAIN.rename(x="a", y="b")), "which y"),
        (lambda: core.flood_lakes(UTM[:1]), "One row"),
        (lambda: core.flood_lakes(UTM[0]), "one grid"),
        (lambda: core.condition_dem(UTM.T, sinks=[(3, 4)]), "which way round"),
        (lambda: core.condition_dem(UTM, sinks=UTM[::-1] > 0), "does not lie on"),
        (lambda: core.flood_lakes(VALUES).to_xarray(), "where it is"),
        (lambda: core.flood_lakes(UTM).to_xarray("area"), "filled, ids"),
    ],
)
def test_what_cannot_be_read_is_refused_with_its_cause(call, cause):
    with pytest.raises(core.InputError, match=cause):
        call()


@pytest.mark.parametrize("nodata", [-32768, 32767, -9999])
def test_nodata_that_was_computed_with_is_warned_of(nodata):
    unmasked = UTM.fillna(nodata).astype("i2")
    for altered in (unmasked.coarsen(x=2, y=2).mean(), unmasked - 49.5, unmasked / 0.3048):
        with pytest.warns(core.NodataWarning, match="masked=True"):
            core.flood_lakes(altered.assign_attrs(_FillValue=nodata))


def test_a_coast_on_coarse_cells_and_a_peak_on_a_plain_are_not():
    coast = UTM.assign_coords(x=X * 200, y=Y * 200).drop_vars("spatial_ref") / 10
    coast[:, :3] -= 4000
    core.flood_lakes(coast)
    core.fill_depressions(coast)
    peak = UTM / 10
    peak[20, 20] = 3000
    core.flood_lakes(peak.assign_attrs(_FillValue=-9999))


def test_a_unit_with_no_name_lasts_through_a_chain():
    terrain = core.screen_dem(UTM, z_factor=0.305).terrain()
    expected = 0.305 * core.flood_lakes(VALUES, grid=GRID).volume.sum()
    assert core.flood_lakes(terrain).volume.sum() == pytest.approx(expected)


def test_a_screening_says_when_its_unit_is_not_applied_or_it_is_no_dem():
    screening = core.screen_dem(UTM.assign_attrs(units="ft"))
    with pytest.raises(core.UnitWarning, match=r"z_factor=0\.3048"):  # Here it is an error.
        core.delineate_watersheds(screening, grid=GRID)
    with pytest.raises(core.InputError, match=r"\.terrain\(\)"):
        core.variogram(screening)


def test_runoff_on_a_transposed_dem_may_be_a_number_but_no_bare_grid():
    nested = core.nest_depressions(UTM[:, :40].T)
    core.pour_runoff(nested, np.float64(0.1))
    with pytest.raises(core.InputError, match="which way round"):
        core.pour_runoff(nested, np.tri(40))


def test_a_slice_the_wrong_way_is_named():
    with pytest.raises(core.InputError, match="no cells"):
        core.fill_depressions(UTM.sel(y=slice(Y.min(), Y.max())))


def test_a_sheet_keeps_its_grid_through_arithmetic(tmp_path):
    expected = core.variogram(VALUES, grid=GRID, max_lag=100).to_frame()
    with core.Tiles(tmp_path, rows=16) as tiles:
        sheet = core.load_sheet((UTM / 0.3048).assign_attrs(units="ft"), tiles)
        with pytest.warns(core.UnitWarning, match="does not keep its unit"):
            found = core.variogram(np.where(sheet > -1e9, sheet * 0.3048, np.nan), max_lag=100)
    np.testing.assert_allclose(found.to_frame(), expected, rtol=1e-6)
