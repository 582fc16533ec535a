"""Scratch folders whose files will be moved out and kept."""

from __future__ import annotations

import secrets
from pathlib import Path


def new_folder(parent: Path, prefix: str) -> Path:
    """Not by ``mkdtemp``: on Windows its owner-only access would stay with the files."""
    folder = parent / f"{prefix}{secrets.token_hex(4)}"
    folder.mkdir()
    return folder
