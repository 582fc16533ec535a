"""Traces a ``Network`` from a grid of D8 flow directions."""

from __future__ import annotations

import numpy as np

from ..drainage.neighbours import COLUMN_STEP, NO_DIRECTION, OUTLET, ROW_STEP
from ..drainage.paths import longest_paths, step_lengths
from ..grid import Grid
from ..runtime.jit import kernel
from ..runtime.memory import require_memory
from ..runtime.tilewise import Cells, memory_mapped
from .assembly import Pieces, assemble
from .network import Network

_BYTES_PER_CHANNEL_CELL = 260


def trace_network(
    direction: Cells,
    cells: np.ndarray,
    up_area: np.ndarray,
    grid: Grid,
    lake_ids: Cells | None = None,
    stops: np.ndarray | None = None,
) -> tuple[Network, np.ndarray]:
    """The network of the channel ``cells``, and the flat index of each basin's outlet cell.

    ``cells`` are sorted flat indices. A line whose next cell is not among them runs on to its
    centre, unless its own is among ``stops``. ``up_area`` is the drainage area of each.
    ``direction`` has the D8 codes of ``drainage.neighbours``. Lines join cell centres, as (column,
    row) with a centre at a half. An outlet beside the edge or nodata runs on to its cell's border;
    any other ends at its centre.

    The inlets of a lake come out in order round its shore, because their paths across it never
    cross. A stream from an island takes its place among them where its path joins theirs.
    """
    require_memory(_BYTES_PER_CHANNEL_CELL * cells.size, direction.shape)
    rows, columns = direction.shape
    row, column = np.divmod(cells, columns)
    code = direction[row, column]
    flowing = code != OUTLET
    heading = code.astype(np.int64)
    heading[~flowing] = _ways_out(memory_mapped(direction), row[~flowing], column[~flowing])

    share = np.where(flowing, 1.0 if stops is None else ~np.isin(cells, stops), 0.5)
    onward = cells + ROW_STEP[code] * np.int64(columns) + COLUMN_STEP[code]
    below = np.searchsorted(cells, onward).clip(max=cells.size - 1)
    flowing &= (cells[below] == onward) & (share > 0)
    # Clockwise from a cell's outflow is left to right for someone facing upstream.
    side = (heading + 4 - heading[below]) % 8 * (-1 if grid.mirrored else 1) * flowing
    below[~flowing] = -1
    step = np.column_stack([COLUMN_STEP[heading] * share, ROW_STEP[heading] * share])
    centre = np.column_stack([column, row]) + 0.5
    run = step_lengths(grid, rows)

    lake = np.zeros(cells.size, np.int64) if lake_ids is None else lake_ids[row, column]
    is_source = np.bincount(below[flowing], minlength=cells.size) == 0
    head_length = np.zeros(cells.size)
    head_length[is_source] = longest_paths(direction, cells[is_source], run)[0]
    submerged = (lake > 0) & flowing & (lake[below] == lake)

    network, link_of = assemble(
        Pieces(
            below=below,
            side=side,
            length=run[row, heading] * share,
            up_area=up_area,
            xy=np.hstack([centre, centre + step]).reshape(-1, 2),
            start=np.arange(0, 2 * cells.size + 1, 2),
            lake=lake,
            submerged=submerged,
            head_length=head_length,
        )
    )
    # A lake with no inlet is a source too, whose divide lies beyond the channel cells within it.
    exits = np.flatnonzero((lake > 0) & ~submerged & (link_of >= 0))
    exits = exits[network.inflows[link_of[exits]] == 0]
    network.head_length[link_of[exits]] = longest_paths(direction, cells[exits], run)[0]
    return network, cells[~flowing & (link_of >= 0)]


@kernel
def _ways_out(direction: np.ndarray, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
    """For each outlet, a code that points off the grid or at nodata, or else ``OUTLET``."""
    codes = np.zeros(rows.size, np.int64)
    for index in range(rows.size):
        for code in (7, 5, 3, 1, 8, 6, 4, 2):  # the four sides, and then the corners
            row, column = rows[index] + ROW_STEP[code], columns[index] + COLUMN_STEP[code]
            inside = 0 <= row < direction.shape[0] and 0 <= column < direction.shape[1]
            if not inside or direction[row, column] == NO_DIRECTION:
                codes[index] = code
                break
    return codes
