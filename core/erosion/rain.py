"""Where storms fall."""

from __future__ import annotations

import numpy as np

from ..errors import InputError
from ..runtime.jit import kernel
from ..runtime.seeds import child_seed, stream
from ..text import tr
from .checks import require_range

_MOST_OROGRAPHIC = 100  # a larger ratio could reject nearly every cell that is drawn


class Rain:
    """Draws valid cells in proportion to ``weights``, times a factor that is linear in elevation.

    The factor is ``orographic`` times as large on the highest cell as on the lowest.
    """

    def __init__(
        self, valid: np.ndarray, weights: np.ndarray | None, orographic: float, seed: int
    ) -> None:
        require_range(tr("Orographic ratio"), orographic, 1 / _MOST_OROGRAPHIC, _MOST_OROGRAPHIC)
        self._random, self._orographic = stream(seed), orographic
        # Seeds the storms' random turns. The shift leaves room to add a storm's number to it.
        self.key = child_seed(seed, 1) >> 2
        wet = valid if weights is None else valid & (weights > 0)
        self._count = np.count_nonzero(wet)
        if not self._count:
            raise InputError(tr("The rain raster is zero on every cell, so no storm can fall."))
        self._cells = None if wet.all() else np.flatnonzero(wet).astype(np.int32)
        self._table = None if weights is None else _alias_table(weights[wet].astype(np.float64))

    def draw(self, storms: int, height: np.ndarray) -> np.ndarray:
        """The cells on which the next ``storms`` storms fall, as indices into the flat ``height``."""
        if self._orographic == 1:
            return self._draw_by_weight(storms)
        low, high = np.fmin.reduce(height), np.fmax.reduce(height)
        if low == high:
            return self._draw_by_weight(storms)
        # Rejection sampling: keep each cell drawn with a probability that is linear in elevation.
        at_low, at_high = np.array([1, self._orographic]) / max(1, self._orographic)
        kept, missing = [], storms
        while missing > 0:
            cells = self._draw_by_weight(min(storms, 2 * missing) + 64)
            chance = at_low + (height[cells] - low) * ((at_high - at_low) / (high - low))
            kept.append(cells.compress(self._random.random(cells.size) < chance))
            missing -= kept[-1].size
        return np.concatenate(kept)[:storms]

    def _draw_by_weight(self, storms: int) -> np.ndarray:
        picks = self._random.integers(self._count, size=storms, dtype=np.int64)
        if self._table is not None:
            _follow_aliases(picks, self._random.random(storms), *self._table)
        return picks if self._cells is None else self._cells[picks].astype(np.int64)


@kernel
def _alias_table(share: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The tables of Walker's alias method, for drawing cells by weight in constant time.

    A cell that is picked uniformly is kept with probability ``share``, and otherwise replaced by
    its ``alias``. On entry ``share`` holds the weights, and it is overwritten.
    """
    count, total = share.size, share.sum()
    alias = np.empty(count, np.int32)
    for cell in range(count):
        share[cell] = share[cell] / total * count
        alias[cell] = cell
    donor = 0
    for cell in range(count):
        short = cell
        while share[short] < 1 and alias[short] == short:
            while donor < count and share[donor] < 1:
                donor += 1
            if donor == count:
                break
            alias[short] = donor
            share[donor] -= 1 - share[short]
            short = donor  # which may now be short itself
    return share, alias


@kernel
def _follow_aliases(
    picks: np.ndarray, uniform: np.ndarray, share: np.ndarray, alias: np.ndarray
) -> None:
    """Turn uniform ``picks`` into weighted ones, in place, with the tables of ``_alias_table``."""
    for storm in range(picks.size):
        pick = picks[storm]
        picks[storm] = pick + (uniform[storm] >= share[pick]) * (alias[pick] - pick)
