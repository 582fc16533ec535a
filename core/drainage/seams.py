"""Resolves flats that span several tiles, so that they drain as they would in one array.

A filled DEM has *flats*: patches of one level whose cells have no lower neighbour. Water crosses a
flat by the fewest moves to an *outlet*, a cell of the same level that does drain. In one array, a
breadth-first search spreads from the outlets, and each cell's flow direction points back to the
cell from which it was reached. But a tile may not hold the nearest outlet, or any. So each tile
searches its own part, the tiles exchange the distances at their borders, and this repeats until
no distance changes. This module does the exchange; ``tiled_routing.py`` does the work on a tile.

Terms
-----
tile
    A run of whole rows of the DEM. One task works on one tile.
seam
    The line between one tile's last row and the next tile's first.
halo
    The one row beyond each of a tile's seams. The tile reads it, but does not own it.
step
    A cell's distance from an outlet, in moves across the flat. An outlet is at step 0.
piece
    A connected part of a flat, as one tile sees it with its halo. Only pieces that reach a seam
    come here: any other flat is resolved at once, within its tile.
port
    A cell beside a seam that touches a flat cell of its own level across it. The piece that it
    lies in is its *owner*, and works out its step. The piece across the seam is its *reader*, and
    searches on from that step. It has only one reader, since the port is in that tile's halo and so
    joins the cells that it touches. A port that drains by itself is always at step 0.
offer
    A candidate for the exit of a lake that lies beside or across a seam. See "Lakes" below.
stale
    Said of a piece that must be searched again, because what it starts from has changed.

The rounds
----------
At first every piece is stale, and no port on a flat has a step. In each round:

1. ``Seams.assignments`` tells each stale piece where to start, besides its own outlets: from the
   ports that it reads, and from the exits of its lakes, each at its step so far.
2. The tiles search those pieces afresh, independently, and report their ports' steps and their
   offers. They keep nothing from one round to the next.
3. ``Seams.update`` records the reports, and works out which pieces are stale now.

When none is stale, every tile searches once more from the final steps, and only then writes its
flow directions. Ties are broken by the cells themselves, never by the order of the search, so the
directions are exactly those of one search over the whole DEM.

An example
----------
Water moves between 4 neighbours here. ``#`` is higher ground, ``.`` a flat cell with no step yet,
and ``0`` the outlet. The flat is a U. Tile 0 sees its arms as two pieces, A on the left and B on
the right, and tile 1 sees one piece, C. The four flat cells beside the seam are the ports::

               at first      round 1       round 2       round 3
               # # # # #     # # # # #     # # # # #     # # # # #
    tile 0     0 . # . #     0 1 # . #     0 1 # . #     0 1 # 9 #
               # . # . #     # 2 # . #     # 2 # . #     # 2 # 8 #
    seam       ---------     ---------     ---------     ---------
               # . # . #     # . # . #     # 3 # 7 #     # 3 # 7 #
    tile 1     # . . . #     # . . . #     # 4 5 6 #     # 4 5 6 #
               # # # # #     # # # # #     # # # # #     # # # # #

- Round 1. All three are searched, but only A has an outlet. It reports a 2, so C is stale.
- Round 2. C starts from that 2, and reports a 3 and a 7. The 7 makes B stale. The 3 does not make
  A stale, since it cannot shorten the way to A's 2.
- Round 3. B starts from the 7, and reports an 8, which cannot help C. No piece is stale.

So water runs from the 9 down into tile 1, round the bend, and back up to the outlet.

Lakes
-----
A lake is a filled depression, with one number in all the tiles that it covers. It is part of a flat
too, but all its water must leave by one cell, its *exit*. So the search may enter a lake at one
cell only, and no tile can tell alone which that is. A tile therefore stops at the shore of a lake
that touches a seam, and reports each way in as an offer. (A cell of the lake that drains by itself
is an offer at step 0.) The offer at the earliest step is the exit so far, and the next round
searches the lake from there.

Without lakes, steps could only fall from round to round. But a better exit may turn up late, and
then cells near the old one are farther away than was thought. ``~``, ``X`` and ``Y`` are one lake::

               at first                after round 2           after round 4
               # # # # # # # # # #     # # # # # # # # # #     # # # # # # # # # #
    tile 0     0 . . . X # # # # #     0 1 2 3 4 # # # # #     0 1 2 3 8 # # # # #
               # # # # ~ # # # . 0     # # # # 5 # # # 1 0     # # # # 7 # # # 1 0
    seam       -------------------     -------------------     -------------------
    tile 1     # # # # ~ ~ ~ Y . #     # # # # ~ ~ ~ Y 2 #     # # # # 6 5 4 3 2 #
               # # # # # # # # # #     # # # # # # # # # #     # # # # # # # # # #

- Round 1. Tile 0 offers X at step 4, and reports the 1. X is the only offer, so it is the exit.
- Round 2. Tile 0 searches the lake from X, and reports the 5. Meanwhile tile 1 starts from the 1,
  and offers Y at step 3. Y replaces X, so the 5, which was counted from X, is forgotten.
- Round 3. Tile 1 searches the lake from Y, and reports the 6. Tile 0, having lost its exit,
  searches again too, and does not reach the lake.
- Round 4. Tile 0 starts from the 6, and reports a 7 where it once had 5. No piece is stale.

The rule is this. When an exit is replaced or a port's step rises, every step and offer of that
flat that is later than the old step is forgotten, since it may have been counted from there.
Otherwise two tiles could keep each other's outdated steps alive, each counting from the other's.

The rounds must end, because a step depends only on earlier steps. The earliest wrong one is
therefore worked out again from steps that are right, and then stays right.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components

from ..runtime.tiles import Tile
from .neighbours import OUTLET

_UNREACHED = np.int64(1) << 60  # later than any real step, and still safe to add to
_FIRST_ROW, _LAST_ROW = 0, 1  # of the arrays in ``Borders``


class Offers(NamedTuple):
    """Candidates for the exits of lakes, one to a row.

    Water would leave ``lake`` from its ``cell``, in the flow direction ``code``. That cell is at
    ``step``, and lies in ``piece``. The columns of ``ranks`` break ties, in order. They hold
    facts about the cell alone, such as its unfilled elevation: see ``flats.rank_ways``.
    """

    lake: np.ndarray
    step: np.ndarray
    ranks: np.ndarray
    cell: np.ndarray
    code: np.ndarray
    piece: np.ndarray

    def chosen(self, which: np.ndarray) -> Offers:
        return Offers(*(column[which] for column in self))

    def best(self) -> Offers:
        """Each lake's earliest offer, or the least in rank of its earliest. Sorted by lake."""
        order = np.lexsort((*self.ranks.T[::-1], self.step, self.lake))
        return self.chosen(order[np.unique(self.lake[order], return_index=True)[1]])


class Borders(NamedTuple):
    """What a tile tells before the first round. Each array holds its first row and its last.

    They give each cell's filled ``level``, whether it still lacks a direction, and its ``lake`` and
    piece, or 0 for none. ``halo_pieces`` is the tile's piece for the cells of the two halo rows.
    ``offers`` are those at step 0.
    """

    level: np.ndarray
    is_flat: np.ndarray
    lake: np.ndarray
    pieces: np.ndarray
    halo_pieces: np.ndarray
    offers: Offers


class Assignment(NamedTuple):
    """The ``pieces`` that a tile must search, and the ``cells`` to start from besides its outlets.

    Those cells are ports in its halo, and exits of lakes. Each joins the search at its entry in
    ``steps``. ``codes`` holds the exits' flow directions, and a placeholder for the ports.
    """

    tile: Tile
    pieces: np.ndarray
    cells: np.ndarray
    steps: np.ndarray
    codes: np.ndarray


class Findings(NamedTuple):
    """A tile's report: its own ``cells`` that it reached by a seam, their steps, and its offers."""

    cells: np.ndarray
    steps: np.ndarray
    offers: Offers


class _Ports(NamedTuple):
    """Every port, in the order of ``cell``. One that is not flat drains by itself."""

    cell: np.ndarray
    owner: np.ndarray
    reader: np.ndarray
    is_flat: np.ndarray


class _Crossings(NamedTuple):
    """Every move over a seam from one flat port to another, as positions in ``_Ports``."""

    source: np.ndarray
    target: np.ndarray
    enters_lake: np.ndarray


class Seams:
    """All that is remembered between rounds: the ports' steps, the offers, and what is stale.

    A cell is named by its index in the whole DEM, row after row. Each tile numbers its own pieces
    from 1, and 0 stands for none. Adding the tile's ``_first_piece`` gives the number used here.
    """

    def __init__(
        self, tiles: Sequence[Tile], columns: int, borders: Sequence[Borders], diagonals: bool
    ) -> None:
        self._tiles = tiles
        counts = [max(border.pieces.max(), border.halo_pieces.max()) + 1 for border in borders]
        self._first_piece = np.cumsum([0, *counts], dtype=np.int64)
        self._ports, self._crossings = _find_ports(
            tiles, columns, borders, self._first_piece, diagonals
        )
        self._flat_of_piece = _whole_flats(self._ports, self._first_piece[-1])
        self._steps = np.where(self._ports.is_flat, _UNREACHED, 0)
        self._offers = _joined([self._renumbered(b.offers, tile) for tile, b in enumerate(borders)])
        self._exits = self._offers.best()
        self._stale = np.ones(self._first_piece[-1], bool)

    def assignments(self) -> list[Assignment]:
        """The next round's work, for each tile that has a stale piece. Empty once all agree."""
        ports, first = self._ports, self._first_piece
        known = np.flatnonzero(self._stale[ports.reader] & (self._steps < _UNREACHED))
        exits = self._exits.chosen(self._stale[self._exits.piece])
        piece = np.append(ports.reader[known], exits.piece)
        cells = np.append(ports.cell[known], exits.cell)
        steps = np.append(self._steps[known], exits.step)
        codes = np.append(np.full(known.size, OUTLET), exits.code)

        order = np.argsort(piece, kind="stable")
        cuts, work = np.searchsorted(piece[order], first), []
        for tile in self._stale_tiles():
            pieces = np.flatnonzero(self._stale[first[tile] : first[tile + 1]])
            own = order[cuts[tile] : cuts[tile + 1]]
            work.append(Assignment(self._tiles[tile], pieces, cells[own], steps[own], codes[own]))
        return work

    def update(self, findings: Sequence[Findings]) -> None:
        """End a round, given what the tiles found for each of ``assignments``, in that order."""
        old_steps, old_exits = self._steps, self._exits
        self._steps = self._reported_steps(findings)
        self._offers = self._reported_offers(findings)
        doubted = self._forget_after(self._last_trusted_steps(old_steps, old_exits))
        self._exits = self._offers.best()

        self._stale[:] = False
        self._stale[doubted] = True
        self._stale[self._pieces_whose_exits_changed(old_exits)] = True
        self._stale[self._ports.reader[self._steps > old_steps]] = True
        self._stale[self._readers_with_a_shorter_way(old_steps)] = True

    def final_assignments(self) -> list[Assignment]:
        """Every piece of every tile, for the last search, which writes the flow directions."""
        self._stale[:] = True
        return self.assignments()

    def exits(self) -> tuple[np.ndarray, np.ndarray]:
        """The lakes that touch a seam, and the cell by which water leaves each."""
        return self._exits.lake, self._exits.cell

    def _reported_steps(self, findings: Sequence[Findings]) -> np.ndarray:
        """The ports' steps, with those of the pieces just searched replaced by what was found."""
        ports, steps = self._ports, self._steps.copy()
        steps[ports.is_flat & self._stale[ports.owner]] = _UNREACHED
        cells = np.concatenate([found.cells for found in findings])
        reached_at = np.concatenate([found.steps for found in findings])
        place = np.searchsorted(ports.cell, cells)
        is_port = np.append(ports.cell, -1)[place] == cells
        steps[place[is_port]] = reached_at[is_port]
        return steps

    def _reported_offers(self, findings: Sequence[Findings]) -> Offers:
        """The same for the offers. Those at step 0 depend on no search, so they always stand."""
        standing = (self._offers.step == 0) | ~self._stale[self._offers.piece]
        fresh = [
            self._renumbered(found.offers, tile)
            for tile, found in zip(self._stale_tiles(), findings)
        ]
        return _joined([self._offers.chosen(standing), *fresh])

    def _last_trusted_steps(self, old_steps: np.ndarray, old_exits: Offers) -> np.ndarray:
        """For each flat, the earliest old step of a port that rose or of an exit that was lost."""
        trusted = np.full(self._first_piece[-1], _UNREACHED)
        risen = self._steps > old_steps
        np.minimum.at(trusted, self._flat_of_piece[self._ports.owner[risen]], old_steps[risen])
        lost = _not_among(old_exits, self._offers.best(), or_earlier=True)
        np.minimum.at(trusted, self._flat_of_piece[lost.piece], lost.step)
        return trusted

    def _forget_after(self, trusted: np.ndarray) -> np.ndarray:
        """Drop each flat's steps and offers after its ``trusted`` step, and return their pieces."""
        owner, steps, offers = self._ports.owner, self._steps, self._offers
        forgotten = (steps < _UNREACHED) & (steps > trusted[self._flat_of_piece[owner]])
        withdrawn = offers.step > trusted[self._flat_of_piece[offers.piece]]
        steps[forgotten] = _UNREACHED
        self._offers = offers.chosen(~withdrawn)
        return np.append(owner[forgotten], offers.piece[withdrawn])

    def _pieces_whose_exits_changed(self, old_exits: Offers) -> np.ndarray:
        lost, gained = _not_among(old_exits, self._exits), _not_among(self._exits, old_exits)
        return np.append(lost.piece, gained.piece)

    def _readers_with_a_shorter_way(self, old_steps: np.ndarray) -> np.ndarray:
        """The pieces that can now reach one of their cells sooner, from a port whose step fell.

        Most falls only echo what the reader itself reported, like the 3 in the first example. A
        move into a lake counts even if it is no sooner, since its offer may win on rank.
        """
        steps, crossings = self._steps, self._crossings
        fallen = np.flatnonzero((steps < old_steps)[crossings.source])
        source, target = crossings.source[fallen], crossings.target[fallen]
        is_shorter = steps[source] + 1 < steps[target] + crossings.enters_lake[fallen]
        readers: np.ndarray = self._ports.reader[source[is_shorter]]
        return readers

    def _stale_tiles(self) -> list[int]:
        tile_of_piece = np.searchsorted(self._first_piece, np.flatnonzero(self._stale), "right") - 1
        return [int(tile) for tile in np.unique(tile_of_piece)]

    def _renumbered(self, offers: Offers, tile: int) -> Offers:
        """A tile's offers, with its own numbers for the pieces turned into those used here."""
        return offers._replace(piece=offers.piece + self._first_piece[tile])


def _find_ports(
    tiles: Sequence[Tile],
    columns: int,
    borders: Sequence[Borders],
    first_piece: np.ndarray,
    diagonals: bool,
) -> tuple[_Ports, _Crossings]:
    """Look across every seam, from above and then from below, so that the ports come sorted."""
    ports = [np.empty((len(_Ports._fields), 0), np.int64)]
    crossings = [np.empty((len(_Crossings._fields), 0), np.int64)]
    for upper in range(len(tiles) - 1):
        below = tiles[upper].rows.stop
        for ours, theirs, side, our_row, their_row in (
            (upper, upper + 1, _LAST_ROW, below - 1, below),
            (upper + 1, upper, _FIRST_ROW, below, below - 1),
        ):
            here, there, enters_lake = _touching(borders[ours], borders[theirs], side, diagonals)
            column, is_flat = np.unique(here), borders[ours].is_flat[side]
            owner = first_piece[ours] + borders[ours].pieces[side, column]
            reader = first_piece[theirs] + borders[theirs].halo_pieces[1 - side, column]
            ports.append(np.array([our_row * columns + column, owner, reader, is_flat[column]]))
            moves = np.array([our_row * columns + here, their_row * columns + there, enters_lake])
            crossings.append(moves[:, is_flat[here]])
    cell, owner, reader, is_flat = np.concatenate(ports, axis=1)
    here, there, enters_lake = np.concatenate(crossings, axis=1)
    source, target = np.searchsorted(cell, here), np.searchsorted(cell, there)
    return (
        _Ports(cell, owner, reader, is_flat.astype(bool)),
        _Crossings(source, target, enters_lake.astype(bool)),
    )


def _touching(
    ours: Borders, theirs: Borders, side: int, diagonals: bool
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Pair each cell of our row ``side`` with the flat cells of its level across the seam.

    Returns the column of ours, the column of theirs, and whether that move enters a lake.
    """
    columns, facing, found = np.arange(ours.level.shape[1], dtype=np.int64), 1 - side, []
    for shift in (-1, 0, 1) if diagonals else (0,):
        here = columns[max(-shift, 0) : columns.size - max(shift, 0)]
        is_level = ours.level[side, here] == theirs.level[facing, here + shift]
        here = here[is_level & theirs.is_flat[facing, here + shift]]
        found.append((here, here + shift))
    here, there = (np.concatenate(part) for part in zip(*found))
    lake = theirs.lake[facing, there]
    return here, there, (lake > 0) & (lake != ours.lake[side, here])


def _whole_flats(ports: _Ports, piece_count: int) -> np.ndarray:
    """Number the flats, and return each piece's. A flat port joins its owner to its reader."""
    owners, readers = ports.owner[ports.is_flat], ports.reader[ports.is_flat]
    graph = coo_matrix((np.ones(owners.size), (owners, readers)), (piece_count, piece_count))
    flat_of_piece: np.ndarray = connected_components(graph, directed=False)[1]
    return flat_of_piece


def _joined(parts: Sequence[Offers]) -> Offers:
    return Offers(*map(np.concatenate, zip(*parts)))


def _not_among(exits: Offers, others: Offers, or_earlier: bool = False) -> Offers:
    """The ``exits`` that ``others`` does not have, with the same cell, direction and step.

    Both hold one exit for each lake, sorted by lake. With ``or_earlier``, an exit that ``others``
    has at an earlier step counts as the same.
    """
    if not others.lake.size:
        return exits
    other = others.chosen(np.searchsorted(others.lake, exits.lake).clip(max=others.lake.size - 1))
    on_time = other.step <= exits.step if or_earlier else other.step == exits.step
    return exits.chosen(~((other.cell == exits.cell) & (other.code == exits.code) & on_time))
