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
from ..results.result import Result
from ..runtime.parallel import spread
from ..runtime.progress import SILENT, Progress
from ..text import figure, tr
from .covers import CellCover, ShapeCover

_SIZES_PER_DECADE = 10
_LEAST_SIZES = 5  # in a fit, which has three unknowns: D, the overhang and a constant
_LEAST_RANGE = 5  # the largest box over the smallest; over a narrower range, D is rough
_MOST_SLOPE_RANGE = 0.25  # of slopes over four steps of size; true fractals ripple by less
_OVERHANGS = np.linspace(0.01, 4, 400)  # those that are tried, in boxes; a square's is 1
# These are numbers of boxes along the shape's longer side.
_FEWEST_FITTED, _FEWEST_CELL_BOXES = 3, 4  # the default largest box, for vectors and for cells
_SMOOTH_RANGE = (64.0, 512.0)  # the default range for a shape with hardly any bends
_FINEST = 32768  # a finer grid of boxes would take over a gigabyte


@dataclass(frozen=True, eq=False)
class BoxCount(Result):
    """The box-counting dimension of a shape, and the counts behind it.

    ``box_count`` and ``box_count_shapes`` return it. The counts are not independent, so the
    intervals of both fits are too narrow to quote.

    Attributes
    ----------
    fit : PowerLaw
        The count against (extent / box size + ``overhang``), where the extent is the shape's longer
        side. Its slope is the dimension.
    plain : PowerLaw
        The count against box size, with no allowance for the edge. ``plain.x`` holds the sizes, in
        the unit of the grid or coordinates, ``plain.y`` the counts, and ``plain.x_range`` the
        smallest and largest size fitted.
    overhang : float
        The fitted allowance for boxes that overhang the shape's edge, in boxes. A square's is 1.
    notes : tuple of str
        The reason for a NaN, and any doubt about the range of sizes.
    """

    fit: PowerLaw
    plain: PowerLaw
    overhang: float
    notes: tuple[str, ...]

    @property
    def dimension(self) -> float:
        """The fractal dimension D: 1 for a smooth line, and 2 for a filled area."""
        return self.fit.slope

    @property
    def plain_dimension(self) -> float:
        """D as most papers give it, from log count against log size alone. It reads low."""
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
    """Measure the box-counting dimension of a set of raster cells, or of a DEM's contour.

    The number of square boxes that a fractal meets falls with their size to the power −D. Each
    count is the mean over several origins of the grid of boxes.

    Parameters
    ----------
    cells : array_like
        Rows by columns. The set is the cells that are neither 0 nor nodata, unless there is a
        ``threshold``.
    grid : Grid, default cells of 1 by 1
        The cell size, such as ``Grid(30, 30)`` for cells of 30 m. Every distance given or returned
        is in its unit, called metres here. Without it, distances are in cells.
    threshold : float, optional
        Makes the set the cells at or above this value, in the raster's own unit. This is called
        functional box counting.
    outline : bool, default False
        Measure the edge of the set. With a ``threshold``, that is the contour.
    min_size : float, optional
        The smallest box to fit, in metres. By default, about four cells.
    max_size : float, optional
        The largest box to fit, in metres. By default a quarter of the set's longer side, or less
        for a narrow set.
    progress : Progress, optional
        Receives the fraction done, and can cancel the work.

    Returns
    -------
    BoxCount
        Its ``dimension`` is D, or NaN with the reason in ``notes``.

    References
    ----------
    Sagar, B. S. D., Omoregie, C. and Prakasa Rao, B. S. (1998). Morphometric relations of
    fractal-skeletal based channel network model. Discrete Dynamics in Nature and Society 2, 77–92.

    The allowance for the edge is this project's own method: see docs/methods/box-counting.md.

    Examples
    --------
    >>> round(float(core.box_count(np.ones((100, 100))).dimension), 1)
    2.0
    """
    if threshold is None:
        mask = as_mask(cells)
        require_cells(mask)
        notes, spacing = grid.spacing_notes(mask), grid.mean_spacing(mask)
        if outline:
            mask = np.pad(mask, 1)
            mask = _contour(mask, ~mask)
    else:
        elevation = as_heights(cells)
        level = np.float64(threshold).reshape(1, 1)  # a scalar would be rounded to float32
        mask = elevation >= level
        if mask.any():
            notes, spacing = grid.spacing_notes(mask), grid.mean_spacing(mask)
        if outline:
            mask = _contour(mask, elevation < level)
        if not mask.any():
            empty = tr(
                "The set at {level} is empty. Choose a threshold within the raster's values."
            )
            return no_box_count(empty.format(level=figure(threshold, 7)))
    progress.update(0.1)
    cover = CellCover(mask, *spacing)
    most = float(unit_free_ratio(cover.extent, cover.detail))
    # Boxes of under four cells are biased by the cells themselves, but a small raster needs them.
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
    """Measure the box-counting dimension of lines and polygons, without rasterising them.

    Parameters
    ----------
    lines : sequence of array_like, optional
        Each line is an array of (x, y) in a projected unit, such as metres. To measure the outline
        of a polygon, give its rings here.
    polygons : sequence of sequence of array_like, optional
        Each is its outer ring and then its holes, as arrays of (x, y). It counts as filled.
    min_size : float, optional
        The smallest box to fit, in the unit of x and y. By default, about the size of the shape's
        smallest bends, below which any drawing is smooth.
    max_size : float, optional
        The largest box to fit, in the same unit. By default a third of the shape's longer side, or
        less if it has few bends.
    progress : Progress, optional
        Receives the fraction done, and can cancel the work.

    Returns
    -------
    BoxCount
        Its ``dimension`` is D, or NaN with the reason in ``notes``.

    References
    ----------
    Sagar, B. S. D., Omoregie, C. and Prakasa Rao, B. S. (1998). Morphometric relations of
    fractal-skeletal based channel network model. Discrete Dynamics in Nature and Society 2, 77–92.

    The allowance for the edge is this project's own method: see docs/methods/box-counting.md.

    Examples
    --------
    >>> round(float(core.box_count_shapes(lines=[[(0, 0), (7, 0)]]).dimension), 1)
    1.0
    """
    cover, notes = ShapeCover(lines, polygons), []
    bends = float(unit_free_ratio(cover.extent, cover.detail))
    # The default ranges are tabulated in docs/methods/box-counting.md. ``reach`` is the number of
    # the smallest boxes in one bend size.
    if cover.filled:
        reach = 2.5  # a gap in an area shows only to boxes well under its size
    elif cover.mostly_small_rings:
        reach = 4 / 3
    else:
        reach = 1 / 1.5  # a curve already looks smooth to boxes a little larger than its bends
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


def _contour(above: np.ndarray, below: np.ndarray) -> np.ndarray:
    """The squares of four cell centres that a contour passes through."""

    def at_a_corner(cells: np.ndarray) -> np.ndarray:
        pairs = cells[1:] | cells[:-1]
        squares: np.ndarray = pairs[:, 1:] | pairs[:, :-1]
        return squares

    crossed: np.ndarray = at_a_corner(above) & at_a_corner(below)
    return crossed


def _measure(
    cover: CellCover | ShapeCover,
    default: tuple[float, float],
    limit: float,
    min_size: float | None,
    max_size: float | None,
    notes: list[str],
    progress: Progress,
) -> BoxCount:
    """Count the boxes of each size, and fit D.

    Sizes are given here as numbers of boxes along the shape's longer side. ``default`` is the
    range to fit unless the user gave one, and ``limit`` is the most that can be counted.
    """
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
            tr("No box smaller than {size} m can be counted here.").format(
                size=figure(cover.extent / limit)
            )
        )

    across = _boxes_across(fewest, most, min(limit, 2 * most, max(most, 512)))
    counts = spread(
        lambda boxes: np.mean(cover.counts(cover.extent / boxes, _origins(boxes))),
        across.tolist(),
        progress,
        most_threads=None if most > 512 else 1,
    )
    low, high = cover.extent / most, cover.extent / fewest
    plain = fit_power_law(
        cover.extent / across, counts, low=low, high=high, min_points=_LEAST_SIZES
    )
    if not plain.defined:
        reason = tr("There is no dimension: {reason}. Widen the range of boxes.")
        return BoxCount(plain, plain, math.nan, (*notes, reason.format(reason=plain.reason)))
    if unit_free_ratio(plain.x_range[1], plain.x_range[0]) < _LEAST_RANGE:
        notes.append(tr("The fitted boxes span less than a factor of five, so D is rough."))
    # The overhang is counted along the longer side. A narrow set also overhangs across its width,
    # where it matters more, so the values that are tried grow with the elongation.
    unit = (1 + cover.elongation) / 2
    overhang = unit * _best_overhang(across[plain.used] / unit, plain.y[plain.used])
    if overhang / unit in _OVERHANGS[[0, -1]]:
        notes.append(tr("The allowance for the shape's edge is at its limit, so D is doubtful."))
    low, high = fewest + overhang, most + overhang
    fit = fit_power_law(across + overhang, counts, low=low, high=high)
    x, y = np.log(fit.x[fit.used]), np.log(fit.y[fit.used])
    if np.ptp((y[4:] - y[:-4]) / (x[4:] - x[:-4])) > _MOST_SLOPE_RANGE:
        notes.append(tr("The slope changes with box size, so quote the range of sizes with D."))
    notes += range_notes("boxes", {"D": fit.slope})
    return BoxCount(fit, plain, overhang, tuple(notes))


def _boxes_across(fewest: float, most: float, finest: float) -> np.ndarray:
    """The numbers of boxes across to count, in equal ratios.

    They include both ends of the fit, ``fewest`` and ``most``, and go on from 1 to ``finest``.
    """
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


def _best_overhang(across: np.ndarray, counts: np.ndarray) -> float:
    """The overhang that leaves the least residual about a power law, drawn towards a square's.

    Where the counts ripple, as on a set with gaps, a free overhang would follow the ripples.
    """
    x, y = np.log(across + _OVERHANGS[:, None]), np.log(counts)
    x, y = x - x.mean(axis=1, keepdims=True), y - y.mean()
    residual = np.mean(y * y) - np.mean(x * y, axis=1) ** 2 / np.mean(x * x, axis=1)
    return float(_OVERHANGS[np.argmin(np.log(residual + 1e-7) + np.log(_OVERHANGS) ** 2)])
