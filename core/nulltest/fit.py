"""The measures of roughness on which a null model must match the DEM, for the test to have a verdict.

None changes when a surface is turned upside down, so none can reflect the shape of its valleys.
"""

from __future__ import annotations

import numpy as np

from ..grid import Grid
from ..scaling.variogram import variogram

# The misfit that is allowed in the logarithm of a mean square: in the variogram, and in the
# short-range measures. Lakes form at short lags, so a smaller misfit matters there.
TOLERANCE, SHORT_TOLERANCE = 0.1, 0.05
SHORT_MEASURES = 5

_MOST_SAMPLED = 1 << 18


def roughness_of(elevation: np.ndarray, grid: Grid) -> np.ndarray:
    """The variogram's bins, followed by the ``SHORT_MEASURES`` that it does not show."""
    return np.append(variogram(elevation, grid=grid).variance, _short_measures(elevation))


def _short_measures(z: np.ndarray) -> list[float]:
    """Two measures of anisotropy and three of curvature, from a sample of rows and columns.

    They are the ratio of mean squared differences along the two axes, and along the two diagonals;
    the mean squared second difference at 1 cell; and its growth from 1 to 2, and from 2 to 4 cells.
    """
    every = 1 + z.size // _MOST_SAMPLED
    here, below = z[:-1:every], z[1::every]

    def mean_square(*differences: np.ndarray) -> float:
        known = np.concatenate([d[~np.isnan(d)] for d in differences]).astype(float)
        mean: float = known @ known / max(known.size, 1)
        return max(mean, 1e-300)

    def curvature(lag: int) -> float:
        lines = z[::every], z.T[::every]
        return mean_square(
            *(v[:, 2 * lag :] - v[:, lag:-lag] - (v[:, lag:-lag] - v[:, : -2 * lag]) for v in lines)
        )

    along_axes = mean_square(np.diff(here)) / mean_square(below - here)
    along_diagonals = mean_square(below[:, 1:] - here[:, :-1]) / mean_square(
        below[:, :-1] - here[:, 1:]
    )
    return [
        along_axes,
        along_diagonals,
        curvature(1),
        curvature(2) / curvature(1),
        curvature(4) / curvature(2),
    ]
