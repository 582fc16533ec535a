"""Each way in which people's rasters differ gives the clean answer, or a clear message."""

import zipfile

import numpy as np
import pytest
from gis import NORTH_UP, column, read_features, read_raster, run, write_raster
from osgeo import gdal
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsDistanceArea,
    QgsProcessingException,
    QgsProject,
    QgsRasterLayer,
    QgsRasterRange,
)

HEIGHTS = np.random.default_rng(0).integers(1, 100, (24, 30)).astype(np.float32)
HOLE = np.zeros(HEIGHTS.shape, bool)
HOLE[8:12, 10:15] = True


@pytest.fixture
def flood(tmp_path):
    def flood(source, **parameters):
        found = run(
            "floodlakes",
            INPUT=source,
            FILLED=tmp_path / "filled.tif",
            LAKES="memory:",
            **parameters,
        )
        found.filled = read_raster(found["FILLED"])
        return found

    return flood


@pytest.fixture
def clean(tmp_path, flood):
    return flood(write_raster(tmp_path / "clean.tif", HEIGHTS))


@pytest.fixture
def holed(tmp_path, flood):
    found = flood(write_raster(tmp_path / "holed.tif", np.where(HOLE, np.nan, HEIGHTS)))
    assert np.array_equal(np.isnan(found.filled), HOLE)
    return found


def assert_same(found, expected):
    np.testing.assert_array_equal(found.filled, expected.filled)
    assert found["LAKE_COUNT"] == expected["LAKE_COUNT"] > 10
    for field in ("area", "perimeter", "volume"):
        np.testing.assert_allclose(column(found["LAKES"], field), column(expected["LAKES"], field))


@pytest.mark.parametrize(
    ("name", "driver"),
    [("a.vrt", "VRT"), ("a.asc", "AAIGrid"), ("a.nc", "netCDF"), ("a.gpkg", "GPKG")],
)
def test_formats(tmp_path, flood, clean, name, driver):
    gdal.Translate(str(tmp_path / name), str(tmp_path / "clean.tif"), format=driver)
    assert_same(flood(tmp_path / name), clean)


def test_inside_a_zip(tmp_path, flood, clean):
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        archive.write(tmp_path / "clean.tif", "clean.tif")
    assert_same(flood(f"/vsizip/{tmp_path}/a.zip/clean.tif"), clean)


@pytest.mark.parametrize("dtype", ["uint8", "int16", "uint16", "int32", "uint32", "float64"])
def test_data_types(tmp_path, flood, clean, dtype):
    assert_same(flood(write_raster(tmp_path / "a.tif", HEIGHTS.astype(dtype))), clean)


def test_float64_keeps_its_precision(tmp_path, flood, clean):
    found = flood(write_raster(tmp_path / "a.tif", 1000 + HEIGHTS.astype(float) * 1e-9))
    np.testing.assert_array_equal(found.filled, 1000 + clean.filled * 1e-9)


def test_pictures_and_web_maps_are_refused(tmp_path, flood):
    picture = write_raster(
        tmp_path / "a.png", np.stack([HEIGHTS.astype("uint8")] * 3), driver="PNG"
    )
    with pytest.raises(QgsProcessingException, match="colour picture"):
        flood(picture)
    tiles = QgsRasterLayer(f"type=xyz&url=file://{tmp_path}/{{z}}/{{x}}/{{y}}.png", "tiles", "wms")
    with pytest.raises(QgsProcessingException, match="web map"):
        flood(tiles)


def test_bands(tmp_path, flood, clean):
    source = write_raster(tmp_path / "a.tif", np.stack([-HEIGHTS, HEIGHTS]))
    assert_same(flood(source, BAND=2), clean)
    with pytest.raises(QgsProcessingException, match="no band 3"):
        flood(source, BAND=3)


def test_a_damaged_file_is_named(tmp_path, flood):
    write_raster(tmp_path / "a.tif", np.tile(HEIGHTS, (9, 9)))
    (tmp_path / "a.tif").write_bytes((tmp_path / "a.tif").read_bytes()[:100_000])
    with pytest.raises(QgsProcessingException, match="could not be read"):
        flood(tmp_path / "a.tif")


@pytest.mark.parametrize(
    ("value", "declared"), [(-5.1, -5.1), (0, 0), (np.inf, None), (-np.inf, None)]
)
def test_nodata_values(tmp_path, flood, holed, value, declared):
    values = np.where(HOLE, np.float32(value), HEIGHTS)
    found = flood(write_raster(tmp_path / "a.tif", values, nodata=declared))
    assert_same(found, holed)
    assert not found.warnings


def test_nodata_as_a_mask_band(tmp_path, flood, holed):
    def add_mask(dataset):
        dataset.CreateMaskBand(gdal.GMF_PER_DATASET)
        dataset.GetRasterBand(1).GetMaskBand().WriteArray(np.where(HOLE, 0, 255))

    assert_same(flood(write_raster(tmp_path / "a.tif", HEIGHTS, edit=add_mask)), holed)


def test_nodata_set_on_the_layer(tmp_path, flood, holed):
    layer = QgsRasterLayer(write_raster(tmp_path / "a.tif", np.where(HOLE, 555, HEIGHTS)))
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(500, 555)])
    assert_same(flood(layer), holed)


def test_nodata_switched_off_on_the_layer(tmp_path, flood, clean):
    layer = QgsRasterLayer(write_raster(tmp_path / "a.tif", HEIGHTS, nodata=50))
    layer.dataProvider().setUseSourceNoDataValue(1, False)
    assert_same(flood(layer), clean)


@pytest.mark.parametrize("marker", [-9999, -32768, -3.4e38, -999, 65535, -(2**31)])
def test_undeclared_nodata(tmp_path, flood, holed, marker):
    found = flood(write_raster(tmp_path / "a.tif", np.where(HOLE, np.float32(marker), HEIGHTS)))
    assert_same(found, holed)
    assert "20 cells" in found.warnings


def test_a_real_depth_of_9999_is_kept(tmp_path, flood, clean):
    found = flood(write_raster(tmp_path / "a.tif", HEIGHTS - 10_000))
    assert (HEIGHTS - 10_000).min() == -9999
    np.testing.assert_array_equal(found.filled, clean.filled - 10_000)


def test_scale_and_offset_are_applied_once(tmp_path, flood, clean):
    def scale(dataset):
        dataset.GetRasterBand(1).SetScale(0.25)
        dataset.GetRasterBand(1).SetOffset(-7)

    found = flood(write_raster(tmp_path / "a.tif", (4 * (HEIGHTS + 7)).astype("int16"), edit=scale))
    assert_same(found, clean)


@pytest.mark.parametrize(
    ("crs", "transform"),
    [
        ("EPSG:4326", (10, 0.01, 0, 65, 0, -0.01)),
        ("EPSG:3857", (1e6, 100, 0, 8e6, 0, -100)),
        ("EPSG:2229", (6.5e6, 100, 0, 1.9e6, 0, -100)),
    ],
)
def test_ground_units(tmp_path, flood, crs, transform):
    found = flood(write_raster(tmp_path / "a.tif", HEIGHTS, transform, crs))
    geodesy = QgsDistanceArea()
    geodesy.setSourceCrs(
        QgsCoordinateReferenceSystem(crs), QgsProject.instance().transformContext()
    )
    geodesy.setEllipsoid("EPSG:7030")
    for lake in read_features(found["LAKES"]):
        assert lake["area"] == pytest.approx(geodesy.measureArea(lake["geometry"]), rel=3e-4)
        assert lake["perimeter"] == pytest.approx(
            geodesy.measurePerimeter(lake["geometry"]), rel=3e-4
        )
    assert "metres" in found.log
    assert ("Z factor" in found.warnings) == (crs == "EPSG:2229")


def test_a_crs_assigned_in_qgis_wins(tmp_path, flood):
    degrees = (10, 0.01, 0, 65, 0, -0.01)
    expected = flood(write_raster(tmp_path / "b.tif", HEIGHTS, degrees, "EPSG:4326"))
    layer = QgsRasterLayer(write_raster(tmp_path / "a.tif", HEIGHTS, degrees, None))
    assert "look like degrees" in flood(layer).warnings
    layer.setCrs(QgsCoordinateReferenceSystem("EPSG:4326"))
    found = flood(layer)
    assert_same(found, expected)
    assert QgsRasterLayer(found["FILLED"]).crs().authid() == "EPSG:4326"


def test_no_crs_gives_layer_units(tmp_path, flood, clean):
    found = flood(write_raster(tmp_path / "a.tif", HEIGHTS, crs=None))
    assert_same(found, clean)
    assert "own units" in found.warnings


def test_a_wrong_crs_is_named(tmp_path, flood):
    with pytest.raises(QgsProcessingException, match="off the globe"):
        flood(write_raster(tmp_path / "a.tif", HEIGHTS, NORTH_UP, "EPSG:4326"))


@pytest.mark.parametrize(
    "transform",
    [(4e5, 30, 0, 38e5, 0, 30), (4e5, 24, 18, 38e5, 18, -24), (4e5, 20, 0, 38e5, 0, -45)],
    ids=["south-up", "rotated", "non-square"],
)
def test_native_grids(tmp_path, flood, clean, transform):
    found = flood(write_raster(tmp_path / "a.tif", HEIGHTS, transform))
    np.testing.assert_array_equal(found.filled, clean.filled)
    assert gdal.Open(found["FILLED"]).GetGeoTransform() == transform
    for lake in read_features(found["LAKES"]):
        assert lake["area"] == pytest.approx(lake["geometry"].area()) == 900 * lake["cells"]
        assert lake["perimeter"] == pytest.approx(lake["geometry"].length())


def test_flats_are_never_nudged(tmp_path, flood):
    found = flood(write_raster(tmp_path / "a.tif", (HEIGHTS // 30).astype("int16")))
    assert set(np.unique(found.filled)) <= {0, 1, 2, 3}


@pytest.mark.parametrize(
    ("values", "message"),
    [
        (np.full((20, 20), 7.0), "same elevation"),
        (np.full((20, 20), np.nan), "nodata"),
        (HEIGHTS[:1], "no lags"),
        (HEIGHTS[:4, :4], "at least 4 points"),
    ],
)
def test_rasters_with_nothing_to_measure(tmp_path, values, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("variogram", INPUT=write_raster(tmp_path / "a.tif", values))


def test_a_level_raster_has_no_lakes_and_says_why(tmp_path, flood):
    found = flood(write_raster(tmp_path / "a.tif", np.full((9, 9), 7.0)))
    assert found["LAKE_COUNT"] == 0
    assert "level" in found.warnings


def test_awkward_paths(tmp_path, clean):
    folder = tmp_path / "Höhen [2024] (東京) x"
    folder.mkdir()
    source = write_raster(folder / "é [1].tif", HEIGHTS)
    found = run(
        "floodlakes", INPUT=source, FILLED=folder / "ü [2].tif", LAKES=folder / "ñ (3).gpkg"
    )
    found.filled = read_raster(found["FILLED"])
    assert_same(found, clean)


def test_a_job_too_big_is_refused_with_a_size_that_fits(tmp_path, flood):
    (tmp_path / "huge.vrt").write_text(
        '<VRTDataset rasterXSize="900000" rasterYSize="900000">'
        '<VRTRasterBand dataType="Float32" band="1"/></VRTDataset>'
    )
    with pytest.raises(QgsProcessingException, match=r"GB of memory.* \d+ × \d+ cells would fit"):
        run("powerspectrum", INPUT=tmp_path / "huge.vrt")
    with pytest.raises(QgsProcessingException, match=r"tile by tile needs about 19,\d+\.\d GB in"):
        flood(tmp_path / "huge.vrt")
    with pytest.raises(QgsProcessingException, match="would fit"):
        run("fbmsurface", COLUMNS=900_000, ROWS=900_000, OUTPUT=tmp_path / "a.tif")


def test_cells_that_are_skewed_on_the_ground_get_a_warning(tmp_path, flood):
    sinusoidal = write_raster(
        tmp_path / "a.tif", HEIGHTS, (6e6, 500, 0, 6e6, 0, -500), "ESRI:54008"
    )
    assert "skews the cells" in flood(sinusoidal).warnings
