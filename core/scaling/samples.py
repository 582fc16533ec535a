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
    """A DEM cut to its valid cells. With one ``dimension``, its transects are its rows."""

    heights: np.ndarray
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
        return min(math.sqrt(self.cells), *self.heights.shape)


def take_sample(dem: ArrayLike, grid: Grid, along: str) -> Sample:
    require_choice("along", along, DIRECTIONS)
    heights = as_heights(dem)
    require_relief(heights)
    valid = ~np.isnan(heights)
    dx, dy = grid.mean_spacing(valid)
    heights = heights[bounding_window(valid)]
    if along == "columns":
        heights, dx, dy = heights.T, dy, dx
    return Sample(
        heights=np.ascontiguousarray(heights),
        dx=dx,
        dy=dy,
        dimension=2 if along == "both" else 1,
        cells=int(np.count_nonzero(valid)),
        lines=int(np.count_nonzero(valid.any(axis=0 if along == "columns" else 1))),
        notes=tuple(grid.spacing_notes(valid)),
    )
