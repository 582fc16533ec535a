"""Streams traced upstream on an unfilled DEM, as Stark (1991) proposed."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike
from scipy.spatial import cKDTree

from ..drainage.accumulation import accumulate, drainage_areas, label_basins
from ..drainage.fill import fill_depressions
from ..drainage.neighbours import COLUMN_STEP, NO_DIRECTION, OUTLET, ROW_STEP, is_boundary
from ..errors import InputError, require_choice
from ..geometry.planar import as_pairs
from ..grid import UNIT_GRID, Grid, as_heights, require_relief, unit_free_ratio
from ..networks.extraction import choose_threshold, extract_drainage
from ..networks.morphometry import Morphometry, measure_network
from ..networks.network import Network
from ..networks.tracing import trace_network
from ..results.features import Features
from ..runtime.jit import kernel
from ..runtime.progress import SILENT, Progress
from ..runtime.tilewise import Cells
from ..text import figure, tr
from .invasion import OF_SITE, RISE, STEP, invade

BONDS = {"height": OF_SITE, "rise": RISE, "step": STEP}
# A staircase on four neighbours strays a cell or so from a D8 stream in the same valley.
AGREEMENT_CELLS = 2

_SNAP_CELLS = 5  # the default snapping distance
_NO_LAKES = 1e300  # a minimum lake area that no depression reaches
_LEAST_NORMAL_FLOAT32 = 0x00800000  # its bits, read as an integer


@dataclass(frozen=True, eq=False)
class Delineation(Features):
    """Streams delineated by invasion percolation: the result of ``delineate_streams``.

    Attributes
    ----------
    network : Network
        The streams. Coordinates are (column, row), with a cell's centre at a half. Lengths and
        areas are in the grid's units.
    direction : ndarray of uint8
        Each cell's flow direction, as a D8 code for ``accumulate``. Only the four sides occur: 1
        is the previous column, 3 the previous row, 5 the next column and 7 the next row. 0 is an
        outlet, and 255 is nodata or outside the basins of the chosen outlets.
    accumulation : ndarray of int
        Flow accumulation: the number of cells that drain through each cell, itself included.
    threshold : int
        The channel threshold that was used, in cells upslope.
    streams : ndarray of int
        The stream cells, as indices into the flattened DEM.
    notes : tuple of str
        Warnings about the result, as sentences.
    """

    network: Network
    direction: np.ndarray
    accumulation: Cells
    threshold: int
    streams: np.ndarray
    notes: tuple[str, ...] = ()

    _rows_from = "network"


@dataclass(frozen=True, eq=False)
class Comparison:
    """The streams of invasion percolation beside those of D8 flow routing, which are ``routed``.

    ``agreement`` is the fraction of percolation's stream cells that lie within two cells of a
    routed stream. ``coverage`` is the fraction of routed stream cells as near to percolation's.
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
    """Delineate streams on an unfilled DEM by invasion percolation.

    Streams grow upstream from the local minima of the DEM's edge and of the rims of its nodata,
    always along the weakest bond, which is a step between two cells that share a side. Cells
    that are never invaded drain to those that are. It works in memory, not on a ``Sheet``.

    Parameters
    ----------
    dem : array_like, 2-D
        Elevations, in any unit, with NaN for nodata. Closed depressions need no filling.
    grid : Grid, default cells of 1 × 1
        The size of the cells on the ground, usually in metres.
    bond : {"height", "rise", "step"}, default "height"
        The strength of a bond: the elevation of the cell that it leads to, the rise to that cell
        (Stark's literal rule), or that rise without its sign. Only "height" follows the valleys;
        with the others, streams may run uphill.
    threshold : int, optional
        An invaded cell is a stream if at least this many other cells drain through it. By
        default, about one 2000th of the valid cells.
    outlets : array_like of shape (n, 2), optional
        Pour points, as the (row, column) of cells. Each is snapped to the nearest stream, and
        only their basins are kept. A nested basin is taken out of the one around it.
    snap_distance : float, optional
        How far an outlet may move, in the grid's unit of length. By default, five cells.
    self_avoiding : bool, default False
        Whether to refuse a cell that touches a second stream, as Stark does. Some streams then
        run uphill.
    progress : Progress, optional
        Receives the fraction done, and can cancel the run.

    Returns
    -------
    Delineation
        The stream network, with its flow directions and flow accumulation.

    References
    ----------
    Stark, C. P. (1991). An invasion percolation model of drainage network evolution. Nature 352,
    423–425. The paper only sketches delineation: see docs/methods/percolation.md.

    Examples
    --------
    The only stream runs down the floor of a valley, in column 3.

    >>> row, column = np.indices((9, 7))
    >>> found = core.delineate_streams(10.0 * abs(column - 3) - row, threshold=10)
    >>> np.unique(column.ravel()[found.streams]).tolist()
    [3]
    """
    require_choice("bond", bond, tuple(BONDS))
    elevation = as_heights(dem)
    require_relief(elevation)

    seeds = _boundary_minima(elevation, np.isnan(elevation).any(axis=1))
    seeds = seeds[np.argsort(elevation.ravel()[seeds], kind="stable")]
    strength = _single_precision_order(elevation) if bond == "height" else elevation
    grown = invade(
        strength,
        BONDS[bond],
        seeds,
        self_avoiding=self_avoiding,
        # If all seeds started at once, a notch high on the edge would capture lower ground inside.
        seeds_wait=bond == "height" and not self_avoiding,
        progress=progress.part(0, 0.8),
    )
    direction, accumulation = grown.direction, accumulate(grown.direction)
    threshold = choose_threshold(threshold, accumulation)
    notes = []
    if outlets is not None:
        pour_points = _snap(
            np.asarray(outlets), accumulation * (grown.order > 0), threshold, grid, snap_distance
        )
        whole_basins = accumulation.ravel()[pour_points]
        direction.ravel()[pour_points] = OUTLET
        direction[label_basins(direction, pour_points) == 0] = NO_DIRECTION
        accumulation = accumulate(direction)
        if (lost := 1 - accumulation.ravel()[pour_points] / whole_basins).any():
            message = tr(
                "{count} outlets have another upstream, whose basin was taken out of theirs: up to "
                "{percent:.0f}% of the area. For whole basins, use the watershed algorithm."
            )
            notes.append(message.format(count=np.count_nonzero(lost), percent=100 * lost.max()))
    progress.update(0.9)
    streams = np.flatnonzero(accumulation > threshold)
    streams = streams[grown.order.ravel()[streams] > 0]
    network, _ = trace_network(
        direction, streams, drainage_areas(direction, accumulation, grid, streams), grid
    )
    return Delineation(network, direction, accumulation, threshold, streams, tuple(notes))


def uphill_share(dem: np.ndarray, found: Delineation, *, progress: Progress = SILENT) -> float:
    """The fraction of stream cells that drain uphill, even on the DEM filled on four neighbours."""
    filled = fill_depressions(dem, diagonals=False, progress=progress).ravel()
    code = found.direction.ravel()[found.streams]
    below = found.streams + ROW_STEP[code] * dem.shape[1] + COLUMN_STEP[code]
    return float(np.mean(filled[below] > filled[found.streams]))


def compare_with_routing(
    dem: np.ndarray, found: Delineation, grid: Grid, *, progress: Progress = SILENT
) -> Comparison:
    """Compare ``found`` with D8 flow routing on the filled DEM, at the same threshold and extent."""
    routed = extract_drainage(
        dem, grid=grid, threshold=found.threshold, min_area=_NO_LAKES, progress=progress
    )
    inside = found.direction != NO_DIRECTION
    network = routed.network
    streams = np.flatnonzero((routed.accumulation > found.threshold) & inside)
    if inside.sum() < np.count_nonzero(routed.accumulation):
        network = _network_within(routed.direction, inside, found.threshold, grid)

    def share_near(cells: np.ndarray, others: np.ndarray) -> float:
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
        share_near(found.streams, streams),
        share_near(streams, found.streams),
    )


def _network_within(direction: Cells, inside: np.ndarray, threshold: int, grid: Grid) -> Network:
    """The streams of the flow that stays among the cells ``inside``. They end where they leave."""
    direction = np.where(inside, direction, np.uint8(NO_DIRECTION))
    accumulation = accumulate(direction)
    cells = np.flatnonzero(accumulation > threshold)
    code = direction.ravel()[cells]
    leaving = ~inside.ravel()[cells + ROW_STEP[code] * inside.shape[1] + COLUMN_STEP[code]]
    direction.ravel()[cells[leaving]] = OUTLET
    return trace_network(
        direction, cells, drainage_areas(direction, accumulation, grid, cells), grid
    )[0]


def _single_precision_order(elevation: np.ndarray) -> np.ndarray:
    """float32 values that sort exactly as ``elevation`` does, for the invasion to compare.

    Where rounding would lose a difference, the elevations are replaced by their ranks.
    """
    single = elevation.astype(np.float32, copy=False)
    if single is elevation or np.array_equal(single, elevation, equal_nan=True):
        return single
    # Positive floats sort as their bit patterns do, so consecutive ranks make consecutive floats.
    ranks = (
        np.unique(elevation.ravel(), return_inverse=True)[1].astype(np.int32)
        + _LEAST_NORMAL_FLOAT32
    )
    return np.where(
        np.isnan(elevation), np.float32(np.nan), ranks.view(np.float32).reshape(elevation.shape)
    )


def _snap(
    outlets: np.ndarray,
    accumulation: np.ndarray,
    threshold: int,
    grid: Grid,
    distance: float | None,
) -> np.ndarray:
    """Snap each outlet to the nearest stream cell, and return those cells' flat indices."""
    dx, dy = grid.mean_spacing()
    distance = _SNAP_CELLS * max(dx, dy) if distance is None else distance
    streams = np.flatnonzero(accumulation > threshold)
    if not streams.size:
        raise InputError(tr("No cell is a stream. Lower the channel threshold."))
    # In cell widths, so that the unit of length does not decide between equal distances.
    cell = [unit_free_ratio(dy, dx), 1.0]
    tree = cKDTree(np.column_stack(np.divmod(streams, accumulation.shape[1])) * cell)
    gaps, nearest = tree.query(as_pairs(outlets, "outlets") * cell)
    gaps *= dx
    if not gaps.size or gaps.max() > distance * (1 + 1e-9):
        raise InputError(
            tr(
                "An outlet is {gap} m from the nearest stream, and the snapping distance is "
                "{distance} m. Move it, raise that distance, or lower the threshold."
            ).format(gap=figure(gaps.max(initial=0)), distance=figure(distance))
        )
    return np.unique(streams[nearest])


@kernel
def _boundary_minima(elevation: np.ndarray, has_void: np.ndarray) -> np.ndarray:
    """The flat indices of the boundary cells that have no lower boundary cell beside them.

    The boundary is the edge of the grid and the rim of nodata. ``has_void`` says which rows
    hold any nodata.
    """
    rows, columns = elevation.shape
    lows, end_to_end = [], max(columns - 1, 1)
    for row in range(rows):
        # Away from nodata, only the first and last cells of an inner row are on the boundary.
        only_ends = 0 < row < rows - 1 and not has_void[row - 1 : row + 2].any()
        for column in range(0, columns, end_to_end if only_ends else 1):
            if np.isnan(elevation[row, column]) or not is_boundary(elevation, row, column, False):
                continue
            lowest = True
            for code in range(1, 9, 2):  # the four neighbours that share a side
                r, c = row + ROW_STEP[code], column + COLUMN_STEP[code]
                if 0 <= r < rows and 0 <= c < columns and elevation[r, c] < elevation[row, column]:
                    lowest = lowest and not is_boundary(elevation, r, c, False)
            if lowest:
                lows.append(row * columns + column)
    return np.array(lows)
