"""D8 flow directions of a DEM that is too large for memory, one tile at a time.

Slopes, and flats within one tile, are settled at once. Flats that reach a seam are searched in
rounds until the tiles agree. ``seams.py`` defines the terms, and works through two examples.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..geometry.regions import label_regions, relabel
from ..runtime.progress import Progress
from ..runtime.sheets import Sheet, TileStore
from ..runtime.tiles import Tile
from ..runtime.tilewise import Cells, empty_like, map_tasks, memory_mapped, persist, tiles_of
from .descent import descend
from .flats import (
    CLOSED,
    RANK_COLUMNS,
    drain_flats,
    flat_outlets,
    keep_one_exit,
    level_beyond,
    rank_ways,
)
from .lakes import Lakes
from .neighbours import FLAT, OUTLET
from .seams import Assignment, Borders, Findings, Offers, Seams


class _Layers(NamedTuple):
    """A tile with its halo: the filled DEM, the DEM itself, and each cell's lake or 0."""

    filled: np.ndarray
    elevation: np.ndarray
    ids: np.ndarray


def route_sheet(
    elevation: Sheet, lakes: Lakes, inverse_runs: np.ndarray, diagonals: bool, progress: Progress
) -> tuple[Cells, np.ndarray]:
    """The flow directions, and the flat index of each lake's exit, as ``flow_directions`` gives."""
    tiles, exits = tiles_of(elevation, 1), np.empty(lakes.count, np.int64)
    router = _Router(elevation, lakes, inverse_runs, diagonals)
    begun = map_tasks(elevation, router.begin, tiles, progress.part(0, 0.5))
    seams = Seams(tiles, elevation.shape[1], [borders for borders, _ in begun], diagonals)
    for _, (lake, cell) in begun:
        exits[lake - 1] = cell
    del begun
    rounds = 0
    while assignments := seams.assignments():
        rounds += 1
        seams.update(map_tasks(elevation, router.search, assignments, progress.quiet()))
        progress.update(0.8 - 0.3 * 0.97**rounds)  # the number of rounds is not known
    last_round = seams.final_assignments()
    for lake, cell in map_tasks(elevation, router.finish, last_round, progress.part(0.8, 1)):
        exits[lake - 1] = cell
    lake, cell = seams.exits()
    exits[lake - 1] = cell
    return router.direction, exits


class _Router:
    """The tasks on one tile.

    Within a task, cells are numbered from the start of the tile's window, which includes its halo.
    In what a task takes or returns, they are numbered through the whole DEM.
    """

    def __init__(
        self, elevation: Sheet, lakes: Lakes, inverse_runs: np.ndarray, diagonals: bool
    ) -> None:
        self._elevation, self._filled, self._ids = (
            persist(elevation),
            persist(lakes.filled),
            persist(lakes.ids),
        )
        self._count, self._runs, self._diagonals = lakes.count, inverse_runs, diagonals
        self._begun, self.direction = (empty_like(elevation, np.uint8) for _ in range(2))
        self._store, self._pieces = TileStore(elevation), TileStore(elevation)

    def begin(self, tile: Tile) -> tuple[Borders, tuple[np.ndarray, np.ndarray]]:
        """Route the slopes, and the flats that reach no seam, and save the rest for the rounds.

        Returns the tile's borders, and the lakes whose exits are now known, with those exits.
        """
        filled, elevation, ids = layers = self._layers(tile)
        top, bottom, origin = tile.own.start, tile.own.stop, self._origin(tile)
        direction, exits = np.full(filled.shape, OUTLET, np.uint8), self._no_exits()
        descend(filled, elevation, top, bottom, self._diagonals, self._runs[tile.window], direction)
        keep_one_exit(filled, ids, top, bottom, direction, exits)

        # A lake on a seam is closed for now, and its best exit in this tile becomes an offer.
        # Such offers are ranked as ``keep_one_exit`` ranks them: by their fall, and then by cell.
        ends = [top, bottom - 1]
        shared = np.setdiff1d(ids[ends], 0)
        own = exits[shared][exits[shared] > 0] - 1
        ranks = np.zeros((own.size, RANK_COLUMNS))
        ranks[:, 0] = [level_beyond(filled, direction, cell) for cell in own]
        ranks[:, 1] = own + origin
        codes = direction.ravel()[own]
        direction.ravel()[own], exits[shared] = FLAT, CLOSED

        seeds = flat_outlets(filled, direction, top, bottom, self._diagonals)
        pieces = self._label_pieces(tile, filled, direction, seeds)
        waiting = pieces.ravel()[seeds] > 0
        starts = np.zeros(np.count_nonzero(~waiting), np.int64)
        drain_flats(*layers, seeds[~waiting], starts, self._diagonals, direction, exits, origin)
        self._begun[tile.rows] = direction[tile.own]
        # The grid of pieces is saved run-length encoded, since it is mostly zeros.
        runs = np.append(0, np.flatnonzero(pieces.ravel()[1:] != pieces.ravel()[:-1]) + 1)
        self._store.put(tile.number, seeds[waiting], pieces.ravel()[seeds[waiting]], shared)
        self._pieces.put(tile.number, runs, pieces.ravel()[runs])

        offers = Offers(ids.ravel()[own], 0 * own, ranks, own + origin, codes, pieces.ravel()[own])
        is_flat = direction[ends] == FLAT
        borders = Borders(filled[ends], is_flat, ids[ends], pieces[ends], pieces[[0, -1]], offers)
        return borders, self._inner_exits(tile, ids, exits)

    def search(self, work: Assignment) -> Findings:
        """One round: search the assigned pieces, and report steps and offers."""
        tile, origin = work.tile, self._origin(work.tile)
        layers = self._layers(tile)
        log, _, _ = self._drain(work, layers)
        cells, codes, steps = log.T
        is_offer = codes > 0
        cell, code, step = cells[is_offer], codes[is_offer], steps[is_offer]
        ranks = rank_ways(layers.elevation, cell, code, origin)
        runs, pieces = self._pieces.get(tile.number) if cell.size else (cell, cell)
        piece = pieces[np.searchsorted(runs, cell, "right") - 1]
        offers = Offers(layers.ids.ravel()[cell], step, ranks, cell + origin, code, piece)
        row = cells // layers.filled.shape[1]
        reached = ~is_offer & (row >= tile.own.start) & (row < tile.own.stop)
        return Findings(cells[reached] + origin, steps[reached], offers)

    def finish(self, work: Assignment) -> tuple[np.ndarray, np.ndarray]:
        """Search from the final steps, and write the directions. Returns lakes and their exits."""
        layers = self._layers(work.tile)
        _, direction, exits = self._drain(work, layers)
        self.direction[work.tile.rows] = direction[work.tile.own]
        return self._inner_exits(work.tile, layers.ids, exits)

    def _drain(self, work: Assignment, layers: _Layers) -> tuple[np.ndarray, ...]:
        """Search afresh from what ``begin`` saved. Returns the log, the directions and the exits."""
        tile, origin = work.tile, self._origin(work.tile)
        seeds, pieces, shared = self._store.get(tile.number)
        seeds, exits = seeds[np.isin(pieces, work.pieces)], self._no_exits()
        direction = self._begun.mapped(tile.window)
        direction[: tile.own.start] = direction[tile.own.stop :] = OUTLET
        exits[layers.ids.ravel()[seeds]] = seeds + 1
        exits[0], exits[shared] = 0, CLOSED
        order = np.argsort(work.steps, kind="stable")
        starts = np.append(np.zeros(seeds.size, np.int64), work.steps[order])
        seeds = np.append(seeds, work.cells[order] - origin).astype(np.int32)
        log = drain_flats(*layers, seeds, starts, self._diagonals, direction, exits, origin)
        # Only now do the exits get their directions: with one, an exit would not be offered again.
        direction.ravel()[work.cells - origin] = work.codes
        return log, direction, exits

    def _label_pieces(
        self, tile: Tile, filled: np.ndarray, direction: np.ndarray, seeds: np.ndarray
    ) -> np.ndarray:
        """Number from 1 the pieces of flat that reach a seam, with their outlets and halo cells."""
        member = direction == FLAT
        member.ravel()[seeds] = True
        for halo in (slice(tile.own.start), slice(tile.own.stop, None)):
            member[halo] = ~np.isnan(filled[halo])
        pieces, count = label_regions(filled, member, self._diagonals)
        waits = np.zeros(count + 1, bool)
        waits[pieces[[0, tile.own.start, tile.own.stop - 1, -1]]], waits[0] = True, False
        relabel(pieces, np.cumsum(waits) * waits)
        return pieces

    def _inner_exits(
        self, tile: Tile, ids: np.ndarray, exits: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """The lakes that touch no seam and have an exit, and the cell of each exit.

        Lakes are numbered in reading order, so these come after any lake in the row above the tile.
        """
        first = ids[: tile.own.start].max(initial=0) + 1
        lakes = first + np.flatnonzero(exits[first : ids.max() + 1] > 0)
        return lakes.astype(np.int32), exits[lakes] - 1 + self._origin(tile)

    def _layers(self, tile: Tile) -> _Layers:
        """The grids are memory-mapped, not read, since most rounds touch only a few cells."""
        rows = tile.window
        filled, ids = memory_mapped(self._filled, rows), memory_mapped(self._ids, rows)
        return _Layers(filled, self._elevation.mapped(rows), ids)

    def _origin(self, tile: Tile) -> int:
        """The index in the whole DEM of the first cell of the tile's window."""
        return int(tile.window.start * self._filled.shape[1])

    def _no_exits(self) -> np.ndarray:
        return np.zeros(self._count + 1, np.int64)  # only the pages that are used take memory
