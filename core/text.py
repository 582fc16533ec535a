"""The hook through which every sentence that a user reads is translated."""

from __future__ import annotations

from typing import Callable

_translate: Callable[[str], str] = str


def tr(text: str) -> str:
    """Translate ``text``, which must be a literal so that the extractor finds it."""
    return _translate(text)


def set_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate
