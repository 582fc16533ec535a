"""Fractal dimension and RMS height difference in a moving window, and their chance scatter."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..errors import LEAST_MAGNITUDE, InputError, require_magnitude, require_positive
from ..grid import UNIT_GRID, Grid, as_heights_or_sheet, require_relief
from ..quantisation import before_rounding, find_vertical_step
from ..ranges import RANGES
from ..results.result import Result
from ..runtime.jit import kernel
from ..runtime.memory import require_memory
from ..runtime.parallel import row_strips, spread, thread_count
from ..runtime.progress import SILENT, Progress
from ..runtime.sheets import Sheet
from ..runtime.tilewise import Cells, empty_like, map_tasks
from ..surfaces.fbm import SurfaceGenerator, fbm_generator
from ..surfaces.multifractal import multifractal_generator
from ..text import figure, tr
from ..universal import EARTH

LEAST_WINDOW = 9  # cells; a quarter of it holds the two lags that a slope needs

_LEAST_PAIRS = 0.15  # of those in a whole window, at every lag and in both directions
_LEAST_STEPS = 0.2  # where neighbours differ by less of the vertical step, it hides the roughness
_LARGEST_SIMULATED = 129  # cells across a window; larger ones would be slow to simulate
# Chance scatter comes from surfaces of at least this side, with at least this many windows in all.
_SIMULATED_SIDE, _SIMULATED_WINDOWS = 384, 250


@dataclass(frozen=True, eq=False)
class LocalRoughness(Result):
    """Maps of the fractal dimension and the RMS height difference, from a moving window.

    ``local_roughness`` returns it. The maps are float32, have the DEM's shape, and are NaN where
    there is no value. They are sheets if the DEM was a ``Sheet``.

    Attributes
    ----------
    dimension : ndarray or Sheet
        The fractal dimension D round each cell, from about 2 (smooth) to about 3 (jagged).
    relief : ndarray or Sheet
        The RMS (root mean square) height difference between places ``relief_lag`` apart, in metres.
    relief_lag : float
        That lag, in the unit of the grid.
    lags : tuple of int
        The lags that were fitted, in cells.
    mean_dimension : float
        The mean of D over the map.
    scatter : float
        The standard deviation of D over the map.
    notes : tuple of str
        Warnings, and the reason for each NaN.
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
    """Map the fractal dimension D and the RMS height difference of a DEM in a moving window.

    In each window, a power law is fitted to the variogram along rows and columns, at lags that
    double from one cell to a quarter of the window. D scatters by chance: with the default window,
    a surface with D = 2.3 everywhere shows a standard deviation of about 0.07.

    Parameters
    ----------
    dem : array_like or Sheet
        Elevations, as rows by columns. NaN, infinite and masked cells are nodata. A ``Sheet`` is
        measured tile by tile.
    grid : Grid, default cells of 1 by 1
        The cell size, such as ``Grid(30, 30)`` for cells of 30 m. Every distance given or returned
        is in its unit, called metres here. Without it, distances are in cells.
    window : int, default 33
        The side of the square window, in cells. At least 9. A fraction is rounded down.
    step : int, default 1
        The distance between windows, in cells. Each square of ``step`` × ``step`` cells takes the
        value of the window round its middle. A fraction is rounded down.
    relief_lag : float, optional
        The lag of the RMS height difference, in metres. By default, the middle of the lags fitted.
    z_factor : float, default 1.0
        Metres in one unit of elevation, such as 0.3048 for feet.
    vertical_step : float, optional
        The step to which elevations were rounded, in the DEM's own unit; 0 if they were not. By
        default it is detected. The noise of that rounding is taken out.
    progress : Progress, optional
        Receives the fraction done, and can cancel the work.

    Returns
    -------
    LocalRoughness
        The maps ``dimension`` and ``relief``, and the mean and standard deviation of D.

    References
    ----------
    Chase, C. G. (1992). Fluvial landsculpting and the fractal dimension of topography.
    Geomorphology 5, 39–57.

    The moving window is this project's own method: see docs/methods/multifractals.md.

    Examples
    --------
    >>> found = core.local_roughness(core.fbm_surface((200, 200), 0.3, seed=1))
    >>> found.dimension.shape, found.lags
    ((200, 200), (1, 2, 4, 8))
    >>> round(float(found.mean_dimension), 1)
    2.7
    """
    elevation = as_heights_or_sheet(dem)
    require_relief(elevation)
    require_magnitude("z_factor", z_factor)
    rows, columns = elevation.shape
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
    rounding = find_vertical_step(elevation) if vertical_step is None else vertical_step
    require_positive(tr("Vertical step"), rounding, or_zero=True)
    if rounding > LEAST_MAGNITUDE:  # a finer step is as good as none
        require_magnitude(tr("Vertical step"), rounding)
    else:
        rounding = 0.0
    lags = 2 ** np.arange(int(math.log2(window / 4)) + 1)
    spacing = grid.mean_spacing(~np.isnan(elevation))
    shortest, longest = min(spacing), lags[-1] * max(spacing)
    if relief_lag is None:
        relief_lag = float(f"{math.sqrt(shortest * longest):.2g}")
    if not shortest * 0.999 <= relief_lag <= longest * 1.001:
        raise InputError(
            tr(
                "The lag for the RMS height difference must be from {shortest} to {longest} m."
            ).format(shortest=figure(shortest, 6), longest=figure(longest, 6))
        )

    centre_rows, centre_columns = (
        (start + np.minimum(start + step, side) - 1) // 2
        for side in (rows, columns)
        for start in [np.arange(0, side, step)]
    )
    # The strips are several windows deep, so that their overlap is a small part of the work.
    strips = row_strips(centre_rows.size, 1, max(128, 3 * window) // step)
    depth = min(rows, strips[0].stop * step + window)
    strip_bytes = 64 * depth * centre_columns.size
    if isinstance(elevation, Sheet):
        require_memory(strip_bytes, (depth, columns))  # these strips may be deeper than a tile
    else:
        require_memory(
            8 * elevation.size + strip_bytes * min(thread_count(), len(strips)), elevation.shape
        )
    dimension, relief = (empty_like(elevation, np.float32) for _ in range(2))
    widths, lengths = (
        size[centre_rows, None] / relief_lag for size in (grid.widths(rows), grid.heights(rows))
    )
    is_square = np.array_equal(widths, lengths)
    log_lags = np.log(lags)
    # The least-squares slope is a weighted sum over the lags, so all windows are fitted at once.
    slope_weights = (log_lags - log_lags.mean()) / (log_lags.var() * lags.size)

    def measure(strip: slice) -> tuple[int, float, float, int, int]:
        """Map one strip. Returns its count, ΣD and ΣD², and its cells with no or impossible D."""
        top, left = centre_rows[strip] - window // 2, centre_columns - window // 2
        first = max(int(top[0]), 0)
        ground, top = elevation[first : int(top[-1]) + window], top - first
        slope, level = np.zeros((2, top.size, left.size))
        for lag, weight in zip(lags.tolist(), slope_weights):
            squares = _mean_squares(ground, top, left, window, 0, lag)
            squares += _mean_squares(ground, top, left, window, lag, 0)
            if rounding:
                squares = 2 * before_rounding(squares / 2, rounding)
            logs = np.log(np.where(squares > 2 * (_LEAST_STEPS * rounding) ** 2, squares, np.nan))
            slope += weight * logs
            level += logs / lags.size
        # The two directions add up to RMS² · lag^2H · (dx^2H + dy^2H), with dx and dy in units of
        # ``relief_lag``. Solve that for ln RMS².
        level -= slope * (log_lags.mean() + np.log(widths[strip]))
        level -= math.log(2) if is_square else np.log1p((lengths[strip] / widths[strip]) ** slope)
        cells = slice(strip.start * step, strip.stop * step)
        void = np.isnan(elevation[cells])
        rms_difference = z_factor * np.exp(level / 2)
        if np.any(rms_difference > np.finfo(np.float32).max):
            raise InputError(
                tr("The RMS height difference is too large to store. Check the Z factor.")
            )
        for target, values in ((relief, rms_difference), (dimension, 3 - slope / 2)):
            mapped = (
                values.astype(np.float32).repeat(step, 0).repeat(step, 1)[: len(void), :columns]
            )
            mapped[void] = np.nan
            target[cells] = mapped
        known = mapped[~np.isnan(mapped)].astype(float)
        impossible = int(np.sum((known < RANGES["surface"][0]) | (known > RANGES["surface"][1])))
        return (
            known.size,
            known.sum(),
            np.sum(known**2),
            int(np.sum(~void)) - known.size,
            impossible,
        )

    sums = map_tasks(elevation, measure, strips, progress, strip_bytes)
    count, total, squares, undefined, impossible = np.sum(sums, axis=0).tolist()
    if not count:
        raise InputError(
            tr("No window holds enough valid cells, or enough relief for its rounded elevations.")
        )
    mean = total / count
    scatter = math.sqrt(max(squares / count - mean**2, 0))
    notes = []
    if undefined:
        message = tr(
            "{count} cells have no D: their window is mostly nodata, level, or too coarsely rounded."
        )
        notes.append(message.format(count=figure(int(undefined))))
    if impossible:
        message = tr(
            "{count} cells have a D outside the possible 2 to 3, by chance or on smooth slopes."
        )
        notes.append(message.format(count=figure(int(impossible))))
    return LocalRoughness(
        dimension, relief, relief_lag, tuple(lags.tolist()), mean, scatter, tuple(notes)
    )


def uniform_scatter(window: int, hurst: float, *, progress: Progress = SILENT) -> UniformScatter:
    """The scatter of D that chance alone gives (Gagnon et al. 2006, section 2.4).

    It comes from a fixed set of realisations. The multifractal has the α and C1 of the Earth. A
    window over 129 cells is simulated at 129, which overstates its scatter.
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
        offsets: np.ndarray = dimensions - dimensions.mean()
        return offsets

    return UniformScatter(
        scatter(fbm_generator(shape, hurst, method="spectral"), progress.part(0, 0.3)),
        scatter(
            multifractal_generator(shape, hurst, alpha=EARTH.alpha, c1=EARTH.c1),
            progress.part(0.3, 1),
        ),
    )


@kernel
def _mean_squares(
    elevation: np.ndarray, top: np.ndarray, left: np.ndarray, window: int, down: int, across: int
) -> np.ndarray:
    """Mean ΔZ² at one lag in the windows with those corners, or NaN where pairs are too few.

    Running totals only grow, so a level window gives exactly zero, however rough its neighbours.
    """
    rows, columns = elevation.shape[0] - down, elevation.shape[1] - across
    tall, wide = window - down, window - across
    starts = np.minimum(np.maximum(left, 0), columns).astype(np.uint32)
    ends = np.minimum(left + wide, columns).astype(np.uint32)
    line = np.zeros((2, columns + 1))
    # A ring buffer of running totals by row, since no window looks back more than ``tall`` rows.
    totals = np.zeros((tall + 1, 2, left.size))
    means = np.empty((top.size, left.size))
    first = row = min(max(top[0], 0), rows)
    for i in range(top.size):
        while row < min(top[i] + tall, rows):
            _running_squares(
                elevation[row, :columns], elevation[row + down, across:], line[0], line[1]
            )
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
    """Write the running totals, along two rows, of their squared differences and valid pairs."""
    total = count = 0.0
    for column in range(one.size):
        rise = np.float64(other[column]) - one[column]
        if not np.isnan(rise):
            total += rise * rise
            count += 1
        squares[column + 1], pairs[column + 1] = total, count
