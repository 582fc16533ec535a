"""Flow accumulation and downstream slope, for the blocks and the surrogates alike."""

from __future__ import annotations

import numpy as np
from scipy import ndimage

from ..drainage.chain import route_flow
from ..drainage.lakes import Lakes
from ..drainage.neighbours import COLUMN_STEP, ROW_STEP
from ..grid import Grid
from ..runtime.jit import kernel
from ..runtime.progress import SILENT, Progress
from ..runtime.tilewise import in_memory


def drain(
    elevation: np.ndarray, grid: Grid, progress: Progress = SILENT
) -> tuple[Lakes, np.ndarray, np.ndarray]:
    """The closed depressions, the flow accumulation, and the slope along the D8 flow direction.

    The slope is NaN in depressions and where water leaves the DEM. ``grid`` has one cell size.
    """
    lakes, direction, _, accumulation = route_flow(elevation, grid, progress=progress)
    dx, dy = grid.mean_spacing()
    run = np.hypot(dx * COLUMN_STEP, dy * ROW_STEP)
    slope = _gradient(in_memory(lakes.filled), in_memory(lakes.ids), in_memory(direction), run)
    return lakes, in_memory(accumulation), slope


@kernel
def _gradient(
    filled: np.ndarray, lake: np.ndarray, direction: np.ndarray, run: np.ndarray
) -> np.ndarray:
    slope = np.empty(filled.shape, np.float32)
    for row in range(filled.shape[0]):
        for column in range(filled.shape[1]):
            code = direction[row, column]
            if 1 <= code <= 8 and not lake[row, column]:
                below = filled[row + ROW_STEP[code], column + COLUMN_STEP[code]]
                slope[row, column] = (filled[row, column] - below) / run[code]
            else:
                slope[row, column] = np.nan
    return slope


class LocalSteepness:
    """Called with a surface, it gives the mean squared gradient in a Gaussian of ``sigma`` cells.

    The surface must have the nodata of ``elevation``. ``known`` is where it has a gradient.
    """

    def __init__(self, elevation: np.ndarray, grid: Grid, sigma: float) -> None:
        self._spacing, self._sigma = grid.mean_spacing()[::-1], sigma
        self.known = ~np.isnan(self._squares(elevation))
        weight = ndimage.gaussian_filter(self.known.astype(np.float32), sigma)
        self._weight = np.maximum(weight, 1e-6)

    def __call__(self, surface: np.ndarray) -> np.ndarray:
        squares = np.where(self.known, self._squares(surface), np.float32(0))
        mean: np.ndarray = ndimage.gaussian_filter(squares, self._sigma) / self._weight
        return mean

    def _squares(self, surface: np.ndarray) -> np.ndarray:
        down, across = np.gradient(surface, *self._spacing)
        squares: np.ndarray = down * down + across * across
        return squares


def coarsened(elevation: np.ndarray) -> np.ndarray:
    """The DEM on cells twice as large: the mean of each 2 × 2 cells, or NaN if one is nodata."""
    rows, columns = (side // 2 * 2 for side in elevation.shape)
    squares = elevation[:rows, :columns].reshape(rows // 2, 2, columns // 2, 2)
    means: np.ndarray = squares.mean(axis=(1, 3))
    return means
