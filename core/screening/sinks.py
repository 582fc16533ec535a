"""Whether a DEM's depressions have been removed."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from ..drainage.fill import fill_depressions
from ..runtime.tilewise import Cells
from .survey import sample_cells, sampled

_LEAST_CELLS, _FEW_SINKS = 1000, 1e-4
_TURNS = 4  # the sample is read in parts, since the first usually shows enough pits
# In the sample. Smooth raw slopes with no depressions have up to this many peaks, or level floors.
_FEW_TRACES = 10
_LEAST_FLOORS, _LEAST_FLOOR_SHARE = 100, 0.005
# Rounding and repeated cells make level floors and tops alike: the real DEMs tried have at most 1.6
# times as many floors.
_FLOORS_TO_TOPS = 2.5
# A filling that leaves a slight slope makes cells that fall by less than this part of a usual step.
# In a model of river erosion only the largest rivers do, and they are under this share of the cells.
_SLIGHT_FALL, _MOST_RIVER_SHARE = 0.02, 0.01


class _Extremes(NamedTuple):
    """Counts in a sample of cells. A pit is below all its neighbours, and a peak above them.

    A floor is level with its lowest neighbour and below another. A top is a floor upside down.
    """

    cells: int
    pits: int
    peaks: int
    floors: int
    tops: int


def sinks_are_filled(heights: Cells) -> bool:
    """Whether next to no cell lies in a closed depression, on ground that should have some.

    A smooth slope has none either, though nobody filled it. But filling and breaching leave the
    peaks standing, and filling leaves level floors.
    """
    pits, enough = 0, 5 + 2 * _FEW_SINKS * sample_cells(heights.shape, 2)[0].size
    for turn in range(_TURNS):
        pits += _extremes(heights, np.s_[turn::_TURNS]).pits
        if pits > enough:  # which spares the filling
            return False
    seen = _extremes(heights)
    if seen.peaks <= _FEW_TRACES and seen.floors <= max(_FEW_TRACES, _FLOORS_TO_TOPS * seen.tops):
        return False
    cells = int(np.count_nonzero(~np.isnan(heights)))
    sunk = int(np.count_nonzero(fill_depressions(heights) > heights))
    return cells >= _LEAST_CELLS and sunk <= _FEW_SINKS * cells


def has_level_floors(heights: Cells) -> bool:
    """Whether flats lie in hollows far more than on tops, as a filled DEM's do after reprojecting."""
    seen = _extremes(heights)
    least = max(_LEAST_FLOORS, _LEAST_FLOOR_SHARE * seen.cells)
    return seen.floors >= max(least, _FLOORS_TO_TOPS * seen.tops, seen.tops + seen.pits)


def has_flats(heights: Cells) -> bool:
    """Whether there are the level floors that filling leaves, or the nearly level ones."""
    seen = _extremes(heights)
    here, lowest, highest = _neighbourhoods(heights)
    usual_step = np.nansum(highest - lowest) / max(2 * seen.cells, 1)
    slight = np.count_nonzero(here - lowest < _SLIGHT_FALL * usual_step)
    return bool(seen.floors > _FEW_TRACES or slight > _MOST_RIVER_SHARE * seen.cells)


def _neighbourhoods(
    heights: Cells, part: slice = np.s_[:]
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """A sample of cells, with the lowest and the highest of each one's eight neighbours."""
    around = sampled(heights, 2, *(divmod(place, 3) for place in range(1, 9)), part=part)
    return around.pop(4), np.min(around, axis=0), np.max(around, axis=0)


def _extremes(heights: Cells, part: slice = np.s_[:]) -> _Extremes:
    here, lowest, highest = _neighbourhoods(heights, part)
    floors, tops = (here == lowest) & (here < highest), (here == highest) & (here > lowest)
    kinds = ~np.isnan(here), here < lowest, here > highest, floors, tops
    return _Extremes(*(int(np.count_nonzero(kind)) for kind in kinds))
