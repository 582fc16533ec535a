"""Finds the values that may stand for nodata without being declared so, and the cells of each."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import compress

import numpy as np

from ..runtime.tiles import Tile
from ..runtime.tilewise import Cells, every_nth, in_memory, map_tasks, map_tiles, tiles_of
from . import rules, shores
from .survey import Survey, sampled

_MOST_TALLIED = 20_000  # cells of one value, which is ample to judge their sides
_ROUNDING = 1e-12  # resampling in double precision leaves a marker not quite level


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


def suspect_values(heights: Cells, spans: np.ndarray, ground: Survey) -> Iterator[float]:
    """The commonest value far from the ground, and then the extremes, the farther one first.

    Cubic resampling overshoots a marker, which is then no extreme.
    """
    sample = sampled(heights, 0)[0]
    far = sample[ground.gap(sample) > max(ground.relief, 20 * ground.step)]
    values, counts = np.unique(far, return_counts=True)
    if counts.max(initial=0) >= 3:
        yield float(values[counts.argmax()])
    for value in sorted(overall(spans), key=lambda value: -float(ground.gap(value))):
        if np.isnan(value):
            continue
        least_gap = 0 if rules.is_fill(value) else 10 * ground.step
        if ground.gap(value) > least_gap or rules.is_conventional(value):
            yield value


def holding(heights: Cells, value: float, ground: Survey) -> Cells:
    """The cells that hold ``value``."""
    if heights.dtype == np.float64 and ground.gap(value) > 0:
        return np.abs(heights - value) <= _ROUNDING * abs(value)
    equal: Cells = heights == value
    return equal


def evidence_of(heights: Cells, spans: np.ndarray, ground: Survey, value: float) -> rules.Evidence:
    """Of all the cells that hold ``value``. Only the tiles whose ``spans`` allow it are read."""
    width = np.int64(heights.shape[1])

    def find(tile: Tile) -> tuple[int, np.ndarray]:
        cells = np.flatnonzero(holding(heights[tile.rows], value, ground))
        return cells.size, cells[:_MOST_TALLIED] + tile.rows.start * width

    may_hold = in_memory(holding(np.clip(value, *spans.T), value, ground))
    counts, parts = zip(*map_tasks(heights, find, list(compress(tiles_of(heights), may_hold))))
    count, cells = sum(counts), np.concatenate(parts)
    if count >= _MOST_TALLIED:
        cells = every_nth(holding(heights, value, ground), 1 + count // _MOST_TALLIED)
    tallies = shores.tally_cells(heights, cells, ground.step)
    tallies[shores.CELLS] = count
    return rules.Evidence(np.array([value]), tallies[None], ground, heights.shape)


def evidence_at(heights: Cells, cells: Cells, ground: Survey, value: float) -> rules.Evidence:
    """Of a sample of the mask ``cells``, which hold ``value``."""
    sample = every_nth(cells, 1 + int(np.count_nonzero(cells)) // _MOST_TALLIED)
    tallies = shores.tally_cells(heights, sample, ground.step)
    return rules.Evidence(np.array([value]), tallies[None], ground, heights.shape)


def clear_customary(values: Cells, keep: float | None) -> Iterator[tuple[float, int]]:
    """For a raster that is no DEM: make NaN of the usual markers, and give each with its count."""
    while found := [v for v in extremes(values) if v != keep and _stands_alone(values, v)]:
        cells = values == found[0]
        values[cells] = np.nan
        yield found[0], int(np.count_nonzero(cells))


def _stands_alone(values: Cells, marker: float) -> bool:
    """Whether an extreme is a conventional marker, with no other value within a twentieth of it.

    Such a raster may well hold 999 or −1000, so only the values that are never data count.
    """

    def is_usual(value: float) -> bool:
        is_large = abs(value) > 10_000 or value in (-999, -9999)
        return is_large and rules.is_conventional(value)

    if np.isnan(marker) or not is_usual(marker):
        return False
    rest = extremes(np.where(values == marker, np.nan, values))
    nearest = rest[marker > rest[0]]
    return bool(np.isnan(nearest) or is_usual(nearest) or abs(nearest / marker - 1) > 0.05)
