"""The compound rank by which morphometry papers put sub-basins in an order of priority."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from ..results.result import Result, Table

LINEAR = ("rb", "density", "frequency", "texture", "overland")  # ranked from the largest
SHAPE = ("form", "elongation", "circular", "gravelius")  # ranked from the smallest
_TIED = 1e-9  # of a value; rounding must not choose between equal ones


@dataclass(frozen=True, eq=False)
class Ranking(Result):
    """Basins in order of their compound rank, which is a convention and no measure of erosion.

    Each array has a row for each basin that was ranked.

    Attributes
    ----------
    basins : ndarray of int
        Their indices in ``Watersheds.basins``, in rising order.
    measures : tuple of str
        The nine keys of ``Watershed.measures`` that were ranked. The first five, of the streams,
        give rank 1 to the largest value. The other four, of shape, give it to the smallest.
    ranks : ndarray of shape (n, 9)
        The rank by each measure. Tied basins share the mean of their ranks. Those that lack the
        measure, as one with a single order of stream lacks RB, are tied for last.
    priority : ndarray of float
        The compound rank: the mean of the nine. The lowest has the highest priority.
    place : ndarray of int
        The place by ``priority``, from 1. Tied basins share the first of their places: 1, 2, 2, 4.
    place_without : ndarray of int, of shape (n, 9)
        The place if each measure in turn is left out.
    """

    basins: np.ndarray
    measures: tuple[str, ...]
    ranks: np.ndarray
    priority: np.ndarray
    place: np.ndarray
    place_without: np.ndarray

    @property
    def place_range(self) -> np.ndarray:
        """Each basin's best and worst place if any one measure is left out, of shape (n, 2)."""
        return np.column_stack([self.place_without.min(axis=1), self.place_without.max(axis=1)])

    def _table(self) -> Table:
        best, worst = self.place_range.T
        return {
            "basin_id": self.basins + 1,
            "priority": self.priority,
            "prio_place": self.place,
            "prio_best": best,
            "prio_worst": worst,
            **{f"rank_{name}": ranks for name, ranks in zip(self.measures, self.ranks.T)},
        }


def rank_basins(measures: Mapping[int, Mapping[str, float]]) -> Ranking | None:
    """Rank those of the numbered basins that have streams. None if they are fewer than two."""
    basins = sorted(index for index, own in measures.items() if own["streams"] > 0)
    if len(basins) < 2:
        return None
    names = (*LINEAR, *SHAPE)
    values = np.array([[measures[index][name] for index in basins] for name in names], float)
    values[: len(LINEAR)] *= -1
    ranks = np.column_stack([np.mean(_rank_span(row), axis=0) for row in values])
    total = ranks.sum(axis=1)
    return Ranking(
        basins=np.array(basins, np.int64),
        measures=names,
        ranks=ranks,
        priority=total / len(names),
        place=_rank_span(total)[0],
        place_without=np.column_stack([_rank_span(total - own)[0] for own in ranks.T]),
    )


def _rank_span(values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The first and the last rank that each value shares, from the smallest. NaN sorts last."""
    ordered, slack = np.sort(values), _TIED * np.abs(values)
    first = np.searchsorted(ordered, values - slack, side="left") + 1
    return first, np.searchsorted(ordered, values + slack, side="right")
