"""What ``watershed`` reads of its outlets, before any is snapped."""

import numpy as np
import pytest
from gis import NORTH_UP, UTM, Feedback, make_layer
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsGeometry,
    QgsProcessingContext,
    QgsProject,
)

from fractal_terrain.algorithms.framework.job import Job
from fractal_terrain.algorithms.layers.frame import Frame
from fractal_terrain.algorithms.layers.sources import capture_layers
from fractal_terrain.algorithms.watersheds.gauges import read_gauges


def read(**parameters):
    """The gauges over 100 × 100 cells of 30 m, and the log."""
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("fractalterrain:watershed")
    context, feedback = QgsProcessingContext(), Feedback()
    sources = capture_layers(algorithm, parameters, context)
    with Job(algorithm, parameters, context, feedback, sources) as job:
        frame = Frame((100, 100), NORTH_UP, QgsCoordinateReferenceSystem(UTM))
        return read_gauges(job, frame), feedback


def in_crs(wkt, crs):
    geometry = QgsGeometry.fromWkt(wkt)
    systems = map(QgsCoordinateReferenceSystem, (UTM, crs))
    geometry.transform(QgsCoordinateTransform(*systems, QgsProject.instance()))
    return geometry.asWkt()


@pytest.mark.parametrize("crs", [UTM, "EPSG:4326"])
def test_a_polygon_keeps_its_parts_and_holes_and_its_point_is_on_it(crs):
    wkt = (
        "MULTIPOLYGON(((400030 3799970,400120 3799970,400120 3799880,400030 3799880,400030 3799970),"
        "(400060 3799940,400090 3799940,400090 3799910,400060 3799910,400060 3799940)),"
        "((400300 3799700,400330 3799700,400330 3799670,400300 3799700)))"
    )
    gauges, _ = read(OUTLETS=make_layer("MultiPolygon", [in_crs(wkt, crs)], crs))
    (shape,) = gauges.shapes
    assert shape.is_polygon
    assert list(map(len, shape.parts)) == [2, 1]
    np.testing.assert_allclose(shape.parts[0][1][:3], [[2, 2], [3, 2], [3, 3]], atol=1e-4)
    assert QgsGeometry.fromWkt(wkt).contains(
        QgsGeometry.fromWkt("POINT({} {})".format(*gauges.xy[0]))
    )


def test_the_point_of_a_line_is_on_the_dem():
    gauges, _ = read(
        OUTLETS=make_layer("LineString", ["LINESTRING(390000 3799955,400090 3799955)"])
    )
    assert not gauges.shapes[0].is_polygon
    np.testing.assert_allclose(gauges.cells, [[1, 1]])


def test_fields_and_known_areas_follow_each_point():
    wkts = ["MULTIPOINT(400015 3799985,400045 3799985)", "MULTIPOINT(400075 3799985)"]
    layer = make_layer(
        "MultiPoint", wkts, code=["007", "008"], km2=["12,5", "?"], year=[1950, 1960]
    )
    gauges, _ = read(OUTLETS=layer, AREA_FIELD="km2", OUTLET="400105,3799985")
    assert gauges.cells[:, 1] == pytest.approx([0, 1, 2, 3])
    np.testing.assert_array_equal(gauges.known_area, [12.5e6, 12.5e6, np.nan, np.nan])
    assert gauges.fields["code"].tolist() == ["007", "007", "008", ""]
    assert gauges.fields["year"].tolist() == [1950, 1950, 1960, None]
    assert gauges.shapes == [None] * 4
