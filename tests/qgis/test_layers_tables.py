"""Text grids and lists of points give their twin's answer, or the true cause."""

import numpy as np
import pytest
from gis import make_layer, qgis_process, read_raster, run, write_raster
from osgeo import gdal
from qgis.core import QgsProcessingException

from fractal_terrain.core import fbm_surface

HEIGHTS = np.round(fbm_surface((12, 15), 0.5, relief=9, seed=1) + 60, 1)
GAPS = np.where(np.eye(12, 15, 2, bool), np.nan, HEIGHTS)
PLACE = (1000, 10, 0, 2120, 0, -10)


def ascii_grid(values, gap="-9999", columns="15"):
    header = f"ncols {columns}\nnrows 12\nxllcorner 1000\nyllcorner 2000\ncellsize 10\nNODATA_value -9999\n"
    return header + "\n".join(
        " ".join(f"{z:.1f}".replace("nan", gap) for z in row) for row in values
    )


def xyz(values, separator=" ", order=...):
    cells = np.argwhere(~np.isnan(values))[order]
    return "\n".join(
        separator.join([str(1005 + 10 * c), str(2115 - 10 * r), f"{values[r, c]:.1f}"])
        for r, c in cells
    )


@pytest.mark.parametrize(
    ("name", "text", "encoding", "expected"),
    [
        ("a.asc", ascii_grid(GAPS), "ascii", GAPS),
        *(
            ("a.asc", ascii_grid(GAPS, gap), "ascii", GAPS)
            for gap in ("NA", "nan", "*", "-", "-1.#IND")
        ),
        ("a.asc", ascii_grid(HEIGHTS, columns="14.9999999"), "ascii", HEIGHTS),
        ("a.asc", ascii_grid(HEIGHTS), "utf-8-sig", HEIGHTS),
        ("a.txt", ascii_grid(HEIGHTS).replace(".", ","), "utf-16", HEIGHTS),
        ("a.xyz", xyz(GAPS), "ascii", GAPS),
        ("a.xyz", xyz(GAPS, "\t", np.random.default_rng(1).permutation(168)), "ascii", GAPS),
        ("a.csv", "x,y,z\n" + xyz(HEIGHTS, ","), "utf-8-sig", HEIGHTS),
        ("a.csv", "Höhen\n\nX;Y;Z (m)\n" + xyz(GAPS, ";").replace(".", ","), "cp1252", GAPS),
    ],
    ids=lambda value: value if isinstance(value, str) and len(value) < 10 else "",
)
def test_text_grids(tmp_path, name, text, encoding, expected):
    (tmp_path / name).write_text(text, encoding)
    cleaned = run("checkdem", INPUT=tmp_path / name, SCREEN=False, CLEANED=tmp_path / "b.tif")[
        "CLEANED"
    ]
    np.testing.assert_array_equal(read_raster(cleaned).astype(np.float32), expected)
    assert gdal.Open(cleaned).GetGeoTransform() == PLACE
    with pytest.raises(QgsProcessingException, match="is an input"):
        run("checkdem", INPUT=tmp_path / name, TABLE=tmp_path / name, REPORT=tmp_path / name)


@pytest.mark.parametrize(
    ("name", "text", "cause"),
    [
        ("a.asc", ascii_grid(GAPS, "lake"), "Line 7 of a.asc has 'lake'"),
        ("a.asc", ascii_grid(GAPS, ""), "holds 168 values"),
        ("a.asc", ascii_grid(HEIGHTS, columns="14.5"), "no usable ncols"),
        ("a.xyz", xyz(HEIGHTS) + "\n1007.3 2001.9 4", "regular grid"),
        ("a.xyz", xyz(HEIGHTS) + "\n1005 2115 4", "two elevations"),
        ("a.csv", "x,y,z\n" + xyz(HEIGHTS, ",").replace(".", ","), "more values than"),
        ("a.xyz", "1005 2125 ca.4\n" + xyz(HEIGHTS), "Line 1 of a.xyz has"),
        ("a.csv", "name\nriver", "no rows of 3 numbers"),
        ("a.tif", "not a picture", "could not be read as a raster"),
    ],
    ids=lambda value: value if len(value) < 30 else "",
)
def test_a_text_grid_that_is_ambiguous_or_broken_names_the_cause(tmp_path, name, text, cause):
    (tmp_path / name).write_text(text)
    with pytest.raises(QgsProcessingException, match=cause):
        run("floodlakes", INPUT=tmp_path / name)


def test_a_file_of_several_variables_names_them(tmp_path):
    path = write_raster(tmp_path / "a.nc", np.stack([-HEIGHTS, HEIGHTS]), driver="netCDF")
    with pytest.raises(RuntimeError, match=r"several rasters.*Band1.*Band2"):
        qgis_process(tmp_path, "floodlakes", INPUT=path)
    chosen = run("checkdem", INPUT=f'NETCDF:"{path}":Band2', CLEANED=tmp_path / "b.tif")
    np.testing.assert_array_equal(read_raster(chosen["CLEANED"]), HEIGHTS)


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("name,x,y\nmouth,400060,3800200\n", "utf-8-sig"),
        ("Pegel\nName;Northing;Easting\nMündung;3800200,0;400060,0\n", "cp1252"),
        ("lat\tlon\n34.3382856\t-118.0865149\n", "utf-16"),
    ],
)
def test_a_table_of_outlets_is_read_as_points(tmp_path, text, encoding):
    ends = ("400000 3800000", "399950 3800150", "400060 3800200")
    rivers = make_layer("LineString", [f"LINESTRING(400000 3800090, {end})" for end in ends])
    (tmp_path / "a.csv").write_text(text, encoding)
    found = run("networkmorphometry", INPUT=rivers, OUTLETS=tmp_path / "a.csv", REACHES="memory:")
    assert [reach["strahler"] for reach in found["REACHES"].getFeatures()] == [1, 1, 2]
