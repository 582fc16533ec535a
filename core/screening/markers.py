"""Values that stand for "no height" without having been declared so."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from itertools import compress
from typing import Callable

import numpy as np

from ..runtime.tiles import Tile
from ..runtime.tilewise import Cells, every_nth, map_tasks, map_tiles, tiles_of
from . import shores
from .nearby import widened
from .smears import nearer_to_marker
from .spikes import find_spikes
from .survey import Survey, sampled

_CUSTOMARY = (-999, -9999, -99999, -32768, -32767, 32767, 65535, -(2**31), 2**31 - 1, 2**32 - 1)
_HUGE = 1e30
_CUSTOMARY_GAP = 500  # the deepest trenches pass -9999 m, but never as a leap of this much
_MOST_TALLIED = 20_000

_Mask = Callable[[Cells], np.ndarray]


def extremes(values: Cells) -> tuple[float, float]:
    """NaN where there are no values."""
    return overall(tile_extremes(values))


def tile_extremes(values: Cells) -> np.ndarray:
    """A row of the lowest and highest for each tile."""

    def of(_: Tile, part: np.ndarray) -> tuple[float, float]:
        return np.fmin.reduce(part, axis=None), np.fmax.reduce(part, axis=None)

    return np.array(map_tiles(of, values), float)


def overall(spans: np.ndarray) -> tuple[float, float]:
    return float(np.fmin.reduce(spans[:, 0])), float(np.fmax.reduce(spans[:, 1]))


def is_customary(values: Cells, marker: float) -> bool:
    """Whether it is one of the usual markers, and the lowest or highest value by a long way."""
    if marker not in _CUSTOMARY and not abs(marker) > _HUGE:
        return False
    rest = extremes(np.where(values == marker, np.nan, values))
    nearest = rest[marker > rest[0]]
    return nearest in _CUSTOMARY or not abs(nearest - marker) <= _CUSTOMARY_GAP


def next_marker(
    heights: Cells, spans: np.ndarray, ground: Survey, wall: float, keep: float | None
) -> tuple[float, np.ndarray, bool] | None:
    """A marker's value, its cells, and whether it has been smeared, given ``tile_extremes``."""
    lowest, highest = overall(spans)
    for value in _suspects(heights, ground, wall, lowest, highest):
        if value == keep:
            continue
        is_loose = heights.dtype == np.float64 and not ground.low <= value <= ground.high
        holding = partial(_holding, value, is_loose)
        may_hold = holding(np.clip(value, *spans.T))
        count, sample = _count_and_sample(heights, holding, may_hold)
        tallies = shores.tally_cells(heights, sample, ground.step, wall)
        sides = max(tallies[shores.SIDES], 1)
        if (
            (count >= 3 and tallies[shores.WALLS] >= 0.6 * sides and _has_terrain(tallies))
            or (value in (lowest, highest) and is_customary(heights, value))
            or (count >= 3 and _stands_apart(heights, holding, value, wall))
        ):
            return value, holding(heights), is_smeared(tallies)
        if tallies[shores.SHEER] >= 0.5 * sides and _is_one_sided(heights, ground, value, wall):
            return value, holding(heights), True
    return None


def _holding(value: float, is_loose: bool, heights: Cells) -> np.ndarray:
    return np.abs(heights - value) <= 1e-12 * abs(value) if is_loose else heights == value


def _count_and_sample(
    heights: Cells, holding: _Mask, may_hold: np.ndarray
) -> tuple[int, np.ndarray]:
    """In one pass over the tiles that may hold any, where the cells are as few as a true peak's."""
    width = np.int64(heights.shape[1])

    def find(tile: Tile) -> tuple[int, np.ndarray]:
        cells = np.flatnonzero(holding(heights[tile.rows]))
        return cells.size, cells[:_MOST_TALLIED] + tile.rows.start * width

    counts, cells = zip(*map_tasks(heights, find, list(compress(tiles_of(heights), may_hold))))
    if (count := sum(counts)) < _MOST_TALLIED:
        return count, np.concatenate(cells)
    return count, every_nth(holding(heights), 1 + count // _MOST_TALLIED)


def is_smeared(tallies: np.ndarray) -> bool:
    return bool(tallies[shores.SMEARED] > 0.15 * tallies[shores.SIDES])


def _suspects(
    heights: Cells, ground: Survey, wall: float, lowest: float, highest: float
) -> Iterator[float]:
    """Cubic resampling overshoots a marker, which is then the commonest wild value but no extreme."""
    sample = sampled(heights, 0)[0]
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


def _stands_apart(heights: Cells, holding: _Mask, value: float, wall: float) -> bool:
    def is_far(low: float, high: float) -> bool:
        return max(low - value, value - high) > max(wall, 2 * (high - low))

    # A sample is narrower than the whole and no nearer, so it can rule this out.
    sample = sampled(heights, 0)[0]
    others = sample[~(holding(sample) | np.isnan(sample))]
    if others.size and not is_far(float(others.min()), float(others.max())):
        return False
    low, high = extremes(np.where(holding(heights), np.nan, heights))
    return low < high and is_far(low, high)


def _wild(values: np.ndarray, ground: Survey, wall: float) -> tuple[np.ndarray, np.ndarray]:
    """Those far below the terrain, and those far above it."""
    margin = max(wall, ground.high - ground.low, 20 * ground.step)
    with np.errstate(over="ignore"):
        return values < ground.low - margin, values > ground.high + margin


def _is_one_sided(heights: Cells, ground: Survey, value: float, wall: float) -> bool:
    """A multifractal has sheer peaks, and a Lévy surface both peaks and pits, as true terrain.

    A marker's pits come with no peaks but its own overshoot. A marker's peak is a round number.
    """
    if not np.logical_or(*_wild(np.array(value), ground, wall)):
        return False
    near = nearer_to_marker(heights, ground, value)
    if value > ground.high:
        return bool(value == round(value) and not (near & (heights != value)).any())
    rest = np.where(widened(near, 8), np.nan, heights)
    cells, _ = find_spikes(rest)
    low, high = extremes(rest)
    peaks = rest.ravel()[cells] > np.fmin(rest.ravel()[cells - 1], rest.ravel()[cells + 1])
    return not peaks.any() and low - value > high - low


def clear_customary(values: Cells, keep: float | None) -> Iterator[tuple[float, int]]:
    """For a raster that is no DEM: make NaN of the usual markers, and give each with its count."""
    while found := [v for v in extremes(values) if v != keep and is_customary(values, v)]:
        cells = values == found[0]
        values[cells] = np.nan
        yield found[0], int(np.count_nonzero(cells))
