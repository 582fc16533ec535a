"""NetCDF axes and depths, text grids and their headings give the twin's answer, or the cure."""

import gzip

import numpy as np
import pytest
from gis import UTM, column, read_points, read_raster, run, write_raster
from osgeo import gdal, gdal_array, osr
from qgis.core import QgsProcessingException

from fractal_terrain.core import fbm_surface

HEIGHTS = np.round(4 * fbm_surface((24, 30), 0.5, relief=9, seed=1) + 240) / 4
HEIGHTS[20, 3] = 0
GAPS = np.where(np.eye(24, 30, 2, bool), np.nan, HEIGHTS)
PLACE = (1000, 10, 0, 2240, 0, -10)
X, Y = 1005 + 10.0 * np.arange(30), 2235 - 10.0 * np.arange(24)


def read(path, **options):
    """The values and the geotransform as the plugin reads them, and its results."""
    found = run("checkdem", INPUT=path, SCREEN=False, CLEANED="TEMPORARY_OUTPUT", **options)
    return read_raster(found["CLEANED"]), gdal.Open(found["CLEANED"]).GetGeoTransform(), found


def assert_reads_as(path, values, place=PLACE):
    found, transform, _ = read(path)
    np.testing.assert_array_equal(found, values)
    assert transform == pytest.approx(place, rel=1e-6)


def flood(path):
    found = run("floodlakes", INPUT=path, LAKES="memory:")
    found["volume"] = column(found["LAKES"], "volume").sum()
    assert found["volume"] > 0
    return found


def write_netcdf(path, values, axes, labelled=True, crs=None, axis_unit="m", **attributes):
    """``axes`` maps the name of each dimension to its coordinates."""
    dataset = gdal.GetDriverByName("netCDF").CreateMultiDimensional(str(path))
    root, dimensions = dataset.GetRootGroup(), []
    units = {"lon": "degrees_east", "lat": "degrees_north"}

    def add(name, dimensions, array, facts):
        kind = gdal.ExtendedDataType.Create(gdal_array.NumericTypeCodeToGDALTypeCode(array.dtype))
        variable = root.CreateMDArray(name, dimensions, kind)
        for key, text in facts.items():
            variable.CreateAttribute(key, [], gdal.ExtendedDataType.CreateString()).Write(text)
        variable.Write(np.ascontiguousarray(array))
        return variable

    for name, centres in axes.items():
        dimensions.append(root.CreateDimension(name, None, None, centres.size))
        facts = {"units": units.get(name, axis_unit)}
        if labelled:
            facts["axis"] = "X" if name in ("x", "lon") else "Y"
        add(name, dimensions[-1:], centres, facts if labelled or axis_unit != "m" else {})
    variable = add("z", dimensions, values, attributes)
    if crs:
        reference = osr.SpatialReference()
        reference.SetFromUserInput(crs)
        variable.SetSpatialRef(reference)
    return path


@pytest.mark.parametrize(
    ("axes", "crs"),
    [
        ({"y": Y, "x": X**1.5}, UTM),
        ({"y": Y, "x": X**1.5}, None),
        ({"y": Y, "x": X + 100 * (X > 1070)}, UTM),  # a gap between the steps that GDAL tries
        ({"lat": 36 + np.arange(24) ** 1.3 / 3600, "lon": X / 3600}, None),
    ],
)
def test_an_uneven_axis_is_refused(tmp_path, axes, crs):
    with pytest.raises(QgsProcessingException, match=r"steps along the axis .* Warp it"):
        read(write_netcdf(tmp_path / "a.nc", HEIGHTS, axes, crs=crs))


@pytest.mark.parametrize("labelled", [True, False])
@pytest.mark.parametrize("order", [1, -1])
def test_even_axes_place_the_cells_even_if_gdal_does_not(tmp_path, labelled, order):
    path = write_netcdf(tmp_path / "a.nc", HEIGHTS[::order], {"y": Y[::order], "x": X}, labelled)
    values, (west, dx, _, edge, _, dy), _ = read(path)
    north_up = 1 if dy < 0 else -1
    np.testing.assert_array_equal(values[::north_up], HEIGHTS)
    assert (west, dx, abs(dy), max(edge, edge + 24 * dy)) == (1000, 10, 10, 2240)


def test_axes_rounded_to_single_precision_are_even(tmp_path):
    axes = {"y": (5_438_000 + 1.3 * np.arange(24)).astype("f4"), "x": X.astype("f4")}
    values, transform, _ = read(write_netcdf(tmp_path / "a.nc", HEIGHTS[::-1], axes, crs=UTM))
    np.testing.assert_array_equal(values, HEIGHTS)
    assert transform[5] == pytest.approx(-1.3, abs=0.5 / 23)


def test_a_variable_stored_as_x_by_y_is_refused(tmp_path):
    with pytest.raises(QgsProcessingException, match="transposed"):
        read(write_netcdf(tmp_path / "a.nc", HEIGHTS.T, {"x": X, "y": Y}))


def unplaced(path, edit):
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), 30, 24, 1, gdal.GDT_Float32)
    dataset.GetRasterBand(1).WriteArray(HEIGHTS)
    edit(dataset)
    return path


def test_a_crs_or_arrays_of_coordinates_need_a_geotransform(tmp_path):
    with_crs = unplaced(tmp_path / "a.tif", lambda d: d.SetProjection(osr.GetUserInputAsWKT(UTM)))
    with pytest.raises(QgsProcessingException, match=r"no origin or cell size.*Warp"):
        read(with_crs)
    x, y = np.meshgrid(X / 100, Y / 100)
    arrays = {"X_BAND": "1", "Y_BAND": "1", "PIXEL_OFFSET": "0", "LINE_OFFSET": "0"}
    arrays.update(PIXEL_STEP="1", LINE_STEP="1", X_DATASET=write_raster(tmp_path / "x.tif", x + y))
    arrays.update(Y_DATASET=write_raster(tmp_path / "y.tif", y))
    with pytest.raises(QgsProcessingException, match=r"arrays of coordinates.*Warp"):
        read(unplaced(tmp_path / "b.tif", lambda d: d.SetMetadata(arrays, "GEOLOCATION")))
    assert_reads_as(unplaced(tmp_path / "c.tif", id), HEIGHTS, (0, 1, 0, 0, 0, -1))


SMOOTH = fbm_surface((24, 30), 0.5, relief=9, seed=2) - 300


@pytest.mark.parametrize(
    ("attributes", "sign"),
    [
        ({"standard_name": "sea_floor_depth_below_geoid"}, -1),
        ({"standard_name": "sea_floor_depth_below_mean_sea_level"}, -1),
        ({"standard_name": "sea_floor_depth"}, -1),
        ({"standard_name": "depth"}, -1),
        ({"standard_name": "depth_below_geoid"}, -1),
        ({"standard_name": "bedrock_depth_below_ground_level"}, -1),
        ({"positive": "Down "}, -1),
        ({"standard_name": "sea_floor_depth_below_geoid", "positive": "up"}, 1),
        ({"standard_name": "height_above_mean_sea_level", "long_name": "Height or depth"}, 1),
        ({"standard_name": "bedrock_altitude", "long_name": "sea floor elevation"}, 1),
    ],
)
def test_cf_depths_are_turned_over_and_heights_are_not(tmp_path, attributes, sign):
    twin = flood(write_raster(tmp_path / "twin.tif", SMOOTH, PLACE))
    path = write_netcdf(tmp_path / "a.nc", sign * SMOOTH, {"y": Y, "x": X}, crs=UTM, **attributes)
    gdal.BuildVRT(str(tmp_path / "a.vrt"), [str(path)]).FlushCache()
    for source in (path, tmp_path / "a.vrt"):
        found = flood(source)
        assert found["volume"] == pytest.approx(twin["volume"], rel=1e-9)
        assert ("depths" in found.warnings) == (sign < 0)


@pytest.mark.parametrize(
    ("axis_unit", "metres", "units", "crs", "labelled"),
    [
        ("m", 1, "ft", None, True),
        ("km", 1000, "m", None, True),
        ("km", 1000, "m", None, False),
        ("km", 1000, "m", UTM, True),
        ("ft", 0.3048, "m", None, False),
    ],
)
def test_cells_are_in_the_unit_of_their_axes(tmp_path, axis_unit, metres, units, crs, labelled):
    twin = flood(write_raster(tmp_path / "twin.tif", SMOOTH, PLACE))
    values, axes = SMOOTH / (0.3048 if units == "ft" else 1), {"y": Y / metres, "x": X / metres}
    path = write_netcdf(tmp_path / "a.nc", values, axes, labelled, crs, axis_unit, units=units)
    assert flood(path)["volume"] == pytest.approx(twin["volume"], rel=1e-5)


def test_values_that_are_only_called_depths_are_kept_with_a_warning(tmp_path):
    path = write_netcdf(tmp_path / "a.nc", SMOOTH, {"y": Y, "x": X}, long_name="Water depth")
    found = flood(path)
    twin = flood(write_raster(tmp_path / "twin.tif", SMOOTH, PLACE))
    assert found["volume"] == pytest.approx(twin["volume"], rel=1e-9)
    assert "“Water depth”" in found.warnings


def rows_of(values, gap):
    return "\n".join(" ".join(f"{z:.2f}".replace("nan", gap) for z in row) for row in values)


EDGES = "north: 2240\nsouth: 2000\neast: 1300\nwest: 1000\n"
SIZE = "rows: 24\ncols: 30\n"


@pytest.mark.parametrize(
    ("more", "body", "expected"),
    [
        ("", rows_of(HEIGHTS, ""), HEIGHTS),
        ("", rows_of(GAPS, "*"), GAPS),
        ("", rows_of(GAPS[:, ::-1].T.reshape(24, 30), "*"), GAPS[:, ::-1].T.reshape(24, 30)),
        ("null: *\n", rows_of(GAPS, "*"), GAPS),
        ("null: void\n", rows_of(GAPS, "void"), GAPS),
        ("null: -99\ntype: double\n", rows_of(GAPS, "-99.0"), GAPS),
        ("null: -99\nmultiplier: 0.25\n", rows_of(4 * GAPS, "-99"), GAPS),
        ("type: int\nMultiplier:0.25\n", rows_of(4 * GAPS, "*").replace(".00", ""), GAPS),
        ("", rows_of(GAPS, "NA").replace(".", ","), GAPS),
    ],
    ids=range(9),
)
@pytest.mark.parametrize("encoding", ["ascii", "utf-16"])
def test_grass_grids(tmp_path, more, body, expected, encoding):
    (tmp_path / "a.asc").write_text(EDGES + SIZE + more + body, encoding)
    assert_reads_as(tmp_path / "a.asc", expected)


def test_a_grass_grid_in_degrees_and_minutes(tmp_path):
    edges = "north: 36:30N\nsouth: 36:06N\neast: 80:30W\nwest: 81W\n"
    (tmp_path / "a.asc").write_text(edges + SIZE + rows_of(HEIGHTS, ""))
    assert_reads_as(tmp_path / "a.asc", HEIGHTS, (-81, 1 / 60, 0, 36.5, 0, -1 / 60))


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        (EDGES + SIZE + rows_of(GAPS, "lake"), "Line 7 of a.asc has 'lake'"),
        (EDGES + SIZE + rows_of(GAPS, ""), "holds 696 values"),
        (EDGES + SIZE + "multiplier: ten\n" + rows_of(HEIGHTS, ""), "no usable multiplier"),
    ],
    ids=range(3),
)
def test_a_broken_grass_grid_names_the_cause(tmp_path, text, cause):
    (tmp_path / "a.asc").write_text(text)
    with pytest.raises(QgsProcessingException, match=cause):
        read(tmp_path / "a.asc")


def survey_grid(path, driver, gap):
    marked = np.nan_to_num(GAPS, nan=777.75)
    if driver == "GXF":
        header = "#POINTS\n30\n#ROWS\n24\n#PTSEPARATION\n10\n#RWSEPARATION\n10\n"
        values = "\n".join(rows_of(row.reshape(-1, 5), "") for row in marked[::-1])
        text = f"{header}#XORIGIN\n1005\n#YORIGIN\n2005\n#GRID\n{values}\n"
    elif driver == "ISG":
        header = "lat min = 10\nlat max = 34\nlon min = 10\nlon max = 40\ndelta lat = 1\n"
        header += "delta lon = 1\nnrows = 24\nncols = 30\nnodata = -9999\nISG format = 1.0\n"
        text = f"begin_of_head\nmodel name : a\n{header}end_of_head\n{rows_of(marked, '')}\n"
    else:
        write_raster(path, marked, PLACE, None, -9999, driver)
        text = path.read_text()
    header, value, body = text.partition("777.75" if driver != "GSAG" else " 777.75\n")
    if driver != "GSAG":  # whose header gives the highest value
        header, value, body = "", "", text
    word = "777.7500000" if driver == "ZMap" else "777.75"
    path.write_text(header + value + body.replace(word, gap.rjust(len(word))))
    return path


@pytest.mark.parametrize("driver", ["GSAG", "ZMap", "GXF", "ISG"])
def test_gaps_in_other_text_grids_are_not_zeros(tmp_path, driver):
    name = {"GSAG": "grd", "ZMap": "dat"}.get(driver, driver.lower())
    for index, gap in enumerate(("NA", "*", "NaN", *[""] * (driver == "ZMap"))):
        values = read(survey_grid(tmp_path / f"{index}.{name}", driver, gap))[0]
        np.testing.assert_array_equal(values, GAPS)
    with pytest.raises(QgsProcessingException, match="has 'lake' where a number"):
        read(survey_grid(tmp_path / f"word.{name}", driver, "lake"))


HEADINGS = [
    ("lon_dd", "lat_dd", True),
    ("LONGDD", "LATDD", True),
    ("decimalLongitude", "decimalLatitude", True),
    ("dec_long_va", "dec_lat_va", True),
    ("Longitude (degrees east)", "Latitude (degrees north)", True),
    ("station_lon_wgs84", "station_lat_wgs84", True),
    ("Longitud (º)", "Latitud (º)", True),
    ("longitude_degrés", "latitude_degrés", True),
    ("UTM_E", "UTM_N", False),
    ("E", "N", False),
    ("easting_metres", "northing_metres", False),
    ("Coordenada Este", "Coordenada Norte", False),
    ("Est [m]", "Nord [m]", False),
    ("X_L93", "Y_L93", False),
    ("coordonnée_x", "coordonnée_y", False),
    ("Abscisse", "Ordonnée", False),
    ("Y (easting)", "X (northing)", False),
]


def xyz_text(header, order):
    x, y = np.meshgrid(X, Y)
    cells = np.column_stack([x.ravel(), y.ravel(), GAPS.ravel()])[np.isfinite(GAPS.ravel())]
    return "\n".join(",".join(str(row[at]) for at in order) for row in [header, *cells.tolist()])


@pytest.mark.parametrize(("x", "y", "in_degrees"), HEADINGS)
def test_coordinates_are_found_by_their_headings_in_any_order(tmp_path, x, y, in_degrees):
    for index, order in enumerate([(0, 1, 2), (1, 0, 2), (2, 1, 0)]):
        path = tmp_path / f"{index}.xyz"
        path.write_text(xyz_text((x, y, "Altitud_m"), order), "utf-8")
        assert_reads_as(path, GAPS)
    (tmp_path / "a.csv").write_text(f"name,{y},{x},lat_error\nmouth,36.5,-81.25,3\n", "utf-8")
    table = read_points(tmp_path / "a.csv", "EPSG:4326")
    assert table.xy.tolist() == [[-81.25, 36.5]]
    assert ("in degrees" in table.statements[0]) == in_degrees


def test_a_gzipped_grid_and_one_unknown_heading(tmp_path):
    text = xyz_text(("across", "northing", "z"), (1, 0, 2))
    (tmp_path / "a.xyz.gz").write_bytes(gzip.compress(text.encode()))
    assert_reads_as(tmp_path / "a.xyz.gz", GAPS)


@pytest.mark.parametrize("longitude", [81.25, -81.25])
def test_degrees_west_are_west_with_or_without_a_sign(tmp_path, longitude):
    (tmp_path / "a.csv").write_text(f"Lat (°N),Lon (°W)\n36.5,{longitude}\n", "utf-8")
    assert read_points(tmp_path / "a.csv", "EPSG:4326").xy.tolist() == [[-81.25, 36.5]]


def test_rows_without_coordinates_are_counted(tmp_path):
    text = xyz_text(("x", "y", "z"), (0, 1, 2)) + "\ninf,2235,7\n1005,NA,7"
    (tmp_path / "a.xyz").write_text(text)
    values, _, found = read(tmp_path / "a.xyz")
    np.testing.assert_array_equal(values, GAPS)
    assert "2 rows of a have no coordinates" in found.warnings


def test_two_pairs_that_are_as_likely_are_refused(tmp_path):
    (tmp_path / "a.xyz").write_text("from_lat,from_lon,to_lat,to_lon,z\n1,2,3,4,5\n")
    with pytest.raises(QgsProcessingException, match=r"several columns.*from_lat"):
        read(tmp_path / "a.xyz")


def test_a_heading_gives_the_unit_of_the_elevations(tmp_path):
    volumes = []
    for headings in ("x,y,elev", "x_m,y_m,elev_ft", "X (m),Y (m),Z (feet)", "x,y,elev_ft"):
        path = tmp_path / f"{len(volumes)}.xyz"
        path.write_text(xyz_text(headings.split(","), (0, 1, 2)))
        volumes.append(flood(path)["volume"])
    # With no CRS and no unit of their own, x and y take that of the elevations.
    assert np.divide(volumes[1:], volumes[0]) == pytest.approx([0.3048, 0.3048, 0.3048**3])


@pytest.mark.parametrize(
    ("heading", "metres"),
    [
        ("srtm_1km", 1),
        ("DEM 50 cm", 1),
        ("elevation in NAVD88", 1),
        ("dtm_ft_1m", 0.3048),
        ("3DEP_ft", 0.3048),
        ("NAVD 88 ft", 0.3048),
        ("elevation in feet", 0.3048),
    ],
)
def test_a_cell_size_or_a_preposition_in_a_heading_is_no_unit(tmp_path, heading, metres):
    (tmp_path / "a.xyz").write_text(xyz_text(["x_m", "y_m", heading], (0, 1, 2)))
    (tmp_path / "twin.xyz").write_text(xyz_text(["x", "y", "z"], (0, 1, 2)))
    ours, twin = (flood(tmp_path / name)["volume"] for name in ("a.xyz", "twin.xyz"))
    assert ours == pytest.approx(metres * twin)


@pytest.mark.parametrize("gap", [".", "-9999.0"])
def test_a_point_in_a_gap_does_not_make_thousands_of_decimal_commas(tmp_path, gap):
    header = "ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 30\nNODATA_value -9999\n"
    (tmp_path / "a.asc").write_text(f"{header}123,456 124,500\n125,250 {gap}\n")
    with pytest.raises(QgsProcessingException, match="decimal or thousands"):
        read(tmp_path / "a.asc")
