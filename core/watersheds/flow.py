"""D8 flow routing and channel cells, computed once and shared by all of a DEM's basins."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..drainage.chain import route_flow
from ..drainage.lakes import LakeRule
from ..drainage.neighbours import COLUMN_STEP, ROW_STEP
from ..geometry.regions import renumbered
from ..grid import Grid, require_relief
from ..networks.extraction import choose_threshold, drained_areas
from ..runtime.progress import Progress
from ..runtime.tilewise import Cells, persist, zeros_like
from ..screening.patches import LEVEL
from ..screening.screen import Screening
from ..screening.voids import bridge_voids, inner_voids

_MIN_LAKE_CELLS = 30  # smaller depressions are mostly noise, or gorges narrower than a cell


@dataclass(frozen=True, eq=False)
class Flow:
    """A routed DEM. A flat index is ``row * columns + column``.

    - ``elevation``: the land, with the sea as nodata, and with voids bridged where ``bridged``.
    - ``flags``, ``elevation_with_sea``: the screening's class of each cell, and its elevations.
    - ``direction``, ``accumulation``: D8 flow direction, and flow accumulation in cells.
    - ``channels``: the sorted flat indices of the cells whose accumulation is over ``threshold``.
    - ``channel_areas``: the drainage area of each of those cells.
    - ``lakes``: an id from 1 on each lake of at least ``min_lake_area``, and 0 elsewhere.
    - ``exits``: for each lake id, the flat index of the cell through which the lake drains.
    """

    elevation: Cells
    grid: Grid
    flags: Cells
    elevation_with_sea: Cells
    bridged: Cells
    direction: Cells
    accumulation: Cells
    threshold: int
    channels: np.ndarray
    channel_areas: np.ndarray
    lakes: Cells
    exits: np.ndarray
    min_lake_area: float

    def below(self, cells: np.ndarray) -> np.ndarray:
        """The flat index of the cell that each drains to, or its own where water leaves."""
        offsets = ROW_STEP * np.int64(self.direction.shape[1]) + COLUMN_STEP
        downstream: np.ndarray = cells + offsets[self.direction.ravel()[cells]]
        return downstream


def route(
    screening: Screening,
    grid: Grid,
    threshold: int | None,
    min_lake_area: float | None,
    bridge: bool,
    progress: Progress,
) -> Flow:
    """Route flow as ``extract_drainage`` does by default, but count level water as lake too."""
    elevation = screening.land()
    require_relief(elevation)
    bridged = inner_voids(screening.heights) if bridge else zeros_like(elevation, bool)
    if bridged.any():
        spanned = bridge_voids(screening.heights, progress=progress.quiet())
        elevation = np.where(bridged, spanned, elevation)
    elevation = persist(elevation)
    rule = LakeRule(also_water=screening.flags == LEVEL)
    lakes, direction, exits, accumulation = route_flow(
        elevation, grid, rule=rule, progress=progress.part(0.1, 0.9)
    )
    threshold = choose_threshold(threshold, accumulation)
    channels = np.flatnonzero(accumulation > threshold)

    rows = len(elevation)
    if min_lake_area is None:
        min_lake_area = _MIN_LAKE_CELLS * float(grid.areas(rows).mean())
    large = np.append(False, lakes.area >= min_lake_area * (1 - 1e-9))
    return Flow(
        elevation=elevation,
        grid=grid,
        flags=screening.flags,
        elevation_with_sea=screening.heights,
        bridged=bridged,
        direction=direction,
        accumulation=accumulation,
        threshold=threshold,
        channels=channels,
        channel_areas=drained_areas(direction, accumulation, grid, channels),
        lakes=renumbered(lakes.ids, np.cumsum(large) * large),
        exits=np.append(-1, exits[large[1:]]),
        min_lake_area=min_lake_area,
    )
