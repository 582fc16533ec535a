"""Single cells that stand far above or below all their neighbours."""

from __future__ import annotations

import numpy as np

from ..runtime.jit import kernel
from ..runtime.tiles import Tile
from ..runtime.tilewise import Cells, map_tiles
from .survey import survey

_USUAL_STEPS, _NEIGHBOURS_RANGES = 10, 3


def find_spikes(heights: Cells) -> tuple[np.ndarray, np.ndarray]:
    """Their flat indices, and how far each stands beyond the nearest neighbour's height."""
    least = _USUAL_STEPS * survey(heights).step

    def find(tile: Tile, values: np.ndarray) -> np.ndarray:
        found = _spikes(values, tile.own.start, tile.own.stop, least)
        placed: np.ndarray = found + np.array([tile.window.start * values.shape[1], 0.0])
        return placed

    cells, sizes = np.concatenate(map_tiles(find, heights, halo=1)).T
    return cells.astype(np.int64), sizes


@kernel
def _spikes(heights: np.ndarray, top: int, bottom: int, least: float) -> np.ndarray:
    rows, columns = heights.shape
    found = [0.0 for _ in range(0)]
    for row in range(max(top, 1), min(bottom, rows - 1)):
        for column in range(1, columns - 1):
            here = heights[row, column]
            if np.isnan(here) or abs(here - heights[row, column - 1]) <= least:
                continue
            low, high, known = np.inf, -np.inf, 0
            for r in range(row - 1, row + 2):
                for c in range(column - 1, column + 2):
                    if (r != row or c != column) and not np.isnan(heights[r, c]):
                        low, high, known = (
                            min(low, heights[r, c]),
                            max(high, heights[r, c]),
                            known + 1,
                        )
            size = max(here - high, low - here)
            if known >= 5 and size > max(least, _NEIGHBOURS_RANGES * (high - low)):
                found.append(float(row * columns + column))
                found.append(size)
    return np.array(found).reshape(-1, 2)
