"""Shapes in degrees that cross the 180th meridian."""

from __future__ import annotations

import numpy as np

_LEAP = 270  # a step of more degrees than this is a short one the other way
_TALLEST_LEAPING = 120  # degrees of latitude; a taller ring that leaps is a box round the world


def unwrapped(part: list[np.ndarray]) -> list[np.ndarray]:
    """A line, or a polygon's rings, with longitudes that run on past 180° and do not leap."""
    if not any(np.ptp(ring[:, 0]) > _LEAP for ring in part) and len(part) == 1:
        return part
    return with_holes_in_turn([_unwrapped(ring) for ring in part])


def leaps(part: list[np.ndarray]) -> bool:
    """Whether ``unwrapped`` takes one of its edges the short way round, and not as drawn."""
    return np.ptp(part[0][:, 0]) > _LEAP and not np.array_equal(_unwrapped(part[0]), part[0])


def with_holes_in_turn(rings: list[np.ndarray]) -> list[np.ndarray]:
    """With the holes in the same turn of the globe as their shell."""
    middle = (rings[0][:, 0].min() + rings[0][:, 0].max()) / 2
    return [ring - [360 * round((ring[0, 0] - middle) / 360.001), 0] for ring in rings]


def circles_a_pole(ring: np.ndarray) -> bool:
    """For a ring whose longitudes run on, so that it would end a whole turn from its start."""
    return bool(abs(ring[-1, 0] - ring[0, 0]) > 180)


def closed_at_pole(ring: np.ndarray) -> np.ndarray:
    if not circles_a_pole(ring):
        return ring
    pole = np.copysign(90, ring[:, 1].mean())
    return np.vstack([ring, [ring[-1, 0], pole], [ring[0, 0], pole], ring[0]])


def narrowest_span(longitudes: np.ndarray) -> tuple[float, float]:
    """West and east, which may be past 180°."""
    spans = [(turned.min(), turned.max()) for turned in (longitudes, longitudes % 360)]
    return spans[bool(np.ptp(spans[1]) < min(180, np.ptp(spans[0]) - 1))]


def seam_steps(xy: np.ndarray, feature: np.ndarray) -> np.ndarray:
    """Marks the steps along 180° of the features that have been cut in two there."""
    on = np.abs(np.abs(xy[:, 0]) - 180) < 1e-9
    east, west = (np.isin(feature, feature[on & (sign * xy[:, 0] > 0)]) for sign in (1, -1))
    return (on & east & west)[1:] & (xy[1:, 0] == xy[:-1, 0])


def _unwrapped(ring: np.ndarray) -> np.ndarray:
    steps = np.diff(ring[:, 0])
    turns = np.append(0, np.cumsum(np.sign(steps) * (np.abs(steps) > _LEAP)))
    moved = ring - np.outer(turns, [360, 0])
    # A ring round a pole does not close, and a box round the world would have no width.
    closed = np.array_equal(ring[0], ring[-1])
    round_the_world = closed and (turns[-1] or np.ptp(ring[:, 1]) > _TALLEST_LEAPING)
    return ring if round_the_world or np.ptp(moved[:, 0]) == 0 else moved
