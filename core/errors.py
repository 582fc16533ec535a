"""The two ways in which a computation ends early, and the library's warnings."""

from __future__ import annotations

from collections.abc import Sequence

from .text import tr

# The range of a size or a factor. A product of ten such numbers still fits in double precision.
LEAST_MAGNITUDE, MOST_MAGNITUDE = 1e-30, 1e30


class InputError(ValueError):
    """The input cannot give a meaningful result. The message names the cause and the cure."""


class TooLarge(InputError):
    """A grid that does not fit in memory."""


class Cancelled(Exception):
    """The caller asked, through its ``Progress``, for the work to stop."""


class NodataWarning(UserWarning):
    """Cells that look like nodata were taken as data."""


class UnitWarning(UserWarning):
    """A cell size, an elevation or a coordinate may not be in the unit that it was taken to be in."""


def require_choice(name: str, value: object, choices: Sequence[object]) -> None:
    if value not in choices:
        raise InputError(
            tr("{name} must be one of {choices}, not {value}.").format(
                name=name, choices=", ".join(map(repr, choices)), value=repr(value)
            )
        )


def require_positive(name: str, value: float, *, or_zero: bool = False) -> None:
    if 0 < value < float("inf") or (or_zero and value == 0):
        return
    message = (
        tr("{name} must be zero or more, not {value}.")
        if or_zero
        else tr("{name} must be more than zero, not {value}.")
    )
    raise InputError(message.format(name=name, value=value))


def require_magnitude(name: str, value: float) -> None:
    """For a size or a factor, which results are multiplied or divided by. A limit needs no range."""
    require_positive(name, value)
    if not LEAST_MAGNITUDE <= value <= MOST_MAGNITUDE:
        raise InputError(
            tr("{name} must be from {least:g} to {most:g}, not {value:g}.").format(
                name=name, least=LEAST_MAGNITUDE, most=MOST_MAGNITUDE, value=value
            )
        )
