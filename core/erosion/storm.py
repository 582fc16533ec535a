"""What one storm does: diffusion, erosion and deposition, as in Chase's Fig. 1 and Table 1.

Grids are flattened, and a volume is a depth times a cell's relative area. A *drop* is the fall in
elevation to a neighbour. Each step of a storm goes strictly down, and no deposit reverses a slope
on its path. So it never meets a cell twice, and it must end. tests/precipiton_reference.py has the
same model in plain, slow Python.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..runtime.jit import kernel
from ..runtime.prefetch import prefetch

# A cell's neighbours: W, E, N, S, and then NW, NE, SW, SE. This is not the order of drainage's
# ROW_STEP, whose index is a D8 code that runs clockwise, so that sides and corners alternate. Here
# the four sides come first, for two reasons. Diffusion uses them alone. And of equally low
# neighbours a storm takes the first, which should be a side, because that is nearer and so steeper.
# Any other order would change the landscape that a seed gives.
STORM_ROW_STEP = np.array([0, 0, -1, 1, -1, -1, 1, 1])
STORM_COLUMN_STEP = np.array([-1, 1, 0, 0, -1, 1, -1, 1])

# The eight triangular facets round a cell. Each row has three indices into the steps above: a side
# neighbour, a corner next to it, and the step that leads from that side to that corner.
_FACETS = np.array(
    [[0, 4, 2], [0, 6, 3], [1, 5, 2], [1, 7, 3], [2, 4, 0], [2, 5, 1], [3, 6, 0], [3, 7, 1]]
)

_LOWEST_SET_BIT = np.array([max((n & -n).bit_length() - 1, 0) for n in range(256)], np.uint8)


class Ground(NamedTuple):
    """The surface elevation, ``height``, and the thickness of ``alluvium`` beneath it, by cell.

    ``edge`` marks the cells at which storms end, which are a fixed base level if ``edges_hold``.
    ``area`` is a cell's area in each row, relative to the largest.
    """

    height: np.ndarray
    alluvium: np.ndarray
    edge: np.ndarray
    area: np.ndarray
    columns: int
    edges_hold: bool


class Rock(NamedTuple):
    """The relative erodibility of bedrock: the cell's ``factor``, times that of the exposed bed.

    ``layers`` has the beds' factors below, between and above the elevations ``contacts``, which
    are raised by each cell's ``offset``. Arrays that are not in use are empty.
    """

    factor: np.ndarray
    offset: np.ndarray
    contacts: np.ndarray
    layers: np.ndarray


class Rates(NamedTuple):
    """The rates for each unit of drop, by ``[row, neighbour]``, already scaled for the cell size.

    ``creep`` is the volume of alluvium diffused, ``scour`` the depth of it eroded, and
    ``capacity`` the volume carried. Bedrock of relative erodibility 1 diffuses ``creep_ratio``
    times as fast as alluvium, and erodes ``scour_ratio`` times as fast.

    ``inverse_l`` is Chase's 1/L: the reference cell size over the distance to the neighbour. It
    is empty if storms go to the lowest neighbour, which needs no slopes.
    """

    creep: np.ndarray
    creep_ratio: float
    scour: np.ndarray
    scour_ratio: np.ndarray
    capacity: np.ndarray
    deposition: bool
    inverse_l: np.ndarray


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
    """Drop a storm on each of the cells ``starts``, stopping early once ``budget`` steps are taken.

    Returns the numbers of storms and of steps, and the volume exported. A step is a cell at which
    a storm looks for a way down. ``path`` is working space for the cells of one storm.

    ``first_key`` seeds the storms' random turns, and is None if they go to the lowest neighbour.
    ``rock`` is None if all bedrock is alike. Numba compiles no code for an argument that is None.
    The rules are inner functions because passing arrays to a kernel costs more than a step does.
    """
    height, alluvium, edge, area, columns, edges_hold = ground
    creep, creep_ratio, scour, scour_ratio, capacity, deposition, inverse_l = rates
    stride = STORM_ROW_STEP * columns + STORM_COLUMN_STEP
    per_area = 1 / area
    at = np.uintp  # an unsigned index spares Numba its check for a negative one

    def prefetch_cell(cell: int) -> None:
        """Start loading a cell's data. On a large grid, waiting for it would take half the time."""
        prefetch(alluvium, cell)
        prefetch(edge, cell)
        if rock is not None:
            if rock.factor.size:
                prefetch(rock.factor, cell)
            if rock.offset.size:
                prefetch(rock.offset, cell)

    def lowest_beside(cell: int) -> tuple[np.uint8, float]:
        """The index of the lowest of the eight neighbours, and its elevation."""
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

    def bedrock_erodibility(cell: int) -> float:
        """The relative erodibility at the top of the cell's bedrock."""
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

    def depth_removed(cell: int, depth: float, ratio: float) -> float:
        """The depth that is removed by an effort that would remove ``depth`` of pure alluvium.

        Once the alluvium is gone, the rest acts on bedrock, ``ratio`` times as effectively.
        """
        loose = _smaller(depth, alluvium[at(cell)])
        # Only the search through strata costs more than a branch that cannot be predicted.
        if rock is not None and rock.contacts.size and loose == depth:
            return depth
        return loose + (depth - loose) * (ratio * bedrock_erodibility(cell))

    def lower(cell: int, depth: float, floor: float) -> None:
        """Remove ``depth`` from the cell, alluvium first, but leave it no lower than ``floor``."""
        height[at(cell)] = _larger(height[at(cell)] - depth, floor)
        alluvium[at(cell)] -= _smaller(depth, alluvium[at(cell)])

    def bury(cell: int, depth: float) -> None:
        height[at(cell)] += depth
        alluvium[at(cell)] += depth

    def diffuse(cell: int, row: int) -> float:
        """Move material down each slope between the cell and its four side neighbours.

        Returns the volume lost to edge cells at base level, which take material but give none.
        """
        centre, lost = height[at(cell)], 0.0
        for side in range(4):
            other = cell + stride[side]
            drop = centre - height[at(other)]
            outward = int(drop > 0)
            source, target = other - outward * stride[side], cell + outward * stride[side]
            source_area = area[at(row + (1 - outward) * STORM_ROW_STEP[side])]
            depth = creep[at(row), side] / source_area * abs(drop)
            depth = depth_removed(source, depth, creep_ratio)
            if not (edges_hold and edge[at(other)]):
                lower(source, depth, -np.inf)
                bury(target, depth * (source_area / area[at(row + outward * STORM_ROW_STEP[side])]))
            elif outward:
                lower(source, depth, -np.inf)
                lost += depth * source_area
        return lost

    def deposit(index: int, row: int, volume: float) -> float:
        """Lay up to ``volume`` on cell ``index`` of the path, and return the volume laid.

        The deposit closes at most half of the drop from the cell before.
        """
        cell = path[at(index)]
        depth = volume * per_area[at(row)]
        if index:
            depth = _smaller(depth, 0.5 * (height[at(path[at(index - 1)])] - height[at(cell)]))
        bury(cell, depth)
        laid: float = depth * area[at(row)]
        return laid

    def deposit_excess(index: int, row: int, last_row: int, excess: float) -> float:
        """Split ``excess`` between the previous cell and this one. Returns the volume laid."""
        laid = deposit(index - 1, last_row, 0.5 * excess)
        return laid + deposit(index, row, excess - laid)

    def fill_pit(index: int, load: float) -> None:
        """Lay ``load`` with a level top on the last cells of the path, as many as it needs."""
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
        """Choose a neighbour at random, so that the mean step is in the direction of steepest slope.

        That direction lies in one of the eight facets, and the step goes to its side or its corner.
        """
        centre, steepest, way = height[at(cell)], 0.0, -1
        chance = _uniform(key, cell)
        for facet in range(8):
            side, corner, turn = _FACETS[facet, 0], _FACETS[facet, 1], _FACETS[facet, 2]
            beside = height[at(cell + stride[side])]
            ahead = (centre - beside) * inverse_l[at(row), side]
            aside = (beside - height[at(cell + stride[corner])]) * inverse_l[at(row), turn]
            towards_corner = aside * inverse_l[at(row), turn]
            along = ahead * inverse_l[at(row), side]
            if aside <= 0:
                slope, choice = ahead, side
            elif towards_corner >= along:
                drop = centre - height[at(cell + stride[corner])]
                slope, choice = drop * inverse_l[at(row), corner], corner
            else:
                slope = np.sqrt(ahead * ahead + aside * aside)
                choice = corner if chance * along < towards_corner else side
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
            prefetch_cell(near)
        if edge[at(cell)]:
            continue
        row = last_row = cell // columns
        # Rule 1: diffusion, where the storm falls.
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
                prefetch_cell(cell + 2 * ahead)
            drop = height[at(cell)] - floor
            if not drop > 0:
                break
            if first_key is not None:
                way = np.uint8(downslope(cell, row, first_key + storms))
                floor = height[at(cell + stride[way])]
                drop = height[at(cell)] - floor
            # Find the next step before this one changes the ground, so that the processor can do
            # both at once. That is safe: the cells that change stay at least as high as ``below``.
            below = cell + stride[way]
            onward = (way, floor) if edge[at(below)] else lowest_beside(below)
            room = capacity[at(row), way] * drop - load if deposition else np.inf
            if room >= 0:  # Rule 2: erosion, up to the carrying capacity.
                depth = depth_removed(cell, scour[at(row), way] * drop, scour_ratio[at(row), way])
                depth = _smaller(depth, room * per_area[at(row)])
                lower(cell, depth, floor)
                load += depth * area[at(row)]
            else:  # Rule 3: deposition of what exceeds it.
                load -= deposit_excess(index, row, last_row, -room)
            cell, row, last_row = below, row + STORM_ROW_STEP[way], row
            way, floor = onward
            index += 1

        # The storm has ended, on an edge cell or in a pit.
        if not deposition or (edges_hold and edge[at(cell)]):
            exported += load
        elif load > 0:
            load -= deposit_excess(index, row, last_row, load)
            if load > 0:
                fill_pit(index, load)
    return storms, steps, exported


@kernel
def _lowest(
    a: float, b: float, c: float, d: float, e: float, f: float, g: float, h: float
) -> tuple[np.uint8, float]:
    """The position and value of the smallest argument; of equal ones, the first.

    It has no ``if``, because the processor could not predict which way one would go.
    """
    low = _smaller(
        _smaller(_smaller(a, b), _smaller(c, d)), _smaller(_smaller(e, f), _smaller(g, h))
    )
    sides = (a <= low) + 2 * (b <= low) + 4 * (c <= low) + 8 * (d <= low)
    corners = (e <= low) + 2 * (f <= low) + 4 * (g <= low) + 8 * (h <= low)
    return _LOWEST_SET_BIT[sides + 16 * corners], low


@kernel
def _uniform(key: int, cell: int) -> float:
    """A random number from 0 to 1 for this storm and cell.

    It is a hash (SplitMix64), so that a storm's turns do not depend on where a run pauses.
    """
    bits = np.uint64(key) * np.uint64(0x9E3779B97F4A7C15) + np.uint64(cell)
    bits = (bits ^ (bits >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    bits = (bits ^ (bits >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return (bits >> np.uint64(11)) * 2.0**-53


@kernel
def _smaller(a: float, b: float) -> float:
    """The smaller value, in one instruction. ``min`` is slower, because it must look for NaN."""
    return a if a < b else b


@kernel
def _larger(a: float, b: float) -> float:
    return a if a > b else b
