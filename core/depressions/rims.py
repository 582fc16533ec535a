"""Finds the spill point on a depression's own rim, where its pass lies farther off across a flat."""

from __future__ import annotations

import numpy as np

from ..drainage.neighbours import COLUMN_STEP, ROW_STEP
from ..runtime.jit import kernel
from .hollows import Hollows


def nearest_on_rims(
    hollows: Hollows, passes: np.ndarray, nodes: np.ndarray, last: np.ndarray
) -> np.ndarray:
    """For each of ``nodes``, the cell of its rim that is the fewest moves from its pass.

    ``passes`` holds the cells over which the nodes ``last`` spill, as ``Listing`` defines those.
    """
    ground = hollows.heights, hollows.basins, hollows.diagonals
    return _search(*ground, hollows.end, hollows.cells, passes, nodes, last)


@kernel
def _search(
    elevation: np.ndarray,
    basins: np.ndarray,
    diagonals: bool,
    end: np.ndarray,
    cells: np.ndarray,
    passes: np.ndarray,
    nodes: np.ndarray,
    last: np.ndarray,
) -> np.ndarray:
    """Search breadth first from each pass, never above it, to a cell that the node submerges.

    A pit lies within a node if its range of ``Hollows.ground`` lies within the node's.
    """
    rows, columns = elevation.shape
    rims, seen = passes.copy(), np.zeros(elevation.shape, np.int32)
    queue = np.empty(elevation.size, np.int32)
    for index in range(passes.size):
        node, outer = nodes[index], last[index]
        level, queue[0] = elevation.ravel()[passes[index]], passes[index]
        done, count = 0, 1
        while done < count:
            row, column = divmod(queue[done], columns)
            for code in range(1, 9, 1 if diagonals else 2):
                r, c = row + ROW_STEP[code], column + COLUMN_STEP[code]
                if not (0 <= r < rows and 0 <= c < columns and elevation[r, c] <= level):
                    continue
                place = end[basins[r, c]]
                if seen[r, c] > index or not end[outer] - cells[outer] < place <= end[outer]:
                    continue
                if elevation[r, c] < level and end[node] - cells[node] < place <= end[node]:
                    rims[index], count = queue[done], 0
                    break
                seen[r, c], queue[count] = index + 1, r * columns + c
                count += 1
            done += 1
    return rims
