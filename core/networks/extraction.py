"""Extracts a stream network, with its lakes, from a DEM (Goodchild 1988)."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..conditioning.condition import Conditioning, condition_dem, route_conditioned
from ..drainage.accumulation import drainage_areas, label_basins
from ..drainage.lakes import LakeRule, Lakes
from ..errors import InputError, require_positive
from ..grid import UNIT_GRID, Grid, as_heights_or_sheet, require_relief
from ..results.features import Features
from ..runtime.progress import SILENT, Progress
from ..runtime.tilewise import Cells
from ..text import tr
from .network import Network
from .tracing import trace_network

# The default channel threshold is a fixed part of the DEM, which gives about a thousand links.
_DEM_CELLS_PER_THRESHOLD = 2000
# That would make nearly all of a small DEM channel, so it gets 10 cells, or 1% if that is less.
_SMALL_DEM_THRESHOLD, _SMALL_DEM_PARTS = 10, 100


@dataclass(frozen=True, eq=False)
class Drainage(Features):
    """The flow routing, lakes and stream network that ``extract_drainage`` found on a DEM.

    Attributes
    ----------
    network : Network
        The streams. Its lines are in pixel coordinates, (column, row), in which the centre of
        ``dem[0, 0]`` is (0.5, 0.5). Its lengths are in metres and its areas in m².
    lakes : Lakes
        The flooded closed depressions, including those that no channel reaches.
    direction : ndarray of uint8, or Sheet
        The D8 flow direction of each cell: 1 to 8 clockwise from west (the previous column), 0
        where water leaves the DEM, and 255 at nodata.
    accumulation : ndarray of int, or Sheet
        Flow accumulation: the number of cells that drain through each cell, itself included.
    threshold : int
        The channel threshold that was used, in cells. Channels have a larger accumulation.
    outlets : ndarray of int
        The last cell of each basin, as a flat index: ``row * columns + column``.
    lake_exits : ndarray of int
        The cell through which each lake drains, as a flat index. Lake i is at position i - 1.
    catchment : ndarray of float
        The drainage area of each lake at its exit, in m².
    in_degree : ndarray of int
        The number of inlets of each lake: the channels that enter it.
    conditioning : Conditioning or None
        What was cut or kept before flow was routed, if any conditioning was asked for.
    """

    network: Network
    lakes: Lakes
    direction: Cells
    accumulation: Cells
    threshold: int
    outlets: np.ndarray
    lake_exits: np.ndarray
    catchment: np.ndarray
    in_degree: np.ndarray
    conditioning: Conditioning | None = None

    _rows_from = "network"

    def basin_ids(self) -> Cells:
        """A grid of each cell's basin, from 1, or 0 where water leaves before any channel."""
        return label_basins(self.direction, self.outlets)


def choose_threshold(given: int | None, accumulation: Cells) -> int:
    """The ``given`` channel threshold, or else a default that leaves at least one channel."""
    if given is not None:
        require_positive(tr("The threshold"), given, or_zero=True)
        return given
    cells, largest = int(np.count_nonzero(accumulation)), int(accumulation.max())
    usual = max(
        cells // _DEM_CELLS_PER_THRESHOLD, min(_SMALL_DEM_THRESHOLD, cells // _SMALL_DEM_PARTS)
    )
    return usual if usual < largest else largest // 2


def extract_drainage(
    dem: ArrayLike,
    *,
    grid: Grid = UNIT_GRID,
    threshold: int | None = None,
    diagonals: bool = True,
    descent: str = "steepest",
    rule: str = "submerged",
    min_area: float = 0.0,
    min_depth: float = 0.0,
    z_factor: float = 1.0,
    breach_length: float | None = None,
    culverts: Iterable[ArrayLike] | None = None,
    rivers: Iterable[ArrayLike] | None = None,
    sinks: ArrayLike | None = None,
    close_outline: bool = False,
    progress: Progress = SILENT,
) -> Drainage:
    """Extract the stream network of a DEM, with lakes as its nodes.

    Closed depressions are filled as lakes, flow is routed by D8, and the cells with enough flow
    accumulation are traced as channels. A lake is in the network if its exit is a channel.
    Goodchild's own set-up is ``threshold=0, diagonals=False, descent="lowest", rule="level"``.

    Parameters
    ----------
    dem : array_like or Sheet
        Elevations as a 2-D array, in metres, with NaN for nodata. Water leaves at the edge and at
        nodata. A ``Sheet`` is processed out of core.
    grid : Grid, default Grid(1, 1)
        The cell size in metres, such as ``core.Grid(30, 30)``.
    threshold : int, default None
        The channel threshold: a cell is a channel if at least this many other cells drain through
        it. By default, one in 2,000 of the DEM's cells; on a small DEM, 10 or fewer.
    diagonals : bool, default True
        Whether water may flow to all eight neighbours (D8), or only to the four that share a side.
    descent : {"steepest", "lowest"}, default "steepest"
        Whether a cell drains down the steepest slope, or to its lowest neighbour.
    rule : {"submerged", "level"}, default "submerged"
        What a lake is: a connected patch of cells that filling raised, or a patch of one filled
        level that holds a cell with no lower neighbour, which includes its outlet cell.
    min_area : float, default 0.0
        The area of the smallest lake, in m². Streams run on through smaller depressions.
    min_depth : float, default 0.0
        The least depth, in metres, that a lake must have at its deepest.
    z_factor : float, default 1.0
        Metres in one unit of elevation: 0.3048 for a DEM in feet.
    breach_length : float, default None
        The longest cut, in metres, by which a pit is drained and not filled. See ``condition_dem``.
    culverts, rivers : list of array_like of shape (n, 2), default None
        Lines of (row, column) along which the DEM is lowered first, as in ``condition_dem``. Lakes
        are still measured on the DEM as it was given.
    sinks : array_like, default None
        Where water ends inside the DEM: (row, column) pairs, or a boolean mask.
    close_outline : bool, default False
        For a DEM that was clipped to its basin: let water leave only at the outline's lowest cell.
    progress : Progress, default silent
        Receives the fraction done, and can cancel the work.

    Returns
    -------
    Drainage
        The network and lakes, with the grids of flow direction and flow accumulation.

    References
    ----------
    Goodchild, M. F. (1988). Lakes on fractal surfaces: a null hypothesis for lake-rich landscapes.
    Mathematical Geology 20, 615–630.

    Examples
    --------
    A valley of 30 m cells has one stream, which drains 43 cells:

    >>> row, column = np.indices((8, 9))
    >>> dem = 100.0 - row + 3 * np.abs(column - 4)
    >>> found = core.extract_drainage(dem, grid=core.Grid(30, 30), threshold=5)
    >>> int(found.accumulation.max()), found.network.up_area.tolist()
    (43, [38700.0])
    """
    elevation = as_heights_or_sheet(dem)
    require_relief(elevation)
    lake_rule = LakeRule(rule, min_area, min_depth, z_factor)
    conditioned = 0.3 if breach_length else 0.0
    conditioning = condition_dem(
        elevation,
        grid=grid,
        breach_length=breach_length,
        culverts=culverts,
        rivers=rivers,
        sinks=sinks,
        close_outline=close_outline,
        diagonals=diagonals,
        z_factor=z_factor,
        progress=progress.part(0, conditioned),
    )
    lakes, direction, exits, accumulation = route_conditioned(
        conditioning,
        grid,
        descent=descent,
        rule=lake_rule,
        progress=progress.part(conditioned, 0.85),
    )
    threshold = choose_threshold(threshold, accumulation)

    cells = np.flatnonzero(accumulation > threshold)
    areas = drainage_areas(direction, accumulation, grid, np.concatenate([cells, exits]))
    network, outlets = trace_network(direction, cells, areas[: cells.size], grid, lakes.ids)
    in_degree = np.bincount(network.down_lake, minlength=lakes.count + 1)[1:]
    return Drainage(
        network,
        lakes,
        direction,
        accumulation,
        threshold,
        outlets,
        exits,
        areas[cells.size :],
        in_degree,
        conditioning if conditioning.asked else None,
    )


def require_channels(network: Network, accumulation: Cells) -> None:
    if not len(network):
        raise InputError(
            tr(
                "No cell has that many cells upslope: the most is {most}. Lower the threshold."
            ).format(most=int(accumulation.max()) - 1)
        )
