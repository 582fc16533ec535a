"""The direction of the ground in blocks, at each octave of a Gaussian pyramid."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ..grid import Grid, bounding_window, unit_free_ratio
from ..quantisation import find_vertical_step
from ..runtime.parallel import STRIP_CELLS, row_strips
from ..runtime.progress import Progress
from ..runtime.sheets import Sheet
from ..runtime.tilewise import Cells, cells_per_tile, crop, empty_beside, map_tasks
from . import filters

SIGMA = 1.5  # cells; a narrower Gaussian's third derivative would feel the grid's axes
WAVELENGTH_PER_SIGMA = 2 * math.pi / math.sqrt(3)  # where the filter's gain is highest
BLOCK_SIDE = 12  # cells, or about two wavelengths

_MOST_BLOCKS = 1 << 20  # on a larger DEM the blocks grow, so that their sums fit in memory
_LEAST_BLOCK_SHARE = 0.25  # with fewer of its cells, a block has a direction only by chance
_FINEST_PRECISION = 1e-12  # the filters' own rounding, as a share of the elevation
# Rounding cuts a gentle slope into terraces along its contours. Their RMS response is up to 0.26 of the
# vertical step at any octave, so a block must have about twice that to be the ground's.
_TERRACE_STEPS = 0.5
_LEAST_DECAY = 0.1  # keeps the logarithm finite on ground that is an exact cubic
_MARGIN = 6  # cells along the edge that the filter cannot use, at the least


@dataclass(frozen=True, eq=False)
class Blocks:
    """One octave's blocks, as grids. Those with no ``weight`` were not measured.

    ``axis`` is the block's Σg² / Σ|g|², turned so that its angle is twice the grain's bearing from
    map north. ``log_decay`` is ln(8 − p), for a spectrum that falls as wavenumber^−p: a mean of p
    itself would be 0.3 too low. ``weight`` is the ground that was measured, in whole blocks.
    ``rows`` and ``columns`` are the blocks' edges, in the DEM's own cells.
    """

    wavelength: float
    is_finest: bool
    axis: np.ndarray
    log_decay: np.ndarray
    weight: np.ndarray
    rows: np.ndarray
    columns: np.ndarray


@dataclass(frozen=True, eq=False)
class _Level:
    """Its cells are ``step`` of the DEM's each way, and have been blurred by ``blurred`` of their own.

    The sizes of its rows' cells are in units of the longest.
    """

    heights: Cells
    widths: np.ndarray
    lengths: np.ndarray
    step: int = 1
    blurred: float = 0.0

    @property
    def blur(self) -> float:
        """What remains to make up ``SIGMA``."""
        return math.sqrt(SIGMA**2 - self.blurred**2)

    def read(self, top: int, bottom: int) -> tuple[int, np.ndarray, np.ndarray, np.ndarray]:
        """Those rows and all that a filter reaches from them: the first's number, and their data."""
        halo = math.ceil(filters.REACH * self.blur / self.lengths[top:bottom].min())
        rows = slice(max(top - halo, 0), min(bottom + halo, len(self.heights)))
        heights = np.array(self.heights[rows], np.float64, order="C")
        return rows.start, heights, self.widths[rows], self.lengths[rows]

    def strips(self, count: int, rows_each: int) -> list[slice]:
        """Cut ``count`` runs of rows into tasks."""
        cells = 2 * STRIP_CELLS
        if isinstance(self.heights, Sheet):
            cells = cells_per_tile(self.heights) // 2  # they are read in double precision
        return row_strips(count, rows_each * self.heights.shape[1], cells)


def blocks_by_octave(heights: Cells, grid: Grid, progress: Progress) -> list[Blocks]:
    """From the finest octave to the coarsest that the DEM has room for. Any may be empty."""
    window = bounding_window(~np.isnan(heights))
    widths, lengths = grid.widths(len(heights))[window[0]], grid.heights(len(heights))[window[0]]
    cell = max(widths.max(), lengths.max())
    level = _Level(
        crop(heights, window), unit_free_ratio(widths, cell), unit_free_ratio(lengths, cell)
    )
    precision = max(float(np.finfo(heights.dtype).eps), _FINEST_PRECISION)
    terraces, octaves = _TERRACE_STEPS * find_vertical_step(heights), []
    while min(level.heights.shape) >= 2 * _MARGIN + BLOCK_SIDE // 2:
        # Each octave has a quarter of the cells of the one before.
        part = progress.part(1 - level.step**-2.0, 1 - level.step**-2.0 / 4)
        sums, rows, columns, weight = _sum_blocks(level, part.part(0, 0.7))
        power = sums[..., filters.GRADIENT_POWER]
        # On a plane, all that the filter sees is the rounding of the elevations.
        weight[power <= precision**2 * sums[..., filters.HEIGHT_POWER]] = 0
        weight[power <= terraces**2 * sums[..., filters.CELLS]] = 0
        power = np.where(weight > 0, power, np.inf)
        across = (sums[..., filters.SQUARE_REAL] + 1j * sums[..., filters.SQUARE_IMAGINARY]) / power
        # By the heat equation, the slope of log Σ|g|² on log σ is −2 Σ(∇⁴z)² / Σ|g|². It is p − 8.
        decay = np.maximum(2 * sums[..., filters.BIHARMONIC_POWER] / power, _LEAST_DECAY)
        octaves.append(
            Blocks(
                wavelength=float(WAVELENGTH_PER_SIGMA * SIGMA * cell * level.step),
                is_finest=level.step == 1,
                axis=_along_grain(across, grid),
                log_decay=np.log(decay),
                weight=weight,
                rows=window[0].start + level.step * rows,
                columns=window[1].start + level.step * columns,
            )
        )
        level = _halved(level, part.part(0.7, 1))
    return octaves


def _along_grain(across: np.ndarray, grid: Grid) -> np.ndarray:
    """From twice the gradient's angle on the grid to twice the grain's bearing on the map."""
    turn = np.exp(2j * math.radians(grid.column_azimuth))
    axis: np.ndarray = -turn * (across.conj() if grid.mirrored else across)
    return axis


def _sum_blocks(
    level: _Level, progress: Progress
) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
    """The sums of blocks that are square on the ground, their two sets of edges, and their weights."""
    width, length = float(np.median(level.widths)), float(np.median(level.lengths))
    side = max(BLOCK_SIDE, math.sqrt(level.heights.size * width * length / _MOST_BLOCKS))
    rows, columns = (
        _even_edges(cells, _MARGIN / size, side / size)
        for cells, size in zip(level.heights.shape, (length, width))
    )

    def sum_strip(strip: slice) -> np.ndarray:
        edges = rows[strip.start : strip.stop + 1]
        top, heights, widths, lengths = level.read(edges[0], edges[-1])
        return filters.sum_blocks(heights, widths, lengths, edges - top, columns, level.blur, SIGMA)

    strips = level.strips(rows.size - 1, round(side / length))
    sums = np.concatenate(map_tasks(level.heights, sum_strip, strips, progress))
    cell_area = (level.widths * level.lengths)[(rows[:-1] + rows[1:]) // 2, None]
    weight = sums[..., filters.CELLS] * cell_area / side**2
    return sums, rows, columns, np.where(weight < _LEAST_BLOCK_SHARE, 0, weight)


def _even_edges(cells: int, margin: float, side: float) -> np.ndarray:
    """Share the cells between the margins among blocks of about ``side`` cells."""
    margin = min(margin, (cells - 1) // 2)
    count = max(round((cells - 2 * margin) / side), 1)
    edges: np.ndarray = np.rint(np.linspace(margin, cells - margin, count + 1)).astype(np.int64)
    return edges


def _halved(level: _Level, progress: Progress) -> _Level:
    rows, columns = (side // 2 for side in level.heights.shape)
    halved = empty_beside(level.heights, (rows, columns), np.float64)

    def halve_strip(strip: slice) -> None:
        top, heights, widths, lengths = level.read(2 * strip.start, 2 * strip.stop)
        first, count = 2 * strip.start - top, strip.stop - strip.start
        halved[strip] = filters.halve(heights, widths, lengths, first, count, level.blur)

    map_tasks(level.heights, halve_strip, level.strips(rows, 2), progress)
    widths, lengths = (
        sizes[: 2 * rows].reshape(rows, 2).mean(axis=1) for sizes in (level.widths, level.lengths)
    )
    return _Level(halved, widths, lengths, 2 * level.step, SIGMA / 2)
