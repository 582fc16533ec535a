"""The one way into Processing's Python, which is private and changes between versions of QGIS."""

from __future__ import annotations

import importlib
from operator import attrgetter
from typing import Any


def processing_part(module: str, name: str) -> Any:
    """None if this QGIS lacks it, and the caller must then do without. ``name`` may have dots."""
    try:
        return attrgetter(name)(importlib.import_module(module))
    except (ImportError, AttributeError):
        return None
