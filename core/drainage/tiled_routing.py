"""Flow directions on a sheet. Flats that touch a seam wait until the seams agree."""

from __future__ import annotations

import numpy as np

from ..geometry.regions import label_regions, relabel
from ..runtime.progress import Progress
from ..runtime.sheets import Sheet, TileStore
from ..runtime.tiles import Tile
from ..runtime.tilewise import Cells, empty_like, map_tasks, memory_mapped, persist, tiles_of
from .descent import descend
from .flats import CLOSED, drain_flats, flat_outlets, keep_one_exit, level_beyond, rank_ways
from .lakes import Lakes
from .neighbours import FLAT, OUTLET
from .seams import Edges, Given, Offers, Seams

_Layers = tuple[np.ndarray, np.ndarray, np.ndarray]


def route_sheet(
    heights: Sheet, lakes: Lakes, inverse_runs: np.ndarray, diagonals: bool, progress: Progress
) -> tuple[Cells, np.ndarray]:
    tiles, exits = tiles_of(heights, 1), np.empty(lakes.count, np.int64)
    router = _Router(heights, lakes, inverse_runs, diagonals)
    begun = map_tasks(heights, router.begin, tiles, progress.part(0, 0.5))
    seams = Seams(tiles, heights.shape[1], [edges for edges, _ in begun], diagonals)
    for _, (lake, cell) in begun:
        exits[lake - 1] = cell
    del begun
    rounds = 0
    while unsettled := seams.unsettled():
        rounds += 1
        seams.take(map_tasks(heights, router.explore, unsettled, progress.quiet()))
        progress.update(0.8 - 0.3 * 0.97**rounds)
    for lake, cell in map_tasks(heights, router.finish, seams.everything(), progress.part(0.8, 1)):
        exits[lake - 1] = cell
    lake, cell = seams.exits()
    exits[lake - 1] = cell
    return router.direction, exits


class _Router:
    """The tasks on one tile. Cells are numbered in its window, and outside in the whole grid."""

    def __init__(
        self, heights: Sheet, lakes: Lakes, inverse_runs: np.ndarray, diagonals: bool
    ) -> None:
        self._heights, self._filled, self._ids = (
            persist(heights),
            persist(lakes.filled),
            persist(lakes.ids),
        )
        self._count, self._runs, self._diagonals = lakes.count, inverse_runs, diagonals
        self._begun, self.direction = (empty_like(heights, np.uint8) for _ in range(2))
        self._store, self._pieces = TileStore(heights), TileStore(heights)

    def begin(self, tile: Tile) -> tuple[Edges, tuple[np.ndarray, np.ndarray]]:
        """Slopes, and the flats that lie within the tile."""
        filled, heights, ids = layers = self._layers(tile)
        top, bottom, origin = tile.own.start, tile.own.stop, self._origin(tile)
        direction, exits = np.full(filled.shape, OUTLET, np.uint8), self._no_exits()
        descend(filled, heights, top, bottom, self._diagonals, self._runs[tile.window], direction)
        keep_one_exit(filled, ids, top, bottom, direction, exits)

        ends = [top, bottom - 1]
        shared = np.setdiff1d(ids[ends], 0)
        own = exits[shared][exits[shared] > 0] - 1
        ranks = np.zeros((own.size, 4))
        ranks[:, 0] = [level_beyond(filled, direction, cell) for cell in own]
        ranks[:, 1] = own + origin
        codes = direction.ravel()[own]
        direction.ravel()[own], exits[shared] = FLAT, CLOSED

        seeds = flat_outlets(filled, direction, top, bottom, self._diagonals)
        flats = self._waiting_flats(tile, filled, direction, seeds)
        waiting = flats.ravel()[seeds] > 0
        starts = np.zeros(np.count_nonzero(~waiting), np.int64)
        drain_flats(*layers, seeds[~waiting], starts, self._diagonals, direction, exits, origin)
        self._begun[tile.rows] = direction[tile.own]
        runs = np.append(0, np.flatnonzero(flats.ravel()[1:] != flats.ravel()[:-1]) + 1)
        self._store.put(tile.number, seeds[waiting], flats.ravel()[seeds[waiting]], shared)
        self._pieces.put(tile.number, runs, flats.ravel()[runs])

        offers = Offers(ids.ravel()[own], 0 * own, ranks, own + origin, codes, flats.ravel()[own])
        is_flat = direction[ends] == FLAT
        edges = Edges(filled[ends], is_flat, ids[ends], flats[ends], flats[[0, -1]], offers)
        return edges, self._found(tile, ids, exits)

    def explore(self, given: Given) -> tuple[np.ndarray, np.ndarray, Offers]:
        """The cells on its seams that those flats reach, at which step, and the ways into lakes."""
        tile, origin = given.tile, self._origin(given.tile)
        layers = self._layers(tile)
        log, _, _ = self._drain(given, layers)
        reached, (cell, code, step) = log[log[:, 1] == 0], log[log[:, 1] > 0].T.copy()
        ranks = rank_ways(layers[1], cell, code, origin)
        runs, pieces = self._pieces.get(tile.number) if cell.size else (cell, cell)
        piece = pieces[np.searchsorted(runs, cell, "right") - 1]
        offers = Offers(layers[2].ravel()[cell], step, ranks, cell + origin, code, piece)
        row = reached[:, 0] // layers[0].shape[1]
        reached = reached[(row >= tile.own.start) & (row < tile.own.stop)]
        return reached[:, 0] + origin, reached[:, 2], offers

    def finish(self, given: Given) -> tuple[np.ndarray, np.ndarray]:
        layers = self._layers(given.tile)
        _, direction, exits = self._drain(given, layers)
        self.direction[given.tile.rows] = direction[given.tile.own]
        return self._found(given.tile, layers[2], exits)

    def _drain(self, given: Given, layers: _Layers) -> tuple[np.ndarray, ...]:
        tile, origin = given.tile, self._origin(given.tile)
        seeds, flats, shared = self._store.get(tile.number)
        seeds, exits = seeds[np.isin(flats, given.flats)], self._no_exits()
        direction = self._begun.mapped(tile.window)
        direction[: tile.own.start] = direction[tile.own.stop :] = OUTLET
        exits[layers[2].ravel()[seeds]] = seeds + 1
        exits[0], exits[shared] = 0, CLOSED
        order = np.argsort(given.steps, kind="stable")
        starts = np.append(np.zeros(seeds.size, np.int64), given.steps[order])
        seeds = np.append(seeds, given.cells[order] - origin).astype(np.int32)
        log = drain_flats(*layers, seeds, starts, self._diagonals, direction, exits, origin)
        direction.ravel()[given.cells - origin] = given.codes  # before, it would hide its own offer
        return log, direction, exits

    def _waiting_flats(
        self, tile: Tile, filled: np.ndarray, direction: np.ndarray, seeds: np.ndarray
    ) -> np.ndarray:
        """Numbers those that reach a seam, with the cells that they drain to."""
        member = direction == FLAT
        member.ravel()[seeds] = True
        for halo in (slice(tile.own.start), slice(tile.own.stop, None)):
            member[halo] = ~np.isnan(filled[halo])
        flats, count = label_regions(filled, member, self._diagonals)
        waits = np.zeros(count + 1, bool)
        waits[flats[[0, tile.own.start, tile.own.stop - 1, -1]]], waits[0] = True, False
        relabel(flats, np.cumsum(waits) * waits)
        return flats

    def _found(
        self, tile: Tile, ids: np.ndarray, exits: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """Lakes are numbered in reading order, so those within a tile follow any in the row above."""
        first = ids[: tile.own.start].max(initial=0) + 1
        lakes = first + np.flatnonzero(exits[first : ids.max() + 1] > 0)
        return lakes.astype(np.int32), exits[lakes] - 1 + self._origin(tile)

    def _layers(self, tile: Tile) -> _Layers:
        """Mapped, since most rounds touch only a few cells."""
        rows = tile.window
        filled, ids = memory_mapped(self._filled, rows), memory_mapped(self._ids, rows)
        return filled, self._heights.mapped(rows), ids

    def _origin(self, tile: Tile) -> int:
        return tile.window.start * self._filled.shape[1]

    def _no_exits(self) -> np.ndarray:
        return np.zeros(self._count + 1, np.int64)  # only the pages that are used take memory
