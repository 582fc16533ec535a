"""Finds digitising errors in mapped rivers, which would be taken for sources and braids."""

from __future__ import annotations

import numpy as np

from ..geometry.planar import feet_within, lengths_of, point_along

_MARKS = np.linspace(0, 1, 9)  # the places along a segment at which it is compared with others
_LEAST_COPY = 4  # in tolerances; a shorter line is near its neighbours without being a copy


def overshoots(xy: np.ndarray, ends: np.ndarray, line: np.ndarray, tolerance: float) -> np.ndarray:
    """Marks the segments by which a line runs on past a junction, by ``tolerance`` or less."""
    degree, lengths = np.bincount(ends.ravel()), lengths_of(xy)
    marked = np.zeros(len(xy), bool)
    opens = np.append(True, line[1:] != line[:-1])
    for side, way, tips in ((0, 1, opens), (1, -1, np.roll(opens, -1))):
        for tip in np.flatnonzero(tips & (degree[ends[:, side]] == 1) & (lengths <= tolerance)):
            at, run = tip, lengths[tip]
            while run <= tolerance and 0 <= at + way < len(xy) and line[at + way] == line[tip]:
                if degree[ends[at, 1 - side]] > 2:
                    marked[min(tip, at) : max(tip, at) + 1] = True
                    break
                at += way
                run += lengths[at]
    return marked


def near_copies(xy: np.ndarray, line: np.ndarray, tolerance: float) -> np.ndarray:
    """Mark the segments of duplicate lines: those that lie wholly within ``tolerance`` of others.

    One line of each set of duplicates is left unmarked.
    """
    copies = np.zeros(line.max() + 1, bool)
    long = np.bincount(line, lengths_of(xy)) > _LEAST_COPY * tolerance
    # Looking first at one place on each line spares almost all the work.
    first = np.searchsorted(line, np.arange(copies.size + 1))
    middle = xy[(first[:-1] + first[1:] - 1) // 2].mean(axis=1)
    point, segment, _, _ = feet_within(middle, xy, tolerance)
    suspects = np.unique(point[(line[segment] != point) & long[point]])
    own = np.isin(line, suspects)
    owner = np.tile(line[own], _MARKS.size)
    marks = np.vstack([point_along(xy[own], along) for along in _MARKS[:, None]])
    point, segment, _, _ = feet_within(marks, xy, tolerance)
    beside, needed = line[segment], np.bincount(owner, minlength=copies.size)
    for earlier in (True, False):
        usable = (beside < owner[point]) if earlier else (beside > owner[point]) & ~copies[beside]
        covered = np.bincount(owner[np.unique(point[usable])], minlength=copies.size)
        copies |= (covered == needed) & (needed > 0) & ~_is_needed(copies, owner[point], beside)
    in_a_copy: np.ndarray = copies[line]
    return in_a_copy


def _is_needed(copies: np.ndarray, owner: np.ndarray, beside: np.ndarray) -> np.ndarray:
    """Mark the lines that must stay, because another was dropped as a duplicate of them."""
    needed = np.zeros(copies.size, bool)
    needed[beside[copies[owner]]] = True
    return needed
