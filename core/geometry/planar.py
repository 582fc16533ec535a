"""Plane geometry on arrays: nearby segments, and points in polygons."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError
from ..runtime.jit import kernel
from ..text import tr

# Closed rings of (x, y). A point is inside if an odd number of the rings surround it.
Rings = Sequence[np.ndarray]


def segments_of(lines: Sequence[np.ndarray]) -> tuple[np.ndarray, np.ndarray]:
    """The lines' straight segments, indexed ``[segment, end, x or y]``, and the line of each."""
    if not len(lines):
        return np.empty((0, 2, 2)), np.empty(0, np.int64)
    points = np.vstack(lines).astype(float)
    owner = np.repeat(np.arange(len(lines)), [len(line) for line in lines])
    first = np.flatnonzero((owner[1:] == owner[:-1]) & np.any(points[1:] != points[:-1], axis=1))
    return np.stack([points[first], points[first + 1]], axis=1), owner[first]


def lengths_of(segments: np.ndarray) -> np.ndarray:
    lengths: np.ndarray = np.hypot(*(segments[:, 1] - segments[:, 0]).T)
    return lengths


def nearby_pairs(
    ours: np.ndarray, theirs: np.ndarray, reach: float
) -> tuple[np.ndarray, np.ndarray]:
    """Indices of all pairs of segments within ``reach`` of each other, and of some farther apart.

    Points are sampled along the segments, and a k-d tree finds those that are near each other.
    """
    from scipy.spatial import cKDTree  # slow to import, and most runs need no tree

    if not len(ours) or not len(theirs):
        return np.empty(0, np.int64), np.empty(0, np.int64)
    spacing = max(reach, np.concatenate([lengths_of(ours), lengths_of(theirs)]).mean())

    def samples(segments: np.ndarray) -> tuple[cKDTree, np.ndarray, float]:
        lengths = lengths_of(segments)
        counts = np.maximum(np.ceil(lengths / spacing), 1).astype(np.int64)
        owner = np.repeat(np.arange(len(segments)), counts)
        along = (np.arange(owner.size) - (np.cumsum(counts) - counts)[owner] + 0.5) / counts[owner]
        tree = cKDTree(point_along(segments[owner], along), balanced_tree=False)
        return tree, owner, float(np.max(lengths / counts)) / 2

    (our_tree, our_owner, our_gap), (their_tree, their_owner, their_gap) = (
        samples(ours),
        samples(theirs),
    )
    radius = (reach + our_gap + their_gap) * (1 + 1e-9)
    close = our_tree.sparse_distance_matrix(their_tree, radius, output_type="ndarray")
    pairs = np.unique(
        our_owner[close["i"]].astype(np.int64) * len(theirs) + their_owner[close["j"]]
    )
    return pairs // len(theirs), pairs % len(theirs)


def point_along(segments: np.ndarray, along: np.ndarray) -> np.ndarray:
    """The point at the fraction ``along`` of the way from each segment's start to its end."""
    points: np.ndarray = segments[:, 0] + along[:, None] * (segments[:, 1] - segments[:, 0])
    return points


def feet_within(
    points: np.ndarray, segments: np.ndarray, reach: float
) -> tuple[np.ndarray, np.ndarray, np.ndarray, np.ndarray]:
    """Project each point onto every segment within ``reach`` of it.

    Returns the point, the segment, the fraction along it and the distance, nearest pairs first.
    """
    point, segment = nearby_pairs(np.stack([points, points], axis=1), segments, reach)
    along, distance = project(points[point], segments[segment])
    close = np.flatnonzero(distance <= reach)
    close = close[np.argsort(distance[close], kind="stable")]
    return point[close], segment[close], along[close], distance[close]


def project(points: np.ndarray, segments: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For each point and its segment: the fraction along it of the nearest place, and the distance."""
    run = segments[:, 1] - segments[:, 0]
    along = np.clip(
        np.sum((points - segments[:, 0]) * run, axis=1) / np.sum(run * run, axis=1), 0, 1
    )
    return along, np.hypot(*(point_along(segments, along) - points).T)


def crossings(ours: np.ndarray, theirs: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Which of our segments cross one of theirs, and how far along."""
    one, other = nearby_pairs(ours, theirs, 0)
    a, b = ours[one, 1] - ours[one, 0], theirs[other, 1] - theirs[other, 0]
    gap = theirs[other, 0] - ours[one, 0]
    with np.errstate(divide="ignore", invalid="ignore"):
        along, across = cross(gap, b) / cross(a, b), cross(gap, a) / cross(a, b)
    meet = (along > 0) & (along < 1) & (across >= -1e-9) & (across <= 1 + 1e-9)
    return one[meet], along[meet]


def cross(a: np.ndarray, b: np.ndarray) -> np.ndarray:
    """The cross product of each pair of plane vectors."""
    product: np.ndarray = a[:, 0] * b[:, 1] - a[:, 1] * b[:, 0]
    return product


def signed_area(ring: np.ndarray) -> float:
    """Positive for a ring that runs anticlockwise."""
    return float(cross(ring[:-1] - ring[0], ring[1:] - ring[0]).sum()) / 2


def containing_polygon(points: np.ndarray, polygons: Sequence[Rings]) -> np.ndarray:
    """The index of a polygon that holds each point, or -1."""
    from scipy.spatial import cKDTree

    owner = np.full(len(points), -1)
    tree = cKDTree(points, balanced_tree=False)
    for index, rings in enumerate(polygons):
        corners = np.vstack(rings).astype(float)
        low, high = corners.min(axis=0), corners.max(axis=0)
        near = np.array(
            tree.query_ball_point((low + high) / 2, np.max(high - low) / 2, p=np.inf), int
        )
        if near.size:
            near = near[np.argsort(points[near, 1])]
            ring_ends = np.cumsum([len(ring) for ring in rings])
            owner[near[_inside(points[near, 0], points[near, 1], corners, ring_ends)]] = index
    return owner


@kernel
def _inside(
    x: np.ndarray, rising_y: np.ndarray, corners: np.ndarray, ring_ends: np.ndarray
) -> np.ndarray:
    """The even–odd rule: each side toggles the points to its left. They must be sorted by y."""
    inside = np.zeros(x.size, np.bool_)
    start = 0
    for end in ring_ends:
        for corner in range(start, end - 1):
            x0, y0, x1, y1 = (
                corners[corner, 0],
                corners[corner, 1],
                corners[corner + 1, 0],
                corners[corner + 1, 1],
            )
            for point in range(
                np.searchsorted(rising_y, min(y0, y1)), np.searchsorted(rising_y, max(y0, y1))
            ):
                if x[point] < x0 + (rising_y[point] - y0) * (x1 - x0) / (y1 - y0):
                    inside[point] = not inside[point]
        start = end
    return inside


def as_pairs(points: ArrayLike, name: str) -> np.ndarray:
    """As floats of shape (n, 2). A row of all the x over a row of all the y is refused."""
    try:
        pairs = np.asarray(points, float)
        if pairs.ndim == 1 or pairs.shape[-1:] == (2,):
            return pairs.reshape(-1, 2)
    except (TypeError, ValueError):
        pass
    raise InputError(tr("{name} must be pairs of numbers.").format(name=name))
