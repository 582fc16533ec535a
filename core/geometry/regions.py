"""Connected-component labelling: numbers the connected regions of a grid."""

from __future__ import annotations

import numpy as np

from ..runtime.jit import kernel
from ..runtime.parallel import row_strips, spread
from ..runtime.progress import SILENT, Progress
from ..runtime.sheets import Sheet
from ..runtime.tilewise import Cells, map_overlap, scratch_column


def label_regions(
    values: np.ndarray, member: np.ndarray, diagonals: bool, progress: Progress = SILENT
) -> tuple[np.ndarray, int]:
    """Number from 1, in reading order, the connected patches of ``member`` cells of one value.

    SciPy and scikit-image cannot do this: they label masks or integers, and water levels are floats.
    """
    labels = np.empty(values.shape, np.int32)
    strips = row_strips(*values.shape)
    counts = spread(
        lambda s: _label_strip(values[s], member[s], diagonals, labels[s]),
        strips,
        progress.part(0, 0.7),
    )
    if len(strips) == 1:
        return labels, counts[0]
    offsets = np.cumsum([0, *counts])
    ends = [[strip.start, strip.stop - 1] for strip in strips]
    parent = join_strips([values[e] for e in ends], [labels[e] for e in ends], offsets, diagonals)
    spread(
        lambda i: _relabel(labels[strips[i]].ravel(), parent[offsets[i] :]),
        range(len(strips)),
        progress.part(0.7, 1),
    )
    return labels, int(parent.max())


def join_strips(
    values: list[np.ndarray], labels: list[np.ndarray], offsets: np.ndarray, diagonals: bool
) -> np.ndarray:
    """Join the regions that continue from one strip of rows to the next.

    ``values`` and ``labels`` hold each strip's first and last rows. Returns a table that gives the
    final region of a strip's label, at the index ``offsets[strip] + label``.
    """
    parent = np.arange(offsets[-1] + 1, dtype=np.int32)
    for upper in range(len(values) - 1):
        level, label = (np.array([rows[upper][1], rows[upper + 1][0]]) for rows in (values, labels))
        _join_seam(level, label, offsets[upper], offsets[upper + 1], diagonals, parent)
    _renumber(parent)
    return parent


def boxes_of(labels: np.ndarray, count: int, top: int = 0) -> np.ndarray:
    """The bounding box of each label from 1, as its top, left, bottom and right.

    ``top`` is added to the rows. A label that is absent gets a top that is beyond its bottom.
    """
    boxes = np.tile(np.array([1 << 40, 1 << 40, 0, 0], np.int64), (count + 1, 1))
    _widen_boxes(labels, top, boxes)
    return boxes[1:]


def renumbered(labels: Cells, new_label: np.ndarray) -> Cells:
    """As ``relabel``, but also for a sheet."""
    if not isinstance(labels, Sheet):
        relabel(labels, new_label)
        return labels
    table = scratch_column(labels, new_label.size, np.int32)
    table.write_rows(0, new_label)
    return map_overlap(lambda old: table.mapped()[old, 0], labels)


def relabel(labels: np.ndarray, new_label: np.ndarray) -> None:
    """Replace, in place, each label but 0 by ``new_label[label]``."""
    table = np.ascontiguousarray(new_label, np.int32)
    spread(lambda strip: _relabel(labels[strip].ravel(), table), row_strips(*labels.shape))


@kernel
def _union(parent: np.ndarray, one: int, other: int) -> int:
    """Join two sets under the smaller root, and return it."""
    while parent[one] != one:
        parent[one] = parent[parent[one]]
        one = parent[one]
    while parent[other] != other:
        parent[other] = parent[parent[other]]
        other = parent[other]
    parent[max(one, other)] = min(one, other)
    return min(one, other)


@kernel
def _renumber(parent: np.ndarray) -> int:
    """Replace each entry by the rank of its set's root; return the number of sets after 0."""
    count = 0
    for label in range(1, parent.size):
        if parent[label] == label:
            count += 1
            parent[label] = count
        else:
            parent[label] = parent[parent[label]]
    return count


@kernel
def _label_strip(values: np.ndarray, member: np.ndarray, diagonals: bool, out: np.ndarray) -> int:
    """Label one strip by union-find on its runs along the rows, which are far fewer than its cells.

    Two runs that touch do so where one of them starts, so only the starts need to be checked.
    """
    rows, columns = values.shape
    parent = np.empty(values.size + 2, np.int32)
    begins, starts = np.empty(columns, np.bool_), np.empty((2, columns + 1), np.uint32)
    parent[0] = runs = upper_runs = 0
    for row in range(rows):
        here, labels, own_starts = values[row], out[row], starts[row % 2]
        _mark_starts(here, member[row], begins)
        found = _number_runs(begins, member[row], runs, labels, own_starts)
        above, upper = values[max(row - 1, 0)], out[max(row - 1, 0)]
        for start in own_starts[:found]:
            other = _touched(above, upper, start, here[start], diagonals) if row else 0
            parent[labels[start]] = other if other else labels[start]
        for start in starts[1 - row % 2, :upper_runs]:
            other = _touched(here, labels, start, above[start], diagonals)
            if (other != 0) & (parent[other] != upper[start]):
                _union(parent, int(upper[start]), int(other))
        runs, upper_runs = runs + found, found
    count = _renumber(parent[: runs + 1])
    _relabel(out.ravel(), parent)
    return count


@kernel
def _mark_starts(values: np.ndarray, member: np.ndarray, out: np.ndarray) -> None:
    out[0] = member[0]
    for left in range(values.size - 1):
        out[left + 1] = member[left + 1] & (~member[left] | (values[left + 1] != values[left]))


@kernel
def _number_runs(
    begins: np.ndarray, member: np.ndarray, before: int, labels: np.ndarray, starts: np.ndarray
) -> int:
    """Label one row's runs after ``before``, list their ``starts``, and return how many there are.

    It has no branches, since the processor could not predict them.
    """
    found = 0
    for column in range(begins.size):
        starts[np.uint32(found)] = column
        found += begins[column]
        labels[column] = (before + found) * member[column]
    return found


@kernel
def _touched(
    values: np.ndarray, labels: np.ndarray, column: int, value: float, diagonals: bool
) -> int:
    """The label of a row's run of that ``value`` at ``column``, or diagonally to its left; or 0.

    If both cells have the value, they are in the same run.
    """
    left = np.uint32(column - (diagonals & (column > 0)))
    run: int = max(
        labels[column] * (values[column] == value), labels[left] * (values[left] == value)
    )
    return run


@kernel
def _join_seam(
    values: np.ndarray,
    labels: np.ndarray,
    upper_offset: int,
    lower_offset: int,
    diagonals: bool,
    parent: np.ndarray,
) -> None:
    columns, reach = values.shape[1], 1 if diagonals else 0
    for column in range(columns):
        if labels[1, column]:
            for above in range(max(column - reach, 0), min(column + reach + 1, columns)):
                if labels[0, above] and values[0, above] == values[1, column]:
                    _union(
                        parent, labels[0, above] + upper_offset, labels[1, column] + lower_offset
                    )


@kernel
def _relabel(labels: np.ndarray, table: np.ndarray) -> None:
    for cell in range(labels.size):
        label = labels[cell]
        labels[cell] = table[np.uint32(label)] * (label != 0)


@kernel
def _widen_boxes(labels: np.ndarray, top: int, boxes: np.ndarray) -> None:
    for row in range(labels.shape[0]):
        for column in range(labels.shape[1]):
            label = labels[row, column]
            if label:
                box = boxes[label]
                box[0], box[1] = min(box[0], top + row), min(box[1], column)
                box[2], box[3] = top + row + 1, max(box[3], column + 1)
