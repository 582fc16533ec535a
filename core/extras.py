"""Imports the library's optional packages, and says how to get one that is missing."""

from __future__ import annotations

import importlib
from typing import Any


def optional(name: str) -> Any:
    """Import a module that the plugin never needs."""
    try:
        return importlib.import_module(name)
    except ImportError as error:
        raise ImportError(f"This needs {name}. Install it with: pip install {name}") from error
