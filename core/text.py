"""The hook through which every sentence that a user reads is translated."""

from __future__ import annotations

import math
from numbers import Integral
from typing import Callable

_translate: Callable[[str], str] = str


def tr(text: str) -> str:
    """Translate ``text``, which must be a literal so that the extractor finds it."""
    return _translate(text)


def set_translator(translate: Callable[[str], str]) -> None:
    global _translate
    _translate = translate


def figure(value: float, digits: int = 4) -> str:
    """``value`` to that many significant digits, as a person would write it. A dash if undefined.

    A count keeps all its digits. Only what is huge or tiny gets an exponent.

    >>> figure(13312.7, 3), figure(0.012345, 2)
    ('13\\u202f300', '0.012')
    """
    if not math.isfinite(value):
        return "—"
    if not isinstance(value, Integral):
        value = float(f"{value:.{digits}g}")
    if isinstance(value, Integral) or (1000 <= abs(value) < 1e10 and value == round(value)):
        return f"{value:,.0f}".replace(",", "\u202f")
    return f"{value:.10g}" if abs(value) < 1e10 else f"{value:.{digits}g}"
