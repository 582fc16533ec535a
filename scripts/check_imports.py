"""Checks that imports run one way, provider → algorithms → ui → core, and that core has no GIS."""

from __future__ import annotations

import ast
import sys
from collections.abc import Iterator
from pathlib import Path

LAYERS = ("provider", "algorithms", "ui", "core")
NOT_IN_CORE = ("qgis", "osgeo", "processing", "matplotlib", "PyQt5", "PyQt6")


def imported_names(path: Path, package: tuple[str, ...]) -> Iterator[tuple[int, str]]:
    """The line and first name of each import; for the plugin's own modules, their layer."""
    for node in ast.walk(ast.parse(path.read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            names = [alias.name.split(".") for alias in node.names]
        elif isinstance(node, ast.ImportFrom):
            base = list(package[: len(package) + 1 - node.level]) if node.level else []
            base += node.module.split(".") if node.module else []
            names = [[*base, alias.name] for alias in node.names]
        else:
            continue
        yield from ((node.lineno, name[0]) for name in names)


def violations(root: Path) -> Iterator[str]:
    for rank, layer in enumerate(LAYERS):
        # The plugin's folder may have any name, so it never imports itself by name.
        banned = {"fractal_terrain", *LAYERS[:rank], *(NOT_IN_CORE if layer == "core" else ())}
        for path in sorted((root / layer).rglob("*.py")):
            relative = path.relative_to(root)
            for line, name in imported_names(path, relative.parts[:-1]):
                if name in banned:
                    yield f"{relative}:{line}: {layer} must not import {name}"


if __name__ == "__main__":
    found = list(violations(Path(sys.argv[1]) if sys.argv[1:] else Path(__file__).parent.parent))
    print("\n".join(found) or "Imports run one way.")
    sys.exit(bool(found))
