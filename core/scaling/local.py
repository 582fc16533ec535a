"""Fractal dimension and relief in a moving window, and their scatter on a uniform surface."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..errors import LEAST_MAGNITUDE, InputError, require_magnitude, require_positive
from ..grid import UNIT_GRID, Grid, as_heights_or_sheet, require_relief
from ..quantisation import before_rounding, find_vertical_step
from ..ranges import RANGES
from ..runtime.jit import kernel
from ..runtime.memory import require_memory
from ..runtime.parallel import row_strips, spread, thread_count
from ..runtime.progress import SILENT, Progress
from ..runtime.sheets import Sheet
from ..runtime.tilewise import Cells, empty_like, map_tasks
from ..surfaces.fbm import SurfaceGenerator, fbm_generator
from ..surfaces.multifractal import multifractal_generator
from ..text import tr
from ..universal import EARTH

LEAST_WINDOW = 9

_LEAST_PAIRS = 0.15  # of those in a whole window, at every lag and in both directions
_LEAST_STEPS = 0.2  # where neighbours differ by less of the vertical step, it hides the roughness
_LARGEST_SIMULATED = 129
_SIMULATED_SIDE, _SIMULATED_WINDOWS = 384, 250


@dataclass(frozen=True, eq=False)
class LocalRoughness:
    """float32 maps of ``dimension`` D and of ``relief`` at ``relief_lag``, on the DEM's grid.

    Both come from a power law fitted to the variogram along rows and columns, at ``lags`` given
    in cells. ``scatter`` is the standard deviation of D. ``notes`` explains each NaN.
    """

    dimension: Cells
    relief: Cells
    relief_lag: float
    lags: tuple[int, ...]
    mean_dimension: float
    scatter: float
    notes: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class UniformScatter:
    """The D of simulated windows, less its mean, on surfaces with the same exponents everywhere."""

    fbm: np.ndarray
    multifractal: np.ndarray


def local_roughness(
    dem: ArrayLike,
    *,
    grid: Grid = UNIT_GRID,
    window: int = 33,
    step: int = 1,
    relief_lag: float | None = None,
    z_factor: float = 1.0,
    vertical_step: float | None = None,
    progress: Progress = SILENT,
) -> LocalRoughness:
    """Measure a square ``window`` of cells round the middle of each block of ``step`` × ``step``.

    The lags double from one cell to a quarter of the window. ``relief_lag`` is in ground units,
    and is by default the middle of them. The noise of rounding to ``vertical_step`` is taken out;
    by default the step is found from the heights, and 0 says that there is none.

    >>> local_roughness(np.random.default_rng(1).normal(size=(99, 99))).lags
    (1, 2, 4, 8)
    """
    heights = as_heights_or_sheet(dem)
    require_relief(heights)
    require_magnitude("z_factor", z_factor)
    rows, columns = heights.shape
    if not LEAST_WINDOW <= window <= min(rows, columns):
        raise InputError(
            tr(
                "The window must be at least {least} cells wide and fit in the DEM, which has "
                "{columns} × {rows} cells."
            ).format(least=LEAST_WINDOW, columns=columns, rows=rows)
        )
    if not 1 <= step <= window:
        raise InputError(tr("The step must be from one cell to the width of the window."))
    window, step = int(window), int(step)
    rounding = find_vertical_step(heights) if vertical_step is None else vertical_step
    require_positive(tr("Vertical step"), rounding, or_zero=True)
    if rounding > LEAST_MAGNITUDE:  # a finer step is as good as none
        require_magnitude(tr("Vertical step"), rounding)
    else:
        rounding = 0.0
    lags = 2 ** np.arange(int(math.log2(window / 4)) + 1)
    spacing = grid.mean_spacing(~np.isnan(heights))
    shortest, longest = min(spacing), lags[-1] * max(spacing)
    if relief_lag is None:
        relief_lag = float(f"{math.sqrt(shortest * longest):.2g}")
    if not shortest * 0.999 <= relief_lag <= longest * 1.001:
        raise InputError(
            tr("The lag for relief must be from {shortest:.6g} to {longest:.6g} m.").format(
                shortest=shortest, longest=longest
            )
        )

    centre_rows, centre_columns = (
        (start + np.minimum(start + step, side) - 1) // 2
        for side in (rows, columns)
        for start in [np.arange(0, side, step)]
    )
    # Bands several windows deep, so that their overlap is a small part of the work.
    bands = row_strips(centre_rows.size, 1, max(128, 3 * window) // step)
    depth = min(rows, bands[0].stop * step + window)
    each_band = 64 * depth * centre_columns.size
    if isinstance(heights, Sheet):
        require_memory(each_band, (depth, columns))  # these bands may be deeper than a tile
    else:
        require_memory(
            8 * heights.size + each_band * min(thread_count(), len(bands)), heights.shape
        )
    dimension, relief = (empty_like(heights, np.float32) for _ in range(2))
    widths, lengths = (
        size[centre_rows, None] / relief_lag for size in (grid.widths(rows), grid.heights(rows))
    )
    is_square = np.array_equal(widths, lengths)
    log_lags = np.log(lags)
    slope_weights = (log_lags - log_lags.mean()) / (log_lags.var() * lags.size)

    def measure(band: slice) -> tuple[int, float, float, int, int]:
        top, left = centre_rows[band] - window // 2, centre_columns - window // 2
        first = max(int(top[0]), 0)
        ground, top = heights[first : int(top[-1]) + window], top - first
        slope, level = np.zeros((2, top.size, left.size))
        for lag, weight in zip(lags.tolist(), slope_weights):
            squares = _mean_squares(ground, top, left, window, 0, lag)
            squares += _mean_squares(ground, top, left, window, lag, 0)
            if rounding:
                squares = 2 * before_rounding(squares / 2, rounding)
            logs = np.log(np.where(squares > 2 * (_LEAST_STEPS * rounding) ** 2, squares, np.nan))
            slope += weight * logs
            level += logs / lags.size
        # The two directions' sum is relief² · lag^2H · (dx^2H + dy^2H), in units of the relief lag.
        level -= slope * (log_lags.mean() + np.log(widths[band]))
        level -= math.log(2) if is_square else np.log1p((lengths[band] / widths[band]) ** slope)
        cells = slice(band.start * step, band.stop * step)
        void = np.isnan(heights[cells])
        rms_difference = z_factor * np.exp(level / 2)
        if np.any(rms_difference > np.finfo(np.float32).max):
            raise InputError(tr("The relief is too large to store. Check the Z factor."))
        for target, values in ((relief, rms_difference), (dimension, 3 - slope / 2)):
            mapped = (
                values.astype(np.float32).repeat(step, 0).repeat(step, 1)[: len(void), :columns]
            )
            mapped[void] = np.nan
            target[cells] = mapped
        known = mapped[~np.isnan(mapped)].astype(float)
        wrong = int(np.sum((known < RANGES["surface"][0]) | (known > RANGES["surface"][1])))
        return known.size, known.sum(), np.sum(known**2), int(np.sum(~void)) - known.size, wrong

    sums = map_tasks(heights, measure, bands, progress, each_band)
    count, total, squares, lost, wrong = np.sum(sums, axis=0).tolist()
    if not count:
        raise InputError(
            tr("No window holds enough valid cells, or enough relief for its rounded heights.")
        )
    mean = total / count
    scatter = math.sqrt(max(squares / count - mean**2, 0))
    messages = (
        (
            lost,
            tr(
                "{count} cells have no D: their window is mostly nodata, level, or too coarsely rounded."
            ),
        ),
        (
            wrong,
            tr(
                "{count} cells have a D outside the possible 2 to 3, by chance or on smooth slopes."
            ),
        ),
    )
    notes = tuple(message.format(count=int(cells)) for cells, message in messages if cells)
    return LocalRoughness(dimension, relief, relief_lag, tuple(lags.tolist()), mean, scatter, notes)


def uniform_scatter(window: int, hurst: float, *, progress: Progress = SILENT) -> UniformScatter:
    """The scatter of D that is chance alone (section 2.4), from a fixed set of surfaces.

    The multifractal has the paper's α and C1. A window over 129 cells is simulated at 129, which
    overstates its scatter.
    """
    window, hurst = min(window, _LARGEST_SIMULATED), float(np.clip(hurst, 0.05, 0.95))
    across = -(-_SIMULATED_SIDE // window)
    shape = across * window, across * window
    seeds = range(max(3, -(-_SIMULATED_WINDOWS // across**2)))

    def scatter(draw: SurfaceGenerator, step: Progress) -> np.ndarray:
        def measure(seed: int) -> np.ndarray:
            found = local_roughness(draw(seed), window=window, step=window, vertical_step=0)
            return found.dimension[::window, ::window].ravel()

        dimensions = np.concatenate(spread(measure, seeds, step))
        return dimensions - dimensions.mean()

    return UniformScatter(
        scatter(fbm_generator(shape, hurst, method="spectral"), progress.part(0, 0.3)),
        scatter(
            multifractal_generator(shape, hurst, alpha=EARTH.alpha, c1=EARTH.c1),
            progress.part(0.3, 1),
        ),
    )


@kernel
def _mean_squares(
    heights: np.ndarray, top: np.ndarray, left: np.ndarray, window: int, down: int, across: int
) -> np.ndarray:
    """Mean ΔZ² at one lag in the windows with those corners, or NaN where pairs are too few.

    Running totals only grow, so a level window gives exactly zero, however rough its neighbours.
    """
    rows, columns = heights.shape[0] - down, heights.shape[1] - across
    tall, wide = window - down, window - across
    starts = np.minimum(np.maximum(left, 0), columns).astype(np.uint32)
    ends = np.minimum(left + wide, columns).astype(np.uint32)
    line = np.zeros((2, columns + 1))
    totals = np.zeros((tall + 1, 2, left.size))  # by turns, since no window looks farther back
    means = np.empty((top.size, left.size))
    first = row = min(max(top[0], 0), rows)
    for i in range(top.size):
        while row < min(top[i] + tall, rows):
            _running_squares(heights[row, :columns], heights[row + down, across:], line[0], line[1])
            before, after = (
                totals[(row - first) % (tall + 1)],
                totals[(row - first + 1) % (tall + 1)],
            )
            for k in range(2):
                for j in range(left.size):
                    after[k, j] = before[k, j] + (line[k, ends[j]] - line[k, starts[j]])
            row += 1
        above = totals[(min(max(top[i], first), row) - first) % (tall + 1)]
        below = totals[(row - first) % (tall + 1)]
        for j in range(left.size):
            pairs = below[1, j] - above[1, j]
            mean = (below[0, j] - above[0, j]) / pairs
            means[i, j] = mean if pairs >= _LEAST_PAIRS * tall * wide else np.nan
    return means


@kernel
def _running_squares(
    one: np.ndarray, other: np.ndarray, squares: np.ndarray, pairs: np.ndarray
) -> None:
    total = count = 0.0
    for column in range(one.size):
        rise = np.float64(other[column]) - one[column]
        if not np.isnan(rise):
            total += rise * rise
            count += 1
        squares[column + 1], pairs[column + 1] = total, count
