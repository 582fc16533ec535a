"""The record of what was cut."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..grid import Grid
from ..results.features import Features, Geometry
from ..runtime.tilewise import Cells


@dataclass(frozen=True, eq=False)
class Cuts(Features):
    """The lines along which ``condition_dem`` lowered a DEM, each drawn downstream.

    Attributes
    ----------
    kind : ndarray of str
        For each cut, "culvert", "river" or "breach". They are listed in that order.
    length : ndarray
        Its length on the ground, in metres.
    depth : ndarray
        How far its deepest cell lies below the DEM as it was given, in metres.
    volume : ndarray
        The ground that it removed, in m³. Together they make up the whole change to the DEM.
    xy : ndarray of shape (n, 2)
        The vertices of all the cuts in pixel coordinates, (column, row), in which the centre of
        ``dem[0, 0]`` is (0.5, 0.5).
    start : ndarray of int
        Where each cut begins in ``xy``, and then the number of vertices.
    """

    kind: np.ndarray
    length: np.ndarray
    depth: np.ndarray
    volume: np.ndarray
    xy: np.ndarray
    start: np.ndarray

    _columns = ("kind", "length", "depth", "volume")

    def __len__(self) -> int:
        return self.kind.size

    def line(self, index: int) -> np.ndarray:
        """The vertices of one cut, as in ``xy``.

        Parameters
        ----------
        index : int
            Which cut, from 0.
        """
        return self.xy[self.start[index] : self.start[index + 1]]

    def _geometries(self) -> list[Geometry]:
        return self._lines(self.xy, self.start)


class Paths(NamedTuple):
    """Chains of neighbouring cells, end to end. ``sizes`` holds the number of cells in each.

    ``cells`` are flat indices, and ``lowered`` is how far each was lowered, in the DEM's unit.
    """

    cells: np.ndarray
    lowered: np.ndarray
    sizes: np.ndarray


NO_PATHS = Paths(np.empty(0, np.int64), np.empty(0), np.empty(0, np.int64))


def joined(paths: Sequence[Paths]) -> Paths:
    return Paths(*map(np.concatenate, zip(NO_PATHS, *paths)))


def steps_along(cells: np.ndarray, shape: tuple[int, ...], grid: Grid) -> np.ndarray:
    """The distance to each cell from the one before it, by the cell size in that one's row."""
    row, column = np.divmod(cells, shape[1])
    dx, dy = grid.widths(shape[0])[row[:-1]], grid.heights(shape[0])[row[:-1]]
    return np.append(0, np.hypot(np.diff(column) * dx, np.diff(row) * dy))[: cells.size]


def measure_cuts(
    kinds: Mapping[str, Paths], given: Cells, cut: Cells, grid: Grid, z_factor: float
) -> Cuts:
    cells, lowered, sizes = joined(list(kinds.values()))
    start = np.append(0, np.cumsum(sizes))
    row, column = np.divmod(cells, given.shape[1])
    steps = steps_along(cells, given.shape, grid)
    steps[start[:-1]] = 0
    below = np.where(lowered > 0, given[row, column].astype(float) - cut[row, column], 0)
    return Cuts(
        kind=np.repeat(list(kinds), [paths.sizes.size for paths in kinds.values()]),
        length=np.add.reduceat(steps, start[:-1]),
        depth=np.maximum.reduceat(below, start[:-1]) * z_factor,
        volume=np.add.reduceat(lowered * grid.areas(len(given))[row], start[:-1]) * z_factor,
        xy=np.column_stack([column, row]) + 0.5,
        start=start,
    )
