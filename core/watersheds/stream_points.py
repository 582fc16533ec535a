"""Channel cells as a tree of points, in stems.

A *stem* runs upstream from a river's end or a confluence to a source, along the branch that drains
most.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..drainage.neighbours import COLUMN_STEP, OUTLET, ROW_STEP
from ..drainage.paths import step_lengths
from ..networks.network import Network
from ..runtime.jit import kernel
from ..runtime.tilewise import memory_mapped
from .flow import Flow
from .nesting import Nesting


@dataclass(frozen=True, eq=False)
class StreamPoints:
    """One point for each channel cell: stem by stem, upstream, and each after the one it drains to.

    - ``cells``: flat indices.
    - ``below``: the index of the next point downstream, or -1.
    - ``run``: the distance to the next cell, or to the cell's own side where the river ends.
    - ``stem``: its stem, numbered in order from 0.
    """

    cells: np.ndarray
    below: np.ndarray
    run: np.ndarray
    stem: np.ndarray

    def fall(self, values: np.ndarray) -> np.ndarray:
        """Each point's value less that of the next point downstream, or 0 if there is none."""
        return np.where(self.below >= 0, values - values[self.below], 0.0)

    def find(self, cells: np.ndarray) -> np.ndarray:
        """The index of the point at each of those flat indices, or -1 where there is none."""
        order = np.append(np.argsort(self.cells), -1)
        found = order[np.searchsorted(self.cells[order[:-1]], cells)]
        return np.where(np.append(self.cells, -1)[found] == cells, found, -1)

    def part(self, kept: np.ndarray) -> StreamPoints:
        """The points that are ``kept``, which must include all that are upstream of them."""
        index = np.append(np.where(kept, np.cumsum(kept) - 1, -1), -1)
        stem = np.cumsum(np.diff(self.stem[kept], prepend=-1) != 0) - 1
        return StreamPoints(self.cells[kept], index[self.below[kept]], self.run[kept], stem)

    def links(self, network: Network, shape: tuple[int, ...]) -> np.ndarray:
        """Each point's link in ``network``, or -1 for a lone cell that makes no line."""
        column, row = np.minimum(network.xy.astype(np.int64), [shape[1] - 1, shape[0] - 1]).T
        point, last = self.find(row * shape[1] + column), network.start[1:] - 1
        # A line's last vertex is in the next link, or at a cell's side, unless the stream stops.
        is_own = point >= 0
        is_own[last] &= (network.down < 0) & np.all(network.xy[last] % 1 == 0.5, axis=1)
        links = np.full(self.cells.size, -1)
        links[point[is_own]] = np.repeat(np.arange(len(network)), np.diff(network.start))[is_own]
        return links


def stream_points(flow: Flow, nesting: Nesting) -> StreamPoints:
    """The channel cells of the basins, and of every stem that their water goes on through.

    With those, nothing that is measured along a stem depends on where the outlets are.
    """
    # Equal areas are common on a grid, and rounding must not choose between them.
    sizes, wanted = flow.channel_areas.astype(np.float32), nesting.labels.ravel()[flow.channels] > 0
    lowest = nesting.mouths[nesting.mouth_below < 0]
    lowest = lowest[np.isin(lowest, flow.channels[wanted])].astype(np.int64)
    channels = flow.channels.astype(np.int64, copy=False)
    _mark_stems_below(memory_mapped(flow.direction), channels, sizes, lowest, wanted)
    cells, sizes, areas = channels[wanted], sizes[wanted], flow.channel_areas[wanted]

    index, onward = np.arange(cells.size, dtype=np.int64), flow.below(cells)
    below = np.where(onward == cells, -1, np.searchsorted(cells, onward))
    by_size = np.lexsort((-sizes, below))
    largest = by_size[np.diff(below[by_size], prepend=-1) > 0]
    continues = np.full(cells.size, -1)
    continues[largest] = below[largest]
    foot = from_outlet(np.where(continues < 0, index, -1), continues, np.maximum)
    order = np.lexsort((-areas, foot, -sizes[foot]))
    place = np.full(cells.size + 1, -1, np.int64)
    place[order] = index

    row, column = np.divmod(cells[order], flow.direction.shape[1])
    code = flow.direction[row, column]
    run = step_lengths(flow.grid, len(flow.direction))[row, code]
    run = np.where(code == OUTLET, np.sqrt(flow.cell_areas[row]) / 2, run)
    return StreamPoints(cells[order], place[below[order]], run, np.cumsum(continues[order] < 0) - 1)


def from_outlet(values: np.ndarray, below: np.ndarray, combine: np.ufunc = np.add) -> np.ndarray:
    """Each node's value combined with all those downstream. Every round doubles the reach."""
    values, below = values.copy(), below.copy()
    active = np.flatnonzero(below >= 0)
    while active.size:
        lower = below[active]
        values[active], below[active] = combine(values[active], values[lower]), below[lower]
        active = active[below[active] >= 0]
    return values


@kernel
def _mark_stems_below(
    direction: np.ndarray,
    channels: np.ndarray,
    sizes: np.ndarray,
    mouths: np.ndarray,
    marked: np.ndarray,
) -> None:
    """Mark the ``channels`` downstream of ``mouths``, and up the largest branch from each of those."""
    rows, columns = direction.shape
    for cell in mouths:
        while direction[cell // columns, cell % columns] != OUTLET:
            code = direction[cell // columns, cell % columns]
            cell += ROW_STEP[code] * columns + COLUMN_STEP[code]
            at = _place(channels, cell)
            if marked[at]:
                break
            while at >= 0 and not marked[at]:
                marked[at] = True
                row, column, at = channels[at] // columns, channels[at] % columns, -1
                for way in range(1, ROW_STEP.size):
                    r, c = row - ROW_STEP[way], column - COLUMN_STEP[way]
                    if not (0 <= r < rows and 0 <= c < columns and direction[r, c] == way):
                        continue
                    other = _place(channels, r * columns + c)
                    # Of equal branches, the one that comes first on the grid is taken.
                    if other >= 0 and (at < 0 or (sizes[other], at) > (sizes[at], other)):
                        at = other


@kernel
def _place(cells: np.ndarray, cell: int) -> int:
    """Its index among the sorted ``cells``, or -1. Numba is slow to compile ``np.searchsorted``."""
    low, high = 0, cells.size - 1
    while low < high:
        middle = (low + high) // 2
        if cells[middle] < cell:
            low = middle + 1
        else:
            high = middle
    return low if cells[low] == cell else -1
