"""Routes a DEM once, for all its basins."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..drainage.accumulation import accumulate
from ..drainage.fill import fill_depressions
from ..drainage.lakes import describe_lakes
from ..drainage.neighbours import COLUMN_STEP, NO_DIRECTION, OUTLET, ROW_STEP
from ..drainage.routing import flow_directions
from ..geometry.regions import label_regions, relabel
from ..grid import Grid, require_relief
from ..networks.extraction import choose_threshold, drained_areas
from ..runtime.jit import kernel
from ..runtime.progress import Progress
from ..screening.screen import LEVEL, Screening
from ..screening.voids import inner_voids, span_nodata

_LEAST_LAKE_CELLS = 30  # smaller depressions are mostly noise, or gorges narrower than a cell


@dataclass(frozen=True, eq=False)
class Flow:
    """``channels`` are sorted flat indices, and ``channel_areas`` what drains through each.

    ``lakes`` numbers those that are large enough, and ``exits[lake]`` is the cell that it leaves by.
    ``distance`` runs along the flow to where it leaves the DEM. ``flags`` are the screening's.
    """

    heights: np.ndarray
    grid: Grid
    flags: np.ndarray
    bridged: np.ndarray
    direction: np.ndarray
    accumulation: np.ndarray
    distance: np.ndarray
    threshold: int
    channels: np.ndarray
    channel_areas: np.ndarray
    lakes: np.ndarray
    exits: np.ndarray
    least_lake: float

    def below(self, cells: np.ndarray) -> np.ndarray:
        """The next cell downstream of each; at an outlet, itself."""
        return (
            cells + (ROW_STEP * self.direction.shape[1] + COLUMN_STEP)[self.direction.flat[cells]]
        )

    def path_down(self, head: int, mouth: int) -> np.ndarray:
        offsets = ROW_STEP * self.direction.shape[1] + COLUMN_STEP
        return _path(self.direction.ravel(), offsets, head, mouth)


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
    bridged = inner_voids(screening.heights) if bridge else np.zeros(heights.shape, bool)
    if bridged.any():
        heights = np.where(bridged, span_nodata(heights, progress.quiet()), heights)
    filled = fill_depressions(heights, progress=progress.part(0.1, 0.4))
    ids, count = label_regions(filled, (filled > heights) | (screening.flags == LEVEL), True)
    lakes = describe_lakes(heights, filled, ids, count, grid, True, 0, 0, 1, progress.quiet())
    direction, exits = flow_directions(heights, lakes, grid, True, progress=progress.part(0.5, 0.8))
    accumulation = accumulate(direction)
    threshold = choose_threshold(threshold, accumulation)
    channels = np.flatnonzero(accumulation > threshold)

    rows = len(heights)
    if least_lake is None:
        least_lake = _LEAST_LAKE_CELLS * float(grid.areas(rows).mean())
    large = np.append(False, lakes.area >= least_lake * (1 - 1e-9))
    relabel(ids, np.cumsum(large) * large)
    run = np.hypot(np.outer(grid.widths(rows), COLUMN_STEP), np.outer(grid.heights(rows), ROW_STEP))
    return Flow(
        heights=heights,
        grid=grid,
        flags=screening.flags,
        bridged=bridged,
        direction=direction,
        accumulation=accumulation,
        distance=_distances(direction, run),
        threshold=threshold,
        channels=channels,
        channel_areas=drained_areas(direction, accumulation, grid, channels),
        lakes=ids,
        exits=np.append(-1, exits[large[1:]]),
        least_lake=least_lake,
    )


@kernel
def _distances(direction: np.ndarray, run: np.ndarray) -> np.ndarray:
    """Goes down to a cell whose distance is known, and then down again to share that out."""
    distance = np.full(direction.shape, -1.0)
    for first_row in range(direction.shape[0]):
        for first_column in range(direction.shape[1]):
            row, column, total = first_row, first_column, 0.0
            while distance[row, column] < 0:
                code = direction[row, column]
                if code in (OUTLET, NO_DIRECTION):
                    distance[row, column] = 0
                else:
                    total += run[row, code]
                    row, column = row + ROW_STEP[code], column + COLUMN_STEP[code]
            total += distance[row, column]
            row, column = first_row, first_column
            while distance[row, column] < 0:
                code = direction[row, column]
                distance[row, column] = total
                total -= run[row, code]
                row, column = row + ROW_STEP[code], column + COLUMN_STEP[code]
    return distance


@kernel
def _path(codes: np.ndarray, offsets: np.ndarray, head: int, mouth: int) -> np.ndarray:
    cells = [head]
    while cells[-1] != mouth:
        cells.append(cells[-1] + offsets[codes[cells[-1]]])
    return np.array(cells)
