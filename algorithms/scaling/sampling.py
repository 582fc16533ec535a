"""What the spectrum and the multifractal analysis share: their parameters for transects, zones
and further DEMs.
"""

from __future__ import annotations

from qgis.core import QgsProcessingParameterDefinition

from ...core.text import tr
from ..framework import parameters as p

OTHER_DEMS = ("COMPARE_1", "COMPARE_2", "COMPARE_3")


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


def dems_to_compare(help: str) -> p.Interface:
    label = tr("DEM to compare, {number}")
    return [
        p.raster(name, label.format(number=number), help, optional=True, advanced=True)
        for number, name in enumerate(OTHER_DEMS, 1)
    ]


def zone_table(help: str) -> QgsProcessingParameterDefinition:
    return p.vector_output("ZONE_TABLE", tr("Results by zone"), help, p.POLYGONS, by_default=False)
