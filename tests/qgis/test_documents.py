"""The manual and the translations say what the product does today."""

import inspect
import re
import runpy
import string
from pathlib import Path

import pytest
from gis import ROOT, qgis_process, run
from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QUrl

from fractal_terrain import core
from fractal_terrain.core.text import tr
from fractal_terrain.ui.desktop.manual import anchor_of
from fractal_terrain.ui.sample import write_sample_dem
from fractal_terrain.ui.translation import load_translation, unload_translation

EXTRACTOR = runpy.run_path(str(ROOT / "scripts" / "extract_strings.py"))


def test_the_reference_pages_are_current():
    for page, content in runpy.run_path(str(ROOT / "scripts" / "reference.py"))["pages"]().items():
        assert (ROOT / "docs" / page).read_text() == content, "run scripts/reference"


def test_links_between_pages_lead_somewhere():
    for page in (ROOT / "README.md", *(ROOT / "docs").rglob("*.md")):
        for target, anchor in re.findall(r"\]\(([\w./-]*)(?:#([\w-]+))?\)", page.read_text()):
            assert leads_somewhere(page.parent / (target or page.name), anchor), (page.name, target)


def leads_somewhere(path, anchor):
    if not anchor:
        return path.exists()
    return anchor in map(anchor_of, re.findall(r"(?m)^#+ (.*)", path.read_text()))


def test_every_help_button_has_its_page():
    for algorithm in (
        QgsApplication.processingRegistry().providerById("fractalterrain").algorithms()
    ):
        address = QUrl(algorithm.helpUrl())
        assert address.fragment() == algorithm.name()
        assert leads_somewhere(Path(address.toLocalFile()), address.fragment())


def test_the_table_of_dimensions_is_what_the_tools_give(tmp_path):
    dem = write_sample_dem(str(tmp_path / "dem.tif"))
    settings = {"boxcounting": {"THRESHOLDS": "520", "OUTLINE": True}}
    dimensions = {
        "localdimension": lambda found: found["MEAN_DIMENSION"],
        "variogram": lambda found: found["DIMENSION"],
        "powerspectrum": lambda found: (7 - found["BETA"]) / 2,
        "boxcounting": lambda found: 1 + found["DIMENSION"],
        "multifractalanalysis": lambda found: 3 - found["H"],
    }
    page = (ROOT / "docs" / "which-tool.md").read_text()
    rows = re.findall(r"(?m)^\| `(\w+)` .* (\d+) to (\d+) \| (\S+) \| (\S+) \|$", page)
    assert [row[0] for row in rows] == list(dimensions)
    for name, shortest, longest, *stated in rows:
        own = dimensions[name](run(name, INPUT=dem, **settings.get(name, {})))
        there = run("variogram", INPUT=dem, MIN_LAG=shortest, MAX_LAG=longest, SIMULATIONS=0)
        assert stated == [f"{own:.2f}", f"{there['DIMENSION']:.2f}"], name


def test_the_manuals_python_runs():
    pages = "".join(
        (ROOT / "docs" / page).read_text() for page in ("scripting.md", "large-dems.md")
    )
    blocks = re.findall(r"```python\n(.*?)```", pages, re.S)
    names = {}
    exec(
        "\n".join(
            block for block in blocks if "scheduler=" not in block and "processing" not in block
        ),
        names,
    )
    assert names["test"].asymmetry_p <= 0.05


def fields(text):
    return sorted(parts[1:] for parts in string.Formatter().parse(text) if parts[1] is not None)


@pytest.mark.parametrize("language", ["fr", "es"])
def test_each_translation_is_compiled_and_keeps_its_placeholders(language):
    path = ROOT / "i18n" / f"fractal_terrain_{language}.ts"
    known = EXTRACTOR["translations"](path)
    assert "Machine-translated" in path.read_text()
    known = {source: translation for source, translation in known.items() if translation}
    assert len(known) > 500
    load_translation(language)
    try:
        for source, translation in known.items():
            assert tr(source) == translation, source
            assert fields(source) == fields(translation), source
    finally:
        unload_translation()


def test_packaging_refuses_a_missing_translation(tmp_path):
    path, sentences = tmp_path / "fractal_terrain_xx.ts", EXTRACTOR["source_strings"]()
    EXTRACTOR["write"](path, dict.fromkeys(sentences, "translated"), True)
    EXTRACTOR["check"]([path])
    EXTRACTOR["write"](path, dict.fromkeys(list(sentences)[1:], "translated"), True)
    with pytest.raises(SystemExit, match="scripts/translate"):
        EXTRACTOR["check"]([path])


def test_qgis_in_french_gives_french_reports_and_the_same_numbers(tmp_path):
    (tmp_path / "fr").mkdir()
    basin = qgis_process(tmp_path, "fractalbasin", OUTPUT=tmp_path / "a.gpkg")["OUTPUT"]
    english = qgis_process(tmp_path, "boxcounting", INPUT=basin)
    french = qgis_process(
        tmp_path / "fr",
        "boxcounting",
        {"LANGUAGE": "fr", "LC_ALL": "fr_FR.UTF-8"},
        INPUT=basin,
        REPORT=tmp_path / "a.html",
    )
    title = EXTRACTOR["translations"](ROOT / "i18n" / "fractal_terrain_fr.ts")[
        "Box-counting dimension"
    ]
    assert f"<h1>{title}</h1>" in (tmp_path / "a.html").read_text().replace("&#x27;", "'")
    assert title != "Box-counting dimension"
    assert french["DIMENSION"] == english["DIMENSION"]


def interface():
    """A line for each name, position or argument that a user's model or script may rely on."""
    for algorithm in (
        QgsApplication.processingRegistry().providerById("fractalterrain").algorithms()
    ):
        name = algorithm.name()
        yield from (
            f"{name} -> {output.name()}"
            for output in algorithm.outputDefinitions()
            if "model" not in name
        )
        for parameter in algorithm.parameterDefinitions():
            optional = parameter.flags() & parameter.Flag.FlagOptional
            yield f"{name} {parameter.name()} {parameter.type()}" + (
                "" if optional else " mandatory"
            )
            if (name, parameter.name(), parameter.type()) == (
                "boxcounting",
                "NAME_FIELD",
                "string",
            ):
                yield "boxcounting NAME_FIELD field"  # text takes every value that a field did
            if parameter.type() == "enum":
                yield from (
                    f"{name} {parameter.name()} {i} {text}"
                    for i, text in enumerate(parameter.options())
                )
    for name in dir(core):
        item = getattr(core, name)
        if inspect.isfunction(item):
            members = inspect.signature(item).parameters
        else:
            members = [*getattr(item, "__dataclass_fields__", ()), *vars(item)]
        yield " ".join(["core", name])
        yield from (f"core {name} {member}" for member in members if not member.startswith("_"))


def test_what_was_released_is_still_there():
    released, present = (
        set((ROOT / "tests" / "qgis" / "interface.txt").read_text().splitlines()),
        set(interface()),
    )
    # What was mandatory may become optional.
    assert released - present - {f"{line} mandatory" for line in present} == set()
    # A saved model lacks whatever is added later, and QGIS calls that invalid if it is mandatory.
    known = {line.split()[0] for line in released}
    assert {
        line
        for line in present - released
        if line.endswith("mandatory") and line.split()[0] in known
    } == set()
    assert present - released == set(), "add these lines to interface.txt"
