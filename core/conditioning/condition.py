"""Conditions a DEM once, before flow is routed on it."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from ..drainage.chain import Routing, route_flow
from ..drainage.ends import Ends, walled_in
from ..drainage.fill import fill_depressions
from ..drainage.lakes import LakeRule
from ..errors import InputError, TooLarge, require_magnitude, require_positive
from ..grid import MOST_CELLS, UNIT_GRID, Grid, as_heights_or_sheet, require_values
from ..results.result import Result
from ..runtime.memory import GIGABYTE, fits_in_memory
from ..runtime.progress import SILENT, Progress
from ..runtime.sheets import Sheet
from ..runtime.tilewise import Cells, assigned, persist
from ..text import figure, tr
from .breaching import BYTES_PER_CELL, breach
from .culverts import cut_culverts
from .cuts import NO_PATHS, Cuts, Paths, measure_cuts
from .lines import as_lines, chains_along
from .outlets import kept_depressions, lowest_ways_out, sink_cells

_EVERY_SUBMERGED_PATCH = LakeRule()
# Closing a basin's own outline floods next to nothing, and closing any other floods whole valleys.
_NOTABLE_FLOODING = 0.02


@dataclass(frozen=True, eq=False)
class Conditioning(Result):
    """A DEM that ``condition_dem`` prepared for flow routing, and what it changed.

    Attributes
    ----------
    elevation : ndarray or Sheet
        The DEM with its cuts, in its own unit. A kept sink is NaN, so that water ends there.
    given : ndarray or Sheet
        The DEM as it was given. Measure elevations and slopes on this one.
    cuts : Cuts
        Where it was lowered, and by how much.
    sinks : ndarray of int
        The cells of the kept sinks, as flat indices: ``row * columns + column``.
    exits : ndarray of int
        If the outline was closed, the one cell by which water leaves each separate piece of
        ground, likewise. Otherwise it is empty.
    diagonals : bool
        Whether the cuts may take diagonal steps.
    asked : bool
        Whether any conditioning was asked for.
    notes : tuple of str
        Warnings, such as of lines that lie off the DEM.
    """

    elevation: Cells
    given: Cells
    cuts: Cuts
    sinks: np.ndarray
    exits: np.ndarray
    diagonals: bool
    asked: bool
    notes: tuple[str, ...]


def condition_dem(
    dem: ArrayLike,
    *,
    grid: Grid = UNIT_GRID,
    breach_length: float | None = None,
    culverts: Iterable[ArrayLike] | None = None,
    rivers: Iterable[ArrayLike] | None = None,
    sinks: ArrayLike | None = None,
    close_outline: bool = False,
    diagonals: bool = True,
    z_factor: float = 1.0,
    progress: Progress = SILENT,
) -> Conditioning:
    """Condition a DEM for flow routing: cut through what blocks its rivers, and keep real sinks.

    Culverts are cut first, then mapped rivers, and then the remaining pits are breached. No cell is
    ever raised. A closed depression that is left is filled when flow is routed.

    Parameters
    ----------
    dem : array_like or Sheet
        Elevations as a 2-D array, with NaN for nodata. It is never changed. A ``Sheet`` is
        processed out of core, except that breaching must hold its elevations in memory.
    grid : Grid, default Grid(1, 1)
        The cell size in metres, such as ``core.Grid(30, 30)``.
    breach_length : float, default None
        The longest breach, in metres on the ground. From each pit, the way of least cost to lower
        ground within that length is lowered to an even slope. With None or 0, nothing is breached.
    culverts : list of array_like of shape (n, 2), default None
        Lines of **(row, column) indices into the array**, with whole numbers at cell centres. Each
        is lowered to an even slope from its higher end to its lower.
    rivers : list of array_like of shape (n, 2), default None
        Mapped rivers, as lines of the same kind. Each cell is lowered to the lowest one upstream.
        Lines are taken to be drawn downstream, unless the DEM shows otherwise.
    sinks : array_like, default None
        Where water ends inside the DEM: (row, column) pairs, or a boolean mask of the DEM's shape.
        A closed depression that holds one is neither breached nor filled to its rim.
    close_outline : bool, default False
        For a DEM that was clipped to its basin: let water leave only at the outline's lowest cell.
        This finds that cell, and changes no elevation. To route flow so, give the same option to
        ``delineate_watersheds`` or ``extract_drainage``.
    diagonals : bool, default True
        Whether water moves between 8 neighbours, or only the 4 that share a side.
    z_factor : float, default 1.0
        Metres in one unit of elevation: 0.3048 for a DEM in feet.
    progress : Progress, default silent
        Receives the fraction done, and can cancel the work.

    Returns
    -------
    Conditioning
        The conditioned DEM as ``elevation``, and each cut's place, length and depth as ``cuts``.

    References
    ----------
    Lindsay, J. B. and Dhun, K. (2015). Modelling surface drainage patterns in altered landscapes
    using LiDAR. International Journal of Geographical Information Science 29, 397–411.

    Examples
    --------
    A stream runs east along the middle row, and a bank dams it:

    >>> dem = [[9, 9, 9, 9, 9], [6, 4, 7, 2, 1], [9, 9, 9, 9, 9]]
    >>> found = core.condition_dem(dem, grid=core.Grid(10, 10), breach_length=30)
    >>> found.elevation[1].tolist()
    [6.0, 4.0, 3.0, 2.0, 1.0]
    >>> found.cuts.length.tolist(), found.cuts.depth.tolist()
    ([20.0], [4.0])
    """
    require_positive("breach_length", breach_length or 0, or_zero=True)
    require_magnitude("z_factor", z_factor)
    given, diagonals = as_heights_or_sheet(dem), bool(diagonals)
    require_values(given)
    culvert_lines, river_lines = as_lines(culverts, "culverts"), as_lines(rivers, "rivers")
    ends, missed_sinks = sink_cells(sinks, given)
    notes, paths = [], {"culvert": NO_PATHS, "river": NO_PATHS, "breach": NO_PATHS}
    if missed_sinks:
        message = tr("{count} sinks lie off the DEM or on nodata, and were left out.")
        notes.append(message.format(count=figure(missed_sinks)))
    if breach_length and isinstance(given, Sheet):
        _require_room_to_breach(given)

    is_changed = bool(breach_length or culvert_lines or river_lines or ends.size)
    elevation = given.copy() if is_changed and not isinstance(given, Sheet) else given
    kept = None
    if ends.size and (breach_length or river_lines):
        kept = kept_depressions(given, ends, grid, diagonals, progress.part(0, 0.2))
    if culvert_lines:
        elevation, paths["culvert"] = _culverts(elevation, culvert_lines, grid, diagonals, notes)
    if river_lines:
        elevation, paths["river"] = _rivers(elevation, river_lines, kept, diagonals, notes)
    if breach_length:
        elevation, paths["breach"] = _breaches(
            elevation, kept, ends, grid, breach_length, diagonals, progress.part(0.25, 0.85)
        )
    cuts = measure_cuts(paths, given, elevation, grid, z_factor)

    exits = lowest_ways_out(elevation, diagonals) if close_outline else ends[:0]
    if ends.size:
        elevation = assigned(elevation, ends, np.nan)
        if np.isnan(np.fmin.reduce(elevation, axis=None)):
            raise InputError(tr("The sinks cover the whole DEM, so no water can flow."))
    elevation = persist(elevation) if is_changed else elevation
    if close_outline:
        notes += _flooding_notes(elevation, grid, np.union1d(ends, exits), diagonals, progress)
    progress.update(1)
    asked = is_changed or bool(close_outline or missed_sinks)
    return Conditioning(elevation, given, cuts, ends, exits, diagonals, asked, tuple(notes))


def route_conditioned(
    conditioning: Conditioning,
    grid: Grid,
    *,
    descent: str = "steepest",
    rule: LakeRule = _EVERY_SUBMERGED_PATCH,
    progress: Progress = SILENT,
) -> Routing:
    """``route_flow``, with water ending at the kept sinks and the closed outline's ways out."""
    return route_flow(
        conditioning.elevation,
        grid,
        diagonals=conditioning.diagonals,
        descent=descent,
        rule=rule,
        ends=Ends(np.union1d(conditioning.sinks, conditioning.exits), conditioning.exits.size > 0),
        uncut=conditioning.given if conditioning.asked else None,
        progress=progress,
    )


def _culverts(
    elevation: Cells, lines: list[np.ndarray], grid: Grid, diagonals: bool, notes: list[str]
) -> tuple[Cells, Paths]:
    chains, missed = chains_along(lines, elevation, diagonals)
    if missed:
        message = tr(
            "{count} culverts lie off the DEM, on nodata or in one cell, and were left out."
        )
        notes.append(message.format(count=figure(missed)))
    if not chains:
        return elevation, NO_PATHS
    paths, cells, levels, idle = cut_culverts(elevation, chains, grid)
    if idle:
        message = tr(
            "{count} culverts have no higher ground between their ends, and cut nothing. A culvert "
            "must reach from low ground on one side of its bank to low ground on the other."
        )
        notes.append(message.format(count=figure(idle)))
    return assigned(elevation, cells, levels), paths


def _rivers(
    elevation: Cells, lines: list[np.ndarray], kept: Cells | None, diagonals: bool, notes: list[str]
) -> tuple[Cells, Paths]:
    from .rivers import lower_rivers  # SciPy's graphs are slow to import

    chains, missed = chains_along(lines, elevation, diagonals)
    if missed:
        message = tr(
            "{count} river lines lie off the DEM, on nodata or in one cell, and were left out."
        )
        notes.append(message.format(count=figure(missed)))
    if not chains:
        return elevation, NO_PATHS
    paths, cells, levels, turned, is_stopped = lower_rivers(elevation, chains, kept)
    if is_stopped:
        notes.append(
            tr(
                "A mapped river leads out of a closed depression that holds a sink. The sink was "
                "kept, so the river ends in it, and starts again beyond the rim."
            )
        )
    if turned:
        message = tr(
            "{count} river lines are drawn away from the mouth that the DEM shows, and were followed "
            "the other way."
        )
        notes.append(message.format(count=figure(turned)))
    return assigned(elevation, cells, levels), paths


def _require_room_to_breach(sheet: Sheet) -> None:
    needed = (sheet.dtype.itemsize + BYTES_PER_CELL) * sheet.size
    if sheet.size > MOST_CELLS or not fits_in_memory(needed):
        message = tr(
            "Breaching cannot go tile by tile, and this DEM is too large for it: it needs about "
            "{needed} GB of memory. Use a smaller area, or give culverts instead."
        )
        raise TooLarge(message.format(needed=figure(needed / GIGABYTE, 3)))


def _breaches(
    elevation: Cells,
    kept: Cells | None,
    sinks: np.ndarray,
    grid: Grid,
    longest: float,
    diagonals: bool,
    progress: Progress,
) -> tuple[Cells, Paths]:
    # As nodata, the sinks and their depressions hold no pit, and no breach can enter them.
    ground = elevation if kept is None else np.where(kept, np.nan, elevation)
    ground = ground[:] if isinstance(ground, Sheet) else ground  # it is known to fit in memory
    ground.ravel()[sinks] = np.nan
    paths = breach(ground, grid, longest, diagonals, progress)
    if ground is elevation:
        return elevation, paths
    cells = np.unique(paths.cells[paths.lowered > 0])
    return assigned(elevation, cells, ground.ravel()[cells]), paths


def _flooding_notes(
    elevation: Cells, grid: Grid, ends: np.ndarray, diagonals: bool, progress: Progress
) -> list[str]:
    def submerged(cells: Cells) -> int:
        filled = fill_depressions(cells, diagonals=diagonals, progress=progress.quiet())
        return int(np.count_nonzero(filled > cells))

    walled = walled_in(elevation, grid, _EVERY_SUBMERGED_PATCH, None, ends)[0]
    share = (submerged(walled) - submerged(elevation)) / np.count_nonzero(~np.isnan(elevation))
    if share < _NOTABLE_FLOODING:
        return []
    message = tr(
        "Closing the outline floods {percent:.0f}% of the DEM, as if it held more than one basin. "
        "Their rivers now all join. Close it only if the DEM was clipped to a single basin."
    )
    return [message.format(percent=100 * share)]
