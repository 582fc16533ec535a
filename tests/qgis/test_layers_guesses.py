"""Where a reader must guess a column, a separator or a unit, it guesses right or refuses."""

import zipfile

import numpy as np
import pytest
from gis import read_features, read_raster, run, write_raster
from osgeo import gdal, osr
from qgis.core import QgsProcessingException

from fractal_terrain.core import fbm_surface, fill_depressions
from fractal_terrain.core.geodesy.units import unit_named

HEIGHTS = np.round(fbm_surface((12, 14), 0.3, relief=5, seed=1).astype(float) + 500, 2)
POINTS = [
    (400_000 + 30 * column, 3_800_000 - 30 * row, HEIGHTS[row, column])
    for row, column in np.ndindex(HEIGHTS.shape)
]
IN_FEET = "Projection UTM\nZone 11\nDatum WGS84\nZunits FEET\nUnits METERS\nParameters\n"


def filled(path, tmp_path, **options):
    return read_raster(
        run("floodlakes", INPUT=path, FILLED=tmp_path / "a.tif", **options)["FILLED"]
    )


def ascii_grid(gap):
    rows = [[f"{z:.2f}" for z in row] for row in HEIGHTS]
    rows[0][0] = gap
    header = "ncols 14\nnrows 12\nxllcorner 0\nyllcorner 0\ncellsize 30\nNODATA_value -9999\n"
    return header + "\n".join(map(" ".join, rows)) + "\n"


@pytest.mark.parametrize(
    ("header", "line"),
    [
        (",x,y,band_data", "{i},{x},{y},{z}"),
        ('"","x","y","dem"', '"{i}",{x},{y},{z}'),
        ("id;x;y;hoehe", "{i};{x};{y};{z}"),
        ("x,y,id,dem", "{x},{y},{i},{z}"),
        ("", "{x},00 {y},00 {comma}"),
        ("", "{x}, {y}, {z}"),
    ],
)
def test_the_heights_are_found_in_a_table(tmp_path, header, line):
    lines = (
        line.format(i=i, x=x, y=y, z=z, comma=f"{z:.2f}".replace(".", ","))
        for i, (x, y, z) in enumerate(POINTS)
    )
    (tmp_path / "dem.xyz").write_text("\n".join([header, *lines]))
    np.testing.assert_allclose(filled(tmp_path / "dem.xyz", tmp_path), fill_depressions(HEIGHTS))


def test_a_table_with_two_columns_that_could_be_heights_is_refused(tmp_path):
    lines = (f"{z / 9},{x},{y},{z}" for x, y, z in POINTS)
    (tmp_path / "dem.xyz").write_text("\n".join(["slope,x,y,dem", *lines]))
    with pytest.raises(QgsProcessingException, match="columns slope, x, y, dem"):
        filled(tmp_path / "dem.xyz", tmp_path)


@pytest.mark.parametrize("zipped", [False, True])
def test_a_gap_is_nodata_and_keeps_the_unit_even_in_a_zip(tmp_path, zipped):
    files = {"dem.asc": ascii_grid("NA"), "dem.prj": IN_FEET}
    with zipfile.ZipFile(tmp_path / "a.zip", "w") as archive:
        for name, text in files.items():
            archive.writestr(name, text)
            (tmp_path / name).write_text(text)
    path = f"/vsizip/{tmp_path}/a.zip/dem.asc" if zipped else tmp_path / "dem.asc"
    depth = read_raster(run("floodlakes", INPUT=path, DEPTH=tmp_path / "a.tif")["DEPTH"])
    heights = HEIGHTS.copy()
    heights[0, 0] = np.nan
    np.testing.assert_allclose(depth, 0.3048 * (fill_depressions(heights) - heights), atol=1e-4)


@pytest.mark.parametrize(
    ("text", "metres"),
    [
        ("m MSL", 1),
        ("m (MSL)", 1),
        ("m_amsl", 1),
        ("masl", 1),
        ("mm MSL", 0.001),
        ("ft MSL", 0.3048),
    ],
)
def test_a_datum_does_not_change_the_unit(text, metres):
    assert unit_named(text).metres == metres


def test_depths_in_metres_do_not_declare_the_feet_of_the_dems_crs(tmp_path):
    dem = write_raster(
        tmp_path / "dem.tif", HEIGHTS, (6.4e6, 30, 0, 1.9e6, 0, -30), "EPSG:2229+6360"
    )
    depth = run("floodlakes", INPUT=dem, DEPTH=tmp_path / "a.tif")["DEPTH"]
    written = gdal.Open(depth)
    assert written.GetRasterBand(1).GetUnitType() == "metre"
    assert not osr.SpatialReference(written.GetProjection()).IsCompound()
    assert "survey" not in run("floodlakes", INPUT=depth).warnings


def test_an_output_leaves_the_files_that_an_input_of_its_name_needs(tmp_path):
    (tmp_path / "dem.xyz").write_text("\n".join(f"{x} {y} {z}" for x, y, z in POINTS))
    (tmp_path / "dem.prj").write_text(IN_FEET)
    run("checkdem", INPUT=tmp_path / "dem.xyz", TABLE=tmp_path / "dem.csv")
    assert (tmp_path / "dem.prj").read_text() == IN_FEET

    source = write_raster(tmp_path / "source.tif", HEIGHTS.astype(np.float32))
    gdal.Translate(str(tmp_path / "b.tif"), source, creationOptions=["PROFILE=BASELINE", "TFW=YES"])
    (tmp_path / "b.tif.aux.xml").unlink()
    run("floodlakes", INPUT=tmp_path / "b.tif", FILLED=tmp_path / "b.tiff")
    assert (tmp_path / "b.tfw").exists()

    gdal.Translate(str(tmp_path / "c.flt"), source, format="EHdr")
    header = (tmp_path / "c.hdr").read_text()
    with pytest.raises(QgsProcessingException, match=r"would replace c\.hdr"):
        run("floodlakes", INPUT=tmp_path / "c.flt", FILLED=tmp_path / "c.bil")
    assert (tmp_path / "c.hdr").read_text() == header


@pytest.mark.parametrize(("scale", "suspect"), [(1, False), (20, True)])
def test_the_check_says_that_metres_are_assumed_and_when_they_cannot_be(tmp_path, scale, suspect):
    dem = write_raster(tmp_path / "dem.tif", scale * HEIGHTS)
    rows = read_features(run("checkdem", INPUT=dem, TABLE="memory:")["TABLE"])
    (unit,) = (row for row in rows if row["check"] == "unit")
    assert "metres are assumed" in unit["found"]
    assert bool(unit["problem"]) == suspect
