import numpy as np
import pytest
from gis import (
    DEMS,
    aliases_of,
    read_features,
    read_raster,
    run,
    without_alias,
    write_raster,
)
from qgis.core import QgsGeometry, QgsPointXY
from references import reconstruction_fill

from fractal_terrain import core


@pytest.mark.parametrize("name", DEMS)
@pytest.mark.parametrize("diagonals", [True, False])
def test_real_fills_equal_reconstruction(tmp_path, data, name, diagonals):
    source = data / "dems" / name
    found = run("floodlakes", INPUT=source, DIAGONALS=diagonals, FILLED=tmp_path / "a.tif")
    expected = reconstruction_fill(read_raster(source), diagonals)
    np.testing.assert_array_equal(read_raster(found["FILLED"]), expected)
    if diagonals:
        topotoolbox = dict(zip(DEMS, (1433, 979, 4398, 4834, 5822)))
        assert found["LAKE_COUNT"] == topotoolbox[name]


@pytest.mark.parametrize("diagonals", [True, False])
@pytest.mark.parametrize("rule", [0, 1])
def test_lake_polygons_are_valid_and_agree_with_the_rasters(tmp_path, diagonals, rule):
    heights = np.random.default_rng(3).integers(0, 9, (40, 40)).astype("int16")
    heights[[2, -3], 2:20] = heights[2:-2, [2, 19]] = 7  # a basin with many islands
    found = run(
        "floodlakes",
        INPUT=write_raster(tmp_path / "dem.tif", heights),
        DIAGONALS=diagonals,
        LAKE_RULE=rule,
        MIN_AREA=1800,
        Z_FACTOR=0.5,
        LAKES="memory:",
        DEPTH=tmp_path / "depth.tif",
        LAKE_IDS=tmp_path / "ids.tif",
    )
    depth, ids, lakes = (
        read_raster(found["DEPTH"]),
        read_raster(found["LAKE_IDS"]),
        read_features(found["LAKES"]),
    )
    assert any(len(part) > 1 for lake in lakes for part in lake["geometry"].asMultiPolygon())
    assert not depth[ids == 0].any()
    for lake in lakes:
        shape, cells = lake["geometry"], ids == lake["lake_id"]
        assert shape.isGeosValid()
        assert shape.area() == lake["area"] == 900 * cells.sum() >= 1800
        assert shape.length() == lake["perimeter"]
        assert lake["volume"] == 900 * depth[cells].sum()
        assert lake["max_depth"] == depth[cells].max() == lake["level"] - heights[cells].min() / 2
        outlet = QgsGeometry.fromPointXY(QgsPointXY(lake["outlet_x"], lake["outlet_y"]))
        assert shape.distance(outlet) == 0


def test_every_field_of_lakes_basins_and_depressions_has_an_alias(tmp_path):
    def outputs(*names):
        return dict.fromkeys(names, "TEMPORARY_OUTPUT")

    dem = write_raster(
        tmp_path / "dem.tif", core.fbm_surface((60, 60), 0.4, relief=8, seed=5) + 300
    )
    network = run("lakenetwork", INPUT=dem, **outputs("LAKES", "BASINS"))
    laws = run("lakestatistics", INPUT=network["LAKES"], **outputs("TABLE"))
    nested = run("nestedlakes", INPUT=dem, **outputs("LAKES", "HIERARCHY", "TABLE"))
    layers = [
        aliases for found in (network, laws, nested) for aliases in aliases_of(found).values()
    ]
    assert len(layers) >= 6
    assert not without_alias(layers)
