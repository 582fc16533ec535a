"""Traces the outlines of labelled cells as valid polygons."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..runtime.jit import kernel
from ..runtime.progress import SILENT, Progress
from .regions import label_regions

# For the headings east, south, west and north: the move from one cell corner to the next, and the
# offset from the first corner to the cell on the right of that move.
_STEP_ROW, _STEP_COLUMN = np.array([0, 1, 0, -1]), np.array([1, 0, -1, 0])
_RIGHT_ROW, _RIGHT_COLUMN = np.array([0, 0, -1, -1]), np.array([0, -1, -1, 0])


@dataclass(frozen=True, eq=False)
class Outlines:
    """Closed rings of cell corners (column, row), sorted by label and then by part.

    Ring i is ``corners[ring_start[i]:ring_end[i]]``. A part's first ring is its shore and the
    rest are islands. Cells that touch only at a corner are separate parts, as validity requires.
    """

    corners: np.ndarray
    ring_start: np.ndarray
    ring_end: np.ndarray
    ring_part: np.ndarray
    ring_label: np.ndarray

    def chosen(self, rings: np.ndarray | slice) -> Outlines:
        """Only those ``rings``, with their corners copied in that order."""
        start, sizes = self.ring_start[rings], self.ring_end[rings] - self.ring_start[rings]
        ends = np.cumsum(sizes, dtype=np.int64)
        corners = self.corners[np.repeat(start - ends + sizes, sizes) + np.arange(sizes.sum())]
        return Outlines(corners, ends - sizes, ends, self.ring_part[rings], self.ring_label[rings])


def trace_outlines(labels: np.ndarray, progress: Progress = SILENT) -> Outlines:
    """Outline every label above 0."""
    parts, _ = label_regions(labels, labels > 0, False, progress.part(0, 0.4))
    corners, ends = _trace_rings(parts)
    progress.update(0.9)
    starts = np.concatenate([[0], ends])[:-1]
    first_cell = corners[starts, 1], corners[starts, 0]
    part, label = parts[first_cell], labels[first_cell]
    order = np.lexsort((part, label))
    return Outlines(corners, starts[order], ends[order], part[order], label[order])


@kernel
def _part_at(parts: np.ndarray, row: int, column: int) -> int:
    inside = 0 <= row < parts.shape[0] and 0 <= column < parts.shape[1]
    return parts[row, column] if inside else 0


@kernel
def _trace_rings(parts: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Each ring starts along the top of a cell, and keeps its part on the right."""
    rows, columns = parts.shape
    # Count the straight runs along the rows, to size the output. Each run has two corners. A ring
    # has at least two runs, and repeats its first corner.
    runs = 0
    for row in range(rows):
        for column in range(columns):
            part = parts[row, column]
            if part:
                begins = _part_at(parts, row, column - 1) != part
                for other in (row - 1, row + 1):
                    if _part_at(parts, other, column) != part:
                        runs += begins or _part_at(parts, other, column - 1) == part
    corners, ends = np.empty((2 * runs + runs // 2, 2), np.int32), np.empty(runs // 2, np.int64)
    traced = np.zeros(parts.shape, np.bool_)
    count = rings = 0
    for first_row in range(rows):
        for first_column in range(columns):
            part = parts[first_row, first_column]
            if not part or traced[first_row, first_column]:
                continue
            if _part_at(parts, first_row - 1, first_column) == part:
                continue
            row, column, heading = first_row, first_column, 0
            corners[count, 0], corners[count, 1] = column, row
            count += 1
            while True:
                if heading == 0:
                    traced[row, column] = True
                row, column = row + _STEP_ROW[heading], column + _STEP_COLUMN[heading]
                # Turning left first hugs one outside cell, so no ring touches itself.
                turned = (heading + 3) % 4
                while (
                    _part_at(parts, row + _RIGHT_ROW[turned], column + _RIGHT_COLUMN[turned])
                    != part
                ):
                    turned = (turned + 1) % 4
                if turned != heading:
                    corners[count, 0], corners[count, 1] = column, row
                    count += 1
                heading = turned
                if row == first_row and column == first_column and heading == 0:
                    break
            ends[rings] = count
            rings += 1
    return corners[:count], ends[:rings]
