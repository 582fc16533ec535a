"""What the spectrum and the multifractal analysis share: their parameters for transects and zones."""

from __future__ import annotations

from qgis.core import QgsProcessingParameterDefinition

from ...core.text import tr
from ..framework import parameters as p


def sampling_parameters() -> p.Interface:
    return [
        *p.dem(),
        *p.zones(tr("Each polygon is measured by itself, and the main result covers them all.")),
        p.common_range(),
        p.choice(
            "ALONG",
            tr("Measure"),
            tr("Transects are pooled. Comparing rows with columns shows anisotropy."),
            [tr("In two dimensions"), tr("Along rows"), tr("Along columns")],
        ),
    ]


def zone_table(help: str) -> QgsProcessingParameterDefinition:
    return p.vector_output("ZONE_TABLE", tr("Results by zone"), help, p.POLYGONS, by_default=False)
