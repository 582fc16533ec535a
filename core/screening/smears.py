"""The cells into which resampling has mixed a nodata marker."""

from __future__ import annotations

import numpy as np

from ..runtime.parallel import row_strips
from ..runtime.tiles import Tile
from ..runtime.tilewise import Cells, map_overlap, map_tiles, persist, zeros_like
from .nearby import steps_from, widened
from .survey import Survey, sampled

_WIDEST, _FRINGE, _FARTHEST = 14, 4, 24
_RING = np.argwhere(np.pad(np.zeros((5, 5), bool), 1, constant_values=True))


def nearer_to_marker(heights: Cells, ground: Survey, marker: float) -> np.ndarray:
    """The cells that lie a third or more of the way from the terrain to a marker outside it."""
    if ground.low <= marker <= ground.high:
        equal: np.ndarray = heights == marker
        return equal
    if marker < ground.low:
        return heights < ground.low + (marker - ground.low) / 3
    return heights > ground.high + (marker - ground.high) / 3


def smear_of(heights: Cells, marked: Cells, ground: Survey, marker: float) -> np.ndarray:
    """With ``marked`` itself. One kernel made it all, so it has one width."""
    reach = steps_from(marked, _FARTHEST)
    seeds = nearer_to_marker(heights, ground, marker)
    # Steep true ground may lie that far towards a marker that is near, but not apart from it.
    if min(abs(marker - ground.low), abs(marker - ground.high)) < 2 * (ground.high - ground.low):
        seeds &= reach <= 3
    reach = persist(steps_from(persist(seeds | marked), _FARTHEST))
    width, usual = _width(heights, reach)
    rest = np.where(reach <= width, np.nan, heights)
    # The kernel reaches a little farther in some places than round most of the ring.
    fringe = (reach <= width + _FRINGE) & (_steepest(rest) > 3 * usual)
    rest = persist(np.where(fringe, np.nan, rest))
    dents = _dents(rest if marker < ground.low else -rest, ground)
    smear = np.isnan(rest) | widened(dents, int(np.clip(width, 1, 3)))
    return persist(smear & ~np.isnan(heights))


def fades_out(heights: Cells, marked: Cells, ground: Survey, marker: float) -> bool:
    """Whether many of the cells beside a marker are nearly that value too."""
    if ground.low <= marker <= ground.high:
        return False
    beside = heights[widened(marked, 1) & ~marked]
    return bool(beside.size and nearer_to_marker(beside, ground, marker).mean() > 0.3)


def cliff_cells(heights: Cells, least: float) -> int:
    """How many have a step of over ``least``, and ten times the steepest usual one."""
    steps = _steepest(heights)
    (usual,) = sampled(steps, 1)
    return (
        int(np.count_nonzero(steps > max(least, 10 * np.quantile(usual, 0.9)))) if usual.size else 0
    )


def _width(heights: Cells, reach: Cells) -> tuple[int, float]:
    """From the steepest ring, as far as the last whose steps outward are far above those beyond.

    Also gives the usual step beyond.
    """

    def outward(tile: Tile, values: np.ndarray, near: np.ndarray) -> np.ndarray:
        found, down, own = [], slice(tile.own.start, tile.own.stop + 1), tile.own
        for z, ring in ((values[down], near[down]), (values[own].T, near[own].T)):
            inner = np.minimum(ring[1:], ring[:-1])
            chosen = (ring[1:] != ring[:-1]) & (inner < _WIDEST + 8) & ~np.isnan(z[1:] + z[:-1])
            rise = np.subtract(z[1:][chosen], z[:-1][chosen], dtype=float)
            found.append([inner[chosen], np.abs(rise)])
        return np.hstack(found)

    ring, step = np.hstack(map_tiles(outward, heights, reach, halo=1))
    # Not the mean, which a few dents from other voids would sway.
    sizes = np.array([np.quantile(step[ring == k], 0.85) for k in np.unique(ring)])
    width = int(np.argmax(sizes[:_WIDEST])) if sizes.size else 0
    while width < min(_WIDEST, sizes.size - 2):
        following = sizes[width + 1 : min(width + 3, sizes.size - 1)]
        if following.max() <= 2 * np.median(sizes[width + 2 :]):
            break
        width += 1
    usual = float(np.median(sizes[width + 1 :])) if sizes.size > width + 1 else np.inf
    return max(width, 1), usual  # the faint edge of a smear hides among the usual steps


def _dents(heights: np.ndarray, ground: Survey) -> Cells:
    """A small void may be left as no more than a steep little pit."""
    steps = _steepest(heights)
    (usual,) = sampled(steps, 1)
    if not np.any(usual > 0):
        return zeros_like(heights, bool)
    least = max(3 * float(np.quantile(usual[usual > 0], 0.9)), 5 * ground.step)

    def find(values: np.ndarray, steps: np.ndarray) -> np.ndarray:
        dents = np.zeros(values.shape, bool)
        row, column = np.nonzero(steps > least)
        padded = np.pad(np.nan_to_num(values, nan=np.inf), 3, "symmetric")
        for part in row_strips(row.size, len(_RING)):
            cells = row[part], column[part]
            ring = [padded[cells[0] + down, cells[1] + across] for down, across in _RING]
            rim = np.partition(ring, 4, axis=0)[4]
            dents[cells] = values[cells] < rim - steps[cells] / 3
        return dents

    return map_overlap(find, heights, steps, halo=3)


def _steepest(heights: Cells) -> Cells:
    return map_overlap(_greatest_steps, heights, halo=1)


def _greatest_steps(heights: np.ndarray) -> np.ndarray:
    """Each cell's greatest step to a neighbour; 0 where there is none."""
    steps = np.zeros(heights.shape)
    for source, target in ((heights, steps), (heights.T, steps.T)):
        step = np.abs(np.subtract(source[1:], source[:-1], dtype=float))
        np.fmax(target[1:], step, out=target[1:])
        np.fmax(target[:-1], step, out=target[:-1])
    return steps
