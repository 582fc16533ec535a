"""Recognises a raster of D8 flow directions that was given as a DEM."""

from __future__ import annotations

import numpy as np

from ..runtime.tilewise import Cells
from .survey import sampled

_POWERS_OF_TWO = 2 ** np.arange(8)  # the codes of ArcGIS, WhiteboxTools and HydroSHEDS
_NO_DIRECTION = (-2, -1, 0, 247, 255)
# Other programs' codes, in order round the compass: TauDEM and GRASS, SAGA, and PCRaster.
_NUMBERINGS = ((1, 2, 3, 4, 5, 6, 7, 8), (0, 1, 2, 3, 4, 5, 6, 7), (6, 3, 2, 1, 4, 7, 8, 9))
_LEAST_CODES, _LEAST_DIVIDES = 6, 20


def is_flow_direction(heights: Cells) -> bool:
    """Whether the values are D8 codes. It looks at a sample."""
    here, right, below = sampled(heights, 1, (0, 1), (1, 0))
    known = here[~np.isnan(here)]
    if not known.size or known.min() < -8 or known.max() > 255 or np.any(known % 1):
        return False
    values = np.setdiff1d(known, _NO_DIRECTION)
    if values.size >= _LEAST_CODES and np.isin(values, _POWERS_OF_TWO).all():
        return True
    if values.size < _LEAST_CODES or values.max() > 9:
        return False
    # A low plain in whole metres has these values too, so they must also behave as directions.
    rings = (
        np.roll(ring[::sense], turn)
        for ring in _NUMBERINGS
        for sense in (1, -1)
        for turn in range(8)
    )
    return any(_parts_but_never_meets(ring, here, right, below) for ring in rings)


def _parts_but_never_meets(
    ring: np.ndarray, here: np.ndarray, right: np.ndarray, below: np.ndarray
) -> bool:
    """Neighbours point away from each other at each divide, but never at each other."""
    east, south, west, north = ring[::2]

    def pairs(first: int, second: int, beside: np.ndarray) -> int:
        return int(np.count_nonzero((here == first) & (beside == second)))

    parting = pairs(west, east, right), pairs(north, south, below)
    meeting = pairs(east, west, right) + pairs(south, north, below)
    return min(parting) > 0 and sum(parting) >= _LEAST_DIVIDES and 20 * meeting < sum(parting)
