"""Chooses the confluences at which to cut a basin into sub-basins of like area.

A *cut* is the last cell of a branch above a confluence. Branches are judged by the size of the
sub-basins that were asked for, so the channel threshold plays no part.
"""

from __future__ import annotations

import heapq
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from ..drainage.accumulation import drainage_areas
from ..grid import in_cell_widths, unit_free_ratio
from ..runtime.jit import kernel
from ..runtime.progress import Progress
from ..runtime.tilewise import map_overlap
from ..text import figure, tr
from .flow import Flow
from .nesting import Nesting, chain_ends

# A branch makes a confluence if it drains this part of a mean sub-basin. Smaller ones would even out
# the areas little more. Under so many cells, it is hillslope and no stream.
_LEAST_BRANCH, _LEAST_BRANCH_CELLS = 1 / 50, 10
# The target areas that are tried, over the mean. The count of sub-basins does not fall steadily as
# the target grows, so bisection could miss the best.
_TARGETS = np.geomspace(0.5, 2, 201)
# Of the target: no smaller branch is cut off, and no smaller remainder is left at the outlet.
_LEAST_PIECE, _LEAST_REMAINDER = 0.25, 0.5
# A split is not what was asked for if its count is out by over this part, and by over one; or if a
# sub-basin is over this many times the mean.
_COUNT_TOLERANCE, _MOST_OVER_MEAN = 0.2, 2.5


class _Reaches(NamedTuple):
    """The ground between the possible cuts. Each reach comes before the one that it drains to.

    - ``cell``: the flat index of its last cell, or -1 for the reach at its basin's outlet.
    - ``below``: the next reach downstream in the same basin, or -1.
    - ``area``: its own, in square cell widths.
    - ``basin``: the smallest basin that it is in.
    """

    cell: np.ndarray
    below: np.ndarray
    area: np.ndarray
    basin: np.ndarray


class _Split(NamedTuple):
    """The flat indices of the ``cuts``, and the ``largest`` piece's area over the mean asked for."""

    cuts: np.ndarray
    largest: float


def choose_cuts(flow: Flow, nesting: Nesting, count: int, progress: Progress) -> list[np.ndarray]:
    """For each whole basin, the cuts in the ground that no smaller one has, from downstream up.

    Nested basins share ``count`` sub-basins among them, by area.
    """
    outermost = chain_ends(np.array(nesting.basin_below))
    drained = flow.accumulation.ravel()[nesting.mouths]
    cells = np.array([drained[own].sum(dtype=np.int64) for own in nesting.basin_mouths])
    least = np.maximum(cells[outermost] / count * _LEAST_BRANCH, _LEAST_BRANCH_CELLS)
    waters = flow.waters
    is_water = np.arange(waters.exits.size) > 0
    reaches = _find_reaches(flow, nesting, least, is_water)

    areas = np.bincount(reaches.basin, reaches.area, outermost.size)
    shares = np.zeros(outermost.size, np.int64)
    for lowest in np.unique(outermost):
        nested = np.flatnonzero((outermost == lowest) & (areas > 0))
        shares[nested] = _apportion(areas[nested].tolist(), min(count, reaches.cell.size))
    splits = [
        _split(reaches, basin, share, progress) for basin, share in enumerate(shares.tolist())
    ]

    # A gorge is flooded only by the filling, so it has true confluences, though D8 misplaces them.
    uneven = [basin for basin, split in enumerate(splits) if split.largest > _MOST_OVER_MEAN]
    if uneven:
        reaches = _find_reaches(flow, nesting, least, waters.is_lake | waters.is_level)
    for basin in uneven:
        again = _split(reaches, basin, int(shares[basin]), progress)
        if again.largest < splits[basin].largest:
            splits[basin] = again
    return [split.cuts for split in splits]


def split_notes(areas: Sequence[float], asked: int) -> list[str]:
    """A warning if sub-basins of these areas are not about ``asked`` in number, or are unlike."""
    ratio = max(areas) * len(areas) / sum(areas)
    if abs(len(areas) - asked) <= max(_COUNT_TOLERANCE * asked, 1) and ratio <= _MOST_OVER_MEAN:
        return []
    message = tr(
        "Its sub-basins are not as asked: there are {count} for {asked}, and the largest is {ratio} "
        "times their mean. Cuts are made at every outlet, otherwise only at confluences, "
        "and never within a lake or a level river. Try another number."
    )
    return [message.format(asked=figure(asked), count=figure(len(areas)), ratio=figure(ratio, 2))]


def _find_reaches(
    flow: Flow, nesting: Nesting, least: np.ndarray, is_whole: np.ndarray
) -> _Reaches:
    """``least`` is the flow accumulation from which a branch counts, in each basin.

    ``is_whole`` says of each body of water whether it may not be cut.
    """
    kind = flow.accumulation.dtype
    by_label = np.insert(np.ceil(least[nesting.keeper]).astype(kind), 0, np.iinfo(kind).max)
    is_branch = flow.accumulation >= map_overlap(by_label.take, nesting.labels)
    cells = np.union1d(np.flatnonzero(is_branch), nesting.mouths)
    basin = nesting.keeper[nesting.labels.ravel()[cells] - 1]
    accumulation, onward = flow.accumulation.ravel()[cells], flow.below(cells)
    drained = drainage_areas(flow.direction, flow.accumulation, in_cell_widths(flow.grid), cells)

    below = np.searchsorted(cells, onward).clip(max=cells.size - 1)
    joins = (cells[below] == onward) & (onward != cells)
    own = drained - np.bincount(below[joins], drained[joins], cells.size)
    is_mouth = np.isin(cells, nesting.mouths)
    can_cut = _ends_a_branch(flow, cells, is_mouth, basin, is_whole)
    can_cut &= accumulation >= least[basin]

    # After the cells comes an entry for each basin's outlet, to which all its mouths drain.
    outlets = np.full(least.size, -1)
    below = np.append(np.where(joins & ~is_mouth, below, cells.size + basin), outlets)
    is_last = np.append(can_cut, np.ones(least.size, bool))
    last_of = chain_ends(np.where(is_last, -1, below))
    upstream_first = np.argsort(np.append(accumulation, np.full(least.size, np.inf)), kind="stable")
    last = upstream_first[is_last[upstream_first]]
    reach_of = np.empty(below.size, np.int64)
    reach_of[last] = np.arange(last.size)
    return _Reaches(
        cell=np.append(cells, outlets)[last],
        below=np.where(below[last] < 0, -1, reach_of[last_of[below[last]]]),
        area=np.bincount(reach_of[last_of[: cells.size]], own, last.size),
        basin=np.append(basin, np.arange(least.size))[last],
    )


def _ends_a_branch(
    flow: Flow, cells: np.ndarray, is_mouth: np.ndarray, basin: np.ndarray, is_whole: np.ndarray
) -> np.ndarray:
    """Whether each cell's next step is into a confluence, or into a lake.

    A body of water is one confluence, since the D8 threads that meet within it are not streams. So
    is an outlet of several mouths, such as a line.
    """
    onward = flow.below(cells)
    bodies = (flow.waters.ids.ravel()[at].astype(np.int64) for at in (cells, onward))
    water, next_water = (np.where(is_whole[ids], ids, 0) for ids in bodies)
    is_afloat = (water > 0) & (cells != flow.waters.exits[water])
    _, junction = np.unique(np.where(next_water > 0, -next_water, onward), return_inverse=True)
    meets = (np.bincount(junction, ~is_afloat)[junction] > 1) | flow.waters.is_lake[next_water]
    has_other_mouth = np.bincount(basin, is_mouth)[basin] > 1
    ends: np.ndarray = np.where(is_mouth, has_other_mouth, meets) & ~is_afloat
    return ends


def _apportion(areas: list[float], count: int) -> list[int]:
    """Share ``count`` in proportion to ``areas`` by Sainte-Laguë's rule, with at least one each."""
    shares = [1] * len(areas)
    claims = sorted((-area / 1.5, index) for index, area in enumerate(areas))
    for _ in range(count - len(areas) if areas else 0):
        index = claims[0][1]
        shares[index] += 1
        heapq.heapreplace(claims, (-areas[index] / (shares[index] + 0.5), index))
    return shares


def _split(reaches: _Reaches, basin: int, count: int, progress: Progress) -> _Split:
    """That of a basin with the number of pieces nearest to ``count``, and then the most even areas."""
    if count < 2:
        return _Split(np.empty(0, np.int64), 1.0)
    own = np.flatnonzero(reaches.basin == basin)
    below = np.searchsorted(own, reaches.below[own[:-1]])  # the last reach is at the outlet
    above = np.argsort(below, kind="stable")
    first_above = np.searchsorted(below[above], np.arange(own.size + 1))
    area = unit_free_ratio(reaches.area[own], reaches.area[own].sum() / count)
    cut_at = partial(_cut_downstream, below, above, first_above, area)

    def fault(target: float) -> tuple[int, float]:
        progress.check()
        is_cut, gathered = cut_at(target)
        pieces = gathered[is_cut]
        return abs(pieces.size - count), round(float(np.sum(pieces**2)), 6)

    is_cut, gathered = cut_at(min(_TARGETS, key=fault))
    return _Split(reaches.cell[own[is_cut][-2::-1]], round(float(gathered[is_cut].max()), 6))


@kernel
def _cut_downstream(
    below: np.ndarray, above: np.ndarray, first_above: np.ndarray, area: np.ndarray, target: float
) -> tuple[np.ndarray, np.ndarray]:
    """Whether each reach ends a sub-basin, and the area that it gathers since the cuts upstream.

    Going downstream, cut a branch off if its area is nearer to ``target`` than it would be at the
    next chance. ``above[first_above[i]:first_above[i + 1]]`` are the reaches that drain to reach i.
    """
    outlet, is_cut, gathered = area.size - 1, np.zeros(area.size, np.bool_), area.copy()
    for reach in range(area.size):
        for index in range(first_above[reach], first_above[reach + 1]):
            gathered[reach] += gathered[above[index]]
        while True:
            largest, most = -1, _LEAST_PIECE * target
            for index in range(first_above[reach], first_above[reach + 1]):
                if not is_cut[above[index]] and gathered[above[index]] > most:
                    largest, most = above[index], gathered[above[index]]
            if largest < 0 or target - most >= gathered[reach] - target:
                break
            is_cut[largest] = True
            gathered[reach] -= most

    # A small remainder at the outlet joins the smallest sub-basin that drains straight into it.
    in_remainder, smallest = np.zeros(area.size, np.bool_), -1
    in_remainder[outlet] = gathered[outlet] < _LEAST_REMAINDER * target
    for reach in range(outlet - 1, -1, -1):
        if in_remainder[below[reach]]:
            in_remainder[reach] = not is_cut[reach]
            if is_cut[reach] and (smallest < 0 or gathered[reach] < gathered[smallest]):
                smallest = reach
    if smallest >= 0:
        is_cut[smallest] = False
        gathered[outlet] += gathered[smallest]
    is_cut[outlet] = True
    return is_cut, gathered
