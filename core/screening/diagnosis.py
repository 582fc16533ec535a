"""The marks that its making has left on a DEM, each with its size."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..drainage.chain import route_flow
from ..errors import require_positive
from ..geometry.trend import plane_of
from ..grid import UNIT_GRID, Grid
from ..quantisation import find_vertical_step
from ..results.result import Result
from ..runtime.progress import SILENT, Progress
from ..runtime.tiles import Tile
from ..runtime.tilewise import Cells, assigned, map_tiles, persist
from .buildings import building_share, has_buildings
from .markers import extremes
from .resolution import resolution_of, was_enlarged
from .screen import Screening
from .sinks import sinks_are_filled
from .spikes import find_spikes
from .voids import find_gaps, swallowed_share, voids_and_gaps

NOTABLE_SWALLOWING = 0.01
SPIKE, VOID, DOUBTFUL, NO_FLAG = 5, 6, 7, 255

# In RMS height differences between neighbours. Seamounts and islands on coarse cells are spikes too,
# but lower than this.
_NOTABLE_ROUNDING, _NOTABLE_TILT, _NOTABLE_SPIKE = 0.5, 1.0, 15


@dataclass(frozen=True, eq=False)
class Diagnosis(Result):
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
        The nodata that is enclosed by valid cells, and the thin gaps that reach the edge.
    swallowed : float
        The share of the DEM that drains into voids, from 0 to 1.
    enlarged : bool
        Whether the cells repeat, or bend in a regular rhythm, as after resampling to finer cells.
    buildings : float
        The share of the surface that is roofs or trees, from 0 to 1; 0 if it looks like bare earth.
    gaps, gap_cells : int
        The number of thin gaps of nodata that reach the edge, as between a mosaic's tiles, and their
        cells.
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
    enlarged: bool = False
    buildings: float = 0.0
    gaps: int = 0
    gap_cells: int = 0

    @property
    def problems(self) -> list[str]:
        """The artefacts that call for action.

        They may be "rounding", "resolution", "filled", "tilt", "spikes", "voids", "gaps" and
        "buildings".
        """
        found = {
            "rounding": self.vertical_step > _NOTABLE_ROUNDING * self.neighbour_step,
            "resolution": self.enlarged,
            "filled": self.sinks_filled,
            "tilt": self.tilt >= _NOTABLE_TILT,
            "spikes": self.tallest_spike > _NOTABLE_SPIKE * self.neighbour_step,
            "voids": self.swallowed >= NOTABLE_SWALLOWING,
            "gaps": self.gaps > 0,
            "buildings": self.buildings > 0,
        }
        return [name for name, matters in found.items() if matters]


def diagnose_dem(
    screening: Screening,
    *,
    grid: Grid = UNIT_GRID,
    z_factor: float = 1.0,
    progress: Progress = SILENT,
) -> Diagnosis:
    """Measure a DEM's rounding, effective resolution, filling, tilt, spikes, voids and buildings.

    Parameters
    ----------
    screening : Screening
        The result of `screen_dem`, for an array or a `Sheet`.
    grid : Grid, default cells of 1 × 1
        The size of the cells, in metres. It is used to route flow, and to recognise buildings.
    z_factor : float, default 1.0
        The metres in one unit of elevation.
    progress : Progress, optional
        Receives the fraction done, and can cancel the work.

    Returns
    -------
    Diagnosis
        The size of each artefact. Its `problems` names those that call for action.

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
    require_positive("z_factor", z_factor)
    terrain, land = screening.terrain(), screening.land()
    step = neighbour_step(terrain)
    spikes, sizes = find_spikes(terrain)
    progress.update(0.2)
    voids, swallowed = voids_and_gaps(screening.heights, grid), 0.0
    gaps = find_gaps(screening.heights, grid)
    low, high = extremes(land)
    if voids.any() and low < high:
        flow = route_flow(land, grid, progress=progress.part(0.2, 0.9))
        swallowed = swallowed_share(voids, flow.direction, flow.accumulation)
    resolution = resolution_of(terrain)
    # Flat roofs are level patches, so they are looked for in the land, which has those.
    is_built = has_buildings(land, grid, z_factor)
    return Diagnosis(
        neighbour_step=step,
        vertical_step=find_vertical_step(terrain),
        resolution=resolution,
        sinks_filled=low < high and sinks_are_filled(land),
        tilt=tilt_of(terrain, step),
        spikes=spikes,
        tallest_spike=float(sizes.max(initial=0)),
        voids=voids,
        swallowed=swallowed,
        enlarged=resolution > 1 and was_enlarged(terrain),
        buildings=building_share(land, grid, z_factor) if is_built else 0.0,
        gaps=gaps.count,
        gap_cells=int(np.count_nonzero(gaps.cells)),
    )


def flag_map(screening: Screening, diagnosis: Diagnosis) -> Cells:
    """The screening's flags, with spikes, voids, doubtful cells, and ``NO_FLAG`` for the nodata outside."""
    outside = np.where(diagnosis.voids, np.uint8(VOID), np.uint8(NO_FLAG))
    flags: Cells = np.where(
        (screening.flags == 0) & np.isnan(screening.heights), outside, screening.flags
    )
    if screening.doubtful is not None:
        flags = assigned(flags, screening.doubtful, DOUBTFUL)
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
