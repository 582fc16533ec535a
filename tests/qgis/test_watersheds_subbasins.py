"""A study of sub-basins through Processing: their layers, their ranked map and their report."""

import base64
import csv
import io
import re
import zipfile

import numpy as np
import pytest
from gis import column, read_features, run, write_raster
from qgis.core import QgsGeometry

from fractal_terrain.benchmarks.controls import stream_power
from fractal_terrain.ui.reports import basin_curves, plots
from fractal_terrain.ui.reports.page import Report

OUTPUTS = dict.fromkeys(("BASINS", "TABLE", "ORDER_TABLE", "OUTPUT", "SUMMARY"), "memory:")


def saved_files(page):
    """The rows of each file of data that a page offers."""
    for kind, content in re.findall(r'data:(text/csv|application/zip);base64,(.*?)"', page):
        content = base64.b64decode(content)
        if kind == "application/zip":
            with zipfile.ZipFile(io.BytesIO(content)) as archive:
                content = archive.read(archive.namelist()[0])
        yield list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"))))


def test_the_pieces_are_ranked_and_the_whole_basin_leads(tmp_path):
    dem = write_raster(tmp_path / "dem.tif", stream_power(160, 1))
    found = run("watershed", INPUT=dem, SUBBASINS=12, REPORT=tmp_path / "a.html", **OUTPUTS)
    pieces, (*rows, whole) = read_features(found["BASINS"]), read_features(found["TABLE"])
    assert found["BASIN_COUNT"] == len(pieces) == len(rows) == 12
    assert found["AREA"] == whole["area"] == column(found["SUMMARY"], "area")[0]
    shapes = [piece["geometry"] for piece in pieces]
    assert QgsGeometry.unaryUnion(shapes).area() == sum(s.area() for s in shapes) == whole["area"]
    assert {row["part_of"] for row in rows} == set(column(found["OUTPUT"], "basin_id")) == {13}
    links, names = read_features(found["OUTPUT"]), {p["basin_id"]: p["name"] for p in pieces}
    assert [names[link["piece_id"]] for link in links] == [link["name"] for link in links]
    assert (whole["basin_id"], whole["part_of"], whole["name"]) == (13, -1, "The largest basin")
    assert {row["basin_id"] for row in rows if row["has_inflow"]} == {
        row["down_basin"] for row in rows[1:]
    }
    ids, counts, lengths = (
        column(found["ORDER_TABLE"], f) for f in ("basin_id", "count", "length")
    )
    for values, field in ((counts, "streams"), (lengths, "stream_len")):
        totals = np.bincount(ids.astype(int), values)[1:]
        assert totals == pytest.approx(column(found["TABLE"], field))
    priority = column(found["BASINS"], "priority")
    assert [p["prio_place"] for p in pieces] == [1 + np.sum(priority < own) for own in priority]
    assert np.isnan(column(found["TABLE"], "priority")[-1])

    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert f"covers {whole['area'] / 1e6:.4g} km²" in re.search('"verdict">(.*)', page)[1]
    assert "no measure of erosion" in page
    assert "times the smallest" not in page
    saved = [{row.get("series", row.get("name")) for row in rows} for rows in saved_files(page)]
    assert sum(names >= {row["name"] for row in rows} for names in saved) >= 5


def test_what_an_order_leaves_has_its_streams_and_not_the_headline(data, tmp_path):
    asked = {"INPUT": data / "dems/bigtujunga.tif", "OUTLET": "376700,3792950"}
    (whole,) = read_features(run("watershed", **asked, TABLE="memory:")["TABLE"])
    asked.update(ORDER=3, SEPARATE=True, SNAPPED="memory:", REPORT=tmp_path / "a.html")
    found = run("watershed", **asked, **OUTPUTS)
    leftover, *others = read_features(found["TABLE"])
    page = (tmp_path / "a.html").read_text("utf-8")
    assert f"covers {whole['area'] / 1e6:.4g} km²" in re.search('"verdict">(.*)', page)[1]
    assert "compound rank: Basin (remainder)." in page
    assert "times the smallest" in page
    # The table has a row for each piece and no other, as it has had since 1.1.0.
    assert (leftover["name"], leftover["part_of"]) == ("Basin", -1)
    assert found["AREA"] == leftover["area"]
    for name in ("BASINS", "TABLE"):
        assert column(found[name], "area").sum() == whole["area"]
    assert column(found["SNAPPED"], "basin_id").tolist() == [1]
    assert sum(row["streams"] for row in (leftover, *others)) == whole["streams"]


def test_impossible_dimensions_are_marked_and_explained_once(tmp_path):
    dem = write_raster(tmp_path / "dem.tif", stream_power(100, 1))
    found = run("watershed", INPUT=dem, ORDER=3, TABLE="memory:", REPORT=tmp_path / "a.html")
    page, dimension = (tmp_path / "a.html").read_text("utf-8"), column(found["TABLE"], "network_d")
    impossible = np.count_nonzero((dimension < 0.995) | (dimension > 2.005))
    assert sum("network_d" in row["note"] for row in read_features(found["TABLE"])) == impossible
    assert len(re.findall(r"<td>[\d.]+ ⚠</td>", page)) >= impossible > 1
    assert page.count("laws do not hold") == found.warnings.count("laws do not hold") == 1
    assert f"in {impossible} of {dimension.size} basins" in found.warnings


def test_each_of_many_curves_is_saved_and_their_envelope_is_right():
    x = np.linspace(0, 1, 101)
    curves = [basin_curves.Curve(f"Basin {index}", x, index * x) for index in range(201)]
    report = Report("Many")
    with report.figure("") as (axes,):
        basin_curves.draw_curves(axes, curves, envelope=True)
        plots.label(axes, "x", "y")
    page = report.html([])
    assert "application/zip" in page
    (rows,) = saved_files(page)
    ends = {row["series"]: row for row in rows if row["x"] == "1"}
    assert [ends[f"Basin {index}"]["y"] for index in range(201)] == list(map(str, range(201)))
    band = ends["Their middle 80%"]
    assert (band["y_low"], ends["Their median"]["y"], band["y_high"]) == ("20", "100", "180")
