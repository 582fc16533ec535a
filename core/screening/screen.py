"""Sorts a DEM's cells into terrain, water and what is no height at all."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import ArrayLike

from ..errors import InputError, require_positive
from ..grid import as_heights_or_sheet
from ..results.result import Result
from ..runtime.progress import SILENT, Progress
from ..runtime.tilewise import Cells, persist, zeros_like
from ..text import figure, tr
from . import markers
from .directions import is_flow_direction
from .nearby import lowest_near
from .patches import COLLAR, MARKER
from .patches import LEVEL as LEVEL
from .patches import SEA as SEA
from .sorter import Sorter
from .voids import inner_voids

KINDS = {"marker": MARKER, "collar": COLLAR, "sea": SEA, "level": LEVEL}

_MOST_MARKERS = 8


@dataclass(frozen=True, eq=False)
class Screening(Result):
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
        The cells that were kept, though they lie on a sheer step of over half the relief.
    mixed : int
        Those of the "marker" cells that do not hold a marker, but were mixed with one.
    fringe : int
        The cells that were kept beside a marker or collar of 0 or −1, though they lie part-way
        between it and the ground.
    suspects : tuple of (float, int)
        The values that were kept, though they stand behind walls beyond the range of the ground,
        each with its number of cells.
    doubtful : ndarray or Sheet of bool, or None
        The cells of `cliffs`, `fringe` and `suspects`; None if there are none.
    limits : tuple of float
        The lowest and the highest of `heights`; NaN if they were not measured.
    flow_directions : bool
        Whether the values are D8 flow directions, and no DEM. Nothing else is then looked for.
    """

    heights: Cells
    flags: Cells
    counts: dict[str, int]
    levels: dict[str, list[float]]
    filled: int = 0
    cliffs: int = 0
    mixed: int = 0
    fringe: int = 0
    suspects: tuple[tuple[float, int], ...] = ()
    doubtful: Cells | None = None
    limits: tuple[float, float] = (math.nan, math.nan)
    flow_directions: bool = False

    def land(self) -> Cells:
        """The elevations for flow routing, with NaN at sea, so that rivers end at the coast.

        Where land lies below sea level, the sea cells beside it are kept as a dike, so that it
        fills to that level. Inland cells at sea level are kept too, or they would swallow rivers.
        If the DEM was an ``xarray.DataArray``, so is this.
        """
        return self._as_given(self._land())

    def _land(self) -> Cells:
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
        """The elevations for measures and tests, with NaN at sea and on every large level patch.

        If the DEM was an ``xarray.DataArray``, so is this.
        """
        if not self.counts["sea"] + self.counts["level"]:
            return self._as_given(self.heights)
        return self._as_given(np.where(self.flags >= SEA, np.nan, self.heights))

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
        exact = self.counts[name] - (self.mixed if name == "marker" else 0)
        sentence = {
            "marker": tr("{count} cells hold {values}, and were taken as nodata."),
            "collar": tr(
                "{count} cells at the edge hold exactly {values}, and the terrain breaks off at "
                "them. That is most likely a collar left by clipping or reprojecting, or else a sea "
                "below cliffs or a platform. They were taken as nodata."
            ),
            "sea": tr(
                "{count} cells were taken for a sea or lake at {values} that reaches the edge."
            ),
            "level": tr("{count} cells lie in large level patches, such as lakes or flat roofs."),
        }[name]
        values = _first_few(self.levels[name])
        parts = [sentence.format(count=figure(exact), values=values)] if exact else []
        if name == "marker" and self.mixed:
            mixed = tr(
                "{count} cells of other values lie in or beside dents of the shape that resampling "
                "makes of an undeclared nodata value, and were taken as nodata. It is better to "
                "declare that value in the source, and resample again."
            )
            parts.append(mixed.format(count=figure(self.mixed)))
        return " ".join(parts) or sentence.format(count=0, values=values)

    @property
    def notes(self) -> list[str]:
        """A sentence for each kind of cell that was found, followed by the `doubts`."""
        found = [self.note(name) for name, count in self.counts.items() if count]
        return found + self.doubts

    @property
    def doubts(self) -> list[str]:
        """Warnings about cells that were kept but may not be terrain."""
        doubts = []
        if self.flow_directions:
            doubts.append(
                tr(
                    "The values are the codes of D8 flow directions, and not elevations. Use the "
                    "DEM from which the directions were made."
                )
            )
        if self.suspects:
            message = tr(
                "{count} cells hold exactly {values}, beyond the range of the other ground and with "
                "sheer walls on most sides. That may be a flooded pit, a flat roof or undeclared "
                "nodata. They were kept: if they are nodata, give that value as a nodata value."
            )
            count = sum(cells for _, cells in self.suspects)
            values = _first_few([value for value, _ in self.suspects])
            doubts.append(message.format(count=figure(count), values=values))
        if self.fringe:
            message = tr(
                "{count} cells beside the nodata are on a steep ramp between its value and the "
                "ground. They may be a shore, or mixtures that resampling made. They were kept: to "
                "remove them, give that value as a nodata value."
            )
            doubts.append(message.format(count=figure(self.fringe)))
        if self.cliffs:
            message = tr(
                "{count} cells lie on sheer steps of over half the relief of the other ground. "
                "Those may be shafts, cliffs, buildings, burned-in streams or bad values. They "
                "were kept: if they are not ground, mend them in the source."
            )
            doubts.append(message.format(count=figure(self.cliffs)))
        return doubts


def _first_few(values: list[float]) -> str:
    shown = ", ".join(map(cell_value, values[:4]))
    return f"{shown}, …" if len(values) > 4 else shown


def cell_value(value: float) -> str:
    """As a user would type it to declare it as nodata: a whole number keeps all its digits."""
    if abs(value) < 1e10 and value == round(value):
        return str(round(value))
    return f"{value:.7g}"


def screen_dem(
    dem: ArrayLike,
    *,
    z_factor: float = 1.0,
    keep: float | None = None,
    nodata: float | Sequence[float] = (),
    sea_level: float | None = None,
    progress: Progress = SILENT,
) -> Screening:
    """Find a DEM's undeclared nodata, collars, seas and level lakes, from its elevations alone.

    A cell is removed only if it holds one exact value that cannot be ground, or is a mixture with
    such a value. What is doubtful stays, and `doubts` says so.

    Screen only elevations. The rules would misjudge a mask, a rock strength or a flux.

    Parameters
    ----------
    dem : array_like or Sheet
        Elevations, with NaN for declared nodata. It is never changed.
    z_factor : float, default 1.0
        The metres in one unit of elevation. The result does not depend on it.
    keep : float, optional
        A value that is known to be a true elevation, in the DEM's unit. It is never taken for nodata.
    nodata : float or sequence of float, optional
        Values that are known to be nodata, in the DEM's unit. Their mixtures are removed too.
    sea_level : float, optional
        The elevation of the sea, in the DEM's unit. No other level is then taken for a sea. If no
        level patch at the edge has it, the sea is all that is no higher and has a way to the edge.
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
    values = np.ravel(nodata).astype(float).tolist()
    return screen_heights(as_heights_or_sheet(dem), keep, values, sea_level, progress)


def screen_heights(
    heights: Cells,
    keep: float | None,
    nodata: Sequence[float],
    sea_level: float | None,
    progress: Progress,
) -> Screening:
    """For floats that are known to be finite or NaN."""
    if is_flow_direction(heights):
        return replace(unscreened(heights), flow_directions=True)
    sorter = _after_stated(heights, keep, nodata, sea_level)
    for _ in range(_MOST_MARKERS):
        progress.check()
        if not sorter.remove_next():
            break
    sorter.mark_water(sea_level)
    sorter.find_doubts()
    return _result(sorter)


def as_stated(
    heights: Cells, nodata: Sequence[float], sea_level: float | None, progress: Progress
) -> Screening:
    """With the user's own nodata values and sea level, but no guess."""
    if not nodata and sea_level is None:
        return unscreened(heights)
    sorter = _after_stated(heights, None, nodata, sea_level)
    progress.check()
    if sea_level is not None:
        sorter.mark_stated_sea(sea_level)
    return _result(sorter)


def _after_stated(
    heights: Cells, keep: float | None, nodata: Sequence[float], sea_level: float | None
) -> Sorter:
    for value in (*nodata, sea_level or 0):
        if not math.isfinite(value):
            raise InputError(tr("A nodata value or a sea level must be a finite number."))
    if sea_level in nodata:
        message = tr("{value} cannot be both a nodata value and the sea level.")
        raise InputError(message.format(value=cell_value(sea_level or 0)))
    sorter = Sorter(heights, [value for value in (keep, sea_level) if value is not None])
    for value in nodata:
        sorter.remove_stated(value)
    return sorter


def _result(sorter: Sorter) -> Screening:
    counts = sorter.counts()
    return Screening(
        sorter.heights,
        sorter.flags,
        {name: int(counts[kind]) for name, kind in KINDS.items()},
        {name: sorter.levels[kind] for name, kind in KINDS.items()},
        filled=sorter.filled,
        cliffs=sorter.cliffs,
        mixed=sorter.mixed,
        fringe=sorter.fringe,
        suspects=tuple(sorter.suspects),
        doubtful=sorter.doubtful,
        limits=sorter.limits,
    )


def unscreened(heights: Cells) -> Screening:
    flags = zeros_like(heights, np.uint8)
    return Screening(heights, flags, dict.fromkeys(KINDS, 0), {name: [] for name in KINDS})
