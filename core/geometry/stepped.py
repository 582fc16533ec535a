"""The area and perimeter that polygons would have as cells, found without making a raster.

The work follows the length of the shores, and not the area within them.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..errors import InputError
from ..runtime.memory import fits_in_memory
from ..text import tr
from .planar import Rings, segments_of

# Where a polygon's first vertex lies in its cell. It is no simple fraction, so that the sides of
# a polygon that was traced from cells do not run through the centres of the new ones.
PHASE = 0.381966

_BYTES_PER_CROSSING = 100


def stepped_sizes(polygons: Sequence[Rings], side: float) -> tuple[np.ndarray, np.ndarray]:
    """For each polygon, the cells whose centres it holds, and the sides of cells on its outline.

    The cells are squares of that ``side``. Holes count in both.
    """
    segments, ring = segments_of([ring - rings[0][0] for rings in polygons for ring in rings])
    owner = np.repeat(np.arange(len(polygons)), [len(rings) for rings in polygons])[ring]
    segments = segments / side + (PHASE - 0.5)  # which puts the centres at whole numbers
    cells, upright = _scan(segments, owner, len(polygons))
    _, level = _scan(segments[:, :, ::-1], owner, len(polygons))
    return cells, upright + level


def _scan(segments: np.ndarray, owner: np.ndarray, count: int) -> tuple[np.ndarray, np.ndarray]:
    """Each polygon's cells, and the ends of its runs of cells along the rows."""
    (x0, y0), (x1, y1) = segments.transpose(1, 2, 0)
    first = np.ceil(np.minimum(y0, y1))
    rows = np.ceil(np.maximum(y0, y1)) - first
    if not fits_in_memory(_BYTES_PER_CROSSING * rows.sum()):
        raise InputError(
            tr("The outlines are too long to measure in memory. Use a larger cut-off.")
        )
    crossed = rows.astype(np.int64)
    at = np.repeat(np.arange(crossed.size), crossed)
    row = first[at] + np.arange(at.size) - (np.cumsum(crossed) - crossed)[at]
    column = np.ceil(x0[at] + (row - y0[at]) / (y1 - y0)[at] * (x1 - x0)[at])
    order = np.lexsort((column, row, owner[at]))
    # Closed rings cross each row an even number of times, so the crossings pair off into runs.
    polygon, row = owner[at][order][::2], row[order][::2]
    start, stop = column[order].reshape(-1, 2).T
    filled = stop > start
    polygon, row, start, stop = polygon[filled], row[filled], start[filled], stop[filled]
    # Two runs are one if the gap between them holds no centre.
    is_new = np.ones(polygon.size, bool)
    is_new[1:] = (polygon[1:] != polygon[:-1]) | (row[1:] != row[:-1]) | (start[1:] > stop[:-1])
    return np.bincount(polygon, stop - start, count), 2 * np.bincount(polygon, is_new, count)
