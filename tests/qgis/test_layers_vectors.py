"""Rivers and lakes as maps hold them: with coasts, across 180°, and on other worlds."""

import pytest
from gis import box, make_layer, read_features, run, write_raster

from fractal_terrain.core import fbm_surface


def numbers(results):
    return {name: value for name, value in results.items() if value is not None}


def lakes_at(longitude, form):
    """Squares whose largest lies across ``longitude``."""

    def wrap(x):
        return x - 360 * (x > 180)

    small = [(longitude + 0.1 * i * (-1) ** i, 0.001 * i) for i in range(1, 12)]
    polygons = [box(wrap(x), -17, wrap(x + side), -17 + side) for x, side in small]
    west, east = longitude - 0.01, longitude + 0.02
    if form == "cut":
        halves = box(west, -17, 180, -16.97), box(-180, -17, wrap(east), -16.97)
        largest = "MULTIPOLYGON(" + ",".join(half[7:] for half in halves) + ")"
    else:
        largest = box(west, -17, wrap(east) if form == "leaping" else east, -16.97)
    return make_layer("MultiPolygon", [largest, *polygons], "EPSG:4326")


@pytest.mark.parametrize("form", ["leaping", "cut", "running on"])
def test_lakes_across_the_180th_meridian(form):
    found, expected = (
        run("lakestatistics", INPUT=lakes_at(*how)) for how in ((180, form), (20, ""))
    )
    assert numbers(found) == pytest.approx(numbers(expected), rel=1e-6)


def test_rivers_across_the_180th_meridian():
    def length(shift):
        places = [
            ((x + shift + 180) % 360 - 180, y)
            for x, y in ((0.1, 0), (-0.1, 0.2), (-0.3, 0.3), (0.2, 0.4))
        ]
        lines = [
            f"LINESTRING({places[a][0]} {places[a][1]}, {places[b][0]} {places[b][1]})"
            for a, b in ((1, 0), (2, 1), (3, 1))
        ]
        return numbers(
            run("networkmorphometry", INPUT=make_layer("LineString", lines, "EPSG:4326"))
        )

    assert length(180) == pytest.approx(length(10), rel=1e-6)


def test_lines_marked_as_coast_do_not_join_basins():
    lines = ["-90 0, 0 0, 500 0, 900 0", "0 300, 0 0", "500 300, 500 0"]
    kinds = ["Coastline", "StreamRiver", "StreamRiver"]
    rivers = make_layer("LineString", [f"LINESTRING({line})" for line in lines], FTYPE=kinds)
    found = run("networkmorphometry", INPUT=rivers, REACHES="memory:")
    assert [row["basin_id"] for row in read_features(found["REACHES"])] in (
        [None, 1, 2],
        [None, 2, 1],
    )
    assert "coastline" in found.warnings


@pytest.mark.parametrize(
    ("crs", "name", "warned"),
    [
        ("+proj=longlat +R=3396190", "a.geojson", True),
        ("+proj=longlat +R=3396190", "a.gpkg", False),
        ("+proj=longlat +R=3396190", "a.shp", False),
        ("EPSG:4326", "a.geojson", False),
    ],
)
def test_a_format_that_would_bring_mars_to_earth_is_warned_of(tmp_path, crs, name, warned):
    heights = fbm_surface((30, 30), 0.5, seed=1)
    dem = write_raster(tmp_path / "a.tif", heights, (10, 0.01, 0, 5, 0, -0.01), crs)
    found = run("lakenetwork", INPUT=dem, OUTPUT=tmp_path / name)
    assert ("cannot hold this layer's CRS" in found.warnings) == warned
