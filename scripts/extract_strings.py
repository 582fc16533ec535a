"""Brings i18n/*.ts up to date with the source. pylupdate would miss the core, which has no Qt."""

from __future__ import annotations

import ast
import sys
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
CONTEXT = "FractalTerrain"
NOTICE = " Machine-translated, and not checked by a native speaker. "


def source_strings() -> dict[str, str]:
    """Each sentence, with the first file that uses it."""
    found: dict[str, str] = {}
    for layer in ("provider", "algorithms", "ui", "core"):
        for path in sorted((ROOT / layer).rglob("*.py")):
            for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
                if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr":
                    if isinstance(node.args[0], ast.Constant):
                        found.setdefault(str(node.args[0].value), path.relative_to(ROOT).as_posix())
                    elif path.name != "bundled_models.py":
                        raise SystemExit(f"{path}:{node.lineno}: tr() needs a literal")
    for path in sorted((ROOT / "provider" / "models").glob("*.model3")):
        model = ElementTree.parse(path)
        for query in ("parameterDefinitions']/*/*[@name='description", "help']/*[@name='ALG_DESC"):
            for option in model.iterfind(f"./*[@name='{query}']"):
                found.setdefault(option.attrib["value"], path.relative_to(ROOT).as_posix())
    return found


def translations(path: Path) -> dict[str, str]:
    messages = ElementTree.parse(path).iter("message") if path.exists() else ()
    return {m.findtext("source", ""): m.findtext("translation", "") for m in messages}


def write(path: Path, known: dict[str, str], by_machine: bool) -> None:
    document = ElementTree.Element("TS", version="2.1", language=path.stem.rpartition("_")[2])
    if by_machine:
        document.append(ElementTree.Comment(NOTICE))
    context = ElementTree.SubElement(document, "context")
    ElementTree.SubElement(context, "name").text = CONTEXT
    for text, file in source_strings().items():
        message = ElementTree.SubElement(context, "message")
        ElementTree.SubElement(message, "location", filename=f"../{file}")
        ElementTree.SubElement(message, "source").text = text
        state = {} if known.get(text) else {"type": "unfinished"}
        ElementTree.SubElement(message, "translation", state).text = known.get(text)
    ElementTree.indent(document)
    path.write_bytes(ElementTree.tostring(document, "utf-8", xml_declaration=True) + b"\n")


def untranslated(path: Path) -> list[str]:
    known = translations(path)
    return [text for text in source_strings() if not known.get(text)]


def check(files: list[Path]) -> None:
    """Exit with an error if any sentence lacks a translation."""
    missing = {file.name: texts for file in files if (texts := untranslated(file))}
    for name, texts in missing.items():
        print(f"{name} lacks {len(texts)} translations, such as: {texts[0]}", file=sys.stderr)
    if missing:
        raise SystemExit("Run scripts/translate, translate them, and run it again.")


def renew(files: list[Path]) -> None:
    for file in files:
        by_machine = file.exists() and NOTICE in file.read_text(encoding="utf-8")
        write(file, translations(file), by_machine)


if __name__ == "__main__":
    folder, arguments = ROOT / "i18n", sys.argv[1:]
    present = sorted(folder.glob("*.ts"))
    if arguments == ["--check"]:
        check(present)
    else:
        renew([*present, *(folder / f"fractal_terrain_{name}.ts" for name in arguments)])
