import math

import numpy as np
import pytest
from gis import box, column, make_layer, read_features, run, write_raster
from qgis.core import QgsProcessingContext, QgsProcessingException

from fractal_terrain.benchmarks import known_shapes


def test_box_counting_by_feature_in_degrees(tmp_path):
    (koch,) = known_shapes.vector("koch", 5, 0.1, 20)["lines"]
    points = ",".join(f"{10 + 2 * x} {60 + y}" for x, y in koch)
    lines = [f"LINESTRING({points})", "LINESTRING(10 60,10.1 60)", "LINESTRING(10 60,10 60)"]
    layer = make_layer("LineString", lines, "EPSG:4326", label=["<koch>", "line", "dot"])
    outputs = {"FEATURE_TABLE": "memory:", "TABLE": "memory:", "REPORT": tmp_path / "a.html"}
    context = QgsProcessingContext()  # which lets the invalid line through
    found = run("boxcounting", context=context, INPUT=layer, NAME_FIELD="label", **outputs)
    curve, line, dot = read_features(found["FEATURE_TABLE"])
    assert (curve["dimension"], line["dimension"]) == pytest.approx((math.log(4, 3), 1), abs=0.03)
    assert dot["dimension"] is None
    assert "no length" in dot["note"]
    fitted = column(found["TABLE"], "size")[column(found["TABLE"], "fitted") == 1]
    assert (fitted.min(), fitted.max()) == (found["USED_MIN_SIZE"], found["USED_MAX_SIZE"])
    assert "&lt;koch&gt;" in (tmp_path / "a.html").read_text(encoding="utf-8")


def test_functional_box_counting(tmp_path):
    cone = write_raster(tmp_path / "cone.tif", 300 - np.hypot(*(np.indices((500, 500)) - 250.0)))
    outputs = {"THRESHOLD_TABLE": "memory:", "TABLE": "memory:", "REPORT": tmp_path / "a.html"}
    found = run("boxcounting", INPUT=cone, THRESHOLDS="60, 120 999", OUTLINE=True, **outputs)
    dimensions = column(found["THRESHOLD_TABLE"], "dimension")
    np.testing.assert_allclose(dimensions, [2, 1, 2, 1, np.nan, np.nan], atol=0.03)
    assert found["DIMENSION"] == dimensions[1]
    assert "999 is empty" in found.warnings


@pytest.mark.parametrize(
    ("algorithm", "layer", "options", "message"),
    [
        ("boxcounting", "Polygon", {"THRESHOLDS": "5"}, "need a raster"),
        ("boxcounting", "Polygon", {"THRESHOLDS": "high"}, "must be numbers"),
        ("boxcounting", "Point", {}, "needs lines"),
    ],
)
def test_mistakes_are_explained(algorithm, layer, options, message):
    shapes = {"Polygon": box(0, 0, 90, 50), "Point": "POINT(1 1)"}
    source = {"INPUT": make_layer(layer, [shapes[layer]])} if layer else {}
    with pytest.raises(QgsProcessingException, match=message):
        run(algorithm, OUTPUT="memory:", **source, **options)
