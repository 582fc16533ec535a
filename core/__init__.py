"""The science of Fractal Terrain: arrays in, typed results out, no GIS.

The public names are those listed in ``__init__.pyi``; the modules behind them are private.
Each is imported on first use, so that loading the plugin costs QGIS almost nothing.
Functions are handed out in the wrapper of ``library/public.py``, which reads xarray and warns.
The plugin checks its own input, so it imports each function from its module instead.
"""

from __future__ import annotations

import ast
import importlib
from pathlib import Path
from types import FunctionType

_MODULE_OF = {
    alias.name: node.module
    for node in ast.parse(Path(__file__).with_suffix(".pyi").read_text(encoding="utf-8")).body
    if isinstance(node, ast.ImportFrom)
    for alias in node.names
}
__all__ = sorted(_MODULE_OF)


def __getattr__(name: str) -> object:
    if name not in _MODULE_OF:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    item = getattr(importlib.import_module(f".{_MODULE_OF[name]}", __name__), name)
    if not isinstance(item, FunctionType):
        return item
    return importlib.import_module(".library.public", __name__).public(item, __name__)


def __dir__() -> list[str]:
    return __all__
