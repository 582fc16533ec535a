"""The parameters that say where the outlets (pour points) are. ``gauges.py`` reads them."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterPoint

from ...core.text import tr
from ..framework import parameters as p


def outlet_parameters() -> p.Interface:
    clicked = QgsProcessingParameterPoint("OUTLET", tr("Or one point on the map"), optional=True)
    return [
        p.features(
            "OUTLETS",
            tr("Outlets"),
            tr(
                "Gauges or other pour points, lines or polygons, in any CRS; or a table with "
                "columns of coordinates. One that cannot be placed is skipped."
            ),
            (p.POINTS, p.LINES, p.POLYGONS, p.TABLE),
            optional=True,
        ),
        p.field(
            "NAME_FIELD",
            tr("Name field"),
            tr(
                "Names each basin. Left empty, a field called name, a table's column of station "
                "names or numbers, or else the feature id."
            ),
            "OUTLETS",
            advanced=False,
        ),
        p.field(
            "AREA_FIELD",
            tr("Known area field (km²)"),
            tr("Each gauge's published drainage area, which helps to snap it to the right stream."),
            "OUTLETS",
            advanced=False,
        ),
        p.field(
            "X_FIELD",
            tr("X or longitude field"),
            tr("In degrees, or in the DEM's CRS. Left empty, it is found by its heading."),
            "OUTLETS",
        ),
        p.field(
            "Y_FIELD",
            tr("Y or latitude field"),
            tr("In degrees, or in the DEM's CRS. Left empty, it is found by its heading."),
            "OUTLETS",
        ),
        p.explained(clicked, tr("Click on or near the river.")),
    ]
