"""Whether a null model has a DEM's roughness. Turning a surface over changes none of this."""

from __future__ import annotations

import numpy as np

from ..grid import Grid
from ..scaling.variogram import variogram

# Of the logarithm of a mean square. Lakes form at short lags, and feel a smaller gap there.
TOLERANCE, SHORT_TOLERANCE = 0.1, 0.05
SHORT_MEASURES = 5

_MOST_SAMPLED = 1 << 18


def roughness_of(heights: np.ndarray, grid: Grid) -> np.ndarray:
    """The variogram's bins, and then what it hides: the grain, and the finest curvature."""
    return np.append(variogram(heights, grid=grid).variance, _short_measures(heights))


def _short_measures(z: np.ndarray) -> list[float]:
    every = 1 + z.size // _MOST_SAMPLED
    here, below = z[:-1:every], z[1::every]

    def mean_square(*differences: np.ndarray) -> float:
        known = np.concatenate([d[~np.isnan(d)] for d in differences]).astype(float)
        return max(known @ known / max(known.size, 1), 1e-300)

    def bend(lag: int) -> float:
        lines = z[::every], z.T[::every]
        return mean_square(
            *(v[:, 2 * lag :] - v[:, lag:-lag] - (v[:, lag:-lag] - v[:, : -2 * lag]) for v in lines)
        )

    along_axes = mean_square(np.diff(here)) / mean_square(below - here)
    along_diagonals = mean_square(below[:, 1:] - here[:, :-1]) / mean_square(
        below[:, :-1] - here[:, 1:]
    )
    return [along_axes, along_diagonals, bend(1), bend(2) / bend(1), bend(4) / bend(2)]
