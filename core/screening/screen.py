"""Sorts a DEM's cells into terrain, water and what is no height at all."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..errors import require_positive
from ..grid import as_heights_or_sheet
from ..runtime.parallel import alongside
from ..runtime.progress import SILENT, Progress
from ..runtime.tiles import Tile
from ..runtime.tilewise import Cells, assigned, map_tiles, persist, zeros_like
from ..text import tr
from . import markers, shores
from .nearby import lowest_near
from .patches import COLLAR, LEVEL, MARKER, SEA, Patches, find_patches
from .sinks import sinks_are_filled
from .smears import cliff_cells, fades_out, smear_of
from .survey import Survey, survey
from .voids import inner_voids

KINDS = {"marker": MARKER, "collar": COLLAR, "sea": SEA, "level": LEVEL}

_MOST_MARKERS = 8


@dataclass(frozen=True, eq=False)
class Screening:
    """``heights`` has NaN for markers and collars. With none, it is the DEM itself.

    ``flags`` is 0 for terrain and nodata, 1 for a marker or its smear, 2 for a collar, 3 for a
    level sea at the edge and 4 for another large level patch. ``counts`` has the cells of each
    by the names "marker", "collar", "sea" and "level", and ``levels`` their values. On a DEM with
    no depressions, large level patches are filled sinks: they stay, and ``filled`` counts them.
    ``cliffs`` counts the cells that remain with steps too great for terrain.
    """

    heights: Cells
    flags: Cells
    counts: dict[str, int]
    levels: dict[str, list[float]]
    filled: int = 0
    cliffs: int = 0

    def land(self) -> Cells:
        """For routing: NaN at sea, but for a dike of sea cells along any land that lies lower.

        Inland cells at the sea's level stay, since they would swallow the rivers that cross them.
        """
        if not self.counts["sea"]:
            return self.heights
        sea = self.flags == SEA
        sea = persist(sea & ~inner_voids(np.where(sea, np.nan, self.heights)))
        land = np.where(sea, np.nan, self.heights)
        if markers.extremes(land)[0] < max(self.levels["sea"]):
            dike = sea & (lowest_near(land) < self.heights)
            return np.where(dike, self.heights, land)
        return land

    def terrain(self) -> Cells:
        """For measures and tests: NaN at sea and on every large level patch."""
        if not self.counts["sea"] + self.counts["level"]:
            return self.heights
        return np.where(self.flags >= SEA, np.nan, self.heights)

    def note(self, name: str) -> str:
        """What was found of one kind."""
        sentence = {
            "marker": tr(
                "{count} cells hold {values}, far from the heights round them, or were mixed with "
                "that by resampling. They were taken as nodata."
            ),
            "collar": tr(
                "{count} cells are a collar of {values} round the data, as clipping or "
                "reprojecting leaves. They were taken as nodata."
            ),
            "sea": tr("{count} cells are a level sea or lake at the edge, at {values}."),
            "level": tr("{count} cells lie in large level patches, such as lakes."),
        }[name]
        values = ", ".join(f"{value + 0.0:.7g}" for value in self.levels[name][:4])
        return sentence.format(count=self.counts[name], values=values)

    @property
    def notes(self) -> list[str]:
        found = [self.note(name) for name, count in self.counts.items() if count]
        return found + self.doubts

    @property
    def doubts(self) -> list[str]:
        """Of what was kept."""
        message = tr(
            "{count} cells differ from a neighbour by over 500 m, far more than elsewhere. If they "
            "are nodata that resampling has smeared, declare it in the source and resample again."
        )
        return [message.format(count=self.cliffs)] if self.cliffs else []


def screen_dem(
    dem: ArrayLike,
    *,
    z_factor: float = 1.0,
    keep: float | None = None,
    progress: Progress = SILENT,
) -> Screening:
    """Find undeclared nodata markers, collars, seas and level patches, from the heights alone.

    ``dem`` is never changed. ``z_factor`` is the metres in a unit of height, and ``keep`` a value
    that is known to be a true height. Masks, strengths and fluxes are not DEMs: do not screen them.

    >>> dem = np.add.outer(np.arange(30.0), np.sin(np.arange(30))) + 500
    >>> dem[10:12, 10:12] = -1234
    >>> screen_dem(dem).counts
    {'marker': 4, 'collar': 0, 'sea': 0, 'level': 0}
    """
    require_positive("z_factor", z_factor)
    return screen_heights(as_heights_or_sheet(dem), z_factor, keep, progress)


def screen_heights(
    heights: Cells, z_factor: float, keep: float | None, progress: Progress
) -> Screening:
    """For floats that are known to be finite or NaN."""
    sorter = _Sorter(heights, shores.LEAST_WALL / z_factor, keep)
    for _ in range(_MOST_MARKERS):
        progress.check()
        if not sorter.remove_next():
            break
    sorter.mark_water()
    flags = persist(sorter.flags) if any(sorter.levels.values()) else sorter.flags
    totals = {MARKER: 0, COLLAR: 0, SEA: 0, LEVEL: sorter.level_cells}
    if any(sorter.levels[kind] for kind in (MARKER, COLLAR, SEA)):  # which go beyond their patches
        totals = dict(enumerate(np.sum(map_tiles(_count_flags, flags), axis=0)))
    return Screening(
        sorter.heights,
        flags,
        {name: int(totals[kind]) for name, kind in KINDS.items()},
        {name: sorter.levels[kind] for name, kind in KINDS.items()},
        sorter.filled,
        sorter.cliffs(),
    )


def unscreened(heights: Cells) -> Screening:
    flags = zeros_like(heights, np.uint8)
    return Screening(heights, flags, dict.fromkeys(KINDS, 0), {name: [] for name in KINDS})


def _count_flags(_: Tile, flags: np.ndarray) -> np.ndarray:
    return np.bincount(flags[flags > 0], minlength=5) if flags.any() else np.zeros(5, np.int64)


class _Sorter:
    def __init__(self, heights: Cells, wall: float, keep: float | None) -> None:
        self.heights, self._wall, self._keep = heights, wall, keep
        self.flags = zeros_like(heights, np.uint8)
        self.levels: dict[int, list[float]] = {kind: [] for kind in KINDS.values()}
        self.filled = self.level_cells = 0
        self._look()

    def remove_next(self) -> bool:
        """Whether there was a collar or a marker to remove."""
        patches = self._patches
        false = np.isin(patches.kind, (COLLAR, MARKER)) & (patches.level != self._keep)
        if false.any():
            first = np.flatnonzero(false)[np.argmax(patches.sizes[false])]
            value, alike = float(patches.level[first]), patches.level == patches.level[first]
            kind = COLLAR if COLLAR in patches.kind[alike] else MARKER
            cells = self._cells_at(value, false & alike)
            self._remove(
                kind, value, cells, markers.is_smeared(patches.tallies[false & alike].sum(0))
            )
        elif found := markers.next_marker(
            self.heights, self._spans, self._ground, self._wall, self._keep
        ):
            self._remove(MARKER, *found)
        else:
            return False
        return True

    def mark_water(self) -> None:
        patches = self._patches
        self.level_cells = int(patches.sizes[patches.kind == LEVEL].sum())
        if self.level_cells and sinks_are_filled(self.heights):
            self.filled, self.level_cells = self.level_cells, 0
        for kind in (SEA,) if self.filled else (LEVEL, SEA):
            self.flags = patches.marked(self.flags, patches.kind == kind, kind)
            self.levels[kind] = np.unique(patches.level[patches.kind == kind]).tolist()
        if self.levels[SEA]:
            lowest = self.levels[SEA][0]
            sea = self._cells_at(lowest, (patches.kind == SEA) & (patches.level == lowest))
            self.flags = assigned(self.flags, sea, SEA)

    def cliffs(self) -> int:
        """Looked for only where some heights lie far from the usual ground."""
        (low, high), ground = markers.overall(self._spans), self._ground
        far = max(ground.low - low, high - ground.high) > max(
            4 * self._wall, (ground.high - ground.low) / 2
        )
        return cliff_cells(self.heights, 10 * self._wall) if far else 0

    def _cells_at(self, value: float, chosen: np.ndarray) -> Cells:
        """The ``chosen`` patches, and all else of their value unless ground could have it too."""
        cells = self.heights == value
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

    def _remove(self, kind: int, value: float, cells: Cells, smeared: bool) -> None:
        if smeared or fades_out(self.heights, cells, self._ground, value):
            cells = smear_of(self.heights, cells, self._ground, value)
        self.flags = persist(assigned(self.flags, cells, kind))
        self.levels[kind].append(value)
        self.heights = persist(np.where(cells, np.nan, self.heights))
        self._look()

    def _look(self) -> None:
        with alongside(survey, self.heights) as surveyed:
            self._spans = markers.tile_extremes(self.heights)
        self._ground: Survey = surveyed()
        self._patches: Patches = find_patches(self.heights, self._ground, self._wall)
