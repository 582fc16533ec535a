"""Cuts a network at outlet points, and keeps the part upstream of them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..geometry.planar import feet_within, lengths_of, point_along
from .network import Network


@dataclass(frozen=True, order=True)
class Cut:
    """A place on a link, which an outlet ``moved`` that far to reach.

    ``share`` is the fraction of the link's length upstream of it. It lies the fraction ``along``
    of the way from ``network.xy[vertex]`` to the next vertex.
    """

    link: int
    share: float
    vertex: int
    along: float
    moved: float


def nearest_cuts(network: Network, points: np.ndarray, reach: float) -> list[Cut | None]:
    """Snap each point to the nearest link within ``reach``. At a junction, take the link below it.

    The result is None for a point that is out of reach, or has no stream above it.
    """
    owner = np.repeat(np.arange(len(network)), np.diff(network.start))
    first = np.flatnonzero(owner[1:] == owner[:-1])
    segments = network.xy[first[:, None] + [0, 1]]
    lengths = lengths_of(segments)
    first, segments, lengths = (values[lengths > 0] for values in (first, segments, lengths))
    links = owner[first]
    whole = np.bincount(links, lengths, len(network))
    before = np.cumsum(lengths) - lengths
    before -= before[np.searchsorted(links, links)]

    point, segment, along, distance = feet_within(points, segments, reach)
    cuts: list[Cut | None] = [None] * len(points)
    order = np.lexsort((segment, np.round(distance / reach, 7), point))
    for pair in order[np.unique(point[order], return_index=True)[1]]:
        at, link = segment[pair], int(links[segment[pair]])
        share = float((before[at] + along[pair] * lengths[at]) / whole[link])
        lower, left = int(network.down[link]), (1 - share) * whole[link]
        # A point in the junction's own cell means both branches, whichever it happens to be nearer.
        if lower >= 0 and not network.lake[lower] and left < min(lengths[at] / 2, reach / 20):
            cuts[point[pair]] = Cut(lower, 0.0, int(network.start[lower]), 0.0, distance[pair])
        elif share > 0 or network.inflows[link]:
            cuts[point[pair]] = Cut(link, share, int(first[at]), along[pair], distance[pair])
    return cuts


def outermost(network: Network, cuts: Sequence[Cut]) -> list[int]:
    """The indices of the ``cuts`` that have no other downstream, in the order of the links."""
    size, end, found = network.sum_upstream(np.ones(len(network))), 0, []
    for index in sorted(range(len(cuts)), key=lambda i: (cuts[i].link, -cuts[i].share)):
        if cuts[index].link >= end:
            found.append(index)
            end = cuts[index].link + size[cuts[index].link]
    return found


def above(network: Network, cuts: Sequence[Cut]) -> tuple[Network, np.ndarray]:
    """The network upstream of ``cuts``, and each old link's new index, or -1 if it has gone.

    No cut may lie upstream of another: see ``outermost``. The drainage area at a cut is
    interpolated along its link.
    """
    size = network.sum_upstream(np.ones(len(network))).astype(np.int64)
    joins = network.down >= 0
    entering = np.bincount(network.down[joins], network.up_area[joins], len(network))
    length, area, crossing = network.length.copy(), network.up_area.copy(), network.crossing.copy()
    xy, ends, down = network.xy.copy(), network.start[1:].copy(), network.down.copy()
    keep = np.zeros(len(network), bool)
    for cut in cuts:
        link, head = cut.link, network.head_length[cut.link]
        keep[link : link + size[link]] = True
        down[link], crossing[link] = -1, 0
        if not length[link]:
            continue
        gained = (head + cut.share * length[link]) / (head + length[link])
        area[link] = entering[link] + gained * (area[link] - entering[link])
        length[link] *= cut.share
        ends[link] = cut.vertex + 2
        segment = xy[None, cut.vertex : cut.vertex + 2]
        xy[cut.vertex + 1] = point_along(segment, np.array([cut.along]))[0]

    becomes = np.where(keep, np.cumsum(keep) - 1, -1)
    lines = [xy[first:last] for first, last in zip(network.start[:-1][keep], ends[keep])]
    cut_network = Network(
        np.append(becomes, -1)[down[keep]],
        length[keep],
        area[keep],
        network.lake[keep],
        crossing[keep],
        network.head_length[keep],
        np.vstack(lines),
        np.cumsum([0, *map(len, lines)]),
    )
    return cut_network, becomes
