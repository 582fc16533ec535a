"""Grows a terrain from coarse cells to fine, so that large valleys are there before small ones."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
from scipy import fft, ndimage

from ..grid import Grid
from ..runtime.progress import Progress
from ..runtime.seeds import stream
from .depressions import with_depression_share
from .distributions import Window
from .levels import LEAST_SIDE, Level, concavity
from .patches import spread_out
from .shaping import Shaper

_ROUNDS = (3, 6, 10)  # on the finest cells, on the next, and on all coarser ones, which are cheap
# Cells that are grown beyond each edge and then cut off, with whatever the edge did to them. A
# wide margin on coarse cells would hold much of the relief, where nothing measures it.
_MARGINS = (12, 6, 4)
_FINE_LEVELS = 3  # on which a deep cut would show as a canal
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
    coarsest = min(len(levels), (min(shape) // LEAST_SIDE).bit_length()) - 1
    depths = range(coarsest, -1, -1)
    sizes = {depth: [-(-side // 2**depth) for side in shape] for depth in depths}
    is_sketch = {
        depth: rows * columns <= _MOST_SKETCH_CELLS for depth, (rows, columns) in sizes.items()
    }
    work = sum(_at(_ROUNDS, depth) / 4**depth for depth in depths) + 1
    surfaces: list[np.ndarray] = []
    before, done = None, 0.0
    for depth in depths:
        level, (padded, window) = levels[depth], _with_margin(sizes[depth], _at(_MARGINS, depth))
        shaper = Shaper(level, padded, window, grid, depth >= _FINE_LEVELS, progress)
        count = len(surfaces) or (_SKETCHES if is_sketch[depth] and river_cut else 1)
        randoms = [stream(seed, depth, index) for index in range(count)]
        if before is None:
            surfaces = [shaper.start(random) for random in randoms]
        else:
            surfaces = [
                shaper.refined(_enlarged(surface, before, shaper, random), random)
                for surface, random in zip(surfaces, randoms)
            ]
        for _ in range(_at(_ROUNDS, depth)):
            surfaces = [
                shaper.round(one, river_cut, random) for one, random in zip(surfaces, randoms)
            ]
            done += 1 / 4**depth
            progress.update(done / work)
        if count > 1 and not is_sketch.get(depth - 1):
            wanted = concavity(level.elevation, grid)
            surfaces = [min(surfaces, key=lambda one: abs(concavity(one[window], grid) - wanted))]
        before = window
        del shaper
    surface = surfaces.pop()[window]
    surface = surface - float(surface.mean(dtype=float))
    return with_depression_share(surface, levels[0].depression_share, grid, progress)


def _at(by_depth: Sequence[int], depth: int) -> int:
    return by_depth[min(depth, len(by_depth) - 1)]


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
