"""Every kind of output reaches every form of destination, and reads back as it was written."""

import sqlite3
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest
from gis import column, read_features, read_raster, run, write_raster
from osgeo import gdal, osr
from osgeo_utils.samples import validate_gpkg
from qgis.core import QgsProcessingException, QgsRasterLayer, QgsVectorLayer

from fractal_terrain.core import fbm_surface, fill_depressions

HEIGHTS = fbm_surface((60, 30), 0.3, seed=1)
POINT = '{"type": "Feature", "properties": {"n": 7}, "geometry": {"type": "Point", "coordinates": [1, 2]}}'
KINDS = {
    "polygons": ("floodlakes", "LAKES", {}),
    "lines": ("lakenetwork", "OUTPUT", {"THRESHOLD": 10}),
    "table": ("checkdem", "SUMMARY", {}),
    "no rows": ("floodlakes", "LAKES", {"MIN_AREA": 1e9}),
}
FORMS = (
    "{folder}/plain.{suffix}",
    "{folder}/rivières du 63.{suffix}",
    "{folder}/named.{suffix}|layername=t1",
    "{folder}/odd.{suffix}|layername=Éa-d'eau #2",
    "ogr:dbname='{folder}/uri.{suffix}' table=\"Lakes\" (geom)",
)


@pytest.fixture
def dem(tmp_path_factory):
    return write_raster(tmp_path_factory.mktemp("input") / "dem.tif", HEIGHTS)


def rows(layer, names):
    return [
        (row["geometry"].asWkt(3), *(row[name] for name in names)) for row in read_features(layer)
    ]


def path_in(address):
    return address.partition("|")[0].removeprefix("ogr:dbname='").partition("' table=")[0]


def add_roads(path, *options):
    kind = "GPKG" if str(path).endswith(".gpkg") else "SQLite"
    gdal.VectorTranslate(
        str(path), POINT, format=kind, layerName="roads", datasetCreationOptions=list(options)
    )


@pytest.mark.parametrize("shared", [False, True])
@pytest.mark.parametrize("suffix", ["gpkg", "sqlite"])
@pytest.mark.parametrize("kind", KINDS)
def test_every_layer_in_every_container(tmp_path, dem, kind, suffix, shared):
    algorithm, output, given = KINDS[kind]
    expected = run(algorithm, INPUT=dem, **given, **{output: "TEMPORARY_OUTPUT"})[output]
    names = expected.fields().names()
    for form in FORMS:
        address = form.format(folder=tmp_path, suffix=suffix)
        if shared:
            add_roads(path_in(address))
        for _ in range(2):
            made = QgsVectorLayer(run(algorithm, INPUT=dem, **given, **{output: address})[output])
            assert rows(made, names) == rows(expected, names), address
            assert kind == "table" or made.crs() == expected.crs()
            del made
        if suffix == "gpkg":
            with closing(sqlite3.connect(path_in(address))) as database:
                facts = [text for (text,) in database.execute("SELECT metadata FROM gpkg_metadata")]
            assert "".join(facts).count(f"fractalterrain:{algorithm}") == 1, address
        if shared:
            assert column(f"{path_in(address)}|layername=roads", "n").tolist() == [7]
    assert len(list(tmp_path.iterdir())) == len(FORMS)


@pytest.mark.parametrize("first", ["a table", "SpatiaLite"])
def test_other_kinds_of_sqlite_file_take_polygons_and_tables(tmp_path, dem, first):
    path = tmp_path / "a.sqlite"
    if first == "SpatiaLite":
        add_roads(path, "SPATIALITE=YES", "INIT_WITH_EPSG=NO")
    for _ in range(2):
        table = run("checkdem", INPUT=dem, SUMMARY=f"{path}|layername=Facts")["SUMMARY"]
        found = run("floodlakes", INPUT=dem, LAKES=f"{path}|layername=Lakes")
        assert QgsVectorLayer(found["LAKES"]).crs().authid() == "EPSG:32611"
        lakes = read_features(found["LAKES"])
        assert [lake["geometry"].area() for lake in lakes] == [lake["area"] for lake in lakes] != []
        assert column(table, "rows").tolist() == [60]
    if first == "SpatiaLite":
        with pytest.raises(QgsProcessingException, match="does not allow this name"):
            run("floodlakes", INPUT=dem, LAKES=f"{path}|layername=l'eau")


def test_a_large_table_with_an_accent_is_written_and_replaced(tmp_path):
    dem = write_raster(tmp_path / "dem.tif", fbm_surface((450, 450), 0.3, seed=1))
    for _ in range(2):
        found = run("floodlakes", INPUT=dem, LAKES=tmp_path / "rivières.GPKG")
        with closing(sqlite3.connect(found["LAKES"])) as database:
            for table in ("rivières", "rtree_rivières_geom"):
                (count,) = database.execute(f'SELECT count(*) FROM "{table}"').fetchone()
                assert count == found["LAKE_COUNT"] > 5000


@pytest.mark.parametrize("suffix", ["shp", "csv", "geojson", "xlsx", "ods", "gml"])
@pytest.mark.parametrize("kind", ["polygons", "lines", "table"])
def test_every_layer_in_a_file_with_an_accent(tmp_path, dem, kind, suffix):
    algorithm, output, given = KINDS[kind]
    expected = run(algorithm, INPUT=dem, **given, **{output: "TEMPORARY_OUTPUT"})[output]
    for _ in range(2):
        made = run(algorithm, INPUT=dem, **given, **{output: tmp_path / f"rivières.{suffix}"})
        assert len(read_features(made[output])) == expected.featureCount()


def open_table(address):
    assert QgsRasterLayer(address).isValid()
    path, _, option = address.partition("|option:")
    return gdal.OpenEx(path, gdal.OF_RASTER, open_options=[option] * bool(option))


@pytest.mark.parametrize("shared", [False, True])
@pytest.mark.parametrize("form", FORMS[:4])
def test_a_raster_in_every_geopackage(tmp_path, dem, form, shared):
    address = form.format(folder=tmp_path, suffix="gpkg")
    if shared:
        add_roads(path_in(address))
    for _ in range(2):
        made = open_table(run("floodlakes", INPUT=dem, FILLED=address)["FILLED"])
        np.testing.assert_array_equal(made.ReadAsArray(), fill_depressions(HEIGHTS))
        assert made.GetGeoTransform() == gdal.Open(dem).GetGeoTransform()
        assert made.GetMetadata()["ALGORITHM"] == "fractalterrain:floodlakes"
        del made
    if form in (FORMS[0], FORMS[2]):  # GDAL's validator cannot quote the other names.
        assert validate_gpkg.check(path_in(address), abort_at_first_error=False) == []
    with closing(sqlite3.connect(path_in(address))) as database:
        assert database.execute("PRAGMA foreign_key_check").fetchall() == []
        assert database.execute("SELECT count(*) FROM gpkg_tile_matrix_set").fetchall() == [(1,)]


def test_layers_in_one_geopackage_each_keep_their_own_crs(tmp_path):
    systems = [f"+proj=laea +lat_0=40 +lon_0={east} +datum=WGS84" for east in (10, 20)]
    systems += ["EPSG:32611", "EPSG:32611", systems[0], "EPSG:8857"]
    add_roads(tmp_path / "all.gpkg")
    for number, system in enumerate(systems):
        dem = write_raster(tmp_path / f"{number}.tif", HEIGHTS, crs=system)
        outputs = {
            name: f"{tmp_path}/all.gpkg|layername={name[0]}{number}" for name in ("FILLED", "LAKES")
        }
        count = run("floodlakes", INPUT=dem, **outputs)["LAKE_COUNT"]
    for number, system in enumerate(systems):
        expected = osr.SpatialReference()
        expected.SetFromUserInput(system)
        made = open_table(f"{tmp_path}/all.gpkg|option:TABLE=F{number}")
        assert made.GetSpatialRef().ExportToProj4() == expected.ExportToProj4()
        made = gdal.OpenEx(str(tmp_path / "all.gpkg"), gdal.OF_VECTOR)
        lakes = made.GetLayerByName(f"L{number}")
        assert lakes.GetSpatialRef().ExportToProj4() == expected.ExportToProj4()
        assert (lakes.GetFeatureCount(), lakes.GetExtent()[0] > 400_000) == (count, True)
        with closing(sqlite3.connect(tmp_path / "all.gpkg")) as database:
            ((blob, listed),) = database.execute(
                f"SELECT geom, srs_id FROM L{number}, gpkg_contents WHERE table_name = 'L{number}' LIMIT 1"
            )
            assert int.from_bytes(blob[4:8], "little") == listed
            assert database.execute(f"SELECT count(*) FROM rtree_L{number}_geom").fetchone() == (
                count,
            )


@pytest.mark.parametrize("real_name", ["real.{}", "object"])
@pytest.mark.parametrize("suffix", ["gpkg", "tif", "asc", "shp", "csv"])
def test_a_symbolic_link_stays_and_its_file_is_replaced(tmp_path, suffix, real_name):
    """The second DEM has enough lakes to be written in bulk."""
    (tmp_path / "store").mkdir()
    real, link = tmp_path / "store" / real_name.format(suffix), tmp_path / f"link.{suffix}"
    link.symlink_to(real)
    output = "FILLED" if suffix in ("tif", "asc") else "LAKES"
    for side in (30, 450 if suffix == "gpkg" else 50):
        heights = fbm_surface((side, side), 0.3, seed=1)
        stale = Path(f"{link}.ovr")
        if output == "FILLED":
            stale.touch()
        found = run(
            "floodlakes", INPUT=write_raster(tmp_path / "dem.tif", heights), **{output: link}
        )
        assert link.is_symlink()
        assert real.is_file()
        if output == "FILLED":
            np.testing.assert_array_equal(read_raster(link), fill_depressions(heights))
            assert QgsRasterLayer(str(link)).crs().authid() == "EPSG:32611"
            assert not stale.exists()
        else:
            assert len(read_features(found["LAKES"])) == found["LAKE_COUNT"]
