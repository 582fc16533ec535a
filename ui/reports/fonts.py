"""Finds a font on the system for text that matplotlib's own cannot show.

The layout is measured in that font. A browser or an editor then finds its own for the same letters.
"""

from __future__ import annotations

import functools

from matplotlib import font_manager
from matplotlib.artist import Artist
from matplotlib.ft2font import FT2Font
from matplotlib.text import Text


def cover_glyphs(drawing: Artist) -> None:
    """Give each text in ``drawing`` the font that has the most of its letters."""
    for text in drawing.findobj(Text):
        letters = frozenset(ord(c) for c in text.get_text() if not c.isspace())
        if text.get_text().isascii():
            continue
        usual = font_manager.findfont(text.get_fontproperties())
        if not letters <= _letters_of(usual) and (file := _best_font(letters, usual)) != usual:
            properties = text.get_fontproperties().copy()
            properties.set_file(file)
            text.set_fontproperties(properties)


def _best_font(letters: frozenset[int], usual: str) -> str:
    best = usual
    for file in _system_fonts():
        if len(letters & _letters_of(file)) > len(letters & _letters_of(best)):
            best = file
        if letters <= _letters_of(best):
            break
    return best


def _system_fonts() -> list[str]:
    """Plain faces first. matplotlib's cached list would miss a font installed since it was made."""
    styled = ("bold", "italic", "oblique", "light", "thin", "black", "serif", "mono")
    files = font_manager.findSystemFonts()
    return sorted(files, key=lambda f: (any(word in f.lower() for word in styled), f))


@functools.lru_cache(maxsize=16)
def _letters_of(file: str) -> frozenset[int]:
    try:
        font = FT2Font(file)
    except (OSError, RuntimeError):
        return frozenset()
    return frozenset(font.get_charmap() if font.scalable else ())
