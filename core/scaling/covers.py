"""Counts the boxes of one grid that a set of cells, or of lines and polygons, meets."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..grid import bounding_window
from ..runtime.jit import kernel
from ..runtime.memory import require_memory
from ..text import tr

_LEAST_WIDTH = 24  # cells; anything narrower is measured as a line
# A point on the side of a box belongs to the next box, whatever the rounding. The two shifts, in
# boxes, are unequal so that a diagonal through a corner is settled too.
_NUDGE_X, _NUDGE_Y = 1e-8, math.e * 1e-8
_LEAST_BEND = 0.02  # radians: less is a vertex added to a straight side


class CellCover:
    """Counts the boxes that meet the true cells of a mask, whose cells are ``dx`` by ``dy``.

    ``extent`` is the set's longer side, and ``detail`` a cell's. ``elongation`` is the set's length
    over its width, or 1 if it is as thin as a line.
    """

    def __init__(self, mask: np.ndarray, dx: float, dy: float) -> None:
        mask = mask[bounding_window(mask)]
        require_memory(5 * mask.size, mask.shape)
        self._sums = _summed_area(np.ascontiguousarray(mask))
        self._cell = dy, dx
        self.detail = max(dx, dy)
        self.extent = max(mask.shape[0] * dy, mask.shape[1] * dx)
        every = 1 + max(mask.shape) // 1000
        elongation = _elongation(np.argwhere(mask[::every, ::every]) * [dy, dx])
        self.elongation = (
            elongation if self.extent / elongation >= _LEAST_WIDTH * self.detail else 1.0
        )

    def counts(self, size: float, origins: np.ndarray) -> list[int]:
        """The boxes met, for each shift of the grid by (x, y) fractions of a box."""
        (rows, columns), (dy, dx) = self._sums.shape, self._cell
        return [
            _occupied(self._sums, _edges(rows - 1, size / dy, y), _edges(columns - 1, size / dx, x))
            for x, y in origins.tolist()
        ]


class ShapeCover:
    """Counts the boxes that meet lines, or the insides of polygons.

    ``extent`` is the longer side of their bounding box, and ``detail`` the size of their smallest
    bends.
    """

    def __init__(self, lines: Sequence[ArrayLike], polygons: Sequence[Sequence[ArrayLike]]) -> None:
        paths = [_as_path(line) for line in lines]
        sides = [0] * len(paths)
        for rings in polygons:
            paths += [_as_path(ring, close=True) for ring in rings]
            sides += [-1 if index else 1 for index in range(len(rings))]
        self._xy = np.concatenate(paths) if paths else np.zeros((1, 2))
        self._xy -= self._xy.min(axis=0)
        self._span = self._xy.max(axis=0)
        self.extent = float(self._span.max())
        if not np.isfinite(self._span).all():
            raise InputError(tr("A line must be an array of finite (x, y) pairs."))
        if self.extent == 0:
            raise InputError(tr("The shape has no length, so it has no dimension to measure."))
        self._starts = np.cumsum([0, *map(len, paths)])
        length, turning, bends, areas = _survey(self._xy, self._starts)
        # The bend size is the length of line for each right angle turned, or 1.2 times the mean
        # length between bends if that is less.
        self.detail = length / max(turning / (math.pi / 2), bends / 1.2) if bends else self.extent
        # With these signs, a shell winds once round its inside, and a hole once the other way.
        self._winding = (np.sign(areas) * sides).astype(np.int32)
        self.filled = bool(self._winding.any())
        self.elongation = 1.0
        closed = np.all(self._xy[self._starts[:-1]] == self._xy[self._starts[1:] - 1], axis=1)
        self.mostly_small_rings = bool(5 * np.count_nonzero(closed) >= bends)

    def counts(self, size: float, origins: np.ndarray) -> list[int]:
        """The boxes met, for each shift of the grid by (x, y) fractions of a box."""
        columns, rows = (int(side / size) + 3 for side in self._span)
        require_memory((5 if self.filled else 1) * rows * columns, (rows, columns))
        met = np.zeros((rows, columns), np.uint8)
        turns = np.zeros((rows, columns + 1) if self.filled else (0, 0), np.int32)
        counts = []
        for stamp, (x, y) in enumerate(origins.tolist(), 1):
            x, y = x + _NUDGE_X, y + _NUDGE_Y
            count = _trace(self._xy, self._starts, self._winding, 1 / size, x, y, met, stamp, turns)
            counts.append(count + _inside(turns, met, stamp))
        return counts


def _elongation(points: np.ndarray) -> float:
    """The length of a cloud of points over its width, along its principal axes."""
    across, along = np.linalg.eigvalsh(np.cov(points.T)) if len(points) > 2 else (0, 1)
    return math.sqrt(along / across) if across > 0 else math.inf


def _as_path(line: ArrayLike, close: bool = False) -> np.ndarray:
    xy = np.asarray(line, float)
    if xy.ndim != 2 or xy.shape[1] != 2 or not len(xy):
        raise InputError(tr("A line must be an array of finite (x, y) pairs."))
    return np.vstack([xy, xy[:1]]) if close and xy[0].tolist() != xy[-1].tolist() else xy


def _edges(cells: int, size: float, shift: float) -> np.ndarray:
    """The first cell of each box, and the end. A cell belongs to the box that holds its centre."""
    edges: np.ndarray = np.ceil(
        (np.arange(math.ceil(cells / size) + 2) - shift - _NUDGE_X) * size - 0.5
    )
    edges = np.clip(edges, 0, cells)
    return edges.astype(np.int64)


@kernel
def _summed_area(mask: np.ndarray) -> np.ndarray:
    """The summed-area table of ``mask``, from which any box's number of cells can be read.

    Two cells that touch only at a corner gain a third beside them, because the line between them
    crosses one.
    """
    rows, columns = mask.shape
    sums = np.zeros((rows + 1, columns + 1), np.int32)
    for row in range(rows):
        run = 0
        for column in range(columns):
            met = mask[row, column]
            if not met and row and mask[row - 1, column]:
                for side in (column - 1, column + 1):
                    if 0 <= side < columns and mask[row, side] and not mask[row - 1, side]:
                        met = True
            run += met
            sums[row + 1, column + 1] = sums[row, column + 1] + run
    return sums


@kernel
def _occupied(sums: np.ndarray, rows: np.ndarray, columns: np.ndarray) -> int:
    """Count the boxes that hold a cell, given the ``rows`` and ``columns`` of their edges."""
    count = 0
    for box in range(rows.size - 1):
        top, bottom = sums[rows[box]], sums[rows[box + 1]]
        before = 0
        for column in columns:
            so_far = bottom[column] - top[column]
            count += so_far > before
            before = so_far
    return count


@kernel
def _survey(xy: np.ndarray, starts: np.ndarray) -> tuple[float, float, int, np.ndarray]:
    """The total length, angle turned and number of bends; and twice each path's signed area."""
    length, turning, bends = 0.0, 0.0, 0
    areas = np.zeros(starts.size - 1)
    for path in range(areas.size):
        first = starts[path]
        last_x = last_y = 0.0
        for i in range(first, starts[path + 1] - 1):
            x, y = xy[i + 1, 0] - xy[i, 0], xy[i + 1, 1] - xy[i, 1]
            if x == 0 and y == 0:
                continue
            length += math.hypot(x, y)
            areas[path] += (xy[i, 0] - xy[first, 0]) * y - (xy[i, 1] - xy[first, 1]) * x
            angle = math.pi / 2  # a new path is detail too
            if last_x != 0 or last_y != 0:
                angle = abs(math.atan2(last_x * y - last_y * x, last_x * x + last_y * y))
            turning += angle
            bends += angle > _LEAST_BEND
            last_x, last_y = x, y
    return length, turning, bends, areas


@kernel
def _trace(
    xy: np.ndarray,
    starts: np.ndarray,
    winding: np.ndarray,
    scale: float,
    shift_x: float,
    shift_y: float,
    met: np.ndarray,
    stamp: int,
    turns: np.ndarray,
) -> int:
    """Count the boxes that the paths enter, and mark them in ``met`` with ``stamp``.

    Each origin has its own stamp, so ``met`` need not be cleared. Where a ring crosses the middle
    of a row of boxes, the change of winding number is added to ``turns``.
    """
    count = 0
    for path in range(winding.size):
        for i in range(starts[path], starts[path + 1] - 1):
            x0, y0 = xy[i, 0] * scale + shift_x, xy[i, 1] * scale + shift_y
            x1, y1 = xy[i + 1, 0] * scale + shift_x, xy[i + 1, 1] * scale + shift_y
            sign = -winding[path]
            if y1 < y0:
                x0, y0, x1, y1, sign = x1, y1, x0, y0, winding[path]
            slope = (x1 - x0) / (y1 - y0)
            enters = x0
            for row in range(int(y0), int(y1) + 1):
                if sign and y0 <= row + 0.5 < y1:
                    turns[row, int(x0 + (row + 0.5 - y0) * slope + 0.5)] += sign
                leaves = x1 if row == int(y1) else x0 + (row + 1 - y0) * slope
                for column in range(int(min(enters, leaves)), int(max(enters, leaves)) + 1):
                    count += met[row, column] != stamp
                    met[row, column] = stamp
                enters = leaves
    return count


@kernel
def _inside(turns: np.ndarray, met: np.ndarray, stamp: int) -> int:
    """Count the unstamped boxes whose centres are in a polygon, and clear ``turns``."""
    count = 0
    for row in range(turns.shape[0]):
        winding = 0
        for column in range(met.shape[1]):
            winding += turns[row, column]
            turns[row, column] = 0
            count += (winding > 0) & (met[row, column] != stamp)
    return count
