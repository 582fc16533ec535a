"""Loads the translation for QGIS's language."""

from __future__ import annotations

from qgis.core import QgsApplication
from qgis.PyQt.QtCore import QTranslator

from ..core.text import set_translator
from .about import ROOT

CONTEXT = "FractalTerrain"


def load_translation(locale: str | None = None) -> None:
    """``locale`` is such as "fr" or "es_MX", by default QGIS's. English needs no file."""
    translator = QTranslator()
    language = (locale or QgsApplication.locale())[:2]
    if translator.load(str(ROOT / "i18n" / f"fractal_terrain_{language}.qm")):
        # As bytes, because PyQt5 takes only ASCII in a str here.
        set_translator(lambda text: translator.translate(CONTEXT, text.encode()) or text)
    else:
        unload_translation()


def unload_translation() -> None:
    set_translator(str)
