"""Decides which way mapped rivers flow: where their mouths are, and each node's way down."""

from __future__ import annotations

from typing import Callable

import numpy as np
from scipy.sparse import coo_matrix
from scipy.sparse.csgraph import dijkstra
from scipy.spatial import cKDTree

from ..errors import InputError
from ..geometry.planar import lengths_of, project
from ..runtime.jit import kernel
from ..text import figure, tr
from .line_graph import LineGraph, components

HeightAt = Callable[[np.ndarray], np.ndarray]

_EDGES_TRIED = 16  # the nearest ends and middles of edges, among which an outlet's edge is sought
_FARTHEST_OUTLET = 0.1  # of the lines' extent; a point farther off is probably in the wrong CRS
_AGAINST_DRAWING = 1e4  # the cost of a metre against a line's direction, in metres along it


def orient(
    graph: LineGraph, outlets: np.ndarray | None, height_at: HeightAt | None, turn_lines: bool
) -> tuple[np.ndarray, np.ndarray]:
    """For each node, its edge downstream (or -1), and whether the lines' drawing decided that.

    A connected part of the graph drains to the mouths nearest the given ``outlets``, or else to its
    lowest end, or else to the end that is farthest downstream as drawn. Each node takes its
    shortest way there. Where the drawing decides, that way runs against as little line as it can.
    Without ``turn_lines`` it runs against none, and nodes that are then cut off drain to other ends.
    """
    count, (tail, head) = graph.lake.size, graph.ends.T
    length = lengths_of(graph.xy)
    part = components(count, tail, head)
    degree = np.bincount(graph.ends.ravel(), minlength=count)
    ending = (degree[graph.ends] != 2) | (graph.lake[graph.ends] >= 0)
    ending |= ~np.isin(part[graph.ends], part[graph.ends[ending]])  # a bare ring may end anywhere

    is_sink = np.bincount(tail, minlength=count) == 0
    free = (degree[graph.ends] == 1) | (ending & is_sink[graph.ends])

    roots = np.empty(0, np.int64)
    if outlets is not None:
        is_mouth = free | (graph.lake[graph.ends] >= 0) | (ending & (degree[graph.ends] == 2))
        roots = _mouths_at(graph, outlets, ending, is_mouth)
    if height_at is not None:
        free &= ~np.isin(part[graph.ends], part[roots])
        heights = height_at(graph.xy[free])
        known = ~np.isnan(heights)
        roots = np.append(roots, _best_of_each(graph.ends[free][known], -heights[known], part))
    as_drawn = ~np.isin(part, part[roots])

    candidates = np.flatnonzero(as_drawn & (degree > 0) & (is_sink | ~np.isin(part, part[is_sink])))
    roots = np.append(
        roots, _best_of_each(candidates, _descent(graph, length, part)[candidates], part)
    )

    against = np.where(as_drawn[tail], _AGAINST_DRAWING if turn_lines else np.inf, 1)
    way_down = _shortest_ways(graph, length, length * against, roots)
    stranded = (way_down < 0) & (degree > 0)
    stranded[roots] = False
    if stranded.any():
        forward = np.where(stranded[tail] & stranded[head], length, np.inf)
        others = _shortest_ways(
            graph, forward, forward + np.inf, np.flatnonzero(stranded & is_sink)
        )
        way_down[stranded] = others[stranded]
    return way_down, as_drawn


def _mouths_at(
    graph: LineGraph, points: np.ndarray, ending: np.ndarray, is_mouth: np.ndarray
) -> np.ndarray:
    """For each point, the nearer end of its nearest reach that could be a mouth."""
    count, edges = graph.lake.size, len(graph.ends)
    marks = np.vstack([graph.xy.mean(axis=1), graph.xy[:, 0], graph.xy[:, 1]])
    near = cKDTree(marks).query(points, min(_EDGES_TRIED, len(marks)))[1] % edges
    distance = np.column_stack([project(points, graph.xy[column])[1] for column in near.T])
    edge, gap = (
        near[np.arange(len(points)), distance.argmin(axis=1)],
        distance.min(axis=1).max(initial=0),
    )
    if gap > _FARTHEST_OUTLET * np.hypot(*np.ptp(marks, axis=0)):
        raise InputError(
            tr("An outlet is {gap} from the nearest river. Move it, or check its CRS.").format(
                gap=figure(gap)
            )
        )
    reach = components(count + edges, count + np.nonzero(~ending)[0], graph.ends[~ending])[count:]
    mouths: dict[int, list[tuple[int, int]]] = {}
    for place in zip(*np.nonzero(is_mouth)):
        mouths.setdefault(reach[place[0]], []).append(place)
    roots = []
    for point, places in zip(points, map(mouths.get, reach[edge])):
        if places is None:
            raise InputError(
                tr(
                    "An outlet lies between two junctions, so the river below it would have to "
                    "run backwards. Move it to the mouth, or select only the lines above it."
                )
            )
        gaps = [np.hypot(*(graph.xy[place] - point)) for place in places]
        roots.append(graph.ends[places[np.argmin(gaps)]])
    return np.unique(roots).astype(np.int64)


def _best_of_each(nodes: np.ndarray, merit: np.ndarray, part: np.ndarray) -> np.ndarray:
    """Of ``nodes``, the one with the highest ``merit`` in each connected part."""
    ranked = nodes[np.argsort(-merit, kind="stable")]
    return ranked[np.unique(part[ranked], return_index=True)[1]]


def _descent(graph: LineGraph, length: np.ndarray, part: np.ndarray) -> np.ndarray:
    """How far downstream each node is, going by the way that the lines are drawn.

    In a tree, a mouth at the farthest node reverses the least length of line.
    """
    way = _shortest_ways(graph, length, length, np.unique(part, return_index=True)[1])
    nodes = np.arange(way.size)
    step = np.where(graph.ends[way, 0] == nodes, -length[way], length[way]) * (way >= 0)
    return _sum_to_root(nodes_below(graph, way), step)


def nodes_below(graph: LineGraph, way_down: np.ndarray) -> np.ndarray:
    """The node at the other end of each node's edge downstream, or -1."""
    return np.where(way_down >= 0, graph.ends[way_down].sum(axis=1) - np.arange(way_down.size), -1)


def _shortest_ways(
    graph: LineGraph, forward: np.ndarray, backward: np.ndarray, roots: np.ndarray
) -> np.ndarray:
    """The first edge of each node's cheapest way to a root, given each edge's cost both ways."""
    count, edges = graph.lake.size, len(graph.ends)
    way = np.full(count, -1)
    if not roots.size:
        return way
    upper, lower = np.vstack([graph.ends, graph.ends[:, ::-1]]).T
    cost = np.concatenate([forward, backward])
    # Two nodes may be joined twice, through a lake; the matrix must hold the cheaper alone.
    arcs = np.argsort(cost, kind="stable")[: np.count_nonzero(np.isfinite(cost))]
    keys, first = np.unique(upper[arcs] * count + lower[arcs], return_index=True)
    arcs = arcs[first]
    places = lower[arcs].astype(np.int32), upper[arcs].astype(np.int32)
    matrix = coo_matrix((cost[arcs], places), shape=(count, count)).tocsr()
    below = dijkstra(matrix, indices=roots, min_only=True, return_predecessors=True)[1]
    reached = np.flatnonzero(below >= 0)
    way[reached] = arcs[np.searchsorted(keys, reached * count + below[reached])] % edges
    return way


@kernel
def _sum_to_root(below: np.ndarray, step: np.ndarray) -> np.ndarray:
    """For each node, the sum of ``step`` over it and all the nodes on its way to the root."""
    total, path = np.full(below.size, np.nan), np.empty(below.size, np.int64)
    for start in range(below.size):
        node, depth = start, 0
        while node >= 0 and np.isnan(total[node]):
            path[depth] = node
            node, depth = below[node], depth + 1
        running = total[node] if node >= 0 else 0.0
        for index in range(depth - 1, -1, -1):
            running += step[path[index]]
            total[path[index]] = running
    return total
