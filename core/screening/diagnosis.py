"""The marks that its making has left on a DEM, each with its size."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..drainage.chain import route_flow
from ..geometry.trend import plane_of
from ..grid import UNIT_GRID, Grid
from ..quantisation import find_vertical_step
from ..runtime.progress import SILENT, Progress
from ..runtime.tiles import Tile
from ..runtime.tilewise import Cells, assigned, map_tiles, persist
from .markers import extremes
from .resolution import resolution_of
from .screen import Screening
from .sinks import sinks_are_filled
from .spikes import find_spikes
from .voids import inner_voids, swallowed_share

NOTABLE_SWALLOWING = 0.01
SPIKE, VOID, NO_FLAG = 5, 6, 255

_NOTABLE_ROUNDING, _NOTABLE_TILT = 0.5, 0.4  # of the step between neighbours


@dataclass(frozen=True, eq=False)
class Diagnosis:
    """Heights are in the DEM's own units.

    ``neighbour_step`` is the root mean squared difference between neighbours, and
    ``vertical_step`` what the heights were rounded to, or 0. ``resolution`` is the cells that go
    to one independent height. ``tilt`` is the rise of the best plane in one cell, over the step
    between neighbours that is left without it. ``spikes`` holds flat indices. ``voids`` marks the
    nodata with no way to the edge, into which the share ``swallowed`` of the DEM drains.
    """

    neighbour_step: float
    vertical_step: float
    resolution: float
    sinks_filled: bool
    tilt: float
    spikes: np.ndarray
    tallest_spike: float
    voids: Cells
    swallowed: float

    @property
    def problems(self) -> list[str]:
        """Those of "rounding", "resolution", "filled", "tilt", "spikes" and "voids" that matter."""
        found = {
            "rounding": self.vertical_step > _NOTABLE_ROUNDING * self.neighbour_step,
            "resolution": self.resolution > 1,
            "filled": self.sinks_filled,
            "tilt": self.tilt >= _NOTABLE_TILT,
            "spikes": self.spikes.size > 0,
            "voids": self.swallowed >= NOTABLE_SWALLOWING,
        }
        return [name for name, matters in found.items() if matters]


def diagnose_dem(
    screening: Screening, *, grid: Grid = UNIT_GRID, progress: Progress = SILENT
) -> Diagnosis:
    """Measure, on the terrain that ``screen_dem`` left, what could mislead a measure or a test."""
    terrain, land = screening.terrain(), screening.land()
    step = neighbour_step(terrain)
    spikes, sizes = find_spikes(terrain)
    progress.update(0.2)
    voids, swallowed = inner_voids(screening.heights), 0.0
    low, high = extremes(land)
    if voids.any() and low < high:
        flow = route_flow(land, grid, progress=progress.part(0.2, 0.9))
        swallowed = swallowed_share(voids, flow.direction, flow.accumulation)
    return Diagnosis(
        neighbour_step=step,
        vertical_step=find_vertical_step(terrain),
        resolution=resolution_of(terrain),
        sinks_filled=low < high and sinks_are_filled(land),
        tilt=tilt_of(terrain, step),
        spikes=spikes,
        tallest_spike=float(sizes.max(initial=0)),
        voids=voids,
        swallowed=swallowed,
    )


def flag_map(screening: Screening, diagnosis: Diagnosis) -> np.ndarray:
    """The screening's flags, with spikes, voids, and ``NO_FLAG`` for the nodata outside."""
    outside = np.where(diagnosis.voids, np.uint8(VOID), np.uint8(NO_FLAG))
    flags = np.where((screening.flags == 0) & np.isnan(screening.heights), outside, screening.flags)
    return persist(assigned(flags, diagnosis.spikes, SPIKE))


def neighbour_step(heights: Cells) -> float:
    """Root mean squared, along rows and columns together; 0 with no neighbours."""

    def sums(tile: Tile, values: np.ndarray) -> tuple[float, int]:
        squares, pairs, down = 0.0, 0, values[tile.own.start : tile.own.stop + 1]
        for steps in (np.diff(values[tile.own]), np.diff(down, axis=0)):
            known = steps[~np.isnan(steps)].astype(float)
            squares, pairs = squares + known @ known, pairs + known.size
        return squares, pairs

    squares, pairs = np.sum(map_tiles(sums, heights, halo=1), axis=0)
    return math.sqrt(squares / max(pairs, 1))


def tilt_of(heights: Cells, step: float) -> float:
    if not step:
        return 0.0
    rise = math.hypot(*plane_of(heights))
    return rise / math.sqrt(max(step**2 - rise**2 / 2, 1e-6 * step**2))
