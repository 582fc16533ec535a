"""Run through scripts/reference."""

from __future__ import annotations

import dataclasses
import inspect
import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from qgis.core import QgsApplication, QgsProcessingParameterDefinition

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
    "methods/skeletons.md": "fractalbasin skeletonchannels",
    "methods/surfaces-and-variograms.md": "fbmsurface variogram localdimension",
    "methods/watersheds.md": "watershed",
}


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
        heading = (DOCS / page).read_text(encoding="utf-8").partition("\n")[0].lstrip("# ")
        yield f"\nMore: [{heading}]({page})."
        for heading, wanted in (("Parameter", False), ("Output", True)):
            rows = [row(d) for d in definitions if d.isDestination() == wanted]
            if rows:
                yield "\n".join([f"\n| {heading} | Type | Meaning |\n|---|---|---|", *rows])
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
        for heading, wanted in (("Parameters", False), ("Outputs", True)):
            yield (
                f"\n{heading}: " + ", ".join(f"`{n}`" for n in names if (":" in n) == wanted) + "."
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
    yield "# Library reference\n"
    yield "These are all the public names of `fractal_terrain.core`, written from their docstrings by"
    yield "`scripts/reference`. [Scripting](scripting.md#python) has examples."
    for name in sorted(dir(core), key=str.lower):
        item = getattr(core, name)
        text = inspect.getdoc(item) or ""
        text = re.sub(
            r"(?ms)^>>>.*", lambda example: f"```pycon\n{example[0]}\n```", text.replace("``", "`")
        )
        yield f"\n## {name}\n\n{signature(name, item)}\n\n{text}"
    yield ""


def signature(name: str, item: Any) -> str:
    if inspect.isclass(item):
        fields = (
            [f.name for f in dataclasses.fields(item)] if dataclasses.is_dataclass(item) else []
        )
        members = [n for n in dict.fromkeys([*fields, *vars(item)]) if not n.startswith("_")]
        if members:
            return "Members: " + ", ".join(f"`{n}`" for n in members) + "."
        if issubclass(item, BaseException):
            return "An exception."
    parts: list[str] = []
    for parameter in inspect.signature(item).parameters.values():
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
