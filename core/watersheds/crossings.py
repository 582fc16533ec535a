"""The cells of an outlet that is a line or a polygon."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..drainage.neighbours import COLUMN_STEP, NO_DIRECTION, OUTLET, ROW_STEP
from ..errors import InputError
from ..geometry.planar import containing_polygon, cross, point_along, project, segments_of
from ..text import tr
from .flow import Flow

_ON_THE_LINE = 1e-6  # cells; a line that is drawn through a cell's centre must not miss it


@dataclass(frozen=True, eq=False)
class OutletShape:
    """An outlet that is a line or a polygon, for ``delineate_watersheds``.

    The basin of a line is all whose water crosses it, and that of a polygon all that drains to it.

    Parameters
    ----------
    parts : sequence of array_like of shape (n, 2)
        Its lines, or its rings, as (row, column), with whole numbers at the centres of cells.
    is_polygon : bool, default False
        Whether ``parts`` are rings. Ground is inside if an odd number of them surround it.

    Examples
    --------
    A fence across three columns of a slope. Of the five rows above, the first drains to the edge:

    >>> fence = core.OutletShape([[(4.5, 1.5), (4.5, 4.5)]])
    >>> slope = -np.indices((8, 7))[0]
    >>> core.delineate_watersheds(slope, [fence]).basins[0].measures["area"]
    12.0
    """

    parts: Sequence[ArrayLike]
    is_polygon: bool = False


def cells_of_shape(flow: Flow, shape: OutletShape) -> np.ndarray:
    """The flat indices of the cells whose water crosses the lines, or comes into the polygon.

    Water goes straight from one cell's centre to the next. So all that a polygon gathers either
    crosses its outline, or leaves the DEM within it.
    """
    lines, is_polygon = [np.asarray(part, float) for part in shape.parts], shape.is_polygon
    if any(line.ndim != 2 or line.shape[1] != 2 for line in lines):
        raise InputError(tr("A line or a ring must be pairs of a row and a column."))
    if not lines or not all(len(line) and np.isfinite(line).all() for line in lines):
        return np.empty(0, np.int64)
    if is_polygon:
        lines = [np.vstack([ring, ring[:1]]) for ring in lines]
    cells = _crossing(flow, _clipped(segments_of(lines)[0], flow.direction.shape), is_polygon)
    if not is_polygon:
        return cells
    columns, corners = flow.direction.shape[1], np.vstack(lines)
    span = np.array([corners[:, 0].min(), corners[:, 0].max() + 1]) * columns
    ends = flow.ends[slice(*np.searchsorted(flow.ends, span))]
    if ends.size:
        centres = np.column_stack(np.divmod(ends, columns)).astype(float)
        ends = ends[containing_polygon(centres, [lines]) == 0]
    return np.union1d(cells, ends)


def _clipped(segments: np.ndarray, shape: tuple[int, ...]) -> np.ndarray:
    """The parts of the segments that are on the grid, or within a cell of it."""
    start, run = segments[:, 0], segments[:, 1] - segments[:, 0]
    with np.errstate(divide="ignore", invalid="ignore"):
        one, other = (-1.25 - start) / run, (np.add(shape, 0.25) - start) / run
    first = np.fmin(one, other).max(axis=1, initial=0)
    last = np.fmax(one, other).min(axis=1, initial=1)
    kept = first < last
    return np.stack([point_along(segments[kept], end[kept]) for end in (first, last)], axis=1)


def _crossing(flow: Flow, segments: np.ndarray, is_outline: bool) -> np.ndarray:
    rows, columns = flow.direction.shape
    # A step that meets a segment begins within a cell of it, and so beside one of these samples.
    counts = np.ceil(2 * np.abs(segments[:, 1] - segments[:, 0]).max(axis=1)).astype(np.int64) + 1
    owner = np.repeat(np.arange(len(segments)), counts)
    along = (np.arange(owner.size) - (np.cumsum(counts) - counts)[owner]) / (counts[owner] - 1)
    samples = np.rint(point_along(segments[owner], along)).astype(np.int64)
    row, column = (samples[:, :1] + ROW_STEP).ravel(), (samples[:, 1:] + COLUMN_STEP).ravel()
    on_grid = (row >= 0) & (row < rows) & (column >= 0) & (column < columns)
    row, column = row[on_grid], column[on_grid]
    segments = segments[np.repeat(owner, ROW_STEP.size)[on_grid]]

    code = flow.direction[row, column]
    is_land = code != NO_DIRECTION
    code, start = code * is_land, np.column_stack([row, column]).astype(float)
    step = np.column_stack([ROW_STEP[code], COLUMN_STEP[code]])
    run, gap = segments[:, 1] - segments[:, 0], segments[:, 0] - start
    with np.errstate(divide="ignore", invalid="ignore"):
        shares = np.array([cross(gap, run), cross(gap, step)]) / cross(step, run)
    meets = np.all((shares >= -_ON_THE_LINE) & (shares <= 1 + _ON_THE_LINE), axis=0)
    # Water that leaves the DEM takes no step. It crosses a line that passes through its cell.
    nearest = np.where((code == OUTLET) & (not is_outline), 0.5, 0) + _ON_THE_LINE
    meets |= project(start, segments)[1] <= nearest
    return np.unique((row * columns + column)[meets & is_land])
