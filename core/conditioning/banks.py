"""Finds the outlets whose basins a short cut through a bank would change.

A road across a stream dams it. Filling then lets the pond spill wherever its rim is lowest, often
along the road to the next stream. Here each pond is breached on trial, and its water is moved to the
end of the cut. Only the few cells that matter are followed, so nothing is routed again.
"""

from __future__ import annotations

import heapq
import math
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from ..drainage.accumulation import drainage_areas
from ..drainage.neighbours import COLUMN_STEP, OUTLET, ROW_STEP
from ..grid import Grid
from ..runtime.jit import kernel
from ..runtime.progress import SILENT, Progress
from ..runtime.sheets import Sheet
from ..runtime.tiles import Tile
from ..runtime.tilewise import Cells, in_memory, map_tiles, memory_mapped, persist
from .breaching import find_pits, trial_breaches
from .cuts import Paths, joined, steps_along
from .downstream import first_met, next_met, step_down

NOTABLE_CHANGE = 0.1  # of a basin's area

# A short cut passes through a motorway's bank, or through one that coarse cells have smeared.
_SHORT_METRES, _SHORT_CELLS = 60.0, 3
_MOST_SHORT_CELLS = 150  # on finer cells than 0.4 m, the search would be slow
_LEAST_POND_DEPTH = 0.25  # metres; a shallower pit is noise, with no bank
_DETOUR = 8  # a pond's overflow may run this many times as far before it meets a cut's water
_BLOCK = 8  # cells; a look at such blocks spares most of the long searches, which find nothing
_WIDEST_POND = 1024  # cells from its pit; what lies farther is left out in sharing it among cuts


@dataclass(frozen=True)
class Bank:
    """A bank that leaves an outlet's basin in doubt.

    ``cell`` is the (row, column) of its crest on the cut, which is ``height`` metres above the pit.
    The cut is ``length`` metres long. The basin covers ``area`` m² as it was routed, and would cover
    ``cut_area`` with this and any other short cuts.
    """

    cell: tuple[int, int]
    area: float
    cut_area: float
    length: float
    height: float


class _Trials(NamedTuple):
    """For each trial cut: its pit, its last cell, its pond's exit, and where its path begins."""

    pit: np.ndarray
    end: np.ndarray
    exit: np.ndarray
    start: np.ndarray
    size: np.ndarray

    def only(self, which: np.ndarray) -> _Trials:
        return _Trials(*(column[which] for column in self))


def find_banks(
    elevation: Cells,
    filled: Cells,
    direction: Cells,
    accumulation: Cells,
    grid: Grid,
    outlets: np.ndarray,
    *,
    z_factor: float = 1.0,
    progress: Progress = SILENT,
) -> list[Bank | None]:
    """For each of ``outlets``, which are flat indices, the bank that matters most, if any does."""
    outlets = np.asarray(outlets, np.int64)
    cell = max(grid.mean_spacing())
    longest = float(np.clip(_SHORT_METRES, _SHORT_CELLS * cell, _MOST_SHORT_CELLS * cell))
    elevation, filled = persist(elevation), persist(filled)
    paths = _trial_cuts(elevation, filled, grid, longest, _LEAST_POND_DEPTH / z_factor, progress)
    start = np.cumsum(paths.sizes) - paths.sizes
    pit, end = paths.cells[start], paths.cells[start + paths.sizes - 1]
    trials = _Trials(pit, end, pit, start, paths.sizes)
    trials = trials.only(filled.ravel()[end] < filled.ravel()[pit])
    grids = memory_mapped(elevation), memory_mapped(filled), memory_mapped(direction)
    trials = trials._replace(exit=_pond_exits(*grids, trials.pit))
    trials = _diverting(trials, direction, np.unique(outlets), _SHORT_CELLS)
    banks: list[Bank | None] = [None] * outlets.size
    if not trials.pit.size:
        return banks

    shares = _shares(trials, elevation, filled, direction, accumulation)
    stops = np.unique(np.concatenate([outlets, trials.exit, trials.end]))
    area, below = drainage_areas(direction, accumulation, grid, stops), next_met(direction, stops)
    exits, ends = np.searchsorted(stops, trials.exit), np.searchsorted(stops, trials.end)
    # Both the flow and the cuts lead from earlier to later in this order.
    order = np.lexsort((area, -filled.ravel()[stops]))
    cut_area = _rerouted(area, below, order, exits, ends, shares)
    for index, stop in enumerate(np.searchsorted(stops, outlets).tolist()):
        change = cut_area[stop] - area[stop]
        if abs(change) <= NOTABLE_CHANGE * area[stop]:
            continue
        reaches = _upstream_of(stop, below, order)
        moved = shares * area[exits] * (1.0 * reaches[ends] - reaches[below[exits]])
        trial = np.argmax(moved * np.sign(change))
        path = paths.cells[trials.start[trial] :][: trials.size[trial]]
        profile = elevation.ravel()[path].astype(float)
        row, column = divmod(int(path[np.argmax(profile)]), elevation.shape[1])
        length = float(steps_along(path, elevation.shape, grid).sum())
        height = float(profile.max() - profile[0]) * z_factor
        banks[index] = Bank((row, column), float(area[stop]), float(cut_area[stop]), length, height)
    return banks


def _trial_cuts(
    elevation: Cells, filled: Cells, grid: Grid, longest: float, depth: float, progress: Progress
) -> Paths:
    """The cut of each pit that lies at least ``depth`` under water."""
    rows, columns = elevation.shape

    down, across = (math.ceil(longest / np.min(size)) for size in (grid.dy, grid.dx))

    def search(
        tile: Tile, ground: np.ndarray, level: np.ndarray, report: Progress = SILENT
    ) -> Paths:
        origin = tile.window.start * np.int64(columns)
        pits = find_pits(ground, True)
        pits = pits[(pits >= tile.own.start * columns) & (pits < tile.own.stop * columns)]
        pits = pits[level.ravel()[pits] - ground.ravel()[pits] >= depth]
        if down > _BLOCK:
            pits = pits[_may_drain(ground, level, pits, down, min(across, columns))]
        paths = trial_breaches(ground, pits, grid.crop(tile.window), longest, report)
        return paths._replace(cells=paths.cells + origin)

    if not isinstance(elevation, Sheet):
        return search(
            Tile(0, slice(0, rows), slice(0, rows)), elevation, in_memory(filled), progress
        )
    # Twice the cut's reach, to leave as much again for a pit's level floor.
    return joined(map_tiles(search, elevation, filled, halo=2 * down + 2, progress=progress))


def _diverting(trials: _Trials, direction: Cells, outlets: np.ndarray, reach: int) -> _Trials:
    """All the cuts of each pond that one of them would send to another outlet.

    Where a cut's water meets the overflow's within ``reach`` steps, as in a gorge, the cut only
    straightens the river. It is then taken to end where the pond overflows.
    """
    spill = step_down(direction, trials.exit)
    met = first_met(direction, np.append(trials.end, spill), outlets).reshape(2, -1)
    differs = met[0] != met[1]
    rejoins = np.zeros(differs.size, bool)
    rejoins[differs] = _meet(memory_mapped(direction), trials.end[differs], spill[differs], reach)
    trials = trials._replace(end=np.where(rejoins, spill, trials.end))
    return trials.only(np.isin(trials.exit, trials.exit[differs & ~rejoins]))


def _shares(
    trials: _Trials, elevation: Cells, filled: Cells, direction: Cells, accumulation: Cells
) -> np.ndarray:
    """The part of its pond's water that each cut would take: what runs down to its own pit."""
    shares = np.ones(trials.pit.size)
    exits, counts = np.unique(trials.exit, return_counts=True)
    for pond in exits[counts > 1]:
        own = np.flatnonzero(trials.exit == pond)
        pits = np.column_stack(np.divmod(trials.pit[own], elevation.shape[1]))
        window, inside = _pond_round(pits, elevation, filled)
        in_window = pits - np.array([side.start for side in window])
        parts = _nearest_by_water(elevation[window].astype(float), inside, in_window)
        inflows = _inflows(parts, direction[window].copy(), accumulation[window].copy(), own.size)
        shares[own] = inflows / inflows.sum()
    return shares


def _pond_round(
    pits: np.ndarray, elevation: Cells, filled: Cells
) -> tuple[tuple[slice, ...], np.ndarray]:
    """A window round the pond that holds these (row, column), and its cells that are in the pond."""
    from scipy import ndimage

    margin = 16
    while True:
        first = np.maximum(pits.min(axis=0) - margin, 0)
        last = np.minimum(pits.max(axis=0) + margin + 1, elevation.shape)
        window = tuple(map(slice, first.tolist(), last.tolist()))
        patches = ndimage.label(filled[window] > elevation[window], np.ones((3, 3)))[0]
        inside = np.isin(patches, patches[tuple((pits - first).T)])
        if inside.sum() == inside[1:-1, 1:-1].sum() or margin >= _WIDEST_POND:
            return window, inside
        margin *= 4


def _rerouted(
    area: np.ndarray,
    below: np.ndarray,
    order: np.ndarray,
    exits: np.ndarray,
    ends: np.ndarray,
    shares: np.ndarray,
) -> np.ndarray:
    """The drainage area of each stop, if the water of ``exits`` went to ``ends`` instead."""
    flows = below >= 0
    total = area - np.bincount(below[flows], area[flows], area.size)
    ways: dict[int, list[tuple[int, float]]] = {}
    for pond, end, share in zip(exits.tolist(), ends.tolist(), shares.tolist()):
        ways.setdefault(pond, []).append((end, share))
    for stop in order.tolist():
        for onward, share in ways.get(stop, [(below[stop], 1.0)]):
            if onward >= 0:
                total[onward] += share * total[stop]
    return total


@kernel
def _may_drain(
    elevation: np.ndarray, filled: np.ndarray, pits: np.ndarray, down: int, across: int
) -> np.ndarray:
    """Whether a block within that many cells has ground below the pit, and water below its pond."""
    rows, columns = elevation.shape
    shape = rows // _BLOCK + 1, columns // _BLOCK + 1
    lowest, lowest_water = np.full(shape, np.inf), np.full(shape, np.inf)
    for row in range(rows):
        for column in range(columns):
            block = row // _BLOCK, column // _BLOCK
            if elevation[row, column] < lowest[block]:
                lowest[block] = elevation[row, column]
            if filled[row, column] < lowest_water[block]:
                lowest_water[block] = filled[row, column]
    found = np.zeros(pits.size, np.bool_)
    for index in range(pits.size):
        row, column = divmod(pits[index], columns)
        bed, level = elevation[row, column], filled[row, column]
        left, right = max(column - across, 0) // _BLOCK, min(column + across, columns) // _BLOCK
        for r in range(max(row - down, 0) // _BLOCK, min(row + down, rows) // _BLOCK + 1):
            for c in range(left, right + 1):
                found[index] |= (lowest[r, c] < bed) & (lowest_water[r, c] < level)
    return found


@kernel
def _upstream_of(stop: int, below: np.ndarray, order: np.ndarray) -> np.ndarray:
    """Which stops drain through ``stop``. One more, which is false, stands for -1."""
    reaches = np.zeros(below.size + 1, np.bool_)
    for other in order[::-1]:
        reaches[other] = other == stop or reaches[below[other]]
    return reaches


@kernel
def _pond_exits(
    elevation: np.ndarray, filled: np.ndarray, direction: np.ndarray, pits: np.ndarray
) -> np.ndarray:
    """The last submerged cell on the way from each pit."""
    bed, level, codes = elevation.ravel(), filled.ravel(), direction.ravel()
    offsets, exits = ROW_STEP * direction.shape[1] + COLUMN_STEP, pits.copy()
    for index in range(pits.size):
        while codes[exits[index]] != OUTLET:
            onward = exits[index] + offsets[codes[exits[index]]]
            if not bed[onward] < level[onward] == level[pits[index]]:
                break
            exits[index] = onward
    return exits


@kernel
def _meet(direction: np.ndarray, ends: np.ndarray, spills: np.ndarray, reach: int) -> np.ndarray:
    codes, offsets = direction.ravel(), ROW_STEP * direction.shape[1] + COLUMN_STEP
    meets = np.zeros(ends.size, np.bool_)
    for index in range(ends.size):
        cell, other = ends[index], spills[index]
        for _ in range(reach):
            cell += offsets[codes[cell]]
        for _ in range(_DETOUR * reach):
            meets[index] |= other == cell
            other += offsets[codes[other]]
    return meets


@kernel
def _nearest_by_water(bed: np.ndarray, inside: np.ndarray, pits: np.ndarray) -> np.ndarray:
    """Number each cell that is ``inside``, from 1, by the pit whose rising water reaches it first."""
    rows, columns = bed.shape
    parts, shore = np.zeros(bed.shape, np.int32), [(0.0, 0, 0, 0) for _ in range(0)]
    for index in range(len(pits)):
        row, column = pits[index, 0], pits[index, 1]
        parts[row, column] = index + 1
        heapq.heappush(shore, (bed[row, column], 0, row, column))
    while shore:
        _, steps, row, column = heapq.heappop(shore)
        for code in range(1, 9):
            r, c = row + ROW_STEP[code], column + COLUMN_STEP[code]
            if 0 <= r < rows and 0 <= c < columns and inside[r, c] and not parts[r, c]:
                parts[r, c] = parts[row, column]
                heapq.heappush(shore, (bed[r, c], steps + 1, r, c))
    return parts


@kernel
def _inflows(
    parts: np.ndarray, direction: np.ndarray, accumulation: np.ndarray, count: int
) -> np.ndarray:
    """The cells in each numbered part of a pond, and those that drain into it from the shore."""
    rows, columns = parts.shape
    totals = np.zeros(count + 1)
    for row in range(rows):
        for column in range(columns):
            code = direction[row, column]
            if parts[row, column]:
                totals[parts[row, column]] += 1
            elif OUTLET < code <= 8:
                r, c = row + ROW_STEP[code], column + COLUMN_STEP[code]
                if 0 <= r < rows and 0 <= c < columns:
                    totals[parts[r, c]] += accumulation[row, column]
    return totals[1:]
