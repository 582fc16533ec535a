"""The statistics of a DEM at each cell size, from its own to the coarsest that shows anything."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np
from scipy import ndimage

from ..errors import InputError
from ..grid import Grid
from ..nulltest.surrogates import fill_smoothly
from ..runtime.progress import Progress
from ..text import tr
from .distributions import WHOLE, Window, quantiles
from .flow import Flow
from .patches import Patches, local_patches
from .waves import Waves, measure_waves

LEAST_SIDE = 16  # cells, of the coarsest level
_LEAST_INNER_CELLS = 100  # whose neighbours all have data, for a level to be measured
_DETAIL = 1.5  # the Gaussian that parts a level's own detail from what coarser levels hold
_AREA_BINS, _BINS_PER_OCTAVE = 64, 2
_LEAST_IN_BIN, _LEAST_STREAM_AREA = 5, 8  # cells
_STEPS_PER_BIN = 8  # of the table in which a curve is looked up


class Level(NamedTuple):
    """Lengths are in this level's cells. The curves have a value for each bin of drainage area.

    ``roughness`` is the mean square of the `detail`, and ``steepness`` the mean `gradient`.
    ``slopes`` holds the quantiles of that.
    """

    elevation: np.ndarray
    waves: Waves
    roughness: Patches
    steepness: Patches
    slopes: np.ndarray
    slope_by_area: np.ndarray
    relief_by_area: np.ndarray
    concavity: float
    depression_share: float


def measure_levels(elevation: np.ndarray, grid: Grid, progress: Progress) -> tuple[Level, ...]:
    """The finest first. Each has cells twice as large as the last."""
    levels: list[Level] = []
    while _is_measurable(elevation):
        done = 1 - 4.0 ** -len(levels)
        levels.append(_measure(elevation, grid, progress.part(done, (3 + done) / 4)))
        elevation = _halved(elevation)
    if not levels:
        raise InputError(
            tr(
                "There is too little ground to imitate. It needs a piece of at least {side} × {side} "
                "cells with no nodata or water, and is better with hundreds each way."
            ).format(side=LEAST_SIDE)
        )
    return tuple(levels)


def _is_measurable(elevation: np.ndarray) -> bool:
    if min(elevation.shape) < LEAST_SIDE:
        return False
    inner = ndimage.minimum_filter(~np.isnan(elevation), 3, mode="constant")
    return bool(np.count_nonzero(inner) >= _LEAST_INNER_CELLS)


def _halved(elevation: np.ndarray) -> np.ndarray:
    """The mean of each 2 × 2 cells, where at least half have data, so that voids do not grow."""
    rows, columns = (side // 2 * 2 for side in elevation.shape)

    def sums(values: np.ndarray) -> np.ndarray:
        pairs = values[0:rows:2] + values[1:rows:2]
        return np.asarray(pairs[:, 0:columns:2] + pairs[:, 1:columns:2])

    counts = sums((~np.isnan(elevation)).astype(np.uint8))
    return np.where(counts >= 2, sums(fill_smoothly(elevation)) / 4, np.float32(np.nan))


def _measure(elevation: np.ndarray, grid: Grid, progress: Progress) -> Level:
    void, whole = np.isnan(elevation), fill_smoothly(elevation)
    flow = Flow(elevation, grid, progress)
    bins = area_bins(flow.area)
    slope_by_area = mean_by_area(np.maximum(flow.slope, 0), bins)
    share = np.count_nonzero(flow.flooded) / np.count_nonzero(~void)
    theta = concavity(flow)
    del flow

    def on_ground(values: np.ndarray) -> np.ndarray:
        progress.check()
        values[void] = np.nan
        return values

    return Level(
        elevation=elevation,
        waves=measure_waves(elevation, whole),
        roughness=local_patches(on_ground(detail(whole) ** 2), elevation),
        steepness=local_patches(gradient(elevation), elevation),
        slopes=quantiles(gradient(elevation)),
        slope_by_area=slope_by_area,
        relief_by_area=mean_by_area(on_ground(local_relief(whole)), bins),
        concavity=theta,
        depression_share=share,
    )


def concavity(flow: Flow, window: Window = WHOLE) -> float:
    """The θ of slope ∝ area^−θ, fitted to the mean slope in each octave of D8 drainage area.

    It is 0 where there are too few octaves.
    """
    area, slope = flow.d8_area[window], flow.slope[window]
    gathering = (area >= _LEAST_STREAM_AREA) & (slope > 0) & ~flow.flooded[window]
    octaves = np.frexp(area[gathering])[1]
    counts, sums = np.bincount(octaves), np.bincount(octaves, slope[gathering])
    held = np.flatnonzero(counts >= _LEAST_IN_BIN)
    if held.size < 2:
        return 0.0
    means = np.log2(sums[held] / counts[held])
    return -float(np.polyfit(held, means, 1, w=np.sqrt(counts[held]))[0])


def local_relief(surface: np.ndarray) -> np.ndarray:
    """How far each cell stands above the ground around it. It is negative in a valley."""
    relief: np.ndarray = surface - ndimage.gaussian_filter(surface, _DETAIL, truncate=3)
    return relief


def detail(surface: np.ndarray) -> np.ndarray:
    """The shortest waves alone. One `local_relief` would leave the curvature of larger forms."""
    return local_relief(local_relief(surface))


def gradient(surface: np.ndarray) -> np.ndarray:
    """The size of the gradient, in elevation for each cell."""
    down, across = np.gradient(surface)
    size: np.ndarray = np.sqrt(down * down + across * across)
    return size


def area_bins(area: np.ndarray) -> np.ndarray:
    """Each cell's place among the bins of drainage area, in steps of the look-up table."""
    bins: np.ndarray = (_BINS_PER_OCTAVE * _STEPS_PER_BIN * np.log2(area)).astype(np.int16)
    return bins


def mean_by_area(values: np.ndarray, bins: np.ndarray) -> np.ndarray:
    """The curve of ``values``, which may be NaN. Bins with too few cells follow their neighbours."""
    known = ~np.isnan(values)
    nearest = (bins[known] + _STEPS_PER_BIN // 2) // _STEPS_PER_BIN
    sums, counts = (
        ndimage.gaussian_filter1d(np.bincount(nearest, weights, _AREA_BINS).astype(float), 0.5)
        for weights in (values[known], None)
    )
    held = np.flatnonzero(counts >= _LEAST_IN_BIN)
    if not held.size:
        return np.zeros(_AREA_BINS)
    curve: np.ndarray = np.interp(np.arange(_AREA_BINS), held, sums[held] / counts[held])
    return curve


def at_area(curve: np.ndarray, bins: np.ndarray) -> np.ndarray:
    steps = np.arange(_AREA_BINS * _STEPS_PER_BIN) / _STEPS_PER_BIN
    found: np.ndarray = np.interp(steps, np.arange(_AREA_BINS), curve).astype(np.float32)[bins]
    return found
