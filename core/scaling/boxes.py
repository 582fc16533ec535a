"""The box-counting dimension of cells, lines and polygons, and of a surface's level sets."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError, require_positive
from ..geometry.masks import as_mask, require_cells
from ..grid import UNIT_GRID, Grid, as_heights, unit_free_ratio
from ..powerlaw import PowerLaw, fit_power_law
from ..ranges import range_notes
from ..runtime.parallel import spread
from ..runtime.progress import SILENT, Progress
from ..text import tr
from .covers import CellCover, ShapeCover

_SIZES_PER_DECADE = 10
_CROOKED = 0.25  # the spread of the slopes over four steps of size
_OVERHANGS = np.linspace(0.01, 4, 400)
# These are numbers of boxes along the shape's longer side.
_FEWEST_FITTED, _FEWEST_CELL_BOXES = 3, 4
_SMOOTH_RANGE = (64.0, 512.0)
_FINEST = 32768


@dataclass(frozen=True, eq=False)
class BoxCount:
    """``plain.x`` holds the box sizes, ``plain.y`` the counts and ``plain.used`` those fitted.

    Boxes overhang the edge of a shape, which flattens the ``plain`` log–log slope. So ``fit``
    takes the count as proportional to (extent / size + ``overhang``)^D, and gives the dimension.
    Counts are not independent, so the fits' intervals are too narrow to quote. ``notes`` gives
    the reason for a NaN, and for any doubt about the range.
    """

    fit: PowerLaw
    plain: PowerLaw
    overhang: float
    notes: tuple[str, ...]

    @property
    def dimension(self) -> float:
        return self.fit.slope

    @property
    def plain_dimension(self) -> float:
        return 0.0 - self.plain.slope


def no_box_count(reason: str) -> BoxCount:
    nothing = fit_power_law([], [])
    return BoxCount(nothing, nothing, math.nan, (reason,))


def box_count(
    cells: ArrayLike,
    *,
    grid: Grid = UNIT_GRID,
    threshold: float | None = None,
    outline: bool = False,
    min_size: float | None = None,
    max_size: float | None = None,
    progress: Progress = SILENT,
) -> BoxCount:
    """The box-counting dimension of the non-zero ``cells``, or of their ``outline``.

    With a ``threshold``, the set is the cells at or above it, and the outline is that contour:
    functional box counting. Boxes are square on the ground. Each count is the mean over several
    grid origins, and the fit is from ``min_size`` to ``max_size``, chosen if not given.

    >>> round(box_count(np.ones((100, 100))).dimension, 1)
    2.0
    """
    if threshold is None:
        mask = as_mask(cells)
        require_cells(mask)
        notes, spacing = grid.spacing_notes(mask), grid.mean_spacing(mask)
        if outline:
            mask = np.pad(mask, 1)
            mask = _between(mask, ~mask)
    else:
        heights = as_heights(cells)
        level = np.float64(threshold).reshape(1, 1)  # a scalar would be rounded to float32
        mask = heights >= level
        if mask.any():
            notes, spacing = grid.spacing_notes(mask), grid.mean_spacing(mask)
        if outline:
            mask = _between(mask, heights < level)
        if not mask.any():
            empty = tr("The set at {level:g} is empty. Choose a threshold within the heights.")
            return no_box_count(empty.format(level=threshold))
    progress.update(0.1)
    cover = CellCover(mask, *spacing)
    most = float(unit_free_ratio(cover.extent, cover.detail))
    # Boxes of a few cells feel the cells, but a small raster has no others to offer.
    default: tuple[float, float] = (_FEWEST_CELL_BOXES, max(most / 4, min(most / 2, 24), 1))
    if 2 * cover.elongation > default[0]:  # a narrow set is a line to boxes of its width
        fewest = 2 * cover.elongation
        default = fewest, min(max(default[1], 8 * fewest), max(most / 2, default[1]))
    return _measure(cover, default, most, min_size, max_size, notes, progress.part(0.3, 1))


def box_count_shapes(
    *,
    lines: Sequence[ArrayLike] = (),
    polygons: Sequence[Sequence[ArrayLike]] = (),
    min_size: float | None = None,
    max_size: float | None = None,
    progress: Progress = SILENT,
) -> BoxCount:
    """The box-counting dimension of ``lines`` and filled ``polygons``, without rasterising them.

    A line is an array of (x, y), and a polygon is a shell and then its holes. For an outline,
    give the rings as lines. By default the fit stops at the size of the shape's smallest bends,
    below which any drawing is smooth.

    >>> round(box_count_shapes(lines=[[(0, 0), (7, 0)]]).dimension, 1)
    1.0
    """
    cover, notes = ShapeCover(lines, polygons), []
    bends = float(unit_free_ratio(cover.extent, cover.detail))
    # A curve looks smooth a little above its bends. A gap shows only to boxes well under its size.
    reach = 2.5 if cover.filled else 4 / 3 if cover.mostly_small_rings else 1 / 1.5
    most = min(max(reach * bends, 16), 1024 if cover.filled else 2048)
    default: tuple[float, float] = (_FEWEST_FITTED, most)
    if bends < 5 * _FEWEST_FITTED:
        default = _SMOOTH_RANGE if cover.filled or bends < 4 else (_FEWEST_FITTED, 24)
        if min_size is None:
            notes.append(
                tr(
                    "The shape has few bends, so boxes smaller than they are had to be used. "
                    "These draw D towards 1 for a line and 2 for an area."
                )
            )
    return _measure(cover, default, _FINEST, min_size, max_size, notes, progress)


def _between(above: np.ndarray, below: np.ndarray) -> np.ndarray:
    """The squares of four cell centres that a contour passes through."""

    def at_a_corner(cells: np.ndarray) -> np.ndarray:
        pairs = cells[1:] | cells[:-1]
        return pairs[:, 1:] | pairs[:, :-1]

    return at_a_corner(above) & at_a_corner(below)


def _measure(
    cover: CellCover | ShapeCover,
    default: tuple[float, float],
    limit: float,
    min_size: float | None,
    max_size: float | None,
    notes: list[str],
    progress: Progress,
) -> BoxCount:
    """``default`` and ``limit`` are in boxes across: the range to fit, and the most to count."""
    fewest, most = default
    if min_size is not None:
        require_positive(tr("Smallest box"), min_size)
        most = max(float(unit_free_ratio(cover.extent, min_size)), 1)
        fewest = min(fewest, max(_FEWEST_FITTED, most / 8))
    if max_size is not None:
        require_positive(tr("Largest box"), max_size)
        fewest = max(float(unit_free_ratio(cover.extent, max_size)), 1)
        if min_size is not None and min_size >= max_size:
            raise InputError(tr("The smallest box must be smaller than the largest."))
        if min_size is None and isinstance(cover, ShapeCover):
            most = max(most, 8 * fewest)
    if most > limit * (1 + 1e-9):
        most = limit
        notes.append(
            tr("No box smaller than {size:.4g} m can be counted here.").format(
                size=cover.extent / limit
            )
        )

    across = _ladder(fewest, most, min(limit, 2 * most, max(most, 512)))
    counts = spread(
        lambda boxes: np.mean(cover.counts(cover.extent / boxes, _origins(boxes))),
        across.tolist(),
        progress,
        most_threads=None if most > 512 else 1,
    )
    low, high = cover.extent / most, cover.extent / fewest
    plain = fit_power_law(cover.extent / across, counts, low=low, high=high, min_points=5)
    if not plain.defined:
        reason = tr("There is no dimension: {reason}. Widen the range of boxes.")
        return BoxCount(plain, plain, math.nan, (*notes, reason.format(reason=plain.reason)))
    if unit_free_ratio(plain.x_range[1], plain.x_range[0]) < 5:
        notes.append(tr("The fitted boxes span less than a factor of five, so D is rough."))
    # The overhang is in boxes of the longer side, but a narrow set feels it on both.
    unit = (1 + cover.elongation) / 2
    overhang = unit * _straightest(across[plain.used] / unit, plain.y[plain.used])
    if overhang / unit in _OVERHANGS[[0, -1]]:
        notes.append(tr("The allowance for the shape's edge is at its limit, so D is doubtful."))
    low, high = fewest + overhang, most + overhang
    fit = fit_power_law(across + overhang, counts, low=low, high=high)
    x, y = np.log(fit.x[fit.used]), np.log(fit.y[fit.used])
    if np.ptp((y[4:] - y[:-4]) / (x[4:] - x[:-4])) > _CROOKED:
        notes.append(tr("The slope changes with box size, so D depends on the range. Quote both."))
    notes += range_notes("boxes", {"D": fit.slope})
    return BoxCount(fit, plain, overhang, tuple(notes))


def _ladder(fewest: float, most: float, finest: float) -> np.ndarray:
    """Boxes across, in even ratios that land on both ends of the fit, and run on past them."""
    decades = math.log10(most / fewest)
    steps = round(decades * _SIZES_PER_DECADE)
    step = decades / steps if steps > 0 else 1 / _SIZES_PER_DECADE
    above, below = (math.floor(math.log10(r) / step + 1e-9) for r in (finest / most, most))
    return most * 10 ** (step * np.arange(above, -below - 1, -1))


def _origins(boxes: float) -> np.ndarray:
    """A Fibonacci lattice of shifts. The origin matters less as boxes get more numerous."""
    count, stride = (34, 21) if boxes < 64 else (13, 8) if boxes < 256 else (5, 3)
    index = np.arange(count)
    return (np.column_stack([index, index * stride % count]) + 0.5) / count


def _straightest(across: np.ndarray, counts: np.ndarray) -> float:
    """The overhang that leaves the least residual about a power law, drawn towards a square's.

    Where the counts ripple, as on a set with gaps, a free overhang would follow the ripples.
    """
    x, y = np.log(across + _OVERHANGS[:, None]), np.log(counts)
    x, y = x - x.mean(axis=1, keepdims=True), y - y.mean()
    residual = np.mean(y * y) - np.mean(x * y, axis=1) ** 2 / np.mean(x * x, axis=1)
    return float(_OVERHANGS[np.argmin(np.log(residual + 1e-7) + np.log(_OVERHANGS) ** 2)])
