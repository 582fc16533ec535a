"""Run through scripts/reference."""

from __future__ import annotations

import functools
import inspect
import itertools
import os
import re
import textwrap
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from qgis.core import QgsApplication, QgsProcessingParameterDefinition

import fractal_terrain
from fractal_terrain import core
from fractal_terrain.provider.bundled_models import model_titles
from fractal_terrain.provider.provider import ALGORITHMS

DOCS = Path(__file__).resolve().parent.parent / "docs"
KINDS = {
    "source": "vector layer",
    "sink": "vector layer",
    "rasterDestination": "raster",
    "fileDestination": "file",
    "folderDestination": "folder",
    "string": "text",
}
METHODS = {
    "install.md": "checkenvironment",
    "methods/box-counting.md": "boxcounting",
    "methods/conditioning.md": "conditiondem",
    "methods/grain.md": "terraingrain",
    "methods/lakes-and-networks.md": (
        "floodlakes lakenetwork lakestatistics markgoodchild networkmorphometry"
    ),
    "methods/landscape-test.md": "landscapetest",
    "methods/multifractals.md": (
        "levysurface multifractalsurface cascade powerspectrum multifractalanalysis"
    ),
    "methods/nested-lakes.md": "nestedlakes",
    "methods/null-test.md": "nulltest",
    "methods/percolation.md": "percolationnetwork percolationdelineation",
    "methods/precipiton.md": "precipiton",
    "methods/screening.md": "checkdem",
    "methods/similar-terrain.md": "similarterrain",
    "methods/skeletons.md": "fractalbasin skeletonchannels",
    "methods/surfaces-and-variograms.md": "fbmsurface variogram localdimension",
    "methods/watersheds.md": "watershed",
}
SUBJECTS = {
    "Grids, progress and errors": "grid library results runtime errors",
    "Checking a DEM": "screening",
    "Watersheds": "conditioning watersheds",
    "Roughness and scaling": "scaling grain powerlaw",
    "Lakes and flow": "drainage depressions",
    "Stream networks": "networks percolation skeletons",
    "Random surfaces and erosion": "surfaces synthesis erosion",
    "Tests against chance": "landscape nulltest",
}
REPORTING = ("plot", "save_report")
LISTS = ("Parameters", "Other Parameters", "Attributes", "Returns", "Yields", "Raises", "See Also")
LIBRARY_PREFACE = """# Library reference

These are all the public names of `fractal_terrain.core`, and the two functions of `fractal_terrain`
itself. `scripts/reference` writes this page from their docstrings, and the [glossary](glossary.md) explains
the terms. Every example begins with:

```pycon
>>> import numpy as np
>>> from fractal_terrain import core
```

A DEM is a two-dimensional array of elevations, indexed `[row, column]`, with NaN or a mask for nodata. The
library reads no files, and an array does not know its cell size: give that as `grid=core.Grid(dx, dy)`, in
metres, or give [a DEM with coordinates](scripting.md#dems-with-coordinates). Bad input raises
`InputError`. Every result is a [`Result`](#result). A number that is undefined is NaN, and the result's
`notes` say why.
"""


def pages() -> dict[str, str]:
    return {"reference.md": "\n".join(algorithm_lines()), "api.md": "\n".join(library_lines())}


def algorithm_lines() -> Iterator[str]:
    algorithms = [kind() for kind in ALGORITHMS]
    yield "# Algorithm reference\n"
    yield "`scripts/reference` writes this page from the algorithms' own definitions. Each id follows"
    yield "`fractalterrain:`. A choice is given by its number, and † marks an advanced parameter.\n"
    yield "| Group | Algorithm | Purpose |\n|---|---|---|"
    for algorithm in algorithms:
        link = f"[`{algorithm.name()}`](#{algorithm.name()})"
        yield f"| {algorithm.group()} | {link} | {algorithm.shortDescription()} |"
    yield from (
        f"| Model | [`{name}`](#{name}) | {title} |" for name, title in model_titles().items()
    )
    for algorithm in algorithms:
        algorithm.initAlgorithm()
        description, definitions = algorithm.describe(), algorithm.parameterDefinitions()
        yield f"\n## {description.id}\n\n**{description.title}.** " + "\n\n".join(description.help)
        page = next(page for page, names in METHODS.items() if description.id in names.split())
        method = (DOCS / page).read_text(encoding="utf-8").partition("\n")[0].lstrip("# ")
        yield f"\nMore: [{method}]({page})."
        for column, wanted in (("Parameter", False), ("Output", True)):
            rows = [row(d) for d in definitions if d.isDestination() == wanted]
            if rows:
                yield "\n".join([f"\n| {column} | Type | Meaning |\n|---|---|---|", *rows])
        returned = [
            o for o in algorithm.outputDefinitions() if not algorithm.parameterDefinition(o.name())
        ]
        if returned:
            yield (
                "\nReturns: "
                + "; ".join(f"`{o.name()}`, {o.description()}" for o in returned)
                + "."
            )
    for name, title in model_titles().items():
        # From the file, since QGIS lists a model's outputs only where the provider is registered.
        model = ElementTree.parse(DOCS.parent / "provider" / "models" / f"{name}.model3")
        (purpose,) = model.iterfind("./*[@name='help']/*[@name='ALG_DESC']")
        yield f"\n## {name}\n\n**{title}.** {purpose.attrib['value']}"
        names = [
            item.attrib["name"] for item in model.iterfind("./*[@name='parameterDefinitions']/*")
        ]
        for label, wanted in (("Parameters", False), ("Outputs", True)):
            yield (
                f"\n{label}: " + ", ".join(f"`{n}`" for n in names if (":" in n) == wanted) + "."
            )
    yield ""


def row(definition: QgsProcessingParameterDefinition) -> str:
    kind, default = KINDS.get(definition.type(), definition.type()), definition.defaultValue()
    if kind == "enum":
        kind = "; ".join(f"{i} {option}" for i, option in enumerate(definition.options()))
    elif default is not None:
        kind += f", default {str(default).lower() if kind == 'boolean' else format(default, 'g')}"
    mark = " †" if definition.flags() & definition.Flag.FlagAdvanced else ""
    return f"| `{definition.name()}`{mark} | {kind} | {definition.description()}. {definition.help()} |"


def library_lines() -> Iterator[str]:
    yield LIBRARY_PREFACE
    names = sorted(dir(core), key=str.lower)
    package = {n: inspect.unwrap(getattr(core, n)).__module__.split(".")[2] for n in names}
    yield "| Subject | Functions | Classes |\n|---|---|---|"
    for title, packages in SUBJECTS.items():
        own = [n for n in names if package[n] in packages.split()]
        functions = ", ".join(f"[`{n}`](#{anchors(names)[n]})" for n in own if n.islower())
        classes = ", ".join(f"[`{n}`](#{anchors(names)[n]})" for n in own if not n.islower())
        yield f"| {title} | {functions} | {classes} |"
    links = ", ".join(f"[`{name}`](#{name})" for name in REPORTING)
    yield f"| Figures and reports, in `fractal_terrain` | {links} | |"
    for name in (*names, *REPORTING):
        item = getattr(fractal_terrain if name in REPORTING else core, name)
        yield f"\n## {heading(name, names)}\n"
        if inspect.isfunction(item) or "Parameters\n---" in (inspect.getdoc(item) or ""):
            yield f"{signature(name, item)}\n"
        yield as_markdown(inspect.getdoc(item) or "")
        if inspect.isclass(item):
            yield from member_lines(name, item)
    yield ""


def heading(name: str, names: list[str]) -> str:
    """``Variogram`` and ``variogram`` would otherwise share an anchor."""
    return f"{name} class" if not name.islower() and name.lower() in names else name


def anchors(names: list[str]) -> dict[str, str]:
    return {name: heading(name, names).lower().replace(" ", "-") for name in names}


def member_lines(name: str, kind: type) -> Iterator[str]:
    """The properties and methods that have docstrings of their own."""
    for label, member in vars(kind).items():
        member = member.__func__ if isinstance(member, staticmethod) else member
        text = "" if label.startswith("_") else inspect.getdoc(member) or ""
        if inspect.isfunction(member) and text:
            yield f"\n{signature(f'{name}.{label}', member)}: {as_markdown(text)}"
        elif isinstance(member, (property, functools.cached_property)) and text:
            yield f"\n`{name}.{label}`: {as_markdown(text)}"


def as_markdown(docstring: str) -> str:
    summary, *parts = re.split(r"(?m)^(\w[\w ]*)\n-{3,}\n", docstring)
    blocks = [summary.strip()]
    for title, body in zip(parts[::2], parts[1::2]):
        if title == "Examples":
            blocks += ["**Example**", *example_blocks(body)]
        elif title in LISTS:
            blocks.append(f"**{title}**\n\n" + "\n".join(entry_lines(body)))
        else:
            blocks.append(f"**{title}.** {body.strip()}")
    return re.sub(r"(?<!`)``(?!`)", "`", "\n\n".join(blocks))


def example_blocks(section: str) -> Iterator[str]:
    """Code goes between fences, and the sentences that introduce it stay outside them."""
    paragraphs = re.split(r"\n{2,}", section.strip())
    for is_code, group in itertools.groupby(paragraphs, lambda text: text.startswith(">>>")):
        text = "\n\n".join(group)
        yield f"```pycon\n{text}\n```" if is_code else text


def entry_lines(section: str) -> Iterator[str]:
    """Each entry is a line with a name and a type, or a type alone, over its indented description."""
    for head, description in re.findall(r"(?m)^(\S.*)\n?((?:^(?: .*)?$\n?)*)", section):
        names, _, kind = head.partition(" : ")
        label = f"`{names}` ({kind})" if kind else f"`{names}`"
        first, *rest = textwrap.dedent(description).strip().splitlines() or [""]
        yield "\n".join([f"- {label}: {first}", *(f"  {line}".rstrip() for line in rest)])


def signature(name: str, item: Any) -> str:
    parts: list[str] = []
    for parameter in inspect.signature(item).parameters.values():
        if parameter.name == "self":
            continue
        if parameter.kind is parameter.KEYWORD_ONLY and "*" not in parts:
            parts.append("*")
        plain = isinstance(parameter.default, (type(None), bool, int, float, str, tuple))
        default = (
            ""
            if parameter.default is parameter.empty
            else f"={parameter.default!r}"
            if plain
            else "=…"
        )
        parts.append(parameter.name + default)
    return f"`{name}({', '.join(parts)})`"


if __name__ == "__main__":
    application = QgsApplication([], False)
    for page, content in pages().items():
        (DOCS / page).write_text(content, encoding="utf-8")
    os._exit(0)  # QGIS can crash as it shuts down
