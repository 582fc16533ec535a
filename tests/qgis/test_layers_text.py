"""Users' own text reaches the outputs unharmed and harmless, and their secrets never do."""

import csv
import http.server
import json
import multiprocessing
import socket
import warnings
import zipfile
from base64 import b64encode

import pytest
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen
from gis import box, make_layer, read_features, run, write_raster
from matplotlib import font_manager
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsAuthMethodConfig,
    QgsFeature,
    QgsGeometry,
    QgsProcessingException,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QDate

from fractal_terrain.algorithms.layers.addresses import file_name, without_secrets
from fractal_terrain.core import fbm_surface

WHOLE = box(400_000, 3_798_500, 401_500, 3_800_000)
FORK = [
    f"LINESTRING({a}, {b})" for a, b in (("0 90", "0 0"), ("-50 150", "0 90"), ("60 200", "0 90"))
]


@pytest.fixture
def dem(tmp_path):
    return write_raster(tmp_path / "dem.tif", fbm_surface((50, 50), 0.5, seed=1))


def by_zone(dem, zones, **outputs):
    return run("variogram", INPUT=dem, ZONES=zones, ZONE_FIELD="name", SIMULATIONS=0, **outputs)


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "sqlite", "geojson"])
@pytest.mark.parametrize("field", ["fid", "FID", "geom", "strahler"])
@pytest.mark.parametrize("values", [[5, 5, 9], [1.5, 2.0, 3.0], ["a", "b", "a"], [30, 10, 20]])
def test_reaches_keep_a_field_of_any_name(tmp_path, suffix, field, values):
    rivers = make_layer("LineString", FORK, **{field: values})
    rows = read_features(
        run("networkmorphometry", INPUT=rivers, REACHES=tmp_path / f"a.{suffix}")["REACHES"]
    )
    rows = [{name.lower(): value for name, value in row.items()} for row in rows]
    renamed = f"in_{field.lower()}"[: 10 if suffix == "shp" else None]
    kept = [(row.get(renamed, row.get(field.lower())), row["strahler"]) for row in rows]
    assert sorted(kept) == sorted(zip(values, [2, 1, 1]))


def test_reaches_keep_dates_truth_values_and_wide_letters(tmp_path):
    fields = "field=day:date&field=wet:boolean&field=河川の名前:string&field=河川の名称:string"
    rivers = QgsVectorLayer(f"LineString?crs=EPSG:32611&{fields}", "rivers", "memory")
    for wkt in FORK:
        feature = QgsFeature(rivers.fields())
        feature.setGeometry(QgsGeometry.fromWkt(wkt))
        feature.setAttributes([QDate(2020, 2, 29), True, "a", "b"])
        rivers.dataProvider().addFeature(feature)
    row, short = (
        read_features(run("networkmorphometry", INPUT=rivers, REACHES=tmp_path / name)["REACHES"])[
            0
        ]
        for name in ("a.gpkg", "a.shp")
    )
    assert (row["day"], row["wet"]) == (QDate(2020, 2, 29), True)
    assert (short["day"], short["河川の"], short["河川_1"]) == ("2020-02-29", "a", "b")


def test_a_secret_in_a_source_is_published_nowhere(tmp_path, dem):
    zones = run("floodlakes", INPUT=dem, LAKES=tmp_path / "zones.gpkg")["LAKES"]
    found = run(
        "variogram",
        INPUT=f"{dem}|option:PASSWORD=hunter2",
        SIMULATIONS=0,
        TABLE=tmp_path / "a.gpkg",
        REPORT=tmp_path / "a.html",
    )
    more = run(
        "lakestatistics", INPUT=f"{zones}|option:PASSWORD=hunter2", REPORT=tmp_path / "b.html"
    )
    facts = gdal.OpenEx(found["TABLE"])
    assert json.loads(facts.GetLayer(0).GetMetadata()["PARAMETERS"])["INPUT"] == "dem.tif"
    files = b"".join((tmp_path / name).read_bytes() for name in ("a.gpkg", "a.html", "b.html"))
    assert "hunter2" not in found.log + found.warnings + more.log + files.decode("latin-1")


@pytest.mark.parametrize(
    "source",
    [
        "{}/none.tif|option:PASSWORD=hunter2",
        "{}/none.tif|credential:AWS_SECRET_ACCESS_KEY=hunter2",
        "PG:host={} dbname=gis user=me password='hunter2 two' table=dem",
    ],
)
def test_a_secret_is_not_quoted_in_an_error(tmp_path, source):
    with pytest.raises(QgsProcessingException) as failure:
        run("floodlakes", INPUT=source.format(tmp_path))
    assert "hunter2" not in str(failure.value)


@pytest.mark.parametrize(
    ("source", "name"),
    [
        ("/vsis3/bucket/dem.tif|credential:AWS_SECRET_ACCESS_KEY=hun/ter2", "dem.tif"),
        ("/vsicurl/https://me:hunter2@example.org/a/dem.tif?token=hunter2", "dem.tif"),
        ("/vsicurl/https://example.org/dem.tif authcfg='hunter2'", "dem.tif"),
        ("PG:dbname=gis password=hun/ter2.x", ""),
        ("dbname='gis' user='me' password='hunter2' table=\"a\".\"b\" (geom)", ""),
        ("OCI:me/hunter2@base", ""),
    ],
)
def test_only_a_base_name_is_kept_of_a_source(source, name):
    assert file_name(source) == name
    assert "ter2" not in without_secrets(f"Cannot open {source}: refused", [source])
    assert "ter2" not in without_secrets(f"Cannot open {source}: refused", [])


@pytest.fixture
def bucket(dem):
    """Serves the DEM to the S3 key "mine" or the user "me". A process, since GDAL holds the GIL."""

    class Handler(http.server.BaseHTTPRequestHandler):
        def do_GET(self):
            with open(dem, "rb") as file:
                data = file.read()
            given = self.headers.get("Authorization", "")
            allowed = "Credential=mine/" in given or b64encode(b"me:hunter2").decode() in given
            if not allowed or not self.path.endswith("/dem.tif"):
                return self.send_error(404 if allowed else 403)
            first, last = map(int, self.headers.get("Range", "bytes=0-999999")[6:].split("-"))
            part = data[first : last + 1]
            self.send_response(206 if "Range" in self.headers else 200)
            self.send_header("Content-Range", f"bytes {first}-{first + len(part) - 1}/{len(data)}")
            self.send_header("Content-Length", str(len(part)))
            self.end_headers()
            return self.wfile.write(part * (self.command == "GET"))

        do_HEAD = do_GET

    try:
        server = http.server.HTTPServer(("127.0.0.1", 0), Handler)
        socket.create_connection(server.server_address).close()
    except OSError:
        pytest.skip("There is no loopback interface")
    process = multiprocessing.get_context("fork").Process(target=server.serve_forever)
    process.start()
    settings = {
        "AWS_S3_ENDPOINT": f"127.0.0.1:{server.server_port}",
        "AWS_HTTPS": "NO",
        "AWS_VIRTUAL_HOSTING": "FALSE",
        # A key that is refused, so that GDAL never looks elsewhere for one.
        "AWS_ACCESS_KEY_ID": "other",
        "AWS_SECRET_ACCESS_KEY": "other",
    }
    for name, value in settings.items():
        gdal.SetConfigOption(name, value)
    yield "/vsis3/bucket/dem.tif"
    for name in settings:
        gdal.SetConfigOption(name, None)
    process.kill()
    server.server_close()


def test_a_source_with_credentials_opens(tmp_path, dem, bucket):
    source = f"{bucket}|credential:AWS_ACCESS_KEY_ID=mine|credential:AWS_SECRET_ACCESS_KEY=hunter2"
    found = run("floodlakes", INPUT=source, FILLED=tmp_path / "a.tif")
    assert found["LAKE_COUNT"] == run("floodlakes", INPUT=dem)["LAKE_COUNT"]
    assert "hunter2" not in found.log + (tmp_path / "a.tif").read_text("latin-1")


def test_a_layer_with_an_authentication_configuration_opens(tmp_path, dem, bucket):
    manager, login = QgsApplication.authManager(), QgsAuthMethodConfig("Basic")
    assert manager.setMasterPassword("master", True)
    login.setName("mine")
    login.setConfigMap({"username": "me", "password": "hunter2"})
    assert manager.storeAuthenticationConfig(login)[0]
    address = f"/vsicurl/http://{gdal.GetConfigOption('AWS_S3_ENDPOINT')}/dem.tif"
    layer = QgsRasterLayer(f"{address} authcfg='{login.id()}'", "heights")
    found = run("floodlakes", INPUT=layer, FILLED=tmp_path / "a.tif")
    assert found["LAKE_COUNT"] == run("floodlakes", INPUT=dem)["LAKE_COUNT"]
    assert "hunter2" not in found.log + (tmp_path / "a.tif").read_text("latin-1")


def test_a_name_never_becomes_a_formula(tmp_path, dem):
    names = ["=1+1", "of:=1+1", "-5", "+A1", "@x", "plain"]
    zones = make_layer("Polygon", [WHOLE] * len(names), name=names)
    found = by_zone(dem, zones, ZONE_TABLE=tmp_path / "a.csv")
    with open(found["ZONE_TABLE"], encoding="utf-8") as file:
        written = {row["zone"] for row in csv.DictReader(file)}
    assert written >= {"'=1+1", "of:=1+1", "-5", "'+A1", "'@x", "plain"}
    assert "apostrophe" in found.warnings
    for name, part, sign in (
        ("ods", "content", "formula="),
        ("xlsx", "xl/worksheets/sheet1", "<f>"),
    ):
        with zipfile.ZipFile(
            by_zone(dem, zones, ZONE_TABLE=tmp_path / f"a.{name}")["ZONE_TABLE"]
        ) as book:
            assert sign not in book.read(f"{part}.xml").decode()
    rows = read_features(by_zone(dem, zones, ZONE_TABLE=tmp_path / "a.gpkg")["ZONE_TABLE"])
    assert {row["zone"] for row in rows} >= set(names)


def test_a_date_is_written_as_a_date(tmp_path, dem):
    zones = QgsVectorLayer("Polygon?crs=EPSG:32611&field=name:date", "zones", "memory")
    feature = QgsFeature(zones.fields())
    feature.setGeometry(QgsGeometry.fromWkt(WHOLE))
    feature.setAttributes([QDate(2020, 2, 29)])
    zones.dataProvider().addFeature(feature)
    rows = read_features(by_zone(dem, zones, ZONE_TABLE=tmp_path / "a.gpkg")["ZONE_TABLE"])
    assert "2020-02-29" in {row["zone"] for row in rows}


def test_plots_use_a_system_font_for_letters_that_their_own_lacks(tmp_path, dem, monkeypatch):
    pen = TTGlyphPen(None)
    pen.moveTo((0, 0)), pen.lineTo((0, 700)), pen.lineTo((700, 0)), pen.closePath()
    glyph, font = pen.glyph(), FontBuilder(1000)
    font.setupGlyphOrder([".notdef", "any"])
    font.setupCharacterMap(dict.fromkeys([*range(32, 0x2300), *map(ord, "東京")], "any"))
    font.setupGlyf({".notdef": glyph, "any": glyph})
    font.setupHorizontalMetrics({".notdef": (800, 0), "any": (800, 0)})
    font.setupHorizontalHeader(ascent=800, descent=-200)
    font.setupNameTable({"familyName": "Wide", "styleName": "Regular"})
    font.setupPost()
    font.save(tmp_path / "wide.ttf")
    monkeypatch.setattr(font_manager, "findSystemFonts", lambda: [str(tmp_path / "wide.ttf")])
    zones = make_layer("Polygon", [WHOLE], name=["東京"])
    with warnings.catch_warnings(record=True) as caught:
        warnings.simplefilter("always")
        by_zone(dem, zones, REPORT=tmp_path / "a.html")
    assert not [str(warning.message) for warning in caught if "Glyph" in str(warning.message)]
