"""Zones of different sizes on one terrain are measured over one range of scales."""

import numpy as np
import pytest
from gis import box, column, make_layer, read_features, run, write_raster
from scipy import ndimage

from fractal_terrain.core import fbm_surface

SIDES = (70, 140, 300)
SQUARES = [box(400_000, 3_800_000 - 30 * side, 400_000 + 30 * side, 3_800_000) for side in SIDES]


def by_zone(tmp_path, heights, algorithm, squares=SQUARES, **options):
    zones = make_layer("Polygon", squares, name=["a", "b", "a", "c"][: len(squares)])
    dem = write_raster(tmp_path / "a.tif", heights)
    return run(
        algorithm, INPUT=dem, ZONES=zones, ZONE_FIELD="name", ZONE_TABLE="memory:", **options
    )


def test_d_does_not_follow_a_zones_size(tmp_path):
    hills = ndimage.gaussian_filter(np.random.default_rng(1).normal(size=(300, 300)), 3)
    own, common = (
        by_zone(tmp_path, hills, "variogram", SIMULATIONS=0, COMMON_RANGE=shared)
        for shared in (False, True)
    )
    assert np.ptp(column(own["ZONE_TABLE"], "dimension")) > 0.15
    assert np.ptp(column(common["ZONE_TABLE"], "dimension")) < 0.05
    assert column(common["ZONE_TABLE"], "fit_to").tolist() == pytest.approx([30 * 35] * 3)
    assert np.ptp(column(common["ZONE_TABLE"], "relief_lag")) == 0
    assert "from 30 m to 1.1 km, which is the range of the smallest zone, “a”" in common.log


@pytest.mark.parametrize("algorithm", ["powerspectrum", "multifractalanalysis"])
def test_the_other_measures_share_a_range_too(tmp_path, algorithm):
    heights = fbm_surface((300, 300), 0.6, seed=1)
    for shared in (True, False):
        ends = column(
            by_zone(tmp_path, heights, algorithm, COMMON_RANGE=shared)["ZONE_TABLE"], "fit_to"
        )
        assert (ends.max() < 1.15 * ends.min()) == shared


def test_a_tiny_zone_does_not_set_the_range_and_says_why_it_has_no_value(tmp_path):
    tiny = box(400_000, 3_799_700, 400_300, 3_800_000)
    found = by_zone(
        tmp_path, fbm_surface((300, 300), 0.6, seed=1), "variogram", [*SQUARES, tiny], SIMULATIONS=0
    )
    *large, small = read_features(found["ZONE_TABLE"])
    assert (large[0]["fit_to"], small["dimension"]) == (pytest.approx(1050), None)
    assert "too small" in small["note"]


def test_polygons_of_one_name_can_be_pooled(tmp_path):
    apart = [box(400_000 + 3000 * i, 3_798_500, 401_500 + 3000 * i, 3_800_000) for i in range(3)]
    found = by_zone(
        tmp_path,
        fbm_surface((300, 300), 0.6, seed=1),
        "variogram",
        apart,
        SIMULATIONS=0,
        POOL_ZONES=True,
    )
    assert [(row["zone"], row["cells"]) for row in read_features(found["ZONE_TABLE"])] == [
        ("a", 5000),
        ("b", 2500),
    ]


def test_caveats_reach_the_log_the_outputs_and_the_report(tmp_path):
    smooth = ndimage.gaussian_filter(fbm_surface((100, 100), 0.2, seed=1), 2)
    dem = write_raster(tmp_path / "a.tif", smooth)
    found = run("variogram", INPUT=dem, SEED=1)
    assert (found["BENT"], "scale break" in found.warnings) == (1, True)
    found = run("multifractalanalysis", INPUT=dem)
    assert (found["MULTIFRACTAL"], "no verdict" in found.warnings) == (None, True)
    found = run("powerspectrum", INPUT=dem, REPORT=tmp_path / "a.html")
    assert "possible range" in found.warnings
    assert (tmp_path / "a.html").read_text().count("⚠") >= 2


def test_zones_have_their_relief_at_one_lag_when_the_range_is_given(tmp_path):
    small = box(400_000, 3_799_400, 400_600, 3_800_000)
    heights = fbm_surface((300, 300), 0.6, seed=1)
    found = by_zone(
        tmp_path, heights, "variogram", [small, SQUARES[2]], MAX_LAG=3000, SIMULATIONS=0
    )
    assert column(found["ZONE_TABLE"], "relief_lag").tolist() == [1000, 1000]
