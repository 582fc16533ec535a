"""Turns mapped lines and lakes into a graph: closes gaps, and makes each lake one node."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import connected_components
from scipy.spatial import cKDTree

from ..geometry.planar import (
    Rings,
    containing_polygon,
    crossings,
    feet_within,
    point_along,
    segments_of,
)
from .tidying import near_copies, overshoots


@dataclass(frozen=True, eq=False)
class LineGraph:
    """Edge i is the segment ``xy[i]`` of line ``line[i]``, drawn from ``ends[i, 0]`` to ``ends[i, 1]``.

    ``lake`` is, for each node, the index of its lake or -1.
    """

    xy: np.ndarray
    ends: np.ndarray
    line: np.ndarray
    lake: np.ndarray


def components(count: int, one: np.ndarray, other: np.ndarray) -> np.ndarray:
    """Label the connected components of ``count`` nodes, where ``one[i]`` joins ``other[i]``."""
    links = coo_matrix((np.ones(one.size, bool), (one, other)), shape=(count, count))
    labels: np.ndarray = connected_components(links, directed=False)[1].astype(np.int64)
    return labels


def line_graph(
    lines: Sequence[np.ndarray], lakes: Sequence[Rings], tolerance: float, repairs: Counter[str]
) -> LineGraph:
    """The graph of ``lines``, with each kind of repair counted in ``repairs``.

    Lines join where they share a vertex, or where one ends on another. Lines that only cross do not.
    """
    xy, line = segments_of(lines)
    # Coordinates that have been through a projection agree only to about this.
    touching = 1e-10 * np.abs(xy).max() + 1e-9 * np.ptp(xy.reshape(-1, 2), axis=0).max()
    copied = near_copies(xy, line, max(tolerance, touching))
    copies = np.unique(line[copied]).size
    xy, line = xy[~copied], line[~copied]
    # Overshoots are trimmed before gaps are closed, which would bend them back to the line that they
    # crossed. They are trimmed again afterwards, when every junction has a vertex.
    xy, line = _trimmed(xy, line, tolerance, touching, repairs)
    xy, line = _close_gaps(xy, line, max(tolerance, touching), touching, repairs)
    xy, line = _trimmed(xy, line, tolerance, touching, repairs)
    shores, ring = segments_of([ring for rings in lakes for ring in rings])
    xy, line = _split(xy, line, *crossings(xy, shores))
    points, ends = _vertices(xy, touching)

    is_line_end = np.zeros(len(points), bool)
    is_line_end[_line_ends(ends, line)] = True
    drawn = ends[:, 0] != ends[:, 1]
    _, first = np.unique(np.sort(ends, axis=1) @ [len(points), 1] * drawn, return_index=True)
    kept = np.sort(first[drawn[first]])
    repairs["overlaps"] = copies + np.setdiff1d(line[drawn], line[kept]).size
    ends, line = ends[kept], line[kept]
    degree = np.bincount(ends.ravel(), minlength=len(points))
    passing = ends[:-1, 1][(line[1:] == line[:-1]) & (ends[:-1, 1] == ends[1:, 0])]
    repairs["splits"] = np.unique(passing[degree[passing] > 2]).size

    shore_lake = np.repeat(np.arange(len(lakes)), [len(rings) for rings in lakes])[ring]
    within = containing_polygon(points[ends].mean(axis=1), lakes)
    wet = within >= 0
    repairs["in_lakes"] = np.unique(line[wet]).size
    # A line that stops at the shore, or just short of it, belongs to the lake as well.
    loose = np.flatnonzero(is_line_end & (degree == 1))
    loose = loose[~np.isin(loose, ends[wet])]
    point, shore, _, distance = feet_within(points[loose], shores, max(tolerance, touching))
    _, nearest = np.unique(point, return_index=True)
    repairs["gaps"] += int(np.sum(distance[nearest] > touching))
    members = np.concatenate([ends[wet].ravel(), loose[point[nearest]]])
    waters = np.concatenate([np.repeat(within[wet], 2), shore_lake[shore[nearest]]])

    node = components(len(points) + len(lakes), members, len(points) + waters)
    lake = np.full(node.max() + 1, -1)
    reached = np.unique(waters)
    lake[node[len(points) + reached]] = reached
    repairs["merged_lakes"] = reached.size - int(np.sum(lake >= 0))
    repairs["unreached_lakes"] = len(lakes) - reached.size
    dry = ~wet & (node[ends[:, 0]] != node[ends[:, 1]])
    return LineGraph(points[ends[dry]], node[ends[dry]], line[dry], lake)


def _trimmed(
    xy: np.ndarray, line: np.ndarray, tolerance: float, touching: float, repairs: Counter[str]
) -> tuple[np.ndarray, np.ndarray]:
    """Drop the segments by which lines overshoot a junction."""
    beyond = overshoots(xy, _vertices(xy, touching)[1], line, tolerance)
    repairs["overshoots"] += np.unique(line[beyond]).size
    return xy[~beyond], line[~beyond]


def _vertices(xy: np.ndarray, touching: float) -> tuple[np.ndarray, np.ndarray]:
    """The distinct points, and the two that each segment joins."""
    unique, index = np.unique(np.ascontiguousarray(xy).view(complex).ravel(), return_inverse=True)
    points = np.column_stack([unique.real, unique.imag])
    same = cKDTree(points, balanced_tree=False).query_pairs(touching, output_type="ndarray")
    group = components(len(points), same[:, 0], same[:, 1])
    return points[np.unique(group, return_index=True)[1]], group[index].reshape(-1, 2)


def _line_ends(ends: np.ndarray, line: np.ndarray) -> np.ndarray:
    """The points at which a line begins or ends."""
    opens = np.append(True, line[1:] != line[:-1])
    return np.unique(np.concatenate([ends[opens, 0], ends[np.roll(opens, -1), 1]]))


def _split(
    xy: np.ndarray, line: np.ndarray, segment: np.ndarray, along: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Cut each ``segment`` that far ``along``, keeping the pieces in the order drawn."""
    segment = np.concatenate([np.arange(len(xy)), segment])
    along = np.concatenate([np.zeros(len(xy)), along])
    order = np.lexsort((along, segment))
    segment = segment[order]
    starts = point_along(xy[segment], along[order])
    is_last = np.append(segment[1:] != segment[:-1], True)
    stops = np.where(is_last[:, None], xy[segment, 1], np.roll(starts, -1, axis=0))
    real = np.any(starts != stops, axis=1)
    return np.stack([starts, stops], axis=1)[real], line[segment][real]


def _close_gaps(
    xy: np.ndarray, line: np.ndarray, tolerance: float, touching: float, repairs: Counter[str]
) -> tuple[np.ndarray, np.ndarray]:
    """Move line ends onto nearby lines, shortest gap first.

    A gap is closed only between parts that are not yet connected, so short reaches survive.
    """
    points, ends = _vertices(xy, touching)
    xy, tips = points[ends], _line_ends(ends, line)
    real = np.flatnonzero(ends[:, 0] != ends[:, 1])
    part = components(len(points), ends[:, 0], ends[:, 1])
    tip, segment, along, distance = feet_within(points[tips], xy[real], tolerance)
    tip, segment = tips[tip], real[segment]
    touches = distance <= touching
    wanted = np.all(ends[segment] != tip[:, None], axis=1) & (
        touches | (part[tip] != part[ends[segment, 0]])
    )

    parts, places = _DisjointSets(), _DisjointSets()
    tip_tree = cKDTree(points[tips])
    landings: dict[int, int] = {}  # for each group of joined ends, the candidate that it snaps to
    cuts = []
    for index in np.flatnonzero(wanted).tolist():
        end = int(tip[index])
        ours, theirs = parts.root(part[end]), parts.root(part[ends[segment[index], 0]])
        if ours == theirs and not touches[index]:
            continue
        near = [] if touches[index] else tips[tip_tree.query_ball_point(points[end], tolerance)]
        others = [int(other) for other in near if parts.root(part[other]) == theirs]
        place = places.root(end)
        if others:  # prefer the other line's end, or the stub beyond would look like a source
            other = min(others, key=lambda t: float(np.hypot(*(points[t] - points[end]))))
            other = places.root(other)
            if place in landings and other in landings:
                continue
            places.join(*((other, place) if place in landings else (place, other)))
        elif place in landings and not touches[index]:
            continue
        else:
            landings.setdefault(place, index)
            cuts.append(index)
        parts.join(ours, theirs)
        repairs["gaps"] += not touches[index]

    place_of = np.arange(len(points))
    place_of[tips] = [places.root(end) for end in tips.tolist()]
    moved, feet = points.copy(), list(landings.values())
    # Twice, because the segment that an end lands on may itself have had an end moved.
    for _ in range(2):
        moved[list(landings)] = point_along(moved[place_of[ends[segment[feet]]]], along[feet])
    return _split(moved[place_of[ends]], line, segment[cuts], along[cuts])


class _DisjointSets:
    """Union–find on integers, each of which is a set of its own until it is joined."""

    def __init__(self) -> None:
        self._parent: dict[int, int] = {}

    def root(self, member: int) -> int:
        path = []
        while member in self._parent:
            path.append(member)
            member = self._parent[member]
        self._parent.update(dict.fromkeys(path, member))
        return member

    def join(self, root: int, into: int) -> None:
        if root != into:
            self._parent[root] = into
