"""The parameters and outputs that the generators of surfaces share."""

from __future__ import annotations

import re
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterDefinition

from ...core.errors import InputError
from ...core.text import tr
from ...ui import styles
from ...ui.presets import anisotropy_titles
from ..framework import parameters as p

if TYPE_CHECKING:
    import numpy as np

    from ...core.surfaces.anisotropy import Anisotropy
    from ..framework.job import Job
    from ..framework.placement import Placement


def hurst_parameter() -> QgsProcessingParameterDefinition:
    help = tr("Between 0 (jagged) and 1 (smooth). Real terrain is often near 0.7.")
    return p.number("H", tr("Hurst exponent, H"), help, 0.7, least=0, most=1)


def relief_parameters() -> p.Interface:
    return [
        p.number(
            "RELIEF",
            tr("RMS height difference"),
            tr("The root mean squared height difference between places one lag apart."),
            100.0,
            least=0,
            scale=True,
            unit="m",
        ),
        p.number(
            "RELIEF_LAG",
            tr("At a lag of"),
            tr("The distance at which the RMS height difference holds, in metres."),
            1000.0,
            least=0,
            scale=True,
            unit="m",
        ),
    ]


def periodic_parameter() -> QgsProcessingParameterDefinition:
    help = tr(
        "Opposite edges match, so copies can be laid side by side. Height differences at long lags "
        "are then too small."
    )
    return p.flag("PERIODIC", tr("Periodic"), help, False, advanced=True)


def anisotropy_parameters() -> p.Interface:
    return [
        p.choice(
            "ANISOTROPY",
            tr("Anisotropy"),
            tr(
                "How landforms are stretched. A grain is the same at every size. In the others, "
                "the stretch grows or turns with size. The advanced parameters adjust the choice."
            ),
            anisotropy_titles(),
        ),
        p.text(
            "GENERATOR",
            tr("Generator, G"),
            tr(
                "Four numbers, row by row, with x east and y north, such as 1.2 0 0 0.8. A "
                "landform λ times as large is stretched by λ to the power G. Keep the trace at 2 "
                "for H to keep its meaning."
            ),
            advanced=True,
        ),
        p.number(
            "SPHERO_SCALE",
            tr("Sphero-scale"),
            tr(
                "The size at which landforms have the unit ball's shape, in metres. Left empty, "
                "one cell."
            ),
            None,
            least=0,
            scale=True,
            advanced=True,
            unit="m",
        ),
        p.number(
            "BALL_RATIO",
            tr("Unit ball: elongation"),
            tr("Its longest radius over its shortest; 1 is a circle."),
            None,
            least=1,
            most=100,
            advanced=True,
        ),
        p.number(
            "BALL_AZIMUTH",
            tr("Unit ball: bearing"),
            tr("Of its longest radius, in degrees clockwise from map north. Left empty, 90."),
            None,
            advanced=True,
            unit="°",
        ),
        p.number(
            "BALL_LOBES",
            tr("Unit ball: lobes"),
            tr("An even number. Left empty, 2, which is an ellipse; more make a star."),
            None,
            least=2,
            most=16,
            whole=True,
            advanced=True,
        ),
    ]


def read_anisotropy(job: Job, hurst: float) -> Anisotropy:
    """The preset, with whatever the user gave in place of its own values."""
    from ...core.surfaces.anisotropy import ANISOTROPY_PRESETS

    given: dict[str, Any] = {
        "generator": _matrix(job.text("GENERATOR")) if job.given("GENERATOR") else None,
        "sphero_scale": job.optional_number("SPHERO_SCALE"),
        "ball_ratio": job.optional_number("BALL_RATIO"),
        "ball_azimuth": job.optional_number("BALL_AZIMUTH"),
        "ball_lobes": job.optional_integer("BALL_LOBES"),
    }
    given = {name: value for name, value in given.items() if value is not None}
    anisotropy = replace(job.choice("ANISOTROPY", list(ANISOTROPY_PRESETS.values())), **given)
    if given and anisotropy.isotropic:
        job.warn(
            tr("The surface is isotropic: choose an anisotropy, a generator or an elongation.")
        )
    if anisotropy.least_exponent <= hurst < 1:
        job.warn(
            tr(
                "H is not below {least:.3g}, the least exponent of G, so the surface is smooth "
                "and not fractal in one direction."
            ).format(least=anisotropy.least_exponent)
        )
    return anisotropy


def _matrix(text: str) -> tuple[tuple[float, float], tuple[float, float]]:
    try:
        a, b, c, d = map(float, re.findall(r"[^\s,;\[\]()]+", text.replace("−", "-")))
    except ValueError:
        raise InputError(tr("The generator G must be four numbers, such as 1.2 0 0 0.8.")) from None
    return (a, b), (c, d)


def surface_outputs() -> p.Interface:
    help = tr("The elevations, about a level near zero.")
    return [p.raster_output("OUTPUT", tr("Surface"), help), *p.heightmap()]


def write_surface(job: Job, surface: np.ndarray, placement: Placement) -> None:
    surface = placement.masked(surface)
    job.write.raster("OUTPUT", surface, placement.frame, styles.terrain)
    job.write.heightmap(surface, placement.frame)
