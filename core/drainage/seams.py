"""Brings the tiles of a sheet to agree on the step at which each flat cell of a seam is reached.

Each tile spreads over its pieces of flat from what its neighbours last reported, until nothing
changes. Steps mostly fall. But when a lake gets a better exit they may rise, and then all later
ones in that flat are forgotten, or two tiles would keep each other's stale steps alive. No step
depends on a later one, so the earliest wrong one is mended in each round or two, and this ends at
what one search over the whole grid finds.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from ..runtime.tiles import Tile
from .neighbours import OUTLET

_NEVER = np.int64(1) << 60


class Offers(NamedTuple):
    """Ways out of lakes that lie on a seam. The earliest ``step`` wins, and then the least rank."""

    lake: np.ndarray
    step: np.ndarray
    ranks: np.ndarray
    cell: np.ndarray
    code: np.ndarray
    piece: np.ndarray

    def chosen(self, which: np.ndarray) -> Offers:
        return Offers(*(column[which] for column in self))

    def best(self) -> Offers:
        order = np.lexsort((*self.ranks.T[::-1], self.step, self.lake))
        return self.chosen(order[np.unique(self.lake[order], return_index=True)[1]])


class Edges(NamedTuple):
    """A tile's first and last rows. ``halo_pieces`` is for the rows beyond those."""

    level: np.ndarray
    is_flat: np.ndarray
    lake: np.ndarray
    pieces: np.ndarray
    halo_pieces: np.ndarray
    offers: Offers


class Given(NamedTuple):
    """The ``flats`` of a tile to go over, and the ``cells`` to start from besides its own."""

    tile: Tile
    flats: np.ndarray
    cells: np.ndarray
    steps: np.ndarray
    codes: np.ndarray


class Seams:
    """A port is a cell of a seam from which a flat cell of the next tile can be reached.

    Its owner is the piece of flat that it lies in, and its reader the next tile's piece.
    """

    def __init__(
        self, tiles: Sequence[Tile], columns: int, edges: Sequence[Edges], diagonals: bool
    ) -> None:
        self._tiles = tiles
        counts = [max(side.pieces.max(), side.halo_pieces.max()) + 1 for side in edges]
        self._first = np.cumsum([0, *counts], dtype=np.int64)
        ports, contacts = [np.empty((4, 0), np.int64)], [np.empty((3, 0), np.int64)]
        for upper in range(len(tiles) - 1):
            for ours, theirs, side in ((upper, upper + 1, 1), (upper + 1, upper, 0)):
                row = tiles[upper].rows.stop - side
                here, there, entering = _contacts(edges[ours], edges[theirs], side, diagonals)
                column = np.unique(here)
                owner = self._first[ours] + edges[ours].pieces[side, column]
                reader = self._first[theirs] + edges[theirs].halo_pieces[1 - side, column]
                is_flat = edges[ours].is_flat[side]
                ports.append(np.array([row * columns + column, owner, reader, is_flat[column]]))
                pairs = row * columns + here, (row + 2 * side - 1) * columns + there, entering
                contacts.append(np.array(pairs)[:, is_flat[here]])
        self._cells, self._owner, self._reader, is_flat = np.concatenate(ports, axis=1)
        here, there, entering = np.concatenate(contacts, axis=1)
        self._here, self._there = (np.searchsorted(self._cells, cells) for cells in (here, there))
        self._entering, self._is_flat = entering.astype(bool), is_flat.astype(bool)

        links = self._owner[self._is_flat], self._reader[self._is_flat]
        graph = coo_matrix((np.ones(links[0].size), links), (self._first[-1],) * 2)
        self._flat_of = connected_components(graph, directed=False)[1]
        self._steps = np.where(self._is_flat, _NEVER, 0)
        self._offers = _joined([self._placed(side.offers, i) for i, side in enumerate(edges)])
        self._best = self._offers.best()
        self._stale = np.ones(self._first[-1], bool)

    def unsettled(self) -> list[Given]:
        """For each tile that has pieces to go over again."""
        pieces = np.flatnonzero(self._stale)
        self._asked = np.unique(np.searchsorted(self._first, pieces, "right") - 1).tolist()
        reached = np.flatnonzero(self._stale[self._reader] & (self._steps < _NEVER))
        ways = self._best.chosen(self._stale[self._best.piece])
        piece, cells, steps, codes = (
            np.append(of_ports, of_lakes)
            for of_ports, of_lakes in (
                (self._reader[reached], ways.piece),
                (self._cells[reached], ways.cell),
                (self._steps[reached], ways.step),
                (np.full(reached.size, OUTLET), ways.code),
            )
        )
        order = np.argsort(piece, kind="stable")
        cuts, given = np.searchsorted(piece[order], self._first), []
        for tile in self._asked:
            flats = np.flatnonzero(self._stale[self._first[tile] : self._first[tile + 1]])
            part = order[cuts[tile] : cuts[tile + 1]]
            given.append(Given(self._tiles[tile], flats, cells[part], steps[part], codes[part]))
        return given

    def take(self, reports: Sequence[tuple[np.ndarray, np.ndarray, Offers]]) -> None:
        """What came of ``unsettled``: the cells reached, their steps, and offers."""
        before, steps = self._steps, self._steps.copy()
        steps[self._is_flat & self._stale[self._owner]] = _NEVER
        cells, reached = (np.concatenate([report[part] for report in reports]) for part in (0, 1))
        place = np.searchsorted(self._cells, cells)
        is_port = np.append(self._cells, -1)[place] == cells
        steps[place[is_port]] = reached[is_port]
        standing = (self._offers.step == 0) | ~self._stale[self._offers.piece]
        fresh = [self._placed(report[2], tile) for tile, report in zip(self._asked, reports)]
        offers = _joined([self._offers.chosen(standing), *fresh])

        trusted = np.full(self._first[-1], _NEVER)
        risen, replaced = steps > before, _missing(self._best, offers.best(), or_earlier=True)
        np.minimum.at(trusted, self._flat_of[self._owner[risen]], before[risen])
        np.minimum.at(trusted, self._flat_of[replaced.piece], replaced.step)
        forgotten = (steps < _NEVER) & (steps > trusted[self._flat_of[self._owner]])
        withdrawn = offers.step > trusted[self._flat_of[offers.piece]]
        steps[forgotten] = _NEVER
        self._steps, self._offers = steps, offers.chosen(~withdrawn)
        old, self._best = self._best, self._offers.best()

        self._stale[:] = False
        self._stale[self._owner[forgotten]] = self._stale[offers.piece[withdrawn]] = True
        self._stale[self._reader[steps > before]] = True
        for changed in (_missing(old, self._best), _missing(self._best, old)):
            self._stale[changed.piece] = True
        # Most falls only echo what the reader itself reported.
        fallen = np.flatnonzero((steps < before)[self._here])
        here, there = self._here[fallen], self._there[fallen]
        self._stale[self._reader[here[steps[here] + 1 < steps[there] + self._entering[fallen]]]] = (
            True
        )

    def everything(self) -> list[Given]:
        self._stale[:] = True
        return self.unsettled()

    def exits(self) -> tuple[np.ndarray, np.ndarray]:
        return self._best.lake, self._best.cell

    def _placed(self, offers: Offers, tile: int) -> Offers:
        return offers._replace(piece=offers.piece + self._first[tile])


def _contacts(
    ours: Edges, theirs: Edges, side: int, diagonals: bool
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The columns of our cells, of their flat neighbours at one level, and which enter a lake."""
    columns, found = np.arange(ours.level.shape[1], dtype=np.int64), []
    for step in (-1, 0, 1) if diagonals else (0,):
        here = columns[max(-step, 0) : columns.size - max(step, 0)]
        level = ours.level[side, here] == theirs.level[1 - side, here + step]
        here = here[level & theirs.is_flat[1 - side, here + step]]
        found.append((here, here + step))
    here, there = (np.concatenate(part) for part in zip(*found))
    lake = theirs.lake[1 - side, there]
    return here, there, (lake > 0) & (lake != ours.lake[side, here])


def _joined(parts: Sequence[Offers]) -> Offers:
    return Offers(*map(np.concatenate, zip(*parts)))


def _missing(ways: Offers, among: Offers, or_earlier: bool = False) -> Offers:
    """Those that are not their lake's way in ``among``, at that step."""
    if not among.lake.size:
        return ways
    other = among.chosen(np.searchsorted(among.lake, ways.lake).clip(max=among.lake.size - 1))
    on_time = other.step <= ways.step if or_earlier else other.step == ways.step
    return ways.chosen(~((other.cell == ways.cell) & (other.code == ways.code) & on_time))
