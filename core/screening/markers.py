"""Values that stand for "no height" without having been declared so."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
from scipy import ndimage

from ..runtime.parallel import blocks, spread
from . import shores
from .survey import Survey, sample_cells

_CUSTOMARY = (-999, -9999, -99999, -32768, -32767, 32767, 65535, -(2**31), 2**31 - 1, 2**32 - 1)
_HUGE = 1e30
_CUSTOMARY_GAP = 500  # the deepest trenches pass -9999 m, but never as a leap of this much
_MOST_TALLIED = 20_000
_WIDEST_SMEAR = 24
_AROUND = np.ones((3, 3), bool)


def extremes(values: np.ndarray) -> tuple[float, float]:
    """NaN where there are no values."""

    def of(rows: slice) -> tuple[float, float]:
        return np.fmin.reduce(values[rows], axis=None), np.fmax.reduce(values[rows], axis=None)

    low, high = np.transpose(spread(of, blocks(*values.shape)))
    return float(np.fmin.reduce(low)), float(np.fmax.reduce(high))


def is_customary(values: np.ndarray, marker: float) -> bool:
    """Whether it is one of the usual markers, and the lowest or highest value by a long way."""
    if marker not in _CUSTOMARY and not abs(marker) > _HUGE:
        return False
    rest = extremes(np.where(values == marker, np.nan, values))
    nearest = rest[marker > rest[0]]
    return nearest in _CUSTOMARY or not abs(nearest - marker) <= _CUSTOMARY_GAP


def next_marker(
    heights: np.ndarray, ground: Survey, wall: float, keep: float | None
) -> tuple[float, np.ndarray, bool] | None:
    """A marker's value, its cells, and whether it has been smeared."""
    lowest, highest = extremes(heights)
    for value in _suspects(heights, ground, wall, lowest, highest):
        if value == keep:
            continue
        cells = heights == value
        if heights.dtype == np.float64 and not ground.low <= value <= ground.high:
            cells = np.abs(heights - value) <= 1e-12 * abs(value)
        found = np.flatnonzero(cells)
        tallies = shores.tally_cells(
            heights, found[:: 1 + found.size // _MOST_TALLIED], ground.step, wall
        )
        sides = max(tallies[shores.SIDES], 1)
        if (
            (found.size >= 3 and tallies[shores.WALLS] >= 0.6 * sides and _has_terrain(tallies))
            or (value in (lowest, highest) and is_customary(heights, value))
            or (found.size >= 3 and _stands_apart(heights, cells, value, wall))
        ):
            return value, cells, is_smeared(tallies)
        if tallies[shores.SHEER] >= 0.5 * sides and _is_one_sided(heights, ground, value, wall):
            return value, cells, True
    return None


def is_smeared(tallies: np.ndarray) -> bool:
    return bool(tallies[shores.SMEARED] > 0.15 * tallies[shores.SIDES])


def smear_of(heights: np.ndarray, marked: np.ndarray, ground: Survey, wall: float) -> np.ndarray:
    """``marked``, and the cells into which resampling has mixed their value."""
    smear = _widened(heights, marked | np.logical_or(*_wild(heights, ground, wall)))
    # A small void may be left as no more than a dent, with none of the marker's own value.
    steps = _steepest(heights, smear)
    usual = steps[sample_cells(steps.shape)]
    if np.any(usual > 0):
        dents = steps > 4 * np.quantile(usual[usual > 0], 0.95)
        dents &= steps > 10 * ground.step
        if dents.any():
            smear |= ndimage.binary_dilation(dents, _AROUND)
    return smear & ~np.isnan(heights)


def _suspects(
    heights: np.ndarray, ground: Survey, wall: float, lowest: float, highest: float
) -> Iterator[float]:
    """Cubic resampling overshoots a marker, which is then the commonest wild value but no extreme."""
    sample = heights[sample_cells(heights.shape, 0)]
    wild, counts = np.unique(
        sample[np.logical_or(*_wild(sample, ground, wall))], return_counts=True
    )
    if counts.max(initial=0) >= 3:
        yield float(wild[counts.argmax()])
    beyond = {lowest: ground.low - lowest, highest: highest - ground.high}
    for value in sorted(beyond, key=beyond.__getitem__, reverse=True):
        if beyond[value] > wall or value in (0, *_CUSTOMARY) or abs(value) > _HUGE:
            yield value


def _has_terrain(tallies: np.ndarray) -> bool:
    """A block on a level plain is a test surface, and neither of its heights is a marker."""
    return bool(tallies[shores.CHANGES] >= 0.02 * tallies[shores.STEPS])


def _stands_apart(heights: np.ndarray, cells: np.ndarray, value: float, wall: float) -> bool:
    low, high = extremes(np.where(cells, np.nan, heights))
    return low < high and max(low - value, value - high) > max(wall, 2 * (high - low))


def _wild(values: np.ndarray, ground: Survey, wall: float) -> tuple[np.ndarray, np.ndarray]:
    """Those far below the terrain, and those far above it."""
    margin = max(wall, ground.high - ground.low, 20 * ground.step)
    with np.errstate(over="ignore"):
        return values < ground.low - margin, values > ground.high + margin


def _is_one_sided(heights: np.ndarray, ground: Survey, value: float, wall: float) -> bool:
    """A multifractal has sheer peaks, and a Lévy surface both peaks and pits, as true terrain.

    A marker's pits come with no peaks but its own overshoot. A marker's peak is a round number.
    """
    below, above = _wild(heights, ground, wall)
    if value > ground.high:
        return bool(
            value == round(value)
            and not below.any()
            and np.all(heights[above] == value)
            and above.any()
        )
    near = ndimage.binary_dilation(below, _AROUND, 8)
    rest = np.where(near, np.nan, heights)
    steps = _steepest(heights, near)[sample_cells(heights.shape)]
    sides = rest[:-2, 1:-1], rest[2:, 1:-1], rest[1:-1, :-2], rest[1:-1, 2:]
    peaks = rest[1:-1, 1:-1] - np.maximum.reduce(sides)
    calm = np.quantile(steps[steps > 0], 0.75) if steps.any() else 0
    return bool(below.any() and not (above & ~near).any() and not np.any(peaks > 5 * calm))


def _widened(heights: np.ndarray, marked: np.ndarray) -> np.ndarray:
    """Ring by ring, until a ring's steps are no greater than those just beyond it."""
    for _ in range(_WIDEST_SMEAR):
        wider = ndimage.binary_dilation(marked, _AROUND)
        widest = ndimage.binary_dilation(wider, _AROUND, 2)
        ring = _steepest(heights, marked)[wider & ~marked]
        beyond = _steepest(heights, widest)[ndimage.binary_dilation(widest, _AROUND) & ~widest]
        if not ring.size or not beyond.size or np.mean(ring**2) <= 3 * np.median(beyond**2) + 1e-12:
            break
        marked = wider
    return marked


def _steepest(heights: np.ndarray, without: np.ndarray) -> np.ndarray:
    """Each cell's greatest step to a neighbour, leaving out some cells; 0 where there is none."""
    kept = np.where(without, np.nan, heights)
    steps = np.zeros(heights.shape)
    for source, target in ((kept, steps), (kept.T, steps.T)):
        step = np.abs(np.subtract(source[1:], source[:-1], dtype=float))
        np.fmax(target[1:], step, out=target[1:])
        np.fmax(target[:-1], step, out=target[:-1])
    return steps


def clear_customary(values: np.ndarray, keep: float | None) -> Iterator[tuple[float, int]]:
    """For a raster that is no DEM: make NaN of the usual markers, and give each with its count."""
    while found := [v for v in extremes(values) if v != keep and is_customary(values, v)]:
        cells = values == found[0]
        values[cells] = np.nan
        yield found[0], int(np.count_nonzero(cells))
