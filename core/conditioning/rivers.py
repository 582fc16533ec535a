"""Lowers mapped rivers to a running minimum downstream.

The cells of the lines are the nodes of a graph. Trees and bridges stand above a river, so one reach
cannot show which way it flows. Each connected network is therefore given its mouths first, and its
lines are then followed as they were drawn wherever that leads to one.
"""

from __future__ import annotations

import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from ..drainage.neighbours import COLUMN_STEP, ROW_STEP
from ..runtime.jit import kernel
from ..runtime.tilewise import Cells
from .cuts import Paths

# The DEM may overrule a drawn mouth only for an end this many times nearer to the lowest cell.
_NEARER = 2


def lower_rivers(
    elevation: Cells, chains: list[np.ndarray], kept: Cells | None
) -> tuple[Paths, np.ndarray, np.ndarray, int, bool]:
    """No river cuts its way out of the ``kept`` depressions.

    Returns the paths, the cells that change with their new elevations, the number of chains that
    were followed against their direction, and whether a river leads out of a kept depression. The
    DEM itself is not changed.
    """
    cells = np.unique(np.concatenate(chains))
    nodes = [np.searchsorted(cells, chain) for chain in chains]
    ground = elevation.ravel()[cells]
    steps = np.concatenate([n[:-1] for n in nodes]), np.concatenate([n[1:] for n in nodes])
    drawn = _graph(*steps, cells.size)
    flow, below = _toward(drawn, _mouths(drawn, nodes, ground))
    flow = _joined_on(flow, below, cells, elevation.shape[1])
    turned = sum(np.mean(below[n[1:]] == n[:-1]) > 0.5 for n in nodes)
    is_stopped = False
    if kept is not None:
        inside, (source, target) = kept.ravel()[cells], flow.nonzero()
        stays = ~inside[source] | inside[target]
        flow, is_stopped = _graph(source[stays], target[stays], cells.size), not stays.all()
    level = _running_minimum(flow, ground)
    lowered = ground.astype(float) - level
    path, amount, sizes = _stretches(below, lowered)
    paths, is_cut = Paths(cells[path], amount, sizes), lowered > 0
    return paths, cells[is_cut], level[is_cut], int(turned), is_stopped


def _graph(source: np.ndarray, target: np.ndarray, size: int) -> sparse.csr_matrix:
    edges = source.astype(np.int32), target.astype(np.int32)
    graph = sparse.csr_matrix((np.ones(source.size), edges), (size, size))
    graph.data[:] = 1  # lines may run together
    return graph


def _joined_on(
    flow: sparse.csr_matrix, below: np.ndarray, cells: np.ndarray, columns: int
) -> sparse.csr_matrix:
    """With an edge from each mouth to another network that flows past it, as over a small gap."""
    network = csgraph.connected_components(flow, directed=False)[1]
    source, target = ([ends] for ends in flow.nonzero())
    loose = np.flatnonzero(below < 0)
    for code in (1, 3, 5, 7, 2, 4, 6, 8):  # sides before corners
        column = cells[loose] % columns + COLUMN_STEP[code]
        cell = cells[loose] + ROW_STEP[code] * np.int64(columns) + COLUMN_STEP[code]
        near = np.searchsorted(cells, cell).clip(0, cells.size - 1)
        meets = (cells[near] == cell) & (column >= 0) & (column < columns)
        meets &= (below[near] >= 0) & (network[near] != network[loose])
        source.append(loose[meets])
        target.append(near[meets])
        loose = loose[~meets]
    return _graph(np.concatenate(source), np.concatenate(target), cells.size)


def _degrees(graph: sparse.csr_matrix) -> np.ndarray:
    return np.diff((graph + graph.T).tocsr().indptr)


def _mouths(drawn: sparse.csr_matrix, nodes: list[np.ndarray], ground: np.ndarray) -> np.ndarray:
    """The main mouth of each network, and the other drawn mouths to which the ground falls."""
    count, network = csgraph.connected_components(drawn, directed=False)
    is_first, is_last = np.diff(drawn.tocsc().indptr) == 0, np.diff(drawn.indptr) == 0
    is_end = is_first | is_last | (_degrees(drawn) == 1)
    # Lines may close on themselves, and leave a network no loose end.
    tips = np.concatenate([chain[[0, -1]] for chain in nodes])
    is_end[tips] |= np.bincount(network, is_end, count)[network[tips]] < 2
    lowest = _least_in_each(network, ground, np.ones(ground.size, bool), count)

    def nearest(candidates: np.ndarray, directed: bool) -> tuple[np.ndarray, ...]:
        steps, back, _ = csgraph.dijkstra(drawn, directed, lowest, True, min_only=True)
        return _least_in_each(network, steps, candidates & np.isfinite(steps), count), steps, back

    by_ground, apart, _ = nearest(is_end, False)
    by_lines, along, back = nearest(is_last, True)
    main = np.where(by_lines < 0, by_ground, by_lines)
    for index in np.flatnonzero(_NEARER * apart[by_ground] < along[main]):
        if by_lines[index] >= 0 and _climbs(ground, back, main[index]):
            main[index] = by_ground[index]

    return _with_other_mouths(np.unique(main), drawn, network, ground)


def _with_other_mouths(
    mouths: np.ndarray, drawn: sparse.csr_matrix, network: np.ndarray, ground: np.ndarray
) -> np.ndarray:
    """Add each drawn mouth to which the ground falls, and which as a source would lower its junction.

    Those are a delta's, or that of another river which a canal joins.
    """
    degree, upstream = _degrees(drawn), drawn.T.tocsr()
    level = _running_minimum(drawn, ground)
    junction_of = {}
    for end in np.setdiff1d(np.flatnonzero(degree == 1), drawn.nonzero()[0]).tolist():
        link = _link_above(upstream.indptr, upstream.indices, degree, end)
        if level[end] < level[link[link.size // 2]]:
            junction_of[end] = link[-1], ground[link[:-1]].min()
    if not np.setdiff1d(list(junction_of), mouths).size:
        return mouths
    level = _running_minimum(_toward(drawn, mouths)[0], ground)
    tried = set(mouths.tolist())
    while more := [
        end
        for end, (junction, lowest) in junction_of.items()
        if end not in tried and level[junction] >= lowest
    ]:
        tried.update(more)
        # A false mouth would turn a whole river round, and so deepen its network's cuts.
        trial = _running_minimum(_toward(drawn, np.union1d(mouths, more))[0], ground)
        is_better = np.bincount(network, trial.astype(float) - level) >= 0
        mouths = np.union1d(mouths, np.array(more)[is_better[network[more]]])
        level = np.where(is_better[network], trial, level)
    return mouths


def _least_in_each(
    group: np.ndarray, values: np.ndarray, eligible: np.ndarray, count: int
) -> np.ndarray:
    """The eligible member of each group with the least value, or -1 if it has none."""
    order = np.flatnonzero(eligible)
    order = order[np.argsort(values[order], kind="stable")]
    groups, first = np.unique(group[order], return_index=True)
    least = np.full(count, -1, np.int64)
    least[groups] = order[first]
    return least


def _climbs(ground: np.ndarray, back: np.ndarray, end: int) -> bool:
    """Whether the way from the lowest cell to ``end`` climbs by more than its noise explains.

    Each cell counts as the lowest ground from there on, which sees beneath trees. The noise is the
    median step from cell to cell. Most of the way must climb too, since a forest's edge is one step.
    """
    way = [end]
    while back[way[-1]] >= 0:
        way.append(back[way[-1]])
    profile = ground[way].astype(float)
    climb = np.minimum.accumulate(profile)[:-1].mean() - profile[-1]
    lag = max(profile.size // 4, 1)
    is_steady = np.median(profile[:-lag] - profile[lag:]) > 0
    return bool(is_steady and climb > np.median(np.abs(np.diff(profile))))


def _toward(drawn: sparse.csr_matrix, mouths: np.ndarray) -> tuple[sparse.csr_matrix, np.ndarray]:
    """The edges that water follows, and each node's next on the way to a mouth, or a negative.

    It takes the fewest steps against the lines. Where a river parts as drawn, it takes both ways.
    """
    size = drawn.shape[0]
    against = drawn - drawn.multiply(drawn.T)
    cost, below, _ = csgraph.dijkstra(drawn.T + size * against, True, mouths, True, min_only=True)
    onward, (source, target) = np.flatnonzero(below >= 0), drawn.nonzero()
    as_drawn = (cost[source] < size) & (cost[target] < size) & (below[target] != source)
    flow = _graph(
        np.append(onward, source[as_drawn]), np.append(below[onward], target[as_drawn]), size
    )
    return flow, below.astype(np.int64)


def _running_minimum(flow: sparse.csr_matrix, ground: np.ndarray) -> np.ndarray:
    return _carry_down(flow.indptr, flow.indices, ground, np.argsort(ground, kind="stable"))


@kernel
def _carry_down(
    first_edge: np.ndarray, target: np.ndarray, ground: np.ndarray, rising: np.ndarray
) -> np.ndarray:
    """From the lowest node up, give its elevation to all below it that have none yet."""
    level, stack = np.full(ground.size, np.nan, ground.dtype), np.empty(ground.size, np.int64)
    for start in rising:
        if not np.isnan(level[start]):
            continue
        level[start], stack[0], waiting = ground[start], start, 1
        while waiting:
            waiting -= 1
            node = stack[waiting]
            for other in target[first_edge[node] : first_edge[node + 1]]:
                if np.isnan(level[other]):
                    level[other], stack[waiting] = ground[start], other
                    waiting += 1
    return level


@kernel
def _link_above(
    first_edge: np.ndarray, source: np.ndarray, degree: np.ndarray, end: int
) -> np.ndarray:
    """The nodes from ``end`` to the junction or the source above it."""
    way = [np.int64(end)]
    while first_edge[way[-1] + 1] - first_edge[way[-1]] == 1 and degree[way[-1]] <= 2:
        above = np.int64(source[first_edge[way[-1]]])
        if len(way) > 1 and above == way[-2]:  # two lines run over one step, in opposite ways
            break
        way.append(above)
    return np.array(way)


@kernel
def _stretches(below: np.ndarray, lowered: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Cut the lowered nodes into runs downstream, each with a node more at both ends if it can.

    Returns the nodes, how far each was lowered by its own run, and the runs' sizes.
    """
    above = np.full(below.size, -1, np.int64)  # a lowered one, if there is any
    for node in range(below.size):
        if below[node] >= 0 and (above[below[node]] < 0 or lowered[node] > 0):
            above[below[node]] = node
    path, amount = np.empty(3 * below.size, np.int64), np.zeros(3 * below.size)
    sizes, left = np.empty(below.size, np.int64), lowered.copy()
    used = count = 0
    for head in range(below.size):
        if not left[head] > 0 or (above[head] >= 0 and lowered[above[head]] > 0):
            continue
        begun, node = used, head
        if above[head] >= 0:
            path[used], used = above[head], used + 1
        while node >= 0:
            path[used], amount[used], used = node, left[node], used + 1
            if not left[node] > 0:
                break
            left[node], node = 0, below[node]
        if used - begun == 1:  # a line needs two vertices
            path[used], used = head, used + 1
        sizes[count], count = used - begun, count + 1
    return path[:used], amount[:used], sizes[:count]
