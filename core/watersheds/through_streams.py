"""Counts the streams of a piece of a basin that a river runs through.

Streams keep their Strahler orders in the whole network. A piece counts each stream that has some
length in it, and measures only that length. So lengths add up to the whole basin's, while a river
is counted once in every piece that it crosses.
"""

from __future__ import annotations

import numpy as np

from ..networks.morphometry import HortonTable
from .nesting import Nesting, chain_ends
from .streams import Streams

_ROUNDING = 1e-6  # of a link's length: what is left of it below a mouth at its very end


def tables_of_pieces(
    streams: Streams, nesting: Nesting, basins: np.ndarray
) -> dict[int, HortonTable]:
    """The streams by order of each of those separate ``basins`` that has any."""
    if not basins.size:
        return {}
    network = streams.network
    link, piece, length, area = _stretches(streams, nesting)
    goes_on = (network.strahler[network.down] == network.strahler) & network.is_stream[network.down]
    stream = chain_ends(np.where(goes_on, network.down, -1))[link]

    # A row for each stream in each basin, sorted by basin.
    keys = nesting.keeper[piece].astype(np.int64) * len(network) + stream
    keys, row = np.unique(keys, return_inverse=True)
    basin, stream = np.divmod(keys, max(len(network), 1))
    lengths, areas = np.bincount(row, length), np.zeros(keys.size)
    np.maximum.at(areas, row, area)

    tables = {}
    for index in basins.tolist():
        own = slice(*np.searchsorted(basin, [index, index + 1]))
        order = network.strahler[stream[own]] - 1
        if order.size:
            count = np.bincount(order)
            divisor = np.where(count > 0, count, np.nan)
            means = (np.bincount(order, values[own]) / divisor for values in (lengths, areas))
            tables[index] = HortonTable(count, *means)
    return tables


def _stretches(streams: Streams, nesting: Nesting) -> list[np.ndarray]:
    """The links, cut at the mouths: each stretch's link, piece, length, and drainage area."""
    network, mouths = streams.network, np.flatnonzero(streams.link >= 0)
    mouths = mouths[np.lexsort((-mouths, streams.link[mouths]))]  # down each link in turn
    link, part = streams.link[mouths], streams.part[mouths]
    is_first, is_last = np.diff(link, prepend=-1) != 0, np.diff(link, append=-1) != 0
    to_mouths = part - np.where(is_first, 0, np.roll(part, 1))

    rest, rest_piece = network.length.copy(), streams.link_piece.copy()
    rest[link[is_last]] -= part[is_last]
    rest_piece[link[is_last]] = nesting.mouth_piece[nesting.mouth_below[mouths[is_last]]]

    links, lengths = np.append(link, np.arange(len(network))), np.append(to_mouths, rest)
    pieces = np.append(nesting.mouth_piece[mouths], rest_piece)
    areas = np.append(streams.area[mouths], network.up_area)
    has_length = lengths > _ROUNDING * network.length[links]
    return [values[has_length] for values in (links, pieces, lengths, areas)]
