"""The classes of ksn that the report's map and the layers share."""

from __future__ import annotations

import math
from collections.abc import Sequence
from typing import TYPE_CHECKING

from ..core.text import figure, tr

if TYPE_CHECKING:
    import numpy as np

# From gentle to steep, as ksn maps are usually drawn. None is lost on a grey hillshade.
KSN_COLOURS = ("#2158a8", "#2fb0c7", "#e8c822", "#f07f13", "#b2182b")
UNMEASURED_COLOUR = "#6b6b6b"
_HIGH_QUANTILE = 0.9  # about this share of the streams lie below the steepest class


def ksn_limits(ksn: np.ndarray) -> list[float]:
    """The lower limit of each class, in round steps that suit those values."""
    import numpy as np  # the styles import this module when the plugin loads

    high = float(np.quantile(ksn[ksn > 0], _HIGH_QUANTILE)) if (ksn > 0).any() else 0
    wanted = high / (len(KSN_COLOURS) - 1) if high > 0 else 1.0
    power = 10.0 ** math.floor(math.log10(wanted))
    steps = [size * power for size in (1, 1.5, 2, 2.5, 3, 4, 5, 7.5, 10)]
    step = min(steps, key=lambda step: abs(step - wanted))
    return [float(f"{step * rank:.3g}") for rank in range(len(KSN_COLOURS))]


def ksn_titles(limits: Sequence[float]) -> list[str]:
    spans = [f"ksn {figure(low)} – {figure(high)}" for low, high in zip(limits, limits[1:])]
    return [*spans, tr("ksn {limit} or more").format(limit=figure(limits[-1]))]


def unmeasured_title() -> str:
    return tr("No ksn: a lake or a void")
