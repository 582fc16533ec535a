"""What one storm does: the three rules of Chase's Fig. 1 and Table 1.

Grids are flattened, and volumes are heights times cell areas. A storm's path never rises, and each
step goes strictly down. So it never meets a cell twice, and it must end.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..runtime.jit import kernel
from ..runtime.prefetch import prefetch

# Sides come first: they are the neighbours of diffusion, and they win ties, being the steeper way.
STORM_ROW_STEP = np.array([0, 0, -1, 1, -1, -1, 1, 1])
STORM_COLUMN_STEP = np.array([-1, 1, 0, 0, -1, 1, -1, 1])

# The triangles round a cell: a side, a corner next to it, and the side that leads from one to the other.
_FACETS = np.array(
    [[0, 4, 2], [0, 6, 3], [1, 5, 2], [1, 7, 3], [2, 4, 0], [2, 5, 1], [3, 6, 0], [3, 7, 1]]
)

_LOWEST_SET_BIT = np.array([max((n & -n).bit_length() - 1, 0) for n in range(256)], np.uint8)


class Ground(NamedTuple):
    """The cells. ``edge`` marks those at which storms end, and ``area`` is given for each row."""

    height: np.ndarray
    alluvium: np.ndarray
    edge: np.ndarray
    area: np.ndarray
    columns: int
    edges_hold: bool


class Rock(NamedTuple):
    """Relative erodibility is ``factor`` times the entry of ``layers`` between two ``contacts``.

    Contacts lie ``offset`` above their stated heights. Arrays that are not in use are empty.
    """

    factor: np.ndarray
    offset: np.ndarray
    contacts: np.ndarray
    layers: np.ndarray


class Rates(NamedTuple):
    """What a unit of drop does, by ``[row, neighbour]``, with the scaling in cell size applied.

    ``creep`` is the volume of alluvium diffused, ``scour`` the depth of it eroded, and
    ``capacity`` the volume carried. Bedrock of relative erodibility 1 diffuses ``creep_ratio``
    times as fast as alluvium, and erodes ``scour_ratio`` times as fast.
    """

    creep: np.ndarray
    creep_ratio: float
    scour: np.ndarray
    scour_ratio: np.ndarray
    capacity: np.ndarray
    deposition: bool
    nearness: np.ndarray  # 1 / distance; empty if storms go to the lowest neighbour


@kernel
def run_storms(
    starts: np.ndarray,
    ground: Ground,
    rock: Rock | None,
    rates: Rates,
    path: np.ndarray,
    budget: int,
    first_key: int | None,
) -> tuple[int, int, float]:
    """Drop storms on ``starts`` until ``budget`` steps are spent: (storms, steps, exported).

    A step is a cell at which a storm looks for a way down. ``path`` is working space, and
    ``first_key`` numbers the first storm, for its random turns. It is None where storms take none,
    as ``rock`` is where all is alike: that keeps their code out of the compiled loop.
    The rules are closures because passing arrays to a kernel costs more than a step does.
    """
    height, alluvium, edge, area, columns, edges_hold = ground
    creep, creep_ratio, scour, scour_ratio, capacity, deposition, nearness = rates
    stride = STORM_ROW_STEP * columns + STORM_COLUMN_STEP
    per_area = 1 / area
    at = np.uintp  # an unsigned index spares Numba its check for a negative one

    def expect(cell: int) -> None:
        """Waiting for memory would otherwise take half of the time on a large grid."""
        prefetch(alluvium, cell)
        prefetch(edge, cell)
        if rock is not None:
            if rock.factor.size:
                prefetch(rock.factor, cell)
            if rock.offset.size:
                prefetch(rock.offset, cell)

    def lowest_beside(cell: int) -> tuple[np.uint8, float]:
        return _lowest(
            height[at(cell - 1)],
            height[at(cell + 1)],
            height[at(cell - columns)],
            height[at(cell + columns)],
            height[at(cell - columns - 1)],
            height[at(cell - columns + 1)],
            height[at(cell + columns - 1)],
            height[at(cell + columns + 1)],
        )

    def bedrock(cell: int) -> float:
        if rock is None:
            return 1.0
        factor, offset, contacts, layers = rock
        relative = factor[at(cell)] if factor.size else 1.0
        if contacts.size:
            level = height[at(cell)] - alluvium[at(cell)] - offset[at(cell)]
            layer = 0
            while layer < contacts.size and level > contacts[at(layer)]:
                layer += 1
            relative *= layers[at(layer)]
        return relative

    def loosened(cell: int, depth: float, ratio: float) -> float:
        """What an effort that would remove ``depth`` of alluvium removes, going on into bedrock."""
        loose = _smaller(depth, alluvium[at(cell)])
        # Only the search through strata costs more than a branch that cannot be predicted.
        if rock is not None and rock.contacts.size and loose == depth:
            return depth
        return loose + (depth - loose) * (ratio * bedrock(cell))

    def lower(cell: int, depth: float, floor: float) -> None:
        height[at(cell)] = _larger(height[at(cell)] - depth, floor)
        alluvium[at(cell)] -= _smaller(depth, alluvium[at(cell)])

    def bury(cell: int, depth: float) -> None:
        height[at(cell)] += depth
        alluvium[at(cell)] += depth

    def diffuse(cell: int, row: int) -> float:
        """Exchange with the four sides. Returns what base level took; it supplies nothing."""
        centre, lost = height[at(cell)], 0.0
        for side in range(4):
            other = cell + stride[side]
            drop = centre - height[at(other)]
            outward = int(drop > 0)
            source, target = other - outward * stride[side], cell + outward * stride[side]
            source_area = area[at(row + (1 - outward) * STORM_ROW_STEP[side])]
            depth = creep[at(row), side] / source_area * abs(drop)
            depth = loosened(source, depth, creep_ratio)
            if not (edges_hold and edge[at(other)]):
                lower(source, depth, -np.inf)
                bury(target, depth * (source_area / area[at(row + outward * STORM_ROW_STEP[side])]))
            elif outward:
                lower(source, depth, -np.inf)
                lost += depth * source_area
        return lost

    def deposit(index: int, row: int, volume: float) -> float:
        """Lay up to ``volume`` on a cell of the path, closing at most half the drop into it."""
        cell = path[at(index)]
        depth = volume * per_area[at(row)]
        if index:
            depth = _smaller(depth, 0.5 * (height[at(path[at(index - 1)])] - height[at(cell)]))
        bury(cell, depth)
        return depth * area[at(row)]

    def share(index: int, row: int, last_row: int, excess: float) -> float:
        """Split ``excess`` between the last cell and this one. Returns what they took."""
        laid = deposit(index - 1, last_row, 0.5 * excess)
        return laid + deposit(index, row, excess - laid)

    def settle(index: int, load: float) -> None:
        """Spread ``load`` level over as much of the path's end as it needs."""
        first, level = index, height[path[index]]
        pond = area[path[index] // columns]
        while first and load > (height[path[first - 1]] - level) * pond:
            first -= 1
            load -= (height[path[first]] - level) * pond
            level = height[path[first]]
            pond += area[path[first] // columns]
        level += load / pond
        for cell in path[first : index + 1]:
            alluvium[cell] += level - height[cell]
            height[cell] = level

    def downslope(cell: int, row: int, key: int) -> int:
        """A side or the corner next to it, by chance, so that the mean step is straight downhill."""
        centre, steepest, way = height[at(cell)], 0.0, -1
        luck = _uniform(key, cell)
        for facet in range(8):
            side, corner, turn = _FACETS[facet, 0], _FACETS[facet, 1], _FACETS[facet, 2]
            beside = height[at(cell + stride[side])]
            ahead = (centre - beside) * nearness[at(row), side]
            aside = (beside - height[at(cell + stride[corner])]) * nearness[at(row), turn]
            towards_corner = aside * nearness[at(row), turn]
            along = ahead * nearness[at(row), side]
            if aside <= 0:
                slope, choice = ahead, side
            elif towards_corner >= along:
                drop = centre - height[at(cell + stride[corner])]
                slope, choice = drop * nearness[at(row), corner], corner
            else:
                slope = np.sqrt(ahead * ahead + aside * aside)
                choice = corner if luck * along < towards_corner else side
            if slope > steepest:
                steepest, way = slope, choice
        return way

    storms, steps, exported = 0, 0, 0.0
    while storms < starts.size and steps < budget:
        cell = starts[storms]
        storms += 1
        coming = starts[min(storms + 1, starts.size - 1)]
        for near in (coming - columns, coming, coming + columns):
            prefetch(height, near)
            expect(near)
        if edge[at(cell)]:
            continue
        row = last_row = cell // columns
        exported += diffuse(cell, row)
        index, load = 0, 0.0
        way, floor = lowest_beside(cell)
        while True:
            path[at(index)] = cell
            if edge[at(cell)]:
                break
            steps += 1
            for ahead in (-columns, columns):
                prefetch(height, cell + 3 * ahead - 2)
                prefetch(height, cell + 3 * ahead + 2)
                expect(cell + 2 * ahead)
            drop = height[at(cell)] - floor
            if not drop > 0:
                break
            if first_key is not None:
                way = np.uint8(downslope(cell, row, first_key + storms))
                floor = height[at(cell + stride[way])]
                drop = height[at(cell)] - floor
            # Look on before this step changes the ground, so that the processor can do both at once.
            # What it changes stays at least as high as the next cell, and so is no way down.
            below = cell + stride[way]
            onward = (way, floor) if edge[at(below)] else lowest_beside(below)
            room = capacity[at(row), way] * drop - load if deposition else np.inf
            if room >= 0:
                depth = loosened(cell, scour[at(row), way] * drop, scour_ratio[at(row), way])
                depth = _smaller(depth, room * per_area[at(row)])
                lower(cell, depth, floor)
                load += depth * area[at(row)]
            else:
                load -= share(index, row, last_row, -room)
            cell, row, last_row = below, row + STORM_ROW_STEP[way], row
            way, floor = onward
            index += 1

        if not deposition or (edges_hold and edge[at(cell)]):
            exported += load
        elif load > 0:
            load -= share(index, row, last_row, load)
            if load > 0:
                settle(index, load)
    return storms, steps, exported


@kernel
def _lowest(
    a: float, b: float, c: float, d: float, e: float, f: float, g: float, h: float
) -> tuple[np.uint8, float]:
    """The position and value of the first smallest, with no branch: none could be predicted."""
    low = _smaller(
        _smaller(_smaller(a, b), _smaller(c, d)), _smaller(_smaller(e, f), _smaller(g, h))
    )
    sides = (a <= low) + 2 * (b <= low) + 4 * (c <= low) + 8 * (d <= low)
    corners = (e <= low) + 2 * (f <= low) + 4 * (g <= low) + 8 * (h <= low)
    return _LOWEST_SET_BIT[sides + 16 * corners], low


@kernel
def _uniform(key: int, cell: int) -> float:
    """A hash (SplitMix64), so that a storm's turns do not depend on where a run pauses."""
    bits = np.uint64(key) * np.uint64(0x9E3779B97F4A7C15) + np.uint64(cell)
    bits = (bits ^ (bits >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    bits = (bits ^ (bits >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return (bits >> np.uint64(11)) * 2.0**-53


@kernel
def _smaller(a: float, b: float) -> float:
    """One instruction, where ``min`` must also look for NaN."""
    return a if a < b else b


@kernel
def _larger(a: float, b: float) -> float:
    return a if a > b else b
