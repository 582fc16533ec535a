"""Tables of points, as agencies publish them, give their clean twin's points or name the cause."""

import csv
import io

import numpy as np
import pytest
from gis import make_layer, read_points, read_raster, run, write_raster
from osgeo import ogr, osr

from fractal_terrain.algorithms.layers.angles import read_angles
from fractal_terrain.algorithms.layers.cell_numbers import read_amounts
from fractal_terrain.core.errors import InputError

CRS, BOUNDS = "EPSG:32617", (500_000, 3_994_000, 506_000, 4_000_000)
IDS = ["00017", "00230", "04501"]
# Whole seconds of arc, so that every notation is exact: west, and north.
WEST, NORTH = [(80, 58, 7), (80, 57, 0), (80, 56, 41)], [(36, 7, 17), (36, 6, 58), (36, 6, 4)]
LON = [-(d + m / 60 + s / 3600) for d, m, s in WEST]
LAT = [d + m / 60 + s / 3600 for d, m, s in NORTH]


def projected(code):
    source, target = osr.SpatialReference(), osr.SpatialReference()
    source.SetFromUserInput("OGC:CRS84")
    target.ImportFromEPSG(code)
    move = osr.CoordinateTransformation(source, target)
    return np.array(move.TransformPoints(list(zip(LON, LAT))))[:, :2]


XY, STATE_PLANE = projected(32617), projected(32119)


def lines(pattern):
    """A line for each gauge."""
    return "".join(
        pattern.format(id=IDS[i], lon=LON[i], lat=LAT[i], west=-LON[i], w=WEST[i], n=NORTH[i])
        .format(x=XY[i, 0], y=XY[i, 1], sx=STATE_PLANE[i, 0], sy=STATE_PLANE[i, 1], nad=XY[i, 1] - 210)
        + "\n"
        for i in range(3)
    )  # fmt: skip


@pytest.fixture
def read(tmp_path):
    def read(text, name="a.csv", encoding="utf-8", **picks):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return read_points(tmp_path / name, CRS, BOUNDS, **picks)

    return read


def assert_is_twin(table, rows=...):
    np.testing.assert_allclose(table.xy[rows], XY, rtol=0, atol=0.01)
    assert np.array(table.names)[rows].tolist() == IDS


DMS = "{n[0]}°{n[1]:02}′{n[2]:02}″N{0}{w[0]}°{w[1]:02}′{w[2]:02}″{1}"
TWINS = {
    "usgs": "site_no,dec_lat_va,dec_long_va\n" + lines("{id},{lat},{lon}"),
    "rdb": '# The "site file\n#\n' * 150
    + "#  dec_lat_va -- Decimal latitude, longitude\n#\n"
    + "agency_cd\tsite_no\tlat_va\tlong_va\tdec_lat_va\tdec_long_va\tdrain_area_va\n"
    + "5s\t15s\t16s\t16s\t16s\t16s\t8s\n"
    + lines("USGS\t{id}\t{n[0]}{n[1]:02}{n[2]:02}\t0{w[0]}{w[1]:02}{w[2]:02}\t{lat}\t{lon}\t"),
    "french": "Stations, latitude et longitude\n\ncode_station;longitude_station;latitude_station\n"
    + lines("{id};{lon};{lat}").replace(".", ","),
    "sandre": "CdStationHydro;CoordXStationHydro;CoordYStationHydro\n" + lines("{id};{{x}};{{y}}"),
    "spanish": "Estación;Latitud;Longitud\n" + lines("{id};" + DMS.replace("{0}", ";").replace("{1}", "O")),
    "bare seconds marks": "id,lat,lon\n"
    + lines("{id},{n[0]}º {n[1]}' {n[2]}\" N,{w[0]}º {w[1]}' {w[2]}\" W"),
    "quoted commas": "id,lat,lon\n" + lines('{id},"{lat}","{lon}"').replace(".", ","),
    "thousands": "id;este;norte\n"
    + lines("{id};{{x:_.3f}};{{y:_.3f}}").replace(".", ",").replace("_", "."),
    "packed": "id,lat,lon\n" + lines("{id},{n[0]}{n[1]:02}{n[2]:02},-{w[0]}{w[1]:02}{w[2]:02}"),
    "parts": "id,lat_deg,lat_min,lat_sec,lat_hem,lon_deg,lon_min,lon_sec,lon_hem\n"
    + lines("{id},{n[0]},{n[1]},{n[2]},N,{w[0]},{w[1]},{w[2]},W"),
    "units row": "station,latitude,longitude\n,degrees_north,degrees_east\n" + lines("{id},{lat},{lon}"),
    "heading in a comment": "# id lat lon\n" + lines("{id} {lat} {lon}"),
    "aligned": "Station id   Place   Lat   Lon\n" + lines("{id}   Mill Creek   {lat}   {lon}"),
    "degrees under x and y": "id,x,y\r" + lines("{id},{lon},{lat}").replace("\n", "\r"),
    "degrees west": "id,Lat (N/S),Lon (°W)\n" + lines("{id},{lat},{west}"),
    "another projection": "id,easting,northing,lat,lon\n" + lines("{id},{{sx}},{{sy}},{lat},{lon}"),
    "rounded degrees": "id,lat,lon,x,y\n" + lines("{id},{lat:.2f},{lon:.2f},{{x}},{{y}}"),
    "rounded eastings": "id,lat,lon,x,y\n" + lines("{id},{lat},{lon},{{x:.4g}},{{y:.5g}}"),
    "two projections": "id,x_spc,y_spc,x_z17,y_z17\n" + lines("{id},{{sx}},{{sy}},{{x}},{{y}}"),
    "headed dms": "id,lat_dms,lon_dms\n"
    + lines("{id},{n[0]}°{n[1]}'{n[2]}\"0,\"{w[0]}°{w[1]}'{w[2]}\"W\""),
    "ids kept from Excel": "sep=;\nid;lat;lon\n" + lines('="{id}";{lat};{lon}'),
    "an empty pair": "id,lat,lon,x,y\n" + lines("{id},,,{{x}},{{y}}"),
}  # fmt: skip


@pytest.mark.parametrize("kind", TWINS)
def test_a_published_table_gives_its_twins_points_with_no_warning(read, kind):
    table = read(TWINS[kind])
    assert_is_twin(table)
    assert table.warnings == []


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_any_usual_encoding(read, encoding):
    assert_is_twin(read(TWINS["spanish"].replace("′", "'").replace("″", "''"), "a.txt", encoding))


def write_workbook(path, **sheets):
    book = ogr.GetDriverByName(path.suffix[1:].upper()).CreateDataSource(str(path))
    for title, (header, *rows) in sheets.items():
        sheet = book.CreateLayer(title)
        for heading, cell in zip(header, rows[-1]):
            kind = ogr.OFTReal if isinstance(cell, float) else ogr.OFTString
            sheet.CreateField(ogr.FieldDefn(heading, kind))
        for row in rows:
            feature = ogr.Feature(sheet.GetLayerDefn())
            for at, cell in enumerate(row):
                feature.SetField(at, cell)
            sheet.CreateFeature(feature)
    return path


@pytest.mark.parametrize("suffix", ["xlsx", "ods"])
def test_a_workbook_with_a_cover_and_a_title(tmp_path, suffix):
    gauges = [("site_no", "lat", "lon", "km2"), *zip(IDS, LAT, LON, [1.234, 2.0, 3.5])]
    titled = [("Gauges", "2020", "a", "b"), *([str(cell) for cell in row] for row in gauges)]
    for number, rows in enumerate((gauges, titled)):
        path = write_workbook(tmp_path / f"{number}.{suffix}", cover=[["About"], ["us"]], data=rows)
        table = read_points(path, CRS, BOUNDS)
        assert_is_twin(table)
        assert table.columns()["km2"].tolist() == [1.234, 2, 3.5]
        assert table.warnings == []
    path = write_workbook(tmp_path / f"two.{suffix}", open=gauges, closed=gauges[:2])
    assert "Only the sheet open" in read_points(path, CRS, BOUNDS).warnings[0]


def test_a_broken_workbook_is_refused(read):
    with pytest.raises(InputError, match="could not be opened as a workbook"):
        read("PK nothing", "a.xlsx")


@pytest.mark.parametrize(
    ("bad", "fault"),
    [
        ("9,unknown,unknown", "“unknown” and “unknown” cannot be read"),
        ("9,36.1", "missing"),
        ("9,-999,-999", "cannot be read"),
        ("9,36°61′N,80°W", "cannot be read"),
        ("9,inf,1e999", "cannot be read"),
        ("Mill, 36,36.1,-80.96", "more values than"),
        ('"9,,', "missing"),
    ],
)
@pytest.mark.parametrize("at", [0, 1, 3])
def test_a_bad_row_stops_no_other(read, bad, fault, at):
    rows = lines('{id},{lat},"{lon}"').splitlines()
    table = read("\n".join(["id,lat,lon", *rows[:at], bad, *rows[at:]]))
    assert_is_twin(table, np.arange(4) != at)
    assert np.isnan(table.xy[at]).all()
    (warning,) = table.warnings
    assert warning.startswith("1 rows")
    assert f"Row {at + 2} " in warning
    assert fault in table.hints[at]
    assert fault in warning


def test_a_stray_quote_does_not_swallow_rows_up_to_a_mark_of_seconds(read):
    rows = lines("{id},{n[0]}°{n[1]}'{n[2]}\",{lon}").splitlines()
    assert_is_twin(read("\n".join(["id,lat,lon", f'"{IDS[0]},{LAT[0]},{LON[0]}', *rows[1:]])))


def test_names_come_back_as_the_csv_module_wrote_them(read):
    random = np.random.default_rng(1)
    pieces = ["Río", "\n", "\n\n", '"', ",", ";", "\t", " ", "#", "12", "\u2028", "'"]
    for _ in range(60):
        names = ["a" + "".join(random.choice(pieces, 5)) + "z" for _ in IDS]
        order, text = random.permutation(3), io.StringIO()
        writer = csv.writer(text, delimiter=random.choice(list(",;\t|")))
        for row in [("name", "lat", "lon"), *zip(names, LAT, LON)]:
            writer.writerow([row[at] for at in order])
        table = read(text.getvalue())
        assert table.names == names
        np.testing.assert_allclose(table.xy, XY, rtol=0, atol=0.01)


@pytest.mark.parametrize(
    ("row", "cure"),
    [
        ("{id},{lon},{lat}", "with x and y swapped, which"),
        ("{id},{lat},{west}", "with a minus sign for longitudes west, which"),
        ("{id},{west},{lat}", "swapped, a minus sign"),
        ("{id},{{y}},{{x}}", "headed as degrees"),
    ],
)
def test_a_slip_of_the_whole_table_is_mended_and_named(read, row, cure):
    table = read("id,lat,lon\n" + lines(row))
    assert_is_twin(table)
    (warning,) = table.warnings
    assert cure in warning


def test_a_slip_is_only_named_if_the_user_picked_the_columns_or_few_rows_have_it(read):
    picked = read("id,lat,lon\n" + lines("{id},{lon},{lat}"), x="lon", y="lat")
    assert picked.slip.startswith("3 points")
    assert "swapped" in picked.slip
    assert not np.isclose(picked.xy, XY).any()
    one = read("id,lat,lon\n" + lines("{id},{lat},{lon}") + f"odd,{LON[0]},{LAT[0]}")
    assert_is_twin(one, slice(3))
    assert one.warnings == [one.slip]
    assert one.slip.endswith("swapped: odd")
    elsewhere = read("id,lat,lon\n" + lines("{id},4{n[1]},{lon}"))
    assert elsewhere.warnings == []


def test_eastings_of_another_datum_do_not_win_although_they_land(read):
    text = "id,x,y,lat,lon\n" + lines("{id},{{x}},{{nad}},{lat},{lon}")
    table = read(text)
    assert_is_twin(table)
    assert "columns lon and lat" in table.statements[0]
    assert "x and y put 3 of the points elsewhere, up to 210 m" in table.warnings[0]
    picked = read(text, x="X", y="y")
    np.testing.assert_allclose(picked.xy, XY - [0, 210], rtol=0, atol=0.01)
    assert picked.warnings == []


def test_eastings_that_win_over_degrees_are_warned_of(read):
    table = read("id,x,y,lat,lon\n" + lines("{id},{{x}},{{y}},{lat},-86.9{w[2]}"))
    assert "x and y were used, but lon and lat" in table.warnings[0]


@pytest.mark.parametrize(
    ("text", "picks"),
    [
        ("Pegel\nNr;Breite;Länge\n" + lines("{id};{lat};{lon}"), ("Länge", "Breite", "Nr")),
        ("n,a,b,x,y\n" + lines("{id},{{x}},{{y}},1,2"), ("a", "b", "n")),
        (lines("{id},{lat},{lon}"), ("field_3", "field_2", "field_1")),
        ("id,to_lat,to_lon,at_lat,at_lon\n" + lines("{id},36.1,-80.96,{lat},{lon}"), ("at_lon", "", "")),
    ],
)  # fmt: skip
def test_picked_columns_beat_every_guess(read, text, picks):
    table = read(text, **dict(zip(("x", "y", "label"), picks)))
    assert_is_twin(table)
    assert table.warnings == []


@pytest.mark.parametrize(
    ("text", "picks", "cause"),
    [
        ("", {}, "no rows of data"),
        ("id,lat,lon\n", {}, "no rows of data"),
        ("id,a,b\n1,2,3", {}, "Its columns are: id, a, b"),
        ("id,a,b\n1,2,3", {"x": "a"}, "Choose both"),
        ("id,a,b\n1,2,3", {"x": "a", "y": "a"}, "different columns"),
        ("id,a,b\n1,2,3", {"x": "a", "y": "c"}, "no field c. Its fields are: id, a, b"),
        ("id,lat,lon\n" + lines("{id},{lat},{lon}").replace(".", ","), {}, "more values than"),
        ("from_lat,from_lon,to_lat,to_lon\n" + lines("36.101,-80.961,{lat},{lon}"), {}, "several"),
    ],
)
def test_a_refusal_names_its_cause(read, text, picks, cause):
    with pytest.raises(InputError, match=cause):
        read(text, **picks)


def test_an_easting_that_would_pass_for_an_angle_is_not_one(read):
    table = read("x,y\n-805807,360717\n-807777,368888\n")
    assert table.xy.tolist() == [[-805807, 360717], [-807777, 368888]]


def test_another_tool_reads_a_layer_of_text_with_a_bad_row(tmp_path):
    dem = write_raster(tmp_path / "dem.tif", np.add.outer(np.arange(20.0), np.arange(20) % 7))
    layer = make_layer("None", [None] * 2, x=["400.045", "?"], y=["3.799.955,0", "?"])
    found = run("percolationnetwork", STRENGTH=dem, START_POINTS=layer, ORDER="TEMPORARY_OUTPUT")
    order = read_raster(found["ORDER"])
    assert order[1, 1] == np.nanmin(order)
    assert "1 rows of test layer have no usable coordinates" in found.warnings


def test_codes_stay_text_and_quantities_become_numbers(read):
    rows = lines("{id};{lat};{lon};12{n[1]};0{n[1]};19{w[1]};{n[1]},5;").replace("1957", "")
    columns = read("name;lat;lon;site_no;huc;year;km2;Year\n" + rows).columns()
    assert {name: values.tolist() for name, values in list(columns.items())[3:]} == {
        "site_no": ["127", "126", "126"],
        "huc": ["07", "06", "06"],
        "year": [1958, None, 1956],
        "km2": [7.5, 6.5, 6.5],
        "Year_8": ["", "", ""],
    }


def test_angles_come_back_from_every_notation():
    random = np.random.default_rng(2)
    notations = [
        "{d}°{m}′{s}″{h}", "{h} {d}° {m}' {s}\"", "{d}º{m}´{s}´´ {h}", "{sign}{d} {m} {s}",
        "{sign}{d}:{m:02}:{s}", "{d}-{m}-{s}{h}", "{d}d{m}m{s}s{h}", "{d:03}{m:02}{s:05.2f}{h}",
        "{h}{d}°{minutes}'", "{degrees} {h}", "{sign}{degrees}°",
    ]  # fmt: skip
    for d, m, hundredths in random.integers(0, [3, 60, 6000], (40, 3)).tolist():
        s, h = hundredths / 100, random.choice(["N", "S", "E", "W", "O", "s", "Ouest", "Sur"])
        sign = "" if h in "NE" else "-"
        parts = {"d": d, "m": m, "s": s, "minutes": m + s / 60, "degrees": d + m / 60 + s / 3600}
        texts = [notation.format(h=h, sign=sign, **parts) for notation in notations]
        texts += [text.replace(".", ",") for text in texts]
        np.testing.assert_allclose(read_angles(texts), float(f"{sign}{parts['degrees']}"))


def test_a_capital_s_after_small_marks_is_south():
    texts = ["45d30m36S", "45d 30m 36.0 S", "45d30m36sS", "45d30m36s", "45D30M36S", "45d30m36N"]
    np.testing.assert_allclose(read_angles(texts), [-45.51] * 3 + [45.51] * 3)


def test_what_is_no_angle():
    texts = ["", "N", "36°60′10″", "36°07′61″", "36.5°07′", "N36S", "36 07 17 5", "near 36", "1_0"]
    assert np.isnan(read_angles(texts)).all()


@pytest.mark.parametrize(
    ("texts", "options", "amounts"),
    [
        (["1,234", "12,5"], {}, [1.234, 12.5]),
        (["1,234", "12.5"], {}, [1234, 12.5]),
        (["1.234", "1 234,5"], {}, [1234, 1234.5]),
        (["1,234", "7"], {}, [np.nan, 7]),
        (["1,234", "7"], {"decimal_mark": "."}, [1234, 7]),
        (["1.234", "12,5"], {"typed": True}, [1.234, 12.5]),
    ],
)
def test_a_mark_between_digits_follows_its_column(texts, options, amounts):
    np.testing.assert_array_equal(read_amounts(texts, **options), amounts)


@pytest.mark.parametrize(
    ("heading", "cell", "latitude"),
    [
        ("elev_m", "12", 36),
        ("t_min", "12", 36),
        ("flow_dir", "S", 36),
        ("Minutes of latitude", "12", 36.2),
        ("gauge_min", "12", 36.2),
        ("Hemisphere (N or S)", "S", -36),
    ],
)
def test_only_a_part_of_an_angle_is_joined_to_it(tmp_path, heading, cell, latitude):
    (tmp_path / "a.csv").write_text(f"id,gauge_lon,gauge_lat,{heading}\nA,-81,36,{cell}\n")
    table = read_points(tmp_path / "a.csv", "EPSG:4326", (-90, -40, -70, 40))
    np.testing.assert_allclose(table.xy, [[-81, latitude]])
