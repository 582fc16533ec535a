"""What ``watershed`` reads of its outlets, before any is snapped."""

import numpy as np
import pytest
from gis import UTM, Feedback, make_layer, write_raster
from qgis.core import (
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingFeatureSourceDefinition,
    QgsProject,
)

from fractal_terrain.algorithms.framework.job import Job
from fractal_terrain.algorithms.layers.sources import capture_layers
from fractal_terrain.algorithms.watersheds.gauges import read_gauges
from fractal_terrain.core.errors import InputError


@pytest.fixture(scope="module")
def read(tmp_path_factory):
    """Gives the gauges over 100 × 100 cells of 30 m, and the log."""
    dem = write_raster(tmp_path_factory.mktemp("gauges") / "dem.tif", np.eye(100))
    return lambda **parameters: _read({"INPUT": dem, **parameters})


def _read(parameters):
    algorithm = QgsApplication.processingRegistry().createAlgorithmById("fractalterrain:watershed")
    context, feedback = QgsProcessingContext(), Feedback()
    context.setProject(QgsProject.instance())
    sources = capture_layers(algorithm, parameters, context)
    with Job(algorithm, parameters, context, feedback, sources) as job:
        return read_gauges(job, job.read.raster().frame), feedback


def in_crs(wkt, crs):
    geometry = QgsGeometry.fromWkt(wkt)
    systems = map(QgsCoordinateReferenceSystem, (UTM, crs))
    geometry.transform(QgsCoordinateTransform(*systems, QgsProject.instance()))
    return geometry.asWkt()


@pytest.mark.parametrize("crs", [UTM, "EPSG:4326"])
def test_a_polygon_keeps_its_parts_and_holes_and_its_point_is_on_it(read, crs):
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


def test_the_point_of_a_line_is_on_the_dem(read):
    gauges, _ = read(
        OUTLETS=make_layer("LineString", ["LINESTRING(390000 3799955,400090 3799955)"])
    )
    assert not gauges.shapes[0].is_polygon
    np.testing.assert_allclose(gauges.cells, [[1, 1]])


def test_fields_and_known_areas_follow_each_point(read):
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


def test_a_table_in_the_project_is_read_by_its_selected_rows(read):
    layer = make_layer(
        "None", [None] * 2, station=["007", "008"], x=[400015.0, 400045.0], y=[3799985.0] * 2
    )
    QgsProject.instance().addMapLayer(layer)
    layer.selectByIds([2])
    gauges, log = read(OUTLETS=QgsProcessingFeatureSourceDefinition(layer.id(), True))
    assert gauges.names == ["008"]
    np.testing.assert_allclose(gauges.cells, [[0, 1]])
    assert log.warnings == []


def test_picked_fields_beat_a_layers_geometry(read):
    layer = make_layer("Point", ["POINT(400015 3799985)"], a=[400075.0], b=[3799955.0])
    gauges, log = read(OUTLETS=layer, X_FIELD="a", Y_FIELD="b")
    np.testing.assert_allclose(gauges.cells, [[1, 2]])
    assert "columns a and b" in log.infos[-1]


def test_a_swap_in_a_layer_or_a_typed_point_is_named(read):
    swapped = make_layer("Point", ["POINT(3799985 400015)"])
    for given in ({"OUTLETS": swapped}, {"OUTLET": "34.33,-118.08 [EPSG:4326]"}):
        with pytest.raises(InputError, match="with x and y swapped"):
            read(**given)
    gauges, log = read(OUTLETS=swapped, OUTLET="400015,3799985")
    assert ["swapped" in hint for hint in gauges.hints] == [True, False]
    assert len(log.warnings) == 1


def test_only_a_positive_number_is_a_known_area(read, tmp_path):
    areas = ["12,5", "3 km²", "", "0", "-999", "n/a", "about 4"]
    rows = [f"g{at};400015;3799985;{area}" for at, area in enumerate(areas)] + ["far;1;2;what"]
    (tmp_path / "a.csv").write_text("\n".join(["nom;x;y;surface", *rows]), "utf-8")
    gauges, log = read(OUTLETS=str(tmp_path / "a.csv"), AREA_FIELD="surface")
    np.testing.assert_array_equal(gauges.known_area, [12.5e6, 3e6] + [np.nan] * 6)
    (warning,) = log.warnings
    assert warning.startswith("1 values")
    assert warning.endswith("g6 (about 4)")


@pytest.mark.parametrize(
    ("heading", "is_doubted"),
    [("drain_area_va", True), ("Area (mi²)", True), ("area_ha", True), ("Área (km²)", False)],
)
def test_a_heading_in_another_unit_is_warned_of(read, tmp_path, heading, is_doubted):
    (tmp_path / "a.csv").write_text(f"x,y,{heading}\n400015,3799985,2", "utf-8")
    gauges, log = read(OUTLETS=str(tmp_path / "a.csv"), AREA_FIELD=heading)
    assert gauges.known_area.tolist() == [2e6]
    assert len(log.warnings) == is_doubted


def test_a_national_file_gives_one_warning_for_all_its_bad_rows(read, tmp_path):
    places = np.random.default_rng(3).uniform([25, -125], [49, -67], (20_000, 2))
    rows = [f"{at:08},{lat:.5f},{lon:.5f}" for at, (lat, lon) in enumerate(places)]
    rows[::100] = ["lost,,"] * 200
    (tmp_path / "a.csv").write_text("\n".join(["site_no,lat,lon", *rows, "here,34.33,-118.08"]))
    gauges, log = read(OUTLETS=str(tmp_path / "a.csv"))
    on_dem = ((gauges.cells >= 0) & (gauges.cells < 100)).all(axis=1)
    assert np.array(gauges.names)[on_dem].tolist() == ["here"]
    (warning,) = log.warnings
    assert warning.startswith("200 rows")
    assert len(warning) < 300
