"""The plane that best fits a surface."""

from __future__ import annotations

import numpy as np

from ..runtime.tiles import Tile
from ..runtime.tilewise import Cells, map_tiles


def plane_of(elevation: Cells) -> tuple[float, float]:
    """The least-squares plane's rise from one row to the next, and from one column to the next."""
    rows, columns = (np.arange(side) - (side - 1) / 2 for side in elevation.shape)

    def sums(tile: Tile, part: np.ndarray) -> np.ndarray:
        valid = ~np.isnan(part)
        values, y = np.where(valid, part, 0).astype(float), rows[tile.rows]
        count, x, xx = (valid @ power for power in (columns**0, columns, columns**2))
        return np.array(
            [
                [count.sum(), y @ count, x.sum()],
                [y @ count, y**2 @ count, y @ x],
                [x.sum(), y @ x, xx.sum()],
                [values.sum(), y @ values.sum(axis=1), values.sum(axis=0) @ columns],
            ]
        )

    totals = np.sum(map_tiles(sums, elevation), axis=0)
    _, down, across = np.linalg.lstsq(totals[:3], totals[3], rcond=1e-15)[0]
    return float(down), float(across)


def without_plane(elevation: Cells) -> np.ndarray:
    """The elevations less the tilt of their least-squares plane, in double precision."""
    rows, columns = (np.arange(side) - (side - 1) / 2 for side in elevation.shape)
    down, across = plane_of(elevation)
    level: np.ndarray = elevation - down * rows[:, None] - across * columns
    return level
