"""Numbers as a person would write them: with their unit, and with few digits."""

from __future__ import annotations

import math
from typing import NamedTuple

from ...core.ranges import is_impossible
from ...core.text import figure, tr

IMPOSSIBLE = "⚠"
_LEAST_PERCENT = 0.001  # a smaller share would need an exponent, or a row of zeros


class Scale(NamedTuple):
    """The unit for a column or an axis, and its ``size`` in the units of the values."""

    size: float
    name: str

    def titled(self, title: str) -> str:
        return f"{title} ({self.name})"


def length_scale(typical: float, unit: str) -> Scale:
    return Scale(1e3, "km") if unit == "m" and typical >= 995 else Scale(1, unit)


def area_scale(typical: float, unit: str) -> Scale:
    return Scale(1e6, "km²") if unit == "m" and typical >= 1e4 else Scale(1, f"{unit}²")


def volume_scale(typical: float, unit: str) -> Scale:
    """Elevations are in metres, whatever the map's unit."""
    if unit != "m":
        return Scale(1, f"{unit}² m")
    return Scale(1e9, "km³") if typical >= 1e8 else Scale(1, "m³")


def number(value: float, digits: int = 4) -> str:
    """``value`` to that many significant digits, or a dash where it is undefined.

    A count keeps them all.
    """
    return figure(value, digits)


def _in(scale: Scale, value: float, digits: int) -> str:
    return f"{number(value / scale.size, digits)} {scale.name}" if math.isfinite(value) else "—"


def length(value: float, unit: str, digits: int = 2) -> str:
    return _in(length_scale(value, unit), value, digits)


def lengths(ends: tuple[float, float], unit: str) -> str:
    if not all(map(math.isfinite, ends)):
        return "—"
    return tr("{low} to {high}").format(low=length(ends[0], unit), high=length(ends[1], unit))


def area(value: float, unit: str, digits: int = 4) -> str:
    return _in(area_scale(value, unit), value, digits)


def volume(value: float, unit: str, beside: float) -> str:
    """In the unit that suits the volume ``beside`` it, so that a column has one."""
    return _in(volume_scale(beside, unit), value, 3)


def height(metres: float, digits: int = 3) -> str:
    return _in(Scale(1, "m"), metres, digits)


def depth(metres: float) -> str:
    return _in(Scale(1e-3, "mm"), metres, 3) if metres < 0.9995 else height(metres)


def percent(part: float, whole: float) -> str:
    """With more digits near none and near all, so that neither is claimed by rounding."""
    if not whole:
        return "—"
    share = 100 * part / whole
    if 99.5 <= share < 100 - 1e-7:
        return f"{min(share, 99.9):.1f}%"
    if not math.isfinite(share):
        return "—"
    if 0 < share < _LEAST_PERCENT:
        return f"< {_LEAST_PERCENT}%"
    return f"{number(round(float(share)) if abs(share) >= 10 else share, 2)}%"


def fixed(value: float, decimals: int = 2) -> str:
    return f"{value:.{decimals}f}" if math.isfinite(value) else "—"


def ranged(quantity: str, value: float, decimals: int = 2) -> str:
    """Marked if the quantity cannot have that value. The page then explains the mark."""
    text = fixed(value, decimals)
    return f"{text} {IMPOSSIBLE}" if is_impossible(quantity, value) else text


def p_value(value: float) -> str:
    return "< 0.001" if value < 0.001 else fixed(value, 3 if value < 0.1 else 2)


def span(interval: tuple[float, float], decimals: int = 2) -> str:
    if not all(map(math.isfinite, interval)):
        return "—"
    return tr("{low} to {high}").format(
        low=fixed(interval[0], decimals), high=fixed(interval[1], decimals)
    )


def decimals_for(interval: tuple[float, float]) -> int:
    """The decimals to show of an estimate: three if its interval is within ±0.01, or else two."""
    half = (interval[1] - interval[0]) / 2
    return 3 if 0 < half < 0.01 else 2
