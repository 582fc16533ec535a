"""Many lines or rings in one array: line i is ``xy[start[i]:start[i + 1]]``."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

Polygons = list[list[np.ndarray]]
Box = tuple[float, float, float, float]  # west, south, east, north


def joined(lines: Sequence[np.ndarray]) -> tuple[np.ndarray, np.ndarray]:
    """``xy`` and ``start``."""
    return np.vstack([np.empty((0, 2)), *lines]), np.cumsum([0, *map(len, lines)], dtype=np.int64)


def regrouped(xy: np.ndarray, start: np.ndarray, like: Polygons) -> Polygons:
    """The lines as parts, each with as many rings as its match in ``like``."""
    ends = start.tolist()
    lines = (xy[first:last] for first, last in zip(ends, ends[1:]))
    return [[next(lines) for _ in part] for part in like]


def edge_starts(start: np.ndarray) -> np.ndarray:
    """The vertices that another of the same line follows."""
    followed = np.ones(start[-1], bool)
    followed[start[1:] - 1] = False
    return np.flatnonzero(followed)


def subdivided(
    xy: np.ndarray, start: np.ndarray, pieces: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """With the step from each vertex to the next cut into that many equal ``pieces``."""
    counts, edges = np.ones(len(xy), np.int64), edge_starts(start)
    counts[edges] = np.maximum(pieces[edges], 1)
    if np.all(counts == 1):
        return xy, start
    first = np.append(0, np.cumsum(counts))
    dense, vertex = np.repeat(xy, counts, axis=0), np.repeat(np.arange(len(xy)), counts)
    done = np.arange(len(dense)) - first[vertex]
    new = np.flatnonzero(done)
    head, tail = xy[vertex[new]], xy[vertex[new] + 1]
    behind, total = done[new, None], counts[vertex[new], None]
    # This form rounds alike from either end, so neighbours keep their shared edge exactly.
    between = (head * (total - behind) + tail * behind) / total
    dense[new] = np.where(head == tail, head, between)
    return dense, first[start]


def clipped(rings: list[np.ndarray], box: Box) -> list[np.ndarray]:
    """A polygon within ``box``, or no rings, by Sutherland and Hodgman's method.

    It needs no valid polygon. Separate pieces stay joined by edges along the box.
    """
    west, south, east, north = box
    kept = []
    for ring in rings:
        for axis, limit, side in ((0, west, 1), (0, east, -1), (1, south, 1), (1, north, -1)):
            ring = _on_one_side(ring, axis, limit, side)
        if len(ring) > 3 and np.ptp(ring, axis=0).all():
            kept.append(ring)
        elif not kept:  # without its shell, a polygon has no holes
            break
    return kept


def _on_one_side(ring: np.ndarray, axis: int, limit: float, side: int) -> np.ndarray:
    inside = side * (ring[:, axis] - limit) >= 0
    if inside.all() or not inside.any():
        return ring[inside]
    crossing = np.flatnonzero(inside[:-1] != inside[1:])
    head, tail = ring[crossing], ring[crossing + 1]
    share = (limit - head[:, axis]) / (tail[:, axis] - head[:, axis])
    cuts = head + share[:, None] * (tail - head)
    cuts[:, axis] = limit
    kept = np.insert(ring[:-1], crossing + 1, cuts, axis=0)[
        np.insert(inside[:-1], crossing + 1, True)
    ]
    return np.vstack([kept, kept[:1]])
