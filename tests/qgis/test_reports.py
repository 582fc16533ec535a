"""What holds for every kind of report."""

import base64
import csv
import dataclasses
import html
import io
import itertools
import json
import re
import shutil
import subprocess
from xml.etree import ElementTree

import numpy as np
import pytest
from gis import box, column, make_layer, run
from matplotlib.text import Text
from qgis.core import QgsApplication

from fractal_terrain import core
from fractal_terrain.core.networks.in_degrees import fit_in_degrees
from fractal_terrain.ui.reports import plots, quantities
from fractal_terrain.ui.reports.topology import topology_report
from fractal_terrain.ui.sample import write_sample_dem

KINDS = [
    algorithm.name()
    for algorithm in QgsApplication.processingRegistry().providerById("fractalterrain").algorithms()
    if algorithm.parameterDefinition("REPORT")
]
NAME = "Cumberland_Plateau_and_the_valley_beside_it_in_cells_of_3_arc_seconds"


def collisions(figure):
    """The pairs of texts that overlap, as the figure is drawn."""
    drawn, draw = {}, Text.draw

    def note(text, renderer):
        if text.get_visible() and text.get_text().strip():
            drawn[text] = text.get_window_extent(renderer).padded(-1)
        draw(text, renderer)

    figure.canvas.draw()
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(Text, "draw", note)
        figure.draw(figure.canvas.get_renderer())
    pairs = itertools.combinations(drawn.items(), 2)
    return [(a.get_text(), b.get_text()) for (a, one), (b, two) in pairs if one.overlaps(two)]


def make_reports(folder, dem):
    """Each kind's page and results, and what was drawn in each of its figures."""
    zones = make_layer(
        "Polygon",
        [box(-84.41 + i / 10, 36.45, -84.31 + i / 10, 36.7) for i in range(3)],
        "EPSG:4326",
        name=["West", "=Middle", "East"],
    )
    by_zone = {"ZONES": zones, "ZONE_FIELD": "name"}
    layers = run("lakenetwork", INPUT=dem, OUTPUT=folder / "l.gpkg", LAKES=folder / "k.gpkg")
    settings = {
        "variogram": {**by_zone, "SIMULATIONS": 0, "TABLE": folder / "variogram.csv"},
        "powerspectrum": by_zone,
        "nulltest": {"REALISATIONS": 19},
        "precipiton": {"STORMS_PER_CELL": 7},
        "boxcounting": {"THRESHOLDS": "500 700"},
        "watershed": {"ORDER": 4},
        "lakestatistics": {"INPUT": layers["LAKES"]},
        "markgoodchild": {"INPUT": layers["OUTPUT"]},
        "networkmorphometry": {"INPUT": layers["OUTPUT"]},
    }
    made, as_svg = {}, plots.as_svg
    for kind in KINDS:
        figures = []

        def watch(figure, figures=figures):
            maps = [axes for axes in figure.axes if axes.images]
            figures.append(
                {
                    "collisions": collisions(figure),
                    "bars": [[text.get_text() for text in axes.texts] for axes in maps],
                    "keys": len(figure.axes) > len(maps) or all(a.get_legend() for a in maps),
                    "plots": sum(a.axison and a.get_label() != "<colorbar>" for a in figure.axes),
                }
            )
            return as_svg(figure)

        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(plots, "as_svg", watch)
            path = folder / f"{kind}.html"
            results = run(kind, **{"INPUT": dem, "SEED": 1, **settings.get(kind, {})}, REPORT=path)
        made[kind] = path, results, figures
    return made


@pytest.fixture(scope="module")
def reports(tmp_path_factory):
    folder = tmp_path_factory.mktemp("reports")
    return make_reports(folder, write_sample_dem(str(folder / f"{NAME}.tif")))


def words(path):
    return html.unescape(re.sub(r"<[^>]*>", " ", path.read_text(encoding="utf-8")))


def saved_data(figure):
    found = re.search(r'data:text/csv;base64,(.*?)"', figure)
    text = base64.b64decode(found[1]).decode("utf-8-sig") if found else ""
    return list(csv.DictReader(io.StringIO(text)))


def figures_of(path):
    return re.findall(r"<figure>.*?</figure>", path.read_text(encoding="utf-8"))


@pytest.mark.parametrize("kind", KINDS)
def test_figures_are_legible_vector_graphics_with_their_data(reports, kind):
    path, _, drawn = reports[kind]
    assert len(figures_of(path)) == len(drawn) > 0
    for figure, seen in zip(figures_of(path), drawn):
        picture = base64.b64decode(re.search(r'svg\+xml;base64,(.*?)"', figure)[1])
        assert ElementTree.fromstring(picture).tag.endswith("svg")
        assert len({row["panel"] for row in saved_data(figure)}) == seen["plots"]
        assert seen["collisions"] == []
        assert seen["keys"]
        assert all(re.fullmatch(r"[125]0* k?m", bar) for (bar,) in seen["bars"])
    assert not re.search(r"the paper|\beq\. |\bFigs?\. |\bTable \d|\bnan\b", words(path), re.I)


def test_the_check_for_collisions_finds_one():
    with plots.canvas(1, 1, 3) as figure:
        figure.axes[0].set_xticks([0, 0.01, 1])
        assert collisions(figure) == [("0.00", "0.01")]


def test_the_saved_data_are_the_tables_own_and_name_the_zones(reports):
    path, results, _ = reports["variogram"]
    first, *_, zones = map(saved_data, figures_of(path))
    points = [row for row in first if row["series"].endswith("Fitted points")]
    for axis, field in (("x", "distance"), ("y", "variance")):
        expected = column(results["TABLE"], field)
        np.testing.assert_allclose([float(row[axis]) for row in points], expected, rtol=1e-6)
    assert [row["series"] for row in zones if row["panel"] == "2"] == ["West", "'=Middle", "East"]


def test_points_are_named_where_there_is_room():
    crowd = [(f"Zone {i}", 1 + i * 1e-4, 1) for i in range(20)]
    with plots.canvas(1, 1, 3) as figure:
        (axes,) = figure.axes
        axes.plot([0, 1, 2], [0, 1, 2], "o")
        unnamed = plots.name_points(axes, [("Alone", 0, 0), *crowd])
        assert axes.texts[0].get_text() == "Alone"
        assert 0 < unnamed == 21 - len(axes.texts) < 20
        assert collisions(figure) == []


def test_density_is_in_kilometres(reports):
    path, results, _ = reports["networkmorphometry"]
    shown = re.search(r"Drainage density \(km/km²\)\s+([\d.]+)", words(path))[1]
    assert float(shown) == pytest.approx(1000 * results["DENSITY"], rel=0.005)


def test_codes_claim_no_process_and_no_degenerate_fit(reports):
    assert "Nor are those of random surfaces" in words(reports["markgoodchild"][0])
    found = core.measure_topology(
        core.extract_drainage(core.fbm_surface((60, 60), 0.5, seed=0)).network
    )
    random = np.random.default_rng(0)
    for inlets, is_limit in (
        (random.binomial(4, 0.5, 2000), True),
        (random.negative_binomial(2, 0.5, 2000), False),
    ):
        fit = fit_in_degrees(inlets, extra_ones=False)
        both = dataclasses.replace(found, negative_binomial=fit, with_extra_ones=fit)
        page = topology_report("", both, []).html([])
        assert (f"a Poisson law with a mean of {inlets.mean():.2f}" in page) == is_limit
        assert ("<td>Negative binomial</td><td>—</td><td>—</td>" in page) == is_limit


@pytest.mark.parametrize(
    ("written", "expected"),
    [
        (quantities.number(123456.0, 3), "123\u202f000"),
        (quantities.number(123456, 3), "123\u202f456"),
        (quantities.number(999.96, 3), "1\u202f000"),
        (quantities.number(0.012345, 2), "0.012"),
        (quantities.length(2712.0, "m"), "2.7 km"),
        (quantities.length(2712.0, "units"), "2\u202f700 units"),
        (quantities.area(2.5e6, "m"), "2.5 km²"),
        (quantities.depth(0.01), "10 mm"),
        (quantities.height(float("nan")), "—"),
    ],
)
def test_quantities(written, expected):
    assert written == expected


PROBE = """<body><script>
const seen = {};
for (const page of %s) {
  const frame = Object.assign(document.createElement("iframe"), {src: page, width: 320});
  frame.onload = () => {
    const inner = frame.contentDocument, root = inner.documentElement;
    const saves = [...inner.querySelectorAll("a[download$=svg]")];
    saves.forEach(link => link.onclick());
    seen[page] = {
      overflow: root.scrollWidth > root.clientWidth,
      requests: frame.contentWindow.performance.getEntriesByType("resource").length,
      pictures: [...inner.images].every(picture => picture.naturalWidth > 0),
      saves: saves.every(link => link.href.startsWith("data:image/svg+xml")),
    };
    document.title = JSON.stringify(seen);
  };
  document.body.append(frame);
}
</script>"""


@pytest.mark.skipif(not shutil.which("chromium"), reason="needs Chromium")
def test_in_a_narrow_browser_nothing_overflows_or_is_fetched(reports, tmp_path):
    faulty = tmp_path / "faulty.html"
    faulty.write_text('<p style="width: 900px"><img src="http://picture.invalid/a.png">')
    pages = [path.as_uri() for path, _, _ in reports.values()]
    (tmp_path / "probe.html").write_text(PROBE % json.dumps([*pages, faulty.as_uri()]))
    options = "--headless --no-sandbox --disable-gpu --allow-file-access-from-files --dump-dom"
    command = ["chromium", *options.split(), "--host-resolver-rules=MAP * ~NOTFOUND"]
    command += [f"--user-data-dir={tmp_path / 'profile'}", (tmp_path / "probe.html").as_uri()]
    shown = subprocess.run(command, capture_output=True, text=True, timeout=120).stdout
    seen = json.loads(html.unescape(re.search("<title>(.*?)</title>", shown)[1]))
    assert seen.pop(faulty.as_uri()) == {
        "overflow": True,
        "requests": 1,
        "pictures": False,
        "saves": True,
    }
    sound = {"overflow": False, "requests": 0, "pictures": True, "saves": True}
    assert seen == dict.fromkeys(pages, sound)
