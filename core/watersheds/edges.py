"""Finds where the DEM's edge, or nodata, may have cut a basin short."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..drainage.neighbours import COLUMN_STEP, ROW_STEP
from ..geometry.runs import Footprint
from ..screening.patches import SEA
from .flow import Flow
from .nesting import Nesting

_OUTLET_CELLS = 2  # this near the outlet, the DEM's edge is just where the river leaves


@dataclass(frozen=True, eq=False)
class Edges:
    """The cells in or beside any basin that drain to the DEM's edge or to nodata, in reading order.

    ``sea_level`` is the lowest level of the sea beside each, or infinite if there is none.
    """

    shape: tuple[int, ...]
    rows: np.ndarray
    columns: np.ndarray
    sea_level: np.ndarray

    def share(self, cells: Footprint, mouths: np.ndarray, level: float) -> float:
        """The fraction of the cells just outside a basin that are among these.

        The true basin may go on beyond those. A coast does not count, and nor does the edge just
        where the river leaves by ``mouths``. A "sea" that is higher than the ``level`` of the
        outlet is a lake that the edge has cut off, so it does count.
        """
        near = slice(*np.searchsorted(self.rows, [cells.top, cells.top + cells.first.size]))
        if near.start == near.stop:
            return 0.0
        rows, columns, wider = self.rows[near], self.columns[near], cells.widened(self.shape)
        lost = wider.holds(rows, columns) & ~cells.holds(rows, columns)
        lost &= self.sea_level[near] > level
        if not lost.any():
            return 0.0
        near_outlet = np.arange(-_OUTLET_CELLS, _OUTLET_CELLS + 1)
        width = self.shape[1] + 2 * _OUTLET_CELLS  # so that no row runs over into the next
        row, column = np.divmod(mouths, self.shape[1])
        beside = (row * width + column)[:, None, None] + near_outlet * width + near_outlet[:, None]
        apart = ~np.isin(rows[lost] * width + columns[lost], beside)
        return int(np.count_nonzero(apart)) / (wider.count() - cells.count())


def find_edges(flow: Flow, nesting: Nesting) -> Edges:
    pieces, shape = nesting.pieces, flow.direction.shape
    everything = pieces.runs.footprint(np.arange(pieces.below.size + 1) > 0, 0, shape[0])
    rows, columns = np.divmod(flow.ways_out, shape[1])
    near = everything.widened(shape).holds(rows, columns)
    rows, columns = rows[near], columns[near]
    around = (
        (rows[:, None] + ROW_STEP).clip(0, shape[0] - 1),
        (columns[:, None] + COLUMN_STEP).clip(0, shape[1] - 1),
    )
    levels = np.where(flow.flags[around] == SEA, flow.elevation_with_sea[around], np.inf)
    return Edges(shape, rows, columns, levels.min(axis=1))
