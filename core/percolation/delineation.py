"""Streams traced upstream on an unfilled DEM, as Stark (1991) proposed."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree

from ..drainage.accumulation import accumulate, label_basins
from ..drainage.fill import fill_depressions
from ..drainage.neighbours import COLUMN_STEP, NO_DIRECTION, OUTLET, ROW_STEP, is_boundary
from ..errors import InputError, require_choice
from ..grid import UNIT_GRID, Grid, as_heights, require_relief, unit_free_ratio
from ..networks.extraction import choose_threshold, drained_areas, extract_drainage
from ..networks.morphometry import Morphometry, measure_network
from ..networks.network import Network
from ..networks.tracing import trace_network
from ..runtime.jit import kernel
from ..runtime.progress import SILENT, Progress
from ..runtime.tilewise import Cells
from ..text import tr
from .invasion import OF_SITE, RISE, STEP, invade

BONDS = {"height": OF_SITE, "rise": RISE, "step": STEP}
AGREEMENT_CELLS = 2

_SNAP_CELLS = 5


@dataclass(frozen=True, eq=False)
class Delineation:
    """As ``Drainage``, for the cells that drain to the outlets. ``streams`` are flat indices."""

    network: Network
    direction: np.ndarray
    accumulation: Cells
    threshold: int
    streams: np.ndarray
    notes: tuple[str, ...] = ()


@dataclass(frozen=True, eq=False)
class Comparison:
    """``agreement`` is the share of percolation's stream cells within two cells of flow routing's.

    ``coverage`` is the reverse.
    """

    percolation: Morphometry
    routing: Morphometry
    routed: Network
    agreement: float
    coverage: float


def delineate_streams(
    dem: ArrayLike,
    *,
    grid: Grid = UNIT_GRID,
    bond: str = "height",
    threshold: int | None = None,
    outlets: ArrayLike | None = None,
    snap_distance: float | None = None,
    self_avoiding: bool = False,
    progress: Progress = SILENT,
) -> Delineation:
    """Invade ``dem`` from the low points of its edge and of the rims of its nodata.

    A bond is the "height" of the cell that it leads to, or the "rise" to it (the paper's rule),
    or the "step", that rise without its sign. Cells left uninvaded drain to the network, and a
    stream is an invaded cell with ``threshold`` cells upslope. With ``outlets``, (row, column),
    only their basins are kept; each first moves to the valley floor within ``snap_distance``.
    With ``self_avoiding``, as in the paper, or another bond than "height", streams may run uphill.
    """
    require_choice("bond", bond, tuple(BONDS))
    heights = as_heights(dem)
    require_relief(heights)

    seeds = _boundary_lows(heights, np.isnan(heights).any(axis=1))
    seeds = seeds[np.argsort(heights.ravel()[seeds], kind="stable")]
    strength = _single_precision_order(heights) if bond == "height" else heights
    grown = invade(
        strength,
        BONDS[bond],
        seeds,
        self_avoiding=self_avoiding,
        # Or a notch high on the edge would capture the lower ground inside it.
        seeds_wait=bond == "height" and not self_avoiding,
        progress=progress.part(0, 0.8),
    )
    direction, accumulation = grown.direction, accumulate(grown.direction)
    threshold = choose_threshold(threshold, accumulation)
    notes = []
    if outlets is not None:
        mouths = _snap(
            np.asarray(outlets), accumulation * (grown.order > 0), threshold, grid, snap_distance
        )
        whole = accumulation.ravel()[mouths]
        direction.ravel()[mouths] = OUTLET
        direction[label_basins(direction, mouths) == 0] = NO_DIRECTION
        accumulation = accumulate(direction)
        if (lost := 1 - accumulation.ravel()[mouths] / whole).any():
            message = tr(
                "{count} outlets have another upstream, whose basin was taken out of theirs: up to "
                "{percent:.0f}% of the area. For whole basins, use the watershed algorithm."
            )
            notes.append(message.format(count=np.count_nonzero(lost), percent=100 * lost.max()))
    progress.update(0.9)
    streams = np.flatnonzero(accumulation > threshold)
    streams = streams[grown.order.ravel()[streams] > 0]
    network, _ = trace_network(
        direction, streams, drained_areas(direction, accumulation, grid, streams), grid
    )
    return Delineation(network, direction, accumulation, threshold, streams, tuple(notes))


def uphill_share(dem: np.ndarray, found: Delineation, *, progress: Progress = SILENT) -> float:
    """Of the streams' steps, those that climb the DEM filled on four neighbours."""
    filled = fill_depressions(dem, diagonals=False, progress=progress).ravel()
    code = found.direction.ravel()[found.streams]
    below = found.streams + ROW_STEP[code] * dem.shape[1] + COLUMN_STEP[code]
    return float(np.mean(filled[below] > filled[found.streams]))


def compare_with_routing(
    dem: np.ndarray, found: Delineation, grid: Grid, *, progress: Progress = SILENT
) -> Comparison:
    """Against filling and steepest descent on 8 neighbours, at the same threshold and extent."""
    routed = extract_drainage(
        dem, grid=grid, threshold=found.threshold, min_area=1e300, progress=progress
    )
    inside = found.direction != NO_DIRECTION
    network = routed.network
    streams = np.flatnonzero((routed.accumulation > found.threshold) & inside)
    if inside.sum() < np.count_nonzero(routed.accumulation):
        network = _network_within(routed.direction, inside, found.threshold, grid)

    def near(cells: np.ndarray, others: np.ndarray) -> float:
        if not cells.size or not others.size:
            return math.nan
        tree = cKDTree(np.column_stack(np.divmod(others, dem.shape[1])))
        return float(
            np.mean(
                tree.query(np.column_stack(np.divmod(cells, dem.shape[1])))[0] <= AGREEMENT_CELLS
            )
        )

    return Comparison(
        measure_network(found.network),
        measure_network(network),
        network,
        near(found.streams, streams),
        near(streams, found.streams),
    )


def _network_within(direction: Cells, inside: np.ndarray, threshold: int, grid: Grid) -> Network:
    direction = np.where(inside, direction, np.uint8(NO_DIRECTION))
    accumulation = accumulate(direction)
    cells = np.flatnonzero(accumulation > threshold)
    code = direction.ravel()[cells]
    leaving = ~inside.ravel()[cells + ROW_STEP[code] * inside.shape[1] + COLUMN_STEP[code]]
    direction.ravel()[cells[leaving]] = OUTLET
    return trace_network(
        direction, cells, drained_areas(direction, accumulation, grid, cells), grid
    )[0]


def _single_precision_order(heights: np.ndarray) -> np.ndarray:
    """float32 values in exactly the order of ``heights``."""
    single = heights.astype(np.float32, copy=False)
    if single is heights or np.array_equal(single, heights, equal_nan=True):
        return single
    # Counting up through the bit patterns from the least normal float counts up through floats.
    ranks = np.unique(heights.ravel(), return_inverse=True)[1].astype(np.int32) + 0x00800000
    return np.where(
        np.isnan(heights), np.float32(np.nan), ranks.view(np.float32).reshape(heights.shape)
    )


def _snap(
    outlets: np.ndarray,
    accumulation: np.ndarray,
    threshold: int,
    grid: Grid,
    distance: float | None,
) -> np.ndarray:
    """Each outlet's nearest stream cell within ``distance``."""
    dx, dy = grid.mean_spacing()
    distance = _SNAP_CELLS * max(dx, dy) if distance is None else distance
    streams = np.flatnonzero(accumulation > threshold)
    if not streams.size:
        raise InputError(tr("No cell is a stream. Lower the channel threshold."))
    # In cell widths, so that the unit of length does not decide between equal distances.
    cell = [unit_free_ratio(dy, dx), 1.0]
    tree = cKDTree(np.column_stack(np.divmod(streams, accumulation.shape[1])) * cell)
    gaps, nearest = tree.query(outlets.reshape(-1, 2) * cell)
    gaps *= dx
    if not gaps.size or gaps.max() > distance * (1 + 1e-9):
        raise InputError(
            tr(
                "An outlet is {gap:.4g} m from the nearest stream, and the snapping distance is "
                "{distance:.4g} m. Move it, raise that distance, or lower the threshold."
            ).format(gap=gaps.max(initial=0), distance=distance)
        )
    return np.unique(streams[nearest])


@kernel
def _boundary_lows(heights: np.ndarray, has_void: np.ndarray) -> np.ndarray:
    """The boundary cells with no lower boundary cell beside them."""
    rows, columns = heights.shape
    lows, end_to_end = [], max(columns - 1, 1)
    for row in range(rows):
        only_ends = 0 < row < rows - 1 and not has_void[row - 1 : row + 2].any()
        for column in range(0, columns, end_to_end if only_ends else 1):
            if np.isnan(heights[row, column]) or not is_boundary(heights, row, column, False):
                continue
            lowest = True
            for code in range(1, 9, 2):
                r, c = row + ROW_STEP[code], column + COLUMN_STEP[code]
                if 0 <= r < rows and 0 <= c < columns and heights[r, c] < heights[row, column]:
                    lowest = lowest and not is_boundary(heights, r, c, False)
            if lowest:
                lows.append(row * columns + column)
    return np.array(lows)
