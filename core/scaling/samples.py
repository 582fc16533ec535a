"""What the spectrum and the moments share: the cells to measure, in 2-D or as transects."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..errors import require_choice
from ..grid import Grid, as_heights, bounding_window, require_relief

DIRECTIONS = ("both", "rows", "columns")


@dataclass(frozen=True, eq=False)
class Sample:
    """A DEM cropped to its valid cells.

    ``dimension`` is 2, or 1 for transects, which are then the rows of ``elevation``. ``cells``
    counts the valid cells, and ``lines`` the rows that hold any.
    """

    elevation: np.ndarray
    dx: float
    dy: float
    dimension: int
    cells: int
    lines: int
    notes: tuple[str, ...]

    @property
    def cell_size(self) -> float:
        return self.dx if self.dimension == 1 else math.sqrt(self.dx * self.dy)

    @property
    def coarser_spacing(self) -> float:
        """Half the shortest wave that is resolved in every direction measured."""
        return self.dx if self.dimension == 1 else max(self.dx, self.dy)

    @property
    def side(self) -> float:
        """In cells: a transect's mean length, or the side of a square that the cells could fill."""
        if self.dimension == 1:
            return self.cells / self.lines
        rows, columns = self.elevation.shape
        return min(math.sqrt(self.cells), int(rows), int(columns))


def take_sample(dem: ArrayLike, grid: Grid, along: str) -> Sample:
    require_choice("along", along, DIRECTIONS)
    elevation = as_heights(dem)
    require_relief(elevation)
    valid = ~np.isnan(elevation)
    dx, dy = grid.mean_spacing(valid)
    elevation = elevation[bounding_window(valid)]
    if along == "columns":
        elevation, dx, dy = elevation.T, dy, dx
    return Sample(
        elevation=np.ascontiguousarray(elevation),
        dx=dx,
        dy=dy,
        dimension=2 if along == "both" else 1,
        cells=int(np.count_nonzero(valid)),
        lines=int(np.count_nonzero(valid.any(axis=0 if along == "columns" else 1))),
        notes=tuple(grid.spacing_notes(valid)),
    )
