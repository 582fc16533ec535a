"""Where water leaves a depression whose pass lies across a flat."""

from __future__ import annotations

import numpy as np

from ..drainage.neighbours import COLUMN_STEP, ROW_STEP
from ..runtime.jit import kernel
from .hollows import Hollows


def nearest_on_rims(
    hollows: Hollows, passes: np.ndarray, nodes: np.ndarray, last: np.ndarray
) -> np.ndarray:
    """The cell of each node's rim that is fewest steps from its pass, which is that of ``last``."""
    ground = hollows.heights, hollows.basins, hollows.diagonals
    return _search(*ground, hollows.end, hollows.cells, passes, nodes, last)


@kernel
def _search(
    heights: np.ndarray,
    basins: np.ndarray,
    diagonals: bool,
    end: np.ndarray,
    cells: np.ndarray,
    passes: np.ndarray,
    nodes: np.ndarray,
    last: np.ndarray,
) -> np.ndarray:
    """A pit lies within a node if its cells lie within the node's, in the order of the hollows."""
    rows, columns = heights.shape
    rims, seen = passes.copy(), np.zeros(heights.shape, np.int32)
    queue = np.empty(heights.size, np.int32)
    for index in range(passes.size):
        node, outer = nodes[index], last[index]
        level, queue[0] = heights.ravel()[passes[index]], passes[index]
        done, count = 0, 1
        while done < count:
            row, column = divmod(queue[done], columns)
            for code in range(1, 9, 1 if diagonals else 2):
                r, c = row + ROW_STEP[code], column + COLUMN_STEP[code]
                if not (0 <= r < rows and 0 <= c < columns and heights[r, c] <= level):
                    continue
                place = end[basins[r, c]]
                if seen[r, c] > index or not end[outer] - cells[outer] < place <= end[outer]:
                    continue
                if heights[r, c] < level and end[node] - cells[node] < place <= end[node]:
                    rims[index], count = queue[done], 0
                    break
                seen[r, c], queue[count] = index + 1, r * columns + c
                count += 1
            done += 1
    return rims
