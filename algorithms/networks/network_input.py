"""The parameters with which any line layer is read as a network."""

from __future__ import annotations

from ...core.text import tr
from ..framework import parameters as p


def network_parameters() -> p.Interface:
    return [
        p.features(
            "INPUT",
            tr("Rivers"),
            tr("Streams made by this plugin, or river lines from any source."),
            p.LINES,
        ),
        p.features(
            "LAKES",
            tr("Lakes"),
            tr("Each lake becomes one node. Streams made by this plugin already know their lakes."),
            p.POLYGONS,
            optional=True,
        ),
        p.features(
            "OUTLETS",
            tr("Outlets"),
            tr(
                "Pour points. Mapped rivers flow to them, however they were drawn, so put them at "
                "the mouths. Streams made by this plugin are cut there, and only what lies "
                "upstream is measured."
            ),
            p.POINTS,
            optional=True,
        ),
        p.raster(
            "DEM",
            tr("Elevation"),
            tr("Rivers with no outlet point flow to their lowest end, however they were drawn."),
            optional=True,
            advanced=True,
        ),
        p.band("DEM"),
        *p.screening(),
        p.number(
            "TOLERANCE",
            tr("Snapping tolerance"),
            tr(
                "In mapped rivers, gaps up to this many metres are closed; left empty, a quarter "
                "of a typical segment. For streams made by this plugin, it is how far an outlet "
                "may move; left empty, ten segments or 100 m, whichever is more."
            ),
            None,
            least=0,
            advanced=True,
            unit="m",
        ),
        p.flag(
            "TURN_LINES",
            tr("Reverse lines that are drawn upstream"),
            tr(
                "Gives each connected river one outlet. Switch it off where every line is drawn "
                "downstream and canals join separate basins."
            ),
            True,
            advanced=True,
        ),
        p.flag(
            "USE_IDS",
            tr("Join streams by their link_id and down_id"),
            tr("For streams made by this plugin. Switch it off if you have edited their lines."),
            True,
            advanced=True,
        ),
    ]
