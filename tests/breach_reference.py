"""A plain, slow breaching, which the compiled one must equal."""

import heapq
import math

import numpy as np

STEPS = [(0, -1), (-1, -1), (-1, 0), (-1, 1), (0, 1), (1, 1), (1, 0), (1, -1)]


def neighbours(z, cell, diagonals):
    for down, across in STEPS[:: 1 if diagonals else 2]:
        row, column = cell[0] + down, cell[1] + across
        if 0 <= row < z.shape[0] and 0 <= column < z.shape[1] and not np.isnan(z[row, column]):
            yield row, column


def pit_floor(z, start, diagonals):
    """The level patch round ``start``, or None if water can leave it."""
    floor, waiting = {start}, [start]
    while waiting:
        around = list(neighbours(z, waiting.pop(), diagonals))
        if len(around) < (8 if diagonals else 4) or any(z[n] < z[start] for n in around):
            return None
        level = {n for n in around if z[n] == z[start]} - floor
        floor |= level
        waiting += level
    return floor


def pits(z, diagonals=True):
    """The first cell of each pit, from the lowest up."""
    cells = [cell for cell in np.ndindex(z.shape) if not np.isnan(z[cell])]
    firsts = [cell for cell in cells if min(pit_floor(z, cell, diagonals) or [None]) == cell]
    return sorted(firsts, key=lambda cell: z[cell])


def cheapest_way(z, floor, widths, longest, diagonals):
    """The cells from the floor to a lower one, each with its distance. Rows are 1 apart."""
    level = z[min(floor)]
    best = {cell: (0.0, 0.0, [(cell, 0.0)]) for cell in floor}
    heap, settled = sorted((0.0, 0.0, cell) for cell in floor), set()
    while heap:
        cost, length, cell = heapq.heappop(heap)
        if cell in settled:
            continue
        settled.add(cell)
        lower = []
        for other in neighbours(z, cell, diagonals):
            run = float(np.hypot((other[1] - cell[1]) * widths[cell[0]], other[0] - cell[0]))
            if length + run > longest:
                continue
            way = [*best[cell][2], (other, length + run)]
            offer = cost + (z[other] - level) * run, length + run
            if z[other] < level:
                lower.append(((level - z[other]) / run, way))
            elif other not in settled and offer < best.get(other, (math.inf,))[:2]:
                best[other] = *offer, way
                heapq.heappush(heap, (*offer, other))
        if lower:
            return max(lower, key=lambda item: item[0])[1]
    return None


def breach(dem, widths, longest, diagonals=True):
    z = np.array(dem, float)
    for pit in pits(z, diagonals):
        floor = pit_floor(z, pit, diagonals)
        way = floor and cheapest_way(z, floor, widths, longest, diagonals)
        if way:
            (end, length), level = way[-1], z[pit]
            for cell, along in way[1:-1]:
                z[cell] = level + (z[end] - level) * (along / length)
    return z
