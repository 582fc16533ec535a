"""Cuts along given culverts."""

from __future__ import annotations

import numpy as np

from ..grid import Grid
from ..runtime.tilewise import Cells
from .cuts import Paths, joined, steps_along


def cut_culverts(
    elevation: Cells, chains: list[np.ndarray], grid: Grid
) -> tuple[Paths, np.ndarray, np.ndarray, int]:
    """Lower each chain of cells to an even slope from its higher end to its lower.

    Returns the paths, the cells that change with their new elevations, and the number of culverts
    that had nothing to cut. The DEM itself is not changed.
    """
    cells = np.unique(np.concatenate(chains))
    ground = elevation.ravel()[cells]
    level, paths, idle = ground.copy(), [], 0
    for chain in _spliced(chains, dict(zip(cells.tolist(), ground.tolist()))):
        at = np.searchsorted(cells, chain)
        if ground[at[0]] < ground[at[-1]]:
            chain, at = chain[::-1], at[::-1]
        along = np.cumsum(steps_along(chain, elevation.shape, grid))
        slope = np.interp(along, along[[0, -1]], ground[at[[0, -1]]]).astype(level.dtype)
        idle += not np.any(slope < ground[at])
        lowered = np.zeros(at.size)
        for index, place in enumerate(at):  # one by one, since a line may cross itself
            lowered[index] = max(float(level[place]) - float(slope[index]), 0)
            level[place] = min(level[place], slope[index])
        if lowered.any():
            paths.append(Paths(chain, lowered, np.array([chain.size])))
    return joined(paths), cells[level < ground], level[level < ground], idle


def _spliced(chains: list[np.ndarray], ground: dict[int, float]) -> list[np.ndarray]:
    """Join the chains that meet end to end, two at a cell: surveys split a culvert under its road.

    Two that meet at their lower ends are two culverts with one outfall.
    """
    at_cell: dict[int, list[int]] = {}
    for index, chain in enumerate(chains):
        for end in chain[[0, -1]].tolist():
            at_cell.setdefault(end, []).append(index)
    whole, part_of = dict(enumerate(chains)), list(range(len(chains)))

    def root(index: int) -> int:
        while part_of[index] != index:
            index = part_of[index]
        return index

    for cell, meeting in at_cell.items():
        roots = {root(index) for index in meeting}
        if len(meeting) != 2 or len(roots) != 2:
            continue
        one, other = sorted(roots)
        first = whole[one] if whole[one][-1] == cell else whole[one][::-1]
        second = whole[other] if whole[other][0] == cell else whole[other][::-1]
        is_twice_given = first[0] == second[-1]
        if not is_twice_given and ground[cell] > min(ground[first[0]], ground[second[-1]]):
            whole[one], part_of[other] = np.append(first, second[1:]), one
            del whole[other]
    return list(whole.values())
