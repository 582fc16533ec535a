"""The plane that best fits a surface."""

from __future__ import annotations

import numpy as np

from ..runtime.parallel import blocks


def plane_of(heights: np.ndarray) -> tuple[float, float]:
    """Its rise from one row to the next, and from one column to the next."""
    rows, columns = (np.arange(side) - (side - 1) / 2 for side in heights.shape)
    normal, moments = np.zeros((3, 3)), np.zeros(3)
    for band in blocks(*heights.shape):
        valid = ~np.isnan(heights[band])
        values, y = np.where(valid, heights[band], 0).astype(float), rows[band]
        count, x, xx = (valid @ power for power in (columns**0, columns, columns**2))
        normal += [
            [count.sum(), y @ count, x.sum()],
            [y @ count, y**2 @ count, y @ x],
            [x.sum(), y @ x, xx.sum()],
        ]
        moments += [values.sum(), y @ values.sum(axis=1), values.sum(axis=0) @ columns]
    _, down, across = np.linalg.lstsq(normal, moments, rcond=1e-15)[0]
    return float(down), float(across)


def without_plane(heights: np.ndarray) -> np.ndarray:
    """Less that plane's tilt, in double precision."""
    rows, columns = (np.arange(side) - (side - 1) / 2 for side in heights.shape)
    down, across = plane_of(heights)
    return heights - down * rows[:, None] - across * columns
