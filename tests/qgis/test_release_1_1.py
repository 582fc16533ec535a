"""What users stored with release 1.1.0 still opens, merges and runs.

Everything in tests/format2 was written by commit a1ee593, and is never made again. The layers and
summaries are of the sample DEM, and study.json has the rows that the model gave for it.
"""

import hashlib
import json
import shutil

import numpy as np
import processing
import pytest
from gis import ROOT, Feedback, read_features, run
from qgis.core import QgsProcessingModelAlgorithm

from fractal_terrain.ui.sample import write_sample_dem

OUTLET = "-84.325,36.52 [EPSG:4326]"
# Sentences may be reworded, and the changelog says why these numbers differ.
CHANGED = {"note", "warnings", "problems"}
# The fixtures are from NumPy 1. On NumPy 2, release 1.1.0 itself gives another sixth digit here.
if not np.__version__.startswith("1."):
    CHANGED.add("excess")


@pytest.fixture
def stored(tmp_path):
    """A copy, because QGIS writes beside what it opens."""
    return shutil.copytree(ROOT / "tests" / "format2", tmp_path / "stored")


@pytest.fixture
def dem(tmp_path):
    return write_sample_dem(str(tmp_path / "jacksboro.tif"))


def assert_holds(today, released):
    """Every field that was released is still there, and has its value unless that was corrected."""
    assert len(today) == len(released)
    for new, old in zip(today, released):
        fields = old.keys() - {"fid", "geometry"}
        assert fields <= new.keys()
        same = {name: old[name] for name in fields - CHANGED}
        assert {name: new[name] for name in same} == pytest.approx(same)


def test_the_stored_basins_streams_and_outlets_are_still_written(stored, dem):
    files = {"BASINS": "basins.gpkg", "OUTPUT": "streams.gpkg", "SNAPPED": "outlets.gpkg"}
    outputs = {name: stored.parent / file for name, file in files.items()}
    made = run("watershed", INPUT=dem, OUTLET=OUTLET, ORDER=3, THRESHOLD=100, **outputs)
    for name, file in files.items():
        today, released = read_features(made[name]), read_features(stored / file)
        assert_holds(today, released)
        for new, old in zip(today, released):
            assert new["geometry"].hausdorffDistance(old["geometry"]) < 1e-9


def test_stored_layers_serve_as_inputs(stored, dem):
    basins = read_features(stored / "basins.gpkg")
    again = run("watershed", INPUT=dem, OUTLETS=stored / "outlets.gpkg")
    assert again["AREA"] == pytest.approx(basins[0]["area"])
    network = run("networkmorphometry", INPUT=stored / "streams.gpkg")
    assert network["MAX_ORDER"] == basins[0]["max_order"]
    assert network["RB"] == pytest.approx(basins[0]["rb"])
    zones = {"ZONES": stored / "basins.gpkg", "ZONE_TABLE": "memory:"}
    by_zone = read_features(run("variogram", INPUT=dem, SIMULATIONS=0, **zones)["ZONE_TABLE"])
    assert_holds(by_zone, json.loads((stored / "study.json").read_text())["roughness:Roughness"])


@pytest.mark.parametrize(
    ("file", "settings"),
    [
        ("checkdem.csv", {}),
        ("landscapetest.csv", {"SEED": 1, "TWINS": 8}),
        ("nestedlakes.csv", {}),
        ("variogram.gpkg", {"SEED": 1, "SIMULATIONS": 0}),
        ("watershed.csv", {"OUTLET": OUTLET, "ORDER": 3, "THRESHOLD": 100}),
    ],
)
def test_a_stored_summary_merges_with_a_new_one(stored, dem, file, settings):
    new = stored.parent / file
    run(new.stem, INPUT=dem, SUMMARY=new, **settings)
    layers = [str(stored / "summaries" / file), str(new)]
    merged = processing.run("native:mergevectorlayers", {"LAYERS": layers, "OUTPUT": "memory:"})
    (released,) = read_features(layers[0])
    rows = [
        {name: _number(row[name]) for name in released} for row in read_features(merged["OUTPUT"])
    ]
    assert len(rows) == 2
    for row in rows:
        assert_holds([row], [{name: _number(value) for name, value in released.items()}])


def _number(value):
    """A CSV file holds only text."""
    try:
        return float(value)
    except (TypeError, ValueError):
        return value


def test_a_saved_model_gives_the_same_rows(stored, dem):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(stored / "study.model3"))
    assert model.validate() == (True, [])
    outputs = {output.name(): "memory:" for output in model.destinationParameterDefinitions()}
    made = processing.run(model, {"dem": dem, "outlet": OUTLET, **outputs}, feedback=Feedback())
    for name, rows in json.loads((stored / "study.json").read_text()).items():
        assert_holds(read_features(made[name]), rows)


def test_the_names_released_in_1_1_are_all_still_listed():
    lines = (ROOT / "tests" / "qgis" / "interface.txt").read_text().splitlines(keepends=True)
    assert (
        hashlib.sha256("".join(lines[:1673]).encode()).hexdigest()
        == "26f47b956774aa3c6c4eb2ae471f8275d489851356fc02915d0d9f27868aa069"
    )
