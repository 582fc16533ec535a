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
from ..text import figure, tr
from . import markers, shores
from .nearby import lowest_near
from .patches import COLLAR, MARKER, Patches, find_patches
from .patches import LEVEL as LEVEL
from .patches import SEA as SEA
from .sinks import sinks_are_filled
from .smears import cliff_cells, fades_out, smear_of
from .survey import Survey, survey
from .voids import inner_voids

KINDS = {"marker": MARKER, "collar": COLLAR, "sea": SEA, "level": LEVEL}

_MOST_MARKERS = 8


@dataclass(frozen=True, eq=False)
class Screening:
    """A DEM's cells sorted into terrain, water and undeclared nodata: the result of `screen_dem`.

    A marker is a value, such as −9999, that stands for nodata without being declared so. A collar
    is a border of one value, such as clipping or reprojecting leaves.

    Attributes
    ----------
    heights : ndarray or Sheet
        The elevations, in the DEM's own unit, with NaN for markers and collars. If there are none,
        it may be the DEM itself and not a copy.
    flags : ndarray or Sheet of uint8
        0 for terrain and declared nodata, 1 for a marker or a cell that resampling mixed with one,
        2 for a collar, 3 for a level sea at the edge, and 4 for another large level patch.
    counts : dict of str to int
        The number of cells of each kind, under "marker", "collar", "sea" and "level".
    levels : dict of str to list of float
        The values that were found of each kind, in the DEM's own unit, under the same keys.
    filled : int
        The cells in large level patches, if the DEM has no closed depressions. They are then taken
        for filled depressions, and stay as terrain.
    cliffs : int
        The cells that were kept, though they differ from a neighbour by over 500 m and by far more
        than is usual in this DEM.
    """

    heights: Cells
    flags: Cells
    counts: dict[str, int]
    levels: dict[str, list[float]]
    filled: int = 0
    cliffs: int = 0

    def land(self) -> Cells:
        """The elevations for flow routing, with NaN at sea, so that rivers end at the coast.

        Where land lies below sea level, the sea cells beside it are kept as a dike, so that it
        fills to that level. Inland cells at sea level are kept too, or they would swallow rivers.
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
        """The elevations for measures and tests, with NaN at sea and on every large level patch."""
        if not self.counts["sea"] + self.counts["level"]:
            return self.heights
        return np.where(self.flags >= SEA, np.nan, self.heights)

    def note(self, name: str) -> str:
        """Say in a sentence what was found of one kind.

        Parameters
        ----------
        name : {"marker", "collar", "sea", "level"}
            The kind of cell.

        Returns
        -------
        str
            The number of such cells and, except for level patches, up to four of their values.
        """
        sentence = {
            "marker": tr(
                "{count} cells hold {values}, far from the elevations around them, or were mixed "
                "with that by resampling. They were taken as nodata."
            ),
            "collar": tr(
                "{count} cells are a collar: a border of {values} around the data, as clipping or "
                "reprojecting leaves. They were taken as nodata."
            ),
            "sea": tr("{count} cells are a level sea or lake at the edge, at {values}."),
            "level": tr("{count} cells lie in large level patches, such as lakes."),
        }[name]
        values = ", ".join(_cell_value(value) for value in self.levels[name][:4])
        return sentence.format(count=figure(self.counts[name]), values=values)

    @property
    def notes(self) -> list[str]:
        """A sentence for each kind of cell that was found, followed by the `doubts`."""
        found = [self.note(name) for name, count in self.counts.items() if count]
        return found + self.doubts

    @property
    def doubts(self) -> list[str]:
        """Warnings about cells that were kept but may not be terrain."""
        message = tr(
            "{count} cells differ from a neighbour by over 500 m, far more than elsewhere. If they "
            "are nodata that resampling has smeared, declare it in the source and resample again."
        )
        return [message.format(count=figure(self.cliffs))] if self.cliffs else []


def _cell_value(value: float) -> str:
    """As a user would type it to declare it as nodata: a whole number keeps all its digits."""
    if abs(value) < 1e10 and value == round(value):
        return str(round(value))
    return f"{value:.7g}"


def screen_dem(
    dem: ArrayLike,
    *,
    z_factor: float = 1.0,
    keep: float | None = None,
    progress: Progress = SILENT,
) -> Screening:
    """Find a DEM's undeclared nodata, collars, seas and level lakes, from its elevations alone.

    Screen only elevations. The rules would misjudge a mask, a rock strength or a flux.

    Parameters
    ----------
    dem : array_like or Sheet
        Elevations, with NaN for declared nodata. It is never changed.
    z_factor : float, default 1.0
        The metres in one unit of elevation.
    keep : float, optional
        A value that is known to be a true elevation, in the DEM's unit. It is never taken for nodata.
    progress : Progress, optional
        Can cancel the work.

    Returns
    -------
    Screening
        Pass its `terrain()` to measures and tests, and its `land()` to flow routing.

    References
    ----------
    This project's own method: see docs/methods/screening.md.

    Examples
    --------
    >>> dem = np.add.outer(np.arange(30.0), np.sin(np.arange(30))) + 500
    >>> dem[10:12, 10:12] = -1234
    >>> core.screen_dem(dem).counts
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
