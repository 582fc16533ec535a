"""The large, deep depressions that may never spill, though filling makes them do so."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..drainage.accumulation import drainage_areas
from ..drainage.chain import Routing
from ..grid import Grid
from ..runtime.tilewise import Cells
from .downstream import next_met

# Smaller ones are mostly noise, ponds and pits. It must be large both on the ground and in cells.
_LEAST_AREA, _LEAST_CELLS = 1e4, 100
# In metres. The noise of a satellite's DEM and the ponds behind roads are shallower on average.
_LEAST_MEAN_DEPTH = 2.0
# A false lake behind a gorge is large and deep too, but it is a small part of its catchment. When
# full, a closed basin's lake would cover enough of it to evaporate what flows in.
_LEAST_SHARE_OF_CATCHMENT = 1 / 8
# Or it is a bowl, and not a branching valley, that takes at least this many metres of runoff to
# fill. Its shore is then at most this many times as long as that of a square of its area.
_LEAST_RUNOFF, _LONGEST_SHORE = 1.0, 1.75


@dataclass(frozen=True, eq=False)
class ClosedDepressions:
    """For each: the flat index of its exit when full, its area and its catchment's in m², its
    greatest depth in m, and its volume in m³.
    """

    exits: np.ndarray
    area: np.ndarray
    catchment: np.ndarray
    depth: np.ndarray
    volume: np.ndarray

    def __len__(self) -> int:
        return self.exits.size


def closed_depressions(routing: Routing, grid: Grid, *, z_factor: float = 1.0) -> ClosedDepressions:
    """``z_factor`` turns the depths of ``routing.lakes`` into metres."""
    lakes = routing.lakes
    volume = lakes.volume * z_factor
    is_large = (lakes.area >= _LEAST_AREA) & (lakes.cells >= _LEAST_CELLS)
    found = np.flatnonzero(is_large & (volume >= _LEAST_MEAN_DEPTH * lakes.area))
    catchment = drainage_areas(
        routing.direction, routing.accumulation, grid, routing.lake_exits[found]
    )
    is_bowl = lakes.perimeter[found] <= _LONGEST_SHORE * 4 * np.sqrt(lakes.area[found])
    holds_much = lakes.area[found] >= _LEAST_SHARE_OF_CATCHMENT * catchment
    holds_much |= is_bowl & (volume[found] >= _LEAST_RUNOFF * catchment)
    found = found[holds_much]
    return ClosedDepressions(
        routing.lake_exits[found],
        lakes.area[found],
        catchment[holds_much],
        lakes.max_depth[found] * z_factor,
        volume[found],
    )


def area_through(closed: ClosedDepressions, direction: Cells, outlets: np.ndarray) -> np.ndarray:
    """The area of each outlet's basin that drains through any of them, in m², counted once."""
    outlets = np.asarray(outlets, np.int64)
    if not len(closed):
        return np.zeros(outlets.size)
    stops = np.union1d(closed.exits, outlets)
    below, through = next_met(direction, stops), np.zeros(stops.size)
    exits = np.searchsorted(stops, closed.exits)
    through[exits] = closed.catchment
    is_exit = through > 0
    for stop, area in zip(below[exits].tolist(), closed.catchment.tolist()):
        while stop >= 0 and not is_exit[stop]:  # a lower depression's catchment includes this one's
            through[stop] += area
            stop = below[stop]
    return through[np.searchsorted(stops, outlets)]
