"""What each quantity can possibly be, and why a fit may say otherwise."""

from __future__ import annotations

from collections.abc import Mapping

from .text import tr

# The least and greatest possible value of: a river network's D, Hack's exponent, a shoreline's D,
# a surface's D, the Hurst and spectral exponents, the multifractal α and C1, and a box-counting D.
RANGES = {
    "network": (1.0, 2.0),
    "hack": (0.0, 1.0),
    "shore": (1.0, 2.0),
    "surface": (2.0, 3.0),
    "hurst": (0.0, 1.0),
    "beta": (1.0, 3.0),
    "alpha": (0.0, 2.0),
    "c1": (0.0, 2.0),
    "boxes": (0.0, 2.0),
}
_SLACK = 0.005  # what rounds to the limit is at the limit


def is_impossible(quantity: str, value: float) -> bool:
    low, high = RANGES[quantity]
    return bool(value < low - _SLACK or value > high + _SLACK)


def range_notes(quantity: str, values: Mapping[str, float]) -> list[str]:
    """A warning that lists those of the named ``values`` that are impossible, if any are."""
    wrong = [f"{name} = {v:.2f}" for name, v in values.items() if is_impossible(quantity, v)]
    message = tr("Outside the possible range of {low:g} to {high:g}: {values}. {cause}")
    low, high = RANGES[quantity]
    facts = {"low": low, "high": high, "values": ", ".join(wrong), "cause": range_cause(quantity)}
    return [message.format(**facts)] if wrong else []


def range_cause(quantity: str) -> str:
    """What usually puts a quantity outside its range."""
    not_fractal = tr(
        "The surface is not fractal at these scales: it is smooth, tilted, periodic or noisy."
    )
    return {
        "network": tr(
            "Horton's laws do not hold here. Usually the highest streams are few, or cut short by "
            "the edge or by lakes."
        ),
        "hack": tr("The sub-basins are too few or too alike in size, or their areas are wrong."),
        "shore": tr(
            "The lakes are too few or too alike in size, or their shape changes with size."
        ),
        "alpha": tr(
            "No cascade has such moments. The DEM may be too small, or nearly monofractal."
        ),
        "c1": tr("A few extreme cells dominate the moments. Look for spikes."),
        "boxes": tr("The set has no one dimension over these boxes. Narrow their range."),
    }.get(quantity, not_fractal)
