"""Every feature is drawn, in the class that its legend names, and in the user's language."""

import numpy as np
import pytest
from gis import box, make_layer, write_raster
from qgis.core import (
    QgsExpressionContextUtils,
    QgsProject,
    QgsRenderContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QCoreApplication

from fractal_terrain import core
from fractal_terrain.provider.bundled_models import BundledModel
from fractal_terrain.ui import styles
from fractal_terrain.ui.steepness import ksn_limits
from fractal_terrain.ui.translation import load_translation, unload_translation


def legend_of_each(layer):
    renderer, context = layer.renderer().clone(), QgsRenderContext()
    context.expressionContext().appendScope(QgsExpressionContextUtils.layerScope(layer))
    titles = {item.ruleKey(): item.label() for item in renderer.legendSymbolItems()}
    renderer.startRender(context, layer.fields())
    found = []
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        keys = renderer.legendKeysForFeature(feature, context)
        found += [titles[key] for key in keys if key in titles] or [None]
    renderer.stopRender(context)
    return found


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        ([2.21, 2.3, 2.6, None], ["D 2.2 – 2.3", "D 2.3 – 2.4", "D 2.6 – 2.7", "Not measured"]),
        ([2.32, 2.33], ["D 2.3 – 2.4"] * 2),
        ([-0.004, 0.07], ["D -0.1 – 0", "D 0 – 0.1"]),
    ],
)
def test_zones_by_dimension(values, expected):
    layer = make_layer("Polygon", [box(0, 0, 1, 1)] * len(values), dimension=values)
    styles.zones("dimension", "D", 0.1, layer)
    assert legend_of_each(layer) == expected


@pytest.mark.parametrize(
    ("depths", "expected"),
    [
        ([0.0, 2.0, 31.0], ["0 – 1", "1 – 3", "30 – 100"]),
        ([0.001, 0.2], ["0 – 0.003", "0.1 – 0.3"]),
        ([0.5, 3.1], ["0.3 – 1", "3 – 10"]),
        ([2000.0], ["1\u202f000 – 3\u202f000"]),
        ([0.0], ["0 – 0.01"]),
    ],
)
def test_lakes_by_depth(depths, expected):
    layer = make_layer("Polygon", [box(0, 0, 1, 1)] * len(depths), max_depth=depths)
    styles.lakes(layer)
    assert legend_of_each(layer) == [f"{span} m at the deepest" for span in expected]


def test_streams_by_order():
    layer = make_layer("LineString", ["LINESTRING(0 0,1 1)"] * 3, strahler=[3, 1, None])
    styles.links(layer)
    assert legend_of_each(layer) == ["Order 3", "Order 1", "Not in the network"]


def test_basins_are_coloured_by_their_place():
    layer = make_layer("Polygon", [box(0, 0, 1, 1)] * 8, prio_place=[1, 2, 2, 4, 5, 6, 7, None])
    styles.ranked_basins(7, layer)
    places = ["Place 1", *["Place 2"] * 2, "Places 3 to 4", "Place 5", *["Places 6 to 7"] * 2]
    assert legend_of_each(layer) == [*(f"{place} in priority" for place in places), "Not ranked"]


def test_the_ksn_map_draws_every_stream_and_is_the_streams_second_style():
    ksn = [0.0, 30.0, 119.0, 900.0, None]
    layer = make_layer("LineString", ["LINESTRING(0 0,1 1)"] * 5, ksn=ksn, strahler=[1] * 5)
    styles.links_with_steepness(ksn_limits(np.arange(135.0)), layer)
    assert legend_of_each(layer) == ["Order 1"] * 5
    layer.styleManager().setCurrentStyle("Steepness (ksn)")
    spans = ["ksn 0 – 30", "ksn 30 – 60", "ksn 90 – 120", "ksn 120 or more"]
    assert legend_of_each(layer) == [*spans, "No ksn: a lake or a void"]


def test_a_models_layers_have_french_names(tmp_path):
    import processing

    dem = write_raster(tmp_path / "dem.tif", core.fbm_surface((40, 40), 0.5, seed=0))
    load_translation("fr")
    try:
        model = BundledModel("goodchildmodel")
        outputs = {"twin:Twin": "TEMPORARY_OUTPUT", "show:Lakes": "TEMPORARY_OUTPUT"}
        processing.runAndLoadResults(model, {"INPUT": dem, **outputs})
        QCoreApplication.processEvents()
    finally:
        unload_translation()
    (group,) = QgsProject.instance().layerTreeRoot().children()
    names = [node.name().split(" – ")[0] for node in group.children()]
    assert names == ["Lacs de la surface aléatoire", "Surface aléatoire", "Surface aléatoire"]
    assert isinstance(group.children()[0].layer(), QgsVectorLayer)
