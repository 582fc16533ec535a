"""Flow directions on a sheet. Flats that touch a seam wait until the seams agree."""

from __future__ import annotations

import numpy as np

from ..geometry.regions import label_regions, relabel
from ..runtime.banded import Cells, bands_of, each, empty_like, kept
from ..runtime.progress import Progress
from ..runtime.sheets import Shelf
from ..runtime.tiles import Band
from .descent import descend
from .flats import CLOSED, drain_flats, flat_outlets, keep_one_exit, level_beyond, rank_ways
from .lakes import Lakes
from .neighbours import FLAT, OUTLET
from .seams import Edges, Given, Offers, Seams

_Layers = tuple[np.ndarray, np.ndarray, np.ndarray]


def route_sheet(
    heights: Cells, lakes: Lakes, inverse_runs: np.ndarray, diagonals: bool, progress: Progress
) -> tuple[Cells, np.ndarray]:
    bands, exits = bands_of(heights, 1), np.empty(lakes.count, np.int64)
    router = _Router(heights, lakes, inverse_runs, diagonals)
    begun = each(heights, router.begin, bands, progress.part(0, 0.5))
    seams = Seams(bands, heights.shape[1], [edges for edges, _ in begun], diagonals)
    for _, (lake, cell) in begun:
        exits[lake - 1] = cell
    del begun
    rounds = 0
    while unsettled := seams.unsettled():
        rounds += 1
        seams.take(each(heights, router.explore, unsettled, progress.quiet()))
        progress.update(0.8 - 0.3 * 0.97**rounds)
    for lake, cell in each(heights, router.finish, seams.everything(), progress.part(0.8, 1)):
        exits[lake - 1] = cell
    lake, cell = seams.exits()
    exits[lake - 1] = cell
    return router.direction, exits


class _Router:
    """The tasks on one band. Cells are numbered in its window, and outside in the whole grid."""

    def __init__(
        self, heights: Cells, lakes: Lakes, inverse_runs: np.ndarray, diagonals: bool
    ) -> None:
        self._heights, self._filled, self._ids = kept(heights), kept(lakes.filled), kept(lakes.ids)
        self._count, self._runs, self._diagonals = lakes.count, inverse_runs, diagonals
        self._begun, self.direction = (empty_like(heights, np.uint8) for _ in range(2))
        self._shelf, self._pieces = Shelf(heights._tiles), Shelf(heights._tiles)

    def begin(self, band: Band) -> tuple[Edges, tuple[np.ndarray, np.ndarray]]:
        """Slopes, and the flats that lie within the band."""
        filled, heights, ids = layers = self._layers(band)
        top, bottom, origin = band.own.start, band.own.stop, self._origin(band)
        direction, exits = np.full(filled.shape, OUTLET, np.uint8), self._no_exits()
        descend(filled, heights, top, bottom, self._diagonals, self._runs[band.window], direction)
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
        flats = self._waiting_flats(band, filled, direction, seeds)
        waiting = flats.ravel()[seeds] > 0
        starts = np.zeros(np.count_nonzero(~waiting), np.int64)
        drain_flats(*layers, seeds[~waiting], starts, self._diagonals, direction, exits, origin)
        self._begun[band.rows] = direction[band.own]
        runs = np.append(0, np.flatnonzero(flats.ravel()[1:] != flats.ravel()[:-1]) + 1)
        self._shelf.put(band.number, seeds[waiting], flats.ravel()[seeds[waiting]], shared)
        self._pieces.put(band.number, runs, flats.ravel()[runs])

        offers = Offers(ids.ravel()[own], 0 * own, ranks, own + origin, codes, flats.ravel()[own])
        is_flat = direction[ends] == FLAT
        edges = Edges(filled[ends], is_flat, ids[ends], flats[ends], flats[[0, -1]], offers)
        return edges, self._found(band, ids, exits)

    def explore(self, given: Given) -> tuple[np.ndarray, np.ndarray, Offers]:
        """The cells on its seams that those flats reach, at which step, and the ways into lakes."""
        band, origin = given.band, self._origin(given.band)
        layers = self._layers(band)
        log, _, _ = self._drain(given, layers)
        reached, (cell, code, step) = log[log[:, 1] == 0], log[log[:, 1] > 0].T.copy()
        ranks = rank_ways(layers[1], cell, code, origin)
        runs, pieces = self._pieces.get(band.number) if cell.size else (cell, cell)
        piece = pieces[np.searchsorted(runs, cell, "right") - 1]
        offers = Offers(layers[2].ravel()[cell], step, ranks, cell + origin, code, piece)
        row = reached[:, 0] // layers[0].shape[1]
        reached = reached[(row >= band.own.start) & (row < band.own.stop)]
        return reached[:, 0] + origin, reached[:, 2], offers

    def finish(self, given: Given) -> tuple[np.ndarray, np.ndarray]:
        layers = self._layers(given.band)
        _, direction, exits = self._drain(given, layers)
        self.direction[given.band.rows] = direction[given.band.own]
        return self._found(given.band, layers[2], exits)

    def _drain(self, given: Given, layers: _Layers) -> tuple[np.ndarray, ...]:
        band, origin = given.band, self._origin(given.band)
        seeds, flats, shared = self._shelf.get(band.number)
        seeds, exits = seeds[np.isin(flats, given.flats)], self._no_exits()
        direction = self._begun.mapped(band.window)
        direction[: band.own.start] = direction[band.own.stop :] = OUTLET
        exits[layers[2].ravel()[seeds]] = seeds + 1
        exits[0], exits[shared] = 0, CLOSED
        order = np.argsort(given.steps, kind="stable")
        starts = np.append(np.zeros(seeds.size, np.int64), given.steps[order])
        seeds = np.append(seeds, given.cells[order] - origin).astype(np.int32)
        log = drain_flats(*layers, seeds, starts, self._diagonals, direction, exits, origin)
        direction.ravel()[given.cells - origin] = given.codes  # before, it would hide its own offer
        return log, direction, exits

    def _waiting_flats(
        self, band: Band, filled: np.ndarray, direction: np.ndarray, seeds: np.ndarray
    ) -> np.ndarray:
        """Numbers those that reach a seam, with the cells that they drain to."""
        member = direction == FLAT
        member.ravel()[seeds] = True
        for halo in (slice(band.own.start), slice(band.own.stop, None)):
            member[halo] = ~np.isnan(filled[halo])
        flats, count = label_regions(filled, member, self._diagonals)
        waits = np.zeros(count + 1, bool)
        waits[flats[[0, band.own.start, band.own.stop - 1, -1]]], waits[0] = True, False
        relabel(flats, np.cumsum(waits) * waits)
        return flats

    def _found(
        self, band: Band, ids: np.ndarray, exits: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """Lakes are numbered in reading order, so those within a band follow any in the row above."""
        first = ids[: band.own.start].max(initial=0) + 1
        lakes = first + np.flatnonzero(exits[first : ids.max() + 1] > 0)
        return lakes.astype(np.int32), exits[lakes] - 1 + self._origin(band)

    def _layers(self, band: Band) -> _Layers:
        """Mapped, since most rounds touch only a few cells."""
        rows = band.window
        return self._filled.mapped(rows), self._heights.mapped(rows), self._ids.mapped(rows)

    def _origin(self, band: Band) -> int:
        return band.window.start * self._filled.shape[1]

    def _no_exits(self) -> np.ndarray:
        return np.zeros(self._count + 1, np.int64)  # only the pages that are used take memory
