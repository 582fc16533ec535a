"""Smooths a DEM's elevations along its streams into a profile that never rises downstream."""

from __future__ import annotations

import numpy as np

from ..runtime.jit import kernel
from .stream_points import StreamPoints, from_outlet


def smooth_profile(
    points: StreamPoints, elevation: np.ndarray, is_bed: np.ndarray, vertical_step: float
) -> np.ndarray:
    """The elevation of each point without pits, dams and the steps that rounding makes.

    A profile that falls at every cell is kept as it is. Points that are not ``is_bed`` are
    interpolated along their stem, except at its ends, where there is nothing better.
    """
    is_end = (np.diff(points.stem, prepend=-1) != 0) | (np.diff(points.stem, append=-1) != 0)
    used = np.flatnonzero(is_bed | is_end)
    if not used.size:
        return elevation.copy()
    begins_stem = np.diff(points.stem[used], prepend=-1) != 0
    levels = _isotonic_median(elevation[used], begins_stem)
    kept = _within_treads(levels, begins_stem, (levels == elevation[used]) | is_end[used])
    used, levels, begins_stem = used[kept], levels[kept], begins_stem[kept]
    along = np.cumsum(points.run)
    smoothed = np.interp(along, along[used], _tilt_treads(levels, begins_stem, vertical_step))
    # No tributary lies below the river that it joins.
    return from_outlet(smoothed, points.below, np.maximum)


def _treads(levels: np.ndarray, begins_stem: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Where each run of equal levels, or tread, starts; and the tread of each level."""
    begins = begins_stem | (np.diff(levels, prepend=levels[0]) != 0)
    return np.flatnonzero(begins), np.cumsum(begins) - 1


def _within_treads(levels: np.ndarray, begins_stem: np.ndarray, fits: np.ndarray) -> np.ndarray:
    """Whether each point lies from the first to the last of its tread that ``fits``.

    The others are a dam or a pit that was only cut off at that level, and are better interpolated.
    """
    (starts, tread), index = _treads(levels, begins_stem), np.arange(levels.size)
    first = np.minimum.reduceat(np.where(fits, index, index.size), starts)
    last = np.maximum.reduceat(np.where(fits, index, -1), starts)
    within: np.ndarray = (first[tread] <= index) & (index <= last[tread])
    return within


def _tilt_treads(levels: np.ndarray, begins_stem: np.ndarray, vertical_step: float) -> np.ndarray:
    """Turn a staircase into a ramp: tilt each tread about its middle.

    It rises by the smaller of the risers at its two ends. So equal steps become one even slope,
    while a reservoir stays level and its dam steep. A stem's first and last treads may be cut short,
    so each is taken to be at least as long as the tread next to it.
    """
    starts, tread = _treads(levels, begins_stem)
    counts = np.diff(starts, append=levels.size)
    is_first = begins_stem[starts]
    is_last = np.roll(is_first, -1)
    risers = np.where(is_first, vertical_step, np.diff(levels[starts], prepend=0))
    rise = np.minimum(risers, np.roll(risers, -1)) * ~(is_first & is_last)
    whole = np.maximum.reduce(
        [counts, np.roll(counts, -1) * is_first, np.roll(counts, 1) * is_last]
    )
    middle = starts - (whole - counts) * is_first + (whole - 1) / 2
    tilted: np.ndarray = levels + (rise / whole)[tread] * (np.arange(levels.size) - middle[tread])
    return tilted


@kernel
def _isotonic_median(elevation: np.ndarray, begins_stem: np.ndarray) -> np.ndarray:
    """For each stem, the lowest of the never-falling sequences of least absolute error.

    Unlike filling or carving, it removes whichever is shorter, the dam or the pit behind it.
    ``corners`` holds, in order, the levels at which the least error so far changes its slope. The
    highest is the best level for the latest point. Profiles are nearly sorted, so few are moved.
    """
    levels, corners, count = np.empty(elevation.size), np.empty(elevation.size), 0
    for point in range(elevation.size):
        if begins_stem[point]:
            count = 0
        own, place, copies = elevation[point], count, 1
        if count and corners[count - 1] > own:
            place, copies = count - 1, 2  # the highest corner gives way to a second copy
        while place and corners[place - 1] > own:
            corners[place - 1 + copies] = corners[place - 1]
            place -= 1
        corners[place] = corners[place + copies - 1] = own
        count += 1
        levels[point] = corners[count - 1]
    for point in range(elevation.size - 1, 0, -1):
        if not begins_stem[point]:
            levels[point - 1] = min(levels[point - 1], levels[point])
    return levels
