"""The basins of a report, in the order in which it shows them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from ...core import Watershed, Watersheds
from .basin_curves import COLOURS, Curve, colours_of


class Shown(NamedTuple):
    """A basin, its ``row`` in the table output from 0, and its ``colour`` if it has its own.

    ``tag`` is what a map has room for: a sub-basin's number, or else the name.
    """

    name: str
    basin: Watershed
    row: int
    colour: str
    tag: str


def list_basins(found: Watersheds, names: Sequence[str]) -> list[Shown]:
    """Every basin, after those that lead: the outlets' whole basins if few, or else the largest.

    ``names`` are those of ``found.basins`` and then of ``found.whole_basins``.
    """
    basins, first_whole = (*found.basins, *found.whole_basins), len(found.basins)
    rows = [*range(first_whole, len(basins)), *range(first_whole)]
    leading = rows[: len(found.whole_basins)] or [r for r in rows if basins[r].gauge >= 0]
    if len(rows) > len(COLOURS) and not 0 < len(leading) <= len(COLOURS):
        leading = [max(rows, key=lambda row: basins[row].measures["area"])]
    rows = list(dict.fromkeys([*leading, *rows]))
    numbered = [row for row in range(first_whole) if basins[row].gauge < 0]
    tags = {row: str(number) for number, row in enumerate(numbered, 1)}
    return [
        Shown(names[row], basins[row], row, colour, tags.get(row, names[row]))
        for row, colour in zip(rows, colours_of(len(rows), len(leading)))
    ]


def curves_of(
    shown: Sequence[Shown], points: Callable[[Watershed], tuple[np.ndarray, np.ndarray]]
) -> list[Curve]:
    """Each basin's curve, whose x and y are its ``points``."""
    return [Curve(one.name, *points(one.basin), one.colour) for one in shown]
