"""The fractal dimension of each basin's surface, from its variogram at short lags.

Each pair of cells is taken once, and credited to the highest piece through which both drain. The
sums then add up downstream like any other.
"""

from __future__ import annotations

import math

import numpy as np

from ..geometry.runs import runs_in
from ..powerlaw import fit_power_law
from ..runtime.jit import kernel
from ..runtime.progress import Progress
from ..runtime.tiles import Tile
from ..scaling.pairs import ROUNDING
from ..scaling.variogram import lag_edges
from ..screening.patches import SEA
from .flow import Flow
from .nesting import Nesting
from .relief import Tallies, map_pieces

LAG_CELLS = (2, 16)  # the same for every basin, so that D does not depend on the basin's size
_LEAST_CELLS = (2 * LAG_CELLS[1]) ** 2  # a square whose side is twice the longest lag
_BINS_PER_DECADE, _LEAST_BINS = 10, 3
# In a basin of more cells, pairs begin only in every few rows. That moves D by about 0.001.
_AMPLE_CELLS = 500_000


def surface_dimensions(
    flow: Flow, nesting: Nesting, tallies: Tallies, progress: Progress
) -> list[float]:
    """For each basin, what ``measure_roughness`` gives at ``LAG_CELLS``, or NaN if it is small."""
    pieces, cell = nesting.pieces, max(flow.grid.mean_spacing())
    dimensions = [math.nan] * len(pieces.roots)
    terrain = pieces.by_basin(tallies.terrain)
    large = np.flatnonzero(terrain[:, 0] >= _LEAST_CELLS)
    if not large.size:
        return dimensions
    spacings = terrain[large, 1:] / terrain[large, :1]
    shortest, longest = (cell * lag for lag in LAG_CELLS)
    across, down = np.minimum(longest / spacings.min(axis=0) * (1 + ROUNDING), pieces.shape[::-1])
    sums = _sum_pairs(flow, nesting, tallies, large, (int(down), int(across)), progress)

    edges = lag_edges((2 * LAG_CELLS[1],) * 2, cell, cell, shortest, longest, _BINS_PER_DECADE)
    limits = np.append(edges[:-1] * (1 - ROUNDING), edges[-1] * (1 + ROUNDING)) ** 2
    for basin, (dx, dy) in zip(large.tolist(), spacings.tolist()):
        own = [sums[root] for root in pieces.roots[basin].tolist() if root in sums]
        if own:
            fit = fit_power_law(
                *_binned(np.sum(own, axis=0), dx, dy, limits), min_points=_LEAST_BINS
            )
            dimensions[basin] = 3 - fit.slope / 2
    return dimensions


def _sum_pairs(
    flow: Flow,
    nesting: Nesting,
    tallies: Tallies,
    basins: np.ndarray,
    reach: tuple[int, int],
    progress: Progress,
) -> dict[int, np.ndarray]:
    """For the lowest pieces of those basins, the pairs and their squared differences by lag."""
    pieces, count = nesting.pieces, nesting.pieces.below.size
    below = pieces.below if pieces.whole else np.full(count, -1)
    ends = pieces.ends if pieces.whole else np.arange(1, count + 1)
    is_root = np.zeros(count, bool)
    is_root[np.concatenate([pieces.roots[basin] for basin in basins])] = True
    # The sums of a small basin are not kept apart, but go to the next large one downstream.
    credited = np.full(count + 1, -1)
    for piece in range(count):
        credited[piece] = piece if is_root[piece] else credited[below[piece]]
    strides = 1 + pieces.with_upstream(tallies.cells).astype(np.int64) // _AMPLE_CELLS

    def add_up(
        tile: Tile, labels: np.ndarray, z: np.ndarray, flags: np.ndarray, bridged: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        rows = slice(tile.own.start, None)
        runs = runs_in(labels[rows] * ((flags[rows] < SEA) & ~bridged[rows]))
        span = tile.rows.start, tile.rows.stop
        return _pair_sums(*runs, z[rows], *span, *reach, below, ends, credited, strides)

    sums: dict[int, np.ndarray] = {}
    grids = flow.elevation, flow.flags, flow.bridged
    for owners, parts in map_pieces(add_up, nesting, *grids, halo=reach[0], progress=progress):
        for piece, part in zip(owners.tolist(), parts):
            sums[piece] = sums.get(piece, 0) + part
    for piece in np.flatnonzero(is_root)[::-1].tolist():
        if piece in sums and (lower := int(credited[below[piece]])) >= 0:
            sums[lower] = sums.get(lower, 0) + sums[piece]
    return sums


@kernel
def _pair_sums(
    first: np.ndarray,
    column: np.ndarray,
    label: np.ndarray,
    z: np.ndarray,
    top: int,
    bottom: int,
    reach_y: int,
    reach_x: int,
    below: np.ndarray,
    ends: np.ndarray,
    credited: np.ndarray,
    strides: np.ndarray,
) -> tuple[np.ndarray, np.ndarray]:
    """The pieces that were credited, and for each ``[pairs or squares, rows down, lag + reach_x]``.

    Pairs begin in the rows ``top`` to ``bottom`` of the DEM, with which ``z`` and the runs begin.
    """
    slots, owners, used = np.full(below.size, -1), np.empty(below.size, np.int64), 0
    sums = np.empty(
        (np.sum(credited[:-1] == np.arange(below.size)), 2, reach_y + 1, 2 * reach_x + 1)
    )
    for row in range(bottom - top):
        for down in range(min(reach_y + 1, len(z) - row)):
            near, last = first[row + down], first[row + down + 1] - 1
            for run in range(first[row], first[row + 1] - 1):
                piece, left, right = label[run] - 1, column[run], column[run + 1]
                if piece < 0 or (top + row) % strides[piece]:
                    continue
                while near < last and column[near + 1] <= left - reach_x:
                    near += 1
                for other in range(near, last):
                    if column[other] >= right + reach_x:
                        break
                    common, upper = min(piece, label[other] - 1), max(piece, label[other] - 1)
                    while common >= 0 and ends[common] <= upper:
                        common = below[common]
                    owner = credited[common]
                    if owner < 0:
                        continue
                    if slots[owner] < 0:
                        slots[owner], owners[used], sums[used] = used, owner, 0.0
                        used += 1
                    spans = left, right, column[other], column[other + 1]
                    _add_runs(z, row, down, spans, strides[piece], sums, slots[owner])
    return owners[:used], sums[:used].copy()


@kernel
def _add_runs(
    z: np.ndarray,
    row: int,
    down: int,
    spans: tuple[int, int, int, int],
    weight: int,
    sums: np.ndarray,
    slot: int,
) -> None:
    """Add the pairs between two runs. Unsigned indices let the inner loop use vector instructions."""
    left, right, other_left, other_right = spans
    reach = sums.shape[3] // 2
    least = -reach if down else 1
    for lag in range(max(least, other_left - right + 1), min(reach + 1, other_right - left)):
        pairs = min(right, other_right - lag) - max(left, other_left - lag)
        sums[slot, 0, down, np.uint64(lag + reach)] += weight * pairs
    for column in range(max(left, other_left - reach), min(right, other_right - least)):
        begin, here = max(other_left, column + least), np.float64(z[row, column])
        there, place = np.uint64(begin), np.uint64(begin - column + reach)
        for step in range(np.uint64(min(other_right, column + reach + 1) - begin)):
            sums[slot, 1, down, place + step] += weight * (here - z[row + down, there + step]) ** 2


@kernel
def _binned(
    sums: np.ndarray, dx: float, dy: float, limits: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """Each bin's geometric mean lag and mean squared difference. ``limits`` are squared edges."""
    pairs, squares, logs = np.zeros((3, limits.size - 1))
    reach = sums.shape[2] // 2
    for down in range(sums.shape[1]):
        above = 0
        for lag in range(reach + 1):
            squared = (down * dy) ** 2 + (lag * dx) ** 2
            while above < limits.size and squared >= limits[above]:
                above += 1
            for side in range(2 if lag else 1) if 0 < above < limits.size else range(0):
                at = reach - lag if side else reach + lag
                pairs[above - 1] += sums[0, down, at]
                squares[above - 1] += sums[1, down, at]
                logs[above - 1] += sums[0, down, at] * 0.5 * math.log(squared)
    return np.exp(logs / pairs), squares / pairs
