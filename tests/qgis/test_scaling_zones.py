"""Zones of different sizes on one terrain are measured over one range of scales."""

import re

import numpy as np
import pytest
from gis import aliases_of, box, column, make_layer, read_features, run, without_alias, write_raster
from scipy import ndimage

from fractal_terrain.core import fbm_surface, measure_multifractality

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


def verdict_of(path):
    return re.search(r'class="verdict">(.*?)</(div|p)>\n', path.read_text("utf-8"), re.S)[1]


def side_by_side(tmp_path, names):
    """Low hills, which are smoother than fBm at short range and rougher at long; then that fBm."""
    hills = ndimage.gaussian_filter(np.random.default_rng(1).normal(size=(150, 150)), 1.5)
    heights = np.hstack([hills, fbm_surface((150, 300), 0.4, seed=1)])
    squares = [box(400_000 + 4500 * i, 3_795_500, 404_500 + 4500 * i, 3_800_000) for i in range(3)]
    return {
        "INPUT": write_raster(tmp_path / "a.tif", heights),
        "ZONES": make_layer("Polygon", squares, Name=names),
        "ZONE_TABLE": "memory:",
        "REPORT": tmp_path / "a.html",
    }


def test_zones_are_compared_by_range_and_lead_the_report(tmp_path):
    inputs = side_by_side(tmp_path, ["hills", "plain", "plain"])
    found = run("variogram", **inputs, MAX_LAG=480, SIMULATIONS=40, SEED=1, COMPARISON="memory:")
    rows = read_features(found["COMPARISON"])
    assert [row["lag_range"] for row in rows] == ["all"] * 3 + ["short"] * 3 + ["long"] * 3
    assert [(row["zone_a"], row["zone_b"], row["reverses"]) for row in rows[:3]] == [
        ("hills", "plain (1)", 1),
        ("hills", "plain (2)", 1),
        ("plain (1)", "plain (2)", 0),
    ]
    for row in rows:
        assert row["differ"] == (row["p_value"] < 0.05) == (row["low"] * row["high"] > 0)
    hills, plain, _ = read_features(found["ZONE_TABLE"])
    for row, field in zip(rows[::3], ("dimension", "ds_common", "dl_common")):
        assert row["d_diff"] == pytest.approx(hills[field] - plain[field])
    assert hills["ds_low"] < hills["ds_common"] < hills["ds_high"] < hills["dl_low"]
    assert without_alias(aliases_of(found).values()) <= {"seed"}
    for warning in ("hills: The variogram has a scale break", "reverses", "share a name"):
        assert warning in found.warnings
    verdict = verdict_of(inputs["REPORT"])
    assert "reverse with scale?</strong><br>Yes" in verdict
    assert "plain (1) above hills" in verdict
    assert "hills above plain (1)" in verdict


def test_without_zones_a_scale_break_leads_and_there_is_nothing_to_compare(tmp_path):
    smooth = ndimage.gaussian_filter(fbm_surface((100, 100), 0.2, seed=1), 2)
    outputs = {"REPORT": tmp_path / "a.html", "COMPARISON": "memory:", "TABLE": "memory:"}
    dem = write_raster(tmp_path / "a.tif", smooth)
    found = run("variogram", INPUT=dem, SIMULATIONS=40, SEED=1, **outputs)
    assert re.findall(r"D = (\d\.\d\d)", verdict_of(outputs["REPORT"])) == [
        f"{found[name]:.2f}" for name in ("SHORT_DIMENSION", "LONG_DIMENSION")
    ]
    assert "which all directions together have" in outputs["REPORT"].read_text("utf-8")
    assert (read_features(found["COMPARISON"]), "two or more" in found.warnings) == ([], True)
    _, first, *_, last, _ = read_features(found["TABLE"])
    assert first["local_low"] < first["local_d"] < first["local_high"] < last["local_d"]


def test_beta_by_zone_has_an_interval(tmp_path):
    inputs = side_by_side(tmp_path, ["hills", "west", "east"])
    _, *plains = read_features(run("powerspectrum", **inputs)["ZONE_TABLE"])
    for row in plains:
        assert row["beta_low"] < 1.8 < row["beta_high"] < row["beta_low"] + 1
        assert f"{row['beta_high']:.2f}) in {row['zone']}" in verdict_of(inputs["REPORT"])


def test_further_dems_join_the_multifractal_report(tmp_path):
    fine = fbm_surface((128, 128), 0.8, seed=2)
    run(
        "multifractalanalysis",
        INPUT=write_raster(tmp_path / "coarse.tif", fbm_surface((128, 128), 0.3, seed=1)),
        COMPARE_2=write_raster(tmp_path / "fine.tif", fine, (400_000, 3, 0, 3_800_000, 0, -3)),
        MIN_SCALE=120,
        REPORT=tmp_path / "a.html",
    )
    row = re.search("<td>fine</td>.*?</tr>", (tmp_path / "a.html").read_text("utf-8"))[0]
    assert f"<td>{measure_multifractality(fine).hurst:.2f}</td>" in row
    assert "12 m to 48 m" in row
