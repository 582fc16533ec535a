"""The one bearing of true north that a measure of grain is given."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...core.errors import InputError
from ...core.text import tr
from ..framework.zones import Zone
from ..layers.frame import Frame

_MOST_TURN = 5.0  # degrees; about the interval of an azimuth on real ground


def north_of(frame: Frame, zones: Sequence[Zone]) -> tuple[float, list[str]]:
    """Its bearing from map north amid the ``zones``, or the whole raster; and a warning if it varies."""
    windows = [zone.window for zone in zones if zone.inside.size]
    windows = windows or [(slice(0, frame.shape[0]), slice(0, frame.shape[1]))]
    starts = np.min([[columns.start, rows.start] for rows, columns in windows], axis=0)
    stops = np.max([[columns.stop, rows.stop] for rows, columns in windows], axis=0)
    shares = np.array([[0.5, 0.5], [0.1, 0.1], [0.1, 0.9], [0.9, 0.1], [0.9, 0.9]])
    middle, *corners = frame.true_north(starts + shares * (stops - starts))
    if not np.isfinite(middle):
        raise InputError(
            tr("The layer's coordinates lie off the globe in its CRS. Assign the right CRS.")
        )
    turn = np.fmax.reduce(np.abs((np.array(corners) - middle + 180) % 360 - 180), initial=0)
    if turn <= _MOST_TURN:
        return float(middle), []
    message = tr(
        "True north turns by {angle:.0f}° or more from the middle of the area to its corners. "
        "Azimuths are from north at the middle, but each tick's is from north at its own place."
    )
    return float(middle), [message.format(angle=turn)]
