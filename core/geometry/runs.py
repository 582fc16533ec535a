"""Labelled cells and masks as runs along the rows, which cost what their outlines do.

A ``Footprint`` is a mask. Its *sides* are the upright sides of cells that part it from the rest.
Each row has an even number: a left side, where a run begins, and then the right one, where it ends.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..runtime.jit import kernel
from ..runtime.sheets import Window
from ..runtime.tilewise import Cells, map_tiles
from .outlines import Outlines


@dataclass(frozen=True, eq=False)
class Footprint:
    """Row ``top + i`` has its sides at the columns ``sides[first[i]:first[i + 1]]``."""

    top: int
    first: np.ndarray
    sides: np.ndarray

    @classmethod
    def of(cls, mask: Cells, top: int = 0, left: int = 0) -> Footprint:
        """The true cells of a mask whose first cell is at that row and column."""
        runs = LabelRuns.of(mask.astype(np.int32))
        return cls(top, runs.first, runs.column + np.int32(left))

    def mask(self, window: Window) -> np.ndarray:
        rows, columns = window
        cells = np.zeros((rows.stop - rows.start, columns.stop - columns.start), bool)
        _paint(self.first, self.sides, self.top - rows.start, columns.start, cells)
        return cells

    def count(self) -> int:
        return int(self.sides[1::2].sum(dtype=np.int64) - self.sides[::2].sum(dtype=np.int64))

    def holds(self, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
        return _holds(self.first, self.sides, rows - self.top, columns)

    def widened(self, shape: tuple[int, ...]) -> Footprint:
        """With the eight neighbours of each cell, as far as a grid of that shape goes."""
        top, bottom = max(self.top - 1, 0), min(self.top + self.first.size, shape[0])
        span = top - self.top, bottom - self.top
        return Footprint(top, *_widen(self.first, self.sides, *span, shape[1]))

    def shores(self) -> list[np.ndarray]:
        """A closed line round each part, through the (row, column) of the middles of cell sides.

        Cells that touch at a corner are one part, and holes are left out. Each line runs
        anticlockwise from the top of its part's first cell.
        """
        points, ends = _shores(self.first, self.sides, self.top)
        return [points[start:end] for start, end in zip([0, *ends.tolist()], ends.tolist())]

    def outlines(self) -> Outlines:
        """One valid multipolygon: what ``trace_outlines`` gives for the mask, labelled 1."""
        corners, ends, part = _polygon_rings(self.first, self.sides, self.top)
        order = np.lexsort((part != np.arange(part.size), part))
        starts = np.append(0, ends[:-1])
        return Outlines(corners, starts[order], ends[order], part[order], np.ones_like(part))


@dataclass(frozen=True, eq=False)
class LabelRuns:
    """A grid of labels. Entries ``first[row]`` to ``first[row + 1]`` describe a row.

    At each ``column`` the label changes to ``label``. A row begins and ends with the label 0.
    """

    first: np.ndarray
    column: np.ndarray
    label: np.ndarray

    @classmethod
    def of(cls, labels: Cells) -> LabelRuns:
        parts = map_tiles(lambda _, own: runs_in(np.ascontiguousarray(own)), labels)
        counts = np.concatenate([np.diff(first) for first, _, _ in parts])
        column, label = (np.concatenate([part[at] for part in parts]) for at in (1, 2))
        return cls(np.append(0, np.cumsum(counts)), column, label)

    def boxes(self, count: int) -> np.ndarray:
        """The top, left, bottom and right of each label from 1. An absent one has no height."""
        boxes = np.tile(np.array([1 << 40, 1 << 40, 0, 0], np.int64), (count + 1, 1))
        _widen_boxes(self.first, self.column, self.label, boxes)
        return boxes[1:]

    def footprint(self, is_member: np.ndarray, top: int, bottom: int) -> Footprint:
        """The cells in those rows for whose label ``is_member`` is true."""
        first = self.first[top : bottom + 1]
        return Footprint(top, *_sides_of(first, self.column, self.label, is_member))


@kernel
def runs_in(labels: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The fields of ``LabelRuns`` for an array."""
    rows, columns = labels.shape
    first = np.zeros(rows + 1, np.int64)
    for row in range(rows):
        first[row + 1] = first[row] + _count_changes(labels[row])
    at, label = np.empty(first[-1], np.int32), np.zeros(first[-1], np.int32)
    for row in range(rows):
        count, before = first[row], 0
        if count == first[row + 1]:
            continue
        for column in range(columns):
            if labels[row, column] != before:
                at[count] = column
                label[count] = before = labels[row, column]
                count += 1
        if before:
            at[count] = columns
    return first, at, label


@kernel
def _count_changes(labels: np.ndarray) -> int:
    count = int(labels[0] != 0) + int(labels[-1] != 0)
    for left in range(labels.size - 1):
        count += labels[left] != labels[left + 1]
    return count


@kernel
def _widen_boxes(
    first: np.ndarray, column: np.ndarray, label: np.ndarray, boxes: np.ndarray
) -> None:
    for row in range(first.size - 1):
        for run in range(first[row], first[row + 1] - 1):
            box = boxes[label[run]]
            box[0], box[1] = min(box[0], row), min(box[1], column[run])
            box[2], box[3] = row + 1, max(box[3], column[run + 1])


@kernel
def _sides_of(
    first: np.ndarray, column: np.ndarray, label: np.ndarray, is_member: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    starts, sides = np.zeros(first.size, np.int64), np.empty(first[-1] - first[0] + 1, np.int32)
    count, was_inside = 0, False
    for row in range(first.size - 1):
        for run in range(np.uint64(first[row]), np.uint64(first[row + 1])):
            inside = is_member[np.uint32(label[run])]
            sides[np.uint64(count)] = column[run]
            count += inside != was_inside
            was_inside = inside
        starts[row + 1] = count
    return starts, sides[:count].copy()


@kernel
def _paint(first: np.ndarray, sides: np.ndarray, top: int, left: int, cells: np.ndarray) -> None:
    for row in range(max(-top, 0), min(first.size - 1, len(cells) - top)):
        for side in range(first[row], first[row + 1], 2):
            for column in range(
                max(sides[side] - left, 0), min(sides[side + 1] - left, cells.shape[1])
            ):
                cells[top + row, column] = True


@kernel
def _holds(
    first: np.ndarray, sides: np.ndarray, rows: np.ndarray, columns: np.ndarray
) -> np.ndarray:
    held = np.zeros(rows.size, np.bool_)
    for index in range(rows.size):
        if 0 <= rows[index] < first.size - 1:
            for side in range(first[rows[index]], first[rows[index] + 1]):
                if sides[side] > columns[index]:
                    held[index] = side % 2 == 1
                    break
    return held


@kernel
def _widen(
    first: np.ndarray, sides: np.ndarray, top: int, bottom: int, columns: int
) -> tuple[np.ndarray, np.ndarray]:
    """Each new row merges the runs of three old ones, from left to right."""
    starts, wider = np.zeros(bottom - top + 1, np.int64), np.empty(3 * sides.size, np.int32)
    coming, last, count = np.empty(3, np.int64), np.empty(3, np.int64), 0
    for row in range(top, bottom):
        for near in range(3):
            coming[near] = first[min(max(row + near - 1, 0), first.size - 1)]
            last[near] = first[min(max(row + near, 0), first.size - 1)]
        while True:
            taken = -1
            for near in range(3):
                if coming[near] < last[near] and (
                    taken < 0 or sides[coming[near]] < sides[coming[taken]]
                ):
                    taken = near
            if taken < 0:
                break
            left, right = sides[coming[taken]] - 1, min(sides[coming[taken] + 1] + 1, columns)
            coming[taken] += 2
            if count > starts[row - top] and left <= wider[count - 1]:
                wider[count - 1] = max(wider[count - 1], right)
            else:
                wider[count], wider[count + 1] = max(left, 0), right
                count += 2
        starts[row - top + 1] = count
    return starts, wider[:count]


@kernel
def _link(first: np.ndarray, sides: np.ndarray, diagonals: bool) -> tuple[np.ndarray, np.ndarray]:
    """The row of each side, and the side that follows it clockwise.

    Clockwise, left sides lead up and right sides down. Along the line between two rows, the ends
    of their sides pair off from left to right. Where two cells touch at a corner, ``diagonals``
    says whether one outline goes round both.
    """
    rows = first.size - 1
    row_of, following = np.empty(sides.size, np.int64), np.empty(sides.size, np.int64)
    for line in range(rows + 1):
        upper, lower = first[max(line - 1, 0)], first[line]
        middle, end, waiting = lower, first[min(line + 1, rows)], -1
        while upper < middle or lower < end:
            is_upper = lower == end or (upper < middle and sides[upper] <= sides[lower])
            if is_upper and lower < end and sides[upper] == sides[lower] and (upper + lower) % 2:
                is_upper = (upper % 2 == 1) != diagonals
            side = upper if is_upper else lower
            upper, lower = upper + is_upper, lower + (not is_upper)
            row_of[side] = line - is_upper
            if waiting < 0:
                waiting = side
                continue
            if (side % 2 == 1) == is_upper:
                following[side] = waiting
            else:
                following[waiting] = side
            waiting = -1
    return row_of, following


@kernel
def _shores(first: np.ndarray, sides: np.ndarray, top: int) -> tuple[np.ndarray, np.ndarray]:
    """A ring is met first at a left side if it goes round a part, and at a right one if a hole."""
    row_of, following = _link(first, sides, True)
    before, size = np.empty_like(following), 2 * sides.size
    for side in range(sides.size):
        before[following[side]] = side
        size += abs(sides[following[side]] - sides[side])
    points, ends = np.empty((size, 2)), np.empty(sides.size, np.int64)
    count = rings = 0
    for start in range(sides.size):
        if before[start] < 0:
            continue
        side, begun = start, count
        points[count, 0], points[count, 1] = top + row_of[side] - 0.5, sides[side]
        count += 1
        while before[side] >= 0:
            row, column, coming = top + row_of[side], np.int64(sides[side]), before[side]
            points[count, 0], points[count, 1] = row, column - 0.5
            count += 1
            step = 1 if sides[coming] > column else -1
            for corner in range(column, sides[coming], step):
                points[count, 0], points[count, 1] = row + 0.5 - side % 2, corner + (step - 1) / 2
                count += 1
            before[side], side = -1, coming
        if start % 2:
            count = begun
        else:
            ends[rings] = count
            rings += 1
    return points[:count], ends[:rings]


@kernel
def _polygon_rings(
    first: np.ndarray, sides: np.ndarray, top: int
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Closed rings of corners (column, row), where each ends, and the ring that is its shore.

    A ring that comes to a corner twice is split there, since a valid one may not touch itself.
    """
    row_of, following = _link(first, sides, False)
    corners, ends = np.empty((3 * sides.size, 2), np.int32), np.empty(sides.size, np.int64)
    # The walk so far, with a key for each corner: the first side that ends there.
    walk, keys = np.empty((2 * sides.size + 1, 2), np.int32), np.empty(2 * sides.size + 1, np.int64)
    place = np.full(2 * sides.size, -1)
    shore, shore_of_side = np.empty(sides.size, np.int64), np.full(sides.size, -1)
    count = rings = 0
    for start in range(sides.size):
        if shore_of_side[start] >= 0:
            continue
        side, depth, first_ring, walked = start, 0, rings, [start]
        while True:
            coming = following[side]
            is_straight = sides[coming] == sides[side]
            for end in range(0 if is_straight else 2):
                at = coming if end else side
                line = row_of[at] + (at % 2 != end)
                key = _corner_key(first, sides, at, row_of[at], line)
                if place[key] >= 0:
                    count = _close(walk[place[key] : depth], corners, count)
                    ends[rings], rings = count, rings + 1
                    for _ in range(depth - place[key] - 1):
                        depth -= 1
                        place[keys[depth]] = -1
                else:
                    walk[depth, 0], walk[depth, 1], keys[depth] = sides[at], top + line, key
                    place[key], depth = depth, depth + 1
            if coming == start:
                break
            side = coming
            walked.append(side)
        count = _close(walk[:depth], corners, count)
        ends[rings], rings = count, rings + 1
        for index in range(depth):
            place[keys[index]] = -1
        # The walk began at a part's first corner, or else at a hole, just right of that part's run.
        own = shore_of_side[start - 1] if start % 2 else rings - 1
        for ring in range(first_ring, rings):
            shore[ring] = own
        for side in walked:
            shore_of_side[side] = own
    return corners[:count], ends[:rings], shore[:rings]


@kernel
def _corner_key(first: np.ndarray, sides: np.ndarray, side: int, row: int, line: int) -> int:
    """A number for one end of a side, which is the same for the two sides that meet at a corner."""
    if line > row:
        return 2 * side + 1
    low, high = first[max(row - 1, 0)], first[row]
    while low < high:
        middle = (low + high) // 2
        if sides[middle] == sides[side]:
            return 2 * int(middle) + 1
        low, high = (middle + 1, high) if sides[middle] < sides[side] else (low, middle)
    return 2 * side


@kernel
def _close(ring: np.ndarray, corners: np.ndarray, count: int) -> int:
    for index in range(len(ring) + 1):
        at = index if index < len(ring) else 0
        corners[count + index, 0], corners[count + index, 1] = ring[at, 0], ring[at, 1]
    return count + len(ring) + 1
