"""The cells into which resampling has mixed a nodata marker."""

from __future__ import annotations

import numpy as np

from ..runtime.parallel import row_strips
from ..runtime.tiles import Tile
from ..runtime.tilewise import Cells, map_overlap, map_tiles, persist, zeros_like
from .nearby import greatest_steps, steps_from, widened
from .survey import Survey, sampled

# In cells: the widest smear, how far its ragged edge goes beyond that, and how far rings are counted.
_WIDEST, _FRINGE, _FARTHEST = 14, 4, 24
_LEAST_WEIGHT = 0.01  # of the marker in a cell, for that cell to show a mixture
_LEAST_MIXED = 0.15  # of the cells beside a marker; a shift along one axis mixes only two sides
_RING = np.argwhere(np.pad(np.zeros((5, 5), bool), 1, constant_values=True))


def _nearer_to_marker(heights: Cells, ground: Survey, marker: float) -> np.ndarray:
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
    seeds = _nearer_to_marker(heights, ground, marker)
    # Steep true ground may lie that far towards a marker that is near, but not apart from it.
    if min(abs(marker - ground.low), abs(marker - ground.high)) < 2 * (ground.high - ground.low):
        seeds &= reach <= 3
    reach = persist(steps_from(persist(seeds | marked), _FARTHEST))
    width, usual = _width(heights, reach)
    rest = np.where(reach <= width, np.nan, heights)
    # The kernel reaches a little farther in some places than round most of the ring.
    fringe = (reach <= width + _FRINGE) & (greatest_steps(rest) > 3 * usual)
    rest = persist(np.where(fringe, np.nan, rest))
    dents = _dents(rest if marker < ground.most else -rest, ground)
    smear = np.isnan(rest) | widened(dents, int(np.clip(width, 1, 3)))
    return persist(smear & ~np.isnan(heights))


def part_way(
    heights: Cells, marked: Cells, ground: Survey, marker: float, has_ramps: bool
) -> Cells | None:
    """The cells beside a marker that lie between it and the ground, if they are enough to matter.

    Resampling mixes nearly every cell round a marker. A dike or a wall lies on the far side of the
    ground or within its range, and a gully meets the marker at a few cells only. Mixtures with 0
    often lie within the ground's range, and show only as ramps.
    """
    gap = float(ground.gap(marker))
    if not (gap > 0 or has_ramps):
        return None
    beside = persist(widened(marked, 1) & ~marked & ~np.isnan(heights))
    if has_ramps:
        return beside
    margin = max(_LEAST_WEIGHT * gap, min(gap / 2, 3 * ground.step))
    if marker < ground.low:
        between = beside & (heights < ground.low - margin)
    else:
        between = beside & (heights > ground.high + margin)
    is_common = np.count_nonzero(between) > _LEAST_MIXED * np.count_nonzero(beside)
    # Two cells are enough if they are far on the way to a marker that is itself far off.
    is_plain = gap > 2 * ground.relief and (
        np.count_nonzero(beside & _nearer_to_marker(heights, ground, marker)) >= 2
    )
    return between if is_common or is_plain else None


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
    steps = greatest_steps(heights)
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
