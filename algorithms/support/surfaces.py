"""The parameters that the generators of surfaces share."""

from __future__ import annotations

from typing import Any

from ...core.text import tr
from . import parameters as p


def hurst_parameter() -> Any:
    help = tr("Between 0 (jagged) and 1 (smooth). Real terrain is often near 0.7.")
    return p.number("H", tr("Smoothness, H"), help, 0.7, least=0, most=1)


def relief_parameters() -> list[Any]:
    return [
        p.number(
            "RELIEF",
            tr("Relief"),
            tr("The root mean squared height difference between places one lag apart."),
            100.0,
            least=0,
        ),
        p.number(
            "RELIEF_LAG",
            tr("Lag for relief"),
            tr("The distance at which the relief is given, in metres."),
            1000.0,
            least=0,
        ),
    ]


def surface_output() -> Any:
    parameter = p.raster_output("OUTPUT", tr("Surface"), tr("The heights, about a mean near zero."))
    return p.required(parameter)
