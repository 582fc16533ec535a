"""D8 flow routing and channel cells, computed once and shared by all of a DEM's basins."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from ..conditioning.closed import ClosedDepressions, closed_depressions
from ..conditioning.condition import Conditioning, condition_dem, route_conditioned
from ..drainage.accumulation import drainage_areas
from ..drainage.lakes import LakeRule
from ..drainage.neighbours import COLUMN_STEP, OUTLET, ROW_STEP
from ..grid import Grid, require_relief
from ..networks.extraction import choose_threshold
from ..quantisation import find_vertical_step
from ..runtime.progress import Progress
from ..runtime.tilewise import Cells, persist, zeros_like
from ..screening.patches import LEVEL
from ..screening.screen import Screening
from ..screening.voids import bridge_cells, voids_and_gaps
from .shape import cell_sizes
from .waters import Waters, find_waters

_MIN_LAKE_CELLS = 30  # smaller depressions are mostly noise, or gorges narrower than a cell


@dataclass(frozen=True, eq=False)
class Flow:
    """A routed DEM. A flat index is ``row * columns + column``.

    - ``elevation``: the land, with the sea as nodata, and with voids bridged where ``bridged``.
      Flow was routed on the cuts of ``conditioning``, which it lacks.
    - ``flags``, ``elevation_with_sea``: the screening's class of each cell, and its elevations.
    - ``direction``, ``accumulation``: D8 flow direction, and flow accumulation in cells.
    - ``channels``: the sorted flat indices of the cells whose accumulation is over ``threshold``.
    - ``channel_areas``: the drainage area of each of those cells.
    - ``waters``: the level water and closed depressions of at least ``min_lake_area``.
    - ``closed``: the depressions that may never spill.
    """

    elevation: Cells
    grid: Grid
    flags: Cells
    elevation_with_sea: Cells
    bridged: Cells
    conditioning: Conditioning
    direction: Cells
    accumulation: Cells
    threshold: int
    channels: np.ndarray
    channel_areas: np.ndarray
    waters: Waters
    closed: ClosedDepressions
    min_lake_area: float

    @cached_property
    def sizes(self) -> np.ndarray:
        """The length and the width of the cells of each row."""
        return cell_sizes(self.grid, len(self.direction))

    @cached_property
    def ends(self) -> np.ndarray:
        """The sorted flat indices of the cells that drain to no other."""
        return np.flatnonzero(self.direction == OUTLET)

    @cached_property
    def ways_out(self) -> np.ndarray:
        """Those of ``ends`` that drain to the DEM's edge or to nodata, and not as the user asked."""
        return np.setdiff1d(self.ends, np.append(self.conditioning.sinks, self.conditioning.exits))

    @cached_property
    def vertical_step(self) -> float:
        """What the elevations were rounded to, or 0."""
        return find_vertical_step(self.elevation)

    @cached_property
    def has_bridges(self) -> bool:
        return bool(self.bridged.any())

    @cached_property
    def cell_areas(self) -> np.ndarray:
        return self.grid.areas(len(self.direction))

    def areas_at(self, cells: np.ndarray) -> np.ndarray:
        """The drainage area of each. Off the channels, all its cells are given its own size."""
        areas: np.ndarray = (
            self.accumulation.ravel()[cells] * self.cell_areas[cells // self.direction.shape[1]]
        )
        place = np.searchsorted(self.channels, cells)
        known = np.flatnonzero(place < self.channels.size)
        known = known[self.channels[place[known]] == cells[known]]
        areas[known] = self.channel_areas[place[known]]
        return areas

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
    condition: dict[str, Any],
    progress: Progress,
) -> Flow:
    """Route flow as ``extract_drainage`` does by default, but count level water as lake too.

    ``condition`` holds keyword arguments for ``condition_dem``.
    """
    elevation = screening.land()
    require_relief(elevation)
    bridged = voids_and_gaps(screening.heights, grid) if bridge else zeros_like(elevation, bool)
    if bridged.any():
        spanned = bridge_cells(screening.heights, bridged, progress.quiet())
        elevation = np.where(bridged, spanned, elevation)
    elevation = persist(elevation)
    rule = LakeRule(also_water=screening.flags == LEVEL)
    conditioning = condition_dem(
        elevation, grid=grid, **condition, progress=progress.part(0.1, 0.2)
    )
    routing = route_conditioned(conditioning, grid, rule=rule, progress=progress.part(0.2, 0.9))
    direction, accumulation = routing.direction, routing.accumulation
    threshold = choose_threshold(threshold, accumulation)
    channels = np.flatnonzero(accumulation > threshold)

    rows = len(elevation)
    if min_lake_area is None:
        min_lake_area = _MIN_LAKE_CELLS * float(grid.areas(rows).mean())
    return Flow(
        elevation=elevation,
        grid=grid,
        flags=screening.flags,
        elevation_with_sea=screening.heights,
        bridged=bridged,
        conditioning=conditioning,
        direction=direction,
        accumulation=accumulation,
        threshold=threshold,
        channels=channels,
        channel_areas=drainage_areas(direction, accumulation, grid, channels),
        closed=closed_depressions(routing, grid, z_factor=condition["z_factor"]),
        waters=find_waters(routing, screening.flags, grid, min_lake_area),
        min_lake_area=min_lake_area,
    )
