"""Applies the screening's rules to a DEM, one marker or collar at a time, and then to its water."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ..errors import InputError
from ..runtime.parallel import alongside
from ..runtime.tiles import Tile
from ..runtime.tilewise import Cells, assigned, map_tiles, persist, zeros_like
from ..text import tr
from . import markers, rules, shores
from .dents import is_lost_marker
from .doubts import cliff_cells
from .patches import COLLAR, LEVEL, MARKER, SEA, find_patches
from .sinks import sinks_are_filled
from .smears import part_way, smear_of
from .survey import survey
from .voids import inner_voids

_MOST_PATCH_SUSPECTS = 8  # a city has a walled level patch for each roof
_TYPED_DIGITS = 1e-6  # a value that was copied from a message or a dialog is this near the true one


class Sorter:
    """Holds the DEM as it loses its nodata, and what has been found so far.

    The ``trusted`` values are true elevations. Each removal is followed by a fresh survey, since
    one marker can hide another.
    """

    def __init__(self, heights: Cells, trusted: list[float]) -> None:
        self.heights, self._trusted = heights, trusted
        self.flags = zeros_like(heights, np.uint8)
        self.levels: dict[int, list[float]] = {MARKER: [], COLLAR: [], SEA: [], LEVEL: []}
        self.filled = self.mixed = self.fringe = self.cliffs = 0
        self.suspects: list[tuple[float, int]] = []
        self.doubtful: Cells | None = None
        self._walled: list[tuple[float, int]] = []
        self._look()

    @property
    def limits(self) -> tuple[float, float]:
        return markers.overall(self._spans)

    def remove_stated(self, value: float) -> None:
        """Remove a value that the user knows to be nodata, and its mixtures."""
        cells = _stated_cells(self.heights, value)
        if cells.any():
            self._remove(MARKER, value, cells, may_be_mixed=True)

    def remove_next(self) -> bool:
        """Remove one marker or collar, and say whether there was one."""
        borders = self._borders()
        self._walled = []
        for seen in self._suspects():
            value, own = float(seen.value[0]), borders.value == seen.value[0]
            if rules.is_marker(seen)[0] and self._is_rounded_ground(seen):
                continue
            if rules.is_marker(seen)[0] and not self._is_coast(borders, own, seen):
                kind = COLLAR if rules.is_border(borders)[own].any() else MARKER
                cells = markers.holding(self.heights, value, self._ground)
                self._remove(kind, value, cells, may_be_mixed=not rules.is_fill(value))
                return True
            if rules.is_doubtful(seen)[0]:
                self._walled.append((value, int(seen.count(shores.CELLS)[0])))
        for value in borders.value[rules.is_collar(borders)].tolist():
            if value not in self._trusted:
                cells = self._cells_at(value, self._at_edge & (self._patches.level == value))
                self._remove(COLLAR, value, cells, may_be_mixed=False)
                return True
        for extreme in self.limits:
            if extreme not in self._trusted and is_lost_marker(self.heights, self._ground, extreme):
                smear = smear_of(self.heights, self.heights == extreme, self._ground, extreme)
                self.mixed += int(np.count_nonzero(smear))
                self._clear(smear, MARKER)
                return True
        return False

    def mark_water(self, sea_level: float | None) -> None:
        """Flag the level surfaces, and the sea: at ``sea_level``, or else where the rules find it."""
        patches, seen = self._patches, self._each_patch()
        is_sea = rules.is_sea(seen) & (sea_level is None)
        is_level = rules.is_level_surface(seen) & ~is_sea
        if sea_level is not None:
            is_level &= ~self.mark_stated_sea(sea_level)
        if is_level.any() and sinks_are_filled(self.heights):
            self.filled = int(patches.sizes[is_level].sum())
        else:
            self.flags = patches.marked(self.flags, is_level, LEVEL)
            self.levels[LEVEL] = np.unique(patches.level[is_level]).tolist()
        if is_sea.any():
            self.flags = patches.marked(self.flags, is_sea, SEA)
            self.levels[SEA] = np.unique(patches.level[is_sea]).tolist()
            lowest = self.levels[SEA][0]
            sea = self._cells_at(lowest, is_sea & (patches.level == lowest))
            self.flags = assigned(self.flags, sea, SEA)

    def mark_stated_sea(self, level: float) -> np.ndarray:
        """Flag the sea, and say which patches it takes in.

        If the DEM has a level sea, lower ground is land. If it has a sea floor or a rough water
        surface instead, the sea is all that is no higher and has a way to the edge.
        """
        patches = self._patches
        is_sea = np.isclose(patches.level, level, _TYPED_DIGITS, 0) & self._at_edge
        level = float(patches.level[is_sea][0]) if is_sea.any() else level
        with np.errstate(over="ignore"):
            low = self.heights <= level
        sea: Cells = persist(low & ~inner_voids(np.where(low, np.nan, self.heights)))
        tally = patches.tallies[is_sea].sum(axis=0)
        if is_sea.any() and not rules.is_lost_in_sea_floor(tally, int(np.count_nonzero(sea))):
            sea = self._cells_at(level, is_sea)
        if sea.any():
            if not (~sea & ~np.isnan(self.heights)).any():
                raise InputError(tr("The whole DEM lies at or below the given sea level."))
            self.flags, self.levels[SEA] = assigned(self.flags, sea, SEA), [level]
        return patches.lie_in(sea)

    def find_doubts(self) -> None:
        """Note the walled values and the cliffs that were kept."""
        self.suspects = [found for found in self._walled if found[0] not in self.levels[SEA]]
        rest = self.heights
        for value, _ in self.suspects:
            self._doubt(self.heights == value)
            rest = np.where(rest == value, np.nan, rest)
        if self.levels[SEA]:
            rest = np.where(self.flags == SEA, np.nan, rest)
        cliffs = cliff_cells(rest, self._ground, self.limits)
        if cliffs is not None:
            self.cliffs = int(np.count_nonzero(cliffs))
            self._doubt(cliffs)

    def counts(self) -> np.ndarray:
        """The number of cells with each flag."""
        if not self.mixed and not any(self.levels.values()):
            return np.zeros(LEVEL + 1, np.int64)
        self.flags = persist(self.flags)
        counts: np.ndarray = np.sum(map_tiles(_count_flags, self.flags), axis=0)
        return counts

    def _look(self) -> None:
        with alongside(survey, self.heights) as surveyed:
            self._spans = markers.tile_extremes(self.heights)
        self._ground = surveyed()
        self._patches = find_patches(self.heights, self._ground.step)
        self._at_edge = self._patches.tallies[:, shores.CONTACT] >= rules.LEAST_CONTACT

    def _each_patch(self) -> rules.Evidence:
        patches = self._patches
        return rules.Evidence(patches.level, patches.tallies, self._ground, self.heights.shape)

    def _borders(self) -> rules.Evidence:
        """The patches at the edge, with those of one value together: a frame may be in four parts."""
        values, which = np.unique(self._patches.level[self._at_edge], return_inverse=True)
        tallies = np.zeros((values.size, shores.TALLIES), np.int64)
        np.add.at(tallies, which, self._patches.tallies[self._at_edge])
        return rules.Evidence(values, tallies, self._ground, self.heights.shape)

    def _suspects(self) -> Iterator[rules.Evidence]:
        """The evidence on each value that may be a marker."""
        patches = self._each_patch()
        chosen = rules.is_marker(patches) | rules.is_doubtful(patches)
        walled = np.unique(patches.value[chosen])
        walled = walled[np.argsort(-self._ground.gap(walled), kind="stable")][:_MOST_PATCH_SUSPECTS]
        values = [
            *markers.suspect_values(self.heights, self._spans, self._ground),
            *walled.tolist(),
        ]
        for value in dict.fromkeys(values):
            if value not in self._trusted:
                yield markers.evidence_of(self.heights, self._spans, self._ground, value)

    def _is_rounded_ground(self, seen: rules.Evidence) -> bool:
        """Values that differ only by the error of resampling are no rivals."""
        value, step = float(seen.value[0]), self._ground.step
        if abs(value) > 30_000 and rules.is_conventional(value):  # as −32767 beside −32768
            return False
        apart = np.abs(self.heights - value)
        rivals = int(np.count_nonzero((apart > step / 100) & (apart <= 3 * step)))
        return rules.is_one_of_many(int(seen.count(shores.CELLS)[0]), rivals)

    def _is_coast(self, borders: rules.Evidence, own: np.ndarray, seen: rules.Evidence) -> bool:
        """Whether the cells of a value are one body at the edge that could be a sea below cliffs."""
        is_whole = self._patches.sizes[self._at_edge] > 0.9 * seen.count(shores.CELLS)[0]
        is_open = borders.count(shores.CONTACT) ** 2 >= borders.count(shores.CELLS)
        is_own = self._patches.level[self._at_edge] == seen.value[0]
        could_be = rules.could_be_a_cliff_coast(borders) & is_open
        return bool(could_be[own].any() and (is_whole & is_own).any())

    def _cells_at(self, value: float, chosen: np.ndarray) -> Cells:
        """The ``chosen`` patches, and all else of their value unless ground could have it too."""
        cells: Cells = self.heights == value
        patched = self._patches.marked(zeros_like(cells, bool), chosen, True)
        rest = np.where(cells, np.nan, self.heights)
        below, above = (
            np.fmin.reduce(np.where(side > 0, side, np.inf), axis=None)
            for side in (value - rest, rest - value)
        )
        if np.inf in (below, above):
            return cells
        # Rounded ground would have about as many cells of it as of the next values.
        rivals = np.count_nonzero((rest >= value - below) & (rest <= value + above))
        return cells if np.count_nonzero(cells & ~patched) > 2 * rivals or rivals < 4 else patched

    def _remove(self, kind: int, value: float, cells: Cells, may_be_mixed: bool) -> None:
        """A value that could be ground takes no other cell with it, but those like mixtures are noted."""
        self.levels[kind].append(value)
        sides = markers.evidence_at(self.heights, cells, self._ground, value)
        fringe = part_way(self.heights, cells, self._ground, value, rules.has_ramps(sides)[0])
        if fringe is not None and may_be_mixed:
            mixtures = persist(smear_of(self.heights, cells, self._ground, value) & ~cells)
            self.mixed += int(np.count_nonzero(mixtures))
            self.flags = assigned(self.flags, mixtures, MARKER)
            self.heights = np.where(mixtures, np.nan, self.heights)
        elif fringe is not None:
            self.fringe += int(np.count_nonzero(fringe))
            self._doubt(fringe)
        self._clear(cells, kind)

    def _clear(self, cells: Cells, kind: int) -> None:
        self.flags = persist(assigned(self.flags, cells, kind))
        self.heights = persist(np.where(cells, np.nan, self.heights))
        self._look()

    def _doubt(self, cells: Cells) -> None:
        self.doubtful = persist(cells if self.doubtful is None else self.doubtful | cells)


def _stated_cells(heights: Cells, value: float) -> Cells:
    """The cells that hold a value that the user typed, perhaps with fewer digits than it has."""
    with np.errstate(over="ignore"):
        cells: Cells = heights == heights.dtype.type(value)
    if cells.any():
        return cells
    return np.abs(heights.astype(float) - value) <= _TYPED_DIGITS * abs(value)


def _count_flags(_: Tile, flags: np.ndarray) -> np.ndarray:
    return np.bincount(flags[flags > 0], minlength=LEVEL + 1)
