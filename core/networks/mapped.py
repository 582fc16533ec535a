"""Builds a ``Network`` from mapped river lines and lakes."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree

from ..errors import InputError, require_positive
from ..geometry.planar import Rings, as_pairs, lengths_of, project, segments_of, signed_area
from ..powerlaw import as_floats
from ..results.features import Features
from ..runtime.jit import kernel
from ..runtime.progress import SILENT, Progress
from ..text import tr
from .assembly import Pieces, assemble
from .line_graph import line_graph
from .network import Network
from .orientation import HeightAt, nodes_below, orient


@dataclass(frozen=True, eq=False)
class MappedNetwork(Features):
    """The stream network that ``build_network`` made from mapped lines, and the repairs it needed.

    Attributes
    ----------
    network : Network
        The network, in the lines' own coordinates. A lake's id is 1 + its index among those given.
    link_of_line : ndarray of int
        For each input line, the index of the link that holds most of it, or -1 if none holds any.
    tolerance : float
        The snapping tolerance that was used, in the unit of the coordinates.
    repairs : dict of str to int
        The count of each kind of repair that was made. The keys are "gaps" (closed), "overshoots"
        (lines trimmed at a junction), "splits" (lines split at a junction), "overlaps" (repeated
        lines dropped), "turned" (lines reversed), "braids" (loops opened), "dropped" (side channels
        of braids), "in_lakes" (lines collapsed into a lake), "merged_lakes", "unreached_lakes"
        (that no line reaches) and "unknown_areas" (links with no drainage area). Zeros are left out.
    """

    network: Network
    link_of_line: np.ndarray
    tolerance: float
    repairs: dict[str, int]

    _rows_from = "network"


def build_network(
    lines: Sequence[np.ndarray],
    *,
    lakes: Sequence[Rings] = (),
    tolerance: float | None = None,
    outlets: ArrayLike | None = None,
    height_at: HeightAt | None = None,
    turn_lines: bool = True,
    up_area: ArrayLike | None = None,
    progress: Progress = SILENT,
) -> MappedNetwork:
    """Build a stream network from mapped river lines, with lakes as its nodes.

    Lines join where they share a vertex, or where one ends on another. Each connected river flows
    to its ``outlets``, or else to its lowest end by ``height_at``, or else as its lines are drawn.
    A braid is opened by keeping the shortest way down. The side channel is dropped as far as its
    first tributary, so that it is not taken for a source.

    Parameters
    ----------
    lines : sequence of ndarray of shape (n, 2)
        The vertices of each line, as (x east, y north) in projected coordinates, usually metres.
    lakes : sequence of list of ndarray, default ()
        Each lake as a list of closed rings of (x, y): its outer shore, and those of its islands.
    tolerance : float, default None
        The snapping tolerance, in the unit of the coordinates: an end this near to another line or
        to a shore joins it. By default, a quarter of the median segment's length, but at most a
        thousandth of the lines' extent.
    outlets : array_like of shape (n, 2), default None
        The (x, y) of points at or near the rivers' mouths.
    height_at : callable, default None
        Given an (n, 2) array of (x, y), it returns their n elevations, in any one unit.
    turn_lines : bool, default True
        Where the drawing decides the flow, whether to reverse lines that run against the rest, so
        that each connected river has one mouth.
    up_area : array_like, default None
        The drainage area at each line's downstream end, in the square of the coordinates' unit. A
        link that ends partway along a line, or on a side channel, gets NaN. So does one whose
        area is below zero, as a marker such as -9999 is.
    progress : Progress, default silent
        Receives the fraction done, and can cancel the work.

    Returns
    -------
    MappedNetwork
        The network, the link of each line, and a count of each kind of repair.

    References
    ----------
    This project's own method: see docs/methods/lakes-and-networks.md.

    Examples
    --------
    Two streams meet at the origin, and flow south:

    >>> left = np.array([[-300.0, 400.0], [0.0, 0.0]])
    >>> right = np.array([[300.0, 400.0], [0.0, 0.0]])
    >>> trunk = np.array([[0.0, 0.0], [0.0, -800.0]])
    >>> network = core.build_network([left, right, trunk]).network
    >>> network.strahler.tolist(), network.length.tolist()
    ([2, 1, 1], [800.0, 500.0, 500.0])
    """
    lines = [as_pairs(line, "lines") for line in lines]
    lakes = [[as_pairs(ring, "lakes") for ring in rings] for rings in lakes]
    if up_area is not None and np.shape(up_area) != (len(lines),):
        raise InputError(tr("up_area must have one area for each line."))
    segments, _ = segments_of(lines)
    if not len(segments) or not np.isfinite(segments).all():
        raise InputError(
            tr("There are no lines of any length, or their coordinates are not finite.")
        )
    if tolerance is None:
        extent = np.hypot(*np.ptp(segments.reshape(-1, 2), axis=0))
        tolerance = float(min(np.median(lengths_of(segments)) / 4, extent / 1000))
    require_positive(tr("Snapping tolerance"), tolerance, or_zero=True)

    repairs: Counter[str] = Counter()
    graph = line_graph(lines, lakes, tolerance, repairs)
    if not len(graph.ends):
        raise InputError(tr("Every line lies within a lake. Check that the lakes are not basins."))
    progress.update(0.5)
    points = None if outlets is None else as_pairs(outlets, "outlets")
    way_down, as_drawn = orient(graph, points, height_at, turn_lines)
    progress.update(0.8)

    count, below = way_down.size, nodes_below(graph, way_down)
    degree = np.bincount(graph.ends.ravel(), minlength=count)
    nothing_enters = as_drawn & (np.bincount(graph.ends[:, 1], minlength=count) == 0)
    fed = _downstream_of(below, (degree > 0) & ((degree == 1) | (graph.lake >= 0) | nothing_enters))
    nodes = np.flatnonzero(fed)
    flowing, edge = way_down[nodes] >= 0, way_down[nodes]
    turned = flowing & (graph.ends[edge, 0] != nodes)
    xy = np.where(turned[:, None, None], graph.xy[edge, ::-1], graph.xy[edge])
    piece_below = np.where(flowing, (np.cumsum(fed) - 1)[below[nodes]], -1)
    # A piece with no way down is a point, at the end of one of the pieces that reach it.
    into_end = np.flatnonzero(flowing & ~flowing[piece_below])
    xy[piece_below[into_end]] = xy[into_end, 1:]
    length, line = lengths_of(xy) * flowing, graph.line[edge]

    areas = np.full(len(lines), np.nan) if up_area is None else as_floats(up_area)
    areas = np.where(areas < 0, np.nan, areas)
    piece_area = _with_ends_filled(areas[line], piece_below, into_end)
    # A line's drainage area holds only at its downstream end. On the side channel of a braid it
    # would include the river that the channel left. Elsewhere, then, the area is unknown.
    piece_area[flowing & flowing[piece_below] & (line[piece_below] == line)] = np.nan
    opened = graph.ends[np.setdiff1d(np.arange(len(graph.ends)), way_down)]
    opened = np.vstack([opened, opened[~as_drawn[opened[:, 0]], ::-1]])
    piece_area[_side_channels(below, opened)[nodes]] = np.nan
    into_lake = flowing & (graph.lake[nodes][piece_below] >= 0)
    network, link_of = assemble(
        Pieces(
            below=piece_below,
            side=_sides(xy, piece_below, graph.lake[nodes], lakes),
            length=length,
            up_area=piece_area,
            xy=xy.reshape(-1, 2),
            start=np.arange(0, 2 * nodes.size + 1, 2),
            lake=graph.lake[nodes] + 1,
            crossing=np.hypot(*(xy[piece_below, 0] - xy[:, 1]).T)
            * (into_lake & flowing[piece_below]),
        )
    )
    if not len(network):
        raise InputError(tr("The lines form only closed loops, with no source or outlet."))
    if np.isfinite(areas).any():
        repairs["unknown_areas"] = int(np.isnan(network.up_area).sum())
    repairs["turned"] = np.unique(line[turned]).size
    repairs["braids"] = len(graph.ends) - int(np.sum(way_down >= 0))
    repairs["dropped"] = np.setdiff1d(graph.line, line[flowing]).size
    link_of_line = _main_links(len(lines), line[flowing], link_of[flowing], length[flowing])
    return MappedNetwork(
        network, link_of_line, tolerance, {k: int(n) for k, n in repairs.items() if n}
    )


def _with_ends_filled(areas: np.ndarray, below: np.ndarray, into_end: np.ndarray) -> np.ndarray:
    """Give each end point the sum of the drainage areas of the pieces that flow into it."""
    return np.where(below < 0, np.bincount(below[into_end], areas[into_end], below.size), areas)


def _main_links(count: int, line: np.ndarray, link: np.ndarray, length: np.ndarray) -> np.ndarray:
    """For each of ``count`` lines, the link that holds most of its length, or -1."""
    pairs, index = np.unique(link.astype(np.int64) * count + line, return_inverse=True)
    pairs = pairs[np.argsort(-np.bincount(index, length), kind="stable")]
    held, longest = np.unique(pairs % count, return_index=True)
    links = np.full(count, -1)
    links[held] = pairs[longest] // count
    return links


def _sides(
    xy: np.ndarray, below: np.ndarray, lake: np.ndarray, lakes: Sequence[Rings]
) -> np.ndarray:
    """Each piece's place clockwise from the outflow: by angle, or along the shore of a lake."""
    flowing = below >= 0
    heading = (xy[:, 1] - xy[:, 0]) @ [1, 1j]
    heading[flowing] /= np.abs(heading[flowing])
    # Where streams end, their outflow is taken to carry on in their mean direction.
    ending = flowing & ~flowing[below]
    np.add.at(heading, below[ending], heading[ending])
    side = (np.angle(heading[below]) - np.angle(-heading)) % (2 * np.pi)

    inlets = np.flatnonzero(flowing & (lake[below] >= 0))
    inlets = inlets[np.argsort(below[inlets], kind="stable")]
    for group in np.split(inlets, np.flatnonzero(np.diff(below[inlets])) + 1):
        if group.size > 1:
            outflow = below[group[0]]
            place = _along_shore(np.vstack([xy[outflow, :1], xy[group, 1]]), lakes[lake[outflow]])
            side[group] = (place[1:] - place[0]) % 1
    places: np.ndarray = side * flowing
    return places


def _along_shore(points: np.ndarray, rings: Rings) -> np.ndarray:
    """The fraction of the way clockwise round the outer shore at which each point is nearest."""
    shell = max(rings, key=lambda ring: abs(signed_area(ring)))
    sides, _ = segments_of([shell[::-1] if signed_area(shell) > 0 else shell])
    lengths = lengths_of(sides)
    tree = cKDTree(sides.mean(axis=1))
    places = []
    for point, reach in zip(points, tree.query(points)[0] + lengths.max() / 2):
        near = np.array(tree.query_ball_point(point, reach))
        along, distance = project(point[None], sides[near])
        places.append((near[np.argmin(distance)], along[np.argmin(distance)]))
    side, along = np.transpose(places)
    side = side.astype(int)
    distance_round = np.cumsum(lengths)[side] - (1 - along) * lengths[side]
    fraction: np.ndarray = distance_round / lengths.sum()
    return fraction


@kernel
def _downstream_of(below: np.ndarray, is_source: np.ndarray) -> np.ndarray:
    """Mark every source, and every node downstream of one."""
    fed = np.zeros(below.size, np.bool_)
    for source in range(below.size):
        node = source if is_source[source] else -1
        while node >= 0 and not fed[node]:
            fed[node] = True
            node = below[node]
    return fed


@kernel
def _side_channels(below: np.ndarray, opened: np.ndarray) -> np.ndarray:
    """Mark the nodes on the side channel of each braid.

    ``opened`` has the upper and lower node of each edge that was removed to open a braid. The side
    channel runs down from the lower node until it meets the way down from the upper one.
    """
    marked, passed = np.zeros(below.size, np.bool_), np.full(below.size, -1)
    for index in range(opened.shape[0]):
        # Both go down in step, so the first node that either finds passed is where they meet.
        one, other, meeting = opened[index, 0], opened[index, 1], -1
        while meeting < 0 and (one >= 0 or other >= 0):
            if one >= 0:
                meeting = one if passed[one] == index else -1
                passed[one], one = index, below[one]
            one, other = other, one
        node = opened[index, 1]
        while node >= 0 and node != meeting:
            marked[node], node = True, below[node]
    return marked
