"""No run loses a file: not on a full disk, in a shared GeoPackage, or beside a locked target."""

import os
import resource
import shutil
import signal
import sqlite3
from contextlib import closing, contextmanager
from pathlib import Path

import numpy as np
import processing
import pytest
from gis import column, read_features, read_raster, run, write_raster
from osgeo import gdal
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingOutputLayerDefinition,
    QgsProject,
    QgsRasterLayer,
    QgsVectorLayer,
)

from fractal_terrain.algorithms.layers import table_transaction
from fractal_terrain.core import InputError, fbm_surface, fill_depressions

HEIGHTS = fbm_surface((90, 100), 0.3, seed=1)


@pytest.fixture
def dem(tmp_path_factory):
    return write_raster(tmp_path_factory.mktemp("input") / "dem.tif", HEIGHTS)


@pytest.fixture
def project(tmp_path, dem):
    """A GeoPackage with the user's own roads, wells and DEM."""
    path = str(tmp_path / "project.gpkg")
    options = ["RASTER_TABLE=heights"]
    gdal.Translate(path, dem, outputType=gdal.GDT_Float32, creationOptions=options)
    for table in ("roads", "wells"):
        text = '{"type": "Feature", "properties": {"n": 7}, "geometry": {"type": "Point", '
        text += '"coordinates": [1, 2]}}'
        gdal.VectorTranslate(path, text, accessMode="update", layerName=table)
    return path


def contents(folder):
    return {path.name: path.is_file() and path.read_bytes() for path in folder.iterdir()}


def tables(path):
    with closing(sqlite3.connect(path)) as database:
        return sorted(row[0] for row in database.execute("SELECT table_name FROM gpkg_contents"))


def heights_in(address):
    layer = QgsRasterLayer(address)
    assert layer.isValid()
    path, _, option = address.partition("|option:")
    return gdal.OpenEx(path, gdal.OF_RASTER, open_options=[option] * bool(option)).ReadAsArray()


@contextmanager
def full_disk(size):
    before = resource.getrlimit(resource.RLIMIT_FSIZE)
    handler = signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
    resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[1]))
    try:
        yield
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, before)
        signal.signal(signal.SIGXFSZ, handler)


@pytest.mark.parametrize("share", [0.3, 0.97])
@pytest.mark.parametrize(
    "name", ["a.geojson", "a.xlsx", "a.ods", "a.dbf", "a.shp", "a.csv", "a.kml", "a.tif", "a.asc"]
)
def test_a_full_disk_keeps_the_old_file(tmp_path, dem, capfd, name, share):
    output = {"FILLED" if name.endswith((".tif", ".asc")) else "LAKES": tmp_path / name}
    run("floodlakes", INPUT=dem, **output)
    before = contents(tmp_path)
    limit = int(share * max(map(len, before.values())))
    with capfd.disabled(), pytest.raises(QgsProcessingException), full_disk(limit):
        run("floodlakes", INPUT=dem, **output)
    assert contents(tmp_path) == before


def test_a_disk_that_fills_while_a_table_is_replaced_keeps_the_old_table(tmp_path, dem, project):
    with closing(sqlite3.connect(project)) as database:
        database.execute("CREATE TABLE ballast AS SELECT zeroblob(1000000)")
    before = Path(project).read_bytes()
    with pytest.raises(QgsProcessingException, match="kept"), full_disk(os.path.getsize(project)):
        run("floodlakes", INPUT=dem, LAKES=f"{project}|layername=roads")
    assert Path(project).read_bytes() == before


def test_a_bundled_model_checks_all_its_destinations_first(tmp_path, project):
    (tmp_path / "folder.html").mkdir()
    outputs = {
        "twin:Twin": tmp_path / "a.tif",
        "codes:Codes": tmp_path / "a.csv",
        "codes:Topology": tmp_path / "a.html",
        "laws:Laws": tmp_path / "b.html",
    }
    for wrong, message in (
        ({"codes:Codes": f"{project}|layername=heights"}, "is an input"),
        ({"laws:Laws": tmp_path / "a.html"}, "Two outputs"),
        ({"laws:Laws": tmp_path / "folder.html"}, "is a folder"),
    ):
        with pytest.raises(QgsProcessingException, match=message):
            run("goodchildmodel", INPUT=project, SEED=1, THRESHOLD=10, **{**outputs, **wrong})
        assert not (tmp_path / "a.tif").exists()


@pytest.mark.parametrize(
    ("address", "table"),
    [
        ("{}", "project"),
        ("{}|layername=lakes", "lakes"),
        ("{}|layername=Seen am Fluß", "Seen am Fluß"),
        ("ogr:dbname='{}' table=\"lakes\" (geom)", "lakes"),
    ],
)
def test_only_the_named_table_of_a_geopackage_is_replaced(dem, project, address, table):
    for least in (0, 5000):
        found = run("floodlakes", INPUT=dem, MIN_AREA=least, LAKES=address.format(project))
        assert len(read_features(found["LAKES"])) == found["LAKE_COUNT"]
    assert tables(project) == sorted(["heights", "roads", "wells", table])
    assert column(f"{project}|layername=wells", "n").tolist() == [7]
    np.testing.assert_array_equal(read_raster(project), HEIGHTS)


def test_outputs_can_join_their_input_in_its_open_geopackage(project):
    layer, roads = QgsRasterLayer(project), QgsVectorLayer(f"{project}|layername=roads")
    outputs = {name: f"{project}|layername={name}" for name in ("FILLED", "DEPTH", "LAKES")}
    found = run("floodlakes", INPUT=layer, **outputs)
    assert tables(project) == ["DEPTH", "FILLED", "LAKES", "heights", "roads", "wells"]
    np.testing.assert_array_equal(heights_in(found["FILLED"]), fill_depressions(HEIGHTS))
    assert len(read_features(found["LAKES"])) == found["LAKE_COUNT"]
    assert column(roads, "n").tolist() == [7]
    again = run("floodlakes", INPUT=found["FILLED"], FILLED=f"{project}|layername=depth")
    assert again["LAKE_COUNT"] == 0
    assert tables(project) == ["FILLED", "LAKES", "depth", "heights", "roads", "wells"]


def test_an_input_table_is_never_replaced(project):
    with pytest.raises(QgsProcessingException, match="is an input"):
        run("floodlakes", INPUT=project, LAKES=f"{project}|layername=Heights")
    np.testing.assert_array_equal(read_raster(project), HEIGHTS)


def test_a_table_in_a_shared_geopackage_is_loaded_with_its_style(dem, project):
    context = QgsProcessingContext()
    outputs = {
        name: QgsProcessingOutputLayerDefinition(
            f"{project}|layername={name}", QgsProject.instance()
        )
        for name in ("LAKES", "DEPTH")
    }
    parameters = {"INPUT": dem, **outputs}
    processing.runAndLoadResults("fractalterrain:floodlakes", parameters, context=context)
    layers = {type(layer): layer for layer in QgsProject.instance().mapLayers().values()}
    assert "lake_id" in layers[QgsVectorLayer].fields().names()
    assert layers[QgsRasterLayer].renderer().type() == "singlebandpseudocolor"
    deepest = (fill_depressions(HEIGHTS) - HEIGHTS).max()
    assert layers[QgsRasterLayer].renderer().classificationMax() <= deepest * 1.001


def lock(monkeypatch, path, after=0):
    """As Windows locks a loaded file, once it has been asked for ``after`` times."""
    replace, asked = os.replace, []

    def refusing(source, target):
        if path in (Path(source), Path(target)) and path.exists():
            asked.append(source)
            if len(asked) > after:
                raise PermissionError(13, "The process cannot access the file")
        replace(source, target)

    monkeypatch.setattr(os, "replace", refusing)


def test_a_locked_target_is_found_before_computing(tmp_path, dem, monkeypatch):
    outputs = {"FILLED": tmp_path / "a.tif", "LAKES": tmp_path / "b.shp"}
    run("floodlakes", INPUT=dem, **outputs)
    before = contents(tmp_path)
    lock(monkeypatch, tmp_path / "b.shx")
    monkeypatch.setattr("fractal_terrain.algorithms.framework.job.Job.compute", pytest.fail)
    with pytest.raises(QgsProcessingException, match=r"b\.shp cannot be replaced"):
        run("floodlakes", INPUT=dem, **outputs)
    assert contents(tmp_path) == before


def test_a_target_locked_meanwhile_changes_nothing_and_the_results_are_kept(
    tmp_path, dem, monkeypatch
):
    outputs = {"FILLED": tmp_path / "a.tif", "DEPTH": tmp_path / "b.tif"}
    for path in outputs.values():
        path.write_text("old")
    lock(monkeypatch, tmp_path / "b.tif", after=1)
    with pytest.raises(QgsProcessingException, match="No output was changed") as failure:
        run("floodlakes", INPUT=dem, **outputs)
    assert [path.read_text() for path in outputs.values()] == ["old", "old"]
    kept = Path(str(failure.value).partition("kept in: ")[2].split(", ")[0])
    np.testing.assert_array_equal(read_raster(kept / "a.tif"), fill_depressions(HEIGHTS))


def test_a_failure_in_a_later_table_restores_the_earlier_ones(dem, project, monkeypatch):
    def failing(*_):
        raise InputError("refused")

    monkeypatch.setattr(table_transaction, "copy_raster_table", failing)
    outputs = {"FILLED": f"{project}|layername=heights", "LAKES": f"{project}|layername=lakes"}
    with pytest.raises(QgsProcessingException, match="No output was changed"):
        run("floodlakes", INPUT=dem, **outputs)
    assert tables(project) == ["heights", "roads", "wells"]
    np.testing.assert_array_equal(read_raster(project), HEIGHTS)


def test_a_raster_replaced_in_a_geopackage_loses_the_old_ones_sidecar(dem, project):
    stale = '<PAMDataset><Metadata><MDI key="VALUES_POSITIVE">down</MDI></Metadata></PAMDataset>'
    sidecar = Path(f"{project}.aux.xml")
    sidecar.write_text(stale)
    run("floodlakes", INPUT=dem, LAKES=f"{project}|layername=lakes")
    assert sidecar.read_text() == stale
    run("floodlakes", INPUT=dem, FILLED=f"{project}|layername=heights")
    assert gdal.Open(project).GetMetadataItem("VALUES_POSITIVE") == "up"


def test_a_workbook_with_other_sheets_is_refused(tmp_path, dem, project):
    gdal.VectorTranslate(str(tmp_path / "a.xlsx"), project, format="XLSX")
    before = contents(tmp_path)
    with pytest.raises(QgsProcessingException, match="several sheets"):
        run("floodlakes", INPUT=dem, LAKES=tmp_path / "a.xlsx")
    assert contents(tmp_path) == before


@pytest.mark.parametrize("setting", ["USE_RRD", "TIFF_USE_OVR"])
def test_old_pyramids_do_not_outlive_their_raster(tmp_path, dem, setting):
    path = write_raster(tmp_path / "a.tif", np.zeros_like(HEIGHTS))
    gdal.SetConfigOption(setting, "YES")
    gdal.Open(path).BuildOverviews("NEAREST", [2])
    gdal.SetConfigOption(setting, None)
    assert len(contents(tmp_path)) > 1
    run("floodlakes", INPUT=dem, FILLED=path)
    assert list(contents(tmp_path)) == ["a.tif"]


def test_a_neighbour_keeps_its_own_sidecars(tmp_path, dem):
    run("floodlakes", INPUT=dem, LAKES=tmp_path / "a.shp")
    (tmp_path / "a.aux").write_text("LaTeX")
    before = contents(tmp_path)
    for name in ("a.tif", "a.asc", "a.asc", "a.tif"):
        run("floodlakes", INPUT=dem, FILLED=tmp_path / name)
    assert before.items() <= contents(tmp_path).items()


def test_a_table_over_a_shapefile_drops_the_old_geometry(tmp_path, dem):
    run("floodlakes", INPUT=dem, LAKES=tmp_path / "a.shp")
    rows = read_features(
        run("variogram", INPUT=dem, SIMULATIONS=0, TABLE=tmp_path / "a.shp")["TABLE"]
    )
    assert rows[0]["geometry"].isNull()
    assert not (tmp_path / "a.shp").exists()


@pytest.mark.parametrize(
    "suffix",
    ["shp", "SHP", "dbf", "gpkg", "sqlite", "csv", "xlsx", "ods", "geojson", "gml", "fgb", "tab"],
)
def test_every_returned_path_opens_or_the_format_is_refused(tmp_path, dem, suffix):
    level = write_raster(tmp_path / "level.tif", fill_depressions(HEIGHTS))
    for name, source in (("some", dem), ("none", level)):
        try:
            found = run("floodlakes", INPUT=source, LAKES=tmp_path / f"{name}.{suffix}")
        except QgsProcessingException:
            assert (name, suffix) in {("none", "xlsx"), ("none", "ods")}
        else:
            assert len(read_features(found["LAKES"])) == found["LAKE_COUNT"]
    if suffix != "fgb":  # a table without geometry is refused there
        table = run("variogram", INPUT=dem, SIMULATIONS=0, TABLE=tmp_path / f"t.{suffix}")["TABLE"]
        assert read_features(table)


@pytest.mark.parametrize("output", [{"FILLED": "/vsimem/a.tif"}, {"LAKES": "/vsimem/a.gpkg"}])
def test_a_file_in_gdals_memory_is_refused(dem, output):
    with pytest.raises(QgsProcessingException, match="not on a disk"):
        run("floodlakes", INPUT=dem, **output)
    assert not os.path.exists("/vsimem")


@pytest.fixture(params=[False, True])
def _gdal_exceptions(request):
    before = gdal.GetUseExceptions()
    (gdal.UseExceptions if request.param else gdal.DontUseExceptions)()
    yield
    (gdal.UseExceptions if before else gdal.DontUseExceptions)()


@pytest.mark.usefixtures("_gdal_exceptions")
def test_damaged_pyramids_are_passed_over_and_a_damaged_mask_is_named(tmp_path, dem):
    expected = run("floodlakes", INPUT=dem)["LAKE_COUNT"]
    path = shutil.copy(dem, tmp_path / "a.tif")
    Path(f"{path}.ovr").write_bytes(b"II*\0broken")
    assert run("floodlakes", INPUT=path)["LAKE_COUNT"] == expected
    Path(f"{path}.msk").write_bytes(b"II*\0broken")
    with pytest.raises(QgsProcessingException, match="damaged") as failure:
        run("floodlakes", INPUT=path)
    assert "Traceback" not in str(failure.value)


def test_staged_files_have_the_access_of_their_folder(tmp_path, dem, monkeypatch):
    """Windows gives a folder made with mode 700, and what is made in it, to its owner alone."""
    modes, replace = [], os.replace

    def watching(source, target):
        modes.append(Path(source).parent.stat().st_mode)
        replace(source, target)

    monkeypatch.setattr(os, "replace", watching)
    run("floodlakes", INPUT=dem, FILLED=tmp_path / "a.tif")
    (tmp_path / "usual").mkdir()
    assert modes == [(tmp_path / "usual").stat().st_mode]
