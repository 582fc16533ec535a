"""Joins pieces of channel into the links of a ``Network``, for DEMs and mapped lines alike."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..errors import InputError
from ..runtime.jit import kernel
from ..text import tr
from .network import Network


@dataclass(frozen=True, eq=False)
class Pieces:
    """Short pieces of channel, in any order: one for each cell, line segment or mapped reach.

    - ``below``: the index of the next piece downstream, or -1.
    - ``side``: a key that sorts the pieces at one junction from left to right, looking upstream.
    - ``submerged``: true for a piece inside a lake, which becomes part of the lake's node.
    - ``xy[start[i]:start[i + 1]]``: the line of piece i, drawn downstream.

    The other fields are as in ``Network``.
    """

    below: np.ndarray
    side: np.ndarray
    length: np.ndarray
    up_area: np.ndarray
    xy: np.ndarray
    start: np.ndarray
    lake: np.ndarray | int = 0
    submerged: np.ndarray | bool = False
    crossing: np.ndarray | float = 0.0
    head_length: np.ndarray | float = 0.0


def assemble(pieces: Pieces) -> tuple[Network, np.ndarray]:
    """The network, and the link that each piece became part of (-1 for a lone point)."""
    count = pieces.below.size
    below, length = pieces.below.astype(np.int64), pieces.length.astype(float)
    lake, submerged = np.full(count, pieces.lake, np.int64), np.full(count, pieces.submerged, bool)
    siblings = np.lexsort((pieces.side, below))
    first_above = np.concatenate([[0], np.cumsum(np.bincount(below + 1, minlength=count + 1))])
    visits, link_of, starts_link, across_lake = _walk(
        below, siblings, first_above, lake, submerged, length
    )
    if visits.size < count:
        raise InputError(tr("The links form a loop, so some water never leaves."))

    path = visits[~submerged[visits] & (link_of[visits] >= 0)]
    first = np.flatnonzero(starts_link[path])
    lowest = path[first]
    highest = path[np.append(first, path.size)[1:] - 1]
    joined = below[lowest] >= 0
    xy, start = _join_lines(
        path, first, np.ascontiguousarray(pieces.xy, float), pieces.start.astype(np.int64)
    )
    network = Network(
        down=np.where(joined, link_of[below[lowest]], -1),
        length=np.bincount(link_of[path], length[path], first.size).astype(float),
        up_area=pieces.up_area[lowest].astype(float),
        lake=lake[highest],
        crossing=np.broadcast_to(pieces.crossing, count)[lowest]
        + joined * across_lake[below[lowest]],
        head_length=np.broadcast_to(pieces.head_length, count)[highest].astype(float),
        xy=xy,
        start=start,
    )
    return network, link_of


def keep_links(network: Network, keep: np.ndarray) -> Network:
    """The network of the links in ``keep``. Two links merge where their tributary has gone."""
    index = np.append(np.where(keep, np.cumsum(keep) - 1, -1), -1)
    sizes = np.diff(network.start)
    # What was cut off above a link now lies between its head and the divide.
    is_head = network.sum_upstream(keep) == 1
    pieces = Pieces(
        below=index[network.down[keep]],
        side=np.flatnonzero(keep),
        length=network.length[keep],
        up_area=network.up_area[keep],
        xy=network.xy[network.start[0] : network.start[-1]][np.repeat(keep, sizes)],
        start=np.append(0, np.cumsum(sizes[keep])),
        lake=network.lake[keep],
        crossing=network.crossing[keep],
        head_length=((network.main_length - network.length) * is_head)[keep],
    )
    return assemble(pieces)[0]


@kernel
def _walk(
    below: np.ndarray,
    siblings: np.ndarray,
    first_above: np.ndarray,
    lake: np.ndarray,
    submerged: np.ndarray,
    length: np.ndarray,
) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
    """Walk upstream from each mouth, depth first and left branch first, and group pieces into links.

    ``siblings[first_above[i + 1]:first_above[i + 2]]`` are the pieces that flow into piece i; for
    i = -1 they are the mouths. Returns the pieces in the order visited, and for each piece: its
    link, whether it is that link's lowest piece, and its distance across a lake to the exit.
    """
    visits, link_of = np.empty(below.size, np.int64), np.full(below.size, -1)
    starts_link, across_lake = np.zeros(below.size, np.bool_), np.zeros(below.size)
    stack = np.empty(below.size, np.int64)
    depth = visited = links = 0
    piece = -1
    while True:
        for index in range(first_above[piece + 2] - 1, first_above[piece + 1] - 1, -1):
            stack[depth] = siblings[index]
            depth += 1
        if depth == 0:
            return visits[:visited], link_of, starts_link, across_lake
        depth -= 1
        piece = visits[visited] = stack[depth]
        visited += 1
        lower = below[piece]
        if lower < 0 and length[piece] == 0 and first_above[piece + 2] == first_above[piece + 1]:
            continue
        if submerged[piece]:
            link_of[piece], across_lake[piece] = link_of[lower], across_lake[lower] + length[piece]
        elif (
            lower >= 0 and not lake[lower] and first_above[lower + 2] - first_above[lower + 1] == 1
        ):
            link_of[piece] = link_of[lower]
        else:
            link_of[piece], starts_link[piece] = links, True
            links += 1


@kernel
def _join_lines(
    path: np.ndarray, first: np.ndarray, xy: np.ndarray, start: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Each link's line, drawn downstream, from its pieces' lines less repeated vertices."""
    joined, starts = np.empty_like(xy), np.zeros(first.size + 1, np.int64)
    count = 0
    for link in range(first.size):
        end = first[link + 1] if link + 1 < first.size else path.size
        for step in range(end - 1, first[link] - 1, -1):
            for point in range(start[path[step]], start[path[step] + 1]):
                x, y = xy[point, 0], xy[point, 1]
                if count == starts[link] or x != joined[count - 1, 0] or y != joined[count - 1, 1]:
                    joined[count, 0], joined[count, 1] = x, y
                    count += 1
        starts[link + 1] = count
    return joined[:count].copy(), starts
