import numpy as np
import pytest
from gis import (
    read_raster,
    run,
    write_raster,
)
from osgeo import gdal
from qgis.core import QgsProcessingException, QgsRasterLayer

from fractal_terrain.core import Grid, fbm_surface
from fractal_terrain.core.surfaces.anisotropy import ANISOTROPY_PRESETS, Anisotropy
from fractal_terrain.core.surfaces.levy import levy_surface
from fractal_terrain.core.surfaces.multifractal import multifractal_surface

GRID = Grid(30, 30)


DEFAULTS = {"grid": GRID, "relief": 100, "lag": 1000, "seed": 4}


def generate(folder, algorithm, **parameters):
    found = run(algorithm, COLUMNS=50, ROWS=40, SEED=4, OUTPUT=folder / "z.tif", **parameters)
    return read_raster(found["OUTPUT"])


@pytest.mark.parametrize(
    ("given", "hurst", "alpha", "c1"),
    [
        ({}, 0.7, 1.8, 0.12),
        ({"H": 0.4, "ALPHA": 1, "C1": 0.3}, 0.4, 1, 0.3),
        ({"PRESET": 1}, 0.66, 1.82, 0.13),
        ({"PRESET": 2, "H": 0.7}, 0.7, 1.87, 0.15),
        ({"PRESET": 3, "C1": 0}, 0.77, 1.8, 0),
    ],
)
def test_a_preset_fills_only_what_is_left_empty(tmp_path, given, hurst, alpha, c1):
    expected = multifractal_surface((40, 50), hurst, alpha=alpha, c1=c1, **DEFAULTS)
    np.testing.assert_array_equal(generate(tmp_path, "multifractalsurface", **given), expected)


@pytest.mark.parametrize(("index", "preset"), list(enumerate(ANISOTROPY_PRESETS.values())))
def test_anisotropy_choices_are_the_presets_in_order(tmp_path, index, preset):
    expected = levy_surface((40, 50), 0.7, alpha=1.8, anisotropy=preset, **DEFAULTS)
    np.testing.assert_array_equal(generate(tmp_path, "levysurface", ANISOTROPY=index), expected)


def test_a_generator_can_be_typed(tmp_path):
    anisotropy = Anisotropy(((0.8, -0.05), (0.05, 1.2)), 300, 3, 20, 4)
    expected = fbm_surface((40, 50), 0.7, method="spectral", anisotropy=anisotropy, **DEFAULTS)
    ball = {"ANISOTROPY": 1, "SPHERO_SCALE": 300, "BALL_AZIMUTH": 20, "BALL_LOBES": 4}
    made = generate(tmp_path, "fbmsurface", METHOD=1, GENERATOR="[0.8, −0.05; 0.05 1.2]", **ball)
    np.testing.assert_array_equal(made, expected)
    with pytest.raises(QgsProcessingException, match="four numbers"):
        generate(tmp_path, "levysurface", GENERATOR="1 0 1")


def test_the_flux_has_the_templates_mask(tmp_path):
    template = np.where(np.tri(30, 40), 1.0, np.nan)
    source = write_raster(tmp_path / "template.tif", template)
    flux = read_raster(run("multifractalsurface", TEMPLATE=source, FLUX=tmp_path / "f.tif")["FLUX"])
    assert np.array_equal(flux >= 0, template == 1)


def test_the_levels_set_a_cascades_size(tmp_path):
    flux = read_raster(run("cascade", MODEL=2, LEVELS=5, OUTPUT=tmp_path / "a.tif")["OUTPUT"])
    assert flux.shape == (32, 32)
    assert (flux.mean(), flux.max()) == pytest.approx((1, 1.25**5))
    assert generate(tmp_path, "cascade").shape == (40, 50)


def test_a_surface_takes_its_templates_grid_and_mask(tmp_path):
    values = np.ones((20, 30))
    values[3:6, 4:9] = np.nan
    transform = (10, 0.002, 0, 50, 0, -0.001)
    template = write_raster(tmp_path / "t.tif", values, transform, "EPSG:4326")
    path = run("fbmsurface", TEMPLATE=template, OUTPUT=tmp_path / "a.tif")["OUTPUT"]
    assert gdal.Open(path).GetGeoTransform() == transform
    assert QgsRasterLayer(path).crs().authid() == "EPSG:4326"
    assert np.array_equal(np.isnan(read_raster(path)), np.isnan(values))


@pytest.mark.parametrize(
    ("given", "shape"), [({"CELL_SIZE": 50}, (10, 20)), ({"COLUMNS": 8, "ROWS": 5}, (5, 8))]
)
def test_a_surface_covers_its_extent(tmp_path, given, shape):
    extent = "400000,401000,3800000,3800500 [EPSG:32611]"
    layer = QgsRasterLayer(
        run("fbmsurface", EXTENT=extent, **given, OUTPUT=tmp_path / "a.tif")["OUTPUT"]
    )
    assert (layer.height(), layer.width()) == shape
    assert layer.extent().toString(0) == "400000,3800000 : 401000,3800500"
    assert layer.crs().authid() == "EPSG:32611"


@pytest.mark.parametrize(
    ("given", "message"),
    [
        ({"H": 1}, "between 0 and 1"),
        ({"PERIODIC": True}, "spectral"),
        ({"RELIEF": 0}, "RMS height difference"),
    ],
)
def test_impossible_surfaces_are_refused(tmp_path, given, message):
    with pytest.raises(QgsProcessingException, match=message):
        run("fbmsurface", **given, OUTPUT=tmp_path / "a.tif")
