"""The library's pages have the words, tables and plotted data of the plugin's, for the same DEM."""

import re

import numpy as np
import pytest
from gis import ROOT, read_raster, run, write_raster

import fractal_terrain
from fractal_terrain import core
from fractal_terrain.ui.reports import plots
from fractal_terrain.ui.sample import write_sample_dem

# In degrees, so that each row has its own cell size.
TRANSFORM, SHAPE = (-84.4, 1 / 1200, 0, 36.7, 0, -1 / 1200), (76, 96)
GRID = core.Grid.from_transform(TRANSFORM, SHAPE, "EPSG:4326")
FEET = {"grid": GRID, "z_factor": 0.3048}

# For each algorithm: its parameters, and the library's call on the screening of the same DEM.
CASES = {
    "watershed": (
        {"SUBBASINS": 3},
        lambda s: core.delineate_watersheds(s, subbasins=3, **FEET),
    ),
    "variogram": (
        {"SEED": 1, "SIMULATIONS": 0, "DIRECTIONS": 4},
        lambda s: core.measure_roughness(s.terrain(), seed=1, realisations=0, directions=4, **FEET),
    ),
    "powerspectrum": ({}, lambda s: core.power_spectrum(s.terrain(), **FEET)),
    "multifractalanalysis": ({}, lambda s: core.measure_multifractality(s.terrain(), grid=GRID)),
    "terraingrain": ({"SEED": 1}, lambda s: core.measure_grain(s.terrain(), grid=GRID, seed=1)),
    "checkdem": ({}, lambda s: core.diagnose_dem(s, **FEET)),
    "conditiondem": (
        {"BREACH_LENGTH": 300},
        lambda s: core.condition_dem(s.land(), breach_length=300, **FEET),
    ),
    "percolationdelineation": ({}, lambda s: core.delineate_streams(s.land(), grid=GRID)),
    "nestedlakes": (
        {"RUNOFF": 0.01},
        lambda s: core.pour_runoff(core.nest_depressions(s.land(), **FEET), 0.01),
    ),
    "landscapetest": (
        {"SEED": 1, "REALISATIONS": 19},
        lambda s: core.landscape_test(s.heights, seed=1, realisations=19, **FEET),
    ),
    "nulltest": (
        {"SEED": 1, "REALISATIONS": 19, "MIN_DEPTH": 1},
        lambda s: core.null_test(s.terrain(), seed=1, realisations=19, min_depth=1, **FEET),
    ),
    "similarterrain": (
        {"SEED": 1, "DRAINAGE": 2},
        lambda s: core.similar_terrain(s.heights, seed=1, river_cut=False, **FEET),
    ),
    "localdimension": (
        {"WINDOW": 9, "STEP": 8},
        lambda s: core.local_roughness(s.terrain(), window=9, step=8, **FEET),
    ),
    "precipiton": (
        {"SEED": 1, "STORMS": 500, "SAMPLES": 2},
        lambda s: core.erode(s.heights, seed=1, storms=500, samples=2, **FEET),
    ),
}


@pytest.fixture(scope="module")
def dem(tmp_path_factory):
    """Real ground, as if in feet, with undeclared nodata along one side."""
    folder = tmp_path_factory.mktemp("dem")
    values = read_raster(write_sample_dem(str(folder / "all.tif")))[: SHAPE[0], : SHAPE[1]]
    values[:4] = -9999
    values = values.astype(np.int16)
    return write_raster(folder / "dem.tif", values, TRANSFORM, "EPSG:4326"), values


def parts(path):
    """The page's body and its papers, without the warnings, which tell each user their own cures."""
    body, footer = path.read_text(encoding="utf-8").split("<body>\n")[1].split("\n<footer>")
    lines = [line for line in body.split("\n") if not line.startswith('<p class="note">')]
    return [*lines, *re.findall(r"<p>[^<]*\(\d{4}\)\.[^<]*</p>", footer)]


@pytest.mark.parametrize("algorithm", CASES)
def test_a_page_is_the_plugins(algorithm, dem, tmp_path, monkeypatch):
    # To draw takes most of the time. Each figure's data are in its link all the same.
    monkeypatch.setattr(plots, "as_svg", lambda figure: b"")
    (path, values), (parameters, call) = dem, CASES[algorithm]
    run(algorithm, INPUT=path, HEIGHT_UNIT=2, REPORT=tmp_path / "plugin.html", **parameters)
    fractal_terrain.save_report(call(core.screen_dem(values)), tmp_path / "own.html", name="dem")
    assert parts(tmp_path / "own.html") == parts(tmp_path / "plugin.html")


def test_the_worked_example_prints_the_plugins_numbers(tmp_path):
    dem = write_sample_dem(str(tmp_path / "dem.tif"))
    found = run("watershed", INPUT=dem, OUTLET="-84.325,36.52 [EPSG:4326]", TABLE="memory:")
    (row,) = found["TABLE"].getFeatures()
    line = f"{row['area'] / 1e6:.2f} km², {row['relief']:.0f} m of relief, order {row['max_order']}"
    assert f"\n{line}\n" in (ROOT / "docs" / "worked-example.md").read_text(encoding="utf-8")
