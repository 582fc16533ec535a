"""D8 flow directions on a filled DEM: down slopes, across flats and through lakes."""

from __future__ import annotations

import numpy as np

from ..grid import Grid
from ..runtime.parallel import row_strips, spread
from ..runtime.progress import SILENT, Progress
from ..runtime.sheets import Sheet
from ..runtime.tilewise import Cells, in_memory
from .descent import descend, inverse_runs_of
from .flats import drain_flats, flat_outlets, keep_one_exit
from .lakes import Lakes
from .neighbours import COLUMN_STEP, FLAT, ROW_STEP
from .tiled_routing import route_sheet

_SEEDS_PER_TASK = 2048  # outlets of flats: enough to be worth handing to a thread


def flow_directions(
    elevation: Cells,
    lakes: Lakes,
    grid: Grid,
    diagonals: bool,
    descent: str = "steepest",
    progress: Progress = SILENT,
) -> tuple[Cells, np.ndarray]:
    """Each cell's D8 flow direction, and the flat index of the cell by which each lake is left.

    Cells beside the edge or nodata drain into it. On a flat, water takes the fewest steps to a
    cell that drains. A lake has one exit even where its rim is tied. Ties go to a side before a
    corner, and then to the lower ground under the water, and last by a hash that favours no
    compass direction.
    """
    if isinstance(elevation, Sheet):
        runs = inverse_runs_of(grid, len(elevation), descent)
        return route_sheet(elevation, lakes, runs, diagonals, progress)
    filled, ids = in_memory(lakes.filled), in_memory(lakes.ids)
    return _route(filled, elevation, ids, lakes.count, grid, diagonals, descent, progress)


def directions_to_pits(
    elevation: np.ndarray, grid: Grid, diagonals: bool, descent: str, progress: Progress = SILENT
) -> tuple[np.ndarray, np.ndarray]:
    """The D8 flow directions of an unfilled DEM, and which cells have no way down."""
    no_lakes = np.zeros(elevation.shape, np.int32)
    direction, _ = _route(elevation, elevation, no_lakes, 0, grid, diagonals, descent, progress)
    return direction, direction == FLAT


def _route(
    filled: np.ndarray,
    elevation: np.ndarray,
    ids: np.ndarray,
    lake_count: int,
    grid: Grid,
    diagonals: bool,
    descent: str,
    progress: Progress,
) -> tuple[np.ndarray, np.ndarray]:
    inverse_runs = inverse_runs_of(grid, len(elevation), descent)
    direction = np.empty(filled.shape, np.uint8)
    strips = row_strips(*filled.shape)
    spread(
        lambda s: descend(filled, elevation, s.start, s.stop, diagonals, inverse_runs, direction),
        strips,
        progress.part(0, 0.3),
    )
    exits = np.zeros(lake_count + 1, np.int64)
    if lake_count:
        keep_one_exit(filled, ids, 0, len(filled), direction, exits)

    seeds = np.concatenate(
        spread(
            lambda s: flat_outlets(filled, direction, s.start, s.stop, diagonals),
            strips,
            progress.part(0.3, 0.45),
        )
    )
    # Flats at different levels never meet, so they can be drained at the same time.
    levels = filled.ravel()[seeds]
    order = np.argsort(levels, kind="stable")
    seeds, levels = seeds[order], levels[order]
    cuts = np.unique(np.searchsorted(levels, levels[::_SEEDS_PER_TASK]))
    spread(
        lambda part: drain_flats(
            filled,
            elevation,
            ids,
            part,
            np.zeros(part.size, np.int64),
            diagonals,
            direction,
            exits,
            0,
        ).size,
        np.split(seeds, cuts[1:]),
        progress.part(0.45, 1),
    )
    return direction, exits[1:] - 1


def outlet_points(direction: Cells, cells: np.ndarray) -> np.ndarray:
    """The point halfway from each of ``cells`` to the one that it drains to.

    It is given as (column, row), measured from the outer corner of the first cell.
    """
    row, column = np.divmod(cells, direction.shape[1])
    code = direction[row, column]
    return np.column_stack([column + 0.5 + COLUMN_STEP[code] / 2, row + 0.5 + ROW_STEP[code] / 2])
