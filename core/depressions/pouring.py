"""Fill–Spill–Merge: routes runoff through the depression hierarchy (Barnes et al. 2021).

Once a node is full, all further water goes on to one place: to its parent if its sibling was full
first, and otherwise over its pass. ``onward`` points there. So paths through full nodes can be
shortened, as in a union-find, and the result does not depend on the order of pouring.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..runtime.jit import kernel
from .hollows import Hollows
from .tree import OUTSIDE, end_of

# Water shallower than this fraction of its elevation is lost in rounding, so it joins no lakes.
_THINNEST_FILM = 1e-13


class Pools(NamedTuple):
    """The lakes at rest. Levels and volumes are in the DEM's own unit of elevation.

    The arrays have one entry for each lake, whose surface lies in that one of ``nodes``. ``stored``
    is the volume of all water, ``lost`` the volume that left the DEM, and ``draining`` the area
    from which more runoff would leave it.
    """

    nodes: np.ndarray
    level: np.ndarray
    area: np.ndarray
    cells: np.ndarray
    volume: np.ndarray
    stored: float
    lost: float
    draining: float


def pour(hollows: Hollows, inflow: np.ndarray) -> Pools:
    """Let water come to rest. ``inflow`` is the volume that runs to the outside, and to each pit."""
    tree = hollows.tree
    water, onward = _pour(inflow, tree.parent, tree.sibling, tree.beyond, hollows.room)
    draining = _draining(onward, hollows.catchment)
    nodes = _surfaces(tree.parent, tree.base, water, hollows.covered)
    level, area, cells = _levels(
        nodes,
        water,
        hollows.heights,
        hollows.cell_areas,
        hollows.ground,
        hollows.end,
        hollows.own,
        tree.base,
        tree.spill,
        hollows.covered,
        hollows.area,
        hollows.room,
    )
    cells += hollows.cells[nodes] - hollows.own[nodes]
    full = water[nodes] == hollows.room[nodes]
    volume = hollows.volume[nodes] - hollows.room[nodes] + water[nodes]
    volume[full] = hollows.volume[nodes[full]]
    totals = float(water[1:].sum()), float(water[OUTSIDE]), draining
    return Pools(nodes, level, area, cells, volume, *totals)


@kernel
def mark_full(
    node: int, onward: np.ndarray, parent: np.ndarray, sibling: np.ndarray, beyond: np.ndarray
) -> None:
    """Send any more water for ``node`` to its parent if its sibling is full, or else over its pass."""
    onward[node] = parent[node] if onward[sibling[node]] != sibling[node] else beyond[node]


@kernel
def _pour(
    inflow: np.ndarray,
    parent: np.ndarray,
    sibling: np.ndarray,
    beyond: np.ndarray,
    room: np.ndarray,
) -> tuple[np.ndarray, np.ndarray]:
    water, onward = np.zeros(parent.size), np.arange(parent.size).astype(np.int32)
    for pit in range(inflow.size):
        node, left = end_of(onward, pit), inflow[pit]
        while node != OUTSIDE and left >= room[node] - water[node]:
            left -= room[node] - water[node]
            water[node] = room[node]
            mark_full(node, onward, parent, sibling, beyond)
            node = end_of(onward, node)
        water[node] += left
    return water, onward


@kernel
def _draining(onward: np.ndarray, catchment: np.ndarray) -> float:
    area = 0.0
    for pit in range(catchment.size):
        if end_of(onward, pit) == OUTSIDE:
            area += catchment[pit]
    return area


@kernel
def _surfaces(
    parent: np.ndarray, base: np.ndarray, water: np.ndarray, covered: np.ndarray
) -> np.ndarray:
    """The nodes in which a lake's surface lies: those with water, and no ancestor that has any."""
    drowned, nodes = np.zeros(parent.size, np.bool_), np.empty(parent.size, np.int32)
    count = 0
    for node in range(parent.size - 1, 0, -1):
        drowned[node] = drowned[parent[node]]
        if not drowned[node] and water[node] > _THINNEST_FILM * abs(base[node]) * covered[node]:
            drowned[node], nodes[count] = True, node
            count += 1
    return nodes[:count].copy()


@kernel
def _levels(
    nodes: np.ndarray,
    water: np.ndarray,
    elevation: np.ndarray,
    areas: np.ndarray,
    ground: np.ndarray,
    end: np.ndarray,
    own: np.ndarray,
    base: np.ndarray,
    spill: np.ndarray,
    covered: np.ndarray,
    area: np.ndarray,
    room: np.ndarray,
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Each lake's level and area, and how many of its node's own cells it covers.

    Volume is convex and piecewise linear in the level. So Newton's method, from the spill
    downward, ends exactly and needs no sorting.
    """
    flat, columns = elevation.ravel(), elevation.shape[1]
    levels, wet_areas = np.empty(nodes.size), np.empty(nodes.size)
    wet_cells = np.empty(nodes.size, np.int64)
    for index in range(nodes.size):
        node = nodes[index]
        bottom, level = np.float64(base[node]), np.float64(spill[node])
        wet, count = area[node], int(own[node])
        while water[node] < room[node]:
            wet, rock, before, count = covered[node], 0.0, count, 0
            for cell in ground[end[node] - own[node] : end[node]]:
                if flat[cell] < level:
                    count += 1
                    wet += areas[cell // columns]
                    rock += (flat[cell] - bottom) * areas[cell // columns]
            if count == before and level < spill[node]:
                break
            lower = max(bottom + (water[node] + rock) / wet, np.nextafter(bottom, np.inf))
            if lower >= level:
                break
            level = lower
        levels[index], wet_areas[index], wet_cells[index] = level, wet, count
    return levels, wet_areas, wet_cells
