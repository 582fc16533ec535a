"""An outlet (pour point) once it is placed, and the checks on its basin."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from ..results.result import Result
from ..text import figure, tr

_MOST_MISFIT = 0.1  # the usual bar for a gauge on a river network, and more than most records err
_KM2_IN_SQUARE_MILE = 2.589988
_LEAST_FOR_A_UNIT = 3  # gauges; one or two may be out by any factor


@dataclass(frozen=True)
class Gauge(Result):
    """An outlet (pour point) after it has been snapped to a channel.

    Attributes
    ----------
    cell : (int, int) or None
        The (row, column) of the cell that it was snapped to, or None if it could not be placed.
        For a line or a polygon, it is the cell by which most water passes.
    moved : float
        The distance from the given point to that cell's centre, in metres. NaN if not placed,
        and 0 for a line or a polygon.
    doubtful : bool
        Whether it may be on the wrong stream, as near a confluence, and should be checked.
    note : str
        Why it is doubtful or could not be placed, or that it is on a lake or a level river.
        Otherwise empty.
    known_area : float
        The drainage area that was given for it, in m², or NaN.
    misfit : float
        The area that drains to it over ``known_area``, less 1: -0.1 if it is a tenth too small.
    bank : (int, int) or None
        The (row, column) of a bank, such as a road's, if short cuts through it and others would
        change the basin's area by over a tenth.
    cut_area : float
        The area that would then drain to it, in m². NaN if there is no such bank.
    """

    cell: tuple[int, int] | None
    moved: float = math.nan
    doubtful: bool = False
    note: str = ""
    known_area: float = math.nan
    misfit: float = math.nan
    bank: tuple[int, int] | None = None
    cut_area: float = math.nan


class Placed(NamedTuple):
    """A gauge, and the flat indices of the ``cells`` whose water it takes. None if it is lost.

    If it has a known area, ``nearest_area`` is the area in m² that it would have had without.
    """

    gauge: Gauge
    cells: np.ndarray = np.empty(0, np.int64)
    nearest_area: float = math.nan


def noted(gauge: Gauge, note: str, doubtful: bool = True) -> Gauge:
    return replace(gauge, doubtful=gauge.doubtful or doubtful, note=f"{gauge.note} {note}".strip())


def with_misfit(gauge: Gauge, area: float) -> Gauge:
    """The gauge, judged by the ``area`` that drains to it."""
    if math.isnan(gauge.known_area):
        return gauge
    gauge = replace(gauge, misfit=area / gauge.known_area - 1)
    if abs(gauge.misfit) <= _MOST_MISFIT:
        return gauge
    message = tr(
        "It drains {ratio} times its known area. Check its place and the area's unit, and that the "
        "DEM holds all of its basin."
    )
    return noted(gauge, message.format(ratio=figure(area / gauge.known_area, 3)))


def unit_notes(placed: Sequence[Placed]) -> list[str]:
    """A warning if most known areas would fit their nearest channels as square miles."""
    ratios = np.array([one.nearest_area / one.gauge.known_area for one in placed])
    ratios = ratios[np.isfinite(ratios)]
    count = int(np.count_nonzero(np.abs(ratios / _KM2_IN_SQUARE_MILE - 1) <= _MOST_MISFIT))
    if count < _LEAST_FOR_A_UNIT or count <= ratios.size / 2:
        return []
    message = tr(
        "At {count} of {total} gauges, the nearest channel drains about 2.59 times the known area. "
        "The areas seem to be in square miles, and may have moved gauges to the wrong streams. "
        "Convert them, and run again."
    )
    return [message.format(count=figure(count), total=figure(ratios.size))]
