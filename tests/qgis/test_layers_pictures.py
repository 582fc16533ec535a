"""A picture of a shape gives the dimension of its ink, or a warning that names the cure."""

import math

import numpy as np
import pytest
from gis import box, make_layer, read_features, run, write_raster
from osgeo import gdal, gdal_array
from qgis.core import QgsProcessingException

ROW, COLUMN = np.indices((256, 256))
GASKET = (ROW & COLUMN) == 0
BLACK, WHITE = (0, 0, 0, 255), (255, 255, 255, 255)


def paint(ink, paper, shape=GASKET, kind="uint8"):
    return np.stack([np.where(shape, *tones) for tones in zip(ink, paper)]).astype(kind)


def save(path, bands, palette=(), **options):
    dataset = gdal.GetDriverByName("MEM").CreateCopy("", gdal_array.OpenArray(bands))
    if palette:
        table = gdal.ColorTable()
        for index, colour in enumerate(palette):
            table.SetColorEntry(index, colour)
        dataset.GetRasterBand(1).SetColorTable(table)
    gdal.Translate(str(path), dataset, **options)
    return path


@pytest.fixture
def dimension(tmp_path):
    found = run("boxcounting", INPUT=save(tmp_path / "twin.png", paint([255], [0])))
    assert found["DIMENSION"] == pytest.approx(math.log2(3), abs=0.03)
    assert "INVERT" not in found.warnings
    return found["DIMENSION"]


@pytest.mark.parametrize(
    ("name", "bands", "options"),
    [
        ("a.png", paint([0], [255]), {}),
        ("a.png", paint([40], [235]), {}),
        ("a.png", paint([0], [1]), {"creationOptions": ["NBITS=1"]}),
        ("a.png", paint([0], [65535], kind="uint16"), {}),
        ("a.png", paint([0], [1]), {"palette": [BLACK, WHITE]}),
        ("a.gif", paint([2], [1]), {"palette": [(128, 0, 0, 255), WHITE, BLACK]}),
        ("a.png", paint([0, 255], [255, 255]), {}),
        ("a.png", paint(BLACK[:3], WHITE[:3]), {}),
        ("a.png", paint((255, 0, 0, 255), WHITE), {}),
        ("a.jpg", paint(BLACK[:3], WHITE[:3]), {"creationOptions": ["QUALITY=90"]}),
        ("a.tif", paint([0], [255]), {}),
        ("a.tif", paint([0], [255]), {"outputBounds": [0, 256, 256, 0], "outputSRS": "EPSG:32631"}),
    ],
)
def test_ink_on_white_is_warned_of_and_inverted(tmp_path, dimension, name, bands, options):
    picture = save(tmp_path / name, bands, **options)
    assert "switch on INVERT" in run("boxcounting", INPUT=picture).warnings
    found = run("boxcounting", INPUT=picture, INVERT=True)
    assert found["DIMENSION"] == pytest.approx(dimension, rel=1e-9)
    assert "INVERT" not in found.warnings


@pytest.mark.parametrize("invert", [False, True])
@pytest.mark.parametrize(
    ("bands", "palette"),
    [
        (paint([0, 255], [0, 0]), ()),
        (paint(BLACK, (255, 255, 255, 0)), ()),
        (paint([0], [1]), [BLACK, (0, 0, 0, 0), (9, 9, 9, 0)]),
    ],
)
def test_ink_on_a_transparent_ground_is_the_shape(tmp_path, dimension, bands, palette, invert):
    found = run("boxcounting", INPUT=save(tmp_path / "a.png", bands, palette), INVERT=invert)
    assert found["DIMENSION"] == dimension


def test_a_palette_that_starts_with_white_needs_no_inverting(tmp_path, dimension):
    picture = save(tmp_path / "a.png", paint([1], [0]), [WHITE, BLACK])
    assert run("boxcounting", INPUT=picture)["DIMENSION"] == dimension
    assert "switch off INVERT" in run("boxcounting", INPUT=picture, INVERT=True).warnings


def test_inverting_a_grid_counts_its_zeros_and_never_its_nodata(tmp_path, dimension):
    values = np.pad(np.where(GASKET, 0, 1 + ROW), 20, constant_values=-1).astype("float32")
    path = write_raster(tmp_path / "a.tif", values, (0, 1, 0, 296, 0, -1), None, -1)
    assert run("boxcounting", INPUT=path, INVERT=True)["DIMENSION"] == dimension
    for options in (
        {"INPUT": path, "THRESHOLDS": "5"},
        {"INPUT": make_layer("Polygon", [box(0, 0, 9, 9)])},
    ):
        with pytest.raises(QgsProcessingException, match="can be inverted"):
            run("boxcounting", INVERT=True, **options)


def test_a_photograph_is_warned_of(tmp_path):
    picture = save(tmp_path / "a.png", np.stack([ROW] * 3).astype("uint8"))
    assert "middle tones" in run("boxcounting", INPUT=picture).warnings


def test_a_basin_mask_may_be_a_picture(tmp_path):
    basin = (abs(ROW - 128) < 30) & (abs(COLUMN - 128) < 90)

    def channels(name, ink, paper):
        mask = save(tmp_path / f"{name}.png", paint(ink, paper, basin))
        found = run("skeletonchannels", MASK=mask, OUTPUT="memory:")
        return [link["length"] for link in read_features(found["OUTPUT"])], found.warnings

    twin, warnings = channels("twin", [255], [0])
    assert "invert" not in warnings
    assert channels("colour", WHITE, BLACK)[0] == twin
    assert channels("clear", BLACK, (0, 0, 0, 0))[0] == twin
    assert "invert the picture" in channels("ink", [0], [255])[1]
