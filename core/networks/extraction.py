"""Lake-rich drainage networks from a DEM (Goodchild 1988)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..drainage.accumulation import label_basins, totals_at
from ..drainage.chain import route_flow
from ..drainage.lakes import LakeRule, Lakes
from ..errors import InputError, require_positive
from ..grid import UNIT_GRID, Grid, as_heights_or_sheet, require_relief
from ..runtime.progress import SILENT, Progress
from ..runtime.tilewise import Cells
from ..text import tr
from .network import Network
from .tracing import trace_network


@dataclass(frozen=True, eq=False)
class Drainage:
    """Lakes, flow and channels. Lines are in (column, row), with a cell's centre at a half.

    ``direction`` and ``accumulation`` are as for ``accumulate``. ``outlets`` is the flat index of
    each basin's last cell, and ``lake_exits`` of each lake's. ``catchment`` is the area that
    drains through each lake, and ``in_degree`` the number of channels that enter it.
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

    def basin_ids(self) -> Cells:
        """Each cell's basin, or 0 where water leaves without reaching a channel."""
        return label_basins(self.direction, self.outlets)


def choose_threshold(given: int | None, accumulation: Cells) -> int:
    """By default about a thousand links, which can be read; and some, however small the basins."""
    if given is not None:
        require_positive(tr("The threshold"), given, or_zero=True)
        return given
    cells, largest = int(np.count_nonzero(accumulation)), int(accumulation.max())
    usual = max(cells // 2000, min(10, cells // 100))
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
    progress: Progress = SILENT,
) -> Drainage:
    """Flood ``dem`` as ``flood_lakes`` does, route flow, and trace channels with lakes as nodes.

    A cell is a channel if at least ``threshold`` other cells drain through it, and a lake is in
    the network if its exit is. ``descent`` is "steepest" or "lowest". The paper's set-up is
    ``threshold=0, diagonals=False, descent="lowest", rule="level"``.
    """
    heights = as_heights_or_sheet(dem)
    require_relief(heights)
    lakes, direction, exits, accumulation = route_flow(
        heights,
        grid,
        diagonals=bool(diagonals),
        descent=descent,
        rule=LakeRule(rule, min_area, min_depth, z_factor),
        progress=progress.part(0, 0.85),
    )
    threshold = choose_threshold(threshold, accumulation)

    cells = np.flatnonzero(accumulation > threshold)
    areas = drained_areas(direction, accumulation, grid, np.concatenate([cells, exits]))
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
    )


def drained_areas(
    direction: Cells, accumulation: Cells, grid: Grid, cells: np.ndarray
) -> np.ndarray:
    """The ground area that drains through each of ``cells``."""
    areas = grid.areas(len(direction))
    if np.ptp(areas) == 0:
        return accumulation.ravel()[cells] * areas[0]
    return totals_at(direction, areas[:, None], cells)


def require_channels(network: Network, accumulation: Cells) -> None:
    if not len(network):
        raise InputError(
            tr(
                "No cell has that many cells upslope: the most is {most}. Lower the threshold."
            ).format(most=int(accumulation.max()) - 1)
        )
