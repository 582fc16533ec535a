"""Grows a terrain from coarse cells to fine, so that large valleys are there before small ones."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
from scipy import fft, ndimage

from ..grid import Grid
from ..runtime.progress import Progress
from ..runtime.seeds import stream
from .depressions import with_depression_share
from .distributions import WHOLE, Window
from .levels import LEAST_SIDE, Level
from .patches import spread_out
from .shaping import Shaper, Stage

# From the finest cells; the last serves all coarser ones. Rounds are cheap on coarse cells, but a wide
# margin there would hold much of the relief, where nothing measures it. On fine cells, a strong pull
# leaves smooth facets and gorges, and a deep cut shows as a canal.
_STAGES = (
    Stage(rounds=2, margin=12, pull_exponent=0.15, deep_cuts=False),
    Stage(rounds=5, margin=6, pull_exponent=0.3, deep_cuts=False),
    Stage(rounds=8, margin=4, pull_exponent=0.45, deep_cuts=False),
    Stage(rounds=8, margin=4, pull_exponent=0.5, deep_cuts=True),
)
_WARP, _WARP_SPACING = 0.4, 6  # the RMS shift in coarse cells, and its spacing in fine ones
# A small terrain has room for one or two large landforms, which chance may make a dome or a basin.
_SKETCHES, _MOST_SKETCH_CELLS = 5, 72**2


def grow(
    levels: Sequence[Level],
    shape: tuple[int, int],
    grid: Grid,
    river_cut: bool,
    seed: int,
    progress: Progress,
) -> np.ndarray:
    """A float32 surface with the statistics of the ``levels``, in their unit.

    Several sketches are grown on the coarsest cells, and the one that is most like the DEM goes on.
    """
    count = min(len(levels), (min(shape) // LEAST_SIDE).bit_length())
    stages = [_STAGES[min(depth, len(_STAGES) - 1)] for depth in range(count)]
    sizes = [[-(-side // 2**depth) for side in shape] for depth in range(count)]
    sketched = [depth for depth in range(count) if math.prod(sizes[depth]) <= _MOST_SKETCH_CELLS]
    work = 1 + sum(stage.rounds / 4**depth for depth, stage in enumerate(stages))
    surfaces: list[np.ndarray] = []
    window, done = WHOLE, 0.0
    for depth in reversed(range(count)):
        coarse_window, (padded, window) = window, _with_margin(sizes[depth], stages[depth].margin)
        shaper = Shaper(levels[depth], padded, window, grid, stages[depth], progress)
        randoms = [stream(seed, depth, index) for index in range(_SKETCHES)]
        if surfaces:
            surfaces = [
                shaper.refined(_enlarged(surface, coarse_window, shaper, random), random)
                for surface, random in zip(surfaces, randoms)
            ]
        else:
            surfaces = [*map(shaper.start, randoms if river_cut and sketched else randoms[:1])]
        for _ in range(stages[depth].rounds):
            surfaces = [
                shaper.round(surface, river_cut, random)
                for surface, random in zip(surfaces, randoms)
            ]
            done += 1 / 4**depth
            progress.update(done / work)
        if len(surfaces) > 1 and depth == min(sketched):
            surfaces = [min(surfaces, key=shaper.misfit)]
    surface = shaper.finished(surfaces.pop())[window]
    del shaper
    surface = surface - float(surface.mean(dtype=float))
    return with_depression_share(surface, levels[0].depression_share, grid, progress)


def _with_margin(size: Sequence[int], margin: int) -> tuple[tuple[int, int], Window]:
    """A shape that is quick to transform, and the window of that ``size`` in its middle."""
    rows, columns = (fft.next_fast_len(side + 2 * margin, real=True) for side in size)
    top, left = (rows - size[0]) // 2, (columns - size[1]) // 2
    return (rows, columns), (slice(top, top + size[0]), slice(left, left + size[1]))


def _enlarged(
    coarse: np.ndarray, coarse_window: Window, fine: Shaper, random: np.random.Generator
) -> np.ndarray:
    """On cells half as large, and warped a little, so that no valley keeps to the coarse grid."""
    places = np.empty((2, *fine.shape), np.float32)
    for axis, side in enumerate(fine.shape):
        shifts = random.standard_normal([n // _WARP_SPACING + 1 for n in fine.shape], np.float32)
        centres = (np.arange(side) + 0.5 - fine.window[axis].start) / 2 - 0.5
        places[axis] = spread_out(_WARP * shifts, fine.shape, _WARP_SPACING)
        places[axis] += np.expand_dims(centres + coarse_window[axis].start, 1 - axis)
    enlarged: np.ndarray = ndimage.map_coordinates(coarse, places, order=3, mode="reflect")
    return enlarged
