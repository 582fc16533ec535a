"""Checks that imports run down the floors, never in a circle, and that the core has no GIS."""

from __future__ import annotations

import ast
import graphlib
import re
import sys
from collections.abc import Iterator
from pathlib import Path

Name = tuple[str, ...]

# From the top. A module stands on the last floor whose name begins its own.
FLOORS: tuple[Name, ...] = (
    ("provider",),
    ("algorithms",),
    ("algorithms", "framework"),
    ("algorithms", "layers"),
    ("ui",),
    ("core",),
    ("core", "geometry"),
    ("core", "grid"),
    ("core", "geodesy"),
    ("core", "runtime"),
    ("core", "extras"),
    ("core", "errors"),
    ("core", "text"),
)
# Within it, not even two files may import each other.
FRAMEWORK = ("algorithms", "framework")
NOT_IN_CORE = ("qgis", "osgeo", "processing", "matplotlib", "PyQt5", "PyQt6")
# ``core`` wraps these for users, with warnings and checks that the plugin makes for itself.
_STUB = Path(__file__).parent.parent / "core" / "__init__.pyi"
WRAPPED = {("core", name) for name in re.findall(r"(?m) as ([a-z]\w*)$", _STUB.read_text("utf-8"))}


def imports(root: Path) -> Iterator[tuple[str, Name, Name]]:
    """Where each import stands, the module that has it, and what it names."""
    for top in dict.fromkeys(floor[0] for floor in FLOORS):
        for path in sorted((root / top).rglob("*.py")):
            relative = path.relative_to(root)
            module = relative.with_suffix("").parts
            for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
                if isinstance(node, ast.Import):
                    names = [tuple(alias.name.split(".")) for alias in node.names]
                elif isinstance(node, ast.ImportFrom):
                    base = module[: -node.level] if node.level else ()
                    base += tuple(node.module.split(".")) if node.module else ()
                    names = [(*base, alias.name) for alias in node.names]
                elif isinstance(node, ast.Attribute) and getattr(node.value, "id", "") == "core":
                    names = [("core", node.attr)]
                else:
                    continue
                yield from ((f"{relative}:{node.lineno}", module, name) for name in names)


def floor_of(name: Name) -> int | None:
    return max((i for i, floor in enumerate(FLOORS) if name[: len(floor)] == floor), default=None)


def forbidden(module: Name, name: Name) -> str | None:
    ours, theirs = floor_of(module) or 0, floor_of(name)
    if theirs is not None:
        return ".".join(name[: len(FLOORS[ours])]) if theirs < ours else None
    # The plugin's folder may have any name, so it never imports itself by name.
    banned = ["fractal_terrain"]
    if module[0] == "core":
        banned += NOT_IN_CORE
    elif module[0] == "algorithms" and module[1] != "layers":
        banned.append("osgeo")
    return name[0] if name[0] in banned else None


def violations(root: Path) -> Iterator[str]:
    uses: dict[str, set[str]] = {}
    for place, module, name in imports(root):
        if name in WRAPPED:
            yield f"{place}: import {name[1]} from its own module, not from core"
        elif culprit := forbidden(module, name):
            yield f"{place}: {'.'.join(module[:-1])} must not import {culprit}"
        elif module[0] == name[0] in ("core", "algorithms") and module[:2] != name[:2]:
            uses.setdefault(".".join(module[:2]), set()).add(".".join(name[:2]))
        elif module[:2] == name[:2] == FRAMEWORK and module[:3] != name[:3]:
            uses.setdefault(".".join(module[:3]), set()).add(".".join(name[:3]))
    try:
        graphlib.TopologicalSorter(uses).prepare()
    except graphlib.CycleError as error:
        yield "These import each other: " + " → ".join(reversed(error.args[1]))


if __name__ == "__main__":
    found = list(violations(Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).parent.parent))
    print("\n".join(dict.fromkeys(found)) or "Imports run one way.")
    sys.exit(bool(found))
