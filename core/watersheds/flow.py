"""Routes a DEM once, for all its basins."""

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
from ..screening.screen import LEVEL, Screening
from ..screening.voids import bridge_voids, inner_voids

_LEAST_LAKE_CELLS = 30  # smaller depressions are mostly noise, or gorges narrower than a cell


@dataclass(frozen=True, eq=False)
class Flow:
    """``channels`` are sorted flat indices, and ``channel_areas`` what drains through each.

    ``lakes`` numbers those that are large enough, and ``exits[lake]`` is the cell that it leaves by.
    ``flags`` and ``with_sea`` are the screening's flags and heights.
    """

    heights: Cells
    grid: Grid
    flags: Cells
    with_sea: Cells
    bridged: Cells
    direction: Cells
    accumulation: Cells
    threshold: int
    channels: np.ndarray
    channel_areas: np.ndarray
    lakes: Cells
    exits: np.ndarray
    least_lake: float

    def below(self, cells: np.ndarray) -> np.ndarray:
        """The next cell downstream of each; at an outlet, itself."""
        offsets = ROW_STEP * np.int64(self.direction.shape[1]) + COLUMN_STEP
        return cells + offsets[self.direction.ravel()[cells]]


def route(
    screening: Screening,
    grid: Grid,
    threshold: int | None,
    least_lake: float | None,
    bridge: bool,
    progress: Progress,
) -> Flow:
    """As ``extract_drainage`` does by default, but level water is a lake too."""
    heights = screening.land()
    require_relief(heights)
    bridged = inner_voids(screening.heights) if bridge else zeros_like(heights, bool)
    if bridged.any():
        spanned = bridge_voids(screening.heights, progress=progress.quiet())
        heights = np.where(bridged, spanned, heights)
    heights = persist(heights)
    rule = LakeRule(also_water=screening.flags == LEVEL)
    lakes, direction, exits, accumulation = route_flow(
        heights, grid, rule=rule, progress=progress.part(0.1, 0.9)
    )
    threshold = choose_threshold(threshold, accumulation)
    channels = np.flatnonzero(accumulation > threshold)

    rows = len(heights)
    if least_lake is None:
        least_lake = _LEAST_LAKE_CELLS * float(grid.areas(rows).mean())
    large = np.append(False, lakes.area >= least_lake * (1 - 1e-9))
    return Flow(
        heights=heights,
        grid=grid,
        flags=screening.flags,
        with_sea=screening.heights,
        bridged=bridged,
        direction=direction,
        accumulation=accumulation,
        threshold=threshold,
        channels=channels,
        channel_areas=drained_areas(direction, accumulation, grid, channels),
        lakes=renumbered(lakes.ids, np.cumsum(large) * large),
        exits=np.append(-1, exits[large[1:]]),
        least_lake=least_lake,
    )
