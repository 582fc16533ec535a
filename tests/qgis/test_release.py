"""What users stored with commit 525b448 still opens, runs, and gives the same counts and codes.

Everything in tests/format1 was written by that commit, and is never made again.
"""

import hashlib
import json
import shutil
from collections import Counter

import processing
import pytest
from gis import ROOT, Feedback, read_features, read_raster, run
from qgis.core import QgsProcessingModelAlgorithm

STORED = ROOT / "tests" / "format1"
MODEL_INPUTS = {
    "chasemodel": {"SEED": 1, "STORMS_PER_CELL": 1},
    "gagnonmodel": {"SEED": 1},
    "goodchildmodel": {"SEED": 1, "THRESHOLD": 12},
    "sagarmodel": {"SIDES": 4},
    "starkmodel": {"SEED": 1, "COLUMNS": 64, "ROWS": 32},
}


@pytest.fixture
def stored(tmp_path):
    """A copy, because QGIS writes beside what it opens."""
    return shutil.copytree(STORED, tmp_path / "stored")


def released(name):
    return json.loads((STORED / "expected.json").read_text())[name]


def whole_numbers(results):
    return {name: v for name, v in results.items() if name.endswith(("COUNT", "ORDER", "SOURCES"))}


def fields_of(layer, *names):
    rows = read_features(layer)
    return {name: [row[name] for row in rows] for name in names}


def read_layers(stored):
    links, lakes = stored / "links.gpkg", stored / "lakes.gpkg"
    seen = {"lakestatistics": whole_numbers(run("lakestatistics", INPUT=lakes))}
    for name, inputs in (("links", {}), ("links and lakes", {"LAKES": lakes})):
        coded = run("markgoodchild", INPUT=links, SEED=1, OUTPUT="memory:", **inputs)
        ordered = run("networkmorphometry", INPUT=links, OUTPUT="memory:", **inputs)
        seen[name] = {
            **whole_numbers({**coded, **ordered}),
            **fields_of(coded["OUTPUT"], "code", "sources", "lakes"),
            **fields_of(ordered["OUTPUT"], "down_id", "strahler", "shreve", "up_lake", "down_lake"),
        }
    return seen


def run_model(stored, name):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(stored / "models" / f"{name}.model3"))
    assert model.validate() == (True, [])
    outputs = {
        d.name(): stored / f"output{i}.{d.defaultFileExtension()}"
        for i, d in enumerate(model.destinationParameterDefinitions())
    }
    values = {"INPUT": stored / "dem.tif", **outputs}
    values = {**{key: str(path) for key, path in values.items()}, **MODEL_INPUTS[name]}
    processing.run(model, values, feedback=Feedback())
    seen = {}
    for output, path in outputs.items():
        if path.suffix == ".tif":
            heights = read_raster(path)
            seen[output] = [*heights.shape, float(f"{heights.std():.3g}")]
        elif path.suffix == ".html":
            seen[output] = path.read_text(encoding="utf-8").startswith("<!DOCTYPE html>")
        else:
            rows = read_features(path)
            kinds = Counter(str(row.get("code", row.get("strahler"))) for row in rows)
            seen[output] = dict(kinds)
    return seen


def test_stored_links_and_lakes_give_the_same_counts_and_codes(stored):
    assert read_layers(stored) == released("layers")


def test_the_stored_layers_fields_are_still_written_with_the_same_values(stored):
    made = run(
        "lakenetwork", INPUT=stored / "dem.tif", THRESHOLD=12, OUTPUT="memory:", LAKES="memory:"
    )
    for output, file in (("OUTPUT", "links.gpkg"), ("LAKES", "lakes.gpkg")):
        names = read_features(stored / file)[0].keys() - {"fid", "geometry"}
        today = fields_of(made[output], *names)
        for name, values in fields_of(stored / file, *names).items():
            assert today[name] == pytest.approx(values), name


@pytest.mark.parametrize("name", MODEL_INPUTS)
def test_saved_models_give_the_same_counts_and_codes(stored, name):
    assert run_model(stored, name) == released(name)


def test_the_list_of_released_names_only_grows_at_its_end():
    lines = (ROOT / "tests" / "qgis" / "interface.txt").read_text().splitlines(keepends=True)
    assert (
        hashlib.sha256("".join(lines[:1148]).encode()).hexdigest()
        == "f249d30fb1db164516a9ce535a0e8107e31a446f073502ab6bb834a21219117b"
    )
