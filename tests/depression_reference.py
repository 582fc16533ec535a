"""Fill, spill and merge done slowly, on sets of cells, with no tree and no pointers."""

import numpy as np
from scipy.optimize import brentq


def neighbours(cell, shape, diagonals):
    for down, across in np.ndindex(3, 3):
        row, column = cell[0] + down - 1, cell[1] + across - 1
        inside = 0 <= row < shape[0] and 0 <= column < shape[1]
        if (down, across) != (1, 1) and (diagonals or 1 in (down, across)) and inside:
            yield row, column


def steepest_basins(heights, diagonals):
    """For heights without ties: each cell's pit, from 1 in reading order, or 0 for the outside."""
    ends = {}
    for start in np.ndindex(heights.shape):
        cell = start
        while True:
            near = list(neighbours(cell, heights.shape, diagonals))
            if (
                len(near) < (8 if diagonals else 4)
                or np.isnan([heights[c] for c in [cell, *near]]).any()
            ):
                break
            slope, lowest = max(
                ((heights[cell] - heights[c]) / np.hypot(*np.subtract(c, cell)), c) for c in near
            )
            if slope <= 0:
                ends[start] = cell
                break
            cell = lowest
    pits, basins = sorted(set(ends.values())), np.zeros(heights.shape, int)
    for cell, pit in ends.items():
        basins[cell] = 1 + pits.index(pit)
    return basins


def spanning_passes(heights, basins, diagonals):
    """Lowest first. Of tied ones, the earlier pits' are kept, and those nearer the outside lead."""
    passes = {
        (max(heights[a], heights[b]), *sorted((basins[a], basins[b])))
        for a in np.ndindex(heights.shape)
        for b in neighbours(a, heights.shape, diagonals)
        if basins[a] != basins[b]
    }
    group, kept, steps = np.arange(basins.max() + 1), [], {0: 0}
    for way in sorted(passes):
        if group[way[1]] != group[way[2]]:
            group[group == group[way[1]]] = group[way[2]]
            kept.append(way)
    while len(steps) < group.size:
        for _, *ends in kept:
            for one, other in (ends, ends[::-1]):
                if one in steps:
                    steps.setdefault(other, steps[one] + 1)
    return sorted(kept, key=lambda way: (way[0], max(steps[way[1]], steps[way[2]])))


def settle(heights, basins, depths, areas, diagonals):
    """The water's surface, and the volume lost."""
    passes = spanning_passes(heights, basins, diagonals)
    rain = np.where(np.isnan(heights), 0, depths * areas)
    water = {frozenset([pit]): rain[basins == pit].sum() for pit in range(1, basins.max() + 1)}
    lost = rain[basins == 0].sum()

    def volume(lake, level):
        return (np.maximum(level - heights, 0) * areas)[np.isin(basins, list(lake))].sum()

    def way_out(lake):
        return next(p for p in passes if (p[1] in lake) != (p[2] in lake))

    def room(lake):
        return volume(lake, way_out(lake)[0]) - water[lake]

    while (lake := next((lake for lake in water if room(lake) < -1e-12), None)) is not None:
        _, one, other = way = way_out(lake)
        below = next((b for b in water if (other if one in lake else one) in b), None)
        if below and way_out(below) == way and room(below) <= 1e-12:
            water[lake | below] = water.pop(lake) + water.pop(below)
            continue
        excess = -room(lake)
        water[lake] -= excess
        if below:
            water[below] += excess
        else:
            lost += excess

    surface = heights.astype(float)
    for lake, held in water.items():
        within, level = np.isin(basins, list(lake)), way_out(lake)[0]
        if room(lake) > 0:
            low = heights[within].min()
            level = brentq(
                lambda z, lake=lake, held=held: volume(lake, z) - held, low, level, xtol=1e-13
            )
        surface[within] = np.maximum(heights[within], level)
    return surface, lost
