"""The channel threshold: in cells or as an area, and stated wherever a number depends on it."""

from __future__ import annotations

import math
from typing import TYPE_CHECKING

from ...core.errors import InputError
from ...core.text import figure, tr
from . import parameters as p

if TYPE_CHECKING:
    from ..layers.rasters.reader import Raster
    from ..layers.vectors.reader import Features
    from .job import Job

_M2_IN_KM2 = 1e6
_FEW_CELLS = 10  # a smaller threshold makes channels of hillslopes, and was probably meant in km²


def threshold_interface() -> p.Interface:
    cells = tr(
        "A cell is a channel if at least this many others drain through it; 0 makes every cell "
        "one. Left empty, one in 2,000 of the DEM's cells, which gives a readable map."
    )
    area = tr(
        "The least drainage area of a channel: 1000000 for 1 km². Use it in place of cells to "
        "compare DEMs, because density, orders and counts all follow the threshold."
    )
    return [
        p.number(
            "THRESHOLD", tr("Channel threshold"), cells, None, least=0, whole=True, unit=tr("cells")
        ),
        p.number(
            "THRESHOLD_AREA", tr("Or as an area (m²)"), area, None, least=0, empty=tr("Not used")
        ),
        p.result("USED_THRESHOLD", tr("Channel threshold"), unit=tr("cells")),
        p.result("USED_THRESHOLD_AREA", tr("Least drainage area of a channel"), unit="m²"),
    ]


def read_threshold(job: Job, dem: Raster) -> int | None:
    """In other cells that drain through a channel's."""
    if not job.given("THRESHOLD_AREA"):
        return job.optional_integer("THRESHOLD")
    if job.given("THRESHOLD"):
        raise InputError(tr("Give the channel threshold in cells or as an area, but not both."))
    area, cell = job.number("THRESHOLD_AREA"), _cell_area(dem)
    fits_as_km2 = area * _M2_IN_KM2 < cell * dem.values.size
    if 0 < area < cell * (_FEW_CELLS if fits_as_km2 else 1 - 1e-6):
        message = tr(
            "The channel threshold is in m², and {area} m² is very small for cells of {cell} m². "
            "If you meant {area} km², give {m2:.10g}."
        )
        job.warn(message.format(area=figure(area), cell=figure(cell), m2=area * _M2_IN_KM2))
    return max(math.ceil(area / cell - 1e-6) - 1, 0)


def state_threshold(job: Job, dem: Raster, threshold: int) -> None:
    area = (threshold + 1) * _cell_area(dem)
    job.set(USED_THRESHOLD=threshold, USED_THRESHOLD_AREA=area)
    _state(job, area, dem.frame.ruler.unit)
    if not (job.given("THRESHOLD") or job.given("THRESHOLD_AREA")):
        job.state(
            tr(
                "The default channel threshold follows the size of the DEM. To compare results, give "
                "one area for all."
            )
        )


def carry_threshold(job: Job, features: Features) -> None:
    """State the threshold that this plugin's layer was made with, if it says."""
    import numpy as np

    if not features.has("chan_area"):
        return
    areas = np.unique(np.nan_to_num(features.numbers("chan_area")))
    if areas[-1] > 1.01 * areas[0]:
        message = tr("{name} mixes channel thresholds, so its parts cannot be compared or pooled.")
        job.warn(message.format(name=features.name))
    elif areas[0] > 0:
        _state(job, areas[0], features.ruler.unit)


def _state(job: Job, least: float, unit: str) -> None:
    from ...ui.reports.terms import channel_threshold

    job.stamp("chan_area", f"{tr('Channel threshold')} ({unit}²)", least)
    job.caveat(channel_threshold(least, unit))


def _cell_area(dem: Raster) -> float:
    from ...core.grid import mean_cell_area

    return mean_cell_area(dem.grid, dem.values)
