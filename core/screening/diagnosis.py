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
    """The artefacts of a DEM that could mislead an analysis: the result of `diagnose_dem`.

    Attributes
    ----------
    neighbour_step : float
        The RMS height difference between neighbouring cells, in the DEM's elevation unit.
    vertical_step : float
        What the elevations were rounded to, in the same unit; 0 if they were not.
    resolution : float
        The effective resolution, in cells: the distance over which elevations are repeated or vary
        smoothly. It is 1 if each cell holds information of its own.
    sinks_filled : bool
        Whether there are next to no closed depressions, as after filling or breaching.
    tilt : float
        The rise of the best-fitting plane across one cell, over the RMS height difference between
        neighbours that is left without that plane.
    spikes : ndarray of int
        The flat indices of single cells that stand far above or below all their neighbours.
    tallest_spike : float
        The farthest that a spike stands beyond its neighbours, in the DEM's elevation unit.
    voids : ndarray or Sheet of bool
        The nodata that is enclosed by valid cells.
    swallowed : float
        The share of the DEM that drains into voids, from 0 to 1.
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
    """Measure a DEM's rounding, effective resolution, filling, tilt, spikes and voids.

    Parameters
    ----------
    screening : Screening
        The result of `screen_dem`, for an array or a `Sheet`.
    grid : Grid, default cells of 1 × 1
        The size of the cells, usually in metres. It is used to route flow into the voids.
    progress : Progress, optional
        Receives the fraction done, and can cancel the work.

    Returns
    -------
    Diagnosis
        The size of each artefact. Its `problems` names those large enough to matter.

    References
    ----------
    This project's own method: see docs/methods/screening.md.

    Examples
    --------
    >>> dem = np.round(core.fbm_surface((64, 64), 0.6, relief=5, seed=1) / 8) * 8
    >>> found = core.diagnose_dem(core.screen_dem(dem))
    >>> round(float(found.vertical_step), 1), "rounding" in found.problems
    (8.0, True)
    """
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


def flag_map(screening: Screening, diagnosis: Diagnosis) -> Cells:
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
