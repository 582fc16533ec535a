"""``plot`` and ``save_report`` with no QGIS, and the manual's worked example."""

import doctest
import gc
import lzma
import pickle
import re
import weakref
from pathlib import Path

import numpy as np
import pytest

import fractal_terrain
from fractal_terrain import core, plot, save_report
from fractal_terrain.ui.reports import plots

pytest.importorskip("matplotlib")
ROOT = Path(fractal_terrain.__file__).parent


@pytest.fixture
def undrawn(monkeypatch):
    """To draw takes most of the time, and the figures hold their data without it."""
    monkeypatch.setattr(plots, "as_svg", lambda figure: b"")


@pytest.fixture
def dem():
    return 500 + core.fbm_surface((64, 80), 0.7, relief=5, seed=1)


def page(result, folder, **options):
    return save_report(result, folder / "page.html", **options).read_text(encoding="utf-8")


def test_the_worked_example_runs_and_prints_what_it_says(tmp_path, monkeypatch, capsys):
    pytest.importorskip("rioxarray")
    geopandas, pyproj = pytest.importorskip("geopandas"), pytest.importorskip("pyproj")
    text = (ROOT / "docs" / "worked-example.md").read_text(encoding="utf-8")
    monkeypatch.chdir(tmp_path)
    exec("\n".join(re.findall(r"```python\n(.*?)```", text, re.S)), {})
    printed = capsys.readouterr().out
    assert f"```text\n{printed}```" in text
    (outline,) = geopandas.read_file("basin.gpkg", layer="basins").geometry
    area, _ = pyproj.Geod(ellps="WGS84").geometry_area_perimeter(outline)
    assert printed.startswith(f"{area / 1e6:.2f} km²")
    assert f"covers {area / 1e6:.2f} km²" in Path("basin.html").read_text(encoding="utf-8")
    assert Path("basin.png").read_bytes().startswith(b"\x89PNG")


def test_a_figure_has_the_results_points_and_a_notebook_can_show_it(dem, undrawn):
    counted = core.box_count(dem, grid=30, threshold=500)
    figure = plot(counted)
    drawn = np.concatenate([line.get_xydata() for line in figure.axes[0].lines])
    assert set(counted.plain.x) <= set(drawn[:, 0])
    assert figure.axes[0].get_xlabel() == "Box size (m)"
    assert figure._repr_png_().startswith(b"\x89PNG")
    with pytest.raises(core.InputError, match=re.escape(f"1. {figure.get_label()}")):
        plot(counted, 0)


def test_a_comparison_draws_each_of_its_areas(dem, tmp_path, undrawn):
    areas = {
        number: core.measure_roughness(number * dem, grid=30, realisations=0) for number in (1, 2)
    }
    found = core.compare_roughness(areas)
    variances = [area.variogram.variance for area in areas.values()]
    areas.clear()
    for line, variance in zip(plot(found).axes[0].lines, variances):
        np.testing.assert_allclose(line.get_ydata() ** 2, variance)
    assert "1 − 2" in page(found, tmp_path)


def test_the_example_of_plot_runs(undrawn):
    (example,) = doctest.DocTestFinder().find(plot, globs={"core": core})
    assert doctest.DocTestRunner().run(example) == (0, 3)


def test_lengths_with_no_grid_are_not_called_metres(dem, tmp_path, undrawn):
    network = core.extract_drainage(dem, threshold=10).network
    assert "(cell widths)" in plot(core.measure_network(network)).axes[1].get_ylabel()
    assert "No grid was given" in page(core.measure_topology(network), tmp_path)
    network = core.extract_drainage(dem, grid=30, threshold=10).network
    assert "No grid was given" not in page(core.measure_topology(network), tmp_path)


def test_too_few_realisations_give_no_verdict(dem, tmp_path, undrawn):
    text = page(core.null_test(dem, grid=30, realisations=3, seed=1), tmp_path)
    assert "No verdict: with 3 realisations" in text
    assert "Chance could have made" not in text


def test_endless_runoff_is_reported_as_full_lakes(tmp_path, undrawn):
    depressions = core.nest_depressions([[9] * 5, [9, 1, 3, 2, 5], [9] * 5], grid=1)
    text = page(core.pour_runoff(depressions, np.inf), tmp_path)
    assert "hold 9 m³, in lakes that cover 20% of the ground" in text


def test_a_page_keeps_the_warnings_and_the_seed_of_its_call(dem, tmp_path, undrawn):
    dem[:3] = -9999
    with pytest.warns(core.NodataWarning):
        found = core.measure_roughness(dem, grid=30, realisations=40)
    text = page(found, tmp_path, name="<Hills>")
    assert "240 cells hold -9999" in text
    assert f"realisations=40, seed={found.seed})" in text
    assert "&lt;Hills&gt;" in text


def test_a_pickle_leaves_out_the_dem_and_only_the_same_one_will_do(dem, tmp_path, undrawn):
    found = core.measure_grain(dem, grid=30, seed=1)
    pickled = pickle.dumps(found)
    assert dem[5].tobytes() not in pickled
    opened = pickle.loads(pickled)
    with pytest.raises(core.InputError, match="dem="):
        plot(opened)
    with pytest.raises(core.InputError, match="not the DEM"):
        plot(opened, dem=dem[::-1])
    assert page(opened, tmp_path, dem=dem.tolist()) == page(found, tmp_path)
    dem[40, 40] += 1
    with pytest.raises(core.InputError, match="changed since"):
        plot(found)


def test_a_result_with_no_map_does_not_keep_its_dem_alive(dem):
    copy = dem.copy()
    alive, found = weakref.ref(copy), core.measure_roughness(copy, realisations=0)
    del copy
    gc.collect()
    assert alive() is None, found


def test_results_of_release_1_1_are_drawn_or_say_why_not(tmp_path, undrawn):
    with lzma.open(ROOT / "tests" / "format2" / "results.pickle.xz") as file:
        results = {name: pickle.loads(one) for name, (one, _) in pickle.load(file).items()}
    for name in ("measure_roughness", "power_spectrum", "measure_lake_laws", "box_count"):
        assert "taken to be in metres" in page(results[name], tmp_path)
    for name in ("delineate_watersheds", "null_test", "landscape_test"):
        with pytest.raises(core.InputError, match="Compute it again"):
            plot(results[name])


@pytest.mark.parametrize(
    ("call", "cause"),
    [
        (lambda dem, _: plot(dem), "ndarray has no report"),
        (lambda dem, _: plot(core.flood_lakes(dem)), "measure_lake_laws"),
        (lambda dem, _: plot(core.screen_dem(dem), dem), "whole number"),
        (lambda dem, to: save_report(to / "a.html", core.screen_dem(dem)), "after the result"),
        (lambda dem, to: save_report(core.screen_dem(dem), to / "dem.tif"), "end in .html"),
        (lambda dem, to: save_report(core.screen_dem(dem), to / "no" / "a.html"), "folder"),
        (lambda dem, _: core.delineate_watersheds(dem, [(1, 2), (3,)]), "pairs"),
        (lambda dem, _: core.delineate_watersheds(dem, core.OutletShape(3)), "OutletShape.parts"),
        (lambda dem, _: core.erode(dem, schedule=[core.Phase(None)]), "Phase.length"),
        (lambda dem, _: core.Anisotropy(ball_ratio="2"), "numbers"),
    ],
)
def test_a_mistake_is_named_and_writes_nothing(dem, tmp_path, call, cause):
    with pytest.raises(core.InputError, match=cause):
        call(dem, tmp_path)
    assert not any(tmp_path.iterdir())
