"""Whether a DEM's depressions have been removed."""

from __future__ import annotations

import numpy as np

from ..drainage.fill import fill_depressions
from ..runtime.tilewise import Cells
from .survey import sample_cells, sampled

_LEAST_CELLS, _FEW_SINKS = 1000, 1e-4
_TURNS = 4
_LEAST_FLOORS, _LEAST_FLOOR_SHARE, _FLOORS_TO_TOPS = 100, 0.005, 2.5


def sinks_are_filled(heights: Cells) -> bool:
    """Whether next to no cell lies in a closed depression, as is true of no natural DEM."""
    pits, enough = 0, 5 + 2 * _FEW_SINKS * sample_cells(heights.shape, 2)[0].size
    for turn in range(_TURNS):
        around = _squares(heights, np.s_[turn::_TURNS])
        pits += int(np.count_nonzero(around.pop(4) < np.min(around, axis=0)))
        if pits > enough:  # which spares the filling
            return False
    cells = int(np.count_nonzero(~np.isnan(heights)))
    sunk = int(np.count_nonzero(fill_depressions(heights) > heights))
    return cells >= _LEAST_CELLS and sunk <= _FEW_SINKS * cells


def has_level_floors(heights: Cells) -> bool:
    """Whether flats lie in hollows far more than on tops, as a filled DEM's do after reprojecting.

    Rounding and repeated cells make both alike. The real DEMs tried have at most 1.6 times as many.
    """
    around = _squares(heights)
    here, lowest, highest = around.pop(4), np.min(around, axis=0), np.max(around, axis=0)
    floors = int(np.sum((here == lowest) & (here < highest)))
    tops, pits = int(np.sum((here == highest) & (here > lowest))), int(np.sum(here < lowest))
    least = max(_LEAST_FLOORS, _LEAST_FLOOR_SHARE * int(np.sum(~np.isnan(here))))
    return floors >= max(least, _FLOORS_TO_TOPS * tops, tops + pits)


def _squares(heights: Cells, part: slice = np.s_[:]) -> list[np.ndarray]:
    """The nine cells of a sample of squares, in reading order."""
    return sampled(heights, 2, *(divmod(place, 3) for place in range(1, 9)), part=part)
