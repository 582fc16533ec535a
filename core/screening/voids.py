"""The nodata that would swallow a DEM's rivers: voids inside it, and thin gaps across it."""

from __future__ import annotations

from dataclasses import dataclass
from functools import partial

import numpy as np
from numpy.typing import ArrayLike

from ..drainage.neighbours import OUTLET
from ..geometry.patches import kept_regions, number_patches
from ..geometry.regions import boxes_of
from ..grid import UNIT_GRID, Grid, as_heights_or_sheet
from ..runtime.jit import kernel
from ..runtime.memory import require_memory
from ..runtime.progress import SILENT, Progress
from ..runtime.sheets import Sheet
from ..runtime.tiles import Tile
from ..runtime.tilewise import Cells, assigned, map_overlap, map_tasks, persist, zeros_like
from .bridges import span
from .nearby import widened

_BYTES_TO_BRIDGE, _CELLS_IN_TASK = 130, 1 << 16

# A seam between tiles is a few cells wide at any cell size. A river is a gap up to a width in
# metres, beyond which it may be a strait, and in cells, beyond which a bridge says nothing of it.
_SEAM_CELLS, _RIVER_METRES, _RIVER_CELLS = 3, 250.0, 32
# A gap's banks are this many times as long as its open ends, and at least this many cell sides.
# A bay in a clipped DEM's outline falls short of the first, and a nick in it of the second.
_BANKS_TO_ENDS, _LEAST_BANKS = 8, 32
_GROUND, _THIN, _WIDE = range(3)


@dataclass(frozen=True, eq=False)
class Gaps:
    """The ``cells`` of thin nodata between ground that reach the edge, and the ``count`` of gaps."""

    cells: Cells
    count: int


def inner_voids(heights: Cells) -> Cells:
    """The nodata that has no way to the edge."""
    return _enclosed(np.isnan(heights))


def find_gaps(heights: Cells, grid: Grid = UNIT_GRID) -> Gaps:
    """The gaps, as between a mosaic's tiles or along a river in lidar. Those that cross are one."""
    nodata = np.isnan(heights)
    cells = _gaps(nodata & ~_enclosed(nodata), grid)
    return (
        Gaps(zeros_like(heights, bool), 0)
        if cells is None
        else Gaps(cells, number_patches(cells, True)[1])
    )


def voids_and_gaps(heights: Cells, grid: Grid = UNIT_GRID) -> Cells:
    """The cells that ``bridge_voids`` fills: voids, gaps, and what only a gap joins to the edge."""
    nodata = np.isnan(heights)
    if not nodata.any():
        return nodata
    voids = _enclosed(nodata)
    gaps = _gaps(nodata & ~voids, grid)
    return voids if gaps is None else gaps | _enclosed(nodata & ~gaps)


def swallowed_share(voids: Cells, direction: Cells, accumulation: Cells) -> float:
    """The share of the cells whose water ends in ``voids``."""
    if not voids.any():
        return 0.0
    ends = widened(voids, 1) & (direction == OUTLET)
    return float(accumulation[ends].sum(dtype=float) / np.count_nonzero(accumulation))


def bridge_voids(dem: ArrayLike, *, grid: Grid = UNIT_GRID, progress: Progress = SILENT) -> Cells:
    """Fill the voids and thin gaps in a DEM by smooth interpolation, so that they swallow no river.

    A void is nodata that ground encloses. A gap is a long, thin strip of nodata with ground on both
    sides, which may reach the edge. All other nodata is left as it is. Each new elevation is the
    mean of its neighbours (Laplace's equation), so a bridge has no pit or peak of its own.

    Parameters
    ----------
    dem : array_like or Sheet
        Elevations in any unit, with NaN for nodata. It is never changed.
    grid : Grid, default Grid(1, 1)
        The cell size in metres. A gap may be 250 m wide, but always 3 cells, and never over 32.
    progress : Progress, optional
        Receives the fraction done, and can cancel the work.

    Returns
    -------
    ndarray or Sheet
        The DEM with its voids and gaps filled, in the same unit. It is a `Sheet` if `dem` is.

    References
    ----------
    This project's own method: see docs/methods/conditioning.md.

    Examples
    --------
    >>> float(core.bridge_voids([[1, 1, 1], [2, np.nan, 2], [3, 3, 3]])[1, 1])
    2.0
    """
    heights = as_heights_or_sheet(dem)
    return bridge_cells(heights, voids_and_gaps(heights, grid), progress)


def bridge_cells(heights: Cells, mask: Cells, progress: Progress = SILENT) -> Cells:
    """A copy of ``heights`` with the nodata in ``mask`` bridged."""
    bridged: Cells = heights if isinstance(heights, Sheet) else heights.copy()
    cells = np.flatnonzero(mask).astype(np.int64, copy=False)
    if not cells.size:
        return bridged
    # A task takes whole voids, as many as make it worth a thread.
    void = number_patches(mask, True)[0].ravel()[cells]
    task = (np.cumsum(np.bincount(void), dtype=np.int64) // _CELLS_IN_TASK)[void]
    order = np.argsort(task, kind="stable")
    jobs = np.split(cells[order], np.flatnonzero(np.diff(task[order])) + 1)
    largest = max(job.size for job in jobs)
    require_memory(_BYTES_TO_BRIDGE * largest, (int(largest**0.5),) * 2)
    values = np.empty(cells.size, heights.dtype)
    values[order] = np.concatenate(
        map_tasks(heights, partial(span, heights), jobs, progress, _BYTES_TO_BRIDGE * largest)
    )
    return assigned(bridged, cells, values)


def _enclosed(nodata: Cells) -> Cells:
    if not nodata.any():
        return nodata

    def boxes(tile: Tile, labels: np.ndarray, _: np.ndarray, count: int) -> np.ndarray:
        return np.vstack([np.zeros(4), boxes_of(labels[tile.own], count, tile.rows.start)])

    def are_inner(sides: np.ndarray) -> np.ndarray:
        inner: np.ndarray = np.all((sides[:, :2] > 0) & (sides[:, 2:] < nodata.shape), axis=1)
        return inner

    combine = [np.minimum, np.minimum, np.maximum, np.maximum]
    labels, count = kept_regions(nodata, nodata, True, boxes, combine, are_inner)
    return labels > 0 if count else zeros_like(nodata, bool)


def _gaps(outer: Cells, grid: Grid) -> Cells | None:
    """The gaps among the ``outer`` nodata, which reaches the edge, or None if there are none."""
    if not outer.any():
        return None

    def sides(tile: Tile, labels: np.ndarray, kinds: np.ndarray, count: int) -> np.ndarray:
        return _count_sides(kinds, labels, tile.own.start, tile.own.stop, count)

    def are_gaps(counts: np.ndarray) -> np.ndarray:
        banks, ends = counts.T
        is_long: np.ndarray = (banks >= _BANKS_TO_ENDS * ends) & (banks >= _LEAST_BANKS)
        return is_long

    river = int(np.clip(_RIVER_METRES / max(grid.mean_spacing()), _SEAM_CELLS, _RIVER_CELLS))
    gaps = None
    # Seams are sought apart, since at a river's width the shores of a lake on one hide it.
    for width in sorted({_SEAM_CELLS, river}):
        kinds = persist(map_overlap(partial(_thin_or_wide, width), outer, halo=width + 1))
        labels, count = kept_regions(kinds, kinds == _THIN, True, sides, [np.add, np.add], are_gaps)
        if count:
            gaps = labels > 0 if gaps is None else gaps | (labels > 0)
    return gaps


@kernel
def _thin_or_wide(width: int, nodata: np.ndarray) -> np.ndarray:
    """Nodata is wide where a square of it, over ``width`` cells across, covers the cell.

    The square may reach beyond the edge. This is a morphological opening, by counting runs.
    """
    rows, columns = nodata.shape
    # Whether a square has its last corner in each cell, which may be off the grid.
    corners = np.empty((rows + width, columns + width), np.bool_)
    tall = np.full(columns + width, width, np.int32)
    for row in range(rows + width):
        run = width
        for column in range(columns + width):
            is_ground = row < rows and column < columns and not nodata[row, column]
            run = 0 if is_ground else run + 1
            tall[column] = tall[column] + 1 if run > width else 0
            corners[row, column] = tall[column] > width
    kinds = np.empty(nodata.shape, np.uint8)
    tall[:] = 0
    for row in range(rows + width - 1, -1, -1):
        run = 0
        for column in range(columns + width - 1, -1, -1):
            run = width + 1 if corners[row, column] else run - 1
            tall[column] = width + 1 if run > 0 else tall[column] - 1
            if row < rows and column < columns:
                kinds[row, column] = _WIDE if tall[column] > 0 else _THIN * nodata[row, column]
    return kinds


@kernel
def _count_sides(
    kinds: np.ndarray, labels: np.ndarray, top: int, bottom: int, count: int
) -> np.ndarray:
    """For each label, its cells' sides that face ground, and that face wide nodata or the edge."""
    rows, columns = kinds.shape
    sides = np.zeros((count + 1, 2))
    for row in range(top, bottom):
        for column in range(columns):
            if not labels[row, column]:
                continue
            for r, c in (
                (row - 1, column),
                (row + 1, column),
                (row, column - 1),
                (row, column + 1),
            ):
                kind = kinds[r, c] if 0 <= r < rows and 0 <= c < columns else _WIDE
                sides[labels[row, column], 0] += kind == _GROUND
                sides[labels[row, column], 1] += kind == _WIDE
    return sides
