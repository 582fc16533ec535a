from pathlib import Path

import numpy as np
import pytest
from gis import DEMS, NORTH_UP, column, make_layer, read_features, read_raster, run, write_raster
from qgis.core import QgsProcessingException

from fractal_terrain.core import Grid, fbm_surface
from fractal_terrain.core.scaling.multifractal import measure_multifractality
from fractal_terrain.core.scaling.spectrum import power_spectrum
from fractal_terrain.core.surfaces.anisotropy import ANISOTROPY_PRESETS, Anisotropy
from fractal_terrain.core.surfaces.levy import levy_surface
from fractal_terrain.core.surfaces.multifractal import multifractal_surface

GRID = Grid(30, 30)
DEFAULTS = {"grid": GRID, "relief": 100, "lag": 1000, "seed": 4}


def generate(folder, algorithm, **parameters):
    found = run(algorithm, COLUMNS=50, ROWS=40, SEED=4, OUTPUT=folder / "z.tif", **parameters)
    return read_raster(found["OUTPUT"])


def square(left, side):
    x, y, size = NORTH_UP[0] + 30 * left, NORTH_UP[3], 30 * side
    return f"POLYGON(({x} {y}, {x + size} {y}, {x + size} {y - size}, {x} {y - size}, {x} {y}))"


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


def test_zones_are_measured_alone_and_pooled(tmp_path):
    parts = fbm_surface((128, 128), 0.3, seed=1), fbm_surface((128, 128), 0.8, seed=2)
    inputs = {
        "INPUT": write_raster(tmp_path / "dem.tif", np.hstack([parts[0], parts[0], parts[1]])),
        "ZONES": make_layer(
            "Polygon", [square(0, 128), square(256, 128), square(130, 5)], name=["<a>", "b", "tiny"]
        ),
        "ZONE_FIELD": "name",
        "ZONE_TABLE": "memory:",
        "TABLE": "memory:",
        "REPORT": tmp_path / "report.html",
    }
    found = run("powerspectrum", **inputs)
    spectra = [power_spectrum(part, grid=GRID) for part in parts]
    rows = read_features(found["ZONE_TABLE"])
    assert [row["beta"] for row in rows] == [*(pytest.approx(s.beta) for s in spectra), None]
    assert "too small" in rows[2]["note"]
    mean = (spectra[0].energy + spectra[1].energy) / 2
    np.testing.assert_allclose(column(found["TABLE"], "energy"), mean)
    assert "&lt;a&gt;" in Path(found["REPORT"]).read_text(encoding="utf-8")

    found = run("multifractalanalysis", **inputs)
    alone = [measure_multifractality(part).hurst for part in parts]
    assert column(found["ZONE_TABLE"], "h")[:2] == pytest.approx(alone)
    assert alone[0] < found["H"] < alone[1]


def test_spectra_are_corrected_to_the_finest_dem(tmp_path):
    heights = fbm_surface((64, 64), 0.6, seed=0)
    found = run(
        "powerspectrum",
        INPUT=write_raster(tmp_path / "coarse.tif", heights),
        COMPARE_2=write_raster(tmp_path / "fine.tif", heights, (400_000, 3, 0, 3_800_000, 0, -3)),
        Z_FACTOR=2,
        TABLE="memory:",
        REPORT=tmp_path / "report.html",
    )
    energy = 4 * power_spectrum(heights, grid=GRID).energy
    np.testing.assert_allclose(column(found["TABLE"], "corrected"), energy * 10**0.22)
    assert "<td>fine</td>" in Path(found["REPORT"]).read_text(encoding="utf-8")


def test_reports_survive_undefined_results(tmp_path):
    heights = fbm_surface((200, 200), 0.8, seed=0)
    terraces = write_raster(tmp_path / "a.tif", np.rint(2 * heights / np.ptp(heights)))
    found = run("powerspectrum", INPUT=terraces, REPORT=tmp_path / "a.html", TABLE="memory:")
    assert found["BETA"] is None
    assert "few levels" in found.warnings
    source = write_raster(tmp_path / "b.tif", heights)
    found = run("multifractalanalysis", INPUT=source, REPORT=tmp_path / "b.html")
    assert (found["MULTIFRACTAL"], found["OUTER_SCALE"]) == (0, None)
    assert "Monofractal" in found.log


@pytest.mark.parametrize("name", DEMS)
def test_real_dems(tmp_path, data, name):
    source = data / "dems" / name
    assert 1.5 < run("powerspectrum", INPUT=source)["BETA"] < 3
    found = run("multifractalanalysis", INPUT=source, TABLE="memory:", MOMENT_TABLE="memory:")
    assert found["MULTIFRACTAL"] == 1
    assert found["DTM_C1"] == pytest.approx(found["C1"], rel=0.1)
    assert column(found["TABLE"], "xi")[9] == pytest.approx(found["H"])
    report = tmp_path / "d.html" if name == DEMS[0] else None
    found = run("localdimension", INPUT=source, STEP=4, OUTPUT=tmp_path / "d.tif", REPORT=report)
    dimension = read_raster(found["OUTPUT"])
    assert np.isnan(dimension[np.isnan(read_raster(source))]).all()
    assert np.nanmean(dimension) == pytest.approx(found["MEAN_DIMENSION"])
    assert np.nanstd(dimension) == pytest.approx(found["SCATTER"])
    assert "chance alone" in found.log
