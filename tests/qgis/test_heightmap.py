import re

import numpy as np
import pytest
from gis import read_raster, run, write_raster
from matplotlib import image
from qgis.core import QgsProcessingException

SMALL = {"COLUMNS": 50, "ROWS": 40, "SEED": 4}


def levels_of(path, shape):
    """Read with no help from GDAL, which wrote them."""
    if path.lower().endswith(".png"):
        return np.rint(image.imread(path).astype(float) * 65535)
    return np.fromfile(path, "<u2").reshape(shape)


def assert_holds(found, metres):
    levels = levels_of(found["HEIGHTMAP"], metres.shape)
    assert (levels.min(), levels.max()) == (0, 65535)
    stated = map(float, re.search(r"= (\S+) \+ (\S+) × level", found.log).groups())
    for offset, scale in (stated, (found["HEIGHTMAP_OFFSET"], found["HEIGHTMAP_SCALE"])):
        np.testing.assert_allclose(offset + scale * levels, metres, rtol=0, atol=0.51 * scale)


@pytest.mark.parametrize(
    ("algorithm", "name"),
    [("fbmsurface", "h.png"), ("levysurface", "h.raw"), ("multifractalsurface", "h.R16")],
)
def test_scale_and_offset_give_back_the_elevations(tmp_path, algorithm, name):
    found = run(algorithm, **SMALL, OUTPUT=tmp_path / "z.tif", HEIGHTMAP=tmp_path / name)
    assert_holds(found, read_raster(found["OUTPUT"]))
    assert {path.name for path in tmp_path.iterdir()} == {"z.tif", name}


def test_depths_in_feet_on_a_south_up_grid_become_metres_with_north_first(tmp_path):
    depth = np.random.default_rng(1).uniform(10, 90, (12, 9))
    dem = write_raster(tmp_path / "dem.tif", depth, (400_000, 30, 0, 3_800_000, 0, 30))
    found = run("precipiton", INPUT=dem, HEIGHT_UNIT=6, STORMS=0, HEIGHTMAP=tmp_path / "h.png")
    assert_holds(found, -0.3048 * depth[::-1])
    comment = f"metres = {found['HEIGHTMAP_OFFSET']} + {found['HEIGHTMAP_SCALE']} * level"
    assert comment.encode() in (tmp_path / "h.png").read_bytes()


def test_nodata_is_counted_and_gets_the_lowest_level(tmp_path):
    template = write_raster(tmp_path / "template.tif", np.where(np.tri(6), 1.0, np.nan))
    found = run("fbmsurface", TEMPLATE=template, HEIGHTMAP=tmp_path / "h.raw")
    assert "15 cells" in found.warnings
    assert not np.triu(levels_of(found["HEIGHTMAP"], (6, 6)), 1).any()


def test_a_level_surface_has_a_scale_of_zero(tmp_path):
    found = run("fbmsurface", COLUMNS=1, ROWS=1, HEIGHTMAP=tmp_path / "h.raw")
    assert (found["HEIGHTMAP_SCALE"], (tmp_path / "h.raw").read_bytes()) == (0, b"\0\0")


def test_a_refused_run_leaves_the_old_heightmap(tmp_path):
    with pytest.raises(QgsProcessingException, match=r"\.png, \.raw or \.r16"):
        run("fbmsurface", **SMALL, HEIGHTMAP=tmp_path / "h.jpg")
    (tmp_path / "h.png").write_text("old")
    with pytest.raises(QgsProcessingException, match="between 0 and 1"):
        run("fbmsurface", **SMALL, H=1, HEIGHTMAP=tmp_path / "h.png")
    assert [path.read_text() for path in tmp_path.iterdir()] == ["old"]
