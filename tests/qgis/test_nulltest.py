import numpy as np
import pytest
from gis import column, qgis_process, read_features, read_raster, run, write_raster

from fractal_terrain import core


def test_big_tujunga_differs_from_realisations_that_do_not_fit_it(tmp_path, data):
    outputs = {"TABLE": tmp_path / "a.csv", "REPORT": tmp_path / "a.html"}
    found = qgis_process(
        tmp_path,
        "nulltest",
        INPUT=data / "dems" / "bigtujunga.tif",
        REALISATIONS=19,
        SEED=1,
        **outputs,
    )
    assert found["P_VALUE"] == 0.05 == column(found["TABLE"], "p_adjusted").min()
    page = (tmp_path / "a.html").read_text()
    assert "No verdict: the model does not fit" in page
    # The realisations have thousands of lakes, and a count is not rounded to three digits.
    median = f"{column(found['TABLE'], 'median')[0]:,.0f}".replace(",", "\u202f")
    assert f"<td>{median}</td>" in page


@pytest.mark.parametrize("model", [0, 1, 2])
def test_the_tables_and_the_first_realisation_agree(tmp_path, model):
    dem = np.pad(core.fbm_surface((100, 120), 0.6, seed=0), 5, constant_values=np.nan)
    found = run(
        "nulltest",
        INPUT=write_raster(tmp_path / "dem.tif", dem),
        MODEL=model,
        REALISATIONS=5,
        MIN_AREA=1800,
        TABLE="memory:",
        REALISATION_TABLE="memory:",
        TWIN=tmp_path / "twin.tif",
        REPORT=tmp_path / "a.html",
    )
    for row in read_features(found["TABLE"]):
        assert row["median"] == pytest.approx(
            np.median(column(found["REALISATION_TABLE"], row["statistic"]))
        )
    assert np.array_equal(np.isnan(read_raster(found["TWIN"])), np.isnan(dem))
    lakes = run("floodlakes", INPUT=found["TWIN"], MIN_AREA=1800)["LAKE_COUNT"]
    assert lakes == column(found["REALISATION_TABLE"], "lake_count")[0]
    assert f"seed {found['USED_SEED']}" in (tmp_path / "a.html").read_text()


def test_a_landscape_with_no_lakes_still_gets_a_report(tmp_path):
    ramp = np.indices((40, 40))[0] * 50 + core.fbm_surface((40, 40), 0.5, seed=0)
    dem = write_raster(tmp_path / "dem.tif", ramp)
    found = run(
        "nulltest",
        INPUT=dem,
        KEEP_TREND=True,
        REALISATIONS=19,
        TABLE="memory:",
        REPORT=tmp_path / "a.html",
    )
    rows = {row["statistic"]: row for row in read_features(found["TABLE"])}
    assert (rows["lake_count"]["observed"], rows["lake_count"]["p_value"]) == (0, 1)
    assert rows["pareto_b"]["p_value"] is None
