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
from fractal_terrain.ui.presets import block_titles
from fractal_terrain.ui.reports import maps, plots, quantities
from fractal_terrain.ui.reports.page import Report
from fractal_terrain.ui.reports.topology import topology_report
from fractal_terrain.ui.sample import write_sample_dem

KINDS = [
    algorithm.name()
    for algorithm in QgsApplication.processingRegistry().providerById("fractalterrain").algorithms()
    if algorithm.parameterDefinition("REPORT")
]
NAME = "Cumberland_Plateau_and_the_valley_beside_it_in_cells_of_3_arc_seconds"
SVG = "{http://www.w3.org/2000/svg}"
needs_chromium = pytest.mark.skipif(not shutil.which("chromium"), reason="needs Chromium")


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
        "terraingrain": by_zone,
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
                    "bars": [
                        [t.get_text() for t in axes.texts if not t.get_gid()] for axes in maps
                    ],
                    "keys": len(figure.axes) > len(maps) or all(a.get_legend() for a in maps),
                    "plots": sum(a.axison and a.get_label() != "<colorbar>" for a in figure.axes),
                    "panels": sum(a.get_label() != "<colorbar>" for a in figure.axes),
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


def picture_of(figure):
    return ElementTree.fromstring(base64.b64decode(re.search(r'svg\+xml;base64,(.*?)"', figure)[1]))


def texts_of(picture):
    return ["".join(text.itertext()) for text in picture.iter(SVG + "text")]


@pytest.fixture(scope="module")
def three_panels():
    """A plot, one that relies on its legend, and a map with a colour bar."""
    report, zone = Report("Panels"), plots.plain("Ζώνη Зона <b>$1\x01")
    with report.figure("", columns=3) as (first, second, third):
        first.plot([1, 1000], [1, 2], "o", label=zone)
        plots.error_bars(first, [1, 10, 1000], [0.5, np.nan, 1], [3, np.nan, 4], "95% interval")
        plots.label(first, "First x", "Energy · k$^β$ (m$^{0.7}$)", log="x")
        second.plot([1, 2], [1, 2e6], "o", label=plots.unlisted(zone))
        second.fill_between([1, 2], [0, 5], [2, 3e6], label=plots.unlisted("Envelope"))
        plots.label(second, "Second x", "Second y")
        third.figure.colorbar(third.imshow(np.eye(3)), ax=third, label="Depth")
        third.set_axis_off()
    return report.html([])


@pytest.mark.parametrize("kind", KINDS)
def test_a_report_begins_with_its_answer(reports, kind):
    page = reports[kind][0].read_text(encoding="utf-8")
    assert re.search(r'</h1>\s*<p class="subject">[^<]*</p>\s*<(p|div) class="verdict">', page)


@pytest.mark.parametrize("kind", KINDS)
def test_a_report_has_standard_terms_and_plain_numbers(reports, kind):
    path = reports[kind][0]
    # Released names, such as TWINS, are shown as code.
    page = re.sub(r"<(style|code)>.*?</\1>", "", path.read_text(encoding="utf-8"), flags=re.S)
    drawn = [text for figure in figures_of(path) for text in texts_of(picture_of(figure))]
    saved = {row["series"] for figure in figures_of(path) for row in saved_data(figure)}
    text = " ".join([html.unescape(re.sub(r"<[^>]*>", " ", page)), *drawn, *saved])
    assert re.findall(r"\b(?:twins?|hollows?|graded|crooked)\b", text, re.I) == []
    exponents = re.findall(r"\b\d[\d.]*e[+-]?\d+\b", text)
    assert [number for number in exponents if 1e-4 <= float(number) < 1e10] == []


@pytest.mark.parametrize("kind", KINDS)
def test_panels_are_lettered_in_reading_order_as_in_the_saved_data(reports, kind):
    path, _, drawn = reports[kind]
    for figure, seen in zip(figures_of(path), drawn):
        letters = list("abcdefghijklmnop"[: seen["panels"]]) if seen["panels"] > 1 else []
        picture = picture_of(figure)
        assert re.findall(r'data-panel="(.)"', figure) == letters
        assert {row["letter"] for row in saved_data(figure)} <= set(letters or [""])
        boxes = []
        for letter in letters:
            panel = picture.find(f".//*[@id='panel-{letter}']")
            assert f"({letter})" in texts_of(panel)
            boxes.append(map(float, panel.get("data-box").split()))
        middles = [(x + width / 2, y + height / 2, height) for x, y, width, height in boxes]
        for (x, y, height), (next_x, next_y, _) in zip(middles, middles[1:]):
            assert next_y > y + height / 2 or (next_x > x and next_y > y - height / 2)
        assert all(row["x_label"] for row in saved_data(figure))  # or it makes no sense alone


def test_text_and_formulas_can_be_searched(three_panels):
    picture = picture_of(three_panels)
    assert {"Ζώνη Зона <b>$1", "Energy · kβ (m0.7)", "2000000"} <= set(texts_of(picture))
    assert picture.get("font-family").endswith("sans-serif")
    assert not any(re.search("font(-family)?:", part.get("style", "")) for part in picture.iter())
    raised = [span.text for span in picture.iter(SVG + "tspan") if float(span.get("dy")) < -2]
    assert {"β", "0.7", "3"} <= set(raised)


def test_intervals_are_saved_as_a_low_and_a_high(three_panels):
    fields = ("letter", "series", "x", "y", "y_low", "y_high")
    rows = [tuple(row[field] for field in fields) for row in saved_data(three_panels)]
    assert [row for row in rows if "Зона" not in row[1]] == [
        ("a", "95% interval", "1", "", "0.5", "3"),
        ("a", "95% interval", "1000", "", "1", "4"),
        ("b", "Envelope", "1", "", "0", "2"),
        ("b", "Envelope", "2", "", "5", "3000000"),
    ]


def test_the_parameters_are_listed_as_the_dialog_words_them(tmp_path):
    dem = write_sample_dem(str(tmp_path / "a&b.tif"))
    given = {"HEIGHT_UNIT": 2, "SCREEN": False, "MAX_LAG": 13312.5, "SEED": 123456}
    run("variogram", INPUT=dem, SIMULATIONS=0, **given, REPORT=tmp_path / "a.html")
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    rows = re.findall(r"<td>([^<]*)</td><td>([^<]*)</td><td><code>(\w+)</code>", page)
    dialog = QgsApplication.processingRegistry().algorithmById("fractalterrain:variogram")
    for label, _, name in rows:
        assert html.unescape(label) == dialog.parameterDefinition(name).description()
    assert {name: value for _, value, name in rows}.items() >= {
        "INPUT": "a&amp;b.tif",
        "HEIGHT_UNIT": "Feet",
        "SCREEN": "No",
        "MIN_LAG": "Automatic",
        "MAX_LAG": "13312.5",
        "SEED": "123456",
    }.items()
    folded = re.search(r"<details><summary>.*?<code>(.*?)</code>", page)[1]
    assert json.loads(html.unescape(folded)).items() >= given.items()


def test_a_table_keeps_every_digit_of_a_count():
    report = Report("")
    report.facts([(np.float64(12345), 12345, 12345.6)])
    assert "<td>12\u202f345</td><td>12\u202f345</td><td>12\u202f300</td>" in report.html([])


@pytest.mark.parametrize("kind", KINDS)
def test_figures_are_legible_vector_graphics_with_their_data(reports, kind):
    path, _, drawn = reports[kind]
    assert len(figures_of(path)) == len(drawn) > 0
    for figure, seen in zip(figures_of(path), drawn):
        assert texts_of(picture_of(figure))
        assert len({row["panel"] for row in saved_data(figure)}) == seen["plots"]
        assert seen["collisions"] == []
        assert seen["keys"] or kind == "similarterrain"  # Its hillshades have no colours.
        assert all(re.fullmatch(r"[125]0* k?m", bar) for (bar,) in seen["bars"])
    assert not re.search(r"the paper|\beq\. |\bFigs?\. |\bTable \d|\bnan\b", words(path), re.I)


def test_the_check_for_collisions_finds_one():
    with plots.canvas(1, 1, 3) as figure:
        figure.axes[0].set_xticks([0, 0.01, 1])
        assert collisions(figure) == [("0.00", "0.01")]


def test_the_saved_data_are_the_tables_own_and_name_the_zones(reports):
    path, results, _ = reports["variogram"]
    _, zones, _, pooled, _ = map(saved_data, figures_of(path))
    points = [row for row in pooled if row["series"].endswith("Fitted points")]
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
        (quantities.percent(1, 1e8), "< 0.001%"),
        (quantities.percent(1, 3e4), "0.0033%"),
        (quantities.percent(0, 3), "0%"),
        (quantities.percent(-12.34, 1), "-1\u202f234%"),
        (quantities.percent(float("nan"), 1), "—"),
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
    const saves = [...inner.querySelectorAll("a[download$=svg]:not([data-panel])")];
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


def ask_chromium(folder, probe):
    """What the page ``probe`` puts in its title, as JSON."""
    (folder / "probe.html").write_text(probe)
    options = "--headless --no-sandbox --disable-gpu --allow-file-access-from-files --dump-dom"
    command = ["chromium", *options.split(), "--host-resolver-rules=MAP * ~NOTFOUND"]
    command += [f"--user-data-dir={folder / 'profile'}", (folder / "probe.html").as_uri()]
    shown = subprocess.run(command, capture_output=True, encoding="utf-8", timeout=120).stdout
    return json.loads(html.unescape(re.search("<title>(.*?)</title>", shown)[1]))


@needs_chromium
def test_in_a_narrow_browser_nothing_overflows_or_is_fetched(reports, tmp_path):
    faulty = tmp_path / "faulty.html"
    faulty.write_text('<p style="width: 900px"><img src="http://picture.invalid/a.png">')
    pages = [path.as_uri() for path, _, _ in reports.values()]
    seen = ask_chromium(tmp_path, PROBE % json.dumps([*pages, faulty.as_uri()]))
    assert seen.pop(faulty.as_uri()) == {
        "overflow": True,
        "requests": 1,
        "pictures": False,
        "saves": True,
    }
    sound = {"overflow": False, "requests": 0, "pictures": True, "saves": True}
    assert seen == dict.fromkeys(pages, sound)


SAVE_PANELS = """<body><div id="shown"></div><script>
const seen = {};
for (const page of %s) {
  const frame = Object.assign(document.createElement("iframe"), {src: page});
  frame.onload = () => {
    for (const link of frame.contentDocument.querySelectorAll("a[data-panel]")) {
      link.onclick();
      const request = new XMLHttpRequest();
      request.open("GET", link.href, false);
      request.send();
      shown.innerHTML = request.responseText;
      const edge = shown.querySelector("svg").getBoundingClientRect();
      const isCut = text => {
        const box = text.getBoundingClientRect();
        return box.left < edge.left || box.right > edge.right
          || box.top < edge.top || box.bottom > edge.bottom;
      };
      const cut = [...shown.querySelectorAll("text")].filter(isCut).map(text => text.textContent);
      seen[link.download] = {svg: request.responseText, cut};
    }
    shown.innerHTML = "";
    document.title = JSON.stringify(seen);
  };
  document.body.append(frame);
}
</script>"""


@needs_chromium
def test_a_browser_saves_each_panel_whole_and_alone(reports, three_panels, tmp_path):
    (tmp_path / "three.html").write_text(three_panels, encoding="utf-8")
    paths = [tmp_path / "three.html", *(reports[k][0] for k in ("localdimension", "watershed"))]
    saved = ask_chromium(tmp_path, SAVE_PANELS % json.dumps([path.as_uri() for path in paths]))
    assert len(saved) == sum(path.read_text("utf-8").count('data-panel="') for path in paths)
    texts = {}
    for name, panel in saved.items():
        (tmp_path / name).write_text(panel["svg"], encoding="utf-8")
        picture = ElementTree.fromstring(panel["svg"])
        texts[name] = set(texts_of(picture))
        assert panel["cut"] == [], name
        assert {part.get("data-panel") for part in picture.iter()} == {None, name[-5]}
        assert not any(part.get("display") for part in picture.iter())
        used = re.findall(r'(?:href="|url\()#(\w+)', panel["svg"])
        assert set(used) <= {part.get("id") for part in picture.iter()}, name
    labels = {"First x", "Second x", "Depth", "Ζώνη Зона <b>$1", "(a)", "(b)", "(c)"}
    assert texts["Panels-1a.svg"] & labels == {"First x", "Ζώνη Зона <b>$1"}
    assert texts["Panels-1b.svg"] & labels == {"Second x", "Ζώνη Зона <b>$1"}
    assert texts["Panels-1c.svg"] & labels == {"Depth"}


def test_the_last_panels_borrowed_legend_keeps_its_lines():
    report = Report("")
    with report.figure("", columns=2) as panels:
        for axes, name in zip(panels, ("West", plots.unlisted("West"))):
            axes.plot([0, 1], label=name)
            plots.label(axes, "x", "y")
    legend = picture_of(report.html([])).find(".//*[@id='legend-b']")
    assert (legend.get("display"), texts_of(legend)) == ("none", ["West"])
    assert [bool(line.get("d")) for line in legend.iter(SVG + "path")] == [True]


def test_a_maps_legend_of_long_names_fits_under_it():
    with plots.canvas(1, 1, 4) as figure:
        (axes,), grid = figure.axes, core.Grid(30, 30)
        maps.draw_terrain(axes, np.eye(9), grid, None, "", grey=True)
        for colour, title in zip(plots.COLOURS, block_titles()):
            maps.key(axes, colour, title)
        maps.finish(axes, grid, "m", columns=5)
        figure.canvas.draw()
        legend = axes.get_legend().get_window_extent(figure.canvas.get_renderer())
        assert 0 <= legend.x0 < legend.x1 <= figure.bbox.width
