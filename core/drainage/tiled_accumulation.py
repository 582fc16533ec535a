"""Flow accumulation and basins of a DEM that is too large for memory, after Barnes (2017).

Each tile is read twice. The first pass finds its *exits*, the cells that drain into another tile,
and the exit by which water leaves again from each cell of its first and last rows. So each exit
leads to at most one other, and the exits form trees that are small enough to solve in memory. That
gives what flows into each tile, and the second pass accumulates the tile with that inflow added.
"""

from __future__ import annotations

from typing import Any, Callable, NamedTuple

import numpy as np

from ..runtime.jit import kernel
from ..runtime.sheets import Sheet, require_alike
from ..runtime.tiles import Tile
from ..runtime.tilewise import Cells, empty_like, map_tasks, tiles_of
from .neighbours import COLUMN_STEP, NO_DIRECTION, ROW_STEP
from .walks import add_downstream, inherit_labels, prepare


class _Inflow(NamedTuple):
    """The ``amounts`` that other tiles send into a tile, and the ``cells`` that receive them."""

    tile: Tile
    cells: np.ndarray
    amounts: np.ndarray


def accumulate_sheet(direction: Cells, weights: Any) -> Cells:
    totals = empty_like(direction, _dtype(direction, weights))
    inflows, totals_in = _first_pass(direction, weights)

    def store(inflow: _Inflow) -> None:
        totals[inflow.tile.rows] = totals_in(inflow)

    map_tasks(direction, store, inflows)
    return totals


def sheet_totals_at(direction: Cells, weights: Any, cells: np.ndarray) -> np.ndarray:
    """The flow accumulation at those flat indices alone, which needs no scratch file for the rest."""
    inflows, totals_in = _first_pass(direction, weights)
    origins = (
        np.array([inflow.tile.rows.start for inflow in inflows], np.int64) * direction.shape[1]
    )
    order = np.argsort(cells)
    parts = np.split(cells[order], np.searchsorted(cells[order], origins[1:]))

    def pick(job: tuple[_Inflow, np.ndarray]) -> np.ndarray:
        inflow, wanted = job
        picked: np.ndarray = totals_in(inflow).ravel()[wanted - origins[inflow.tile.number]]
        return picked

    totals: np.ndarray = np.empty(cells.size, _dtype(direction, weights))
    totals[order] = np.concatenate(map_tasks(direction, pick, list(zip(inflows, parts))))
    return totals


def _dtype(direction: Cells, weights: Any) -> type:
    if weights is not None:
        return float
    return np.int32 if direction.size < 2**31 else np.int64


def _first_pass(
    direction: Cells, weights: Any
) -> tuple[list[_Inflow], Callable[[_Inflow], np.ndarray]]:
    """Returns the inflow of each tile, and a function that accumulates a tile from its inflow."""
    tiles, dtype = tiles_of(direction), _dtype(direction, weights)
    require_alike(direction, [weights])

    def own_totals(tile: Tile, codes: np.ndarray) -> np.ndarray:
        if weights is None:
            ones: np.ndarray = (codes != NO_DIRECTION).astype(dtype)
            return ones
        whole = weights if isinstance(weights, Sheet) else np.broadcast_to(weights, direction.shape)
        return np.where(codes == NO_DIRECTION, 0.0, np.asarray(whole[tile.rows], float))

    def leave(tile: Tile) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        given = direction[tile.rows]
        (codes, waiting), (exits, targets) = prepare(given), _exits(given)
        own, labels = own_totals(tile, codes), np.full(codes.shape, -1, np.int32)
        add_downstream(codes, waiting, own)
        labels.ravel()[exits] = np.arange(1, exits.size + 1)
        return targets, _labels_at_ends(codes, labels), own.ravel()[exits]

    targets, ends, carried = zip(*map_tasks(direction, leave, tiles))
    first = np.cumsum([0, *map(len, targets)], dtype=np.int64)
    ends = [np.where(end, end + before, 0) for end, before in zip(ends, first)]
    receiver, cell, below = _across(tiles, targets, ends)
    flow = np.concatenate(carried)
    _pass_on(below - 1, flow)

    def totals_in(inflow: _Inflow) -> np.ndarray:
        tile, cells, amounts = inflow
        codes, waiting = prepare(direction[tile.rows])
        own = own_totals(tile, codes)
        np.add.at(own.ravel(), cells, amounts * (codes.ravel()[cells] != NO_DIRECTION))
        add_downstream(codes, waiting, own)
        return own

    entering = (receiver == tile.number for tile in tiles)
    return [_Inflow(t, cell[mine], flow[mine]) for t, mine in zip(tiles, entering)], totals_in


def label_sheet(direction: Cells, outlets: np.ndarray) -> Cells:
    """``label_basins`` for a sheet: the same two passes, with labels passed upstream."""
    tiles, labelled, columns = (
        tiles_of(direction),
        empty_like(direction, np.int32),
        direction.shape[1],
    )

    def begun(tile: Tile, at_exits: np.ndarray | None) -> tuple[np.ndarray, ...]:
        """A tile's codes, its labels at outlets and exits, and the targets of its exits.

        In the first pass ``at_exits`` is not known, so the exits are numbered after the outlets.
        """
        given = direction[tile.rows]
        (exits, targets), labels = _exits(given), np.full(given.shape, -1, np.int32)
        labels.ravel()[exits] = (
            outlets.size + 1 + np.arange(exits.size) if at_exits is None else at_exits
        )
        cells = outlets - np.int64(tile.rows.start) * columns
        within = np.flatnonzero((cells >= 0) & (cells < given.size))
        labels.ravel()[cells[within]] = within + 1
        return prepare(given)[0], labels, targets

    def leave(tile: Tile) -> tuple[np.ndarray, np.ndarray]:
        codes, labels, targets = begun(tile, None)
        return targets, _labels_at_ends(codes, labels)

    targets, ends = zip(*map_tasks(direction, leave, tiles))
    first = np.cumsum([0, *map(len, targets)], dtype=np.int64)
    ends = [end + before * (end > outlets.size) for end, before in zip(ends, first)]
    onward = np.append(np.arange(outlets.size + 1), _across(tiles, targets, ends)[2])
    while onward.max() > outlets.size:
        onward = onward[onward]

    def finish(job: tuple[Tile, np.ndarray]) -> None:
        codes, labels, _ = begun(*job)
        inherit_labels(codes, labels)
        labelled[job[0].rows] = labels

    map_tasks(
        direction, finish, list(zip(tiles, np.split(onward[outlets.size + 1 :], first[1:-1])))
    )
    return labelled


def _exits(codes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The cells that drain out over a tile's first or last row, and the target of each.

    A target is -1 for the tile above or 1 for the tile below, and the column that is entered there.
    """
    (rows, columns), found = codes.shape, []
    for row, way in ((0, -1), (rows - 1, 1)):
        code = np.where(codes[row] == NO_DIRECTION, 0, codes[row])
        beyond = np.arange(columns) + COLUMN_STEP[code]
        column = np.flatnonzero((ROW_STEP[code] == way) & (beyond >= 0) & (beyond < columns))
        found.append(np.column_stack([row * columns + column, 0 * column + way, beyond[column]]))
    both = np.concatenate(found)
    return both[:, 0], both[:, 1:].astype(np.int32)


def _labels_at_ends(codes: np.ndarray, labels: np.ndarray) -> np.ndarray:
    """For each cell of the first and last rows, the first label downstream of it, or 0."""
    for row in (slice(0, 1), slice(-1, None)):
        inherit_labels(codes, labels, row)
    return labels[[0, -1]]


def _across(tiles: list[Tile], targets: Any, ends: Any) -> tuple[np.ndarray, ...]:
    """For each exit: the tile that it leads to, the cell there, and that cell's label or 0."""
    way, column = np.concatenate(targets).T
    receiver = np.repeat(np.arange(len(tiles)), list(map(len, targets))) + way
    known, rises = receiver.clip(0, len(tiles) - 1), (way < 0).astype(np.int64)
    last_row = np.array([tile.rows.stop - tile.rows.start - 1 for tile in tiles], np.int64)
    cell = rises * last_row[known] * ends[0].shape[1] + column
    return receiver, cell, np.array(ends)[known, rises, column] * (receiver == known)


@kernel
def _pass_on(below: np.ndarray, totals: np.ndarray) -> None:
    """Accumulate ``totals`` down the trees of exits. ``below`` is each one's next, or -1."""
    waiting = np.bincount(below + 1, np.ones(below.size), below.size + 1)[1:]
    for start in range(below.size):
        node = start
        while waiting[node] == 0 and below[node] >= 0:
            waiting[node] = -1
            totals[below[node]] += totals[node]
            node = below[node]
            waiting[node] -= 1
